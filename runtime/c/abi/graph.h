// Graphs. Nodes count from 1 in all of these.
#ifndef VGM_ABI_GRAPH_H
#define VGM_ABI_GRAPH_H

#include "values.h"

typedef struct {
    int64_t from;
    int64_t to;
    double weight;
} VgmEdge;

void vgm_graph_new(VgmGraph *out, int64_t node_count, VgmSite site);
void vgm_graph_copy(VgmGraph *out, const VgmGraph *graph, VgmSite site);
void vgm_graph_drop(VgmGraph *taken);
// Replaces the edges by those of a literal; `weighted` says whether it gave any weight.
void vgm_graph_set_edges(VgmGraph *graph, const VgmEdge *edges, int64_t count, bool weighted,
                         VgmSite site);
void vgm_graph_add_edge(VgmGraph *graph, int64_t from, int64_t to, VgmSite site);
void vgm_graph_add_weighted_edge(VgmGraph *graph, int64_t from, int64_t to, double weight,
                                 VgmSite site);

int64_t vgm_graph_node_count(const VgmGraph *graph);
int64_t vgm_graph_edge_count(const VgmGraph *graph);
int64_t vgm_graph_degree(const VgmGraph *graph, int64_t node, VgmSite site);
bool vgm_graph_has_edge(const VgmGraph *graph, int64_t from, int64_t to, VgmSite site);
// The lightest of parallel edges. A missing edge is an error.
double vgm_graph_weight(const VgmGraph *graph, int64_t from, int64_t to, VgmSite site);
void vgm_graph_neighbours(VgmVect *out, const VgmGraph *graph, int64_t node, VgmSite site);
int64_t vgm_graph_node(const VgmGraph *graph, const VgmString *label, VgmSite site);
void vgm_graph_label(VgmString *out, const VgmGraph *graph, int64_t node, VgmSite site);

void vgm_graph_bfs(VgmVect *out, const VgmGraph *graph, int64_t start, VgmSite site);
void vgm_graph_dfs(VgmVect *out, const VgmGraph *graph, int64_t start, VgmSite site);
void vgm_graph_shortest_path(VgmVect *out, const VgmGraph *graph, int64_t from, int64_t to,
                             VgmSite site);
double vgm_graph_shortest_path_value(const VgmGraph *graph, int64_t from, int64_t to, VgmSite site);
void vgm_graph_distances(VgmVect *out, const VgmGraph *graph, int64_t start, VgmSite site);

void vgm_graph_components(VgmVect *out, const VgmGraph *graph, VgmSite site);
void vgm_graph_strong_components(VgmVect *out, const VgmGraph *graph, VgmSite site);
void vgm_graph_topological_order(VgmVect *out, const VgmGraph *graph, VgmSite site);
void vgm_graph_page_rank(VgmVect *out, const VgmGraph *graph, VgmSite site);
void vgm_graph_page_rank_damped(VgmVect *out, const VgmGraph *graph, double damping, VgmSite site);
int64_t vgm_graph_triangle_count(const VgmGraph *graph, VgmSite site);
void vgm_graph_reverse(VgmGraph *out, const VgmGraph *graph, VgmSite site);
void vgm_graph_spanning_tree(VgmGraph *out, const VgmGraph *graph, VgmSite site);

void vgm_graph_of_matrix(VgmGraph *out, const VgmMatrix *matrix, VgmSite site);
void vgm_matrix_of_graph(VgmMatrix *out, const VgmGraph *graph, VgmSite site);

#endif
