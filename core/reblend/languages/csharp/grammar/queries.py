# compiled
"""Query expressions."""

from __future__ import annotations

from mypy_extensions import i32

from reblend.green.elements import Green, Message, Token
from reblend.languages.csharp import errors
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import context, expressions, lookahead, names, types
from reblend.languages.csharp.syntax_facts import PREDEFINED_TYPES
from reblend.parsing.parser import Parser


def at_query(p: Parser, may_be_declaration: bool) -> bool:
    """Whether the current `from` starts a query. Where a declaration could stand, `from x;` is one."""
    following = p.peek(1)
    if PREDEFINED_TYPES.has(following):
        return True
    if following == k.IDENTIFIER_TOKEN:
        if not may_be_declaration or p.peek(2) == k.IN_KEYWORD:
            return True
        return p.peek(2) not in (k.SEMICOLON_TOKEN, k.EQUALS_TOKEN, k.COMMA_TOKEN)
    shape, end = lookahead.scan_type(p, p.index + 1)
    return shape != lookahead.NOT_A_TYPE and p.kind_at(end) in (k.IDENTIFIER_TOKEN, k.IN_KEYWORD)


def query_expression(p: Parser) -> Green:
    outer = p.context
    p.context |= context.IN_QUERY
    first, body = _from_clause(p), _body(p)
    p.context = outer
    return p.node(k.QUERY_EXPRESSION, first, body)


def _body(p: Parser) -> Green:
    p.descend()
    base = p.top
    while (clause := _clause(p)) is not None:
        p.push(clause)
    clauses, last = p.pop_list(base), _select_or_group(p)
    continuation: Green | None = None
    if p.word() == k.INTO_KEYWORD:
        continuation = p.node(k.QUERY_CONTINUATION, p.keyword(), names.identifier(p), _body(p))
    p.depth -= 1
    return p.node(k.QUERY_BODY, clauses, last, continuation)


def _clause(p: Parser) -> Green | None:
    word = p.word()
    if word == k.FROM_KEYWORD:
        return _from_clause(p)
    if word == k.JOIN_KEYWORD:
        return _join_clause(p)
    if word == k.LET_KEYWORD:
        return p.node(
            k.LET_CLAUSE, p.keyword(), names.identifier(p), p.expect(k.EQUALS_TOKEN), expressions.expression(p)
        )
    if word == k.WHERE_KEYWORD:
        return p.node(k.WHERE_CLAUSE, p.keyword(), expressions.expression(p))
    if word != k.ORDER_BY_KEYWORD:
        return None
    keyword, base = p.keyword(), p.top
    p.push(_ordering(p))
    while p.kind == k.COMMA_TOKEN:
        p.push(p.advance())
        p.push(_ordering(p))
    return p.node(k.ORDER_BY_CLAUSE, keyword, p.pop_list(base))


def _expect_word(p: Parser, word: i32, message: Message) -> Token:
    return p.keyword() if p.word() == word else p.missing_because(word, message)


def _variable_type(p: Parser) -> Green | None:
    return None if p.peek(1) == k.IN_KEYWORD else types.type_(p)


def _from_clause(p: Parser) -> Green:
    keyword, variable_type = p.keyword(), _variable_type(p)
    if p.kind != k.IDENTIFIER_TOKEN and p.peek(1) == k.IN_KEYWORD:
        name = p.expect_or_replace(k.IDENTIFIER_TOKEN, p.kind)
    else:
        name = names.identifier(p)
    return p.node(k.FROM_CLAUSE, keyword, variable_type, name, p.expect(k.IN_KEYWORD), expressions.expression(p))


def _join_clause(p: Parser) -> Green:
    return p.wide(
        k.JOIN_CLAUSE,
        [
            p.keyword(),
            _variable_type(p),
            names.identifier(p),
            p.expect(k.IN_KEYWORD),
            expressions.expression(p),
            _expect_word(p, k.ON_KEYWORD, errors.ON_EXPECTED),
            expressions.expression(p),
            _expect_word(p, k.EQUALS_KEYWORD, errors.EQUALS_EXPECTED),
            expressions.expression(p),
            p.node(k.JOIN_INTO_CLAUSE, p.keyword(), names.identifier(p)) if p.word() == k.INTO_KEYWORD else None,
        ],
    )


def _ordering(p: Parser) -> Green:
    key = expressions.expression(p)
    if p.word() == k.DESCENDING_KEYWORD:
        return p.node(k.DESCENDING_ORDERING, key, p.keyword())
    return p.node(k.ASCENDING_ORDERING, key, p.eat_word(k.ASCENDING_KEYWORD))


def _select_or_group(p: Parser) -> Green:
    if p.word() == k.SELECT_KEYWORD:
        return p.node(k.SELECT_CLAUSE, p.keyword(), expressions.expression(p))
    if p.word() != k.GROUP_KEYWORD:
        return p.node(
            k.SELECT_CLAUSE, p.missing_because(k.SELECT_KEYWORD, errors.SELECT_EXPECTED), names.missing_name(p)
        )
    return p.node(
        k.GROUP_CLAUSE,
        p.keyword(),
        expressions.expression(p),
        _expect_word(p, k.BY_KEYWORD, errors.BY_EXPECTED),
        expressions.expression(p),
    )
