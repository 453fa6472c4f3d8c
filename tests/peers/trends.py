"""One state draw by statsmodels' simulation smoother, against our whole sweep. The answers compared are the smoothed trends."""
import numpy as np
from scipy.linalg import block_diag, solve_discrete_lyapunov
from statsmodels.tsa.statespace.simulation_smoother import SIMULATION_STATE, SimulationSmoother
from statsmodels.tsa.statespace.kalman_smoother import SMOOTHER_STATE

from timing import milliseconds

PEER = "statsmodels"


def solve(problem: dict) -> tuple[float, float]:
    observations = np.array(problem["observations"], dtype=float)
    loadings, phi, shocks = np.array(problem["loadings"]), np.array(problem["coefficients"]).T, np.array(problem["shocks"])
    factor = np.array(problem["trendFactor"])
    series, trends = len(shocks), len(factor)

    # Rows are the short rate, long rate and inflation; columns the real, inflation and term-spread trends.
    own = np.array([[1, 1, 0], [1, 1, 1], [0, 1, 0]])
    world = np.vstack([own * [1, loading, 1] for loading in loadings])
    model = SimulationSmoother(k_endog=series, k_states=trends + series, k_posdef=trends + series)
    model.bind(np.ascontiguousarray(observations))
    model["design"] = np.hstack([world, np.kron(np.eye(len(loadings)), own), np.eye(series)])
    model["transition"] = block_diag(np.eye(trends), phi)
    model["selection"] = np.eye(trends + series)
    model["state_cov"] = block_diag(factor.T @ factor, shocks)
    model.initialize_known(np.r_[problem["initialMean"], np.zeros(series)], block_diag(np.diag(problem["initialVariance"]), solve_discrete_lyapunov(phi, shocks)))

    smoothed = model.smooth(smoother_output=SMOOTHER_STATE).smoothed_state[:trends].T
    smoother = model.simulation_smoother(simulation_output=SIMULATION_STATE)
    return milliseconds(smoother.simulate), np.abs(smoothed - problem["answer"]).max()
