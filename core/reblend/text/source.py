# compiled
"""An immutable text whose edits, slices and line look-ups cost O(log n): a balanced rope."""

from __future__ import annotations

import re
from typing import Final, final

from mypy_extensions import i32

from reblend.native.build import hide_from_collector
from reblend_diffing import TextChange

_LEAF_WIDTH: Final = 1024
_LINE_BREAK: Final = re.compile("\r\n|[\r\n\x85\u2028\u2029]")
_ASCII_LINE_BREAK: Final = re.compile("\r\n|[\r\n]")


@final
class _Rope:
    """A leaf shows `width` characters of `text` from `start`; any other rope is `left` then `right`.

    No leaf ends between a CR and its LF, so each can count its line breaks alone.
    """

    def __init__(self, left: _Rope | None, right: _Rope | None, text: str, start: i32, width: i32, height: i32) -> None:
        self.left = left
        self.right = right
        self.text = text
        self.start = start
        self.width = width
        self.height = height
        self.all_breaks: i32 = -1
        self.ascii_breaks: i32 = -1
        self.utf8_width = -1
        self.utf16_width = -1

    def breaks(self, ascii_only: bool) -> i32:
        if self.all_breaks < 0:
            left, right = self.left, self.right
            if left is not None and right is not None:
                self.ascii_breaks = left.breaks(True) + right.breaks(True)
                self.all_breaks = left.breaks(False) + right.breaks(False)
            else:
                own = self.text[self.start : self.start + self.width]
                self.ascii_breaks = _count_breaks(own, True)
                self.all_breaks = self.ascii_breaks if own.isascii() else _count_breaks(own, False)
        return self.ascii_breaks if ascii_only else self.all_breaks

    def encoded_width(self, in_bytes: bool) -> int:
        if self.utf8_width < 0:
            left, right = self.left, self.right
            if left is not None and right is not None:
                self.utf16_width = left.encoded_width(False) + right.encoded_width(False)
                self.utf8_width = left.encoded_width(True) + right.encoded_width(True)
            else:
                own = self.text[self.start : self.start + self.width]
                self.utf16_width = _encoded_width(own, False)
                self.utf8_width = _encoded_width(own, True)
        return self.utf8_width if in_bytes else self.utf16_width

    def collect(self, start: i32, end: i32, parts: list[str]) -> None:
        left, right = self.left, self.right
        if left is None or right is None or self.text:
            parts.append(self.text[self.start + max(start, 0) : self.start + min(end, self.width)])
            return
        if start < left.width:
            left.collect(start, end, parts)
        if end > left.width:
            right.collect(start - left.width, end - left.width, parts)


hide_from_collector(_Rope)


def _count_breaks(text: str, ascii_only: bool) -> int:
    count = text.count("\n")
    if "\r" in text:
        count += text.count("\r") - text.count("\r\n")
    if not ascii_only and not text.isascii():
        count += text.count("\x85") + text.count("\u2028") + text.count("\u2029")
    return count


def _encoded_width(text: str, in_bytes: bool) -> int:
    if text.isascii():
        return len(text)
    return (
        len(text.encode("utf-8", "surrogatepass")) if in_bytes else len(text.encode("utf-16-le", "surrogatepass")) // 2
    )


def _encoded_offset(rope: _Rope, offset: i32, in_bytes: bool) -> int:
    before: int = 0
    while rope.height > 0:
        left, right = _halves(rope)
        if offset < left.width:
            rope = left
        else:
            before += left.encoded_width(in_bytes)
            offset -= left.width
            rope = right
    return before + _encoded_width(rope.text[rope.start : rope.start + min(offset, rope.width)], in_bytes)


def _pair(left: _Rope, right: _Rope) -> _Rope:
    is_whole = left.text is right.text and left.start + left.width == right.start  # Then one slice copies it all.
    return _Rope(
        left,
        right,
        left.text if is_whole else "",
        left.start,
        left.width + right.width,
        max(left.height, right.height) + 1,
    )


def _halves(rope: _Rope) -> tuple[_Rope, _Rope]:
    assert rope.left is not None and rope.right is not None
    return rope.left, rope.right


def _balanced(left: _Rope, right: _Rope) -> _Rope:
    """Pairs ropes whose heights differ by two at most, with an AVL rotation where they do."""
    if left.height > right.height + 1:
        outer, inner = _halves(left)
        if outer.height >= inner.height:
            return _pair(outer, _pair(inner, right))
        first, second = _halves(inner)
        return _pair(_pair(outer, first), _pair(second, right))
    if right.height > left.height + 1:
        inner, outer = _halves(right)
        if outer.height >= inner.height:
            return _pair(_pair(left, inner), outer)
        first, second = _halves(inner)
        return _pair(_pair(left, first), _pair(second, outer))
    return _pair(left, right)


