# compiled
"""The declarators of fields and local variables."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.edges import edge_token
from reblend.green.elements import HAS_PROBLEMS, UNREUSABLE, Green
from reblend.green.lists import items_of, make_list
from reblend.green.schema import KindSet
from reblend.languages.csharp import errors
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import (
    context,
    expressions,
    initializers,
    local_declarations,
    lookahead,
    names,
    operators,
    postfix,
    types,
)
from reblend.languages.csharp.syntax_facts import kinds_spelt
from reblend.parsing.lists import ListRule, skip_to_item
from reblend.parsing.parser import Parser, ends_line, with_error

# Flags for `options`: a `const`, a fixed-size buffer, a declaration in a statement's header, and one in a `for`.
CONSTANT: Final = 2
FIXED: Final = 4
IN_PARENTHESES: Final = 8
IN_FOR: Final = 16

_AFTER_NEXT_DECLARATOR: Final = KindSet(k.IDENTIFIER_TOKEN, k.END_OF_FILE_TOKEN, *kinds_spelt(", = ; )").kinds)
_TYPE_NODES: Final = KindSet(k.IDENTIFIER_NAME, k.GENERIC_NAME, k.ALIAS_QUALIFIED_NAME, k.PREDEFINED_TYPE)


class _Declarators(ListRule):
    def starts(self, p: Parser) -> bool:
        return p.kind == k.COMMA_TOKEN


_DECLARATORS: Final = _Declarators(k.SEMICOLON_TOKEN)


def declaration(p: Parser, declared: Green, options: i32) -> Green:
    base = p.top
    p.push(_declarator(p, declared, options, True))
    while p.kind != k.SEMICOLON_TOKEN and not (p.kind == k.CLOSE_PAREN_TOKEN and options & IN_PARENTHESES):
        if p.kind == k.COMMA_TOKEN:
            if options & IN_FOR and _is_comma_for_semicolon(p):
                break
            p.push(p.advance())
            p.push(_declarator(p, declared, options, False))
        elif not skip_to_item(p, _DECLARATORS, k.COMMA_TOKEN):
            break
    return p.node(k.VARIABLE_DECLARATION, declared, p.pop_list(base))


def _is_comma_for_semicolon(p: Parser) -> bool:
    if p.peek(1) == k.SEMICOLON_TOKEN:
        return False
    return not (lookahead.is_name(p, p.index + 1) and p.peek(2) in (k.COMMA_TOKEN, k.EQUALS_TOKEN, k.SEMICOLON_TOKEN))


def at_next_statement(p: Parser, declared: Green) -> bool:
    """Whether the type ends its line, and the name on the next line starts an expression."""
    if p.kind != k.IDENTIFIER_TOKEN:
        return False
    following = p.peek(1)
    may_be_function = following == k.OPEN_PAREN_TOKEN or following == k.LESS_THAN_TOKEN
    if not (
        may_be_function or following in (k.DOT_TOKEN, k.MINUS_GREATER_THAN_TOKEN) or operators.is_binary(following)
    ):
        return False
    last = edge_token(declared, True)
    if last is None or not ends_line(last):
        return False
    return not (may_be_function and p.speculate(local_declarations.has_function_signature))


def _declarator(p: Parser, declared: Green, options: i32, is_first: bool) -> Green:
    if at_next_statement(p, declared):
        return p.wrap(k.VARIABLE_DECLARATOR, p.missing_because(k.IDENTIFIER_TOKEN, errors.NAME_EXPECTED))
    name: Green = names.identifier(p)
    if not is_first and lookahead.at_name(p):
        name = with_error(name, errors.SECOND_TYPE_IN_DECLARATION)
    sizes: Green | None = None
    if p.kind == k.OPEN_PAREN_TOKEN:
        outer = p.add_terminators(context.DECLARATOR)
        sizes = with_error(postfix.bracketed_argument_list(p), errors.ARGUMENTS_IN_DECLARATION)
        p.terminators = outer
        return p.node(k.VARIABLE_DECLARATOR, name, sizes)
    if options & FIXED and p.kind != k.EQUALS_TOKEN:
        if p.kind != k.OPEN_BRACKET_TOKEN and declared.kind == k.ARRAY_TYPE:
            return p.wrap(k.VARIABLE_DECLARATOR, with_error(name, errors.FIXED_SIZE_EXPECTED))
        return p.node(k.VARIABLE_DECLARATOR, name, _sizes(p, True))
    if p.kind == k.OPEN_BRACKET_TOKEN:
        sizes = with_error(_sizes(p, False), errors.BRACKETS_AFTER_NAME)
    if p.kind != k.EQUALS_TOKEN and (sizes is not None or name.flags & HAS_PROBLEMS or not _lost_equals(p)):
        if options & CONSTANT and sizes is None:
            name = with_error(name, errors.CONSTANT_NEEDS_VALUE)
        return p.node(k.VARIABLE_DECLARATOR, name, sizes)
    if options & FIXED:
        name = with_error(name, errors.TOKEN_EXPECTED.about("["))
    equals = p.expect(k.EQUALS_TOKEN)
    is_ref = p.kind == k.REF_KEYWORD
    value = expressions.possibly_ref_expression(p) if is_ref else initializers.variable_initializer(p)
    return p.node(k.VARIABLE_DECLARATOR, name, sizes, p.node(k.EQUALS_VALUE_CLAUSE, equals, value))


def _lost_equals(p: Parser) -> bool:
    """Whether a value follows the name with no `=` before it, as in `int x 1;`."""
    if not expressions.starts_operand(p, p.index):
        return False
    return not (p.kind == k.IDENTIFIER_TOKEN and _AFTER_NEXT_DECLARATOR.has(p.peek(1))) and p.speculate(_is_sound_value)


def _is_sound_value(p: Parser) -> bool:
    value = expressions.expression(p)
    return not _TYPE_NODES.has(value.kind) and not value.flags & HAS_PROBLEMS


def _sizes(p: Parser, is_fixed_buffer: bool) -> Green:
    """Brackets after the name, as arguments."""
    outer = p.add_terminators(context.DECLARATOR)
    rank = types.rank_specifier(p)
    p.terminators = outer
    arguments: list[Green] = []
    for size in items_of(rank.slot(1)):
        if size.kind == k.OMITTED_ARRAY_SIZE_EXPRESSION:
            size = with_error(size, errors.SIZE_EXPECTED) if is_fixed_buffer else size
        elif not is_fixed_buffer and size.kind != k.COMMA_TOKEN:
            size = with_error(size, errors.SIZE_IN_DECLARATION)
        # These were not parsed as arguments, so they cannot stand in for any.
        arguments.append(
            size if size.kind == k.COMMA_TOKEN else p.marked_node(k.ARGUMENT, UNREUSABLE, None, None, size)
        )
    return p.node(k.BRACKETED_ARGUMENT_LIST, rank.slot(0), make_list(arguments), rank.slot(2))
