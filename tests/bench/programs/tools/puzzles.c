// The twin of puzzles.vgm.
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    int64_t weight, value;
} Item;

static int64_t state = 12345;

static int64_t max(int64_t a, int64_t b) {
    return a > b ? a : b;
}

static int64_t draw(int64_t bound) {
    state = (int64_t)(((uint64_t)state * 48271 + 11) & 2147483647);
    return state % bound;
}

static int64_t *random_ints(int64_t count, int64_t bound) {
    int64_t *values = malloc(count * sizeof *values);
    for (int64_t i = 0; i < count; i++)
        values[i] = draw(bound);
    return values;
}

static long long gcd(int64_t a, int64_t b) {
    while (b != 0) {
        int64_t rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

static long long count_primes(int64_t limit) {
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

static long long longest_collatz(int64_t limit) {
    int64_t best = 0;
    for (int64_t first = 1; first < limit; first++) {
        int64_t steps = 0;
        for (int64_t n = first; n != 1; steps++) {
            if (n % 2 == 0)
                n /= 2;
            else
                n = 3 * n + 1;
        }
        best = max(best, steps);
    }
    return best;
}

static void quicksort(int64_t *values, int64_t low, int64_t high) {
    if (low >= high)
        return;
    int64_t pivot = values[high], split = low;
    for (int64_t i = low; i <= high; i++) {
        if (values[i] <= pivot) {
            int64_t held = values[i];
            values[i] = values[split];
            values[split++] = held;
        }
    }
    quicksort(values, low, split - 2);
    quicksort(values, split, high);
}

static long long lower_bound(const int64_t *sorted, int64_t count, int64_t wanted) {
    int64_t low = 0, high = count;
    while (low < high) {
        int64_t middle = (low + high) / 2;
        if (sorted[middle] < wanted)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static long long knapsack(const Item *items, int64_t count, int64_t capacity) {
    int64_t *best = calloc(capacity + 1, sizeof *best);
    for (int64_t i = 0; i < count; i++)
        for (int64_t room = capacity; room >= items[i].weight; room--)
            best[room] = max(best[room], best[room - items[i].weight] + items[i].value);
    int64_t result = best[capacity];
    free(best);
    return result;
}

static char *random_text(int64_t length) {
    char *text = malloc(length);
    for (int64_t i = 0; i < length; i++)
        text[i] = "abcdef"[draw(6)];
    return text;
}

static long long common_subsequence(const char *a, int64_t m, const char *b, int64_t n) {
    int64_t *row = calloc(n + 1, sizeof *row);
    for (int64_t i = 0; i < m; i++) {
        int64_t diagonal = 0;
        for (int64_t j = 0; j < n; j++) {
            int64_t above = row[j + 1];
            if (a[i] == b[j])
                row[j + 1] = diagonal + 1;
            else
                row[j + 1] = max(above, row[j]);
            diagonal = above;
        }
    }
    int64_t result = row[n];
    free(row);
    return result;
}

static long long queens(int64_t size, int64_t columns, int64_t rising, int64_t falling) {
    if (columns == (INT64_C(1) << size) - 1)
        return 1;
    int64_t count = 0;
    for (int64_t i = 0; i < size; i++) {
        int64_t bit = INT64_C(1) << i;
        if (((columns | rising | falling) & bit) == 0)
            count += queens(size, columns | bit, (rising | bit) << 1, (falling | bit) >> 1);
    }
    return count;
}

static double widest_detour(int64_t n) {
    double *d = calloc(n * n, sizeof *d);
    for (int64_t i = 0; i < n; i++)
        for (int64_t j = 0; j < n; j++)
            d[i * n + j] = 1 + draw(100);
    double widest = 0;
    for (int64_t k = 0; k < n; k++) {
        for (int64_t i = 0; i < n; i++) {
            for (int64_t j = 0; j < n; j++) {
                double saved = d[i * n + j] - d[i * n + k] - d[k * n + j];
                if (saved > 0) {
                    d[i * n + j] -= saved;
                    widest = fmax(widest, saved);
                }
            }
        }
    }
    free(d);
    return widest;
}

static double deviation(const int64_t *values, int64_t count) {
    double total = 0, squares = 0;
    for (int64_t i = 0; i < count; i++) {
        total += values[i];
        squares += values[i] * values[i];
    }
    double mean = total / count;
    return sqrt(squares / count - mean * mean);
}

int main(void) {
    int64_t size = 100 + draw(100);
    printf("gcd %lld\n", gcd(size, 360));
    printf("primes %lld\n", count_primes(size * size));
    printf("collatz %lld\n", longest_collatz(size));

    int64_t *values = random_ints(size, 1000);
    quicksort(values, 0, size - 1);
    printf("below 500 %lld\n", lower_bound(values, size, 500));
    printf("deviation %g\n", deviation(values, size));

    Item *items = malloc(size * sizeof *items);
    for (int64_t i = 0; i < size; i++) {
        items[i].weight = 1 + draw(50);
        items[i].value = draw(90);
    }
    printf("knapsack %lld\n", knapsack(items, size, size));

    char *a = random_text(size), *b = random_text(size);
    printf("subsequence %lld\n", common_subsequence(a, size, b, size));
    printf("queens %lld\n", queens(size / 20, 0, 0, 0));
    printf("detour %g\n", widest_detour(size));
    free(values);
    free(items);
    free(a);
    free(b);
}
