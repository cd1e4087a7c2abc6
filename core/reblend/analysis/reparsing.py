"""Gets a file's new tree from its old one, with timings, and explains what was reused and why the rest was not."""

from __future__ import annotations

import time
from collections.abc import Iterator
from typing import NamedTuple

from reblend.analysis.files import SourceFile
from reblend.green.edges import tokens_between
from reblend.green.elements import IS_MISSING, Token
from reblend.green.factory import clear_caches
from reblend.green.positioned import LabelledNode
from reblend.semantics.index.changes import SymbolChange, declaration_changes
from reblend.syntax.explanation import REASONS as REASONS
from reblend.syntax.explanation import Explanation
from reblend.syntax.tree import DiffMethod, Origin, SyntaxTree, diff_texts, parse_with
from reblend_diffing import TextChange, changes_from_patch

_PREVIEW = 48  # The characters of an element's text that a row shows.


class Reparse(NamedTuple):
    """An incremental parse of `new` from `old`.

    `full` is a full parse of the new text, to compare with. Times are in microseconds.
    """

    old: SyntaxTree
    new: SyntaxTree
    full: SyntaxTree
    declarations: list[SymbolChange]
    diff_us: int
    parse_us: int
    full_parse_us: int


def _microseconds_since(started: int) -> int:
    return (time.perf_counter_ns() - started) // 1000


def reparse_to_file(old: SyntaxTree, new: SourceFile, diff: DiffMethod) -> Reparse:
    """Diffs a file's text against the old tree's and reparses, with timings."""
    started = time.perf_counter_ns()
    changes = diff_texts(old.text, new.text, diff)
    return _timed(old, changes, new.origin, _microseconds_since(started))


def reparse_by_patch(old: SyntaxTree, patch: str) -> Reparse:
    """Applies a unified diff to the old tree's text and reparses, with timings.

    Raises PatchError if it does not fit.
    """
    started = time.perf_counter_ns()
    changes = changes_from_patch(old.text, patch)
    return _timed(old, changes, old._origin, _microseconds_since(started))


def _timed(old: SyntaxTree, changes: list[TextChange], origin: Origin, diff_us: int) -> Reparse:
    started = time.perf_counter_ns()
    new = old._reparse(changes, None, origin)
    parse_us = _microseconds_since(started)
    text = new.text
    clear_caches()  # Or the full parse would find most of its nodes ready.
    started = time.perf_counter_ns()
    full = parse_with(origin, text)
    full_parse_us = _microseconds_since(started)
    return Reparse(old, new, full, declaration_changes(old, new), diff_us, parse_us, full_parse_us)


class TreeRow(NamedTuple):
    """A node or token of the old or the new tree. `reason` is why the other tree does not share it, or else empty."""

    kind: str
    field: str
    depth: int
    preview: str
    reason: str


class RebuiltNode(NamedTuple):
    """A node of the old tree that was not reused. `reason` is a key of REASONS."""

    kind: str
    start: int
    reason: str


class ReuseExplanation:
    """Repeats a reparse, and records its decisions."""

    def __init__(self, reparse: Reparse) -> None:
        self._explanation = Explanation(reparse.old, list(reparse.new.changes))
        self.old, self.new = reparse.old, self._explanation.new
        self.reused_spans = self._explanation.reused_spans

    def segments(self) -> Iterator[tuple[int, int, bool]]:
        """The new text as ranges, each with whether it was reused."""
        return self._explanation.segments()

    def rebuilt_nodes(self) -> list[RebuiltNode]:
        """The nodes of the old tree that were not reused, each with the reason."""
        names, start_of = self._explanation.schema.names, self._explanation.start_of
        return [RebuiltNode(names[node.kind], start_of(node), why) for node, why in self._explanation.refused_nodes()]

    def old_rows(self) -> list[TreeRow]:
        """The old tree from its root down to what is shared."""
        return [self._row(node, reason) for node, reason in self._explanation.old_rows]

    def new_rows(self) -> Iterator[TreeRow]:
        """The new tree from its root down to what is shared."""
        pending = [LabelledNode(self.new._green, 0)]
        while pending:
            node = pending.pop()
            is_shared = (id(node.green), node.position) in self._explanation.shared_in_new
            yield self._row(node, "" if is_shared else "new")
            pending += [] if is_shared else reversed(node.children(self._explanation.schema))

    def _row(self, node: LabelledNode, reason: str) -> TreeRow:
        green, preview = node.green, ""
        if isinstance(green, Token):
            preview = "(missing)" if green.flags & IS_MISSING else green.text()
        elif not reason:
            start = self._explanation.start_of(node) - node.position
            if tokens := tokens_between(green, start, start + _PREVIEW):
                preview = " ".join("".join(token[0].full_text for token in tokens)[start - tokens[0][1] :].split())
        kind = self._explanation.schema.names[node.kind]
        return TreeRow(kind, node.field.name if node.field else "", node.depth, preview[:_PREVIEW], reason)
