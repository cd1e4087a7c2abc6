# compiled
"""Type inference, and the best common type (C# standard 12.6.3)."""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.semantics.binding import collections, conversions, groups, lambdas, state
from reblend.semantics.binding.state import Argument, Binder, Group, Lambda, Pending, Value
from reblend.semantics.symbols import tags as g
from reblend.semantics.symbols.hierarchy import is_doubtful, is_reference_type, supertypes
from reblend.semantics.symbols.model import TYPELESS, UNKNOWN, Member, Type, substitute
from reblend.semantics.symbols.shapes import stripped, tuple_elements

_EXACT: Final = 0
_LOWER: Final = 1
_UPPER: Final = 2


@final
class _Unknown:
    """A type parameter that is being inferred."""

    def __init__(self) -> None:
        self.bounds: list[Type] = []
        self.directions: list[int] = []
        self.function_type: Type | None = None  # Of a lambda or method group: it counts if nothing else does.
        self.is_tainted = False  # An argument that would have told has a type that we do not know.

    def has_clue(self) -> bool:
        return bool(self.bounds) or self.is_tainted or self.function_type is not None


@final
class _Function:
    """A lambda or method group that waits for the types of its parameters. The masks have a bit for each unknown."""

    def __init__(self, value: Value, invoke: Member, inputs: int, outputs: int) -> None:
        self.value = value
        self.invoke = invoke
        self.inputs = inputs
        self.outputs = outputs


@final
class _Inference:
    def __init__(self, b: Binder, parameters: list[Type]) -> None:
        self.b = b
        self.parameters = parameters
        self.results = [UNKNOWN] * len(parameters)
        self.unknowns = [_Unknown() for _ in parameters]
        self.waiting: list[_Function] = []

    def mentioned(self, type_: Type) -> int:
        if not type_.holds & g.HOLDS_PARAMETER:
            return 0
        if type_.tag == g.TYPE_PARAMETER:
            return 1 << self.parameters.index(type_) if type_ in self.parameters else 0
        mask = 0
        for argument in type_.arguments:
            mask |= self.mentioned(argument)
        return mask

    def taint(self, type_: Type) -> None:
        mask = self.mentioned(type_)
        for index in range(len(self.unknowns)):
            if mask >> index & 1:
                self.unknowns[index].is_tainted = True

    def from_value(self, value: Value, target: Type, direction: i32) -> None:
        if not target.holds & g.HOLDS_PARAMETER:
            return
        if value.kind == state.LAMBDA or value.kind == state.GROUP:
            self._from_function(value, target)
        elif isinstance(value, Pending) and value.kind == state.COLLECTION:
            element = collections.element_of(self.b, stripped(target))
            for item in value.items if element is not None else []:
                self.from_value(item, element or UNKNOWN, _LOWER)
        elif isinstance(value, Pending) and value.kind == state.TUPLE and stripped(target).special == g.TUPLE:
            elements = tuple_elements(stripped(target))
            for index in range(len(elements) if len(elements) == len(value.items) else 0):
                self.from_value(value.items[index], elements[index], direction)
        elif value.type is not TYPELESS and value.type.special != g.VOID:
            self.from_type(value.type, target, direction)

    def _from_function(self, value: Value, target: Type) -> None:
        invoke = groups.signature_for(value, target)
        if invoke is None:
            inner = target.arguments[0] if target.special == g.EXPRESSION_OF else target
            if inner in self.parameters:
                self.unknowns[self.parameters.index(inner)].function_type = lambdas.natural_type(self.b, value)
            elif conversions.is_vague(target):
                self.taint(target)
            return
        inputs = 0
        parameters = invoke.parameters()
        written = value.written_types if isinstance(value, Lambda) else None
        for index in range(len(parameters)):
            if written is None:
                inputs |= self.mentioned(parameters[index].type)
            elif index < len(written):
                self.from_type(written[index], parameters[index].type, _EXACT)
        if isinstance(value, Lambda) and value.written_result is not None:
            self.from_type(value.written_result, invoke.type(), _EXACT)
        self.waiting.append(_Function(value, invoke, inputs, self.mentioned(invoke.type())))

    def from_type(self, source: Type, target: Type, direction: i32) -> None:
        if not target.holds & g.HOLDS_PARAMETER:
            return
        if source.tag == g.UNKNOWN:
            self.taint(target)
        elif target.tag == g.TYPE_PARAMETER:
            if target in self.parameters:
                unknown = self.unknowns[self.parameters.index(target)]
                unknown.bounds.append(source)
                unknown.directions.append(direction)
        elif source.definition is target.definition:
            self._from_arguments(source, target, direction)
        elif direction == _EXACT:
            return
        elif _is_sequence_of(self.b, source, target) or (
            direction == _UPPER and _is_sequence_of(self.b, target, source)
        ):
            element = source.arguments[0]
            is_variant = target.special != g.SPAN and is_reference_type(element)
            self.from_type(element, target.arguments[0], direction if is_variant else _EXACT)
        elif direction == _LOWER:
            if (match := _unique_supertype(source, target.definition)) is not None:
                self._from_arguments(match, target, direction)
            elif is_doubtful(source) or source.tag == g.DYNAMIC or target.tag == g.MISSING:
                self.taint(target)
        elif (match := _unique_supertype(target, source.definition)) is not None:
            self._from_arguments(source, match, direction)

    def _from_arguments(self, source: Type, target: Type, direction: i32) -> None:
        parameters = target.definition.arguments
        for index in range(min(len(source.arguments), len(target.arguments))):
            argument = source.arguments[index]
            inner: i32 = _EXACT
            if target.special == g.NULLABLE or target.special == g.TUPLE:
                inner = direction
            elif direction != _EXACT and is_reference_type(argument):
                variance = parameters[index].flags if index < len(parameters) else 0
                if (
                    variance & g.OUT
                    or target.tag == g.ARRAY
                    or (target.special == g.READ_ONLY_SPAN and self.b.version >= 14)
                ):
                    inner = direction
                elif variance & g.IN:
                    inner = _LOWER + _UPPER - direction
            self.from_type(argument, target.arguments[index], inner)

    def _from_result(self, function: _Function) -> None:
        b, value, invoke = self.b, function.value, function.invoke
        types = [substitute(each.type, self.parameters, self.results) for each in invoke.parameters()]
        if isinstance(value, Group):
            result = groups.result_for(b, value, invoke, types)
        elif not isinstance(value, Lambda) or not lambdas.takes(value, len(types)):
            return
        else:
            result = lambdas.inferred_result(b, value, types, invoke.type())
            if result is TYPELESS and not value.is_async:
                for returned in lambdas.trial(b, value, types).returns:  # Say, a lambda that returns a lambda.
                    if returned.kind == state.LAMBDA or returned.kind == state.TUPLE:
                        self.from_value(returned, invoke.type(), _LOWER)
        if result is not TYPELESS and result.special != g.VOID:
            self.from_type(result, invoke.type(), _LOWER)

    def solve(self) -> bool:
        """Fixes what it can. What it cannot stays unknown."""
        unfixed = (1 << len(self.parameters)) - 1
        is_sound = True
        while unfixed:
            ready = [each for each in self.waiting if not each.inputs & unfixed]
            self.waiting = [each for each in self.waiting if each.inputs & unfixed]
            for function in ready:
                if function.outputs & unfixed:
                    self._from_result(function)
            dependent = needed = clued = 0
            for function in self.waiting:
                if function.outputs & unfixed:
                    dependent |= function.outputs
                    needed |= function.inputs
            for index in range(len(self.unknowns)):
                if self.unknowns[index].has_clue():
                    clued |= 1 << index
            fixable = unfixed & clued & ~dependent or unfixed & clued & needed
            if not fixable:
                return False
            for index in range(len(self.unknowns)):
                if fixable >> index & 1:
                    result = _fixed(self.b, self.unknowns[index])
                    is_sound = is_sound and result is not TYPELESS
                    self.results[index] = UNKNOWN if result is TYPELESS else result
            unfixed &= ~fixable
        return is_sound


