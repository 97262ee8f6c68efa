"""Arrays as people paste and save them."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ccengine import InvalidArgument, LimitExceeded, read_array, write_array
from tests.schemes.arrays.samples import classic, spelled, text_of, yan

CLEAN = "*,1,2\n1,*,3\n2,3,*\n"
ARRAYS = {
    "classic 2": classic(2, 1),
    "classic 3": classic(3, 1),
    "classic 5": classic(5, 2),
    "yan": yan(3, 2),
}


def as_csv(rows):
    return text_of(rows, ",") + "\n"


def headed(rows, corner, user, subpacket, separator, first=1, **spelling):
    top = [*corner, *(user.format(k + first) for k in range(len(rows[0])))] if user else []
    body = [
        [subpacket.format(f + first), *row] if subpacket else row
        for f, row in enumerate(spelled(rows, **spelling))
    ]
    return "\n".join(separator.join(row) for row in [top, *body])


def numeric(rows, star):
    return np.array([[star if cell is None else cell for cell in row] for row in rows])


def in_latex(rows, opening, closing, end=" \\\\\n", **spelling):
    return opening + text_of(rows, " & ", end, **{"star": r"\ast", **spelling}) + closing


FORMS = {
    **{
        f"separator {s!r}": lambda a, s=s: text_of(a, s)
        for s in (" ", "   ", ",", ", ", ";", " ; ", "\t", "|", "\xa0")
    },
    **{
        f"row end {e!r}": lambda a, e=e: text_of(a, ",", e) + e
        for e in ("\r\n", "\r", "\n\n", ",\n", ";", ";\n")
    },
    **{
        f"star {s}": lambda a, s=s: text_of(a, star=s)
        for s in (
            "∗",
            "★",
            "⋆",
            "＊",
            r"\ast",
            r"\star",
            r"$\star$",
            r"\*",
            "'*'",
            "-1",
            "−1",
            "0",
            "NaN",
            "⭐️",
        )
    },
    "from 0": lambda a: text_of(a, number=lambda n: str(n - 1)),
    "from 0 with -1": lambda a: text_of(a, star="-1", number=lambda n: str(n - 1)),
    "gaps": lambda a: text_of(a, number=lambda n: str(7 * n + 3)),
    "gaps with 0": lambda a: text_of(a, star="0", number=lambda n: str(10 * n)),
    "1.0": lambda a: text_of(a, ",", star="-1.0", number="{}.0".format),
    "1,00": lambda a: text_of(a, ";", number="{},00".format),
    "1,0 with 0,0": lambda a: text_of(a, ";", star="0,0", number="{},0".format),
    "savetxt": lambda a: text_of(a, star=f"{-1:.18e}", number="{:.18e}".format),
    "thousands": lambda a: text_of(a, ",", number=lambda n: f'"{n + 998:,}"'),
    "dotted thousands": lambda a: text_of(a, ";", number=lambda n: f"{n + 998:_}".replace("_", ".")),
    "quoted": lambda a: text_of(a, ",", star='"*"', number='"{}"'.format),
    "quoted lines": lambda a: '"' + text_of(a, ",", '"\n"') + '"',
    "formulas": lambda a: text_of(a, ",", star="'*", number='="{}"'.format),
    "sep=": lambda a: "\ufeffsep=;\r\n" + text_of(a, ";", ";;\r\n"),
    "off the corner": lambda a: (
        ",,\nMy array,,\n,,\n,," + text_of(a, ",", "\n,,") + "\n,,,\nSource: a paper,,"
    ),
    "lined up": lambda a: text_of(a, "\t").replace("\t", "\t\t", 1),
    "mixed": lambda a: text_of(a, ",").replace(",", " ", 1),
    "semicolon rows": lambda a: text_of(a, " ", "; "),
    "semicolon rows of 0": lambda a: text_of(a, " ", ";\n", star="0"),
    "titles": lambda a: "Table 1: a (4, 6, 3, 4) PDA, where * is cached\nK = 4, F = 6\n" + text_of(a),
    "comments": lambda a: "# rows are subpackets\n" + text_of(a, end="  # fine\n"),
    "fenced": lambda a: "Here it is:\n```text\n" + text_of(a) + "\n```\nEnjoy 1 2 3!",
    "named users, 0 stars": lambda a: "Alice" + headed(a, [], "U{}", "", ",", star="0")[2:],
    "remarks": lambda a: text_of(a, ",", ",checked\n") + ",checked",
    "from a page": lambda a: "P = " + text_of(a, " ", " \\\\\n") + "\n(12)\n",
    "named users": lambda a: headed(a, [], "user {}", "", ","),
    "named users, spaces": lambda a: headed(a, [], "User {}", "Row {}", " "),
    "named rows": lambda a: headed(a, [], "", "W{}:", " "),
    "named both": lambda a: headed(a, ["subpacket"], "U{}", "f{}", "\t"),
    "named users, numbered rows": lambda a: headed(a, ["row"], "u{}", "{}", ",", first=0, star="0"),
    "sets as labels": lambda a: headed(a, [], "", "{{1,{}}}", " "),
    "words as labels": lambda a: headed(a, [""], "({},1)", "(0,{})", "\t"),
    "numbered users": lambda a: headed(a, [], "{}", "", " "),
    "numbered users from 0": lambda a: headed(a, [], "{}", "", ",", first=0, star="-1"),
    "numbered rows": lambda a: headed(a, [], "", "{}", " "),
    "numbered both": lambda a: headed(a, [""], "{}", "{}", ","),
    "numbered both, 0 stars": lambda a: headed(a, [""], "{}", "{}", ",", first=0, star="0"),
    "numbered, no corner": lambda a: headed(a, [], "{}", "{}", " "),
    "numbered, 0 corner": lambda a: headed(a, ["0"], "{}", "{}", " "),
    "numbered, named corner": lambda a: headed(a, ["F\\K"], "{}", "{}", ";"),
    "numbered users, named rows": lambda a: headed(a, ["packet"], "{}", "W{}", ","),
    "R": lambda a: headed(a, [], "[,{}]", "[{},]", " ", star="-1"),
    "markdown": lambda a: (
        f"|{' U1 |' * len(a[0])}\n|{':-:|' * len(a[0])}\n| "
        + text_of(a, " | ", " |\n| ", star=r"\*", number="**{}**".format)
        + " |"
    ),
    "markdown, numbered": lambda a: headed(a, [" "], "{}", "{}", "|").replace("\n", "\n---|---|---\n", 1),
    "MATLAB": lambda a: "P = [" + text_of(a, " ", "; ", star="0") + "];",
    "MATLAB lines": lambda a: "% PDA\nP = [ ...\n" + text_of(a, ", ", "; ... \n", star="-1") + "]; % done",
    "MATLAB line breaks": lambda a: "[" + text_of(a) + "]",
    "MATLAB cell": lambda a: "P{1} = {" + text_of(a, ",", ";", star="'*'") + "}",
    "MATLAB prints": lambda a: ">> P\n\nP =\n\n  " + text_of(a, "    ", star="0"),
    "MATLAB prints cells": lambda a: (
        "3×3 cell array\n" + text_of(a, "  ", star="{'*'}", number="{{[{}]}}".format)
    ),
    "MATLAB prints blocks": lambda a: (
        "P =\n Column 1\n"
        + text_of([row[:1] for row in a])
        + "\n Columns 2 through 9\n"
        + text_of([row[1:] for row in a])
    ),
    "lists": lambda a: str([["*" if cell is None else cell for cell in row] for row in a]),
    "lists of None": str,
    "tuples": lambda a: str(tuple(map(tuple, numeric(a, -1)))),
    "a list a line": lambda a: "[" + text_of(a, ", ", "]\n[") + "]",
    "Mathematica": lambda a: "{{" + text_of(a, ", ", "}, {", star="0") + "}}",
    "numpy repr": lambda a: np.array_repr(numeric(a, -1).astype(np.int16), max_line_width=20),
    "numpy str": lambda a: str(numeric(a, 0.0)),
    "pandas prints": lambda a: str(pd.DataFrame(numeric(a, 0))),
    "pandas saves": lambda a: pd.DataFrame(numeric(a, -1)).to_csv(),
    "array": lambda a: in_latex(a, r"$$\mathbf{P}=\left(\begin{array}{c|*{2}{c}}", r"\end{array}\right)$$"),
    "pmatrix": lambda a: in_latex(a, r"\begin{pmatrix}", r"\\ \end{pmatrix}", r"\\", star="*"),
    "bmatrix": lambda a: in_latex(
        a,
        r"\begin{equation}\label{e1}\begin{bmatrix*}[r]",
        r"\end{bmatrix*}.\end{equation}",
        r"\\[2pt]",
        star="{*}",
    ),
    "tabular": lambda a: in_latex(
        a,
        "\\begin{table}\\caption{A $(4,6)$ PDA}\n\\begin{tabular}[t]{|@{}c|p{1cm}|} % 1 & 2 \\\\\n\\hline ",
        "\\\\\\bottomrule\\end{tabular}\\end{table}",
        " \\\\ \\hline \\cline{1-2} % row\n",
        star=r"$\star$",
        number=r"\cellcolor{{gray!20}}\textbf{{{}}}".format,
    ),
    "tabular, headed": lambda a: (
        r"\begin{tabular}{c|ccc} & \multicolumn{3}{c}{Users} \\"
        + headed(a, [r"\diagbox{$f$}{$k$}"], "${}$", r"$W_{{{}}}$", "&").replace("\n", r"\\ \midrule ")
        + r"\end{tabular}"
    ),
    "bordermatrix": lambda a: (
        r"\bordermatrix{" + headed(a, ["~"], "{}", "{}", "&").replace("\n", r"\cr ") + "}"
    ),
    "blockarray": lambda a: in_latex(
        a, r"\begin{blockarray}{ccc}\begin{block}{(ccc)}", r"\\ \end{block}\end{blockarray}"
    ),
    "bare LaTeX rows": lambda a: in_latex(a, "", "", number=r"\textcolor{{red}}{{\mathbf{{{}}}}}".format),
    "nested LaTeX": lambda a: in_latex(
        a, r"\begin{array}{c}\begin{matrix}1&2\end{matrix}\\\begin{pmatrix}", r"\end{pmatrix}\end{array}"
    ),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_reads_as_the_clean_one(form):
    for rows in ARRAYS.values():
        assert write_array(read_array(FORMS[form](rows))) == as_csv(rows), FORMS[form](rows)


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_files_in_every_usual_encoding(encoding):
    saved = ("Übersicht\n" + CLEAN).replace("\n", "\r\n").encode(encoding)
    assert write_array(read_array(saved)) == CLEAN


@pytest.mark.parametrize(
    ("text", "place", "words"),
    [
        ("* 1 2\n1 * x\n2 3 *", (2, 3), "'x' is neither"),
        ("x 1 2\n1 * 3\n2 3 *", (1, 1), "'x' is neither"),
        ("abc 1 2\n1 * 3\n2 3 *", (1, 1), "'abc' is neither"),
        ("* one two\n1 * 3\n2 3 *", (1, 2), "'one' is neither"),
        ("* 1 2\n1 * 3\n2 3 oops", (3, 3), "'oops' is neither"),
        ("*,1,2\n1,*,3\n#REF!,3,*", (3, 1), "#REF!"),
        (",1,2\n1,*,3\n2,3,*", (1, 1), "empty"),
        ("*,1,2\n1,,3\n2,3,*", (2, 2), "empty"),
        ("[[*,1,2],[1,,3],[2,3,*]]", (2, 2), "empty"),
        ("* 1 2\n\n1 *\n2 3 *", (2, 3), "row 2 has 2 cells"),
        ("* 1 2\n1 * 3 4\n2 3 *", (2, 4), "row 2 has 4 cells"),
        ("U1,U2,U3\n*,1,2\n1,*,1.5\n2,3,*", (2, 3), "whole number.*counted without them"),
        ("*;1;2\n1;*;1,5\n2;3;*", (2, 3), "whole number"),
        ("* 1 2\n1 -1 3\n2 3 *", (2, 2), "ambiguous"),
        ("* 1 2\n1 * -3\n2 3 *", (2, 3), "whole number from 0"),
        ("* 1 2\n1 * 1²\n2 3 *", (2, 3), "neither"),
        ("* 1 2\n1 * " + "9" * 5000 + "\n2 3 *", (2, 3), "18 digits"),
        ("?,1\n1,?", (1, 1), "lost in saving"),
        (r"* & 1 \\ 1 & * \\ \vdots & \vdots", (3, 1), "in full"),
        ("0 1\n2 3", (2, 2), "0 is read as a star"),
        ("1 2 3\n* 10 20\n10 * 30\n20 30 *", (1, 1), "ambiguous whether the first row is a header"),
        ("0 1 2\n1 0 2\n2 2 0", None, "may be a header"),
        ("12 * * 1\n13 * 1 *\n23 1 * *", None, "if it only labels the rows"),
        ("U1,U2,U3\n*,1,\n1,*,", None, "names 3 users"),
        (",1,2\n1,*,3\n2,3,*", (1, 1), "write 'user' in the corner"),
        ("user 1,*,1\nuser 2,1,*", None, "transpose"),
        ("[0 1; 1 0]'", None, "transposed"),
        ("[[*,1],[1,*]", None, "bracket"),
        ("[* 1; 1 *]\n[* 2; 2 *]", None, "several arrays"),
        (r"\begin{pmatrix}*&1\\1&*", None, "cut off"),
        (r"\begin{pmatrix}*&1\\1&*\end{pmatrix}" * 2, None, "several arrays"),
        (b"PK\x03\x04\x14", None, "save the array as CSV"),
        (" \n", None, "no row"),
        ("* *\n* *", None, "nothing to send"),
        ([[0, 1], [1, 0]], None, "as text"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_what_cannot_be_read_is_named(text, place, words):
    with pytest.raises(InvalidArgument, match=words) as caught:
        read_array(text)
    if place:
        assert "row {}, column {}".format(*place) in str(caught.value)
        assert (caught.value.row, caught.value.column) == place


@pytest.mark.parametrize(
    ("text", "parameters"),
    [
        ("1 2\n3 4", (2, 2, 0, 4)),
        ("1", (1, 1, 0, 1)),
        ("1;2;3", (3, 1, 0, 3)),
        ("*\n1", (1, 2, 1, 1)),
        ("1 2\n* 3\n3 *", (2, 3, 1, 3)),
        ("U1 U2 U3\n1 2 3\n* 10 20\n10 * 30\n20 30 *", (3, 4, 1, 6)),
    ],
)
def test_a_row_that_counts_up_is_kept_where_it_belongs_to_the_array(text, parameters):
    assert read_array(text).array.parameters == parameters


PIECES = [
    *"*★012 \t\n,;|&[](){}\"'%#$=x-.",
    "-1",
    r"\\",
    r"\ast",
    r"\begin{array}",
    r"\end{array}",
    "sep=",
    "User ",
]


@settings(max_examples=400)
@given(st.one_of(st.text(), st.binary(), st.lists(st.sampled_from(PIECES)).map("".join)))
def test_any_text_is_read_or_refused_in_words(text):
    try:
        schedule = read_array(text, alpha=2)
    except InvalidArgument as error:
        assert str(error).startswith("The array is not valid")
    else:
        assert list(read_array(write_array(schedule), alpha=2)) == list(schedule)


@settings(max_examples=400)
@given(st.sampled_from(list(FORMS)), st.integers(0, 300), st.integers(0, 3), st.sampled_from(["", *PIECES]))
def test_a_slip_in_any_form_is_read_or_refused_in_words(form, at, lost, gained):
    text = FORMS[form](classic(3, 1))
    at %= len(text)
    try:
        schedule = read_array(text[:at] + gained + text[at + lost :])
    except InvalidArgument as error:
        assert (error.row is None) == (not error.cells)
    else:
        assert 1 <= schedule.dof <= schedule.net.users


@pytest.mark.parametrize("text", ["* 1\n" * 500_001, " " * 30_000_001], ids=["cells", "characters"])
def test_past_the_limit_is_refused(text):
    with pytest.raises(LimitExceeded, match="the limit is"):
        read_array(text)
