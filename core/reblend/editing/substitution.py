"""Puts new parts in the place of an old one. The place keeps its trivia."""

from __future__ import annotations

from reblend.editing import gaps
from reblend.editing.arrivals import Arrival
from reblend.editing.gaps import Gap, Pieces
from reblend.editing.row import Row


def substitute(row: Row, index: int, new: Arrival, earlier: list[Pieces], later: list[Pieces]) -> int:
    """`earlier` and `later` are lines from inside the old part that must stay. Returns the last new part's index."""
    if row.is_embedded(index) or row.field(index).name == "statement":
        _fit_embedded(row, index, new)
    before, after = row.gap(index), row.gap(index + 1)
    if not row.starts_line(index) and all(piece.role <= gaps.COMMENT for piece in gaps.joined(earlier)):
        before = before + gaps.joined([piece, *gaps.space()] for piece in gaps.joined(earlier) if piece.is_comment)
        earlier = []
    needs_indentation = new.spans_lines or new.outer_pieces() or new.above or earlier or later
    indentation = row.indentation(index) if needs_indentation else ""
    gap = Gap.of(before)
    if not gap.head and (earlier or new.above):
        indentation = gaps.text_of(new.space_before) or indentation + row.place.unit
    new = new.at(indentation, row.place) if needs_indentation else new
    above = earlier + new.above
    if gap.head:
        spare = min(gaps.blank_lines(above), gaps.blank_lines(reversed(gap.lines)))
        before = gaps.joined([gap.head, *gap.lines, *above[spare:], gap.last])
    elif above:
        above = above[gaps.blank_lines(above[:1]) :]
        before = [*gaps.rstripped(before), *row.line_break(), *gaps.joined(above), *gaps.space(indentation)]
    elif not before and not row.field(index).is_list:
        before = new.space_before
    end, remarks = row.end(index), new.after
    if end > index and any(map(gaps.runs_to_line_end, remarks)) and row.starts_line(end + 1):
        row.gaps[end + 1], remarks = remarks + row.gap(end + 1), []
    if gaps.has_break(new.space_after):
        if not gaps.has_break(after) and not row.field(index).is_list and not new.below:
            after = row.line_break() + gaps.lstripped(after)
    elif not after and not row.field(index).is_list:
        after = new.space_after
    if below := gaps.joined(new.below + later):
        gap = Gap.of(after)
        rest = after[len(gap.head) :] if gap.head else gaps.space(indentation) + gaps.lstripped(after)
        if new.below and all(piece.role < gaps.DOC_COMMENT for piece in gap.head) and not gaps.is_white(gap.head):
            after = [*row.line_break(), *below, *gaps.space(indentation), *gaps.lstripped(after)]  # It came last.
        else:
            after = [*(gap.head or row.line_break()), *below, *rest]
    row.splice(index, index + 1, row.slots[index], new.parts, before + new.before, remarks + after)
    return index + len(new.parts) - 1


def _fit_embedded(row: Row, index: int, new: Arrival) -> None:
    """A block stands where the file has its braces, and a lone statement is indented under its header."""
    place = row.place
    is_block = gaps.edge_text(new.parts[0], False) == "{"
    level = row.conventions.line_level(row.owner._green, "statement", new.parts[0])
    if level is None or level == row.level(index) or (not row.starts_line(index) and not _has_lines(row, index, new)):
        return
    gap = row.lines(index)
    head = gap.head or gaps.rstripped(gap.last) + row.line_break()
    remarks = gaps.lstripped(gap.last) if gap.head else []
    hangs = is_block and place.hangs_braces
    if hangs and gaps.is_white(row.gap(index)):
        row.gaps[index] = gaps.space()
    else:
        lines = gap.lines[gaps.blank_lines(gap.lines) :]
        row.gaps[index] = [*head, *gaps.joined(lines), *gaps.space(place.indentation + place.unit * level), *remarks]
    if index + 1 < len(row.parts):
        after = row.gap(index + 1)
        if hangs and gaps.is_white(after):
            row.gaps[index + 1] = gaps.space()
        elif not hangs and not gaps.has_break(after):
            row.gaps[index + 1] = [*gaps.rstripped(after), *row.line_break(), *gaps.space(place.indentation)]


def _has_lines(row: Row, index: int, new: Arrival) -> bool:
    return new.spans_lines or row.spans_lines(index)
