// Maps as whole values.
#ifndef VGM_CORE_MAP_H
#define VGM_CORE_MAP_H

#include "../abi/containers.h"

void vgm_map_copy(VgmMap *out, const VgmMap *map, const VgmType *type, VgmSite site);
void vgm_map_drop(VgmMap *taken, const VgmType *type);
bool vgm_map_equal(const VgmMap *a, const VgmMap *b, const VgmType *type);

// Starts as all zeros.
typedef struct {
    int64_t position;
    void *key;
    void *value;
} VgmMapCursor;

// Steps to the next entry in the order of insertion. False after the last.
bool vgm_map_next(const VgmMap *map, VgmMapCursor *cursor);

#endif
