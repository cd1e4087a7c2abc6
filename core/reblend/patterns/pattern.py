"""Patterns and their matches, as the library hands them out."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any

from reblend.green.elements import Green
from reblend.green.positioned import PositionedNode
from reblend.languages.csharp.language import CSHARP
from reblend.patterns.errors import PatternError
from reblend.patterns.hits import Hit, ItemRun, items_in
from reblend.patterns.inference import parses_of
from reblend.patterns.prefilter import Prefilter
from reblend.patterns.search import PatternSearch
from reblend.syntax.tree import SyntaxTree, check_text
from reblend_diffing import TextSpan

if TYPE_CHECKING:
    from reblend.patterns.rewriting import RewriteResult
    from reblend.patterns.template import Template
    from reblend.syntax.red import SyntaxNode

Predicate = Callable[["PatternMatch"], bool]


class PatternMatch:
    """A place where a pattern matches. `match["X"]` is what `$X` captured: a node or token, or for `$$$X` a list."""

    __slots__ = ("_hit", "_scope", "_span")

    def __init__(self, scope: SyntaxTree | SyntaxNode, hit: Hit) -> None:
        self._scope = scope
        self._hit = hit
        self._span = TextSpan(hit.whole.start, hit.whole.end)

    @property
    def span(self) -> TextSpan:
        """The offsets of the matched code, without the trivia around it."""
        return self._span

    @property
    def nodes(self) -> list[SyntaxNode]:
        """The matched node, or for a pattern of several statements or members each of them."""
        return self._elements(self._hit.whole)

    @property
    def node(self) -> SyntaxNode:
        """The first of `nodes`."""
        return self.nodes[0]

    @property
    def text(self) -> str:
        """The source text of `span`."""
        start, end = self.span
        if isinstance(self._scope, SyntaxTree):
            return self._scope._source.slice(start, end)
        nodes = self.nodes
        holder = nodes[0] if len(nodes) == 1 else next(up for up in nodes[0].ancestors() if up.span.end >= end)
        return holder.text[start - holder.span.start : end - holder.span.start]

    @property
    def captures(self) -> dict[str, Any]:
        """What each variable captured, by its name without the `$`."""
        return {name: self[name] for name in self._hit.captures}

    def __getitem__(self, name: str) -> Any:
        """What a variable captured, by its name with or without the `$`. Raises KeyError if there is none."""
        code = self._hit.captures[name.lstrip("$")]
        return self._elements(code) if isinstance(code, ItemRun) else self._elements(code)[0]

    def _elements(self, code: PositionedNode) -> list[Any]:
        top = self._scope.root if isinstance(self._scope, SyntaxTree) else self._scope
        return [_red(top, item.green, item.position) for item in items_in(code)]

    def __repr__(self) -> str:
        text = self.text
        return f"<PatternMatch {self.span.start}..{self.span.end} {text if len(text) <= 48 else text[:45] + '...'!r}>"


def _red(top: Any, green: Green, position: int) -> Any:
    """The red element of a green one that lies at a position below `top`."""
    if green.width == 0:  # It holds no offset, so it is looked for among the children of its neighbour's ancestors.
        holders = top.find_token(max(position - 1, top.full_span.start)).parent.ancestors_and_self()
        children = (child for holder in holders for child in holder.child_nodes_and_tokens())
        return next(child for child in children if child._green is green and child.full_span.start == position)
    element = top.find_token(position)
    while element._green is not green:
        element = element.parent
    return element


class Pattern:
    """C# in which `$X` stands for one node or name, and `$$$X` for any number of list items.

    Raises PatternError if the text is no expression, type, statement, member, attribute, using or clause.
    """

    def __init__(self, text: str) -> None:
        check_text(text)
        self._text = text
        self._parses = parses_of(text)
        if all(leaf.variable and leaf.variable.is_list for leaf in self._parses[0].leaves):
            raise PatternError("$$$ needs other code around it", text, text.index("$$$"))
        self._programs = [parsed.program for parsed in self._parses]
        self._templates: dict[str, Template] = {}

    @property
    def text(self) -> str:
        """The pattern as it was given."""
        return self._text

    @property
    def variables(self) -> tuple[str, ...]:
        """The names that a match captures, without their `$`."""
        return tuple(self._parses[0].variables)

    @cached_property
    def _prefilter(self) -> Prefilter:
        return Prefilter(self._parses)

    def may_match(self, text: str) -> bool:
        """False if the text lacks the pattern's fixed words, so that it need not be parsed."""
        return self._prefilter.may_match(text)

    def find_all(self, scope: SyntaxTree | SyntaxNode, *, where: Predicate | None = None) -> list[PatternMatch]:
        """The matches in a tree or node that `where` accepts, in order, each before those inside it."""
        return [PatternMatch(scope, hit) for hit in self._hits(scope, where)]

    def _hits(self, scope: SyntaxTree | SyntaxNode, where: Predicate | None) -> list[Hit]:
        hits = PatternSearch(self._programs).hits(*_green_and_position(scope))
        return hits if where is None else [hit for hit in hits if where(PatternMatch(scope, hit))]

    def match(self, node: SyntaxNode) -> PatternMatch | None:
        """The match that is exactly this node, or None."""
        search = PatternSearch([program for program in self._programs if not program.run_slots])
        green, position = _green_and_position(node)
        hits: list[Hit] = []
        if search.kinds.has(green.kind):
            search.add_hits(green, position, hits)
        return PatternMatch(node, hits[0]) if hits else None

    def rewrite(self, tree: SyntaxTree, template: str, *, where: Predicate | None = None) -> RewriteResult:
        """Puts the template, with the captures in it, in the place of each match that `where` accepts.

        Raises PatternError if the template does not suit the pattern.
        """
        from reblend.patterns.rewriting import rewrite

        if not isinstance(tree, SyntaxTree):
            raise TypeError(f"expected a SyntaxTree, not {type(tree).__name__}")
        return rewrite(self._template(template), [tree], [self.find_all(tree, where=where)])

    def _template(self, text: str) -> Template:
        from reblend.patterns.template import Template

        check_text(text)
        template = self._templates.get(text) or Template(self._parses, text)
        self._templates = {text: template}
        return template

    def __reduce__(self) -> tuple[object, ...]:
        return _unpickled, (self._text,)

    def __repr__(self) -> str:
        return f"Pattern({self._text!r})"


@lru_cache(maxsize=256)
def _unpickled(text: str) -> Pattern:
    """The pattern for a text. It is cached, since a worker process gets the same one with every batch of files."""
    return Pattern(text)


def _green_and_position(scope: SyntaxTree | SyntaxNode) -> tuple[Green, int]:
    if isinstance(scope, SyntaxTree):
        schema, position = scope._origin.language.schema, 0
    elif hasattr(scope, "child_nodes"):
        schema, position = scope._language.schema, scope.full_span.start
    else:
        raise TypeError(f"expected a SyntaxTree or a SyntaxNode, not {type(scope).__name__}")
    if schema is not CSHARP.schema:
        raise ValueError("patterns are C#, and this tree is not")
    return scope._green, position
