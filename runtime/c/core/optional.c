// The linker replaces each of these by the real function when that folder is linked. A program
// without the folder cannot make such a value, so all that it ever holds are empty ones.
#include "optional.h"

#define WEAK __attribute__((weak))

WEAK void vgm_matrix_copy(VgmMatrix *out, const VgmMatrix *matrix, VgmSite site) {
    (void)site;
    *out = *matrix;
}

WEAK void vgm_matrix_drop(VgmMatrix *taken) {
    (void)taken;
}

WEAK void vgm_graph_copy(VgmGraph *out, const VgmGraph *graph, VgmSite site) {
    (void)site;
    *out = *graph;
}

WEAK void vgm_graph_drop(VgmGraph *taken) {
    (void)taken;
}

WEAK bool vgm_graph_equal(const VgmGraph *a, const VgmGraph *b) {
    return a->body == b->body;
}

WEAK void vgm_graph_write(VgmOutput *output, const VgmGraph *graph) {
    (void)graph;
    vgm_output_text(output, "\n{ }");
}
