# compiled
"""Calls, member and element access, and their arguments."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.edges import with_skipped
from reblend.green.elements import Green
from reblend.languages.csharp import errors
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import context, expressions, lambdas, lookahead, names, operators, tuples
from reblend.languages.csharp.syntax_facts import SCHEMA, kinds_spelt
from reblend.parsing import chains
from reblend.parsing.chains import RightChain
from reblend.parsing.lists import SeparatedRule, separated
from reblend.parsing.parser import Parser, ends_line

_ACCESSES: Final = kinds_spelt("( [ .")
_REF_KINDS: Final = kinds_spelt("ref out in")
_ARGUMENTS_END: Final = kinds_spelt(") ] ;")


def with_postfix_operators(p: Parser, operand: Green, tag: i32) -> Green:
    links = chains.initial_link_count(operand, tag)
    while True:
        kind = p.kind
        if kind == k.DOT_TOKEN and _is_unfinished_access(p):
            dot = p.advance()
            return p.node(k.SIMPLE_MEMBER_ACCESS_EXPRESSION, operand, dot, names.missing_name(p, errors.NAME_EXPECTED))
        if _ACCESSES.has(kind):
            operand = _access(p, operand)
        elif kind == k.PLUS_PLUS_TOKEN:
            operand = p.node(k.POST_INCREMENT_EXPRESSION, operand, p.advance())
        elif kind == k.MINUS_MINUS_TOKEN:
            operand = p.node(k.POST_DECREMENT_EXPRESSION, operand, p.advance())
        elif kind == k.EXCLAMATION_TOKEN:
            operand = p.node(k.SUPPRESS_NULLABLE_WARNING_EXPRESSION, operand, p.advance())
        elif kind == k.MINUS_GREATER_THAN_TOKEN:
            operand = p.node(k.POINTER_MEMBER_ACCESS_EXPRESSION, operand, p.advance(), _member_name(p))
        elif kind == k.QUESTION_TOKEN and _is_conditional_access(p, 0):
            operand = _conditional_access(p, operand)
        elif kind == k.COLON_COLON_TOKEN and p.peek(1) == k.IDENTIFIER_TOKEN:
            dot_instead = p.expect_or_replace(k.DOT_TOKEN, kind)
            operand = p.node(k.SIMPLE_MEMBER_ACCESS_EXPRESSION, operand, dot_instead, _member_name(p))
        elif kind == k.COLON_COLON_TOKEN:
            skipped: list[Green] = []
            while p.kind == kind and p.peek(1) != k.IDENTIFIER_TOKEN:
                skipped.append(p.advance_instead_of(k.DOT_TOKEN))
            operand = with_skipped(operand, skipped, True)
        else:
            return operand
        links += 1
        if links >= chains.LONG_CHAIN:
            operand = chains.with_old_links(p, operand, tag)


def _is_unfinished_access(p: Parser) -> bool:
    """Whether the dot ends its line, and the next line declares something."""
    if not ends_line(p.token) or p.peek(1) != k.IDENTIFIER_TOKEN:
        return False
    return p.peek(2) == k.IDENTIFIER_TOKEN and p.peek_word(2) == k.NONE


def _member_name(p: Parser) -> Green:
    return names.simple_name(p, lookahead.IN_EXPRESSION)


def _access(p: Parser, operand: Green) -> Green:
    if p.kind == k.DOT_TOKEN:
        return p.node(k.SIMPLE_MEMBER_ACCESS_EXPRESSION, operand, p.advance(), _member_name(p))
    if p.kind == k.OPEN_PAREN_TOKEN:
        return p.node(k.INVOCATION_EXPRESSION, operand, argument_list(p))
    return p.node(k.ELEMENT_ACCESS_EXPRESSION, operand, bracketed_argument_list(p))


def _is_conditional_access(p: Parser, distance: i32) -> bool:
    """Whether the `?` that lies `distance` tokens ahead starts `?.` or `?[`, and not a conditional."""
    following = p.peek(distance + 1)
    if following != k.OPEN_BRACKET_TOKEN:
        return following == k.DOT_TOKEN
    return p.context & context.PREFERS_CONDITIONAL_ACCESS != 0 or not p.speculate(_is_conditional_after_marks)


def _is_conditional_after_marks(p: Parser) -> bool:
    """Whether a conditional expression goes on here, after any `!`. For `Parser.speculate`."""
    while p.kind == k.EXCLAMATION_TOKEN:
        p.advance()
    return expressions.continues_as_conditional(p)


def _conditional_access(p: Parser, last: Green) -> Green:
    """Parses a chain of `?.` and `?[`. Each holds all that follows it, even an assignment, but no final `!`."""
    base = p.top
    following: i32 = k.QUESTION_TOKEN
    long_chain: RightChain | None = None
    links: i32 = 0
    while True:
        if following == k.QUESTION_TOKEN:
            p.push(last)
            p.push(p.advance())
            if p.top - base >= 2 * chains.LONG_CHAIN:
                long_chain = long_chain or RightChain(p, context.CONDITIONAL_ACCESSES)
                if (rest := long_chain.reuse_rest()) is not None:
                    last = rest
                    break
            last = chains.reuse_chain_start(p, context.ACCESSES_AFTER_BINDING) or _binding(p)
            links = chains.initial_link_count(last, context.ACCESSES_AFTER_BINDING)
        elif _ACCESSES.has(following):
            last = _access(p, last)
            links += 1
            if links >= chains.LONG_CHAIN:
                last = chains.with_old_links(p, last, context.ACCESSES_AFTER_BINDING)
        else:
            last = expressions.assignment(p, last, following)
            break
        after_marks = lookahead.skip_all(p, p.index, k.EXCLAMATION_TOKEN)
        following = operators.operator_at(p, after_marks)
        if following == k.QUESTION_TOKEN:
            if not _is_conditional_access(p, after_marks - p.index):
                break
        elif not _ACCESSES.has(following) and operators.PRECEDENCES.get(following) != operators.ASSIGNMENT:
            break
        while p.kind == k.EXCLAMATION_TOKEN:
            last = p.node(k.SUPPRESS_NULLABLE_WARNING_EXPRESSION, last, p.advance())
    last = last if long_chain is None else long_chain.with_old_links(last)
    while p.top > base:
        question = p.pop()
        last = p.node(k.CONDITIONAL_ACCESS_EXPRESSION, p.pop(), question, last)
        last = last if long_chain is None else long_chain.folded(last)
    return last


def _binding(p: Parser) -> Green:
    if p.kind == k.DOT_TOKEN:
        return p.node(k.MEMBER_BINDING_EXPRESSION, p.advance(), _member_name(p))
    return p.wrap(k.ELEMENT_BINDING_EXPRESSION, bracketed_argument_list(p))


class _CallArguments(SeparatedRule):
    def starts(self, p: Parser) -> bool:
        return expressions.starts_expression(p) or _REF_KINDS.has(p.kind)

    def ends(self, p: Parser) -> bool:
        return _ARGUMENTS_END.has(p.kind)

    def item(self, p: Parser) -> Green:
        name = names.name_colon(p)
        is_ref_kind = _REF_KINDS.has(p.kind) and not (p.kind == k.REF_KEYWORD and lambdas.is_lambda(p, p.index))
        ref_kind = p.advance() if is_ref_kind else None
        if self.close == k.CLOSE_BRACKET_TOKEN and p.kind in (k.COMMA_TOKEN, k.CLOSE_BRACKET_TOKEN):
            value = names.missing_name(p, errors.SIZE_EXPECTED)
        elif p.kind == k.COMMA_TOKEN:
            value = names.missing_name(p, errors.ARGUMENT_EXPECTED)
        elif ref_kind is not None and ref_kind.kind == k.OUT_KEYWORD:
            value = tuples.expression_or_declaration(p, lookahead.ANYWHERE, False)
        else:
            value = expressions.expression(p)
        return p.node(k.ARGUMENT, name, ref_kind, value)


_ARGUMENTS: Final = _CallArguments(
    k.COMMA_TOKEN, k.CLOSE_PAREN_TOKEN, k.IDENTIFIER_TOKEN, SCHEMA.field_ids("arguments", [k.ARGUMENT_LIST])
)
_INDEXES: Final = _CallArguments(
    k.COMMA_TOKEN, k.CLOSE_BRACKET_TOKEN, k.IDENTIFIER_TOKEN, SCHEMA.field_ids("arguments", [k.BRACKETED_ARGUMENT_LIST])
)


def argument_list(p: Parser) -> Green:
    p.push(p.expect_or_replace(k.OPEN_PAREN_TOKEN, k.OPEN_BRACKET_TOKEN))
    outer = p.add_terminators(context.ARGUMENTS)
    arguments = separated(p, _ARGUMENTS)
    p.terminators = outer
    return p.node(k.ARGUMENT_LIST, p.pop(), arguments, p.expect_or_replace(k.CLOSE_PAREN_TOKEN, k.CLOSE_BRACKET_TOKEN))


def bracketed_argument_list(p: Parser) -> Green:
    p.push(p.expect_or_replace(k.OPEN_BRACKET_TOKEN, k.OPEN_PAREN_TOKEN))
    outer = p.add_terminators(context.ARGUMENTS)
    arguments = _INDEXES.item(p) if p.kind == k.CLOSE_BRACKET_TOKEN else separated(p, _INDEXES)
    p.terminators = outer
    opening, closing = p.pop(), p.expect_or_replace(k.CLOSE_BRACKET_TOKEN, k.CLOSE_PAREN_TOKEN)
    return p.node(k.BRACKETED_ARGUMENT_LIST, opening, arguments, closing)
