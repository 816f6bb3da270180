// igraph's C library. It aborts on any error by itself.
#include "graphs.hpp"

#include <igraph/igraph.h>

static igraph_t build(const std::vector<Edge> &edges) {
    igraph_vector_int_t ends;
    igraph_vector_int_init(&ends, 2 * edges.size());
    for (size_t i = 0; i < edges.size(); i++) {
        VECTOR(ends)[2 * i] = edges[i].from;
        VECTOR(ends)[2 * i + 1] = edges[i].to;
    }
    igraph_t graph;
    igraph_create(&graph, &ends, NODES, IGRAPH_DIRECTED);
    igraph_vector_int_destroy(&ends);
    return graph;
}

static void unweighted(const igraph_t *graph, const std::vector<Edge> &edges) {
    igraph_vector_int_t nodes;
    igraph_vector_int_init(&nodes, 0);
    auto result = [&] {
        auto end = std::find_if(nodes.stor_begin, nodes.end, [](auto node) { return node < 0; });
        return checksum(nodes.stor_begin, end - nodes.stor_begin);
    };
    auto bfs = [&] { igraph_bfs_simple(graph, pick(0), IGRAPH_OUT, &nodes, nullptr, nullptr); };
    auto dfs = [&] {
        igraph_dfs(graph, pick(0), IGRAPH_OUT, false, &nodes, nullptr, nullptr, nullptr, nullptr,
                   nullptr, nullptr);
    };
    measure("bfs", bfs, result);
    measure("dfs", dfs, result);
    measure_paths(edges, false, [&](uint32_t source, uint32_t target) {
        igraph_get_shortest_path(graph, &nodes, nullptr, source, target, IGRAPH_OUT);
        return Path(nodes.stor_begin, nodes.end);
    });
}

static void weighted(const igraph_t *graph, const std::vector<Edge> &edges) {
    igraph_vector_t weights;
    igraph_vector_init(&weights, edges.size());
    for (size_t i = 0; i < edges.size(); i++)
        VECTOR(weights)[i] = edges[i].weight;
    igraph_vector_int_t nodes;
    igraph_vector_int_init(&nodes, 0);
    measure_paths(edges, true, [&](uint32_t source, uint32_t target) {
        igraph_get_shortest_path_dijkstra(graph, &nodes, nullptr, source, target, &weights,
                                          IGRAPH_OUT);
        return Path(nodes.stor_begin, nodes.end);
    });
    igraph_matrix_t distances;
    igraph_matrix_init(&distances, 0, 0);
    auto search = [&] {
        igraph_distances_dijkstra(graph, &distances, igraph_vss_1(pick(0)), igraph_vss_all(),
                                  &weights, IGRAPH_OUT);
    };
    measure("distances", search, [&] { return checksum(VECTOR(distances.data), NODES); });
}

static void whole(igraph_t *graph, const std::vector<Edge> &) {
    igraph_vector_int_t labels;
    igraph_vector_int_init(&labels, 0);
    measure(
        "components",
        [&] { igraph_connected_components(graph, &labels, nullptr, nullptr, IGRAPH_WEAK); },
        [&] { return std::count(labels.stor_begin, labels.end, VECTOR(labels)[0]); });
    igraph_vector_t values;
    igraph_vector_init(&values, 0);
    auto rank = [&] {
        igraph_pagerank(graph, IGRAPH_PAGERANK_ALGO_PRPACK, &values, nullptr, igraph_vss_all(),
                        true, 0.85, nullptr, nullptr);
    };
    measure("ranks", rank, [&] { return checksum(VECTOR(values), NODES); });
    // Making the graph simple and undirected is not timed here, though it is in VGM.
    igraph_to_undirected(graph, IGRAPH_TO_UNDIRECTED_COLLAPSE, nullptr);
    measure(
        "triangles", [&] { igraph_adjacent_triangles(graph, &values, igraph_vss_all()); },
        [&] { return igraph_vector_sum(&values) / 3; });
}

int main(int, char **argv) {
    igraph_set_warning_handler(igraph_warning_handler_ignore);
    std::vector<Edge> edges = load_edges(argv[1]);
    igraph_t graph = build(edges);
    std::string group = argv[2];
    if (group == "unweighted")
        unweighted(&graph, edges);
    else if (group == "weighted")
        weighted(&graph, edges);
    else
        whole(&graph, edges);
}
