# compiled
"""The code of one match as a row of spots, one for each leaf of the pattern, with the gaps between them."""

from __future__ import annotations

import re
from itertools import pairwise
from typing import TYPE_CHECKING, Final, final

from reblend.editing.indentation import LINE_END, Shift
from reblend.green.positioned import PositionedNode
from reblend.languages.csharp.generated import kinds as k
from reblend.patterns.matcher import Matcher
from reblend.patterns.pieces import Piece, item_of, single
from reblend.patterns.reading import Leaf, Reading
from reblend.patterns.remarks import BLOCK_COMMENTS, LINE_COMMENTS, Remark, is_directive, long_strings_in, remarks_in
from reblend.patterns.steps import PICK
from reblend.syntax.tree import SyntaxTree

if TYPE_CHECKING:
    from reblend.editing.place import Place

OPENERS: Final = ("(", "[", "{", "<")
CLOSERS: Final = (")", "]", "}", ">")
_LONG_STRING: Final = re.compile(r'@\$*"|"""')
_BRANCHES: Final = (k.ELIF_DIRECTIVE_TRIVIA, k.ELSE_DIRECTIVE_TRIVIA, k.DISABLED_TEXT_TRIVIA)


@final
class Spot:
    """A token, a capture, or an attribute list or modifier that the pattern left out.

    `start` and `end` take in the comments that belong to a capture, and `piece` is its code alone.
    """

    def __init__(self, piece: Piece, leaf: Leaf | None, number: int, depth: int) -> None:
        self.piece = piece
        self.start = piece.start
        self.end = piece.end
        self.leaf = leaf
        self.number = number  # Of the leaf, or for what was left out of the header.
        self.depth = depth
        self.index = 0  # In the row.
        self.is_capture = leaf is not None and leaf.variable is not None
        self.line_comment = ""  # One that goes wherever the capture goes, and ends that line.

    def take_off_parentheses(self) -> None:
        if (self.start, self.end) == (self.piece.start, self.piece.end):
            _, inside, _ = PositionedNode(self.piece.green, self.piece.position).child_nodes_and_tokens()
            piece = single(inside.green, inside.position)
            if (piece.start, piece.end) == (self.start + 1, self.end - 1):
                self.piece, self.start, self.end = piece, piece.start, piece.end


@final
class Gap:
    def __init__(self, text: str, remarks: list[Remark], code: str) -> None:
        self.text = text
        self.remarks = remarks
        self.code = code  # A last comma, or the other attributes of a list.
        self.has_break = "\n" in text or "\r" in text
        self.is_used = False


