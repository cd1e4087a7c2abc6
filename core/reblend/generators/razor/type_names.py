"""How Razor's C# spells types: in full, and with *placeholders* for the type parameters of a component."""

from __future__ import annotations

import re
from collections.abc import Sequence

from reblend.generators.spelling import escaped
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.model import NamespaceSymbol, TypeSymbol
from reblend.semantics.symbols.type_factory import tuple_elements

COMPONENTS_NAMESPACE = "Microsoft.AspNetCore.Components"
COMPONENTS = f"global::{COMPONENTS_NAMESPACE}"
MVC = "global::Microsoft.AspNetCore.Mvc"
TASK = "global::System.Threading.Tasks.Task"
UNKNOWN = "__unknown"  # Nothing declares it, so the binder concludes nothing from a value or a type of this name.
_PLACEHOLDER = re.compile(r"\b__T(\d+)\b")


def placeholder(number: int) -> str:
    """What stands for one of a component's type parameters in the spelling of a type."""
    return f"__T{number}"


def placeholders_in(spelling: str) -> set[int]:
    return {int(number) for number in _PLACEHOLDER.findall(spelling)}


def with_type_arguments(spelling: str, arguments: Sequence[str]) -> str:
    return _PLACEHOLDER.sub(lambda found: arguments[int(found[1])], spelling)


def spell(type_: TypeSymbol, type_parameters: Sequence[TypeSymbol] = ()) -> str:
    """The type as C#, with placeholders for `type_parameters`."""

    def listed(types: list[TypeSymbol]) -> list[str]:
        return [spell(each, type_parameters) for each in types]

    if type_ in type_parameters:
        return placeholder(type_parameters.index(type_))
    if type_.kind == sym.DYNAMIC:
        return "dynamic"
    if type_.kind == sym.ARRAY:
        ranks = ""
        while type_.kind == sym.ARRAY:
            ranks, type_ = f"{ranks}[{',' * (type_.ordinal - 1)}]", type_.type_arguments[0]
        return spell(type_, type_parameters) + ranks
    if not type_.is_named_type():
        return UNKNOWN
    if type_.special == sym.TUPLE and len(type_.element_names) > 1:
        elements = zip(listed(tuple_elements(type_)), type_.element_names, strict=False)
        return f"({', '.join(f'{element} {escaped(name)}' for element, name in elements)})"
    arguments = f"<{', '.join(listed(type_.own_type_arguments()))}>" if type_.arity else ""
    return qualifier_of(type_, type_parameters) + escaped(type_.name) + arguments


def qualifier_of(type_: TypeSymbol, type_parameters: Sequence[TypeSymbol] = ()) -> str:
    """All that goes before a named type's own name, such as `global::System.`."""
    outer, namespace = type_.outer(), type_.container
    if outer is not None:
        return f"{spell(outer, type_parameters)}."
    names = namespace.full_name.split(".") if isinstance(namespace, NamespaceSymbol) else []
    return "global::" + "".join(f"{escaped(name)}." for name in names if name)
