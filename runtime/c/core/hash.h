// Hashes of keys. They differ from run to run, which no program can see: maps keep their own order.
#ifndef VGM_CORE_HASH_H
#define VGM_CORE_HASH_H

#include "../abi/text.h"

#include <string.h>

// The system loads the program at a random address.
static inline uint64_t vgm_hash_seed(void) {
    return (uintptr_t)vgm_every_char * 0xd1342543de82ef95;
}

static inline uint64_t vgm_fold(uint64_t a, uint64_t b) {
    __uint128_t product = (__uint128_t)a * b;
    return (uint64_t)product ^ (uint64_t)(product >> 64);
}

static inline uint64_t vgm_hash_pair(uint64_t a, uint64_t b) {
    uint64_t seed = vgm_hash_seed();
    return vgm_fold(vgm_fold(a ^ seed, b ^ seed ^ 0xa0761d6478bd642f), 0x9e3779b97f4a7c15);
}

// Close ints get close hashes, so that counting through them stays in the cache.
static inline uint64_t vgm_hash_int(uint64_t value) {
    return vgm_hash_pair(value >> 10, 0) + value;
}

static inline uint64_t vgm_load_bytes(const char *bytes, size_t count) {
    uint64_t value = 0;
    memcpy(&value, bytes, count);
    return value;
}

static inline uint64_t vgm_hash_string(const VgmString *text) {
    const char *bytes = text->data;
    int64_t left = text->length;
    uint64_t state = (uint64_t)left * 0x9e3779b97f4a7c15;
    for (; left > 16; left -= 16, bytes += 16)
        state = vgm_hash_pair(vgm_load_bytes(bytes, 8), vgm_load_bytes(bytes + 8, 8) ^ state);
    // Overlapping loads cover any rest without a loop.
    uint64_t front = 0, back = 0;
    if (left >= 4) {
        int64_t step = left / 8 * 4;
        front = vgm_load_bytes(bytes, 4) << 32 | vgm_load_bytes(bytes + step, 4);
        back =
            vgm_load_bytes(bytes + left - 4, 4) << 32 | vgm_load_bytes(bytes + left - 4 - step, 4);
    } else if (left > 0) {
        front = vgm_load_bytes(bytes, 1) << 16 | vgm_load_bytes(bytes + left / 2, 1) << 8 |
                vgm_load_bytes(bytes + left - 1, 1);
    }
    return vgm_hash_pair(front, back ^ state);
}

#endif
