// Cuts a product to the size of the caches, and shares it among the threads.
//
// A block of B is packed to stay in the second-level cache while all rows of A pass by it. A large
// A is packed too, a slab at a time. Threads take separate parts of C and pack their own blocks.
#include "product.h"

#include "../core/memory.h"
#include "../core/threads.h"
#include "parts.h"
#include "shape.h"

enum {
    HUGE_PAGE = (2 << 20) / sizeof(double),
    // A B of this size stays in the first-level cache without being packed.
    UNPACKED_SIZE = 48 * 48,
    // Rows of a large matrix that the hardware can prefetch side by side.
    STREAMS = 8,
    BAND_SIZE = 1 << 12,
    NARROW_DEPTH = 2048,
    TRANSPOSED_DEPTH = 64,
    // In multiply-adds: less than this is done before a second thread has joined in.
    PARALLEL_WORK = 1 << 19,
    // What it costs to fetch an entry, in multiply-adds.
    FETCH_WORK = 8,
    MAX_DEPTH_PARTS = 16,
};

VgmTinyKernel vgm_tiny_product;
static const VgmKernels *kernels;
static VgmWorkspace workspace;

// The kernel for a product, and the most that it is given at a time.
typedef struct {
    VgmKernel kernel;
    int64_t depth, cols;
    bool bottom_up;
} Plan;

static Plan plan_for(const VgmProduct *p) {
    bool rows_of_b = p->b.col_step == 1, small_b = p->depth * p->cols <= UNPACKED_SIZE;
    bool is_thin = vgm_lesser(p->rows, p->cols) <= 2 || p->rows * p->cols <= 64;
    if (is_thin && p->a.col_step == 1 && p->b.row_step == 1)
        return (Plan){kernels->dots, p->depth, p->cols, false};
    if (rows_of_b && p->cols >= 2 && p->cols <= VGM_NARROW_COLS)
        return (Plan){kernels->narrow, p->a.col_step == 1 ? NARROW_DEPTH : TRANSPOSED_DEPTH,
                      p->cols, false};

    int64_t unpacked_depth = small_b ? p->depth : p->cols <= BLOCK_COLS ? 4 * STREAMS : STREAMS;
    if (rows_of_b && p->rows == 1 && p->cols >= kernels->row_tile_cols)
        return (Plan){kernels->row, unpacked_depth, p->cols, false};
    if (rows_of_b && p->cols >= kernels->tile_cols && (small_b || p->rows <= kernels->tile_rows))
        return (Plan){kernels->direct, unpacked_depth, p->cols, false};

    int64_t depth = even_piece(p->depth, p->a.col_step == 1 ? BLOCK_DEPTH : TRANSPOSED_DEPTH);
    return (Plan){kernels->packed_b, depth, block_cols(kernels, depth), false};
}

static void run_strip(const VgmProduct *p, Plan plan, int32_t worker) {
    for (int64_t k = 0; k < p->depth; k += plan.depth) {
        VgmProduct part = part_of_depth(p, (Range){k, vgm_lesser(plan.depth, p->depth - k)});
        if (plan.kernel == kernels->packed_b) {
            double *block = workspace.blocks + worker * BLOCK_SIZE;
            kernels->pack_b(block, part.b, part.depth, part.cols);
            part.b.data = block;
        }
        plan.kernel(&part);
    }
}

static void run_bottom_up(const VgmProduct *p, Plan plan, int32_t worker) {
    int64_t height = vgm_divide_up(BAND_SIZE, p->depth * STREAMS) * STREAMS;
    for (int64_t row = (p->rows - 1) / height * height; row >= 0; row -= height) {
        Range rows = {row, vgm_lesser(height, p->rows - row)};
        VgmProduct band = part_of_c(p, rows, (Range){0, p->cols});
        run_strip(&band, plan, worker);
    }
}

