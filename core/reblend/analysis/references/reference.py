"""What a search for references gives."""

from __future__ import annotations

from typing import Literal, NamedTuple

from reblend.analysis.references.access import Access, access_at
from reblend.generators.places import GeneratedTree, source_place
from reblend.generators.span_map import Relation
from reblend.semantics.files import File, file_of
from reblend.semantics.model import SemanticModel
from reblend.semantics.symbol import Symbol
from reblend.semantics.symbols import model as internal
from reblend.syntax.tree import SyntaxTree
from reblend_diffing import TextSpan

How = Literal[
    "declaration", "name", "alias", "implied", "ambiguous", "unbound", "disabled", "string", "text", "convention"
]
# Why each sort of possible use is only possible, from the best known to the least.
POSSIBLE: dict[str, str] = {
    "ambiguous": "ambiguous",
    "unbound": "not bound",
    "disabled": "disabled by #if",
    "string": "in a string",
    "text": "in a file that is not bound",
    "convention": "found by its name",
}


class Reference:
    """A place that uses or declares a symbol, or that may use it. `how` says which.

    `span` is in `syntax_tree`, which for Razor or XAML is that file's tree and not the generated C#. For a possible
    use, `reason` says why it is not certain.
    """

    __slots__ = (
        "_code_span",
        "_is_only_choice",
        "_model",
        "_source_place",
        "_symbol",
        "how",
        "reason",
        "span",
        "syntax_tree",
    )

    def __init__(
        self,
        model: SemanticModel | SyntaxTree,
        span: TextSpan,
        how: How,
        symbol: internal.InternalSymbol | None = None,
        reason: str = "",
    ) -> None:
        self._model = model if isinstance(model, SemanticModel) else None  # None in a file that is not bound.
        self._code_span = span  # In the model's tree.
        self._symbol = symbol
        self._is_only_choice = False  # It is not bound, but all that it could mean was asked for.
        tree = model.syntax_tree if isinstance(model, SemanticModel) else model
        self._source_place = place = source_place(tree, span)  # None in generated text that no user sees.
        self.syntax_tree, self.span = (tree, span) if place is None else (place.tree, place.span)
        self.how: How = "implied" if how == "name" and place is not None and place.relation is Relation.TIED else how
        self.reason = reason or POSSIBLE.get(how, "")

    @property
    def path(self) -> str | None:
        """That of the file."""
        return self.syntax_tree.path

    @property
    def line_and_column(self) -> tuple[int, int]:
        """Where it starts. Both count from 1."""
        return self.syntax_tree.line_and_column(self.span.start)

    @property
    def text(self) -> str:
        """As the file spells it."""
        return self.syntax_tree._source.slice(*self.span)

    @property
    def symbol(self) -> Symbol | None:
        """What is used here, with its type arguments. None for a possible use."""
        return None if self._model is None else self._model._wrap(self._symbol)

    @property
    def container(self) -> Symbol | None:
        """The member or type whose declaration holds it."""
        return None if self._model is None else self._model.get_enclosing_symbol(self._code_span.start)

    @property
    def access(self) -> Access | None:
        """For a variable, field, property, indexer or event: "read", "write" or "read-write". Otherwise None."""
        if self._model is None or self._symbol is None or self.how == "declaration":
            return None
        return access_at(self._model.syntax_tree, self._code_span, self._symbol)

    @property
    def _place(self) -> tuple[File, int]:
        """The same for all the compilations that have the file."""
        return file_of(self.syntax_tree), self.span.start

    @property
    def _code_tree(self) -> SyntaxTree:
        """The tree that was bound, in which `_code_span` lies."""
        return self.syntax_tree if self._model is None else self._model.syntax_tree

    @property
    def _code_place(self) -> tuple[File, int]:
        return file_of(self._code_tree), self._code_span.start

    def __repr__(self) -> str:
        return f"<Reference {place_of(self.syntax_tree, self.span.start)} {self.how} {self.text!r}>"


class References(NamedTuple):
    """`symbols` are those that were looked for. `possible` has the places that may mean them, and are not bound."""

    symbols: list[Symbol]
    declarations: list[Reference]
    uses: list[Reference]
    possible: list[Reference]


def place_of(tree: SyntaxTree, position: int) -> str:
    """As `path:line:column`. For generated C#, the place in its source."""
    if isinstance(tree, GeneratedTree):
        tree, (position, _) = tree._shown_at(TextSpan(position, position + 1))
    return "{}:{}:{}".format(tree.path or "<text>", *tree.line_and_column(position))


def in_order(references: list[Reference]) -> list[Reference]:
    return sorted(references, key=lambda each: (each.path or "", each.span.start))
