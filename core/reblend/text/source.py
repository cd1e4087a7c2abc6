# compiled
"""An immutable text whose edits, slices and line look-ups cost O(log n)."""

from __future__ import annotations

import re
from typing import Final, final

from mypy_extensions import i32

from reblend.text.rope import (
    Rope,
    count_breaks,
    covering,
    encoded_offset,
    found_in,
    halves,
    leaf_at,
    replaced,
    rope_over,
    sliced,
)
from reblend_diffing import TextChange

_LINE_BREAK: Final = re.compile("\r\n|[\r\n\x85\u2028\u2029]")
_ASCII_LINE_BREAK: Final = re.compile("\r\n|[\r\n]")


@final
class Excerpt:
    """A range of a text that has not been copied out of it."""

    def __init__(self, rope: Rope, start: i32, end: i32) -> None:
        self._rope, self._start = covering(rope, start, end)
        self.width = end - start

    def slice(self, start: i32, end: i32) -> str:
        return sliced(self._rope, self._start + start, self._start + end)


@final
class SourceText:
    """The text of a tree. Lines and columns count from 0 here.

    With `ascii_only`, lines end at CR and LF alone, as they do in editors. Otherwise they also end at U+0085, U+2028
    and U+2029, as they do in C#.
    """

    def __init__(self, rope: Rope, whole: str | None) -> None:
        self._rope = rope
        self._whole = whole
        self.length = rope.width

    @staticmethod
    def of(text: str) -> SourceText:
        return SourceText(rope_over(text, 0, len(text)), text)

    def whole(self) -> str:
        """The text as one string, which is made on first use."""
        if self._whole is None:
            self._whole = sliced(self._rope, 0, self.length)
        return self._whole

    def slice(self, start: i32, end: i32) -> str:
        start = max(start, 0)
        return sliced(self._rope, start, end) if self._whole is None else self._whole[start:end]

    def excerpt(self, start: i32, end: i32) -> Excerpt:
        return Excerpt(self._rope, start, end)

    def find(self, needle: str, start: i32) -> i32:
        """The offset of the first `needle` from `start` on, or the text's length if there is none.

        Parts that an earlier version of the text was searched in are not read again.
        """
        found = found_in(self._rope, needle, start)
        return self.length if found < 0 else found

    def with_changes(self, changes: list[TextChange], result: str | None = None) -> SourceText:
        """The text after the changes.

        `changes` are in order and do not overlap. `result` is the new text, if the caller has it.
        """
        rope = self._rope
        for change in reversed(changes):
            rope = replaced(rope, change.start, change.end, change.new_text)
        return SourceText(rope, result)

    def line_count(self, ascii_only: bool = False) -> int:
        return self._rope.breaks(ascii_only) + 1

    def line_of(self, offset: i32, ascii_only: bool = False) -> int:
        rope = self._rope
        line: int = 0
        while rope.height > 0:
            left, right = halves(rope)
            if offset < left.width:
                rope = left
            else:
                line += left.breaks(ascii_only)
                offset -= left.width
                rope = right
        end = rope.start + min(offset, rope.width)
        inside_break = 0 < offset < rope.width and rope.text[end - 1 : end + 1] == "\r\n"
        return line + count_breaks(rope.text[rope.start : end], ascii_only) - int(inside_break)

    def line_start(self, line: int, ascii_only: bool = False) -> int:
        """Where the line starts, or the text's length for a line past the last."""
        if line <= 0:
            return 0
        rope = self._rope
        start: int = 0
        while rope.height > 0:
            left, right = halves(rope)
            if line <= left.breaks(ascii_only):
                rope = left
            else:
                line -= left.breaks(ascii_only)
                start += left.width
                rope = right
        for found in (_ASCII_LINE_BREAK if ascii_only else _LINE_BREAK).finditer(
            rope.text, rope.start, rope.start + rope.width
        ):
            line -= 1
            if line == 0:
                return start + found.end() - rope.start
        return self.length

    def line_and_column(self, offset: i32) -> tuple[int, int]:
        line = self.line_of(offset)
        leaf, leaf_start = leaf_at(self._rope, offset)
        index = leaf.start + min(offset - leaf_start, leaf.width) - 1
        while index >= leaf.start:
            c: i32 = ord(leaf.text[index])
            if c == 10:
                return line, offset - (leaf_start + index + 1 - leaf.start)
            if c == 13 or c >= 0x85:
                break  # The rarer line breaks take the general way.
            index -= 1
        return line, offset - self.line_start(line)

    def utf8_offset(self, offset: i32) -> int:
        return encoded_offset(self._rope, offset, True)

    def utf16_offset(self, offset: i32) -> int:
        return encoded_offset(self._rope, offset, False)

    def line_text(self, line: int) -> str:
        """The line without its line break."""
        return self.slice(self.line_start(line), self.line_start(line + 1)).rstrip("\r\n\x85\u2028\u2029")
