import pytest
from hypothesis import given
from hypothesis import strategies as st

from ccengine import Design, Network, best_design
from ccengine.dashboard.state.keys import SCENARIO_KEYS
from ccengine.dashboard.state.links import from_query, to_query
from ccengine.dashboard.state.presets import PRESETS
from ccengine.dashboard.state.scenario import START, Scenario
from tests.strategies import networks

VALUES = (
    st.integers(-3, 70).map(str) | st.text(max_size=8) | st.sampled_from(["9,8,6", "random", "1e9", "9" * 70])
)


def test_the_fixed_keys():
    scenario, changes = from_query(
        {"sizes": "9,8,6,5,2", "t": "1", "alpha": "8", "L": "10", "eta_hat": "7", "Q": "3"}
    )
    assert (scenario.net, scenario.design, changes) == (Network((9, 8, 6, 5, 2), 1, 8, 10), Design(7, 3), [])
    assert from_query({"K": "30", "P": "5"})[0].sizes == (6,) * 5
    assert from_query({})[0] == START
    assert START.net == Network((5, 4, 3), t=1, alpha=6)


@pytest.mark.parametrize("preset", PRESETS.values(), ids=list(PRESETS))
def test_presets_are_valid_and_survive_a_link(preset):
    assert from_query(to_query(preset)) == (preset, [])


@pytest.mark.parametrize(
    ("query", "kept", "words"),
    [
        ({"K": "999"}, {"K": "200"}, "K is 200, not “999”"),
        ({"K": "ten"}, {"K": "12"}, "K = “ten” was ignored"),
        ({"alpha": "4.6"}, {"alpha": "5"}, "alpha is 5"),
        ({"P": "5", "t": "7"}, {"t": "4"}, "t is 4"),
        ({"alpha": "8", "L": "4"}, {"L": "8"}, "L is 8, not 4"),
        ({"eta_hat": "4", "alpha": "4", "Q": "3"}, {"Q": "2"}, "Q is 2, not 3"),
        ({"sizes": "9,8,6", "K": "30"}, {"K": "23"}, "the sizes decide"),
        ({"sizes": "300,100"}, {"sizes": "150,50"}, "sizes are now 150, 50"),
        ({"sizes": "7"}, {"sizes": "7,0"}, "sizes are now 7, 0"),
        ({"sizes": "9,x"}, {"K": "12"}, "Entry 2, “x”"),
    ],
)
def test_a_broken_link_opens_the_nearest_scenario_and_says_so(query, kept, words):
    scenario, changes = from_query(query)
    assert kept.items() <= to_query(scenario).items()
    assert words in " ".join(changes)


@given(st.dictionaries(st.sampled_from(SCENARIO_KEYS), VALUES))
def test_any_link_opens_and_is_then_stable(query):
    scenario, _ = from_query(query)
    again, changes = from_query(to_query(scenario))
    assert scenario.net.users <= 200 and scenario.net.profiles <= 30 and scenario.net.antennas <= 64
    assert (again.net, again.design, changes) == (scenario.net, scenario.design, [])


@given(networks())
def test_an_untouched_design_is_the_best(net):
    assert Scenario.of(net).design == best_design(net)
