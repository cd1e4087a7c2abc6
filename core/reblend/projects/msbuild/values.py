r"""The strings that evaluation passes around: MSBuild's escapes, our markers, and version numbers.

An *escape* such as `%3B` stands for a character, here `;`, that would otherwise be syntax.

A *marker* is a short code inside a string which says that a part of it is unset, assumed or unknown. It is a NUL, a
letter for the kind, the number of a warning in the `MarkerTable`, and the character 1. If we cannot run the function
that sets `V`, then `A;V_$(V)` expands to `A;V_\0h0\1`. The marker is copied wherever the string goes, and its warning
is reported only if it ends up in something that we use, such as the list of source files. It also keeps
`$(Unset)/**/*.cs` from being mistaken for `/**/*.cs`.
"""

from __future__ import annotations

import re
from typing import NamedTuple

# The kinds of marker.
UNSET = "u"  # Stands for a property that nothing set. It is empty, but a wildcard that has one is not searched.
ASSUMED = "g"  # The text around it is the likeliest value, but a real build might differ.
UNKNOWN = "h"  # Stands for text that is not known.

_MARKER = re.compile("\0(.)(\\d+)\1")
_SPECIAL = re.compile(r"[%*?@$();']")
_ESCAPE = re.compile(r"%(?!0[01])([0-9a-fA-F]{2})")


class EvaluationWarning(NamedTuple):
    """Something that could not be evaluated, and the place in a project file that asks for it."""

    file: str
    line: int
    message: str


class CannotEvaluateError(Exception):
    """A function, condition or version cannot be evaluated. The message says why."""


class MarkerTable:
    """Numbers the warnings of one evaluation, so that a marker can refer to one."""

    def __init__(self) -> None:
        self._numbers: dict[EvaluationWarning, int] = {}
        self._warnings: list[EvaluationWarning] = []

    def marker(self, kind: str, warning: EvaluationWarning) -> str:
        """Returns a marker of this kind, to put in a string, that refers to the warning."""
        if warning not in self._numbers:
            self._numbers[warning] = len(self._warnings)
            self._warnings.append(warning)
        return f"\0{kind}{self._numbers[warning]}\1"

    def warnings(self, text: str, kinds: str = ASSUMED + UNKNOWN) -> list[EvaluationWarning]:
        """Returns the warnings of the text's markers. `kinds` has a letter for each kind that counts."""
        if "\0" not in text:
            return []
        return [self._warnings[int(number)] for kind, number in _MARKER.findall(text) if kind in kinds]


def without_markers(text: str) -> str:
    return _MARKER.sub("", text) if "\0" in text else text


def has_marker(text: str, kind: str) -> bool:
    return f"\0{kind}" in text


def first_marker(text: str, kinds: str, new_kind: str) -> str:
    """Returns the text's first marker of one of the `kinds`, changed to `new_kind`, or "" if there is none."""
    for kind, number in _MARKER.findall(text) if "\0" in text else ():
        if kind in kinds:
            return f"\0{new_kind}{number}\1"
    return ""


def escape(text: str) -> str:
    return _SPECIAL.sub(lambda found: f"%{ord(found[0]):02x}", text)


def unescape(text: str) -> str:
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text) if "%" in text else text


def plain_text(text: str) -> str:
    """Returns the text as a user would read it: without markers, and unescaped."""
    return unescape(without_markers(text)) if "\0" in text or "%" in text else text


def parse_version(text: str) -> tuple[int, ...]:
    """Returns four numbers: `v4.8-rc` gives (4, 8, 0, 0). Raises CannotEvaluateError for other text."""
    found = re.fullmatch(r"[vV]?(\d{1,10}(?:\.\d{1,10}){0,3})(?:[-+].*)?", text.strip())
    if found is None:
        raise CannotEvaluateError(f"{text!r} is not a version")
    return (*map(int, found[1].split(".")), 0, 0, 0)[:4]


def version_text(version: tuple[int, ...], fewest_parts: int = 2) -> str:
    """Joins the numbers with dots, dropping trailing zeros down to `fewest_parts`."""
    parts = list(version)
    while len(parts) > fewest_parts and not parts[-1]:
        parts.pop()
    return ".".join(map(str, parts))
