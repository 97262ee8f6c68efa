import re
from base64 import b64decode
from io import BytesIO

import numpy as np
import pytest
from PIL import Image

from ccengine.dashboard.views.start.figures import curve_rows
from ccengine.dashboard.views.start.props import film
from ccengine.dashboard.views.start.steps import STEPS

CHOICES = [(number, choice) for number, step in enumerate(STEPS, 1) for choice in step.trial.options]


def told(number, choice):
    return STEPS[number - 1].tell(choice)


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
        (3, 2, "**6 minutes** instead of 12"),
        (4, 10, "serves 6, and the wait is **10 minutes** instead of 60"),  # 12 × 5/6
        (4, 10, "**252 pieces**"),
        *(
            (5, antennas, f"{antennas} by antennas and 2 by caches make **{antennas + 2} ")
            for antennas in (1, 4)
        ),
        (6, 12, "serves them **8 at once**"),  # even profiles: α(1 + t)
        (6, 12, "27 who are here at the end need only **12 pieces** a film"),  # 3β
        (6, 12, "a pattern for each of them would take 4,686,825"),  # C(27, 9)
    ],
)
def test_numbers_by_hand(number, choice, claim):
    assert claim in " ".join(told(number, choice).sentences)


@pytest.mark.parametrize("friends", STEPS[2].trial.options)
def test_the_mix_on_show_is_the_xor_of_the_missing_halves(friends):
    shown = [
        np.array(Image.open(BytesIO(b64decode(address.split(",")[1]))))
        for address in told(3, friends).data["images"]
    ]
    assert any(np.array_equal(pixels, film(1)[60:] ^ film(friends)[:60]) for pixels in shown)


def test_the_curve_of_two_viewers_by_hand():
    assert [list(row.values()) for row in curve_rows(2)] == [
        [0, 24, 24, 24],
        [50, 24, 12, 6],
        [100, 24, 0, 0],
    ]
