"""Multi-antenna coded caching with dynamic users: exact counts, schedules and rates."""

from ccengine.analysis.bounds import no_cc_dof, uniform_optimum
from ccengine.analysis.closed_form import Analysis, analyze
from ccengine.analysis.search import best_design, designs
from ccengine.delivery.checker import Verdict, check
from ccengine.delivery.lazy import schedule
from ccengine.delivery.placement import cached_minifiles, minifiles, missing_minifiles
from ccengine.delivery.schedule import ListedSchedule, Schedule
from ccengine.delivery.transmission import Stream, Transmission, hears, roles
from ccengine.design import Design, valid_q
from ccengine.errors import InvalidArgument, LimitExceeded
from ccengine.network import Network
from ccengine.analysis.optimal import *
from ccengine.analysis.tradeoffs import *
from ccengine.classic import *
from ccengine.dynamics import *
from ccengine.exercises import *
from ccengine.paper import *
from ccengine.radio import *
from ccengine.radio.link import *
