"""Times a call as Peers.Milliseconds does on our side."""
from statistics import median
from time import perf_counter
from timeit import repeat
from typing import Callable


def milliseconds(call: Callable[[], object]) -> float:
    start, calls = perf_counter(), 0
    while perf_counter() - start < 1.5:
        call()
        calls += 1
    batch = max(1, calls // 15)
    return 1000 * median(repeat(call, number=batch, repeat=9)) / batch
