# compiled
"""Patterns."""

from __future__ import annotations

from functools import partial
from typing import Final

from mypy_extensions import i32

from reblend.green.elements import Green, Token
from reblend.green.factory import with_kind
from reblend.green.schema import KindSet
from reblend.languages.csharp import errors
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import context, expressions, lookahead, names, operators, tuples, types
from reblend.languages.csharp.syntax_facts import PREDEFINED_TYPES, kinds_spelt
from reblend.parsing import chains
from reblend.parsing.lists import SeparatedRule, bracketed, separated
from reblend.parsing.parser import Parser

_RELATIONS: Final = kinds_spelt("< <= > >= == !=")
_PATTERN_ENDS: Final = kinds_spelt(", ; } ) ] =>")
_NAME_KINDS: Final = KindSet(k.IDENTIFIER_NAME, k.GENERIC_NAME, k.ALIAS_QUALIFIED_NAME, k.QUALIFIED_NAME)


def is_expression(p: Parser, left: Green) -> Green:
    """Parses the rest of `left is ...`. It makes an IsExpression if the pattern is a type or could be one."""
    keyword = p.advance()
    tested = pattern(p, operators.RELATIONAL, False, True)
    inner = tested.slot(0)
    as_type: Green | None = None
    if tested.kind == k.TYPE_PATTERN:
        as_type = inner
    elif tested.kind == k.CONSTANT_PATTERN and inner is not None:
        as_type = _rebuilt_name(p, inner, k.SIMPLE_MEMBER_ACCESS_EXPRESSION, k.QUALIFIED_NAME)
    elif tested.kind == k.DISCARD_PATTERN and isinstance(inner, Token):
        as_type = p.wrap(k.IDENTIFIER_NAME, with_kind(inner, k.IDENTIFIER_TOKEN))
    if as_type is None:
        return p.node(k.IS_PATTERN_EXPRESSION, left, keyword, tested)
    return p.node(k.IS_EXPRESSION, left, keyword, as_type)


def _rebuilt_name(p: Parser, name: Green, old_link: i32, new_link: i32) -> Green | None:
    """Turns a dotted name from a type into an expression, or back. Returns None if `name` is no dotted name."""
    links: list[Green] = []
    first: Green | None = name
    while first is not None and first.kind == old_link:
        links.append(first)
        first = first.slot(0)
    if first is None or not _NAME_KINDS.has(first.kind):
        return None
    while links:
        link = links.pop()
        first = p.node(new_link, first, link.slot(1), link.slot(2))
    return first


def type_as_expression(p: Parser, written: Green) -> Green | None:
    """The type `a.b.c` as the expression with the same tokens, or None if it does not end in a plain name."""
    last = written.slot(2) if written.kind == k.QUALIFIED_NAME else written
    if last is None or last.kind != k.IDENTIFIER_NAME:
        return None
    return _rebuilt_name(p, written, k.QUALIFIED_NAME, k.SIMPLE_MEMBER_ACCESS_EXPRESSION)


def starts_pattern(p: Parser, index: i32) -> bool:
    kind = p.kind_at(index)
    return kind == k.OPEN_BRACE_TOKEN or _RELATIONS.has(kind) or expressions.starts_operand(p, index)


def is_combinator(p: Parser, index: i32) -> bool:
    """Whether `and` or `or` at `index` joins two patterns, and is no name."""
    start = index
    while p.word_at(index) in (k.AND_KEYWORD, k.OR_KEYWORD):
        index += 1
    if index == start:
        return False
    return ((index - start) % 2 == 1) == starts_pattern(p, index)  # In `or or or`, operators and names alternate.


def pattern(p: Parser, precedence: i32, before_when: bool, after_is: bool = False) -> Green:
    """Parses a pattern whose constants have this `precedence`. With `before_when`, `when` names no variable."""
    tag = context.DISJUNCTIONS + _variant(precedence, before_when, after_is)
    result = chains.reuse_chain_start(p, tag) or _conjunction(p, precedence, before_when, after_is)
    links = chains.initial_link_count(result, tag)
    while p.word() == k.OR_KEYWORD:
        result = p.node(k.OR_PATTERN, result, p.keyword(), _conjunction(p, precedence, before_when, after_is))
        links += 1
        if links >= chains.LONG_CHAIN:
            result = chains.with_old_links(p, result, tag)
    return result


def _variant(precedence: i32, before_when: bool, after_is: bool) -> i32:
    """What to add to a chain's tag, so that a chain is reused only where it would be parsed with these arguments."""
    return 4 * precedence + (2 if before_when else 0) + (1 if after_is else 0)


