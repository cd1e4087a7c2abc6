# compiled
"""The `for`, `foreach` and `do` statements."""

from __future__ import annotations

from typing import Final

from reblend.green.elements import Green, Token
from reblend.green.factory import missing_token, with_kind
from reblend.languages.csharp import errors
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import (
    context,
    expressions,
    local_declarations,
    lookahead,
    queries,
    statements,
    tuples,
    variables,
)
from reblend.parsing.lists import SeparatedRule, separated
from reblend.parsing.parser import Parser, with_error, with_error_ahead


class _Steps(SeparatedRule):
    def starts(self, p: Parser) -> bool:
        return expressions.starts_expression(p)

    def gives_up(self, p: Parser) -> bool:
        return p.kind == k.CLOSE_PAREN_TOKEN or p.kind == k.SEMICOLON_TOKEN

    def item(self, p: Parser) -> Green:
        return expressions.expression(p)


_INITIALIZERS: Final = _Steps(k.COMMA_TOKEN, k.SEMICOLON_TOKEN, k.IDENTIFIER_TOKEN)
_INCREMENTORS: Final = _Steps(
    k.COMMA_TOKEN, k.CLOSE_PAREN_TOKEN, k.IDENTIFIER_TOKEN, mistaken_separator=k.SEMICOLON_TOKEN
)


def do_statement(p: Parser, attribute_lists: Green | None) -> Green:
    slots = [attribute_lists, p.advance(), statements.embedded_statement(p), p.expect(k.WHILE_KEYWORD)]
    outer = p.add_terminators(context.DO_CONDITION)
    slots += statements.condition(p)
    p.terminators = outer
    return p.wide(k.DO_STATEMENT, [*slots, p.expect(k.SEMICOLON_TOKEN)])


def for_statement(p: Parser, attribute_lists: Green | None) -> Green:
    if _is_misspelt_foreach(p):
        return foreach_statement(p, attribute_lists)
    outer = p.add_terminators(context.STATEMENT_HEADER)
    keyword = p.advance()
    p.push(p.expect(k.OPEN_PAREN_TOKEN))
    declaration = local_declarations.header_declaration(p, variables.IN_FOR) if _at_declaration(p) else None
    first_steps = separated(p, _INITIALIZERS) if declaration is None else None
    slots = [attribute_lists, keyword, p.pop(), declaration, first_steps, _semicolon(p)]
    slots.append(None if p.kind in (k.SEMICOLON_TOKEN, k.COMMA_TOKEN) else expressions.expression(p))
    p.push(_semicolon(p))
    steps = separated(p, _INCREMENTORS)
    slots += [p.pop(), steps, p.expect(k.CLOSE_PAREN_TOKEN), statements.embedded_statement(p)]
    p.terminators = outer
    return p.wide(k.FOR_STATEMENT, slots)


def _semicolon(p: Parser) -> Green:
    return p.expect_or_replace(k.SEMICOLON_TOKEN, k.COMMA_TOKEN)


def _is_misspelt_foreach(p: Parser) -> bool:
    if p.peek(1) != k.OPEN_PAREN_TOKEN:
        return False
    shape, end = lookahead.scan_type(p, p.index + 2)
    return shape != lookahead.NOT_A_TYPE and p.kind_at(end) == k.IDENTIFIER_TOKEN and p.kind_at(end + 1) == k.IN_KEYWORD


def _at_declaration(p: Parser) -> bool:
    if p.kind == k.REF_KEYWORD or lookahead.is_scoped_modifier(p, p.index):
        return True
    if p.word() == k.FROM_KEYWORD and queries.at_query(p, True):
        return False
    shape, end = lookahead.scan_type(p, p.index)
    return shape != lookahead.NOT_A_TYPE and lookahead.is_name(p, end)


def foreach_statement(p: Parser, attribute_lists: Green | None) -> Green:
    slots = [
        attribute_lists,
        p.eat_word(k.AWAIT_KEYWORD),
        p.expect_or_replace(k.FOR_EACH_KEYWORD, k.FOR_KEYWORD),
        p.expect(k.OPEN_PAREN_TOKEN),
    ]
    variable = tuples.expression_or_declaration(p, lookahead.ANYWHERE, True)
    keyword: Green = (
        p.advance() if p.kind == k.IN_KEYWORD else with_error_ahead(p, missing_token(k.IN_KEYWORD), errors.IN_EXPECTED)
    )
    declared = variable.slot(1) if variable.kind == k.DECLARATION_EXPRESSION else None
    name = None if declared is None or declared.kind == k.PARENTHESIZED_VARIABLE_DESIGNATION else declared.slot(0)
    if isinstance(name, Token):
        slots += [variable.slot(0), name if name.kind == k.IDENTIFIER_TOKEN else with_kind(name, k.IDENTIFIER_TOKEN)]
    else:
        slots.append(variable)
        if not _is_loop_variable(variable):
            keyword = with_error(keyword, errors.FOREACH_VARIABLE_EXPECTED)
    slots += [keyword, tuples.enclosed_expression(p), p.expect(k.CLOSE_PAREN_TOKEN), statements.embedded_statement(p)]
    return p.wide(k.FOR_EACH_VARIABLE_STATEMENT if name is None else k.FOR_EACH_STATEMENT, slots)


def _is_loop_variable(variable: Green) -> bool:
    name = variable.slot(0)
    if variable.kind == k.IDENTIFIER_NAME and isinstance(name, Token):
        return name.word() == k.UNDERSCORE_TOKEN
    return variable.kind == k.DECLARATION_EXPRESSION or variable.kind == k.TUPLE_EXPRESSION
