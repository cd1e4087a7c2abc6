# compiled
"""Unary, binary and assignment operators, predefined and user-defined (C# standard 12.4, 12.9 to 12.15, 12.21)."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.schema import KindTable
from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding import (
    calls,
    choices,
    expressions,
    extensions,
    literals,
    overloads,
    patterns,
    state,
    targets,
    types,
    variables,
)
from reblend.semantics.binding import conversions as c
from reblend.semantics.binding.state import Argument, Binder, Candidate, Group, Value, constant, plain
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.cursor import Node
from reblend.semantics.symbols import shapes
from reblend.semantics.symbols import tags as g
from reblend.semantics.symbols.hierarchy import (
    has_same_signature,
    is_value_type,
    own_members,
    supertypes,
    underlying_of,
)
from reblend.semantics.symbols.model import NO_TYPES, TYPELESS, UNKNOWN, Member, Type
from reblend.semantics.symbols.shapes import stripped

# By the operator's text and its number of operands. C# 14's compound operators are instance methods of one.
METHOD_NAMES: Final = {
    entry.partition(":")[0]: "op_" + entry.partition(":")[2]
    for entry in """+1:UnaryPlus -1:UnaryNegation !1:LogicalNot ~1:OnesComplement ++1:Increment --1:Decrement true1:True
    false1:False +2:Addition -2:Subtraction *2:Multiply /2:Division %2:Modulus &2:BitwiseAnd |2:BitwiseOr
    ^2:ExclusiveOr <<2:LeftShift >>2:RightShift >>>2:UnsignedRightShift ==2:Equality !=2:Inequality <2:LessThan
    >2:GreaterThan <=2:LessThanOrEqual >=2:GreaterThanOrEqual &&2:BitwiseAnd ||2:BitwiseOr ++0:IncrementAssignment
    --0:DecrementAssignment +=1:AdditionAssignment -=1:SubtractionAssignment *=1:MultiplicationAssignment
    /=1:DivisionAssignment %=1:ModulusAssignment &=1:BitwiseAndAssignment |=1:BitwiseOrAssignment
    ^=1:ExclusiveOrAssignment <<=1:LeftShiftAssignment >>=1:RightShiftAssignment
    >>>=1:UnsignedRightShiftAssignment""".split()  # noqa: SIM905
}
_PROMOTED: Final = [g.INT, g.UINT, g.NINT, g.NUINT, g.LONG, g.ULONG, g.FLOAT, g.DOUBLE, g.DECIMAL]
_COMPARISONS: Final = KindTable(dict.fromkeys(range(k.EQUALS_EXPRESSION, k.GREATER_THAN_OR_EQUAL_EXPRESSION + 1), 1))


def _may_define_operators(type_: Type) -> bool:
    type_ = stripped(type_)
    return (type_.tag <= g.INTERFACE or type_.tag == g.TYPE_PARAMETER) and not 0 < type_.special <= g.DECIMAL


def as_checked(b: Binder, operator: Member) -> Member:
    """In a checked context, the checked twin that it may have."""
    for twin in own_members(operator.owner, "op_Checked" + operator.name[3:]) if b.is_checked else []:
        if has_same_signature(twin, operator) and twin.type() is operator.type():
            return twin
    return operator


def _declared_for(b: Binder, name: str, arguments: list[Argument]) -> list[Candidate]:
    members: list[Member] = []
    for argument in arguments:
        type_ = stripped(argument.value.type)
        for owner in supertypes(type_) if _may_define_operators(type_) else NO_TYPES:
            declared = own_members(owner, name) if owner.tag != g.INTERFACE or type_.tag > g.STRUCT else []
            if declared and overloads.applicable(b, declared, NO_TYPES, arguments, overloads.CALL):
                members += [each for each in declared if each not in members]
                break
    return overloads.resolve(b, members, NO_TYPES, arguments, overloads.CALL) if members else []


def _extending(b: Binder, name: str, arguments: list[Argument]) -> list[Candidate]:
    for argument in arguments if b.version >= 14 and extensions.levels(b.context, name) else []:
        found = extensions.resolve(b, name, g.OPERATOR, argument.value, True, NO_TYPES, arguments, overloads.CALL)
        if found:
            return found
    return []


def _user_defined(b: Binder, node: Node, text: str, operands: list[Value]) -> Type | None:
    """Finishes the operands if it finds an operator."""
    first, last = operands[0].type, operands[-1].type
    if not (_may_define_operators(first) or _may_define_operators(last) or first.tag == g.ARRAY):
        return None
    if first.tag == g.DYNAMIC or last.tag == g.DYNAMIC:
        return None
    name = METHOD_NAMES.get(f"{text}{len(operands)}", "")
    arguments = [Argument(each) for each in operands]
    found, is_lifted = _declared_for(b, name, arguments), False
    if not found and (first.special == g.NULLABLE or last.special == g.NULLABLE):
        lifted = [
            Argument(plain(stripped(each.type)) if each.type.special == g.NULLABLE else each) for each in operands
        ]
        found = _declared_for(b, name, lifted)
        is_lifted = bool(found)
    found = found or _extending(b, name, arguments)
    if not found:
        return None
    found[0].member = as_checked(b, found[0].member)
    result = calls.conclude(b, node, found, len(found) == 1 and found[0].is_sure, arguments)
    return _lifted(b, result) if is_lifted and not _COMPARISONS.get(node.kind) else result


def _lifted(b: Binder, type_: Type) -> Type:
    is_liftable = is_value_type(type_) and type_.special != g.NULLABLE
    return shapes.special_of(b.core, g.NULLABLE, type_) if is_liftable else type_


def _promoted(b: Binder, operands: list[Value]) -> Type:
    """The first numeric type that the operands convert to."""
    for special in _PROMOTED:
        type_ = b.special(special)
        for operand in operands:
            if (
                operand.type is not TYPELESS
                and c.implicit(b, stripped(operand.type), type_, operand.number) <= c.UNSURE
            ):
                break
        else:
            return type_
    return UNKNOWN


def unary(b: Binder, node: Node, operand: Value) -> Value:
    kind = node.kind
    if kind == k.ADDRESS_OF_EXPRESSION:
        if isinstance(operand, Group):
            operand.is_address = True
            return operand
        return plain(shapes.pointer_to(b.core, targets.finish(b, operand, UNKNOWN)))
    operand = targets.settled(b, operand)
    type_, number = operand.type, operand.number
    if kind == k.INDEX_EXPRESSION:
        return plain(b.special(g.INDEX))
    if kind == k.POINTER_INDIRECTION_EXPRESSION:
        return plain(type_.arguments[0] if type_.tag == g.POINTER else UNKNOWN)
    result = _user_defined(b, node, node.token_text(f.OPERATOR_TOKEN), [operand])
    if not k.UNARY_PLUS_EXPRESSION <= kind <= k.LOGICAL_NOT_EXPRESSION or type_.tag == g.DYNAMIC:
        return plain(type_)
    if result is not None:
        return plain(result)
    if kind == k.LOGICAL_NOT_EXPRESSION:
        return plain(type_ if stripped(type_).special == g.BOOL else b.special(g.BOOL))
    result = stripped(type_) if stripped(type_).tag == g.ENUM else _promoted(b, [operand])
    if kind == k.UNARY_MINUS_EXPRESSION and (result.special == g.UINT or result.special == g.ULONG):
        result = b.special(g.INT if number == 1 << 31 else g.LONG)
    if number is not None:
        number = (
            -number if kind == k.UNARY_MINUS_EXPRESSION else ~number if kind == k.BITWISE_NOT_EXPRESSION else number
        )
    return constant(_lifted(b, result) if type_.special == g.NULLABLE else result, c.wrapped(number, result))


def binary(b: Binder, node: Node, left: Value) -> Value:
    kind = node.kind
    if kind == k.IS_EXPRESSION:
        patterns.type_or_constant(b, node.child(f.RIGHT), targets.finish(b, left, TYPELESS))
        return plain(b.special(g.BOOL))
    if kind == k.AS_EXPRESSION:
        targets.finish(b, left, TYPELESS)
        return plain(types.bind_type(b, node.child(f.RIGHT)))
    if kind == k.COALESCE_EXPRESSION:
        return choices.coalescing(b, node, left)
    right = expressions.bind(b, node.child(f.RIGHT))
    result = (
        _user_defined(b, node, node.token_text(f.OPERATOR_TOKEN), [left, right]) if _is_custom(left, right) else None
    )
    if result is not None:
        return plain(result)
    if left.type is TYPELESS or right.type is TYPELESS:  # Say, a method group that is added to a delegate.
        targets.finish(b, left, right.type if left.type is TYPELESS else TYPELESS)
        targets.finish(b, right, left.type if right.type is TYPELESS else TYPELESS)
    else:
        left, right = targets.settled(b, left), targets.settled(b, right)
    if left.type.tag == g.DYNAMIC or right.type.tag == g.DYNAMIC:
        return plain(shapes.dynamic(b.core))
    if _COMPARISONS.get(kind) or kind == k.LOGICAL_AND_EXPRESSION or kind == k.LOGICAL_OR_EXPRESSION:
        return plain(b.special(g.BOOL))
    if left.kind == state.INTERPOLATED and right.kind == state.INTERPOLATED:
        joined = Value(state.INTERPOLATED, left.type)
        joined.number = left.number or right.number
        return joined
    result = _predefined(b, kind, left, right)
    is_lifted = left.type.special == g.NULLABLE or right.type.special == g.NULLABLE or right.kind == state.NULL
    return (
        plain(_lifted(b, result))
        if is_lifted
        else constant(result, literals.folded(kind, left.number, right.number, result))
    )


def _is_custom(left: Value, right: Value) -> bool:
    return not (0 < left.type.special <= g.DECIMAL and 0 < right.type.special <= g.DECIMAL)


def _predefined(b: Binder, kind: i32, left: Value, right: Value) -> Type:
    first, second = stripped(left.type), stripped(right.type)
    is_shift = k.LEFT_SHIFT_EXPRESSION <= kind <= k.UNSIGNED_RIGHT_SHIFT_EXPRESSION
    if first is second and (first.special == g.INT or first.special == g.BOOL):
        return first
    if kind == k.ADD_EXPRESSION and (first.special == g.STRING or second.special == g.STRING):
        return b.special(g.STRING)
    if c.is_vague(first) or (c.is_vague(second) and not is_shift):
        return UNKNOWN
    if first.tag == g.ENUM and first is second and kind == k.SUBTRACT_EXPRESSION:
        return underlying_of(first)
    if first.tag == g.POINTER and second.tag == g.POINTER:
        return b.special(g.LONG)
    for type_ in [first, second]:
        if type_.tag == g.ENUM or type_.tag == g.POINTER or type_.tag == g.DELEGATE:
            return type_
    result = _promoted(b, [left] if is_shift else [left, right])
    if result is UNKNOWN:  # Through user-defined conversions.
        result = b.special(g.STRING if kind == k.ADD_EXPRESSION else g.BOOL)
        if c.implicit(b, first, result) <= c.UNSURE and c.implicit(b, second, result) <= c.UNSURE:
            return UNKNOWN
    return result


def assignment(b: Binder, node: Node) -> Type:
    kind, left, right = node.kind, node.child(f.LEFT), node.child(f.RIGHT)
    if left.kind == k.TUPLE_EXPRESSION or left.kind == k.DECLARATION_EXPRESSION:
        return variables.deconstruct(b, left, expressions.bind(b, right))
    target = expressions.bind(b, left)
    if target.kind == state.NEW_VARIABLE:
        return targets.finish(b, target, expressions.type_of(b, right))
    type_ = targets.finish(b, target, TYPELESS)
    if kind == k.SIMPLE_ASSIGNMENT_EXPRESSION:
        expressions.convert(b, right, type_)
        return type_
    value = expressions.bind(b, right)
    if kind == k.COALESCE_ASSIGNMENT_EXPRESSION:
        result = stripped(type_) if value.kind != state.NULL and targets.classify(b, value, stripped(type_)) else type_
        targets.finish(b, value, result)
        return result
    text = node.token_text(f.OPERATOR_TOKEN)
    if not _in_place(b, node, type_, text, value) and _user_defined(b, node, text[:-1], [plain(type_), value]) is None:
        targets.finish(b, value, type_ if value.type is TYPELESS else TYPELESS)
    return b.special(g.VOID) if target.symbol is not None and target.symbol.tag == g.EVENT else type_


def _in_place(b: Binder, node: Node, type_: Type, text: str, value: Value) -> bool:
    """C# 14's compound assignment operators."""
    if b.version < 14 or not _may_define_operators(type_):
        return False
    name, arguments = METHOD_NAMES.get(f"{text}1", ""), [Argument(value)]
    members = [member for owner in supertypes(type_) for member in own_members(owner, name)]
    found = overloads.resolve(b, members, NO_TYPES, arguments, overloads.CALL)
    found = found or extensions.resolve(b, name, g.OPERATOR, plain(type_), False, NO_TYPES, arguments, overloads.CALL)
    if found:
        found[0].member = as_checked(b, found[0].member)
        calls.conclude(b, node, found, len(found) == 1, arguments)
    return bool(found)
