// bfs and dfs.
#include "body.h"
#include "wave.h"

void vgm_graph_bfs(VgmVect *out, const VgmGraph *graph, int64_t start, VgmSite site) {
    uint32_t root = vgm_checked_node(graph, start, site);
    VgmWave wave = vgm_wave_start(vgm_outgoing(graph, site), VGM_FORWARD, root, site);
    while (vgm_wave_advance(&wave))
        continue;
    vgm_result_nodes(out, wave.order, wave.count, site);
    vgm_wave_finish(&wave);
}

void vgm_graph_dfs(VgmVect *out, const VgmGraph *graph, int64_t start, VgmSite site) {
    uint32_t root = vgm_checked_node(graph, start, site);
    const VgmRows *rows = vgm_outgoing(graph, site);
    const VgmExtent *extents = rows->extents;
    const uint32_t *targets = rows->targets;
    // The wave only keeps the record. The stack holds the unread rests of rows.
    VgmWave record = vgm_wave_start(rows, VGM_FORWARD, root, site);
    VgmExtent *stack = vgm_scratch(VGM_SCRATCH_STACK, VGM_FORWARD, rows->node_count, site);
    int64_t height = 0;
    stack[height++] = extents[root];
    while (height > 0) {
        VgmExtent rest = stack[--height];
        if (height >= 8)
            __builtin_prefetch(targets + stack[height - 8].start);
        while (rest.count > 0) {
            uint32_t node = targets[rest.start++];
            rest.count--;
            if (vgm_has_bit(record.seen, node))
                continue;
            vgm_wave_visit(&record, node);
            stack[height] = rest;
            height += rest.count > 0;
            rest = extents[node];
        }
    }
    vgm_result_nodes(out, record.order, record.count, site);
    vgm_wave_finish(&record);
}
