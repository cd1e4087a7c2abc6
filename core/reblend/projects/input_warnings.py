"""Warnings about the inputs, with enough structure that a front end can sum many of them up in one line."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Literal, Self

WarningKind = Literal["references", "framework", "evaluation", "encoding", "generated"]


class InputWarning(str):
    """A warning's text, with its kind. `subjects` are what it is about, such as the references that were not found."""

    kind: WarningKind
    subjects: tuple[str, ...]

    def __new__(cls, text: str, kind: WarningKind = "evaluation", subjects: Iterable[str] = ()) -> Self:
        warning = super().__new__(cls, text)
        warning.kind, warning.subjects = kind, tuple(subjects)
        return warning
