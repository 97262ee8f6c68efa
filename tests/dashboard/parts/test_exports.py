import csv
import io
from fractions import Fraction

from hypothesis import given
from hypothesis import strategies as st

from ccengine import Design, Network, schedule
from ccengine.dashboard.parts.exports import to_csv
from ccengine.dashboard.views.transmissions.listing import Listing
from ccengine.text import count, exact, runs
from tests.strategies import networks_with_designs

NET = Network((5, 4, 3), t=1, alpha=6)
EXAMPLE_2 = schedule(NET, Design(4, 3))


def read(data):
    assert data.startswith(b"\xef\xbb\xbf")
    return list(csv.DictReader(io.StringIO(data.decode("utf-8-sig"))))


def test_no_cell_becomes_a_date_or_a_formula():
    rows = [{"η̂": Fraction(12, 8), "name": "=1+1", "n": 2**70}, {"η̂": Fraction(4), "n": float("nan")}]
    assert read(to_csv(rows)) == [
        {"η̂": "1.5", "name": "'=1+1", "n": "1_180_591_620_717_411_303_424"},
        {"η̂": "4", "name": "", "n": ""},
    ]


def test_the_transmissions_csv_has_every_stream():
    rows = read(to_csv(Listing(EXAMPLE_2).csv_rows(0)))
    assert len(rows) == 12 * 2 * 10
    assert list(rows[0].values()) == ["1", "coded", "1", "1", "1", "1", "1", "1", "1", "{3}", "1"]


@given(
    networks_with_designs(max_profiles=4),
    st.booleans(),
    st.sampled_from(["all", "coded", "unicast"]),
    st.data(),
)
def test_a_listing_is_the_schedule_filtered(case, split, step, data):
    delivery = schedule(*case)
    user = data.draw(st.none() | st.integers(1, delivery.net.users))
    expected = [
        (position, sent)
        for position, sent in enumerate(delivery)
        if step in ("all", sent.step) and user in (None, *sent.users) and (split or sent.part == 1)
    ]
    listing = Listing(delivery, split, step, user)
    assert listing.count == len(expected)
    assert list(listing.rows(0, 10**30)) == expected


def test_numbers_in_words():
    assert [exact(Fraction(*pair)) for pair in ((80, 7), (44, 5), (100, 1))] == ["80/7 ≈ 11.43", "8.8", "100"]
    assert [count(572_033_000), count(2**63)] == ["572,033,000", "9.22 × 10¹⁸"]
    assert runs([3, 4, 1, 6, 7, 8]) == "3, 4, 1, 6–8"
