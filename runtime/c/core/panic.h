// Run-time errors.
#ifndef VGM_CORE_PANIC_H
#define VGM_CORE_PANIC_H

#include "../abi/values.h"

// Flushes the output, reports "SITE: runtime error: MESSAGE" and exits with status 70.
_Noreturn void vgm_panic(VgmSite site, const char *format, ...)
    __attribute__((cold, format(printf, 2, 3)));

#endif
