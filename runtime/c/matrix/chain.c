// Products of several factors, which the compiler has gathered from one expression.
#include "product.h"
#include "shape.h"

#include <math.h>
#include <stddef.h>

// For each run of factors from `first` to `last`: the least multiply-adds that give its product,
// and the last factor of the left part of the final multiplication.
typedef struct {
    const VgmFactor *factors;
    double cost[VGM_MAX_FACTORS][VGM_MAX_FACTORS];
    uint8_t split[VGM_MAX_FACTORS][VGM_MAX_FACTORS];
} Order;

// Of a product whose trace is wanted, only the diagonal costs anything. Ties go left to right.
static void choose_split(Order *order, int64_t first, int64_t last, bool only_diagonal) {
    const VgmFactor *factors = order->factors;
    double entries = (double)factors[first].rows * (only_diagonal ? 1 : (double)factors[last].cols);
    order->cost[first][last] = first == last ? 0 : INFINITY;
    for (int64_t split = first; split < last; split++) {
        double cost = order->cost[first][split] + order->cost[split + 1][last] +
                      entries * (double)factors[split].cols;
        if (cost <= order->cost[first][last]) {
            order->cost[first][last] = cost;
            order->split[first][last] = (uint8_t)split;
        }
    }
}

static void choose_order(Order *out, const VgmFactor *factors, int64_t count, bool for_trace) {
    out->factors = factors;
    for (int64_t length = 1; length <= count; length++)
        for (int64_t first = 0; first + length <= count; first++)
            choose_split(out, first, first + length - 1, for_trace && length == count);
}

double vgm_matrix_chain_flops(const VgmFactor *factors, int64_t count, bool for_trace) {
    Order order;
    choose_order(&order, factors, count, for_trace);
    return 2 * order.cost[0][count - 1];
}

void vgm_matrix_reshape(VgmMatrix *matrix, int64_t rows, int64_t cols, VgmSite site) {
    if (matrix->rows == rows && matrix->cols == cols)
        return;
    vgm_matrix_drop(matrix);
    vgm_matrix_allocate(matrix, rows, cols, site);
}

static VgmView view_of(const VgmFactor *factor) {
    return factor->transposed ? (VgmView){factor->data, 1, factor->rows}
                              : vgm_view(factor->data, factor->cols);
}

static void multiply(VgmMatrix *result, const VgmFactor *a, const VgmFactor *b, double scale,
                     const double *addend, VgmSite site) {
    VgmMatrix still_read = {0};
    if (result->data == a->data || result->data == b->data) {
        still_read = *result;
        vgm_matrix_allocate(result, a->rows, b->cols, site);
    } else {
        vgm_matrix_reshape(result, a->rows, b->cols, site);
    }
    VgmProduct product = {
        .rows = a->rows,
        .cols = b->cols,
        .depth = a->cols,
        .a = view_of(a),
        .b = view_of(b),
        .scale = scale,
        .addend = addend,
        .c = result->data,
        .c_step = b->cols,
    };
    vgm_product(&product, site);
    if (still_read.data)
        vgm_matrix_drop(&still_read);
}

// The two sides of a run's final multiplication, and the storage of those that are products.
typedef struct {
    VgmFactor side[2];
    VgmMatrix storage[2];
} Sides;

static void drop_sides(Sides *taken) {
    vgm_matrix_drop(&taken->storage[0]);
    vgm_matrix_drop(&taken->storage[1]);
}

static Sides compute_sides(const Order *order, int64_t first, int64_t last, VgmSite site) {
    int64_t split = order->split[first][last], firsts[] = {first, split + 1},
            lasts[] = {split, last};
    Sides sides = {0};
    for (int i = 0; i < 2; i++) {
        sides.side[i] = order->factors[firsts[i]];
        if (firsts[i] == lasts[i])
            continue;
        Sides inner = compute_sides(order, firsts[i], lasts[i], site);
        VgmMatrix *product = &sides.storage[i];
        multiply(product, &inner.side[0], &inner.side[1], 1, NULL, site);
        sides.side[i] = (VgmFactor){product->data, product->rows, product->cols, false};
        drop_sides(&inner);
    }
    return sides;
}

__attribute__((noinline)) static Sides final_sides(const VgmFactor *factors, int64_t count,
                                                   bool for_trace, VgmSite site) {
    Order order;
    choose_order(&order, factors, count, for_trace);
    return compute_sides(&order, 0, count - 1, site);
}

// The factor's entries in the opposite order to that in which they are stored.
static VgmMatrix turned_over(const VgmFactor *factor, VgmSite site) {
    VgmMatrix stored = {(double *)factor->data, factor->rows, factor->cols, 0}, turned;
    if (factor->transposed)
        stored = (VgmMatrix){stored.data, factor->cols, factor->rows, 0};
    vgm_matrix_transpose(&turned, &stored, site);
    return turned;
}

__attribute__((noinline)) static void run_chain(VgmMatrix *result, const VgmFactor *factors,
                                                int64_t count, double scale, const double *addend,
                                                VgmSite site) {
    if (count == 2) {
        multiply(result, &factors[0], &factors[1], scale, addend, site);
    } else if (count == 1) {
        VgmMatrix transposed = turned_over(factors, site);
        vgm_matrix_drop(result);
        *result = transposed;
    } else {
        Sides sides = final_sides(factors, count, false, site);
        multiply(result, &sides.side[0], &sides.side[1], scale, addend, site);
        drop_sides(&sides);
    }
}

void vgm_matrix_chain(VgmMatrix *result, const VgmFactor *factors, int64_t count, double scale,
                      const double *addend, VgmSite site) {
    const VgmFactor *a = factors, *b = factors + 1;
    bool is_plain = count == 2 && !a->transposed && !b->transposed && scale == 1 && !addend;
    VgmTinyKernel tiny = is_plain ? vgm_tiny_kernel(a->rows, a->cols, b->cols) : NULL;
    if (tiny && result->rows == a->rows && result->cols == b->cols)
        tiny(result->data, a->data, b->data, a->rows);
    else
        run_chain(result, factors, count, scale, addend, site);
}

// The trace of A * B is the dot product of the entries of A with those of B's transpose.
double vgm_matrix_chain_trace(const VgmFactor *factors, int64_t count, double scale, VgmSite site) {
    Sides sides = final_sides(factors, count, true, site);
    const VgmFactor *a = &sides.side[0], *b = &sides.side[1];
    VgmMatrix turned = a->transposed == b->transposed ? turned_over(b, site) : (VgmMatrix){0};
    double trace;
    VgmProduct dot = {
        .rows = 1,
        .cols = 1,
        .depth = a->rows * a->cols,
        .a = vgm_view(a->data, 1),
        .b = vgm_view(turned.data ? turned.data : b->data, 1),
        .scale = scale,
        .c = &trace,
        .c_step = 1,
    };
    vgm_product(&dot, site);
    vgm_matrix_drop(&turned);
    drop_sides(&sides);
    return trace;
}
