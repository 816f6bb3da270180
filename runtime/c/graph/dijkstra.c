#include "dijkstra.h"

enum { MOST_OFFERS = 128 };

// Ways to nodes that were shorter than the known ones when they were found.
typedef struct {
    uint32_t nodes[MOST_OFFERS];
    VgmCloseness closeness[MOST_OFFERS];
} Offers;

static void accept_offers(VgmSearch *search, const Offers *offers, int64_t count) {
    VgmCloseness *known = search->closeness;
    int64_t reached_count = search->reached_count;
    for (int64_t i = 0; i < count; i++) {
        uint32_t node = offers->nodes[i];
        if (offers->closeness[i] <= known[node])
            continue;
        search->reached[reached_count] = node;
        reached_count += known[node] == 0;
        known[node] = offers->closeness[i];
        vgm_queue_push(&search->queue, vgm_distance(offers->closeness[i]), node);
    }
    search->reached_count = reached_count;
}

// That of the geometric mean, which a few enormous weights do not sway.
static int32_t typical_exponent(const VgmGraphBody *body) {
    int64_t count = body->outgoing.edge_count - body->weights.abnormal_count;
    return count > 0 ? (int32_t)(body->weights.exponent_sum / count) : 0;
}

void vgm_search_start(VgmSearch *search, const VgmGraph *graph, VgmDirection direction,
                      uint32_t node, VgmSite site) {
    search->rows = direction == VGM_FORWARD ? vgm_outgoing(graph, site) : vgm_incoming(graph, site);
    int64_t node_count = search->rows->node_count;
    search->closeness = vgm_scratch(VGM_SCRATCH_CLOSENESS, direction, node_count, site);
    search->reached = vgm_scratch(VGM_SCRATCH_REACHED, direction, node_count, site);
    search->closeness[node] = vgm_closeness(0);
    search->reached[0] = node;
    search->reached_count = 1;
    search->work = 0;
    vgm_queue_init(&search->queue, typical_exponent(graph->body), site);
    vgm_queue_push(&search->queue, 0, node);
}

void vgm_search_take(VgmSearch *search, VgmDueNodes *due) {
    const VgmBatch *batch = vgm_queue_take(&search->queue);
    int32_t count = 0;
    for (int32_t i = 0; i < batch->count; i++) {
        uint32_t node = batch->nodes[i];
        __builtin_prefetch(&search->rows->extents[node]);
        due->nodes[count] = node;
        due->distances[count] = batch->keys[i];
        count += search->closeness[node] == vgm_closeness(batch->keys[i]);
    }
    due->count = count;
}

// Each stage runs over all the nodes without a branch on what it loads, so the loads overlap.
void vgm_search_scan(VgmSearch *search, const VgmDueNodes *due) {
    const uint32_t *targets = search->rows->targets;
    const double *weights = search->rows->weights;
    const VgmCloseness *known = search->closeness;
    VgmExtent extents[VGM_BATCH];
    for (int32_t i = 0; i < due->count; i++) {
        VgmExtent extent = extents[i] = search->rows->extents[due->nodes[i]];
        __builtin_prefetch(targets + extent.start);
        __builtin_prefetch(weights + extent.start);
        __builtin_prefetch(targets + extent.start + extent.count);
        __builtin_prefetch(weights + extent.start + extent.count);
        search->work += 1 + extent.count;
    }
    Offers offers;
    int64_t count = 0;
    for (int32_t i = 0; i < due->count; i++) {
        double distance = due->distances[i];
        for (int64_t edge = extents[i].start, end = edge + extents[i].count; edge < end; edge++) {
            VgmCloseness closeness = vgm_closeness(distance + weights[edge]);
            offers.nodes[count] = targets[edge];
            offers.closeness[count] = closeness;
            count += closeness > known[targets[edge]];
            if (count == MOST_OFFERS) {
                accept_offers(search, &offers, count);
                count = 0;
            }
        }
    }
    accept_offers(search, &offers, count);
}

void vgm_search_finish(VgmSearch *search) {
    int64_t node_count = search->rows->node_count;
    if (search->reached_count > node_count / 8)
        memset(search->closeness, 0, (size_t)node_count * sizeof *search->closeness);
    else
        for (int64_t i = 0; i < search->reached_count; i++)
            search->closeness[search->reached[i]] = 0;
    vgm_queue_free(&search->queue);
}
