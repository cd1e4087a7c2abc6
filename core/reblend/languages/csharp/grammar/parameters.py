# compiled
"""Parameter lists."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.edges import with_skipped
from reblend.green.elements import Green
from reblend.green.schema import KindSet
from reblend.languages.csharp import errors
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import attributes, context, expressions, lookahead, names, types, versions
from reblend.languages.csharp.syntax_facts import PARAMETER_MODIFIERS, PREDEFINED_TYPES, kinds_spelt
from reblend.parsing.lists import SeparatedRule, bracketed
from reblend.parsing.parser import Parser

# Whose parameters they are.
OF_METHOD: Final = 0
OF_LAMBDA: Final = 1
OF_FUNCTION_POINTER: Final = 2
OF_RECEIVER: Final = 3  # An extension block or a union, where a parameter needs no name.

_STARTS: Final = KindSet(*PARAMETER_MODIFIERS.kinds, *PREDEFINED_TYPES.kinds, *kinds_spelt("[ ( __arglist").kinds)
_AFTER_UNTYPED_NAME: Final = kinds_spelt(", ) => { =")


def parameter_modifiers(p: Parser, owner: i32) -> Green | None:
    base = p.top
    while PARAMETER_MODIFIERS.has(p.kind) or (p.word() == k.SCOPED_KEYWORD and _at_scoped_modifier(p, owner)):
        p.push(p.keyword() if p.kind == k.IDENTIFIER_TOKEN else p.advance())
    return p.pop_list(base)


def _at_scoped_modifier(p: Parser, owner: i32) -> bool:
    if PARAMETER_MODIFIERS.has(p.peek(1)) or lookahead.is_scoped_modifier(p, p.index):
        return True
    if owner == OF_METHOD or (owner == OF_LAMBDA and p.version < versions.UNTYPED_SCOPED_PARAMETERS):
        return False
    return lookahead.scan_type(p, p.index + 1)[0] != lookahead.NOT_A_TYPE


class _Parameters(SeparatedRule):
    def __init__(self, close: i32, owner: i32) -> None:
        super().__init__(k.COMMA_TOKEN, close, k.IDENTIFIER_TOKEN)
        self.owner = owner

    def starts(self, p: Parser) -> bool:
        if self.owner == OF_LAMBDA and p.kind == k.THIS_KEYWORD:
            return False
        return _STARTS.has(p.kind) or lookahead.at_name(p) or lookahead.starts_function_pointer(p, p.index)

    def item(self, p: Parser) -> Green:
        attribute_lists, flags = attributes.attribute_lists(p), parameter_modifiers(p, self.owner)
        if p.kind == k.ARG_LIST_KEYWORD:
            return p.node(k.PARAMETER, attribute_lists, flags, None, p.advance())
        has_type = self.owner != OF_LAMBDA or _at_lambda_parameter_type(p)
        declared = types.type_(p, lookahead.AS_PARAMETER) if has_type else None
        name: Green | None = None
        if self.owner != OF_RECEIVER or lookahead.at_name(p):
            is_constraint = lookahead.starts_constraint_clause(p, p.index)
            name = p.missing(k.IDENTIFIER_TOKEN) if is_constraint else names.identifier(p)
            if self.owner == OF_METHOD and p.kind == k.OPEN_BRACKET_TOKEN and p.peek(1) == k.CLOSE_BRACKET_TOKEN:
                name = with_skipped(name, [p.advance_as_error(errors.BRACKETS_AFTER_PARAMETER), p.advance()], True)
        default: Green | None = None
        if p.kind == k.EQUALS_TOKEN:
            default = p.node(k.EQUALS_VALUE_CLAUSE, p.advance(), expressions.expression(p))
        return p.node(k.PARAMETER, attribute_lists, flags, declared, name, default)


def _at_lambda_parameter_type(p: Parser) -> bool:
    if lookahead.at_name(p):
        return not _AFTER_UNTYPED_NAME.has(p.peek(1))
    return PREDEFINED_TYPES.has(p.kind) or p.kind == k.OPEN_PAREN_TOKEN or lookahead.starts_function_pointer(p, p.index)


_OF_METHOD: Final = _Parameters(k.CLOSE_PAREN_TOKEN, OF_METHOD)
_OF_INDEXER: Final = _Parameters(k.CLOSE_BRACKET_TOKEN, OF_METHOD)
_OF_LAMBDA: Final = _Parameters(k.CLOSE_PAREN_TOKEN, OF_LAMBDA)
_OF_RECEIVER: Final = _Parameters(k.CLOSE_PAREN_TOKEN, OF_RECEIVER)
_OF_RECEIVER.needs_one = True


def _list(p: Parser, kind: i32, opening: i32, rule: SeparatedRule) -> Green:
    outer = p.add_terminators(context.PARAMETERS)
    result = bracketed(p, kind, opening, rule)
    p.terminators = outer
    return result


def parameter_list(p: Parser) -> Green:
    return _list(p, k.PARAMETER_LIST, k.OPEN_PAREN_TOKEN, _OF_METHOD)


def lambda_parameter_list(p: Parser) -> Green:
    return _list(p, k.PARAMETER_LIST, k.OPEN_PAREN_TOKEN, _OF_LAMBDA)


def receiver_parameter_list(p: Parser) -> Green:
    return _list(p, k.PARAMETER_LIST, k.OPEN_PAREN_TOKEN, _OF_RECEIVER)


def bracketed_parameter_list(p: Parser) -> Green:
    return _list(p, k.BRACKETED_PARAMETER_LIST, k.OPEN_BRACKET_TOKEN, _OF_INDEXER)
