# compiled
"""A node opened for editing: its children in one flat list, with a gap before, between and after them.

    F(a, b)'s argument list    children:    (     a     ,     b     )
                               gaps:     0     1     2     3     4     5

The items and separators of a list field stand among the other children, and `slots` says which field each child is in.
"""

from __future__ import annotations

from bisect import bisect_left
from typing import TYPE_CHECKING, final

from reblend.editing import gaps
from reblend.editing.conventions import conventions_of
from reblend.editing.gaps import LINE_START, GapLines, Pieces
from reblend.editing.lines import CLOSING_BRACKETS, LINE_ENDS, OPENING_BRACKETS, has_line_break
from reblend.editing.style import LocalStyle, follows_line_break, own_indentation
from reblend.editing.trivia import LINE_BREAK, SKIPPED, TriviaPiece
from reblend.green.edges import full_text_of, tokens_of
from reblend.green.elements import END_OF_FILE, Green, Token
from reblend.green.language import Language
from reblend.green.lists import items_of, spliced
from reblend.green.schema import Field
from reblend.syntax.elements import SyntaxToken

if TYPE_CHECKING:
    from reblend.syntax.red import SyntaxNode


@final
class EditableNode:
    """A mutable copy of a node's children. Gap `i` lies before child `i`, and `finished_slots` gives the result.

    A gap is None until it is first read. From then on it replaces the trivia of the children on both of its sides. The
    first gap holds only the node's leading trivia, and the last only its trailing trivia. What the lexer would give to
    a token outside the node is passed on when the node's own parent is rebuilt.
    """

    def __init__(self, node: SyntaxNode, style: LocalStyle | None = None) -> None:
        self.node = node
        self.language = node._language
        self.conventions = conventions_of(self.language)
        self.style = style or LocalStyle(node)
        self.children: list[Green] = []
        self.slots: list[int] = []
        for slot in range(len(node._fields)):
            items = items_of(node._green.slot(slot))
            self.children += items
            self.slots += [slot] * len(items)
        self.gaps: list[Pieces | None] = [None] * (len(self.children) + 1)

    @property
    def is_file(self) -> bool:
        return self.node._green.kind == self.language.root_kind

    def index(self, slot: int, index: int = 0) -> int:
        """Where a field's child, or the entry `index` of its list, is in `children`.

        For an empty field, where it would go.
        """
        return bisect_left(self.slots, slot) + max(index, 0)

    def index_of(self, child: SyntaxNode | SyntaxToken) -> int:
        return self.index(child._slot, child._index)

    def field(self, index: int) -> Field:
        return self.node._fields[self.slots[index]]

    def gap(self, index: int) -> Pieces:
        """The gap before a child."""
        known = self.gaps[index]
        if known is None:
            if index > 0:
                known = gaps.edge_pieces(self.language, self.children[index - 1], True)
            else:
                known = [LINE_START] if follows_line_break(self.node) else []
            if index < len(self.children):
                known += gaps.edge_pieces(self.language, self.children[index], False)
            self.gaps[index] = known
        return known

    def lines(self, index: int) -> GapLines:
        return GapLines.of(self.gap(index))

    def line_break(self) -> Pieces:
        return [TriviaPiece(LINE_BREAK, self.style.eol)]

    def splice(self, start: int, end: int, slot: int, children: list[Green], before: Pieces, after: Pieces) -> None:
        """Replaces some children, and the gaps before and after them.

        Between the new children, their own trivia stays.
        """
        self.children[start:end] = children
        self.slots[start:end] = [slot] * len(children)
        self.gaps[start : end + 1] = [before, *[None] * (len(children) - 1), after] if children else [before + after]

    def update(self, index: int, green: Green) -> None:
        """Puts in an edited version of a child, with the trivia that it has."""
        old, before, after = self.children[index], self.gap(index), self.gap(index + 1)
        leading, trailing = (len(gaps.edge_pieces(self.language, old, last)) for last in (False, True))
        before, given = before[: len(before) - leading], gaps.edge_pieces(self.language, green, False)
        before = (gaps.rstripped(before) if given and given[0].role == LINE_BREAK else before) + given
        after = gaps.edge_pieces(self.language, green, True) + after[trailing:]
        self.splice(index, index + 1, self.slots[index], [green], before, after)

    # What a child is, and where it stands

    def text(self, index: int) -> str:
        """The text of a token. It is empty for a node, and for an index that is out of range."""
        child = self.children[index] if 0 <= index < len(self.children) else None
        return child.text() if isinstance(child, Token) else ""

    def is_opener(self, index: int) -> bool:
        return self.text(index) in OPENING_BRACKETS

    def is_closer(self, index: int) -> bool:
        return self.text(index) in CLOSING_BRACKETS

    def is_end_of_file(self, index: int) -> bool:
        return index < len(self.children) and self.children[index].kind == END_OF_FILE

    def is_embedded(self, index: int) -> bool:
        """Whether the child is an embedded statement: the body of an `if`, an `else`, a loop or the like."""
        return self.field(index).name == "statement" and self.level(index) is not None

    def level(self, index: int) -> int | None:
        """The usual indentation of the child, in levels below the node. None if it usually continues a line."""
        return self.conventions.line_level(self.node._green, self.field(index).name, self.children[index])

    def beside(self, index: int, step: int) -> int | None:
        """`index + step` if that child is in the same field, and otherwise None."""
        other = index + step
        return other if 0 <= other < len(self.children) and self.slots[other] == self.slots[index] else None

    def sibling(self, index: int, step: int) -> int | None:
        """The index of the next item in the list, or with a `step` of -1 the previous. None at the end."""
        return self.beside(index, 2 * step if self.field(index).is_separated else step)

    def separator(self, index: int, step: int) -> int | None:
        """The index of the separator after an item, or with a `step` of -1 before it. None if there is none."""
        return self.beside(index, step) if self.field(index).is_separated else None

    def starts_line(self, index: int) -> bool:
        return gaps.has_break(self.gap(index))

    def ends_line(self, index: int) -> bool:
        return self.starts_line(index + 1) or self.is_end_of_file(index + 1)

    def start(self, index: int) -> int:
        """The index at which an item starts: that of the separator before it if that starts its line, else its own."""
        has_leading_separator = (
            self.separator(index, -1) is not None and not self.starts_line(index) and self.starts_line(index - 1)
        )
        return index - has_leading_separator

    def end(self, index: int) -> int:
        """The index at which an item ends: that of the separator after it if that is on its line, else its own."""
        return index + (self.separator(index, 1) is not None and not self.starts_line(index + 1))

    def spans_lines(self, index: int) -> bool:
        return spans_lines(self.children[index])

    def indentation(self, index: int) -> str:
        """The indentation of the line on which a child starts."""
        for at in range(index, max(index - 100, -1), -1):
            gap = self.lines(at)
            if gap.head:
                return gaps.indentation_of(gap.last)
            if at > 0 and self.spans_lines(at - 1):
                tokens = [token for token in tokens_of(self.children[at - 1]) if token.width]
                for token, previous in zip(tokens[:0:-1], tokens[-2::-1], strict=True):
                    if (found := own_indentation(token, previous.full_text.endswith(LINE_ENDS))) is not None:
                        return found
        return self.style.indentation

    def space_between(self, left: Green, right: Green) -> Pieces:
        return gaps.space(" " if self.conventions.wants_space(self.node._green, left, right) else "")

    # Back to green

    def finished_slots(self) -> list[Green | None]:
        """Writes the gaps back into the tokens, and returns the green content of each field."""
        known = [index for index, gap in enumerate(self.gaps) if gap is not None]
        done = -1
        for index in known:
            if index > done:
                done = self._write_gap(index)
        slots = [self.node._green.slot(slot) for slot in range(len(self.node._fields))]
        for slot, old in enumerate(slots):
            olds, news = items_of(old), self.children[self.index(slot) : self.index(slot + 1)]
            if olds != news:
                start = _common_prefix_length(olds, news)
                end = _common_prefix_length(olds[start:][::-1], news[start:][::-1])
                slots[slot] = spliced(old, start, len(olds) - end, news[start : len(news) - end])
        return slots

    def _write_gap(self, index: int) -> int:
        """Divides a gap between the tokens on its sides, and returns the index of the last gap that it wrote.

        Children of no width cannot hold trivia, so the gaps around them are written as one.
        """
        children, first, last = self.children, index, index
        while first > 0 and gaps.nonempty_edge_token(children[first - 1], True) is None:
            first -= 1
        while last < len(children) and gaps.nonempty_edge_token(children[last], False) is None:
            last += 1
        pieces = gaps.joined(self.gap(at) for at in range(first, last + 1))
        is_open_ended = last == len(children) or self.is_end_of_file(last)
        if not gaps.is_whitespace(pieces):
            if first == 0 and last == len(children):
                raise ValueError(f"the edit leaves no token in the {self.node.kind} to keep its comments or directives")
            if gaps.with_required_line_breaks(pieces, "", "", is_open_ended) != pieces:
                pieces = gaps.with_required_line_breaks(
                    pieces, self.style.eol, self.indentation(max(first - 1, 0)), is_open_ended
                )
        pieces = [piece for piece in pieces if piece is not LINE_START]
        if first > 0 and last < len(children):
            pieces = _kept_apart(self.language, children[first - 1], pieces, children[last])
        cut = 0 if first == 0 else len(pieces) if last == len(children) else gaps.trailing_count(pieces)
        if first > 0:
            children[first - 1] = gaps.with_edge_pieces(children[first - 1], True, pieces[:cut])
        if last < len(children):
            children[last] = gaps.with_edge_pieces(children[last], False, pieces[cut:])
        return last


