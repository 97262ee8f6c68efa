import re
from html import unescape

from ccengine import EXERCISE_KINDS, Design, Network, exercise, worksheet

NET, DESIGN = Network((5, 4, 3), t=1, alpha=6), Design(eta_hat=4, q=3)


def test_the_sheet_asks_and_only_the_key_answers():
    sheet, key = (unescape(worksheet(NET, DESIGN, 5, key=key)) for key in (False, True))
    for kind in EXERCISE_KINDS:
        task = exercise(NET, DESIGN, kind, 5)
        assert task.question in sheet and task.question in key
        assert f"Answer: {task.answer}<" in key and f"Answer: {task.answer}" not in sheet
        assert all(step in key and step not in sheet for step in task.worked)


def test_a_seed_fixes_the_sheet():
    def questions(seed):
        return worksheet(NET, DESIGN, seed).partition("<section>")[2]

    assert questions(1) == questions(1) != questions(2)


def test_it_needs_nothing_from_outside():
    for key in (False, True):
        page = worksheet(NET, DESIGN, key=key)
        assert '<meta charset="utf-8">' in page
        assert not re.search(r"//|src=|href=|url\(|@import|<script|<link", page)


def test_sheet_and_key_number_alike_when_an_exercise_is_left_out():
    sheet, key = (worksheet(NET, Design(3, 3), key=key) for key in (False, True))
    titles = re.findall(r"<h2>(.*?)</h2>", sheet)
    assert titles == re.findall(r"<h2>(.*?)</h2>", key) and titles[3] == "4. How many subpackets?"
    assert "Left out: “Who is in the next window?”, as no window slides" in key
