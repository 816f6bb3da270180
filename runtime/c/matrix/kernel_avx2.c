// AVX2 with FMA: a 6x8 tile takes 12 of the 16 registers.
#include "kernel.h"

#ifdef __x86_64__
#define KERNELS vgm_kernels_avx2
#define NAME "avx2"
#define TARGET __attribute__((target("avx2,fma")))
enum { LANES = 4, TILE_ROWS = 6, TILE_VECTORS = 2 };
#include "kernel_template.h"
#endif
