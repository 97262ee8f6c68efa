"""Step 6: users share a few cache profiles, and can come and go."""

from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache

from ccengine import Analysis, LivingNetwork, Network, analyze, best_design, schedule, scripted_visits
from ccengine.dashboard.parts.colours import CODED, INK, NO_CC, profile_colour
from ccengine.dashboard.views.start import props
from ccengine.dashboard.views.start.board import WIDTH, Chapter, Shape
from ccengine.dashboard.views.start.props import FILE_PIXELS, Bar, file_picture
from ccengine.dynamics import Moment
from ccengine.text import decimal

PROFILES, ANTENNAS = 3, 4

_LEFTS = props.centred(PROFILES, 152, 10)
_THUMB = 42
_SEATED, _COUNTED = 5, 6
"""The beats that follow the coming and going."""


@lru_cache(maxsize=8)
def sharing(wave: int) -> Chapter:
    """Users come and go ``wave`` at a time. Then one transmission is seated, and the whole delivery counted."""
    changes = (wave, wave, -wave, wave)
    living = LivingNetwork(scripted_visits((1,) * PROFILES, changes), PROFILES, 1, ANTENNAS)
    moments = [living.at(time) for time in range(len(changes) + 1)]
    last = moments[-1]
    net = Network(last.profile_sizes, last.t, ANTENNAS)
    result = analyze(net, best_design(net))
    by_caches, cuts = result.seats - ANTENNAS, result.subpackets_per_minifile
    sent = result.coded_subpackets + result.unicast_subpackets
    division = (
        f"{net.users} users × {sent // net.users} missing subpackets ÷ {result.transmissions} transmissions"
    )

    board = Shape("g")
    _profiles(board, cuts)
    _seats(board, result, last)
    _users(board, living, moments, wave)
    seats = f"{result.seats} seats: {ANTENNAS} by antennas + {by_caches} by caches"
    board.label(seats, WIDTH / 2, 30, font_weight=700).appear(_SEATED - 0.8)
    board.label(f"{division} = {decimal(result.dof, 1)}", WIDTH / 2, 315, font_size=16).appear(_COUNTED - 0.5)
    rows = [
        Bar("No-CC", NO_CC, [(beat, moment.no_cc_dof) for beat, moment in enumerate(moments)]),
        Bar("Coded caching", CODED, [(beat, moment.dof) for beat, moment in enumerate(moments)]),
    ]
    props.bars(board, rows, "at once", Fraction(2 * ANTENNAS))

    captions = (
        f"{PROFILES} profiles, each caching a third of every file. The base station has {ANTENNAS} antennas.",
        *(
            f"{change} arrive, and each copies the cache of one profile. Now {after.users} are here."
            if change > 0
            else f"{-change} leave, and {after.users} stay. Nobody else's cache changes."
            for change, after in zip(changes, moments[1:], strict=True)
        ),
        f"One transmission has seats for {result.seats} of them. The others take their turn later.",
        f"A user sits {cuts} times with each other profile, so a file needs just {PROFILES} × {cuts} = "
        f"{result.subpacketization} subpackets."
        if result.design.q == 2 and not result.unicast_users
        else f"For equal turns, each third is cut in {cuts}: just {result.subpacketization} subpackets a file.",
    )
    filled = (
        "Here all seats are always taken"
        if result.dof == result.seats
        else "With uneven profiles, not every transmission is full"
    )
    sentences = (
        f"In step 4 every newcomer would change all caches, so here users share just {PROFILES} ways to fill a cache, "
        "called **profiles**.",
        f"With {ANTENNAS} antennas a transmission has room, or **seats**, for {ANTENNAS} users, and it adds "
        f"{by_caches} seats for another profile: each profile has cached what the other is sent, and subtracts it.",
        f"{filled}: **{decimal(result.dof, 1)} at once** on average in the end, against {last.no_cc_dof} with no-CC.",
    )
    code = f"""
        net = Network(profile_sizes={last.profile_sizes}, t={last.t}, alpha={ANTENNAS})
        result = analyze(net, best_design(net))
        print(round(float(result.dof), 1), "at once,", result.subpacketization, "subpackets")
    """
    return Chapter(sentences, board, captions, code)


def _profiles(board: Shape, cuts: int) -> None:
    """A panel for each profile, with its third of three files. In the last beat the thirds are cut up."""
    rows, height = FILE_PIXELS // PROFILES, _THUMB / PROFILES
    for at, left in enumerate(_LEFTS):
        props.panel(board, left, 48, 152, 240, stroke=profile_colour(at + 1), stroke_width=3)
        board.label(f"Profile {at + 1}", left + 76, 72, font_weight=700)
        board.label("caches a third", left + 76, 92, font_size=16)
        for number in (1, 2, 3):
            x = left + 46 * number - 37
            board.image(file_picture(number), x, 100, _THUMB, opacity=props.GHOST)
            board.image(file_picture(number)[at * rows : (at + 1) * rows], x, 100 + height * at, _THUMB)
            lines = "".join(f"M{x + _THUMB * cut / cuts:.1f} 100v{_THUMB}" for cut in range(1, cuts))
            lines += "".join(f"M{x} {100 + height * cut}h{_THUMB}" for cut in range(1, PROFILES))
            board.add("path", d=lines, stroke="currentColor", stroke_width=0.7).appear(_COUNTED - 0.8)


def _place(profile: int, rank: int) -> tuple[float, float]:
    """Where a profile's users stand, in order of arrival."""
    row, column = divmod(rank, 4)
    return _LEFTS[profile - 1] + 25 + 34 * column, 172 + 42 * row


def _seats(board: Shape, result: Analysis, last: Moment) -> None:
    """Mark the users of the delivery's fullest transmission."""
    places = [
        _place(profile, rank) for profile, users in enumerate(last.members, 1) for rank in range(len(users))
    ]
    fullest = max(schedule(result.net, result.design), key=lambda sent: len(sent.streams))
    seats = board.group().appear(_SEATED - 0.8)
    for user in fullest.users:
        x, y = places[user - 1]
        seats.add(
            "rect", x=x - 16, y=y - 20, width=32, height=40, rx=6, fill="none", stroke=CODED, stroke_width=2.5
        )


def _users(board: Shape, living: LivingNetwork, moments: Sequence[Moment], wave: int) -> None:
    board.label("in →", 4, 26, "start").vanish(_SEATED - 1)
    board.label("→ out", WIDTH - 4, 312, "end").vanish(_SEATED - 1)
    for user, (visit, profile) in enumerate(zip(living.visits, living.assigned, strict=True), 1):
        stops = [
            (beat, *_place(profile, moment.members[profile - 1].index(user)))
            for beat, moment in enumerate(moments)
            if user in moment.present
        ]
        if visit.arrives:
            figure = board.group(60 + 30 * (user % wave), 20, 1.2).appear(visit.arrives - 1)
        else:
            figure = board.group(*stops.pop(0)[1:], 1.2)
        for beat, x, y in stops:
            figure.move(beat - 0.7, beat - 0.2, x, y)
        if visit.leaves < len(moments):
            figure.move(visit.leaves - 0.9, visit.leaves - 0.35, WIDTH - 75, 308).vanish(visit.leaves - 0.35)
        props.person(figure, profile_colour(profile)).attributes.update(stroke=INK)
