// Each edge is turned towards its busier end. That leaves no row longer than the root of twice
// the number of edges, and each triangle with one node that leads to both others.
#include "../core/memory.h"
#include "../core/threads.h"
#include "body.h"
#include "wave.h"

enum { BLOCK = 2048, LOOKAHEAD = 8 };

static uint32_t *count_degrees(const VgmRows *rows, VgmSite site) {
    uint32_t *degrees = vgm_allocate_zeroed(rows->node_count, sizeof *degrees, site);
    for (int64_t node = 0; node < rows->node_count; node++) {
        VgmRow row = vgm_row(rows, node);
        degrees[node] += (uint32_t)row.count;
        for (int64_t i = 0; i < row.count; i++)
            degrees[row.targets[i]]++;
    }
    return degrees;
}

// Counts each edge in the row of its quieter end, and also stores it there if there is a pool.
static inline void deal_upward(const VgmRows *rows, const uint32_t *degrees, VgmExtent *extents,
                               uint32_t *pool) {
    for (uint32_t node = 0; node < rows->node_count; node++) {
        VgmRow row = vgm_row(rows, node);
        uint64_t rank = (uint64_t)degrees[node] << 32 | node;
        int64_t can_look_ahead = rows->packed - rows->extents[node].start - 4 * LOOKAHEAD;
        for (int64_t i = 0; i < row.count; i++) {
            if (i < can_look_ahead) {
                __builtin_prefetch(&degrees[row.targets[i + 4 * LOOKAHEAD]]);
                __builtin_prefetch(&extents[row.targets[i + 4 * LOOKAHEAD]], 1);
                if (pool)
                    __builtin_prefetch(pool + extents[row.targets[i + LOOKAHEAD]].start, 1);
            }
            uint32_t other = row.targets[i];
            if (other == node)
                continue;
            uint32_t quieter = rank < ((uint64_t)degrees[other] << 32 | other) ? node : other;
            VgmExtent *extent = &extents[quieter];
            uint32_t place = extent->start + extent->count++;
            if (pool)
                pool[place] = node ^ other ^ quieter;
        }
    }
}

static VgmRows oriented(const VgmRows *rows, VgmSite site) {
    uint32_t *degrees = count_degrees(rows, site);
    VgmRows upward = vgm_rows_allocate(rows->node_count, rows->edge_count, false, site);
    deal_upward(rows, degrees, upward.extents, NULL);
    for (uint32_t node = 0, start = 0; node < rows->node_count; node++) {
        uint32_t count = upward.extents[node].count;
        upward.extents[node] = (VgmExtent){start, 0};
        start += count;
    }
    deal_upward(rows, degrees, upward.extents, upward.targets);
    free(degrees);
    return upward;
}

static void clear_marks(uint64_t *marks, VgmRow row) {
    for (int64_t i = 0; i < row.count; i++)
        marks[row.targets[i] / 64] = 0;
}

// Leaves the rows packed and in the order of their nodes.
static void drop_parallel_edges(VgmRows *rows, uint64_t *marks) {
    uint32_t kept = 0;
    for (int64_t node = 0; node < rows->node_count; node++) {
        VgmRow row = vgm_row(rows, node);
        uint32_t start = kept;
        for (int64_t i = 0; i < row.count; i++) {
            uint32_t target = rows->targets[kept] = row.targets[i];
            kept += !vgm_has_bit(marks, target);
            vgm_set_bit(marks, target);
        }
        rows->extents[node] = (VgmExtent){start, kept - start};
        clear_marks(marks, vgm_row(rows, node));
    }
    rows->edge_count = rows->packed = rows->used = kept;
}

typedef struct {
    VgmRows rows;
    uint64_t *marks; // a set of nodes for each worker
    int64_t words_per_worker;
    _Atomic int64_t total;
} Census;

static void count_block(void *context, int64_t block, int32_t worker) {
    Census *census = context;
    const VgmRows rows = census->rows;
    uint64_t *marks = census->marks + worker * census->words_per_worker;
    int64_t count = 0, end = (block + 1) * BLOCK;
    for (int64_t node = block * BLOCK; node < end && node < rows.node_count; node++) {
        VgmRow row = vgm_row(&rows, node);
        int64_t can_look_ahead = rows.used - rows.extents[node].start - 2 * LOOKAHEAD;
        for (int64_t i = 0; i < row.count; i++)
            vgm_set_bit(marks, row.targets[i]);
        for (int64_t i = 0; i < row.count; i++) {
            if (i < can_look_ahead) {
                __builtin_prefetch(&rows.extents[row.targets[i + 2 * LOOKAHEAD]]);
                __builtin_prefetch(vgm_row(&rows, row.targets[i + LOOKAHEAD]).targets);
            }
            VgmRow onward = vgm_row(&rows, row.targets[i]);
            for (int64_t j = 0; j < onward.count; j++)
                count += vgm_has_bit(marks, onward.targets[j]);
        }
        clear_marks(marks, row);
    }
    census->total += count;
}

int64_t vgm_graph_triangle_count(const VgmGraph *graph, VgmSite site) {
    int64_t node_count = vgm_graph_node_count(graph);
    Census census = {
        .rows = oriented(vgm_outgoing(graph, site), site),
        .words_per_worker = (node_count + 63) / 64,
    };
    census.marks =
        vgm_allocate_zeroed(census.words_per_worker * vgm_thread_count(), sizeof(uint64_t), site);
    drop_parallel_edges(&census.rows, census.marks);
    vgm_parallel_for((node_count + BLOCK - 1) / BLOCK, count_block, &census);
    free(census.marks);
    vgm_rows_free(&census.rows);
    return census.total;
}
