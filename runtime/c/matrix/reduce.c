// Numbers that sum up a matrix.
#include "shape.h"

#include <math.h>

enum { LANES = 8, LEAF_ENTRIES = 512 };

// Sums the entries, or the squares of `factor` times them. Halving the range keeps the rounding
// error near the logarithm of the count.
static double sum_pairwise(const double *x, int64_t count, bool squares, double factor) {
    if (count > LEAF_ENTRIES) {
        int64_t half = count / (2 * LANES) * LANES;
        return sum_pairwise(x, half, squares, factor) +
               sum_pairwise(x + half, count - half, squares, factor);
    }
    double lanes[LANES] = {0}, sum = 0;
    int64_t i = 0;
    for (; i + LANES <= count; i += LANES) {
        for (int lane = 0; lane < LANES; lane++) {
            double scaled = x[i + lane] * factor;
            lanes[lane] += squares ? scaled * scaled : x[i + lane];
        }
    }
    for (int lane = 0; lane < LANES; lane++)
        sum += lanes[lane];
    for (; i < count; i++)
        sum += squares ? (x[i] * factor) * (x[i] * factor) : x[i];
    return sum;
}

double vgm_matrix_sum(const VgmMatrix *matrix) {
    return sum_pairwise(matrix->data, vgm_entry_count(matrix), false, 1);
}

double vgm_matrix_norm(const VgmMatrix *matrix) {
    int64_t count = vgm_entry_count(matrix);
    double squares = sum_pairwise(matrix->data, count, true, 1);
    // Squares that overflowed or underflowed are summed again at a scale at which they do not.
    double factor = isinf(squares) ? 0x1p-600 : squares < 0x1p-900 ? 0x1p600 : 1;
    if (factor != 1)
        squares = sum_pairwise(matrix->data, count, true, factor);
    return sqrt(squares) / factor;
}

double vgm_matrix_trace(const VgmMatrix *matrix, VgmSite site) {
    vgm_require_square("trace", matrix, site);
    double sum = 0;
    for (int64_t i = 0; i < matrix->rows; i++)
        sum += matrix->data[i * matrix->cols + i];
    return sum;
}
