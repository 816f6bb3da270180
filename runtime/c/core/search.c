// Crochemore and Perrin's two-way search. Not every C library's memmem is linear.
#include "search.h"

#include "../abi/text.h"

#include <string.h>

typedef struct {
    int64_t start;
    int64_t period;
} Suffix;

// The suffix that comes last in the order of bytes, or in the reverse order.
static Suffix greatest_suffix(const VgmString *part, bool reversed) {
    Suffix best = {0, 1};
    for (int64_t rival = 1, matched = 0; rival + matched < part->length;) {
        char ours = part->data[best.start + matched], theirs = part->data[rival + matched];
        if (ours == theirs && matched + 1 < best.period) {
            matched++;
            continue;
        }
        if (ours == theirs) {
            rival += best.period;
        } else if ((theirs < ours) != reversed) {
            rival += matched + 1;
            best.period = rival - best.start;
        } else {
            best = (Suffix){rival++, 1};
        }
        matched = 0;
    }
    return best;
}

VgmPattern vgm_pattern(const VgmString *part) {
    Suffix forward = greatest_suffix(part, false), backward = greatest_suffix(part, true);
    Suffix right = forward.start > backward.start ? forward : backward;
    VgmPattern pattern = {.bytes = part->data, .length = part->length, .split = right.start};
    if (memcmp(part->data, part->data + right.period, (size_t)right.start) == 0) {
        pattern.shift = right.period;
        pattern.overlap = part->length - right.period;
    } else {
        int64_t right_length = part->length - right.start;
        pattern.shift = (right.start > right_length ? right.start : right_length) + 1;
    }
    return pattern;
}

static int64_t first_difference(const char *a, const char *b, int64_t from, int64_t to) {
    while (from < to && a[from] == b[from])
        from++;
    return from;
}

int64_t vgm_pattern_find(const VgmPattern *pattern, const VgmString *text, int64_t from) {
    int64_t last = text->length - pattern->length, split = pattern->split;
    for (int64_t at = from, known = 0; at <= last;) {
        if (known == 0) {
            const char *hit =
                memchr(text->data + at + split, pattern->bytes[split], (size_t)(last - at + 1));
            if (!hit)
                break;
            at = hit - text->data - split;
        }
        const char *window = text->data + at;
        int64_t end = first_difference(pattern->bytes, window, known > split ? known : split,
                                       pattern->length);
        if (end < pattern->length) {
            at += end - split + 1;
            known = 0;
        } else if (first_difference(pattern->bytes, window, known, split) < split) {
            at += pattern->shift;
            known = pattern->overlap;
        } else {
            return at;
        }
    }
    return -1;
}

int64_t vgm_string_find(const VgmString *text, const VgmString *part) {
    if (part->length == 0)
        return 0;
    if (part->length > text->length)
        return -1;
    VgmPattern pattern = vgm_pattern(part);
    return vgm_pattern_find(&pattern, text, 0);
}
