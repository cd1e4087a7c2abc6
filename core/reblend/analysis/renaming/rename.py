"""Renames a symbol wherever it is spelt, unless that would change what the program means."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from reblend.analysis.references.implied import is_found_by_name
from reblend.analysis.references.reference import POSSIBLE, Reference, in_order, place_of
from reblend.analysis.references.scope import SearchScope
from reblend.analysis.references.search import ReferenceSearch, compilations_for
from reblend.analysis.renaming.clashes import check_declarations, check_order
from reblend.analysis.renaming.companions import companions_of, form_needed_by, registered_names
from reblend.analysis.renaming.conventions import reasons_to_keep
from reblend.analysis.renaming.linked import symbols_with_its_name
from reblend.analysis.renaming.obstacles import check_editable, check_name, check_namespace_is_free
from reblend.analysis.renaming.razor import captured_markup, follows_a_rename, is_in_kebab_case
from reblend.analysis.renaming.rebinding import Edits, RenameError, check_meanings
from reblend.analysis.renaming.serialization import serialization_warning
from reblend.analysis.renaming.spelling import NewSpellings
from reblend.generators.derived_names import why_name_is_generated
from reblend.generators.places import GeneratedTree
from reblend.generators.span_map import Relation
from reblend.semantics.compilation import Compilation
from reblend.semantics.symbol import Symbol
from reblend.syntax.tree import SyntaxTree

NAMED_AFTER_FILE = "is named after this file"


class RenameResult(NamedTuple):
    """`trees` has each file that changes, before and after, as `write_files` takes them.

    `unsure` has the places that may break, each with its `reason`: the possible uses, and the declarations that a
    framework or a missing type may find by name. A possible use that can mean nothing else is in `renamed` too.
    """

    trees: list[tuple[SyntaxTree, SyntaxTree]]
    renamed: list[Reference]
    unsure: list[Reference]
    warnings: list[str]


class _Namesakes(NamedTuple):
    """Symbols that have one name and must keep one, with the name that they get."""

    symbols: list[Symbol]
    name: str


def rename(symbol: Symbol, name: str, scope: SearchScope = None, *, all_branches: bool = False) -> RenameResult:
    """Renames a symbol, with all that must have its name or one that is made of it. It writes nothing.

    A dotted name is a namespace's new full name. Look at the result's `unsure` before you write it.
    Raises RenameError, which names the place, if a name would change its meaning or a declaration cannot be edited.
    """
    compilations = compilations_for(symbol, scope, all_branches)
    symbol = renamed_with(symbol)
    name = check_name(symbol, name)
    groups = _groups_of(symbol, name, compilations)
    spellings, result = NewSpellings(), RenameResult([], [], [], [])
    in_code = [_respell(group, compilations, scope, spellings, result) for group in groups]
    if name in (symbol.name, symbol.qualified_name):
        return RenameResult([], [], [], [])
    edits = Edits(spellings.in_code(), compilations)
    edits.new_names = {each: group.name for group in groups for each in group.symbols}
    for (symbols, new_name), references in zip(groups, in_code, strict=True):
        if "." in new_name:
            check_namespace_is_free(symbol, new_name, compilations)
        else:
            check_declarations(symbols, new_name, compilations)
        check_order(edits, new_name)
        check_meanings(edits, symbols, new_name, references)
    renamed = {each._place: each for each in reversed(result.renamed)}
    unsure = [each for each in result.unsure if each.how == "convention" or renamed.get(each._place, each) is each]
    return RenameResult(
        spellings.in_sources(compilations), list(renamed.values())[::-1], in_order(unsure), result.warnings
    )


def renamed_with(symbol: Symbol) -> Symbol:
    """The symbol whose name this one has: a constructor has its type's."""
    symbol = symbol.original_definition
    return symbol.container if symbol.kind in ("constructor", "destructor") and symbol.container else symbol


