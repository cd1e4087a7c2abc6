# compiled
"""Facts and rules about lines of text, for edits of trees and rewrites by pattern alike."""

from __future__ import annotations

import re
from typing import Final

from reblend.text.source import SourceText

LINE_END: Final = re.compile(r"\r\n|[\r\n]")
LINE_ENDS: Final = ("\n", "\r", "\x85", "\u2028", "\u2029")  # Each character that ends a line for the lexer.
OPENING_BRACKETS: Final = ("(", "[", "{", "<")
CLOSING_BRACKETS: Final = (")", "]", "}", ">")


def has_line_break(text: str) -> bool:
    return "\n" in text or "\r" in text


def leading_whitespace(line: str) -> str:
    return line[: len(line) - len(line.lstrip(" \t"))]


def last_line_indentation(text: str) -> str | None:
    """The indentation after the text's last line break, or None if it has no line break."""
    start = max(text.rfind("\n"), text.rfind("\r")) + 1
    return leading_whitespace(text[start:]) if start else None


def line_before(source: SourceText, offset: int) -> str:
    """The text from the start of the offset's line up to the offset."""
    return source.slice(source.line_start(source.line_of(offset, True), True), offset)


def line_after(source: SourceText, offset: int) -> str:
    """The text from the offset to the end of its line, with the line break."""
    return source.slice(offset, source.line_start(source.line_of(offset, True) + 1, True))


def keeps_upper_blank_lines(upper: int, lower: int, follows_opening: bool, precedes_closing: bool) -> bool:
    """Whether the blank lines above some removed lines stay, and not those below them. Only one set does.

    `upper` and `lower` count them. Next to a brace or an `#if`, the set on that side stays, and elsewhere the longer.
    """
    if precedes_closing:
        return follows_opening and upper <= lower
    return follows_opening or upper >= lower


def span_to_delete(source: SourceText, start: int, end: int) -> tuple[int, int]:
    """Widens a span, so that deleting it leaves no empty line, doubled space or doubled blank line."""
    before, after = line_before(source, start), line_after(source, end)
    if after.strip():
        return start, end + len(leading_whitespace(after))
    if before.strip():
        return start - (len(before) - len(before.rstrip(" \t"))), end
    start, end = start - len(before), end + len(after)
    above = source.slice(source.line_start(source.line_of(start, True) - 1, True), start)
    below = line_after(source, end)
    upper, lower = int(not above.strip()), int(not below.strip())
    if keeps_upper_blank_lines(upper, lower, above.rstrip().endswith("{"), below.lstrip().startswith("}")):
        return start, end + lower * len(below)
    return start - upper * len(above), end
