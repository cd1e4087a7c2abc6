# compiled
"""Unary, binary and assignment operators, predefined and user-defined (C# standard 12.4, 12.9 to 12.15, 12.21)."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding import (
    calls,
    conditionals,
    expressions,
    extensions,
    implied_conversions,
    literals,
    overloads,
    patterns,
    state,
    target_typing,
    types,
    variables,
)
from reblend.semantics.binding import conversions as c
from reblend.semantics.binding.state import (
    Argument,
    Binder,
    BoundExpression,
    BoundInterpolatedString,
    Candidate,
    MethodGroup,
    constant,
    value_of_type,
)
from reblend.semantics.nodes import expression_kinds
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import CSharpNode
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols import type_factory
from reblend.semantics.symbols.hierarchy import (
    has_same_signature,
    is_value_type,
    own_members,
    supertypes,
    underlying_of,
)
from reblend.semantics.symbols.model import NO_TYPES, TYPELESS, UNKNOWN, MemberSymbol, TypeSymbol
from reblend.semantics.symbols.type_factory import without_nullable

# By the operator's text and its number of operands. So "-1" is negation, and "-2" subtraction.
# C# 14's compound operators are instance methods, so they count one operand less.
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
# The types that predefined arithmetic is done in, in the order in which they are tried.
_PROMOTED: Final = [sym.INT, sym.UINT, sym.NINT, sym.NUINT, sym.LONG, sym.ULONG, sym.FLOAT, sym.DOUBLE, sym.DECIMAL]


def may_define_operators(type_: TypeSymbol) -> bool:
    type_ = without_nullable(type_)
    return (type_.is_class_struct_or_interface() or type_.kind == sym.TYPE_PARAMETER) and not type_.is_predefined()


def as_checked(b: Binder, operator: MemberSymbol) -> MemberSymbol:
    """The `checked` version of an operator, if it has one and the context is checked. Otherwise the operator."""
    for other in own_members(operator.owner, "op_Checked" + operator.name[3:]) if b.is_checked else []:
        if has_same_signature(other, operator) and other.type() is operator.type():
            return other
    return operator


def _declared_operators(b: Binder, name: str, arguments: list[Argument]) -> list[Candidate]:
    members: list[MemberSymbol] = []
    for argument in arguments:
        type_ = without_nullable(argument.value.type)
        for owner in supertypes(type_) if may_define_operators(type_) else NO_TYPES:
            declared = own_members(owner, name) if owner.kind != sym.INTERFACE or not type_.is_class_or_struct() else []
            if declared and overloads.applicable(b, declared, NO_TYPES, arguments, overloads.CALL):
                members += [each for each in declared if each not in members]
                break
    return overloads.resolve(b, members, NO_TYPES, arguments, overloads.CALL) if members else []


def _extension_operators(b: Binder, name: str, arguments: list[Argument]) -> list[Candidate]:
    for argument in arguments if b.version >= 14 and extensions.by_scope(b.context, name) else []:
        found = extensions.resolve(b, name, sym.OPERATOR, argument.value, True, NO_TYPES, arguments, overloads.CALL)
        if found:
            return found
    return []


def user_defined_operators(b: Binder, name: str, arguments: list[Argument]) -> list[Candidate]:
    """The best operators of a metadata name, from the operands' types or else from extension blocks."""
    return _declared_operators(b, name, arguments) or _extension_operators(b, name, arguments)


def _user_defined(b: Binder, node: CSharpNode, text: str, operands: list[BoundExpression]) -> TypeSymbol | None:
    """Binds a user-defined operator, completes the operands, and returns the result type. None if there is none."""
    first, last = operands[0].type, operands[-1].type
    if not (may_define_operators(first) or may_define_operators(last) or first.kind == sym.ARRAY):
        return None
    if first.kind == sym.DYNAMIC or last.kind == sym.DYNAMIC:
        return None
    name = METHOD_NAMES.get(f"{text}{len(operands)}", "")
    arguments = [Argument(each) for each in operands]
    found, is_lifted = _declared_operators(b, name, arguments), False
    if not found and (first.special == sym.NULLABLE or last.special == sym.NULLABLE):
        lifted = [
            Argument(value_of_type(without_nullable(each.type)) if each.type.special == sym.NULLABLE else each)
            for each in operands
        ]
        found = _declared_operators(b, name, lifted)
        is_lifted = bool(found)
    found = found or _extension_operators(b, name, arguments)
    if not found:
        return None
    found[0].member = as_checked(b, found[0].member)
    result = calls.complete_call(b, node, found, len(found) == 1 and found[0].is_certain, arguments)
    if b.recording == state.RECORD_ALL and (text == "&&" or text == "||"):
        implied_conversions.record_truth_test(b, node, result, "op_False" if text == "&&" else "op_True")
    return _lifted(b, result) if is_lifted and not expression_kinds.is_comparison(node.kind) else result


def _lifted(b: Binder, type_: TypeSymbol) -> TypeSymbol:
    """`T?` for a value type `T`: the result of an operator whose operands are nullable."""
    is_liftable = is_value_type(type_) and type_.special != sym.NULLABLE
    return type_factory.construct_special(b.core, sym.NULLABLE, type_) if is_liftable else type_


