"""Generated trees, and the way from a place in one to the place that a user sees, and back."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from reblend.generators.registry import BUILD_OUTPUT, is_markup
from reblend.generators.span_map import Relation, SpanMap
from reblend.syntax.tree import SyntaxTree
from reblend_diffing import TextSpan

if TYPE_CHECKING:
    from reblend.generators.code import Code

_MOST_PARTIAL_MAPS = 30


class GeneratedTree(SyntaxTree):
    """The C# that one generator made of one version of `source`. Its `path` is that of no file."""

    def __init__(self, parsed: SyntaxTree, generator: str, source: SyntaxTree, code: Code) -> None:
        super().__init__(parsed._origin, parsed._source, parsed._outcome, parsed._changes)
        self.generator = generator
        self.source = source
        self.code = code
        self._look_ups = 0

    @cached_property
    def span_map(self) -> SpanMap:
        return SpanMap(self.code.mappings())

    def _span_map_near(self, span: TextSpan, in_source: bool) -> SpanMap:
        """A map that is enough for one span. The whole one costs more than a key may, and pays after many look-ups."""
        self._look_ups += 1
        if self._look_ups > _MOST_PARTIAL_MAPS or "span_map" in vars(self):
            return self.span_map
        return SpanMap(self.code.mappings_near_source(*span) if in_source else self.code.mappings_near(*span))

    def _shown_at(self, span: TextSpan) -> tuple[SyntaxTree, TextSpan]:
        if self.generator == BUILD_OUTPUT:
            return self.source, span
        place = source_place(self, span)
        return (self.source, TextSpan(0, 0)) if place is None else (place.tree, place.span)


class SourcePlace(NamedTuple):
    """A span of a file that people write. `tree` has its path, text and lines, and `name` is the C# at that place."""

    tree: SyntaxTree
    span: TextSpan
    relation: Relation
    name: str
    role: str = ""
    rule: Callable[[str], str] | None = None

    @property
    def text(self) -> str:
        return self.tree._source.slice(*self.span)

    @property
    def spells_name(self) -> bool:
        """Whether the source has the very name, so that a rename can put the new one there."""
        return self.relation is not Relation.TIED and self.text == self.name

    def respelled(self, new_name: str) -> str | None:
        """The text that this place needs for its name to become `new_name`, or None if there is none.

        Where `Value` gives `ValueChanged`, that is `Depth` for `DepthChanged`, and None for `OnDepth`. It is None too
        for a member that is named after another, since that one's uses would have to change as well.
        """
        text = self.text
        at = self.name.find(text) if text in self.name else self.name.lower().find(text.lower())
        if self.relation is Relation.TIED or self.rule is not None or at < 0 or not text:
            return None
        prefix, suffix = self.name[:at], self.name[at + len(text) :]
        if not (new_name.startswith(prefix) and new_name.endswith(suffix) and len(new_name) > len(prefix + suffix)):
            return None
        stem = new_name[len(prefix) : len(new_name) - len(suffix)]
        if text[0] == self.name[at]:
            return stem
        return (stem[0].lower() if text[0].islower() else stem[0].upper()) + stem[1:]


def source_place(tree: SyntaxTree, span: TextSpan) -> SourcePlace | None:
    """Where a user sees a span of any C# tree. None for generated text that stands for nothing in its source."""
    name = tree._source.slice(*span)
    if not isinstance(tree, GeneratedTree):
        return SourcePlace(tree, span, Relation.COPIED, name)
    mapping = tree._span_map_near(span, False).around(*span)
    if mapping is None:
        return None
    return SourcePlace(
        mapping.source or tree.source, mapping.to_source(*span), mapping.relation, name, mapping.role, mapping.rule
    )


def generated_places(
    trees: Iterable[SyntaxTree], source: SyntaxTree, span: TextSpan
) -> list[tuple[SyntaxTree, TextSpan]]:
    """The spans of C# that a span of a source gives, best first. `trees` are those of its project's compilation.

    An empty span stands for a caret. A C# source's own span comes first. What other sources' code has of it, as pages
    have of their `_Imports.razor`, is left out.
    """
    found = [(source, span)] if source.language == "csharp" else []
    for tree in trees:
        if isinstance(tree, GeneratedTree) and tree.source is source:
            mappings = tree._span_map_near(span, True).around_source(*span)
            found += [(tree, mapping.to_generated(*span)) for mapping in mappings]
    return found


def csharp_trees_of(sources: Iterable[SyntaxTree], trees: Iterable[SyntaxTree]) -> list[SyntaxTree]:
    """For each source, the one of a compilation's `trees` that has its code: itself, or what its markup gave."""
    generated = {
        tree.source: tree for tree in trees if isinstance(tree, GeneratedTree) and is_markup(tree.source.path or "")
    }
    found = (source if source.language == "csharp" else generated.get(source) for source in sources)
    return [tree for tree in found if tree is not None]
