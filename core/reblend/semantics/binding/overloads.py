# compiled
"""Overload resolution: which members are *applicable*, that is, can take some arguments (C# standard 12.6.4.2).

betterness.py then picks the best. A member with `params` is tried in its normal form, and then in its *expanded* form,
in which that parameter takes any number of elements.
"""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.semantics.binding import betterness, collections, inference, lambdas, state, target_typing
from reblend.semantics.binding import conversions as c
from reblend.semantics.binding.state import Argument, Binder, Candidate, UnboundLambda
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.hierarchy import (
    invoke_of,
    is_reference_type,
    is_value_type,
    least_overridden,
    read_bases,
)
from reblend.semantics.symbols.model import UNKNOWN, MemberSymbol, TypeSymbol, VariableSymbol, substitute

# How arguments are matched.
CALL: Final = 0  # As in an ordinary call.
EXACT: Final = 1  # For a delegate: neither defaults nor expansion.
LENIENT: Final = 2  # After a failure, to find what was probably meant: only the count and the names must fit.


def resolve(
    b: Binder, members: list[MemberSymbol], type_arguments: list[TypeSymbol], arguments: list[Argument], mode: i32
) -> list[Candidate]:
    """The best candidate, or several that cannot be told apart, or none."""
    found = applicable(b, members, type_arguments, arguments, mode)
    return betterness.best(b, found) if len(found) > 1 and mode != LENIENT else found


def applicable(
    b: Binder, members: list[MemberSymbol], type_arguments: list[TypeSymbol], arguments: list[Argument], mode: i32
) -> list[Candidate]:
    """A candidate for each member that can take the arguments. `type_arguments` are those that the call writes."""
    found = []
    for member in members:
        if type_arguments and len(type_arguments) != len(member.type_arguments):
            continue
        candidate = _candidate(b, member, type_arguments, arguments, False, mode)
        if (candidate is None or not candidate.is_certain) and mode != EXACT and _can_expand(b, member):
            expanded = _candidate(b, member, type_arguments, arguments, True, mode)
            if candidate is None or (expanded is not None and expanded.is_certain):
                candidate = expanded
        if candidate is not None:
            found.append(candidate)
    return found


def _can_expand(b: Binder, member: MemberSymbol) -> bool:
    parameters = least_overridden(member).parameters()
    if not parameters or not parameters[-1].flags & sym.PARAMS:
        return False
    return b.version >= 13 or parameters[-1].type.kind == sym.ARRAY


def _positions(
    parameters: list[VariableSymbol], arguments: list[Argument], is_expanded: bool, mode: i32
) -> list[int] | None:
    """The number of each argument's parameter, or None if the count or the names do not fit."""
    count = len(parameters)
    if len(arguments) > count and not is_expanded:
        return None
    positions = []
    is_out_of_order = False
    for index in range(len(arguments)):
        name = arguments[index].name
        position = min(index, count - 1)
        if name:
            position = 0
            while position < count and parameters[position].name != name:
                position += 1
            if position == count or position in positions:
                return None
            is_out_of_order = is_out_of_order or position != index
        elif is_out_of_order:
            return None
        positions.append(position)
    for index in range(0 if is_out_of_order else len(arguments), count - 1 if is_expanded else count):
        if (mode == EXACT or not parameters[index].flags & sym.OPTIONAL) and index not in positions:
            return None
    return positions


def parameter_types(b: Binder, member: MemberSymbol, positions: list[int], is_expanded: bool) -> list[TypeSymbol]:
    """The type that each argument must convert to, given its parameter's number in `positions`."""
    parameters = member.parameters()
    if not is_expanded:
        return [parameters[position].type for position in positions]
    last = len(parameters) - 1
    element = collections.element_of(b, parameters[last].type) or UNKNOWN
    return [element if position == last else parameters[position].type for position in positions]


