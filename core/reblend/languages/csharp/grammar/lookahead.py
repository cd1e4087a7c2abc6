# compiled
"""Questions about the tokens ahead. They take and return token indexes, and consume nothing.

A *scan* reads tokens as a type without building nodes. It gives the index after them and a *shape*, which says what
else they could be: `a * b` may declare a pointer or multiply, and `a < b > c` may be two comparisons.
"""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.schema import KindSet
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import context, versions
from reblend.languages.csharp.syntax_facts import PARAMETER_MODIFIERS, PREDEFINED_TYPES, kinds_spelt
from reblend.parsing.parser import Parser

# Shapes: what tokens that read as a type could also be.
NOT_A_TYPE: Final = 0
ONLY_A_TYPE: Final = 1
GENERIC_TYPE_OR_METHOD: Final = 2
GENERIC_TYPE_OR_COMPARISONS: Final = 3
TYPE_OR_NAME: Final = 4
NULLABLE_OR_CONDITIONAL: Final = 5
POINTER_OR_PRODUCT: Final = 6
TUPLE_TYPE_OR_VALUE: Final = 7
ALIASED_NAME: Final = 8

# Where a type stands, which decides what `<`, `?` and `*` after a name mean. The two tests below rely on the order.
ANYWHERE: Final = 0
AS_PARAMETER: Final = 1
AFTER_NEW: Final = 2
AFTER_AS: Final = 3
IN_EXPRESSION: Final = 4
AFTER_IS: Final = 5
IN_PATTERN: Final = 6
FIRST_IN_TUPLE: Final = 7
LATER_IN_TUPLE: Final = 8

_REMEMBERED_FROM: Final = 2  # Levels of types within types.
_DEEPEST_SCAN: Final = 64
_WITHIN_PARTIAL: Final = 1024  # Added to a scan's depth, as a flag that `partial` is a plain name in it.
_MOST_ATTRIBUTES: Final = 64  # In one pair of brackets. A longer run of names is a collection expression.
_QUERY_WORDS: Final = KindSet(*range(k.WHERE_KEYWORD, k.DESCENDING_KEYWORD + 1))
_OPENERS: Final = kinds_spelt("( [ {")
_CLOSERS: Final = kinds_spelt(") ] }")
_AFTER_TYPE_ARGUMENTS: Final = KindSet(
    k.END_OF_FILE_TOKEN, *kinds_spelt("( ) ] } : ; , . ? == != | ^ && || & [ < <= >= is as { =>").kinds
)
_PARTIAL_TYPES: Final = kinds_spelt("class struct interface")


def _may_be_comparison(place: i32) -> bool:
    """Whether a `<` after a name could be an operator here."""
    return place >= IN_EXPRESSION


def _may_be_product(place: i32) -> bool:
    """Whether a `*` after a name could be a multiplication here."""
    return place >= AFTER_IS


def is_name(p: Parser, index: i32) -> bool:
    """Whether the token is an identifier that is no keyword here."""
    token = p.token_at(index)
    if token.kind != k.IDENTIFIER_TOKEN:
        return False
    return token.word() == k.NONE or not (is_keyword_here(p, index) or starts_constraint_clause(p, index))


def at_name(p: Parser) -> bool:
    return p.kind == k.IDENTIFIER_TOKEN and (p.word() == k.NONE or is_name(p, p.index))


def is_keyword_here(p: Parser, index: i32) -> bool:
    return is_partial_modifier(p, index) or is_query_keyword(p, index)


def is_query_keyword(p: Parser, index: i32) -> bool:
    return p.context & context.IN_QUERY != 0 and _QUERY_WORDS.has(p.word_at(index))


def starts_constraint_clause(p: Parser, index: i32) -> bool:
    return (
        p.word_at(index) == k.WHERE_KEYWORD
        and p.kind_at(index + 1) == k.IDENTIFIER_TOKEN
        and p.kind_at(index + 2) == k.COLON_TOKEN
    )