def _conjunction(p: Parser, precedence: i32, before_when: bool, after_is: bool) -> Green:
    tag = context.CONJUNCTIONS + _variant(precedence, before_when, after_is)
    result = chains.reuse_chain_start(p, tag) or _negation(p, precedence, before_when, after_is)
    links = chains.initial_link_count(result, tag)
    while p.word() == k.AND_KEYWORD:
        result = p.node(k.AND_PATTERN, result, p.keyword(), _negation(p, precedence, before_when, after_is))
        links += 1
        if links >= chains.LONG_CHAIN:
            result = chains.with_old_links(p, result, tag)
    return result


def _negation(p: Parser, precedence: i32, before_when: bool, after_is: bool) -> Green:
    p.descend()
    if p.word() == k.NOT_KEYWORD:
        result = p.node(k.NOT_PATTERN, p.keyword(), _negation(p, precedence, before_when, after_is))
    else:
        result = _primary(p, precedence, before_when, after_is)
    p.depth -= 1
    return result


def _primary(p: Parser, precedence: i32, before_when: bool, after_is: bool) -> Green:
    kind = p.kind
    if _PATTERN_ENDS.has(kind):
        return p.wrap(k.CONSTANT_PATTERN, names.missing_name(p, errors.PATTERN_EXPECTED))
    if p.word() == k.UNDERSCORE_TOKEN:
        return p.wrap(k.DISCARD_PATTERN, p.keyword())
    if kind == k.OPEN_BRACKET_TOKEN:
        p.push(p.advance())
        items = separated(p, _LIST_ELEMENTS)
        return p.node(k.LIST_PATTERN, p.pop(), items, p.expect(k.CLOSE_BRACKET_TOKEN), _variable(p, before_when))
    if kind == k.DOT_DOT_TOKEN:
        return p.node(
            k.SLICE_PATTERN, p.advance(), pattern(p, precedence, before_when) if starts_pattern(p, p.index) else None
        )
    if _RELATIONS.has(kind):
        return p.node(k.RELATIONAL_PATTERN, p.advance(), expressions.sub_expression(p, operators.RELATIONAL))
    start = p.index
    if _at_type(p) and not _is_element_access(p, precedence):
        written = types.type_(p, lookahead.AFTER_IS if after_is else lookahead.IN_PATTERN)
        if written.width > 0 and _may_follow_type(p, precedence):
            return _after_type(p, written, precedence, before_when)
        p.rewind(start)
    if kind == k.OPEN_BRACE_TOKEN or (kind == k.OPEN_PAREN_TOKEN and not tuples.at_cast(p, True)):
        return _recursive(p, None, precedence, before_when)
    return p.wrap(k.CONSTANT_PATTERN, expressions.sub_expression(p, precedence))


def _is_element_access(p: Parser, precedence: i32) -> bool:
    """Whether what starts like an array type, such as `a[i]`, is an expression.

    Patterns may nest in the brackets, so this speculates, which remembers the answer.
    """
    return lookahead.scan_type(p, p.index)[0] == lookahead.NOT_A_TYPE and p.speculate(
        _GOES_ON_AS_EXPRESSION[precedence]
    )


def _goes_on_as_expression(precedence: int, p: Parser) -> bool:
    types.type_(p, lookahead.IN_PATTERN)
    return not _may_follow_type(p, precedence)


_GOES_ON_AS_EXPRESSION: Final = [partial(_goes_on_as_expression, level) for level in range(operators.UNARY)]


def _at_type(p: Parser) -> bool:
    if PREDEFINED_TYPES.has(p.kind):
        return p.peek(1) != k.DOT_TOKEN
    if p.kind == k.IDENTIFIER_TOKEN:
        return p.word() != k.NAME_OF_KEYWORD or p.peek(1) != k.OPEN_PAREN_TOKEN
    if p.kind == k.OPEN_PAREN_TOKEN:
        return lookahead.scan_type(p, p.index, lookahead.IN_PATTERN)[0] != lookahead.NOT_A_TYPE
    return lookahead.starts_function_pointer(p, p.index)


def _may_follow_type(p: Parser, precedence: i32) -> bool:
    kind = p.kind
    if kind == k.DOT_TOKEN or kind == k.MINUS_GREATER_THAN_TOKEN or kind == k.EXCLAMATION_TOKEN:
        return False
    return not operators.is_binary(kind) or operators.PRECEDENCES.get(kind) <= precedence


