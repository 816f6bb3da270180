// split, fields and replace, which all cut a text at a delimiter. The empty delimiter stands
// between any two characters, and keeps the bytes of a UTF-8 sequence together.
#include "pieces.h"
#include "search.h"
#include "string_parts.h"

typedef struct {
    const VgmString *text;
    VgmPattern delimiter;
    int64_t from, to; // the current field
    bool started;
} Fields;

static Fields fields_of(const VgmString *text, const VgmString *delimiter) {
    Fields fields = {.text = text};
    if (delimiter->length > 0)
        fields.delimiter = vgm_pattern(delimiter);
    return fields;
}

static bool next_character(Fields *fields) {
    const VgmString *text = fields->text;
    if (fields->to == text->length)
        return false;
    fields->from = fields->to++;
    bool leads_sequence = (uint8_t)text->data[fields->from] >= 0xc0;
    while (leads_sequence && fields->to < text->length && (text->data[fields->to] & 0xc0) == 0x80)
        fields->to++;
    return true;
}

static bool next_field(Fields *fields) {
    if (fields->delimiter.length == 0)
        return next_character(fields);
    if (fields->started && fields->to == fields->text->length)
        return false;
    fields->from = fields->started ? fields->to + fields->delimiter.length : 0;
    fields->started = true;
    int64_t found = vgm_pattern_find(&fields->delimiter, fields->text, fields->from);
    fields->to = found >= 0 ? found : fields->text->length;
    return true;
}

void vgm_string_split(VgmVect *out, const VgmString *text, const VgmString *delimiter,
                      VgmSite site) {
    *out = (VgmVect){0};
    for (Fields fields = fields_of(text, delimiter); next_field(&fields);) {
        VgmString field = vgm_view(text, fields.from, fields.to);
        vgm_pieces_add(out, text, &field, 1, site);
    }
}

// Fields that do not exist are left out.
void vgm_string_fields(VgmString *out, const VgmString *text, const VgmString *delimiter,
                       int64_t from, int64_t to, VgmSite site) {
    Fields fields = fields_of(text, delimiter);
    int64_t start = -1;
    for (int64_t i = 0; i < to && next_field(&fields); i++)
        if (i == from)
            start = fields.from;
    vgm_string_cut(out, text, start, fields.to, site);
}

// The empty string is also found at both ends of the text.
void vgm_string_replace(VgmString *out, const VgmString *text, const VgmString *old_part,
                        const VgmString *new_part, VgmSite site) {
    *out = (VgmString){0};
    vgm_string_reserve(out, text->length, site);
    bool follows_match = old_part->length == 0;
    for (Fields fields = fields_of(text, old_part); next_field(&fields); follows_match = true) {
        if (follows_match)
            vgm_string_append(out, new_part, site);
        VgmString field = vgm_view(text, fields.from, fields.to);
        vgm_string_append(out, &field, site);
    }
    if (old_part->length == 0)
        vgm_string_append(out, new_part, site);
}
