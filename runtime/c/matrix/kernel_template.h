// The kernels, written once with vector extensions. The file that includes this one defines
// KERNELS and NAME, the function attribute TARGET, the LANES of a register, and the tile of C that
// stays in registers: TILE_ROWS rows of TILE_VECTORS registers.
//
// At the edges a tile repeats the last row or overlaps its neighbour, and stores only what is new.
// So nothing is read out of bounds, and an entry is rounded alike wherever the tiles fall.
#include <string.h>

#pragma clang fp contract(on)

#define INLINE TARGET __attribute__((always_inline)) static inline
#define UNROLLED(i, count) _Pragma("clang loop unroll(full)") for (int i = 0; i < (count); i++)

enum {
    TILE_COLS = TILE_VECTORS * LANES,
    ROW_TILE_VECTORS = 4,
    MAX_TILE_VECTORS = 4,
    FEW_ROWS = 4,
    LINE = 8, // doubles in a cache line
};

typedef double Vector __attribute__((vector_size(LANES * sizeof(double)), aligned(8), may_alias));
typedef double Quad __attribute__((vector_size(4 * sizeof(double)), aligned(8), may_alias));
typedef double Pair __attribute__((vector_size(2 * sizeof(double)), aligned(8), may_alias));

TARGET static void pack_b(double *panels, VgmView b, int64_t depth, int64_t cols) {
    int64_t whole = cols / TILE_COLS * TILE_COLS;
    if (whole < cols)
        memset(panels + whole * depth, 0, depth * TILE_COLS * sizeof(double));
    if (b.col_step != 1) {
#pragma clang loop unroll(disable) vectorize(disable)
        for (int64_t j = 0; j < cols; j += TILE_COLS)
            vgm_transpose_block(panels + j * depth, TILE_COLS, b.data + j * b.col_step, b.col_step,
                                vgm_lesser(TILE_COLS, cols - j), depth);
        return;
    }
    for (int64_t k = 0; k < depth; k++) {
        const double *row = b.data + k * b.row_step;
        const double *ahead = b.data + vgm_lesser(k + 6, depth - 1) * b.row_step;
        double *to = panels + k * TILE_COLS;
#pragma clang loop unroll(disable) vectorize(disable)
        for (int64_t j = 0; j < whole; j += TILE_COLS) {
            __builtin_prefetch(ahead + j);
            memcpy(to + j * depth, row + j, TILE_COLS * sizeof(double));
        }
        if (whole < cols)
            memcpy(to + whole * depth, row + whole, (cols - whole) * sizeof(double));
    }
}

TARGET static void pack_a(double *panels, VgmView a, int64_t rows, int64_t depth) {
    for (int64_t row = 0; row < rows; row += TILE_ROWS) {
        const double *from[TILE_ROWS];
        double *to = panels + row * depth;
        UNROLLED (i, TILE_ROWS)
            from[i] = a.data + vgm_lesser(row + i, rows - 1) * a.row_step;
#pragma clang loop unroll(disable) vectorize(disable)
        for (int64_t k = 0; k < depth; k++)
            UNROLLED (i, TILE_ROWS / 2)
                ((Pair *)(to + k * TILE_ROWS))[i] =
                    (Pair){from[2 * i][k * a.col_step], from[2 * i + 1][k * a.col_step]};
    }
}

// A tile of C, and the columns of B that make it.
typedef struct {
    int64_t row, col;
    int64_t first_new, end_new; // the tile's own columns, without overlap and padding
    const double *b;
    int64_t b_step;
    bool a_is_packed;
} Tile;

TARGET __attribute__((noinline)) static void
store_edge(const VgmProduct *p, Tile tile, const double *sums, int64_t rows, int64_t cols) {
#pragma clang loop unroll(disable) vectorize(disable)
    for (int64_t i = 0; i < rows; i++) {
        int64_t at = (tile.row + i) * p->c_step + tile.col;
#pragma clang loop unroll(disable) vectorize(disable)
        for (int64_t j = tile.first_new; j < tile.end_new; j++) {
            double sum = sums[i * cols + j];
            p->c[at + j] = p->scale * sum + (p->addend ? p->addend[at + j] : 0);
        }
    }
}

