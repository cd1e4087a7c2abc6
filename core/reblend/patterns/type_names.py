"""Parses the types that captures must have, as in `--type '$X=List<int>'`. The binder compares them with real types."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

from reblend.patterns.errors import PatternError
from reblend.patterns.pattern import Pattern

_KEYWORD_TYPES = {
    **{"bool": "Boolean", "sbyte": "SByte", "short": "Int16", "ushort": "UInt16", "int": "Int32", "uint": "UInt32"},
    **{"long": "Int64", "ulong": "UInt64", "float": "Single", "nint": "IntPtr", "nuint": "UIntPtr"},
    **{word: word.capitalize() for word in ("object", "string", "void", "char", "byte", "double", "decimal")},
}
ARRAY, POINTER, NULLABLE, TUPLE = "[]", "*", "?", "()"
_LONGEST = 500


class NamePart(NamedTuple):
    """One name of a dotted name, or one of ARRAY, POINTER, NULLABLE and TUPLE, whose element types are its `arguments`.

    `arguments` is None if any will do, and holds None for one that is left out, as in `List<>`. `rank` is an array's.
    """

    name: str
    arguments: tuple[TypeName | None, ...] | None = None
    rank: int = 0


class TypeName(NamedTuple):
    """A type as it was written. Unless it `is_full`, it also stands for longer names that end with these parts."""

    parts: tuple[NamePart, ...]
    is_full: bool = False
    is_keyword: bool = False


class TypeTest(NamedTuple):
    """The requirement that a variable's capture has a type."""

    variable: str
    written: str
    name: TypeName


def type_tests(pattern: Pattern, types: Mapping[str, str]) -> tuple[TypeTest, ...]:
    """The tests for a mapping from variables, with or without their `$`, to types in C#. Raises PatternError."""
    tests = []
    for variable, written in types.items():
        if variable.lstrip("$") not in pattern.variables:
            raise PatternError(f"the pattern captures no ${variable.lstrip('$')}")
        tests.append(TypeTest(variable.lstrip("$"), written.strip(), _read(written)))
    return tuple(tests)


def _read(written: str) -> TypeName:
    from reblend.languages.csharp.fragments import parse_expression

    opening = "typeof("  # It is the one place that takes `List<>`.
    if len(written) > _LONGEST:
        raise PatternError(f"a type has at most {_LONGEST} characters")
    node: Any = parse_expression(f"{opening}{written})")
    assert node.syntax_tree is not None
    for diagnostic in node.syntax_tree.diagnostics:
        raise PatternError("this is no type", written, min(diagnostic.start - len(opening), len(written)))
    if node.kind != "TypeOfExpression":
        raise PatternError("this is no type", written)
    return _name_of(node.type, written)


def _name_of(node: Any, written: str) -> TypeName:
    def around(sign: str, *inner: Any) -> TypeName:
        return TypeName((NamePart(sign, tuple(_name_of(each, written) for each in inner)),))

    kind = node.kind
    if kind in ("PredefinedType", "IdentifierName") and node.text in _KEYWORD_TYPES:
        return TypeName((NamePart("System"), NamePart(_KEYWORD_TYPES[node.text])), True, True)
    if kind == "IdentifierName":
        return TypeName((NamePart(node.identifier.value_text),))
    if kind == "GenericName":
        listed = node.type_argument_list.arguments
        arguments = (None if each.kind == "OmittedTypeArgument" else _name_of(each, written) for each in listed)
        return TypeName((NamePart(node.identifier.value_text, tuple(arguments)),))
    if kind == "QualifiedName":
        left = _name_of(node.left, written)
        return left._replace(parts=left.parts + _name_of(node.right, written).parts)
    if kind == "AliasQualifiedName" and node.alias.text == "global":
        return _name_of(node.name, written)._replace(is_full=True)
    if kind == "ArrayType":
        name = _name_of(node.element_type, written)
        for ranks in reversed(node.rank_specifiers):
            name = TypeName((NamePart(ARRAY, (name,), len(ranks.sizes)),))
        return name
    if kind in ("NullableType", "PointerType"):
        return around(NULLABLE if kind == "NullableType" else POINTER, node.element_type)
    if kind == "TupleType":
        return around(TUPLE, *(element.type for element in node.elements))
    raise PatternError("this kind of type cannot be asked for", written, max(written.find(node.text), 0))
