// What the test programs of core share.
#ifndef VGM_TESTDATA_CORE_TESTING_H
#define VGM_TESTDATA_CORE_TESTING_H

#include "../../c/vgm.h"

#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#define SITE "t.vgm:1:2"
#define VECT_OF(type)                                                                              \
    {.kind = VGM_VECT, .owns_memory = true, .size = sizeof(VgmVect), .element = &(type)}
#define ARRAY_OF(type)                                                                             \
    {.kind = VGM_ARRAY, .owns_memory = true, .size = sizeof(VgmVect), .element = &(type)}
#define MAP_OF(from, to)                                                                           \
    {.kind = VGM_MAP, .owns_memory = true, .size = sizeof(VgmMap), .key = &(from), .element = &(to)}

static const VgmType int_type = {.kind = VGM_INT, .size = 8};
static const VgmType float_type = {.kind = VGM_FLOAT, .size = 8};
static const VgmType bool_type = {.kind = VGM_BOOL, .size = 1};
static const VgmType char_type = {.kind = VGM_CHAR, .size = 1};
static const VgmType string_type = {
    .kind = VGM_STRING, .owns_memory = true, .size = sizeof(VgmString)};
static const VgmType strings_type = VECT_OF(string_type);

#define LITERAL(text) (&(VgmString){(text), sizeof(text) - 1, 0})

static inline bool is(const VgmString *text, const char *word) {
    return vgm_string_equal(text, &(VgmString){(char *)word, (int64_t)strlen(word), 0});
}

// A copy without any slack, so that the sanitizer sees a read past its end.
static inline VgmString owned(const char *bytes, int64_t length) {
    return length == 0 ? (VgmString){0}
                       : (VgmString){memcpy(malloc(length), bytes, length), length, length};
}

static inline void say(const char *text) {
    vgm_write_string(VGM_STDOUT, &(VgmString){(char *)text, (int64_t)strlen(text), 0}, SITE);
}

static inline void show(const void *value, const VgmType *type) {
    vgm_write_value(VGM_STDOUT, value, type, SITE);
    vgm_write_newline(VGM_STDOUT, SITE);
}

static inline void show_int(int64_t value) {
    show(&value, &int_type);
}

static inline void show_and_drop(void *taken, const VgmType *type) {
    show(taken, type);
    vgm_value_drop(taken, type);
}

static inline void append(VgmVect *vect, void *taken, const VgmType *type) {
    vgm_vect_insert(vect, vect->length, taken, type, SITE);
}

static int64_t program(void);

int main(int argc, char **argv) {
    return vgm_start(argc, argv, program, SITE);
}

#endif
