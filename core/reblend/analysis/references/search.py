"""Finds every use of a symbol, and every place that could be one."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Literal, NamedTuple

from reblend.analysis import hierarchy
from reblend.analysis.references.branches import with_other_branches
from reblend.analysis.references.implied import implied_uses, prefilter_for
from reblend.analysis.references.mentions import Meaning, Mention, meaning_of, role_of
from reblend.analysis.references.scope import SearchScope, compilations_in
from reblend.analysis.references.spellings import Targets, linked_symbols
from reblend.cancellation import raise_if_cancelled
from reblend.semantics.compilation import Compilation
from reblend.semantics.files import File, file_of
from reblend.semantics.lock import BINDING_LOCK
from reblend.semantics.model import SemanticModel
from reblend.semantics.symbol import Symbol
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols import model as internal
from reblend.syntax.elements import SyntaxToken
from reblend.syntax.red import SyntaxNode
from reblend.syntax.tree import SyntaxTree
from reblend_diffing import TextSpan

How = Literal["declaration", "name", "alias", "implied", "ambiguous", "unbound", "disabled"]
_POSSIBLE = ("ambiguous", "unbound", "disabled")  # From the best known to the least.
_NEW_NAMES = ("NameEquals AnonymousObjectMemberDeclarator", "NameEquals UsingDirective")
_NAME_PARTS = ("IdentifierName", "GenericName", "QualifiedName", "AliasQualifiedName")


class Reference:
    """A place that uses or declares a symbol, or that may use it. `how` says which."""

    __slots__ = ("_is_only_choice", "_model", "_symbol", "how", "span")

    def __init__(
        self, model: SemanticModel, span: TextSpan, how: How, symbol: internal.InternalSymbol | None = None
    ) -> None:
        self._model = model
        self._symbol = symbol
        self._is_only_choice = False  # It is not bound, but all that it could mean was asked for.
        self.span = span
        self.how = how

    @property
    def syntax_tree(self) -> SyntaxTree:
        return self._model.syntax_tree

    @property
    def path(self) -> str | None:
        return self.syntax_tree.path

    @property
    def line_and_column(self) -> tuple[int, int]:
        return self.syntax_tree.line_and_column(self.span.start)

    @property
    def text(self) -> str:
        return self.syntax_tree._source.slice(*self.span)

    @property
    def symbol(self) -> Symbol | None:
        """What is used here, with its type arguments. None for a possible use."""
        return self._model._wrap(self._symbol)

    @property
    def container(self) -> Symbol | None:
        """The member or type whose declaration holds it."""
        return self._model.get_enclosing_symbol(self.span.start)

    def __repr__(self) -> str:
        return f"<Reference {place_of(self.syntax_tree, self.span.start)} {self.how} {self.text!r}>"


class References(NamedTuple):
    """`symbols` are those that were looked for. `possible` has what is not bound or not compiled."""

    symbols: list[Symbol]
    declarations: list[Reference]
    uses: list[Reference]
    possible: list[Reference]


def place_of(tree: SyntaxTree, position: int) -> str:
    return "{}:{}:{}".format(tree.path or "<text>", *tree.line_and_column(position))


class ReferenceSearch:
    """Gathers the references to some symbols. A place that several compilations have counts once, at its best known."""

    def __init__(self, symbols: list[Symbol], finds_implied: bool) -> None:
        self.targets = Targets(symbols)
        self.finds_implied = finds_implied
        self._found: dict[tuple[File, int], Reference] = {}
        self._compiled: set[tuple[File, int]] = set()

    def result(self) -> References:
        found = [each for key, each in self._found.items() if each.how != "disabled" or key not in self._compiled]
        found.sort(key=lambda each: (each.path or "", each.span.start))
        return References(
            self.targets.symbols,
            [each for each in found if each.how == "declaration"],
            [each for each in found if each.how != "declaration" and each.how not in _POSSIBLE],
            [each for each in found if each.how in _POSSIBLE],
        )

    def run(self, compilations: Iterable[Compilation]) -> ReferenceSearch:
        for compilation in filter(self.targets.are_seen_by, compilations):
            self.add(compilation, compilation.syntax_trees)
        return self

    def add(self, compilation: Compilation, trees: Iterable[SyntaxTree]) -> None:
        models = [compilation.get_semantic_model(tree) for tree in trees]
        words = self.targets.words(self.finds_implied)
        if self.targets.can_have_aliases:
            words += [
                using.partition("=")[0].strip() for using in compilation._declared.settings.usings if "=" in using
            ]
        for word in words:  # It grows by the aliases that are found.
            for model in models:
                raise_if_cancelled()
                for mention in self.targets.mentions_to_bind(model.syntax_tree, word):
                    self._add_mention(model, word, mention, words)
        first = self.targets.symbols[0]._symbol
        prefilter = prefilter_for(first.kind, first.name) if self.finds_implied else None
        for model in models:
            for span, members, is_decided in implied_uses(model, prefilter, first.name) if prefilter else ():
                for member in members:
                    if self.targets.has(compilation, member):
                        self._keep(
                            Reference(model, span, *(("implied", member) if is_decided else ("ambiguous", None)))
                        )

    def _keep(self, reference: Reference) -> None:
        def uncertainty(each: Reference) -> int:
            return _POSSIBLE.index(each.how) if each.how in _POSSIBLE else -1

        known = self._found.setdefault((file_of(reference.syntax_tree), reference.span.start), reference)
        if uncertainty(reference) < uncertainty(known):
            self._found[file_of(reference.syntax_tree), reference.span.start] = reference

    def _add_mention(self, model: SemanticModel, word: str, mention: Mention, words: list[str]) -> None:
        token, is_own_word = mention.token, word in self.targets.names
        if token is None:
            if is_own_word:
                self._keep(Reference(model, mention.span, "disabled" if mention.is_disabled else "unbound"))
            return
        self._compiled.add((file_of(model.syntax_tree), mention.span.start))
        meaning = self._meaning_of(model, token)
        compilation, symbol = model.compilation, meaning.symbol
        if symbol is not None and self.targets.is_named_by(compilation, symbol):
            how: How = "alias" if meaning.alias else "name" if is_own_word or word != "var" else "implied"
            self._keep(Reference(model, mention.span, "declaration" if meaning.is_declaration else how, symbol))
        elif meaning.alias is not None and self.targets.has(compilation, meaning.alias):
            self._keep(Reference(model, mention.span, "name", meaning.alias))
        elif symbol is None or symbol.kind == sym.MISSING:
            if is_own_word or meaning.alias:
                self._add_possible(model, token, meaning)
        if self.targets.can_have_aliases and (alias := _alias_declared_for(token)) and alias not in words:
            words.append(alias)

    def _meaning_of(self, model: SemanticModel, token: SyntaxToken) -> Meaning:
        """To one who looks for a constructor, the type's name after `new` means that."""
        meaning = meaning_of(model, token)
        if self.targets.symbols[0]._symbol.kind != sym.CONSTRUCTOR or meaning.is_declaration:
            return meaning
        holder = _around_the_type(token)
        if holder is None or holder.kind not in ("ObjectCreationExpression", "PrimaryConstructorBaseType"):
            return meaning
        called, candidates = model.get_symbol_info(holder)
        if called is None and not candidates:
            return meaning
        symbol = None if called is None else called._symbol
        return meaning._replace(symbol=symbol, candidates=[each._symbol for each in candidates])

    def _add_possible(self, model: SemanticModel, token: SyntaxToken, meaning: Meaning) -> None:
        if meaning.is_declaration or role_of(token) in _NEW_NAMES or _names_a_tuple_element(token):
            return
        if meaning.symbol is not None and not self.targets.can_have_aliases:
            return  # Only a type or a namespace can stand where a missing type does.
        with BINDING_LOCK:
            wanted = [self.targets.is_named_by(model.compilation, each) for each in meaning.candidates]
        if any(wanted) or not wanted:
            reference = Reference(model, token.span, "ambiguous" if wanted else "unbound")
            reference._is_only_choice = bool(wanted) and all(wanted)
            self._keep(reference)


