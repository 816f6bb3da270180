// Reading standard input, through one buffer for all who read it, and whole files.
#ifndef VGM_CORE_INPUT_H
#define VGM_CORE_INPUT_H

#include "../abi/values.h"

// So many zero bytes follow the content of a whole file, so that a parser may look ahead.
enum { VGM_INPUT_PADDING = 64 };

// The whole file at `path`, which may be a pipe, or for "-" all that is left of standard input.
// The result always owns its bytes: free(out->data).
void vgm_input_read_all(VgmString *out, const VgmString *path, VgmSite site);

// The bytes of standard input that have arrived but are not consumed yet.
typedef struct {
    const char *cursor;
    const char *limit;
} VgmInput;

VgmInput *vgm_input_stream(void);
// Waits for more bytes and adds them to the unconsumed ones, which may move. False at the end.
bool vgm_input_fill(VgmSite site);

#endif
