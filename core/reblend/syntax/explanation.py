"""Explains a reparse: which text was reused, and why each other old node was not."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator

from reblend.green.edges import edge_slot
from reblend.green.elements import HAS_PROBLEMS, LIST, NO_KIND, UNREUSABLE, Green, Token
from reblend.green.factory import missing_token
from reblend.green.positioned import LabelledNode
from reblend.parsing import engine
from reblend.parsing.old_trees import unchanged_ranges
from reblend.syntax.tree import SyntaxTree
from reblend_diffing import TextChange, TextSpan

REASONS = {
    "edited": "a change lies in its text",
    "error": "it holds a diagnostic, and is no list item that accounts for it",
    "recovery": "error recovery around it shaped it",
    "terminators": "its error recovery depended on what encloses it, which is different now",
    "place": "it holds a token that depends on the text before it, which has changed",
    "lookahead": "the lexer or parser looked past its end, into changed text",
    "context": "what encloses or precedes it gives its tokens another meaning now",
    "lexer-state": "other directives are in force",
    "nesting": "it would nest too deeply where it is now",
    "not-a-list-item": "only the items of lists are reused whole, so it was built again from its parts",
    "not-asked-for": "the parser wanted no reusable item of its kind at that place",
}


class Explanation:
    """Reparses `old` with the changes, and records what was reused.

    `new` is the resulting tree. `old_rows` lists the old tree's elements, each with the reason that it was not reused:
    a key of REASONS, "lexed again" for a token, or "" if it was reused.
    """

    def __init__(self, old: SyntaxTree, changes: list[TextChange]) -> None:
        origin = old._origin
        self.schema = origin.language.schema
        self.old = old
        self._refusals: dict[tuple[int, int], str] = {}
        source = old._source.with_changes(changes)
        outcome = engine.reparse(
            origin.grammar, origin.defines, source, old._outcome, old._source, changes, self._refusals
        )
        self.new = SyntaxTree(origin, source, outcome, changes)
        self.reused_spans = [TextSpan(*outcome.taken[at : at + 2]) for at in range(0, len(outcome.taken), 2)]
        self._stretches = unchanged_ranges(changes)
        self._stretch_starts = [stretch.start for stretch in self._stretches]
        self._leading_widths: dict[int, int] = {}
        self._in_new = set(_identities(outcome.root))
        self.shared_in_new: set[tuple[int, int]] = set()  # Each as its identity and its position.
        self.old_rows = list(self._old_rows())

    def _new_position(self, node: LabelledNode) -> int | None:
        """Where an old element lies in the new text, or None if a change lies in it."""
        stretch = self._stretches[max(bisect_right(self._stretch_starts, node.position) - 1, 0)]
        is_untouched = stretch.start <= node.position and node.position + node.green.width <= stretch.end
        return node.position + stretch.shift if is_untouched else None

    def _old_rows(self) -> Iterator[tuple[LabelledNode, str]]:
        """Each old element with its reason. Nothing below a reused element is listed."""
        pending = [LabelledNode(self.old._green, 0)]
        while pending:
            node = pending.pop()
            position = self._new_position(node)
            if position is not None and (id(node.green), position) in self._in_new:
                self.shared_in_new.add((id(node.green), position))
                yield node, ""
            else:
                yield node, "edited" if position is None else self._reason(node)
                pending += reversed(node.children(self.schema))

    def _reason(self, node: LabelledNode) -> str:
        green = node.green
        if green.flags & UNREUSABLE:
            return "error" if green.flags & HAS_PROBLEMS else "recovery"
        if isinstance(green, Token):
            return "lexed again"
        is_item = node.field is not None and node.field.is_list
        return self._refusals.get((node.position, green.width), "not-asked-for") if is_item else "not-a-list-item"

    def segments(self) -> Iterator[tuple[int, int, bool]]:
        """The new text divided into spans, each with whether it was reused."""
        position = 0
        for start, end in [*self.reused_spans, (self.new._source.length,) * 2]:
            yield from [(position, start, False)] * (start > position) + [(start, end, True)] * (end > start)
            position = end

    def start_of(self, node: LabelledNode) -> int:
        """Where an element's text starts. Nodes that begin alike share the answer, which keeps chains linear."""
        spine, green = [], node.green
        while not isinstance(green, Token) and id(green) not in self._leading_widths:
            spine.append(id(green))
            green = green.slot(edge_slot(green, False)) or missing_token(NO_KIND)
        width = green.lead if isinstance(green, Token) else self._leading_widths[id(green)]
        self._leading_widths.update(dict.fromkeys(spine, width))
        return node.position + width

    def refused_nodes(self) -> list[tuple[LabelledNode, str]]:
        """The old nodes that were not reused, each with the reason."""
        return [(node, reason) for node, reason in self.old_rows if reason and not isinstance(node.green, Token)]


def _identities(root: Green) -> Iterator[tuple[int, int]]:
    """The `id` and position of each node and token."""
    pending = [(root, 0)]
    while pending:
        green, position = pending.pop()
        if green.kind != LIST:
            yield id(green), position
        for slot in range(green.slot_count()):
            child = green.slot(slot)
            if child is not None:
                pending.append((child, position))
                position += child.width
