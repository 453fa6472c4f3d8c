"""The HP filter in statsmodels."""
import numpy as np
from statsmodels.tsa.filters.hp_filter import hpfilter

from timing import milliseconds

PEER = "statsmodels"


def solve(problem: dict) -> tuple[float, float]:
    values = np.array(problem["values"])
    _, trend = hpfilter(values, problem["smoothing"])
    return milliseconds(lambda: hpfilter(values, problem["smoothing"])), np.abs(trend - problem["answer"]).max()
