"""Slow, literal ways to the same numbers. The benchmark uses them as its baselines."""

import warnings

import numpy as np

from ccengine.delivery.transmission import hears as hears_of
from ccengine.radio import max_min_beamformers, rayleigh_channels, zero_forcing_beamformers


def sinrs(channels, hears, beams):
    """Each user's SINR, straight from the signal model."""
    received = np.abs(channels @ beams) ** 2
    others = np.asarray(hears) & ~np.eye(len(hears), dtype=bool)
    return np.diagonal(received, axis1=-2, axis2=-1) / (1 + (received * others).sum(axis=-1))


def bracket(channels, hears, power):
    """The SINRs that zero forcing (if possible) or matched filters reach, and that no interference would."""
    gains = (np.abs(channels) ** 2).sum(axis=1)
    free = power / (1 / gains).sum()
    if hears.sum(axis=0).max() <= channels.shape[1]:
        return float(zero_forcing_beamformers(channels, hears, power).sinr), free
    return sinrs(channels, hears, channels.conj().T / gains * np.sqrt(free)).min(), free


def cvxpy_max_min(channels, hears, power, tolerance=1e-4):
    """Bisect on second-order cone programmes with Clarabel, compiled once, from a tight bracket."""
    import cvxpy as cp

    n, antennas = channels.shape
    others = hears & ~np.eye(n, dtype=bool)
    scaled = channels * np.sqrt(power)
    beams, slack, inverse_root = cp.Variable((2 * antennas, n)), cp.Variable(), cp.Parameter(nonneg=True)
    real = np.hstack([scaled.real, -scaled.imag]) @ beams
    imaginary = np.hstack([scaled.imag, scaled.real]) @ beams
    disturbances = cp.hstack([cp.multiply(others, real), cp.multiply(others, imaginary), np.ones((n, 1))])
    cones = [cp.SOC(inverse_root * cp.diag(real) - slack, disturbances, axis=1), cp.norm(beams, "fro") <= 1]
    problem = cp.Problem(cp.Maximize(slack), cones)
    low, high = bracket(channels, hears, power)
    while high > low * (1 + tolerance):
        target = np.sqrt(low * high)
        inverse_root.value = target**-0.5
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Solution may be inaccurate")
            problem.solve(solver=cp.CLARABEL)
        low, high = (target, high) if slack.value >= 0 else (low, target)
    return np.sqrt(low * high)


def plain_cvxpy_max_min(channels, hears, power, tolerance=1e-4):
    """The same as it is usually written: a cone for each user, and a new least-power programme in each step."""
    import cvxpy as cp

    n, antennas = channels.shape
    low, high = 0, bracket(channels, hears, power)[1]
    while high > low * (1 + tolerance):
        target, beams = (low + high) / 2, cp.Variable((antennas, n), complex=True)
        cones = []
        for k in range(n):
            row = channels[k] @ beams
            disturbances = cp.hstack([row[[j for j in np.flatnonzero(hears[k]) if j != k]], np.ones(1)])
            cones.append(cp.norm(disturbances) <= cp.real(row[k]) / np.sqrt(target))
        least = cp.Problem(cp.Minimize(cp.norm(beams, "fro")), cones).solve(solver=cp.CLARABEL)
        low, high = (target, high) if least**2 <= power else (low, target)
    return (low + high) / 2


def papers_max_min(channels, hears, power, tolerance=1e-4):
    """The paper's method: bisect on the SINR ω, and for each iterate λ_k ← ω/(1 + ω) / (h_kᴴ Σ_k⁻¹ h_k).

    Returns the SINR and the number of fixed-point steps. From λ = 0 the iterates rise, so passing the power
    budget proves a target too high. A step gains about 1/(1 + ω) of what is left, which sets the stop.
    """
    n, antennas = channels.shape
    outer = channels.conj()[:, :, None] * channels[:, None, :]
    low, high = bracket(channels, hears, power)
    steps, reached = 0, np.zeros(n)
    while high > low * (1 + tolerance):
        target, duals = np.sqrt(low * high), reached
        while duals.sum() <= power:
            covariances = np.eye(antennas) + np.tensordot(hears.T * duals, outer, 1)
            solved = np.linalg.solve(covariances, channels.conj()[:, :, None])[:, :, 0]
            before, duals = duals, target / (1 + target) / (channels * solved).sum(axis=1).real
            steps += 1
            if (1 - before / duals).max() * (1 + target) < tolerance / 10:
                break
        if duals.sum() <= power:
            low, reached = target, duals
        else:
            high = target
    return np.sqrt(low * high), steps


def literal_rates(net, delivery, snr_db, deliveries, beamformer="optimised", seed=0, channel=None):
    """R_sym of whole deliveries, sent transmission by transmission: the mean, and its 95 % half-width."""
    rng, times = np.random.default_rng(seed), np.zeros((deliveries, len(snr_db)))
    solve = max_min_beamformers if beamformer == "optimised" else zero_forcing_beamformers
    for transmission in delivery:
        hears = np.array(hears_of(net, transmission))
        known = channels = rayleigh_channels(rng, (deliveries, 1, len(hears), net.antennas))
        if channel:
            users, error = np.array(transmission.users) - 1, channel.csi_error
            known = channel.draw(rng, np.tile(users, (deliveries, 1)), net.antennas)[:, None]
            gains = channel.mean_gains(net.users, net.antennas)[users, None]
            channels = np.sqrt(1 - error) * known + np.sqrt(error * gains) * channels
        beams = solve(known, hears, 10 ** (np.array(snr_db) / 10)).beams
        times += 1 / np.log2(1 + sinrs(channels, hears, beams).min(axis=-1))
    rates = delivery.subpacketization / times
    return rates.mean(axis=0), 1.96 * rates.std(axis=0, ddof=1) / np.sqrt(deliveries)
