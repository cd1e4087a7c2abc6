# compiled
"""Try statements."""

from __future__ import annotations

from reblend.green.elements import HAS_PROBLEMS, Green
from reblend.green.factory import missing_token
from reblend.languages.csharp import errors
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import context, lookahead, names, statements, types
from reblend.parsing.parser import Parser, with_error_on_edge


def _guarded_block(p: Parser) -> Green:
    outer = p.add_terminators(context.TRY_BLOCK)
    body = statements.block(p, None)
    p.terminators = outer
    return body


def _missing_block(p: Parser) -> Green:
    return p.node(k.BLOCK, None, missing_token(k.OPEN_BRACE_TOKEN), None, missing_token(k.CLOSE_BRACE_TOKEN))


def try_statement(p: Parser, attribute_lists: Green | None) -> Green:
    keyword = p.expect(k.TRY_KEYWORD)
    body = _guarded_block(p) if keyword.width else _missing_block(p)
    base = p.top
    while p.kind == k.CATCH_KEYWORD:
        p.push(p.node(k.CATCH_CLAUSE, p.advance(), _declaration(p), _filter(p), _guarded_block(p)))
    catches = p.pop_list(base)
    last: Green | None = None
    if p.kind == k.FINALLY_KEYWORD:
        last = p.node(k.FINALLY_CLAUSE, p.advance(), statements.block(p, None))
    elif catches is None:
        if not body.flags & HAS_PROBLEMS:
            body = with_error_on_edge(body, True, errors.CATCH_EXPECTED)
        last = p.node(k.FINALLY_CLAUSE, missing_token(k.FINALLY_KEYWORD), _missing_block(p))
    return p.node(k.TRY_STATEMENT, attribute_lists, keyword, body, catches, last)


def _declaration(p: Parser) -> Green | None:
    if p.kind != k.OPEN_PAREN_TOKEN:
        return None
    opening = p.advance()
    outer = p.add_terminators(context.CATCH_HEADER)
    caught, name = types.type_(p), names.identifier(p) if lookahead.at_name(p) else None
    p.terminators = outer
    return p.node(k.CATCH_DECLARATION, opening, caught, name, p.expect(k.CLOSE_PAREN_TOKEN))


def _filter(p: Parser) -> Green | None:
    if p.word() != k.WHEN_KEYWORD and p.kind != k.IF_KEYWORD:
        return None
    keyword = p.eat_word(k.WHEN_KEYWORD) or p.expect_or_replace(k.WHEN_KEYWORD, k.IF_KEYWORD)
    outer = p.add_terminators(context.CATCH_HEADER)
    clause = p.wide(k.CATCH_FILTER_CLAUSE, [keyword, *statements.condition(p)])
    p.terminators = outer
    return clause
