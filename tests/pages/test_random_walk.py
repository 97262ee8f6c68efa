import pytest

from tests.pages.walk import walk


@pytest.mark.parametrize("seed", [1, 2])
def test_a_short_walk_raises_no_exception(seed):
    assert len(walk(seed, steps=50)) >= 4
