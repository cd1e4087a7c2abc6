# compiled
"""Expressions, from assignments down to prefix operators. Chains of any length are parsed in loops."""

from __future__ import annotations

from itertools import pairwise
from typing import Final

from mypy_extensions import i32

from reblend.green.edges import edge_token, tokens_of, with_skipped
from reblend.green.elements import IS_SYNTHETIC, Green
from reblend.green.factory import missing_token
from reblend.green.schema import KindSet
from reblend.languages.csharp import errors
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import (
    context,
    initializers,
    lambdas,
    lookahead,
    names,
    operators,
    patterns,
    postfix,
    primaries,
    queries,
    switches,
    tuples,
    types,
)
from reblend.languages.csharp.syntax_facts import LITERAL_TOKENS, PREDEFINED_TYPES, SCHEMA, kinds_spelt
from reblend.parsing import chains
from reblend.parsing.chains import RightChain
from reblend.parsing.parser import Parser, with_error, with_error_on_edge

_OPERAND_STARTS: Final = KindSet(
    *kinds_spelt(
        "typeof default sizeof __makeref __reftype __refvalue __arglist checked unchecked base this true false null "
        "new delegate throw stackalloc ref ( [ :: .. + - ~ ! ++ -- & * ^"
    ).kinds,
    *PREDEFINED_TYPES.kinds,
    *LITERAL_TOKENS.kinds,
    k.INTERPOLATED_STRING_TOKEN,
)
_STATEMENT_KEYWORDS: Final = kinds_spelt(
    "break case catch const continue do finally for foreach goto if else lock return switch try using while"
)
_TYPE_TESTS: Final = KindSet(k.IS_EXPRESSION, k.IS_PATTERN_EXPRESSION)
_AFTER_CERTAIN_AWAIT: Final = KindSet(
    *kinds_spelt("new this base delegate typeof checked unchecked default true false null").kinds,
    *LITERAL_TOKENS.kinds,
    k.INTERPOLATED_STRING_TOKEN,
    k.IDENTIFIER_TOKEN,
)


def starts_operand(p: Parser, index: i32) -> bool:
    kind = p.kind_at(index)
    if kind == k.IDENTIFIER_TOKEN:
        return lookahead.is_name(p, index) or p.word_at(index) == k.FROM_KEYWORD
    if kind == k.STATIC_KEYWORD:
        return lambdas.is_anonymous_method(p, index) or lambdas.is_lambda(p, index)
    return _OPERAND_STARTS.has(kind) or (kind == k.UNSAFE_KEYWORD and p.kind_at(index + 1) == k.OPEN_PAREN_TOKEN)


def starts_expression(p: Parser) -> bool:
    """Whether an expression starts here. An infix operator counts, as one that lost its left side."""
    return starts_operand(p, p.index) or operators.is_binary_or_assignment(p.kind)


def expression(p: Parser) -> Green:
    return p.memoized(_any_expression) if p.speculation_depth > 0 else _any_expression(p)


def _any_expression(p: Parser) -> Green:
    return sub_expression(p, operators.ASSIGNMENT)


def sub_expression(p: Parser, precedence: i32) -> Green:
    """An operand for an operator of this precedence: only tighter operators go inside it."""
    if _STATEMENT_KEYWORDS.has(p.kind):
        return primaries.missing_expression(p)
    p.descend()
    lowest = _lowest_inside(precedence)
    result = _operand(p, precedence) if p.kind == k.THROW_KEYWORD else _operator_chain(p, precedence, lowest)
    if p.kind == k.QUESTION_TOKEN and precedence <= operators.CONDITIONAL and result.kind != k.THROW_EXPRESSION:
        result = _conditional(p, result)
    p.depth -= 1
    return result


def _lowest_inside(precedence: i32) -> i32:
    """The lowest precedence that may stand in the right operand of an operator with this one."""
    groups_right = precedence == operators.ASSIGNMENT or precedence == operators.COALESCING
    return precedence if groups_right else precedence + 1


def continued(p: Parser, left: Green, precedence: i32) -> Green:
    """Parses the rest of an expression whose first operand, `left`, is already parsed."""
    left = _with_infix_operators(p, left, _lowest_inside(precedence), 0)
    return _conditional(p, left) if p.kind == k.QUESTION_TOKEN and precedence <= operators.CONDITIONAL else left


def _operator_chain(p: Parser, precedence: i32, lowest: i32) -> Green:
    tag = context.OPERATORS + precedence + lowest
    left = chains.reuse_chain_start(p, tag)
    return _with_infix_operators(p, _operand(p, precedence) if left is None else left, lowest, tag)


def _at_ref_expression(p: Parser) -> bool:
    return p.kind == k.REF_KEYWORD and not lambdas.is_lambda(p, p.index)


def possibly_ref_expression(p: Parser) -> Green:
    return p.node(k.REF_EXPRESSION, p.advance(), expression(p)) if _at_ref_expression(p) else expression(p)


