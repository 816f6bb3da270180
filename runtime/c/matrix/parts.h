// Parts of a product, and the memory into which they are packed.
#ifndef VGM_MATRIX_PARTS_H
#define VGM_MATRIX_PARTS_H

#include "kernel.h"

#include <stddef.h>

enum {
    BLOCK_DEPTH = 256,
    SLAB_ROWS = 2064, // a multiple of every tile's rows
    SLAB_SIZE = SLAB_ROWS * BLOCK_DEPTH,
};

typedef struct {
    const VgmKernels *kernels;
    int64_t block_size;
    double *blocks; // one for each worker
    double *slab;
} VgmWorkspace;

// Allocates memory that lasts as long as the program.
VgmWorkspace vgm_make_workspace(const VgmKernels *kernels, VgmSite site);

// The product of large matrices, with A and B both packed.
void vgm_product_in_slabs(const VgmProduct *product, const VgmWorkspace *workspace, int64_t threads,
                          VgmSite site);

// A range of rows, columns or depth.
typedef struct {
    int64_t first, count;
} Range;

// Part `index` of `parts` nearly equal ones, each but the last a multiple of `unit`.
static inline Range share(int64_t total, int64_t unit, int64_t parts, int64_t index) {
    int64_t units = parts == 1 ? 0 : total / unit;
    int64_t first = units * index / parts * unit;
    int64_t end = index + 1 == parts ? total : units * (index + 1) / parts * unit;
    return (Range){first, end - first};
}

static inline VgmProduct part_of_c(const VgmProduct *p, Range rows, Range cols) {
    VgmProduct part = *p;
    int64_t offset = rows.first * p->c_step + cols.first;
    part.rows = rows.count;
    part.cols = cols.count;
    part.a = vgm_view_from(p->a, rows.first, 0);
    part.b = vgm_view_from(p->b, 0, cols.first);
    part.addend = p->addend ? p->addend + offset : NULL;
    part.c += offset;
    return part;
}

static inline VgmProduct part_of_depth(const VgmProduct *p, Range depth) {
    VgmProduct part = *p;
    part.depth = depth.count;
    part.a = vgm_view_from(p->a, 0, depth.first);
    part.b = vgm_view_from(p->b, depth.first, 0);
    if (depth.first > 0)
        part.addend = p->c;
    return part;
}

// The size of the fewest equal pieces, of at most `most`, that make up `total`.
static inline int64_t even_piece(int64_t total, int64_t most) {
    return vgm_divide_up(total, vgm_divide_up(total, most));
}

static inline double *block_of(const VgmWorkspace *workspace, int32_t worker) {
    return workspace->blocks + worker * workspace->block_size;
}

// The columns of B that fit in a block of the given depth.
static inline int64_t block_cols(const VgmWorkspace *workspace, int64_t depth) {
    int64_t tile_cols = workspace->kernels->tile_cols;
    return workspace->block_size / depth / tile_cols * tile_cols;
}

#endif
