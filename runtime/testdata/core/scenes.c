// Plays the scene that the first argument names, as a small program would.
#include "testing.h"

#include <math.h>

static VgmString args[3];

static int64_t number(int32_t index) {
    return vgm_int_of_string(&args[index], SITE);
}

static const VgmType row_type = ARRAY_OF(int_type), grid_type = ARRAY_OF(row_type);

static void arrays(void) {
    VgmVect grid, value;
    vgm_array_new(&grid, (int64_t[]){2, 3}, &grid_type, SITE);
    ((int64_t *)((VgmVect *)grid.data)[1].data)[2] = 9;
    show(&grid, &grid_type);
    vgm_array_new(&value, (int64_t[]){number(1), number(2)}, &grid_type, SITE);
    ((int64_t *)((VgmVect *)value.data)[0].data)[0] = 7;
    vgm_array_assign(&grid, &value, &grid_type, SITE);
    show_and_drop(&grid, &grid_type);
}

typedef struct {
    bool done;
    VgmVect marks;
} Task;

static void init_task(void *zeroed, VgmSite site) {
    vgm_array_new(&((Task *)zeroed)->marks, (int64_t[]){2}, &row_type, site);
}

static const VgmField task_fields[] = {{"done", &bool_type, offsetof(Task, done)},
                                       {"marks", &row_type, offsetof(Task, marks)}};
static const VgmType task_type = {.kind = VGM_STRUCT,
                                  .owns_memory = true,
                                  .size = sizeof(Task),
                                  .name = "Task",
                                  .field_count = 2,
                                  .fields = task_fields,
                                  .init = init_task};

static void structs(void) {
    static const VgmType tasks_type = VECT_OF(task_type), plan_type = MAP_OF(char_type, task_type);
    VgmVect tasks = {0};
    vgm_vect_resize(&tasks, 1, &tasks_type, SITE);
    show_and_drop(&tasks, &tasks_type);

    VgmMap ab = {0}, ba = {0};
    for (int32_t i = 0; i < 2; i++) {
        vgm_map_entry(&ab, &"ab"[i], &plan_type, SITE);
        vgm_map_entry(&ba, &"ba"[i], &plan_type, SITE);
    }
    show_int(vgm_value_equal(&ab, &ba, &plan_type));
    ((Task *)vgm_map_at(&ba, "a", &plan_type, SITE))->done = true;
    show_int(vgm_value_equal(&ab, &ba, &plan_type));
    show_and_drop(&ba, &plan_type);
    vgm_value_drop(&ab, &plan_type);
}

static void matrix(void) {
    static const VgmType matrix_type = {.kind = VGM_MATRIX, .size = sizeof(VgmMatrix)};
    VgmMatrix value = {(double[]){1, 2.5, -NAN, 1e9}, 2, 2, 4};
    vgm_print_matrix(&value, SITE);
    show(&value, &matrix_type);
    show_int(vgm_value_equal(&value, &value, &matrix_type));
}

static void dice(void) {
    for (int64_t i = 1; i <= 60000; i++)
        show_int(i % 2 ? vgm_random_int(number(1), SITE)
                       : (int64_t)(vgm_random() * (double)number(1)));
}

static void seeds(void) {
    double unseeded = vgm_random();
    for (int64_t seed = 0; seed < 2; seed++) {
        vgm_seed(seed);
        show_int(vgm_random() == unseeded);
    }
}

static int64_t descend(int64_t depth) {
    static int64_t (*volatile again)(int64_t) = descend;
    return depth == 0 ? 0 : again(depth - 1) + 1;
}

static void recursion(void) {
    say("before\n");
    show_int(vgm_stack_room("t.vgm:7:7") > 1 << 20);
    show_int(descend(number(1)));
}

static void allocate(void) {
    VgmVect vect = {0};
    vgm_vect_resize(&vect, number(1), &row_type, SITE);
    show_int(vect.length);
    vgm_value_drop(&vect, &row_type);
}

static void chatter(void) {
    for (int64_t i = number(1); i > 0; i--) {
        say("out ");
        vgm_write_string(VGM_STDERR, LITERAL("err "), SITE);
    }
}

static void lines(void) {
    for (int64_t i = number(1); i > 0; i--)
        say("line\n");
}

static void leave(void) {
    VgmVect alive = {0};
    vgm_vect_resize(&alive, 9, &row_type, SITE);
    say("bye");
    if (number(1) > 0)
        vgm_exit(number(1), SITE);
}

// Shows what had been flushed.
static void vanish(void) {
    say("whole\n");
    say("part");
    _Exit(0);
}

static void echo(void) {
    VgmString line = {0};
    for (say("> "); vgm_read_line(&line, SITE); say("> "))
        show(&line, &string_type);
    vgm_value_drop(&line, &string_type);
}

// Reads an int, float, bool, char, word, line or the rest for each letter of the argument.
static void scan(void) {
    static const char letters[] = "ifbcwlr";
    const VgmType *types[] = {&int_type,    &float_type,  &bool_type,  &char_type,
                              &string_type, &string_type, &string_type};
    for (const char *letter = args[1].data; *letter; letter++) {
        const VgmType *type = types[strchr(letters, *letter) - letters];
        VgmString value = {0};
        if (*letter == 'r')
            vgm_read_file(&value, LITERAL("-"), SITE);
        else if (!(*letter == 'l' ? vgm_read_line(&value, SITE) : vgm_read(&value, type, SITE)))
            say("!");
        show_and_drop(&value, type);
    }
}

static void copy(void) {
    VgmString text;
    vgm_read_file(&text, &args[1], SITE);
    say("<");
    vgm_write_file(&args[2], &text, SITE);
    say(">");
    vgm_value_drop(&text, &string_type);
}

static void nul_path(void) {
    vgm_write_file(LITERAL("a\0b"), LITERAL(""), SITE);
}

static int64_t program(void) {
    VgmVect given;
    vgm_args(&given, SITE);
    memcpy(args, given.data, given.length * sizeof *args);
    free(given.data);
#define SCENE(name)                                                                                \
    if (is(&args[0], #name))                                                                       \
    name()
    SCENE(arrays);
    SCENE(structs);
    SCENE(matrix);
    SCENE(dice);
    SCENE(seeds);
    SCENE(recursion);
    SCENE(allocate);
    SCENE(chatter);
    SCENE(lines);
    SCENE(leave);
    SCENE(vanish);
    SCENE(echo);
    SCENE(scan);
    SCENE(copy);
    SCENE(nul_path);
    return 0;
}