def _operand(p: Parser, precedence: i32) -> Green:
    kind = p.kind
    if kind == k.IDENTIFIER_TOKEN:
        word = p.word()
        if word == k.AWAIT_KEYWORD and at_await_operator(p):
            return p.node(k.AWAIT_EXPRESSION, p.keyword(), sub_expression(p, operators.UNARY))
        if word == k.FROM_KEYWORD and queries.at_query(p, False):
            return queries.query_expression(p)
        if word == k.FROM_KEYWORD and p.context & context.IN_QUERY:
            return with_skipped(
                names.missing_name(p), [p.advance_as_error(errors.NOT_AN_EXPRESSION.about("from"))], True
            )
    elif operators.PREFIX_NODES.get(kind):
        return p.node(operators.PREFIX_NODES.get(kind), p.advance(), sub_expression(p, operators.UNARY))
    elif kind == k.DOT_DOT_TOKEN:
        return _range(p, None)
    elif kind == k.THROW_KEYWORD:
        thrown = p.node(k.THROW_EXPRESSION, p.advance(), sub_expression(p, operators.COALESCING))
        is_allowed = precedence <= operators.COALESCING
        return thrown if is_allowed else with_error(thrown, errors.NOT_AN_EXPRESSION.about("throw"))
    if precedence == operators.ASSIGNMENT and tuples.at_deconstruction(p):
        return tuples.declaration_expression(p, lookahead.ANYWHERE)
    tag: i32 = context.ACCESSES + 1 if precedence == operators.ASSIGNMENT else context.ACCESSES
    start = chains.reuse_chain_start(p, tag)
    return postfix.with_postfix_operators(p, primaries.primary(p, precedence) if start is None else start, tag)


def at_await_operator(p: Parser) -> bool:
    """Whether the current `await` is an operator. Outside async code, it is only where a name could not stand."""
    if p.word() != k.AWAIT_KEYWORD:
        return False
    if p.context & context.IN_ASYNC:
        return True
    return _AFTER_CERTAIN_AWAIT.has(p.peek(1)) and p.peek_word(1) != k.WITH_KEYWORD


def _range(p: Parser, left: Green | None) -> Green:
    dots = p.advance()
    right = sub_expression(p, operators.RANGE) if starts_operand(p, p.index) else None
    return p.node(k.RANGE_EXPRESSION, left, dots, right)


def _with_infix_operators(p: Parser, left: Green, lowest: i32, tag: i32) -> Green:
    """`left` with the operators that follow it, down to the precedence `lowest`. A `tag` of 0 means no reuse."""
    links = chains.initial_link_count(left, tag)
    while True:
        kind = p.kind
        if kind == k.GREATER_THAN_TOKEN:
            kind = operators.operator_at(p, p.index)
        elif kind == k.IDENTIFIER_TOKEN and p.word() == k.WITH_KEYWORD:
            kind = k.WITH_KEYWORD
        precedence = operators.PRECEDENCES.get(kind)
        if precedence < lowest or (precedence == operators.SWITCH and p.peek(1) != k.OPEN_BRACE_TOKEN):
            return left
        if precedence == operators.ASSIGNMENT:
            left = assignment(p, left, kind)
        elif kind == k.QUESTION_QUESTION_TOKEN:
            left = _coalescing_chain(p, left)
        elif kind == k.AS_KEYWORD:
            left = p.node(k.AS_EXPRESSION, left, p.advance(), types.type_(p, lookahead.AFTER_AS))
        elif kind == k.IS_KEYWORD:
            left = patterns.is_expression(p, left)
        elif kind == k.SWITCH_KEYWORD:
            left = switches.switch_expression(p, left)
        elif kind == k.WITH_KEYWORD:
            left = p.node(k.WITH_EXPRESSION, left, p.keyword(), initializers.with_initializer(p))
        elif kind == k.DOT_DOT_TOKEN:
            left = _range(p, left)
        else:
            operator: Green = operators.take_operator(p, kind)
            if precedence > operators.RELATIONAL and _TYPE_TESTS.has(left.kind):
                operator = with_error(operator, errors.UNEXPECTED_TOKEN.about(SCHEMA.fixed_texts[kind]))
            left = p.node(operators.INFIX_NODES.get(kind), left, operator, sub_expression(p, precedence))
        links += 1
        if links >= chains.LONG_CHAIN and tag != 0:
            left = chains.with_old_links(p, left, tag, not _TYPE_TESTS.has(left.kind))


def assignment(p: Parser, left: Green, kind: i32) -> Green:
    operator = operators.take_operator(p, kind)
    right = possibly_ref_expression(p) if kind == k.EQUALS_TOKEN else expression(p)
    return p.node(operators.INFIX_NODES.get(kind), left, operator, right)


