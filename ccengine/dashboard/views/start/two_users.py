"""Steps 1 to 3: files in turn, caches, and the XOR."""

from fractions import Fraction
from functools import lru_cache

import numpy as np

from ccengine import ClassicScheme, classic_deliver
from ccengine.dashboard.parts.colours import CODED, NO_CC
from ccengine.dashboard.parts.pictures.drawn import Pixels, picture_name
from ccengine.dashboard.views.start import props
from ccengine.dashboard.views.start.board import WIDTH, Chapter, Shape
from ccengine.dashboard.views.start.props import FILE_MINUTES, FILE_PIXELS, Bar, file_picture, minutes

LIBRARY = (1, 2, 3, 4)
SHARES = {10: "a tenth", 4: "a quarter", 2: "half"}
"""Cache sizes, by their denominators."""

_LEFTS = (0, 246)
_SHELF_TOP, _THUMB = 102, 39
_SCREEN_TOP, _SCREEN = 168, 104
_SUBPACKET = 88


@lru_cache(maxsize=4)
def in_turn(users: int) -> Chapter:
    load = ClassicScheme(users, 0).load
    board = Shape("g")
    props.base_station(board, 50, 30)
    board.label("base station", 50, 94, font_size=16)
    size = 150 if users == 2 else 112
    captions = [f"{users} users ask at the same moment."]
    waiting = props.centred(users, 64, 10)
    lefts = props.centred(users, size, 90 if users == 2 else 8)
    for number, left in enumerate(lefts, 1):
        props.screen(board, number, left, 140, size)
        board.label(_name(number - 1), left + size / 2, 164 + size, font_weight=700)
        board.label(_wish(number - 1, number), left + size / 2, 184 + size, font_size=16)
    for number, (left, queued) in enumerate(zip(lefts, waiting, strict=True), 1):
        sent = board.group(queued - waiting[0] + 115, 22, 64 / size).move(
            number - 0.85, number - 0.25, left, 140, 1
        )
        sent.image(file_picture(number), 0, 0, size)
        captions.append(f"Sending the {picture_name(number)} takes until minute {minutes(Fraction(number))}.")
    captions[-1] += " Can we do better?"
    waits = [(sent, Fraction(sent * FILE_MINUTES)) for sent in range(users + 1)]
    props.bars(board, [Bar("The wait", NO_CC, waits)], "min")
    friends, last = ("a friend", "your") if users == 2 else (f"{users - 1} friends", "the last")
    sentences = (
        f"You and {friends} want different files, and your phones share one base station.",
        f"The base station sends one thing at a time, and a file takes {FILE_MINUTES} minutes.",
        f"So {last} friend has to wait **{minutes(load)} minutes**.",
    )
    code = f'print(ClassicScheme(users={users}, t=0).load * {FILE_MINUTES}, "minutes")'
    return Chapter(sentences, board, tuple(captions), code)


