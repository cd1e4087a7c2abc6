"""Opens the pickles of indexes and of their symbols that the first release wrote.

They name four classes of `index.symbols` that no longer exist. `STAND_INS` has what takes the place of each.
"""

from __future__ import annotations

from typing import NamedTuple

from reblend.semantics.index.declarations import Declaration
from reblend.semantics.index.projection import IndexedFile
from reblend.semantics.index.symbols import SymbolIndex
from reblend.semantics.symbol import Symbol


class _PickledSite(NamedTuple):
    path: str
    declaration: Declaration


def _version(index: SymbolIndex, earlier: None) -> SymbolIndex:
    return index


def _symbol(index: SymbolIndex, container: Symbol | None, kind: str, name: str, sites: list[_PickledSite]) -> Symbol:
    if container is None:
        return index.global_namespace
    if kind == "namespace":
        return next(each for each in container.get_members(name) if each.kind == kind)
    path, declaration = sites[0]
    symbol = index.get_declared_symbol(declaration.node)
    if symbol is None and (tree := declaration.node.syntax_tree) is not None:  # The index was updated since.
        index = SymbolIndex()
        index.add(tree, path)
        symbol = index.get_declared_symbol(declaration.node)
    if symbol is None:
        raise ValueError(f"the pickled {kind} {name} is declared in none of the pickled trees")
    return symbol


STAND_INS = {"_File": IndexedFile, "_Part": _PickledSite, "_Version": _version, "IndexedSymbol": _symbol}
