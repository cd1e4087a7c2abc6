"""New text on its way to a place: what it brings along, and what it leaves where it came from."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any

from reblend.editing import directives, gaps, ownership
from reblend.editing.gaps import LINE_START, Gap, Piece, Pieces
from reblend.editing.indentation import LINE_END, Shift, shifted
from reblend.editing.place import Place, above, line_indentation, origin, top_of, unit_in
from reblend.editing.row import Row, spans_lines
from reblend.green.edges import full_text_of, reshaped, tokens_of, with_tokens
from reblend.green.elements import CHANGES_LEXER_STATE, Green
from reblend.green.language import Language
from reblend.green.lists import items_of, make_list


@dataclass
class Arrival:
    """One element, or a run of neighbours with what is between them. The trivia at the ends of `parts` is void."""

    language: Language
    parts: list[Green]
    base: str = ""  # The indentation that the later lines of the parts go with.
    margin: str = ""  # The same for `above` and `below`.
    above: list[Pieces] = field(default_factory=list)
    before: Pieces = field(default_factory=list)
    after: Pieces = field(default_factory=list)
    below: list[Pieces] = field(default_factory=list)
    space_before: Pieces = field(default_factory=list)  # White space that the caller gave it.
    space_after: Pieces = field(default_factory=list)
    is_foreign: bool = False  # It is not from this file.
    is_recycled: bool = False  # It is, or it holds, a piece of what the edit takes out.
    is_moved: bool = False  # It is an item from elsewhere.
    began_line: bool = False

    @property
    def green(self) -> Green:
        green = make_list(self.parts)
        assert green is not None
        return green

    @property
    def spans_lines(self) -> bool:
        return spans_lines(self.green)

    def outer_pieces(self) -> Pieces:
        outer = (*gaps.joined(self.above), *self.before, *self.after, *gaps.joined(self.below))
        return [piece for piece in outer if not piece.is_white]

    def pieces(self) -> Pieces:
        """All its comments and directives, in order."""
        inner = gaps.inner_pieces(self.language, self.parts)
        every = (*gaps.joined(self.above), *self.before, *inner, *self.after, *gaps.joined(self.below))
        return [piece for piece in every if not piece.is_white]

    def on_line_of(self, row: Row, index: int) -> Arrival:
        has_layout = self.spans_lines or self.above or self.before or self.after or self.below
        return self.at(row.indentation(index), row.place) if has_layout else self

    def at(self, indentation: str, place: Place) -> Arrival:
        """Laid out to start on a line with this indentation."""
        spans_lines = self.spans_lines
        if not (spans_lines or self.above or self.before or self.after or self.below):
            return self
        if not self.is_foreign and self.base == self.margin == indentation:
            return self
        eol = place.known_eol if self.is_foreign else None
        units = ("", "")
        if self.is_foreign and spans_lines and place.known_unit:
            unit = unit_in(self.base + full_text_of(gaps.with_edge_pieces(self.green, False, [])))
            units = (unit, place.unit) if unit and unit != place.unit else units
        parts = self.parts
        if spans_lines:
            bare = gaps.with_edge_pieces(gaps.with_edge_pieces(self.green, False, []), True, [])
            parts = items_of(shifted(self.language, bare, Shift(self.base, indentation, eol, *units)))
        shift = Shift(self.margin, indentation, eol)
        return replace(
            self,
            parts=parts,
            base=indentation,
            margin=indentation,
            is_foreign=False,
            above=self._lines(self.above, shift),
            before=shifted_pieces(self.language, self.before, shift, False, "x"),
            after=shifted_pieces(self.language, self.after, shift, False, "x"),
            below=self._lines(self.below, shift),
        )

    def _lines(self, lines: list[Pieces], shift: Shift) -> list[Pieces]:
        return Gap.of([LINE_START, *shifted_pieces(self.language, gaps.joined(lines), shift, True, "\n")]).lines


def shifted_pieces(language: Language, pieces: Pieces, shift: Shift, starts_line: bool, following: str) -> Pieces:
    if not pieces:
        return []
    return gaps.pieces_of(language, shift.trivia(language, gaps.trivia_of(pieces), starts_line, following))


def source_of(element: Any) -> Any:
    """The child in some tree that an element is, or is an edited version of. None for new text."""
    source = origin(element)
    return None if source._parent is None else source


def are_neighbours(left: Any, right: Any) -> bool:
    """Whether two elements were next to each other, apart from a separator, and still have the trivia between them."""
    first, second = source_of(left), source_of(right)
    if first is None or second is None or first._parent is not second._parent:
        return False
    end = first._position + first._green.width
    if first._slot == second._slot and first._parent._fields[first._slot].is_separated:
        is_next = second._index == first._index + 2
    else:
        is_next = end == second._position and first is not second
    return is_next and _keeps_edge(left, True) and _keeps_edge(right, False)


def _keeps_edge(element: Any, last: bool) -> bool:
    source = origin(element)
    return source is element or gaps.edge_trivia_text(element._green, last) == gaps.edge_trivia_text(
        source._green, last
    )


class Sources:
    """Makes the arrivals of one edit, which takes `leaving` out of the tree."""

    def __init__(self, place: Place, leaving: set[Any]) -> None:
        self.place = place
        self.leaving = leaving
        self._rows: dict[Any, Row] = {}

    def row_of(self, source: Any) -> Row:
        if source._parent not in self._rows:
            self._rows[source._parent] = Row(source._parent)
        return self._rows[source._parent]

    def _within_leaving(self, element: Any) -> tuple[bool, bool, bool]:
        """Whether an element is in what leaves, and if so whether it is at its start and at its end."""
        is_first = is_last = True
        while element is not None and self.leaving:
            if element in self.leaving:
                return True, is_first, is_last
            if (parent := element._parent) is not None:
                is_first = is_first and element._position == parent._position
                is_last = is_last and element._position + element._green.width == parent._position + parent._green.width
            element = above(element)
        return False, False, False

    def runs(self, elements: list[Any], is_whole_list: bool = False) -> list[list[Any]]:
        """Neighbours stay together if they are a whole list, or if their place goes. Others travel one by one."""
        runs: list[list[Any]] = []
        for element in elements:
            if runs and are_neighbours(runs[-1][-1], element):
                runs[-1].append(element)
            else:
                runs.append([element])
        kept: list[list[Any]] = []
        for run in runs:
            holds = len(run) == 1 or is_whole_list or self._is_whole_list(run)
            kept += [run] if holds or self._within_leaving(origin(run[0]))[0] else [[element] for element in run]
        return kept

    def _is_whole_list(self, run: list[Any]) -> bool:
        first, last = origin(run[0]), origin(run[-1])
        row = self.row_of(first)
        start, end = row.index_of(first), row.index_of(last)
        is_list = row.field(start).is_list and row.field(end).is_list and not row.field(start).is_token
        return is_list and row.sibling(start, -1) is None and row.sibling(end, 1) is None

    def arrival(self, run: list[Any], is_whole_list: bool = False) -> Arrival:
        language = run[0]._family._language
        first, last = source_of(run[0]), source_of(run[-1])
        if first is None:
            new = Arrival(language, [run[0]._green], is_foreign=True)
            _take_leading(new, gaps.edge_pieces(language, new.green, False))
            _take_trailing(new, gaps.edge_pieces(language, new.green, True))
            new.base = _base_of(new.green, new.margin)
            return new
        row = self.row_of(first)
        start, end = row.index_of(first), row.index_of(last)
        edited = {row.index_of(origin(element)): element._green for element in run}
        new = Arrival(language, [edited.get(index, row.parts[index]) for index in range(start, end + 1)])
        new.is_foreign = top_of(first) is not self.place.top
        new.is_recycled, is_first, _ = self._within_leaving(first)
        is_last = self._within_leaving(last)[2]
        is_item = ownership.is_item(row, start)
        new.is_moved = is_item and not new.is_recycled
        new.began_line = row.starts_line(start)
        loses_its_list = new.is_recycled and first not in self.leaving
        if (is_whole_list or loses_its_list or len(run) > 1) and self._is_whole_list(run):
            _take_surroundings(new, row, start, end)
        else:
            new.above, new.before, _ = ownership.own_comments(row, start)
            new.after = ownership.own_comments(row, end).after
            if new.is_recycled:
                _take_partners(new, row, start, end)
            else:
                _leave_directives(new)
        if new.is_recycled and not is_first and (not is_item or start == 0):
            new.before = _comments(gaps.edge_pieces(language, first._green, False), False)
        if new.is_recycled and not is_last and not new.after and not ownership.is_item(row, end):
            new.after = _comments(gaps.edge_pieces(language, last._green, True), True)
        if new.outer_pieces() or new.spans_lines:
            new.base = new.margin = line_indentation(first)
        if not _keeps_edge(run[0], False):
            given = gaps.edge_pieces(language, run[0]._green, False)
            _take_leading(new, without_directives_of(given, gaps.edge_pieces(language, first._green, False)))
        if not _keeps_edge(run[-1], True):
            _take_trailing(new, gaps.edge_pieces(language, run[-1]._green, True))
        return new


def _comments(pieces: Pieces, is_after: bool) -> Pieces:
    spaced = ([*gaps.space(), piece] if is_after else [piece, *gaps.space()] for piece in pieces if piece.is_comment)
    return gaps.joined(spaced)


def without_directives_of(pieces: Pieces, others: Pieces) -> Pieces:
    """Trivia that was taken over from a token that stays does not bring that token's directives a second time."""
    staying = {id(piece.green) for piece in others if piece.role >= gaps.DIRECTIVE}
    copies = {piece for piece in pieces if id(piece.green) in staying}
    return gaps.without([LINE_START, *pieces], copies)[1:] if copies else pieces


