# compiled
"""Switch statements and switch expressions."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.edges import with_skipped
from reblend.green.elements import Green
from reblend.green.factory import missing_token
from reblend.languages.csharp import errors
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import expressions, names, operators, patterns, statements
from reblend.languages.csharp.syntax_facts import SCHEMA
from reblend.parsing.lists import ListRule, SeparatedRule, push_sequence, separated, sequence
from reblend.parsing.parser import Parser, with_error


def _when_clause(p: Parser, precedence: i32) -> Green | None:
    if p.word() != k.WHEN_KEYWORD:
        return None
    return p.node(k.WHEN_CLAUSE, p.keyword(), expressions.sub_expression(p, precedence))


class _Arms(SeparatedRule):
    def starts(self, p: Parser) -> bool:
        return True

    def take_mistaken_separator(self, p: Parser) -> Green:
        return p.expect_or_replace(k.COMMA_TOKEN, k.SEMICOLON_TOKEN)

    def item(self, p: Parser) -> Green | None:
        stray_case: list[Green] = []
        if p.kind == k.CASE_KEYWORD:
            stray_case.append(p.advance_as_error(errors.CASE_IN_ARM))
        arm = p.node(
            k.SWITCH_EXPRESSION_ARM,
            patterns.pattern(p, operators.COALESCING, True),
            _when_clause(p, operators.COALESCING),
            p.expect_or_replace(k.EQUALS_GREATER_THAN_TOKEN, k.COLON_TOKEN),
            expressions.expression(p),
        )
        arm = with_skipped(arm, stray_case, False)
        return arm if arm.width > 0 or p.kind == k.COMMA_TOKEN else None


_ARMS: Final = _Arms(
    k.COMMA_TOKEN,
    k.CLOSE_BRACE_TOKEN,
    k.IDENTIFIER_TOKEN,
    SCHEMA.field_ids("arms", [k.SWITCH_EXPRESSION]),
    allows_trailing=True,
    mistaken_separator=k.SEMICOLON_TOKEN,
)


def switch_expression(p: Parser, governing: Green) -> Green:
    keyword = p.advance()
    p.push(p.advance())
    arms = separated(p, _ARMS)
    return p.node(k.SWITCH_EXPRESSION, governing, keyword, p.pop(), arms, p.expect(k.CLOSE_BRACE_TOKEN))


def starts_section(p: Parser) -> bool:
    return p.kind == k.CASE_KEYWORD or (p.kind == k.DEFAULT_KEYWORD and p.peek(1) != k.OPEN_PAREN_TOKEN)


class _Labels(ListRule):
    def starts(self, p: Parser) -> bool:
        return starts_section(p)

    def ends(self, p: Parser) -> bool:
        return not starts_section(p)

    def item(self, p: Parser) -> Green:
        keyword = p.advance()
        if keyword.kind == k.DEFAULT_KEYWORD:
            return p.node(k.DEFAULT_SWITCH_LABEL, keyword, p.expect(k.COLON_TOKEN))
        if p.kind == k.COLON_TOKEN:
            return p.node(k.CASE_SWITCH_LABEL, keyword, names.missing_name(p, errors.CONSTANT_EXPECTED), p.advance())
        tested = patterns.pattern(p, operators.CONDITIONAL, True)
        constant = patterns.as_expression(p, tested)
        if constant is not None and p.word() != k.WHEN_KEYWORD:
            return p.node(k.CASE_SWITCH_LABEL, keyword, constant, p.expect(k.COLON_TOKEN))
        if constant is not None:
            tested = p.wrap(k.CONSTANT_PATTERN, constant)
        guard = _when_clause(p, operators.ASSIGNMENT)
        return p.node(k.CASE_PATTERN_SWITCH_LABEL, keyword, tested, guard, p.expect(k.COLON_TOKEN))


class _Sections(_Labels):
    def item(self, p: Parser) -> Green:
        base = p.top
        push_sequence(p, _LABELS)
        body = statements.section_statements(p)
        return p.node(k.SWITCH_SECTION, p.pop_list(base), body)


_LABELS: Final = _Labels(k.COLON_TOKEN, SCHEMA.field_ids("labels", [k.SWITCH_SECTION]))
_SECTIONS: Final = _Sections(k.CLOSE_BRACE_TOKEN, SCHEMA.field_ids("sections", [k.SWITCH_STATEMENT]))


def switch_statement(p: Parser, attribute_lists: Green | None) -> Green:
    lost_its_head = p.kind == k.CASE_KEYWORD
    slots = [attribute_lists, p.expect(k.SWITCH_KEYWORD)]
    if lost_its_head:
        slots += [missing_token(k.OPEN_PAREN_TOKEN), names.missing_name(p), missing_token(k.CLOSE_PAREN_TOKEN)]
        slots.append(missing_token(k.OPEN_BRACE_TOKEN))
    else:
        slots += [*_governing_value(p), p.expect(k.OPEN_BRACE_TOKEN)]
    return p.wide(k.SWITCH_STATEMENT, [*slots, sequence(p, _SECTIONS), p.expect(k.CLOSE_BRACE_TOKEN)])


def _governing_value(p: Parser) -> list[Green | None]:
    """Parses the value that is switched on. Its parentheses belong to the statement, unless they are a tuple's."""
    value = expressions.expression(p)
    if value.kind == k.PARENTHESIZED_EXPRESSION:
        return [value.slot(0), value.slot(1), value.slot(2)]
    if value.kind == k.TUPLE_EXPRESSION:
        return [None, value, None]
    value = with_error(value, errors.SWITCH_NEEDS_PARENTHESES)
    return [missing_token(k.OPEN_PAREN_TOKEN), value, missing_token(k.CLOSE_PAREN_TOKEN)]
