"""Multi-antenna coded caching with dynamic users: exact counts, schedules and rates."""

from ccengine.analysis.bounds import no_cc_dof, uniform_optimum
from ccengine.analysis.closed_form import Analysis, analyze
from ccengine.analysis.optimal import DofBounds, OptimalSchedule, dof_bounds, optimal_dof, optimal_schedule
from ccengine.analysis.search import best_design, designs
from ccengine.analysis.tradeoffs import Advice, advise, alternatives, pareto_front, sweep
from ccengine.classic import ClassicDelivery, ClassicScheme, classic_deliver, memory_load_curve
from ccengine.delivery.checker import Verdict, check
from ccengine.delivery.lazy import schedule
from ccengine.delivery.placement import cached_minifiles, minifiles, missing_minifiles
from ccengine.delivery.schedule import ListedSchedule, Schedule
from ccengine.delivery.transmission import Stream, Transmission, hears, roles
from ccengine.design import Design, valid_q
from ccengine.dynamics import (
    CacheRefill,
    LivingNetwork,
    Moment,
    Visit,
    cache_refill,
    random_visits,
    scripted_visits,
)
from ccengine.errors import InvalidArgument, LimitExceeded, NotApplicable
from ccengine.exercises import EXERCISE_KINDS, Exercise, Mark, exercise, worksheet
from ccengine.network import Network
from ccengine.paper import Reproduced, dof_by_unevenness, reproduce
from ccengine.radio import (
    Beamformers,
    ChannelModel,
    LineOfSight,
    RateEstimate,
    Rayleigh,
    Recorded,
    load_channels,
    max_min_beamformers,
    rayleigh_channels,
    symmetric_rate,
    symmetric_rate_steps,
    zero_forcing_beamformers,
)
from ccengine.radio.link import Delivery, deliver
from ccengine.schemes import SCHEMES, SchemeRow, compare_schemes, scheme_schedule
from ccengine.schemes.arrays import read_array, write_array

__all__ = [
    "EXERCISE_KINDS",
    "SCHEMES",
    "Advice",
    "Analysis",
    "Beamformers",
    "CacheRefill",
    "ChannelModel",
    "ClassicDelivery",
    "ClassicScheme",
    "Delivery",
    "Design",
    "DofBounds",
    "Exercise",
    "InvalidArgument",
    "LimitExceeded",
    "LineOfSight",
    "ListedSchedule",
    "LivingNetwork",
    "Mark",
    "Moment",
    "Network",
    "NotApplicable",
    "OptimalSchedule",
    "RateEstimate",
    "Rayleigh",
    "Recorded",
    "Reproduced",
    "Schedule",
    "SchemeRow",
    "Stream",
    "Transmission",
    "Verdict",
    "Visit",
    "advise",
    "alternatives",
    "analyze",
    "best_design",
    "cache_refill",
    "cached_minifiles",
    "check",
    "classic_deliver",
    "compare_schemes",
    "deliver",
    "designs",
    "dof_bounds",
    "dof_by_unevenness",
    "exercise",
    "hears",
    "load_channels",
    "max_min_beamformers",
    "memory_load_curve",
    "minifiles",
    "missing_minifiles",
    "no_cc_dof",
    "optimal_dof",
    "optimal_schedule",
    "pareto_front",
    "random_visits",
    "rayleigh_channels",
    "read_array",
    "reproduce",
    "roles",
    "schedule",
    "scheme_schedule",
    "scripted_visits",
    "sweep",
    "symmetric_rate",
    "symmetric_rate_steps",
    "uniform_optimum",
    "valid_q",
    "worksheet",
    "write_array",
    "zero_forcing_beamformers",
]
