// A binary heap of nodes, the least key first. All zero is the empty heap.
#ifndef VGM_GRAPH_HEAP_H
#define VGM_GRAPH_HEAP_H

#include "../abi/values.h"

typedef struct {
    double key;
    uint32_t node;
} VgmKeyedNode;

typedef struct {
    VgmKeyedNode *items; // released with free()
    int64_t count;
    int64_t capacity;
} VgmHeap;

void vgm_heap_push(VgmHeap *heap, VgmKeyedNode item, VgmSite site);
VgmKeyedNode vgm_heap_pop(VgmHeap *heap);

#endif
