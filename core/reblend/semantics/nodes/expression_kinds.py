# compiled
"""Names for the families of expression kinds. The schema numbers each family's kinds in one unbroken run."""

from __future__ import annotations

from mypy_extensions import i32

from reblend.languages.csharp.generated import kinds as k


def is_literal(kind: i32) -> bool:
    return k.ARG_LIST_EXPRESSION <= kind <= k.DEFAULT_LITERAL_EXPRESSION


def is_prefix_unary(kind: i32) -> bool:
    return k.UNARY_PLUS_EXPRESSION <= kind <= k.INDEX_EXPRESSION


def is_sign_or_negation(kind: i32) -> bool:
    """`+x`, `-x`, `~x` or `!x`."""
    return k.UNARY_PLUS_EXPRESSION <= kind <= k.LOGICAL_NOT_EXPRESSION


def is_postfix_unary(kind: i32) -> bool:
    return k.POST_INCREMENT_EXPRESSION <= kind <= k.SUPPRESS_NULLABLE_WARNING_EXPRESSION


def is_binary(kind: i32) -> bool:
    """It includes `is`, `as` and `??`, but no assignment."""
    return k.ADD_EXPRESSION <= kind <= k.COALESCE_EXPRESSION


def is_shift(kind: i32) -> bool:
    return k.LEFT_SHIFT_EXPRESSION <= kind <= k.UNSIGNED_RIGHT_SHIFT_EXPRESSION


def is_comparison(kind: i32) -> bool:
    return k.EQUALS_EXPRESSION <= kind <= k.GREATER_THAN_OR_EQUAL_EXPRESSION


def is_assignment(kind: i32) -> bool:
    return k.SIMPLE_ASSIGNMENT_EXPRESSION <= kind <= k.COALESCE_ASSIGNMENT_EXPRESSION
