# compiled
"""Spells types in full, and gives the documentation ids of the standard's annex on documentation comments."""

from __future__ import annotations

from reblend.semantics.symbols import tags as g
from reblend.semantics.symbols.model import Member, Namespace, Symbol, Type


def spelling(type_: Type) -> str:
    """With no keywords: System.Nullable<System.Int32>[]. A missing type is spelt by its name, an unknown one as ?."""
    if not type_.spelt:
        type_.spelt = _spell(type_)
    return type_.spelt


def _listed(types: list[Type]) -> str:
    return ", ".join([spelling(each) for each in types])


def _spell(type_: Type) -> str:
    tag = type_.tag
    if tag == g.ARRAY:
        ranks = ""
        while type_.tag == g.ARRAY:
            ranks += "[" + "," * (type_.ordinal - 1) + "]"
            type_ = type_.arguments[0]
        return spelling(type_) + ranks
    if tag == g.POINTER:
        return spelling(type_.arguments[0]) + "*"
    if tag == g.FUNCTION_POINTER:
        return f"delegate*<{_listed(type_.arguments)}>"
    if tag == g.ANONYMOUS:
        pairs = [f"{spelling(type_.arguments[index])} {name}" for index, name in enumerate(type_.names)]
        return f"<anonymous type: {', '.join(pairs)}>"
    outer = type_.outer()
    prefix = _namespace_prefix(type_) if outer is None else spelling(outer) + "."
    name = "extension" if type_.flags & g.BLOCK else type_.name
    return prefix + name + (f"<{_listed(type_.own_arguments())}>" if type_.arity else "")


def _namespace_prefix(type_: Type) -> str:
    namespace = type_.container
    return namespace.full_name + "." if isinstance(namespace, Namespace) and namespace.full_name else ""


def documentation_id(symbol: Symbol) -> str:
    """Of the original definition. It is empty for what has none, such as a local or an array type."""
    symbol = symbol.original()
    if isinstance(symbol, Namespace):
        return "N:" + symbol.full_name if symbol.full_name else ""
    if isinstance(symbol, Type):
        return "T:" + _definition_id(symbol) if symbol.tag <= g.DELEGATE else ""
    if not isinstance(symbol, Member) or symbol.flags & g.LOCAL_FUNCTION:
        return ""
    owner, tag = symbol.owner, symbol.tag
    if owner.definition is not owner:
        return ""  # An element of a tuple or of an anonymous type.
    parameters = [
        "" if each.name == g.ARGUMENT_LIST else _id_of(each.type) + ("@" if each.flags & g.BY_REFERENCE else "")
        for each in symbol.parameters()
    ]
    name, interface = symbol.name, symbol.interface
    if interface is not None:
        name = spelling(interface).replace(" ", "") + "." + name
    text = f"{_definition_id(owner)}.{name.replace('.', '#').replace('<', '{').replace('>', '}')}"
    if symbol.arguments:
        text += f"``{len(symbol.arguments)}"
    if parameters:
        text += f"({','.join(parameters)})"
    if tag == g.OPERATOR and symbol.name.endswith("plicit"):
        text += "~" + _id_of(symbol.type())
    return ("F:" if tag == g.FIELD else "E:" if tag == g.EVENT else "M:" if tag >= g.METHOD else "P:") + text


def _definition_id(type_: Type) -> str:
    outer = type_.container
    prefix = _definition_id(outer) + "." if isinstance(outer, Type) else _namespace_prefix(type_)
    name = type_.name
    if type_.flags & g.BLOCK:
        receiver = [] if type_.primary is None else type_.primary.parameters()
        name = f"extension({_id_of(receiver[0].type) if receiver else ''})"
    return prefix + name + (f"`{type_.arity}" if type_.arity else "")


def _id_of(type_: Type) -> str:
    tag, owner = type_.tag, type_.container
    if tag == g.TYPE_PARAMETER:
        if isinstance(owner, Type):
            return f"`{len(owner.arguments) - owner.arity + type_.ordinal}"
        return f"``{owner.arguments.index(type_) if isinstance(owner, Member) else type_.ordinal}"
    if tag == g.ARRAY:
        return _id_of(type_.arguments[0]) + ("[]" if type_.ordinal == 1 else f"[{','.join(['0:'] * type_.ordinal)}]")
    if tag == g.POINTER:
        return _id_of(type_.arguments[0]) + "*"
    if tag == g.DYNAMIC:
        return "System.Object"
    outer = type_.outer()
    text = (_namespace_prefix(type_) if outer is None else _id_of(outer) + ".") + type_.name
    return text + ("{" + ",".join([_id_of(each) for each in type_.own_arguments()]) + "}" if type_.arity else "")