def promoted(b: Binder, operands: list[BoundExpression]) -> TypeSymbol:
    """The first numeric type that the operands convert to."""
    for special in _PROMOTED:
        type_ = b.special(special)
        for operand in operands:
            if operand.type is not TYPELESS and not c.is_certain(
                c.implicit(b, without_nullable(operand.type), type_, operand.constant)
            ):
                break
        else:
            return type_
    return UNKNOWN


def unary(b: Binder, node: CSharpNode, operand: BoundExpression) -> BoundExpression:
    """Binds a prefix or postfix operator, whose operand is bound already."""
    kind = node.kind
    if kind == k.ADDRESS_OF_EXPRESSION:
        if isinstance(operand, MethodGroup):
            operand.is_address = True
            return operand
        return value_of_type(type_factory.pointer_to(b.core, target_typing.complete(b, operand, UNKNOWN)))
    operand = target_typing.with_natural_type(b, operand)
    type_, number = operand.type, operand.constant
    if kind == k.INDEX_EXPRESSION:
        if b.recording == state.RECORD_ALL:
            implied_conversions.record_as_integer(b, operand)
        return value_of_type(b.special(sym.INDEX))
    if kind == k.POINTER_INDIRECTION_EXPRESSION:
        return value_of_type(type_.type_arguments[0] if type_.kind == sym.POINTER else UNKNOWN)
    text = node.token_text(f.OPERATOR_TOKEN)
    # After the operand, `++` can work in place only where its value is not used.
    is_in_place = not expression_kinds.is_postfix_unary(kind) or node.key() == b.discarded
    if is_in_place and _bind_instance_operator(b, node, type_, text, []):
        return value_of_type(type_)
    result = _user_defined(b, node, text, [operand])
    if result is None and b.recording == state.RECORD_ALL:
        _record_predefined(b, node, [operand], None if expression_kinds.is_sign_or_negation(kind) else type_)
    if not expression_kinds.is_sign_or_negation(kind) or type_.kind == sym.DYNAMIC:
        return value_of_type(type_)
    if result is not None:
        return value_of_type(result)
    if kind == k.LOGICAL_NOT_EXPRESSION:
        result = type_ if without_nullable(type_).special == sym.BOOL else b.special(sym.BOOL)
        return constant(result, None if number is None else 1 - number)
    result = without_nullable(type_) if without_nullable(type_).kind == sym.ENUM else promoted(b, [operand])
    if kind == k.UNARY_MINUS_EXPRESSION and (result.special == sym.UINT or result.special == sym.ULONG):
        result = b.special(sym.INT if number == 1 << 31 else sym.LONG)  # -2147483648 is an `int`.
    if number is not None:
        number = (
            -number if kind == k.UNARY_MINUS_EXPRESSION else ~number if kind == k.BITWISE_NOT_EXPRESSION else number
        )
    return constant(_lifted(b, result) if type_.special == sym.NULLABLE else result, c.wrap_constant(number, result))


def _record_predefined(
    b: Binder, node: CSharpNode, operands: list[BoundExpression], assigned: TypeSymbol | None
) -> None:
    """Records the conversions around a predefined operator: of its operands, and of the result that it assigns."""
    result = implied_conversions.record_operands(b, node, node.kind, operands)
    if result is not None and assigned is not None:
        implied_conversions.record(b, node, result, assigned)


def binary(b: Binder, node: CSharpNode, left: BoundExpression) -> BoundExpression:
    """Binds a binary operator, or `is`, `as` or `??`, whose left operand is bound already."""
    kind = node.kind
    if kind == k.IS_EXPRESSION:
        patterns.type_or_constant(b, node.child(f.RIGHT), target_typing.complete(b, left, TYPELESS))
        return value_of_type(b.special(sym.BOOL))
    if kind == k.AS_EXPRESSION:
        target_typing.complete(b, left, TYPELESS)
        return value_of_type(types.bind_type(b, node.child(f.RIGHT)))
    if kind == k.COALESCE_EXPRESSION:
        return conditionals.coalescing(b, node, left)
    right = expressions.bind(b, node.child(f.RIGHT))
    result = (
        _user_defined(b, node, node.token_text(f.OPERATOR_TOKEN), [left, right])
        if _may_be_user_defined(left, right)
        else None
    )
    if result is not None:
        return value_of_type(result)
    if left.type is TYPELESS or right.type is TYPELESS:  # Say, a method group that is added to a delegate.
        target_typing.complete(b, left, right.type if left.type is TYPELESS else TYPELESS)
        target_typing.complete(b, right, left.type if right.type is TYPELESS else TYPELESS)
    else:
        left, right = target_typing.with_natural_type(b, left), target_typing.with_natural_type(b, right)
    if left.type.kind == sym.DYNAMIC or right.type.kind == sym.DYNAMIC:
        return value_of_type(type_factory.dynamic(b.core))
    if b.recording == state.RECORD_ALL:
        _record_predefined(b, node, [left, right], None)
    if expression_kinds.is_comparison(kind) or kind == k.LOGICAL_AND_EXPRESSION or kind == k.LOGICAL_OR_EXPRESSION:
        return constant(b.special(sym.BOOL), literals.fold_condition(kind, left.constant, right.constant))
    is_constant_string = left.is_constant_string and right.is_constant_string
    if isinstance(left, BoundInterpolatedString) and isinstance(right, BoundInterpolatedString):
        left.parts += right.parts
        return BoundInterpolatedString(left.type, left.parts, is_constant_string)
    if is_constant_string:
        return literals.string_value(b, True)
    result = _predefined(b, kind, left, right)
    is_lifted = left.type.special == sym.NULLABLE or right.type.special == sym.NULLABLE or right.kind == state.NULL
    return (
        value_of_type(_lifted(b, result))
        if is_lifted
        else constant(result, literals.fold_constant(kind, left.constant, right.constant, result))
    )


