"""Finds the declarations that a new name may not stand beside (C# standard 7.3)."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NoReturn

from reblend.analysis.references.mentions import meaning_of, mentions_in
from reblend.analysis.references.reference import place_of
from reblend.analysis.renaming.rebinding import Edits, RenameError
from reblend.semantics.compilation import Compilation
from reblend.semantics.files import file_of
from reblend.semantics.lock import BINDING_LOCK
from reblend.semantics.model import SemanticModel
from reblend.semantics.symbol import Symbol
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols import hierarchy
from reblend.semantics.symbols import model as internal
from reblend.syntax.elements import SyntaxToken
from reblend.syntax.red import SyntaxNode

_FUNCTIONS = frozenset(
    ["SimpleLambdaExpression", "ParenthesizedLambdaExpression", "AnonymousMethodExpression", "LocalFunctionStatement"]
)
# The nodes that bound the scope of a variable declared in them. So does a statement that another one embeds.
_SCOPES = _FUNCTIONS | {
    *("Block", "ForStatement", "ForEachStatement", "ForEachVariableStatement", "WhileStatement", "DoStatement"),
    *("UsingStatement", "FixedStatement", "CatchClause", "SwitchSection", "SwitchExpressionArm", "QueryExpression"),
    *("ArrowExpressionClause", "CompilationUnit"),
}


def _refuse(symbol: Symbol, reason: str) -> NoReturn:
    place = "".join(f"{place_of(*where)}: " for where in symbol._places()[:1])
    raise RenameError(place + reason)


def check_declarations(symbols: list[Symbol], name: str, compilations: list[Compilation]) -> None:
    for symbol in symbols:
        for other in _conflicts(symbol, name, compilations):
            if other not in symbols:
                _refuse(other if other._places() else symbol, f"{name} is already the name of the {other.kind} {other}")
        if (hidden := next(_hidden_by(symbol, name), None)) is not None:
            _refuse(symbol, f"{symbol} would hide the inherited {hidden.kind} {hidden}")


def check_order(edits: Edits, name: str) -> None:
    """A local's scope starts before its declaration, and there its name may not be used."""
    for compilation in edits.compilations:
        for old in (tree for tree in compilation.syntax_trees if file_of(tree) in edits.changes):
            tree = edits.new_tree(old)
            model = edits.after(compilation).get_semantic_model(tree)
            tokens = [token for _, token, _ in mentions_in(tree, name) if token is not None]
            renamed = {edits.moved(old, change.start) for change in edits.changes[file_of(old)]}
            for early, declared in _early_uses(model, tokens):
                if {early.span.start, declared.span.start} & renamed:
                    line = declared.line_and_column[0]
                    place = f"{old.path or '<text>'}:{early.line_and_column[0]}"
                    raise RenameError(f"{place}: {name} would mean the local that is declared later, on line {line}")


def _early_uses(model: SemanticModel, tokens: list[SyntaxToken]) -> Iterator[tuple[SyntaxToken, SyntaxToken]]:
    for number, declared in enumerate(tokens):
        local = meaning_of(model, declared)
        if not local.is_declaration or local.symbol is None or local.symbol.kind != sym.LOCAL:
            continue
        start = _scope_of(declared.parent).span.start
        for early in (token for token in tokens[:number] if token.span.start >= start and _is_expression(token)):
            meant = model._wrap(meaning_of(model, early).symbol)
            if meant is None or meant._symbol.offset < 0 or meant._places()[0][1] < start:
                yield early, declared


def _is_expression(token: SyntaxToken) -> bool:
    name = token.parent
    outer = name and name.parent
    if name is None or outer is None or name.kind != "IdentifierName":
        return False
    field = outer._fields[name._slot]
    is_type = outer.kind in ("IsExpression", "AsExpression") and field.name == "right"
    is_member = (
        field.name == "left" and outer.parent is not None and outer.parent.kind.endswith("InitializerExpression")
    )
    return field.type == "Expression" and not is_type and not is_member


