"""The docs' examples run, their links lead somewhere, and the lesson shows what it says."""

import doctest
import re
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

import pytest

import ccengine
from ccengine.dashboard.shell.navigation import PAGES
from ccengine.dashboard.state.keys import keys_of
from tests.pages.harness import open_app, url, words

ROOT = Path(__file__).parents[1]
DOCS = {path.name: path for path in (ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")))}
TEXTS = {name: path.read_text(encoding="utf-8") for name, path in DOCS.items()}
LESSON = re.findall(r"\((http://localhost:8501/.*?)\)(.*)", TEXTS["lesson.md"])


@pytest.mark.parametrize("name", [name for name, text in TEXTS.items() if "```python" in text])
def test_the_examples_run(name):
    for script in re.findall(r"```python\n(?!>>>)(.*?)```", TEXTS[name], re.DOTALL):
        exec(script, {})
    assert doctest.testfile(str(DOCS[name]), module_relative=False, encoding="utf-8").failed == 0


@pytest.mark.parametrize("name", DOCS)
def test_links_between_docs(name):
    for target, anchor in re.findall(r"\]\((?!http)([^)#]+)#?([^)]*)\)", TEXTS[name]):
        assert (DOCS[name].parent / target).exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", TEXTS[Path(target).name], re.MULTILINE)
            assert anchor in [heading.lower().replace(" ", "-") for heading in headings]


def test_every_public_name_is_documented():
    everything = set(re.findall(r"\w+", " ".join(TEXTS.values())))
    assert set(ccengine.__all__) - everything == set()


@pytest.mark.parametrize(("link", "remarks"), LESSON, ids=[link[21:] for link, _ in LESSON])
def test_a_lessons_link_opens_as_written_and_shows_the_bold_figures(link, remarks):
    query = dict(parse_qsl(urlsplit(link).query))
    app = open_app(urlsplit(link).path.strip("/") or "start", **query)
    assert query.items() <= url(app).items()
    assert not app.toast and not app.warning
    shown = words(app) + "".join(scene.proto.json for scene in app.get("bidi_component"))
    for figure in re.findall(r"\*\*(.+?)\*\*", remarks):
        assert re.search(rf"(?<![\d.]){re.escape(figure)}(?!\.?\d)", shown), figure


def test_the_page_on_links_lists_every_url_key():
    text = TEXTS["links.md"]
    for page in PAGES:
        own = text.split(f"| `/{'' if page == 'start' else page}` |")[1].split("\n| `/")[0]
        listed = text.split("## On one page")[0] + own
        assert [key for key in keys_of(page) if f"`{key}`" not in listed] == []
