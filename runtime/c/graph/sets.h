// Disjoint sets of nodes, as an array of parents. The root of a set is its smallest node, and no
// node's parent is greater than the node.
#ifndef VGM_GRAPH_SETS_H
#define VGM_GRAPH_SETS_H

#include "../core/memory.h"

static inline uint32_t *vgm_sets_new(int64_t node_count, VgmSite site) {
    uint32_t *parents = vgm_allocate(node_count, sizeof *parents, site);
    for (int64_t node = 0; node < node_count; node++)
        parents[node] = (uint32_t)node;
    return parents;
}

// Rem's algorithm: climbs from both nodes in turn, splicing one path into the other on the way.
// False if they were in one set already.
static inline bool vgm_sets_unite(uint32_t *parents, uint32_t a, uint32_t b) {
    while (parents[a] != parents[b]) {
        uint32_t higher = parents[a] > parents[b] ? a : b, above = parents[higher];
        b = higher == a ? b : a;
        parents[higher] = parents[b];
        if (above == higher)
            return true;
        a = above;
    }
    return false;
}

// Makes every node's parent the root of its set.
static inline void vgm_sets_flatten(uint32_t *parents, int64_t node_count) {
    for (int64_t node = 0; node < node_count; node++)
        parents[node] = parents[parents[node]];
}

#endif
