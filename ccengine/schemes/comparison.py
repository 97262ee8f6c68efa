"""Run one scheme, or count them all."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

from ccengine.arguments import instance_of, one_of, within_limit
from ccengine.delivery.schedule import Schedule
from ccengine.errors import NotApplicable
from ccengine.network import MAX_PROFILES, MAX_USERS, Network, PlacedNetwork
from ccengine.schemes.registry import SCHEMES


@dataclass(frozen=True)
class SchemeRow:
    """What one scheme achieves on a network. The three figures are ``None`` where it does not apply.

    Attributes:
        name: Its key in ``SCHEMES``.
        dof: The mean number of users in a transmission.
        subpacketization: The subpackets in a file.
        transmissions: In the whole delivery.
        why_not: The condition that fails, or ``None`` if the scheme applies.
        survives_joining: It would still apply, with the same caches, if a user joined the smallest profile.
            Where it does not apply: whether it can do so elsewhere.
    """

    name: str
    dof: Fraction | None
    subpacketization: int | None
    transmissions: int | None
    why_not: str | None
    survives_joining: bool


@dataclass(frozen=True)
class Standing:
    """A scheme that applies, or any other schedule, as a point in the comparison."""

    name: str
    dof: Fraction
    subpacketization: int
    survives_joining: bool = False

    @property
    def merit(self) -> tuple[Fraction, int]:
        """The sort key under which the best is the largest: the highest DoF, then the fewest subpackets."""
        return self.dof, -self.subpacketization


def scheme_schedule(name: str, net: Network) -> Schedule:
    """The delivery of a scheme.

    Args:
        name: A key of ``SCHEMES``.
        net: The network. A scheme with a cache for each user takes only K, γ and the antennas from it.

    Returns:
        A lazy ``Schedule``. Its ``net`` has the scheme's own placement: pass that on to ``symmetric_rate``
        and ``deliver``.

    Raises:
        NotApplicable: A condition of the scheme fails. The message says which.
        LimitExceeded: ``multi_server`` or ``grouping`` would need over 300 different caches, or ``cyclic``
            over 1,000,000 mini-files in them. ``compare_schemes`` still counts those.

    >>> cyclic = scheme_schedule("cyclic", Network((6, 6, 6, 6, 6), t=1, alpha=12))
    >>> cyclic.dof, cyclic.subpacketization, cyclic.count
    (Fraction(18, 1), 15, 20)
    """
    name = one_of("name", name, SCHEMES)
    net = comparable_network(net)
    if reason := SCHEMES[name].why_not(net):
        raise NotApplicable("name", name, f"this scheme does not apply, because {reason}")
    return SCHEMES[name].schedule(net)


def compare_schemes(net: Network) -> list[SchemeRow]:
    """Every scheme on one network, from closed forms.

    Args:
        net: The network. That of an array or of a cyclic scheme stands for its K, γ and antennas, with the
            users spread evenly over the fewest profiles that give that γ.

    Returns:
        A ``SchemeRow`` for each of ``SCHEMES``, in its order.

    Raises:
        InvalidArgument: ``net`` is no ``Network``.
        NotApplicable: It is that of an array whose γ is 0 or 1, or takes over 300 profiles.
        LimitExceeded: It is that of an array with over 10,000 users.

    >>> rows = compare_schemes(Network((6, 6, 6, 6, 6), t=1, alpha=12))
    >>> [(row.name, row.subpacketization) for row in rows if row.dof == 18 and row.subpacketization < 100]
    [('paper', 90), ('cyclic', 15), ('shared_cache_extended', 90), ('dynamic', 15)]
    """
    net = comparable_network(net)
    return [_row(name, net) for name in SCHEMES]


def standings(rows: Iterable[SchemeRow]) -> list[Standing]:
    """The schemes that apply, best first. Equal ones keep their order, so the paper's leads its equals."""
    points = [
        Standing(row.name, row.dof, row.subpacketization, row.survives_joining)
        for row in rows
        if row.dof and row.subpacketization
    ]
    return sorted(points, key=lambda point: point.merit, reverse=True)


def comparable_network(net: Network) -> Network:
    """``net``, or for another placement its K, γ and antennas on the fewest and most even profiles."""
    instance_of("net", net, Network)
    if not isinstance(net, PlacedNetwork):
        return net
    t, profiles = net.gamma.as_integer_ratio()
    if not 2 <= profiles <= MAX_PROFILES:
        need = f"the schemes need γ = t/P between 0 and 1, with P up to {MAX_PROFILES}, and γ is {net.gamma}"
        raise NotApplicable("net", net, need)
    within_limit("net.users", net.users, MAX_USERS, "users in a comparison")
    return Network(even_sizes(net.users, profiles), t, net.alpha, net.antennas)


def even_sizes(users: int, profiles: int) -> tuple[int, ...]:
    each, spare = divmod(users, profiles)
    return (each + 1,) * spare + (each,) * (profiles - spare)


def _row(name: str, net: Network) -> SchemeRow:
    scheme = SCHEMES[name]
    if reason := scheme.why_not(net):
        return SchemeRow(name, None, None, None, reason, scheme.survives_joining)
    subpacketization, transmissions = scheme.counts(net)
    dof = net.users * (1 - net.gamma) * Fraction(subpacketization, transmissions)
    survives = scheme.survives_joining and scheme.why_not(_joined(net)) is None
    return SchemeRow(name, dof, subpacketization, transmissions, None, survives)


def _joined(net: Network) -> Network:
    """With one more user in the smallest profile, as far as the engine's limit allows."""
    sizes = list(net.profile_sizes)
    if net.users < MAX_USERS:
        sizes[sizes.index(min(sizes))] += 1
    return Network(sizes, net.t, net.alpha, net.antennas)
