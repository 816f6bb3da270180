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

#endif
