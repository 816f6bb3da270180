#include "../bench.h"

static int64_t min(int64_t a, int64_t b) {
    return a < b ? a : b;
}

static int64_t edit_distance(const char *a, int64_t m, const char *b, int64_t n) {
    int64_t *row = calloc(n + 1, sizeof *row);
    for (int64_t j = 0; j <= n; j++)
        row[j] = j;
    for (int64_t i = 1; i <= m; i++) {
        int64_t diagonal = row[0];
        row[0] = i;
        for (int64_t j = 1; j <= n; j++) {
            int64_t changed = diagonal + (a[i - 1] != b[j - 1]);
            diagonal = row[j];
            row[j] = min(changed, min(row[j], row[j - 1]) + 1);
        }
    }
    int64_t distance = row[n];
    free(row);
    return distance;
}

static char *random_bases(int64_t length, int64_t state) {
    char *text = malloc(length);
    for (int64_t i = 0; i < length; i++) {
        state = next_state(state);
        text[i] = "ACGT"[(state >> 40) & 3];
    }
    return text;
}

int main(int argc, char **argv) {
    int64_t length = atoll(argv[1]);
    char *a = random_bases(length, 1), *b = random_bases(length, 2);
    double start = now();
    long long distance = edit_distance(a, length, b, length);
    printf("edit %g %lld\n", now() - start, distance);
}
