// LAPACK overwrites its arguments, so each turn starts with a copy, as it does inside VGM. It wants
// columns where VGM has rows; turning the matrices over is not timed.
#include "common.h"

#include <cblas.h>

void dgesv_(int *n, int *sides, double *a, int *a_step, int *pivots, double *b, int *b_step,
            int *info);
void dgetrf_(int *rows, int *cols, double *a, int *step, int *pivots, int *info);
void dgetri_(int *n, double *a, int *step, int *pivots, double *work, int *work_size, int *info);

static void turn_over(double *to, const double *from, int n) {
    cblas_domatcopy(CblasRowMajor, CblasTrans, n, n, 1, from, n, to, n);
}

// Overwrites b with the residual.
static void report(const char *key, Stopwatch watch, const double *a, const double *x, double *b,
                   int n, int sides) {
    cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasNoTrans, n, sides, n, 1, a, n, x, sides, -1, b,
                sides);
    double scale = cblas_dnrm2(n * n, a, 1) * cblas_dnrm2(n * sides, x, 1);
    printf("%s %g %.17g\n", key, watch.best, checksum(x, n, sides));
    printf("%s-residual %g 0\n", key, cblas_dnrm2(n * sides, b, 1) / scale);
}

int main(int argc, char **argv) {
    int n = atoi(argv[1]), one = 1, work_size = n * n, info, *pivots = malloc(n * sizeof(int));
    double *a = sample(n, n, 1), *b = sample(n, 1, 2), *x = allocate(n * n);
    double *columns = allocate(n * n), *factors = allocate(n * n);
    turn_over(columns, a, n);

    Stopwatch solving = {0}, inverting = {0};
    while (again(&solving)) {
        memcpy(factors, columns, n * n * sizeof(double));
        memcpy(x, b, n * sizeof(double));
        dgesv_(&n, &one, factors, &n, pivots, x, &n, &info);
    }
    report("solve", solving, a, x, b, n, 1);

    while (again(&inverting)) {
        memcpy(factors, columns, n * n * sizeof(double));
        dgetrf_(&n, &n, factors, &n, pivots, &info);
        dgetri_(&n, factors, &n, pivots, x, &work_size, &info);
    }
    turn_over(x, factors, n);
    double *identity = calloc(n * n, sizeof(double));
    for (int i = 0; i < n; i++)
        identity[i * n + i] = 1;
    report("inverse", inverting, a, x, identity, n, n);
}
