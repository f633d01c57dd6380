# Distributed under the Boost Software License, Version 1.0.
"""Print SciPy's time for all pairs, and fail if its matrix is not the expected one.

Standard input holds C ints: n, m, m edges as (from, to, weight), and the n x n matrix.
"""

import sys
import time

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import shortest_path


def main() -> int:
    words = np.frombuffer(sys.stdin.buffer.read(), dtype=np.intc)
    n, m = int(words[0]), int(words[1])
    edges, expected = np.split(words[2:], [3 * m])
    edges = edges.reshape(m, 3)
    # A sparse matrix would add parallel edges up, so only the lightest goes in.
    edges = edges[np.argsort(edges[:, 2])]
    edges = edges[np.unique(edges[:, 0].astype(np.int64) * n + edges[:, 1], return_index=True)[1]]
    graph = csr_matrix((edges[:, 2].astype(float), (edges[:, 0], edges[:, 1])), shape=(n, n))

    times: list[float] = []
    while sum(times) < 1:
        start = time.perf_counter()
        distances = shortest_path(graph)
        times.append(time.perf_counter() - start)
    print(min(times))
    return int(not np.array_equal(np.minimum(distances, np.iinfo(np.intc).max).ravel(), expected))


if __name__ == "__main__":
    sys.exit(main())
