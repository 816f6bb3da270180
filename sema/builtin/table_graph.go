package builtin

import "vgm/sema/types"

func graphs() []*Builtin {
	g := param(types.Graph, "g")
	node, start, from, to := integer("node"), integer("start"), integer("from"), integer("to")
	ints, floats := types.Vect{Elem: types.Int}, types.Vect{Elem: types.Float}
	return []*Builtin{
		method(types.Void, g.mode(Resizes), "addEdge", from, to).tries("vgm_graph_add_edge").
			doc("Adds a directed edge of weight 1; nodes count from 1."),
		method(types.Void, g.mode(Resizes), "addEdge", from, to, float("weight")).tries("vgm_graph_add_weighted_edge").
			doc("Adds a directed edge with a weight."),
		method(types.Int, g, "nodeCount").is(NodeCount).calls("vgm_graph_node_count").
			doc("The number of nodes."),
		method(types.Int, g, "edgeCount").calls("vgm_graph_edge_count").
			doc("The number of directed edges."),
		method(types.Int, g, "degree", node).tries("vgm_graph_degree").
			doc("The number of edges that leave a node."),
		method(types.Bool, g, "hasEdge", from, to).tries("vgm_graph_has_edge").
			doc("Whether an edge leads from one node to the other."),
		method(types.Float, g, "weight", from, to).tries("vgm_graph_weight").
			doc("The weight of the lightest such edge; without one it is a run-time error."),
		method(ints, g, "adjNodes", node).tries("vgm_graph_neighbours").
			doc("Where a node's edges lead, in the order in which they were added."),
		method(ints, g, "bfs", start).tries("vgm_graph_bfs").
			doc("The nodes that can be reached, breadth first."),
		method(ints, g, "dfs", start).tries("vgm_graph_dfs").
			doc("The nodes that can be reached, depth first, each before those below it."),
		method(ints, g, "shortest_path", from, to).alias("shpath").tries("vgm_graph_shortest_path").
			doc("The nodes of a lightest path, with both ends; empty if there is none."),
		method(types.Float, g, "shortest_path_value", from, to).alias("shpathval").tries("vgm_graph_shortest_path_value").
			doc("The weight of a lightest path, or -1; a negative weight in the graph is a run-time error."),
		method(floats, g, "distances", start).tries("vgm_graph_distances").
			doc("The weight of a lightest path to each node, or -1; node `u` is at index `u - 1`."),
		method(ints, g, "components").tries("vgm_graph_components").
			doc("For each node, the smallest node that it is connected to when directions are ignored."),
		method(ints, g, "strongComponents").tries("vgm_graph_strong_components").
			doc("For each node, the smallest node that it can both reach and be reached from."),
		method(ints, g, "topologicalOrder").tries("vgm_graph_topological_order").
			doc("The nodes in an order in which every edge leads forward; a cycle is a run-time error."),
		method(types.Graph, g, "spanningTree").tries("vgm_graph_spanning_tree").
			doc("A lightest spanning forest, ignoring directions, with each of its edges in both directions."),
		method(floats, g, "pageRank").tries("vgm_graph_page_rank").
			doc("Each node's page rank with damping 0.85, ignoring weights; the ranks sum to 1."),
		method(floats, g, "pageRank", float("damping")).tries("vgm_graph_page_rank_damped").
			doc("Each node's page rank with the given damping."),
		method(types.Int, g, "triangleCount").tries("vgm_graph_triangle_count").
			doc("The number of triangles, ignoring directions, loops and parallel edges."),
		method(types.Graph, g, "reverse").tries("vgm_graph_reverse").
			doc("A new graph with every edge turned round."),
		method(types.Matrix, g, "graph_to_matx").alias("graphtomatx").is(MatrixOfGraph).tries("vgm_matrix_of_graph").
			doc("The adjacency matrix, holding the lightest of parallel edges."),
		method(types.Void, g, "printGraph").tries("vgm_print_graph").with(World).
			doc("Writes an empty line, then each node that has edges, with them."),
		function(types.Graph, "loadGraph", str("path")).tries("vgm_load_graph").with(World).
			doc("Reads a Matrix Market, edge-list or DIMACS file; `-` is standard input."),
		method(types.Void, g, "save", str("path")).tries("vgm_save_graph").with(World).
			doc("Writes the graph in the format that the extension names; `-` is standard output."),
		method(types.Int, g, "node", str("label")).tries("vgm_graph_node").
			doc("The node that had this id in the file that the graph was loaded from."),
		method(types.String, g, "label", node).tries("vgm_graph_label").
			doc("The id that a node had in its file, or else its number."),
	}
}
