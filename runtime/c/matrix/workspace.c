// The memory into which products pack their operands.
#include "../core/memory.h"
#include "../core/threads.h"
#include "parts.h"

#include <unistd.h>

enum { HUGE_PAGE = (2 << 20) / sizeof(double), SMALL_BLOCK_COLS = 128, LARGE_BLOCK_COLS = 256 };

// A block fills about half of the second-level cache. Its width changes no sum.
static int64_t choose_block_size(const VgmKernels *kernels) {
    int64_t cols = SMALL_BLOCK_COLS;
#ifdef _SC_LEVEL2_CACHE_SIZE
    if (sysconf(_SC_LEVEL2_CACHE_SIZE) >= 1 << 20)
        cols = LARGE_BLOCK_COLS;
#endif
    return BLOCK_DEPTH * vgm_divide_up(cols, kernels->tile_cols) * kernels->tile_cols;
}

VgmWorkspace vgm_make_workspace(const VgmKernels *kernels, VgmSite site) {
    int64_t block_size = choose_block_size(kernels), blocks = vgm_thread_count() * block_size;
    double *memory = vgm_allocate_aligned(blocks + SLAB_SIZE + 2 * HUGE_PAGE, sizeof(double), site);
    // Small pages are scattered, so that those of one block would compete for parts of the cache.
    double *huge_page = memory + -(uintptr_t)memory / sizeof(double) % HUGE_PAGE;
    return (VgmWorkspace){kernels, block_size, huge_page, huge_page + blocks};
}