def _around_the_type(token: SyntaxToken) -> SyntaxNode | None:
    """The node around the type name that a token ends."""
    node = token.parent
    while node is not None and node.parent is not None and node.parent.kind in _NAME_PARTS:
        if node.parent.span.end != node.span.end:
            return None
        node = node.parent
    return node and node.parent


def _alias_declared_for(token: SyntaxToken) -> str:
    alias = getattr(_around_the_type(token), "alias", None)
    return "" if alias is None else str(alias.name.identifier.value_text)


def _names_a_tuple_element(token: SyntaxToken) -> bool:
    if role_of(token) != "NameColon Argument" or token.parent is None:
        return False
    return [node.kind for node in token.parent.ancestors()][2] == "TupleExpression"


def find_references(
    symbol: Symbol, scope: SearchScope = None, *, related: bool = False, all_branches: bool = False
) -> References:
    """The uses of a symbol in a solution or in some compilations: by default, in the one that it comes from.

    `related` adds those of the members that it overrides or implements, and of those that override or implement it.
    `all_branches` also binds the code that `#if` disables.
    """
    compilations = compilations_for(symbol, scope, all_branches)
    symbols = linked_symbols([symbol.original_definition], compilations)
    if related:
        edges = hierarchy.edges_of(symbols[0], compilations)
        symbols = [*hierarchy.reached(symbols, edges), *hierarchy.reached(symbols, hierarchy.reversed_edges(edges))]
    return ReferenceSearch(list(dict.fromkeys(symbols)), True).run(compilations).result()


def compilations_for(symbol: Symbol, scope: SearchScope, all_branches: bool) -> list[Compilation]:
    if not isinstance(symbol, Symbol):
        raise TypeError(f"expected a symbol from a compilation, not {type(symbol).__name__}")
    compilations = compilations_in(scope, symbol._compilation)
    return with_other_branches(compilations, Targets([symbol]).names) if all_branches else compilations


def references_in(model: SemanticModel, symbol: Symbol) -> References:
    """Those that spell its name in one file."""
    search = ReferenceSearch(linked_symbols([symbol.original_definition], [model.compilation]), False)
    search.add(model.compilation, [model.syntax_tree])
    return search.result()
