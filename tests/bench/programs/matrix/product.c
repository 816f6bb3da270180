#include "common.h"

#include <cblas.h>

static void multiply(double *c, const double *a, const double *b, int rows, int depth, int cols) {
    if (cols == 1)
        cblas_dgemv(CblasRowMajor, CblasNoTrans, rows, depth, 1, a, depth, b, 1, 0, c, 1);
    else if (rows == 1)
        cblas_dgemv(CblasRowMajor, CblasTrans, depth, cols, 1, b, cols, a, 1, 0, c, 1);
    else
        cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasNoTrans, rows, cols, depth, 1, a, depth, b,
                    cols, 0, c, cols);
}

int main(int argc, char **argv) {
    int rows = atoi(argv[1]), depth = atoi(argv[2]), cols = atoi(argv[3]);
    double *a = sample(rows, depth, 1), *b = sample(depth, cols, 2), *c = allocate(rows * cols);
    int64_t repeats = 1 + 1000000 / ((int64_t)rows * depth * cols + 100);
    Stopwatch watch = {0};
    while (again(&watch))
        for (int64_t i = 0; i < repeats; i++)
            multiply(c, a, b, rows, depth, cols);
    printf("product %g %.17g\n", watch.best / repeats, checksum(c, rows, cols));
}
