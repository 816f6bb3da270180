// Substring search in linear time and constant space.
#ifndef VGM_CORE_SEARCH_H
#define VGM_CORE_SEARCH_H

#include "../abi/values.h"

typedef struct {
    const char *bytes;
    int64_t length;
    int64_t split;   // the right half, from here on, is compared first
    int64_t shift;   // how far to move on when only the left half differs
    int64_t overlap; // how many leading bytes are then known to match
} VgmPattern;

// `part` is not empty, and outlives the pattern.
VgmPattern vgm_pattern(const VgmString *part);
// Where the first match at or after `from` starts, or -1.
int64_t vgm_pattern_find(const VgmPattern *pattern, const VgmString *text, int64_t from);

#endif
