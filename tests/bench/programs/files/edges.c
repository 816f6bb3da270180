#include "../bench.h"

#include <igraph.h>

int main(int count, char **arguments) {
    FILE *file = count == 2 ? fopen(arguments[1], "r") : NULL;
    igraph_t graph;
    double start = now();
    if (!file || igraph_read_graph_edgelist(&graph, file, 0, IGRAPH_DIRECTED) != IGRAPH_SUCCESS)
        return 1;
    double seconds = now() - start;

    long long nodes = igraph_vcount(&graph), edges = igraph_ecount(&graph), checksum = 0;
    for (long long edge = 0; edge < edges; edge++)
        checksum += IGRAPH_FROM(&graph, edge) % 1000 * IGRAPH_TO(&graph, edge);
    printf("load %g %lld %lld %lld\n", seconds, nodes, edges, checksum);
    return 0;
}
