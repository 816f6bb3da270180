// Systems with a triangular matrix, solved in place on the general product.
#ifndef VGM_MATRIX_TRIANGULAR_H
#define VGM_MATRIX_TRIANGULAR_H

#include "product.h"

// A block of a row-major matrix.
typedef struct {
    double *data;
    int64_t step, rows, cols;
} VgmBlock;

typedef enum {
    VGM_UNIT_LOWER, // the diagonal counts as ones
    VGM_UPPER,
} VgmTriangle;

// Replaces X with the solution of T * solution = X, where T is one triangle of `matrix`.
void vgm_solve_triangular(VgmTriangle triangle, VgmView matrix, VgmBlock x, VgmSite site);
// The same for an X that is the identity, whose zeros save two thirds of the work.
void vgm_invert_triangular(VgmTriangle triangle, VgmView matrix, VgmBlock identity, VgmSite site);

static inline VgmBlock vgm_block(const VgmMatrix *matrix) {
    return (VgmBlock){matrix->data, matrix->cols, matrix->rows, matrix->cols};
}

static inline VgmBlock vgm_subblock(VgmBlock block, int64_t row, int64_t col, int64_t rows,
                                    int64_t cols) {
    return (VgmBlock){block.data + row * block.step + col, block.step, rows, cols};
}

static inline VgmView vgm_block_view(VgmBlock block) {
    return vgm_view(block.data, block.step);
}

// The product that does C -= A * B.
static inline VgmProduct vgm_subtraction(VgmBlock c, VgmView a, VgmView b, int64_t depth) {
    return (VgmProduct){c.rows, c.cols, depth, a, b, -1, c.data, c.data, c.step};
}

#endif
