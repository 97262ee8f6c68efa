from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ccengine import EXERCISE_KINDS, Design, Network, exercise
from ccengine.exercises.reading import Unreadable, read_letters, read_number, read_picks, read_set

TABLE_II = exercise(Network((9, 8, 6, 5, 2), t=1, alpha=8), Design(eta_hat=9, q=2), "dof")
EXAMPLE_1 = Network((5, 4, 3), t=1, alpha=6), Design(eta_hat=4, q=3, beta=3)


@pytest.mark.parametrize(
    ("outcome", "answers"),
    [
        ("right", ["80/7", " 80 / 7 ", "160/14", "80÷7", "11 3/7", "30*32/84", "30 x 32 / 84", "８０／７"]),
        ("right", ["11.43", "11,43", "11.42", "11.429", "11,429", "11.430", str(80 / 7), "١١٫٤٣", "11.43."]),
        ("right", ["DoF = 80/7 ≈ 11.43", "~11.43", "about 11.43 users", "\u200e11.43\xa0"]),
        (
            "right",
            [
                "11·43",
                "11・43",
                "11∙43",
                "１１．４３",
                "11。43",
                "11'43",
                "80:7",
                "80/7 ≈ 11",
                "11.43!",
                "～11.43",
            ],
        ),
        ("unreadable", ["11~12", "11.4～11.5", "DoF = 11–12", "DoF = 11.43, alpha = 8", "11.43 with Q = 2"]),
        ("incomplete", ["11.4", "11,4"]),
        ("wrong", ["11", "11.44", "11.41", "11.427", "81/7", "1143/100", "11½", "1143", "0", "9e99"]),
        (
            "unreadable",
            ["", " ", "eleven", "80/0", "80/", "-11.43", "11.43 or 12", "1.1.4", "3²", "nan", "="],
        ),
        ("unreadable", ["9" * 100, "9" * 5000, "1e999999", "1*" * 50 + "1", "11 43"]),
    ],
)
def test_a_dof_of_80_over_7_as_people_type_it(outcome, answers):
    assert {typed: TABLE_II.mark(typed).outcome for typed in answers} == dict.fromkeys(answers, outcome)


@pytest.mark.parametrize(
    "typed",
    [
        "1260",
        "1,260",
        "1.260",
        "1 260",
        "1\u202f260",
        "1’260",
        "1260.0",
        "6 × 210",
        "6·210",
        "1.26e3 subpackets",
    ],
)
def test_a_count_with_any_grouping(typed):
    assert 1260 in [number.value for number in read_number(typed)]


def test_a_fraction_character_does_not_join_the_digits_before_it():
    assert [number.value for number in read_number("11½")] == [Fraction(23, 2)]


@pytest.mark.parametrize(
    "typed",
    [
        *(
            f"1{dash}3, 7"
            for dash in ("~", "～", "〜", " ∼ ", "‐", "―", "－", "ー", "--", "…", ":", " through ")
        ),
        *("１～３、７", "①②③⑦", "1・2・3・7", "1+2+3+7", "window 3: 7, 1-3", "from user 1 to user 3 and 7"),
        *("1,2,3,7", "7 3 1 2", "{3, 7, 2, 1}", "[1;2;3;7]", "1-3, 7,", "7, 1 – 3", "1 to 3 and 7", "1..3 7"),
        *(
            "Users 1, 2, 3 & 7.",
            "1\n2\n3\t7",
            "1，2，3，7",
            "1 1 2 3 7",
            "E = {7, f*, 1, 2, 3}",
            "u1 u2 u3 #7",
        ),
    ],
)
def test_sets_in_any_order(typed):
    assert read_set(typed, "user", 12) == {1, 2, 3, 7}


@pytest.mark.parametrize("typed", ["none", "Nobody.", "no one", "no users", "{}", "∅", "-", "0", "f*, f*"])
def test_the_empty_set(typed):
    assert read_set(typed, "user", 12) == set()


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("", "empty"),
        ("1, two", "“two” is not a whole number"),
        ("1.5", "“1.5” is not a whole number"),
        ("123", "no user 123: they run from 1 to 12"),
        ("1-99999999999", "no user 99999999999"),
        ("profile 2", "Name each user"),
        ("a = 1, b = 2", "Name each user"),
        ("1 = 3", "Name each user"),
        ("all but 3", "Name each user"),
        ("4-1", "runs backwards"),
        ("users", "names no user"),
        (",,", "names no user"),
        ("1 " * 1500, "at most 2,000"),
    ],
)
def test_an_unreadable_set_names_the_cause(typed, cause):
    with pytest.raises(Unreadable, match=cause):
        read_set(typed, "user", 12)


def test_subpackets_by_letter_or_by_name():
    pairs = {"A": (1, 2), "B": (1, 3), "C": (2, 3)}
    for typed in ("A, C", "c a", "ac", "A and C", "{2,3}, {2,1}", "(1 2)(2 3)", "1,2; 2,3"):
        assert read_letters(typed, pairs, 3) == {"A", "C"}, typed
    assert read_letters("{2}", {"A": (1,), "B": (2,)}, 2) == {"B"}
    assert read_letters("a～c", pairs, 3) == read_letters("A-C", pairs, 3) == {"A", "B", "C"}
    for typed in ("cab", "C-A", "?", "D", "{1}", "1,2,3"):
        with pytest.raises(Unreadable, match="letters from A to C"):
            read_letters(typed, pairs, 3)


def test_picks():
    assert read_picks("users 2, 1 get {3, 2}\n6 -> 1 3;", 12, 3, 2) == [(1, (2, 3)), (2, (2, 3)), (6, (1, 3))]
    for typed, cause in (("1 2", "colon"), ("1: 2", "t = 2"), ("1: 2, 4", "no profile 4"), (";", "Nobody")):
        with pytest.raises(Unreadable, match=cause):
            read_picks(typed, 12, 3, 2)


@given(st.text() | st.text("0123456789 ,.;:/*-={}()ex½ab\n", max_size=12))
def test_any_text_gets_a_mark(typed):
    for kind in EXERCISE_KINDS:
        mark = exercise(*EXAMPLE_1, kind).mark(typed)
        assert mark.message and bool(mark) == (mark.outcome == "right")


def test_equal_answers_are_read_as_one_spelling():
    assert {TABLE_II.mark(typed).read_as for typed in ("80/7", "11,42", "11·43")} == {"11.43"}
    assert [TABLE_II.mark(typed).read_as for typed in ("4E1", "1143/100", "lots")] == ["40", "1143/100", ""]
    task = exercise(*EXAMPLE_1, "nulled")
    assert task.mark("1~3,5").read_as == task.mark("5 3 2 1").read_as == "1–3, 5"
