# compiled
"""Namespace and type names, and the other ways to spell a type (C# standard 7.8, 8)."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.schema import KindTable
from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding import expressions, lookup, usings
from reblend.semantics.binding.contexts import Alias
from reblend.semantics.binding.state import ALL_KEPT, Binder
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.cursor import Node
from reblend.semantics.symbols import shapes
from reblend.semantics.symbols import tags as g
from reblend.semantics.symbols.hierarchy import is_value_type
from reblend.semantics.symbols.model import NO_TYPES, TYPELESS, UNKNOWN, Namespace, Symbol, Type, construct

_KEYWORDS: Final = KindTable(
    {
        k.OBJECT_KEYWORD: g.OBJECT,
        k.STRING_KEYWORD: g.STRING,
        k.VOID_KEYWORD: g.VOID,
        k.BOOL_KEYWORD: g.BOOL,
        k.CHAR_KEYWORD: g.CHAR,
        k.SBYTE_KEYWORD: g.SBYTE,
        k.BYTE_KEYWORD: g.BYTE,
        k.SHORT_KEYWORD: g.SHORT,
        k.USHORT_KEYWORD: g.USHORT,
        k.INT_KEYWORD: g.INT,
        k.UINT_KEYWORD: g.UINT,
        k.LONG_KEYWORD: g.LONG,
        k.ULONG_KEYWORD: g.ULONG,
        k.FLOAT_KEYWORD: g.FLOAT,
        k.DOUBLE_KEYWORD: g.DOUBLE,
        k.DECIMAL_KEYWORD: g.DECIMAL,
    }
)
_DEEPEST: Final = 1500


def bind_type(b: Binder, node: Node) -> Type:
    symbol = bind_name(b, node)
    return symbol if isinstance(symbol, Type) else UNKNOWN


def bind_name(b: Binder, node: Node) -> Symbol:
    """A namespace or a type, which may be missing or unknown."""
    kind = node.kind
    symbol: Symbol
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
    if b.kept == ALL_KEPT and isinstance(symbol, Type):
        b.note_type(node, symbol)
    return symbol


def _composite(b: Binder, node: Node) -> Symbol:
    kind = node.kind
    if kind == k.QUALIFIED_NAME or kind == k.ALIAS_QUALIFIED_NAME:
        return simple_name(b, qualifier(b, node), last_name(node), "")
    if kind == k.NULLABLE_TYPE:
        return annotated(b, bind_type(b, node.child(f.ELEMENT_TYPE)))
    if kind == k.ARRAY_TYPE:
        type_ = bind_type(b, node.child(f.ELEMENT_TYPE))
        for rank in reversed(node.items(f.RANK_SPECIFIERS)):
            sizes = rank.items(f.SIZES)
            for size in sizes:
                if size.kind != k.OMITTED_ARRAY_SIZE_EXPRESSION and not b.is_in_signature and b.parts:
                    expressions.type_of(b, size)
            type_ = shapes.array_of(b.core, type_, max(len(sizes), 1))
        return type_
    if kind == k.TUPLE_TYPE:
        elements = node.items(f.ELEMENTS)
        types = [bind_type(b, each.child(f.TYPE)) for each in elements]
        return shapes.tuple_of(b.core, types, [each.name() for each in elements])
    if kind == k.POINTER_TYPE:
        return shapes.pointer_to(b.core, bind_type(b, node.child(f.ELEMENT_TYPE)))
    if kind == k.REF_TYPE or kind == k.SCOPED_TYPE:
        return bind_type(b, node.child(f.TYPE))
    if kind == k.FUNCTION_POINTER_TYPE:
        types = [bind_type(b, each.child(f.TYPE)) for each in node.parameters()]
        return shapes.function_pointer(b.core, types) if types else UNKNOWN
    return TYPELESS if kind == k.OMITTED_TYPE_ARGUMENT else UNKNOWN


def annotated(b: Binder, type_: Type) -> Type:
    """T?. In an override's signature it is Nullable<T> unless a constraint says otherwise."""
    if b.is_in_signature and type_.tag == g.TYPE_PARAMETER:
        is_value = type_.flags & (g.NEEDS_STRUCT | g.INHERITS_CONSTRAINTS) != 0
    else:
        is_value = is_value_type(type_)
    return shapes.special_of(b.core, g.NULLABLE, type_) if is_value else type_


