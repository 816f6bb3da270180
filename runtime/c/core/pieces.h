// Collects the pieces that a text is cut into.
#ifndef VGM_CORE_PIECES_H
#define VGM_CORE_PIECES_H

#include "../abi/values.h"

#include <string.h>

// Appends to a vect<string> copies of a few views of `text`.
void vgm_pieces_add(VgmVect *pieces, const VgmString *text, const VgmString *views, int32_t count,
                    VgmSite site);

// The first bytes of a piece, then zeros, and last its length; every long piece counts as 16.
typedef __uint128_t VgmStub;
enum { VGM_STUB_BYTES = sizeof(VgmStub) - 1 };

// `view` is a part of `text`, and not empty.
static inline VgmStub vgm_stub(const VgmString *text, const VgmString *view) {
    bool is_long = view->length > VGM_STUB_BYTES;
    int64_t kept = is_long ? VGM_STUB_BYTES : view->length;
    VgmStub bytes = 0;
    if (text->data + text->length - view->data > VGM_STUB_BYTES)
        memcpy(&bytes, view->data, sizeof bytes);
    else
        memcpy(&bytes, view->data, (size_t)kept);
    return (bytes & (((VgmStub)1 << 8 * kept) - 1)) | (VgmStub)(kept + is_long)
                                                          << 8 * VGM_STUB_BYTES;
}

#endif
