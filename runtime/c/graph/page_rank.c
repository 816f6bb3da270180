// PageRank by power iteration. Each node sums what its sources send it, in blocks of a fixed size,
// so the number of threads has no bearing on the result.
#include "../core/memory.h"
#include "../core/panic.h"
#include "../core/threads.h"
#include "body.h"

#include <math.h>

enum { BLOCK = 8192, RUN = 1024, MOST_STEPS = 1000000 };

// The ranks differ from the true ones by at most this much in all.
static const double TOLERANCE = 1e-10;

typedef struct {
    double change;   // of the ranks in the last step
    double dangling; // the rank of the nodes without edges
} Totals;

typedef struct {
    const VgmRows *outgoing;
    VgmRows incoming;
    double damping;
    double base; // what each node gets regardless of its sources
    double *ranks;
    double *shares; // what a node sends along each of its edges
    double *next_shares;
    Totals *block_totals;
} Iteration;

// Summing a hub's shares in runs keeps their rounding errors far below the tolerance.
static double sum_shares(const double *shares, VgmRow sources) {
    double total = 0;
    for (int64_t i = 0; i < sources.count;) {
        double run = 0;
        for (int64_t end = i + RUN < sources.count ? i + RUN : sources.count; i < end; i++)
            run += shares[sources.targets[i]];
        total += run;
    }
    return total;
}

static void step_block(void *context, int64_t block, int32_t worker) {
    (void)worker;
    const Iteration iteration = *(Iteration *)context;
    int64_t end = (block + 1) * BLOCK, node_count = iteration.incoming.node_count;
    Totals totals = {0};
    for (int64_t node = block * BLOCK; node < end && node < node_count; node++) {
        double received = sum_shares(iteration.shares, vgm_row(&iteration.incoming, node));
        double rank = iteration.base + iteration.damping * received;
        uint32_t degree = iteration.outgoing->extents[node].count;
        totals.change += fabs(rank - iteration.ranks[node]);
        totals.dangling += degree == 0 ? rank : 0;
        iteration.ranks[node] = rank;
        iteration.next_shares[node] = rank / (degree == 0 ? 1 : degree);
    }
    iteration.block_totals[block] = totals;
}

static Totals step(Iteration *iteration) {
    int64_t block_count = (iteration->incoming.node_count + BLOCK - 1) / BLOCK;
    vgm_parallel_for(block_count, step_block, iteration);
    double *stale = iteration->shares;
    iteration->shares = iteration->next_shares;
    iteration->next_shares = stale;
    Totals totals = {0};
    for (int64_t block = 0; block < block_count; block++) {
        totals.change += iteration->block_totals[block].change;
        totals.dangling += iteration->block_totals[block].dangling;
    }
    return totals;
}

static void converge(Iteration *iteration, VgmSite site) {
    double damping = iteration->damping, node_count = (double)iteration->incoming.node_count;
    iteration->base = 1 / node_count; // with no shares yet, this step spreads the rank evenly
    Totals totals = step(iteration);
    double last_change = INFINITY;
    for (int32_t steps = 0; steps < MOST_STEPS; steps++) {
        iteration->base = (1 - damping + damping * totals.dangling) / node_count;
        totals = step(iteration);
        // Each change is at most the damping times the last, until only rounding is left.
        bool only_rounding = totals.change >= last_change && totals.change < TOLERANCE;
        if (totals.change * damping <= TOLERANCE * (1 - damping) || only_rounding)
            return;
        last_change = totals.change;
    }
    vgm_panic(site, "pageRank has not settled after %d steps: the damping %.15g is too close to 1",
              MOST_STEPS, damping);
}

void vgm_graph_page_rank_damped(VgmVect *out, const VgmGraph *graph, double damping, VgmSite site) {
    if (!(damping >= 0 && damping < 1))
        vgm_panic(site, "the damping of pageRank must be at least 0 and below 1, but it is %.15g",
                  isnan(damping) ? NAN : damping);
    const VgmRows *rows = vgm_outgoing(graph, site);
    *out = (VgmVect){0};
    if (rows->node_count == 0)
        return;
    int64_t count = rows->node_count;
    *out = (VgmVect){vgm_allocate_zeroed(count, sizeof(double), site), count, count};
    Iteration iteration = {
        .outgoing = rows,
        // The graph's own incoming rows are in an order, and so would round, as its history has it.
        .incoming = vgm_rows_reversed(rows, false, site),
        .damping = damping,
        .ranks = out->data,
        .shares = vgm_allocate_zeroed(count, sizeof(double), site),
        .next_shares = vgm_allocate(count, sizeof(double), site),
        .block_totals = vgm_allocate(count / BLOCK + 1, sizeof(Totals), site),
    };
    converge(&iteration, site);
    vgm_rows_free(&iteration.incoming);
    free(iteration.shares);
    free(iteration.next_shares);
    free(iteration.block_totals);
}

void vgm_graph_page_rank(VgmVect *out, const VgmGraph *graph, VgmSite site) {
    vgm_graph_page_rank_damped(out, graph, 0.85, site);
}
