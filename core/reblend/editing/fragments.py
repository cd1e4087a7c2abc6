"""Prepares the new elements of an edit: finds the comments that travel with them, and indents them for their new place.

A new element may be freshly parsed, made by the factory, or taken from a tree. Only the last kind has a place that it
leaves, where `ownership` decides which comments come along.
"""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import TYPE_CHECKING

from reblend.editing import directives, gaps, ownership
from reblend.editing.editable_node import EditableNode, spans_lines
from reblend.editing.file_style import indent_unit_in
from reblend.editing.gaps import LINE_START, GapLines, Pieces
from reblend.editing.indentation import Reindenter, reindented
from reblend.editing.lines import LINE_END, LINE_ENDS
from reblend.editing.style import LocalStyle, line_indentation
from reblend.editing.trivia import LINE_BREAK, TriviaPiece
from reblend.editing.versions import NodeOrToken, original_of, parent_or_original, root_of
from reblend.green.edges import full_text_of, reshaped, tokens_of, with_tokens
from reblend.green.elements import CHANGES_LEXER_STATE, Green
from reblend.green.language import Language
from reblend.green.lists import items_of, make_list

if TYPE_CHECKING:
    from reblend.syntax.red import SyntaxNode


@dataclass
class InsertedFragment:
    """One element, or a run of neighbours, with the trivia that it brings to its new place.

        // above
        /* before */ elements(); // after
        // below

    `above` and `below` are whole lines. The leading and trailing trivia that `elements` still hold is ignored.
    """

    language: Language
    elements: list[Green]
    code_indentation: str = ""  # The indentation of the line that the elements were written to start on.
    comment_indentation: str = ""  # The same for `above` and `below`.
    above: list[Pieces] = field(default_factory=list)
    before: Pieces = field(default_factory=list)
    after: Pieces = field(default_factory=list)
    below: list[Pieces] = field(default_factory=list)
    space_before: Pieces = field(default_factory=list)  # White space that the caller gave it.
    space_after: Pieces = field(default_factory=list)
    is_external: bool = False  # It is new text, or from another file.
    reuses_removed: bool = False  # It is, or it holds, some of what the edit removes.
    is_moved: bool = False  # It is an item from elsewhere in some tree.
    began_line: bool = False  # It was the first on its line at its old place.

    @property
    def green(self) -> Green:
        green = make_list(self.elements)
        assert green is not None
        return green

    @property
    def spans_lines(self) -> bool:
        return spans_lines(self.green)

    def outer_pieces(self) -> Pieces:
        """The comments and directives around the elements."""
        outer = (*gaps.joined(self.above), *self.before, *self.after, *gaps.joined(self.below))
        return [piece for piece in outer if not piece.is_whitespace]

    def pieces(self) -> Pieces:
        """All its comments and directives, in order."""
        inner = gaps.inner_pieces(self.language, self.elements)
        every = (*gaps.joined(self.above), *self.before, *inner, *self.after, *gaps.joined(self.below))
        return [piece for piece in every if not piece.is_whitespace]

    def on_line_of(self, parent: EditableNode, index: int) -> InsertedFragment:
        """The fragment laid out to start on the line of one of the parent's children."""
        has_layout = self.spans_lines or self.above or self.before or self.after or self.below
        return self.at(parent.indentation(index), parent.style) if has_layout else self

    def at(self, indentation: str, style: LocalStyle) -> InsertedFragment:
        """The fragment laid out to start on a line with this indentation."""
        spans_lines = self.spans_lines
        if not (spans_lines or self.above or self.before or self.after or self.below):
            return self
        if not self.is_external and self.code_indentation == self.comment_indentation == indentation:
            return self
        eol = style.known_eol if self.is_external else None
        units = ("", "")
        if self.is_external and spans_lines and style.known_indent_unit:
            unit = indent_unit_in(self.code_indentation + full_text_of(gaps.with_edge_pieces(self.green, False, [])))
            units = (unit, style.indent_unit) if unit and unit != style.indent_unit else units
        elements = self.elements
        if spans_lines:
            bare = gaps.with_edge_pieces(gaps.with_edge_pieces(self.green, False, []), True, [])
            elements = items_of(
                reindented(self.language, bare, Reindenter(self.code_indentation, indentation, eol, *units))
            )
        reindenter = Reindenter(self.comment_indentation, indentation, eol)
        return replace(
            self,
            elements=elements,
            code_indentation=indentation,
            comment_indentation=indentation,
            is_external=False,
            above=self._lines(self.above, reindenter),
            before=reindented_pieces(self.language, self.before, reindenter, False, "x"),
            after=reindented_pieces(self.language, self.after, reindenter, False, "x"),
            below=self._lines(self.below, reindenter),
        )

    def _lines(self, lines: list[Pieces], reindenter: Reindenter) -> list[Pieces]:
        return GapLines.of(
            [LINE_START, *reindented_pieces(self.language, gaps.joined(lines), reindenter, True, "\n")]
        ).lines


