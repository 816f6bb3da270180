// The queue of Dijkstra's algorithm, which sorts only as finely as it must.
//
// Keys fall into slots of equal width, and a ring of buckets holds the slots just ahead. A bucket
// comes out in batches, unsorted, so that the cache misses of many nodes overlap. Keys for the
// current slot, or beyond the ring, go to a heap, which yields those of a slot after its bucket.
// So a search scans a node at most twice, and takes O(m log n) whatever the weights are.
#ifndef VGM_GRAPH_QUEUE_H
#define VGM_GRAPH_QUEUE_H

#include "heap.h"

enum { VGM_BATCH = 32, VGM_BUCKETS = 1024 };

typedef struct {
    int32_t count;
    int32_t next; // in its bucket, or among the spare ones; -1 at the end
    uint32_t nodes[VGM_BATCH];
    double keys[VGM_BATCH];
} VgmBatch;

typedef struct {
    double slots_per_unit; // a power of two, so that finding a slot rounds nothing
    int64_t slot;          // the current one
    VgmHeap heap;
    VgmBatch *batches;
    int32_t batch_count;
    int32_t batch_capacity;
    int32_t spare;
    VgmSite site;
    uint64_t occupied[VGM_BUCKETS / 64];
    int32_t buckets[VGM_BUCKETS]; // the first batch of each that is occupied
} VgmQueue;

// A typical step between keys is about 2 to the power `step_exponent`.
void vgm_queue_init(VgmQueue *queue, int32_t step_exponent, VgmSite site);
void vgm_queue_free(VgmQueue *taken);

// Moves on to the first slot that holds a key. False if there is none.
bool vgm_queue_seek(VgmQueue *queue);
// These two need a successful seek. No key in the queue is below the floor.
double vgm_queue_floor(const VgmQueue *queue);
// The batch stays valid until the next push.
const VgmBatch *vgm_queue_take(VgmQueue *queue);

// Puts an empty batch at the head of the bucket.
void vgm_queue_extend(VgmQueue *queue, int64_t bucket);

static inline int64_t vgm_queue_slot(const VgmQueue *queue, double key) {
    const double last_slot = 0x1p52;
    double slot = key * queue->slots_per_unit;
    return (int64_t)(slot < last_slot ? slot : last_slot);
}

static inline bool vgm_queue_is_occupied(const VgmQueue *queue, int64_t bucket) {
    return queue->occupied[bucket / 64] >> bucket % 64 & 1;
}

// The key must not lie before the current slot.
static inline void vgm_queue_push(VgmQueue *queue, double key, uint32_t node) {
    int64_t slot = vgm_queue_slot(queue, key), bucket = slot & (VGM_BUCKETS - 1);
    if (slot == queue->slot || slot - queue->slot >= VGM_BUCKETS) {
        vgm_heap_push(&queue->heap, (VgmKeyedNode){key, node}, queue->site);
        return;
    }
    if (!vgm_queue_is_occupied(queue, bucket) ||
        queue->batches[queue->buckets[bucket]].count == VGM_BATCH)
        vgm_queue_extend(queue, bucket);
    VgmBatch *batch = &queue->batches[queue->buckets[bucket]];
    batch->nodes[batch->count] = node;
    batch->keys[batch->count++] = key;
}

#endif
