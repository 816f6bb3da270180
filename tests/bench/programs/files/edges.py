"""SciPy has no reader for edge lists, so NumPy's compiled one feeds its compressed rows."""

import sys
from time import perf_counter

import numpy as np
from scipy.sparse import csr_array


def load(path: str) -> csr_array:
    sources, targets = np.loadtxt(path, dtype=np.int32, delimiter=" ", unpack=True)
    nodes = max(sources.max(), targets.max()) + 1
    counts = np.ones(len(sources), dtype=np.int8)
    return csr_array((counts, (sources, targets)), shape=(nodes, nodes))


def main() -> None:
    for _ in range(2):
        start = perf_counter()
        graph = load(sys.argv[1])
        seconds = perf_counter() - start
        ids = np.arange(graph.shape[0])
        print("load", seconds, len(ids), graph.sum(), (ids % 1000) @ (graph @ ids))


main()
