"""From draws of single transmissions to the mean of 1/(delivery time), with its uncertainty.

A delivery takes S = Σ T_n, and its transmissions are independent, so with N_i of them in stratum i

    E[1/S] = ∫₀^∞ E[exp(−s S)] ds = ∫₀^∞ Π_i E[exp(−s T_i)]^N_i ds.

That holds for one transmission and for 10³⁰, and also where E[T] is infinite, where 1/E[S] would be wrong.
The integral is first taken over the draws as they are. ``regression.py`` then corrects it.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ccengine.radio.channels import Reals
from ccengine.radio.draws import Draws
from ccengine.radio.regression import Layout, Regression

# A double-exponential rule for ∫₀^∞, for integrands that fall off near s = 1. It is good to 10⁻⁶ or so.
_GRID = np.arange(-2.5, 5.1, 0.5)
_NODES = np.exp(_GRID - np.exp(-_GRID))
_SPANS = 0.5 * _NODES * (1 + np.exp(-_GRID))
_SCALING_STEPS = 3


class Estimate(NamedTuple):
    """The mean of 1/S at each power.

    Attributes:
        inverse_time: E[1/S].
        margin: The half-width of its 95 % interval, as a share of it.
        needs: For each stratum, the standard deviation that one draw brings to the least certain estimate.
    """

    inverse_time: Reals
    margin: Reals
    needs: Reals


def estimate(
    counts: Sequence[int], strata: Sequence[Draws], numerical_error: float, small_strata: bool = False
) -> Estimate:
    """Combine the draws of strata with these ``counts`` of transmissions. Each needs at least two draws.

    A weighted mean is a ratio, whose bias goes as 1/draws. With ``small_strata`` that bias is taken out.
    """
    sizes = np.array([len(stratum.weights) for stratum in strata])
    layout = Layout(np.array(counts, dtype=float), sizes, np.cumsum(sizes) - sizes)
    times, chances, weights, controls = (np.concatenate(part) for part in zip(*strata, strict=True))
    weights /= layout.spread(layout.mean(weights))
    regression = Regression(layout, controls)

    values, margins, needs = [], [], []
    for power in range(times.shape[1]):
        scale, shares = _scale_and_shares(layout, times[:, power], chances[:, power], weights)
        losses = _losses(times[:, power], chances[:, power], scale)
        integral, influence = _integral_and_influence(layout, losses, weights, shares)
        factor, margin, need = regression.fit(shares, influence)
        if small_strata:
            factor *= 1 + shares @ (layout.mean(weights * influence) / (sizes - 1))

        # The correction is right to first order, so its square bounds what it leaves out.
        left_out = np.log(factor) ** 2 + numerical_error
        values.append(float(integral / scale) / factor)
        margins.append(float(np.hypot(margin, left_out)))
        needs.append(need)

    least_certain = int(np.argmax(margins))
    return Estimate(np.array(values), np.array(margins), needs[least_certain])


def _scale_and_shares(layout: Layout, times: Reals, chances: Reals, weights: Reals) -> tuple[float, Reals]:
    """A typical S, which is the unit of time in the integral, and each stratum's share of it.

    It starts from harmonic means, which are too small, and grows until the times below it add up to it.
    """
    chances = np.maximum(chances, 0)
    scale = layout.counts @ (1 / layout.mean((weights[:, None] * chances / times).sum(axis=1)))

    for _ in range(_SCALING_STEPS):
        capped = (chances * -np.expm1(-times / scale)).sum(axis=1)
        shares = layout.counts * layout.mean(weights * capped)
        scale *= max(shares.sum(), 1)

    return float(scale), shares / shares.sum()


def _losses(times: Reals, chances: Reals, scale: float) -> Reals:
    """(draws, nodes). 1 − exp(−s T), which keeps its digits where T is a tiny share of S."""
    by_outcome = -np.expm1(np.multiply.outer(times, -_NODES / scale))
    if times.shape[1] == 1:
        return np.asarray(by_outcome[:, 0])
    return np.asarray(np.vecmat(chances, by_outcome))


def _integral_and_influence(
    layout: Layout, losses: Reals, weights: Reals, shares: Reals
) -> tuple[float, Reals]:
    """E[1/S] in units of the scale, and by what share each draw raises its stratum's part of S."""
    mean_losses = layout.mean(losses * weights[:, None])
    log_transforms = np.log1p(-np.minimum(mean_losses, 1 - 1e-15))
    log_product = layout.counts @ log_transforms
    integral = np.exp(log_product) @ _SPANS

    # The derivative of the integral by each stratum's mean loss at each node.
    without_one = np.exp(log_product - log_transforms)
    slopes = without_one * _SPANS * (layout.counts / shares / integral)[:, None]

    influence = np.einsum("ds,ds->d", losses, layout.spread(slopes))
    influence -= layout.spread((mean_losses * slopes).sum(axis=1))
    return integral, weights * influence
