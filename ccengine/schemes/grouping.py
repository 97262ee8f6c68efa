"""Profiles of exactly α users, and the classic single-antenna scheme over those profiles."""

from collections.abc import Iterator
from math import comb, gcd

from ccengine.combinatorics import nth_subset, subset_rank
from ccengine.delivery.demand import Workload
from ccengine.delivery.schedule import Schedule
from ccengine.delivery.transmission import Shape, Stream, Transmission
from ccengine.network import Network
from ccengine.schemes.indexed import IndexedSchedule
from ccengine.schemes.own_caches import alphas_for_own_caches, caching_gain, regrouped, why_no_own_caches
from ccengine.schemes.scheme import Counts, Scheme


class Grouping(Scheme):
    title = "Grouping"
    idea = "Each profile gets as many users as the antennas can tell apart, and is then served like one user."
    source = "Lampiris and Elia, 2018"
    survives_joining = False

    def why_not(self, net: Network) -> str | None:
        if reason := why_no_own_caches(net):
            return reason
        if net.users % net.alpha:
            return f"the antennas α = {net.alpha} must divide the users K = {net.users}"
        if caching_gain(net) % net.alpha:
            return f"the antennas α = {net.alpha} must divide Kγ = {caching_gain(net)}"
        return None

    def likely_alphas(self, net: Network) -> range:
        return alphas_for_own_caches(net)[: gcd(net.users, caching_gain(net))]

    def schedule(self, net: Network) -> Schedule:
        return GroupingSchedule(regrouped(net, net.alpha))

    def counts(self, net: Network) -> Counts:
        profiles, t = net.users // net.alpha, caching_gain(net) // net.alpha
        return Counts(comb(profiles, t), comb(profiles, t + 1))


class GroupingSchedule(IndexedSchedule):
    """One transmission for each t + 1 profiles. Each user gets the mini-file that the other t cache."""

    def __init__(self, net: Network) -> None:
        super().__init__(net, Workload(1, comb(net.profiles, net.t + 1), {}))

    def coded(self, position: int) -> Transmission:
        served = nth_subset(range(1, self.net.profiles + 1), self.net.t + 1, position)
        streams: list[Stream] = []
        for at, profile in enumerate(served):
            others = served[:at] + served[at + 1 :]
            streams += (Stream(user, others, 1) for user in self.net.users_of(profile))
        return Transmission(tuple(streams))

    def coded_shapes(self) -> Iterator[tuple[Shape, int]]:
        yield self.shape_at(0), self.coded_count

    def _coded_position_for(self, user: int, nth: int) -> int:
        profile = self.net.profile_of(user)
        others, _ = self.net.placement.nth_missing(profile, nth)
        return subset_rank(self.net.profiles, (profile, *others))