def is_partial_type(p: Parser, index: i32) -> bool:
    return _PARTIAL_TYPES.has(p.kind_at(index + 1)) or versions.opens_type(p, p.word_at(index + 1))


def is_partial_modifier(p: Parser, index: i32) -> bool:
    if p.word_at(index) != k.PARTIAL_KEYWORD:
        return False
    following = p.kind_at(index + 1)
    if is_partial_type(p, index) or following == k.EVENT_KEYWORD:
        return True
    if following == k.IDENTIFIER_TOKEN and p.kind_at(index + 2) == k.OPEN_PAREN_TOKEN:
        return p.version >= versions.PARTIAL_CONSTRUCTORS
    # Within this scan `partial` is a plain name, or a row of them would take exponential time.
    shape, end = scan_type(p, index + 1, ANYWHERE, _WITHIN_PARTIAL)
    return shape != NOT_A_TYPE and is_member_name(p, end)


def is_member_name(p: Parser, index: i32) -> bool:
    kind = p.kind_at(index)
    return kind == k.THIS_KEYWORD or (kind == k.IDENTIFIER_TOKEN and not starts_global_using(p, index))


def starts_global_using(p: Parser, index: i32) -> bool:
    return p.word_at(index) == k.GLOBAL_KEYWORD and p.kind_at(index + 1) == k.USING_KEYWORD


def starts_function_pointer(p: Parser, index: i32) -> bool:
    return p.kind_at(index) == k.DELEGATE_KEYWORD and p.kind_at(index + 1) == k.ASTERISK_TOKEN


def skip_all(p: Parser, index: i32, kind: i32) -> i32:
    while p.kind_at(index) == kind:
        index += 1
    return index


def skip_brackets(p: Parser, index: i32, depth: i32 = 0) -> i32:
    """The index after the bracket that closes the one at `index` (or the `depth` open ones), or -1."""
    while True:
        kind = p.kind_at(index)
        index += 1
        if kind == k.END_OF_FILE_TOKEN:
            return -1
        if _OPENERS.has(kind):
            depth += 1
        elif _CLOSERS.has(kind):
            depth -= 1
            if depth <= 0:
                return index


def skip_attributes(p: Parser, index: i32) -> i32:
    """The index after any attribute lists, or -1 if the brackets hold something else."""
    while p.kind_at(index) == k.OPEN_BRACKET_TOKEN:
        index += 3 if p.kind_at(index + 2) == k.COLON_TOKEN else 1  # Over `[`, and any target such as `return:`.
        room: i32 = _MOST_ATTRIBUTES
        while p.kind_at(index) == k.IDENTIFIER_TOKEN and room > 0:
            shape, index = _scan_name(p, index, 0)
            if shape != NOT_A_TYPE and p.kind_at(index) == k.OPEN_PAREN_TOKEN:
                index = skip_brackets(p, index)
            if shape == NOT_A_TYPE or index < 0:
                return -1
            if p.kind_at(index) != k.COMMA_TOKEN:
                break
            index += 1
            room -= 1
        if p.kind_at(index) != k.CLOSE_BRACKET_TOKEN:
            return -1
        index += 1
    return index


