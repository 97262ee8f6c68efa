"""Every public call says what it takes, what it gives and what it raises."""

import inspect
import re

import pytest

import ccengine

FUNCTIONS = [name for name in ccengine.__all__ if inspect.isfunction(getattr(ccengine, name))]
CLASSES = [name for name in ccengine.__all__ if inspect.isclass(getattr(ccengine, name))]


def section(docstring, title):
    found = re.search(rf"^(?:{title}):\n((?:(?:    .*)?\n)+)", docstring + "\n", re.MULTILINE)
    return found[1] if found else ""


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_function_has_args_returns_and_raises(name):
    function = getattr(ccengine, name)
    docstring = inspect.getdoc(function)
    entries = re.findall(r"^    (\w+(?:, \w+)*):", section(docstring, "Args"), re.MULTILINE)
    assert {each for entry in entries for each in entry.split(", ")} == set(
        inspect.signature(function).parameters
    )
    assert section(docstring, "Returns|Yields").strip()
    assert re.search(r"^    [A-Z]\w+.*:", section(docstring, "Raises"), re.MULTILINE)


@pytest.mark.parametrize("name", CLASSES)
def test_a_class_has_a_docstring_of_its_own(name):
    docstring = vars(getattr(ccengine, name)).get("__doc__")
    assert docstring and not docstring.startswith(f"{name}(")
