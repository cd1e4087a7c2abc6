# compiled
"""Statements, and the scopes that they open (C# standard 13, 7.7)."""

from __future__ import annotations

from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding import (
    collections,
    expressions,
    functions,
    implied_calls,
    implied_conversions,
    lookup,
    patterns,
    reasons,
    target_typing,
    types,
    variables,
)
from reblend.semantics.binding.scopes import SWITCH_SECTION, LocalScope
from reblend.semantics.binding.state import RECORD_ALL, Binder, BoundExpression, value_of_type
from reblend.semantics.nodes import expression_kinds
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import CSharpNode
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.model import TYPELESS, UNKNOWN, MemberSymbol, TypeSymbol, VariableSymbol


def bind_all(b: Binder, statements: list[CSharpNode]) -> None:
    """Binds a list of statements in the current scope."""
    _declare_ahead(b, statements)
    for statement in statements:
        bind(b, statement)


def _declare_ahead(b: Binder, statements: list[CSharpNode]) -> None:
    """Declares the labels and local functions among some statements, since they can be used before they appear."""
    for statement in statements:
        while statement.kind == k.LABELED_STATEMENT:
            label = VariableSymbol(sym.LABEL, statement.name(), b.owner, TYPELESS)
            b.declare_at(label, statement)
            b.add_to_scope(label.name + ":", label, statement)
            statement = statement.child(f.STATEMENT)
        if statement.kind == k.LOCAL_FUNCTION_STATEMENT:
            functions.declare_local_function(b, statement)


def _embedded(b: Binder, node: CSharpNode) -> None:
    """Binds the body of an `if`, a loop or the like, in a scope of its own."""
    outer = b.scope if node.kind == k.BLOCK else b.push_scope()
    bind_all(b, [node])
    b.scope = outer


def bind_return(b: Binder, value: BoundExpression) -> None:
    """Completes a returned expression with the function's result type. In a lambda's trial it is only gathered."""
    function = b.function
    result = function.result
    if result is None:
        function.returns.append(value)
        function.can_be_void = False
    else:
        target_typing.complete(b, value, TYPELESS if result.special == sym.VOID else result)


def bind(b: Binder, node: CSharpNode) -> None:
    while node.kind == k.LABELED_STATEMENT:
        node = node.child(f.STATEMENT)
    kind = node.kind
    if kind == k.EXPRESSION_STATEMENT:
        _statement_expression(b, node.child(f.EXPRESSION))
    elif kind == k.LOCAL_DECLARATION_STATEMENT:
        _dispose(b, node, variables.declaration(b, node.child(f.DECLARATION), node.modifiers()))
    elif kind == k.IF_STATEMENT:
        _if(b, node)
    elif kind == k.RETURN_STATEMENT:
        if node.has(f.EXPRESSION):
            bind_return(b, expressions.bind(b, node.child(f.EXPRESSION)))
        else:
            b.function.can_return = False
    elif kind == k.THROW_STATEMENT:
        if node.has(f.EXPRESSION):
            expressions.convert(b, node.child(f.EXPRESSION), b.core.well_known_type("System.Exception"))
    elif kind == k.YIELD_RETURN_STATEMENT:
        expressions.convert(b, node.child(f.EXPRESSION), b.function.yielded)
    elif kind == k.SWITCH_STATEMENT:
        _switch(b, node)
    elif kind == k.GOTO_CASE_STATEMENT:
        b.note_constant(node.child(f.EXPRESSION), expressions.convert(b, node.child(f.EXPRESSION), b.governing))
    elif kind == k.GOTO_STATEMENT or kind == k.BREAK_STATEMENT or kind == k.CONTINUE_STATEMENT:
        name = node.child(f.EXPRESSION if kind == k.GOTO_STATEMENT else f.NAME)
        if name.kind and (label := lookup.in_scope(b.scope, name.name() + ":")) is not None:
            b.record_name(name.name_start(), label)
        else:
            b.record_unbound(name.name_start(), reasons.NOT_FOUND)
    elif kind == k.LOCAL_FUNCTION_STATEMENT:
        function = lookup.in_scope(b.scope, f"{node.position}")
        if isinstance(function, MemberSymbol) and b.recording:
            functions.bind_function(b, node, function)
    elif kind == k.LOCK_STATEMENT:
        implied_calls.record_lock(b, node, expressions.type_of(b, node.child(f.EXPRESSION)))
        _embedded(b, node.child(f.STATEMENT))
    else:
        outer = b.push_scope()
        _scoped(b, node)
        b.scope = outer


