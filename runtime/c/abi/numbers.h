// Arithmetic that is more than an instruction or a call to libm.
#ifndef VGM_ABI_NUMBERS_H
#define VGM_ABI_NUMBERS_H

#include "values.h"

int64_t vgm_int_power(int64_t base, int64_t exponent, VgmSite site);

// A program that never seeds draws the same numbers on every run.
void vgm_seed(int64_t seed);
double vgm_random(void);
int64_t vgm_random_int(int64_t bound, VgmSite site);

#endif
