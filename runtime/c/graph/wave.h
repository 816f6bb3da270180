// A breadth-first search that advances one level at a time, in scratch memory.
#ifndef VGM_GRAPH_WAVE_H
#define VGM_GRAPH_WAVE_H

#include "rows.h"
#include "scratch.h"

typedef struct {
    const VgmRows *rows;
    uint64_t *seen;
    uint32_t *order;        // the nodes seen, level by level
    uint32_t *level_starts; // in `order`
    int64_t count;
    int64_t depth; // of the last level, which is the front
} VgmWave;

// There can be one wave for each direction at a time.
VgmWave vgm_wave_start(const VgmRows *rows, VgmDirection direction, uint32_t node, VgmSite site);
// The nodes and edges that advancing will scan.
int64_t vgm_wave_cost(const VgmWave *wave);
// Adds a level, and says whether it has any node.
bool vgm_wave_advance(VgmWave *wave);
// Forgets the front, so that the level before it is the front again.
void vgm_wave_retreat(VgmWave *wave);
void vgm_wave_finish(VgmWave *wave);

static inline int64_t vgm_wave_front(const VgmWave *wave) {
    return wave->level_starts[wave->depth];
}

// Begins an empty level, for a caller that goes on to choose its nodes.
static inline void vgm_wave_open_level(VgmWave *wave) {
    wave->level_starts[++wave->depth] = (uint32_t)wave->count;
}

static inline bool vgm_has_bit(const uint64_t *bits, uint32_t node) {
    return bits[node / 64] >> node % 64 & 1;
}

static inline void vgm_set_bit(uint64_t *bits, uint32_t node) {
    bits[node / 64] |= (uint64_t)1 << node % 64;
}

static inline void vgm_clear_bit(uint64_t *bits, uint32_t node) {
    bits[node / 64] &= ~((uint64_t)1 << node % 64);
}

// Adds a node that was not seen to the front.
static inline void vgm_wave_add(VgmWave *wave, uint32_t node) {
    vgm_set_bit(wave->seen, node);
    wave->order[wave->count++] = node;
}

static inline void vgm_wave_visit(VgmWave *wave, uint32_t node) {
    if (!vgm_has_bit(wave->seen, node))
        vgm_wave_add(wave, node);
}

#endif
