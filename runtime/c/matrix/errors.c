// Shapes that do not fit. Generated code reports them through the same functions as the runtime.
#include "../abi/matrix.h"
#include "../core/panic.h"

#include <inttypes.h>

#define SHAPE "%" PRId64 "x%" PRId64

void vgm_fail_shapes(int64_t operation, int64_t a_rows, int64_t a_cols, int64_t b_rows,
                     int64_t b_cols, VgmSite site) {
    static const char same[] = "the shapes must be the same";
    static const struct {
        const char *verb, *link, *rule;
    } words[] = {
        [VGM_MATRIX_ADD] = {"add", "and", same},
        [VGM_MATRIX_SUBTRACT] = {"take the difference of", "and", same},
        [VGM_MATRIX_HADAMARD] = {"take the Hadamard product of", "and", same},
        [VGM_MATRIX_MULTIPLY] = {"multiply", "by",
                                 "the first needs as many columns as the second has rows"},
        [VGM_MATRIX_SOLVE] = {"solve", "for", "both need the same number of rows"},
    };
    vgm_panic(site, "cannot %s a " SHAPE " matrix %s a " SHAPE " matrix: %s", words[operation].verb,
              a_rows, a_cols, words[operation].link, b_rows, b_cols, words[operation].rule);
}

void vgm_fail_not_square(const char *operation, int64_t rows, int64_t cols, VgmSite site) {
    vgm_panic(site, "%s needs a square matrix, but this one is " SHAPE, operation, rows, cols);
}