def last_name(node: Node) -> Node:
    if node.kind == k.QUALIFIED_NAME:
        return node.child(f.RIGHT)
    return node.child(f.NAME) if node.kind == k.ALIAS_QUALIFIED_NAME else node


def qualifier(b: Binder, node: Node) -> Symbol | None:
    """What comes before a name's last part, if anything does."""
    if node.kind == k.ALIAS_QUALIFIED_NAME:
        name = node.child(f.ALIAS)
        if name.token_text(f.IDENTIFIER) == "global":
            b.note(name.name_start(), b.context.home.view)
            return b.context.home.view
        alias = usings.alias_named(b.context, name.name())
        return UNKNOWN if alias is None else meant(b, name, [alias], NO_TYPES)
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


def type_arguments(b: Binder, name: Node) -> list[Type]:
    if name.kind != k.GENERIC_NAME:
        return NO_TYPES
    return [bind_type(b, each) for each in name.child(f.TYPE_ARGUMENT_LIST).items(f.ARGUMENTS)]


def named(b: Binder, left: Symbol | None, name: str, arity: i32) -> list[Symbol]:
    if left is None:
        return lookup.type_or_namespace(b, name, arity)
    found: Symbol | None = None
    if isinstance(left, Namespace):
        found = lookup.in_namespace(b.context, left, name, arity)
    elif isinstance(left, Type):
        found = lookup.nested_type(b.context, left, name, arity)
    return lookup.NO_SYMBOLS if found is None else [found]


def simple_name(b: Binder, left: Symbol | None, node: Node, suffix: str) -> Symbol:
    name, arguments = node.name() + suffix, type_arguments(b, node)
    found = named(b, left, name, len(arguments))
    if len(found) == 1:
        return meant(b, node, found, arguments)
    b.doubt(node.name_start(), found)
    builtin = contextual(b, name) if left is None and not arguments else None
    if builtin is None:
        return shapes.missing(b.core, name, arguments)
    b.note(node.name_start(), builtin)
    return builtin


def contextual(b: Binder, name: str) -> Type | None:
    """The type that a word stands for unless something has its name."""
    if name == "dynamic":
        return shapes.dynamic(b.core)
    return b.special(g.NINT) if name == "nint" else b.special(g.NUINT) if name == "nuint" else None


def meant(b: Binder, node: Node, found: list[Symbol], arguments: list[Type]) -> Symbol:
    """Notes the one namespace or type that a name was found to mean."""
    symbol, offset = found[0], node.name_start()
    if isinstance(symbol, Alias):
        if b.kept == ALL_KEPT:
            b.bound.aliases[offset] = symbol
        symbol = usings.target_of(symbol)
    elif arguments and isinstance(symbol, Type) and TYPELESS not in arguments:
        constructed = construct(symbol.definition, symbol.arguments[: -len(arguments)] + arguments)
        b.note(offset, symbol if constructed is UNKNOWN else constructed)
        return constructed
    note_type_name(b, offset, symbol)
    return symbol


def note_type_name(b: Binder, offset: i32, symbol: Symbol) -> None:
    if not g.MISSING <= symbol.tag <= g.TYPELESS:
        b.note(offset, symbol)


def var_in(b: Binder, node: Node) -> Node | None:
    """The word `var`, if it is what a type is spelt as, and no type has that name."""
    while node.kind == k.REF_TYPE or node.kind == k.SCOPED_TYPE:
        node = node.child(f.TYPE)
    if node.kind != k.IDENTIFIER_NAME or node.token_text(f.IDENTIFIER) != "var":
        return None
    return None if lookup.type_or_namespace(b, "var", 0) else node


def note_var(b: Binder, word: Node, type_: Type) -> None:
    note_type_name(b, word.name_start(), type_)
    b.note_type(word, type_)
