"""What an exercise shows, as labelled clusters of dots. The page and the worksheet each draw it their own way."""

from collections.abc import Callable, Collection, Iterable, Sequence
from html import escape
from itertools import groupby
from typing import Literal, NamedTuple

from ccengine.network import Network
from ccengine.text import runs

MAX_DOTS = 40
"""With more users than this in a picture, each run of like users becomes one dot."""

Look = Literal["plain", "ringed", "dashed"]


class Dot(NamedTuple):
    label: str
    profile: int | None = None
    look: Look = "plain"
    entry: str = ""
    """What choosing it adds to the answer. Empty if it cannot be part of one."""


class Cluster(NamedTuple):
    label: str
    dots: tuple[Dot, ...]
    share: float | None = None
    """The length of a bar, from 0 to 1."""


NEW_LINE = Cluster("", ())


class Picture(NamedTuple):
    groups: tuple[Cluster, ...]
    caption: str

    def choosable(self) -> "Picture":
        """The same, where each user can be chosen for the answer."""

        def choice(dot: Dot) -> Dot:
            return dot._replace(entry=dot.label) if dot.profile else dot

        clusters = (cluster._replace(dots=tuple(map(choice, cluster.dots))) for cluster in self.groups)
        return self._replace(groups=tuple(clusters))


def user_dots(
    users: Sequence[int],
    profile: int,
    *,
    ringed: Collection[int] = (),
    dashed: Collection[int] = (),
    crowded: bool = False,
) -> tuple[Dot, ...]:
    def look(user: int) -> Look:
        return "ringed" if user in ringed else "dashed" if user in dashed else "plain"

    if crowded:
        return tuple(Dot(runs(alike), profile, shared) for shared, alike in groupby(users, look))
    return tuple(Dot(str(user), profile, look(user)) for user in users)


def by_profile(
    net: Network, users: Iterable[int], *, ringed: Collection[int] = (), dashed: Collection[int] = ()
) -> tuple[Cluster, ...]:
    """A cluster for each profile that has any of ``users``."""
    users = sorted(users)
    crowded = len(users) > MAX_DOTS
    return tuple(
        Cluster(f"Profile {p}", user_dots(list(some), p, ringed=ringed, dashed=dashed, crowded=crowded))
        for p, some in groupby(users, net.profile_of)
    )


def everyone(net: Network, dashed: Collection[int] = ()) -> tuple[Cluster, ...]:
    """A cluster for each profile, empty ones too."""
    groups = []
    for profile in range(1, net.profiles + 1):
        dots = user_dots(net.users_of(profile), profile, dashed=dashed, crowded=net.users > MAX_DOTS)
        groups.append(Cluster(f"Profile {profile}", dots or (Dot("no users"),)))
    return tuple(groups)


def braces(profiles: Sequence[int]) -> str:
    """A subpacket's name, which is the profiles that cache it: {1, 3}."""
    return f"{{{runs(profiles) if len(profiles) > 5 else ', '.join(map(str, profiles))}}}"


def picture_html(picture: Picture, draw: Callable[[Dot], str]) -> str:
    """The frame of a picture, with ``draw`` giving the HTML of each dot."""

    def framed(group: Cluster) -> str:
        if group == NEW_LINE:
            return '<div class="cc-break"></div>'
        label, dots, share = group
        bar = "" if share is None else f'<span class="cc-bar"><i style="width:{share:.1%}"></i></span>'
        return f"<div><b>{escape(label)}</b> {bar}<span>{' '.join(map(draw, dots))}</span></div>"

    groups = "".join(map(framed, picture.groups))
    return f'<div class="cc-groups">{groups}</div><p class="cc-note">{escape(picture.caption)}</p>'
