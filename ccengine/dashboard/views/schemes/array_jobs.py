"""What a worker computes for the array views. This module loads no Streamlit."""

from ccengine import RateEstimate, read_array, symmetric_rate

SNR_DB = 20
_EFFORT = 0.15


def array_rate(text: str, alpha: int, seed: int) -> RateEstimate:
    schedule = read_array(text, alpha)
    return symmetric_rate(schedule.net, schedule, SNR_DB, seed, precision=0.02, effort=_EFFORT)
