import re
from collections import Counter

from hypothesis import example, given, settings

from ccengine import Design, Network, analyze, schedule
from ccengine.analysis.windows import Turns
from ccengine.dashboard.views.elevation import calls, words
from ccengine.dashboard.views.elevation.frames import scene_data
from tests.strategies import networks_with_designs

EXAMPLE_2 = Network((5, 4, 3), 1, 6), Design(4, 3)
NOUNS = "(?:user|seat|turn|stop|profile|subpacket|antenna|set|phantom user)"
BAD_GRAMMAR = re.compile(
    rf"(?<![\d,.–])(?<!profile )\b(?:1 {NOUNS}s|(?:[02-9]|\d\d+) {NOUNS}(?!'))\b|  |None|\.\."
)
SYMBOLS = re.compile(r"[νΛδθ∅]|f\*|\b[VYE]\b|triple|quintuple|\(\d+, \d+, \d+|\b(?:group|beam|piece)")


def drawn(net, design, without=None, with_notation=False):
    turns = Turns(schedule(net, design), without)
    return scene_data(turns, turns.page(0, 48), with_notation)


def lists(frame):
    return {line["name"]: [cell[0] for cell in line["cells"]] for line in frame["paper"]["lines"]}


@settings(max_examples=60)
@given(networks_with_designs())
def test_the_scene_draws_the_schedule(case):
    delivery, data = schedule(*case), drawn(*case)
    parts, rows = delivery.plan.parts, {row["profile"]: row for row in data["profiles"]}
    so_far = Counter()
    for place, frame in enumerate(frame for frame in data["frames"] if frame["stage"] == "set"):
        assert frame is data["frames"][3 + place]
        sent = delivery[place * parts : (place + 1) * parts]
        so_far.update(user for each in sent for user in each.users)
        assert frame["turns"] == [str(so_far[user]) for user in range(1, delivery.net.users + 1)]
        framed = []
        for window in (window for window in frame["windows"] if window["start"] is not None):
            row, width = rows[window["profile"]], len(window["seats"])
            places = [(window["start"] + seat) % max(row["circle"], width) for seat in range(width)]
            framed += [row["users"][at] for at in places if at < len(row["users"])]
        assert tuple(framed) == sent[0].users
    shown = [user for row in rows.values() for user in row["users"]] + [user for user, _ in data["unicast"]]
    assert sorted(shown) == list(range(1, delivery.net.users + 1))
    turns = sum(1 in sent.users for sent in delivery)
    assert data["frames"][-1]["heading"].startswith(f"Everyone had {turns:,} turn")


@settings(max_examples=60)
@given(networks_with_designs())
@example((Network((1, 0), 1, 1), Design(1, 2)))
@example((Network((0, 200), 1, 64), Design(1, 2)))
@example((Network((1, 1), 1, 8), Design(1, 2, efficient_multicast=True)))
def test_the_words_are_grammatical_and_free_of_symbols(case):
    turns = Turns(schedule(*case))
    strategies = calls.both_strategies(*case)
    texts = [words.answer(turns), *(words.strategy(analyze(case[0], each)) for each in strategies.values())]
    if "B" not in strategies:
        texts.append(words.why_not_b(turns.plan))
    for without in (None, *calls.ingredients(turns)):
        frames = drawn(*case, without)["frames"]
        texts += [frame[part] for frame in frames for part in ("heading", "caption")]
        if without and not case[1].efficient_multicast:
            assert frames[-1]["fair"] is False
    for text in texts:
        assert not BAD_GRAMMAR.search(text) and not SYMBOLS.search(text), text


@settings(max_examples=60)
@given(networks_with_designs())
@example((Network((5, 4, 3), 1, 6), Design(5, 3)))
@example((Network((0, 0, 2), 1, 3), Design(2, 3)))
@example((Network((4, 3, 3, 2, 1), 2, 6), Design(4, 4)))
def test_a_phantom_is_introduced_under_the_extra_window_with_the_turns_that_it_saves(case):
    net, design = case
    delivery = schedule(net, design)
    if design.efficient_multicast or "phantoms" not in calls.ingredients(Turns(delivery)):
        return
    extra = drawn(net, design)["frames"][1]["windows"][0]
    assert extra["extra"] and extra["seats"][0] is None
    user = delivery.plan.coded_users[0][0]
    # A label is (r, c, l, m, s): the extra window is in the r-th largest profile, at stop m.
    stops = [sent.label[0:4:3] for sent in delivery if len(sent.label) > 3 and user in sent.users]
    own, last = sum(lead == 1 for lead, _ in stops), stops.count((net.profiles, design.eta_hat))
    said = words.phantoms_explained(Turns(delivery, "phantoms"))
    assert re.search(f"User {user} gets {own:,} turns? in the extra window, and {last:,} at each", said)
    labels = [sent.label for sent in delivery if len(sent.label) > 3]
    on_phantoms = sum(stop > delivery.plan.deltas[lead - 1] for lead, _, _, stop, _ in labels)
    said += words.phantom_stop(Turns(delivery), Turns(delivery, "phantoms"))
    assert (
        f"lose {on_phantoms // delivery.plan.parts:,} of the {len(labels) // delivery.plan.parts:,} " in said
    )
    assert not BAD_GRAMMAR.search(said)


def test_the_papers_fig3_in_its_notation():
    frames = drawn(Network((3, 2, 1), 2, 2), Design(3, 3), with_notation=True)["frames"]
    assert list(lists(frames[1]).values()) == [["1, 2", "2, 3", "3, 1"], ["4, 5", "4, 5"], ["6", "6"]]
    assert lists(frames[2])["S of profile 3"] == ["6", "6", "∅"]
    assert [window["start"] for window in frames[2]["windows"]] == [2, None, None]
    assert lists(frames[5])["T"] == ["3, 1", "∅", "∅"]
    assert "(r, c, l) = (1, 3, 1)" in frames[5]["paper"]["text"]


def test_the_papers_example_2_in_its_notation():
    data = drawn(*EXAMPLE_2, with_notation=True)
    assert list(data["trail"].values())[:3] == ["V users", "Y phantoms", "E extra window"]
    assert lists(data["frames"][1])["Y of profile 3"] == ["10–12, f*"]
    assert lists(data["frames"][3]) == {
        "E of profile 1": ["1, 2", "2, 3", "3, 4", "4, 1"],
        "C(1), Λ = {3}": ["1, 2", "6–9"],
        "C(2), Λ = {2}": ["10–12"],
    }


def test_the_user_left_to_unicast_gets_its_turns_last():
    data = drawn(*EXAMPLE_2)
    last_set, unicast, _ = data["frames"][-3:]
    assert data["unicast"] == [[5, 1]]
    assert (last_set["turns"][4], unicast["turns"][4]) == ("0", "20")
    assert unicast["heading"] == "Last, unicast serves user 5"
