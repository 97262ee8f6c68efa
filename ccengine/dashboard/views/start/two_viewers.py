"""Steps 1 to 3: films in turn, caches, and the XOR."""

from fractions import Fraction
from functools import lru_cache

import numpy as np

from ccengine import ClassicScheme, classic_deliver
from ccengine.dashboard.parts.colours import CODED, NO_CC
from ccengine.dashboard.parts.pictures.drawn import Pixels, picture_name
from ccengine.dashboard.views.start import props
from ccengine.dashboard.views.start.board import WIDTH, Chapter, Shape
from ccengine.dashboard.views.start.props import FILM_MINUTES, FILM_PIXELS, Bar, film, minutes

LIBRARY = (1, 2, 3, 4)
SHARES = {10: "a tenth", 4: "a quarter", 2: "half"}
"""Cache sizes, by their denominators."""

_LEFTS = (0, 246)
_SHELF_TOP, _THUMB = 102, 39
_SCREEN_TOP, _SCREEN = 168, 104
_PIECE = 88


@lru_cache(maxsize=4)
def in_turn(viewers: int) -> Chapter:
    load = ClassicScheme(viewers, 0).load
    board = Shape("g")
    props.mast(board, 70, 40)
    size = 150 if viewers == 2 else 112
    captions = [f"{viewers} viewers ask at the same moment."]
    waiting = props.centred(viewers, 64, 10)
    lefts = props.centred(viewers, size, 90 if viewers == 2 else 8)
    for number, left in enumerate(lefts, 1):
        props.screen(board, number, left, 140, size)
        board.label(_name(number - 1), left + size / 2, 164 + size, font_weight=700)
        board.label(_wish(number - 1, number), left + size / 2, 184 + size, font_size=16)
    for number, (left, queued) in enumerate(zip(lefts, waiting, strict=True), 1):
        sent = board.group(queued - waiting[0] + 115, 22, 64 / size).move(
            number - 0.85, number - 0.25, left, 140, 1
        )
        sent.image(film(number), 0, 0, size)
        captions.append(f"The {picture_name(number)} has arrived after {minutes(Fraction(number))} minutes.")
    captions[-1] += " Can we do better?"
    waits = [(sent, Fraction(sent * FILM_MINUTES)) for sent in range(viewers + 1)]
    props.bars(board, [Bar("The wait", NO_CC, waits)], "min")
    friends, last = ("a friend", "your") if viewers == 2 else (f"{viewers - 1} friends", "the last")
    sentences = (
        f"You and {friends} want different films, and your phones share one radio mast.",
        f"The mast sends one thing at a time, and a film takes {FILM_MINUTES} minutes.",
        f"So {last} friend has to wait **{minutes(load)} minutes**.",
    )
    code = f'print(ClassicScheme(users={viewers}, t=0).load * {FILM_MINUTES}, "minutes")'
    return Chapter(sentences, board, tuple(captions), code)


