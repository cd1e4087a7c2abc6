"""Cuts text to the width of a terminal."""

from __future__ import annotations

import re
import unicodedata

_STYLE_OR_CHARACTER = re.compile(r"\x1b\[[0-9;]*m|.", re.DOTALL)


def cells(text: str) -> int:
    """The columns that text takes, styled or not."""
    if text.isascii() and "\x1b" not in text:
        return len(text)
    return sum(map(_cells_of, _STYLE_OR_CHARACTER.findall(text)))


def _cells_of(unit: str) -> int:
    if len(unit) > 1 or unicodedata.combining(unit):
        return 0
    return 2 if unicodedata.east_asian_width(unit) in "WF" else 1


def fitted(text: str, width: int, keeps_end: bool = False) -> str:
    """The text, or its start or end with an ellipsis. Styles stay whole."""
    if cells(text) <= width:
        return text
    units = _STYLE_OR_CHARACTER.findall(text)[:: -1 if keeps_end else 1]
    kept, room = [], width - 1
    for unit in units:
        had_room = room >= 0
        room -= _cells_of(unit)
        if room >= 0 or len(unit) > 1:
            kept.append(unit)
        elif had_room:
            kept.append("…")
    return "".join(reversed(kept) if keeps_end else kept)