// Adds a column of A times a row of B.
INLINE void accumulate(Vector sums[][MAX_TILE_VECTORS], const double *a[], int64_t at,
                       const double *b, const int rows, const int vectors) {
    UNROLLED (i, rows)
        UNROLLED (v, vectors)
            sums[i][v] += a[i][at] * ((const Vector *)b)[v];
}

INLINE void multiply_tile(const VgmProduct *p, Tile tile, const int rows, const int vectors) {
    int64_t live_rows = vgm_lesser(rows, p->rows - tile.row);
    const double *a[TILE_ROWS];
    Vector sums[TILE_ROWS][MAX_TILE_VECTORS];
    UNROLLED (i, rows) {
        a[i] = tile.a_is_packed
                   ? p->a.data + tile.row * p->depth + i
                   : p->a.data + (tile.row + vgm_lesser(i, live_rows - 1)) * p->a.row_step;
        UNROLLED (v, vectors)
            sums[i][v] = (Vector){0};
    }

    int64_t a_step = tile.a_is_packed ? TILE_ROWS : p->a.col_step;
    int64_t k = 0;
    // With other steps than constants, an unrolled loop runs out of registers for its addresses.
    for (; tile.a_is_packed && k + 4 <= p->depth; k += 4)
        UNROLLED (u, 4)
            accumulate(sums, a, (k + u) * a_step, tile.b + (k + u) * tile.b_step, rows, vectors);
#pragma clang loop unroll(disable)
    for (; k < p->depth; k++)
        accumulate(sums, a, k * a_step, tile.b + k * tile.b_step, rows, vectors);

    if (tile.end_new - tile.first_new < vectors * LANES) {
        Vector spilled[TILE_ROWS * MAX_TILE_VECTORS];
        UNROLLED (i, rows)
            UNROLLED (v, vectors)
                spilled[i * vectors + v] = sums[i][v];
        store_edge(p, tile, (const double *)spilled, live_rows, vectors * LANES);
        return;
    }
    const VgmProduct q = *p; // a copy, which the stores cannot change
    UNROLLED (i, rows) {
        if (i >= live_rows)
            continue;
        int64_t at = (tile.row + i) * q.c_step + tile.col;
        Vector *c = (Vector *)(q.c + at);
        if (q.addend)
            UNROLLED (v, vectors)
                c[v] = q.scale * sums[i][v] + ((const Vector *)(q.addend + at))[v];
        else
            UNROLLED (v, vectors)
                c[v] = q.scale * sums[i][v] + 0;
    }
}

INLINE Tile unpacked_tile(const VgmProduct *p, int64_t row, int64_t col, int64_t width) {
    int64_t start = vgm_lesser(col, p->cols - width);
    return (Tile){row, start, col - start, width, p->b.data + start, p->b.row_step, false};
}

TARGET static void multiply_direct(const VgmProduct *p) {
    for (int64_t row = 0; row < p->rows; row += TILE_ROWS)
        for (int64_t col = 0; col < p->cols; col += TILE_COLS)
            multiply_tile(p, unpacked_tile(p, row, col, TILE_COLS), TILE_ROWS, TILE_VECTORS);
}

TARGET static void multiply_row(const VgmProduct *p) {
    const int64_t width = ROW_TILE_VECTORS * LANES;
    for (int64_t col = 0; col < p->cols; col += width)
        multiply_tile(p, unpacked_tile(p, 0, col, width), 1, ROW_TILE_VECTORS);
}

INLINE void multiply_packed_tile(const VgmProduct *p, int64_t row, int64_t col, bool a_is_packed) {
    int64_t width = vgm_lesser(TILE_COLS, p->cols - col);
    if (row + TILE_ROWS <= p->rows)
        UNROLLED (i, TILE_ROWS)
            __builtin_prefetch(p->c + (row + i) * p->c_step + col + width - 1, 1);
    Tile tile = {row, col, 0, width, p->b.data + col * p->depth, TILE_COLS, a_is_packed};
    multiply_tile(p, tile, TILE_ROWS, TILE_VECTORS);
}

