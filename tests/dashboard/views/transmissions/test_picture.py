import io
import re

import pandas as pd
from hypothesis import example, given, settings
from hypothesis import strategies as st

from ccengine import Design, Network, schedule
from ccengine.dashboard.parts.exports import to_csv
from ccengine.dashboard.views.transmissions import words
from ccengine.dashboard.views.transmissions.figures import scene_data
from ccengine.dashboard.views.transmissions.listing import Listing
from tests.strategies import networks_with_designs

HUGE = schedule(Network([7] * 20 + [6] * 10, 14, 62), Design(6, 25))


@settings(max_examples=40)
@given(networks_with_designs(), st.data())
def test_each_column_is_its_transmission(case, data):
    delivery, net = schedule(*case), case[0]
    opened = data.draw(st.integers(0, delivery.count - 1))
    drawn = scene_data(delivery, opened, None, False)
    positions = [int(column["position"]) for column in drawn["columns"]]
    assert positions == sorted(set(positions)) and positions[drawn["opened"]] == opened
    assert len(positions) == delivery.count or delivery.count > 96
    for position, column in zip(positions, drawn["columns"], strict=True):
        sent = delivery[position]
        assert (column["users"], column["coded"]) == (sent.users, position < delivery.coded_count)
        holders = {stream.user: stream.cached_by if column["coded"] else () for stream in sent.streams}
        for user, row, totals in zip(column["listeners"], column["roles"], column["totals"], strict=True):
            roles = {
                owner: "w" if owner == user else "c" if net.profile_of(user) in cached_by else "n"
                for owner, cached_by in holders.items()
            }
            assert list(row) == [roles[owner] for owner in column["owners"]]
            assert totals == tuple(list(roles.values()).count(role) for role in "cn")


def test_a_huge_delivery_is_sampled_from_both_kinds():
    drawn = scene_data(HUGE, HUGE.coded_count - 1, 200, False)
    opened = drawn["columns"][drawn["opened"]]
    assert HUGE.count > 2**53 and len(drawn["columns"]) < 50
    assert int(opened["position"]) == HUGE.coded_count - 1
    assert (opened["coded"], drawn["columns"][drawn["opened"] + 1]["coded"]) == (True, False)


@settings(max_examples=60)
@given(networks_with_designs())
@example((Network((1, 0), 1, 1), Design(1, 2)))
@example((Network((2, 0), 1, 1), Design(1, 2)))
def test_the_sentences_fit_the_schedule(case):
    delivery = schedule(*case)
    sentences = (words.answer, words.picture_note, words.why_unicast, words.sets_explained)
    text = " ".join(sentence(delivery) for sentence in sentences)
    assert not re.search(r"(?<![\d,.–])\b1 (different|\w*[^s]s\b)|  |[νΛδθ]|tuple|triple", text), text
    assert ("Nobody waits" in text) == (delivery[-1].step == "coded")


@settings(max_examples=30)
@given(networks_with_designs(max_profiles=3), st.booleans(), st.sampled_from(["all", "coded", "unicast"]))
def test_a_touched_transmission_finds_its_row(case, split, step):
    listing = Listing(schedule(*case), split, step, user=1)
    rows = {position: row for row, (position, _) in enumerate(listing.rows(0, 10**6))}
    positions = range(listing.delivery.count)
    assert [listing.row_of(position) for position in positions] == [rows.get(each) for each in positions]


def test_long_numbers_survive_a_spreadsheet_and_pandas():
    first = HUGE.count - 2
    data = to_csv(Listing(HUGE).csv_rows(first))
    assert not re.search(rb"\d{16}", data)
    table = pd.read_csv(io.BytesIO(data), converters={"transmission": int})
    assert set(table["transmission"]) == {first + 1, first + 2}
