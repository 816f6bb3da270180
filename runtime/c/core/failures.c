// The messages for errors that generated code detects.
#include "../abi/process.h"

#include "panic.h"

#include <inttypes.h>

void vgm_fail_index(const char *what, int64_t index, int64_t length, VgmSite site) {
    vgm_panic(site, "index %" PRId64 " is out of range for %s %s of length %" PRId64, index,
              what[0] == 'a' ? "an" : "a", what, length);
}

void vgm_fail_cell(int64_t row, int64_t col, int64_t rows, int64_t cols, VgmSite site) {
    vgm_panic(site,
              "index (%" PRId64 ", %" PRId64 ") is out of range for a %" PRId64 "x%" PRId64
              " matrix",
              row, col, rows, cols);
}

void vgm_fail_division(int64_t dividend, VgmSite site) {
    vgm_panic(site, "division by zero (the dividend is %" PRId64 ")", dividend);
}

void vgm_fail_empty_pop(VgmSite site) {
    vgm_panic(site, "cannot pop from an empty vect");
}

void vgm_fail_no_return(const char *function, VgmSite site) {
    vgm_panic(site, "function '%s' ended without returning a value", function);
}

void vgm_fail_stack(VgmSite site) {
    vgm_panic(site, "stack overflow: the recursion is too deep, or never ends");
}

void vgm_fail_assert(const VgmString *text, bool text_alone, VgmSite site) {
    if (!text || text->length == 0)
        vgm_panic(site, "assertion failed");
    vgm_panic(site, "%s%.*s", text_alone ? "" : "assertion failed: ",
              text->length < INT32_MAX ? (int)text->length : INT32_MAX, text->data);
}
