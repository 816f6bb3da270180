// Arrays: vects whose lengths, in every dimension, are fixed when they are made.
#include "../abi/containers.h"

#include "memory.h"
#include "panic.h"
#include "value.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

// Rows are allocated one by one, so an array that is too large is refused as a whole, beforehand.
static void check_sizes(const int64_t *sizes, const VgmType *type, VgmSite site) {
    for (int64_t rows = 1; type->kind == VGM_ARRAY; type = type->element, sizes++) {
        if (*sizes < 0)
            vgm_panic(site, "an array cannot have the negative size %" PRId64, *sizes);
        int64_t count;
        if (__builtin_mul_overflow(rows, *sizes, &count))
            vgm_panic(site, "an array of %" PRId64 "x%" PRId64 " elements is too large", rows,
                      *sizes);
        if (rows > 1)
            vgm_expect_allocations(count, type->element->size, site);
        rows = count;
    }
}

static void build(VgmVect *out, const int64_t *sizes, const VgmType *type, VgmSite site) {
    *out = (VgmVect){0};
    vgm_vect_resize(out, *sizes, type, site);
    if (type->element->kind == VGM_ARRAY)
        for (int64_t i = 0; i < out->length; i++)
            build(vgm_element(out, i, type), sizes + 1, type->element, site);
}

void vgm_array_new(VgmVect *out, const int64_t *sizes, const VgmType *type, VgmSite site) {
    check_sizes(sizes, type, site);
    build(out, sizes, type, site);
}

static void assign_rows(VgmVect *array, VgmVect *taken, const VgmType *type, VgmSite site) {
    for (int64_t i = 0; i < array->length; i++) {
        VgmVect row = i < taken->length ? ((VgmVect *)taken->data)[i] : (VgmVect){0};
        vgm_array_assign(vgm_element(array, i, type), &row, type->element, site);
    }
}

static void assign_elements(VgmVect *array, VgmVect *taken, const VgmType *type, VgmSite site) {
    const VgmType *element = type->element;
    vgm_values_drop(array->data, array->length, element);
    if (taken->length > 0)
        memcpy(array->data, taken->data, (size_t)(taken->length * element->size));
    int64_t missing = array->length - taken->length;
    if (missing > 0) {
        void *rest = vgm_element(array, taken->length, type);
        vgm_values_init(memset(rest, 0, (size_t)(missing * element->size)), missing, element, site);
    }
}

void vgm_array_assign(VgmVect *array, VgmVect *taken, const VgmType *type, VgmSite site) {
    if (taken->length > array->length)
        vgm_panic(site, "cannot assign %" PRId64 " elements to an array of length %" PRId64,
                  taken->length, array->length);
    if (type->element->kind == VGM_ARRAY)
        assign_rows(array, taken, type, site);
    else
        assign_elements(array, taken, type, site);
    free(taken->data);
}
