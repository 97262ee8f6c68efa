"""Steps 4 to 6: a crowd, antennas, and shared profiles."""

from fractions import Fraction
from functools import lru_cache
from math import atan2, cos, degrees, hypot, isqrt, pi, sin

from ccengine import (
    ClassicScheme,
    LivingNetwork,
    Network,
    analyze,
    best_design,
    roles,
    schedule,
    scripted_visits,
)
from ccengine.analysis.tradeoffs import own_cache_subpacketization
from ccengine.dashboard.parts.colours import CODED, INK, NO_CC, ROLE_COLOURS, ROLE_MARKS, profile_colour
from ccengine.dashboard.views.start import props
from ccengine.dashboard.views.start.board import WIDTH, Chapter, Shape
from ccengine.dashboard.views.start.props import FILM_MINUTES, FILM_PIXELS, Bar, film, minutes
from ccengine.delivery import Role
from ccengine.text import counted, decimal

CROWDS = (2, 4, 6, 10, 20, 40)

_FINEST_CUTS = 60
_TIP = (WIDTH / 2, 250)
_ROLE_WORDS: dict[Role, str] = {"wanted": "wants it", "nulled": "hears nothing", "cached": "takes it out"}


@lru_cache(maxsize=8)
def growing(viewers: int) -> Chapter:
    """The crowd grows to ``viewers``, each of whom caches half of every film."""
    schemes = [ClassicScheme(users, users // 2) for users in CROWDS if users <= viewers]
    board = Shape("g")
    board.image(film(1), 285, 42, 185)
    for beat, scheme in enumerate(schemes):
        shown = board.group().during(beat, len(schemes) - 1)
        shown.label(f"One mix serves {scheme.global_gain} of {scheme.users}", 135, 18, font_weight=700)
        _ring(shown, scheme)
        shown.label("Each film is cut into", 377, 18, font_weight=700)
        _cuts(shown, scheme.subpacketization, 285, 42, 185)
        shown.label(f"{scheme.subpacketization:,}", 377, 253, font_weight=700, font_size=22)
        shown.label(
            "pieces" if scheme.subpacketization < _FINEST_CUTS**2 else "pieces: too fine to draw", 377, 274
        )
    props.mast(board, 135, 158)
    rows = [
        Bar("Caches alone", NO_CC, [(beat, s.uncoded_load * FILM_MINUTES) for beat, s in enumerate(schemes)]),
        Bar("With mixing", CODED, [(beat, s.load * FILM_MINUTES) for beat, s in enumerate(schemes)]),
    ]
    props.bars(board, rows, "min")
    captions = tuple(
        f"{s.users} viewers: {minutes(s.load)} minutes, and {s.subpacketization:,} pieces a film."
        for s in schemes
    )
    last = schemes[-1]
    sentences = (
        "Each phone still caches half, but more viewers bring more caches, so more pieces fit into one mix.",
        f"With {viewers} viewers, one message serves {last.global_gain}, and the wait is "
        f"**{minutes(last.load)} minutes** instead of {minutes(last.uncoded_load)}.",
        f"The catch: every possible group of {last.t} viewers must share a piece of its own, so each film is "
        f"cut into **{last.subpacketization:,} pieces**.",
    )
    code = f"""
        scheme = ClassicScheme(users={last.users}, t={last.t})
        print(round(float(scheme.load * {FILM_MINUTES}), 1), "minutes,", scheme.subpacketization, "pieces")
    """
    return Chapter(sentences, board, captions, code)


@lru_cache(maxsize=8)
def aiming(antennas: int) -> Chapter:
    """Two transmissions of the paper's schedule for eight viewers who each cache a quarter."""
    net = Network((1,) * 8, t=2, alpha=antennas)
    whole = schedule(net, best_design(net))
    first, second = whole[whole.count // 3], whole[whole.count - 1]
    followed = dict(zip(first.users, (row[0] for row in roles(net, first)), strict=True))
    by_role = {role: [user for user in followed if followed[user] == role] for role in _ROLE_WORDS}
    aimed, cached = 1 + len(by_role["nulled"]), len(by_role["cached"])

    board = Shape("g")

    def send_to(user: int) -> Shape:
        return _beam(board, user) if antennas > 1 else _fan(board)

    send_to(first.users[0]).appear(0.1).vanish(3)
    for user in by_role["cached"]:
        spill = board.group().appear(1.1).vanish(2)
        spill.add(
            "path",
            d="M{} {}L{} {}".format(*_TIP, *_seat(user)),
            stroke=CODED,
            stroke_width=4,
            stroke_dasharray=7,
        )
    for user in first.users[1:]:
        send_to(user).appear(2.2).vanish(3)
    for user in second.users:
        send_to(user).appear(3.25)
    for user in range(1, net.users + 1):
        seat = board.group(*_seat(user))
        seat.add(
            "rect", x=-24, y=-24, width=48, height=48, fill="var(--st-background-color)", stroke=props.LINE
        )
        picture = seat.image(film(user), -24, -24, 48)
        props.person(seat.group(-24, 20, 1.1), NO_CC).attributes.update(stroke="var(--st-background-color)")
        served = (user == first.users[0], user == first.users[0], user in first.users, user in second.users)
        for beat, lit in enumerate(served):
            picture.change("opacity", beat + 0.1, beat + 0.4, 1 if lit else 0.25, initially=0.25)
        if role := followed.get(user):
            _mark(seat.group(0, -24), role).appear(1.3 if role == "cached" else 0.35).vanish(2)
    for place in range(antennas):
        x = _TIP[0] + 14 * (place - (antennas - 1) / 2)
        board.add(
            "path", d=f"M{x} {_TIP[1]}v20H{_TIP[0]}v18", fill="none", stroke="currentColor", stroke_width=3
        )
        board.add("circle", cx=x, cy=_TIP[1], r=4.5, fill="currentColor")
    key = board.group(0, 306).appear(0.35).vanish(2)
    for x, role in zip((40, 165, 335), _ROLE_WORDS, strict=True):
        if by_role[role]:
            _mark(key.group(x, 0), role)
            key.label(_ROLE_WORDS[role], x + 18, 6, "start")
    terms = (
        (f"{aimed}", "by antennas", 0.6),
        (f"+ {cached}", "by caches", 1.6),
        (f"= {whole.dof}", "at once", 2.6),
    )
    for x, (figure, meaning, time) in zip((120, 240, 360), terms, strict=True):
        term = board.group(x, 354).appear(time)
        term.label(figure, 0, 0, font_size=30, font_weight=700)
        term.label(meaning, 0, 21)

    captions = (
        f"{net.users} viewers, each with a quarter of every film in their cache.",
        f"Follow one piece: {aimed} antennas aim it at one viewer, and away from {counted(aimed - 1, 'other')}."
        if aimed > 1
        else "One antenna sends a piece to one viewer, and cannot keep it from anyone.",
        f"{cached} more hear it, but have it cached, so they take it out.",
        f"The others' pieces work the same way, so all {len(first.users)} go out at once.",
        f"Then it is the turn of another group of {len(second.users)}.",
    )
    sentences = (
        f"With {aimed} antennas, a mast can aim a **beam** at one viewer and keep it from "
        f"{counted(aimed - 1, 'other')}, so it can serve {aimed} at once."
        if aimed > 1
        else "One antenna cannot aim a **beam**, so by itself it serves one viewer at a time.",
        f"Here pieces mix in the air, not by XOR, and each phone caches a quarter: {cached} of the {net.users} "
        "already hold any piece, so they can take it out and be served too.",
        f"The two gains add: {aimed} by antennas and {cached} by caches make **{whole.dof} viewers at once**.",
    )
    code = f"""
        net = Network(profile_sizes={net.profile_sizes}, t={net.t}, alpha={antennas})
        print(analyze(net, best_design(net)).dof, "at once")
    """
    return Chapter(sentences, board, captions, code)


@lru_cache(maxsize=8)
def sharing(wave: int) -> Chapter:
    """Three profiles, and viewers who come and go ``wave`` at a time."""
    profiles, antennas = 3, 4
    changes = (wave, wave, -wave, wave)
    living = LivingNetwork(scripted_visits((1,) * profiles, changes), profiles, 1, antennas)
    moments = [living.at(time) for time in range(len(changes) + 1)]
    board = Shape("g")
    lefts, third = props.centred(profiles, 152, 10), FILM_PIXELS // profiles
    for at, left in enumerate(lefts):
        props.panel(board, left, 48, 152, 240, stroke=profile_colour(at + 1), stroke_width=3)
        board.label(f"Profile {at + 1}", left + 76, 72, font_weight=700)
        board.label("caches a third", left + 76, 92, font_size=16)
        for number in (1, 2, 3):
            x = left + 46 * number - 37
            board.image(film(number), x, 100, 42, opacity=props.GHOST)
            board.image(film(number)[at * third : (at + 1) * third], x, 100 + 14 * at, 42)
    board.label("in →", 4, 26, "start")
    board.label("→ out", WIDTH - 4, 312, "end")
    for user, (visit, profile) in enumerate(zip(living.visits, living.assigned, strict=True), 1):
        places = [
            (beat, divmod(moment.members[profile - 1].index(user), 4))
            for beat, moment in enumerate(moments)
            if user in moment.present
        ]
        seats = [
            (beat, lefts[profile - 1] + 25 + 34 * column, 172 + 42 * row) for beat, (row, column) in places
        ]
        if visit.arrives:
            figure = board.group(60 + 30 * (user % wave), 20, 1.3).appear(visit.arrives - 1)
        else:
            figure = board.group(*seats.pop(0)[1:], 1.3)
        for beat, x, y in seats:
            figure.move(beat - 0.7, beat - 0.2, x, y)
        if visit.leaves < len(moments):
            figure.move(visit.leaves - 0.9, visit.leaves - 0.35, WIDTH - 75, 308).vanish(visit.leaves - 0.35)
        props.person(figure, profile_colour(profile)).attributes.update(stroke=INK)
    rows = [
        Bar("Antennas alone", NO_CC, [(beat, moment.no_cc_dof) for beat, moment in enumerate(moments)]),
        Bar("With mixing", CODED, [(beat, moment.dof) for beat, moment in enumerate(moments)]),
    ]
    props.bars(board, rows, "at once", Fraction(2 * antennas))

    captions = (
        f"{profiles} profiles, each caching a third of every film. The mast has {antennas} antennas.",
        *(
            f"{change} arrive, and each copies the cache of one profile. Now {after.users} are here."
            if change > 0
            else f"{-change} leave, and {after.users} stay. Nobody else's cache changes."
            for change, after in zip(changes, moments[1:], strict=True)
        ),
    )
    last = moments[-1]
    net = Network(last.profile_sizes, last.t, antennas)
    pieces = analyze(net, best_design(net)).subpacketization
    sentences = (
        "Viewers can share a handful of cache patterns, called **profiles**: a newcomer just copies one, and "
        "nobody else's cache changes.",
        f"The {last.users} who are here at the end need only **{pieces} pieces** a film, where a pattern "
        f"for each of them would take {own_cache_subpacketization(net):,}.",
        f"A mast with {antennas} antennas serves them **{decimal(last.dof, 1)} at once** on average, instead of "
        f"{last.no_cc_dof}.",
    )
    code = f"""
        net = Network(profile_sizes={last.profile_sizes}, t={last.t}, alpha={antennas})
        result = analyze(net, best_design(net))
        print(round(float(result.dof), 1), "at once,", result.subpacketization, "pieces")
    """
    return Chapter(sentences, board, captions, code)


def _ring(parent: Shape, scheme: ClassicScheme) -> None:
    """The viewers round the mast, with those of one message lit."""
    scale = min(1.8, 27 / scheme.users)
    for user in range(scheme.users):
        angle = pi + 2 * pi * user / scheme.users
        dx, dy = cos(angle), sin(angle)
        served = user < scheme.global_gain
        if served:
            ray = f"M{135 + 32 * dx:.1f} {170 + 32 * dy:.1f}l{(80 - 13 * scale) * dx:.1f} {(80 - 13 * scale) * dy:.1f}"
            parent.add("path", d=ray, stroke=CODED, stroke_width=2.5, stroke_linecap="round")
        props.person(parent.group(135 + 115 * dx, 170 + 115 * dy, scale), CODED if served else NO_CC)


def _cuts(parent: Shape, pieces: int, x: float, y: float, size: float) -> None:
    """Cut a square into exactly this many pieces, or as finely as can be drawn."""
    rows = columns = _FINEST_CUTS
    if pieces < _FINEST_CUTS**2:
        columns = max(divisor for divisor in range(1, isqrt(pieces) + 1) if pieces % divisor == 0)
        rows = pieces // columns
    path = "".join(f"M{x} {y + size * row / rows:.1f}h{size}" for row in range(1, rows))
    path += "".join(f"M{x + size * column / columns:.1f} {y}v{size}" for column in range(1, columns))
    parent.add("path", d=path, stroke="var(--st-background-color)", stroke_width=3 if rows < 8 else 1.5)


def _seat(user: int) -> tuple[float, float]:
    angle = pi * (user - 0.75) / 7.5
    return round(_TIP[0] - 210 * cos(angle), 1), round(_TIP[1] - 212 * sin(angle), 1)


def _beam(parent: Shape, user: int) -> Shape:
    dx, dy = _seat(user)[0] - _TIP[0], _seat(user)[1] - _TIP[1]
    reach = hypot(dx, dy) - 22
    lobe = f"M0 0C{reach:.0f} -44 {reach:.0f} -14 {reach:.0f} 0S{reach:.0f} 44 0 0"
    turned = f"translate({_TIP[0]} {_TIP[1]}) rotate({degrees(atan2(dy, dx)):.1f})"
    return parent.add("path", d=lobe, transform=turned, fill=CODED, fill_opacity=0.4, stroke=CODED)


def _fan(parent: Shape) -> Shape:
    """What one antenna sends reaches everybody."""
    half_disc = f"M{_TIP[0] - 205} {_TIP[1]}a205 205 0 0 1 410 0z"
    return parent.add("path", d=half_disc, fill=CODED, fill_opacity=0.15, stroke=CODED)


def _mark(group: Shape, role: Role) -> Shape:
    group.add("circle", r=13, fill=ROLE_COLOURS[role])
    group.label(ROLE_MARKS[role], 0, 6, fill="white")
    return group