static void run(const VgmProduct *p, Plan plan, int32_t worker) {
    if (plan.bottom_up) {
        run_bottom_up(p, plan, worker);
        return;
    }
    if (p->cols <= plan.cols) {
        run_strip(p, plan, worker);
        return;
    }
    int64_t width = even_piece(p->cols, plan.cols);
    width = vgm_divide_up(width, kernels->tile_cols) * kernels->tile_cols;
    for (int64_t col = 0; col < p->cols; col += width) {
        Range cols = {col, vgm_lesser(width, p->cols - col)};
        VgmProduct strip = part_of_c(p, (Range){0, p->rows}, cols);
        run_strip(&strip, plan, worker);
    }
}

// C cut into a grid of tasks.
typedef struct {
    const VgmProduct *product;
    Plan plan;
    int64_t row_parts, col_parts, col_unit;
} Grid;

static void run_grid_cell(void *context, int64_t index, int32_t worker) {
    const Grid *grid = context;
    const VgmProduct *p = grid->product;
    Range rows = share(p->rows, kernels->tile_rows, grid->row_parts, index / grid->col_parts);
    Range cols = share(p->cols, grid->col_unit, grid->col_parts, index % grid->col_parts);
    VgmProduct part = part_of_c(p, rows, cols);
    run(&part, grid->plan, worker);
}

// Threads that share columns each pack the same B, so columns are dealt out first. Several tasks
// for each thread make up for one that runs slower.
static void run_on_grid(const VgmProduct *p, Plan plan, int64_t threads, int64_t tasks_each) {
    int64_t col_unit = plan.kernel == kernels->row ? kernels->row_tile_cols : kernels->tile_cols;
    int64_t strips = vgm_divide_up(p->cols, plan.cols), col_parts = strips;
    if (strips >= threads || p->rows < p->cols)
        col_parts = vgm_divide_up(strips, threads) * threads;
    col_parts = p->cols < col_unit ? 1 : vgm_lesser(col_parts, p->cols / col_unit);
    int64_t row_parts = vgm_lesser(vgm_divide_up(threads * tasks_each, col_parts),
                                   vgm_divide_up(p->rows, 8 * kernels->tile_rows));
    Grid grid = {p, plan, row_parts, col_parts, col_unit};
    vgm_parallel_for(row_parts * col_parts, run_grid_cell, &grid);
}

// A small C with long sums is shared by depth: each task fills a C of its own.
typedef struct {
    const VgmProduct *product;
    VgmMatrix sums; // a row for each task
} Layers;

static void run_layer(void *context, int64_t index, int32_t worker) {
    const Layers *layers = context;
    const VgmProduct *p = layers->product;
    VgmProduct part = part_of_depth(p, share(p->depth, STREAMS, layers->sums.rows, index));
    part.scale = 1;
    part.addend = NULL;
    part.c = layers->sums.data + index * layers->sums.cols;
    part.c_step = p->cols;
    run(&part, plan_for(&part), worker);
}

static void run_in_layers(const VgmProduct *p, int64_t count, VgmSite site) {
    Layers layers = {.product = p};
    vgm_matrix_allocate(&layers.sums, count, vgm_divide_up(p->rows * p->cols, 16) * 16, site);
    vgm_parallel_for(count, run_layer, &layers);
    for (int64_t i = 0; i < p->rows; i++) {
        for (int64_t j = 0; j < p->cols; j++) {
            double sum = 0;
            for (int64_t layer = 0; layer < count; layer++)
                sum += layers.sums.data[layer * layers.sums.cols + i * p->cols + j];
            int64_t at = i * p->c_step + j;
            p->c[at] = p->scale * sum + (p->addend ? p->addend[at] : 0);
        }
    }
    vgm_matrix_drop(&layers.sums);
}

// Packing A pays once it is large and read more than once, or read against its grain.
static bool repays_packing_a(const VgmProduct *p) {
    if (p->a.col_step != 1)
        return p->cols > BLOCK_COLS / 2;
    return p->cols > BLOCK_COLS && p->rows * p->depth > 3 * BLOCK_SIZE / 2;
}

