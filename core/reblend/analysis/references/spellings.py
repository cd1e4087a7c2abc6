"""The symbols that a search is for: how they can be spelt, and where."""

from __future__ import annotations

from collections.abc import Iterator

from reblend.analysis.references.mentions import Mention, mentions_in, role_of
from reblend.generators.places import GeneratedTree
from reblend.semantics.compilation import Compilation
from reblend.semantics.files import File, file_of
from reblend.semantics.lock import BINDING_LOCK
from reblend.semantics.symbol import Symbol
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols import model as internal
from reblend.syntax.tree import SyntaxTree
from reblend_diffing import TextSpan

ATTRIBUTE = "Attribute"
_TYPES = "object string void bool char sbyte byte short ushort int uint nint nuint long ulong float double decimal"
_KEYWORDS = dict(enumerate(_TYPES.split(), sym.OBJECT))


def linked_symbols(symbols: list[Symbol], compilations: list[Compilation]) -> list[Symbol]:
    """The symbols, and the others that the same tokens declare.

    Those are a record's parameter and its property, and the copies in each project that shares a file.
    """
    places = {(file_of(tree), start) for symbol in symbols for tree, start in symbol._places()}
    files, found = {file for file, _ in places}, dict.fromkeys(symbols)
    for compilation in compilations if symbols[0]._symbol.kind != sym.NAMESPACE else ():
        for tree in (tree for tree in compilation.syntax_trees if file_of(tree) in files):
            model = compilation.get_semantic_model(tree)
            linked = (model.get_symbol_at(start) for file, start in sorted(places) if file == file_of(tree))
            found.update((other, None) for other in linked if other is not None and _has_same_kind(other, symbols[0]))
    for symbol in list(found):
        outer = symbol.container
        if symbol._symbol.flags & sym.POSITIONAL and outer is not None:
            constructors = outer.get_members(outer.name)
            namesakes = [each for constructor in constructors for each in constructor.parameters]
        elif symbol.kind == "parameter" and outer is not None and outer.kind == "constructor" and outer.container:
            namesakes = outer.container.get_members(symbol.name)
        else:
            continue
        found.update((each, None) for each in namesakes if each.locations == symbol.locations)
    return list(found)


def _has_same_kind(other: Symbol, symbol: Symbol) -> bool:
    """A primary constructor is declared by its type's name."""
    return other._symbol.kind == symbol._symbol.kind


