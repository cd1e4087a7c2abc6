# compiled
"""Formats matches as lines of output. There may be very many, so the text is written directly, with no dictionaries."""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.languages.csharp.lexing.characters import CR, LF, is_line_break
from reblend.patterns.hits import Hit
from reblend.syntax.json_writer import quoted

_LONGEST_TEXT: Final = 200


@final
class _Lines:
    """Counts lines up to offsets that mostly grow."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.offset: i32 = 0
        self.line: i32 = 1
        self.line_start: i32 = 0

    def move_to(self, offset: i32) -> None:
        if offset < self.offset:
            self.offset = self.line_start = 0
            self.line = 1
        text = self.text
        for index in range(self.offset, offset):
            c: i32 = ord(text[index])
            if (c <= CR or c >= 0x85) and is_line_break(c):
                if c != CR or index + 1 == len(text) or ord(text[index + 1]) != LF:
                    self.line += 1
                    self.line_start = index + 1
        self.offset = offset


def json_records(path: str, text: str, hits: list[Hit], ending: str = "}\n") -> list[str]:
    """A JSON object for each hit. `ending` closes it, or starts a further key."""
    records: list[str] = []
    lines = _Lines(text)
    opening = f'{{"path":{quoted(path)},"start":'
    for hit in hits:
        captures = ""
        for name, capture in hit.captures.items():
            start, end = capture.start, capture.end
            comma = "," if captures else ""
            code = quoted(text[start:end])
            captures = f'{captures}{comma}"{name}":{{"start":{start},"end":{end},"text":{code}}}'
        start, end = hit.whole.start, hit.whole.end
        lines.move_to(start)
        column, code = start - lines.line_start + 1, quoted(text[start:end])
        records.append(
            f'{opening}{start},"end":{end},"line":{lines.line},"column":{column},'
            f'"text":{code},"captures":{{{captures}}}{ending}'
        )
    return records


def first_line(text: str, start: int, end: int) -> str:
    """The first line of a span, cut short and with "..." if there is more."""
    parts = text[start : min(end, start + _LONGEST_TEXT)].splitlines()
    first = parts[0] if parts else ""
    return first + " ..." if len(parts) > 1 or end - start > _LONGEST_TEXT else first


def places_and_texts(text: str, spans: list[tuple[int, int]]) -> list[str]:
    """`line:column: first line` for each span."""
    found: list[str] = []
    lines = _Lines(text)
    for start, end in spans:
        lines.move_to(start)
        found.append(f"{lines.line}:{start - lines.line_start + 1}: {first_line(text, start, end)}")
    return found
