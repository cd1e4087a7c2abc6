"""Finds every use of a symbol, and every place that could be one."""

from __future__ import annotations

from collections.abc import Iterable

from reblend.analysis import hierarchy
from reblend.analysis.references.branches import with_other_branches
from reblend.analysis.references.frameworks import other_frameworks
from reblend.analysis.references.implied import implied_uses, may_be_called_unnamed, prefilter_for
from reblend.analysis.references.mentions import Meaning, Mention, meaning_of, missing_type_at, role_of
from reblend.analysis.references.other_files import mentions_in_other_files
from reblend.analysis.references.plausibility import Plausibility
from reblend.analysis.references.reference import POSSIBLE, How, Reference, References, in_order
from reblend.analysis.references.scope import SearchScope, compilations_in
from reblend.analysis.references.spellings import Targets, linked_symbols
from reblend.analysis.references.strings import StringSearch
from reblend.cancellation import raise_if_cancelled
from reblend.semantics.compilation import Compilation
from reblend.semantics.files import File, file_of
from reblend.semantics.lock import BINDING_LOCK
from reblend.semantics.model import SemanticModel
from reblend.semantics.symbol import Symbol
from reblend.semantics.symbols import constants as sym
from reblend.syntax.elements import SyntaxToken
from reblend.syntax.red import SyntaxNode
from reblend.syntax.tree import SyntaxTree
from reblend.workspace.model import Solution

_NEW_NAMES = ("NameEquals AnonymousObjectMemberDeclarator", "NameEquals UsingDirective")
_NAME_PARTS = ("IdentifierName", "GenericName", "QualifiedName", "AliasQualifiedName")


class ReferenceSearch:
    """Gathers the references to some symbols. A place that several compilations have counts once, at its best known."""

    def __init__(self, symbols: list[Symbol], compilations: list[Compilation], finds_implied: bool) -> None:
        self.targets = Targets(symbols)
        self.finds_implied = finds_implied
        self._compilations = compilations
        self._plausibility = Plausibility(self.targets, compilations)
        self._strings = StringSearch(symbols, self._plausibility)
        self._found: dict[tuple[File, int], Reference] = {}
        self._compiled: set[tuple[File, int]] = set()

    def in_code(self) -> list[Reference]:
        """All that was found, in generated text too. One place of a source may have several."""
        return [each for key, each in self._found.items() if each.how != "disabled" or key not in self._compiled]

    def result(self) -> References:
        shown: dict[tuple[File, int], Reference] = {}
        for each in sorted(self.in_code(), key=_uncertainty):
            if each._source_place is not None:
                shown.setdefault(each._place, each)
        found = in_order(list(shown.values()))
        return References(
            self.targets.symbols,
            [each for each in found if each.how == "declaration"],
            [each for each in found if each.how != "declaration" and each.how not in POSSIBLE],
            [each for each in found if each.how in POSSIBLE],
        )

    def run(self, scope: SearchScope) -> References:
        """Searches the compilations, and if the scope is a solution, its other files too."""
        for compilation in self._compilations:
            if self.targets.are_seen_by(compilation) or self._plausibility.could_be_used_by(compilation):
                self.add(compilation, compilation.syntax_trees)
        if isinstance(scope, Solution):
            for reference in mentions_in_other_files(self.targets.symbols, scope, self.targets.are_seen_by):
                self._keep(reference)
        return self.result()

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
        for model in models if self.targets.names and self.targets.are_seen_by(compilation) else ():
            for reference in self._strings.references_in(model):
                self._keep(reference)
        first = self.targets.symbols[0]._symbol
        prefilter = prefilter_for(first, first.name) if self.finds_implied else None
        for model in models:
            for span, members, is_decided in implied_uses(model, prefilter, first.name) if prefilter else ():
                if not members and may_be_called_unnamed(first):
                    self._keep(Reference(model, span, "unbound"))
                for member in members:
                    if self.targets.has(compilation, member):
                        self._keep(
                            Reference(model, span, *(("implied", member) if is_decided else ("ambiguous", None)))
                        )

    def _keep(self, reference: Reference) -> None:
        known = self._found.setdefault(reference._code_place, reference)
        if _uncertainty(reference) < _uncertainty(known):
            self._found[reference._code_place] = reference

    def _add_mention(self, model: SemanticModel, word: str, mention: Mention, words: list[str]) -> None:
        token, is_own_word = mention.token, word in self.targets.names
        if token is None:
            if is_own_word and self.targets.are_seen_by(model.compilation):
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
        if self.targets.symbols[0]._symbol.kind == sym.MISSING and meaning.symbol is None:
            missing = missing_type_at(model, token)
            return meaning if missing is None else meaning._replace(symbol=missing._symbol)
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
        with BINDING_LOCK:
            wanted = [self.targets.is_named_by(model.compilation, each) for each in meaning.candidates]
        is_seen = self.targets.are_seen_by(model.compilation)
        is_open = not wanted or not is_seen  # Candidates are all that it may mean, of what its compilation sees.
        if any(wanted) or (is_open and self._plausibility.may_mean(model, token, is_seen)):
            reference = Reference(model, token.span, "ambiguous" if any(wanted) else "unbound")
            reference._is_only_choice = bool(wanted) and all(wanted)
            self._keep(reference)


