#include "wave.h"

#include <string.h>

enum { LOOKAHEAD = 24 };

VgmWave vgm_wave_start(const VgmRows *rows, VgmDirection direction, uint32_t node, VgmSite site) {
    VgmWave wave = {
        .rows = rows,
        .seen = vgm_scratch(VGM_SCRATCH_SEEN, direction, rows->node_count, site),
        .order = vgm_scratch(VGM_SCRATCH_ORDER, direction, rows->node_count, site),
        .level_starts = vgm_scratch(VGM_SCRATCH_LEVELS, direction, rows->node_count, site),
    };
    wave.level_starts[0] = 0;
    vgm_wave_visit(&wave, node);
    return wave;
}

int64_t vgm_wave_cost(const VgmWave *wave) {
    int64_t cost = 0;
    for (int64_t i = vgm_wave_front(wave); i < wave->count; i++)
        cost += 1 + wave->rows->extents[wave->order[i]].count;
    return cost;
}

bool vgm_wave_advance(VgmWave *shared) {
    VgmWave wave = *shared; // a copy can stay in registers
    const VgmExtent *extents = wave.rows->extents;
    const uint32_t *targets = wave.rows->targets;
    int64_t first = vgm_wave_front(&wave), end = wave.count;
    vgm_wave_open_level(&wave);
    for (int64_t i = first; i < end; i++) {
        if (i + 2 * LOOKAHEAD < wave.count) {
            __builtin_prefetch(&extents[wave.order[i + 2 * LOOKAHEAD]]);
            VgmExtent soon = extents[wave.order[i + LOOKAHEAD]];
            __builtin_prefetch(targets + soon.start);
            __builtin_prefetch(targets + soon.start + soon.count);
        }
        VgmExtent extent = extents[wave.order[i]];
        for (int64_t edge = 0; edge < extent.count; edge++)
            vgm_wave_visit(&wave, targets[extent.start + edge]);
    }
    *shared = wave;
    return wave.count > end;
}

void vgm_wave_retreat(VgmWave *wave) {
    for (int64_t front = vgm_wave_front(wave); wave->count > front;)
        vgm_clear_bit(wave->seen, wave->order[--wave->count]);
    wave->depth--;
}

void vgm_wave_finish(VgmWave *wave) {
    int64_t words = (wave->rows->node_count + 63) / 64;
    if (wave->count > words / 4) {
        memset(wave->seen, 0, (size_t)words * sizeof *wave->seen);
        return;
    }
    for (int64_t i = 0; i < wave->count; i++)
        wave->seen[wave->order[i] / 64] = 0;
}
