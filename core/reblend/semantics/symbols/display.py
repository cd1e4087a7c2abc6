# compiled
"""The full names of types, and documentation ids such as "M:Shop.Cart.Add(Shop.Item)" (C# standard, annex D).

An array's `ordinal` is its rank. The element type of an array or a pointer is its `type_arguments[0]`. A C# 14
`extension(T x) { }` block is a nested type, whose `primary_constructor` has the receiver `x` as its one parameter.
"""

from __future__ import annotations

from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.model import InternalSymbol, MemberSymbol, NamespaceSymbol, TypeSymbol


def display_name(type_: TypeSymbol) -> str:
    """The full name, with no keywords: `System.Nullable<System.Int32>[]`. The unknown type shows as `?`."""
    if not type_.display_name_cache:
        type_.display_name_cache = _build_display_name(type_)
    return type_.display_name_cache


def _listed(types: list[TypeSymbol]) -> str:
    return ", ".join([display_name(each) for each in types])


def _build_display_name(type_: TypeSymbol) -> str:
    kind = type_.kind
    if kind == sym.ARRAY:
        ranks = ""
        while type_.kind == sym.ARRAY:
            ranks += "[" + "," * (type_.ordinal - 1) + "]"
            type_ = type_.type_arguments[0]
        return display_name(type_) + ranks
    if kind == sym.POINTER:
        return display_name(type_.type_arguments[0]) + "*"
    if kind == sym.FUNCTION_POINTER:
        return f"delegate*<{_listed(type_.type_arguments)}>"
    if kind == sym.ANONYMOUS:
        pairs = [
            f"{display_name(type_.type_arguments[index])} {name}" for index, name in enumerate(type_.element_names)
        ]
        return f"<anonymous type: {', '.join(pairs)}>"
    outer = type_.outer()
    prefix = _namespace_prefix(type_) if outer is None else display_name(outer) + "."
    name = "extension" if type_.flags & sym.EXTENSION_BLOCK else type_.name
    return prefix + name + (f"<{_listed(type_.own_type_arguments())}>" if type_.arity else "")


def _namespace_prefix(type_: TypeSymbol) -> str:
    namespace = type_.container
    return namespace.full_name + "." if isinstance(namespace, NamespaceSymbol) and namespace.full_name else ""


def documentation_id(symbol: InternalSymbol) -> str:
    """The id of its original definition. It is empty for what has none, such as a local or an array type."""
    symbol = symbol.original()
    if isinstance(symbol, NamespaceSymbol):
        return "N:" + symbol.full_name if symbol.full_name else ""
    if isinstance(symbol, TypeSymbol):
        return "T:" + _definition_id(symbol) if symbol.is_named_type() else ""
    if not isinstance(symbol, MemberSymbol) or symbol.flags & sym.LOCAL_FUNCTION:
        return ""
    owner, kind = symbol.owner, symbol.kind
    if owner.definition is not owner:
        return ""  # An element of a tuple or of an anonymous type.
    parameters = [
        "" if each.name == sym.ARGUMENT_LIST else _id_of(each.type) + ("@" if each.flags & sym.BY_REFERENCE else "")
        for each in symbol.parameters()
    ]
    name, interface = symbol.name, symbol.explicit_interface
    if interface is not None:
        name = display_name(interface).replace(" ", "") + "." + name
    text = f"{_definition_id(owner)}.{name.replace('.', '#').replace('<', '{').replace('>', '}')}"
    if symbol.type_arguments:
        text += f"``{len(symbol.type_arguments)}"
    if parameters:
        text += f"({','.join(parameters)})"
    if kind == sym.OPERATOR and symbol.name.endswith("plicit"):  # A conversion: op_Implicit or op_Explicit.
        text += "~" + _id_of(symbol.type())
    return (
        "F:" if kind == sym.FIELD else "E:" if kind == sym.EVENT else "M:" if symbol.is_method_like() else "P:"
    ) + text


def _definition_id(type_: TypeSymbol) -> str:
    outer = type_.container
    prefix = _definition_id(outer) + "." if isinstance(outer, TypeSymbol) else _namespace_prefix(type_)
    name = type_.name
    if type_.flags & sym.EXTENSION_BLOCK:
        receiver = [] if type_.primary_constructor is None else type_.primary_constructor.parameters()
        name = f"extension({_id_of(receiver[0].type) if receiver else ''})"
    return prefix + name + (f"`{type_.arity}" if type_.arity else "")


def _id_of(type_: TypeSymbol) -> str:
    """A type as a documentation id spells it in a parameter list."""
    kind, owner = type_.kind, type_.container
    if kind == sym.TYPE_PARAMETER:
        if isinstance(owner, TypeSymbol):
            return f"`{len(owner.type_arguments) - owner.arity + type_.ordinal}"
        return f"``{owner.type_arguments.index(type_) if isinstance(owner, MemberSymbol) else type_.ordinal}"
    if kind == sym.ARRAY:
        return _id_of(type_.type_arguments[0]) + (
            "[]" if type_.ordinal == 1 else f"[{','.join(['0:'] * type_.ordinal)}]"
        )
    if kind == sym.POINTER:
        return _id_of(type_.type_arguments[0]) + "*"
    if kind == sym.DYNAMIC:
        return "System.Object"
    outer = type_.outer()
    text = (_namespace_prefix(type_) if outer is None else _id_of(outer) + ".") + type_.name
    return text + ("{" + ",".join([_id_of(each) for each in type_.own_type_arguments()]) + "}" if type_.arity else "")
