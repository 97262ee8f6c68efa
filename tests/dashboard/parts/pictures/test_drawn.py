from base64 import b64decode
from io import BytesIO

import numpy as np
import pytest
from PIL import Image

from ccengine.dashboard.parts.pictures.drawn import drawn_picture, picture_name, png_data_url
from ccengine.errors import InvalidArgument


def test_each_of_200_users_has_its_own_name():
    assert len({picture_name(number) for number in range(1, 201)}) == 200


def test_pictures_differ_in_a_quarter_of_their_pixels():
    pictures = np.array([drawn_picture(number, 16) for number in range(1, 41)], int)
    assert pictures.shape == (40, 16, 16, 3)
    differing = (abs(pictures[:, None] - pictures).max(axis=-1) > 30).mean(axis=(2, 3))
    assert differing[~np.eye(40, dtype=bool)].min() > 0.25


def test_one_visitor_cannot_paint_on_the_picture_of_another():
    with pytest.raises(ValueError, match="read-only"):
        drawn_picture(1, 16)[0, 0] = 0


@pytest.mark.parametrize(("number", "size"), [(0, 16), (201, 16), (1, 0), (1, 10**6)])
def test_bad_arguments_are_refused(number, size):
    with pytest.raises(InvalidArgument):
        drawn_picture(number, size)


def test_the_data_url_loses_nothing():
    picture = drawn_picture(2, 33)
    data = b64decode(png_data_url(picture).removeprefix("data:image/png;base64,"))
    assert np.array_equal(Image.open(BytesIO(data)), picture)
