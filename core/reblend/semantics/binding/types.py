# compiled
"""Namespace and type names, and the other ways to spell a type (C# standard 7.8, 8)."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.schema import KindTable
from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding import expressions, implied_conversions, lookup, reasons, unbound, usings
from reblend.semantics.binding.contexts import AliasSymbol
from reblend.semantics.binding.state import RECORD_ALL, Binder
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import CSharpNode
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols import type_factory
from reblend.semantics.symbols.hierarchy import is_value_type
from reblend.semantics.symbols.model import (
    NO_SYMBOLS,
    NO_TYPES,
    TYPELESS,
    UNKNOWN,
    InternalSymbol,
    NamespaceSymbol,
    TypeSymbol,
    construct,
)

_KEYWORDS: Final = KindTable(
    {
        k.OBJECT_KEYWORD: sym.OBJECT,
        k.STRING_KEYWORD: sym.STRING,
        k.VOID_KEYWORD: sym.VOID,
        k.BOOL_KEYWORD: sym.BOOL,
        k.CHAR_KEYWORD: sym.CHAR,
        k.SBYTE_KEYWORD: sym.SBYTE,
        k.BYTE_KEYWORD: sym.BYTE,
        k.SHORT_KEYWORD: sym.SHORT,
        k.USHORT_KEYWORD: sym.USHORT,
        k.INT_KEYWORD: sym.INT,
        k.UINT_KEYWORD: sym.UINT,
        k.LONG_KEYWORD: sym.LONG,
        k.ULONG_KEYWORD: sym.ULONG,
        k.FLOAT_KEYWORD: sym.FLOAT,
        k.DOUBLE_KEYWORD: sym.DOUBLE,
        k.DECIMAL_KEYWORD: sym.DECIMAL,
    }
)
_DEEPEST: Final = 1500  # More than the parser lets anything nest.
# Generated code writes `__TypeParametersOf<Grid<int>>.TItem` for markup that names a type parameter from outside.
_TYPE_PARAMETERS_OF: Final = "__TypeParametersOf"


def bind_type(b: Binder, node: CSharpNode) -> TypeSymbol:
    """Binds a type's syntax, and returns the type. It is UNKNOWN if the syntax is absent or names a namespace."""
    symbol = bind_name(b, node)
    return symbol if isinstance(symbol, TypeSymbol) else UNKNOWN


def bind_name(b: Binder, node: CSharpNode) -> InternalSymbol:
    """Binds the syntax of a namespace or a type, and returns that. The type may be missing or unknown."""
    kind = node.kind
    symbol: InternalSymbol
    if kind == k.IDENTIFIER_NAME or kind == k.GENERIC_NAME:
        symbol = simple_name(b, None, node, "")
    elif kind == k.PREDEFINED_TYPE:
        symbol = b.special(_KEYWORDS.get(node.kind_of(f.KEYWORD)))
    elif b.depth > _DEEPEST:
        return UNKNOWN
    else:
        b.depth += 1
        symbol = _composite(b, node)
        b.depth -= 1
    if b.recording == RECORD_ALL and isinstance(symbol, TypeSymbol):
        b.record_type(node, symbol)
    return symbol


def _composite(b: Binder, node: CSharpNode) -> InternalSymbol:
    kind = node.kind
    if kind == k.QUALIFIED_NAME or kind == k.ALIAS_QUALIFIED_NAME:
        return simple_name(b, qualifier(b, node), last_name(node), "")
    if kind == k.NULLABLE_TYPE:
        return nullable_of(b, bind_type(b, node.child(f.ELEMENT_TYPE)))
    if kind == k.ARRAY_TYPE:
        type_ = bind_type(b, node.child(f.ELEMENT_TYPE))
        for rank in reversed(node.items(f.RANK_SPECIFIERS)):
            sizes = rank.items(f.SIZES)
            for size in sizes:
                if size.kind != k.OMITTED_ARRAY_SIZE_EXPRESSION and not b.is_in_signature and b.declarations:
                    value = expressions.convert(b, size, TYPELESS)
                    if b.recording == RECORD_ALL:
                        implied_conversions.record_as_integer(b, value)
            type_ = type_factory.array_of(b.core, type_, max(len(sizes), 1))
        return type_
    if kind == k.TUPLE_TYPE:
        elements = node.items(f.ELEMENTS)
        types = [bind_type(b, each.child(f.TYPE)) for each in elements]
        return type_factory.tuple_of(b.core, types, [each.name() for each in elements])
    if kind == k.POINTER_TYPE:
        return type_factory.pointer_to(b.core, bind_type(b, node.child(f.ELEMENT_TYPE)))
    if kind == k.REF_TYPE or kind == k.SCOPED_TYPE:
        return bind_type(b, node.child(f.TYPE))
    if kind == k.FUNCTION_POINTER_TYPE:
        types = [bind_type(b, each.child(f.TYPE)) for each in node.parameters()]
        return type_factory.function_pointer(b.core, types) if types else UNKNOWN
    return TYPELESS if kind == k.OMITTED_TYPE_ARGUMENT else UNKNOWN


def nullable_of(b: Binder, type_: TypeSymbol) -> TypeSymbol:
    """The type that `T?` means: `Nullable<T>` for a value type, and otherwise `T`.

    In an override's signature, a type parameter counts as a value type unless a constraint says otherwise.
    """
    if b.is_in_signature and type_.kind == sym.TYPE_PARAMETER:
        is_value = type_.flags & (sym.NEEDS_STRUCT | sym.INHERITS_CONSTRAINTS) != 0
    else:
        is_value = is_value_type(type_)
    return type_factory.construct_special(b.core, sym.NULLABLE, type_) if is_value else type_


