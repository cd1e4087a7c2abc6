"""Finds the symbols that a user names: by a place in a file, a documentation id, or a qualified name."""

from __future__ import annotations

import re
from collections.abc import Iterable

from reblend.analysis.references.mentions import meaning_of, mentions_in
from reblend.analysis.references.scope import compilations_in
from reblend.semantics.compilation import Compilation
from reblend.semantics.files import file_of
from reblend.semantics.symbol import Symbol
from reblend.semantics.symbols import constants as sym
from reblend.text.identity import file_identity
from reblend.workspace.model import Solution

_PLACE = re.compile(r"(.+):(\d{1,9}):(\d{1,9})")
_TYPE_ARGUMENTS = re.compile(r"<[^<>]*>|`+\d+")


class TargetError(ValueError):
    """A target names nothing. The message says why."""


def find_targets(target: str, scope: Solution | Compilation | Iterable[Compilation]) -> list[Symbol]:
    """The symbols that a target of `reblend refs` means. Raises TargetError if there is none.

    It is a qualified name or its end, such as `Cart.Add`, a documentation id, or `FILE:LINE:COLUMN`. What several
    projects declare at one place counts once.
    """
    compilations = compilations_in(scope)
    place = _PLACE.fullmatch(target)
    if place:
        return [_symbol_at(place[1], int(place[2]), int(place[3]), compilations)]
    found = [symbol for compilation in compilations for symbol in compilation.find_symbols(target)]
    if target[1:2] != ":" and not any(symbol._places() for symbol in found if symbol.kind != "namespace"):
        found = found or _ending_in(target, compilations)
    unique = {_identity(symbol): symbol for symbol in reversed(found)}
    if not unique:
        raise TargetError(f"no symbol is named {target}")
    return list(unique.values())[::-1]


def _identity(symbol: Symbol) -> object:
    places = [(file_of(tree), start) for tree, start in symbol._places()]
    return (symbol.kind, min(places)) if places and symbol.kind != "namespace" else symbol.documentation_id or symbol


def _ending_in(target: str, compilations: list[Compilation]) -> list[Symbol]:
    """Types and members in source. A type stands before its constructors."""
    while (shorter := _TYPE_ARGUMENTS.sub("", target)) != target:
        target = shorter
    *outer, word = target.split(".")
    found = []
    for compilation in compilations if word.isidentifier() else ():
        for tree in compilation.syntax_trees:
            if outer and outer[-1] not in tree.text:
                continue
            model = compilation.get_semantic_model(tree)
            for _, token, _ in mentions_in(tree, word):
                kind = token.parent.kind if token and token.parent else ""
                if token is None or not kind.endswith(("Declaration", "Declarator", "Parameter")):
                    continue
                declared = meaning_of(model, token).symbol
                if declared is not None and declared.offset < 0 and declared.kind != sym.TYPE_PARAMETER:
                    symbol = Symbol(compilation, declared)
                    record = symbol.container.container if symbol.kind == "parameter" and symbol.container else None
                    found += record.get_members(word) if record and record.kind.startswith("record") else [symbol]
    found = [each for each in found if each.kind != "parameter" and f".{each.qualified_name}".endswith(f".{target}")]
    return [each for each in found if each.kind not in ("constructor", "destructor")] or found


def _symbol_at(path: str, line: int, column: int, compilations: list[Compilation]) -> Symbol:
    wanted = file_identity(path)
    files = [(each, tree) for each in compilations for tree in each.syntax_trees if file_of(tree) == wanted]
    if not files:
        raise TargetError(f"{path} is not among the files that were read")
    source = files[0][1]._source
    if not (1 <= line <= source.line_count() and 1 <= column <= len(source.line_text(line - 1))):
        raise TargetError(f"{path} has no character at line {line}, column {column}")
    position = source.line_start(line - 1) + column - 1
    for compilation, tree in files:
        if (symbol := compilation.get_semantic_model(tree).get_symbol_at(position)) is not None:
            return symbol.original_definition
    raise TargetError(f"{path}:{line}:{column}: no name that can be bound is there")
