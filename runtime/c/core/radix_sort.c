// Keys are dealt into buckets by the leading bits in which they differ, and crowded buckets are
// dealt again. One pass of insertion then orders the few keys within each bucket.
#include "radix_sort.h"

#include "memory.h"

#include <stdlib.h>
#include <string.h>

enum { FEW = 24, WIDEST_DIGIT = 12, DIGIT_BEYOND_CACHE = 10, FITS_IN_CACHE = 1 << 15 };

typedef struct {
    uint64_t least;
    int32_t shift;
    int64_t bucket_count;
} Digit;

static int32_t bit_length(uint64_t value) {
    return value == 0 ? 0 : 64 - __builtin_clzll(value);
}

static Digit choose_digit(const uint64_t *keys, int64_t count) {
    uint64_t least = UINT64_MAX, greatest = 0;
    for (int64_t i = 0; i < count; i++) {
        least = keys[i] < least ? keys[i] : least;
        greatest = keys[i] > greatest ? keys[i] : greatest;
    }
    int32_t widest = count > FITS_IN_CACHE ? DIGIT_BEYOND_CACHE : WIDEST_DIGIT;
    int32_t width = bit_length((uint64_t)count) < widest ? bit_length((uint64_t)count) : widest;
    int32_t span = bit_length(greatest - least), shift = span > width ? span - width : 0;
    return (Digit){least, shift, (int64_t)((greatest - least) >> shift) + 1};
}

// Leaves in `ends` where each bucket of `to` ends.
static void deal(uint64_t *to, const uint64_t *from, int64_t count, Digit digit, int64_t *ends) {
    memset(ends, 0, (size_t)digit.bucket_count * sizeof *ends);
    for (int64_t i = 0; i < count; i++)
        ends[(from[i] - digit.least) >> digit.shift]++;
    for (int64_t bucket = 0, start = 0; bucket < digit.bucket_count; bucket++) {
        int64_t size = ends[bucket];
        ends[bucket] = start;
        start += size;
    }
    for (int64_t i = 0; i < count; i++)
        to[ends[(from[i] - digit.least) >> digit.shift]++] = from[i];
}

// `to` may be `from`.
static void insert_all(uint64_t *to, const uint64_t *from, int64_t count) {
    for (int64_t i = 0; i < count; i++) {
        uint64_t key = from[i];
        int64_t place = i;
        for (; place > 0 && to[place - 1] > key; place--)
            to[place] = to[place - 1];
        to[place] = key;
    }
}

static void sort_with_spare(uint64_t *keys, uint64_t *spare, int64_t count) {
    Digit digit = choose_digit(keys, count);
    if (digit.bucket_count == 1)
        return;
    int64_t ends[digit.bucket_count];
    deal(spare, keys, count, digit, ends);
    // All buckets borrow the start of `keys`, which so stays in the cache.
    for (int64_t bucket = 0, start = 0; bucket < digit.bucket_count; start = ends[bucket++])
        if (ends[bucket] - start > FEW && digit.shift > 0)
            sort_with_spare(spare + start, keys, ends[bucket] - start);
    insert_all(keys, spare, count);
}

static bool is_sorted(const uint64_t *keys, int64_t count) {
    for (int64_t i = 1; i < count; i++)
        if (keys[i - 1] > keys[i])
            return false;
    return true;
}

void vgm_radix_sort(uint64_t *keys, int64_t count, VgmSite site) {
    if (count <= FEW) {
        insert_all(keys, keys, count);
    } else if (!is_sorted(keys, count)) {
        uint64_t *spare = vgm_allocate(count, sizeof *spare, site);
        sort_with_spare(keys, spare, count);
        free(spare);
    }
}
