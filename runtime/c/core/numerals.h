// Text as numbers.
#ifndef VGM_CORE_NUMERALS_H
#define VGM_CORE_NUMERALS_H

#include "../abi/values.h"

typedef enum { VGM_NUMERAL_OK, VGM_NUMERAL_MALFORMED, VGM_NUMERAL_TOO_LARGE } VgmNumeralStatus;

// The whole text must be the number. `value` changes only on success.
VgmNumeralStatus vgm_numeral_to_int(VgmString text, int64_t *value);
VgmNumeralStatus vgm_numeral_to_float(VgmString text, double *value, VgmSite site);

#endif
