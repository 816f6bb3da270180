// The general product, on which products, powers and factorisations are all built.
#ifndef VGM_MATRIX_PRODUCT_H
#define VGM_MATRIX_PRODUCT_H

#include "../abi/matrix.h"

#include <stddef.h>

// Entry (i, j) is data[i * row_step + j * col_step]. One of the steps is 1.
typedef struct {
    const double *data;
    int64_t row_step, col_step;
} VgmView;

// C = scale * A * B + addend, where A is rows x depth and B is depth x cols. C overlaps neither.
typedef struct {
    int64_t rows, cols, depth;
    VgmView a, b;
    double scale;
    const double *addend; // C itself, another matrix laid out like C, or NULL for zeros
    double *c;
    int64_t c_step;
} VgmProduct;

// Uses all threads. The order of each sum depends on the shapes alone.
void vgm_product(const VgmProduct *product, VgmSite site);

// For tasks of the thread pool, after the program's thread has called vgm_product_prepare.
void vgm_product_in_task(const VgmProduct *product, int32_t worker);
void vgm_product_prepare(VgmSite site);

enum { VGM_NARROW_COLS = 8 };

// C = A * B for whole matrices, where B is square. C may be A or B.
typedef void (*VgmTinyKernel)(double *c, const double *a, const double *b, int64_t rows);
// By the size of B. All are NULL until vgm_product_prepare has picked the kernels.
extern VgmTinyKernel vgm_tiny_kernels[VGM_NARROW_COLS + 1];

// The kernel for a product that would take longer to describe and plan than to compute, or NULL.
static inline VgmTinyKernel vgm_tiny_kernel(int64_t rows, int64_t depth, int64_t cols) {
    bool is_tiny = rows <= VGM_NARROW_COLS && cols <= VGM_NARROW_COLS && depth == cols;
    return is_tiny ? vgm_tiny_kernels[cols] : NULL;
}

// Writes the transpose of the rows x cols block `from`, on the calling thread.
void vgm_transpose_block(double *to, int64_t to_step, const double *from, int64_t from_step,
                         int64_t rows, int64_t cols);

static inline VgmView vgm_view(const double *data, int64_t row_step) {
    return (VgmView){data, row_step, 1};
}

static inline VgmView vgm_view_transposed(VgmView view) {
    return (VgmView){view.data, view.col_step, view.row_step};
}

static inline VgmView vgm_view_from(VgmView view, int64_t row, int64_t col) {
    view.data += row * view.row_step + col * view.col_step;
    return view;
}

static inline int64_t vgm_lesser(int64_t a, int64_t b) {
    return a < b ? a : b;
}

static inline int64_t vgm_divide_up(int64_t a, int64_t b) {
    return (a + b - 1) / b;
}

#endif
