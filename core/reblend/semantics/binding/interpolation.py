# compiled
"""Interpolated strings, and the calls that they stand for when they convert to a *handler* type (C# 10).

For `$"a{x,4}"` the compiler makes a handler, and calls its `AppendLiteral("a")` and `AppendFormatted(x, alignment: 4)`.
"""

from __future__ import annotations

from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding import calls, expressions, implied_conversions, lookup, target_typing
from reblend.semantics.binding.state import Argument, Binder, BoundInterpolatedString, value_of_type
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import CSharpNode
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.hierarchy import own_members
from reblend.semantics.symbols.model import TYPELESS, UNKNOWN, MemberSymbol, TypeSymbol


def bind(b: Binder, node: CSharpNode) -> BoundInterpolatedString:
    value = BoundInterpolatedString(b.special(sym.STRING), node.items(f.CONTENTS), True)
    for part in value.parts:
        if part.kind == k.INTERPOLATION:
            hole = expressions.bind(b, part.child(f.EXPRESSION))
            target_typing.complete(b, hole, TYPELESS)
            if not hole.is_constant_string or part.has(f.ALIGNMENT_CLAUSE) or part.has(f.FORMAT_CLAUSE):
                value.is_constant_string = False
            if part.has(f.ALIGNMENT_CLAUSE):
                expressions.type_of(b, part.child(f.ALIGNMENT_CLAUSE).child(f.VALUE))
    return value


def is_handler(type_: TypeSymbol) -> bool:
    return type_.is_class_or_struct() and type_.assembly.has_attribute(type_.definition, "InterpolatedStringHandler")


def record_handler_calls(b: Binder, value: BoundInterpolatedString, handler: TypeSymbol) -> None:
    constructors = [each for each in own_members(handler, sym.CONSTRUCTOR_NAME) if _is_handler_constructor(b, each)]
    b.record_implied_choice(value.node, constructors)
    if any(each.kind != k.INTERPOLATION for each in value.parts):
        calls.implied_instance_call(b, value.node, handler, "AppendLiteral", [_argument(b.special(sym.STRING), "")])
    for hole in value.parts:
        if hole.kind == k.INTERPOLATION:
            _record_hole(b, hole, handler)


def _is_handler_constructor(b: Binder, constructor: MemberSymbol) -> bool:
    """Any further parameters are fed as an attribute says, which we do not read."""
    counts = [each for each in constructor.parameters()[:2] if each.type.special == sym.INT]
    return len(counts) == 2 and lookup.is_accessible(b.context, constructor, None)


def _record_hole(b: Binder, hole: CSharpNode, handler: TypeSymbol) -> None:
    expression = hole.child(f.EXPRESSION)
    type_ = b.bound.types.get(expression.key(), UNKNOWN)
    arguments = [_argument(UNKNOWN if type_ is TYPELESS else type_, "")]
    if hole.has(f.ALIGNMENT_CLAUSE):
        arguments.append(_argument(b.special(sym.INT), "alignment"))
    if hole.has(f.FORMAT_CLAUSE):
        arguments.append(_argument(b.special(sym.STRING), "format"))
    found = calls.implied_instance_call(b, hole, handler, "AppendFormatted", arguments)
    if found is not None:
        implied_conversions.record(b, expression, type_, found.types[0])
        for position in found.positions[1:]:  # These arguments are passed by name.
            b.record_implied(hole, found.member.parameters()[position])


def _argument(type_: TypeSymbol, name: str) -> Argument:
    argument = Argument(value_of_type(type_))
    argument.name = name
    return argument