def scan_type(p: Parser, index: i32, place: i32 = ANYWHERE, depth: i32 = 0, most_parts: i32 = -1) -> tuple[i32, i32]:
    """The shape of the tokens from `index` as a type, and the index after them.

    `depth` counts the types around this one. A name with more than `most_parts` dotted parts is no type, unless that is
    -1.
    """
    kind = p.kind_at(index)
    if kind == k.REF_KEYWORD:
        index += 2 if p.kind_at(index + 1) == k.READ_ONLY_KEYWORD else 1
        kind = p.kind_at(index)
    shape: i32 = NOT_A_TYPE
    if kind == k.IDENTIFIER_TOKEN or kind == k.COLON_COLON_TOKEN:
        shape, index = _scan_name(p, index, depth, most_parts)
    elif PREDEFINED_TYPES.has(kind):
        shape, index = ONLY_A_TYPE, index + 1
    elif kind == k.OPEN_PAREN_TOKEN:
        shape, index = scan_tuple_type(p, index, depth)
        if place == IN_PATTERN and p.kind_at(index) != k.OPEN_BRACKET_TOKEN:
            shape = NOT_A_TYPE
    elif starts_function_pointer(p, index):
        shape, index = _scan_function_pointer(p, index + 2, depth)
    while shape != NOT_A_TYPE:
        kind = p.kind_at(index)
        if kind == k.QUESTION_TOKEN and p.kind_at(index - 1) not in (k.QUESTION_TOKEN, k.ASTERISK_TOKEN):
            shape = NULLABLE_OR_CONDITIONAL
        elif kind == k.ASTERISK_TOKEN and place != IN_PATTERN and is_pointer_star(p, index, place):
            if shape in (TYPE_OR_NAME, GENERIC_TYPE_OR_COMPARISONS):
                shape = POINTER_OR_PRODUCT
            elif shape == GENERIC_TYPE_OR_METHOD:
                shape = ONLY_A_TYPE
        elif kind == k.OPEN_BRACKET_TOKEN:
            index = skip_all(p, index + 1, k.COMMA_TOKEN)
            shape = ONLY_A_TYPE if p.kind_at(index) == k.CLOSE_BRACKET_TOKEN else NOT_A_TYPE
        else:
            break
        index += 1
    return shape, index


def _scan_inner_type(p: Parser, index: i32, depth: i32) -> tuple[i32, i32]:
    """Scans a type within another.

    In `a<b, a<b, ...`, a scan from each `a` nests to the end. So deep scans are remembered, and very deep ones are
    deferred to a loop here, which keeps the stack shallow.
    """
    level = depth % _WITHIN_PARTIAL
    if level < _REMEMBERED_FROM:
        return scan_type(p, index, ANYWHERE, depth + 1)
    if p.deferred_scan >= 0:
        return NOT_A_TYPE, index
    if level > _REMEMBERED_FROM:
        return _remembered_scan(p, index, depth)
    pending: list[int] = [index]
    while True:
        found = _remembered_scan(p, pending[-1], depth)
        if p.deferred_scan >= 0:
            pending.append(p.deferred_scan)
            p.deferred_scan = -1
            continue
        pending.pop()
        if not pending:
            return found


def _remembered_scan(p: Parser, index: i32, depth: i32) -> tuple[i32, i32]:
    """`scan_type` through the cache `p.scans`, or a failure that sets `p.deferred_scan` if it lies too deep.

    An entry packs the farthest token seen (from bit 32), the end (from bit 4) and the shape.
    """
    key = 4 * int(index) + (2 if depth >= _WITHIN_PARTIAL else 0) + (1 if p.context & context.IN_QUERY else 0)
    known = p.scans.get(key)
    if known is not None:
        p.token_at(known >> 32)  # So that it counts as lookahead again.
        return known & 15, (known >> 4) & 0xFFFFFFF
    if depth % _WITHIN_PARTIAL > _DEEPEST_SCAN:
        p.deferred_scan = index  # The scans around it fail until it is done. An exception would cost more than they do.
        return NOT_A_TYPE, index
    farthest, p.farthest = p.farthest, index
    shape, end = scan_type(p, index, ANYWHERE, depth + 1)
    if p.deferred_scan < 0:
        p.scans[key] = int(p.farthest) << 32 | int(end) << 4 | int(shape)  # A tuple would be work for the collector.
    p.farthest = max(p.farthest, farthest)
    return shape, end


def is_pointer_star(p: Parser, index: i32, place: i32) -> bool:
    """Whether the `*` at `index` belongs to a type. Where a product could stand, it does only in `T*[]`."""
    return not _may_be_product(place) or p.kind_at(skip_all(p, index, k.ASTERISK_TOKEN)) == k.OPEN_BRACKET_TOKEN