def _join(left: _Rope, right: _Rope) -> _Rope:
    if left.width == 0 or right.width == 0:
        return right if left.width == 0 else left
    if left.height > right.height + 1:
        outer, inner = _halves(left)
        return _balanced(outer, _join(inner, right))
    if right.height > left.height + 1:
        inner, outer = _halves(right)
        return _balanced(_join(left, inner), outer)
    return _pair(left, right)


def _over(text: str, start: i32, end: i32) -> _Rope:
    if end - start <= _LEAF_WIDTH:
        return _Rope(None, None, text, start, end - start, 0)
    middle: i32 = start + (end - start) // 2
    if text[middle] == "\n":
        middle += 1
    return _join(_over(text, start, middle), _over(text, middle, end))


_EMPTY: Final = _over("", 0, 0)


def _with_leaves_replaced(rope: _Rope, start: i32, end: i32, leaves: _Rope) -> _Rope:
    """`start` and `end` lie on the borders of leaves."""
    if start <= 0 and end >= rope.width:
        return leaves
    left, right = _halves(rope)
    if end <= left.width:
        return _join(_with_leaves_replaced(left, start, end, leaves), right)
    if start >= left.width:
        return _join(left, _with_leaves_replaced(right, start - left.width, end - left.width, leaves))
    return _join(
        _with_leaves_replaced(left, start, left.width, leaves),
        _with_leaves_replaced(right, 0, end - left.width, _EMPTY),
    )


def _leaf_at(rope: _Rope, offset: i32) -> tuple[_Rope, i32]:
    """The leaf that holds `offset` (the first or last, if none does), and where it starts."""
    start: i32 = 0
    while rope.height > 0:
        left, right = _halves(rope)
        if offset < start + left.width:
            rope = left
        else:
            start += left.width
            rope = right
    return rope, start


def _slice(rope: _Rope, start: i32, end: i32) -> str:
    if start >= end or start >= rope.width:
        return ""
    parts: list[str] = []
    rope.collect(start, end, parts)
    return parts[0] if len(parts) == 1 else "".join(parts)


def _replaced(rope: _Rope, start: i32, end: i32, text: str) -> _Rope:
    # The characters on both sides are rebuilt too, in case the edit brings a CR and an LF together.
    _, first_start = _leaf_at(rope, start - 1)
    last, last_start = _leaf_at(rope, end)
    last_end = last_start + last.width
    middle = _slice(rope, first_start, start) + text + _slice(rope, end, last_end)
    return _with_leaves_replaced(rope, first_start, last_end, _over(middle, 0, len(middle)))


@final
class SourceText:
    """Lines and columns count from 0 here. With `ascii_only`, lines end at CR and LF alone, as they do in editors."""

    def __init__(self, rope: _Rope, whole: str | None) -> None:
        self._rope = rope
        self._whole = whole
        self.length = rope.width

    @staticmethod
    def of(text: str) -> SourceText:
        return SourceText(_over(text, 0, len(text)), text)

    def whole(self) -> str:
        if self._whole is None:
            self._whole = _slice(self._rope, 0, self.length)
        return self._whole

    def slice(self, start: i32, end: i32) -> str:
        start = max(start, 0)
        return _slice(self._rope, start, end) if self._whole is None else self._whole[start:end]

    def with_changes(self, changes: list[TextChange], result: str | None = None) -> SourceText:
        """`changes` are in order and do not overlap. `result` is the new text, if the caller has it."""
        rope = self._rope
        for change in reversed(changes):
            rope = _replaced(rope, change.start, change.end, change.new_text)
        return SourceText(rope, result)

    def line_count(self, ascii_only: bool = False) -> int:
        return self._rope.breaks(ascii_only) + 1

    def line_of(self, offset: i32, ascii_only: bool = False) -> int:
        rope = self._rope
        line: int = 0
        while rope.height > 0:
            left, right = _halves(rope)
            if offset < left.width:
                rope = left
            else:
                line += left.breaks(ascii_only)
                offset -= left.width
                rope = right
        end = rope.start + min(offset, rope.width)
        inside_break = 0 < offset < rope.width and rope.text[end - 1 : end + 1] == "\r\n"
        return line + _count_breaks(rope.text[rope.start : end], ascii_only) - int(inside_break)

    def line_start(self, line: int, ascii_only: bool = False) -> int:
        """Where the line starts, or the text's length for a line past the last."""
        if line <= 0:
            return 0
        rope = self._rope
        start: int = 0
        while rope.height > 0:
            left, right = _halves(rope)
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
        leaf, leaf_start = _leaf_at(self._rope, offset)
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
        return _encoded_offset(self._rope, offset, True)

    def utf16_offset(self, offset: i32) -> int:
        return _encoded_offset(self._rope, offset, False)

    def line_text(self, line: int) -> str:
        """The line without its line break."""
        return self.slice(self.line_start(line), self.line_start(line + 1)).rstrip("\r\n\x85\u2028\u2029")
