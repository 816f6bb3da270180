// The peers' side of small.vgm.
#include "common.h"

enum { STEPS = 10000 };

static inline double *markov(int n) {
    double *m = sample(n, n, 2);
    for (int i = 0; i < n; i++) {
        double sum = 0;
        for (int j = 0; j < n; j++)
            sum += m[i * n + j];
        for (int j = 0; j < n; j++)
            m[i * n + j] /= sum;
    }
    return m;
}

static inline void report(const char *kind, Stopwatch watch, const double *x, int n) {
    printf("%s%d %g %.17g\n", kind, n, watch.best / (double)STEPS, checksum(x, n, n));
}
