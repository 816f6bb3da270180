#include "kernel.h"

#include "../core/panic.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_KERNEL_SETS = 3 };

// Lists the sets that this CPU runs, best first.
static int32_t list_usable(const VgmKernels *usable[MAX_KERNEL_SETS]) {
    int32_t count = 0;
#if defined(__x86_64__)
    if (__builtin_cpu_supports("avx512f"))
        usable[count++] = &vgm_kernels_avx512;
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
        usable[count++] = &vgm_kernels_avx2;
#elif defined(__aarch64__)
    usable[count++] = &vgm_kernels_neon;
#endif
    usable[count++] = &vgm_kernels_portable;
    return count;
}

const VgmKernels *vgm_choose_kernels(void) {
    const VgmKernels *usable[MAX_KERNEL_SETS];
    int32_t count = list_usable(usable);
    const char *wanted = getenv("VGM_KERNEL");
    if (!wanted || !*wanted)
        return usable[0];

    char names[64];
    int32_t length = 0;
    for (int32_t i = 0; i < count; i++) {
        if (strcmp(usable[i]->name, wanted) == 0)
            return usable[i];
        length +=
            snprintf(names + length, sizeof names - length, "%s%s", i ? ", " : "", usable[i]->name);
    }
    vgm_panic("VGM_KERNEL", "this CPU has no kernel \"%s\"; it has %s", wanted, names);
}
