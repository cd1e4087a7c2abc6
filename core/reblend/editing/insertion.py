"""Inserts a fragment among a node's children, in the layout of its neighbours.

The *anchor* is the item beside which it goes. The new item gets a line of its own if the anchor has one, and the same
blank lines and separators. Only white space is copied from neighbours, never comments.

Each function builds the gaps `before` and `after` the new elements, and returns the index of the last of those. With
`stays_close`, they go inside the anchor's `#if` branch, and otherwise outside it where that is possible. A `cut` is the
number of the old gap's lines that stay above them.
"""

from __future__ import annotations

import re

from reblend.editing import directives, gaps, ownership
from reblend.editing.building import new_separator
from reblend.editing.editable_node import EditableNode, spans_lines
from reblend.editing.fragments import InsertedFragment
from reblend.editing.gaps import GapLines, Pieces
from reblend.editing.trivia import DISABLED, TriviaPiece
from reblend.green.elements import Green, Token

_MUST_COME_FIRST = re.compile(r"(\s*(extern alias|global using) [^;]*;)+\s*$")  # Nothing may be put above these.


def insert_after(parent: EditableNode, anchor: int, new: InsertedFragment, stays_close: bool) -> int:
    """Inserts a fragment after an item, with a separator if the list has them."""
    slot, is_separated = parent.slots[anchor], parent.field(anchor).is_separated
    has_leading_separator = parent.start(anchor) < anchor or (
        parent.separator(anchor, 1) is not None and parent.end(anchor) == anchor
    )
    indentation = _own_line_indentation(parent, anchor, new)
    if indentation is None:
        new = new.on_line_of(parent, anchor)
        white = _space(parent, anchor, parent.children[anchor], new.elements[0])
        comments, rest = _inline_comments(parent.gap(anchor + 1)) if is_separated else ([], parent.gap(anchor + 1))
        parent.splice(anchor + 1, anchor + 1, slot, new.elements, white + new.before, _after(parent, new, rest))
        if is_separated:
            _add_separator(parent, anchor + 1, slot, comments, parent.gap(anchor + 1))
        return anchor + is_separated + len(new.elements)
    new = new.at(indentation, parent.style)
    at = parent.end(anchor) + 1
    has_separator = at == anchor + 2
    gap = parent.lines(at)
    cut = 0
    if not stays_close:
        cut = _outermost(gap.lines, range(len(gap.lines) + 1))
        has_branches = any(piece.directive_name in directives.BRANCHES for piece in gaps.joined(gap.lines[:cut]))
        if is_separated and not has_separator and not has_leading_separator:
            cut, has_leading_separator = cut * has_branches, bool(cut * has_branches)
    comments = gaps.rstripped(gap.last) * (not gap.head)
    head = gap.head or comments + parent.line_break()
    blanks = parent.line_break() * (_blank_lines(parent, anchor, new) - gaps.blank_lines(new.above))
    before = [*head, *gaps.joined(gap.lines[:cut]), *blanks, *gaps.joined(new.above), *gaps.space(indentation)]
    rest = [*parent.line_break(), *gaps.joined(gap.lines[cut:]), *gap.last] if gap.head else gap.last[len(comments) :]
    after = _after(parent, new, rest)
    if is_separated and has_leading_separator and not has_separator:
        parent.splice(
            at, at, slot, new.elements, _space(parent, anchor, new.elements[0], new.elements[0]) + new.before, after
        )
        _add_separator(parent, at, slot, before, parent.gap(at))
        return at + len(new.elements)
    parent.splice(at, at, slot, new.elements, before + new.before, after)
    if is_separated:
        comma = at + len(new.elements) if has_separator else at
        _add_separator(parent, comma, slot, *_inline_comments(parent.gap(comma)))
    return at + len(new.elements) - 1 + (is_separated and not has_separator)