// Settles a product that has nothing to sum, and tells whether it was one.
static bool settle_empty(const VgmProduct *p) {
    if (p->rows == 0 || p->cols == 0)
        return true;
    for (int64_t i = 0; p->depth == 0 && i < p->rows; i++)
        for (int64_t at = i * p->c_step; at < i * p->c_step + p->cols; at++)
            p->c[at] = p->addend ? p->scale * 0 + p->addend[at] : 0;
    return p->depth == 0;
}

// A transposed matrix times a column is the same as a row times that matrix.
static VgmProduct along_the_grain(const VgmProduct *p) {
    VgmProduct turned = *p;
    if (p->cols == 1 && p->c_step == 1 && p->a.col_step != 1) {
        turned.rows = 1;
        turned.cols = turned.c_step = p->rows;
        turned.a = vgm_view_transposed(p->b);
        turned.b = vgm_view_transposed(p->a);
    }
    return turned;
}

void vgm_product_prepare(VgmSite site) {
    if (kernels)
        return;
    kernels = vgm_choose_kernels();
    vgm_tiny_product = kernels->tiny;
    int64_t size = vgm_thread_count() * BLOCK_SIZE + SLAB_SIZE + 2 * HUGE_PAGE;
    double *memory = vgm_allocate_aligned(size, sizeof(double), site);
    // Small pages are scattered, so that those of one block would compete for parts of the cache.
    double *huge_page = memory + -(uintptr_t)memory / sizeof(double) % HUGE_PAGE;
    workspace = (VgmWorkspace){kernels, huge_page, huge_page + vgm_thread_count() * BLOCK_SIZE};
}

void vgm_product_in_task(const VgmProduct *product, int32_t worker) {
    VgmProduct p = along_the_grain(product);
    if (!settle_empty(&p))
        run(&p, plan_for(&p), worker);
}

__attribute__((noinline)) static void run_any(const VgmProduct *product, VgmSite site) {
    vgm_product_prepare(site);
    VgmProduct p = along_the_grain(product);
    if (settle_empty(&p))
        return;
    double work = (double)p.depth * (p.rows * p.cols + FETCH_WORK * (p.rows + p.cols));
    int64_t tasks = work < PARALLEL_WORK ? 1 : (int64_t)(work * 2 / PARALLEL_WORK);
    bool is_deep = p.depth >= 16 * BLOCK_DEPTH && p.rows <= BLOCK_COLS && p.cols <= BLOCK_COLS;
    int64_t threads = vgm_lesser(tasks, vgm_thread_count());
    Plan plan = plan_for(&p);
    // Iterations multiply vectors by one matrix. Each pass starts at the end that the last one left
    // in the cache, which changes no sum.
    static bool bottom_up;
    if (plan.kernel == kernels->dots)
        plan.bottom_up = bottom_up = !bottom_up;
    if (tasks > 1 && is_deep)
        run_in_layers(&p, vgm_lesser(tasks, MAX_DEPTH_PARTS) & ~1, site);
    else if (plan.kernel == kernels->packed_b && repays_packing_a(&p))
        vgm_product_in_slabs(&p, &workspace, threads, site);
    else if (threads > 1)
        run_on_grid(&p, plan, threads, vgm_lesser(vgm_divide_up(tasks, 16 * threads), 8));
    else
        run(&p, plan, 0);
}

void vgm_product(const VgmProduct *p, VgmSite site) {
    // Planning would take longer than a tiny product.
    bool is_tiny = p->rows <= VGM_NARROW_COLS && p->cols <= VGM_NARROW_COLS && p->depth > 0 &&
                   p->depth <= VGM_NARROW_COLS;
    if (is_tiny && kernels && p->cols >= 2 && p->b.col_step == 1)
        kernels->narrow(p);
    else if (is_tiny && kernels && p->cols == 1 && p->a.col_step == 1 && p->b.row_step == 1)
        kernels->dots(p);
    else
        run_any(p, site);
}
