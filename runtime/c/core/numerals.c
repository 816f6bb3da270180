#include "posix.h"

#include "numerals.h"

#include "memory.h"
#include "shortest.h"
#include "string_parts.h"

#include <math.h>
#include <stdlib.h>
#include <strings.h>

// Consumes the next byte if it is this one.
static bool accept(VgmString *rest, char byte) {
    if (rest->length == 0 || rest->data[0] != byte)
        return false;
    *rest = vgm_view(rest, 1, rest->length);
    return true;
}

static bool accept_sign_is_minus(VgmString *rest) {
    return !accept(rest, '+') && accept(rest, '-');
}

// Appends a run of digits to `number`, which sticks at UINT64_MAX, and returns how many there were.
static int64_t accept_digits(VgmString *rest, uint64_t *number) {
    int64_t count = 0;
    for (; count < rest->length && vgm_is_digit(rest->data[count]); count++) {
        uint64_t digit = (uint64_t)(rest->data[count] - '0');
        *number = *number < UINT64_MAX / 10 ? *number * 10 + digit : UINT64_MAX;
    }
    *rest = vgm_view(rest, count, rest->length);
    return count;
}

VgmNumeralStatus vgm_numeral_to_int(VgmString text, int64_t *value) {
    bool negative = accept_sign_is_minus(&text);
    uint64_t magnitude = 0;
    if (accept_digits(&text, &magnitude) == 0 || text.length > 0)
        return VGM_NUMERAL_MALFORMED;
    if (magnitude > (uint64_t)INT64_MAX + negative)
        return VGM_NUMERAL_TOO_LARGE;
    *value = (int64_t)(negative ? -magnitude : magnitude);
    return VGM_NUMERAL_OK;
}

static bool spells(VgmString text, const char *word) {
    return text.length == (int64_t)strlen(word) && strncasecmp(text.data, word, strlen(word)) == 0;
}

static double convert_slowly(VgmString text, VgmSite site) {
    char *terminated = vgm_allocate_zeroed(text.length + 1, 1, site);
    double value = strtod(memcpy(terminated, text.data, (size_t)text.length), NULL);
    free(terminated);
    return value;
}

// digits ["." digits] [("e" | "E") [sign] digits], where one of the first two may be empty.
static VgmNumeralStatus convert_magnitude(VgmString text, double *value, VgmSite site) {
    VgmString rest = text;
    uint64_t digits = 0, exponent = 0;
    int64_t whole_count = accept_digits(&rest, &digits);
    int64_t fraction_count = accept(&rest, '.') ? accept_digits(&rest, &digits) : 0;
    bool has_exponent = accept(&rest, 'e') || accept(&rest, 'E');
    bool shrinks = has_exponent && accept_sign_is_minus(&rest);
    if (whole_count + fraction_count == 0 ||
        (has_exponent && accept_digits(&rest, &exponent) == 0) || rest.length > 0)
        return VGM_NUMERAL_MALFORMED;

    // With two exact operands, one operation rounds correctly.
    int64_t power = (int64_t)(exponent < INT32_MAX ? exponent : INT32_MAX);
    power = (shrinks ? -power : power) - fraction_count;
    if (digits > UINT64_C(1) << 53 || llabs(power) > VGM_LARGEST_EXACT_POWER)
        *value = convert_slowly(text, site);
    else if (power < 0)
        *value = (double)digits / vgm_powers_of_ten[-power];
    else
        *value = (double)digits * vgm_powers_of_ten[power];
    return isinf(*value) ? VGM_NUMERAL_TOO_LARGE : VGM_NUMERAL_OK;
}

VgmNumeralStatus vgm_numeral_to_float(VgmString text, double *value, VgmSite site) {
    bool negative = accept_sign_is_minus(&text);
    double magnitude;
    VgmNumeralStatus status = convert_magnitude(text, &magnitude, site);
    if (status != VGM_NUMERAL_OK) {
        if (spells(text, "inf") || spells(text, "infinity"))
            magnitude = INFINITY;
        else if (spells(text, "nan"))
            magnitude = NAN;
        else
            return status;
    }
    *value = negative ? -magnitude : magnitude;
    return VGM_NUMERAL_OK;
}