def insert_before(parent: EditableNode, anchor: int, new: InsertedFragment, stays_close: bool) -> int:
    """Inserts a fragment before an item and the comments that the item owns."""
    slot, is_separated = parent.slots[anchor], parent.field(anchor).is_separated
    indentation = _own_line_indentation(parent, anchor, new)
    at = parent.start(anchor) if indentation is not None else anchor
    gap = parent.lines(at)
    if indentation is not None and gap.head:
        new = new.at(indentation, parent.style)
        blanks = _blank_lines(parent, anchor, new)
        before, after = _around_new_line(
            parent, at, new, indentation, _lines_staying_above(parent, anchor, stays_close), blanks
        )
    else:
        new = new.on_line_of(parent, anchor)
        own = ownership.own_comments(parent, anchor).before
        cut = parent.gap(at).index(own[0]) if own else len(parent.gap(at))
        before, rest = parent.gap(at)[:cut], parent.gap(at)[cut:]
        if indentation is None:
            after = _after(parent, new, _space(parent, anchor, new.elements[-1], parent.children[anchor]) + rest)
        else:
            after = _after(parent, new, [*parent.line_break(), *gaps.space(indentation), *rest])
            if new.above:
                before = [
                    *gaps.rstripped(before),
                    *parent.line_break(),
                    *gaps.joined(new.above),
                    *gaps.space(indentation),
                ]
    if at < anchor:  # The list has its separators at the start of each line.
        parent.splice(
            at, at, slot, new.elements, _space(parent, anchor, new.elements[0], new.elements[0]) + new.before, after
        )
        _add_separator(parent, at, slot, before, parent.gap(at))
        return at + len(new.elements)
    parent.splice(at, at, slot, new.elements, before + new.before, after)
    if is_separated:
        comments = _inline_comments(new.after)[0]
        _add_separator(parent, at + len(new.elements), slot, comments, after[len(comments) :])
    return at + len(new.elements) - 1


def insert_alone(parent: EditableNode, slot: int, new: InsertedFragment) -> int:
    """Fills a field that is empty.

    The branches are: inside brackets, on a line of its own; on a line above the next child; on a line below the
    previous child; and on the same line as its neighbours.
    """
    at, field, style = parent.index(slot), parent.node._fields[slot], parent.style
    level = parent.conventions.line_level(parent.node._green, field.name, new.elements[0])
    if parent.is_end_of_file(at) and not gaps.is_whitespace(parent.lines(at).last):
        if _start_of_disabled_code(parent, at) == len(
            parent.lines(at).lines
        ):  # The new text will follow that last line.
            parent.gaps[at] = parent.gap(at) + parent.line_break()
    gap, pieces = parent.lines(at), parent.gap(at)
    is_bracketed = field.is_list and parent.is_opener(at - 1) and parent.is_closer(at)
    is_prefix = at == 0 or field.name in ("attribute_lists", "modifiers")
    has_lines = bool(new.above or new.below) or (new.spans_lines and (level is not None or new.began_line))
    if is_bracketed and (gap.head or has_lines):
        outer = gaps.indentation_of(gap.last) if gap.head else parent.indentation(at - 1)
        if not gap.head:
            parent.gaps[at] = [*gaps.rstripped(pieces), *parent.line_break(), *gaps.space(outer)]
        lines = parent.lines(at).lines
        new = new.at(outer + style.indent_unit, style)
        cut = len(lines) - gaps.blank_lines(reversed(lines))
        before, after = _around_new_line(parent, at, new, outer + style.indent_unit, cut, 0)
        after = after if cut else _after(parent, new, [*parent.line_break(), *parent.lines(at).last])
    elif level is not None and field.is_list and gap.head and at < len(parent.children):
        is_next_item = parent.field(at).is_list or at == 0
        indentation = gaps.indentation_of(gap.last) if is_next_item else style.indentation + style.indent_unit * level
        new = new.at(indentation, style)
        is_apart = not is_prefix or parent.is_file
        is_apart = is_apart and parent.conventions.wants_blank_line(
            parent.field(at).name, new.elements[-1], parent.children[at]
        )
        cut = _lines_staying_above(parent, at, False)
        if not is_prefix or parent.is_file:
            cut = min(cut, _start_of_disabled_code(parent, at))  # It may be of a kind that must come later.
        is_apart = is_apart or (
            field.name != "attribute_lists" and not gaps.is_whitespace(gaps.joined(gap.lines[cut:]))
        )
        before, after = _around_new_line(parent, at, new, indentation, cut, is_apart)
    elif level is not None and not is_prefix and not is_bracketed and _takes_a_line(parent, at, slot, new):
        indentation = style.indentation + style.indent_unit * level
        new = new.at(indentation, style)
        is_apart = parent.conventions.wants_blank_line(field.name, parent.children[at - 1], new.elements[0])
        head = gap.head or gaps.rstripped(pieces) + parent.line_break()
        before = [*head, *parent.line_break() * is_apart, *gaps.joined(new.above), *gaps.space(indentation)]
        rest = [*parent.line_break(), *pieces[len(gap.head) :]] if gap.head else pieces[len(gaps.rstripped(pieces)) :]
        after = _after(parent, new, rest)
    else:
        new = new.on_line_of(parent, at if is_prefix else at - 1) if parent.children else new
        left = parent.space_between(parent.children[at - 1], new.elements[0]) if at > 0 else []
        right = parent.space_between(new.elements[-1], parent.children[at]) if at < len(parent.children) else []
        if is_prefix and at < len(parent.children):
            before, after = pieces if at == 0 or pieces else left, right
        elif is_bracketed and pieces:
            before, after = pieces, pieces[len(gaps.rstripped(pieces)) :]
            after = gaps.space(gaps.text_of(after))
        else:
            before, after = (
                left,
                right if gaps.is_whitespace(pieces) and not gap.head and at < len(parent.children) else pieces,
            )
        if new.above:
            before = [
                *gaps.rstripped(before),
                *parent.line_break() * (not gap.head or not is_prefix),
                *gaps.joined(new.above),
            ]
            before += gaps.space(new.comment_indentation)
        after = _after(parent, new, after)
    parent.splice(at, at, slot, new.elements, before + new.before, after)
    return at + len(new.elements) - 1


