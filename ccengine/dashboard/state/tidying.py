"""Pasted text without its dress: fences, quotes, brackets, and wide or typographic characters."""

import re
import unicodedata

_LOOKALIKES = str.maketrans(
    {"、": ",", "،": ",", "。": "."}
    | dict.fromkeys("“”„‘’'«»", '"')
    | dict.fromkeys("|│", "\t")
    | dict.fromkeys("`$", " ")
)
_NOISE = re.compile(
    r"""
      (?:```|~~~)(?:[a-z]+(?=\s))?          # a code fence, with its language
    | "?\bsep=[^\n]"?                       # Excel's note of the separator
    | :?[-=]{3,}:? | :?--:?(?=\ *\|)                        # a table's rule
    | \\\\ | \\hline | \*\*                 # LaTeX's row ends, Markdown's bold
    | ,?\ *(?:Name:[^\n]*?)?dtype[:=]\ ?\w+  # how pandas and NumPy print
    | \b(?:np\.|numpy\.)?array(?=\() | \bc(?=\()
    | ^\ *[-*•]\ (?=\S)                     # a bullet
    """,
    re.VERBOSE | re.IGNORECASE | re.MULTILINE,
)
NUMBER = re.compile(r"\+?\d{1,12}(?:\.\d{0,30})?(?:e[+-]?\d{1,2})?", re.IGNORECASE)
_BRACKETS = {"(": ")", "[": "]", "{": "}", '"': '"'}
TRAILING = ",; \t\n"


def tidy(text: str) -> str:
    """ASCII in place of wide and typographic characters, and nothing that only frames the numbers."""
    text = _NOISE.sub("", "\n".join("".join(map(_plain, line)) for line in text.splitlines()))
    text = re.sub(r"(?m)^ *\|(.*?)\|? *$", r"\1", text).translate(_LOOKALIKES)
    text = re.sub(r"\b(?:np\.)?(?:u?int|float)\d*\(([\d.]+)\)", r"\1", text)
    text = re.sub(r'=?"([^"\n]*)"', _unquoted_number, text)
    text = re.sub(r'(?m)^"(?=\d+$)', "", text)  # Excel's mark of a number that is kept as text.
    text = re.sub(r"(?<=\d),(?=0+[eE][+-]\d)", ".", text)
    text = re.sub(r"(?<=\d),? and (?=\d)", ", ", text)
    # "9 users, 8 users" names a unit, but a lone "23 users" is a title.
    without, units = re.subn(r"(?<=\d) users?\b", "", text)
    return without if units > 1 else text


def _unquoted_number(cell: re.Match[str]) -> str:
    content = cell[1].strip()
    return content if not content or NUMBER.fullmatch(content) else cell[0]


def _plain(char: str) -> str:
    category = unicodedata.category(char)
    if category == "Nd":
        return str(unicodedata.decimal(char))
    if category == "Cf" or char == "\x1a":
        return ""
    # 9² is not 92.
    return char if category == "No" else unicodedata.normalize("NFKC", char)


def bare(text: str) -> str:
    """Without the brackets or quotes around it all."""
    text = text.lstrip().rstrip(TRAILING)
    inner = text.removesuffix(".")
    while len(inner) > 1 and _BRACKETS.get(inner[0]) == inner[-1]:
        content = inner[1:-1].strip()
        if inner[-1] in content and not (content.count(inner[-1]) == 1 and content[0] == inner[0]):
            break
        text = inner = content.rstrip(TRAILING)
    return text
