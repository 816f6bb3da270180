// Writing a file so that its readers see the old content or the new, and never a part.
#include "posix.h"

#include "memory.h"
#include "output.h"
#include "panic.h"
#include "path.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_LINKS = 40 };

// The draft to delete if the program ends before it is complete.
static const char *unfinished_draft;

static void delete_unfinished_draft(void) {
    if (unfinished_draft)
        unlink(unfinished_draft);
}

static void watch_draft(const char *draft) {
    static bool registered;
    if (!registered)
        registered = atexit(delete_unfinished_draft) == 0;
    unfinished_draft = draft;
}

static _Noreturn void fail(const VgmOutput *output) {
    const char *cause = strerror(errno);
    vgm_panic(output->site, "cannot write %s: %s",
              vgm_quote(output->path, (int64_t)strlen(output->path)).text, cause);
}

// `name` as seen from the folder that holds `path`.
static char *beside(const char *path, const char *name, VgmSite site) {
    const char *slash = name[0] == '/' ? NULL : strrchr(path, '/');
    size_t folder_length = slash ? (size_t)(slash + 1 - path) : 0;
    char *joined = vgm_allocate((int64_t)(folder_length + strlen(name) + 1), 1, site);
    memcpy(joined, path, folder_length);
    strcpy(joined + folder_length, name);
    return joined;
}

// Unlike realpath, this also follows a link to a file that does not exist yet.
static char *follow_links(const char *path, VgmSite site) {
    char *current = beside("", path, site);
    for (int32_t i = 0; i < MOST_LINKS; i++) {
        char link[PATH_MAX];
        ssize_t length = readlink(current, link, sizeof link - 1);
        if (length < 0)
            break;
        link[length] = '\0';
        char *next = beside(current, link, site);
        free(current);
        current = next;
    }
    return current;
}

static bool same_file(const struct stat *a, const struct stat *b) {
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static bool is_stream(const struct stat *file, VgmStream stream) {
    struct stat open_file;
    return fstat((int)stream, &open_file) == 0 && same_file(file, &open_file);
}

static bool open_draft(VgmOutput *output, mode_t mode) {
    for (uint32_t attempt = 0;; attempt++) {
        char name[48];
        snprintf(name, sizeof name, ".vgm-%ld-%u.tmp", (long)getpid(), attempt);
        output->draft = beside(output->target, name, output->site);
        output->descriptor = open(output->draft, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
        if (output->descriptor >= 0) {
            watch_draft(output->draft);
            return true;
        }
        int cause = errno;
        free(output->draft);
        output->draft = NULL;
        errno = cause;
        if (cause != EEXIST)
            return false;
    }
}

static void open_in_place(VgmOutput *output) {
    // Opening a FIFO waits for its reader, who may be waiting for what was printed.
    vgm_output_flush_streams();
    output->descriptor = open(output->path, O_WRONLY | O_TRUNC | O_CLOEXEC);
    if (output->descriptor < 0)
        fail(output);
}

static void open_replacement(VgmOutput *output, const struct stat *old) {
    // Renaming would succeed even over a file that is protected from writing.
    if (access(output->path, W_OK) != 0)
        fail(output);
    struct stat named;
    bool has_name = stat(output->target, &named) == 0 && same_file(old, &named);
    if (!S_ISREG(old->st_mode) || !has_name) {
        open_in_place(output);
    } else if (open_draft(output, 0600)) {
        // Only root may keep another user's ownership, and some file systems have no modes.
        if (fchown(output->descriptor, old->st_uid, old->st_gid) != 0)
            (void)!fchown(output->descriptor, (uid_t)-1, old->st_gid);
        fchmod(output->descriptor, old->st_mode & 0777);
    } else if (errno == EACCES || errno == EROFS) {
        open_in_place(output); // the file may be written, though its folder may not
    } else {
        fail(output);
    }
}

VgmOutput *vgm_output_open(const VgmString *path, VgmSite site) {
    if (vgm_path_is_stream(path))
        return vgm_output_stream(VGM_STDOUT, site);

    VgmOutput file = {.path = vgm_path_terminated(path, site), .site = site};
    struct stat old;
    bool exists = stat(file.path, &old) == 0;
    if (!exists && errno != ENOENT)
        fail(&file);
    if (exists && (is_stream(&old, VGM_STDOUT) || is_stream(&old, VGM_STDERR))) {
        free(file.path);
        return vgm_output_stream(is_stream(&old, VGM_STDOUT) ? VGM_STDOUT : VGM_STDERR, site);
    }

    file.target = follow_links(file.path, site);
    if (exists)
        open_replacement(&file, &old);
    else if (!open_draft(&file, 0666))
        fail(&file);

    file.cursor = file.buffer = vgm_allocate(VGM_OUTPUT_BUFFER, 1, site);
    file.limit = file.buffer + VGM_OUTPUT_BUFFER;
    VgmOutput *output = vgm_allocate(1, sizeof file, site);
    *output = file;
    return output;
}

void vgm_output_close(VgmOutput *output) {
    vgm_output_flush(output);
    if (!output->path)
        return;
    if (close(output->descriptor) != 0)
        fail(output);
    if (output->draft && rename(output->draft, output->target) != 0)
        fail(output);
    unfinished_draft = NULL;
    free(output->buffer);
    free(output->path);
    free(output->target);
    free(output->draft);
    free(output);
}

void vgm_write_file(const VgmString *path, const VgmString *text, VgmSite site) {
    VgmOutput *output = vgm_output_open(path, site);
    vgm_output_write(output, text->data, text->length);
    vgm_output_close(output);
}
