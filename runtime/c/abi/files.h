// Matrices and graphs in standard file formats. The path "-" is standard input or output.
#ifndef VGM_ABI_FILES_H
#define VGM_ABI_FILES_H

#include "values.h"

void vgm_load_matrix(VgmMatrix *out, const VgmString *path, VgmSite site);
void vgm_load_graph(VgmGraph *out, const VgmString *path, VgmSite site);
void vgm_save_matrix(const VgmMatrix *matrix, const VgmString *path, VgmSite site);
void vgm_save_graph(const VgmGraph *graph, const VgmString *path, VgmSite site);

#endif
