"""Lays out a node from the factory, once the place where it goes is known.

The factory makes `{a();}` with no layout, and keeps its arguments on the node. Here the node is put together again from
those arguments, with the line breaks, indentation and braces of the file that it is put in.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING, cast

from reblend.editing import gaps
from reblend.editing.building import FactoryArguments
from reblend.editing.editable_node import EditableNode
from reblend.editing.fragments import (
    FragmentBuilder,
    InsertedFragment,
    are_neighbours,
    is_in_separated_list,
    original_child_of,
)
from reblend.editing.gaps import LINE_START, Pieces
from reblend.editing.trivia import SPACE
from reblend.editing.versions import NodeOrToken
from reblend.green.factory import rebuilt

if TYPE_CHECKING:
    from reblend.syntax.red import SyntaxNode

_DEEPEST = 60  # Each level is a few Python frames. What lies deeper stays as the factory made it.


def fragment_of(
    builder: FragmentBuilder, run: list[NodeOrToken], indentation: str, is_whole_list: bool, depth: int = 0
) -> InsertedFragment:
    """The fragment for a run of new elements. A node from the factory is laid out for a line with this indentation."""
    arguments = run[0]._made_from
    if isinstance(arguments, FactoryArguments) and depth < _DEEPEST and (depth > 0 or not arguments.is_new_expression):
        return _FactoryLayout(builder, cast("SyntaxNode", run[0]), arguments, indentation, depth).build()
    return builder.build(run, is_whole_list)


@dataclass
class _Segment:
    """Some of the node's children, from the index `start`. `level` is as `EditableNode.level` gives it."""

    start: int
    new: InsertedFragment
    level: int | None


class _FactoryLayout:
    """Lays out one node. `depth` counts the factory nodes around it."""

    def __init__(
        self, builder: FragmentBuilder, node: SyntaxNode, arguments: FactoryArguments, indentation: str, depth: int
    ) -> None:
        self.builder = builder
        self.style = builder.style
        self.parent = EditableNode(node, builder.style)
        self.arguments = arguments
        self.indentation = indentation
        self.depth = depth

    def build(self) -> InsertedFragment:
        parent = self.parent
        segments = self._segments()
        is_flat = self.style.is_one_line and not any(
            segment.new.spans_lines or segment.new.outer_pieces() for segment in segments if segment.level is not None
        )
        parent.gaps = [None] * len(parent.gaps)
        for previous, segment in pairwise(segments):
            parent.gaps[segment.start] = self._gap(previous, segment, is_flat)
        for segment in segments:
            parent.children[segment.start : segment.start + len(segment.new.elements)] = segment.new.elements
        parent.gaps[0], parent.gaps[-1] = [LINE_START], []
        green = rebuilt(parent.node._green, 0, parent.finished_slots(), ())
        first, last = segments[0].new, segments[-1].new
        new = InsertedFragment(parent.language, [green], self.indentation, self.indentation)
        new.above, new.before, new.after, new.below = first.above, first.before, last.after, last.below
        new.reuses_removed = any(segment.new.reuses_removed for segment in segments)
        return new

    def _segments(self) -> list[_Segment]:
        """The children in segments: each is a token that the factory supplied, or a run of its arguments."""
        parent = self.parent
        given: dict[int, NodeOrToken] = {}
        for slot, elements in self.arguments.elements.items():
            step = 2 if parent.node._fields[slot].is_separated else 1
            given.update((parent.index(slot, step * at), each) for at, each in enumerate(elements) if each is not None)
        segments, index = [], 0
        while index < len(parent.children):
            level = parent.level(index)
            indentation = self.indentation + self.style.indent_unit * (level or 0) if level else self.indentation
            if index in given:
                is_whole_list = parent.slots[index] in self.arguments.whole_lists
                run = self.builder.runs(self._possible_run(given, index), is_whole_list)[0]
                new = fragment_of(self.builder, run, indentation, is_whole_list, self.depth + 1)
                new = new.at(indentation, self.style)
                is_body = (
                    level == 0
                    and gaps.edge_text(new.elements[0], False) == "{"
                    and original_child_of(run[0]) is not None
                )
                if is_body and not new.began_line and not new.spans_lines:
                    level = None  # It was on the line of its header.
            else:
                bare = gaps.with_edge_pieces(parent.children[index], True, [])
                new = InsertedFragment(parent.language, [bare])
            segments.append(_Segment(index, new, level))
            index += len(new.elements)
        return segments

    def _possible_run(self, given: dict[int, NodeOrToken], index: int) -> list[NodeOrToken]:
        """The elements from one on that could be a run: they are laid out alike, and separated as they were."""
        parent, run = self.parent, [given[index]]
        while (source := original_child_of(run[-1])) is not None:
            is_separated = parent.field(index).is_separated
            following = index + 1 + is_separated
            if following not in given or is_separated != is_in_separated_list(source):
                break
            if parent.slots[following] != parent.slots[index] and (
                is_separated or parent.level(following) != parent.level(index)
            ):
                break
            if not are_neighbours(run[-1], given[following]):
                break
            run.append(given[index := following])
        return run

    def _gap(self, previous: _Segment, segment: _Segment, is_flat: bool) -> Pieces:
        """The gap between two segments. With `is_flat`, the node stays on one line if its comments allow that."""
        parent, left, right = self.parent, previous.new, segment.new
        if parent.text(segment.start) in (";", ",") and not left.below and not right.outer_pieces():
            left.after, right.after = [], left.after + right.after  # A comment follows the punctuation.
        level = segment.level
        if parent.field(previous.start).name == "attribute_lists" and previous.level is not None:
            level = level or 0
        if (
            level == 0
            and not left.after
            and self.style.has_same_line_braces
            and self._continues_line(previous, segment)
        ):
            level = None
        if (level is None or is_flat) and not (right.above or left.below):
            given = left.space_after + right.space_before
            white = [piece for piece in given if piece.role == SPACE][:1]
            return left.after + (white or parent.space_between(left.elements[-1], right.elements[0])) + right.before
        is_apart = parent.conventions.wants_blank_line(
            parent.field(segment.start).name, left.elements[-1], right.elements[0]
        )
        is_apart = is_apart or (bool(parent.text(previous.start) == ";") and parent.field(segment.start).is_list)
        blank = parent.line_break() * (is_apart and not gaps.blank_lines(right.above))
        indentation = self.indentation + self.style.indent_unit * (1 if level is None else level)
        below = gaps.joined(left.below)
        return [
            *left.after,
            *parent.line_break(),
            *below,
            *blank,
            *gaps.joined(right.above),
            *gaps.space(indentation),
            *right.before,
        ]

    def _continues_line(self, previous: _Segment, segment: _Segment) -> bool:
        """Whether a segment continues a line in a file with same-line braces, as `{` and the `else` after `}` do."""
        if self.parent.field(segment.start).name in ("statements", "members") or self.parent.is_closer(segment.start):
            return False
        return (
            gaps.edge_text(segment.new.elements[0], False) == "{"
            or gaps.edge_text(previous.new.elements[-1], True) == "}"
        )
