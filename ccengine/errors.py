"""The errors that the engine raises."""

import re


class InvalidArgument(ValueError):
    """An argument is not valid. The message names it, its value and what would be valid."""

    def __init__(self, argument: str, value: object, valid: str) -> None:
        super().__init__(f"{argument} = {_abridged(value)} is not valid: {valid}.")
        self.argument = argument
        self.value = value
        self.valid = valid

    def __reduce__(self) -> tuple[type, tuple[str, object, str]]:
        return type(self), (self.argument, self.value, self.valid)


class LimitExceeded(InvalidArgument):
    """An argument makes sense, but lies past a stated limit of the engine."""


class NotApplicable(InvalidArgument):
    """A scheme or a kind of exercise does not exist for this network. ``valid`` says which condition fails."""


def _abridged(value: object) -> str:
    if isinstance(value, int) and value.bit_length() > 256:
        return f"a number of {value.bit_length()} bits"
    if isinstance(shape := getattr(value, "shape", None), tuple) and len(shape) > 1:
        return f"a {' × '.join(map(str, shape))} {type(value).__name__}"
    try:
        text = repr(value)
    except ValueError:  # Python refuses to write a number of over 4,300 digits.
        return f"a {type(value).__name__} with a huge number"
    text = re.sub(r"\s*\n\s*", " ", text)
    return text if len(text) <= 80 else text[:77] + "..."
