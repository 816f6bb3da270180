// Applies the commands on standard input to containers of the element type that the argument names.
#include "testing.h"

typedef struct {
    char letter;
    VgmString name;
} Pair;

static const VgmField pair_fields[] = {{NULL, &char_type, offsetof(Pair, letter)},
                                       {NULL, &string_type, offsetof(Pair, name)}};
static const VgmType pair_type = {.kind = VGM_TUPLE,
                                  .owns_memory = true,
                                  .size = sizeof(Pair),
                                  .field_count = 2,
                                  .fields = pair_fields};
static const VgmType ints_type = VECT_OF(int_type);

static int64_t read_int(void) {
    int64_t value = 0;
    vgm_read(&value, &int_type, SITE);
    return value;
}

// A pair is a letter and a word; a vect is its length and its ints.
static void *read_value(Pair *storage, const VgmType *type) {
    memset(storage, 0, sizeof *storage);
    if (type == &pair_type) {
        vgm_read(&storage->letter, &char_type, SITE);
        vgm_read(&storage->name, &string_type, SITE);
    } else if (type == &ints_type) {
        for (int64_t left = read_int(); left > 0; left--)
            append((VgmVect *)storage, &(int64_t){read_int()}, type);
    } else {
        vgm_read(storage, type, SITE);
    }
    return storage;
}

static void show_copy(const void *value, const VgmType *type) {
    VgmVect copy;
    vgm_value_copy(&copy, value, type, SITE);
    show_and_drop(&copy, type);
}

static void vect_command(char command, VgmVect *vect, const VgmType *type) {
    Pair value;
    int64_t number = strchr("ixz", command) ? read_int() : 0;
    if (strchr("aiv?", command))
        read_value(&value, type->element);
    switch (command) {
    case 'a':
        append(vect, &value, type);
        return;
    case 'i':
        vgm_vect_insert(vect, number, &value, type, SITE);
        return;
    case 'x':
        vgm_vect_remove(vect, number, type);
        return;
    case 'z':
        vgm_vect_resize(vect, number, type, SITE);
        return;
    case 'r':
        vgm_vect_reverse(vect, type);
        return;
    case 's':
        vgm_vect_sort(vect, type, SITE);
        return;
    case 'c':
        vgm_vect_clear(vect, type);
        return;
    case 'p':
        show_copy(vect, type);
        return;
    case 'v':
        vgm_vect_remove_value(vect, &value, type);
        break;
    case '?':
        show_int(vgm_vect_index_of(vect, &value, type));
        break;
    }
    vgm_value_drop(&value, type->element);
}

// The map's values have the type of its keys.
static void map_command(char command, VgmMap *map, const VgmType *type) {
    if (command == 'P') {
        VgmVect keys;
        vgm_map_keys(&keys, map, type, SITE);
        show_and_drop(&keys, &(VgmType)VECT_OF(*type->key));
        show_copy(map, type);
        return;
    }
    Pair key;
    read_value(&key, type->key);
    if (command == 'S')
        vgm_read(vgm_map_entry(map, &key, type, SITE), type->element, SITE);
    else if (command == 'F') // with a key that lies in the map itself
        show(vgm_map_entry(map, vgm_map_at(map, &key, type, SITE), type, SITE), type->element);
    else if (command == 'X')
        vgm_map_remove(map, &key, type);
    else
        show_int(vgm_map_contains(map, &key, type));
    vgm_value_drop(&key, type->key);
}

static const VgmType *named_type(void) {
    VgmVect args;
    vgm_args(&args, SITE);
    const VgmString *name = args.data;
    const VgmType *type = is(name, "int")      ? &int_type
                          : is(name, "float")  ? &float_type
                          : is(name, "char")   ? &char_type
                          : is(name, "string") ? &string_type
                          : is(name, "pair")   ? &pair_type
                                               : &ints_type;
    vgm_value_drop(&args, &strings_type);
    return type;
}

static int64_t program(void) {
    const VgmType *element = named_type();
    const VgmType vect_type = VECT_OF(*element), map_type = MAP_OF(*element, *element);
    VgmVect vect = {0};
    VgmMap map = {0};
    for (char command; vgm_read(&command, &char_type, SITE);) {
        if (command >= 'A' && command <= 'Z')
            map_command(command, &map, &map_type);
        else
            vect_command(command, &vect, &vect_type);
    }
    vgm_value_drop(&vect, &vect_type);
    vgm_value_drop(&map, &map_type);
    return 0;
}
