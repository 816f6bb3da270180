// The memory of matrices, and the checks of their shapes.
#ifndef VGM_MATRIX_STORAGE_H
#define VGM_MATRIX_STORAGE_H

#include "../abi/matrix.h"

// Asks the system to back a large block with huge pages, which spares page faults and TLB misses.
void vgm_prefer_huge_pages(void *block, int64_t bytes);

static inline int64_t vgm_entry_count(const VgmMatrix *matrix) {
    return matrix->rows * matrix->cols;
}

static inline void vgm_require_square(const char *operation, const VgmMatrix *matrix,
                                      VgmSite site) {
    if (matrix->rows != matrix->cols)
        vgm_fail_not_square(operation, matrix->rows, matrix->cols, site);
}

#endif
