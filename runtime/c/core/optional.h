// What core calls in the folders that only some programs link: matrix and graph.
#ifndef VGM_CORE_OPTIONAL_H
#define VGM_CORE_OPTIONAL_H

#include "../abi/graph.h"
#include "../abi/matrix.h"
#include "output.h"

bool vgm_graph_equal(const VgmGraph *a, const VgmGraph *b);
// As printGraph does, without the last newline.
void vgm_graph_write(VgmOutput *output, const VgmGraph *graph);

#endif
