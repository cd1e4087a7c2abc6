# compiled
"""Types."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.elements import Green
from reblend.green.factory import missing_token, synthetic_token
from reblend.languages.csharp import errors
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import context, expressions, lookahead, names, parameters
from reblend.languages.csharp.syntax_facts import PREDEFINED_TYPES
from reblend.parsing.lists import ListRule, SeparatedRule, bracketed, skip_to_item
from reblend.parsing.parser import Parser, with_error

_OMITTED_SIZE: Final = synthetic_token(k.OMITTED_ARRAY_SIZE_EXPRESSION_TOKEN, "")


def starts_type(p: Parser) -> bool:
    return PREDEFINED_TYPES.has(p.kind) or lookahead.at_name(p)


def type_(p: Parser, place: i32 = lookahead.ANYWHERE) -> Green:
    if p.kind == k.REF_KEYWORD:
        return p.node(k.REF_TYPE, p.advance(), p.eat(k.READ_ONLY_KEYWORD), _value_type(p, lookahead.ANYWHERE))
    return _value_type(p, place)


def return_type(p: Parser) -> Green:
    if p.kind == k.VOID_KEYWORD and p.peek(1) != k.ASTERISK_TOKEN:
        return p.wrap(k.PREDEFINED_TYPE, p.advance())
    outer = p.add_terminators(context.RETURN_TYPE)
    result = type_(p)
    p.terminators = outer
    return result


def _value_type(p: Parser, place: i32) -> Green:
    """Parses a type without `ref`, with its `?`, `*` and `[]`. It need not be a value type in the sense of C#."""
    p.descend()
    result = _element_type(p, place)
    while True:
        if p.kind == k.QUESTION_TOKEN and _is_nullable_mark(p, result, place):
            result = p.node(k.NULLABLE_TYPE, result, p.advance())
        elif p.kind == k.ASTERISK_TOKEN and lookahead.is_pointer_star(p, p.index, place):
            result = p.node(k.POINTER_TYPE, result, p.advance())
        elif p.kind == k.OPEN_BRACKET_TOKEN:
            base = p.top
            while p.kind == k.OPEN_BRACKET_TOKEN:
                p.push(rank_specifier(p))
            result = p.node(k.ARRAY_TYPE, result, p.pop_list(base))
        else:
            p.depth -= 1
            return result


def _element_type(p: Parser, place: i32) -> Green:
    if lookahead.at_name(p) or p.kind == k.COLON_COLON_TOKEN:
        return names.qualified_name(p, place)
    if PREDEFINED_TYPES.has(p.kind):
        if p.kind == k.VOID_KEYWORD and p.peek(1) != k.ASTERISK_TOKEN:
            message = errors.VOID_PARAMETER if place == lookahead.AS_PARAMETER else errors.MISPLACED_VOID
            return p.wrap(k.PREDEFINED_TYPE, p.advance_as_error(message))
        return p.wrap(k.PREDEFINED_TYPE, p.advance())
    if p.kind == k.OPEN_PAREN_TOKEN:
        return _tuple_type(p)
    if lookahead.starts_function_pointer(p, p.index):
        return _function_pointer_type(p)
    return names.missing_name(p, errors.INCOMPLETE_NEW if place == lookahead.AFTER_NEW else errors.TYPE_EXPECTED)


def _is_nullable_mark(p: Parser, element: Green, place: i32) -> bool:
    if element.kind == k.NULLABLE_TYPE or element.kind == k.POINTER_TYPE:
        return False
    if place == lookahead.AFTER_NEW:
        return p.peek(1) in (k.OPEN_PAREN_TOKEN, k.OPEN_BRACKET_TOKEN, k.OPEN_BRACE_TOKEN)
    if place not in (lookahead.AFTER_IS, lookahead.IN_PATTERN, lookahead.AFTER_AS):
        return True
    if p.peek(1) == k.OPEN_BRACKET_TOKEN:
        return p.peek(2) == k.COMMA_TOKEN or not p.speculate(expressions.continues_as_conditional)
    return not expressions.starts_operand(p, p.index + 1)


class _Sizes(ListRule):
    def starts(self, p: Parser) -> bool:
        return p.kind == k.COMMA_TOKEN or expressions.starts_expression(p)


_SIZES: Final = _Sizes(k.CLOSE_BRACKET_TOKEN)


