// Collects the pieces that a text is cut into.
#ifndef VGM_CORE_PIECES_H
#define VGM_CORE_PIECES_H

#include "../abi/values.h"

// Appends the bytes of `text` from `from` up to `to` to a vect<string>.
void vgm_pieces_add(VgmVect *pieces, const VgmString *text, int64_t from, int64_t to, VgmSite site);

#endif
