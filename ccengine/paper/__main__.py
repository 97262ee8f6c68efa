"""``python -m ccengine.paper``: how closely the engine meets each figure and table."""

from ccengine.paper.comparison import Reproduced, furthest, reproduce
from ccengine.paper.earlier import earlier_cells
from ccengine.paper.settings import RESULTS
from ccengine.paper.unevenness import ALPHAS, dof_by_unevenness, moderate_gain


def _rates(title: str, values: list[Reproduced]) -> str:
    widest = max(value.half_width / value.computed for value in values)
    worst = furthest(values).deviation
    return f"{title}: {len(values)} rates, largest deviation {worst:+.2%}, widest interval +/-{widest:.2%}"


def main() -> None:
    for name, (title, _) in RESULTS.items():
        values = reproduce(name)
        if exact := [value for value in values if value.quantity != "rate"]:
            same = sum(value.same_digits for value in exact)
            print(f"{title}: {same} of {len(exact)} closed forms equal to the published digits")
        if rates := [value for value in values if value.quantity == "rate" and not value.duplicated]:
            print(_rates(title, rates))
        if duplicated := [value for value in values if value.duplicated]:
            print(_rates(f"{title}, the duplicated curve", duplicated))
    cells = earlier_cells()
    print(f"Table II, earlier schemes: {sum(cell.met for cell in cells)} of {len(cells)} cells met")
    for alpha in ALPHAS:
        least, most = map(float, moderate_gain(dof_by_unevenness(alpha)))
        print(f"Fig. 5, alpha = {alpha}: gain over no-CC from {least:.0%} to {most:.0%} at moderate sigma")


if __name__ == "__main__":
    main()
