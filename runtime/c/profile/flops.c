// Counts of floating-point operations. Those of factorisations are the leading terms, as in LAPACK.
#include "../abi/profile.h"

double vgm_flops_entrywise(const VgmMatrix *matrix) {
    return (double)matrix->rows * (double)matrix->cols;
}

double vgm_flops_norm(const VgmMatrix *matrix) {
    return 2 * vgm_flops_entrywise(matrix);
}

double vgm_flops_trace(const VgmMatrix *matrix) {
    return (double)matrix->rows;
}

double vgm_flops_multiply(const VgmMatrix *a, const VgmMatrix *b) {
    return 2 * vgm_flops_entrywise(a) * (double)b->cols;
}

// A squaring for each bit below the highest, and a further product for each of those that is set.
double vgm_flops_power(const VgmMatrix *matrix, int64_t exponent) {
    if (exponent == 0)
        return 0;
    uint64_t bits = exponent < 0 ? -(uint64_t)exponent : (uint64_t)exponent;
    int32_t products = 63 - __builtin_clzll(bits) + __builtin_popcountll(bits) - 1;
    double inversion = exponent < 0 ? vgm_flops_inverse(matrix) : 0;
    return inversion + products * vgm_flops_multiply(matrix, matrix);
}

double vgm_flops_det(const VgmMatrix *matrix) {
    return vgm_flops_multiply(matrix, matrix) / 3;
}

double vgm_flops_inverse(const VgmMatrix *matrix) {
    return vgm_flops_multiply(matrix, matrix);
}

double vgm_flops_solve(const VgmMatrix *a, const VgmMatrix *b) {
    if (a->rows == a->cols)
        return vgm_flops_det(a) + vgm_flops_multiply(a, b);
    double m = (double)a->rows, n = (double)a->cols;
    return 2 * n * n * (m - n / 3) + (4 * m - n) * n * (double)b->cols;
}
