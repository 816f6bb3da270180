// Run-time errors.
#ifndef VGM_CORE_PANIC_H
#define VGM_CORE_PANIC_H

#include "../abi/values.h"

// Flushes the output, reports "SITE: runtime error: MESSAGE" and exits with status 70.
_Noreturn void vgm_panic(VgmSite site, const char *format, ...)
    __attribute__((cold, format(printf, 2, 3)));

// Exits in mid-program, where the values that are still alive are no leaks.
_Noreturn void vgm_abandon(int32_t status);

typedef struct {
    char text[1024];
} VgmQuoted;

// A user's text for a message: in double quotes, with escapes, and cut short if it is long.
// Use it as vgm_panic(site, "no file %s", vgm_quote(path->data, path->length).text).
VgmQuoted vgm_quote(const char *bytes, int64_t length);

#endif
