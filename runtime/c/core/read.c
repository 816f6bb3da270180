// read and readLine. Neither waits for more input than it needs, so programs can be interactive.
#include "../abi/io.h"

#include "input.h"
#include "numerals.h"
#include "string_parts.h"

// Whether there is a byte this far ahead.
static inline bool has_byte(VgmInput *input, int64_t offset, VgmSite site) {
    return offset < input->limit - input->cursor || vgm_input_fill(site);
}

// Editors on Windows begin a text file with a byte-order mark, which is no part of the text.
static void skip_byte_order_mark(VgmInput *input, VgmSite site) {
    static const char mark[] = "\xef\xbb\xbf";
    for (int64_t i = 0; mark[i] != '\0'; i++)
        if (!has_byte(input, i, site) || input->cursor[i] != mark[i])
            return;
    input->cursor += strlen(mark);
}

static VgmInput *text_input(VgmSite site) {
    static VgmInput *input;
    if (!input) {
        input = vgm_input_stream();
        skip_byte_order_mark(input, site);
    }
    return input;
}

static VgmString peek_word(VgmInput *input, VgmSite site) {
    int64_t length = 1;
    while (has_byte(input, length, site) && !vgm_is_blank(input->cursor[length]))
        length++;
    return (VgmString){(char *)input->cursor, length, 0};
}

static bool continues_numeral(char previous, char byte) {
    return vgm_is_word_byte(byte) || byte == '.' ||
           ((byte == '+' || byte == '-') && (previous == 'e' || previous == 'E'));
}

// A number may end at punctuation, as in "3,4", but "12x" and "1.5" do not begin with an int.
static VgmString peek_numeral(VgmInput *input, VgmSite site) {
    int64_t length = 1;
    while (has_byte(input, length, site) &&
           continues_numeral(input->cursor[length - 1], input->cursor[length]))
        length++;
    return (VgmString){(char *)input->cursor, length, 0};
}

static bool convert_bool(VgmString text, bool *target) {
    int64_t number = vgm_same_string(&text, &(VgmString){"true", 4, 0});
    if (!number && !vgm_same_string(&text, &(VgmString){"false", 5, 0}) &&
        vgm_numeral_to_int(text, &number) != VGM_NUMERAL_OK)
        return false;
    *target = number != 0;
    return true;
}

static bool convert_numeral(VgmString text, void *target, VgmKind kind, VgmSite site) {
    if (kind == VGM_INT)
        return vgm_numeral_to_int(text, target) == VGM_NUMERAL_OK;
    if (kind == VGM_FLOAT)
        return vgm_numeral_to_float(text, target, site) == VGM_NUMERAL_OK;
    return convert_bool(text, target);
}

// Keeps the string's storage, so that a loop that reads allocates only for a longer text.
static void overwrite(VgmString *target, const char *bytes, int64_t length, VgmSite site) {
    target->length = 0;
    vgm_string_push(target, bytes, length, site);
}

// What is no number stays unread, for the program to read in another way.
bool vgm_read(void *target, const VgmType *type, VgmSite site) {
    VgmInput *input = text_input(site);
    for (;; input->cursor++) {
        if (!has_byte(input, 0, site))
            return false;
        if (!vgm_is_blank(*input->cursor))
            break;
    }

    if (type->kind == VGM_CHAR) {
        *(char *)target = *input->cursor++;
        return true;
    }
    VgmString token = type->kind == VGM_STRING ? peek_word(input, site) : peek_numeral(input, site);
    if (type->kind == VGM_STRING)
        overwrite(target, token.data, token.length, site);
    else if (!convert_numeral(token, target, (VgmKind)type->kind, site))
        return false;
    input->cursor += token.length;
    return true;
}

bool vgm_read_line(VgmString *line, VgmSite site) {
    VgmInput *input = text_input(site);
    int64_t length = 0;
    const char *newline = NULL;
    while (!newline && has_byte(input, length, site)) {
        const char *unsearched = input->cursor + length;
        newline = memchr(unsearched, '\n', (size_t)(input->limit - unsearched));
        length = (newline ? newline : input->limit) - input->cursor;
    }
    if (!newline && length == 0)
        return false;
    bool has_return = length > 0 && input->cursor[length - 1] == '\r';
    overwrite(line, input->cursor, length - has_return, site);
    input->cursor += length + (newline != NULL);
    return true;
}