def _uncertainty(reference: Reference) -> int:
    """Lower for what is better known. Of two certain references at one place, the one that is spelt goes first."""
    return list(POSSIBLE).index(reference.how) + 2 if reference.how in POSSIBLE else reference.how == "implied"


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
    `all_branches` also binds the code that `#if` disables. In a solution, the projects' other target frameworks are
    searched too, and so are its files that are not bound.
    """
    return references_to([symbol], scope, related=related, all_branches=all_branches)


def references_to(
    overloads: list[Symbol], scope: SearchScope, *, related: bool = False, all_branches: bool = False
) -> References:
    """As `find_references`, for several symbols of one name and kind at once."""
    compilations = compilations_for(overloads[0], scope, all_branches)
    symbols = linked_symbols([each.original_definition for each in overloads], compilations)
    if related:
        edges = hierarchy.edges_of(symbols[0], compilations)
        symbols = [*hierarchy.reached(symbols, edges), *hierarchy.reached(symbols, hierarchy.reversed_edges(edges))]
    return ReferenceSearch(list(dict.fromkeys(symbols)), compilations, True).run(scope)


def uses_through_bases(overloads: list[Symbol], scope: SearchScope) -> References | None:
    """The uses of the members that these override or implement. None if there are no such members."""
    compilations = compilations_in(scope, overloads[0]._compilation)
    bases = hierarchy.reached(overloads, hierarchy.edges_of(overloads[0], compilations))[len(overloads) :]
    return ReferenceSearch(bases, compilations, True).run(None) if bases else None


def compilations_for(symbol: Symbol, scope: SearchScope, all_branches: bool) -> list[Compilation]:
    """Those of the scope, and those for other frameworks or defines in which more code has the symbol's name."""
    if not isinstance(symbol, Symbol):
        raise TypeError(f"expected a symbol from a compilation, not {type(symbol).__name__}")
    words = Targets([symbol]).names
    compilations = compilations_with(words, scope, all_branches, symbol._compilation)
    if symbol._compilation not in compilations and isinstance(scope, Solution) and _is_disabled(symbol, compilations):
        return compilations_with(words, scope, True)
    return compilations


def _is_disabled(symbol: Symbol, compilations: list[Compilation]) -> bool:
    """Whether `#if` disables the symbol's declaration in all the compilations that have its file."""
    for declaring, start in symbol._places()[:1]:
        trees = [tree for each in compilations for tree in each.syntax_trees if file_of(tree) == file_of(declaring)]
        return bool(trees) and all(tree.root.find_token(start).span.start != start for tree in trees)
    return False


def compilations_with(
    words: list[str], scope: SearchScope, all_branches: bool, default: Compilation | None = None
) -> list[Compilation]:
    """Those of the scope first, and then those in which more code has one of the words."""
    compilations = compilations_in(scope, default)
    if isinstance(scope, Solution):
        compilations += other_frameworks(scope, words)
    return with_other_branches(compilations, words) if all_branches else compilations


def references_in(model: SemanticModel, symbol: Symbol) -> References:
    """Those that spell its name in one file."""
    compilations = [model.compilation]
    search = ReferenceSearch(linked_symbols([symbol.original_definition], compilations), compilations, False)
    search.add(model.compilation, [model.syntax_tree])
    return search.result()
