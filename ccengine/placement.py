"""Who caches what. A file is cut into equal mini-files, and each is cached by a set Λ of profiles.

A schedule cuts each mini-file further, and (Λ, q) names a subpacket. Mini-files that share a Λ share one run
of q. A *place* is a position in the file, from 0: of a mini-file, or of a subpacket (the row of an array).
"""

from abc import ABC, abstractmethod
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, combinations
from math import comb

from ccengine.arguments import whole_number
from ccengine.combinatorics import nth_subset, subset_rank
from ccengine.errors import InvalidArgument

CachedBy = tuple[int, ...]
"""Λ: profile numbers, from 1, in rising order."""


class Placement(ABC):
    """What ``profiles`` profiles cache of every file. All of them cache the same share."""

    profiles: int

    @property
    @abstractmethod
    def minifiles(self) -> int:
        """The mini-files in a file."""

    @property
    @abstractmethod
    def missing_minifiles(self) -> int:
        """The mini-files of a file that one profile does not cache."""

    @abstractmethod
    def __iter__(self) -> Iterator[CachedBy]:
        """The Λ of each mini-file, in the order in which they make up a file."""

    @abstractmethod
    def cached_by(self, place: int) -> CachedBy:
        """The Λ of the mini-file at a place."""

    @abstractmethod
    def places_of(self, cached_by: CachedBy) -> Sequence[int]:
        """The places of the mini-files that have this Λ, in any order of its profiles. There may be none."""

    def copies_of(self, cached_by: CachedBy) -> int:
        """How many mini-files have this Λ."""
        return len(self.places_of(cached_by))

    @abstractmethod
    def nth_missing(self, profile: int, nth: int) -> tuple[CachedBy, int]:
        """The ``nth`` mini-file, from 0, that a profile lacks: its Λ, and how many before it have that Λ."""

    def subpacket_place(self, cached_by: CachedBy, index: int, per_minifile: int) -> int:
        """The place of subpacket (Λ, q), where each mini-file is cut into ``per_minifile``."""
        copy, within = divmod(index - 1, per_minifile)
        return self.places_of(cached_by)[copy] * per_minifile + within

    def subpacket_at(self, place: int, per_minifile: int) -> tuple[CachedBy, int]:
        """(Λ, q) of the subpacket at a place: the inverse of ``subpacket_place``."""
        minifile, within = divmod(place, per_minifile)
        return self.cached_by(minifile), self._copies_before(minifile) * per_minifile + within + 1

    def _copies_before(self, place: int) -> int:
        return self.places_of(self.cached_by(place)).index(place)


@dataclass(frozen=True)
class SubsetPlacement(Placement):
    """The paper's placement: one mini-file for each set of t profiles, in lexical order."""

    profiles: int
    t: int

    @property
    def minifiles(self) -> int:
        return comb(self.profiles, self.t)

    @property
    def missing_minifiles(self) -> int:
        return comb(self.profiles - 1, self.t)

    def __iter__(self) -> Iterator[CachedBy]:
        return combinations(range(1, self.profiles + 1), self.t)

    def cached_by(self, place: int) -> CachedBy:
        return nth_subset(range(1, self.profiles + 1), self.t, place)

    def places_of(self, cached_by: CachedBy) -> Sequence[int]:
        if not self.copies_of(cached_by):
            return ()
        return (subset_rank(self.profiles, tuple(cached_by)),)

    def copies_of(self, cached_by: CachedBy) -> int:
        if not len(cached_by) == len(set(cached_by)) == self.t:
            return 0
        return int(min(cached_by) >= 1 and max(cached_by) <= self.profiles)

    def nth_missing(self, profile: int, nth: int) -> tuple[CachedBy, int]:
        others = [other for other in range(1, self.profiles + 1) if other != profile]
        return nth_subset(others, self.t, nth), 0


@dataclass(frozen=True, init=False, repr=False)
class ListedPlacement(Placement):
    """Any placement, written out: the stars of a placement delivery array.

    Args:
        profiles: How many profiles there are.
        rows: For each mini-file, the profiles that cache it. Rows may repeat, differ in size or be empty.

    Raises:
        InvalidArgument: There is no row, a row names no profile, or the profiles cache unequal shares.

    >>> placement = ListedPlacement(3, [(1, 2), (3,), (1, 2), (3,)])
    >>> placement.missing_minifiles, placement.subpacket_at(2, per_minifile=1)
    (2, ((1, 2), 2))
    """

    profiles: int
    rows: tuple[CachedBy, ...]

    def __init__(self, profiles: int, rows: Iterable[Iterable[int]]) -> None:
        profiles = whole_number("profiles", profiles, 1)
        listed = tuple(_checked_row(place, row, profiles) for place, row in enumerate(rows))
        if not listed:
            raise InvalidArgument("rows", listed, "give at least one mini-file")
        cached = Counter(chain.from_iterable(listed))
        for profile in range(2, profiles + 1):
            if cached[profile] != cached[1]:
                found = f"profile 1 caches {cached[1]} and profile {profile} caches {cached[profile]}"
                raise InvalidArgument("rows", listed, f"give every profile as many mini-files; {found}")
        object.__setattr__(self, "profiles", profiles)
        object.__setattr__(self, "rows", listed)

    def __repr__(self) -> str:
        return f"<ListedPlacement of {self.minifiles} mini-files on {self.profiles} profiles>"

    @property
    def minifiles(self) -> int:
        return len(self.rows)

    @cached_property
    def missing_minifiles(self) -> int:
        return sum(1 not in row for row in self.rows)

    def __iter__(self) -> Iterator[CachedBy]:
        return iter(self.rows)

    def cached_by(self, place: int) -> CachedBy:
        return self.rows[place]

    def places_of(self, cached_by: CachedBy) -> Sequence[int]:
        return self._places.get(tuple(cached_by)) or self._places.get(tuple(sorted(cached_by)), ())

    def nth_missing(self, profile: int, nth: int) -> tuple[CachedBy, int]:
        if profile not in self._missing_places:
            self._missing_places[profile] = [at for at, row in enumerate(self.rows) if profile not in row]
        place = self._missing_places[profile][nth]
        return self.rows[place], self._copies_before(place)

    def _copies_before(self, place: int) -> int:
        return self._copy_numbers[place]

    @cached_property
    def _places(self) -> dict[CachedBy, list[int]]:
        places = defaultdict(list)
        for place, row in enumerate(self.rows):
            places[row].append(place)
        return dict(places)

    @cached_property
    def _copy_numbers(self) -> dict[int, int]:
        return {place: copy for places in self._places.values() for copy, place in enumerate(places)}

    @cached_property
    def _missing_places(self) -> dict[int, list[int]]:
        """By profile, filled as they are asked for."""
        return {}


def _checked_row(place: int, row: Iterable[int], profiles: int) -> CachedBy:
    argument = f"rows[{place}]"
    return tuple(sorted({whole_number(argument, profile, 1, profiles, "a profile") for profile in row}))
