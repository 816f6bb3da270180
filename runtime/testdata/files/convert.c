// convert show matrix|graph FILE...      loads each file and prints it on one line
// convert save matrix|graph FROM TO...   loads one file and saves it under each name
#include "../../c/core/output.h"
#include "../../c/vgm.h"
#include "show.h"

static const VgmSite site = "test.vgm:1:1";

static VgmString text_of(char *argument) {
    return (VgmString){argument, (int64_t)strlen(argument), 0};
}

// Shows the value if there are no targets.
static void convert_matrix(VgmString from, char **targets) {
    VgmMatrix matrix;
    vgm_load_matrix(&matrix, &from, site);
    if (!targets)
        show_matrix(stdout, &matrix);
    for (; targets && *targets; targets++) {
        VgmString to = text_of(*targets);
        vgm_save_matrix(&matrix, &to, site);
    }
    vgm_matrix_drop(&matrix);
}

static void convert_graph(VgmString from, char **targets) {
    VgmGraph graph;
    vgm_load_graph(&graph, &from, site);
    if (!targets)
        show_graph(stdout, &graph);
    for (; targets && *targets; targets++) {
        VgmString to = text_of(*targets);
        vgm_save_graph(&graph, &to, site);
    }
    vgm_graph_drop(&graph);
}

int main(int count, char **arguments) {
    if (count < 4)
        return 2;
    void (*convert)(VgmString, char **) =
        strcmp(arguments[2], "matrix") == 0 ? convert_matrix : convert_graph;
    if (strcmp(arguments[1], "save") == 0)
        convert(text_of(arguments[3]), arguments + 4);
    else
        for (int i = 3; i < count; i++)
            convert(text_of(arguments[i]), NULL);
    vgm_output_flush_streams();
    return 0;
}
