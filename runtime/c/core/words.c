// The words of a text, and the sets that they form.
#include "../abi/containers.h"
#include "hash.h"
#include "pieces.h"
#include "string_parts.h"
#include "value.h"

enum { BLOCK = 64 };

// Walks a text a block at a time: a branch on each byte would be mispredicted twice a word.
typedef struct {
    const VgmString *text;
    int64_t block_end;
    uint64_t edges; // a bit for each start or end of a word that is left in the block
    bool in_word;   // at the end of the block
    int64_t from, to;
} Words;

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

static void scan_block(Words *words) {
    const char *bytes = words->text->data + words->block_end;
    int64_t left = words->text->length - words->block_end;
    uint64_t bits =
        word_byte_bits(left >= BLOCK ? bytes : memcpy((char[BLOCK]){0}, bytes, (size_t)left));
    words->edges = bits ^ (bits << 1 | words->in_word);
    words->in_word = bits >> (BLOCK - 1);
    words->block_end += BLOCK;
}

// The text's length once there are no more.
static inline int64_t next_edge(Words *words) {
    while (words->edges == 0) {
        if (words->block_end >= words->text->length)
            return words->text->length;
        scan_block(words);
    }
    int64_t edge = words->block_end - BLOCK + __builtin_ctzll(words->edges);
    words->edges &= words->edges - 1;
    return edge;
}

static inline bool next_word(Words *words) {
    words->from = next_edge(words);
    words->to = next_edge(words);
    return words->from < words->to;
}

void vgm_string_words(VgmVect *out, const VgmString *text, VgmSite site) {
    *out = (VgmVect){0};
    for (Words words = {.text = text}; next_word(&words);)
        vgm_pieces_add(out, text, words.from, words.to, site);
}

// What is known of each word, as bits. The keys are views of the texts.
typedef enum { IN_RIGHT_TEXT = 1, LISTED = 2 } Mark;

static const VgmType word_type = {.kind = VGM_STRING, .size = sizeof(VgmString)};
static const VgmType mark_type = {.kind = VGM_CHAR, .size = 1};
static const VgmType marks_type = {
    .kind = VGM_MAP, .owns_memory = true, .key = &word_type, .element = &mark_type};

static uint8_t *mark_of(VgmMap *marks, const Words *words, VgmSite site) {
    VgmString word = vgm_view(words->text, words->from, words->to);
    return vgm_map_entry(marks, &word, &marks_type, site);
}

// Lists, once each, the words that bear exactly this mark.
static void list_words(VgmVect *out, const VgmString *text, VgmMap *marks, uint8_t wanted,
                       VgmSite site) {
    for (Words words = {.text = text}; next_word(&words);) {
        uint8_t *mark = mark_of(marks, &words, site);
        if (*mark == wanted) {
            *mark = LISTED;
            vgm_pieces_add(out, text, words.from, words.to, site);
        }
    }
}

static void filter_words(VgmVect *out, const VgmString *a, const VgmString *b, uint8_t wanted,
                         VgmSite site) {
    *out = (VgmVect){0};
    VgmMap marks = {0};
    for (Words words = {.text = b}; next_word(&words);)
        *mark_of(&marks, &words, site) = IN_RIGHT_TEXT;
    list_words(out, a, &marks, wanted, site);
    vgm_value_drop(&marks, &marks_type);
}

void vgm_words_common(VgmVect *out, const VgmString *a, const VgmString *b, VgmSite site) {
    filter_words(out, a, b, IN_RIGHT_TEXT, site);
}

void vgm_words_without(VgmVect *out, const VgmString *a, const VgmString *b, VgmSite site) {
    filter_words(out, a, b, 0, site);
}

void vgm_words_union(VgmVect *out, const VgmString *a, const VgmString *b, VgmSite site) {
    *out = (VgmVect){0};
    VgmMap marks = {0};
    list_words(out, a, &marks, 0, site);
    list_words(out, b, &marks, 0, site);
    vgm_value_drop(&marks, &marks_type);
}
