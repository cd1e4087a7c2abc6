# compiled
"""Infers a generic method's type arguments from a call's arguments, and the best common type (C# standard 12.6.3).

Each argument gives *bounds* for the type parameters: a type that one must equal (exact), accept (lower) or convert to
(upper). A type parameter is then *fixed* to the one type that meets all its bounds. A lambda waits until its
parameters' types are fixed, and then its result gives further bounds.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.semantics.binding import collections, conversions, lambdas, method_groups, state
from reblend.semantics.binding.state import (
    Argument,
    Binder,
    BoundExpression,
    MethodGroup,
    PendingExpression,
    UnboundLambda,
)
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.hierarchy import has_unresolved_base, is_reference_type, supertypes
from reblend.semantics.symbols.model import TYPELESS, UNKNOWN, MemberSymbol, TypeSymbol, substitute
from reblend.semantics.symbols.type_factory import tuple_elements, without_nullable

_EXACT: Final = 0
_LOWER: Final = 1
_UPPER: Final = 2


@final
class _TypeVariable:
    """A type parameter that is being inferred."""

    def __init__(self) -> None:
        self.bounds: list[TypeSymbol] = []
        self.directions: list[int] = []
        self.function_type: TypeSymbol | None = None  # Of a lambda or method group: it counts if nothing else does.
        self.has_unknown_bound = False  # An argument that would have told has a type that we do not know.

    def has_bounds(self) -> bool:
        return bool(self.bounds) or self.has_unknown_bound or self.function_type is not None


@final
class _FunctionArgument:
    """A lambda or method group that waits for the types of its parameters.

    `inputs` and `outputs` have a bit for each type parameter that occurs in the delegate's parameters and result.
    """

    def __init__(self, value: BoundExpression, invoke: MemberSymbol, inputs: int, outputs: int) -> None:
        self.value = value
        self.invoke = invoke
        self.inputs = inputs
        self.outputs = outputs


@final
class _Inference:
    def __init__(self, b: Binder, parameters: list[TypeSymbol]) -> None:
        self.b = b
        self.parameters = parameters
        self.results = [UNKNOWN] * len(parameters)
        self.variables = [_TypeVariable() for _ in parameters]
        self.waiting: list[_FunctionArgument] = []

    def mentioned(self, type_: TypeSymbol) -> int:
        """A mask with a bit for each of the type parameters that occurs in a type."""
        if not type_.contains & sym.CONTAINS_TYPE_PARAMETER:
            return 0
        if type_.kind == sym.TYPE_PARAMETER:
            return 1 << self.parameters.index(type_) if type_ in self.parameters else 0
        mask = 0
        for argument in type_.type_arguments:
            mask |= self.mentioned(argument)
        return mask

    def add_unknown_bound(self, type_: TypeSymbol) -> None:
        """Lets the type parameters in a type be fixed as unknown, since the argument that would tell is unresolved."""
        mask = self.mentioned(type_)
        for index in range(len(self.variables)):
            if mask >> index & 1:
                self.variables[index].has_unknown_bound = True

    def from_value(self, value: BoundExpression, target: TypeSymbol, direction: i32) -> None:
        """Adds the bounds that follow from passing an expression to a parameter of type `target`."""
        if not target.contains & sym.CONTAINS_TYPE_PARAMETER:
            return
        if value.kind == state.LAMBDA or value.kind == state.METHOD_GROUP:
            self._from_function(value, target)
        elif isinstance(value, PendingExpression) and value.kind == state.COLLECTION:
            element = collections.element_of(self.b, without_nullable(target))
            for item in value.items if element is not None else []:
                self.from_value(item, element or UNKNOWN, _LOWER)
        elif (
            isinstance(value, PendingExpression)
            and value.kind == state.TUPLE
            and without_nullable(target).special == sym.TUPLE
        ):
            elements = tuple_elements(without_nullable(target))
            for index in range(len(elements) if len(elements) == len(value.items) else 0):
                self.from_value(value.items[index], elements[index], direction)
        elif value.type is not TYPELESS and value.type.special != sym.VOID:
            self.from_type(value.type, target, direction)

    def _from_function(self, value: BoundExpression, target: TypeSymbol) -> None:
        invoke = method_groups.signature_for(value, target)
        if invoke is None:
            inner = target.type_arguments[0] if target.special == sym.EXPRESSION_OF else target
            if inner in self.parameters:
                self.variables[self.parameters.index(inner)].function_type = lambdas.natural_type(self.b, value)
            elif conversions.is_unresolved(target):
                self.add_unknown_bound(target)
            return
        inputs = 0
        parameters = invoke.parameters()
        written = value.explicit_types if isinstance(value, UnboundLambda) else None
        for index in range(len(parameters)):
            if written is None:
                inputs |= self.mentioned(parameters[index].type)
            elif index < len(written):
                self.from_type(written[index], parameters[index].type, _EXACT)
        if isinstance(value, UnboundLambda) and value.explicit_result is not None:
            self.from_type(value.explicit_result, invoke.type(), _EXACT)
        self.waiting.append(_FunctionArgument(value, invoke, inputs, self.mentioned(invoke.type())))

    def from_type(self, source: TypeSymbol, target: TypeSymbol, direction: i32) -> None:
        """Adds the bounds that follow from matching `source` with `target`, which has the type parameters in it."""
        if not target.contains & sym.CONTAINS_TYPE_PARAMETER:
            return
        if source.kind == sym.UNKNOWN:
            self.add_unknown_bound(target)
        elif target.kind == sym.TYPE_PARAMETER:
            if target in self.parameters:
                variable = self.variables[self.parameters.index(target)]
                variable.bounds.append(source)
                variable.directions.append(direction)
        elif source.definition is target.definition:
            self._from_arguments(source, target, direction)
        elif direction == _EXACT:
            return
        elif _is_sequence_of(self.b, source, target) or (
            direction == _UPPER and _is_sequence_of(self.b, target, source)
        ):
            element = source.type_arguments[0]
            is_variant = target.special != sym.SPAN and is_reference_type(element)
            self.from_type(element, target.type_arguments[0], direction if is_variant else _EXACT)
        elif direction == _LOWER:
            if (match := _unique_supertype(source, target.definition)) is not None:
                self._from_arguments(match, target, direction)
            elif has_unresolved_base(source) or source.kind == sym.DYNAMIC or target.kind == sym.MISSING:
                self.add_unknown_bound(target)
        elif (match := _unique_supertype(target, source.definition)) is not None:
            self._from_arguments(source, match, direction)

    def _from_arguments(self, source: TypeSymbol, target: TypeSymbol, direction: i32) -> None:
        parameters = target.definition.type_arguments
        for index in range(min(len(source.type_arguments), len(target.type_arguments))):
            argument = source.type_arguments[index]
            inner: i32 = _EXACT
            if target.special == sym.NULLABLE or target.special == sym.TUPLE:
                inner = direction
            elif direction != _EXACT and is_reference_type(argument):
                variance = parameters[index].flags if index < len(parameters) else 0
                if (
                    variance & sym.OUT
                    or target.kind == sym.ARRAY
                    or (target.special == sym.READ_ONLY_SPAN and self.b.version >= 14)
                ):
                    inner = direction
                elif variance & sym.IN:
                    inner = _LOWER + _UPPER - direction  # The opposite direction.
            self.from_type(argument, target.type_arguments[index], inner)

    def _from_result(self, function: _FunctionArgument) -> None:
        """Adds the bounds that follow from what a lambda or method group returns, once its inputs are fixed."""
        b, value, invoke = self.b, function.value, function.invoke
        types = [substitute(each.type, self.parameters, self.results) for each in invoke.parameters()]
        if isinstance(value, MethodGroup):
            result = method_groups.result_for(b, value, invoke, types)
        elif not isinstance(value, UnboundLambda) or not lambdas.takes_parameter_count(value, len(types)):
            return
        else:
            result = lambdas.inferred_result(b, value, types, invoke.type())
            if result is TYPELESS and not value.is_async:
                for returned in lambdas.trial(b, value, types).returns:  # Say, a lambda that returns a lambda.
                    if returned.kind == state.LAMBDA or returned.kind == state.TUPLE:
                        self.from_value(returned, invoke.type(), _LOWER)
        if result is not TYPELESS and result.special != sym.VOID:
            self.from_type(result, invoke.type(), _LOWER)

    def solve(self) -> bool:
        """Fixes the type parameters in rounds, and returns whether it could fix all. The others stay unknown."""
        unfixed = (1 << len(self.parameters)) - 1
        has_succeeded = True
        while unfixed:
            ready = [each for each in self.waiting if not each.inputs & unfixed]
            self.waiting = [each for each in self.waiting if each.inputs & unfixed]
            for function in ready:
                if function.outputs & unfixed:
                    self._from_result(function)
            # Masks of type parameters: those that a waiting function may still bound, those that it needs to have fixed
            # first, and those that have a bound by now.
            dependent = needed = bounded = 0
            for function in self.waiting:
                if function.outputs & unfixed:
                    dependent |= function.outputs
                    needed |= function.inputs
            for index in range(len(self.variables)):
                if self.variables[index].has_bounds():
                    bounded |= 1 << index
            fixable = unfixed & bounded & ~dependent or unfixed & bounded & needed
            if not fixable:
                return False
            for index in range(len(self.variables)):
                if fixable >> index & 1:
                    result = _fix(self.b, self.variables[index])
                    has_succeeded = has_succeeded and result is not TYPELESS
                    self.results[index] = UNKNOWN if result is TYPELESS else result
            unfixed &= ~fixable
        return has_succeeded


def _is_sequence_of(b: Binder, source: TypeSymbol, target: TypeSymbol) -> bool:
    """Whether an array or span gives its element to another kind of sequence."""
    is_vector = source.kind == sym.ARRAY and source.ordinal == 1
    if target.special == sym.SPAN or target.special == sym.READ_ONLY_SPAN:
        return b.version >= 14 and (is_vector or source.special == sym.SPAN)
    return is_vector and target.is_array_interface()


def _unique_supertype(type_: TypeSymbol, definition: TypeSymbol) -> TypeSymbol | None:
    found: TypeSymbol | None = None
    for each in supertypes(type_):
        if each.definition is definition:
            if found is not None:
                return None
            found = each
    return found


def _fix(b: Binder, variable: _TypeVariable) -> TypeSymbol:
    """The one type that meets all the bounds, or TYPELESS."""
    bounds = variable.bounds
    if len(bounds) < 2:
        return bounds[0] if bounds else variable.function_type or UNKNOWN
    candidates = [each for each in bounds if _meets_bounds(b, each, variable)]
    candidates = [each for each in candidates if not each.contains & sym.CONTAINS_UNKNOWN] or candidates
    best = TYPELESS
    for candidate in candidates:
        if candidate.erased is best.erased:
            best = candidate if candidate.kind == sym.DYNAMIC else best
        elif _all_convert_to(b, candidate, candidates):
            if best is not TYPELESS:
                return (
                    UNKNOWN
                    if (best.contains | candidate.contains) & sym.CONTAINS_UNRESOLVED or has_unresolved_base(best)
                    else TYPELESS
                )
            best = candidate
    return best


def _meets_bounds(b: Binder, candidate: TypeSymbol, variable: _TypeVariable) -> bool:
    for index in range(len(variable.bounds)):
        bound, direction = variable.bounds[index], variable.directions[index]
        if direction == _EXACT:
            found = conversions.identity(bound, candidate)
        elif direction == _LOWER:
            found = (
                conversions.NONE
                if bound.kind == sym.DYNAMIC and candidate is not bound
                else conversions.implicit(b, bound, candidate)
            )
        else:
            found = conversions.implicit(b, candidate, bound)
        if not found:
            return False
    return True


def _all_convert_to(b: Binder, candidate: TypeSymbol, others: list[TypeSymbol]) -> bool:
    for other in others:
        if not conversions.implicit(b, other, candidate):
            return False
    return True


def infer(
    b: Binder, parameters: list[TypeSymbol], arguments: list[Argument], types: list[TypeSymbol], is_lenient: bool
) -> list[TypeSymbol] | None:
    """The type arguments for a call whose arguments go to parameters of `types`, or None if inference fails.

    With `is_lenient` it never fails, and what cannot be inferred is UNKNOWN.
    """
    inference = _Inference(b, parameters)
    for index in range(len(arguments)):
        argument = arguments[index]
        inference.from_value(argument.value, types[index], _EXACT if argument.passing & (sym.REF | sym.OUT) else _LOWER)
    return inference.results if inference.solve() or is_lenient else None


def best_common_type(b: Binder, values: list[BoundExpression]) -> TypeSymbol:
    """The one type among the values' that all convert to, as for `new[] { a, b }`. TYPELESS if there is none."""
    variable = _TypeVariable()
    for value in values:
        type_ = value.type
        if type_ is UNKNOWN:
            variable.has_unknown_bound = True
        elif type_ is not TYPELESS and type_ not in variable.bounds:
            variable.bounds.append(type_)
            variable.directions.append(_LOWER)
        elif (value.kind == state.LAMBDA or value.kind == state.METHOD_GROUP) and variable.function_type is None:
            variable.function_type = lambdas.natural_type(b, value)
    return _fix(b, variable) if variable.has_bounds() else TYPELESS
