#include "heap.h"

#include "../core/memory.h"

static void sift_up(VgmKeyedNode *items, int64_t hole, VgmKeyedNode item) {
    for (; hole > 0 && item.key < items[(hole - 1) / 2].key; hole = (hole - 1) / 2)
        items[hole] = items[(hole - 1) / 2];
    items[hole] = item;
}

void vgm_heap_push(VgmHeap *heap, VgmKeyedNode item, VgmSite site) {
    if (heap->count == heap->capacity) {
        heap->capacity = 2 * heap->capacity + 32;
        heap->items = vgm_reallocate(heap->items, heap->capacity, sizeof item, site);
    }
    sift_up(heap->items, heap->count++, item);
}

// The last item nearly always belongs at the bottom, so the hole sinks all the way unasked.
VgmKeyedNode vgm_heap_pop(VgmHeap *heap) {
    VgmKeyedNode *items = heap->items, least = items[0];
    int64_t last = --heap->count, hole = 0;
    for (int64_t child = 1; child < last; child = 2 * hole + 1) {
        child += items[child + 1].key < items[child].key;
        items[hole] = items[child];
        hole = child;
    }
    sift_up(items, hole, items[last]);
    return least;
}