@lru_cache(maxsize=4)
def caching(parts: int) -> Chapter:
    """Each phone caches one of ``parts`` parts of every file: one the top, the other the bottom."""
    before = ClassicScheme(2, 0).load
    after = before * ClassicScheme(parts, 1).local_gain
    rows = FILE_PIXELS // parts
    held = (slice(0, rows), slice(FILE_PIXELS - rows, FILE_PIXELS))
    missing = (slice(rows, FILE_PIXELS), slice(0, FILE_PIXELS - rows))
    board = Shape("g")
    props.base_station(board, 24, 16)
    for user in (0, 1):
        _phone(board, user, user + 1, _LEFTS[user] + 65, asks=1)
    for number in LIBRARY:
        board.image(file_picture(number), 4 + 60 * number, 4, 54)
    for user, wanted in enumerate((1, 2)):
        screen_left = _LEFTS[user] + 65
        for number in LIBRARY:
            strip = board.group(4 + 60 * number, 4, 54 / _THUMB).appear(0)
            _rows(
                strip.move(0.15, 0.8, _shelf_left(user, number), _SHELF_TOP, 1),
                number,
                held[user],
                _THUMB,
            )
        own = board.group(_shelf_left(user, wanted), _SHELF_TOP, _THUMB / _SCREEN).appear(1.1)
        _rows(own.move(1.25, 1.8, screen_left, _SCREEN_TOP, 1), wanted, held[user], _SCREEN)
        rest = board.group(4 + 60 * wanted, 4, 54 / _SCREEN).appear(2 + user)
        rest.move(2.15 + user, 2.75 + user, screen_left, _SCREEN_TOP, 1)
        _rows(rest, wanted, missing[user], _SCREEN)
    wait = after * FILE_MINUTES
    props.bars(
        board,
        [
            Bar("No cache", NO_CC, [(0, before * FILE_MINUTES)]),
            Bar("With caches", NO_CC, [(3, wait / 2), (4, wait)]),
        ],
        "min",
    )
    captions = (
        "It is night, and the base station has nothing to do.",
        f"At night, each phone stores {SHARES[parts]} of every file.",
        "Next day you choose. Each of you already has a part of that file.",
        "The base station sends you the rest…",
        "…and then your friend. The other cached files were no help.",
    )
    sentences = (
        f"At night, each phone stores {SHARES[parts]} of every file: this is its **cache**.",
        "Nobody knows yet who will want what, so most of the cache goes unused.",
        f"The wait only falls from {minutes(before)} to **{minutes(after)} minutes**.",
    )
    code = f'print(float(2 * ClassicScheme(users={parts}, t=1).local_gain * {FILE_MINUTES}), "minutes")'
    return Chapter(sentences, board, captions, code)


