"""Puts new parts into a row, in the layout of their neighbours. Only white space is taken over from those."""

from __future__ import annotations

import re

from reblend.editing import directives, gaps, ownership
from reblend.editing.arrivals import Arrival
from reblend.editing.building import new_separator
from reblend.editing.gaps import Gap, Pieces
from reblend.editing.row import Row, spans_lines
from reblend.green.elements import Green, Token

_EARLIER = re.compile(r"(\s*(extern alias|global using) [^;]*;)+\s*$")


def insert_after(row: Row, anchor: int, new: Arrival, stays_close: bool) -> int:
    """Returns the index of the last new part. Unless it `stays_close`, it goes outside the anchor's `#if`."""
    slot, is_separated = row.slots[anchor], row.field(anchor).is_separated
    is_led = row.start(anchor) < anchor or (row.separator(anchor, 1) is not None and row.end(anchor) == anchor)
    indentation = _own_line(row, anchor, new)
    if indentation is None:
        new = new.on_line_of(row, anchor)
        white = _space(row, anchor, row.parts[anchor], new.parts[0])
        remarks, rest = _inline_remarks(row.gap(anchor + 1)) if is_separated else ([], row.gap(anchor + 1))
        row.splice(anchor + 1, anchor + 1, slot, new.parts, white + new.before, _after(row, new, rest))
        if is_separated:
            _add_separator(row, anchor + 1, slot, remarks, row.gap(anchor + 1))
        return anchor + is_separated + len(new.parts)
    new = new.at(indentation, row.place)
    at = row.end(anchor) + 1
    has_separator = at == anchor + 2
    gap = row.lines(at)
    cut = 0
    if not stays_close:
        cut = _outermost(gap.lines, range(len(gap.lines) + 1))
        has_branches = any(piece.word in directives.BRANCHES for piece in gaps.joined(gap.lines[:cut]))
        if is_separated and not has_separator and not is_led:
            cut, is_led = cut * has_branches, bool(cut * has_branches)
    remarks = gaps.rstripped(gap.last) * (not gap.head)
    head = gap.head or remarks + row.line_break()
    blanks = row.line_break() * (_blank_lines(row, anchor, new) - gaps.blank_lines(new.above))
    before = [*head, *gaps.joined(gap.lines[:cut]), *blanks, *gaps.joined(new.above), *gaps.space(indentation)]
    rest = [*row.line_break(), *gaps.joined(gap.lines[cut:]), *gap.last] if gap.head else gap.last[len(remarks) :]
    after = _after(row, new, rest)
    if is_separated and is_led and not has_separator:
        row.splice(at, at, slot, new.parts, _space(row, anchor, new.parts[0], new.parts[0]) + new.before, after)
        _add_separator(row, at, slot, before, row.gap(at))
        return at + len(new.parts)
    row.splice(at, at, slot, new.parts, before + new.before, after)
    if is_separated:
        comma = at + len(new.parts) if has_separator else at
        _add_separator(row, comma, slot, *_inline_remarks(row.gap(comma)))
    return at + len(new.parts) - 1 + (is_separated and not has_separator)


def insert_before(row: Row, anchor: int, new: Arrival, stays_close: bool) -> int:
    slot, is_separated = row.slots[anchor], row.field(anchor).is_separated
    indentation = _own_line(row, anchor, new)
    at = row.start(anchor) if indentation is not None else anchor
    gap = row.lines(at)
    if indentation is not None and gap.head:
        new = new.at(indentation, row.place)
        blanks = _blank_lines(row, anchor, new)
        before, after = _around_new_line(row, at, new, indentation, _cut(row, anchor, stays_close), blanks)
    else:
        new = new.on_line_of(row, anchor)
        own = ownership.own_comments(row, anchor).before
        cut = row.gap(at).index(own[0]) if own else len(row.gap(at))
        before, rest = row.gap(at)[:cut], row.gap(at)[cut:]
        if indentation is None:
            after = _after(row, new, _space(row, anchor, new.parts[-1], row.parts[anchor]) + rest)
        else:
            after = _after(row, new, [*row.line_break(), *gaps.space(indentation), *rest])
            if new.above:
                before = [*gaps.rstripped(before), *row.line_break(), *gaps.joined(new.above), *gaps.space(indentation)]
    if at < anchor:  # The list has its separators at the start of each line.
        row.splice(at, at, slot, new.parts, _space(row, anchor, new.parts[0], new.parts[0]) + new.before, after)
        _add_separator(row, at, slot, before, row.gap(at))
        return at + len(new.parts)
    row.splice(at, at, slot, new.parts, before + new.before, after)
    if is_separated:
        remarks = _inline_remarks(new.after)[0]
        _add_separator(row, at + len(new.parts), slot, remarks, after[len(remarks) :])
    return at + len(new.parts) - 1