def reindented_pieces(
    language: Language, pieces: Pieces, reindenter: Reindenter, starts_line: bool, following: str
) -> Pieces:
    """The pieces with their lines reindented. `starts_line` and `following` are as for `Reindenter.text`."""
    if not pieces:
        return []
    return gaps.pieces_of(language, reindenter.trivia(language, gaps.trivia_of(pieces), starts_line, following))


def original_child_of(element: NodeOrToken) -> NodeOrToken | None:
    """The element's original, if that is a child in some tree. None for new text."""
    source = original_of(element)
    return None if source._parent is None else source


def is_in_separated_list(child: NodeOrToken) -> bool:
    return child._parent is not None and child._parent._fields[child._slot].is_separated


def are_neighbours(left: NodeOrToken, right: NodeOrToken) -> bool:
    """Whether two elements were next to each other, apart from a separator, and still have the trivia between them."""
    first, second = original_child_of(left), original_child_of(right)
    if first is None or second is None or first._parent is not second._parent:
        return False
    end = first._position + first._green.width
    if first._slot == second._slot and is_in_separated_list(first):
        is_next = second._index == first._index + 2
    else:
        is_next = end == second._position and first is not second
    return is_next and _keeps_edge(left, True) and _keeps_edge(right, False)


def _keeps_edge(element: NodeOrToken, last: bool) -> bool:
    """Whether the element still has the leading, or the trailing, trivia of its original."""
    source = original_of(element)
    return source is element or gaps.edge_trivia_text(element._green, last) == gaps.edge_trivia_text(
        source._green, last
    )


