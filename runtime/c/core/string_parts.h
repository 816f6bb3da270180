// What the files that work on strings share.
#ifndef VGM_CORE_STRING_PARTS_H
#define VGM_CORE_STRING_PARTS_H

#include "../abi/text.h"

#include <stdlib.h>
#include <string.h>

// A copy of the bytes.
VgmString vgm_string_new(const char *bytes, int64_t length, VgmSite site);
// Appends bytes that lie outside the string.
void vgm_string_push(VgmString *text, const char *bytes, int64_t length, VgmSite site);

// A part of the text that shares its bytes, and so must not outlive it.
static inline VgmString vgm_view(const VgmString *text, int64_t from, int64_t to) {
    return (VgmString){from > 0 ? text->data + from : text->data, to - from, 0};
}

// A view without the blanks at either end.
VgmString vgm_trimmed(const VgmString *text);

static inline VgmString vgm_string_clone(const VgmString *text, VgmSite site) {
    return text->capacity == 0 ? *text : vgm_string_new(text->data, text->length, site);
}

static inline void vgm_string_release(VgmString *taken) {
    if (taken->capacity > 0)
        free(taken->data);
}

static inline bool vgm_same_string(const VgmString *a, const VgmString *b) {
    return a->length == b->length && (a->data == b->data || a->length == 0 ||
                                      memcmp(a->data, b->data, (size_t)a->length) == 0);
}

static inline bool vgm_is_blank(char byte) {
    return byte == ' ' || (byte >= '\t' && byte <= '\r');
}

static inline bool vgm_is_digit(char byte) {
    return byte >= '0' && byte <= '9';
}

// A letter, a digit or a part of a non-ASCII character.
static inline bool vgm_is_word_byte(char byte) {
    return ((uint8_t)((byte | 0x20) - 'a') < 26) | vgm_is_digit(byte) | ((uint8_t)byte >> 7);
}

#endif
