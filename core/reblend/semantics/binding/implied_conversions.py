# compiled
"""Records the user-defined operators that code calls with no cast or operator of their own (C# standard 10.5, 12.24).

Only a semantic model wants them, so callers ask only while everything is being recorded.
"""

from __future__ import annotations

from mypy_extensions import i32

from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding import conversions as c
from reblend.semantics.binding import operators, state
from reblend.semantics.binding.state import Argument, Binder, BoundExpression, value_of_type
from reblend.semantics.nodes import expression_kinds
from reblend.semantics.nodes.csharp_node import CSharpNode
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.extension_blocks import block_member_of
from reblend.semantics.symbols.hierarchy import is_reference_type, own_members, supertypes
from reblend.semantics.symbols.model import NO_TYPES, TYPELESS, UNKNOWN, TypeSymbol
from reblend.semantics.symbols.type_factory import tuple_elements, without_nullable


def record(
    b: Binder,
    node: CSharpNode,
    source: TypeSymbol,
    target: TypeSymbol,
    number: int | None = None,
    is_explicit: bool = False,
) -> bool:
    """Records the operators that convert a value, or the elements of a tuple, and returns whether there are any.

    A TYPELESS source stands for `null`, and `number` is the value of a constant.
    """
    if source.erased is target.erased or target is TYPELESS:
        return False
    pairs = _paired_elements(source, target)
    if pairs:
        return any([record(b, node, left, right, None, is_explicit) for left, right in pairs])  # noqa: C419
    if c.accepts_null(target) if source is TYPELESS else c.is_certain(c.standard(b, source, target)):
        return False
    if is_explicit and c.is_certain(c.standard(b, target, source)):
        return False
    operator = c.user_defined(b, source, target, number, is_explicit)
    if operator is not None:
        b.record_implied(node, operators.as_checked(b, operator))
    return operator is not None


def _paired_elements(left: TypeSymbol, right: TypeSymbol) -> list[tuple[TypeSymbol, TypeSymbol]]:
    """The elements of two tuples of one length, side by side. Empty for any other types."""
    left, right = without_nullable(left), without_nullable(right)
    if left.special != sym.TUPLE or right.special != sym.TUPLE:
        return []
    lefts, rights = tuple_elements(left), tuple_elements(right)
    return [(lefts[index], rights[index]) for index in range(len(lefts) if len(lefts) == len(rights) else 0)]


def record_truth_test(b: Binder, node: CSharpNode, type_: TypeSymbol, name: str) -> None:
    """Records the `operator true` or `operator false` that tests a value."""
    found = operators.user_defined_operators(b, name, [Argument(value_of_type(type_))])
    b.record_implied_choice(node, [block_member_of(each.member) for each in found])


def record_condition(b: Binder, node: CSharpNode, type_: TypeSymbol) -> None:
    if operators.may_define_operators(type_) and not c.implicit(b, type_, b.special(sym.BOOL)):
        record_truth_test(b, node, type_, "op_True")


def record_as_integer(b: Binder, value: BoundExpression) -> None:
    """Records how an array's index or size, or the operand of `^`, becomes a number."""
    for special in [sym.INT, sym.UINT, sym.LONG, sym.ULONG] if operators.may_define_operators(value.type) else []:
        if record(b, value.node, value.type, b.special(special)):
            return


def record_switch_operand(b: Binder, value: BoundExpression) -> None:
    """A switch statement uses a type's conversion to an integer, `char` or `string`, if it has exactly one."""
    type_ = without_nullable(value.type)
    found = []
    for owner in supertypes(type_) if operators.may_define_operators(type_) else NO_TYPES:
        for operator in own_members(owner, "op_Implicit"):
            result = without_nullable(operator.type())
            if result.is_integer() or result.special == sym.CHAR or result.special == sym.STRING:
                found.append(operator)
    if len(found) == 1:
        b.record_implied(value.node, found[0])


def record_operands(b: Binder, node: CSharpNode, kind: i32, operands: list[BoundExpression]) -> TypeSymbol | None:
    """Records how operands convert for a predefined operator. Returns their new type, or None if none converts."""
    first, last = operands[0], operands[-1]
    if not operators.may_define_operators(first.type) and not operators.may_define_operators(last.type):
        return None
    is_equality = kind == k.EQUALS_EXPRESSION or kind == k.NOT_EQUALS_EXPRESSION
    if is_equality and (pairs := _paired_elements(first.type, last.type)):
        for left, right in pairs:
            _record_element_test(b, node, kind, [value_of_type(left), value_of_type(right)])
        return None
    if is_equality and (state.NULL in (first.kind, last.kind) or (_is_object(first.type) and _is_object(last.type))):
        return None
    target = _operand_type(b, kind, operands)
    found = [
        record(b, each.node if each.node.kind else node, without_nullable(each.type), target)
        for each in operands
        if each.type is not TYPELESS
    ]
    return target if any(found) else None


def _is_object(type_: TypeSymbol) -> bool:
    """Whether `==` compares values of a type by reference, unless the type says otherwise."""
    return is_reference_type(type_) and type_.special != sym.STRING


def _operand_type(b: Binder, kind: i32, operands: list[BoundExpression]) -> TypeSymbol:
    """The type that the first predefined operator to fit takes."""
    string, truth = b.special(sym.STRING), b.special(sym.BOOL)
    if kind == k.LOGICAL_AND_EXPRESSION or kind == k.LOGICAL_OR_EXPRESSION or kind == k.LOGICAL_NOT_EXPRESSION:
        return truth
    if any(each.type is string for each in operands):
        return string
    for operand in operands:
        if without_nullable(operand.type).kind == sym.ENUM and not expression_kinds.is_shift(kind):
            return without_nullable(operand.type)
    promoted = operators.promoted(b, operands)
    if promoted is not UNKNOWN:
        return promoted
    return truth if c.is_certain(c.implicit(b, without_nullable(operands[0].type), truth)) else string


def _record_element_test(b: Binder, node: CSharpNode, kind: i32, elements: list[BoundExpression]) -> None:
    """`==` and `!=` on tuples compare the elements with their own operators."""
    name = "op_Equality" if kind == k.EQUALS_EXPRESSION else "op_Inequality"
    arguments = [Argument(value_of_type(without_nullable(each.type))) for each in elements]
    found = operators.user_defined_operators(b, name, arguments)
    b.record_implied_choice(node, [block_member_of(each.member) for each in found])
    if not found:
        record_operands(b, node, kind, elements)
