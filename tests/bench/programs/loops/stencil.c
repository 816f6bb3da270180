#include "../bench.h"

static void relax(double *to, const double *from, int64_t n) {
    for (int64_t i = 1; i < n - 1; i++) {
        for (int64_t j = 1; j < n - 1; j++) {
            double vertical = from[(i - 1) * n + j] + from[(i + 1) * n + j];
            double horizontal = from[i * n + j - 1] + from[i * n + j + 1];
            to[i * n + j] = 0.25 * (vertical + horizontal);
        }
    }
}

int main(int argc, char **argv) {
    int64_t n = atoll(argv[1]);
    double *a = calloc(n * n, sizeof *a), *b = calloc(n * n, sizeof *b);
    for (int64_t i = 0; i < n; i++) {
        for (int64_t j = 0; j < n; j++) {
            a[i * n + j] = 1 + i * j % 7;
            b[i * n + j] = 1;
        }
    }
    double start = now();
    for (int64_t step = 0; step < 400; step++) {
        relax(b, a, n);
        relax(a, b, n);
    }
    printf("stencil %g %.17g\n", now() - start, a[9 * n + n / 2]);
}
