# compiled
"""Keeps the rules' hits by green node, so that after an edit only what the reparse rebuilt is matched again.

Each node of some width has a `CachedNode` with the hits in it. A new tree shares most green nodes with the last, and so
finds most entries again. An entry also depends on the `inside` and `not_inside` conditions that the nodes around it
meet, its *context*, and is reused only in the same context.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.elements import IS_TOKEN, Green
from reblend.green.positioned import PositionedNode
from reblend.green.schema import KindSet
from reblend.patterns.errors import PatternError
from reblend.patterns.hits import Hit, plain_texts
from reblend.patterns.search import PatternSearch
from reblend.patterns.steps import Program

# Narrower nodes are searched with their parents. They may also be shared, and lie at several places in one tree.
_NARROWEST: Final = 128
UNCHECKED: Final = Program([], [], {}, 0)  # The program of the hit that marks where matching took too many steps.
# The conditions that the nodes around a place meet, each with the code that its shared variables captured.
MetConditions = frozenset[tuple[object, ...]]
_NO_CONDITIONS: Final[MetConditions] = frozenset()


@final
class Condition:
    """One `inside` or `not_inside` of a rule: the programs of a pattern, or kinds of node.

    `shared` names the variables that the rule's own pattern has too. Both must capture the same code.
    """

    def __init__(self, programs: list[Program], kinds: list[int], shared: list[str]) -> None:
        self.programs = programs
        self.kinds = kinds
        self.shared = shared

    def key(self, hit: Hit) -> tuple[object, ...]:
        """What stands in a context for this condition, with the code that the hit's shared variables captured."""
        return (self, tuple([plain_texts(hit.captures[name]) for name in self.shared]))


@final
class CompiledRule:
    """A rule's programs and conditions. `outside` are those of `not_inside`."""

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

    def allows(self, hit: Hit, context: MetConditions) -> bool:
        """Whether the hit lies in one of the `inside` conditions, if there are any, and in none of `outside`."""
        return (not self.inside or _meets_any(self.inside, hit, context)) and not _meets_any(self.outside, hit, context)


def _meets_any(conditions: list[Condition], hit: Hit, context: MetConditions) -> bool:
    for condition in conditions:
        if condition.key(hit) in context:
            return True
    return False


@final
class CachedNode:
    """The hits in one green node, at offsets from its start.

    Those in its wide descendants are in `children`, each with its offset. The counts include them.
    """

    def __init__(self, green: Green, context: MetConditions, version: int) -> None:
        self.green = green
        self.context = context
        self.version = version  # Of the last tree that it was seen in.
        self.hits: list[Hit] = []
        self.children: list[tuple[CachedNode, int]] = []
        self.count: i32 = 0
        self.errors: i32 = 0
        self.typed: i32 = 0  # Of `count`, those that are findings only if their captures have the right types.

    def all_hits(self, only_typed: bool) -> list[tuple[Hit, int]]:
        """Each hit, with the position that its offsets count from.

        `only_typed` skips the children that have no typed hit.
        """
        found: list[tuple[Hit, int]] = []
        pending: list[tuple[CachedNode, int]] = [(self, 0)]
        while pending:
            cached, position = pending.pop()
            for hit in cached.hits:
                found.append((hit, position))
            for child, offset in cached.children:
                if child.typed if only_typed else child.count:
                    pending.append((child, position + offset))
        return found


