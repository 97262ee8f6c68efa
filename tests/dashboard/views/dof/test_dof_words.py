"""The sentences and formulas of the Degrees of freedom page, over many networks and designs."""

import re
from math import ceil, prod

from hypothesis import example, given, settings

from ccengine import Design, Network, analyze, dof_bounds
from ccengine.dashboard.state.scenario import Scenario
from ccengine.dashboard.views.dof import calls, figures, formula, words
from tests.strategies import networks_with_designs

BAD_GRAMMAR = re.compile(
    r"(?<![\d.,–/])\b1\** (users|seats|antennas|transmissions|subpackets|designs|ways|are|get)\b"
)


@settings(max_examples=60)
@given(networks_with_designs())
@example((Network((1, 0), 1, 1), Design(1, 2)))
@example((Network((0, 200), 1, 64), Design(77, 2)))
def test_every_sentence_is_grammatical_and_its_claims_hold(case):
    net, design = case
    accounts = calls.accounts_of(Scenario.of(net, design))
    account, listed = accounts[design.eta_hat], list(accounts.values())
    result = account.result
    assert result.dof == analyze(net, design).dof

    cause, exactly = words.cause(account), words.exactly(account)
    sentences = [words.losses_answer(account), cause, exactly, words.thing_to_try(account, listed)]
    sentences += [words.comparison_in_words(result, dof_bounds(net, effort="quick"))]
    sentences += [
        f"{term.value} {term.meaning}" for terms in formula.count_terms(result).values() for term in terms
    ]
    if len(accounts) > 1:
        large, small = calls.neighbours(accounts, design.eta_hat)
        sentences.append(words.neighbour_in_words(large, small))
        if "sooner" in sentences[-1]:
            assert small.coded_phase.time < large.coded_phase.time
    assert not [found for sentence in sentences if (found := BAD_GRAMMAR.search(sentence))]

    assert ("fall back" in cause) == (result.dof < min(net.alpha, net.users))
    if "some must go empty" in exactly:
        assert net.profiles * result.beta > net.users and account.empty > 0
    if "finish early" in cause:
        assert design.eta_hat > result.beta and len(set(net.profile_sizes)) > 1


@settings(max_examples=60)
@given(networks_with_designs())
def test_the_shown_factors_give_the_shown_counts(case):
    for terms in formula.count_terms(analyze(*case)).values():
        *factors, total = (int(term.value.replace(",", "")) for term in terms)
        assert total == (ceil(factors[0] / factors[1]) if terms[1].sign == "÷" else prod(factors))


@settings(max_examples=60)
@given(networks_with_designs())
def test_the_legend_names_just_the_symbols_that_are_shown(case):
    result = analyze(*case)
    shown, legend = " ".join(formula.formulas(result)), formula.formula_key(result)
    for symbol in ("K_M", "K_U", "N_M", r"\nu_1", r"\nu_2", r"\delta_r", r"\beta", "S"):
        assert (symbol in shown) == (symbol in legend), symbol


def test_a_small_eta_hat_is_drawn_as_short_of_seats():
    accounts = calls.accounts_of(Scenario((5, 4, 3), t=1, alpha=6))
    columns = figures.scene_data(list(accounts.values()), 5)["accounts"]
    # Against 11 seats: 3 that unicast lifts to 4.8, then 3 × 2, 3 × 3, 2 × 4 + 2 and 2 × 5 + 1.
    assert [round(column["few"], 9) for column in columns] == [6.2, 5, 2, 1, 0]
