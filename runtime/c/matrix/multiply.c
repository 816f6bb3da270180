// Products of whole matrices.
#include "product.h"
#include "shape.h"

void vgm_matrix_multiply(VgmMatrix *out, const VgmMatrix *a, const VgmMatrix *b, VgmSite site) {
    if (a->cols != b->rows)
        vgm_fail_shapes(VGM_MATRIX_MULTIPLY, a->rows, a->cols, b->rows, b->cols, site);
    vgm_matrix_allocate(out, a->rows, b->cols, site);
    VgmTinyKernel tiny = vgm_tiny_kernel(a->rows, a->cols, b->cols);
    if (tiny) {
        tiny(out->data, a->data, b->data, a->rows);
        return;
    }
    VgmProduct product = {
        .rows = a->rows,
        .cols = b->cols,
        .depth = a->cols,
        .a = vgm_view(a->data, a->cols),
        .b = vgm_view(b->data, b->cols),
        .scale = 1,
        .c = out->data,
        .c_step = b->cols,
    };
    vgm_product(&product, site);
}
