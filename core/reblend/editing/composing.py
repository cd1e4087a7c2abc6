"""Lays out a node from the factory once its place is known."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from reblend.editing import gaps
from reblend.editing.arrivals import Arrival, Sources, are_neighbours, source_of
from reblend.editing.building import Recipe
from reblend.editing.gaps import LINE_START, Pieces
from reblend.editing.row import Row
from reblend.green.factory import rebuilt

_DEEPEST = 60  # Each level is a few Python frames. What lies deeper stays as the factory made it.


def arrival_of(sources: Sources, run: list[Any], indentation: str, is_whole_list: bool, depth: int = 0) -> Arrival:
    recipe = run[0]._source
    if isinstance(recipe, Recipe) and depth < _DEEPEST and (depth > 0 or not recipe.is_new_expression):
        return _Composer(sources, run[0], recipe, indentation, depth).arrival()
    return sources.arrival(run, is_whole_list)


@dataclass
class _Span:
    start: int
    new: Arrival
    level: int | None


class _Composer:
    def __init__(self, sources: Sources, node: Any, recipe: Recipe, indentation: str, depth: int) -> None:
        self.sources = sources
        self.place = sources.place
        self.row = Row(node, sources.place)
        self.recipe = recipe
        self.indentation = indentation
        self.depth = depth

    def arrival(self) -> Arrival:
        row = self.row
        spans = self._spans()
        is_flat = self.place.is_one_line and not any(
            span.new.spans_lines or span.new.outer_pieces() for span in spans if span.level is not None
        )
        row.gaps = [None] * len(row.gaps)
        for previous, span in pairwise(spans):
            row.gaps[span.start] = self._gap(previous, span, is_flat)
        for span in spans:
            row.parts[span.start : span.start + len(span.new.parts)] = span.new.parts
        row.gaps[0], row.gaps[-1] = [LINE_START], []
        green = rebuilt(row.owner._green, 0, row.finished_slots(), ())
        first, last = spans[0].new, spans[-1].new
        new = Arrival(row.language, [green], self.indentation, self.indentation)
        new.above, new.before, new.after, new.below = first.above, first.before, last.after, last.below
        new.is_recycled = any(span.new.is_recycled for span in spans)
        return new

    def _spans(self) -> list[_Span]:
        """The row in stretches: each is a token that the factory supplied, or a run of what it was given."""
        row = self.row
        given: dict[int, Any] = {}
        for slot, elements in self.recipe.elements.items():
            step = 2 if row.owner._fields[slot].is_separated else 1
            given.update((row.index(slot, step * at), each) for at, each in enumerate(elements) if each is not None)
        spans, index = [], 0
        while index < len(row.parts):
            level = row.level(index)
            indentation = self.indentation + self.place.unit * (level or 0) if level else self.indentation
            if index in given:
                is_whole_list = row.slots[index] in self.recipe.whole_lists
                run = self.sources.runs(self._stretch(given, index), is_whole_list)[0]
                new = arrival_of(self.sources, run, indentation, is_whole_list, self.depth + 1)
                new = new.at(indentation, self.place)
                is_body = level == 0 and gaps.edge_text(new.parts[0], False) == "{" and source_of(run[0]) is not None
                if is_body and not new.began_line and not new.spans_lines:
                    level = None  # It was on the line of its header.
            else:
                bare = gaps.with_edge_pieces(row.parts[index], True, [])
                new = Arrival(row.language, [bare])
            spans.append(_Span(index, new, level))
            index += len(new.parts)
        return spans

    def _stretch(self, given: dict[int, Any], index: int) -> list[Any]:
        """The elements from one on that could be a run: they are laid out alike, and separated as they were."""
        row, stretch = self.row, [given[index]]
        while (source := source_of(stretch[-1])) is not None:
            is_separated = row.field(index).is_separated
            following = index + 1 + is_separated
            if following not in given or is_separated != source._parent._fields[source._slot].is_separated:
                break
            if row.slots[following] != row.slots[index] and (is_separated or row.level(following) != row.level(index)):
                break
            if not are_neighbours(stretch[-1], given[following]):
                break
            stretch.append(given[index := following])
        return stretch

    def _gap(self, previous: _Span, span: _Span, is_flat: bool) -> Pieces:
        row, left, right = self.row, previous.new, span.new
        if row.text(span.start) in (";", ",") and not left.below and not right.outer_pieces():
            left.after, right.after = [], left.after + right.after  # A remark follows the punctuation.
        level = span.level
        if row.field(previous.start).name == "attribute_lists" and previous.level is not None:
            level = level or 0
        if level == 0 and not left.after and self.place.hangs_braces and self._hangs(previous, span):
            level = None
        if (level is None or is_flat) and not (right.above or left.below):
            given = left.space_after + right.space_before
            white = [piece for piece in given if piece.role == gaps.SPACE][:1]
            return left.after + (white or row.space_between(left.parts[-1], right.parts[0])) + right.before
        is_apart = row.conventions.wants_blank_line(row.field(span.start).name, left.parts[-1], right.parts[0])
        is_apart = is_apart or (bool(row.text(previous.start) == ";") and row.field(span.start).is_list)
        blank = row.line_break() * (is_apart and not gaps.blank_lines(right.above))
        indentation = self.indentation + self.place.unit * (1 if level is None else level)
        below = gaps.joined(left.below)
        return [
            *left.after,
            *row.line_break(),
            *below,
            *blank,
            *gaps.joined(right.above),
            *gaps.space(indentation),
            *right.before,
        ]

    def _hangs(self, previous: _Span, span: _Span) -> bool:
        if self.row.field(span.start).name in ("statements", "members") or self.row.is_closer(span.start):
            return False
        return gaps.edge_text(span.new.parts[0], False) == "{" or gaps.edge_text(previous.new.parts[-1], True) == "}"
