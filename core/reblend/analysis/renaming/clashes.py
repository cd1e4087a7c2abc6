"""Refuses a rename that would bring about one of the conflicts that semantics/conflicts finds."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NoReturn

from reblend.analysis.references.mentions import meaning_of, mentions_in
from reblend.analysis.references.reference import place_of
from reblend.analysis.renaming.rebinding import Edits, RenameError
from reblend.semantics.compilation import Compilation
from reblend.semantics.conflicts import members
from reblend.semantics.conflicts.conflict import Conflict
from reblend.semantics.conflicts.local_scopes import (
    NAMED_FIELD,
    TOP_LEVEL_USED_OUTSIDE,
    USED_BEFORE_DECLARATION,
    LocalScopes,
)
from reblend.semantics.files import File, file_of
from reblend.semantics.lock import BINDING_LOCK
from reblend.semantics.model import SemanticModel
from reblend.semantics.nodes.declaration_tree import statement_count
from reblend.semantics.symbol import Symbol
from reblend.semantics.symbols.model import InternalSymbol, TypeSymbol

_DECLARED_BY_THE_COMPILER = ("value", "args", "field")


def check_declarations(symbols: list[Symbol], name: str, compilations: list[Compilation]) -> None:
    """The symbols may not clash with the declarations beside them, nor hide or be hidden by another member."""
    for symbol in symbols:
        with BINDING_LOCK:
            found = [(symbol._compilation, each) for each in members.in_type(symbol._symbol, name)]
            own_source = symbol._compilation._source
            found += [(symbol._compilation, each) for each in members.with_aliases(symbol._symbol, name, own_source)]
            for compilation in compilations:
                root = compilation._source.global_namespace
                found += [(compilation, each) for each in members.in_namespace(symbol._symbol, name, root)]
        for compilation, conflict in found:
            other = Symbol(compilation, conflict.other)
            if other.original_definition in symbols:
                continue
            if conflict.code == members.HIDES:
                _refuse(symbol, f"{symbol} would hide the inherited {other.kind} {other}")
            if conflict.code in members.RESERVED:
                _refuse(symbol, f"the compiler reserves the name {name} in the {other.kind} {other}")
            verb = "is already the name of" if other.name == name else "would clash with a name that is reserved for"
            _refuse(other if other._places() else symbol, f"{name} {verb} the {other.kind} {other}")
    _check_namesakes(symbols, name, compilations)


def _refuse(symbol: Symbol, reason: str) -> NoReturn:
    place = "".join(f"{place_of(*where)}: " for where in symbol._places()[:1])
    raise RenameError(place + reason)


def _check_namesakes(symbols: list[Symbol], name: str, compilations: list[Compilation]) -> None:
    """A member that has the new name already may not come to hide a symbol, or to have its receiver's name."""
    if not any(each.is_type or isinstance(each._symbol.container, TypeSymbol) for each in symbols):
        return
    for compilation in compilations:
        for member in _members_named(compilation, name):
            with BINDING_LOCK:
                inherited = members.inherited_by(member._symbol, symbols[0]._symbol.name)
                hidden = [Symbol(compilation, each) for each in inherited if members.hides(member._symbol, each)]
                extended = [Symbol(compilation, each) for each in members.extended_types(member._symbol)]
            for symbol in (each for each in hidden if each.original_definition in symbols):
                _refuse(member, f"the {member.kind} {member} would hide {symbol}")
            for symbol in (each for each in extended if each.original_definition in symbols):
                _refuse(member, f"{name} is already the name of a member that extends {symbol}")


def _members_named(compilation: Compilation, name: str) -> Iterator[Symbol]:
    for tree in compilation.syntax_trees:
        for mention in mentions_in(tree, name):
            holder = mention.token and mention.token.parent
            if mention.token is None or holder is None or holder.kind in ("IdentifierName", "GenericName"):
                continue
            model = compilation.get_semantic_model(tree)
            outer = model.get_enclosing_symbol(mention.span.start)
            declared = model._wrap(meaning_of(model, mention.token).symbol)
            if declared is not None and declared.kind == "parameter" and outer is not None:
                yield from outer.get_members(name)  # A record's parameter declares a property.
            elif declared is not None:
                yield declared


def check_order(edits: Edits, name: str) -> None:
    """No local may clash with another after the edits, or be used before its declaration."""
    for compilation in edits.compilations:
        olds = [tree for tree in compilation.syntax_trees if file_of(tree) in edits.changes]
        if not olds:
            continue
        after = edits.after(compilation)
        renamed = {
            (file_of(edits.new_tree(old)), edits.moved(old, change.start))
            for old in olds
            for change in edits.changes[file_of(old)]
        }
        top_level = _top_level_variables(after, name)
        for old in compilation.syntax_trees if name in top_level else olds:
            for start, reason in _scope_conflicts(
                after.get_semantic_model(edits.new_tree(old)), name, renamed, top_level
            ):
                raise RenameError(f"{place_of(old, edits.unmoved(old, start))}: {reason}")


def _top_level_variables(compilation: Compilation, name: str) -> dict[str, InternalSymbol]:
    found: dict[str, InternalSymbol] = {}
    for tree in compilation.syntax_trees:
        if statement_count(tree._green) and name in tree.text:
            with BINDING_LOCK:
                root = compilation._declaration_tree_of(tree)
                found |= LocalScopes(compilation._source, root, tree._green).top_level_variables()
    return found


def _scope_conflicts(
    model: SemanticModel, name: str, renamed: set[tuple[File, int]], top_level: dict[str, InternalSymbol]
) -> Iterator[tuple[int, str]]:
    """The place and the reason of each conflict between a renamed name and another. No other is the rename's doing."""
    tree, file = model.syntax_tree, file_of(model.syntax_tree)
    with BINDING_LOCK:
        if name in _DECLARED_BY_THE_COMPILER:
            declarations = dict(model._declarations())
        else:
            declarations = dict(model._declaration_at(each.span.start) for each in mentions_in(tree, name))
    for declaration, node in declarations.items():
        with BINDING_LOCK:
            conflicts = LocalScopes(model.compilation._source, declaration, node.green).conflicts(top_level)
        for conflict in conflicts:
            other = Symbol(model.compilation, conflict.other)
            if conflict.other_offset >= 0:
                others = {(file, node.position + conflict.other_offset)}
            else:
                others = {(file_of(declaring), start) for declaring, start in other._places()}
            is_renamed = conflict.offset >= 0 and (file, node.position + conflict.offset) in renamed
            is_other_renamed = conflict.code != NAMED_FIELD and not others.isdisjoint(renamed)
            if is_renamed != is_other_renamed:
                shows_other = is_renamed and conflict.other_offset >= 0 and conflict.code not in USED_BEFORE_DECLARATION
                offset = conflict.other_offset if shows_other else conflict.offset
                yield node.position + offset if offset >= 0 else node.start, _why(conflict, other)


def _why(conflict: Conflict, other: Symbol) -> str:
    if conflict.code in USED_BEFORE_DECLARATION:
        return f"{other.name} would mean the local that is declared later"
    if conflict.code == TOP_LEVEL_USED_OUTSIDE:
        return f"{other.name} would mean the {other.kind} of the top-level statements"
    if conflict.code == NAMED_FIELD:
        return f"{other.name} is a keyword in a property's accessors"
    if conflict.offset < 0 or other.is_implicit:
        return f"the compiler declares {other.name} here"
    return f"{other.name} is already the name of the {other.kind} {other}"