def _is_name_in_type(p: Parser, index: i32, depth: i32) -> bool:
    return (depth >= _WITHIN_PARTIAL and p.word_at(index) == k.PARTIAL_KEYWORD) or is_name(p, index)


def _scan_name(p: Parser, index: i32, depth: i32, most_parts: i32 = -1) -> tuple[i32, i32]:
    is_aliased = p.kind_at(index) == k.COLON_COLON_TOKEN
    is_first = not is_aliased
    if is_aliased:
        index += 1
    while most_parts != 0 and _is_name_in_type(p, index, depth):
        most_parts -= 1
        shape: i32 = TYPE_OR_NAME
        index += 1
        kind = p.kind_at(index)
        if kind == k.LESS_THAN_TOKEN:
            shape, index, _ = scan_type_arguments(p, index, depth)
            if shape == NOT_A_TYPE:
                break
            kind = p.kind_at(index)
        if kind != k.DOT_TOKEN and kind != k.COLON_COLON_TOKEN:
            if kind == k.DOT_DOT_TOKEN:
                break
            return ALIASED_NAME if is_aliased else shape, index
        is_aliased = is_first and kind == k.COLON_COLON_TOKEN
        is_first = False
        index += 1
    return NOT_A_TYPE, index


def scan_type_arguments(p: Parser, index: i32, depth: i32 = 0) -> tuple[i32, i32, bool]:
    """Like `scan_type`, from a `<`. The third result tells that the list cannot be comparisons."""
    after_commas = skip_all(p, index + 1, k.COMMA_TOKEN)
    if p.kind_at(after_commas) == k.GREATER_THAN_TOKEN:
        return GENERIC_TYPE_OR_METHOD, after_commas + 1, True
    result: i32 = GENERIC_TYPE_OR_COMPARISONS
    is_certain = False
    while True:
        if p.kind_at(index + 1) == k.GREATER_THAN_TOKEN:
            return result, index + 2, is_certain
        shape, index = _scan_inner_type(p, index + 1, depth)
        if shape == NOT_A_TYPE:
            return NOT_A_TYPE, index, False
        kind = p.kind_at(index)
        if shape in (ONLY_A_TYPE, NULLABLE_OR_CONDITIONAL, POINTER_OR_PRODUCT):
            is_certain = is_certain or kind == k.COMMA_TOKEN or kind == k.GREATER_THAN_TOKEN
        elif shape == GENERIC_TYPE_OR_COMPARISONS:
            is_certain = is_certain or kind == k.COMMA_TOKEN
        if is_certain or shape in (ONLY_A_TYPE, GENERIC_TYPE_OR_METHOD, GENERIC_TYPE_OR_COMPARISONS):
            result = GENERIC_TYPE_OR_METHOD
        if kind == k.GREATER_THAN_TOKEN:
            is_certain = is_certain or p.kind_at(index + 1) == k.CLOSE_PAREN_TOKEN
            return GENERIC_TYPE_OR_METHOD if is_certain else result, index + 1, is_certain
        if kind != k.COMMA_TOKEN:
            is_named = kind == k.IDENTIFIER_TOKEN and shape not in (NULLABLE_OR_CONDITIONAL, POINTER_OR_PRODUCT)
            lost_its_end = is_named or (kind == k.OPEN_PAREN_TOKEN and shape == TUPLE_TYPE_OR_VALUE)
            return result if lost_its_end else NOT_A_TYPE, index, is_certain


def at_type_arguments(p: Parser, place: i32) -> bool:
    """Whether the current `<` opens type arguments."""
    if not _may_be_comparison(place):
        return True
    shape, end, is_certain = scan_type_arguments(p, p.index)
    if shape == NOT_A_TYPE:
        return False
    kind = p.kind_at(end)
    if is_certain or _AFTER_TYPE_ARGUMENTS.has(kind):
        return True
    if kind == k.GREATER_THAN_TOKEN:
        return place == AFTER_IS and p.kind_at(end + 1) != k.GREATER_THAN_TOKEN
    if kind != k.IDENTIFIER_TOKEN or place == IN_EXPRESSION:
        return False
    return place in (AFTER_IS, IN_PATTERN) or ends_tuple_element(p, end + 1, place)