def _scoped(b: Binder, node: CSharpNode) -> None:
    """Binds a statement that has a scope of its own, which the caller has opened."""
    kind = node.kind
    if kind == k.BLOCK:
        bind_all(b, node.items(f.STATEMENTS))
    elif kind == k.FOR_EACH_STATEMENT or kind == k.FOR_EACH_VARIABLE_STATEMENT:
        _for_each(b, node)
    elif kind == k.TRY_STATEMENT:
        bind(b, node.child(f.BLOCK))
        for clause in node.items(f.CATCHES):
            _catch(b, clause)
        bind(b, node.child(f.FINALLY).child(f.BLOCK))
    elif kind == k.DO_STATEMENT:
        _embedded(b, node.child(f.STATEMENT))
        expressions.condition(b, node.child(f.CONDITION))
    elif node.has(f.BLOCK):
        was_checked = b.is_checked
        b.is_checked = was_checked if kind == k.UNSAFE_STATEMENT else kind == k.CHECKED_STATEMENT
        bind(b, node.child(f.BLOCK))
        b.is_checked = was_checked
    elif node.has(f.STATEMENT):  # `for`, `while`, `using` and `fixed` have these parts, or some, in this order.
        if kind == k.FIXED_STATEMENT:
            variables.declaration(b, node.child(f.DECLARATION), 0)
            implied_calls.record_pinning(b, node.child(f.DECLARATION))
        elif node.has(f.DECLARATION):
            _dispose(b, node, variables.declaration(b, node.child(f.DECLARATION), 0))
        for expression in node.items(f.INITIALIZERS) + node.items(f.EXPRESSION):
            _dispose(b, node, expressions.type_of(b, expression))
        expressions.condition(b, node.child(f.CONDITION))
        _embedded(b, node.child(f.STATEMENT))
        b.push_scope()
        for expression in node.items(f.INCREMENTORS):
            _statement_expression(b, expression)


def _statement_expression(b: Binder, node: CSharpNode) -> None:
    if expression_kinds.is_postfix_unary(node.kind):
        b.discarded = node.key()
    expressions.type_of(b, node)


def _dispose(b: Binder, node: CSharpNode, resource: TypeSymbol) -> None:
    if b.recording == RECORD_ALL and node.has(f.USING_KEYWORD):
        implied_calls.record_disposal(b, node, resource, node.has(f.AWAIT_KEYWORD))


def _if(b: Binder, node: CSharpNode) -> None:
    """Binds an `if`. Its condition's variables stay in scope after it, but those of an `else if` do not."""
    outer = b.scope
    while node.kind == k.IF_STATEMENT:
        expressions.condition(b, node.child(f.CONDITION))
        _embedded(b, node.child(f.STATEMENT))
        node = node.child(f.ELSE).child(f.STATEMENT)
        if node.kind and b.scope is outer:
            b.push_scope()
    if node.kind:
        _embedded(b, node)
    b.scope = outer


def _for_each(b: Binder, node: CSharpNode) -> None:
    element = collections.iteration_type(
        b, node, expressions.type_of(b, node.child(f.EXPRESSION)), node.has(f.AWAIT_KEYWORD)
    )
    b.push_scope()  # The collection does not see the loop's variables.
    if node.kind == k.FOR_EACH_VARIABLE_STATEMENT:
        variables.deconstruct(b, node.child(f.VARIABLE), value_of_type(element))
    elif (var_keyword_node := types.var_keyword(b, node.child(f.TYPE))) is None:
        variable = b.declare(sym.LOCAL, node, types.bind_type(b, node.child(f.TYPE)))
        if b.recording == RECORD_ALL:
            implied_conversions.record(b, node, element, variable.type, None, True)
    else:
        b.declare(sym.LOCAL, node, element)
        types.record_var(b, var_keyword_node, element)
    _embedded(b, node.child(f.STATEMENT))


def _catch(b: Binder, node: CSharpNode) -> None:
    outer = b.push_scope()
    declaration = node.child(f.DECLARATION)
    type_ = types.bind_type(b, declaration.child(f.TYPE)) if declaration.kind else UNKNOWN
    if declaration.has(f.IDENTIFIER):
        b.declare(sym.LOCAL, declaration, type_)
    expressions.condition(b, node.child(f.FILTER).child(f.FILTER_EXPRESSION))
    bind(b, node.child(f.BLOCK))
    b.scope = outer


def _switch(b: Binder, node: CSharpNode) -> None:
    """Binds a `switch` statement.

    The variables of a section's labels are its own, but those that its statements declare are the whole block's.
    """
    outer_governing = b.governing
    operand = expressions.bind(b, node.child(f.EXPRESSION))
    governing = b.governing = target_typing.complete(b, operand, TYPELESS)
    b.note_constant(node.child(f.EXPRESSION), operand)
    if b.recording == RECORD_ALL:
        implied_conversions.record_switch_operand(b, operand)
    outer = b.push_scope()
    block, sections = b.scope, node.items(f.SECTIONS)
    bodies = [section.items(f.STATEMENTS) for section in sections]
    for body in bodies:
        _declare_ahead(b, body)
    for index, section in enumerate(sections):
        b.scope = LocalScope(block)
        for label in section.items(f.LABELS):
            if label.kind == k.CASE_SWITCH_LABEL:
                patterns.constant_or_type(b, label.child(f.VALUE), governing)
            elif label.kind == k.CASE_PATTERN_SWITCH_LABEL:
                patterns.bind(b, label.child(f.PATTERN), governing)
                patterns.when_clause(b, label)
        of_labels = b.push_scope(SWITCH_SECTION)
        for statement in bodies[index]:
            bind(b, statement)
        for name, symbol in (b.scope.names or {}).items():
            block.add(name, symbol)
        b.scope = of_labels
    b.scope, b.governing = outer, outer_governing
