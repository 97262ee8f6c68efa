"""The checker's verdict in words."""

from ccengine import Verdict
from ccengine.text import count, counted


def verdict_in_words(verdict: Verdict) -> str:
    if verdict.problems:
        return "**The checker found a fault.** " + " ".join(verdict.problems[:3])
    if verdict.ok:
        return (
            f"**Checked in full:** {counted(verdict.total, 'transmission')}. Each can be decoded, and every user "
            "gets each subpacket that it lacks exactly once."
        )
    return (
        f"**Checked in part:** the first {count(verdict.checked)} of {count(verdict.total)} transmissions can be "
        "decoded and repeat nothing. The rest, and so completeness, was not checked."
    )
