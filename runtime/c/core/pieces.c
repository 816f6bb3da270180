// Most pieces of a text are short and come again and again. They are kept for good in a table of
// fixed size, and shared as immortal strings: that spares each a malloc, a free and its memory.
#include "pieces.h"

#include "hash.h"
#include "string_parts.h"
#include "vect.h"

enum { SLOT_SIZE = 16, LONGEST_SHARED = SLOT_SIZE - 1, SLOTS_PER_ROW = 4, ROWS = 1 << 15 };

// The bytes, then zeros, then the length. All zero while the slot is free.
typedef __uint128_t Slot;

static _Alignas(64) Slot table[ROWS][SLOTS_PER_ROW];

static Slot slot_content(const VgmString *text, int64_t from, int64_t length) {
    Slot bytes = 0;
    if (text->length - from >= SLOT_SIZE)
        memcpy(&bytes, text->data + from, SLOT_SIZE);
    else
        memcpy(&bytes, text->data + from, (size_t)length);
    return (bytes & (((Slot)1 << 8 * length) - 1)) | (Slot)length << 8 * LONGEST_SHARED;
}

// NULL if the row is full of other pieces.
static Slot *share(Slot content) {
    Slot *row = table[vgm_hash_pair((uint64_t)content, (uint64_t)(content >> 64)) % ROWS];
    for (int32_t i = 0; i < SLOTS_PER_ROW; i++) {
        if (row[i] == 0)
            row[i] = content;
        if (row[i] == content)
            return &row[i];
    }
    return NULL;
}

static VgmString make_piece(const VgmString *text, int64_t from, int64_t length, VgmSite site) {
    if (length == 0)
        return (VgmString){0};
    Slot *slot = length <= LONGEST_SHARED ? share(slot_content(text, from, length)) : NULL;
    return slot ? (VgmString){(char *)slot, length, 0}
                : vgm_string_new(text->data + from, length, site);
}

void vgm_pieces_add(VgmVect *pieces, const VgmString *text, int64_t from, int64_t to,
                    VgmSite site) {
    if (pieces->length == pieces->capacity)
        vgm_vect_reserve(pieces, pieces->length + 1, sizeof(VgmString), site);
    VgmString piece = make_piece(text, from, to - from, site);
    ((VgmString *)pieces->data)[pieces->length++] = piece;
}
