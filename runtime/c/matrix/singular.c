// Tells a singular matrix from one that is merely badly scaled.
//
// Rounding seldom leaves a pivot of exactly zero, and a small pivot may be quite right. So a small
// pivot is held against a bound on its own rounding error, which scales with its row and column.
#include "factor.h"

#include <float.h>
#include <math.h>

// Each costs as much as a few substitutions.
enum { MAX_SUSPECTS = 8 };

// In balanced rows, rounding alone leaves no pivot this large.
static const double safe_pivot = 0x1p-20;

// Elimination factors A + E exactly, for some |E| near epsilon * |L| * |U|. That moves pivot k by
// y * E * x, where y is row k of L's inverse, and x is column k of U's inverse times the pivot.
static double rounding_error_of_pivot(const VgmMatrix *factors, int64_t k, VgmSite site) {
    VgmMatrix vectors;
    vgm_matrix_zeros(&vectors, 3, k + 1, site);
    double *x = vectors.data, *y = x + k + 1, *y_times_l = y + k + 1;
    double error = 0;
    x[k] = y[k] = 1;
    for (int64_t i = k; i >= 0; i--) {
        const double *row = factors->data + i * factors->cols;
        double sum = 0, u_times_x = 0;
        for (int64_t j = i + 1; j <= k; j++) {
            sum += row[j] * x[j];
            u_times_x += fabs(row[j] * x[j]);
        }
        if (i < k)
            x[i] = -sum / row[i];
        error += (y_times_l[i] + fabs(y[i])) * (u_times_x + fabs(row[i] * x[i]));
        for (int64_t j = 0; j < i; j++) {
            y[j] -= y[i] * row[j];
            y_times_l[j] += fabs(y[i] * row[j]);
        }
    }
    vgm_matrix_drop(&vectors);
    return DBL_EPSILON * error;
}

// Gives each pivot's size as a share of the largest entry in its column of U.
static void measure_pivots(double *shares, const VgmMatrix *factors) {
    int64_t n = factors->rows;
    for (int64_t i = 0; i < n; i++) {
        const double *row = factors->data + i * n;
        for (int64_t j = i; j < n; j++)
            shares[j] = fabs(row[j]) > shares[j] ? fabs(row[j]) : shares[j];
        shares[i] = fabs(row[i]) / shares[i];
    }
}

static bool has_pivot_of_noise(const VgmMatrix *factors, VgmSite site) {
    int64_t n = factors->rows;
    VgmMatrix shares;
    vgm_matrix_zeros(&shares, 1, n, site);
    measure_pivots(shares.data, factors);
    bool found = false;
    for (int64_t suspect = 0; suspect < vgm_lesser(n, MAX_SUSPECTS) && !found; suspect++) {
        int64_t k = 0;
        for (int64_t i = 1; i < n; i++)
            k = shares.data[i] < shares.data[k] ? i : k;
        shares.data[k] = INFINITY;
        double error = rounding_error_of_pivot(factors, k, site);
        found = isfinite(error) && fabs(factors->data[k * n + k]) <= error;
    }
    vgm_matrix_drop(&shares);
    return found;
}

bool vgm_lu_is_singular(const VgmLu *lu, VgmSite site) {
    if (!lu->is_finite)
        return false;
    double smallest = INFINITY;
    for (int64_t i = 0; i < lu->factors.rows; i++)
        smallest = fmin(smallest, fabs(lu->factors.data[i * lu->factors.cols + i]));
    return smallest == 0 || (smallest < safe_pivot && has_pivot_of_noise(&lu->factors, site));
}
