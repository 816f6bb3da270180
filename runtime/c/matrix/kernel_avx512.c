// AVX-512: an 8x24 tile takes 24 of the 32 registers.
#include "kernel.h"

#if defined(__x86_64__) || defined(TARGET)
#define KERNELS vgm_kernels_avx512
#define NAME "avx512"
#ifndef TARGET // tests define it as nothing, to run these tiles on any CPU
#define TARGET __attribute__((target("avx512f,fma"), min_vector_width(512)))
#endif
enum { LANES = 8, TILE_ROWS = 8, TILE_VECTORS = 3 };
#include "kernel_template.h"
#endif
