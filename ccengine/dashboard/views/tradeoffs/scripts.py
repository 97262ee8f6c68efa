"""For each view of the Trade-offs page, the script that prints its numbers."""

from collections.abc import Sequence
from fractions import Fraction

from ccengine.analysis.tradeoffs import Cloud, Grid, SweepStart


def of_grid(origin: SweepStart, grid: Grid, snr_db: int | None) -> str:
    over = {
        name: [str(v) if isinstance(v, Fraction) else v for v in axis] for name, axis in grid.axes.items()
    }
    lines = [f"over = {over}", f"for at, result in sweep(net, over{_arguments(origin)}).items():"]
    if snr_db is None:
        lines.append(
            "    print(*at, result.dof, result.no_cc_dof, result.subpacketization, result.transmissions)"
        )
    else:
        lines += [
            "    for design in (result.design, None):",
            f"        print(*at, {_rate(origin, 'result.net, design', snr_db)})",
        ]
    return "\n".join(lines)


def of_cloud(origin: SweepStart, cloud: Cloud, snr_db: int | None, budgets: Sequence[int]) -> str:
    most = max((P for P in cloud.profiles if origin.net.profiles != P), default=2)
    reach = f", most_profiles={most}" if cloud.skipped_profiles else ""
    if cloud.every_beta:
        reach += ", every_beta=True"
    gain = "result.dof" if snr_db is None else _rate(origin, "result.net, result.design", snr_db)
    lines = [
        f"gain = lambda result: {gain}",
        f"for result in pareto_front(alternatives(net{reach}{_arguments(origin.released())}), gain):",
        "    print(result.net.profiles, result.design, result.subpacketization, gain(result))",
    ]
    if budgets:
        lines += [
            f"for subpackets in {tuple(budgets)}:  # not from the paper",
            "    best = optimal_schedule(net, subpackets)",
            f"    print(best.subpacketization, {'best.dof' if snr_db is None else _rate(origin, 'net, best', snr_db)})",
        ]
    return "\n".join(lines)


def of_advice(origin: SweepStart, snr_db: int, most: int) -> str:
    return (
        f"advice = advise(net, snr_db={snr_db}, most_subpackets={most}{_arguments(origin.released())})\n"
        'print(advice.choice, "of", len(advice.tied), "that cannot be told apart")'
    )


def _arguments(origin: SweepStart) -> str:
    """Those that differ from their defaults."""
    values = origin.wishes._asdict() | {
        "spread": origin.spread != "typed" and origin.spread,
        "seed": origin.seed,
    }
    return "".join(f", {name}={value!r}" for name, value in values.items() if value)


def _rate(origin: SweepStart, delivery: str, snr_db: int) -> str:
    return f"symmetric_rate({delivery}, {snr_db}, seed={origin.seed}, effort=0.02).rate"
