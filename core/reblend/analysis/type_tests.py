"""Tests whether the code that a pattern's variable captured has the type that the pattern asks for.

An `Answer` is True, False, or None if a missing or unknown type leaves it open. An open answer is no match, and comes
with a warning.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from reblend.patterns import type_names
from reblend.patterns.pattern import PatternMatch
from reblend.patterns.type_names import NamePart, TypeName, TypeTest
from reblend.semantics.compilation import Compilation
from reblend.semantics.lock import BINDING_LOCK
from reblend.semantics.model import SemanticModel
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols import hierarchy, search, type_factory
from reblend.semantics.symbols.model import UNKNOWN, InternalSymbol, NamespaceSymbol, TypeSymbol
from reblend.syntax.elements import SyntaxToken
from reblend.syntax.tree import Diagnostic

Answer = bool | None
_TYPELESS = (
    *("NullLiteralExpression", "DefaultLiteralExpression", "ThrowExpression", "CollectionExpression"),
    *("SimpleLambdaExpression", "ParenthesizedLambdaExpression", "AnonymousMethodExpression"),
)
_DECLARATIONS = ("Parameter", "VariableDeclarator", "SingleVariableDesignation")
_LONGEST_QUOTE = 40


class TypeTestResult(NamedTuple):
    """Whether a match has the types. If that is open, `warning` says which capture's type is not known."""

    is_match: bool
    warning: Diagnostic | None = None


def judge(model: SemanticModel, tests: Iterable[TypeTest], match: PatternMatch) -> TypeTestResult:
    """Tests the types of what a match captured.

    A capture passes if its type, or a base or interface of that, is the one named. For `$$$`, each item must.
    """
    warning = None
    for test in tests:
        captured = match[test.variable]
        for element in captured if isinstance(captured, list) else [captured]:
            type_ = _type_of(model, element)
            with BINDING_LOCK:
                answer = type_ is not None and _is_or_derives_from(type_, test.name)
            if answer is False:
                return TypeTestResult(False)
            if answer is None and warning is None:
                warning = _unknown_type_warning(test, element)
    return TypeTestResult(warning is None, warning)


def rule_filter(
    get_model: Callable[[], SemanticModel], warnings: list[Diagnostic]
) -> Callable[[Any, PatternMatch], bool]:
    """A test of whether a match in one tree has the types that its rule asks for.

    Open answers are added to `warnings`. It asks for the model only if a rule has types.
    """
    models: list[SemanticModel] = []

    def accepts(rule: Any, match: PatternMatch) -> bool:
        if not rule.types:
            return True
        models[:] = models or [get_model()]
        result = judge(models[0], rule.types, match)
        warnings.extend([result.warning._replace(code=rule.id)] if result.warning else [])
        return result.is_match

    return accepts


def _unknown_type_warning(test: TypeTest, element: Any) -> Diagnostic:
    text = " ".join(element.text.split())
    text = text if len(text) <= _LONGEST_QUOTE else text[: _LONGEST_QUOTE - 3] + "..."
    message = f"cannot tell whether `{text}` is of type {test.written}, so it was not matched"
    return Diagnostic("unknown-type", "warning", message, *element.span, *element.line_and_column)


def _type_of(model: SemanticModel, element: Any) -> TypeSymbol | None:
    """The type of a captured expression or declaration: UNKNOWN if it cannot be found, and None if it has none."""
    if element.kind in ("Argument", "AttributeArgument"):
        element = element.expression
    if isinstance(element, SyntaxToken) or element.kind in _DECLARATIONS or element.kind.endswith("Declaration"):
        node: Any = element.parent if isinstance(element, SyntaxToken) else element
        declared = model.get_declared_symbol(node)
        found = declared if declared is None or declared.is_type else declared.type
    else:
        found = model.get_type_info(element).type
        if found is None and (element.kind in _TYPELESS or element.kind.endswith(("Statement", "Block"))):
            return None
        if found is None and element.kind != "InvocationExpression":
            symbol, candidates = model.get_symbol_info(element)
            meanings = [symbol] if symbol else candidates
            if meanings and all(each.kind in ("namespace", "method", "local function") for each in meanings):
                return None
    return found._symbol if found is not None and isinstance(found._symbol, TypeSymbol) else UNKNOWN


