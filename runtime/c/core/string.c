// The storage of strings, and the operations that need no search.
#include "memory.h"
#include "string_parts.h"

// What malloc's smallest block holds.
enum { SMALLEST_CAPACITY = 24 };

#define FOUR(n) (n), (n) + 1, (n) + 2, (n) + 3
#define SIXTEEN(n) FOUR(n), FOUR((n) + 4), FOUR((n) + 8), FOUR((n) + 12)
#define SIXTY_FOUR(n) SIXTEEN(n), SIXTEEN((n) + 16), SIXTEEN((n) + 32), SIXTEEN((n) + 48)
const uint8_t vgm_every_char[256] = {SIXTY_FOUR(0), SIXTY_FOUR(64), SIXTY_FOUR(128),
                                     SIXTY_FOUR(192)};

static VgmString with_capacity(int64_t capacity, VgmSite site) {
    capacity = capacity > SMALLEST_CAPACITY ? capacity : SMALLEST_CAPACITY;
    return (VgmString){vgm_allocate(capacity, 1, site), 0, capacity};
}

static void push_reserved(VgmString *text, const char *bytes, int64_t length) {
    if (length > 0)
        memcpy(text->data + text->length, bytes, (size_t)length);
    text->length += length;
}

VgmString vgm_string_new(const char *bytes, int64_t length, VgmSite site) {
    if (length <= 1)
        return (VgmString){(char *)&vgm_every_char[length ? (uint8_t)bytes[0] : 0], length, 0};
    VgmString text = with_capacity(length, site);
    push_reserved(&text, bytes, length);
    return text;
}

static void grow(VgmString *text, int64_t needed, VgmSite site) {
    if (text->capacity == 0) {
        VgmString owned = with_capacity(needed, site);
        push_reserved(&owned, text->data, text->length);
        *text = owned;
    } else {
        text->capacity = needed > 2 * text->capacity ? needed : 2 * text->capacity;
        text->data = vgm_reallocate(text->data, text->capacity, 1, site);
    }
}

void vgm_string_reserve(VgmString *text, int64_t extra, VgmSite site) {
    if (text->capacity == 0 || extra > text->capacity - text->length)
        grow(text, text->length + extra, site);
}

void vgm_string_push(VgmString *text, const char *bytes, int64_t length, VgmSite site) {
    vgm_string_reserve(text, length, site);
    push_reserved(text, bytes, length);
}

void vgm_string_append(VgmString *text, const VgmString *tail, VgmSite site) {
    vgm_string_reserve(text, tail->length, site);
    push_reserved(text, tail->data, tail->length);
}

void vgm_string_concat(VgmString *out, const VgmString *const *parts, int64_t count, VgmSite site) {
    int64_t length = 0;
    for (int64_t i = 0; i < count; i++)
        length += parts[i]->length;
    *out = with_capacity(length, site);
    for (int64_t i = 0; i < count; i++)
        push_reserved(out, parts[i]->data, parts[i]->length);
}

void vgm_string_join(VgmString *out, const VgmVect *parts, const VgmString *delimiter,
                     VgmSite site) {
    const VgmString *strings = parts->data;
    *out = (VgmString){0};
    for (int64_t i = 0; i < parts->length; i++) {
        if (i > 0)
            vgm_string_append(out, delimiter, site);
        vgm_string_append(out, &strings[i], site);
    }
}

bool vgm_string_equal(const VgmString *a, const VgmString *b) {
    return vgm_same_string(a, b);
}

int64_t vgm_string_compare(const VgmString *a, const VgmString *b) {
    int64_t shared = a->length < b->length ? a->length : b->length;
    int order = shared > 0 ? memcmp(a->data, b->data, (size_t)shared) : 0;
    return order != 0 ? order : a->length - b->length;
}

void vgm_string_cut(VgmString *out, const VgmString *text, int64_t from, int64_t to, VgmSite site) {
    bool in_range = 0 <= from && from < to && to <= text->length;
    *out = in_range ? vgm_string_new(text->data + from, to - from, site) : (VgmString){0};
}

VgmString vgm_trimmed(const VgmString *text) {
    int64_t from = 0, to = text->length;
    while (from < to && vgm_is_blank(text->data[from]))
        from++;
    while (from < to && vgm_is_blank(text->data[to - 1]))
        to--;
    return vgm_view(text, from, to);
}

void vgm_string_trim(VgmString *out, const VgmString *text, VgmSite site) {
    VgmString trimmed = vgm_trimmed(text);
    *out = vgm_string_new(trimmed.data, trimmed.length, site);
}

// Changes the case of the 26 letters from `first` on.
static VgmString flip_case(VgmString text, char first, VgmSite site) {
    VgmString flipped = with_capacity(text.length, site);
    for (int64_t i = 0; i < text.length; i++)
        flipped.data[i] = (char)(text.data[i] ^ ((uint8_t)(text.data[i] - first) < 26 ? 0x20 : 0));
    flipped.length = text.length;
    return flipped;
}

void vgm_string_lower(VgmString *out, const VgmString *text, VgmSite site) {
    *out = flip_case(*text, 'A', site);
}

void vgm_string_upper(VgmString *out, const VgmString *text, VgmSite site) {
    *out = flip_case(*text, 'a', site);
}