def _candidate(
    b: Binder,
    member: MemberSymbol,
    type_arguments: list[TypeSymbol],
    arguments: list[Argument],
    is_expanded: bool,
    mode: i32,
) -> Candidate | None:
    """The member as a candidate in one form, with its type arguments inferred, or None if it is not applicable."""
    positions = _positions(member.parameters(), arguments, is_expanded, mode)
    if positions is None:
        return None
    types = parameter_types(b, member, positions, is_expanded)
    candidate = Candidate(member, arguments, positions, is_expanded)
    if member.type_arguments:
        if not _lambdas_fit(arguments, types):
            return None
        chosen = type_arguments or inference.infer(b, member.type_arguments, arguments, types, mode == LENIENT)
        if chosen is None:
            return None
        if member.block_member is not None and len(chosen) != len(member.type_arguments):
            return None
        if mode != LENIENT and not meets_constraints(member.type_arguments, chosen):
            if not any(each.value.type.kind == sym.DYNAMIC for each in arguments):  # Then they are checked at run time.
                return None
        candidate.member = member.construct(chosen)
        types = parameter_types(b, candidate.member, positions, is_expanded)
    candidate.types = types
    parameters = candidate.member.parameters()
    for index in range(len(arguments)):
        argument = arguments[index]
        if mode == LENIENT and argument.passing != sym.EXTENSION:
            continue
        conversion = _argument_conversion(b, argument, types[index], parameters[positions[index]].flags, mode)
        if not conversion:
            return None
        candidate.conversions.append(conversion)
        if conversion == c.UNCERTAIN:
            candidate.is_certain = False
        value = argument.value
        if isinstance(value, UnboundLambda) and lambdas.has_failures(b, value, types[index]):
            candidate.has_failures = True
    return candidate


def _lambdas_fit(arguments: list[Argument], types: list[TypeSymbol]) -> bool:
    """Whether each lambda has as many parameters as its delegate. This rules a method out before any trial."""
    for index in range(len(arguments)):
        value = arguments[index].value
        if isinstance(value, UnboundLambda) and (invoke := invoke_of(types[index])) is not None:
            if not lambdas.takes_parameter_count(value, len(invoke.parameters())):
                return False
    return True


def _argument_conversion(b: Binder, argument: Argument, type_: TypeSymbol, flags: i32, mode: i32) -> i32:
    value, passing, wanted = argument.value, argument.passing, flags & sym.BY_REFERENCE
    if passing == sym.EXTENSION:
        return c.identity(value.type, type_) if wanted == sym.REF else c.as_receiver(b, value.type, type_)
    if passing:
        if passing != wanted and not (passing == sym.REF and wanted == sym.IN):
            return c.NONE
        return c.IDENTITY if value.kind == state.UNTYPED_VARIABLE else c.identity(value.type, type_)
    if wanted & (sym.REF | sym.OUT):
        is_handler = value.kind == state.INTERPOLATED and target_typing.classify(b, value, type_) == c.HANDLER
        return c.HANDLER if is_handler else c.NONE
    return c.implicit(b, value.type, type_) if mode == EXACT else target_typing.classify(b, value, type_)


def meets_constraints(parameters: list[TypeSymbol], arguments: list[TypeSymbol]) -> bool:
    """Whether each type argument meets its type parameter's constraints. An unresolved one is taken to."""
    for index in range(len(parameters)):
        parameter, argument = parameters[index], arguments[index]
        if c.is_unresolved(argument):
            continue
        read_bases(parameter)
        flags = parameter.flags
        if flags & sym.NEEDS_CLASS and not is_reference_type(argument):
            return False
        if flags & sym.NEEDS_STRUCT and (not is_value_type(argument) or argument.special == sym.NULLABLE):
            return False
        if flags & sym.NEEDS_NEW and (argument.kind == sym.INTERFACE or argument.flags & sym.ABSTRACT):
            return False
        if argument.kind == sym.POINTER or (
            argument.kind == sym.STRUCT and argument.flags & sym.REF and not flags & sym.REF
        ):
            return False
        for constraint in parameter.declared_interfaces:
            wanted = substitute(constraint, parameters, arguments)
            if not c.to_supertype(argument, wanted) or (
                argument.special == sym.NULLABLE and wanted.kind == sym.INTERFACE
            ):
                return False
    return True