// Short rows end before the hardware has learnt to prefetch them.
INLINE void prefetch_rows_of_a(const VgmProduct *p, int64_t row, int64_t first, int64_t count) {
    if (row + TILE_ROWS > p->rows || p->a.col_step != 1)
        return;
#pragma clang loop unroll(disable)
    for (int64_t k = first; k < vgm_lesser(first + count, p->depth); k += LINE)
        UNROLLED (i, TILE_ROWS)
            __builtin_prefetch(p->a.data + (row + i) * p->a.row_step + k, 0, 2);
}

TARGET static void multiply_packed_b(const VgmProduct *p) {
    int64_t share = vgm_divide_up(p->depth, vgm_divide_up(p->cols, TILE_COLS) * LINE) * LINE;
    for (int64_t row = 0; row < p->rows; row += TILE_ROWS) {
        for (int64_t col = 0; col < p->cols; col += TILE_COLS) {
            prefetch_rows_of_a(p, row + TILE_ROWS, col / TILE_COLS * share, share);
            multiply_packed_tile(p, row, col, false);
        }
    }
}

TARGET static void multiply_packed_both(const VgmProduct *p) {
    for (int64_t row = 0; row < p->rows; row += TILE_ROWS)
        for (int64_t col = 0; col < p->cols; col += TILE_COLS)
            multiply_packed_tile(p, row, col, true);
}

// A narrow row is held as its first and its last entries, which may overlap: two and two in one
// register, or four and four in two.
typedef struct {
    Quad part[2];
} Ends;

INLINE Ends load_ends(const double *row, int64_t cols, const int parts) {
    if (parts == 2)
        return (Ends){{*(const Quad *)row, *(const Quad *)(row + cols - 4)}};
    Pair first = *(const Pair *)row, last = *(const Pair *)(row + cols - 2);
    return (Ends){{__builtin_shufflevector(first, last, 0, 1, 2, 3)}};
}

INLINE void store_ends(double *row, int64_t cols, const Ends *ends, const int parts) {
    if (parts == 2) {
        *(Quad *)row = ends->part[0];
        *(Quad *)(row + cols - 4) = ends->part[1];
    } else {
        *(Pair *)row = __builtin_shufflevector(ends->part[0], ends->part[0], 0, 1);
        *(Pair *)(row + cols - 2) = __builtin_shufflevector(ends->part[0], ends->part[0], 2, 3);
    }
}

INLINE void sum_narrow_rows(Ends sums[FEW_ROWS], const VgmProduct *p, int64_t row,
                            const int parts) {
    int64_t live_rows = vgm_lesser(FEW_ROWS, p->rows - row);
    const double *a[FEW_ROWS];
    UNROLLED (i, FEW_ROWS)
        a[i] = p->a.data + (row + vgm_lesser(i, live_rows - 1)) * p->a.row_step;

#pragma clang loop unroll(disable) vectorize(disable)
    for (int64_t k = 0; k < p->depth; k++) {
        Ends b = load_ends(p->b.data + k * p->b.row_step, p->cols, parts);
        UNROLLED (i, FEW_ROWS)
            UNROLLED (v, parts)
                sums[i].part[v] += a[i][k * p->a.col_step] * b.part[v];
    }
}

INLINE void multiply_narrow_rows(const VgmProduct *p, int64_t row, const int parts) {
    Ends sums[FEW_ROWS] = {0};
    sum_narrow_rows(sums, p, row, parts);
    int64_t live_rows = vgm_lesser(FEW_ROWS, p->rows - row);
    const VgmProduct q = *p;
    UNROLLED (i, FEW_ROWS) {
        if (i >= live_rows)
            continue;
        int64_t at = (row + i) * q.c_step;
        if (q.addend) {
            Ends addend = load_ends(q.addend + at, q.cols, parts);
            UNROLLED (v, parts)
                sums[i].part[v] = q.scale * sums[i].part[v] + addend.part[v];
        } else {
            UNROLLED (v, parts)
                sums[i].part[v] = q.scale * sums[i].part[v] + 0;
        }
        store_ends(q.c + at, q.cols, &sums[i], parts);
    }
}

