// For any CPU: a 4x4 tile takes 8 registers of two doubles.
#include "kernel.h"

#define KERNELS vgm_kernels_portable
#define NAME "portable"
#define TARGET
enum { LANES = 2, TILE_ROWS = 4, TILE_VECTORS = 2 };
#include "kernel_template.h"
