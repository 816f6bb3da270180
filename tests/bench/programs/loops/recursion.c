#include "../bench.h"

static int64_t fibonacci(int64_t n) {
    if (n < 2)
        return n;
    return fibonacci(n - 1) + fibonacci(n - 2);
}

int main(int argc, char **argv) {
    double start = now();
    // Being volatile, the result is computed before the clock is read again.
    volatile long long number = fibonacci(atoll(argv[1]));
    printf("recursion %g %lld\n", now() - start, number);
}
