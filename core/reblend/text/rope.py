# compiled
"""A rope: a text as a balanced binary tree of strings. An edit makes a new rope that shares most of the old one.

Each node caches its number of line breaks and its encoded width. It also notes which *needles* (strings searched for)
it does not contain, so a search after an edit reads only the new nodes.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.native.build import hide_from_collector

_LEAF_WIDTH: Final = 1024
_SEARCH_WIDTH: Final = 1 << 16  # A part up to this width that lies in one string is searched in one call.
_NEEDLE_BITS: Final[dict[str, int]] = {}  # Each needle's bit in `Rope.lacks`. Those after the 30th get 0.
_NEXT_BIT: Final = iter([1 << place for place in range(30)])


@final
class Rope:
    """A leaf shows `width` characters of `text` from `start`; any other rope is `left` then `right`.

    No leaf ends between a CR and its LF, so each can count its line breaks alone.
    An inner node has a `text` too if all of it lies in that one string. Cached counts are -1 until asked for.
    """

    def __init__(self, left: Rope | None, right: Rope | None, text: str, start: i32, width: i32, height: i32) -> None:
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
        self.lacks: i32 = 0  # A bit for each needle that is known not to occur in it.

    def breaks(self, ascii_only: bool) -> i32:
        """The number of line breaks. With `ascii_only`, only CR, LF and CRLF count."""
        if self.all_breaks < 0:
            left, right = self.left, self.right
            if left is not None and right is not None:
                self.ascii_breaks = left.breaks(True) + right.breaks(True)
                self.all_breaks = left.breaks(False) + right.breaks(False)
            else:
                own = self.text[self.start : self.start + self.width]
                self.ascii_breaks = count_breaks(own, True)
                self.all_breaks = self.ascii_breaks if own.isascii() else count_breaks(own, False)
        return self.ascii_breaks if ascii_only else self.all_breaks

    def encoded_width(self, in_bytes: bool) -> int:
        """The length in UTF-8 bytes or, without `in_bytes`, in UTF-16 code units."""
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
        """Appends the strings that make up a range."""
        left, right = self.left, self.right
        if left is None or right is None or self.text:
            parts.append(self.text[self.start + max(start, 0) : self.start + min(end, self.width)])
            return
        if start < left.width:
            left.collect(start, end, parts)
        if end > left.width:
            right.collect(start - left.width, end - left.width, parts)


hide_from_collector(Rope)


def count_breaks(text: str, ascii_only: bool) -> int:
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


def encoded_offset(rope: Rope, offset: i32, in_bytes: bool) -> int:
    """An offset in UTF-8 bytes or, without `in_bytes`, in UTF-16 code units."""
    before: int = 0
    while rope.height > 0:
        left, right = halves(rope)
        if offset < left.width:
            rope = left
        else:
            before += left.encoded_width(in_bytes)
            offset -= left.width
            rope = right
    return before + _encoded_width(rope.text[rope.start : rope.start + min(offset, rope.width)], in_bytes)


def _pair(left: Rope, right: Rope) -> Rope:
    is_whole = left.text is right.text and left.start + left.width == right.start  # Then one slice copies it all.
    return Rope(
        left,
        right,
        left.text if is_whole else "",
        left.start,
        left.width + right.width,
        max(left.height, right.height) + 1,
    )


def halves(rope: Rope) -> tuple[Rope, Rope]:
    assert rope.left is not None and rope.right is not None
    return rope.left, rope.right


def _balanced(left: Rope, right: Rope) -> Rope:
    """Pairs ropes whose heights differ by two at most, with an AVL rotation where they do."""
    if left.height > right.height + 1:
        outer, inner = halves(left)
        if outer.height >= inner.height:
            return _pair(outer, _pair(inner, right))
        first, second = halves(inner)
        return _pair(_pair(outer, first), _pair(second, right))
    if right.height > left.height + 1:
        inner, outer = halves(right)
        if outer.height >= inner.height:
            return _pair(_pair(left, inner), outer)
        first, second = halves(inner)
        return _pair(_pair(left, first), _pair(second, outer))
    return _pair(left, right)


def _join(left: Rope, right: Rope) -> Rope:
    if left.width == 0 or right.width == 0:
        return right if left.width == 0 else left
    if left.height > right.height + 1:
        outer, inner = halves(left)
        return _balanced(outer, _join(inner, right))
    if right.height > left.height + 1:
        inner, outer = halves(right)
        return _balanced(_join(left, inner), outer)
    return _pair(left, right)


def rope_over(text: str, start: i32, end: i32) -> Rope:
    """A rope for a range of a string, which is not copied."""
    if end - start <= _LEAF_WIDTH:
        return Rope(None, None, text, start, end - start, 0)
    middle: i32 = start + (end - start) // 2
    if text[middle] == "\n":
        middle += 1
    return _join(rope_over(text, start, middle), rope_over(text, middle, end))


_EMPTY: Final = rope_over("", 0, 0)


def _with_leaves_replaced(rope: Rope, start: i32, end: i32, leaves: Rope) -> Rope:
    """The rope with `leaves` in place of a range, whose `start` and `end` lie on the borders of leaves."""
    if start <= 0 and end >= rope.width:
        return leaves
    left, right = halves(rope)
    if end <= left.width:
        return _join(_with_leaves_replaced(left, start, end, leaves), right)
    if start >= left.width:
        return _join(left, _with_leaves_replaced(right, start - left.width, end - left.width, leaves))
    return _join(
        _with_leaves_replaced(left, start, left.width, leaves),
        _with_leaves_replaced(right, 0, end - left.width, _EMPTY),
    )


def leaf_at(rope: Rope, offset: i32) -> tuple[Rope, i32]:
    """The leaf that holds `offset` (the first or last, if none does), and where it starts."""
    start: i32 = 0
    while rope.height > 0:
        left, right = halves(rope)
        if offset < start + left.width:
            rope = left
        else:
            start += left.width
            rope = right
    return rope, start


def sliced(rope: Rope, start: i32, end: i32) -> str:
    if start >= end or start >= rope.width:
        return ""
    parts: list[str] = []
    rope.collect(start, end, parts)
    return parts[0] if len(parts) == 1 else "".join(parts)


def replaced(rope: Rope, start: i32, end: i32, text: str) -> Rope:
    # The characters on both sides are rebuilt too, in case the edit brings a CR and an LF together.
    _, first_start = leaf_at(rope, start - 1)
    last, last_start = leaf_at(rope, end)
    last_end = last_start + last.width
    middle = sliced(rope, first_start, start) + text + sliced(rope, end, last_end)
    return _with_leaves_replaced(rope, first_start, last_end, rope_over(middle, 0, len(middle)))


def covering(rope: Rope, start: i32, end: i32) -> tuple[Rope, i32]:
    """The smallest part that holds a range, and where the range starts in it."""
    while rope.height > 0:
        left, right = halves(rope)
        if end <= left.width:
            rope = left
        elif start >= left.width:
            rope, start, end = right, start - left.width, end - left.width
        else:
            break
    return rope, start


def find_rare(text: str, needle: str, start: i32, end: i32) -> i32:
    """Like `text.find`, but looks for the needle's first character alone while that is rare, which is much faster."""
    first = needle[0]
    found: i32 = text.find(first, start, end)
    misses: i32 = 0
    while found >= 0 and not (found + len(needle) <= end and text.startswith(needle, found)):
        misses += 1
        found = text.find(first if misses < 16 + (found - start) // 32 else needle, found + 1, end)
    return found


def found_in(rope: Rope, needle: str, start: i32) -> i32:
    """Where the needle first stands from `start` on, or -1."""
    bit = _NEEDLE_BITS.get(needle)
    return _found(rope, needle, _NEEDLE_BITS.setdefault(needle, next(_NEXT_BIT, 0)) if bit is None else bit, start)


def _found(rope: Rope, needle: str, bit: i32, start: i32) -> i32:
    if rope.lacks & bit or start >= rope.width:
        return -1
    if rope.height == 0 or (rope.text and rope.width <= _SEARCH_WIDTH):
        found = find_rare(rope.text, needle, rope.start + max(start, 0), rope.start + rope.width)
        found = found if found < 0 else found - rope.start
    else:
        left, right = halves(rope)
        found = _found(left, needle, bit, start)
        if found < 0 and len(needle) > 1 and start < left.width:
            found = _found_across(rope, left, needle, start)
        if found < 0:
            found = _found(right, needle, bit, start - left.width)
            found = found if found < 0 else found + left.width
    if found < 0 and start <= 0:
        rope.lacks |= bit
    return found


def _found_across(rope: Rope, left: Rope, needle: str, start: i32) -> i32:
    """The first match that straddles the rope's two halves, or -1."""
    leaf = leaf_at(left, left.width - 1)[0]
    if leaf.text[leaf.start + leaf.width - 1] not in needle:
        return -1
    start = max(start, left.width - len(needle) + 1, 0)
    found: i32 = sliced(rope, start, left.width + len(needle) - 1).find(needle)
    return found if found < 0 else start + found
