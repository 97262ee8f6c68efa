import re
from base64 import b64decode
from io import BytesIO

import numpy as np
import pytest
from PIL import Image

from ccengine.dashboard.parts.field_shades import FIELD_SHADES
from ccengine.dashboard.views.start.antennas import STATION
from ccengine.dashboard.views.start.figures import curve_rows
from ccengine.dashboard.views.start.props import file_picture
from ccengine.dashboard.views.start.steps import STEPS

CHOICES = [(number, choice) for number, step in enumerate(STEPS, 1) for choice in step.trial.options]


def told(number, choice):
    return STEPS[number - 1].tell(choice)


def pixels_of(address):
    return np.array(Image.open(BytesIO(b64decode(address.split(",")[1]))))


def shapes(shape):
    yield shape
    for child in shape.children:
        yield from shapes(child)


@pytest.mark.parametrize(("number", "choice"), CHOICES)
def test_a_step_has_at_most_three_sentences_and_no_symbol(number, choice):
    chapter = told(number, choice)
    prose = " ".join(chapter.sentences)
    assert len(re.findall(r"[.?!](?: |$)", prose)) <= 3
    labels = [shape.text for shape in shapes(chapter.picture) if shape.text]
    assert not re.search(r"[α-ωΑ-Ω⊕]|\b(?:[KPQLt]|DoF|SNR)\b", " ".join([prose, *chapter.captions, *labels]))


@pytest.mark.parametrize(("number", "choice"), CHOICES)
def test_a_step_keeps_to_the_projects_words(number, choice):
    step, chapter = STEPS[number - 1], told(number, choice)
    labels = [shape.text for shape in shapes(chapter.picture) if shape.text]
    everything = [
        step.question,
        step.trial.label,
        step.trial.help,
        *chapter.sentences,
        *chapter.captions,
        *labels,
    ]
    assert not re.search(r"\b(viewer|mast\b|film|piece|message|mix|group|alone)", " ".join(everything), re.I)


@pytest.mark.parametrize("antennas", STEPS[4].trial.options)
def test_the_drawn_field_is_dark_just_at_the_users_marked_as_nulled(antennas):
    picture = told(5, antennas).picture
    fields = [pixels_of(shape.attributes["href"]) for shape in picture.children if shape.tag == "image"]
    users = [shape for shape in picture.children if any(part.tag == "image" for part in shape.children)]
    for stream in (0, 1):
        green = {"★": [], "■": [], "×": []}
        for user in users:
            if marks := [shape.text for shape in shapes(user) if shape.text]:
                x, y = (user.tracks[name][0][1] * len(fields[0]) / STATION[1] for name in ("left", "top"))
                green[marks[stream]].append(fields[stream][int(y), int(x), 1] - FIELD_SHADES[0][1][1])
        assert [len(found) for found in green.values()] == [1, 2, antennas - 1]
        assert all(shade < 8 for shade in green["×"])
        assert all(shade > 15 for shade in green["★"] + green["■"])


@pytest.mark.parametrize(
    ("number", "choice", "working"),
    [
        (4, 40, "40 users × 6 min = 240 min"),
        (4, 40, "240 ÷ 21 at once = 11.4 min"),
        (6, 5, "8 seats: 4 by antennas + 4 by caches"),
        # Each of 3 pairs of profiles takes as many transmissions as its larger profile has users: 5 + 5 + 4.
        (6, 5, "13 users × 8 missing subpackets ÷ 14 transmissions = 7.4"),
    ],
)
def test_the_picture_shows_its_working(number, choice, working):
    assert working in [shape.text for shape in shapes(told(number, choice).picture)]


@pytest.mark.parametrize(("number", "choice"), CHOICES)
def test_every_movement_runs_forwards_and_ends_with_the_step(number, choice):
    chapter = told(number, choice)
    tracks = [keys for shape in shapes(chapter.picture) for keys in shape.tracks.values()]
    for keys in tracks:
        times = [time for time, _ in keys]
        assert times == sorted(times) and times[0] == 0 and times[-1] <= chapter.beats
    assert max(keys[-1][0] for keys in tracks) > chapter.beats - 1


@pytest.mark.parametrize(
    ("number", "choice", "claim"),
    [
        (1, 3, "the last friend has to wait **36 minutes**"),  # 3 × 12
        (2, 10, "from 24 to **21.6 minutes**"),  # 24 × 9/10
        (3, 2, "**6 minutes**, where the same caches without it (no-CC) take 12"),
        (
            4,
            10,
            "5 + 1 users: each wants a subpacket that the other 5 have cached and subtract, "
            "so a wait of 60 minutes becomes **10 minutes**",
        ),  # 12 × 5/6
        (4, 10, "**252 subpackets**"),
        *(
            (5, antennas, f"{antennas} by antennas and 2 by caches make **{antennas + 2} ")
            for antennas in (1, 4)
        ),
        (
            6,
            12,
            "and subtracts it. Here all seats are always taken: **8",
        ),  # even profiles: α(1 + t)
    ],
)
def test_numbers_by_hand(number, choice, claim):
    assert claim in " ".join(told(number, choice).sentences)


@pytest.mark.parametrize("friends", STEPS[2].trial.options)
def test_the_transmission_on_show_is_the_xor_of_the_missing_halves(friends):
    shown = map(pixels_of, told(3, friends).data["images"])
    assert any(np.array_equal(pixels, file_picture(1)[60:] ^ file_picture(friends)[:60]) for pixels in shown)


def test_the_curve_of_two_users_by_hand():
    assert [list(row.values()) for row in curve_rows(2)] == [
        [0, 24, 24, 24],
        [50, 24, 12, 6],
        [100, 24, 0, 0],
    ]
