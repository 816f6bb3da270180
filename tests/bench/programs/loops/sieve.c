#include "../bench.h"

#include <stdbool.h>

static int64_t count_primes(int64_t limit) {
    bool *composite = calloc(limit + 1, sizeof *composite);
    int64_t count = 0;
    for (int64_t i = 2; i <= limit; i++) {
        if (!composite[i]) {
            count++;
            for (int64_t j = i * i; j <= limit; j += i)
                composite[j] = true;
        }
    }
    free(composite);
    return count;
}

int main(int argc, char **argv) {
    double start = now();
    long long count = count_primes(atoll(argv[1]));
    printf("sieve %g %lld\n", now() - start, count);
}
