"""Takes a part out of a row, and closes the gap. Nothing but white space is dropped here."""

from __future__ import annotations

from reblend.editing import directives, gaps
from reblend.editing.gaps import DISABLED, Gap, Pieces
from reblend.editing.row import Row


def remove(row: Row, index: int, kept: list[Pieces], keep_trivia: bool) -> None:
    """`kept` has the lines from inside the part that must stay."""
    separator = _separator_to_remove(row, index)
    follows, precedes = row.sibling(index, -1) is not None, row.sibling(index, 1) is not None
    if separator is not None:
        before, after = _merged(row.gap(separator), row.gap(separator + 1))
        row.splice(separator, separator + 1, 0, [], before, after)
        index -= separator < index
    before, after = row.gap(index), row.gap(index + 1)
    if kept:
        gap = Gap.of(before)
        start = [*gap.head, *gaps.joined(gap.lines)] if gap.head else [*gaps.rstripped(before), *row.line_break()]
        before = [*start, *gaps.joined(kept), *(gap.last if gap.head else gaps.space(row.indentation(index)))]
    closed = before + after if keep_trivia else _closed(row, index, Gap.of(before), Gap.of(after), follows, precedes)
    row.splice(index, index + 1, 0, [], closed, [])


def _separator_to_remove(row: Row, index: int) -> int | None:
    earlier, later = row.separator(index, -1), row.separator(index, 1)
    if earlier is None:
        return later
    if later is None:
        # Disabled items may follow, and they need the separator.
        around = row.gap(index) + row.gap(index + 1)
        is_needed = any(piece.role == DISABLED for piece in around) and row.start(index) == index
        return None if is_needed and row.conventions.allows_trailing_separator(row.owner._green) else earlier
    if row.starts_line(later) and not row.starts_line(index):
        return earlier
    # In a filled list, the comment at the end of a line stays on that line's last separator.
    return earlier if not row.starts_line(index) and row.starts_line(later + 1) else later


def _merged(before: Pieces, after: Pieces) -> tuple[Pieces, Pieces]:
    """The gaps around a separator that goes."""
    if not gaps.has_break(before):
        return gaps.rstripped(before), after
    if not gaps.has_break(after):
        return before, gaps.lstripped(after)
    first, second = Gap.of(before), Gap.of(after)
    line = first.last + gaps.lstripped(second.head)
    lines = [first.head, *first.lines, *([] if gaps.is_white(line) else [line]), *second.lines]
    return gaps.joined(lines), second.last


def _closed(row: Row, index: int, before: Gap, after: Gap, follows: bool, precedes: bool) -> Pieces:
    """One gap from the two around a part. `follows` and `precedes` say whether it has a sibling on either side."""
    left, right = (
        gaps.joined([before.head, *before.lines, before.last]),
        gaps.joined([after.head, *after.lines, after.last]),
    )
    is_last = index + 1 == len(row.parts)
    if before.head and (after.head or (row.is_end_of_file(index + 1) and gaps.is_white(right))):
        return _without_line(row, index, before, after)
    if before.head:
        if not precedes and index > 0 and gaps.is_white(left) and (is_last or not _is_word(row, index + 1)):
            return right
        if row.is_closer(index + 1) and gaps.is_white(before.last):
            return [*left[: len(left) - len(before.last)], *gaps.space(row.place.indentation), *gaps.lstripped(right)]
        return left + gaps.lstripped(right)
    if after.head:
        if not follows and precedes and gaps.is_white(right):
            return left  # The next item was lined up with this one.
        return gaps.rstripped(left) + right
    if index == 0 or (row.is_opener(index - 1) and not row.is_closer(index + 1)):
        return left + gaps.lstripped(right)
    return gaps.rstripped(left) + right


def _is_word(row: Row, index: int) -> bool:
    return not row.is_closer(index) and row.text(index) not in (";", ",")


def _without_line(row: Row, index: int, before: Gap, after: Gap) -> Pieces:
    """The part had its lines to itself. Of the blank lines above and below, one set stays."""
    rest = before.last + gaps.lstripped(after.head)
    if not gaps.is_white(rest):
        rest = rest if after.head else rest + row.line_break()
        return gaps.joined([before.head, *before.lines, rest, *after.lines, after.last])
    upper, lower = gaps.blank_lines(reversed(before.lines)), gaps.blank_lines(after.lines)
    earlier, later = before.lines[: len(before.lines) - upper], after.lines[lower:]
    if earlier:
        opens = any(piece.word in (*directives.OPENERS, *directives.BRANCHES) for piece in earlier[-1])
        opens = opens or (index == 0 and not row.is_file)
    else:
        opens = index == 0 or row.is_opener(index - 1) or row.field(index - 1).name == "labels"
    if later:
        closes = any(piece.word in (*directives.BRANCHES, *directives.CLOSERS) for piece in later[0])
    else:
        closes = index + 1 == len(row.parts) or row.is_closer(index + 1) or row.is_end_of_file(index + 1)
    keeps_upper = (opens and (not closes or upper <= lower)) or (not closes and upper >= lower)
    blanks = before.lines[len(earlier) :] if keeps_upper else after.lines[:lower]
    return gaps.joined([before.head, *earlier, *blanks, *later, after.last])