def _after_type(p: Parser, written: Green, precedence: i32, before_when: bool) -> Green:
    name = written.slot(0)
    if written.kind == k.IDENTIFIER_NAME and isinstance(name, Token) and name.word() == k.VAR_KEYWORD:
        if p.kind == k.OPEN_PAREN_TOKEN or _at_variable(p, before_when):
            return p.node(k.VAR_PATTERN, with_kind(name, k.VAR_KEYWORD), tuples.designation(p))
    if p.kind == k.OPEN_PAREN_TOKEN or p.kind == k.OPEN_BRACE_TOKEN:
        return _recursive(p, written, precedence, before_when)
    if _at_variable(p, before_when):
        return p.node(k.DECLARATION_PATTERN, written, tuples.simple_designation(p))
    constant = type_as_expression(p, written)
    if constant is None:
        return p.wrap(k.TYPE_PATTERN, written)
    return p.wrap(k.CONSTANT_PATTERN, expressions.continued(p, constant, precedence))


def _at_variable(p: Parser, before_when: bool) -> bool:
    if not lookahead.at_name(p):
        return False
    if p.word() == k.WHEN_KEYWORD:
        return not before_when
    if p.word() != k.AND_KEYWORD and p.word() != k.OR_KEYWORD:
        return True
    following = p.peek(1)
    if following in (k.LESS_THAN_TOKEN, k.LESS_THAN_EQUALS_TOKEN, k.GREATER_THAN_TOKEN, k.GREATER_THAN_EQUALS_TOKEN):
        return False
    if following == k.IDENTIFIER_TOKEN or following == k.OPEN_BRACE_TOKEN:
        return False
    return operators.is_binary(following) or not expressions.starts_operand(p, p.index + 1)


def _variable(p: Parser, before_when: bool) -> Green | None:
    return tuples.simple_designation(p) if _at_variable(p, before_when) else None


def _recursive(p: Parser, written: Green | None, precedence: i32, before_when: bool) -> Green:
    positional: Green | None = None
    if p.kind == k.OPEN_PAREN_TOKEN:
        positional = bracketed(p, k.POSITIONAL_PATTERN_CLAUSE, k.OPEN_PAREN_TOKEN, _POSITIONS)
    properties: Green | None = None
    if p.kind == k.OPEN_BRACE_TOKEN:
        properties = bracketed(p, k.PROPERTY_PATTERN_CLAUSE, k.OPEN_BRACE_TOKEN, _PROPERTIES)
    variable = _variable(p, before_when)
    if positional is not None and written is None and properties is None and variable is None:
        only = positional.slot(1)
        inner = None if only is None or only.kind != k.SUBPATTERN or only.slot(0) is not None else only.slot(1)
        if inner is not None and inner.kind != k.CONSTANT_PATTERN:
            return p.node(k.PARENTHESIZED_PATTERN, positional.slot(0), inner, positional.slot(2))
        if inner is not None:
            group = p.node(k.PARENTHESIZED_EXPRESSION, positional.slot(0), inner.slot(0), positional.slot(2))
            return p.wrap(k.CONSTANT_PATTERN, expressions.continued(p, group, precedence))
    return p.node(k.RECURSIVE_PATTERN, written, positional, properties, variable)


class _ListElements(SeparatedRule):
    def starts(self, p: Parser) -> bool:
        return starts_pattern(p, p.index)

    def gives_up(self, p: Parser) -> bool:
        return _PATTERN_ENDS.has(p.kind)

    def item(self, p: Parser) -> Green:
        return pattern(p, operators.CONDITIONAL, False)


class _Subpatterns(_ListElements):
    def item(self, p: Parser) -> Green:
        first = pattern(p, operators.CONDITIONAL, False)
        member = as_expression(p, first) if p.kind == k.COLON_TOKEN else None
        if member is None:
            return p.node(k.SUBPATTERN, None, first)
        label = p.node(k.NAME_COLON if member.kind == k.IDENTIFIER_NAME else k.EXPRESSION_COLON, member, p.advance())
        return p.node(k.SUBPATTERN, label, pattern(p, operators.CONDITIONAL, False))


def as_expression(p: Parser, written: Green) -> Green | None:
    """The expression that a pattern also reads as, if there is one."""
    inner = written.slot(0)
    if written.kind == k.DISCARD_PATTERN and isinstance(inner, Token):
        return p.wrap(k.IDENTIFIER_NAME, with_kind(inner, k.IDENTIFIER_TOKEN))
    return inner if written.kind == k.CONSTANT_PATTERN else None


_LIST_ELEMENTS: Final = _ListElements(k.COMMA_TOKEN, k.CLOSE_BRACKET_TOKEN, k.IDENTIFIER_TOKEN, allows_trailing=True)
_POSITIONS: Final = _Subpatterns(k.COMMA_TOKEN, k.CLOSE_PAREN_TOKEN, k.IDENTIFIER_TOKEN)
_PROPERTIES: Final = _Subpatterns(k.COMMA_TOKEN, k.CLOSE_BRACE_TOKEN, k.IDENTIFIER_TOKEN, allows_trailing=True)
