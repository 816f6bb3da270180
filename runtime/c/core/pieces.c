// Most pieces of a text are short and come again and again. They are kept for good in a table of
// fixed size, and shared as immortal strings: that spares each a malloc, a free and its memory.
#include "pieces.h"

#include "hash.h"
#include "string_parts.h"
#include "vect.h"

enum { SLOTS_PER_ROW = 4, ROWS = 1 << 15 };

// A free slot is zero.
static _Alignas(64) VgmStub table[ROWS][SLOTS_PER_ROW];

static bool can_share(const VgmString *view) {
    return view->length > 0 && view->length <= VGM_STUB_BYTES;
}

// NULL if the row is full of other pieces.
static VgmStub *share(VgmStub *row, VgmStub stub) {
    for (int32_t i = 0; i < SLOTS_PER_ROW; i++) {
        if (row[i] == 0)
            row[i] = stub;
        if (row[i] == stub)
            return &row[i];
    }
    return NULL;
}

void vgm_pieces_add(VgmVect *pieces, const VgmString *text, const VgmString *views, int32_t count,
                    VgmSite site) {
    VgmStub stubs[count], *rows[count];
    for (int32_t i = 0; i < count; i++) {
        stubs[i] = can_share(&views[i]) ? vgm_stub(text, &views[i]) : 0;
        rows[i] = table[vgm_hash_pair((uint64_t)stubs[i], (uint64_t)(stubs[i] >> 64)) % ROWS];
        __builtin_prefetch(rows[i]);
    }
    vgm_vect_reserve(pieces, pieces->length + count, sizeof(VgmString), site);
    VgmString *added = (VgmString *)pieces->data + pieces->length;
    pieces->length += count;
    for (int32_t i = 0; i < count; i++) {
        VgmStub *slot = stubs[i] != 0 ? share(rows[i], stubs[i]) : NULL;
        added[i] = slot ? (VgmString){(char *)slot, views[i].length, 0}
                        : vgm_string_new(views[i].data, views[i].length, site);
    }
}
