// Answers each line "OPERATION|A|B|C" of standard input with one line.
#include "testing.h"

static int64_t integer(const VgmString *text) {
    return vgm_int_of_string(text, SITE);
}

static double from_bits(const VgmString *text) {
    double value;
    return *(double *)memcpy(&value, &(int64_t){integer(text)}, sizeof value);
}

static bool make_string(VgmString *out, const VgmString *name, const VgmString *arg) {
    if (is(name, "replace"))
        vgm_string_replace(out, &arg[0], &arg[1], &arg[2], SITE);
    else if (is(name, "fields"))
        vgm_string_fields(out, &arg[0], &arg[1], integer(&arg[2]), integer(&arg[3]), SITE);
    else if (is(name, "cut"))
        vgm_string_cut(out, &arg[0], integer(&arg[1]), integer(&arg[2]), SITE);
    else if (is(name, "trim"))
        vgm_string_trim(out, &arg[0], SITE);
    else if (is(name, "lower"))
        vgm_string_lower(out, &arg[0], SITE);
    else if (is(name, "upper"))
        vgm_string_upper(out, &arg[0], SITE);
    else if (is(name, "join"))
        vgm_string_join(out, &(VgmVect){(void *)&arg[1], 2, 2}, &arg[0], SITE);
    else if (is(name, "int"))
        vgm_string_of_int(out, integer(&arg[0]), SITE);
    else if (is(name, "shortest"))
        vgm_string_of_float(out, from_bits(&arg[0]), SITE);
    else if (is(name, "format"))
        vgm_format(out, from_bits(&arg[0]), integer(&arg[1]), SITE);
    else if (is(name, "doubled")) {
        vgm_string_concat(out, (const VgmString *[]){&arg[0], &arg[1]}, 2, SITE);
        vgm_string_append(out, out, SITE);
    } else
        return false;
    return true;
}

static bool make_strings(VgmVect *out, const VgmString *name, const VgmString *arg) {
    if (is(name, "split"))
        vgm_string_split(out, &arg[0], &arg[1], SITE);
    else if (is(name, "words"))
        vgm_string_words(out, &arg[0], SITE);
    else if (is(name, "union"))
        vgm_words_union(out, &arg[0], &arg[1], SITE);
    else if (is(name, "common"))
        vgm_words_common(out, &arg[0], &arg[1], SITE);
    else if (is(name, "without"))
        vgm_words_without(out, &arg[0], &arg[1], SITE);
    else
        return false;
    return true;
}

static void answer(const VgmString *name, const VgmString *arg) {
    VgmString text;
    VgmVect pieces;
    int64_t bits;
    if (make_string(&text, name, arg))
        show_and_drop(&text, &string_type);
    else if (make_strings(&pieces, name, arg))
        show_and_drop(&pieces, &strings_type);
    else if (is(name, "find"))
        show_int(vgm_string_find(&arg[0], &arg[1]));
    else if (is(name, "less"))
        show_int(vgm_string_compare(&arg[0], &arg[1]) < 0);
    else if (is(name, "print"))
        show(&(double){from_bits(&arg[0])}, &float_type);
    else if (is(name, "float"))
        show(memcpy(&bits, &(double){vgm_float_of_string(&arg[0], SITE)}, sizeof bits), &int_type);
    else if (is(name, "power"))
        show_int(vgm_int_power(integer(&arg[0]), integer(&arg[1]), SITE));
}

static int64_t program(void) {
    VgmString line = {0};
    while (vgm_read_line(&line, SITE)) {
        VgmVect parts, exact = {0};
        vgm_string_split(&parts, &line, LITERAL("|"), SITE);
        for (VgmString *part = parts.data; exact.length < parts.length; part++)
            append(&exact, (VgmString[]){owned(part->data, part->length)}, &strings_type);
        answer(exact.data, (VgmString *)exact.data + 1);
        vgm_value_drop(&parts, &strings_type);
        vgm_value_drop(&exact, &strings_type);
    }
    vgm_value_drop(&line, &string_type);
    return 0;
}
