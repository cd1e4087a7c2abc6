# compiled
"""Remembers what scanning the passages of a very long token gave, so that the next key in it only compares them."""

from __future__ import annotations

from typing import Any, Final, final

from mypy_extensions import i32

PASSAGE_WIDTH: Final = 4096
_OPENING: Final = 96  # A passage is known by so many of its first characters.


@final
class Passage:
    """A scan that came to `text` in the condition `before` went `width` characters on, and then had `after`."""

    def __init__(self, text: str, width: i32, before: object, after: Any) -> None:
        self.text = text  # With all that the scan looked at.
        self.width = width
        self.before = before
        self.after = after


@final
class Passages:
    """Those of one parse. It may use the last parse's, and hands on only what it used or made."""

    def __init__(self, earlier: Passages | None) -> None:
        self.earlier = None if earlier is None else earlier.own
        self.own: dict[str, list[Passage]] = {}

    def find(self, text: str, start: i32, before: object) -> Passage | None:
        opening = text[start : start + _OPENING]
        found = _match(self.own.get(opening), text, start, before)
        if found is None and self.earlier is not None:
            found = _match(self.earlier.get(opening), text, start, before)
            if found is not None:
                self.add(found)
        return found

    def add(self, passage: Passage) -> None:
        alike = self.own.setdefault(passage.text[:_OPENING], [])
        if len(alike) < 64:  # Or text that repeats itself would make each look-up slow.
            alike.append(passage)

    def handed_on(self) -> Passages | None:
        self.earlier = None
        return self if self.own else None


def _match(candidates: list[Passage] | None, text: str, start: i32, before: object) -> Passage | None:
    if candidates is not None:
        for passage in candidates:
            if text.startswith(passage.text, start) and passage.before == before:
                return passage
    return None