@final
class Scene:
    """`original` is the file before any rewrite, whose style is worked out once."""

    def __init__(self, tree: SyntaxTree, original: SyntaxTree, reading: Reading, matcher: Matcher) -> None:
        self.source = source = tree._source
        self.root = root = tree._green
        self.original = original
        self.hit = matcher.hit()
        self.start, self.end = self.hit.whole.start, self.hit.whole.end
        self.text = source.slice(self.start, self.end)
        self.before = self.line_before(self.start)
        self.margin = margin_of(self.before)
        self._eol = ""  # Found on first use.
        self.has_lines = "\n" in self.text or "\r" in self.text
        self.remarks = remarks_in(root, self.start, self.end) if "/" in self.text or "#" in self.text else []
        spots = [*_leaf_spots(reading, matcher), *_left_out(reading, matcher)]
        self.spots = self._in_order(spots)
        if self.remarks:
            self._widen_captures()
        self.gaps = [self.gap(left.end, right.start) for left, right in pairwise(self.spots)]
        self.by_leaf = {spot.number: spot for spot in self.spots if spot.leaf is not None}

    def _in_order(self, spots: list[Spot]) -> list[Spot]:
        """An empty `$$$` has a spot only if it is all that lies between two brackets, and holds comments."""
        row = sorted((spot for spot in spots if spot.start < spot.end), key=lambda spot: spot.start)
        tokens = {spot.number: spot for spot in row if spot.leaf is not None}
        for spot in spots if self.remarks else ():
            left, right = tokens.get(spot.number - 1), tokens.get(spot.number + 1)
            if spot.start == spot.end and spot.is_capture and left and right and _are_brackets(left, right):
                if inside := self._own_lines(left.end, right.start) or self.remarks_between(left.end, right.start):
                    spot.start = spot.piece.start = spot.piece.end = inside[0][0]
                    spot.end = inside[-1][1]
                    row.insert(row.index(right), spot)
        for index, spot in enumerate(row):
            spot.index = index
        return row

    def slice(self, start: int, end: int) -> str:
        if self.start <= start and end <= self.end:
            return self.text[start - self.start : end - self.start]
        return self.source.slice(start, end)

    def remarks_between(self, start: int, end: int) -> list[Remark]:
        return [remark for remark in self.remarks if start <= remark[0] < end]

    def gap(self, start: int, end: int) -> Gap:
        text = code = self.slice(start, end)
        remarks = self.remarks_between(start, end)
        for first, last, _ in reversed(remarks):
            code = code[: first - start] + code[last - start :]
        return Gap(text, remarks, code.strip())

    def _own_lines(self, start: int, end: int) -> list[Remark]:
        """The remarks of a gap that come after its first line."""
        line_end = LINE_END.search(self.slice(start, end))
        return [] if line_end is None else self.remarks_between(start + line_end.start(), end)

    def _widen_captures(self) -> None:
        spots = self.spots
        for index, spot in enumerate(spots):
            if not spot.is_capture or not spot.piece.count:
                continue
            left = spots[index - 1] if index else None
            right = spots[index + 1] if index + 1 < len(spots) else None
            is_whole_list = spot.piece.is_many and left is not None and right is not None and _are_brackets(left, right)
            if left is not None and not (gap := self.gap(left.end, spot.start)).code:
                above = self._own_lines(left.end, spot.start) if gap.has_break else gap.remarks
                for start, _, kind in reversed(above):
                    if is_directive(kind) and not is_whole_list:
                        break
                    spot.start = start
            if right is not None and not (gap := self.gap(spot.end, right.start)).code:
                below = self._own_lines(spot.end, right.start)
                for remark in gap.remarks:
                    if not is_whole_list and (remark in below or not BLOCK_COMMENTS.has(remark[2])):
                        break
                    spot.end = remark[1]

    def take_line_comment(self, spot: Spot) -> None:
        """Moves the comment that ends a capture's line, after its comma if it has one, from its gap to the capture."""
        index = spot.index
        if index < len(self.gaps) and not self.gaps[index].text and _text_of(self.spots[index + 1]) == ",":
            index += 1
        gap = self.gaps[index] if index < len(self.gaps) else None
        if gap is None or not gap.remarks or gap.code or is_directive(gap.remarks[0][2]):
            return
        start, end, _ = gap.remarks[0]
        before, after = gap.text[: start - self.spots[index].end], gap.text[end - self.spots[index].end :]
        if not LINE_END.search(before) and LINE_END.match(after.lstrip(" \t")):
            spot.line_comment = before + self.slice(start, end)
            gap.text, gap.remarks = after, gap.remarks[1:]

    def ends_line(self, spot: Spot) -> bool:
        """Whether nothing can follow the spot on its line."""
        kinds = [kind for _, end, kind in self.remarks if end == spot.end]
        return any(LINE_COMMENTS.has(kind) or is_directive(kind) for kind in kinds)

    def line_before(self, offset: int) -> str:
        return self.source.slice(self.source.line_start(self.source.line_of(offset, True), True), offset)

    def margin_at(self, offset: int) -> str:
        return margin_of(self.line_before(offset))

    def shifted(self, start: int, end: int, shift: Shift, following: str = "\n") -> str:
        """The text with each line but its first indented anew. What may be inside a string stays as it is."""
        text = self.slice(start, end)
        if shift.old == shift.new or not LINE_END.search(text):
            return text
        disabled = [(first, last) for first, last, kind in self.remarks if kind == k.DISABLED_TEXT_TRIVIA]
        fixed = [span for span in disabled if _LONG_STRING.search(self.slice(*span))]
        fixed += long_strings_in(self.root, start, end) if '"' in text else []
        parts, done = [], start
        for first, last in sorted(span for span in fixed if start <= span[0] < end):
            is_disabled = (first, last) in disabled
            parts += [shift.text(self.slice(done, first), False, "\n" if is_disabled else '"'), self.slice(first, last)]
            done = last
        return "".join(parts) + shift.text(self.slice(done, end), False, following)

    @property
    def after(self) -> str:
        """The text after the match on its line, with the line's end."""
        return self.source.slice(self.end, self.source.line_start(self.source.line_of(self.end, True) + 1, True))

    @property
    def starts_line(self) -> bool:
        return not self.before.strip()

    @property
    def eol(self) -> str:
        if not self._eol:
            line_start = self.start - len(self.before)
            above = self.source.slice(line_start - 2, line_start)
            found = LINE_END.findall(self.after) or LINE_END.findall(above) or LINE_END.findall(self.text)
            self._eol = found[-1] if found else "\n"
        return self._eol

    @property
    def unit(self) -> str:
        """One level of indentation."""
        if self.margin.startswith("\t"):
            return "\t"
        unit = self._style().unit
        return "    " if self.margin and unit == "\t" else unit

    @property
    def has_braces_on_own_lines(self) -> bool:
        return not self._style().hangs_braces

    def _style(self) -> Place:
        from reblend.editing.place import Place

        return Place(self.original.root)