def spans_lines(green: Green) -> bool:
    """Whether there is a line break between the element's first and last token, or in them."""
    first, last = gaps.nonempty_edge_token(green, False), gaps.nonempty_edge_token(green, True)
    if first is None or last is None:
        return False
    return has_line_break(full_text_of(green)[first.lead : green.width - last.trail])


def _common_prefix_length(olds: list[Green], news: list[Green]) -> int:
    count = 0
    for old, new in zip(olds, news, strict=False):
        if old is not new:
            break
        count += 1
    return count


def _kept_apart(language: Language, left: Green, pieces: Pieces, right: Green) -> Pieces:
    """The gap, with a space wherever two texts would otherwise be read as one."""
    last, first = gaps.nonempty_edge_token(left, True), gaps.nonempty_edge_token(right, False)
    if last is None or first is None or (pieces and pieces[0].is_whitespace and pieces[-1].role != SKIPPED):
        return pieces
    texts = [last.text(), *(piece.text for piece in pieces), first.text()]
    apart: Pieces = []
    for index, piece in enumerate([*pieces, None]):
        follows_code = index == 0 or pieces[index - 1].role == SKIPPED
        if follows_code and texts[index] and texts[index + 1] and (piece is None or not piece.is_whitespace):
            kinds = (last.kind if index == 0 else 0, first.kind if piece is None else 0)
            tokens = [Token(kind, 0, 0, text, 0, 0, None) for kind, text in zip(kinds, texts[index:], strict=False)]
            apart += gaps.space(language.separator(*tokens))
        apart += [piece] if piece else []
    return apart
