// Questions about one node or edge, and the checks and results that all queries share.
#include "body.h"

#include "../core/memory.h"
#include "../core/panic.h"

#include <inttypes.h>
#include <math.h>

enum { LONG_ROW = 128, SCANS_WORTH_REVERSING = 32 };

_Noreturn void vgm_fail_node(const VgmGraph *graph, int64_t number, VgmSite site) {
    int64_t count = vgm_graph_node_count(graph);
    if (count == 0)
        vgm_panic(site, "there is no node %" PRId64 ": the graph has no nodes", number);
    vgm_panic(site, "there is no node %" PRId64 ": the graph's nodes are 1 to %" PRId64, number,
              count);
}

void vgm_require_weights(const VgmGraph *graph, bool allow_negative, const char *purpose,
                         VgmSite site) {
    const VgmGraphBody *body = graph->body;
    if (!body || !(body->weights.has_nan || (body->weights.has_negative && !allow_negative)))
        return;
    for (int64_t node = 0; node < body->outgoing.node_count; node++) {
        VgmRow row = vgm_graph_row(graph, node, site);
        for (int64_t i = 0; i < row.count; i++) {
            if (isnan(row.weights[i]))
                vgm_panic(site,
                          "cannot find %s: the weight of the edge from %" PRId64 " to %" PRIu32
                          " is nan (not a number)",
                          purpose, node + 1, row.targets[i] + 1);
            if (row.weights[i] < 0 && !allow_negative)
                vgm_panic(site,
                          "cannot find %s: the edge from %" PRId64 " to %" PRIu32
                          " has the negative weight %g",
                          purpose, node + 1, row.targets[i] + 1, row.weights[i]);
        }
    }
}

void *vgm_result_vect(VgmVect *out, int64_t length, VgmSite site) {
    *out = (VgmVect){length > 0 ? vgm_allocate(length, 8, site) : NULL, length, length};
    return out->data;
}

void vgm_result_nodes(VgmVect *out, const uint32_t *nodes, int64_t count, VgmSite site) {
    int64_t *numbers = vgm_result_vect(out, count, site);
    for (int64_t i = 0; i < count; i++)
        numbers[i] = nodes[i] + 1;
}

int64_t vgm_graph_degree(const VgmGraph *graph, int64_t node, VgmSite site) {
    return vgm_graph_row(graph, vgm_checked_node(graph, node, site), site).count;
}

void vgm_graph_neighbours(VgmVect *out, const VgmGraph *graph, int64_t node, VgmSite site) {
    VgmRow row = vgm_graph_row(graph, vgm_checked_node(graph, node, site), site);
    vgm_result_nodes(out, row.targets, row.count, site);
}

// A row that holds all the edges between two nodes, and the far end that marks them in it.
typedef struct {
    VgmRow row;
    uint32_t far_end;
} Candidates;

// A hub's edge is found sooner from its other end. That takes the incoming rows, which are built
// once searching long rows has cost as much as they will.
static Candidates find_candidates(const VgmGraph *graph, int64_t from, int64_t to, VgmSite site) {
    uint32_t source = vgm_checked_node(graph, from, site);
    uint32_t target = vgm_checked_node(graph, to, site);
    VgmGraphBody *body = graph->body;
    Candidates forward = {vgm_graph_row(graph, source, site), target};
    if (forward.row.count < LONG_ROW)
        return forward;
    if (!body->incoming) {
        body->long_scans += forward.row.count;
        int64_t size = body->outgoing.node_count + body->outgoing.edge_count;
        if (body->long_scans < SCANS_WORTH_REVERSING * size)
            return forward;
    }
    Candidates backward = {vgm_row(vgm_incoming(graph, site), target), source};
    return backward.row.count < forward.row.count ? backward : forward;
}

bool vgm_graph_has_edge(const VgmGraph *graph, int64_t from, int64_t to, VgmSite site) {
    Candidates candidates = find_candidates(graph, from, to, site);
    for (int64_t i = 0; i < candidates.row.count; i++)
        if (candidates.row.targets[i] == candidates.far_end)
            return true;
    return false;
}

double vgm_graph_weight(const VgmGraph *graph, int64_t from, int64_t to, VgmSite site) {
    Candidates candidates = find_candidates(graph, from, to, site);
    bool found = false;
    double lightest = INFINITY;
    for (int64_t i = 0; i < candidates.row.count; i++) {
        if (candidates.row.targets[i] == candidates.far_end) {
            lightest = vgm_lighter(lightest, vgm_row_weight(candidates.row, i));
            found = true;
        }
    }
    if (!found)
        vgm_panic(site,
                  "there is no edge from %" PRId64 " to %" PRId64 "; hasEdge tells beforehand",
                  from, to);
    return lightest;
}