def last_name(node: CSharpNode) -> CSharpNode:
    """The last simple name of a dotted name: the `C` of `A.B.C`."""
    if node.kind == k.QUALIFIED_NAME:
        return node.child(f.RIGHT)
    return node.child(f.NAME) if node.kind == k.ALIAS_QUALIFIED_NAME else node


def qualifier(b: Binder, node: CSharpNode) -> InternalSymbol | None:
    """Binds what comes before a name's last dot or `::`, and returns it. None for a simple name."""
    if node.kind == k.ALIAS_QUALIFIED_NAME:
        name = node.child(f.ALIAS)
        if name.token_text(f.IDENTIFIER) == "global":
            b.record_name(name.name_start(), b.context.assembly.global_namespace)
            return b.context.assembly.global_namespace
        alias = usings.alias_named(b.context, name.name())
        return UNKNOWN if alias is None else record_type_or_namespace(b, name, [alias], NO_TYPES)
    if node.kind != k.QUALIFIED_NAME:
        return None
    names = []
    node = node.child(f.LEFT)
    while node.kind == k.QUALIFIED_NAME:
        names.append(node.child(f.RIGHT))
        node = node.child(f.LEFT)
    symbol = bind_name(b, node)
    while names:
        symbol = simple_name(b, symbol, names.pop(), "")
    return symbol


def type_arguments(b: Binder, name: CSharpNode) -> list[TypeSymbol]:
    if name.kind != k.GENERIC_NAME:
        return NO_TYPES
    return [bind_type(b, each) for each in name.child(f.TYPE_ARGUMENT_LIST).items(f.ARGUMENTS)]


def lookup_in(b: Binder, left: InternalSymbol | None, name: str, arity: i32) -> list[InternalSymbol]:
    """The namespaces or types of a name inside `left`, or in scope if `left` is None."""
    if left is None:
        return lookup.type_or_namespace(b, name, arity)
    found: InternalSymbol | None = None
    if isinstance(left, NamespaceSymbol):
        found = lookup.in_namespace(b.context, left, name, arity)
    elif isinstance(left, TypeSymbol) and left.name == _TYPE_PARAMETERS_OF and len(left.type_arguments) == 1:
        return [each for each in left.type_arguments[0].definition.type_arguments if each.name == name]
    elif isinstance(left, TypeSymbol):
        found = lookup.nested_type(b.context, left, name, arity)
    return NO_SYMBOLS if found is None else [found]


def simple_name(b: Binder, left: InternalSymbol | None, node: CSharpNode, suffix: str) -> InternalSymbol:
    """Binds one part of a type's or namespace's name. `suffix` is "Attribute" for an attribute's short name."""
    name, arguments = node.name() + suffix, type_arguments(b, node)
    found = lookup_in(b, left, name, len(arguments))
    if len(found) == 1:
        return record_type_or_namespace(b, node, found, arguments)
    builtin = contextual_keyword_type(b, name) if left is None and not arguments else None
    if builtin is None:
        if isinstance(left, TypeSymbol):
            unbound.record_member(b, node.name_start(), name, left, found)
        else:
            b.record_unbound(node.name_start(), reasons.AMBIGUOUS if found else reasons.NOT_FOUND, None, found)
        return type_factory.missing(b.core, name, arguments)
    b.record_name(node.name_start(), builtin)
    return builtin


def contextual_keyword_type(b: Binder, name: str) -> TypeSymbol | None:
    """The type that a word stands for unless something has its name."""
    if name == "dynamic":
        return type_factory.dynamic(b.core)
    return b.special(sym.NINT) if name == "nint" else b.special(sym.NUINT) if name == "nuint" else None


def record_type_or_namespace(
    b: Binder, node: CSharpNode, found: list[InternalSymbol], arguments: list[TypeSymbol]
) -> InternalSymbol:
    """Records the namespace or type that a name was found to mean, and returns it.

    An alias gives its target, and a generic type is constructed with `arguments`.
    """
    symbol, offset = found[0], node.name_start()
    if isinstance(symbol, AliasSymbol):
        if b.recording == RECORD_ALL:
            b.bound.aliases[offset] = symbol
        symbol = usings.target_of(symbol)
    # A TYPELESS argument is one that is left out, as in `typeof(List<>)`.
    elif arguments and isinstance(symbol, TypeSymbol) and TYPELESS not in arguments:
        constructed = construct(symbol.definition, symbol.type_arguments[: -len(arguments)] + arguments)
        b.record_name(offset, symbol if constructed is UNKNOWN else constructed)
        return constructed
    record_type_name(b, offset, symbol)
    return symbol


def record_type_name(b: Binder, offset: i32, symbol: InternalSymbol) -> None:
    """Records a name's meaning, unless that is a missing or unknown type."""
    if symbol.kind not in (sym.MISSING, sym.UNKNOWN, sym.TYPELESS):
        b.record_name(offset, symbol)
    else:
        b.record_unbound(offset, reasons.TYPE_UNKNOWN)


def var_keyword(b: Binder, node: CSharpNode) -> CSharpNode | None:
    """The `var` node, if a type is written as `var` and no type has that name. Otherwise None."""
    while node.kind == k.REF_TYPE or node.kind == k.SCOPED_TYPE:
        node = node.child(f.TYPE)
    if node.kind != k.IDENTIFIER_NAME or node.token_text(f.IDENTIFIER) != "var":
        return None
    return None if lookup.type_or_namespace(b, "var", 0) else node


def record_var(b: Binder, var_keyword_node: CSharpNode, type_: TypeSymbol) -> None:
    """Records the inferred type as the meaning of a `var`."""
    record_type_name(b, var_keyword_node.name_start(), type_)
    b.record_type(var_keyword_node, type_)
