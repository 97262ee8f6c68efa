import pytest
from hypothesis import given
from hypothesis import strategies as st

from ccengine.analysis.tradeoffs.spreads import spread_users
from ccengine.dashboard.state.sizes import SPREADS, BadSizes, typed_sizes


@pytest.mark.parametrize(
    "text",
    [
        *("9,8,6", "(9, 8, 6)", "[9,8,6]", "{9; 8; 6}", "9 8 6", "9;8;6", "9,8,6,", "(9, 8, 6,)", "(9,8,6),"),
        *("  9 ,  8 ,6 ", "9\t8\t6\r\n", "9\r\n8\r\n6\r\n", "9\n8\n6", "9,\n8,\n6", '"9","8","6"', '"9,8,6"'),
        *("\ufeff9,8,6", "9\u00a08\u00a06", "９，８，６", "9.0 8.00 6", "09 08 06"),
    ],
)
def test_sizes_as_people_write_them(text):
    assert typed_sizes(text) == (9, 8, 6)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("9,x,6", "Entry 2, “x”"),
        ("9,-8,6", "Entry 2, “-8”"),
        ("9 8.5 6", "Entry 2, “8.5”"),
        ("1.000 8", "Entry 1, “1.000”"),
        ("9,0\t8,0\t6,0", "decimal comma"),
        ("9,5;8;6", "decimal comma"),
        ("9,,6", "Entry 2 is empty"),
        ("9\t\t6", "Entry 2 is empty"),
        ("(9,8", "Entry 1, “(9”"),
        ("Users\n9\n8", "Entry 1, “Users”"),
        ("9²,8", "Entry 1"),
        ("", "No sizes"),
        ("()", "No sizes"),
        ("9", "at least two"),
        ("0,0", "add up to 0"),
        ("150,51", "add up to 201"),
        ("1," * 31, "31 profiles"),
        ("9" * 9000, "9,000 characters"),
    ],
)
def test_anything_else_names_its_cause(text, words):
    with pytest.raises(BadSizes) as caught:
        typed_sizes(text)
    assert words in str(caught.value)


@given(st.integers(1, 200), st.integers(2, 30), st.sampled_from(list(SPREADS)), st.integers(0, 99))
def test_every_spread_places_every_user(users, profiles, spread, seed):
    sizes = spread_users(users, profiles, spread, seed, like=(0, 0, 9, 1))
    assert (sum(sizes), len(sizes)) == (users, profiles)
    assert spread != "even" or max(sizes) - min(sizes) <= 1


def test_spreads_that_links_rely_on():
    assert spread_users(12, 3, "skewed", 0) == (5, 4, 3)
    assert spread_users(46, 3, "typed", 0, like=(9, 8, 6)) == (18, 16, 12)
    # Python's generator, seeded with 0, starts 0.84, 0.76, 0.42, 0.26, 0.51.
    assert spread_users(5, 4, "random", 0) == (0, 2, 1, 2)