def _groups_of(symbol: Symbol, name: str, compilations: list[Compilation]) -> list[_Namesakes]:
    """The symbol's own namesakes first, and then those of its companions."""
    groups: list[_Namesakes] = []
    pending, known = [(symbol, name)], set()
    for first, new_name in pending:
        if first not in known and (first is symbol or first.name != new_name):
            symbols = symbols_with_its_name(first, compilations)
            for reason in filter(None, map(why_name_is_generated, symbols)) if first is symbol else ():
                raise RenameError(reason)
            check_editable(symbols, compilations)
            known.update(symbols)
            groups.append(_Namesakes(symbols, new_name))
            pending += [each for one in symbols for each in companions_of(one, new_name, compilations)]
    return groups


def _respell(
    group: _Namesakes,
    compilations: list[Compilation],
    scope: SearchScope,
    spellings: NewSpellings,
    result: RenameResult,
) -> list[Reference]:
    """Adds a group's changes and findings, and returns the references that are renamed, in generated text too."""
    symbols, name = group
    search = ReferenceSearch(symbols, compilations, not symbols[0].is_type)
    found = search.run(scope)
    implied = [each for each in search.in_code() if each.how == "implied" and each._source_place is not None]
    implied = [each for each in implied if not _is_respelled(each)]
    for use in implied if is_found_by_name(symbols[0]._symbol) else ():
        raise RenameError(f"{place_of(use.syntax_tree, use.span.start)}: this calls {symbols[0]} without spelling it")
    in_code = list(filter(_is_respelled, search.in_code()))
    for reference in in_code:
        spellings.respell(reference, symbols[0], name)
    result.renamed.extend(each for side in found[1:] for each in side if _is_respelled(each) and _is_spelt(each))
    result.unsure.extend(found.possible)
    for symbol in symbols:
        spellings.name_inferred_member(symbol, name)
        for reference, text in registered_names(symbol, name):
            spellings.respell(reference, symbol, text)
            result.renamed.insert(0, reference)
        for reason in _reasons(symbol, name, compilations):
            tree, start = symbol._places()[0]
            model = symbol._compilation._model_anywhere(tree)
            result.unsure.append(Reference(model, tree.root.find_token(start).span, "convention", reason=reason))
            if reason.endswith("is missing"):
                result.warnings.append(f"{place_of(tree, start)}: {reason}")
        result.unsure.extend(captured_markup(symbol, name, compilations))
        result.warnings.extend(filter(None, [serialization_warning(symbol, compilations)]))
    result.unsure.extend(_named_by_files([each for each in in_code if each.how == "declaration"], symbols[0]))
    return in_code


def _is_respelled(reference: Reference) -> bool:
    if reference.how == "implied":
        return reference._source_place is not None and follows_a_rename(reference._source_place)
    return reference._is_only_choice if reference.how in POSSIBLE else reference.how in ("declaration", "name")


def _is_spelt(reference: Reference) -> bool:
    place = reference._source_place
    return place is not None and (place.relation is not Relation.TIED or is_in_kebab_case(place))


def _reasons(symbol: Symbol, name: str, compilations: list[Compilation]) -> Iterator[str]:
    yield from reasons_to_keep(symbol, compilations)
    if form := form_needed_by(symbol, name):
        yield f"markup finds {symbol.name} only while its name has the form {form.format('X')}"


def _named_by_files(declarations: list[Reference], symbol: Symbol) -> Iterator[Reference]:
    """The declarations that a generator makes of a file's name or folder, which no edit of a text can change."""
    settled = {each._code_tree for each in declarations if _is_spelt(each)}
    for each in declarations:
        tree = each._code_tree
        if isinstance(tree, GeneratedTree) and tree.source.language != "csharp" and tree not in settled:
            settled.add(tree)
            reason = f"{symbol.name} {NAMED_AFTER_FILE}" + "'s folder" * (symbol.kind == "namespace")
            yield Reference(tree.source, each.span._replace(start=0, end=0), "convention", reason=reason)
