"""Theorem 1 with the present numbers put in: in words, and in the paper's symbols."""

from collections.abc import Sequence

from ccengine import Analysis
from ccengine.analysis.seats import TheoremFactors, theorem_factors
from ccengine.dashboard.parts.worked import Term
from ccengine.design import Plan
from ccengine.text import count, decimal, latex_count


def ratio_terms(result: Analysis) -> list[Term]:
    def both(coded: int, unicast: int, noun: str, sign: str = "") -> Term:
        if unicast:
            return Term(f"({count(coded)} + {count(unicast)})", f"{noun}s: coded + unicast", sign)
        return _term(coded, f"coded {noun}(s), and no unicast", sign)

    equals = "=" if (result.dof * 100).denominator == 1 else "≈"
    return [
        both(result.coded_subpackets, result.unicast_subpackets, "subpacket"),
        both(result.coded_transmissions, result.unicast_transmissions, "transmission", "÷"),
        Term(decimal(result.dof), "at once: the DoF", equals),
    ]


def count_terms(result: Analysis) -> dict[str, list[Term]]:
    """Each count of the ratio as a product, under its name. Efficient multicast has no such form."""
    factors = theorem_factors(result)
    if factors is None:
        return {}
    parts = _term(factors.parts, "transmission(s) in each transmission set", "×")
    counts = {
        "Coded subpackets": [
            *_turn_terms(result, factors),
            parts,
            _term(result.coded_subpackets, "coded subpacket(s)", "="),
        ],
        "Coded transmissions": [
            _term(
                factors.sets, "transmission set(s): each choice of profiles and windows that seats someone"
            ),
            parts,
            _term(result.coded_transmissions, "coded transmission(s)", "="),
        ],
    }
    if result.unicast_users:
        counts["Unicast subpackets"] = [
            _term(result.unicast_users, "user(s) left to unicast"),
            _term(
                factors.missing_minifiles, "mini-file(s) that each lacks; caches hold whole mini-files", "×"
            ),
            _term(result.subpackets_per_minifile, "subpacket(s) in a mini-file", "×"),
            _term(result.unicast_subpackets, "unicast subpacket(s)", "="),
        ]
        counts["Unicast transmissions"] = [
            _term(result.unicast_subpackets, "unicast subpacket(s)"),
            _term(factors.unicast_load, "at once: those users or the antennas, whichever are fewer", "÷"),
            _term(result.unicast_transmissions, "unicast transmission(s), rounded up", "="),
        ]
    return counts


def _turn_terms(result: Analysis, factors: TheoremFactors) -> list[Term]:
    """The users, times the transmission sets that seat each of them."""
    others = f"{result.design.q - 1} out of {result.net.profiles - 1}"
    terms = [
        _term(factors.coded_users, "user(s) in coded transmissions"),
        _term(factors.companions, f"way(s) to pick the other profiles, {others}", "×"),
    ]
    if result.strategy == "A":
        return [
            *terms,
            _term(
                factors.turns, "turn(s) for the user with those profiles, while its window goes round", "×"
            ),
        ]
    return [
        *terms,
        _term(
            factors.turns,
            "turns for the user with those profiles, while the extra window goes round them all",
            "×",
        ),
        _term(factors.repeats, "rounds of all that, with other subpackets", "×"),
    ]


def _term(value: int, meaning: str, sign: str = "") -> Term:
    return Term(count(value), meaning.replace("(s)", "" if value == 1 else "s"), sign)


def formulas(result: Analysis) -> list[str]:
    """LaTeX: the definition of the DoF, then Theorem 1's counts in symbols and in numbers."""
    J_M, J_U = latex_count(result.coded_subpackets), latex_count(result.unicast_subpackets)
    T_M, T_U = latex_count(result.coded_transmissions), latex_count(result.unicast_transmissions)
    dof = result.dof
    value = f"= {decimal(dof)}" if (dof * 100).denominator == 1 else rf"\approx {decimal(dof, 4)}"
    ratio = (
        rf"\mathrm{{DoF}} = \frac{{J_M + J_U}}{{T_M + T_U}} = \frac{{{J_M} + {J_U}}}{{{T_M} + {T_U}}} {value}"
    )
    factors = theorem_factors(result)
    if factors is None:
        return [ratio]

    net, plan = result.net, Plan.of(result.net, result.design)
    nu1, nu2, sets = map(latex_count, (plan.nu1, plan.nu2, factors.sets))
    turns = (
        rf"{factors.coded_users} \cdot \tbinom{{{net.profiles - 1}}}{{{plan.q - 1}}} \cdot {factors.turns}"
    )
    if result.strategy == "A":
        counts = [
            ("J_M", r"K_M \tbinom{P-1}{Q-1} \beta\nu_2", rf"{turns} \cdot {nu2} = {J_M}"),
            ("T_M", r"\nu_2 \textstyle\sum_r D(\delta_r) \tbinom{P-r}{Q-1}", rf"{nu2} \cdot {sets} = {T_M}"),
        ]
    else:
        counts = [
            (
                "J_M",
                r"K_M \tbinom{P-1}{Q-1} (\hat\eta t + \alpha)\nu_2\nu_1",
                rf"{turns} \cdot {nu2} \cdot {nu1} = {J_M}",
            ),
            ("T_M", r"\nu_1 N_M", rf"{nu1} \cdot {sets} = {T_M}"),
        ]
    if result.unicast_users:
        S, missing = latex_count(result.subpackets_per_minifile), rf"\tbinom{{{net.profiles - 1}}}{{{net.t}}}"
        counts += [
            ("J_U", r"K_U \tbinom{P-1}{t} S", rf"{result.unicast_users} \cdot {missing} \cdot {S} = {J_U}"),
            (
                "T_U",
                r"\lceil J_U / \min(K_U, \alpha) \rceil",
                rf"\lceil {J_U} / {factors.unicast_load} \rceil = {T_U}",
            ),
        ]
    names, symbols, numbers = zip(*counts, strict=True)
    return [ratio, _equations(names, symbols), _equations(names, numbers)]


def _equations(names: Sequence[str], values: Sequence[str]) -> str:
    lines = (f"{name} &= {value}" for name, value in zip(names, values, strict=True))
    return r"\begin{aligned}" + r" \\ ".join(lines) + r"\end{aligned}"


def formula_key(result: Analysis) -> str:
    """The meaning of each symbol that ``formulas`` shows, and of no other."""
    key = "$J$ counts subpackets and $T$ transmissions, coded ($M$) and unicast ($U$)."
    if result.design.efficient_multicast:
        return key
    meanings = ["$K_M$ is the users in coded transmissions", r"$t = P\gamma$", r"$\nu_2 = \binom{Q-1}{t}$"]
    if result.strategy == "A":
        meanings += [
            r"$\beta$ the seats in a window",
            r"$D(\delta_r)$ the windows of the $r$-th largest profile",
        ]
    else:
        meanings += [r"$\nu_1 = \binom{Q-2}{t}$", "$N_M$ the transmission sets that hold a real user"]
    if result.unicast_users:
        meanings += ["$K_U$ the users left to unicast", "$S$ the subpackets in a mini-file"]
    return f"{key} {'; '.join(meanings)}."
