# compiled
"""Lambdas and anonymous methods (C# standard 10.7, 12.19).

A body is bound on trial once for each set of parameter types, with nothing noted, and once more for the delegate that
wins. A trial of a nested lambda is shared by all the trials around it that agree on the variables that it names.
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
    groups,
    inference,
    lookup,
    queries,
    statements,
    targets,
    types,
)
from reblend.semantics.binding.state import NOTHING_KEPT, Binder, Function, Group, Lambda, Scope, Value, plain
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.cursor import Node, identifier_value
from reblend.semantics.symbols import shapes
from reblend.semantics.symbols import tags as g
from reblend.semantics.symbols.hierarchy import invoke_of
from reblend.semantics.symbols.model import TYPELESS, UNKNOWN, Type, Variable, construct

# Choosing among nested overloaded lambdas is NP-hard. Past this much trial binding in a part, results are unknown.
_BUDGET: Final = 400_000
_BUDGET_PER_CHARACTER: Final = 40
_MOST_PARAMETERS: Final = 16  # Of Func and Action.
_STATEMENT_EXPRESSIONS: Final = KindSet(
    *(k.INVOCATION_EXPRESSION, k.OBJECT_CREATION_EXPRESSION, k.AWAIT_EXPRESSION, k.THROW_EXPRESSION),
    *(k.PRE_INCREMENT_EXPRESSION, k.PRE_DECREMENT_EXPRESSION, k.POST_INCREMENT_EXPRESSION, k.POST_DECREMENT_EXPRESSION),
    *range(k.SIMPLE_ASSIGNMENT_EXPRESSION, k.COALESCE_ASSIGNMENT_EXPRESSION + 1),
)


def bind(b: Binder, node: Node) -> Lambda:
    value = Lambda(node, node.child(f.BLOCK if node.has(f.BLOCK) else f.EXPRESSION_BODY), b.scope)
    value.is_async = node.modifiers() & g.ASYNC != 0
    parameters = value.parameters = [node.child(f.PARAMETER)] if node.has(f.PARAMETER) else node.parameters()
    takes_any = node.kind == k.ANONYMOUS_METHOD_EXPRESSION and not node.has(f.PARAMETER_LIST)
    value.count = -1 if takes_any else len(parameters)
    functions.bind_attributes(b, node)
    written = [functions.bind_parameter(b, each) for each in parameters]
    if not takes_any and all(each.has(f.TYPE) for each in parameters):
        value.written_types = written
    if node.has(f.RETURN_TYPE):
        value.written_result = types.bind_type(b, node.child(f.RETURN_TYPE))
    return value


def takes(value: Lambda, count: i32) -> bool:
    return value.count == count or value.count < 0


def _is_task(type_: Type) -> bool:
    if type_.special == g.TASK or type_.special == g.TASK_OF:
        return True
    return type_.tag <= g.INTERFACE and type_.assembly.has_attribute(type_.definition, "AsyncMethodBuilder")


def is_task_of(type_: Type) -> bool:
    return type_.arity == 1 and _is_task(type_)


def returned_type(b: Binder, is_async: bool, result: Type) -> Type:
    """What the `return` statements of a function with this result convert to."""
    if not is_async or result is UNKNOWN:
        return result
    return result.arguments[-1] if result.arity == 1 else b.special(g.VOID)


def _bind_body(b: Binder, value: Lambda, parameter_types: list[Type], function: Function) -> None:
    scope, outer = b.scope, b.function
    b.scope, b.function = Scope(value.scope), function
    b.lambda_depth += 1
    if value.ranges:
        queries.bind_clause(b, value, parameter_types)
    else:
        discards = len([each for each in value.parameters if each.name() == "_"])
        for index in range(len(value.parameters)):
            node = value.parameters[index]
            if discards < 2 or node.name() != "_":
                parameter = b.declare(g.PARAMETER, node, parameter_types[index])
                parameter.flags = functions.parameter_flags(node)
        if value.body.kind == k.BLOCK:
            statements.bind(b, value.body)
            function.can_return = function.can_return and (bool(function.returns) or statements.never_ends(value.body))
        else:
            statements.give_back(b, expressions.bind(b, value.body))
            function.can_be_void = _is_statement(value.body)
    b.lambda_depth -= 1
    b.scope, b.function = scope, outer


def _is_statement(node: Node) -> bool:
    while node.kind == k.CONDITIONAL_ACCESS_EXPRESSION:
        node = node.child(f.WHEN_NOT_NULL)
    return _STATEMENT_EXPRESSIONS.has(node.kind)


def _types_for(value: Lambda, offered: list[Type]) -> list[Type]:
    written = value.written_types
    if written is not None:
        return written
    count = max(value.count, 0)
    return offered if len(offered) == count else (offered + [UNKNOWN] * count)[:count]


def _captured_types(b: Binder, value: Lambda) -> list[Type]:
    body = value.body
    words = b.words.get(body.key())
    if words is None:
        tokens = [each for each in tokens_of(body.green) if each.kind == k.IDENTIFIER_TOKEN]
        words = b.words[body.key()] = list({identifier_value(each) for each in tokens})
    found = [lookup.in_scope(value.scope, word) for word in words]
    return [each.type for each in found if isinstance(each, Variable)]


def trial(b: Binder, value: Lambda, offered: list[Type]) -> Function:
    parameter_types = _types_for(value, offered)
    key = tuple(parameter_types)
    function = value.trials.get(key)
    if function is None:
        is_shared = b.lambda_depth > 0 and not value.ranges
        shared_key = (value.syntax.key(), key, *_captured_types(b, value)) if is_shared else None
        function = b.trials.get(shared_key) or _new_trial(b, value, parameter_types)
        value.trials[key] = function
        if is_shared:
            b.trials[shared_key] = function
    return function


def _new_trial(b: Binder, value: Lambda, parameter_types: list[Type]) -> Function:
    function = Function(None)
    width: int = b.bound.green.width
    if b.tried > _BUDGET + _BUDGET_PER_CHARACTER * width:
        function.returns.append(plain(UNKNOWN))
        return function
    b.tried += value.body.green.width
    kept, failures = b.kept, b.failures
    b.kept = NOTHING_KEPT
    _bind_body(b, value, parameter_types, function)
    function.has_failures = b.failures != failures
    b.kept, b.failures = kept, failures
    return function


def inferred_result(b: Binder, value: Lambda, offered: list[Type], wanted: Type) -> Type:
    """TYPELESS if what it returns has no common type. An async one gives the kind of task that is wanted."""
    if value.written_result is not None:
        return value.written_result
    function = trial(b, value, offered)
    result = function.inferred
    if result is None:
        result = function.inferred = (
            inference.best_common_type(b, function.returns) if function.returns else b.special(g.VOID)
        )
    if not value.is_async or result is TYPELESS:
        return result
    if result.special == g.VOID:
        return wanted if not wanted.arguments and _is_task(wanted) else b.special(g.TASK)
    if not is_task_of(wanted):
        return shapes.special_of(b.core, g.TASK_OF, result)
    return construct(wanted.definition, [*wanted.arguments[:-1], result])


def classify(b: Binder, value: Lambda, target: Type) -> i32:
    invoke = invoke_of(target)
    if invoke is None:
        return by_function_type(b, value, target)
    parameters = invoke.parameters()
    if not takes(value, len(parameters)):
        return c.NONE
    verdict: i32 = c.STANDARD
    written = value.written_types
    for index in range(len(value.parameters)):
        if value.parameters[index].modifiers() & g.OUT != parameters[index].flags & g.OUT:
            return c.NONE
        if written is not None:
            verdict = min(verdict, c.identity(written[index], parameters[index].type))
    if value.written_result is not None:
        return min(verdict, c.identity(value.written_result, invoke.type()))
    result = invoke.type()
    if not verdict or (value.is_async and not (result.special == g.VOID or c.is_vague(result) or _is_task(result))):
        return c.NONE
    function = trial(b, value, [each.type for each in parameters])
    result = returned_type(b, value.is_async, result)
    if result.special == g.VOID:
        return verdict if function.can_be_void else c.NONE
    if not function.can_return:
        return c.UNSURE if result is UNKNOWN else c.NONE
    return targets.all_convert(b, function.returns, [result] * len(function.returns), verdict)


def has_failures(b: Binder, value: Lambda, target: Type) -> bool:
    invoke = invoke_of(target)
    return invoke is not None and trial(b, value, [each.type for each in invoke.parameters()]).has_failures


def natural_type(b: Binder, value: Value) -> Type | None:
    """The Func or Action of a lambda with typed parameters, or of a group with one signature."""
    parameters: list[Type] | None = None
    result, flags = TYPELESS, 0
    if isinstance(value, Lambda) and value.written_types is not None:
        parameters, result = value.written_types, inferred_result(b, value, value.written_types, TYPELESS)
        flags = sum([functions.parameter_flags(each) for each in value.parameters])
    elif isinstance(value, Group) and (method := groups.only_signature(b, value)) is not None:
        taken = method.parameters()[0 if method.generic in value.methods else 1 :]
        parameters, result = [each.type for each in taken], method.type()
        flags = sum([each.flags & ~g.EXTENSION for each in taken])
    if parameters is None or result is TYPELESS or b.version < 10:
        return None
    if flags or len(parameters) > _MOST_PARAMETERS:
        return UNKNOWN  # The compiler makes a delegate type for it.
    if result.special != g.VOID:
        return shapes.instance(b.core.known(f"System.Func`{len(parameters) + 1}"), [*parameters, result])
    return shapes.instance(
        b.core.known(f"System.Action`{len(parameters)}" if parameters else "System.Action"), parameters
    )


def by_function_type(b: Binder, value: Value, target: Type) -> i32:
    is_tree = isinstance(value, Lambda) and (target.name == "Expression" or target.name == "LambdaExpression")
    if not is_tree and not c.to_supertype(b.special(g.MULTICAST_DELEGATE), target):
        return c.NONE
    if target.special == g.EXPRESSION_OF:
        return c.UNSURE if c.is_vague(target.arguments[0]) else c.NONE
    return c.NONE if natural_type(b, value) is None else c.FUNCTION_TYPE


def common_target(value: Lambda, candidates: list[Type]) -> Type:
    """A delegate type with the parameters that the candidates agree on, for a call that is not decided."""
    invokes = [invoke_of(each) for each in candidates]
    fitting = [each for each in invokes if each is not None and takes(value, len(each.parameters()))]
    if not fitting:
        return UNKNOWN
    agreed = [each.type for each in fitting[0].parameters()] + [fitting[0].type()]
    for invoke in fitting:
        for index, type_ in enumerate([each.type for each in invoke.parameters()] + [invoke.type()]):
            if index < len(agreed) and type_ is not agreed[index]:
                agreed[index] = UNKNOWN
    definition = fitting[0].assembly.core.known(f"System.Func`{len(agreed)}")
    return construct(definition, agreed) if definition.tag == g.DELEGATE else UNKNOWN


def finish(b: Binder, value: Lambda, target: Type) -> Type:
    own = TYPELESS
    invoke = invoke_of(target)
    if invoke is None and not c.is_vague(target):
        own = natural_type(b, value) or UNKNOWN
        invoke = invoke_of(own)
    if b.kept:  # In a trial nothing more can be learnt from it.
        offered = [] if invoke is None else [each.type for each in invoke.parameters()]
        result = value.written_result or (UNKNOWN if invoke is None else invoke.type())
        _bind_body(b, value, _types_for(value, offered), Function(returned_type(b, value.is_async, result)))
    return own