def _takes_a_line(parent: EditableNode, at: int, slot: int, new: InsertedFragment) -> bool:
    """Whether a clause, a body or a first member starts a line of its own."""
    field = parent.node._fields[slot]
    touches_brace = (
        gaps.edge_text(new.elements[0], False) == "{" or gaps.edge_text(parent.children[at - 1], True) == "}"
    )
    if field.name == "members":
        return not parent.style.is_one_line
    if touches_brace and parent.style.has_same_line_braces and not new.above:
        return False
    return new.spans_lines or bool(new.above) or spans_lines(parent.node._green)


def _around_new_line(
    parent: EditableNode, at: int, new: InsertedFragment, indentation: str, cut: int, blank_count: int
) -> tuple[Pieces, Pieces]:
    """The gaps before and after a new line that goes above a child, after `cut` of the lines that are there."""
    gap = parent.lines(at)
    earlier, later = gap.lines[:cut], gap.lines[cut:]
    above = new.above[gaps.blank_lines(new.above) :]
    blanks = parent.line_break() * (max(blank_count, gaps.blank_lines(new.above)) - gaps.blank_lines(later))
    before = [*gap.head, *gaps.joined(earlier), *gaps.joined(above), *gaps.space(indentation)]
    return before, _after(parent, new, [*parent.line_break(), *blanks, *gaps.joined(later), *gap.last])


def _lines_staying_above(parent: EditableNode, index: int, stays_close: bool) -> int:
    """How many of the lines above a child stay above what is inserted before it."""
    is_front = index == 0 and not parent.is_file
    start = ownership.preamble_start(parent, index, parent.node._green if is_front and not stays_close else None)
    if stays_close or is_front:  # An `#if` around a whole declaration is around its first attribute too.
        return start
    lines = parent.lines(parent.start(index)).lines
    pinned = [
        at + 1 for at, line in enumerate(lines) if any(piece.directive_name in ("define", "undef") for piece in line)
    ]
    lowest = max([*pinned, ownership.header_end(parent) if index == 0 else 0])
    return _outermost(lines, range(start, min(lowest, start) - 1, -1))


def _start_of_disabled_code(parent: EditableNode, index: int) -> int:
    """Of the lines above a child, where the first `#if` with disabled code starts, with the comments on top of it."""
    lines = parent.lines(index).lines
    depths = directives.depths(lines)
    at = next((at for at, line in enumerate(lines) if any(map(_is_code_to_precede, line))), None)
    if at is None:
        return len(lines)
    while at > 0 and depths[at] > 0:
        at -= 1
    lowest = ownership.header_end(parent) if index == 0 else 0
    while at > lowest and any(piece.is_comment for piece in lines[at - 1]):
        at -= 1
    return at