@lru_cache(maxsize=4)
def caching(parts: int) -> Chapter:
    """Each phone caches one of ``parts`` parts of every film: one the top, the other the bottom."""
    before = ClassicScheme(2, 0).load
    after = before * ClassicScheme(parts, 1).local_gain
    rows = FILM_PIXELS // parts
    held = (slice(0, rows), slice(FILM_PIXELS - rows, FILM_PIXELS))
    missing = (slice(rows, FILM_PIXELS), slice(0, FILM_PIXELS - rows))
    board = Shape("g")
    props.mast(board, 24, 16)
    for viewer in (0, 1):
        _phone(board, viewer, viewer + 1, _LEFTS[viewer] + 65, asks=1)
    for number in LIBRARY:
        board.image(film(number), 4 + 60 * number, 4, 54)
    for viewer, wanted in enumerate((1, 2)):
        screen_left = _LEFTS[viewer] + 65
        for number in LIBRARY:
            strip = board.group(4 + 60 * number, 4, 54 / _THUMB).appear(0)
            _rows(
                strip.move(0.15, 0.8, _shelf_left(viewer, number), _SHELF_TOP, 1),
                number,
                held[viewer],
                _THUMB,
            )
        own = board.group(_shelf_left(viewer, wanted), _SHELF_TOP, _THUMB / _SCREEN).appear(1.1)
        _rows(own.move(1.25, 1.8, screen_left, _SCREEN_TOP, 1), wanted, held[viewer], _SCREEN)
        rest = board.group(4 + 60 * wanted, 4, 54 / _SCREEN).appear(2 + viewer)
        rest.move(2.15 + viewer, 2.75 + viewer, screen_left, _SCREEN_TOP, 1)
        _rows(rest, wanted, missing[viewer], _SCREEN)
    wait = after * FILM_MINUTES
    props.bars(
        board,
        [
            Bar("No cache", NO_CC, [(0, before * FILM_MINUTES)]),
            Bar("With caches", NO_CC, [(3, wait / 2), (4, wait)]),
        ],
        "min",
    )
    captions = (
        "It is night, and the mast has nothing to do.",
        f"At night, each phone stores {SHARES[parts]} of every film.",
        "Next day you choose. Each of you already has a bit of that film.",
        "The mast sends you the rest…",
        "…and then your friend. The other cached pieces were no help.",
    )
    sentences = (
        f"At night, each phone stores {SHARES[parts]} of every film: this is its **cache**.",
        "Nobody knows yet who will want what, so most of the cache goes unused.",
        f"The wait only falls from {minutes(before)} to **{minutes(after)} minutes**.",
    )
    code = f'print(float(2 * ClassicScheme(users={parts}, t=1).local_gain * {FILM_MINUTES}), "minutes")'
    return Chapter(sentences, board, captions, code)


