// bfs and dfs.
#include "../core/memory.h"
#include "body.h"
#include "wave.h"

enum { NODES_PER_LANDMARK = 32, NODES_IN_CACHE = 1 << 16, LOOKBEHIND = 16 };

void vgm_graph_bfs(VgmVect *out, const VgmGraph *graph, int64_t start, VgmSite site) {
    uint32_t root = vgm_checked_node(graph, start, site);
    VgmWave wave = vgm_wave_start(vgm_outgoing(graph, site), VGM_FORWARD, root, site);
    while (vgm_wave_advance(&wave))
        continue;
    vgm_result_nodes(out, wave.order, wave.count, site);
    vgm_wave_finish(&wave);
}

// Going deeper waits for memory twice: for a node's extent, then for its row. Landmarks, the starts
// of a few evenly spaced rows, stay in the cache and tell about where a row is, so both come at
// once.
static uint32_t *find_landmarks(const VgmRows *rows, VgmSite site) {
    int64_t count = rows->node_count / NODES_PER_LANDMARK + 2;
    uint32_t *landmarks = vgm_allocate(count, sizeof *landmarks, site);
    for (int64_t i = 0, node = 0; i < count; i++, node += NODES_PER_LANDMARK)
        landmarks[i] = node < rows->node_count ? rows->extents[node].start : (uint32_t)rows->packed;
    return landmarks;
}

static void prefetch_row(const uint32_t *targets, const uint32_t *landmarks, uint32_t node) {
    const uint32_t *around = &landmarks[node / NODES_PER_LANDMARK];
    uint32_t offset = (around[1] - around[0]) * (node % NODES_PER_LANDMARK) / NODES_PER_LANDMARK;
    uintptr_t guess = (uintptr_t)(targets + around[0]) + offset * sizeof *targets;
    __builtin_prefetch((void *)(guess - 16));
    __builtin_prefetch((void *)(guess + 48));
}

typedef struct {
    VgmWave record;   // of the nodes seen; its levels are not used
    VgmExtent *stack; // the unread rests of rows
    int64_t height;
} Descent;

// Goes on until nothing is left, or at least `enough` nodes are seen. Landmarks are optional.
static void descend(Descent *descent, int64_t enough, const uint32_t *landmarks) {
    VgmWave record = descent->record;
    const VgmExtent *extents = record.rows->extents;
    const uint32_t *targets = record.rows->targets;
    VgmExtent *stack = descent->stack;
    int64_t height = descent->height;
    VgmExtent rest = {0};
    while (record.count < enough && (rest.count > 0 || height > 0)) {
        if (rest.count == 0) {
            rest = stack[--height];
            if (height >= LOOKBEHIND)
                __builtin_prefetch(targets + stack[height - LOOKBEHIND].start);
            continue;
        }
        uint32_t node = targets[rest.start++];
        rest.count--;
        if (!vgm_wave_visit(&record, node))
            continue;
        if (landmarks)
            prefetch_row(targets, landmarks, node);
        VgmExtent deeper = extents[node];
        // The wait for that is a good time to get ready for the way back.
        for (; rest.count > 0 && vgm_has_bit(record.seen, targets[rest.start]); rest.count--)
            rest.start++;
        if (rest.count > 0) {
            __builtin_prefetch(&extents[targets[rest.start]]);
            stack[height++] = rest;
        }
        rest = deeper;
    }
    stack[height++] = rest;
    *descent = (Descent){record, stack, height};
}

void vgm_graph_dfs(VgmVect *out, const VgmGraph *graph, int64_t start, VgmSite site) {
    uint32_t root = vgm_checked_node(graph, start, site);
    const VgmRows *rows = vgm_outgoing(graph, site);
    Descent descent = {
        .record = vgm_wave_start(rows, VGM_FORWARD, root, site),
        .stack = vgm_scratch(VGM_SCRATCH_STACK, VGM_FORWARD, rows->node_count, site),
    };
    descent.stack[descent.height++] = rows->extents[root];
    // Landmarks are for a search that has shown itself to be long enough to pay for them.
    int64_t long_enough =
        rows->node_count > NODES_IN_CACHE ? rows->node_count / NODES_PER_LANDMARK : INT64_MAX;
    descend(&descent, long_enough, NULL);
    if (descent.record.count == long_enough) {
        uint32_t *landmarks = find_landmarks(rows, site);
        descend(&descent, rows->node_count, landmarks);
        free(landmarks);
    }
    vgm_result_nodes(out, descent.record.order, descent.record.count, site);
    vgm_wave_finish(&descent.record);
}
