// Buffered output to the standard streams and to files. A failed write is a run-time error, except
// that a closed pipe ends the program quietly.
#ifndef VGM_CORE_OUTPUT_H
#define VGM_CORE_OUTPUT_H

#include "../abi/io.h"

#include <string.h>

enum { VGM_OUTPUT_BUFFER = 64 << 10 };

typedef struct {
    char *cursor; // the free part of the buffer
    char *limit;
    char *buffer;
    int descriptor;
    bool is_line_buffered; // someone is waiting for each line
    VgmSite site;          // of the latest write
    char *path;            // as the program gave it; NULL for a standard stream
    char *target;          // the file that `draft` will replace
    char *draft;           // NULL when writing in place
} VgmOutput;

// Standard output or error. Asking for one first flushes the other, which keeps them in order.
VgmOutput *vgm_output_stream(VgmStream stream, VgmSite site);

// Starts to write the file at `path`, or standard output for "-". A regular file keeps its old
// content until vgm_output_close, and for good if the program fails before. One at a time.
VgmOutput *vgm_output_open(const VgmString *path, VgmSite site);
void vgm_output_close(VgmOutput *output);

void vgm_output_flush(VgmOutput *output);
void vgm_output_write(VgmOutput *output, const void *bytes, int64_t length);

// Room for `length` bytes, at most VGM_OUTPUT_BUFFER. The caller moves the cursor past those used.
static inline char *vgm_output_reserve(VgmOutput *output, int64_t length) {
    if (output->limit - output->cursor < length)
        vgm_output_flush(output);
    return output->cursor;
}

static inline void vgm_output_char(VgmOutput *output, char byte) {
    vgm_output_reserve(output, 1);
    *output->cursor++ = byte;
}

static inline void vgm_output_text(VgmOutput *output, const char *text) {
    vgm_output_write(output, text, (int64_t)strlen(text));
}

// Flushes both standard streams.
void vgm_output_flush_streams(void);
// Likewise for a program that is ending anyway, and keeps its status if the pipe is closed.
void vgm_output_finish(void);
// Likewise for a program that is already failing: this cannot fail.
void vgm_output_salvage(void);

#endif
