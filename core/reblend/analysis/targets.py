"""Finds the symbols that a user names: by a place in a file, a documentation id, or a qualified name."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from reblend.analysis.references.mentions import meaning_of, mentions_in, missing_type_at
from reblend.analysis.references.other_files import text_file
from reblend.analysis.references.scope import SearchScope, compilations_in
from reblend.analysis.references.search import compilations_with
from reblend.generators.places import GeneratedTree, generated_places
from reblend.semantics.compilation import Compilation
from reblend.semantics.files import file_of
from reblend.semantics.model import SemanticModel
from reblend.semantics.symbol import Symbol
from reblend.semantics.symbols import constants as sym
from reblend.text.identity import file_identity
from reblend.workspace.model import Solution
from reblend_diffing import TextSpan

_PLACE = re.compile(r"(.+):(\d{1,9}):(\d{1,9})")
_TYPE_ARGUMENTS = re.compile(r"<[^<>]*>|`+\d+")


class TargetError(ValueError):
    """A target names nothing. The message says why."""


def find_targets(target: str, scope: Solution | Compilation | Iterable[Compilation]) -> list[Symbol]:
    """The symbols that a target of `reblend refs` means. Raises TargetError if there is none.

    It is a qualified name or its end, such as `Cart.Add`, a documentation id, or `FILE:LINE:COLUMN`. What several
    projects declare at one place counts once. If the compiled code has no such symbol, it may be one that only other
    defines or another framework declare, or a type that the code names and that is missing.
    """
    compilations = compilations_in(scope)
    place = _PLACE.fullmatch(target)
    if place:
        return [_symbol_at(place[1], int(place[2]), int(place[3]), scope, compilations)]
    found = _named(target, compilations)
    word = re.sub(r"[(<`].*", "", target).rpartition(".")[2].rpartition(":")[2]
    if not found and word.isidentifier():
        others = compilations_with([word], scope if isinstance(scope, Solution) else compilations, True)
        found = _named(target, others[len(compilations) :]) or _missing_types(target, word, compilations)
    unique = {_identity(symbol): symbol for symbol in reversed(found)}
    if not unique:
        raise TargetError(f"no symbol is named {target}")
    return list(unique.values())[::-1]


def alias_at(target: str, scope: Solution) -> Symbol | None:
    """The alias that the name at a `FILE:LINE:COLUMN` goes through, which is what a rename there is about."""
    place = _PLACE.fullmatch(target)
    for model, position in (
        _places_in_code(place[1], int(place[2]), int(place[3]), compilations_in(scope)) if place else ()
    ):
        name = model.syntax_tree.root.find_token(position, into_trivia=True).parent
        return None if name is None else model.get_alias_info(name)
    return None


def are_overloads(symbols: list[Symbol]) -> bool:
    """Whether they are members of one name and kind in one type."""
    first = symbols[0]
    is_member = first.container is not None and first.container.is_type and not first.is_type
    return is_member and all(
        (each.name, each.kind, each.container) == (first.name, first.kind, first.container) for each in symbols
    )


def _named(target: str, compilations: list[Compilation]) -> list[Symbol]:
    found = [symbol for compilation in compilations for symbol in compilation.find_symbols(target)]
    return found or (_ending_in(target, compilations) if target[1:2] != ":" else [])


def _missing_types(target: str, word: str, compilations: list[Compilation]) -> list[Symbol]:
    """Only the last name of a missing type is known, so the first place that has it stands for all."""
    for compilation in compilations if target.removeprefix("T:").partition("<")[0] == word else ():
        for model in map(compilation.get_semantic_model, compilation.syntax_trees):
            for _, token, _ in mentions_in(model.syntax_tree, word):
                if token is not None and (missing := missing_type_at(model, token)) is not None:
                    return [missing]
    return []


def _identity(symbol: Symbol) -> object:
    """A key that is equal for symbols of several projects that are declared at one place."""
    places = [(file_of(tree), start) for tree, start in symbol._places()]
    return (symbol.kind, min(places)) if places and symbol.kind != "namespace" else symbol.documentation_id or symbol


def _ending_in(target: str, compilations: list[Compilation]) -> list[Symbol]:
    """The source's types and members whose qualified names end in `target`.

    Constructors count only if nothing else does.
    """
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


def _places_in_code(
    path: str, line: int, column: int, compilations: list[Compilation]
) -> Iterator[tuple[SemanticModel, int]]:
    """The positions in bound C# that a place in a file gives, in each compilation that has the file."""
    wanted = file_identity(path)
    for compilation in compilations:
        sources = (tree.source if isinstance(tree, GeneratedTree) else tree for tree in compilation.syntax_trees)
        if (source := next((each for each in sources if file_of(each) == wanted), None)) is not None:
            text = source._source
            if not (1 <= line <= text.line_count() and 1 <= column <= len(text.line_text(line - 1))):
                raise TargetError(f"{path} has no character at line {line}, column {column}")
            position = text.line_start(line - 1) + column - 1
            for tree, span in generated_places(compilation.syntax_trees, source, TextSpan(position, position + 1)):
                yield compilation.get_semantic_model(tree), span.start


def _symbol_at(path: str, line: int, column: int, scope: SearchScope, compilations: list[Compilation]) -> Symbol:
    places = list(_places_in_code(path, line, column, compilations))
    for model, position in places:
        if (symbol := model.get_symbol_at(position)) is not None:
            if symbol.kind == "namespace" and not symbol.name:
                raise TargetError(f"{path}:{line}:{column}: this is the global namespace, which has no name")
            return symbol.original_definition
    word = _word_at(path, line, column, places)
    others = compilations_with([word], scope if isinstance(scope, Solution) else compilations, True) if word else []
    for model, position in _places_in_code(path, line, column, others[len(compilations) :]):
        if (symbol := model.get_symbol_at(position)) is not None:
            return symbol.original_definition
    is_read = places or (isinstance(scope, Solution) and scope.get_document(path) is not None)
    if not is_read:
        raise TargetError(f"{path} is not among the files that were read")
    raise TargetError(f"{path}:{line}:{column}: no name that can be bound is there")


def _word_at(path: str, line: int, column: int, places: list[tuple[SemanticModel, int]]) -> str:
    """From the disk, if the file is only compiled for another framework."""
    tree = places[0][0].syntax_tree if places else text_file(path, "")
    text = tree._source.line_text(line - 1) if tree is not None and 1 <= line <= tree._source.line_count() else ""
    return next((found[0] for found in re.finditer(r"\w+", text) if found.start() < column <= found.end()), "")