def _may_be_user_defined(left: BoundExpression, right: BoundExpression) -> bool:
    return not (left.type.is_predefined() and right.type.is_predefined())


def _predefined(b: Binder, kind: i32, left: BoundExpression, right: BoundExpression) -> TypeSymbol:
    """The result type of a binary operator that the language defines."""
    first, second = without_nullable(left.type), without_nullable(right.type)
    is_shift = expression_kinds.is_shift(kind)
    if first is second and (first.special == sym.INT or first.special == sym.BOOL):
        return first
    if kind == k.ADD_EXPRESSION and (first.special == sym.STRING or second.special == sym.STRING):
        return b.special(sym.STRING)
    if c.is_unresolved(first) or (c.is_unresolved(second) and not is_shift):
        return UNKNOWN
    if first.kind == sym.ENUM and first is second and kind == k.SUBTRACT_EXPRESSION:
        return underlying_of(first)
    if first.kind == sym.POINTER and second.kind == sym.POINTER:
        return b.special(sym.LONG)
    for type_ in [first, second]:
        if type_.kind == sym.ENUM or type_.kind == sym.POINTER or type_.kind == sym.DELEGATE:
            return type_
    result = promoted(b, [left] if is_shift else [left, right])
    if result is UNKNOWN:  # Through user-defined conversions.
        result = b.special(sym.STRING if kind == k.ADD_EXPRESSION else sym.BOOL)
        if not c.is_certain(c.implicit(b, first, result)) and not c.is_certain(c.implicit(b, second, result)):
            return UNKNOWN
    return result


def assignment(b: Binder, node: CSharpNode) -> TypeSymbol:
    """Binds a simple, compound or deconstructing assignment, and returns its type."""
    kind, left, right = node.kind, node.child(f.LEFT), node.child(f.RIGHT)
    if left.kind == k.TUPLE_EXPRESSION or left.kind == k.DECLARATION_EXPRESSION:
        return variables.deconstruct(b, left, expressions.bind(b, right))
    target = expressions.bind(b, left)
    if target.kind == state.UNTYPED_VARIABLE:
        return target_typing.complete(b, target, expressions.type_of(b, right))
    type_ = target_typing.complete(b, target, TYPELESS)
    if kind == k.SIMPLE_ASSIGNMENT_EXPRESSION:
        expressions.convert(b, right, type_)
        return type_
    value = expressions.bind(b, right)
    if kind == k.COALESCE_ASSIGNMENT_EXPRESSION:
        result = (
            without_nullable(type_)
            if value.kind != state.NULL and target_typing.classify(b, value, without_nullable(type_))
            else type_
        )
        target_typing.complete(b, value, result)
        return result
    text = node.token_text(f.OPERATOR_TOKEN)
    if not _bind_instance_operator(b, node, type_, text, [Argument(value)]):
        operands = [value_of_type(type_), value]
        computed = _user_defined(b, node, text[:-1], operands)
        if computed is None:
            target_typing.complete(b, value, type_ if value.type is TYPELESS else TYPELESS)
        if b.recording == state.RECORD_ALL and computed is None:
            _record_predefined(b, node, operands, type_)
        elif b.recording == state.RECORD_ALL and computed is not None:
            implied_conversions.record(b, node, computed, type_)
    return b.special(sym.VOID) if target.symbol is not None and target.symbol.kind == sym.EVENT else type_


def _bind_instance_operator(
    b: Binder, node: CSharpNode, type_: TypeSymbol, text: str, arguments: list[Argument]
) -> bool:
    """Binds a `+=`, `++` or the like that changes its operand in place (C# 14), and returns whether there is one."""
    if b.version < 14 or not may_define_operators(type_):
        return False
    name = METHOD_NAMES.get(f"{text}{len(arguments)}", "")
    members = [member for owner in supertypes(type_) for member in own_members(owner, name)]
    found = overloads.resolve(b, members, NO_TYPES, arguments, overloads.CALL)
    found = found or extensions.resolve(
        b, name, sym.OPERATOR, value_of_type(type_), False, NO_TYPES, arguments, overloads.CALL
    )
    if found:
        found[0].member = as_checked(b, found[0].member)
        calls.complete_call(b, node, found, len(found) == 1, arguments)
    return bool(found)
