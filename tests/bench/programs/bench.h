// What the peers in C and C++ share.
#ifndef BENCH_H
#define BENCH_H

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

// Monotonic seconds, as VGM's clock().
static inline double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

// Knuth's 64-bit generator, which is one line in VGM too: both sides can draw the same data.
static inline int64_t next_state(int64_t state) {
    return (int64_t)((uint64_t)state * 6364136223846793005u + 1442695040888963407u);
}

#endif
