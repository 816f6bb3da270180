// File names as programs give them.
#ifndef VGM_CORE_PATH_H
#define VGM_CORE_PATH_H

#include "../abi/values.h"

// Whether the path is "-", which stands for standard input or output.
static inline bool vgm_path_is_stream(const VgmString *path) {
    return path->length == 1 && path->data[0] == '-';
}

// The path with a terminator, to be freed. A NUL byte in it is an error.
char *vgm_path_terminated(const VgmString *path, VgmSite site);

#endif