def insert_alone(row: Row, slot: int, new: Arrival) -> int:
    """Fills a field that is empty."""
    at, field, place = row.index(slot), row.owner._fields[slot], row.place
    level = row.conventions.line_level(row.owner._green, field.name, new.parts[0])
    if row.is_end_of_file(at) and not gaps.is_white(row.lines(at).last):
        if _start_of_disabled_code(row, at) == len(row.lines(at).lines):  # The new text will follow that last line.
            row.gaps[at] = row.gap(at) + row.line_break()
    gap, pieces = row.lines(at), row.gap(at)
    is_bracketed = field.is_list and row.is_opener(at - 1) and row.is_closer(at)
    is_prefix = at == 0 or field.name in ("attribute_lists", "modifiers")
    has_lines = bool(new.above or new.below) or (new.spans_lines and (level is not None or new.began_line))
    if is_bracketed and (gap.head or has_lines):
        outer = gaps.indentation_of(gap.last) if gap.head else row.indentation(at - 1)
        if not gap.head:
            row.gaps[at] = [*gaps.rstripped(pieces), *row.line_break(), *gaps.space(outer)]
        lines = row.lines(at).lines
        new = new.at(outer + place.unit, place)
        cut = len(lines) - gaps.blank_lines(reversed(lines))
        before, after = _around_new_line(row, at, new, outer + place.unit, cut, 0)
        after = after if cut else _after(row, new, [*row.line_break(), *row.lines(at).last])
    elif level is not None and field.is_list and gap.head and at < len(row.parts):
        is_next_item = row.field(at).is_list or at == 0
        indentation = gaps.indentation_of(gap.last) if is_next_item else place.indentation + place.unit * level
        new = new.at(indentation, place)
        is_apart = not is_prefix or row.is_file
        is_apart = is_apart and row.conventions.wants_blank_line(row.field(at).name, new.parts[-1], row.parts[at])
        cut = _cut(row, at, False)
        if not is_prefix or row.is_file:
            cut = min(cut, _start_of_disabled_code(row, at))  # It may be of a kind that must come later.
        is_apart = is_apart or (field.name != "attribute_lists" and not gaps.is_white(gaps.joined(gap.lines[cut:])))
        before, after = _around_new_line(row, at, new, indentation, cut, is_apart)
    elif level is not None and not is_prefix and not is_bracketed and _takes_a_line(row, at, slot, new):
        indentation = place.indentation + place.unit * level
        new = new.at(indentation, place)
        is_apart = row.conventions.wants_blank_line(field.name, row.parts[at - 1], new.parts[0])
        head = gap.head or gaps.rstripped(pieces) + row.line_break()
        before = [*head, *row.line_break() * is_apart, *gaps.joined(new.above), *gaps.space(indentation)]
        rest = [*row.line_break(), *pieces[len(gap.head) :]] if gap.head else pieces[len(gaps.rstripped(pieces)) :]
        after = _after(row, new, rest)
    else:
        new = new.on_line_of(row, at if is_prefix else at - 1) if row.parts else new
        left = row.space_between(row.parts[at - 1], new.parts[0]) if at > 0 else []
        right = row.space_between(new.parts[-1], row.parts[at]) if at < len(row.parts) else []
        if is_prefix and at < len(row.parts):
            before, after = pieces if at == 0 or pieces else left, right
        elif is_bracketed and pieces:
            before, after = pieces, pieces[len(gaps.rstripped(pieces)) :]
            after = gaps.space(gaps.text_of(after))
        else:
            before, after = left, right if gaps.is_white(pieces) and not gap.head and at < len(row.parts) else pieces
        if new.above:
            before = [
                *gaps.rstripped(before),
                *row.line_break() * (not gap.head or not is_prefix),
                *gaps.joined(new.above),
            ]
            before += gaps.space(new.margin)
        after = _after(row, new, after)
    row.splice(at, at, slot, new.parts, before + new.before, after)
    return at + len(new.parts) - 1


def _takes_a_line(row: Row, at: int, slot: int, new: Arrival) -> bool:
    """Whether a clause, a body or a first member starts a line of its own."""
    field = row.owner._fields[slot]
    touches_brace = gaps.edge_text(new.parts[0], False) == "{" or gaps.edge_text(row.parts[at - 1], True) == "}"
    if field.name == "members":
        return not row.place.is_one_line
    if touches_brace and row.place.hangs_braces and not new.above:
        return False
    return new.spans_lines or bool(new.above) or spans_lines(row.owner._green)


def _around_new_line(
    row: Row, at: int, new: Arrival, indentation: str, cut: int, blank_count: int
) -> tuple[Pieces, Pieces]:
    """The gaps before and after a new line that goes between two of the lines above a part."""
    gap = row.lines(at)
    earlier, later = gap.lines[:cut], gap.lines[cut:]
    above = new.above[gaps.blank_lines(new.above) :]
    blanks = row.line_break() * (max(blank_count, gaps.blank_lines(new.above)) - gaps.blank_lines(later))
    before = [*gap.head, *gaps.joined(earlier), *gaps.joined(above), *gaps.space(indentation)]
    return before, _after(row, new, [*row.line_break(), *blanks, *gaps.joined(later), *gap.last])


