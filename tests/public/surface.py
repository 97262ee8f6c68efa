"""What ``ccengine`` offers, as plain data. ``python tests/public/surface.py`` prints it, to record a release."""

import dataclasses
import inspect
import json

import ccengine


def parameters(function):
    """Each as "name", "name=default", or with a leading * if it can only be given by name."""
    spelled = []
    for name, parameter in inspect.signature(function).parameters.items():
        default = parameter.default
        suffix = "" if default is parameter.empty else "=..." if callable(default) else f"={default!r}"
        spelled.append(("*" if parameter.kind is parameter.KEYWORD_ONLY else "") + name + suffix)
    return spelled


def members(kind):
    """A class's public attributes: the parameters of each method, and ``None`` for the others."""
    own = [base for base in kind.__mro__ if base.__module__.startswith("ccengine")]
    names = {name for base in own for name in (*vars(base), *vars(base).get("__annotations__", ()))}
    if dataclasses.is_dataclass(kind):
        names |= {field.name for field in dataclasses.fields(kind)}
    found = {name: getattr(kind, name, None) for name in sorted(names) if not name.startswith("_")}
    return {name: parameters(value) if inspect.isfunction(value) else None for name, value in found.items()}


def described(value):
    if inspect.isclass(value):
        bases = [
            base.__name__
            for base in value.__mro__[1:]
            if base.__name__ in (*ccengine.__all__, "ValueError", "tuple")
        ]
        return {"parameters": parameters(value), "bases": bases, "members": members(value)}
    return {"parameters": parameters(value)} if callable(value) else {"keys": list(value)}


if __name__ == "__main__":
    lines = (
        f"{json.dumps(name)}: {json.dumps(described(getattr(ccengine, name)))}" for name in ccengine.__all__
    )
    print("{\n" + ",\n".join(lines) + "\n}")
