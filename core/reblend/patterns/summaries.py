# compiled
"""Keeps the rules' matches by green node, so that after an edit only what the reparse rebuilt is matched again."""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.elements import IS_TOKEN, Green
from reblend.green.schema import KindSet
from reblend.patterns.errors import PatternError
from reblend.patterns.pieces import Hit, plain_texts, single
from reblend.patterns.search import Search
from reblend.patterns.steps import Program

# Narrower nodes are searched with their parents. They may also be shared, and lie at several places in one tree.
_NARROWEST: Final = 128
UNCHECKED: Final = Program([], [], {}, 0)  # That of a place where a rule gave up.
# The conditions that the nodes around a place meet, each with the code that its shared variables captured.
Context = frozenset[tuple[object, ...]]
_NOWHERE: Final[Context] = frozenset()


@final
class Condition:
    """An `inside` or `not_inside`: a pattern's programs, or kinds. `shared` are the variables that the rule has too."""

    def __init__(self, programs: list[Program], kinds: list[int], shared: list[str]) -> None:
        self.programs = programs
        self.kinds = kinds
        self.shared = shared

    def mark(self, hit: Hit) -> tuple[object, ...]:
        return (self, tuple([plain_texts(hit.captures[name]) for name in self.shared]))


@final
class Check:
    """What it takes to match one rule."""

    def __init__(
        self,
        programs: list[Program],
        inside: list[Condition],
        outside: list[Condition],
        is_error: bool,
        has_types: bool,
    ) -> None:
        self.programs = programs
        self.inside = inside
        self.outside = outside
        self.is_error = is_error
        self.has_types = has_types

    def allows(self, hit: Hit, context: Context) -> bool:
        return (not self.inside or _meets_any(self.inside, hit, context)) and not _meets_any(self.outside, hit, context)


def _meets_any(conditions: list[Condition], hit: Hit, context: Context) -> bool:
    for condition in conditions:
        if condition.mark(hit) in context:
            return True
    return False


@final
class Summary:
    """The matches in one green node, at offsets from its start. Those in its wide descendants are in `children`."""

    def __init__(self, green: Green, context: Context, version: int) -> None:
        self.green = green
        self.context = context
        self.version = version  # Of the last tree that it was seen in.
        self.hits: list[Hit] = []
        self.children: list[tuple[Summary, int]] = []
        self.count: i32 = 0
        self.errors: i32 = 0
        self.typed: i32 = 0  # Of `count`, those that are findings only if their captures have the right types.

    def all_hits(self, only_typed: bool) -> list[tuple[Hit, int]]:
        """Each with the position that its offsets count from. Parts with no typed hit can be passed over."""
        found: list[tuple[Hit, int]] = []
        pending: list[tuple[Summary, int]] = [(self, 0)]
        while pending:
            summary, position = pending.pop()
            for hit in summary.hits:
                found.append((hit, position))
            for child, offset in summary.children:
                if child.typed if only_typed else child.count:
                    pending.append((child, position + offset))
        return found


@final
class Summaries:
    """Follows the versions of one file. `made` and `dropped` are the hits that the last update found and let go."""

    def __init__(self, checks: list[Check]) -> None:
        conditions = [condition for check in checks for condition in check.inside + check.outside]
        self.checks = {program: check for check in checks for program in check.programs}
        self.conditions = {program: condition for condition in conditions for program in condition.programs}
        self.by_kind: dict[int, list[Condition]] = {}
        for condition in conditions:
            for kind in condition.kinds:
                self.by_kind.setdefault(kind, []).append(condition)
        self.search = Search([*self.conditions, *self.checks])
        self.kinds = KindSet(*self.search.kinds.kinds, *self.by_kind)
        self.known: dict[int, Summary] = {}  # By the identity of the green node, which the summary keeps alive.
        self.root: Summary | None = None
        self.version = 0
        self.nodes_searched = 0
        self.made: list[tuple[Hit, int]] = []
        self.dropped: list[tuple[Hit, int]] = []

    def update(self, green: Green) -> Summary:
        self.version += 1
        self.nodes_searched = 0
        fresh: list[tuple[Summary, int]] = []
        root = self._summary(green, _NOWHERE, 0, fresh)
        index = 0
        while index < len(fresh):
            summary, position = fresh[index]
            self._fill(summary, position, fresh)
            index += 1
        self.made = [(hit, position) for summary, position in fresh for hit in summary.hits]
        for summary, _ in reversed(fresh):
            for child, _ in summary.children:
                summary.count += child.count
                summary.errors += child.errors
                summary.typed += child.typed
        self._drop_old()
        self.root = root
        return root

    def _summary(self, green: Green, context: Context, position: int, fresh: list[tuple[Summary, int]]) -> Summary:
        summary = self.known.get(id(green))
        if summary is None or summary.version == self.version or summary.context != context:
            summary = self.known[id(green)] = Summary(green, context, self.version)
            fresh.append((summary, position))
        summary.version = self.version
        return summary

    def _fill(self, summary: Summary, start: int, fresh: list[tuple[Summary, int]]) -> None:
        pending = [summary.green]
        contexts = [summary.context]
        offset: i32 = 0
        while pending:
            green, context = pending.pop(), contexts.pop()
            if green.flags & IS_TOKEN:
                offset += green.width
            elif green.width >= _NARROWEST and green is not summary.green:
                summary.children.append((self._summary(green, context, start + offset, fresh), offset))
                offset += green.width
            else:
                self.nodes_searched += 1
                if self.kinds.has(green.kind):
                    context = self._visit(green, offset, context, summary)
                slot = green.slot_count()
                while slot > 0:
                    slot -= 1
                    child = green.slot(slot)
                    if child is not None:
                        pending.append(child)
                        contexts.append(context)

    def _visit(self, green: Green, offset: i32, context: Context, summary: Summary) -> Context:
        """Adds the node's hits to the summary, and gives the context of its children."""
        hits: list[Hit] = []
        if self.search.kinds.has(green.kind):
            try:
                self.search.add_hits(green, offset, hits)
            except PatternError:
                summary.hits.append(Hit(UNCHECKED, single(green, offset), {}))
                summary.count += 1
        if not hits and green.kind not in self.by_kind:
            return context
        marks = [self.conditions[hit.program].mark(hit) for hit in hits if hit.program in self.conditions]
        for condition in self.by_kind.get(green.kind, []):
            marks.append((condition, ()))
        inner = context.union(marks) if marks else context
        for hit in hits:
            check = self.checks.get(hit.program)
            if check is not None and check.allows(hit, inner if hit.program.run_slots else context):
                summary.hits.append(hit)
                summary.count += 1
                summary.errors += int(check.is_error and not check.has_types)
                summary.typed += int(check.has_types)
        return inner

    def _drop_old(self) -> None:
        self.dropped = []
        pending: list[tuple[Summary, int]] = [] if self.root is None else [(self.root, 0)]
        while pending:
            summary, position = pending.pop()
            if summary.version == self.version:
                continue
            if self.known.get(id(summary.green)) is summary:
                del self.known[id(summary.green)]
            for hit in summary.hits:
                self.dropped.append((hit, position))
            for child, offset in summary.children:
                pending.append((child, position + offset))
