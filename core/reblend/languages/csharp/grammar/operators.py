# compiled
"""The operators: their precedences, and the nodes that they make."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.edges import joined
from reblend.green.elements import Token
from reblend.green.schema import KindTable
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.syntax_facts import SCHEMA, kinds_spelt
from reblend.parsing.parser import Parser

# Precedences: a higher one binds tighter.
ASSIGNMENT: Final = 1
CONDITIONAL: Final = 2
COALESCING: Final = 3
RELATIONAL: Final = 10
SHIFT: Final = 11
SWITCH: Final = 14
RANGE: Final = 15
UNARY: Final = 16

# For each precedence, pairs of an operator and the kind of its node, less "Expression".
_INFIX_LEVELS: Final = {
    ASSIGNMENT: "= SimpleAssignment += AddAssignment -= SubtractAssignment *= MultiplyAssignment /= DivideAssignment "
    "%= ModuloAssignment &= AndAssignment ^= ExclusiveOrAssignment |= OrAssignment <<= LeftShiftAssignment "
    ">>= RightShiftAssignment >>>= UnsignedRightShiftAssignment ??= CoalesceAssignment",
    COALESCING: "?? Coalesce",
    4: "|| LogicalOr",
    5: "&& LogicalAnd",
    6: "| BitwiseOr",
    7: "^ ExclusiveOr",
    8: "& BitwiseAnd",
    9: "== Equals != NotEquals",
    RELATIONAL: "< LessThan <= LessThanOrEqual > GreaterThan >= GreaterThanOrEqual is Is as As",
    SHIFT: "<< LeftShift >> RightShift >>> UnsignedRightShift",
    12: "+ Add - Subtract",
    13: "* Multiply / Divide % Modulo",
    SWITCH: "switch Switch with With",
    RANGE: ".. Range",
}
_PREFIX_OPERATORS: Final = (
    "+ UnaryPlus - UnaryMinus ~ BitwiseNot ! LogicalNot ++ PreIncrement -- PreDecrement & AddressOf "
    "* PointerIndirection ^ Index"
)


def _node_kinds(operators: str) -> dict[int, int]:
    words = operators.split()
    tokens = kinds_spelt(" ".join(words[::2])).kinds
    return {token: SCHEMA.numbers[name + "Expression"] for token, name in zip(tokens, words[1::2], strict=True)}


PRECEDENCES: Final = KindTable({token: level for level, text in _INFIX_LEVELS.items() for token in _node_kinds(text)})
INFIX_NODES: Final = KindTable(_node_kinds(" ".join(_INFIX_LEVELS.values())))
PREFIX_NODES: Final = KindTable(_node_kinds(_PREFIX_OPERATORS))


def is_binary(kind: i32) -> bool:
    return ASSIGNMENT < PRECEDENCES.get(kind) < SWITCH


def is_binary_or_assignment(kind: i32) -> bool:
    return 0 < PRECEDENCES.get(kind) < SWITCH


def operator_at(p: Parser, index: i32) -> i32:
    """The kind of the token at `index`, with adjacent `>` and `>=` tokens read as one."""
    kind = p.kind_at(index)
    if kind != k.GREATER_THAN_TOKEN or not p.touches_next(index):
        return kind
    second = p.kind_at(index + 1)
    if second == k.GREATER_THAN_EQUALS_TOKEN:
        return k.GREATER_THAN_GREATER_THAN_EQUALS_TOKEN
    if second != k.GREATER_THAN_TOKEN:
        return kind
    third = p.kind_at(index + 2) if p.touches_next(index + 1) else k.NONE
    if third == k.GREATER_THAN_TOKEN:
        return k.GREATER_THAN_GREATER_THAN_GREATER_THAN_TOKEN
    if third == k.GREATER_THAN_EQUALS_TOKEN:
        return k.GREATER_THAN_GREATER_THAN_GREATER_THAN_EQUALS_TOKEN
    return k.GREATER_THAN_GREATER_THAN_TOKEN


def take_operator(p: Parser, kind: i32) -> Token:
    """Consumes the operator that `operator_at` found, and joins the tokens of `>>` and the like into one."""
    if p.kind == kind:
        return p.advance()
    return joined(kind, [p.advance() for _ in range(SCHEMA.fixed_texts[kind].count(">"))])
