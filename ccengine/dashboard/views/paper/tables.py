"""Tables II to IV as HTML, and every comparison as rows for the CSV."""

from collections.abc import Iterable, Mapping, Sequence
from html import escape

from ccengine import SCHEMES, Reproduced
from ccengine.dashboard.views.paper.figures import by_series
from ccengine.dashboard.views.paper.words import gap
from ccengine.paper import EARLIER_SCHEMES, RESULTS, EarlierCell, SameSigma
from ccengine.text import decimal

Cell = tuple[str, str]
"""A bold value, and a remark beneath it."""

_QUANTITIES = {
    "dof": "Users served at once (DoF)",
    "subpacketization": "Subpackets in a file",
    "transmissions": "Transmissions",
    "rate": "Rate at 20 dB (bit/s/Hz)",
}
_CELL = "padding:.35rem .6rem;text-align:left;vertical-align:top;border-bottom:1px solid rgb(128 128 128/.35)"


def earlier_table(values: Sequence[Reproduced], cells: Sequence[EarlierCell]) -> str:
    """Table II."""
    rows = []
    for coded, no_cc in zip(values[::2], values[1::2], strict=True):
        earlier = [_earlier_cell(cell) for cell in cells if cell.net == coded.net]
        rows.append((coded.series.replace(" = ", "\u00a0=\u00a0"), [_cell(coded), _cell(no_cc), *earlier]))
    heads = (SCHEMES[name].title for name in ("paper", "no_cc", *EARLIER_SCHEMES))
    return _table("Table II", ("Profile sizes", *heads), rows, "46rem")


def earlier_rows(cells: Sequence[EarlierCell]) -> list[dict[str, object]]:
    return [
        {
            "source": "Table II",
            "series": f"{cell.net.profile_sizes}, α = {cell.net.alpha}, {cell.name}",
            "quantity": "dof",
            "alpha": cell.net.alpha,
            "computed": cell.computed,
            "published": cell.published,
            "why it does not apply": cell.why_not,
        }
        for cell in cells
    ]


def profiles_table(title: str, values: Sequence[Reproduced]) -> str:
    """Table III or IV."""
    rows = [
        (label, [_cell(value) for value in values if value.quantity == quantity])
        for quantity, label in _QUANTITIES.items()
    ]
    return _table(title, ("Design", *by_series(values)), rows, "0")


def comparison_rows(results: Mapping[str, Sequence[Reproduced]]) -> list[dict[str, object]]:
    return [
        {
            "source": RESULTS[name][0],
            "series": value.series,
            "quantity": value.quantity,
            "alpha": value.net.alpha,
            "eta_hat": value.design and value.design.eta_hat,
            "Q": value.design and value.design.q,
            "SNR (dB)": value.snr_db,
            "computed": value.computed,
            "half-width (95 %)": value.half_width,
            "published": value.published,
            "deviation (%)": 100 * value.deviation,
            "duplicated in the paper": value.duplicated,
        }
        for name, values in results.items()
        for value in values
    ]


def unevenness_rows(curves: Mapping[int, Sequence[SameSigma]]) -> list[dict[str, object]]:
    return [
        {
            "alpha": alpha,
            "sizes": str(result.net.profile_sizes),
            "sigma": group.sigma,
            "best DoF": result.dof,
            "mean DoF at this sigma": group.mean_dof,
        }
        for alpha, groups in curves.items()
        for group in groups
        for result in group.best
    ]


def _cell(value: Reproduced) -> Cell:
    if value.quantity == "rate":
        computed = f"{value.computed:.4f} ± {value.half_width:.4f}"
        return computed, f"paper: {value.published:.4f}; gap {gap(value.deviation)}"
    verdict = "✓" if value.same_digits else f"gap {gap(value.deviation)}"
    return decimal(value.computed), f"paper: {decimal(value.published)} {verdict}"


def _earlier_cell(cell: EarlierCell) -> Cell:
    computed = "Does not apply" if cell.computed is None else decimal(cell.computed)
    published = "does not apply" if cell.published is None else decimal(cell.published)
    return computed, f"paper: {published} {'✓' if cell.met else '⚠'}"


def _table(title: str, heads: Iterable[str], rows: Iterable[tuple[str, list[Cell]]], least_width: str) -> str:
    lines = ["".join(f'<th scope="col" style="{_CELL}">{escape(head)}</th>' for head in heads)]
    for label, cells in rows:
        data = (f"<b>{escape(value)}</b><br><small>{escape(remark)}</small>" for value, remark in cells)
        lines.append(
            f'<th scope="row" style="{_CELL};font-weight:400">{escape(label)}</th>'
            + "".join(f'<td style="{_CELL}">{cell}</td>' for cell in data)
        )
    style = f"width:100%;min-width:{least_width};border-collapse:collapse;line-height:1.25"
    body = "".join(f"<tr>{line}</tr>" for line in lines)
    table = f'<table style="{style}">{body}</table>'
    return f'<div class="cc-scroll" tabindex="0" role="region" aria-label="{title}">{table}</div>'
