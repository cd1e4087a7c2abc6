# compiled
"""Query expressions, bound as the calls that they stand for (C# standard 12.20).

    from x in xs where x > 0 select x * 2     is     xs.Where(x => x > 0).Select(x => x * 2)

Once there are several *range variables* such as `x`, one anonymous type carries them all from each call to the next.
The compiler nests such types, and calls them transparent identifiers.
"""

from __future__ import annotations

from typing import final

from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding import calls, expressions, lookup, state, statements, target_typing, types
from reblend.semantics.binding.scopes import QUERY_CLAUSE
from reblend.semantics.binding.state import Argument, Binder, BoundExpression, UnboundLambda, value_of_type
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import NOTHING, CSharpNode
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols import type_factory
from reblend.semantics.symbols.model import NO_TYPES, TYPELESS, UNKNOWN, TypeSymbol


def bind_clause(b: Binder, value: UnboundLambda, parameter_types: list[TypeSymbol]) -> None:
    """Binds the body of a clause's lambda."""
    gathered: list[TypeSymbol] = []
    for index, declarations in enumerate(value.range_variables):
        whole = parameter_types[index]
        known = [whole] if len(declarations) == 1 else whole.type_arguments if whole.kind == sym.ANONYMOUS else NO_TYPES
        for position, declaration in enumerate(declarations):
            gathered.append(known[position] if position < len(known) else UNKNOWN)
            b.declare(sym.RANGE_VARIABLE, declaration, gathered[-1])
    b.function.can_be_void = False
    if not value.carried_variables:
        source = expressions.bind(b, value.body)
        statements.bind_return(b, _cast(b, value.syntax, source) if value.syntax.kind == k.FROM_CLAUSE else source)
        return
    if value.body.kind:
        gathered.append(expressions.type_of(b, value.body))
        b.declare(sym.RANGE_VARIABLE, value.carried_variables[-1], gathered[-1])
    statements.bind_return(
        b, value_of_type(type_factory.anonymous(b.core, [each.name() for each in value.carried_variables], gathered))
    )


def _cast(b: Binder, clause: CSharpNode, source: BoundExpression) -> BoundExpression:
    """Adds the call of `Cast<T>()` that a clause with a type, such as `from T x in xs`, stands for."""
    if not clause.has(f.TYPE):
        return source
    group = calls.implied_group(
        b, target_typing.with_natural_type(b, source), "Cast", [types.bind_type(b, clause.child(f.TYPE))]
    )
    result = calls.call(b, clause.child(f.TYPE), group, [])
    b.imply_callee(clause.child(f.TYPE))
    return value_of_type(result)


