"""NumPy's side of expressions.vgm, and of common.vgm."""

import time
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

Matrix = NDArray[np.float64]


def sample(rows: int, cols: int, state: int) -> Matrix:
    """Knuth's generator in closed form: step n is a^n * state + (1 + a + ... + a^(n-1)) * c."""
    powers = np.cumprod(np.full(rows * cols, 6364136223846793005, dtype=np.uint64))
    sums = np.cumsum(powers) - powers + np.uint64(1)
    states = powers * np.uint64(state) + sums * np.uint64(1442695040888963407)
    return (states >> np.uint64(40)).reshape(rows, cols) / 16777216


def checksum(m: Matrix) -> float:
    i, j = np.ogrid[: m.shape[0], : m.shape[1]]
    return float((m * (1 + (3 * i + 7 * j) % 11)).sum())


def measure(key: str, compute: Callable[[], Matrix]) -> None:
    times: list[float] = []
    while len(times) < 2 or sum(times) < 0.15:
        start = time.perf_counter()
        result = compute()
        times.append(time.perf_counter() - start)
    print(key, min(times), checksum(np.atleast_2d(result)))


def main() -> None:
    a, b, x = sample(1024, 1024, 1), sample(1024, 1024, 2), sample(1024, 1, 5)
    measure("chain", lambda: a @ b @ x)
    measure("trace", lambda: np.trace(a @ b))
    a, b, c, d = (sample(2048, 2048, state) for state in range(1, 5))
    measure("sums", lambda: a + b - c + d)
    measure("update", lambda: a.T @ b + c)
    measure("transpose", lambda: a.T.copy())


main()
