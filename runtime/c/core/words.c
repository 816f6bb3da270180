// Words are found a block at a time: a branch on each byte would be mispredicted twice a word.
#include "words.h"

#include "hash.h"
#include "pieces.h"
#include "string_parts.h"

enum { BLOCK = 64 };

static uint64_t word_byte_bits(const char block[BLOCK]) {
    char flags[BLOCK];
    for (int32_t i = 0; i < BLOCK; i++)
        flags[i] = vgm_is_word_byte(block[i]);
    // The product gathers the lowest bits of eight bytes in its top byte.
    uint64_t bits = 0;
    for (int32_t i = 0; i < BLOCK; i += 8)
        bits |= vgm_load_bytes(flags + i, 8) * 0x0102040810204080 >> 56 << i;
    return bits;
}

static void scan_block(VgmWords *words) {
    const char *bytes = words->text->data + words->block_end;
    int64_t left = words->text->length - words->block_end;
    uint64_t bits =
        word_byte_bits(left >= BLOCK ? bytes : memcpy((char[BLOCK]){0}, bytes, (size_t)left));
    words->edges = bits ^ (bits << 1 | words->in_word);
    words->in_word = bits >> (BLOCK - 1);
    words->block_end += BLOCK;
}

// The text's length once there are no more.
static inline int64_t next_edge(VgmWords *words) {
    while (words->edges == 0) {
        if (words->block_end >= words->text->length)
            return words->text->length;
        scan_block(words);
    }
    int64_t edge = words->block_end - BLOCK + __builtin_ctzll(words->edges);
    words->edges &= words->edges - 1;
    return edge;
}

int32_t vgm_next_words(VgmWords *words, VgmString batch[VGM_WORD_BATCH]) {
    int32_t count = 0;
    for (; count < VGM_WORD_BATCH; count++) {
        int64_t from = next_edge(words), to = next_edge(words);
        if (from == to)
            break;
        batch[count] = vgm_view(words->text, from, to);
    }
    return count;
}

void vgm_string_words(VgmVect *out, const VgmString *text, VgmSite site) {
    *out = (VgmVect){0};
    VgmWords words = {.text = text};
    VgmString batch[VGM_WORD_BATCH];
    for (int32_t count; (count = vgm_next_words(&words, batch)) > 0;)
        vgm_pieces_add(out, text, batch, count, site);
}

bool vgm_next_word(VgmString *view, const VgmString *text, int64_t *position) {
    VgmWords words = {.text = text, .block_end = *position};
    int64_t from = next_edge(&words), to = next_edge(&words);
    *view = vgm_view(text, from, to);
    view->capacity = view->length; // not immortal, so that a copy gets bytes of its own
    *position = to;
    return from < to;
}
