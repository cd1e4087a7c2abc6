"""Spans and changes. Offsets are string indices, and an end is exclusive."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple


class TextSpan(NamedTuple):
    """The range of a text from the offset `start` up to, but not including, `end`."""

    start: int
    end: int

    @property
    def length(self) -> int:
        """The number of characters in the span."""
        return self.end - self.start


class TextChange(NamedTuple):
    """Replaces the old text from `start` to `end` with `new_text`."""

    start: int
    end: int
    new_text: str


def in_order(changes: Iterable[TextChange], length: int) -> list[TextChange]:
    """The changes that do something, by position. Insertions at one offset keep their order.

    Raises ValueError if one lies outside a text of this length, or if two overlap.
    """
    checked = []
    for change in changes:
        if not isinstance(change, TextChange):
            raise TypeError(f"expected a TextChange, not {type(change).__name__}")
        start, end, new_text = change
        if not (isinstance(start, int) and isinstance(end, int) and isinstance(new_text, str)):
            raise TypeError("a TextChange takes two integers and a string")
        if start > end:
            raise ValueError(f"the change {start}..{end} ends before it starts")
        if start < 0 or end > length:
            raise ValueError(f"the change {start}..{end} is out of range for a text of {length} characters")
        if start < end or new_text:
            checked.append(change)
    if len(checked) > 1:
        checked.sort(key=lambda change: change[:2])
        for first, second in pairwise(checked):
            if second.start < first.end:
                raise ValueError(f"the changes {first.start}..{first.end} and {second.start}..{second.end} overlap")
    return checked


def apply_changes(text: str, changes: Iterable[TextChange]) -> str:
    """The text after all the changes, whose offsets refer to `text`."""
    parts = []
    position = 0
    for change in in_order(changes, len(text)):
        parts += [text[position : change.start], change.new_text]
        position = change.end
    return "".join([*parts, text[position:]])
