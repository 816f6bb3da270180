// Numbers as print shows them.
#ifndef VGM_CORE_PRINT_H
#define VGM_CORE_PRINT_H

#include "decimal.h"
#include "output.h"

static inline void vgm_output_int(VgmOutput *output, int64_t value) {
    output->cursor = vgm_put_int(vgm_output_reserve(output, VGM_NUMBER_ROOM), value);
}

static inline void vgm_output_float(VgmOutput *output, double value) {
    output->cursor = vgm_put_float(vgm_output_reserve(output, VGM_NUMBER_ROOM), value);
}

#endif
