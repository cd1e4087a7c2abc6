# compiled
"""Lambdas and anonymous methods (C# standard 10.7, 12.19).

Overload resolution needs to know what a lambda would return for each candidate's parameter types. So the body is bound
in a *trial*, which records nothing, once for each list of types. It is bound once more, for real, with the delegate
that wins. Trials of a nested lambda are shared by all the outer trials that give the variables in it the same types.
"""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.edges import tokens_of
from reblend.green.schema import KindSet
from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding import conversions as c
from reblend.semantics.binding import (
    expressions,
    functions,
    implied_calls,
    inference,
    lookup,
    method_groups,
    queries,
    statements,
    target_typing,
    types,
)
from reblend.semantics.binding.scopes import NESTED_FUNCTION, QUERY_CLAUSE, LocalScope
from reblend.semantics.binding.state import (
    RECORD_NOTHING,
    Binder,
    BoundExpression,
    FunctionBody,
    MethodGroup,
    UnboundLambda,
    value_of_type,
)
from reblend.semantics.flow.reachability import end_point_is_reachable
from reblend.semantics.nodes import expression_kinds
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import CSharpNode, identifier_value
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols import type_factory
from reblend.semantics.symbols.hierarchy import invoke_of
from reblend.semantics.symbols.model import TYPELESS, UNKNOWN, TypeSymbol, VariableSymbol, construct

# Choosing among nested overloaded lambdas is NP-hard. Once a declaration's trials have bound this many
# characters, further results are unknown.
_BUDGET: Final = 400_000
_BUDGET_PER_CHARACTER: Final = 40
_MOST_PARAMETERS: Final = 16  # Of Func and Action.
_STATEMENT_EXPRESSIONS: Final = KindSet(
    *(k.INVOCATION_EXPRESSION, k.OBJECT_CREATION_EXPRESSION, k.AWAIT_EXPRESSION, k.THROW_EXPRESSION),
    *(k.PRE_INCREMENT_EXPRESSION, k.PRE_DECREMENT_EXPRESSION, k.POST_INCREMENT_EXPRESSION, k.POST_DECREMENT_EXPRESSION),
)


def bind(b: Binder, node: CSharpNode) -> UnboundLambda:
    """Binds a lambda's attributes and explicit types. Its body waits for a target."""
    value = UnboundLambda(node, node.child(f.BLOCK if node.has(f.BLOCK) else f.EXPRESSION_BODY), b.scope)
    value.is_async = node.modifiers() & sym.ASYNC != 0
    parameters = value.parameters = [node.child(f.PARAMETER)] if node.has(f.PARAMETER) else node.parameters()
    takes_any = node.kind == k.ANONYMOUS_METHOD_EXPRESSION and not node.has(f.PARAMETER_LIST)
    value.parameter_count = -1 if takes_any else len(parameters)
    functions.bind_attributes(b, node)
    written = [functions.bind_parameter(b, each) for each in parameters]
    if not takes_any and all(each.has(f.TYPE) for each in parameters):
        value.explicit_types = written
    if node.has(f.RETURN_TYPE):
        value.explicit_result = types.bind_type(b, node.child(f.RETURN_TYPE))
    return value


def takes_parameter_count(value: UnboundLambda, count: i32) -> bool:
    return value.parameter_count == count or value.parameter_count < 0


def _is_task(type_: TypeSymbol) -> bool:
    if type_.special == sym.TASK or type_.special == sym.TASK_OF:
        return True
    return type_.is_class_struct_or_interface() and type_.assembly.has_attribute(type_.definition, "AsyncMethodBuilder")


def is_task_of(type_: TypeSymbol) -> bool:
    """Whether a type is `Task<T>`, or another task type with one type argument, such as `ValueTask<T>`."""
    return type_.arity == 1 and _is_task(type_)


def returned_type(b: Binder, is_async: bool, result: TypeSymbol) -> TypeSymbol:
    """What the `return` statements of a function with this result convert to."""
    if not is_async or result is UNKNOWN:
        return result
    return result.type_arguments[-1] if result.arity == 1 else b.special(sym.VOID)


def _bind_body(b: Binder, value: UnboundLambda, parameter_types: list[TypeSymbol], function: FunctionBody) -> None:
    scope, outer = b.scope, b.function
    b.scope, b.function = LocalScope(value.scope, QUERY_CLAUSE if value.range_variables else NESTED_FUNCTION), function
    b.lambda_depth += 1
    if value.range_variables:
        queries.bind_clause(b, value, parameter_types)
    else:
        discards = len([each for each in value.parameters if each.name() == "_"])
        for index in range(len(value.parameters)):
            node = value.parameters[index]
            if discards < 2 or node.name() != "_":
                parameter = b.declare(sym.PARAMETER, node, parameter_types[index])
                parameter.flags = functions.parameter_flags(node)
        if value.body.kind == k.BLOCK:
            statements.bind(b, value.body)
            if function.result is None and function.can_return and not function.returns:
                function.can_return = not end_point_is_reachable(value.body, b.constants)
        else:
            statements.bind_return(b, expressions.bind(b, value.body))
            function.can_be_void = _is_statement(value.body)
    b.lambda_depth -= 1
    b.scope, b.function = scope, outer


