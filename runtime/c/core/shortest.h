// The shortest decimal that identifies a double.
#ifndef VGM_CORE_SHORTEST_H
#define VGM_CORE_SHORTEST_H

#include <stdint.h>

// digits * 10^exponent
typedef struct {
    uint64_t digits;
    int32_t exponent;
} VgmDecimal;

// `value` is positive and finite. The digits may end in zeros.
VgmDecimal vgm_shortest_decimal(double value);

// The powers of ten that a double holds exactly.
enum { VGM_LARGEST_EXACT_POWER = 22 };
extern const double vgm_powers_of_ten[VGM_LARGEST_EXACT_POWER + 1];

// The leading 128 bits of 10^power, rounded up, for a power in this range.
enum { VGM_LOWEST_POWER = -342, VGM_HIGHEST_POWER = 324 };
__uint128_t vgm_leading_bits(int32_t power);

#endif
