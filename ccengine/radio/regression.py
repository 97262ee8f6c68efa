"""Control variates: take out of an estimate the scatter that statistics of known mean explain."""

from typing import NamedTuple

import numpy as np
from scipy.special import stdtrit

from ccengine.radio.channels import Indices, Reals

_DRAWS_PER_CONTROL = 4
_MOST_DEVIATIONS = 8
_RIDGE = 1e-5
_SCALING_STEPS = 4
_MOST_BIAS = 0.05
_BORROWED_DRAWS = 10
_TINY = 1e-100


class Layout(NamedTuple):
    """Draws lie stratum by stratum along the first axis.

    Attributes:
        counts: The transmissions that each stratum stands for.
        sizes, starts: How many draws each has, and where they begin.
    """

    counts: Reals
    sizes: Indices
    starts: Indices

    def total(self, by_draw: Reals) -> Reals:
        return np.add.reduceat(by_draw, self.starts)

    def mean(self, by_draw: Reals) -> Reals:
        return np.asarray((self.total(by_draw).T / self.sizes).T)

    def spread(self, by_stratum: Reals | Indices) -> Reals:
        """Each stratum's value, once for each of its draws."""
        return np.repeat(by_stratum, self.sizes, axis=0).astype(float, copy=False)


class Regression:
    """Least squares on the control variates, with one slope for all strata.

    Residuals are those of leaving each draw out, so that few draws give a wide interval, not a lucky one.
    """

    def __init__(self, layout: Layout, controls: Reals) -> None:
        means = layout.mean(controls)
        centred = controls - layout.spread(means)
        norms = np.linalg.norm(centred, axis=0)
        freedom = len(controls) - len(layout.sizes)

        # A control whose mean is far from zero has a tail that the draws have not met, so its slope is unknown.
        seen = (norms > 1e-9) & (np.abs(controls.sum(axis=0)) < _MOST_DEVIATIONS * norms)
        used = np.flatnonzero(seen)[: freedom // _DRAWS_PER_CONTROL]

        self._layout = layout
        self._means = means[:, used] / norms[used]
        self._centred = centred[:, used] / norms[used]
        normal_matrix = self._centred.T @ self._centred + _RIDGE * np.eye(len(used))
        self._solver = self._centred @ np.linalg.inv(normal_matrix)

        self._leverage = (self._solver * self._centred).sum(axis=1)
        self._own_share = 1 / layout.spread(layout.sizes)
        self._freedom = (layout.sizes - 1) * (1 - len(used) / freedom)

    def fit(self, shares: Reals, influence: Reals) -> tuple[float, float, Reals]:
        """The factor that corrects the delivery time, the 95 % margin that is left, and the strata's needs.

        Args:
            shares: Each stratum's share of the delivery time, as the draws have it.
            influence: By what share each draw lies above the mean time of its stratum.
        """
        layout = self._layout
        slopes, scales = self._slopes_and_scales(influence)
        shares = shares * scales

        residuals = influence / layout.spread(scales) - self._centred @ slopes
        residuals /= 1 - self._own_share - self._leverage
        squares = residuals**2 * (1 - self._own_share)

        # Fitting slopes to the same draws leaves a small bias. If it looks large, one outlier is speaking.
        plain_weights = layout.spread(shares) * self._own_share
        bias = np.clip(plain_weights @ (self._leverage * residuals), -_MOST_BIAS, _MOST_BIAS)
        factor = shares.sum() * (1 + bias)

        weights = plain_weights - self._solver @ (shares @ self._means)
        margin = self._margin(layout.total(weights**2 * squares) + _TINY)

        # A stratum of few draws borrows from the others, or a lucky start would starve it.
        pooled = layout.total(squares) + _BORROWED_DRAWS * squares.mean()
        deviations = np.sqrt(pooled / (layout.sizes + _BORROWED_DRAWS))
        return float(factor), float(margin / factor), shares * deviations + _TINY

    def _slopes_and_scales(self, influence: Reals) -> tuple[Reals, Reals]:
        """One slope fits all strata only relative to their true mean times, so those are found with it."""
        pulls = self._layout.total(self._solver * influence[:, None])
        scales = np.ones(len(pulls))
        for _ in range(_SCALING_STEPS):
            slopes = (1 / scales) @ pulls
            scales = 1 / np.clip(1 + self._means @ slopes, 0.25, 4)
        return slopes, scales

    def _margin(self, variances: Reals) -> float:
        """Student's 95 % half-width for a sum over strata, with Satterthwaite's degrees of freedom."""
        freedom = variances.sum() ** 2 / (variances**2 / self._freedom).sum()
        return float(stdtrit(max(freedom, 1), 0.975) * np.sqrt(variances.sum()))
