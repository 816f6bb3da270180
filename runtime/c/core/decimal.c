#include "decimal.h"

#include "shortest.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PRINTED_DIGITS = 6, LONGEST_PLAIN_NUMBER = 16, SMALLEST_PLAIN_EXPONENT = -4 };

static int32_t count_digits(uint64_t value) {
    int32_t count = 1;
    for (; value >= 10000; value /= 10000)
        count += 4;
    return count + (value >= 10) + (value >= 100) + (value >= 1000);
}

// Writes the last `count` digits, with leading zeros if there are fewer.
static char *put_digits(char *out, uint64_t value, int32_t count) {
    int32_t left = count;
    for (; left >= 2; left -= 2, value /= 100) {
        uint32_t pair = (uint32_t)(value % 100);
        out[left - 2] = (char)('0' + pair / 10);
        out[left - 1] = (char)('0' + pair % 10);
    }
    if (left == 1)
        out[0] = (char)('0' + value % 10);
    return out + count;
}

char *vgm_put_int(char *out, int64_t value) {
    if (value < 0)
        *out++ = '-';
    uint64_t magnitude = value < 0 ? -(uint64_t)value : (uint64_t)value;
    return put_digits(out, magnitude, count_digits(magnitude));
}

// Writes `count` digits, with a point after the first `whole` unless that is all of them.
static char *put_with_point(char *out, uint64_t digits, int32_t count, int32_t whole) {
    if (whole == count)
        return put_digits(out, digits, count);
    char *end = put_digits(out + 1, digits, count);
    for (int32_t i = 0; i < whole; i++)
        out[i] = out[i + 1];
    out[whole] = '.';
    return end;
}

// The layout of %g: numbers with more than `longest_plain` whole digits get an exponent.
static char *put_decimal(char *out, VgmDecimal number, int32_t longest_plain) {
    for (; number.digits % 10 == 0; number.digits /= 10)
        number.exponent++;
    int32_t count = count_digits(number.digits);
    int32_t leading = number.exponent + count - 1;

    if (leading < SMALLEST_PLAIN_EXPONENT || leading >= longest_plain) {
        out = put_with_point(out, number.digits, count, 1);
        *out++ = 'e';
        *out++ = leading < 0 ? '-' : '+';
        return put_digits(out, (uint64_t)abs(leading), abs(leading) < 100 ? 2 : 3);
    }
    if (leading < 0)
        return put_with_point(out, number.digits, count - leading, 1);
    if (number.exponent < 0)
        return put_with_point(out, number.digits, count, leading + 1);
    return put_digits(put_digits(out, number.digits, count), 0, number.exponent);
}

static double shift_point(double value, int32_t places) {
    return places >= 0 ? value * vgm_powers_of_ten[places] : value / vgm_powers_of_ten[-places];
}

// Rounds exactly as printf does. False if that takes a power of ten that is no double.
static bool round_for_printing(double value, VgmDecimal *rounded) {
    // 1233 / 4096 is just below log10(2), so this leaves six or seven digits before the point.
    int32_t places = PRINTED_DIGITS - 1 - ((ilogb(value) * 1233) >> 12);
    if (abs(places) >= VGM_LARGEST_EXACT_POWER)
        return false;
    double scaled = shift_point(value, places);
    if (scaled >= vgm_powers_of_ten[PRINTED_DIGITS])
        scaled = shift_point(value, --places);

    uint64_t digits = (uint64_t)(int64_t)scaled;
    double excess = scaled - (double)digits - 0.5;
    // Only a seeming tie can be due to the rounding of `scaled`, whose error fma gives exactly.
    if (excess == 0)
        excess = places >= 0 ? fma(value, vgm_powers_of_ten[places], -scaled)
                             : fma(-scaled, vgm_powers_of_ten[-places], value);
    *rounded = (VgmDecimal){digits + (excess > 0 || (excess == 0 && digits % 2 == 1)), -places};
    return true;
}

static bool has_no_digits(double value) {
    return value == 0 || !isfinite(value);
}

static char *put_sign(char *out, double value) {
    *out = '-';
    return out + (signbit(value) && !isnan(value));
}

static char *put_name(char *out, double value) {
    const char *name = value == 0 ? "0" : isnan(value) ? "nan" : "inf";
    return (char *)memcpy(out, name, strlen(name)) + strlen(name);
}

char *vgm_put_float(char *out, double value) {
    out = put_sign(out, value);
    if (has_no_digits(value))
        return put_name(out, value);
    VgmDecimal rounded;
    if (round_for_printing(fabs(value), &rounded))
        return put_decimal(out, rounded, PRINTED_DIGITS);
    return out + snprintf(out, VGM_NUMBER_ROOM - 1, "%g", fabs(value));
}

char *vgm_put_shortest(char *out, double value) {
    out = put_sign(out, value);
    if (has_no_digits(value))
        return put_name(out, value);
    return put_decimal(out, vgm_shortest_decimal(fabs(value)), LONGEST_PLAIN_NUMBER);
}