class Targets:
    """`symbols` are original definitions with one name."""

    def __init__(self, symbols: list[Symbol]) -> None:
        self.symbols = symbols
        first = symbols[0]._symbol
        self._set = frozenset(symbols)
        self._raw_names = {symbol._symbol.name for symbol in symbols}
        self._is_target: dict[internal.InternalSymbol, bool] = {}
        self._is_type = first.is_named_type()
        self.can_have_aliases = self._is_type or first.kind in (sym.NAMESPACE, sym.CONSTRUCTOR)
        self.names = [] if first.kind in (sym.INDEXER, sym.OPERATOR) else [symbols[0].name]
        if self.names and self.can_have_aliases and self.names[0].removesuffix(ATTRIBUTE) not in ("", self.names[0]):
            self.names.append(self.names[0].removesuffix(ATTRIBUTE))
        self._is_type_parameter_of_a_type = first.kind == sym.TYPE_PARAMETER and first.offset < 0
        self._visible_spans = _visible_spans(symbols)

    def words(self, with_implied: bool) -> list[str]:
        """All that may mean them, apart from aliases."""
        first = self.symbols[0]._symbol
        words = [*self.names, *["var"] * (with_implied and isinstance(first, internal.TypeSymbol))]
        if with_implied and isinstance(first, internal.TypeSymbol) and first.special in _KEYWORDS:
            words.append(_KEYWORDS[first.special])
        return words

    def are_seen_by(self, compilation: Compilation) -> bool:
        """Whether the compilation declares or references one of them."""
        declared = compilation._declared
        seen = {(each.settings.name, each.settings.project) for each in (declared, *declared.references)}
        return any(
            not symbol._symbol.declarations
            or symbol._symbol.offset >= 0
            or symbol.assembly_name is None
            or (symbol.assembly_name, symbol._symbol.assembly.project) in seen
            for symbol in self.symbols
        )

    def has(self, compilation: Compilation, symbol: internal.InternalSymbol) -> bool:
        if symbol.name not in self._raw_names:
            return False
        if symbol.kind == sym.MISSING:  # Nothing is known of it but its name.
            return self.symbols[0]._symbol.kind == sym.MISSING
        if symbol not in self._is_target:
            self._is_target[symbol] = Symbol(compilation, symbol).original_definition in self._set
        return self._is_target[symbol]

    def is_named_by(self, compilation: Compilation, symbol: internal.InternalSymbol) -> bool:
        """A type is named by its constructors and its destructor, and by an attribute that means a constructor."""
        if (
            self._is_type
            and isinstance(symbol, internal.MemberSymbol)
            and symbol.kind in (sym.CONSTRUCTOR, sym.DESTRUCTOR)
        ):
            return self.has(compilation, symbol.owner)
        return self.has(compilation, symbol)

    def mentions_to_bind(self, tree: SyntaxTree, word: str) -> Iterator[Mention]:
        """The mentions that could mean a target: those where it is visible, named arguments, and crefs."""
        # Markup names a component's type parameter from outside, as in `<Grid TItem="int">`.
        if self._visible_spans is None or (self._is_type_parameter_of_a_type and isinstance(tree, GeneratedTree)):
            yield from mentions_in(tree, word)
            return
        spans, first = self._visible_spans.get(file_of(tree), []), self.symbols[0]._symbol
        is_seen_outside = first.offset < 0 and first.kind != sym.TYPE_PARAMETER
        for mention in mentions_in(tree, word) if spans or is_seen_outside else ():
            if any(span.start <= mention.span.start < span.end for span in spans):
                yield mention
            elif is_seen_outside:
                is_possible = _may_name_an_argument(tree, mention) if first.kind == sym.PARAMETER else _is_cref(mention)
                yield from [mention] * is_possible


def _is_cref(mention: Mention) -> bool:
    holder = mention.token and mention.token.parent
    return holder is not None and holder.first_ancestor_or_self("XmlCrefAttribute") is not None


def _may_name_an_argument(tree: SyntaxTree, mention: Mention) -> bool:
    if mention.token is None:
        return tree.text[mention.span.end : mention.span.end + 20].lstrip().startswith(":")
    return role_of(mention.token).startswith("NameColon ")


def _visible_spans(symbols: list[Symbol]) -> dict[File, list[TextSpan]] | None:
    """The spans outside which the symbols cannot be seen, by file. None if they may be seen anywhere."""
    spans: dict[File, list[TextSpan]] = {}
    for symbol in symbols:
        own = symbol._symbol
        is_variable = own.is_variable_like() or own.kind == sym.TYPE_PARAMETER or own.offset >= 0
        is_private = (
            own.access == sym.PRIVATE
            and isinstance(own.container, internal.TypeSymbol)
            and not own.flags & sym.EXPLICIT_IMPLEMENTATION
        )
        holder = own if is_variable else own.container if is_private else None
        if (
            own.offset < 0
            and isinstance(own.container, internal.MemberSymbol)
            and own.container is own.container.owner.primary_constructor
        ):
            holder = own.container.owner  # All the parts of a type see its primary constructor's parameters.
        if own.kind == sym.ALIAS or holder is None:
            return None
        with BINDING_LOCK:
            for declaration in holder.declarations:
                tree = symbol._compilation._tree_of(declaration.root)
                if tree is not None:
                    node = declaration.locate(tree._green)
                    spans.setdefault(file_of(tree), []).append(TextSpan(node.position, node.full_end))
    return spans
