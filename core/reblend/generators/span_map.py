"""The span map: which parts of generated code stand for which parts of its source."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable
from enum import Enum
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

from reblend.syntax.tree import SyntaxTree
from reblend_diffing import TextSpan


class Relation(Enum):
    """How generated text relates to the source's text."""

    COPIED = "copied"  # It is the same text, so an edit to one is an edit to the other.
    DERIVED = "derived"  # It is one name, made of the source's by an affix or by case: `ValueChanged` of `Value`.
    TIED = "tied"  # The source does not spell it, but is its cause: `ChildContent`, for the content of a tag.


# The roles that a rename must tell apart.
FILE_NAME = "file name"
FOLDER_NAME = "folder name"
TAG_HELPER = "tag helper"  # The markup has the name in kebab case, as `max-count`.
NAMED_BY_ATTRIBUTE = "named by attribute"  # The markup has a name that an attribute gives, whatever the symbol's is.
CASCADE = "cascade"  # These come in pairs: a component's type parameter, and its ancestor's of the same name.


class SpanMapping(NamedTuple):
    """`start` and `end` are offsets in the generated code.

    A derived name's `rule` makes it of the source's name. A `role` says why the source needs a name that it lacks.
    `source` is None for the code's own source, and else another file, such as the `_Imports.razor` of a page.
    """

    start: int
    end: int
    source_start: int
    source_end: int
    relation: Relation
    rule: Callable[[str], str] | None = None
    role: str = ""
    source: SyntaxTree | None = None

    def to_source(self, start: int, end: int) -> TextSpan:
        """For a span inside this mapping. Only copied text is mapped character by character."""
        if self.relation is not Relation.COPIED:
            return TextSpan(self.source_start, self.source_end)
        return TextSpan(start - self.start + self.source_start, end - self.start + self.source_start)

    def to_generated(self, start: int, end: int) -> TextSpan:
        """The inverse of `to_source`."""
        if self.relation is not Relation.COPIED:
            return TextSpan(self.start, self.end)
        return TextSpan(start - self.source_start + self.start, end - self.source_start + self.start)


class SpanMap:
    """Mappings in the order of the generated code, where they do not overlap. In the source, they may."""

    def __init__(self, mappings: Iterable[SpanMapping]) -> None:
        self.mappings = list(mappings)
        self._starts = [each.start for each in self.mappings]

    def around(self, start: int, end: int) -> SpanMapping | None:
        """The mapping that holds all of a span of the generated code."""
        index = bisect_right(self._starts, start) - 1
        return self.mappings[index] if index >= 0 and end <= self.mappings[index].end else None

    @cached_property
    def _by_source(self) -> tuple[list[SpanMapping], list[int], list[int]]:
        """The mappings in the source's order, with their starts, and the furthest end up to each."""
        ordered = sorted(self.mappings, key=lambda each: each.source_start)
        furthest = accumulate((each.source_end for each in ordered), max)
        return ordered, [each.source_start for each in ordered], list(furthest)

    def around_source(self, start: int, end: int, source: SyntaxTree | None = None) -> list[SpanMapping]:
        """The mappings that hold all of a span of the source: copied, then derived, then tied ones."""
        ordered, starts, furthest = self._by_source
        near = ordered[bisect_left(furthest, end) : bisect_right(starts, start)]
        relations = list(Relation)
        return sorted(
            (each for each in near if end <= each.source_end and each.source is source),
            key=lambda each: (relations.index(each.relation), each.start),
        )
