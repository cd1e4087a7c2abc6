"""Puts a fragment in the place of an old child. The trivia around the place stays."""

from __future__ import annotations

from reblend.editing import gaps
from reblend.editing.editable_node import EditableNode
from reblend.editing.fragments import InsertedFragment
from reblend.editing.gaps import GapLines, Pieces
from reblend.editing.trivia import BLOCK_COMMENT, DOC_COMMENT


def substitute(
    parent: EditableNode, index: int, new: InsertedFragment, earlier: list[Pieces], later: list[Pieces]
) -> int:
    """Replaces the child at `index`, and returns the index of the last new element.

    `earlier` and `later` are lines from inside the old child that must stay, above and below the fragment.
    """
    if parent.is_embedded(index) or parent.field(index).name == "statement":
        _fit_embedded(parent, index, new)
    before, after = parent.gap(index), parent.gap(index + 1)
    if not parent.starts_line(index) and all(
        piece.is_whitespace or piece.role == BLOCK_COMMENT for piece in gaps.joined(earlier)
    ):
        before = before + gaps.joined([piece, *gaps.space()] for piece in gaps.joined(earlier) if piece.is_comment)
        earlier = []
    needs_indentation = new.spans_lines or new.outer_pieces() or new.above or earlier or later
    indentation = parent.indentation(index) if needs_indentation else ""
    gap = GapLines.of(before)
    if not gap.head and (earlier or new.above):
        indentation = gaps.text_of(new.space_before) or indentation + parent.style.indent_unit
    new = new.at(indentation, parent.style) if needs_indentation else new
    above = earlier + new.above
    if gap.head:
        spare = min(gaps.blank_lines(above), gaps.blank_lines(reversed(gap.lines)))
        before = gaps.joined([gap.head, *gap.lines, *above[spare:], gap.last])
    elif above:
        above = above[gaps.blank_lines(above[:1]) :]
        before = [*gaps.rstripped(before), *parent.line_break(), *gaps.joined(above), *gaps.space(indentation)]
    elif not before and not parent.field(index).is_list:
        before = new.space_before
    end, comments = parent.end(index), new.after
    if end > index and any(map(gaps.needs_line_break, comments)) and parent.starts_line(end + 1):
        parent.gaps[end + 1], comments = comments + parent.gap(end + 1), []
    if gaps.has_break(new.space_after):
        if not gaps.has_break(after) and not parent.field(index).is_list and not new.below:
            after = parent.line_break() + gaps.lstripped(after)
    elif not after and not parent.field(index).is_list:
        after = new.space_after
    if below := gaps.joined(new.below + later):
        gap = GapLines.of(after)
        rest = after[len(gap.head) :] if gap.head else gaps.space(indentation) + gaps.lstripped(after)
        if (
            new.below
            and all(piece.is_plain and piece.role != DOC_COMMENT for piece in gap.head)
            and not gaps.is_whitespace(gap.head)
        ):
            after = [*parent.line_break(), *below, *gaps.space(indentation), *gaps.lstripped(after)]  # It came last.
        else:
            after = [*(gap.head or parent.line_break()), *below, *rest]
    parent.splice(index, index + 1, parent.slots[index], new.elements, before + new.before, comments + after)
    return index + len(new.elements) - 1


def _fit_embedded(parent: EditableNode, index: int, new: InsertedFragment) -> None:
    """Adjusts the gaps around the body of an `if` or a loop that becomes a block, or stops being one.

    A block stands where the file has its braces, and a lone statement is indented under its header.
    """
    style = parent.style
    is_block = gaps.edge_text(new.elements[0], False) == "{"
    level = parent.conventions.line_level(parent.node._green, "statement", new.elements[0])
    if (
        level is None
        or level == parent.level(index)
        or (not parent.starts_line(index) and not _has_lines(parent, index, new))
    ):
        return
    gap = parent.lines(index)
    head = gap.head or gaps.rstripped(gap.last) + parent.line_break()
    comments = gaps.lstripped(gap.last) if gap.head else []
    stays_on_line = is_block and style.has_same_line_braces
    if stays_on_line and gaps.is_whitespace(parent.gap(index)):
        parent.gaps[index] = gaps.space()
    else:
        lines = gap.lines[gaps.blank_lines(gap.lines) :]
        parent.gaps[index] = [
            *head,
            *gaps.joined(lines),
            *gaps.space(style.indentation + style.indent_unit * level),
            *comments,
        ]
    if index + 1 < len(parent.children):
        after = parent.gap(index + 1)
        if stays_on_line and gaps.is_whitespace(after):
            parent.gaps[index + 1] = gaps.space()
        elif not stays_on_line and not gaps.has_break(after):
            parent.gaps[index + 1] = [*gaps.rstripped(after), *parent.line_break(), *gaps.space(style.indentation)]


def _has_lines(parent: EditableNode, index: int, new: InsertedFragment) -> bool:
    return new.spans_lines or parent.spans_lines(index)
