"""A worksheet and its key: one HTML file each, in black and white, which needs nothing from outside."""

from html import escape

from ccengine.arguments import flag, whole_number
from ccengine.design import Design
from ccengine.errors import NotApplicable
from ccengine.exercises.catalogue import EXERCISE_KINDS, MAX_SEED, exercise
from ccengine.exercises.model import Exercise
from ccengine.exercises.picture import Dot, picture_html
from ccengine.network import Network
from ccengine.text import counted

_STYLE = """
@page { margin: 16mm; }
body { max-width: 46rem; margin: 1rem auto; padding: 0 1rem; font: 10.5pt/1.4 system-ui, sans-serif;
  color: black; background: white; }
h1 { margin: 0; font-size: 16pt; }
h2 { margin: 0; font-size: 12pt; }
p, ol { margin: 0.35rem 0; }
section { margin-top: 0.8rem; padding-top: 0.5rem; border-top: 1px solid; break-inside: avoid; }
.cc-note { font-size: 9pt; }
.blank { margin-top: 1.8rem; border-bottom: 1px dotted; }
.cc-groups { display: flex; flex-wrap: wrap; gap: 0.3rem; }
.cc-groups > div { padding: 0.15rem 0.4rem; line-height: 1.9; border: 1px solid #888; border-radius: 0.3rem; }
.cc-groups > .cc-break { flex-basis: 100%; padding: 0; border: 0; }
.cc-groups > div:has(.cc-bar) { display: grid; flex-basis: 100%; grid-template-columns: 4rem 1fr 4rem;
  gap: 0.5rem; align-items: center; padding-block: 0; border: 0; }
.cc-bar i { display: block; border-top: 0.6rem solid #666; }
.dot { padding: 0.05rem 0.4rem; border: 1px solid; border-radius: 1rem; }
.dot.ringed { font-weight: bold; border-width: 3px; }
.dot.dashed { border: 2px dashed; }
"""


def worksheet(net: Network, design: Design, seed: int = 0, *, key: bool = False) -> str:
    """A printable HTML page with one exercise of each kind that applies.

    Args:
        net: The network to start from.
        design: The design to start from.
        seed: The sheet's number, which is the seed of each ``exercise``.
        key: Give the worked answers, in place of the room to write.

    Returns:
        A whole HTML document, which loads nothing from outside.

    Raises:
        InvalidArgument: The seed is negative, or the design does not fit the network.
        LimitExceeded: Over 1,000 users or 50 profiles.

    >>> sheet = worksheet(Network((5, 4, 3), t=1, alpha=6), Design(eta_hat=4, q=3), seed=7)
    >>> sheet.count("<section>")
    7
    """
    key, seed = flag("key", key), whole_number("seed", seed, 0, MAX_SEED)
    sections: list[str] = []
    left_out = []
    for kind, title in EXERCISE_KINDS.items():
        try:
            task = exercise(net, design, kind, seed)
        except NotApplicable as refusal:
            left_out.append(_paragraph(f"Left out: “{title}”, as {refusal.valid}.", "cc-note"))
        else:
            sections.append(
                f"<section><h2>{len(sections) + 1}. {escape(title)}</h2>{_paragraph(task.question)}"
                f"{_solution(task) if key else _problem(task)}</section>"
            )
    heading = f"Coded caching: {'key to worksheet' if key else 'worksheet'} {seed}"
    scenario = (
        f"{counted(net.users, 'user')} in {net.profiles} profiles ({', '.join(map(str, net.profile_sizes))}). "
        f"Users of one profile cache the same share γ = {net.gamma} of every file. The base station can aim a "
        f"stream at one user and null (silence) it at α − 1 = {counted(net.alpha - 1, 'other')}."
    )
    body = [_paragraph(scenario), *sections, *left_out] if key else [_NAME, _paragraph(scenario), *sections]
    return (
        '<!doctype html>\n<html lang="en-GB"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{heading}</title><style>{_STYLE}</style></head>\n<body><main><h1>{heading}</h1>\n"
        + "\n".join(body)
        + "\n</main></body></html>\n"
    )


_NAME = '<p class="blank">Name:</p>'


def _problem(task: Exercise) -> str:
    return (
        picture_html(task.picture, _dot)
        + _paragraph(f"Reminder: {task.rule}", "cc-note")
        + _paragraph("Answer:", "blank")
        + _paragraph(task.form, "cc-note")
    )


def _solution(task: Exercise) -> str:
    steps = "".join(f"<li>{escape(step)}</li>" for step in task.worked)
    picture = picture_html(task.solved_picture or task.picture, _dot)
    return f"{picture}<p><b>Answer: {escape(task.answer)}</b></p><ol>{steps}</ol>"


def _paragraph(text: str, style: str = "") -> str:
    return f'<p class="{style}">{escape(text)}</p>'


def _dot(dot: Dot) -> str:
    return f'<span class="dot {dot.look}">{escape(dot.label)}</span>'
