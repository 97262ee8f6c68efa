from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ccengine.analysis.tradeoffs.spreads import spread_users
from ccengine.dashboard.state.sizes import SPREADS, BadSizes, read_sizes, typed_sizes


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


PASTED = [
    "users\n9\n8\n6",
    '"users"\r\n"9"\r\n"8"\r\n"6"\r\n',
    "Profile sizes, spring 2026\n\nusers\n9\n8\n6\n\n",
    "Table 2: users per profile\n9,8,6",
    "sep=;\n9;8;6",
    "sep=,\nP1,P2,P3\n9,8,6",
    "```\n9,8,6\n```",
    "```csv\nusers\n9\n8\n6\n```",
    "9E+00\n8.00E+00\n6,00E+00",
    "# users\n9.000000000000000000e+00\n8.000000000000000000e+00\n6.000000000000000000e+00",
    "profile,users\n1,9\n2,8\n3,6",
    "1\t9\n2\t8\n3\t6",
    "profile\t1\t2\t3\nusers\t9\t8\t6",
    "Profile 1: 9\nProfile 2: 8\nProfile 3: 6",
    '"users","profile"\n"9","1.0"\n"8","2.0"\n"6","3.0"',
    "profile, users\n1, 9\n\n2, 8\n3, 6",
    "1. 9\n2. 8\n3. 6",
    "人数\n９\n８\n６",
    *("users,9,8,6", "sizes = [9, 8, 6]", "η = (9, 8, 6).", "array([9., 8., 6.])", "[[9 8 6]]", "c(9, 8, 6)"),
    *("[np.int64(9), np.int64(8), np.int64(6)]", "['9', '8', '6']", "“9,8,6”", "`9,8,6`", "9, 8 and 6."),
    *("9 users, 8 users, 6 users", r"9 & 8 & 6 \\", "Users (per profile): 9 8 6"),
]


@pytest.mark.parametrize("text", PASTED)
def test_a_paste_is_read_with_its_lines_and_as_a_one_line_box_joins_them(text):
    assert typed_sizes(text) == typed_sizes(" ".join(text.splitlines())) == (9, 8, 6)


@pytest.mark.parametrize(
    "text",
    [
        "Table 1\n9\n8\n6",
        "Classroom 2\n9\n8\n6",
        "Class of 2026\n9\n8\n6",
        "Exported: 2026-12-23\n9,8,6",
        "users\n9\n8\n6\nTotal: 23",
        "9\n8\n6\n\nSource: the register",
        "name;users\nred;9\ngreen;8\nblue;6",
        "| profile | users |\n|---|--:|\n| 1 | 9 |\n| 2 | 8 |\n| 3 | 6 |",
        "0    9\n1    8\n2    6\nName: users, dtype: int64",
        "- 9\n- 8\n- 6",
        "9, 8,\n6",
    ],
)
def test_tables_with_titles_labels_and_totals(text):
    assert typed_sizes(text) == (9, 8, 6)


@given(
    st.lists(st.integers(0, 3), min_size=2, max_size=6), st.sampled_from([",", ", ", " ", "\n", "\t", ";"])
)
def test_plain_sizes_are_never_taken_for_row_numbers(sizes, separator):
    assert read_sizes(separator.join(map(str, sizes))) == read_sizes(f"users {sizes!s}") == tuple(sizes)


@given(st.text('019 ,;\t\n.:eE+"()[]|#us', max_size=14) | st.text())
def test_any_text_is_read_or_refused(text):
    with suppress(BadSizes):
        assert all(type(size) is int and size >= 0 for size in read_sizes(text))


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
        ("nine\n8\n6", "Entry 1, “nine”"),
        ("#N/A\n8\n6", "Entry 1"),
        ("9x\n8\n6", "Entry 1, “9x”"),
        ("9 users\n8\n6", "Entry 1"),
        ("users NaN 8 6", "is not a number"),
        ("users\n#DIV/0!\n8\n6", "Entry 1, “#DIV/0!”"),
        ("profile,users\n1,\n2,\n3,", "numbers of the rows"),
        ("O,8,6", "Entry 1, “O”"),
        ("9 oops 8 6", "Entry 2, “oops”"),
        ("users 9 8 oops 6 5", "is not a number"),
        ("users,9,oops,6,5", "is not a number"),
        ("9\n8\nsix", "Entry 3, “six”"),
        ("9\noops\n8\n6", "Entry 2, “oops”"),
        ("users\n9\n\n6", "Entry 2 is empty"),
        ("users: 9\n8\n6", "title or a size"),
        ("Table 2 9 8 6", "could belong to the title"),
        ("profile users 1 9 2 8 3 6", "row's number"),
        ("1,5\n2,5\n3,5", "decimal comma"),
        ("9\t8\n6\t5", "table of 2 rows"),
        ("9\n8\n6\nTotal 24", "total says 24"),
        ("9.5E+00 8", "Entry 1"),
        ("users", "Entry 1, “users”"),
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
