"""Removes a child with its separator, and joins the gaps around it. Nothing but white space is dropped here."""

from __future__ import annotations

from reblend.editing import directives, gaps
from reblend.editing.editable_node import EditableNode
from reblend.editing.gaps import GapLines, Pieces
from reblend.editing.lines import keeps_upper_blank_lines
from reblend.editing.trivia import DISABLED


def remove(parent: EditableNode, index: int, kept: list[Pieces], keep_trivia: bool) -> None:
    """Removes the child at `index`, with its separator.

    `kept` has the lines from inside the child that must stay. With `keep_trivia`, all white space stays too.
    """
    separator = _separator_to_remove(parent, index)
    follows, precedes = parent.sibling(index, -1) is not None, parent.sibling(index, 1) is not None
    if separator is not None:
        before, after = _merged(parent.gap(separator), parent.gap(separator + 1))
        parent.splice(separator, separator + 1, 0, [], before, after)
        index -= separator < index
    before, after = parent.gap(index), parent.gap(index + 1)
    if kept:
        gap = GapLines.of(before)
        start = [*gap.head, *gaps.joined(gap.lines)] if gap.head else [*gaps.rstripped(before), *parent.line_break()]
        before = [*start, *gaps.joined(kept), *(gap.last if gap.head else gaps.space(parent.indentation(index)))]
    closed = (
        before + after
        if keep_trivia
        else _closed(parent, index, GapLines.of(before), GapLines.of(after), follows, precedes)
    )
    parent.splice(index, index + 1, 0, [], closed, [])


def _separator_to_remove(parent: EditableNode, index: int) -> int | None:
    """The index of the separator that goes with an item, or None if none does."""
    earlier, later = parent.separator(index, -1), parent.separator(index, 1)
    if earlier is None:
        return later
    if later is None:
        # Disabled items may follow, and they need the separator.
        around = parent.gap(index) + parent.gap(index + 1)
        is_needed = any(piece.role == DISABLED for piece in around) and parent.start(index) == index
        return None if is_needed and parent.conventions.allows_trailing_separator(parent.node._green) else earlier
    if parent.starts_line(later) and not parent.starts_line(index):
        return earlier
    # With several items a line, the comment at the end of a line stays on that line's last separator.
    return earlier if not parent.starts_line(index) and parent.starts_line(later + 1) else later


def _merged(before: Pieces, after: Pieces) -> tuple[Pieces, Pieces]:
    """The gaps around a separator that is removed, without the white space that only it needed."""
    if not gaps.has_break(before):
        return gaps.rstripped(before), after
    if not gaps.has_break(after):
        return before, gaps.lstripped(after)
    first, second = GapLines.of(before), GapLines.of(after)
    line = first.last + gaps.lstripped(second.head)
    lines = [first.head, *first.lines, *([] if gaps.is_whitespace(line) else [line]), *second.lines]
    return gaps.joined(lines), second.last


def _closed(
    parent: EditableNode, index: int, before: GapLines, after: GapLines, follows: bool, precedes: bool
) -> Pieces:
    """Joins the two gaps around a child.

    `follows` and `precedes` say whether it has a sibling before it, and after it.
    """
    left, right = (
        gaps.joined([before.head, *before.lines, before.last]),
        gaps.joined([after.head, *after.lines, after.last]),
    )
    is_last = index + 1 == len(parent.children)
    if before.head and (after.head or (parent.is_end_of_file(index + 1) and gaps.is_whitespace(right))):
        return _without_line(parent, index, before, after)
    if before.head:
        if not precedes and index > 0 and gaps.is_whitespace(left) and (is_last or not _is_word(parent, index + 1)):
            return right
        if parent.is_closer(index + 1) and gaps.is_whitespace(before.last):
            return [
                *left[: len(left) - len(before.last)],
                *gaps.space(parent.style.indentation),
                *gaps.lstripped(right),
            ]
        return left + gaps.lstripped(right)
    if after.head:
        if not follows and precedes and gaps.is_whitespace(right):
            return left  # The next item was lined up with this one.
        return gaps.rstripped(left) + right
    if index == 0 or (parent.is_opener(index - 1) and not parent.is_closer(index + 1)):
        return left + gaps.lstripped(right)
    return gaps.rstripped(left) + right


def _is_word(parent: EditableNode, index: int) -> bool:
    """Whether the child is anything but a closing bracket, a `;` or a `,`."""
    return not parent.is_closer(index) and parent.text(index) not in (";", ",")


def _without_line(parent: EditableNode, index: int, before: GapLines, after: GapLines) -> Pieces:
    """Joins the gaps around a child that had its lines to itself. Of the blank lines above and below, one set stays."""
    rest = before.last + gaps.lstripped(after.head)
    if not gaps.is_whitespace(rest):
        rest = rest if after.head else rest + parent.line_break()
        return gaps.joined([before.head, *before.lines, rest, *after.lines, after.last])
    upper, lower = gaps.blank_lines(reversed(before.lines)), gaps.blank_lines(after.lines)
    earlier, later = before.lines[: len(before.lines) - upper], after.lines[lower:]
    if earlier:
        opens = any(piece.directive_name in (*directives.OPENERS, *directives.BRANCHES) for piece in earlier[-1])
        opens = opens or (index == 0 and not parent.is_file)
    else:
        opens = index == 0 or parent.is_opener(index - 1) or parent.field(index - 1).name == "labels"
    if later:
        closes = any(piece.directive_name in (*directives.BRANCHES, *directives.CLOSERS) for piece in later[0])
    else:
        closes = index + 1 == len(parent.children) or parent.is_closer(index + 1) or parent.is_end_of_file(index + 1)
    keeps_upper = keeps_upper_blank_lines(upper, lower, opens, closes)
    blanks = before.lines[len(earlier) :] if keeps_upper else after.lines[:lower]
    return gaps.joined([before.head, *earlier, *blanks, *later, after.last])
