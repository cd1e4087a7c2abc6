# compiled
"""A *transition* is an `@` that leads from markup to C#. What follows it says where the C# ends."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.elements import Green, Token
from reblend.green.factory import missing_token
from reblend.languages.razor import errors
from reblend.languages.razor.generated import kinds as k
from reblend.languages.razor.grammar import code, code_text, directives, markup, text
from reblend.languages.razor.grammar.atoms import (
    is_identifier,
    is_pair,
    is_white,
    joined_to,
    reported,
    space_end,
    spelling_at,
)
from reblend.languages.razor.grammar.context import IN_TEMPLATE
from reblend.parsing.lists import sequence
from reblend.parsing.parser import Parser

_STATEMENT_KEYWORDS: Final = frozenset(["if", "for", "foreach", "while", "do", "switch", "lock", "try"])


def transition(p: Parser, is_in_code: bool) -> Green:
    """Parses what starts with `@`, in markup or at the start of a statement."""
    following = p.peek(1)
    if following == k.ASTERISK_TOKEN:
        return comment(p)
    if following == k.AT_TOKEN:
        at = p.advance()
        return p.node(k.RAZOR_ESCAPE, at, joined_to(p, k.CODE_TOKEN if is_in_code else k.TEXT_TOKEN, p.index + 1))
    if following == k.OPEN_PAREN_TOKEN:
        return _explicit_expression(p)
    if following == k.OPEN_BRACE_TOKEN:
        return _code_block(p, is_in_code)
    if is_identifier(p, p.index + 1):
        return _after_word(p, spelling_at(p, p.index + 1))
    if is_in_code and following == k.LESS_THAN_TOKEN:
        return p.node(k.RAZOR_TEMPLATE, reported(p.advance(), errors.AT_BEFORE_TAG), markup.in_code(p))
    if following == k.END_OF_FILE_TOKEN:
        message = errors.END_AFTER_AT
    elif is_white(following):
        message = errors.SPACE_AFTER_AT
    else:
        message = errors.NO_CODE_AFTER_AT.about(spelling_at(p, p.index + 1))
    return p.wrap(k.RAZOR_IMPLICIT_EXPRESSION, reported(p.advance(), message))


def _after_word(p: Parser, word: str) -> Green:
    if _starts_control_flow(p, word):
        p.descend()
        statement = p.node(k.RAZOR_CONTROL_FLOW, p.advance(), code.control_flow(p))
        p.depth -= 1
        return statement
    if directives.is_directive(p, word):
        return directives.directive(p, word)
    at = p.advance()
    if word == "class":
        at = reported(at, errors.RESERVED_WORD.about(word))
    elif word == "helper":
        at = reported(at, errors.HELPER)
    return p.node(k.RAZOR_IMPLICIT_EXPRESSION, at, _implicit_code(p))


def _starts_control_flow(p: Parser, word: str) -> bool:
    if word == "using":
        return p.kind_at(space_end(p, p.index + 2)) == k.OPEN_PAREN_TOKEN
    if word == "await":
        return spelling_at(p, space_end(p, p.index + 2)) == "foreach"
    return word in _STATEMENT_KEYWORDS


def _implicit_code(p: Parser) -> Green | None:
    """A name with its member accesses, calls and indexers, and with no space but one after `await`."""
    base = p.top
    end = p.index + 1
    if p.token.full_text == "await" and p.kind_at(end) == k.SPACE_TOKEN:
        end += 2 if is_identifier(p, end + 1) else 1
    while True:
        start = _past_null_operators(p, end)
        kind = p.kind_at(start)
        if kind == k.DOT_TOKEN and is_identifier(p, start + 1):
            end = start + 2
        elif kind == k.OPEN_PAREN_TOKEN or kind == k.OPEN_BRACKET_TOKEN:
            end = code_text.inline_group_end(p, start)
            if end < 0:
                _push_text(p, start)
                p.push(code_text.group(p))
                end = p.index
        else:
            _push_text(p, end)
            return p.pop_list(base)


def _past_null_operators(p: Parser, index: i32) -> i32:
    """Past a `!`, and past the `?` of `?.` or `?[`."""
    if p.kind_at(index) == k.EXCLAMATION_TOKEN:
        index += 1
    is_conditional = p.kind_at(index) == k.QUESTION_TOKEN and p.kind_at(index + 1) != k.OPEN_PAREN_TOKEN
    return index + 1 if is_conditional else index


def _push_text(p: Parser, end: i32) -> None:
    if end > p.index:
        p.push(code_text.code_text(p, end))


def _explicit_expression(p: Parser) -> Green:
    p.descend()
    at, opening = p.advance(), p.advance()
    parts = sequence(p, code_text.GROUP_PARTS)
    p.depth -= 1
    if p.kind == k.CLOSE_PAREN_TOKEN:
        return p.node(k.RAZOR_EXPLICIT_EXPRESSION, at, opening, parts, p.advance())
    opening = reported(opening, errors.UNCLOSED_BLOCK.about(")"))
    return p.node(k.RAZOR_EXPLICIT_EXPRESSION, at, opening, parts, missing_token(k.CLOSE_PAREN_TOKEN))


def _code_block(p: Parser, is_in_code: bool) -> Green:
    at, brace = p.advance(), p.advance()
    if is_in_code:
        brace = reported(brace, errors.AT_BEFORE_BLOCK)
    items = code.statements(p)
    return p.node(
        k.RAZOR_CODE_BLOCK, at, code.opening_brace(p, brace), items, code.closing_brace(p, k.CLOSE_BRACE_TOKEN)
    )


def comment(p: Parser) -> Green:
    opening = joined_to(p, k.AT_ASTERISK_TOKEN, p.index + 2)
    lines = text.razor_comment_lines(p)
    if is_pair(p, p.index, k.ASTERISK_TOKEN, k.AT_TOKEN):
        return p.node(k.RAZOR_COMMENT, opening, lines, joined_to(p, k.ASTERISK_AT_TOKEN, p.index + 2))
    return p.node(
        k.RAZOR_COMMENT, reported(opening, errors.UNCLOSED_COMMENT), lines, missing_token(k.ASTERISK_AT_TOKEN)
    )


def template(p: Parser) -> Green:
    """Markup as a value in an expression: `@<p>text</p>`, or `@:` and the rest of the line."""
    outer = p.context
    at: Token | None = p.advance() if p.peek(1) == k.LESS_THAN_TOKEN else None
    if at is not None and outer & IN_TEMPLATE:
        at = reported(at, errors.NESTED_TEMPLATE)
    p.context = IN_TEMPLATE
    body = markup.in_code(p)
    p.context = outer
    return p.node(k.RAZOR_TEMPLATE, at, body)
