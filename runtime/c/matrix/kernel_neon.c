// NEON, which every arm64 CPU has: a 6x8 tile takes 24 of the 32 registers.
#include "kernel.h"

#ifdef __aarch64__
#define KERNELS vgm_kernels_neon
#define NAME "neon"
#define TARGET
enum { LANES = 2, TILE_ROWS = 6, TILE_VECTORS = 4 };
#include "kernel_template.h"
#endif