class FragmentBuilder:
    """Builds the fragments of one edit. `removed` are the children that the edit takes out of the tree."""

    def __init__(self, style: LocalStyle, removed: set[NodeOrToken]) -> None:
        self.style = style
        self.removed = removed
        self._parents: dict[SyntaxNode, EditableNode] = {}

    def editable_parent_of(self, source: NodeOrToken) -> EditableNode:
        parent = source._parent
        assert parent is not None
        if parent not in self._parents:
            self._parents[parent] = EditableNode(parent)
        return self._parents[parent]

    def _position_in_removed(self, element: NodeOrToken | None) -> tuple[bool, bool, bool]:
        """Whether an element is, or lies in, a removed child, and if so whether at its start and whether at its end."""
        is_first = is_last = True
        while element is not None and self.removed:
            if element in self.removed:
                return True, is_first, is_last
            if (parent := element._parent) is not None:
                is_first = is_first and element._position == parent._position
                is_last = is_last and element._position + element._green.width == parent._position + parent._green.width
            element = parent_or_original(element)
        return False, False, False

    def runs(self, elements: list[NodeOrToken], is_whole_list: bool = False) -> list[list[NodeOrToken]]:
        """Groups new elements into the runs that each become one fragment, with the trivia between them kept.

        Former neighbours form a run if they are a whole list, or come from a removed child. All others are runs of one.
        """
        runs: list[list[NodeOrToken]] = []
        for element in elements:
            if runs and are_neighbours(runs[-1][-1], element):
                runs[-1].append(element)
            else:
                runs.append([element])
        kept: list[list[NodeOrToken]] = []
        for run in runs:
            holds = len(run) == 1 or is_whole_list or self._is_whole_list(run)
            kept += (
                [run] if holds or self._position_in_removed(original_of(run[0]))[0] else [[element] for element in run]
            )
        return kept

    def _is_whole_list(self, run: list[NodeOrToken]) -> bool:
        first, last = original_of(run[0]), original_of(run[-1])
        parent = self.editable_parent_of(first)
        start, end = parent.index_of(first), parent.index_of(last)
        is_list = parent.field(start).is_list and parent.field(end).is_list and not parent.field(start).is_token
        return is_list and parent.sibling(start, -1) is None and parent.sibling(end, 1) is None

    def build(self, run: list[NodeOrToken], is_whole_list: bool = False) -> InsertedFragment:
        """The fragment of one run.

        `is_whole_list` says that the caller passed a list object, and not just its items.
        """
        language = run[0]._base_class._language
        first, last = original_of(run[0]), original_of(run[-1])
        if first._parent is None:
            new = InsertedFragment(language, [run[0]._green], is_external=True)
            _take_leading(new, gaps.edge_pieces(language, new.green, False))
            _take_trailing(new, gaps.edge_pieces(language, new.green, True))
            new.code_indentation = _written_indentation(new.green, new.comment_indentation)
            return new
        parent = self.editable_parent_of(first)
        start, end = parent.index_of(first), parent.index_of(last)
        edited = {parent.index_of(original_of(element)): element._green for element in run}
        new = InsertedFragment(language, [edited.get(index, parent.children[index]) for index in range(start, end + 1)])
        new.is_external = root_of(first) is not self.style.root
        new.reuses_removed, is_first, _ = self._position_in_removed(first)
        is_last = self._position_in_removed(last)[2]
        is_item = ownership.is_item(parent, start)
        new.is_moved = is_item and not new.reuses_removed
        new.began_line = parent.starts_line(start)
        loses_its_list = new.reuses_removed and first not in self.removed
        if (is_whole_list or loses_its_list or len(run) > 1) and self._is_whole_list(run):
            _take_surroundings(new, parent, start, end)
        else:
            new.above, new.before, _ = ownership.own_comments(parent, start)
            new.after = ownership.own_comments(parent, end).after
            if new.reuses_removed:
                _take_paired_directives(new, parent, start, end)
            else:
                _leave_directives(new)
        if new.reuses_removed and not is_first and (not is_item or start == 0):
            new.before = _comments(gaps.edge_pieces(language, first._green, False), False)
        if new.reuses_removed and not is_last and not new.after and not ownership.is_item(parent, end):
            new.after = _comments(gaps.edge_pieces(language, last._green, True), True)
        if new.outer_pieces() or new.spans_lines:
            new.code_indentation = new.comment_indentation = line_indentation(first)
        if not _keeps_edge(run[0], False):
            given = gaps.edge_pieces(language, run[0]._green, False)
            _take_leading(new, without_directives_of(given, gaps.edge_pieces(language, first._green, False)))
        if not _keeps_edge(run[-1], True):
            _take_trailing(new, gaps.edge_pieces(language, run[-1]._green, True))
        return new


def _comments(pieces: Pieces, is_after: bool) -> Pieces:
    """The comments among the pieces, each with a space on the side of the code that it is after, or before."""
    spaced = ([*gaps.space(), piece] if is_after else [piece, *gaps.space()] for piece in pieces if piece.is_comment)
    return gaps.joined(spaced)


def without_directives_of(pieces: Pieces, others: Pieces) -> Pieces:
    """`pieces` without the directives that are also in `others`.

    Trivia copied from a token that stays must not repeat them.
    """
    staying = {id(piece.green) for piece in others if not piece.is_plain}
    copies = {piece for piece in pieces if id(piece.green) in staying}
    return gaps.without([LINE_START, *pieces], copies)[1:] if copies else pieces


def _take_leading(new: InsertedFragment, pieces: Pieces) -> None:
    """Makes leading trivia that the caller gave into the fragment's `above`, `before` and `space_before`."""
    gap = GapLines.of([LINE_START, *pieces])
    new.above, new.before, new.comment_indentation = gap.lines, gaps.lstripped(gap.last), gaps.indentation_of(gap.last)
    new.space_before = gaps.space(new.comment_indentation)