@lru_cache(maxsize=4)
def mixing(friends_film: int) -> Chapter:
    """Every picture here is the engine's bytes: the caches, the XOR, and what each phone decodes."""
    scheme, wants = ClassicScheme(2, 1), (1, friends_film)
    delivery = classic_deliver(scheme, [film(number).tobytes() for number in LIBRARY], wants)
    message = _pixels(delivery.messages[1, 2])
    board = Shape("g")
    props.mast(board, 24, 16)
    board.label("XOR", 187, 38, font_weight=700).appear(1)
    board.label("=", 326, 40, font_size=26).appear(1)
    for viewer, wanted in enumerate(wants):
        _phone(board, viewer, wanted, _LEFTS[viewer] + 122)
    for viewer, wanted in enumerate(wants):
        left, other, half = _LEFTS[viewer], 1 - viewer, _SCREEN / 2
        cache = {number: _pixels(delivery.caches[viewer][number, (viewer + 1,)]) for number in LIBRARY}
        for number, piece in cache.items():
            board.image(piece, _shelf_left(viewer, number), _SHELF_TOP + viewer * _THUMB / 2, _THUMB)
        board.image(cache[wanted], left + 122, _SCREEN_TOP + viewer * half, _SCREEN)

        lacking = _pixels(delivery.caches[other][wanted, (other + 1,)])
        board.image(lacking, 70 + 146 * viewer, 10, _PIECE).appear(0.15 + 0.3 * viewer)
        merging = board.group(70 + 146 * viewer, 10).appear(1).move(1.15, 1.65, 348, 10).vanish(1.6)
        merging.image(lacking, 0, 0, _PIECE, opacity=0.7)
        board.group(348, 10).appear(2).move(2.15, 2.75, left + 8, 160).image(message, 0, 0, _PIECE)

        source = _shelf_left(viewer, wants[other]), _SHELF_TOP + viewer * _THUMB / 2
        ring = {"fill": "none", "stroke": CODED, "stroke_width": 3}
        board.add("rect", x=source[0], y=source[1], width=_THUMB, height=_THUMB / 2, **ring).appear(3)
        known = board.group(*source, _THUMB / _PIECE).appear(3).move(3.2, 3.8, left + 8, 236, 1)
        known.image(cache[wants[other]], 0, 0, _PIECE)
        known.add("rect", width=_PIECE, height=_PIECE / 2, **ring)
        board.label("take out", left + 8 + _PIECE / 2, 226, font_weight=700).appear(3.6)
        board.label("=", left + 109, 229, font_size=26).appear(4)

        decoded = np.split(_pixels(delivery.received[viewer]), 2)[other]
        result = board.group(left + 8, 160, _PIECE / _SCREEN).appear(4.1)
        result.move(4.3, 4.85, left + 122, _SCREEN_TOP + other * half, 1).image(decoded, 0, 0, _SCREEN)
    board.image(message, 348, 10, _PIECE).appear(1.55)
    rows = [
        Bar("No cache", NO_CC, [(0, ClassicScheme(2, 0).load * FILM_MINUTES)]),
        Bar("Caches alone", NO_CC, [(0, scheme.uncoded_load * FILM_MINUTES)]),
        Bar("With mixing", CODED, [(3, scheme.load * FILM_MINUTES)]),
    ]
    props.bars(board, rows, "min")
    theirs = picture_name(friends_film)
    captions = (
        "You have cached every top half, and your friend every bottom half.",
        f"You lack the bottom of the cat, your friend the top of the {theirs}.",
        "The mast mixes the two. The mix is no bigger than one half.",
        "It sends the mix once, and both phones hear it.",
        "Each has cached the half that is meant for the other…",
        "…takes it out of the mix, and has the missing half.",
    )
    sentences = (
        f"Now cache half of every film: the wait is {minutes(scheme.uncoded_load)} minutes, and each phone "
        "holds just what the *other* is missing.",
        "So the mast mixes both missing halves into one message (the mix is called XOR), and each phone "
        "takes out the half it knows.",
        f"This is **coded caching**: the same caches, but **{minutes(scheme.load)} minutes** instead of "
        f"{minutes(scheme.uncoded_load)}.",
    )
    code = f"""
        scheme = ClassicScheme(users=2, t=1)
        print(scheme.load * {FILM_MINUTES}, "minutes")
        delivery = classic_deliver(scheme, [b"cat", b"{theirs}"])
        print(delivery.messages, delivery.received)
    """
    return Chapter(sentences, board, captions, code)


def _phone(board: Shape, viewer: int, wanted: int, screen_left: float, asks: int | None = None) -> None:
    """A viewer's panel, with an empty cache and an empty screen. The wish may come later, at ``asks``."""
    left, width = _LEFTS[viewer], WIDTH - _LEFTS[1]
    props.panel(board, left, 68, width, 226)
    board.label(_name(viewer), left + 8, 91, "start", font_weight=700)
    board.label("cache", left + 8, _SHELF_TOP + 25, "start", font_size=16)
    for number in LIBRARY:
        board.image(film(number), _shelf_left(viewer, number), _SHELF_TOP, _THUMB, opacity=props.GHOST)
    wish = board.group() if asks is None else board.group().appear(asks)
    wish.label(_wish(viewer, wanted), left + (66 if viewer else 44), 91, "start")
    props.screen(wish, wanted, screen_left, _SCREEN_TOP, _SCREEN)


def _name(viewer: int) -> str:
    return "Friend" if viewer else "You"


def _wish(viewer: int, wanted: int) -> str:
    return f"{'wants' if viewer else 'want'} the {picture_name(wanted)}"


def _shelf_left(viewer: int, number: int) -> float:
    return _LEFTS[viewer] + 60 + (number - 1) * (_THUMB + 3.5)


def _rows(parent: Shape, number: int, rows: slice, width: float) -> None:
    """Some rows of a film, where they lie in the whole."""
    parent.image(film(number)[rows], 0, width * rows.start / FILM_PIXELS, width)


def _pixels(data: bytes) -> Pixels:
    return np.frombuffer(data, np.uint8).reshape(-1, FILM_PIXELS, 3)