@final
class _Query:
    """A query that is being translated to calls, clause by clause.

    `source` is the result of the calls so far, and `variables` the nodes that declare its range variables.
    """

    def __init__(self, b: Binder, source: BoundExpression, first: CSharpNode) -> None:
        self.b = b
        self.source = source if source.kind == state.TYPE else target_typing.with_natural_type(b, source)
        self.variables = [first]

    def function(self, clause: CSharpNode, body: CSharpNode, ranges: list[list[CSharpNode]]) -> UnboundLambda:
        """A clause's lambda, with a parameter for each list of range variables."""
        value = UnboundLambda(clause, body, self.b.scope)
        value.range_variables = ranges
        value.parameter_count = len(ranges)
        return value

    def over(self, clause: CSharpNode, body: CSharpNode) -> UnboundLambda:
        """A clause's lambda whose one parameter has all the range variables in scope."""
        return self.function(clause, body, [self.variables])

    def call(self, clause: CSharpNode, name: str, values: list[BoundExpression]) -> None:
        group = calls.implied_group(self.b, self.source, name, NO_TYPES)
        if self.source.type is UNKNOWN:
            self.b.record_implied_name(clause, name)
        elif not group.methods:  # A field or property of a delegate type will do too.
            found = lookup.members(self.b.context, self.source.type, name, 0, lookup.INVOKED, self.source.type)
            self.b.record_implied_choice(clause, calls.as_members(found))
        result = calls.call(self.b, clause, group, [Argument(each) for each in values])
        self.source = self.source if self.source.type.kind == sym.DYNAMIC else value_of_type(result)

    def combiner(self, added: CSharpNode, select: CSharpNode) -> UnboundLambda:
        """The last lambda of a `from` or `join`: the `select` if that is next, or one that carries the variables."""
        value = self.function(select, select.child(f.EXPRESSION), [self.variables, [added]])
        self.variables = [*self.variables, added]
        if not select.kind:
            value.carried_variables = self.variables
        return value

    def clause(self, node: CSharpNode, select: CSharpNode) -> None:
        """Binds the call for one clause.

        `select` is the final `select` if this clause takes it in, and otherwise NOTHING.
        """
        b, kind = self.b, node.kind
        if kind == k.WHERE_CLAUSE:
            self.call(node, "Where", [self.over(node, node.child(f.CONDITION))])
        elif kind == k.LET_CLAUSE:
            value = self.over(node, node.child(f.EXPRESSION))
            value.carried_variables = self.variables = [*self.variables, node]
            self.call(node, "Select", [value])
        elif kind == k.FROM_CLAUSE:
            self.call(node, "SelectMany", [self.over(node, node.child(f.EXPRESSION)), self.combiner(node, select)])
        elif kind == k.JOIN_CLAUSE:
            inner = _cast(b, node, expressions.bind(b, node.child(f.IN_EXPRESSION)))
            left = self.over(node, node.child(f.LEFT_EXPRESSION))
            right = self.function(node, node.child(f.RIGHT_EXPRESSION), [[node]])
            earlier = self.variables
            combiner = self.combiner(node.child(f.INTO) if node.has(f.INTO) else node, select)
            self.call(node, "GroupJoin" if node.has(f.INTO) else "Join", [inner, left, right, combiner])
            if node.has(f.INTO) and b.scope_log is not None:
                self._log_together([*earlier, node])
        else:
            for index, ordering in enumerate(node.items(f.ORDERINGS)):
                name = ("ThenBy" if index else "OrderBy") + (
                    "Descending" if ordering.kind == k.DESCENDING_ORDERING else ""
                )
                self.call(ordering, name, [self.over(ordering, ordering.child(f.EXPRESSION))])

    def _log_together(self, variables: list[CSharpNode]) -> None:
        """No lambda has the variable of a `join ... into` beside the earlier ones, yet their names must differ."""
        outer = self.b.push_scope(QUERY_CLAUSE)
        for node in variables:
            self.b.add_to_scope(node.name(), self.b.bound.names.get(node.name_start(), UNKNOWN), node)
        self.b.scope = outer

    def is_identity(self, node: CSharpNode) -> bool:
        """Whether an expression is just the one range variable, as in `select x`."""
        return len(self.variables) == 1 and node.kind == k.IDENTIFIER_NAME and node.name() == self.variables[0].name()

    def skip(self, clause: CSharpNode, body: CSharpNode, before: TypeSymbol) -> None:
        """Binds the name in a `select x` or `group x` that the translation leaves out.

        A made-up call of `Where` on the source's type, `before`, tells which type `x` has.
        """
        found = calls.implied_call(self.b, NOTHING, before, "Where", [Argument(self.over(NOTHING, NOTHING))])
        target_typing.complete(self.b, self.over(clause, body), UNKNOWN if found is None else found.types[-1])

    def body(self, node: CSharpNode) -> None:
        clauses, last = node.items(f.CLAUSES), node.child(f.SELECT_OR_GROUP)
        is_select = last.kind == k.SELECT_CLAUSE
        # A final `select` straight after a `from` or `join` becomes that clause's last lambda.
        is_fused = is_select and bool(clauses) and clauses[-1].kind in (k.FROM_CLAUSE, k.JOIN_CLAUSE)
        for clause in clauses:
            self.clause(clause, last if is_fused and clause is clauses[-1] else NOTHING)
        value, before = last.child(f.EXPRESSION if is_select else f.GROUP_EXPRESSION), self.source.type
        if is_fused:
            return
        is_left_out = self.is_identity(value) and (bool(clauses) or not is_select)
        if is_left_out:
            self.skip(last, value, before)
        values: list[BoundExpression] = [] if is_left_out else [self.over(last, value)]
        if not is_select:
            self.call(last, "GroupBy", [self.over(last, last.child(f.BY_EXPRESSION)), *values])
        elif values:
            self.call(last, "Select", values)


def bind(b: Binder, node: CSharpNode) -> TypeSymbol:
    """Binds a query expression, and returns its type."""
    first = node.child(f.FROM_CLAUSE)
    query = _Query(b, _cast(b, first, expressions.bind(b, first.child(f.EXPRESSION))), first)
    while node.kind:
        body = node.child(f.BODY)
        query.body(body)
        node = body.child(f.CONTINUATION)
        query.variables = [node]
    return target_typing.complete(b, query.source, TYPELESS)
