// A search by rising distance from one node, which advances a batch of nodes at a time.
#ifndef VGM_GRAPH_DIJKSTRA_H
#define VGM_GRAPH_DIJKSTRA_H

#include "body.h"
#include "queue.h"
#include "scratch.h"

#include <string.h>

// The complement of a distance's bits. It is greater for nearer nodes, and zeroed memory reads as
// farther than infinity. Turned back into a distance that is NaN, which fails every comparison.
typedef uint64_t VgmCloseness;

static inline VgmCloseness vgm_closeness(double distance) {
    uint64_t bits;
    memcpy(&bits, &distance, sizeof bits);
    return ~bits;
}

static inline double vgm_distance(VgmCloseness closeness) {
    uint64_t bits = ~closeness;
    double distance;
    memcpy(&distance, &bits, sizeof distance);
    return distance;
}

// Whether the edge lies on a lightest path from the source.
static inline bool vgm_is_tight(const VgmCloseness *closeness, uint32_t from, uint32_t to,
                                double weight) {
    return vgm_distance(closeness[from]) + weight == vgm_distance(closeness[to]);
}

typedef struct {
    const VgmRows *rows;
    VgmCloseness *closeness; // final for the nodes below the queue's floor
    uint32_t *reached;       // the nodes whose closeness is not zero
    int64_t reached_count;
    int64_t work; // nodes and edges scanned
    VgmQueue queue;
} VgmSearch;

// Nodes that left the queue with the distance that they still have.
typedef struct {
    int32_t count;
    uint32_t nodes[VGM_BATCH];
    double distances[VGM_BATCH];
} VgmDueNodes;

// There can be one search for each direction at a time. The graph must be weighted.
void vgm_search_start(VgmSearch *search, const VgmGraph *graph, VgmDirection direction,
                      uint32_t node, VgmSite site);
// Needs a successful vgm_queue_seek.
void vgm_search_take(VgmSearch *search, VgmDueNodes *due);
// Follows the edges of the nodes.
void vgm_search_scan(VgmSearch *search, const VgmDueNodes *due);
void vgm_search_finish(VgmSearch *search);

#endif
