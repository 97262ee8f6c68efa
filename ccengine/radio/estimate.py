"""From draws of single transmissions to the mean of 1/(delivery time), with its uncertainty.

A delivery takes S = Σ T_n, and its transmissions are independent, so with N_i of them in stratum i

    E[1/S] = ∫₀^∞ E[exp(−s S)] ds = ∫₀^∞ Π_i E[exp(−s T_i)]^N_i ds.

That holds for one transmission and for 10³⁰, and also where E[T] is infinite, where 1/E[S] would be wrong.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.special import stdtrit

from ccengine.radio.channels import Indices, Reals
from ccengine.radio.draws import Draws

# A double-exponential rule for ∫₀^∞, for integrands that fall off near s = 1. It is good to 10⁻⁶ or so.
_GRID = np.arange(-2.5, 5.1, 0.5)
_NODES = np.exp(_GRID - np.exp(-_GRID))
_SPANS = 0.5 * _NODES * (1 + np.exp(-_GRID))
_DRAWS_PER_CONTROL = 4


class Estimate(NamedTuple):
    inverse_time: Reals
    """E[1/S] at each power."""
    margin: Reals
    """The half-width of its 95 % interval, as a share of it."""
    needs: Reals
    """For each stratum, the standard deviation that one draw brings to the least certain estimate."""


def estimate(counts: Sequence[int], strata: Sequence[Draws], numerical_error: float) -> Estimate:
    """Combine the draws of strata with these ``counts`` of transmissions. Each needs at least two draws."""
    sizes = np.array([len(stratum.weights) for stratum in strata])
    times, weights, controls = (np.concatenate(part) for part in zip(*strata, strict=True))
    layout = _Layout(np.array(counts, dtype=float), sizes, np.cumsum(sizes) - sizes)
    weights /= layout.spread(layout.mean(weights))
    regression = _Regression(layout, controls)
    values, margins, needs = [], [], []
    for column in times.T:
        plain, shares, influence = _plain_estimate(layout, column, weights)
        factor, margin, need = regression.fit(shares, influence)
        values.append(plain / factor)
        # The correction is right to first order, so its square bounds what it leaves out.
        margins.append(float(np.hypot(margin, np.log(factor) ** 2 + numerical_error)))
        needs.append(need)
    return Estimate(np.array(values), np.array(margins), needs[int(np.argmax(margins))])


class _Layout(NamedTuple):
    """Draws lie stratum by stratum along the first axis."""

    counts: Reals
    sizes: Indices
    starts: Indices

    def total(self, by_draw: Reals) -> Reals:
        return np.add.reduceat(by_draw, self.starts)

    def mean(self, by_draw: Reals) -> Reals:
        return np.asarray((self.total(by_draw).T / self.sizes).T)

    def spread(self, by_stratum: Reals | Indices) -> Reals:
        return np.repeat(by_stratum, self.sizes, axis=0).astype(float, copy=False)


def _plain_estimate(layout: _Layout, times: Reals, weights: Reals) -> tuple[float, Reals, Reals]:
    """E[1/S] from the draws as they are; each stratum's share of S; each draw's influence on that share."""
    typical = layout.counts @ (1 / layout.mean(weights / times))
    for _ in range(3):
        shares = layout.counts * layout.mean(weights * -np.expm1(-times / typical))
        typical *= max(shares.sum(), 1)
    shares /= shares.sum()
    losses = -np.expm1(np.multiply.outer(times, -_NODES / typical))
    mean_losses = layout.mean(losses * weights[:, None])
    logs = np.log1p(-np.minimum(mean_losses, 1 - 1e-15))
    whole = layout.counts @ logs
    integral = np.exp(whole) @ _SPANS
    slopes = np.exp(whole - logs) * _SPANS * (layout.counts / shares / integral)[:, None]
    influence = np.einsum("ds,ds->d", losses, layout.spread(slopes))
    influence -= layout.spread((mean_losses * slopes).sum(axis=1))
    return float(integral / typical), shares, weights * influence


class _Regression:
    """Least squares on the control variates, with one slope for all strata.

    Residuals are those of leaving each draw out, so that few draws give a wide interval, not a lucky one.
    """

    def __init__(self, layout: _Layout, controls: Reals) -> None:
        self.layout = layout
        means = layout.mean(controls)
        centred = controls - layout.spread(means)
        norms = np.linalg.norm(centred, axis=0)
        freedom = len(controls) - len(layout.sizes)
        # A control whose mean is far from zero has a tail that the draws have not met, so its slope is unknown.
        seen = (norms > 1e-9) & (np.abs(controls.sum(axis=0)) < 8 * norms)
        used = np.flatnonzero(seen)[: freedom // _DRAWS_PER_CONTROL]
        self.means, self.centred = means[:, used] / norms[used], centred[:, used] / norms[used]
        self.solver = self.centred @ np.linalg.inv(self.centred.T @ self.centred + 1e-5 * np.eye(len(used)))
        self.leverage = (self.solver * self.centred).sum(axis=1)
        self.own_share = 1 / layout.spread(layout.sizes)
        self.freedom = (layout.sizes - 1) * (1 - len(used) / freedom)

    def fit(self, shares: Reals, influence: Reals) -> tuple[float, float, Reals]:
        """The factor that corrects S, the 95 % margin that is left, and the strata's needs."""
        layout = self.layout
        # One slope fits all strata only relative to their true mean times, so those are found with it.
        pulls, scales = layout.total(self.solver * influence[:, None]), np.ones(len(shares))
        for _ in range(4):
            slopes = (1 / scales) @ pulls
            scales = 1 / np.clip(1 + self.means @ slopes, 0.25, 4)
        shares = shares * scales
        offset = shares @ self.means
        residuals = influence / layout.spread(scales) - self.centred @ slopes
        residuals /= 1 - self.own_share - self.leverage
        plain_weights = layout.spread(shares) * self.own_share
        # Fitting slopes to the same draws leaves a small bias. If it looks large, one outlier is speaking.
        factor = shares.sum() * (1 + np.clip(plain_weights @ (self.leverage * residuals), -0.05, 0.05))
        squares = residuals**2 * (1 - self.own_share)
        variances = layout.total((plain_weights - self.solver @ offset) ** 2 * squares) + 1e-100
        freedom = variances.sum() ** 2 / (variances**2 / self.freedom).sum()
        # A stratum of few draws borrows from the others, or a lucky start would starve it.
        deviations = np.sqrt((layout.total(squares) + 10 * squares.mean()) / (layout.sizes + 10))
        margin = stdtrit(max(freedom, 1), 0.975) * np.sqrt(variances.sum())
        return float(factor), float(margin / factor), shares * deviations + 1e-100
