#include "posix.h"

#include "output.h"

#include "panic.h"

#include <errno.h>
#include <poll.h>
#include <unistd.h>

// macOS refuses to write 2 GiB at once.
enum { LONGEST_WRITE = 1 << 30 };

// At most one stream has text pending, so the two share one buffer.
static char stream_buffer[VGM_OUTPUT_BUFFER];
static VgmOutput streams = {
    .cursor = stream_buffer,
    .limit = stream_buffer + VGM_OUTPUT_BUFFER,
    .buffer = stream_buffer,
    .descriptor = -1,
};

// On failure, errno says why.
static bool write_all(int descriptor, const char *bytes, int64_t length) {
    while (length > 0) {
        ssize_t written = write(descriptor, bytes, length < LONGEST_WRITE ? length : LONGEST_WRITE);
        if (written >= 0) {
            bytes += written;
            length -= written;
        } else if (errno == EAGAIN) {
            poll(&(struct pollfd){.fd = descriptor, .events = POLLOUT}, 1, -1);
        } else if (errno != EINTR) {
            return false;
        }
    }
    return true;
}

static bool drain(VgmOutput *output) {
    int64_t length = output->cursor - output->buffer;
    output->cursor = output->buffer;
    return write_all(output->descriptor, output->buffer, length);
}

static _Noreturn void fail_to_write(const VgmOutput *output) {
    if (errno == EPIPE && !output->path)
        vgm_abandon(0);
    const char *cause = strerror(errno);
    if (output->path)
        vgm_panic(output->site, "cannot write %s: %s",
                  vgm_quote(output->path, (int64_t)strlen(output->path)).text, cause);
    vgm_panic(output->site, "cannot write to standard %s: %s",
              output->descriptor == VGM_STDOUT ? "output" : "error", cause);
}

void vgm_output_flush(VgmOutput *output) {
    if (!drain(output))
        fail_to_write(output);
}

void vgm_output_write(VgmOutput *output, const void *bytes, int64_t length) {
    if (length > VGM_OUTPUT_BUFFER) {
        vgm_output_flush(output);
        if (!write_all(output->descriptor, bytes, length))
            fail_to_write(output);
    } else if (length > 0) {
        memcpy(vgm_output_reserve(output, length), bytes, (size_t)length);
        output->cursor += length;
    }
}

static void switch_stream(VgmStream stream) {
    vgm_output_flush(&streams);
    streams.descriptor = (int)stream;
    streams.is_line_buffered = stream == VGM_STDERR || isatty((int)stream);
}

VgmOutput *vgm_output_stream(VgmStream stream, VgmSite site) {
    if (streams.descriptor != (int)stream)
        switch_stream(stream);
    streams.site = site;
    return &streams;
}

void vgm_output_flush_streams(void) {
    vgm_output_flush(&streams);
}

void vgm_output_finish(void) {
    if (!drain(&streams) && errno != EPIPE)
        fail_to_write(&streams);
}

void vgm_output_salvage(void) {
    drain(&streams);
}