def _take_leading(new: Arrival, pieces: Pieces) -> None:
    gap = Gap.of([LINE_START, *pieces])
    new.above, new.before, new.margin = gap.lines, gaps.lstripped(gap.last), gaps.indentation_of(gap.last)
    new.space_before = gaps.space(new.margin)


def _take_trailing(new: Arrival, pieces: Pieces) -> None:
    gap = Gap.of(pieces)
    line = [piece for piece in gap.head or gap.last if piece.role != gaps.BREAK]
    new.after = gaps.rstripped(line)
    new.space_after = (gap.head or gap.last)[len(new.after) :]
    if gap.head and not gaps.is_white([*gaps.joined(gap.lines), *gap.last]):
        new.below = gap.lines + [[*gap.last, Piece(gaps.BREAK, "\n")]] * (not gaps.is_white(gap.last))


def _base_of(green: Green, first_indentation: str) -> str:
    """The indentation that a new text was written for. Its first line may have been left unindented."""
    if not spans_lines(green):
        return first_indentation
    tokens = [token for token in tokens_of(green) if token.width]
    starts = [
        (LINE_END.split(token.full_text[: token.lead])[-1], token.text())
        for previous, token in pairwise(tokens)
        if previous.full_text.endswith(gaps.LINE_ENDS) and token.text_width()
    ]
    starts = [(white, text) for white, text in starts if not white.strip()]
    least = min((white for white, _ in starts), key=len, default=first_indentation)
    if any(white == least and text in ("{", "}", ")", "]") for white, text in starts):
        return least
    return first_indentation if least.startswith(first_indentation) else ""


