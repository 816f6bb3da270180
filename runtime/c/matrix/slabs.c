// Large products. A is packed a slab at a time, for all threads to read. Each task packs one block
// of B and passes the slab by it, and threads that run out of blocks help with those still open.
#include "../core/memory.h"
#include "../core/threads.h"
#include "parts.h"

#include <stdatomic.h>
#include <stdlib.h>

enum { ROWS_PER_CLAIM = 24, ROWS_PER_PACKING = 4 * ROWS_PER_CLAIM };

typedef struct {
    const VgmWorkspace *workspace;
    VgmProduct product;
    int64_t strips, strip_cols;
    _Atomic int64_t *next_row; // of each strip
} Slab;

static void pack_rows(void *context, int64_t index, int32_t worker) {
    (void)worker;
    const Slab *slab = context;
    const VgmProduct *p = &slab->product;
    int64_t row = index * ROWS_PER_PACKING;
    slab->workspace->kernels->pack_a(slab->workspace->slab + row * p->depth,
                                     vgm_view_from(p->a, row, 0),
                                     vgm_lesser(ROWS_PER_PACKING, p->rows - row), p->depth);
}

static int64_t least_advanced_strip(const Slab *slab) {
    int64_t least = 0;
    for (int64_t strip = 1; strip < slab->strips; strip++)
        least = slab->next_row[strip] < slab->next_row[least] ? strip : least;
    return least;
}

static void multiply_strip(void *context, int64_t index, int32_t worker) {
    const Slab *slab = context;
    const VgmProduct *p = &slab->product;
    const VgmKernels *kernels = slab->workspace->kernels;
    int64_t strip = index < slab->strips ? index : least_advanced_strip(slab);
    if (index >= slab->strips && p->rows - slab->next_row[strip] <= ROWS_PER_CLAIM)
        return;

    int64_t col = strip * slab->strip_cols;
    Range cols = {col, vgm_lesser(slab->strip_cols, p->cols - col)};
    double *block = slab->workspace->blocks + worker * BLOCK_SIZE;
    kernels->pack_b(block, vgm_view_from(p->b, 0, col), p->depth, cols.count);
    for (int64_t row; (row = atomic_fetch_add(&slab->next_row[strip], ROWS_PER_CLAIM)) < p->rows;) {
        VgmProduct part =
            part_of_c(p, (Range){row, vgm_lesser(ROWS_PER_CLAIM, p->rows - row)}, cols);
        part.a.data = slab->workspace->slab + row * p->depth;
        part.b.data = block;
        kernels->packed_both(&part);
    }
}

void vgm_product_in_slabs(const VgmProduct *p, const VgmWorkspace *workspace, int64_t threads,
                          VgmSite site) {
    int64_t height = even_piece(p->rows, SLAB_ROWS), depth = even_piece(p->depth, BLOCK_DEPTH);
    int64_t tile_cols = workspace->kernels->tile_cols;
    int64_t width = even_piece(p->cols, block_cols(workspace->kernels, depth));
    Slab slab = {.workspace = workspace, .strip_cols = vgm_divide_up(width, tile_cols) * tile_cols};
    slab.strips = vgm_divide_up(p->cols, slab.strip_cols);
    slab.next_row = vgm_allocate(slab.strips, sizeof *slab.next_row, site);

    for (int64_t row = 0; row < p->rows; row += height) {
        Range rows = {row, vgm_lesser(height, p->rows - row)};
        VgmProduct band = part_of_c(p, rows, (Range){0, p->cols});
        for (int64_t k = 0; k < p->depth; k += depth) {
            slab.product = part_of_depth(&band, (Range){k, vgm_lesser(depth, p->depth - k)});
            for (int64_t strip = 0; strip < slab.strips; strip++)
                slab.next_row[strip] = 0;
            vgm_parallel_for(vgm_divide_up(rows.count, ROWS_PER_PACKING), pack_rows, &slab);
            vgm_parallel_for(slab.strips + threads - 1, multiply_strip, &slab);
        }
    }
    free((void *)slab.next_row);
}
