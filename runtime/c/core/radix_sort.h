// Sorting of 64-bit keys without comparing them.
#ifndef VGM_CORE_RADIX_SORT_H
#define VGM_CORE_RADIX_SORT_H

#include "../abi/values.h"

void vgm_radix_sort(uint64_t *keys, int64_t count, VgmSite site);

#endif