TARGET static void multiply_narrow(const VgmProduct *p) {
    if (p->cols <= 4)
        for (int64_t row = 0; row < p->rows; row += FEW_ROWS)
            multiply_narrow_rows(p, row, 1);
    else
        for (int64_t row = 0; row < p->rows; row += FEW_ROWS)
            multiply_narrow_rows(p, row, 2);
}

// Nothing is stored before everything has been read.
INLINE void multiply_tiny_rows(const VgmProduct *p, const int parts) {
    Ends upper[FEW_ROWS] = {0}, lower[FEW_ROWS] = {0};
    sum_narrow_rows(upper, p, 0, parts);
    if (p->rows > FEW_ROWS) {
        sum_narrow_rows(lower, p, FEW_ROWS, parts);
        UNROLLED (i, FEW_ROWS)
            if (FEW_ROWS + i < p->rows)
                store_ends(p->c + (FEW_ROWS + i) * p->cols, p->cols, &lower[i], parts);
    }
    UNROLLED (i, FEW_ROWS)
        if (i < p->rows)
            store_ends(p->c + i * p->cols, p->cols, &upper[i], parts);
}

TARGET static void multiply_tiny(double *c, const double *a, const double *b, int64_t rows,
                                 int64_t depth, int64_t cols) {
    const VgmProduct p = {rows, cols, depth, vgm_view(a, depth), vgm_view(b, cols), 1,
                          NULL, c,    cols};
    if (cols <= 4)
        multiply_tiny_rows(&p, 1);
    else
        multiply_tiny_rows(&p, 2);
}

INLINE void multiply_dot_rows(const VgmProduct *p, int64_t row, int64_t col) {
    int64_t live_rows = vgm_lesser(FEW_ROWS, p->rows - row);
    const double *a[FEW_ROWS], *b = p->b.data + col * p->b.col_step;
    Quad sums[FEW_ROWS][2] = {0};
    UNROLLED (i, FEW_ROWS)
        a[i] = p->a.data + (row + vgm_lesser(i, live_rows - 1)) * p->a.row_step;

    int64_t k = 0;
#pragma clang loop unroll(disable) vectorize(disable)
    for (; k + 8 <= p->depth; k += 8)
        UNROLLED (i, FEW_ROWS)
            UNROLLED (v, 2)
                sums[i][v] += ((const Quad *)(a[i] + k))[v] * ((const Quad *)(b + k))[v];

    double dots[FEW_ROWS];
    UNROLLED (i, FEW_ROWS) {
        Quad sum = sums[i][0] + sums[i][1];
        dots[i] = (sum[0] + sum[2]) + (sum[1] + sum[3]);
    }
#pragma clang loop unroll(disable) vectorize(disable)
    for (; k < p->depth; k++)
        UNROLLED (i, FEW_ROWS)
            dots[i] += a[i][k] * b[k];

    UNROLLED (i, FEW_ROWS) {
        int64_t at = (row + i) * p->c_step + col;
        if (i < live_rows)
            p->c[at] = p->scale * dots[i] + (p->addend ? p->addend[at] : 0);
    }
}

TARGET static void multiply_dots(const VgmProduct *p) {
    for (int64_t row = 0; row < p->rows; row += FEW_ROWS)
        for (int64_t col = 0; col < p->cols; col++)
            multiply_dot_rows(p, row, col);
}

const VgmKernels KERNELS = {
    .name = NAME,
    .tile_rows = TILE_ROWS,
    .tile_cols = TILE_COLS,
    .row_tile_cols = ROW_TILE_VECTORS * LANES,
    .pack_b = pack_b,
    .pack_a = pack_a,
    .packed_b = multiply_packed_b,
    .packed_both = multiply_packed_both,
    .direct = multiply_direct,
    .row = multiply_row,
    .narrow = multiply_narrow,
    .dots = multiply_dots,
    .tiny = multiply_tiny,
};
