"""The cells of a LaTeX array, tabular or matrix, or of its bare rows."""

import re
from itertools import pairwise

from ccengine.schemes.arrays.faults import unreadable
from ccengine.schemes.arrays.text.cells import STAR, STYLE, Table

# Every repeat is bounded or possessive, so that no text takes more than linear time.
_GROUP = r"\s*+\{(?:[^{}]|\{(?:[^{}]|\{[^{}]{0,500}+\}){0,500}+\}){0,200000}+\}"
_OPTION = r"(?:\s*+\[[^][&]{0,200}+\])?"
_NAME = r"(?:\w{0,12}(?:[Aa]rray|[Mm]atrix|[Tt]abular[xy]?)|longtable|tblr)\*?"
_EDGE = re.compile(rf"\\(begin|end)\s*+\{{({_NAME})\}}")
_PLAIN_TEX = re.compile(r"\\(?:k?border|p)?matrix\s*+\{")
_COMMENT = re.compile(r"(\\.)|%.*")
_ROW_END = re.compile(r"\\\\(?:\[[-\d. ]{1,12}[a-z]{2}\])?|\\(?:cr|tabularnewline)(?![A-Za-z])|\\ *+$", re.M)
_SPANNING = re.compile(rf"\\multicolumn\s*+\{{(\d{{1,4}})\}}{_GROUP}({_GROUP})")
_DECORATION = re.compile(
    "|".join(
        (
            rf"\\(?:hline|hdashline|(?:top|mid|bottom)rule|addlinespace)(?![A-Za-z]){_OPTION}",
            rf"\\cmidrule{_OPTION}(?:\([lr]{{1,2}}\))?{_GROUP}",
            rf"\\(?:cline|cdashline|hhline|Xhline|noalign|caption|label|tag|[hv]space|[hv]?phantom){_GROUP}",
            rf"\\(?:row|cell|text)?color(?:box)?{_OPTION}{_GROUP}",
            rf"\\(?:multirow|rule){_OPTION}{_GROUP}(?:{_GROUP}|\*)",
            rf"\\begin\{{block\}}{_GROUP}|\\end\{{block\}}",
            r"\\(?:end(?:first)?head|centering|nonumber|notag)(?![A-Za-z])",
        )
    )
)
_SURROUNDINGS = re.compile(
    r"\\(?:left|right)\s*+(?:\\?[][(){}|.])|(?<!\\)\\[][]|\\(?:begin|end)\{[a-z]{1,20}\*?\}|\A[^=&]{0,80}+="
)
_STYLE = re.compile(rf"{STYLE}|(?<!\\)[${{}}]")


def is_latex(text: str) -> bool:
    if _EDGE.search(text):
        return True
    lines = text.strip().count("\n") + 1
    return "&" in text and ("\\\\" in text or "\\cr" in text or 2 * text.count("&") > lines)


def latex_cells(text: str) -> Table:
    text = _COMMENT.sub(r"\1", text) if "%" in text else text
    body = _DECORATION.sub(" ", _body(text))
    body = _SPANNING.sub(_spread, body)
    rows = _ROW_END.split(body)
    if len(rows) == 1:
        rows = body.split("\n")
    return [[cell.strip() for cell in _STYLE.sub("", row).replace("\n", " ").split("&")] for row in rows]


def _spread(spanning: re.Match[str]) -> str:
    """A cell that spans columns, then blanks. Only headers span many, and they need not line up."""
    return spanning[2] + "&" * min(int(spanning[1]) - 1, 3)


def _body(text: str) -> str:
    """The rows of the one innermost environment that holds an array."""
    edges = list(_EDGE.finditer(text))
    if not edges:
        if plain_tex := _PLAIN_TEX.search(text):
            text = text[plain_tex.end() :]
        return _SURROUNDINGS.sub(" ", text)
    if 2 * sum(edge[1] == "begin" for edge in edges) != len(edges) or edges[-1][1] == "begin":
        raise unreadable(
            r"a \begin has no \end, or an \end no \begin, so a part may be cut off; paste all of it"
        )

    bodies = [
        _without_arguments(opening[2], text[opening.end() : closing.start()])
        for opening, closing in pairwise(edges)
        if (opening[1], closing[1]) == ("begin", "end")
    ]
    if len(bodies) > 1:
        # The others hold its headers.
        starred = [body for body in bodies if STAR.search(body)]
        bodies = starred or [body for body in bodies if "&" in body and _ROW_END.search(body)]
    if len(bodies) != 1:
        raise unreadable("the LaTeX holds several arrays or blocks; paste one array, written out in full")
    return bodies[0]


def _without_arguments(environment: str, body: str) -> str:
    name = environment.lower()
    if "matrix" in name:
        arguments = _OPTION if name.endswith("*") or "nice" in name else ""
    elif name in ("tabular*", "tabularx", "tabulary"):
        arguments = _GROUP + _OPTION + _GROUP
    else:
        arguments = _OPTION + _GROUP
    found = re.match(arguments, body)
    return body[found.end() :] if found else body