def _take_trailing(new: InsertedFragment, pieces: Pieces) -> None:
    """Makes trailing trivia that the caller gave into the fragment's `after`, `below` and `space_after`."""
    gap = GapLines.of(pieces)
    line = [piece for piece in gap.head or gap.last if piece.role != LINE_BREAK]
    new.after = gaps.rstripped(line)
    new.space_after = (gap.head or gap.last)[len(new.after) :]
    if gap.head and not gaps.is_whitespace([*gaps.joined(gap.lines), *gap.last]):
        new.below = gap.lines + [[*gap.last, TriviaPiece(LINE_BREAK, "\n")]] * (not gaps.is_whitespace(gap.last))


def _written_indentation(green: Green, first_indentation: str) -> str:
    """The indentation that a new text was written for. Its first line may have been left unindented."""
    if not spans_lines(green):
        return first_indentation
    tokens = [token for token in tokens_of(green) if token.width]
    starts = [
        (LINE_END.split(token.full_text[: token.lead])[-1], token.text())
        for previous, token in pairwise(tokens)
        if previous.full_text.endswith(LINE_ENDS) and token.text_width()
    ]
    starts = [(white, text) for white, text in starts if not white.strip()]
    least = min((white for white, _ in starts), key=len, default=first_indentation)
    if any(white == least and text in ("{", "}", ")", "]") for white, text in starts):
        return least
    return first_indentation if least.startswith(first_indentation) else ""


def _take_surroundings(new: InsertedFragment, parent: EditableNode, start: int, end: int) -> None:
    """Gives the fragment of a whole list all the trivia from the token before the list to the token after it."""
    opening = parent.lines(start)
    if start > 0 or parent.is_file:
        is_bracketed = bool(parent.text(start - 1))
        comment = [piece for piece in opening.head if is_bracketed and not piece.is_whitespace]
        new.above = [[*gaps.space(parent.indentation(start)), *comment, *parent.line_break()]] * bool(
            comment
        ) + opening.lines
        new.above = new.above[gaps.blank_lines(new.above) :]
        new.before = gaps.lstripped(opening.last)
    end += parent.separator(end, 1) is not None
    own = gaps.rstripped(parent.gap(end)) if parent.field(end).is_separated and parent.text(end) else []
    closing = parent.lines(end + 1)
    if end + 1 < len(parent.children) or ownership.own_comments(parent, end).after:
        new.after = own + gaps.rstripped([piece for piece in closing.head or closing.last if piece.role != LINE_BREAK])
    if parent.text(end + 1) or parent.is_end_of_file(end + 1):
        new.below = closing.lines[: len(closing.lines) - gaps.blank_lines(reversed(closing.lines))]
    else:
        _take_paired_directives(new, parent, start, end)


def _take_paired_directives(new: InsertedFragment, parent: EditableNode, start: int, end: int) -> None:
    """Gives a fragment the directives just outside it that pair with those inside it."""
    if not new.green.flags & CHANGES_LEXER_STATE and not new.above:
        return
    earlier, later = parent.lines(start).lines, parent.lines(end + 1).lines
    for _ in earlier[len(new.above) :] if start > 0 else ():
        if all(group.is_opened for group in directives.groups(new.pieces())):
            break
        new.above = earlier[len(earlier) - len(new.above) - 1 :]
    for count in range(len(later) + 1):
        if all(group.is_closed for group in directives.groups(new.pieces() + gaps.joined(later[:count]))):
            new.below = later[:count]
            break


def _leave_directives(new: InsertedFragment) -> None:
    """Takes from a moved item the directives that pair with others outside it. They stay at its old place."""
    lines = [LINE_START, *gaps.joined(new.above)]
    new.above = GapLines.of(gaps.without(lines, {piece for piece in lines if not piece.is_plain})).lines
    if not new.green.flags & CHANGES_LEXER_STATE:
        return
    staying = {id(piece.green) for piece in directives.reaching_outside(gaps.inner_pieces(new.language, new.elements))}
    tokens = tokens_of(new.green)
    for index, token in enumerate(tokens):
        if token.flags & CHANGES_LEXER_STATE and index > 0:
            pieces = [LINE_START, *gaps.pieces_of(new.language, token.leading())]
            kept = gaps.without(pieces, {piece for piece in pieces if id(piece.green) in staying})
            tokens[index] = reshaped(token, gaps.trivia_of(kept), token.trailing(), token.problems())
    new.elements = items_of(with_tokens(new.green, tokens))
