"""Times apsp against numpy.loadtxt on a CSV file. usage: reading.py APSP SCRATCH_FILE"""

import os
import subprocess
import sys
import time

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

VERTICES = 1_000_000
DEGREE = 10


def write_graph(path: str) -> None:
    """Random edges in random order, with no two parallel, since SciPy would sum those."""
    random = np.random.default_rng(1)
    pairs = random.permutation(np.unique(random.integers(0, VERTICES**2, VERTICES * DEGREE)))
    with open(path, "w") as out:
        out.write("from,to,weight\n")
        for part in np.array_split(pairs, 100):
            weights = random.integers(1, 100_000, len(part)) / 100
            out.writelines(f"{pair // VERTICES},{pair % VERTICES},{weight}\n"
                           for pair, weight in zip(part.tolist(), weights.tolist()))


def run_apsp(program: str, path: str) -> tuple[float, float, float, float]:
    """Seconds until the graph is read, seconds in all, peak bytes, and one distance."""
    start = time.perf_counter()
    with subprocess.Popen([program, path, "--from", "1", "--to", "2"], text=True,
                          stdout=subprocess.PIPE) as child:
        assert child.stdout
        lines = {line.split()[0]: (line, time.perf_counter() - start) for line in child.stdout}
        peak = os.wait4(child.pid, 0)[2].ru_maxrss * 1024
    return lines["graph"][1], time.perf_counter() - start, peak, float(lines["path"][0].split()[-1])


def main(program: str, path: str) -> None:
    if os.fork() == 0:  # A child's peak memory starts at its parent's, so this one stays small.
        write_graph(path)
        os._exit(0)
    os.wait()
    reading, whole, peak, distance = min(run_apsp(program, path) for _ in range(3))
    times = []
    for _ in range(3):
        start = time.perf_counter()
        table = np.loadtxt(path, delimiter=",", skiprows=1)
        times.append(time.perf_counter() - start)
    os.remove(path)
    graph = csr_matrix((table[:, 2], table[:, :2].T.astype(int)), shape=(VERTICES, VERTICES))
    if not np.isclose(dijkstra(graph, indices=1)[2], distance, rtol=1e-12):
        sys.exit("the distances differ")
    print(f"read in {reading:.2f} s, {reading / min(times):.2f} times loadtxt's {min(times):.2f} s;"
          f" one path after {whole:.2f} s, in {peak / 1e9:.2f} GB")


if __name__ == "__main__":
    main(*sys.argv[1:])
