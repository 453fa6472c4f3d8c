"""One step of a block Cholesky in OpenBLAS, called directly: dpotrf, dtrsm and dsyrk."""
import numpy as np
from scipy.linalg import blas, lapack

from timing import milliseconds

PEER = "openblas"


def solve(problem: dict) -> tuple[float, float]:
    diagonal, coupling = (np.asfortranarray(half.T) for half in np.hsplit(np.array(problem["panel"]), 2))

    def step() -> np.ndarray:
        factor, _ = lapack.dpotrf(diagonal, lower=1, clean=0)
        return blas.dsyrk(-1.0, blas.dtrsm(1.0, factor, coupling, side=1, lower=1, trans_a=1), lower=1)

    return milliseconds(step), np.abs(np.triu(step().T - problem["answer"])).max()
