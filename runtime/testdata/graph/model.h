// A plain model of a graph, as a list of edges, and random graphs to hold against it.
#include "../../c/core/optional.h"
#include "../../c/graph/graph.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define SITE "test.vgm:1:1"
#define CHECK(condition)                                                                           \
    ((condition)                                                                                   \
         ? (void)0                                                                                 \
         : (printf("%s:%d: in round %d: %s\n", __FILE__, __LINE__, this_round, #condition),        \
            exit(1)))

static int this_round;

enum { MOST_NODES = 400, MOST_EDGES = 4000 };

typedef struct {
    VgmGraph graph;
    int64_t nodes;
    int64_t edge_count;
    VgmEdge edges[MOST_EDGES];
} Model;

#define EACH_NODE(node, model) for (int64_t node = 1; node <= (model)->nodes; node++)
#define EACH_EDGE(edge, model)                                                                     \
    for (const VgmEdge *edge = (model)->edges; edge < (model)->edges + (model)->edge_count; edge++)

static inline int64_t below(int64_t bound) {
    static uint64_t state = 1;
    state = state * 6364136223846793005u + 1442695040888963407u;
    return (int64_t)(state >> 33) % bound;
}

typedef enum {
    UNWEIGHTED,
    SMALL_WHOLE, // zeros and many ties, and sums are exact
    SOME_MISSING,
    TENTHS, // ties that rounding breaks, differently from each end
    UNIFORM,
    FAR_APART,
    EXTREME,
    WEIGHT_KINDS,
} WeightKind;

static inline double random_weight(WeightKind kind) {
    static const double extremes[] = {0, -0.0, 5e-324, 1e-300, 1e-17, 1, 1e300, 1.7e308, INFINITY};
    switch (kind) {
    case TENTHS:
        return (double)(1 + below(4)) / 10;
    case UNIFORM:
        return (double)below(1000000007) / 1e9;
    case FAR_APART:
        return ldexp((double)(1 + below(7)), (int)below(24));
    case EXTREME:
        return extremes[below(sizeof extremes / sizeof *extremes)];
    default:
        return (double)below(4);
    }
}

static inline void start_model(Model *model, int64_t nodes) {
    model->nodes = nodes;
    model->edge_count = 0;
    vgm_graph_new(&model->graph, nodes, SITE);
}

static inline void add_edge(Model *model, int64_t from, int64_t to, WeightKind kind) {
    VgmEdge edge = {from, to, 1};
    if (kind == UNWEIGHTED || (kind == SOME_MISSING && below(8) > 0)) {
        vgm_graph_add_edge(&model->graph, from, to, SITE);
    } else {
        edge.weight = random_weight(kind);
        vgm_graph_add_weighted_edge(&model->graph, from, to, edge.weight, SITE);
    }
    model->edges[model->edge_count++] = edge;
}

// The edge leads at most `reach` nodes away: a small reach makes for long paths.
static inline void add_random_edge(Model *model, int64_t reach, WeightKind kind) {
    int64_t from = below(model->nodes), step = below(2 * reach + 1) - reach;
    add_edge(model, 1 + from, 1 + (from + step + reach * model->nodes) % model->nodes, kind);
}

// Compares a vect of ints or floats, bit for bit, and frees it.
static inline bool holds(VgmVect taken, const void *expected, int64_t length) {
    bool same = taken.length == length &&
                (length == 0 || !memcmp(taken.data, expected, 8 * (size_t)length));
    free(taken.data);
    return same;
}
