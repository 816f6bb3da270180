// Runs of values of any type.
#ifndef VGM_CORE_VALUE_H
#define VGM_CORE_VALUE_H

#include "../abi/values.h"

// Turns zeroed memory into new values.
void vgm_values_init(void *zeroed, int64_t count, const VgmType *type, VgmSite site);
void vgm_values_drop(void *taken, int64_t count, const VgmType *type);

// The address of a field or an element.
static inline void *vgm_offset(const void *base, int64_t bytes) {
    return (char *)base + bytes;
}

static inline void *vgm_element(const VgmVect *vect, int64_t index, const VgmType *type) {
    return vgm_offset(vect->data, index * type->element->size);
}

#endif