@lru_cache(maxsize=4)
def coding(friends_file: int) -> Chapter:
    """Every picture here is the engine's bytes: the caches, the XOR, and what each phone decodes."""
    scheme, wants = ClassicScheme(2, 1), (1, friends_file)
    delivery = classic_deliver(scheme, [file_picture(number).tobytes() for number in LIBRARY], wants)
    combined = _pixels(delivery.messages[1, 2])
    board = Shape("g")
    props.base_station(board, 24, 16)
    board.label("+", 187, 40, font_size=26).appear(1)
    board.label("=", 326, 40, font_size=26).appear(1)
    for user, wanted in enumerate(wants):
        _phone(board, user, wanted, _LEFTS[user] + 122)
    for user, wanted in enumerate(wants):
        left, other, half = _LEFTS[user], 1 - user, _SCREEN / 2
        cache = {number: _pixels(delivery.caches[user][number, (user + 1,)]) for number in LIBRARY}
        for number, subpacket in cache.items():
            board.image(subpacket, _shelf_left(user, number), _SHELF_TOP + user * _THUMB / 2, _THUMB)
        board.image(cache[wanted], left + 122, _SCREEN_TOP + user * half, _SCREEN)

        lacking = _pixels(delivery.caches[other][wanted, (other + 1,)])
        board.image(lacking, 70 + 146 * user, 10, _SUBPACKET).appear(0.15 + 0.3 * user)
        merging = board.group(70 + 146 * user, 10).appear(1).move(1.15, 1.65, 348, 10).vanish(1.6)
        merging.image(lacking, 0, 0, _SUBPACKET, opacity=0.7)
        board.group(348, 10).appear(2).move(2.15, 2.75, left + 8, 160).image(combined, 0, 0, _SUBPACKET)

        source = _shelf_left(user, wants[other]), _SHELF_TOP + user * _THUMB / 2
        ring = {"fill": "none", "stroke": CODED, "stroke_width": 3}
        board.add("rect", x=source[0], y=source[1], width=_THUMB, height=_THUMB / 2, **ring).appear(3)
        known = board.group(*source, _THUMB / _SUBPACKET).appear(3).move(3.2, 3.8, left + 8, 236, 1)
        known.image(cache[wants[other]], 0, 0, _SUBPACKET)
        known.add("rect", width=_SUBPACKET, height=_SUBPACKET / 2, **ring)
        board.label("subtract", left + 8 + _SUBPACKET / 2, 226, font_weight=700).appear(3.6)
        board.label("=", left + 109, 229, font_size=26).appear(4)

        decoded = np.split(_pixels(delivery.received[user]), 2)[other]
        result = board.group(left + 8, 160, _SUBPACKET / _SCREEN).appear(4.1)
        result.move(4.3, 4.85, left + 122, _SCREEN_TOP + other * half, 1).image(decoded, 0, 0, _SCREEN)
    board.image(combined, 348, 10, _SUBPACKET).appear(1.55)
    rows = [
        Bar("No cache", NO_CC, [(0, ClassicScheme(2, 0).load * FILE_MINUTES)]),
        Bar("No-CC", NO_CC, [(0, scheme.uncoded_load * FILE_MINUTES)]),
        Bar("Coded caching", CODED, [(3, scheme.load * FILE_MINUTES)]),
    ]
    props.bars(board, rows, "min")
    theirs = picture_name(friends_file)
    captions = (
        "You have cached every top half, and your friend every bottom half.",
        f"You lack the bottom of the cat, your friend the top of the {theirs}.",
        "The base station adds them bit by bit (XOR). The sum is no bigger than one half.",
        "It sends that once, and both phones hear it.",
        "Each has cached the half that is meant for the other…",
        "…subtracts it, and is left with its own missing half.",
    )
    sentences = (
        f"Now cache half of every file: the wait is {minutes(scheme.uncoded_load)} minutes, and each phone "
        "holds just what the *other* is missing.",
        "So the base station adds both missing halves into one transmission, and each phone "
        "subtracts the half it knows.",
        f"This is **coded caching** (CC): **{minutes(scheme.load)} minutes**, where the same caches without it "
        f"(no-CC) take {minutes(scheme.uncoded_load)}.",
    )
    code = f"""
        scheme = ClassicScheme(users=2, t=1)
        print(scheme.load * {FILE_MINUTES}, "minutes")
        delivery = classic_deliver(scheme, [b"cat", b"{theirs}"])
        print(delivery.messages, delivery.received)
    """
    return Chapter(sentences, board, captions, code)


def _phone(board: Shape, user: int, wanted: int, screen_left: float, asks: int | None = None) -> None:
    """A user's panel, with an empty cache and an empty screen. The wish may come later, at ``asks``."""
    left, width = _LEFTS[user], WIDTH - _LEFTS[1]
    props.panel(board, left, 68, width, 226)
    board.label(_name(user), left + 8, 91, "start", font_weight=700)
    board.label("cache", left + 8, _SHELF_TOP + 25, "start", font_size=16)
    for number in LIBRARY:
        board.image(file_picture(number), _shelf_left(user, number), _SHELF_TOP, _THUMB, opacity=props.GHOST)
    wish = board.group() if asks is None else board.group().appear(asks)
    wish.label(_wish(user, wanted), left + (66 if user else 44), 91, "start")
    props.screen(wish, wanted, screen_left, _SCREEN_TOP, _SCREEN)


def _name(user: int) -> str:
    return "Friend" if user else "You"


def _wish(user: int, wanted: int) -> str:
    return f"{'wants' if user else 'want'} the {picture_name(wanted)}"


def _shelf_left(user: int, number: int) -> float:
    return _LEFTS[user] + 60 + (number - 1) * (_THUMB + 3.5)


def _rows(parent: Shape, number: int, rows: slice, width: float) -> None:
    """Some rows of a file, where they lie in the whole."""
    parent.image(file_picture(number)[rows], 0, width * rows.start / FILE_PIXELS, width)


def _pixels(data: bytes) -> Pixels:
    return np.frombuffer(data, np.uint8).reshape(-1, FILE_PIXELS, 3)
