// Tests the simple operations. With an argument, it makes the mistake of that name instead.
#include "check.h"

#define EXPECT_ENTRIES(call, want_rows, want_cols, entry)                                          \
    do {                                                                                           \
        VgmMatrix out;                                                                             \
        call;                                                                                      \
        CHECK(out.rows == (want_rows) && out.cols == (want_cols), #call "\n");                     \
        for (int64_t i = 0; i < out.rows; i++)                                                     \
            for (int64_t j = 0; j < out.cols; j++)                                                 \
                CHECK(AT(out, i, j) == (entry), #call "\n");                                       \
        DROP(out);                                                                                 \
    } while (0)

static void try_shape(int64_t rows, int64_t cols) {
    VgmMatrix a = filled(rows, cols, small_whole), b = filled(rows, cols, fraction);
    EXPECT_ENTRIES(vgm_matrix_add(&out, &a, &b, SITE), rows, cols, AT(a, i, j) + AT(b, i, j));
    EXPECT_ENTRIES(vgm_matrix_subtract(&out, &a, &b, SITE), rows, cols, AT(a, i, j) - AT(b, i, j));
    EXPECT_ENTRIES(vgm_matrix_hadamard(&out, &a, &b, SITE), rows, cols, AT(a, i, j) * AT(b, i, j));
    EXPECT_ENTRIES(vgm_matrix_negate(&out, &b, SITE), rows, cols, -AT(b, i, j));
    EXPECT_ENTRIES(vgm_matrix_scale(&out, &b, 3, SITE), rows, cols, AT(b, i, j) * 3);
    EXPECT_ENTRIES(vgm_matrix_prescale(&out, 3, &b, SITE), rows, cols, 3 * AT(b, i, j));
    EXPECT_ENTRIES(vgm_matrix_divide(&out, &b, 3, SITE), rows, cols, AT(b, i, j) / 3);
    EXPECT_ENTRIES(vgm_matrix_transpose(&out, &b, SITE), cols, rows, AT(b, j, i));
    EXPECT_ENTRIES(vgm_matrix_slice(&out, &b, rows / 2, rows, cols / 3, cols / 2, SITE),
                   rows - rows / 2, cols / 2 - cols / 3, AT(b, rows / 2 + i, cols / 3 + j));
    double sum = 0, squares = 0;
    for (int64_t i = 0; i < rows * cols; i++) {
        sum += a.data[i];
        squares += a.data[i] * a.data[i];
    }
    CHECK(vgm_matrix_sum(&a) == sum && vgm_matrix_norm(&a) == sqrt(squares), "sum or norm\n");
    DROP(a, b);
}

static void try_norms(void) {
    for (int exponent = -1074; exponent <= 1021; exponent += 5) {
        VgmMatrix a = {(double[]){ldexp(3, exponent), ldexp(-4, exponent)}, 1, 2, 0};
        CHECK(vgm_matrix_norm(&a) == ldexp(5, exponent), "at 2^%d\n", exponent);
    }
    CHECK(isinf(vgm_matrix_norm(&(VgmMatrix){(double[]){1, -INFINITY}, 1, 2, 0})), "infinity\n");
    CHECK(isnan(vgm_matrix_norm(&(VgmMatrix){(double[]){NAN, INFINITY}, 1, 2, 0})), "NaN\n");
}

static void try_powers(void) {
    VgmMatrix shear = {(double[]){1, 1, 0, 1}, 2, 2, 0};
    const int64_t exponents[] = {0, 1, 2, 3, 1000003, -1, -6, INT64_MIN};
    for (int64_t n = 0; n < COUNT(exponents); n++)
        EXPECT_ENTRIES(vgm_matrix_power(&out, &shear, exponents[n], SITE), 2, 2,
                       i < j ? (double)exponents[n] : i == j);
    CHECK(vgm_matrix_trace(&shear, SITE) == 2, "trace\n");
}

static void try_empty(void) {
    VgmMatrix none = {0}, endless = {.rows = INT64_MAX};
    EXPECT_ENTRIES(
        vgm_matrix_multiply(&out, &(VgmMatrix){.rows = 2}, &(VgmMatrix){.cols = 3}, SITE), 2, 3, 0);
    EXPECT_ENTRIES(vgm_matrix_power(&out, &none, -2, SITE), 0, 0, 0);
    EXPECT_ENTRIES(vgm_matrix_transpose(&out, &endless, SITE), 0, INT64_MAX, 0);
    CHECK(vgm_matrix_det(&none, SITE) == 1 && vgm_matrix_trace(&none, SITE) == 0, "0x0\n");
}

static void make_mistake(const char *name) {
    double counting[] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12};
    VgmMatrix out, wide = {counting, 2, 3, 0}, square = {counting, 3, 3, 0};
    VgmMatrix tall = {counting, 4, 3, 0};
#define MISTAKE(label, call) (strcmp(name, label) == 0 ? (void)(call) : (void)0)
    MISTAKE("add", vgm_matrix_add(&out, &wide, &square, SITE));
    MISTAKE("multiply", vgm_matrix_multiply(&out, &square, &wide, SITE));
    MISTAKE("trace", vgm_matrix_trace(&wide, SITE));
    MISTAKE("negative", vgm_matrix_zeros(&out, 2, -1, SITE));
    MISTAKE("huge", vgm_matrix_zeros(&out, INT64_C(1) << 32, INT64_C(1) << 32, SITE));
    MISTAKE("slice", vgm_matrix_slice(&out, &wide, 0, 2, 1, 4, SITE));
    MISTAKE("inverse", vgm_matrix_inverse(&out, &square, SITE));
    MISTAKE("singular", vgm_matrix_solve(&out, &square, &square, SITE));
    MISTAKE("sides", vgm_matrix_solve(&out, &square, &wide, SITE));
    MISTAKE("wide", vgm_matrix_solve(&out, &wide, &wide, SITE));
    MISTAKE("dependent", vgm_matrix_solve(&out, &tall, &tall, SITE));
}

int main(int argc, char **argv) {
    if (argc > 1) {
        make_mistake(argv[1]);
        return 0;
    }
    for (int64_t rows = 0; rows < 19; rows++)
        for (int64_t cols = 0; cols < 19; cols++)
            try_shape(rows, cols);
    try_shape(301, 263);
    try_shape(256, 512);
    try_shape(70001, 1);
    try_norms();
    try_powers();
    try_empty();
    return 0;
}
