from urllib.parse import parse_qsl

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ccengine.dashboard.state.keys import FREE_TEXT_KEYS, keys_of
from ccengine.dashboard.state.mangled import unmangle


def read(link, page="dof"):
    return dict(unmangle(parse_qsl(link, keep_blank_values=True), keys_of(page), FREE_TEXT_KEYS))


@pytest.mark.parametrize(
    "link",
    [
        "K=20&P=4&eta_hat=3",
        "K=20&amp;P=4&amp;eta_hat=3",
        "K=20&amp;amp;P=4&AMP;eta_hat=3",
        "K=20&amp%3BP=4&amp%3Beta_hat=3",
        "k=20&p=4&ETA_HAT=3",
        "K%3D20%26P%3D4%26eta_hat%3D3",
        "K%3D20%26P%3D4%26eta_hat%3D3=",
        "K%253D20%2526P%253D4%2526eta_hat%253D3",
        "K=20%26P=4%26amp;eta_hat=3",
        "K=3D20&P=3D4&eta_hat=3D3",
        "K=20;P=4;eta_hat=3",
        "?K=20&&P=4&eta-hat=3&",
        "K=20\\&P=4\\&eta\\_hat=3",
        "K=20\\u0026P=4\\u0026eta_hat=3",
        "K=20%E2%80%8B&%20P=4%0A&eta_hat=3",
        "K＝20＆P＝4＆η̂＝3。",
        "K=20&P=4&eta_hat=3?utm_source=mail&fbclid=x&gclid=y&igshid=z",
        "K=20&P=4&eta_hat=3&).",
        *(
            f"K=20&P=4&eta_hat=3{end}"
            for end in (")", ".", ").", ",", ">", "]", "%22", "!", "**", "）", "%29", "/")
        ),
    ],
)
def test_gives_the_link_that_was_meant(link):
    assert read(link) == {"K": "20", "P": "4", "eta_hat": "3"}


def test_signs_that_belong_to_a_value_stay():
    assert read("sizes=(9,8,6)).") == {"sizes": "(9,8,6)"}
    assert read("sizes=9;8;6") == {"sizes": "9;8;6"}
    assert read("pin1=K%3D20%26P%3D4&answer=1.", "rate") == {"pin1": "K=20&P=4", "answer": "1."}


def test_html_takes_the_start_of_notation_for_a_sign():
    assert read("K=20¬ation=1") == {"K": "20", "notation": "1"}


@given(st.lists(st.tuples(st.text(), st.text()), max_size=4))
def test_any_link_gives_keys_with_names(pairs):
    assert all(key for key, _ in unmangle(pairs, keys_of("dof"), FREE_TEXT_KEYS))