def _is_or_derives_from(type_: TypeSymbol, name: TypeName) -> Answer:
    if type_.kind == sym.UNKNOWN:
        return None
    if name.is_keyword and name.parts[-1].name == "Object":
        return type_.special != sym.VOID and type_.kind != sym.POINTER
    answers = [_is_exactly(each, name) for each in hierarchy.supertypes(type_)]
    if True in answers:
        return True
    can_be_inherited = not name.is_keyword and name.parts[-1].name.isidentifier()
    return None if None in answers or (can_be_inherited and hierarchy.has_unresolved_base(type_)) else False


def _all(answers: Iterable[Answer]) -> Answer:
    """The `and` of answers: False if any is, or else None if any is open."""
    listed = list(answers)
    return False if False in listed else None if None in listed else True


def _have_arguments(types: list[TypeSymbol], part: NamePart) -> Answer:
    if part.arguments is None:
        return True
    if len(types) != len(part.arguments):
        return False
    return _all(name is None or _is_exactly(each, name) for each, name in zip(types, part.arguments, strict=True))


def _is_exactly(type_: TypeSymbol, name: TypeName) -> Answer:
    """Whether a name means this very type, and not just one of its bases."""
    last = name.parts[-1]
    if type_.kind == sym.UNKNOWN:
        return None
    if last.name in (type_names.ARRAY, type_names.POINTER):
        is_alike = (
            type_.kind == sym.POINTER if last.rank == 0 else type_.kind == sym.ARRAY and type_.ordinal == last.rank
        )
        return is_alike and _have_arguments(type_.type_arguments, last)
    if last.name == type_names.TUPLE:
        return type_.special == sym.TUPLE and _have_arguments(type_factory.tuple_elements(type_), last)
    if last.name == type_names.NULLABLE:  # On a reference type, the `?` changes nothing.
        if type_.special == sym.NULLABLE:
            return _have_arguments(type_.type_arguments, last)
        return not hierarchy.is_value_type(type_) and _have_arguments([type_], last)
    if type_.kind == sym.MISSING:  # Only its last name is known.
        if name.is_keyword or type_.name != last.name:
            return False
        return _all([_have_arguments(type_.type_arguments, last), None if name.is_full or name.parts[1:] else True])
    answers: list[Answer] = []
    symbol: InternalSymbol | None = type_
    for part in reversed(name.parts):
        if symbol is None or symbol.name != part.name:
            return False
        answers.append(_have_arguments(symbol.own_type_arguments() if isinstance(symbol, TypeSymbol) else [], part))
        symbol = (symbol.outer() if isinstance(symbol, TypeSymbol) else None) or symbol.container
    return _all([*answers, not name.is_full or symbol is None or not symbol.name])


def unknown_names(compilations: Iterable[Compilation], name: TypeName) -> list[str]:
    """The dotted names in it, or in its type arguments, that no type of the compilations has."""
    wanted, pending = [], [name]
    for each in pending:
        pending += [inner for part in each.parts for inner in part.arguments or () if inner is not None]
        if each.parts[-1].name.isidentifier() and not each.is_keyword and each.parts[-1].name != "dynamic":
            wanted.append(each)
    with BINDING_LOCK:
        for compilation in compilations:
            wanted = [each for each in wanted if not _is_declared(compilation._source.global_namespace, each)]
    return [".".join(part.name for part in each.parts) for each in wanted]


def _is_declared(root: NamespaceSymbol, name: TypeName) -> bool:
    containers: list[InternalSymbol] = [root]
    for container in containers:
        found = [container]
        for part in name.parts:
            found = [member for each in found for member in _inside(each, part.name)]
        arguments = name.parts[-1].arguments
        if any(isinstance(each, TypeSymbol) and (arguments is None or len(arguments) == each.arity) for each in found):
            return True
        if name.is_full:
            break
        if isinstance(container, NamespaceSymbol):
            containers += search.members_of(container)
        elif isinstance(container, TypeSymbol) and container.declarations:
            # The DLLs' nested types are too many to list.
            names = container.assembly.member_names(container)
            containers += [nested for each in names for nested in hierarchy.nested_types(container, each)]
    return False


def _inside(container: InternalSymbol, name: str) -> list[InternalSymbol]:
    if isinstance(container, TypeSymbol):
        return list(hierarchy.nested_types(container, name))
    return search.members_named(container, name)