def rank_specifier(p: Parser) -> Green:
    p.push(p.expect(k.OPEN_BRACKET_TOKEN))
    base = p.top
    omitted = p.wrap(k.OMITTED_ARRAY_SIZE_EXPRESSION, _OMITTED_SIZE)
    has_sizes = False
    while p.kind != k.CLOSE_BRACKET_TOKEN:
        start = p.position
        if p.kind == k.COMMA_TOKEN:
            p.push(omitted)
            p.push(p.advance())
        elif expressions.starts_expression(p):
            has_sizes = True
            p.push(expressions.expression(p))
            if p.kind != k.CLOSE_BRACKET_TOKEN:
                p.push(p.expect(k.COMMA_TOKEN))
        elif not skip_to_item(p, _SIZES, k.COMMA_TOKEN):
            break
        if p.position == start:
            break
    if (p.top - base) % 2 == 0:
        p.push(omitted)
    if has_sizes:
        for index in range(base, p.top):
            if p.stack[index] is omitted:
                p.stack[index] = with_error(names.missing_name(p), errors.SIZE_EXPECTED)
    sizes = p.pop_list(base)
    return p.node(k.ARRAY_RANK_SPECIFIER, p.pop(), sizes, p.expect(k.CLOSE_BRACKET_TOKEN))


def _tuple_type(p: Parser) -> Green:
    opening = p.advance()
    base = p.top
    if p.kind != k.CLOSE_PAREN_TOKEN:
        p.push(_tuple_element(p))
        while p.kind == k.COMMA_TOKEN:
            p.push(p.advance())
            p.push(_tuple_element(p))
    if p.top == base:
        p.push(p.node(k.TUPLE_ELEMENT, names.missing_name(p)))
    if p.top == base + 1:
        p.push(missing_token(k.COMMA_TOKEN))
        p.push(p.node(k.TUPLE_ELEMENT, names.missing_name(p, errors.SHORT_TUPLE)))
    return p.node(k.TUPLE_TYPE, opening, p.pop_list(base), p.expect(k.CLOSE_PAREN_TOKEN))


def _tuple_element(p: Parser) -> Green:
    return p.node(k.TUPLE_ELEMENT, type_(p), names.identifier(p) if lookahead.at_name(p) else None)


class _PointerParameters(SeparatedRule):
    def starts(self, p: Parser) -> bool:
        return False  # Only a comma leads to another.

    def item(self, p: Parser) -> Green:
        modifiers = parameters.parameter_modifiers(p, parameters.OF_FUNCTION_POINTER)
        return p.node(k.FUNCTION_POINTER_PARAMETER, None, modifiers, return_type(p))


class _CallingConventions(SeparatedRule):
    def starts(self, p: Parser) -> bool:
        return False

    def item(self, p: Parser) -> Green:
        return p.wrap(k.FUNCTION_POINTER_UNMANAGED_CALLING_CONVENTION, p.expect(k.IDENTIFIER_TOKEN))


_POINTER_PARAMETERS: Final = _PointerParameters(k.COMMA_TOKEN, k.GREATER_THAN_TOKEN, k.COMMA_TOKEN, needs_one=True)
_CONVENTIONS: Final = _CallingConventions(k.COMMA_TOKEN, k.CLOSE_BRACKET_TOKEN, k.COMMA_TOKEN, needs_one=True)


def _function_pointer_type(p: Parser) -> Green:
    keyword, star, convention = p.advance(), p.advance(), _calling_convention(p)
    if p.kind == k.LESS_THAN_TOKEN:
        signature = bracketed(p, k.FUNCTION_POINTER_PARAMETER_LIST, k.LESS_THAN_TOKEN, _POINTER_PARAMETERS)
    else:
        opening = p.missing(k.LESS_THAN_TOKEN)
        nothing = p.node(k.FUNCTION_POINTER_PARAMETER, None, None, names.missing_name(p))
        closing = p.eat(k.GREATER_THAN_TOKEN) or missing_token(k.GREATER_THAN_TOKEN)
        signature = p.node(k.FUNCTION_POINTER_PARAMETER_LIST, opening, nothing, closing)
    return p.node(k.FUNCTION_POINTER_TYPE, keyword, star, convention, signature)


def _calling_convention(p: Parser) -> Green | None:
    if p.word() in (k.MANAGED_KEYWORD, k.UNMANAGED_KEYWORD):
        keyword: Green = p.keyword()
    elif p.kind == k.IDENTIFIER_TOKEN and p.peek(1) in (k.LESS_THAN_TOKEN, k.OPEN_BRACKET_TOKEN):
        meant = k.MANAGED_KEYWORD if p.peek(1) == k.LESS_THAN_TOKEN else k.UNMANAGED_KEYWORD
        keyword = p.expect_or_replace(meant, k.IDENTIFIER_TOKEN)
    else:
        return None
    conventions: Green | None = None
    if p.kind == k.OPEN_BRACKET_TOKEN:
        conventions = bracketed(p, k.FUNCTION_POINTER_UNMANAGED_CALLING_CONVENTION_LIST, p.kind, _CONVENTIONS)
        if keyword.kind == k.MANAGED_KEYWORD:
            conventions = with_error(conventions, errors.CONVENTION_AFTER_MANAGED)
    return p.node(k.FUNCTION_POINTER_CALLING_CONVENTION, keyword, conventions)
