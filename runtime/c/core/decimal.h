// Numbers as decimal text.
#ifndef VGM_CORE_DECIMAL_H
#define VGM_CORE_DECIMAL_H

#include <stdbool.h>
#include <stdint.h>

// Each of the vgm_put functions needs this much room at `out`, and returns the end of its text.
enum { VGM_NUMBER_ROOM = 40 };

char *vgm_put_int(char *out, int64_t value);
// As printf's %g, except that every NaN is "nan".
char *vgm_put_float(char *out, double value);
// The fewest digits that read back as the same value.
char *vgm_put_shortest(char *out, double value);

#endif
