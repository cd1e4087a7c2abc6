# compiled
"""Makes and takes apart the types that have no declaration: arrays, pointers, tuples, nullable and anonymous types."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.semantics.symbols import tags as g
from reblend.semantics.symbols.model import NO_NAMES, UNKNOWN, Assembly, Type, construct, with_names

_LONGEST_TUPLE: Final = 7  # The rest goes in an eighth argument.


def _shape(core: Assembly, tag: i32, name: str, ordinal: i32, names: list[str]) -> Type:
    key = (tag, name, ordinal, *names)
    shape = core.interned.get(key)
    if not isinstance(shape, Type):
        shape = core.interned[key] = Type(tag, name, None, core)
        shape.ordinal = ordinal
        shape.names = names
        if tag == g.MISSING:
            shape.holds = g.HOLDS_MISSING
            shape.arity = ordinal
        elif tag == g.DYNAMIC:
            shape.plain = core.special(g.OBJECT)
    return shape


def array_of(core: Assembly, element: Type, rank: i32) -> Type:
    return construct(_shape(core, g.ARRAY, "", rank, NO_NAMES), [element])


def pointer_to(core: Assembly, element: Type) -> Type:
    return construct(_shape(core, g.POINTER, "", 0, NO_NAMES), [element])


def function_pointer(core: Assembly, parameters_and_result: list[Type]) -> Type:
    return construct(_shape(core, g.FUNCTION_POINTER, "", 0, NO_NAMES), parameters_and_result)


def anonymous(core: Assembly, names: list[str], types: list[Type]) -> Type:
    return construct(_shape(core, g.ANONYMOUS, "", 0, names), types)


def dynamic(core: Assembly) -> Type:
    return _shape(core, g.DYNAMIC, "dynamic", 0, NO_NAMES)


def missing(core: Assembly, name: str, arguments: list[Type]) -> Type:
    """Two missing types of one name are taken to be the same."""
    if not name:
        return UNKNOWN
    shape = _shape(core, g.MISSING, name, len(arguments), NO_NAMES)
    return construct(shape, arguments) if arguments else shape


def instance(definition: Type, arguments: list[Type]) -> Type:
    """For a definition that may be missing, or have another arity in damaged metadata."""
    if definition.tag == g.MISSING:
        return missing(definition.assembly, definition.name, arguments)
    return construct(definition, arguments) if len(definition.arguments) == len(arguments) else UNKNOWN


def special_of(core: Assembly, special: i32, argument: Type) -> Type:
    return instance(core.special(special), [argument])


def stripped(type_: Type) -> Type:
    """T for T?."""
    return type_.arguments[0] if type_.special == g.NULLABLE else type_


def tuple_of(core: Assembly, types: list[Type], names: list[str]) -> Type:
    if not types:
        return UNKNOWN
    start = (len(types) - 1) // _LONGEST_TUPLE * _LONGEST_TUPLE
    result = instance(core.known(f"System.ValueTuple`{len(types) - start}"), types[start:])
    while start > 0:
        start -= _LONGEST_TUPLE
        result = instance(core.known("System.ValueTuple`8"), [*types[start : start + _LONGEST_TUPLE], result])
    return with_names(result, names)


def tuple_elements(tuple_: Type) -> list[Type]:
    elements = tuple_.arguments
    while len(tuple_.arguments) > _LONGEST_TUPLE and tuple_.arguments[-1].special == g.TUPLE:
        tuple_ = tuple_.arguments[-1]
        elements = elements[:-1] + tuple_.arguments
    return elements
