// Transposition, in squares that are a cache line wide, so that each line is touched once.
#include "../core/threads.h"
#include "product.h"
#include "shape.h"

enum { SQUARE = 8, BAND = 64, PARALLEL_ENTRIES = 1 << 16 };

typedef double Pair __attribute__((vector_size(2 * sizeof(double)), aligned(8), may_alias));

static void transpose_square(double *to, int64_t to_step, const double *from, int64_t from_step) {
    for (int j = 0; j < SQUARE; j += 2) {
        for (int i = 0; i < SQUARE; i += 2) {
            Pair upper = *(const Pair *)(from + i * from_step + j);
            Pair lower = *(const Pair *)(from + (i + 1) * from_step + j);
            *(Pair *)(to + j * to_step + i) = __builtin_shufflevector(upper, lower, 0, 2);
            *(Pair *)(to + (j + 1) * to_step + i) = __builtin_shufflevector(upper, lower, 1, 3);
        }
    }
}

static void transpose_edge(double *to, int64_t to_step, const double *from, int64_t from_step,
                           int64_t rows, int64_t cols) {
    for (int64_t j = 0; j < cols; j++)
#pragma clang loop unroll(disable) vectorize(disable)
        for (int64_t i = 0; i < rows; i++)
            to[j * to_step + i] = from[i * from_step + j];
}

void vgm_transpose_block(double *to, int64_t to_step, const double *from, int64_t from_step,
                         int64_t rows, int64_t cols) {
    for (int64_t j = 0; j < cols; j += SQUARE) {
        for (int64_t i = 0; i < rows; i += SQUARE) {
            double *square_to = to + j * to_step + i;
            const double *square_from = from + i * from_step + j;
            if (i + SQUARE <= rows && j + SQUARE <= cols)
                transpose_square(square_to, to_step, square_from, from_step);
            else
                transpose_edge(square_to, to_step, square_from, from_step,
                               vgm_lesser(SQUARE, rows - i), vgm_lesser(SQUARE, cols - j));
        }
    }
}

typedef struct {
    VgmMatrix *out;
    const VgmMatrix *matrix;
} Transposition;

static void transpose_band(void *context, int64_t band, int32_t worker) {
    (void)worker;
    const Transposition *t = context;
    int64_t rows = t->matrix->rows, cols = t->matrix->cols, first = band * BAND;
    vgm_transpose_block(t->out->data + first, rows, t->matrix->data + first * cols, cols,
                        vgm_lesser(BAND, rows - first), cols);
}

void vgm_matrix_transpose(VgmMatrix *out, const VgmMatrix *matrix, VgmSite site) {
    int64_t rows = matrix->rows, cols = matrix->cols;
    vgm_matrix_allocate(out, cols, rows, site);
    if (rows * cols >= PARALLEL_ENTRIES)
        vgm_parallel_for(vgm_divide_up(rows, BAND), transpose_band, &(Transposition){out, matrix});
    else if (out->data)
        vgm_transpose_block(out->data, rows, matrix->data, cols, rows, cols);
}
