// Arrays over the nodes that searches borrow, so that a short search of a huge graph costs only
// what it touches. All graphs share them.
#ifndef VGM_GRAPH_SCRATCH_H
#define VGM_GRAPH_SCRATCH_H

#include "../abi/values.h"

typedef enum { VGM_FORWARD, VGM_BACKWARD, VGM_DIRECTIONS } VgmDirection;

typedef enum {
    // These are all zero between searches: the borrower sees to it.
    VGM_SCRATCH_SEEN,      // a bit for each node
    VGM_SCRATCH_CLOSENESS, // uint64_t
    // These hold anything.
    VGM_SCRATCH_ORDER,   // uint32_t
    VGM_SCRATCH_LEVELS,  // uint32_t
    VGM_SCRATCH_REACHED, // uint32_t
    VGM_SCRATCH_STACK,   // pairs of uint32_t
    VGM_SCRATCH_KINDS,
} VgmScratchKind;

// An array with room for one element more than there are nodes.
void *vgm_scratch(VgmScratchKind kind, VgmDirection direction, int64_t node_count, VgmSite site);
// A graph of this many nodes is going: frees the large arrays that it may have been the cause of.
void vgm_scratch_release(int64_t node_count);

#endif