def _take_surroundings(new: Arrival, row: Row, start: int, end: int) -> None:
    """A whole list brings everything from the token before it to the token after it."""
    opening = row.lines(start)
    if start > 0 or row.is_file:
        is_bracketed = bool(row.text(start - 1))
        remark = [piece for piece in opening.head if is_bracketed and not piece.is_white]
        new.above = [[*gaps.space(row.indentation(start)), *remark, *row.line_break()]] * bool(remark) + opening.lines
        new.above = new.above[gaps.blank_lines(new.above) :]
        new.before = gaps.lstripped(opening.last)
    end += row.separator(end, 1) is not None
    own = gaps.rstripped(row.gap(end)) if row.field(end).is_separated and row.text(end) else []
    closing = row.lines(end + 1)
    if end + 1 < len(row.parts) or ownership.own_comments(row, end).after:
        new.after = own + gaps.rstripped([piece for piece in closing.head or closing.last if piece.role != gaps.BREAK])
    if row.text(end + 1) or row.is_end_of_file(end + 1):
        new.below = closing.lines[: len(closing.lines) - gaps.blank_lines(reversed(closing.lines))]
    else:
        _take_partners(new, row, start, end)


def _take_partners(new: Arrival, row: Row, start: int, end: int) -> None:
    """A run takes along the directives just outside it that pair with those inside it."""
    if not new.green.flags & CHANGES_LEXER_STATE and not new.above:
        return
    earlier, later = row.lines(start).lines, row.lines(end + 1).lines
    for _ in earlier[len(new.above) :] if start > 0 else ():
        if all(group.is_opened for group in directives.groups(new.pieces())):
            break
        new.above = earlier[len(earlier) - len(new.above) - 1 :]
    for count in range(len(later) + 1):
        if all(group.is_closed for group in directives.groups(new.pieces() + gaps.joined(later[:count]))):
            new.below = later[:count]
            break


def _leave_directives(new: Arrival) -> None:
    """Directives that pair with others outside an item stay at its old place, so it must not bring copies."""
    lines = [LINE_START, *gaps.joined(new.above)]
    new.above = Gap.of(gaps.without(lines, {piece for piece in lines if piece.role >= gaps.DIRECTIVE})).lines
    if not new.green.flags & CHANGES_LEXER_STATE:
        return
    staying = {id(piece.green) for piece in directives.crossing(gaps.inner_pieces(new.language, new.parts))}
    tokens = tokens_of(new.green)
    for index, token in enumerate(tokens):
        if token.flags & CHANGES_LEXER_STATE and index > 0:
            pieces = [LINE_START, *gaps.pieces_of(new.language, token.leading())]
            kept = gaps.without(pieces, {piece for piece in pieces if id(piece.green) in staying})
            tokens[index] = reshaped(token, gaps.trivia_of(kept), token.trailing(), token.problems())
    new.parts = items_of(with_tokens(new.green, tokens))
