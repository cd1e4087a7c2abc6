# compiled
"""Finds the matches of a pattern in a green tree."""

from __future__ import annotations

from functools import lru_cache
from typing import final

from mypy_extensions import i32

from reblend.green.elements import IS_TOKEN, LIST, Green
from reblend.green.positioned import PositionedNode
from reblend.green.schema import KindSet
from reblend.languages.csharp.syntax_facts import SCHEMA
from reblend.patterns.hits import Hit
from reblend.patterns.matcher import Matcher
from reblend.patterns.steps import Program
from reblend.syntax.containment import ancestor_kinds_of


@lru_cache(maxsize=256)
def _holders(kinds: tuple[int, ...]) -> KindSet:
    return KindSet(LIST, *ancestor_kinds_of(SCHEMA, kinds))


@final
class PatternSearch:
    """Searches for several programs in one walk. It holds matchers, so each thread needs its own.

    `kinds` are those at which a match can start, and `entered` those under which such a node can lie.
    """

    def __init__(self, programs: list[Program]) -> None:
        self.matchers: dict[int, list[Matcher]] = {}
        for program in programs:
            matcher = Matcher(program)
            for kind in program.kinds:
                self.matchers.setdefault(kind, []).append(matcher)
        self.kinds = KindSet(*self.matchers)
        self.has_runs = any(program.run_slots for program in programs)
        self.entered = _holders(tuple(self.matchers))

    def add_hits(self, green: Green, position: i32, hits: list[Hit]) -> None:
        """Adds the matches of this node, and of runs of its children. Its kind is one of `kinds`."""
        for matcher in self.matchers[green.kind]:
            if matcher.program.run_slots:
                for first in range(matcher.open_run(green, position)):
                    if matcher.matches_run(first):
                        hits.append(matcher.hit())
            elif matcher.matches(green, position):
                hits.append(matcher.hit())

    def hits(self, root: Green, position: i32) -> list[Hit]:
        """All the hits under a root, in the order of the text, with each before those inside it."""
        hits: list[Hit] = []
        pending = [root]  # It only grows, and `top` says how much of it counts.
        top: i32 = 1
        kinds, entered = self.kinds, self.entered
        while top:
            top -= 1
            green = pending[top]
            if kinds.has(green.kind):
                self.add_hits(green, position, hits)
            if not entered.has(green.kind):
                position += green.width
                continue
            slot = green.slot_count()
            while len(pending) < top + slot:
                pending.append(green)
            while slot > 0:
                slot -= 1
                child = green.slot(slot)
                if child is not None:
                    pending[top] = child
                    top += 1
        if self.has_runs:  # Those are found with the node that holds them.
            hits.sort(key=place_of)
        return hits


def spans_of(hits: list[Hit]) -> list[tuple[int, int]]:
    return [(hit.whole.start, hit.whole.end) for hit in hits]


def place_of(hit: Hit) -> tuple[int, int]:
    """The key by which hits are sorted."""
    return hit.whole.start, -hit.whole.end


def nodes_around(root: Green, start: i32, end: i32) -> list[tuple[Green, int]]:
    """The nodes and list pieces that hold a range which is not empty, each with its position. The root is first."""
    path: list[tuple[Green, int]] = []
    green: Green | None = root
    position: i32 = 0
    while green is not None and not green.flags & IS_TOKEN and position + green.width >= end:
        path.append((green, position))
        green, position = _child_at(green, position, start)
    return path


def matcher_at(program: Program, root: Green, start: i32, end: i32) -> Matcher | None:
    """A matcher that has just matched exactly this span, if the program does."""
    matcher = Matcher(program)
    for green, position in reversed(nodes_around(root, start, end)):
        if green.kind not in program.kinds:
            continue
        if program.run_slots:
            places = matcher.open_run(green, position)
            first = matcher.index_at(start)
            is_match = first < places and matcher.matches_run(first)
        else:
            is_match = matcher.matches(green, position)
        if is_match and place_of(matcher.hit()) == (start, -end):
            return matcher
    return None


def is_span_of_element(root: Green, start: i32, end: i32) -> bool:
    """Whether a node or token has exactly this span."""
    green: Green | None = root
    smallest = root
    position: i32 = 0
    smallest_position: i32 = 0
    while green is not None and position + green.width >= end:
        if green.kind != LIST:
            smallest = green
            smallest_position = position
        green, position = _child_at(green, position, start)
    node = PositionedNode(smallest, smallest_position)
    return node.start == start and node.end == end


def _child_at(holder: Green, position: i32, offset: i32) -> tuple[Green | None, i32]:
    for slot in range(holder.slot_count()):
        child = holder.slot(slot)
        if child is not None:
            if offset < position + child.width:
                return child, position
            position += child.width
    return None, position
