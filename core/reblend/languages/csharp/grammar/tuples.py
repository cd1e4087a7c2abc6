# compiled
"""What a parenthesis opens in an expression: casts, groups and tuples, with their declarations."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.elements import Green
from reblend.green.factory import missing_token
from reblend.green.schema import KindSet
from reblend.languages.csharp import errors
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import context, expressions, lookahead, names, operators, patterns, types
from reblend.languages.csharp.syntax_facts import PREDEFINED_TYPES, kinds_spelt
from reblend.parsing.parser import Parser

_NEVER_AFTER_CAST: Final = KindSet(
    k.END_OF_FILE_TOKEN,
    *kinds_spelt(
        "as is switch ; ) ] } { , ? : [ . .. -> => ++ -- = += -= *= /= %= &= ^= |= <<= ??= "
        "?? || && | ^ & == != < <= > >= << + - * / %"
    ).kinds,
)
_SIGNS: Final = kinds_spelt("+ - & * ..")


def at_cast(p: Parser, in_pattern: bool) -> bool:
    """Whether the current `(` opens a cast. That depends on what it holds, and on the token after its `)`."""
    shape, end = lookahead.scan_type(p, p.index + 1, lookahead.IN_PATTERN if in_pattern else lookahead.ANYWHERE)
    if shape == lookahead.NOT_A_TYPE or p.kind_at(end) != k.CLOSE_PAREN_TOKEN:
        return False
    end += 1
    following = p.kind_at(end)
    if in_pattern and following == k.IDENTIFIER_TOKEN:
        return not patterns.is_combinator(p, end)
    if lookahead.is_query_keyword(p, end):
        return False
    if shape in (lookahead.TYPE_OR_NAME, lookahead.GENERIC_TYPE_OR_COMPARISONS):
        if following == k.OPEN_BRACKET_TOKEN:
            return p.kind_at(end + 1) == k.CLOSE_BRACKET_TOKEN
    elif shape in (lookahead.GENERIC_TYPE_OR_METHOD, lookahead.TUPLE_TYPE_OR_VALUE):
        if following == k.OPEN_BRACKET_TOKEN:
            return True
    elif not in_pattern or _SIGNS.has(following):
        return True
    return not _NEVER_AFTER_CAST.has(following)


def cast_or_parenthesized(p: Parser) -> Green:
    if at_cast(p, False):
        return p.node(
            k.CAST_EXPRESSION,
            p.advance(),
            types.type_(p),
            p.expect(k.CLOSE_PAREN_TOKEN),
            expressions.sub_expression(p, operators.UNARY),
        )
    opening = p.advance()
    first = expression_or_declaration(p, lookahead.FIRST_IN_TUPLE, True)
    if p.kind != k.COMMA_TOKEN and not (p.kind == k.COLON_TOKEN and first.kind == k.IDENTIFIER_NAME):
        inner = expressions.before_close_paren(p, first)
        return p.node(k.PARENTHESIZED_EXPRESSION, opening, inner, p.expect(k.CLOSE_PAREN_TOKEN))
    base = p.top
    p.push(_element(p, first, lookahead.FIRST_IN_TUPLE))
    while p.kind == k.COMMA_TOKEN:
        p.push(p.advance())
        p.push(_element(p, expression_or_declaration(p, lookahead.LATER_IN_TUPLE, True), lookahead.LATER_IN_TUPLE))
    if p.top == base + 1:
        p.push(missing_token(k.COMMA_TOKEN))
        p.push(p.node(k.ARGUMENT, None, None, names.missing_name(p, errors.SHORT_TUPLE)))
    return p.node(k.TUPLE_EXPRESSION, opening, p.pop_list(base), p.expect(k.CLOSE_PAREN_TOKEN))


def enclosed_expression(p: Parser) -> Green:
    """The expression in the parentheses of a keyword."""
    return expressions.before_close_paren(p, expressions.expression(p))


def _element(p: Parser, first: Green, place: i32) -> Green:
    if first.kind != k.IDENTIFIER_NAME or p.kind != k.COLON_TOKEN:
        return p.node(k.ARGUMENT, None, None, first)
    return p.node(k.ARGUMENT, p.node(k.NAME_COLON, first, p.advance()), None, expression_or_declaration(p, place, True))


def expression_or_declaration(p: Parser, place: i32, may_be_tuple: bool) -> Green:
    """Parses an expression, or a declaration such as `int x`. `may_be_tuple` allows `var (x, y)` too."""
    if p.word() == k.SCOPED_KEYWORD and _is_declaration(p, p.index + 1, place, False):
        return p.node(
            k.DECLARATION_EXPRESSION, p.node(k.SCOPED_TYPE, p.keyword(), types.type_(p, place)), designation(p)
        )
    is_await = p.word() == k.AWAIT_KEYWORD and p.context & context.IN_ASYNC != 0
    if not is_await and _is_declaration(p, p.index, place, may_be_tuple):
        return declaration_expression(p, place)
    return expressions.expression(p)


def _is_declaration(p: Parser, index: i32, place: i32, may_be_tuple: bool) -> bool:
    shape, end = lookahead.scan_type(p, index, place)
    if shape == lookahead.NOT_A_TYPE:
        return False
    is_plain = (end == index + 1 and p.word_at(index) == k.VAR_KEYWORD) or PREDEFINED_TYPES.has(p.kind_at(end - 1))
    end = lookahead.skip_designation(p, end, may_be_tuple and is_plain)
    return end >= 0 and (place == lookahead.ANYWHERE or lookahead.ends_tuple_element(p, end, place))


def at_deconstruction(p: Parser) -> bool:
    if not (p.word() == k.VAR_KEYWORD or PREDEFINED_TYPES.has(p.kind)) or p.peek(1) != k.OPEN_PAREN_TOKEN:
        return False
    end = lookahead.skip_designation(p, p.index + 1, True)
    return end >= 0 and p.kind_at(end) == k.EQUALS_TOKEN


def declaration_expression(p: Parser, place: i32) -> Green:
    return p.node(k.DECLARATION_EXPRESSION, types.type_(p, place), designation(p))


def designation(p: Parser) -> Green:
    if p.kind != k.OPEN_PAREN_TOKEN:
        return simple_designation(p)
    p.descend()
    opening = p.advance()
    base = p.top
    if p.kind != k.CLOSE_PAREN_TOKEN:
        p.push(designation(p))
        while p.kind == k.COMMA_TOKEN:
            p.push(p.advance())
            p.push(designation(p))
    p.depth -= 1
    return p.node(k.PARENTHESIZED_VARIABLE_DESIGNATION, opening, p.pop_list(base), p.expect(k.CLOSE_PAREN_TOKEN))


def simple_designation(p: Parser) -> Green:
    if p.word() == k.UNDERSCORE_TOKEN:
        return p.wrap(k.DISCARD_DESIGNATION, p.keyword())
    return p.wrap(k.SINGLE_VARIABLE_DESIGNATION, p.expect(k.IDENTIFIER_TOKEN))
