"""The symbols that a search is for: how they can be spelt, and where."""

from __future__ import annotations

from collections.abc import Iterator

from reblend.semantics.compilation import Compilation
from reblend.semantics.guard import GUARD
from reblend.semantics.queries.mentions import Mention, mentions_in, role_of
from reblend.semantics.queries.scope import File, file_of
from reblend.semantics.symbol import Symbol
from reblend.semantics.symbols import model as raw
from reblend.semantics.symbols import tags as g
from reblend.syntax.tree import SyntaxTree
from reblend_diffing import TextSpan

ATTRIBUTE = "Attribute"
_TYPES = "object string void bool char sbyte byte short ushort int uint nint nuint long ulong float double decimal"
_KEYWORDS = dict(enumerate(_TYPES.split(), g.OBJECT))


def twins_of(symbols: list[Symbol], compilations: list[Compilation]) -> list[Symbol]:
    """The symbols, and those that the same tokens declare: a record's parameter and its property, and what a file
    declares in each of the projects that share it."""
    places = {(file_of(tree), start) for symbol in symbols for tree, start in symbol._places()}
    files, found = {file for file, _ in places}, dict.fromkeys(symbols)
    for compilation in compilations if symbols[0]._symbol.tag != g.NAMESPACE else ():
        for tree in (tree for tree in compilation.syntax_trees if file_of(tree) in files):
            model = compilation.get_semantic_model(tree)
            twins = (model.get_symbol_at(start) for file, start in sorted(places) if file == file_of(tree))
            found.update((twin, None) for twin in twins if twin is not None and _is_like(twin, symbols[0]))
    for symbol in list(found):
        outer = symbol.container
        if symbol._symbol.flags & g.POSITIONAL and outer is not None:
            constructors = outer.get_members(outer.name)
            namesakes = [each for constructor in constructors for each in constructor.parameters]
        elif symbol.kind == "parameter" and outer is not None and outer.kind == "constructor" and outer.container:
            namesakes = outer.container.get_members(symbol.name)
        else:
            continue
        found.update((each, None) for each in namesakes if each.locations == symbol.locations)
    return list(found)


def _is_like(twin: Symbol, symbol: Symbol) -> bool:
    """A primary constructor is declared by its type's name."""
    return twin._symbol.tag == symbol._symbol.tag


class Targets:
    """`symbols` are original definitions with one name."""

    def __init__(self, symbols: list[Symbol]) -> None:
        self.symbols = symbols
        first = symbols[0]._symbol
        self._set = frozenset(symbols)
        self._raw_names = {symbol._symbol.name for symbol in symbols}
        self._verdicts: dict[raw.Symbol, bool] = {}
        self._is_type = first.tag <= g.DELEGATE
        self.can_have_aliases = self._is_type or first.tag in (g.NAMESPACE, g.CONSTRUCTOR)
        self.names = [] if first.tag in (g.INDEXER, g.OPERATOR) else [symbols[0].name]
        if self.names and self.can_have_aliases and self.names[0].removesuffix(ATTRIBUTE) not in ("", self.names[0]):
            self.names.append(self.names[0].removesuffix(ATTRIBUTE))
        self._homes = _homes_of(symbols)

    def words(self, with_implied: bool) -> list[str]:
        """All that may mean them, apart from aliases."""
        first = self.symbols[0]._symbol
        words = [*self.names, *["var"] * (with_implied and isinstance(first, raw.Type))]
        if with_implied and isinstance(first, raw.Type) and first.special in _KEYWORDS:
            words.append(_KEYWORDS[first.special])
        return words

    def are_seen_by(self, compilation: Compilation) -> bool:
        declared = compilation._declared
        seen = {each.settings.name for each in (declared, *declared.references)}
        return any(
            not symbol._symbol.parts or symbol.assembly_name is None or symbol.assembly_name in seen
            for symbol in self.symbols
        )

    def has(self, compilation: Compilation, symbol: raw.Symbol) -> bool:
        if symbol.name not in self._raw_names:
            return False
        if symbol not in self._verdicts:
            self._verdicts[symbol] = Symbol(compilation, symbol).original_definition in self._set
        return self._verdicts[symbol]

    def is_named_by(self, compilation: Compilation, symbol: raw.Symbol) -> bool:
        """A type is named by its constructors and its destructor, and by an attribute that means a constructor."""
        if self._is_type and isinstance(symbol, raw.Member) and symbol.tag in (g.CONSTRUCTOR, g.DESTRUCTOR):
            return self.has(compilation, symbol.owner)
        return self.has(compilation, symbol)

    def mentions_to_bind(self, tree: SyntaxTree, word: str) -> Iterator[Mention]:
        """Outside its home, a parameter can still name an argument, and a private member can be in a cref."""
        if self._homes is None:
            yield from mentions_in(tree, word)
            return
        homes, first = self._homes.get(file_of(tree), []), self.symbols[0]._symbol
        is_seen_outside = first.offset < 0 and first.tag != g.TYPE_PARAMETER
        for mention in mentions_in(tree, word) if homes or is_seen_outside else ():
            if any(home.start <= mention.span.start < home.end for home in homes):
                yield mention
            elif is_seen_outside:
                is_possible = _may_name_an_argument(tree, mention) if first.tag == g.PARAMETER else _is_cref(mention)
                yield from [mention] * is_possible


def _is_cref(mention: Mention) -> bool:
    holder = mention.token and mention.token.parent
    return holder is not None and holder.first_ancestor_or_self("XmlCrefAttribute") is not None


def _may_name_an_argument(tree: SyntaxTree, mention: Mention) -> bool:
    if mention.token is None:
        return tree.text[mention.span.end : mention.span.end + 20].lstrip().startswith(":")
    return role_of(mention.token).startswith("NameColon ")


def _homes_of(symbols: list[Symbol]) -> dict[File, list[TextSpan]] | None:
    """The text outside which they cannot be seen, if there is such."""
    homes: dict[File, list[TextSpan]] = {}
    for symbol in symbols:
        own = symbol._symbol
        is_variable = own.tag > g.NAMESPACE or own.tag == g.TYPE_PARAMETER or own.offset >= 0
        is_private = own.access == g.PRIVATE and isinstance(own.container, raw.Type) and not own.flags & g.EXPLICIT
        holder = own if is_variable else own.container if is_private else None
        if own.offset < 0 and isinstance(own.container, raw.Member) and own.container is own.container.owner.primary:
            holder = own.container.owner  # All the parts of a type see its primary constructor's parameters.
        if own.tag == g.ALIAS or holder is None:
            return None
        with GUARD:
            for part in holder.parts:
                tree = symbol._compilation._tree_of(part.root)
                if tree is not None:
                    node = part.locate(tree._green)
                    homes.setdefault(file_of(tree), []).append(TextSpan(node.start, node.start + node.green.width))
    return homes
