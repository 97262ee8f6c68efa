"""A quick guess at the symmetric rate. It only decides what is worth simulating, and is never shown."""

from math import log2, sqrt

from ccengine.analysis.closed_form import Analysis
from ccengine.analysis.time_bounds import coded_time, left_out
from ccengine.design import Plan
from ccengine.network import Network


def guess_no_cc(net: Network, snr_db: float) -> float:
    return _rate(net, snr_db, 0, 1, net.users)


def guess_plan(plan: Plan, snr_db: float) -> float:
    """As if efficient multicast were off, which needs no analysis."""
    return _rate(plan.net, snr_db, coded_time(plan), _heard(plan), left_out(plan.net, plan.eta_hat))


def guess(result: Analysis, snr_db: float) -> float:
    net, design = result.net, result.design
    owed_each = net.missing_minifiles * result.subpackets_per_minifile
    heard = _heard(Plan(net, design.eta_hat, design.q, result.beta, design.efficient_multicast))
    return _rate(
        net, snr_db, result.coded_transmissions / owed_each, heard, result.unicast_subpackets / owed_each
    )


def _heard(plan: Plan) -> float:
    """The share of a full transmission's users who hear one stream."""
    return 1 - plan.net.t * plan.beta / plan.seats


def _rate(net: Network, snr_db: float, coded_slots: float, heard: float, unicast_users: float) -> float:
    """Take every transmission of a step to be like the mean one."""
    power, time = 10 ** (snr_db / 10), 0.0
    if coded_slots:
        load = (net.users - unicast_users) / coded_slots
        time += coded_slots / _bits(net.antennas, power, load, load * heard)
    if unicast_users:
        load = min(net.alpha, max(unicast_users, 1))
        time += unicast_users / load / _bits(net.antennas, power, load, load)
    return net.profiles / (net.profiles - net.t) / time


def _bits(antennas: int, power: float, load: float, listeners: float) -> float:
    """The large-system SINR of an MMSE beam: s = L / (1/p + (listeners − 1)/(1 + s)), p a stream's power."""
    # The weakest channel sets the pace, which costs most of one antenna.
    gain, each = max(antennas - 0.7, 0.3), power / load
    b = 1 + each * (max(listeners, 1) - 1 - gain)
    return log2(1 + (sqrt(b * b + 4 * gain * each) - b) / 2)
