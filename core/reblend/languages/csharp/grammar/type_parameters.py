# compiled
"""Type parameters and their constraints."""

from __future__ import annotations

from typing import Final

from reblend.green.elements import Green
from reblend.languages.csharp import errors
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import attributes, context, lookahead, names, types
from reblend.parsing.lists import SeparatedRule, bracketed, separated
from reblend.parsing.parser import Parser


def _at_constraint_clause(p: Parser) -> bool:
    return lookahead.starts_constraint_clause(p, p.index)


class _TypeParameters(SeparatedRule):
    def starts(self, p: Parser) -> bool:
        if p.kind == k.OPEN_BRACKET_TOKEN:
            return p.peek(1) != k.CLOSE_BRACKET_TOKEN
        return p.kind == k.IN_KEYWORD or p.kind == k.OUT_KEYWORD or lookahead.at_name(p)

    def resumes(self, p: Parser) -> bool:
        return p.kind == k.COMMA_TOKEN

    def item(self, p: Parser) -> Green:
        if _at_constraint_clause(p):
            return p.node(k.TYPE_PARAMETER, None, None, p.missing(k.IDENTIFIER_TOKEN))
        attribute_lists = attributes.attribute_lists(p) if self.starts(p) else None
        return p.node(
            k.TYPE_PARAMETER, attribute_lists, p.eat(k.IN_KEYWORD) or p.eat(k.OUT_KEYWORD), names.identifier(p)
        )


class _Constraints(SeparatedRule):
    def starts(self, p: Parser) -> bool:
        return p.kind in (k.NEW_KEYWORD, k.CLASS_KEYWORD, k.STRUCT_KEYWORD, k.DEFAULT_KEYWORD) or types.starts_type(p)

    def ends(self, p: Parser) -> bool:
        return (
            p.kind in (k.OPEN_BRACE_TOKEN, k.EQUALS_GREATER_THAN_TOKEN, k.SEMICOLON_TOKEN)
            or p.word() == k.WHERE_KEYWORD
        )

    def item(self, p: Parser) -> Green:
        kind = p.kind
        if kind == k.NEW_KEYWORD:
            return p.node(
                k.CONSTRUCTOR_CONSTRAINT, p.advance(), p.expect(k.OPEN_PAREN_TOKEN), p.expect(k.CLOSE_PAREN_TOKEN)
            )
        if kind == k.CLASS_KEYWORD:
            return p.node(k.CLASS_CONSTRAINT, p.advance(), p.eat(k.QUESTION_TOKEN))
        if kind == k.STRUCT_KEYWORD:
            keyword = p.advance()
            mark = p.advance_as_error(errors.UNEXPECTED_TOKEN.about("?")) if p.kind == k.QUESTION_TOKEN else None
            return p.node(k.STRUCT_CONSTRAINT, keyword, mark)
        if kind == k.DEFAULT_KEYWORD:
            return p.wrap(k.DEFAULT_CONSTRAINT, p.advance())
        if p.word() == k.ALLOWS_KEYWORD and p.peek(1) == k.REF_KEYWORD:
            return _allows_clause(p)
        return p.wrap(k.TYPE_CONSTRAINT, types.type_(p))


def _allows_clause(p: Parser) -> Green:
    keyword, base = p.keyword(), p.top
    while True:
        p.push(p.node(k.REF_STRUCT_CONSTRAINT, p.advance(), p.expect(k.STRUCT_KEYWORD)))
        if p.kind != k.COMMA_TOKEN or p.peek(1) != k.REF_KEYWORD:
            return p.node(k.ALLOWS_CONSTRAINT_CLAUSE, keyword, p.pop_list(base))
        p.push(p.advance())


_TYPE_PARAMETERS: Final = _TypeParameters(k.COMMA_TOKEN, k.GREATER_THAN_TOKEN, k.IDENTIFIER_TOKEN, needs_one=True)
_CONSTRAINTS: Final = _Constraints(k.COMMA_TOKEN, k.OPEN_BRACE_TOKEN, k.IDENTIFIER_TOKEN, needs_one=True)


def type_parameter_list(p: Parser) -> Green | None:
    if p.kind != k.LESS_THAN_TOKEN:
        return None
    outer = p.add_terminators(context.TYPE_PARAMETERS)
    result = bracketed(p, k.TYPE_PARAMETER_LIST, k.LESS_THAN_TOKEN, _TYPE_PARAMETERS)
    p.terminators = outer
    return result


def constraint_clauses(p: Parser) -> Green | None:
    base = p.top
    while p.word() == k.WHERE_KEYWORD:
        keyword = p.keyword()
        name = names.identifier_name(p) if lookahead.at_name(p) else names.missing_name(p, errors.NAME_EXPECTED)
        colon = p.expect(k.COLON_TOKEN)
        p.push(p.node(k.TYPE_PARAMETER_CONSTRAINT_CLAUSE, keyword, name, colon, separated(p, _CONSTRAINTS)))
    return p.pop_list(base)