def _is_code_to_precede(piece: TriviaPiece) -> bool:
    """Whether the piece is disabled code that a new item can safely go before. An `extern alias` is not."""
    return piece.role == DISABLED and piece.text.strip()[:1] not in ("", "#") and not _MUST_COME_FIRST.match(piece.text)


def _outermost(lines: list[Pieces], candidates: range) -> int:
    """The first of the candidate line numbers that is inside the fewest `#if`s."""
    depths = directives.depths(lines)
    return min(candidates, key=lambda at: depths[at])


def _after(parent: EditableNode, new: InsertedFragment, rest: Pieces) -> Pieces:
    """The gap after a fragment: its own comments and lines, and the `rest` of the old gap."""
    if not new.below:
        return new.after + rest
    gap = GapLines.of(rest)
    if gap.head:
        return [*new.after, *gap.head, *gaps.joined(new.below), *rest[len(gap.head) :]]
    return [
        *new.after,
        *parent.line_break(),
        *gaps.joined(new.below),
        *gaps.space(new.comment_indentation),
        *gaps.lstripped(rest),
    ]


def _inline_comments(pieces: Pieces) -> tuple[Pieces, Pieces]:
    """Splits the gap after an item where its separator goes: at the start, unless comments share a line with code."""
    if gaps.has_break(pieces) or any(map(gaps.needs_line_break, pieces)):
        return [], pieces
    comments = gaps.rstripped(pieces)
    return comments, pieces[len(comments) :]


def _add_separator(parent: EditableNode, at: int, slot: int, before: Pieces, after: Pieces) -> None:
    parent.splice(at, at, slot, [new_separator(parent.language)], before, after)


def _space(parent: EditableNode, anchor: int, left: Green, right: Green) -> Pieces:
    """The white space between two items on one line."""
    if not parent.field(anchor).is_separated:
        return parent.space_between(left, right)
    if isinstance(gaps.nonempty_edge_token(right, False), Token):
        for item in (parent.sibling(anchor, 1), anchor):
            if item is not None and parent.separator(item, -1) is not None:
                if not parent.starts_line(item) and gaps.is_whitespace(parent.gap(item)):
                    return gaps.space(gaps.text_of(parent.gap(item)))
        return gaps.space()
    return []


def _own_line_indentation(parent: EditableNode, anchor: int, new: InsertedFragment) -> str | None:
    """The indentation for a new item that is to have a line of its own, or None if it shares the anchor's."""
    field = parent.field(anchor)
    start, following = parent.start(anchor), parent.sibling(anchor, 1)
    is_followed = following is not None and not parent.starts_line(parent.start(following))
    if field.is_token:
        return None
    if parent.starts_line(start):
        is_inline = is_followed or (field.name == "attribute_lists" and not parent.ends_line(anchor))
        return parent.indentation(start) if new.above or not is_inline else None
    if following is not None and not is_followed and parent.sibling(anchor, -1) is None:
        return parent.indentation(parent.start(following))
    return parent.style.indentation + parent.style.indent_unit if new.above else None


def _blank_lines(parent: EditableNode, anchor: int, new: InsertedFragment) -> int:
    """How many blank lines go between a new item and the anchor."""
    name = parent.field(anchor).name
    following = parent.sibling(anchor, 1)
    items = [item for item in (anchor, following) if item is not None and parent.sibling(item, -1) is not None]
    counts = [_blank_lines_above(parent.lines(parent.start(item)).lines) for item in items]
    if not parent.conventions.wants_blank_line(name, parent.children[anchor], new.elements[0]):
        return min(counts) if counts and name not in ("statements", "usings") and not parent.is_file else 0
    is_dense = bool(counts) and min(counts) == 0 and not new.spans_lines and not parent.spans_lines(anchor)
    return 0 if is_dense and not new.above else max(min(counts, default=1), 1)


def _blank_lines_above(lines: list[Pieces]) -> int:
    """The number of blank lines at the top of these lines or at their bottom, whichever is more."""
    return max(gaps.blank_lines(lines), gaps.blank_lines(reversed(lines)))