def _is_statement(node: CSharpNode) -> bool:
    while node.kind == k.CONDITIONAL_ACCESS_EXPRESSION:
        node = node.child(f.WHEN_NOT_NULL)
    return _STATEMENT_EXPRESSIONS.has(node.kind) or expression_kinds.is_assignment(node.kind)


def _types_for(value: UnboundLambda, offered: list[TypeSymbol]) -> list[TypeSymbol]:
    """The parameter types to bind the body with: its own if it writes them, and otherwise those offered."""
    written = value.explicit_types
    if written is not None:
        return written
    count = max(value.parameter_count, 0)
    return offered if len(offered) == count else (offered + [UNKNOWN] * count)[:count]


def _captured_types(b: Binder, value: UnboundLambda) -> list[TypeSymbol]:
    """The types of the outer variables that the body names. Its meaning depends on nothing else that can vary."""
    body = value.body
    words = b.identifiers_in_body.get(body.key())
    if words is None:
        tokens = [each for each in tokens_of(body.green) if each.kind == k.IDENTIFIER_TOKEN]
        words = b.identifiers_in_body[body.key()] = list({identifier_value(each) for each in tokens})
    found = [lookup.in_scope(value.scope, word) for word in words]
    return [each.type for each in found if isinstance(each, VariableSymbol)]


def trial(b: Binder, value: UnboundLambda, offered: list[TypeSymbol]) -> FunctionBody:
    """What the body returns with these parameter types. The result is cached."""
    parameter_types = _types_for(value, offered)
    key = tuple(parameter_types)
    function = value.trials.get(key)
    if function is None:
        is_shared = b.lambda_depth > 0 and not value.range_variables
        shared_key = (value.syntax.key(), key, *_captured_types(b, value)) if is_shared else None
        function = b.trials.get(shared_key) or _new_trial(b, value, parameter_types)
        value.trials[key] = function
        if is_shared:
            b.trials[shared_key] = function
    return function


def _new_trial(b: Binder, value: UnboundLambda, parameter_types: list[TypeSymbol]) -> FunctionBody:
    function = FunctionBody(None)
    width: int = b.bound.green.width
    if b.trial_characters > _BUDGET + _BUDGET_PER_CHARACTER * width:
        function.returns.append(value_of_type(UNKNOWN))
        return function
    b.trial_characters += value.body.green.width
    recording, failures = b.recording, b.failures
    b.recording = RECORD_NOTHING
    _bind_body(b, value, parameter_types, function)
    function.has_failures = b.failures != failures
    b.recording, b.failures = recording, failures
    return function


def inferred_result(b: Binder, value: UnboundLambda, offered: list[TypeSymbol], wanted: TypeSymbol) -> TypeSymbol:
    """The return type with these parameter types, or TYPELESS if the returned values have no common type.

    For an async lambda it is a task, of the same kind as `wanted` if that is one.
    """
    if value.explicit_result is not None:
        return value.explicit_result
    function = trial(b, value, offered)
    result = function.inferred
    if result is None:
        result = function.inferred = (
            inference.best_common_type(b, function.returns) if function.returns else b.special(sym.VOID)
        )
    if not value.is_async or result is TYPELESS:
        return result
    if result.special == sym.VOID:
        return wanted if not wanted.type_arguments and _is_task(wanted) else b.special(sym.TASK)
    if not is_task_of(wanted):
        return type_factory.construct_special(b.core, sym.TASK_OF, result)
    return construct(wanted.definition, [*wanted.type_arguments[:-1], result])


def classify(b: Binder, value: UnboundLambda, target: TypeSymbol) -> i32:
    """The kind of conversion from a lambda to a type. It may bind the body in a trial."""
    invoke = invoke_of(target)
    if invoke is None:
        return by_function_type(b, value, target)
    parameters = invoke.parameters()
    if not takes_parameter_count(value, len(parameters)):
        return c.NONE
    conversion: i32 = c.STANDARD
    written = value.explicit_types
    for index in range(len(value.parameters)):
        if value.parameters[index].modifiers() & sym.OUT != parameters[index].flags & sym.OUT:
            return c.NONE
        if written is not None:
            conversion = min(conversion, c.identity(written[index], parameters[index].type))
    if value.explicit_result is not None:
        return min(conversion, c.identity(value.explicit_result, invoke.type()))
    result = invoke.type()
    if not conversion or (
        value.is_async and not (result.special == sym.VOID or c.is_unresolved(result) or _is_task(result))
    ):
        return c.NONE
    function = trial(b, value, [each.type for each in parameters])
    result = returned_type(b, value.is_async, result)
    if result.special == sym.VOID:
        return conversion if function.can_be_void else c.NONE
    if not function.can_return:
        return c.UNCERTAIN if result is UNKNOWN else c.NONE
    return target_typing.all_convert(b, function.returns, [result] * len(function.returns), conversion)


