"""Renames a symbol wherever it is spelt, unless that would change what the program means."""

from __future__ import annotations

from typing import NamedTuple

from reblend.analysis import hierarchy
from reblend.analysis.references.scope import SearchScope
from reblend.analysis.references.search import Reference, References, ReferenceSearch, compilations_for, place_of
from reblend.analysis.references.spellings import ATTRIBUTE, linked_symbols
from reblend.analysis.renaming.clashes import check_declarations, check_order
from reblend.analysis.renaming.obstacles import check_editable, warnings_about
from reblend.analysis.renaming.rebinding import Edits, RenameError, check_meanings
from reblend.languages.csharp.tokens import identifier
from reblend.semantics.compilation import Compilation
from reblend.semantics.files import File, file_of
from reblend.semantics.symbol import Symbol
from reblend.syntax.tree import SyntaxTree
from reblend_diffing import TextChange

_UNNAMED = ("operator", "indexer", "discard", "array", "pointer", "dynamic", "anonymous type", "extension block")
_NO_TYPE_NAMES = ("extension", "file", "record", "required", "scoped")


class RenameResult(NamedTuple):
    """`trees` has each file that changes, before and after, as `write_files` takes them.

    `unsure` has the places that could not be bound. Those that can mean nothing else are in `renamed` too.
    """

    trees: list[tuple[SyntaxTree, SyntaxTree]]
    renamed: list[Reference]
    unsure: list[Reference]
    warnings: list[str]


def rename(symbol: Symbol, name: str, scope: SearchScope = None, *, all_branches: bool = False) -> RenameResult:
    """Renames a symbol, with all that overrides or implements it and all that it does. It writes nothing.

    Raises RenameError, which names the place, if a name would change its meaning or a declaration cannot be edited.
    """
    compilations = compilations_for(symbol, scope, all_branches)
    symbol = symbol.original_definition
    if symbol.kind in ("constructor", "destructor") and symbol.container is not None:
        symbol = symbol.container
    name = _checked_name(symbol, name)
    symbols = _symbols_to_rename(symbol, compilations)
    check_editable(symbols, compilations)
    found = ReferenceSearch(symbols, not symbol.is_type).run(compilations).result()
    for use in found.uses:
        if use.how == "implied":
            raise RenameError(f"{place_of(use.syntax_tree, use.span.start)}: this calls {symbol} without spelling it")
    if name == symbol.name:
        return RenameResult([], [], [], [])
    renamed = _spellings(found)
    edits = Edits(_changes(renamed, symbol.name, name), compilations)
    check_declarations(symbols, name, compilations)
    check_meanings(edits, symbols, name, renamed)
    check_order(edits, name)
    return RenameResult(edits.pairs(), renamed, found.possible, list(warnings_about(symbols, renamed)))


def _checked_name(symbol: Symbol, name: str) -> str:
    if symbol.kind in _UNNAMED:
        raise RenameError(f"{symbol} is of the kind {symbol.kind}, which has no name to change")
    try:
        token = identifier(name)
    except ValueError:
        raise RenameError(f"{name!r} is not a name") from None
    if token.text != token.full_text:
        raise RenameError(f"{name!r} is not a name")
    if symbol.is_type and token.value_text in _NO_TYPE_NAMES:
        raise RenameError(f"C# lets no type be named {name}")
    return token.value_text


def _symbols_to_rename(symbol: Symbol, compilations: list[Compilation]) -> list[Symbol]:
    """All that must keep one name."""
    symbols = linked_symbols([symbol], compilations)
    edges = [
        edge
        for each in {each.kind: each for each in symbols}.values()
        for edge in hierarchy.edges_of(each, compilations)
    ]
    edges += hierarchy.reversed_edges(edges)
    while len(grown := linked_symbols(hierarchy.reached(symbols, edges), compilations)) > len(symbols):
        symbols = grown
    return symbols


def _spellings(found: References) -> list[Reference]:
    certain = [*found.declarations, *(use for use in found.uses if use.how == "name")]
    return certain + [each for each in found.possible if each._is_only_choice]


def _changes(renamed: list[Reference], old: str, new: str) -> dict[File, list[TextChange]]:
    changes: dict[File, list[TextChange]] = {}
    for each in renamed:
        is_short = each.text.lstrip("@") == old.removesuffix(ATTRIBUTE) != old  # As in [Obsolete].
        text = identifier((new.removesuffix(ATTRIBUTE) or new) if is_short else new).text
        changes.setdefault(file_of(each.syntax_tree), []).append(TextChange(*each.span, text))
    return changes
