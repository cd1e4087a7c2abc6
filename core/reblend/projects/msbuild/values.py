"""MSBuild's escapes, and the marks by which a value remembers what could not be worked out.

A mark travels inside the string, through any number of properties. It becomes a warning only if it reaches
something that we use, and a path that holds one is never taken for the path that is left without it.
"""

from __future__ import annotations

import re
from typing import NamedTuple

UNSET = "u"  # Stands for a property that nothing set: empty, but no part of a wildcard.
ASSUMED = "g"  # The text around it is the likeliest value.
UNKNOWN = "h"  # Stands for text that is not known.

_MARKER = re.compile("\0(.)(\\d+)\1")
_SPECIAL = re.compile(r"[%*?@$();']")
_ESCAPE = re.compile(r"%(?!0[01])([0-9a-fA-F]{2})")


class EvaluationWarning(NamedTuple):
    file: str
    line: int
    message: str


class CannotEvaluateError(Exception):
    """A function or condition cannot be evaluated. The message says why."""


class MarkerTable:
    def __init__(self) -> None:
        self._numbers: dict[EvaluationWarning, int] = {}
        self._warnings: list[EvaluationWarning] = []

    def marker(self, kind: str, warning: EvaluationWarning) -> str:
        if warning not in self._numbers:
            self._numbers[warning] = len(self._warnings)
            self._warnings.append(warning)
        return f"\0{kind}{self._numbers[warning]}\1"

    def warnings(self, text: str, kinds: str = ASSUMED + UNKNOWN) -> list[EvaluationWarning]:
        return [self._warnings[int(number)] for kind, number in _MARKER.findall(text) if kind in kinds]


def without_markers(text: str) -> str:
    return _MARKER.sub("", text) if "\0" in text else text


def has_marker(text: str, kind: str) -> bool:
    return f"\0{kind}" in text


def first_marker(text: str, kinds: str, new_kind: str) -> str:
    """The first mark of one of the kinds, as a mark of `new_kind`, or nothing."""
    for kind, number in _MARKER.findall(text) if "\0" in text else ():
        if kind in kinds:
            return f"\0{new_kind}{number}\1"
    return ""


def escape(text: str) -> str:
    return _SPECIAL.sub(lambda found: f"%{ord(found[0]):02x}", text)


def unescape(text: str) -> str:
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text) if "%" in text else text


def plain_text(text: str) -> str:
    return unescape(without_markers(text)) if "\0" in text or "%" in text else text


def parse_version(text: str) -> tuple[int, ...]:
    """Four numbers. A leading `v` and a label after `-` or `+` do not count."""
    found = re.fullmatch(r"[vV]?(\d{1,10}(?:\.\d{1,10}){0,3})(?:[-+].*)?", text.strip())
    if found is None:
        raise CannotEvaluateError(f"{text!r} is not a version")
    return (*map(int, found[1].split(".")), 0, 0, 0)[:4]


def version_text(version: tuple[int, ...], fewest_parts: int = 2) -> str:
    parts = list(version)
    while len(parts) > fewest_parts and not parts[-1]:
        parts.pop()
    return ".".join(map(str, parts))


Doubt = EvaluationWarning  # ALIAS