def has_failures(b: Binder, value: UnboundLambda, target: TypeSymbol) -> bool:
    """Whether a call or member access in the body finds nothing that fits, given the target's parameter types."""
    invoke = invoke_of(target)
    return invoke is not None and trial(b, value, [each.type for each in invoke.parameters()]).has_failures


def natural_type(b: Binder, value: BoundExpression) -> TypeSymbol | None:
    """The Func or Action of a lambda with typed parameters, or of a group with one signature."""
    parameters: list[TypeSymbol] | None = None
    result, flags = TYPELESS, 0
    if isinstance(value, UnboundLambda) and value.explicit_types is not None:
        parameters, result = value.explicit_types, inferred_result(b, value, value.explicit_types, TYPELESS)
        flags = sum([functions.parameter_flags(each) for each in value.parameters])
    elif isinstance(value, MethodGroup) and (method := method_groups.only_signature(b, value)) is not None:
        # A method that is not among the group's own is an extension, whose first parameter is the receiver.
        taken = method.parameters()[0 if method.constructed_from in value.methods else 1 :]
        parameters, result = [each.type for each in taken], method.type()
        flags = sum([each.flags & ~sym.EXTENSION for each in taken])
    if parameters is None or result is TYPELESS or b.version < 10:
        return None
    if flags or len(parameters) > _MOST_PARAMETERS:
        return UNKNOWN  # The compiler makes a delegate type for it.
    if result.special != sym.VOID:
        return type_factory.construct_checked(
            b.core.well_known_type(f"System.Func`{len(parameters) + 1}"), [*parameters, result]
        )
    return type_factory.construct_checked(
        b.core.well_known_type(f"System.Action`{len(parameters)}" if parameters else "System.Action"), parameters
    )


def by_function_type(b: Binder, value: BoundExpression, target: TypeSymbol) -> i32:
    """The conversion to a type that is no delegate, such as `object` or `Delegate`, by way of the natural type."""
    is_tree = isinstance(value, UnboundLambda) and (target.name == "Expression" or target.name == "LambdaExpression")
    if not is_tree and not c.to_supertype(b.special(sym.MULTICAST_DELEGATE), target):
        return c.NONE
    if target.special == sym.EXPRESSION_OF:
        return c.UNCERTAIN if c.is_unresolved(target.type_arguments[0]) else c.NONE
    return c.NONE if natural_type(b, value) is None else c.FUNCTION_TYPE


def common_target(value: UnboundLambda, candidates: list[TypeSymbol]) -> TypeSymbol:
    """A delegate type with the parameters that the candidates agree on, for a call that is not decided."""
    invokes = [invoke_of(each) for each in candidates]
    fitting = [each for each in invokes if each is not None and takes_parameter_count(value, len(each.parameters()))]
    if not fitting:
        return UNKNOWN
    agreed = [each.type for each in fitting[0].parameters()] + [fitting[0].type()]
    for invoke in fitting:
        for index, type_ in enumerate([each.type for each in invoke.parameters()] + [invoke.type()]):
            if index < len(agreed) and type_ is not agreed[index]:
                agreed[index] = UNKNOWN
    definition = fitting[0].assembly.core.well_known_type(f"System.Func`{len(agreed)}")
    return construct(definition, agreed) if definition.kind == sym.DELEGATE else UNKNOWN


def complete(b: Binder, value: UnboundLambda, target: TypeSymbol) -> TypeSymbol:
    """Binds the body for real. Returns the natural type if the target is no delegate, and otherwise TYPELESS."""
    own = TYPELESS
    invoke = invoke_of(target)
    if invoke is None and not c.is_unresolved(target):
        own = natural_type(b, value) or UNKNOWN
        invoke = invoke_of(own)
    if b.recording:  # In a trial nothing more can be learnt from it.
        offered = [] if invoke is None else [each.type for each in invoke.parameters()]
        result = value.explicit_result or (UNKNOWN if invoke is None else invoke.type())
        if value.is_async:
            implied_calls.record_async_builder(b, value.syntax, result)
        _bind_body(b, value, _types_for(value, offered), FunctionBody(returned_type(b, value.is_async, result)))
    return own