def _is_sequence_of(b: Binder, source: Type, target: Type) -> bool:
    """Whether an array or span gives its element to another kind of sequence."""
    is_vector = source.tag == g.ARRAY and source.ordinal == 1
    if target.special == g.SPAN or target.special == g.READ_ONLY_SPAN:
        return b.version >= 14 and (is_vector or source.special == g.SPAN)
    return is_vector and g.ENUMERABLE_OF <= target.special <= g.READ_ONLY_LIST_OF


def _unique_supertype(type_: Type, definition: Type) -> Type | None:
    found: Type | None = None
    for each in supertypes(type_):
        if each.definition is definition:
            if found is not None:
                return None
            found = each
    return found


def _fixed(b: Binder, unknown: _Unknown) -> Type:
    """The one type that meets all the bounds, or TYPELESS."""
    bounds = unknown.bounds
    if len(bounds) < 2:
        return bounds[0] if bounds else unknown.function_type or UNKNOWN
    candidates = [each for each in bounds if _meets(b, each, unknown)]
    candidates = [each for each in candidates if not each.holds & g.HOLDS_UNKNOWN] or candidates
    best = TYPELESS
    for candidate in candidates:
        if candidate.plain is best.plain:
            best = candidate if candidate.tag == g.DYNAMIC else best
        elif _takes_all(b, candidate, candidates):
            if best is not TYPELESS:
                return UNKNOWN if (best.holds | candidate.holds) & g.HOLDS_DOUBT or is_doubtful(best) else TYPELESS
            best = candidate
    return best


def _meets(b: Binder, candidate: Type, unknown: _Unknown) -> bool:
    for index in range(len(unknown.bounds)):
        bound, direction = unknown.bounds[index], unknown.directions[index]
        if direction == _EXACT:
            found = conversions.identity(bound, candidate)
        elif direction == _LOWER:
            found = (
                conversions.NONE
                if bound.tag == g.DYNAMIC and candidate is not bound
                else conversions.implicit(b, bound, candidate)
            )
        else:
            found = conversions.implicit(b, candidate, bound)
        if not found:
            return False
    return True


def _takes_all(b: Binder, candidate: Type, others: list[Type]) -> bool:
    for other in others:
        if not conversions.implicit(b, other, candidate):
            return False
    return True


def infer(
    b: Binder, parameters: list[Type], arguments: list[Argument], types: list[Type], is_lenient: bool
) -> list[Type] | None:
    """The type arguments that make parameters of these types take the arguments."""
    inference = _Inference(b, parameters)
    for index in range(len(arguments)):
        argument = arguments[index]
        inference.from_value(argument.value, types[index], _EXACT if argument.passing & (g.REF | g.OUT) else _LOWER)
    return inference.results if inference.solve() or is_lenient else None


def best_common_type(b: Binder, values: list[Value]) -> Type:
    """TYPELESS if there is none."""
    unknown = _Unknown()
    for value in values:
        type_ = value.type
        if type_ is UNKNOWN:
            unknown.is_tainted = True
        elif type_ is not TYPELESS and type_ not in unknown.bounds:
            unknown.bounds.append(type_)
            unknown.directions.append(_LOWER)
        elif (value.kind == state.LAMBDA or value.kind == state.GROUP) and unknown.function_type is None:
            unknown.function_type = lambdas.natural_type(b, value)
    return _fixed(b, unknown) if unknown.has_clue() else TYPELESS
