# compiled
"""Makes and takes apart the types that have no declaration: arrays, pointers, tuples, nullable and anonymous types.

`core` is the assembly with the base library's types, which also interns these.
"""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.model import NO_NAMES, UNKNOWN, Assembly, TypeSymbol, construct, with_element_names

_LONGEST_TUPLE: Final = 7  # The rest goes in an eighth argument.


def _pseudo_definition(core: Assembly, kind: i32, name: str, ordinal: i32, names: list[str]) -> TypeSymbol:
    """A stand-in for a generic definition, such as "array of rank 2", from which `construct` makes the real types."""
    key = (kind, name, ordinal, *names)
    definition = core.interned.get(key)
    if not isinstance(definition, TypeSymbol):
        definition = core.interned[key] = TypeSymbol(kind, name, None, core)
        definition.ordinal = ordinal
        definition.element_names = names
        if kind == sym.MISSING:
            definition.contains = sym.CONTAINS_MISSING
            definition.arity = ordinal
        elif kind == sym.DYNAMIC:
            definition.erased = core.special(sym.OBJECT)
    return definition


def array_of(core: Assembly, element: TypeSymbol, rank: i32) -> TypeSymbol:
    return construct(_pseudo_definition(core, sym.ARRAY, "", rank, NO_NAMES), [element])


def pointer_to(core: Assembly, element: TypeSymbol) -> TypeSymbol:
    return construct(_pseudo_definition(core, sym.POINTER, "", 0, NO_NAMES), [element])


def function_pointer(core: Assembly, parameters_and_result: list[TypeSymbol]) -> TypeSymbol:
    return construct(_pseudo_definition(core, sym.FUNCTION_POINTER, "", 0, NO_NAMES), parameters_and_result)


def anonymous(core: Assembly, names: list[str], types: list[TypeSymbol]) -> TypeSymbol:
    return construct(_pseudo_definition(core, sym.ANONYMOUS, "", 0, names), types)


def dynamic(core: Assembly) -> TypeSymbol:
    return _pseudo_definition(core, sym.DYNAMIC, "dynamic", 0, NO_NAMES)


def missing(core: Assembly, name: str, arguments: list[TypeSymbol]) -> TypeSymbol:
    """The type for a name that nothing declares. Two missing types of one name are taken to be the same."""
    if not name:
        return UNKNOWN
    definition = _pseudo_definition(core, sym.MISSING, name, len(arguments), NO_NAMES)
    return construct(definition, arguments) if arguments else definition


def construct_checked(definition: TypeSymbol, arguments: list[TypeSymbol]) -> TypeSymbol:
    """Like `construct`, for a definition that may be missing, or may have another arity in a damaged DLL."""
    if definition.kind == sym.MISSING:
        return missing(definition.assembly, definition.name, arguments)
    return construct(definition, arguments) if len(definition.type_arguments) == len(arguments) else UNKNOWN


def construct_special(core: Assembly, special: i32, argument: TypeSymbol) -> TypeSymbol:
    """A special generic type with its one argument, such as `Span<T>`."""
    return construct_checked(core.special(special), [argument])


def without_nullable(type_: TypeSymbol) -> TypeSymbol:
    """`T` for `Nullable<T>`. Any other type is itself."""
    return type_.type_arguments[0] if type_.special == sym.NULLABLE else type_


def tuple_of(core: Assembly, types: list[TypeSymbol], names: list[str]) -> TypeSymbol:
    """The `ValueTuple` type with these elements and names. From the eighth on, elements go in a nested tuple."""
    if not types:
        return UNKNOWN
    start = (len(types) - 1) // _LONGEST_TUPLE * _LONGEST_TUPLE
    result = construct_checked(core.well_known_type(f"System.ValueTuple`{len(types) - start}"), types[start:])
    while start > 0:
        start -= _LONGEST_TUPLE
        result = construct_checked(
            core.well_known_type("System.ValueTuple`8"), [*types[start : start + _LONGEST_TUPLE], result]
        )
    return with_element_names(result, names)


def tuple_elements(tuple_: TypeSymbol) -> list[TypeSymbol]:
    """The types of all its elements. From the eighth on they are in a nested tuple."""
    elements = tuple_.type_arguments
    while len(tuple_.type_arguments) > _LONGEST_TUPLE and tuple_.type_arguments[-1].special == sym.TUPLE:
        tuple_ = tuple_.type_arguments[-1]
        elements = elements[:-1] + tuple_.type_arguments
    return elements
