// The format that the name of a file to be saved asks for.
#ifndef VGM_FILES_EXTENSION_H
#define VGM_FILES_EXTENSION_H

#include "../abi/values.h"

typedef enum {
    VGM_FORMAT_MARKET,
    VGM_FORMAT_CSV,
    VGM_FORMAT_TSV,
    VGM_FORMAT_BLANKS,
    VGM_FORMAT_NPY,
    VGM_FORMAT_DIMACS,
    VGM_FORMAT_DOT,
} VgmFormat;

// `kind` is VGM_MATRIX or VGM_GRAPH. Fails if no format for that has the path's extension.
VgmFormat vgm_format_of(const VgmString *path, VgmKind kind, VgmSite site);

static inline char delimiter_of(VgmFormat format) {
    return format == VGM_FORMAT_CSV ? ',' : format == VGM_FORMAT_TSV ? '\t' : ' ';
}

#endif
