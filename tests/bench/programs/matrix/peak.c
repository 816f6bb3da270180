// Prints how long a product would take if every thread did nothing but multiply-adds in registers.
#include "common.h"

#include <pthread.h>

#if defined(__AVX512F__)
enum { LANES = 8, CHAINS = 12 };
#elif defined(__AVX__)
enum { LANES = 4, CHAINS = 12 };
#else
enum { LANES = 2, CHAINS = 24 };
#endif
enum { TURNS = 4000000, MAX_THREADS = 64 };

typedef double Vector __attribute__((vector_size(LANES * sizeof(double))));

__attribute__((min_vector_width(512))) static void *multiply_and_add(void *unused) {
    volatile double half = 0.5, sink;
    Vector factor = (Vector){0} + half, sums[CHAINS];
    for (int i = 0; i < CHAINS; i++)
        sums[i] = factor * half * (double)i;
    for (int turn = 0; turn < TURNS; turn++)
#pragma clang loop unroll(full)
        for (int i = 0; i < CHAINS; i++)
            sums[i] = sums[i] * factor + factor;
    for (int i = 0; i < CHAINS * LANES; i++)
        sink = sums[i / LANES][i % LANES];
    return unused;
}

int main(int argc, char **argv) {
    int threads = atoi(getenv("VGM_THREADS"));
    pthread_t others[MAX_THREADS];
    Stopwatch watch = {0};
    while (again(&watch)) {
        for (int i = 1; i < threads; i++)
            pthread_create(&others[i], NULL, multiply_and_add, NULL);
        multiply_and_add(NULL);
        for (int i = 1; i < threads; i++)
            pthread_join(others[i], NULL);
    }
    double per_second = (double)threads * TURNS * CHAINS * LANES / watch.best;
    printf("product %g\n", atof(argv[1]) * atof(argv[2]) * atof(argv[3]) / per_second);
}