def _cut(row: Row, index: int, stays_close: bool) -> int:
    """How many of the lines above a part stay above what is put before it."""
    is_front = index == 0 and not row.is_file
    start = ownership.preamble_start(row, index, row.owner._green if is_front and not stays_close else None)
    if stays_close or is_front:  # An `#if` around a whole declaration is around its first attribute too.
        return start
    lines = row.lines(row.start(index)).lines
    pinned = [at + 1 for at, line in enumerate(lines) if any(piece.word in ("define", "undef") for piece in line)]
    lowest = max([*pinned, ownership.header_end(row) if index == 0 else 0])
    return _outermost(lines, range(start, min(lowest, start) - 1, -1))


def _start_of_disabled_code(row: Row, index: int) -> int:
    """The line above a part at which the first `#if` with disabled code starts, with the comments on top of it."""
    lines = row.lines(index).lines
    depths = directives.depths(lines)
    at = next((at for at, line in enumerate(lines) if any(map(_is_code_to_precede, line))), None)
    if at is None:
        return len(lines)
    while at > 0 and depths[at] > 0:
        at -= 1
    lowest = ownership.header_end(row) if index == 0 else 0
    while at > lowest and any(piece.is_comment for piece in lines[at - 1]):
        at -= 1
    return at


def _is_code_to_precede(piece: gaps.Piece) -> bool:
    return piece.role == gaps.DISABLED and piece.text.strip()[:1] not in ("", "#") and not _EARLIER.match(piece.text)


def _outermost(lines: list[Pieces], candidates: range) -> int:
    """The first of some places between lines that is under the fewest `#if`s."""
    depths = directives.depths(lines)
    return min(candidates, key=lambda at: depths[at])


def _after(row: Row, new: Arrival, rest: Pieces) -> Pieces:
    """What follows the new parts: their own comments and lines, and the rest of the gap."""
    if not new.below:
        return new.after + rest
    gap = Gap.of(rest)
    if gap.head:
        return [*new.after, *gap.head, *gaps.joined(new.below), *rest[len(gap.head) :]]
    return [*new.after, *row.line_break(), *gaps.joined(new.below), *gaps.space(new.margin), *gaps.lstripped(rest)]


def _inline_remarks(pieces: Pieces) -> tuple[Pieces, Pieces]:
    """Splits the gap after an item where its separator goes: at the start, unless comments share a line with code."""
    if gaps.has_break(pieces) or any(map(gaps.runs_to_line_end, pieces)):
        return [], pieces
    remarks = gaps.rstripped(pieces)
    return remarks, pieces[len(remarks) :]


def _add_separator(row: Row, at: int, slot: int, before: Pieces, after: Pieces) -> None:
    row.splice(at, at, slot, [new_separator(row.language)], before, after)


def _space(row: Row, anchor: int, left: Green, right: Green) -> Pieces:
    """The white space between two items on one line."""
    if not row.field(anchor).is_separated:
        return row.space_between(left, right)
    if isinstance(gaps.edge(right, False), Token):
        for item in (row.sibling(anchor, 1), anchor):
            if item is not None and row.separator(item, -1) is not None:
                if not row.starts_line(item) and gaps.is_white(row.gap(item)):
                    return gaps.space(gaps.text_of(row.gap(item)))
        return gaps.space()
    return []


def _own_line(row: Row, anchor: int, new: Arrival) -> str | None:
    """The indentation of a new item if it is to have a line of its own, as the anchor has."""
    field = row.field(anchor)
    start, following = row.start(anchor), row.sibling(anchor, 1)
    is_followed = following is not None and not row.starts_line(row.start(following))
    if field.is_token:
        return None
    if row.starts_line(start):
        is_inline = is_followed or (field.name == "attribute_lists" and not row.ends_line(anchor))
        return row.indentation(start) if new.above or not is_inline else None
    if following is not None and not is_followed and row.sibling(anchor, -1) is None:
        return row.indentation(row.start(following))
    return row.place.indentation + row.place.unit if new.above else None


def _blank_lines(row: Row, anchor: int, new: Arrival) -> int:
    """How many blank lines part a new item from the anchor."""
    name = row.field(anchor).name
    following = row.sibling(anchor, 1)
    items = [item for item in (anchor, following) if item is not None and row.sibling(item, -1) is not None]
    counts = [_blank_lines_above(row.lines(row.start(item)).lines) for item in items]
    if not row.conventions.wants_blank_line(name, row.parts[anchor], new.parts[0]):
        return min(counts) if counts and name not in ("statements", "usings") and not row.is_file else 0
    is_dense = bool(counts) and min(counts) == 0 and not new.spans_lines and not row.spans_lines(anchor)
    return 0 if is_dense and not new.above else max(min(counts, default=1), 1)


def _blank_lines_above(lines: list[Pieces]) -> int:
    return max(gaps.blank_lines(lines), gaps.blank_lines(reversed(lines)))
