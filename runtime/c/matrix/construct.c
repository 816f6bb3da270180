// Matrices made from nothing, or from a part of another.
#include "../abi/numbers.h"
#include "../core/panic.h"
#include "shape.h"

#include <inttypes.h>
#include <string.h>

void vgm_matrix_identity(VgmMatrix *out, int64_t size, VgmSite site) {
    vgm_matrix_zeros(out, size, size, site);
    for (int64_t i = 0; i < size; i++)
        out->data[i * size + i] = 1;
}

void vgm_matrix_random(VgmMatrix *out, int64_t rows, int64_t cols, VgmSite site) {
    vgm_matrix_allocate(out, rows, cols, site);
    for (int64_t i = 0; i < rows * cols; i++)
        out->data[i] = vgm_random();
}

static void require_range(const char *what, int64_t first, int64_t end, int64_t count,
                          const VgmMatrix *matrix, VgmSite site) {
    if (first < 0 || first > end || end > count)
        vgm_panic(site,
                  "cannot slice %s %" PRId64 " up to %" PRId64 " from a %" PRId64 "x%" PRId64
                  " matrix",
                  what, first, end, matrix->rows, matrix->cols);
}

void vgm_matrix_slice(VgmMatrix *out, const VgmMatrix *matrix, int64_t first_row, int64_t end_row,
                      int64_t first_col, int64_t end_col, VgmSite site) {
    require_range("rows", first_row, end_row, matrix->rows, matrix, site);
    require_range("columns", first_col, end_col, matrix->cols, matrix, site);
    vgm_matrix_allocate(out, end_row - first_row, end_col - first_col, site);
    for (int64_t i = 0; out->data && i < out->rows; i++)
        memcpy(out->data + i * out->cols, matrix->data + (first_row + i) * matrix->cols + first_col,
               out->cols * sizeof(double));
}
