// Giulietti's Schubfach method. Scaled by the right power of ten, the interval of numbers that
// round to a double holds at least one integer and at most one multiple of ten.
#include "shortest.h"

#include <stdbool.h>
#include <string.h>

const double vgm_powers_of_ten[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                    1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                    1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

enum { LAST_POWER_IN_128_BITS = 55, LIMBS = 16 };

static void multiply_by_five(uint64_t limbs[LIMBS]) {
    __uint128_t carry = 0;
    for (int32_t i = 0; i < LIMBS; i++, carry >>= 64) {
        carry += (__uint128_t)limbs[i] * 5;
        limbs[i] = (uint64_t)carry;
    }
}

static void divide_by_five(uint64_t limbs[LIMBS]) {
    __uint128_t rest = 0;
    for (int32_t i = LIMBS - 1; i >= 0; i--, rest %= 5) {
        rest = rest << 64 | limbs[i];
        limbs[i] = (uint64_t)(rest / 5);
    }
}

// The leading 128 bits of 10^power, rounded up. They are also those of 5^power.
static __uint128_t compute_leading_bits(int32_t power) {
    uint64_t limbs[LIMBS] = {0};
    limbs[power < 0 ? LIMBS - 1 : 2] = 1;
    for (int32_t i = 0; i < power; i++)
        multiply_by_five(limbs);
    for (int32_t i = 0; i > power; i--)
        divide_by_five(limbs);

    int32_t top = LIMBS - 1;
    while (limbs[top] == 0)
        top--;
    int32_t shift = __builtin_clzll(limbs[top]);
    __uint128_t bits = ((__uint128_t)limbs[top] << 64 | limbs[top - 1]) << shift;
    bits |= (__uint128_t)limbs[top - 2] << shift >> 64;
    return bits + (power < 0 || power > LAST_POWER_IN_128_BITS);
}

__uint128_t vgm_leading_bits(int32_t power) {
    static _Thread_local __uint128_t known[VGM_HIGHEST_POWER - VGM_LOWEST_POWER + 1];
    __uint128_t *bits = &known[power - VGM_LOWEST_POWER];
    if (*bits == 0)
        *bits = compute_leading_bits(power);
    return *bits;
}

// factor * value / 2^128, made odd if it is no integer, so that comparisons stay exact.
static uint64_t scale(__uint128_t factor, uint64_t value) {
    __uint128_t product = (factor >> 64) * value + ((__uint128_t)(uint64_t)factor * value >> 64);
    return (uint64_t)(product >> 64) | ((uint64_t)product > 1);
}

// The best integer for `middle` between the bounds. All three count quarters.
static uint64_t choose_digits(uint64_t lower, uint64_t middle, uint64_t upper) {
    for (uint64_t step = 10; step > 0; step /= 10) {
        uint64_t below = middle / 4 / step * step, above = below + step;
        bool below_fits = lower <= 4 * below, above_fits = 4 * above <= upper;
        if (below_fits != above_fits)
            return below_fits ? below : above;
    }
    uint64_t below = middle / 4, quarters = middle % 4;
    return below + (quarters > 2 || (quarters == 2 && below % 2 == 1));
}

VgmDecimal vgm_shortest_decimal(double value) {
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    uint64_t hidden_bit = UINT64_C(1) << 52, fraction = bits % hidden_bit;
    int32_t biased = (int32_t)(bits >> 52);
    uint64_t mantissa = biased > 0 ? hidden_bit | fraction : fraction;
    int32_t binary = (biased > 0 ? biased : 1) - 1075;
    // At a power of two, the next double down is half as far away as the next one up.
    bool lopsided = fraction == 0 && biased > 1;

    // In fixed point, the constants are log10(2), log10(4/3) and log2(10).
    int32_t exponent = (binary * 1262611 - (lopsided ? 524031 : 0)) >> 22;
    int32_t shift = binary + ((-exponent * 1741647) >> 19) + 1;
    __uint128_t factor = vgm_leading_bits(-exponent);

    // Ties read back as the even neighbour, so an odd mantissa does not own its bounds.
    uint64_t lower = scale(factor, (4 * mantissa - 2 + lopsided) << shift) + mantissa % 2;
    uint64_t upper = scale(factor, (4 * mantissa + 2) << shift) - mantissa % 2;
    uint64_t middle = scale(factor, 4 * mantissa << shift);
    return (VgmDecimal){choose_digits(lower, middle, upper), exponent};
}
