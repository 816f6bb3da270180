#include "queue.h"

#include "../core/memory.h"

#include <math.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

// A typical step spans 2 to the power FINENESS slots.
enum { FINENESS = 4, GREATEST_EXPONENT = 960, NO_BATCH = -1 };

void vgm_queue_init(VgmQueue *queue, int32_t step_exponent, VgmSite site) {
    // The buckets stay unset, which matters to a search of a few nodes.
    memset(queue, 0, offsetof(VgmQueue, buckets));
    int32_t exponent = FINENESS - step_exponent;
    exponent = exponent > GREATEST_EXPONENT ? GREATEST_EXPONENT : exponent;
    exponent = exponent < -GREATEST_EXPONENT ? -GREATEST_EXPONENT : exponent;
    queue->slots_per_unit = ldexp(1, exponent);
    queue->spare = NO_BATCH;
    queue->site = site;
}

void vgm_queue_free(VgmQueue *taken) {
    free(taken->heap.items);
    free(taken->batches);
}

// The first of the spare batches, of which it makes sure.
static VgmBatch *spare_batch(VgmQueue *queue) {
    if (queue->spare == NO_BATCH) {
        if (queue->batch_count == queue->batch_capacity) {
            queue->batch_capacity = 2 * queue->batch_capacity + 64;
            queue->batches = vgm_reallocate(queue->batches, queue->batch_capacity, sizeof(VgmBatch),
                                            queue->site);
        }
        queue->spare = queue->batch_count++;
        queue->batches[queue->spare].next = NO_BATCH;
    }
    return &queue->batches[queue->spare];
}

void vgm_queue_extend(VgmQueue *queue, int64_t bucket) {
    VgmBatch *batch = spare_batch(queue);
    int32_t index = queue->spare;
    queue->spare = batch->next;
    batch->count = 0;
    batch->next = vgm_queue_is_occupied(queue, bucket) ? queue->buckets[bucket] : NO_BATCH;
    queue->buckets[bucket] = index;
    queue->occupied[bucket / 64] |= (uint64_t)1 << bucket % 64;
}

static int64_t first_slot_in_ring(const VgmQueue *queue) {
    for (int64_t slot = queue->slot; slot < queue->slot + VGM_BUCKETS; slot += 64 - slot % 64) {
        uint64_t ahead = queue->occupied[slot % VGM_BUCKETS / 64] >> slot % 64;
        if (ahead != 0)
            return slot + __builtin_ctzll(ahead);
    }
    return INT64_MAX;
}

bool vgm_queue_seek(VgmQueue *queue) {
    int64_t slot = INT64_MAX;
    if (queue->heap.count > 0)
        slot = vgm_queue_slot(queue, queue->heap.items[0].key);
    if (slot == queue->slot)
        return true;
    int64_t in_ring = first_slot_in_ring(queue);
    slot = in_ring < slot ? in_ring : slot;
    if (slot == INT64_MAX)
        return false;
    queue->slot = slot;
    return true;
}

double vgm_queue_floor(const VgmQueue *queue) {
    if (vgm_queue_is_occupied(queue, queue->slot % VGM_BUCKETS))
        return (double)queue->slot / queue->slots_per_unit;
    return queue->heap.items[0].key;
}

const VgmBatch *vgm_queue_take(VgmQueue *queue) {
    int64_t bucket = queue->slot % VGM_BUCKETS;
    if (!vgm_queue_is_occupied(queue, bucket)) {
        VgmKeyedNode least = vgm_heap_pop(&queue->heap);
        VgmBatch *single = spare_batch(queue);
        single->count = 1;
        single->nodes[0] = least.node;
        single->keys[0] = least.key;
        return single;
    }
    int32_t index = queue->buckets[bucket];
    VgmBatch *batch = &queue->batches[index];
    queue->buckets[bucket] = batch->next;
    if (batch->next == NO_BATCH)
        queue->occupied[bucket / 64] &= ~((uint64_t)1 << bucket % 64);
    batch->next = queue->spare;
    queue->spare = index;
    return batch;
}
