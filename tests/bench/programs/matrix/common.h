// The peers' side of common.vgm.
#include "../bench.h"

#include <math.h>
#include <stdbool.h>
#include <sys/mman.h>

// Aligned, and in huge pages where VGM's matrices are.
static inline double *allocate(int64_t count) {
    size_t bytes = (count * sizeof(double) + 4095) / 4096 * 4096;
    void *block = aligned_alloc(4096, bytes);
#ifdef MADV_HUGEPAGE
    if (bytes >= 4 << 20)
        madvise(block, bytes, MADV_HUGEPAGE);
#endif
    return (double *)block;
}

static inline double *sample(int64_t rows, int64_t cols, int64_t state) {
    double *m = allocate(rows * cols);
    for (int64_t i = 0; i < rows * cols; i++) {
        state = next_state(state);
        m[i] = (double)((state >> 40) & 0xffffff) / 16777216;
    }
    return m;
}

static inline double checksum(const double *m, int64_t rows, int64_t cols) {
    double sum = 0;
    for (int64_t i = 0; i < rows; i++)
        for (int64_t j = 0; j < cols; j++)
            sum += m[i * cols + j] * (double)(1 + (3 * i + 7 * j) % 11);
    return sum;
}

typedef struct {
    int64_t turns;
    double spent, started, best;
} Stopwatch;

static inline bool again(Stopwatch *watch) {
    double seconds = now() - watch->started;
    if (watch->turns > 0) {
        watch->spent += seconds;
        watch->best = watch->turns == 1 ? seconds : fmin(seconds, watch->best);
    }
    watch->turns++;
    watch->started = now();
    return watch->turns <= 2 || watch->spent < 0.15;
}
