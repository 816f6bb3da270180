#include "small.h"

#include <cblas.h>

int main(void) {
    for (int n = 2; n <= 8; n++) {
        double *x[] = {sample(n, n, 1), allocate(n * n)}, *p = markov(n);
        Stopwatch watch = {0};
        while (again(&watch))
            for (int step = 0; step < STEPS; step++)
                cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasNoTrans, n, n, n, 1, x[step % 2], n,
                            p, n, 0, x[1 - step % 2], n);
        report("any", watch, x[0], n);
    }
}
