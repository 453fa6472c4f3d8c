"""The collapsed Gibbs sampler in NumPy, vectorised across countries. The answers are the posterior means of the common
coefficients, so they differ by Monte Carlo error."""
import numpy as np

from timing import milliseconds

PEER = "numpy"


class Chain:
    def __init__(self, moments: np.ndarray):
        self.random = np.random.default_rng(1)
        self.xx, self.xy, self.yy, self.years = moments[:, :-2, :-2], moments[:, :-2, -2:], moments[:, -2:, -2:], moments[:, 0, 0]
        self.countries, self.size = len(moments), 2 * self.xx.shape[1]
        self.link, self.variance = np.zeros(self.countries), np.ones((self.countries, 2))
        self.precision, self.link_precision = np.eye(self.size), 1.0

    def sweep(self) -> np.ndarray:
        n, size, normal = self.countries, self.size, self.random.standard_normal
        weights = np.empty((n, 2, 2))
        weights[:, 1, 1] = 1 / self.variance[:, 1]
        weights[:, 0, 1] = weights[:, 1, 0] = self.link * weights[:, 1, 1]
        weights[:, 0, 0] = 1 / self.variance[:, 0] + self.link * weights[:, 0, 1]
        data = (weights[:, :, None, :, None] * self.xx[:, None, :, None, :]).reshape(n, size, size)
        pull = (weights @ self.xy.transpose(0, 2, 1)).reshape(n, size, 1)
        covariance = np.linalg.inv(self.precision + data)

        common = np.linalg.inv(n * self.precision - self.precision @ covariance.sum(0) @ self.precision)
        mean = common @ self.precision @ (covariance @ pull).sum(0) + np.linalg.cholesky(common) @ normal((size, 1))
        beta = covariance @ (pull + self.precision @ mean) + np.linalg.cholesky(covariance) @ normal((n, size, 1))

        b = beta.reshape(n, 2, -1)
        cross = b @ self.xy
        squares = self.yy - cross - cross.transpose(0, 2, 1) + b @ self.xx @ b.transpose(0, 2, 1)
        evidence, link_pull = squares[:, 0, 0] * weights[:, 1, 1], -squares[:, 0, 1] * weights[:, 1, 1]
        total = evidence + self.link_precision
        shrink = self.link_precision / total
        link_mean = shrink @ link_pull / (shrink @ evidence) + normal() / np.sqrt(shrink @ evidence)
        self.link = (link_pull + self.link_precision * link_mean) / total + normal(n) / np.sqrt(total)
        residual = np.stack([squares[:, 0, 0], squares[:, 1, 1] + self.link * (2 * squares[:, 0, 1] + self.link * squares[:, 0, 0])], axis=1)
        self.variance = (0.005 + residual / 2) / self.random.standard_gamma(5 + self.years[:, None] / 2, (n, 2))

        gaps = (beta - mean)[:, :, 0]
        bartlett = np.tril(normal((size, size)), -1) + np.diag(np.sqrt(self.random.chisquare(100 + n - np.arange(size))))
        root = np.linalg.solve(np.linalg.cholesky(0.01 * np.eye(size) + gaps.T @ gaps).T, bartlett)
        self.precision = root @ root.T
        self.link_precision = self.random.chisquare(100 + n) / (0.01 + np.sum((self.link - link_mean) ** 2))
        return mean[:, 0]


def solve(problem: dict) -> tuple[float, float]:
    chain = Chain(np.array(problem["moments"]).reshape(-1, 7, 7))
    time = milliseconds(chain.sweep)
    return time, np.abs(np.mean([chain.sweep() for _ in range(10_000)], axis=0) - problem["answer"]).max()