def margin_of(line: str) -> str:
    return line[: len(line) - len(line.lstrip(" \t"))]


def are_balanced(remarks: list[Remark]) -> bool:
    """Whether each `#if` among these has its `#endif`, and each branch its `#if`."""
    depth = 0
    for _, _, kind in remarks:
        depth += (kind == k.IF_DIRECTIVE_TRIVIA) - (kind == k.END_IF_DIRECTIVE_TRIVIA)
        if depth < (kind in _BRANCHES):
            return False
    return depth == 0


def _text_of(spot: Spot) -> str:
    return "" if spot.leaf is None else spot.leaf.text


def _are_brackets(left: Spot, right: Spot) -> bool:
    return _text_of(left) in OPENERS and _text_of(right) in CLOSERS


def _leaf_spots(reading: Reading, matcher: Matcher) -> list[Spot]:
    spots = []
    for number, leaf in enumerate(reading.leaves):
        cell = matcher.cells[leaf.step]
        if leaf.is_separator:
            items = matcher.cells[cell.step.parent]
            is_last = number + 1 < len(reading.leaves) and reading.leaves[number + 1].text in CLOSERS
            is_there = cell.cursor < items.count or (is_last and items.green.size() == 2 * items.count)
            if is_there and matcher.piece(cell).count:
                comma, offset = item_of(items.green, 2 * cell.cursor - 1)
                spots.append(Spot(single(comma, items.position + offset), leaf, number, leaf.depth))
        elif leaf.variable is not None or not cell.is_absent():
            spots.append(Spot(matcher.piece(cell), leaf, number, leaf.depth))
    return spots


def _left_out(reading: Reading, matcher: Matcher) -> list[Spot]:
    spots = []
    for number, header in enumerate(reading.headers):
        for opening in header.lists:
            items = matcher.cells[opening]
            if not items.count:
                continue
            picked = {cell.cursor for cell in matcher.cells if cell.step.action == PICK and cell.step.parent == opening}
            for index in set(range(items.count)) - picked:
                item, offset = item_of(items.green, index)
                depth = reading.leaves[header.start].depth
                spots.append(Spot(single(item, items.position + offset), None, number, depth))
    return spots