@final
class MatchCache:
    """The hits in the latest version of one file.

    `made` and `dropped` are those that the last update found and discarded.
    """

    def __init__(self, rules: list[CompiledRule]) -> None:
        conditions = [condition for rule in rules for condition in rule.inside + rule.outside]
        self.rules = {program: rule for rule in rules for program in rule.programs}
        self.conditions = {program: condition for condition in conditions for program in condition.programs}
        self.by_kind: dict[int, list[Condition]] = {}
        for condition in conditions:
            for kind in condition.kinds:
                self.by_kind.setdefault(kind, []).append(condition)
        self.search = PatternSearch([*self.conditions, *self.rules])
        self.kinds = KindSet(*self.search.kinds.kinds, *self.by_kind)
        self.known: dict[int, CachedNode] = {}  # By the identity of the green node, which its entry keeps alive.
        self.root: CachedNode | None = None
        self.version = 0
        self.nodes_searched = 0
        self.made: list[tuple[Hit, int]] = []
        self.dropped: list[tuple[Hit, int]] = []

    def update(self, green: Green) -> CachedNode:
        """Moves on to a new root, and returns its entry."""
        self.version += 1
        self.nodes_searched = 0
        fresh: list[tuple[CachedNode, int]] = []
        root = self._cached_node(green, _NO_CONDITIONS, 0, fresh)
        index = 0
        while index < len(fresh):
            cached, position = fresh[index]
            self._fill(cached, position, fresh)
            index += 1
        self.made = [(hit, position) for cached, position in fresh for hit in cached.hits]
        for cached, _ in reversed(fresh):
            for child, _ in cached.children:
                cached.count += child.count
                cached.errors += child.errors
                cached.typed += child.typed
        self._drop_old()
        self.root = root
        return root

    def _cached_node(
        self, green: Green, context: MetConditions, position: int, fresh: list[tuple[CachedNode, int]]
    ) -> CachedNode:
        """The entry for a node. If none can be reused, an empty one is made and added to `fresh`, to be filled."""
        cached = self.known.get(id(green))
        if cached is None or cached.version == self.version or cached.context != context:
            cached = self.known[id(green)] = CachedNode(green, context, self.version)
            fresh.append((cached, position))
        cached.version = self.version
        return cached

    def _fill(self, cached: CachedNode, start: int, fresh: list[tuple[CachedNode, int]]) -> None:
        """Searches an entry's node, down to the descendants that are wide enough for entries of their own."""
        pending = [cached.green]
        contexts = [cached.context]
        offset: i32 = 0
        while pending:
            green, context = pending.pop(), contexts.pop()
            if green.flags & IS_TOKEN:
                offset += green.width
            elif green.width >= _NARROWEST and green is not cached.green:
                cached.children.append((self._cached_node(green, context, start + offset, fresh), offset))
                offset += green.width
            else:
                self.nodes_searched += 1
                if self.kinds.has(green.kind):
                    context = self._visit(green, offset, context, cached)
                slot = green.slot_count()
                while slot > 0:
                    slot -= 1
                    child = green.slot(slot)
                    if child is not None:
                        pending.append(child)
                        contexts.append(context)

    def _visit(self, green: Green, offset: i32, context: MetConditions, cached: CachedNode) -> MetConditions:
        """Adds the node's own hits to the entry, and returns the context of its children."""
        hits: list[Hit] = []
        if self.search.kinds.has(green.kind):
            try:
                self.search.add_hits(green, offset, hits)
            except PatternError:
                cached.hits.append(Hit(UNCHECKED, PositionedNode(green, offset), {}))
                cached.count += 1
        if not hits and green.kind not in self.by_kind:
            return context
        keys = [self.conditions[hit.program].key(hit) for hit in hits if hit.program in self.conditions]
        for condition in self.by_kind.get(green.kind, []):
            keys.append((condition, ()))
        inner = context.union(keys) if keys else context
        for hit in hits:
            rule = self.rules.get(hit.program)
            if rule is not None and rule.allows(hit, inner if hit.program.run_slots else context):
                cached.hits.append(hit)
                cached.count += 1
                cached.errors += int(rule.is_error and not rule.has_types)
                cached.typed += int(rule.has_types)
        return inner

    def _drop_old(self) -> None:
        """Discards the entries of the previous tree that the new one does not use."""
        self.dropped = []
        pending: list[tuple[CachedNode, int]] = [] if self.root is None else [(self.root, 0)]
        while pending:
            cached, position = pending.pop()
            if cached.version == self.version:
                continue
            if self.known.get(id(cached.green)) is cached:
                del self.known[id(cached.green)]
            for hit in cached.hits:
                self.dropped.append((hit, position))
            for child, offset in cached.children:
                pending.append((child, position + offset))