def ends_tuple_element(p: Parser, index: i32, place: i32) -> bool:
    kind = p.kind_at(index)
    return kind == k.COMMA_TOKEN or (kind == k.CLOSE_PAREN_TOKEN and place == LATER_IN_TUPLE)


def scan_tuple_type(p: Parser, index: i32, depth: i32 = 0) -> tuple[i32, i32]:
    elements: i32 = 0
    while elements == 0 or p.kind_at(index) == k.COMMA_TOKEN:
        shape, index = _scan_inner_type(p, index + 1, depth)
        if shape == NOT_A_TYPE:
            return NOT_A_TYPE, index
        if _is_name_in_type(p, index, depth):
            index += 1
        elements += 1
    return TUPLE_TYPE_OR_VALUE if elements > 1 and p.kind_at(index) == k.CLOSE_PAREN_TOKEN else NOT_A_TYPE, index + 1


def _scan_function_pointer(p: Parser, index: i32, depth: i32) -> tuple[i32, i32]:
    """Scans from after `delegate*`, which is a type whatever follows."""
    if p.kind_at(index) == k.IDENTIFIER_TOKEN:
        is_convention = p.word_at(index) in (k.MANAGED_KEYWORD, k.UNMANAGED_KEYWORD)
        if not is_convention and p.kind_at(index + 1) not in (k.LESS_THAN_TOKEN, k.OPEN_BRACKET_TOKEN):
            return ONLY_A_TYPE, index
        index += 1
        if p.kind_at(index) == k.OPEN_BRACKET_TOKEN:
            index = max(skip_brackets(p, index), index)
    if p.kind_at(index) not in (k.LESS_THAN_TOKEN, k.OPEN_PAREN_TOKEN):
        return ONLY_A_TYPE, index
    while True:
        _, index = _scan_inner_type(p, skip_parameter_modifiers(p, index + 1), depth)
        kind = p.kind_at(index)
        if kind != k.COMMA_TOKEN:
            return ONLY_A_TYPE, index + 1 if kind in (k.GREATER_THAN_TOKEN, k.CLOSE_PAREN_TOKEN) else index


def skip_parameter_modifiers(p: Parser, index: i32) -> i32:
    while PARAMETER_MODIFIERS.has(p.kind_at(index)) or (
        p.word_at(index) == k.SCOPED_KEYWORD and PARAMETER_MODIFIERS.has(p.kind_at(index + 1))
    ):
        index += 1
    return index


def is_scoped_modifier(p: Parser, index: i32) -> bool:
    if p.word_at(index) != k.SCOPED_KEYWORD:
        return False
    if p.kind_at(index + 1) in (k.REF_KEYWORD, k.OUT_KEYWORD, k.IN_KEYWORD):
        return True
    shape, end = scan_type(p, index + 1)
    return shape != NOT_A_TYPE and is_name(p, end)


def skip_designation(p: Parser, index: i32, may_be_tuple: bool) -> i32:
    """The index after `x` or `(x, (y, z))`, or -1."""
    if is_name(p, index):
        return index + 1
    has_commas: list[bool] = []
    while may_be_tuple:
        if p.kind_at(index) == k.OPEN_PAREN_TOKEN:
            has_commas.append(False)
            index += 1
            continue
        if not has_commas or not is_name(p, index):
            break
        index += 1
        while p.kind_at(index) == k.CLOSE_PAREN_TOKEN:
            index += 1
            if not has_commas.pop():
                return -1
            if not has_commas:
                return index
        if p.kind_at(index) != k.COMMA_TOKEN:
            break
        has_commas[-1] = True
        index += 1
    return -1