def _conflicts(symbol: Symbol, name: str, compilations: list[Compilation]) -> Iterator[Symbol]:
    own, outer = symbol._symbol, symbol.container
    if own.offset >= 0 or own.kind in (sym.PARAMETER, sym.ALIAS, sym.TYPE_PARAMETER):
        yield from _local_conflicts(symbol, name)
        if own.kind == sym.TYPE_PARAMETER and outer is not None and outer.is_type:
            yield from [outer] if outer.name == name else outer.get_members(name)
        return
    if symbol.is_type:
        yield from (each for each in [*symbol.get_members(name), *symbol.type_parameters] if each.name == name)
    if outer is None or own.flags & sym.EXPLICIT_IMPLEMENTATION:
        return
    if outer.kind == "namespace":
        names = ".".join(filter(None, (outer.qualified_name, name)))
        namesakes = [each for compilation in compilations for each in compilation.find_symbols(names)]
    else:
        namesakes = outer.get_members(name)
        yield from (each for each in outer.type_parameters if each.name == name)
        yield from [outer] if outer.name == name and outer.kind != "enum" else []
    yield from (each for each in namesakes if each.kind != "constructor" and not _can_share_a_name(symbol, each))


def _can_share_a_name(symbol: Symbol, other: Symbol) -> bool:
    one, two = symbol._symbol, other._symbol
    if (
        isinstance(one, internal.MemberSymbol)
        and isinstance(two, internal.MemberSymbol)
        and one.kind == two.kind == sym.METHOD
    ):
        with BINDING_LOCK:
            return not hierarchy.has_same_signature(one, two)
    arities = [len(each.type_parameters) if each.is_type else 0 for each in (symbol, other)]
    return arities[0] != arities[1] and all(each.is_type or each.kind == "namespace" for each in (symbol, other))


def _hidden_by(symbol: Symbol, name: str) -> Iterator[Symbol]:
    outer = symbol.container
    if (
        outer is None
        or not outer.is_type
        or symbol._symbol.flags & sym.EXPLICIT_IMPLEMENTATION
        or symbol.kind == "type parameter"
    ):
        return
    for base in outer.supertypes if symbol._symbol.offset < 0 else ():
        for other in base.get_members(name) if base.kind != "interface" or outer.kind == "interface" else ():
            if (
                other.accessibility != "private"
                and other.kind != "constructor"
                and not _can_share_a_name(symbol, other)
            ):
                yield other


def _local_conflicts(symbol: Symbol, name: str) -> Iterator[Symbol]:
    """The variables, functions and type parameters whose scope holds the symbol's or lies in it."""
    compilation = symbol._compilation
    for tree, start in symbol._places():
        model = compilation._model_anywhere(tree)
        scope = _scope_of(tree.root.find_token(start).parent)
        member = next(node for node in scope.ancestors_and_self() if _is_member(node))
        for _, token, _ in mentions_in(tree, name, member.full_span):
            meaning = None if token is None else meaning_of(model, token)
            other = model._wrap(meaning.symbol) if meaning is not None and meaning.is_declaration else None
            if token is None or other is None or (other.kind == "label") != (symbol.kind == "label"):
                continue
            is_local = other._symbol.offset >= 0 or other.kind in ("parameter", "type parameter", "alias")
            if is_local and _overlap(scope, _scope_of(token.parent), "range variable" in (symbol.kind, other.kind)):
                yield other


def _is_member(node: SyntaxNode) -> bool:
    return node.parent is None or (node.kind != "GlobalStatement" and node.parent._fields[node._slot].name == "members")


def _scope_of(declaration: SyntaxNode | None) -> SyntaxNode:
    assert declaration is not None
    is_in_statement = False
    for node in (
        declaration.ancestors_and_self() if declaration.kind != "LocalFunctionStatement" else declaration.ancestors()
    ):
        outer = node.parent
        if node.kind == "SwitchSection" and is_in_statement and outer is not None:
            return outer  # The sections' statements share one block.
        if node.kind in _SCOPES or outer is None or _is_member(node):
            return node
        is_in_statement = node.kind.endswith("Statement")
        is_embedded = outer._fields[node._slot].name == "statement"
        if is_embedded and outer.kind not in ("LabeledStatement", "GlobalStatement"):
            return node
    raise AssertionError("the root is a scope")


def _overlap(one: SyntaxNode, other: SyntaxNode, crosses_functions: bool) -> bool:
    """A lambda or a local function may use a name again, and so may a member of a type."""
    for inner, outer in ((one, other), (other, one)):
        for node in inner.ancestors_and_self():
            if node is outer:
                return True
            if _is_member(node) or (node.kind in _FUNCTIONS and not crosses_functions):
                break
    return False