def _chain_link(p: Parser, precedence: i32, lowest: i32) -> Green:
    """Like `sub_expression`, but leaves the chain's own operator to the caller."""
    p.descend()
    link = _operator_chain(p, precedence, lowest)
    p.depth -= 1
    return link


def _coalescing_chain(p: Parser, last: Green) -> Green:
    base = p.top
    long_chain: RightChain | None = None
    while p.kind == k.QUESTION_QUESTION_TOKEN:
        p.push(last)
        p.push(p.advance())
        if p.top - base >= 2 * chains.LONG_CHAIN:
            long_chain = long_chain or RightChain(p, context.COALESCINGS)
            if (rest := long_chain.reuse_rest()) is not None:
                last = rest
                break
        last = _chain_link(p, operators.COALESCING, operators.COALESCING + 1)
    last = last if long_chain is None else long_chain.with_old_links(last)
    while p.top > base:
        operator = p.pop()
        last = p.node(k.COALESCE_EXPRESSION, p.pop(), operator, last)
        last = last if long_chain is None else long_chain.folded(last)
    return last


def _conditional(p: Parser, last: Green) -> Green:
    base = p.top
    long_chain: RightChain | None = None
    while p.kind == k.QUESTION_TOKEN:
        p.push(last)
        p.push(p.advance())
        p.push(_when_true(p))
        if p.kind == k.END_OF_FILE_TOKEN and p.token.flags & IS_SYNTHETIC:  # The end of the code in a hole.
            p.push(missing_token(k.COLON_TOKEN))
            last = names.missing_name(p, errors.CONDITIONAL_IN_INTERPOLATION)
            break
        p.push(p.expect(k.COLON_TOKEN))
        if p.top - base >= 4 * chains.LONG_CHAIN:  # Each link pushes four elements.
            long_chain = long_chain or RightChain(p, context.CONDITIONALS)
            if (rest := long_chain.reuse_rest()) is not None:
                last = rest
                break
        if _STATEMENT_KEYWORDS.has(p.kind) or _at_ref_expression(p):
            last = possibly_ref_expression(p)
            break
        last = _chain_link(p, operators.ASSIGNMENT, operators.ASSIGNMENT)
    last = last if long_chain is None else long_chain.with_old_links(last)
    while p.top > base:
        colon, when_true, question = p.pop(), p.pop(), p.pop()
        last = p.node(k.CONDITIONAL_EXPRESSION, p.pop(), question, when_true, colon, last)
        last = last if long_chain is None else long_chain.folded(last)
    return last


def _when_true(p: Parser) -> Green:
    """Parses the part between `?` and `:`.

    In `a ? b?[0] : c`, the inner `?[` first reads as a conditional, which takes the outer one's colon. It is then
    parsed again as a conditional access.
    """
    if not p.has_speculated(_needs_conditional_access):
        start = p.index
        when_true = possibly_ref_expression(p)
        if not _may_have_lost_colon(p, when_true):
            return when_true
        p.rewind(start)
    outer = p.context
    if p.speculate(_needs_conditional_access):
        p.context |= context.PREFERS_CONDITIONAL_ACCESS
    when_true = possibly_ref_expression(p)
    p.context = outer
    return when_true


def _may_have_lost_colon(p: Parser, when_true: Green) -> bool:
    if p.kind == k.COLON_TOKEN or p.context & context.PREFERS_CONDITIONAL_ACCESS:
        return False
    tokens = tokens_of(when_true)
    return any(a.kind == k.QUESTION_TOKEN and b.kind == k.OPEN_BRACKET_TOKEN for a, b in pairwise(tokens))


def _needs_conditional_access(p: Parser) -> bool:
    """Whether the part after `?` leaves its `:` only if `?[` is read as an access. For `Parser.speculate`."""
    start, outer = p.index, p.context
    if not _may_have_lost_colon(p, possibly_ref_expression(p)):
        return False
    p.rewind(start)
    p.context |= context.PREFERS_CONDITIONAL_ACCESS
    possibly_ref_expression(p)
    p.context = outer
    return p.kind == k.COLON_TOKEN


def continues_as_conditional(p: Parser) -> bool:
    """Whether an expression and a colon follow the current `?`. For `Parser.speculate`."""
    p.advance()
    possibly_ref_expression(p)
    return p.kind == k.COLON_TOKEN


def before_close_paren(p: Parser, value: Green) -> Green:
    """In `(a b)`, skips the second expression, so that the parenthesis still closes."""
    if p.kind == k.CLOSE_PAREN_TOKEN or not starts_operand(p, p.index) or not p.speculate(_is_stray_expression):
        return value
    message = errors.UNEXPECTED_TOKEN.about(p.token.text())
    return with_skipped(value, [with_error_on_edge(expression(p), False, message)], True)


def _is_stray_expression(p: Parser) -> bool:
    last = edge_token(expression(p), True)
    return p.kind == k.CLOSE_PAREN_TOKEN and last is not None and last.text_width() > 0
