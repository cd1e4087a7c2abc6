# compiled
"""The bodies of methods, and the accessors of properties, indexers and events."""

from __future__ import annotations

from typing import Final

from reblend.green.elements import Green, Message, Token
from reblend.green.schema import KindTable
from reblend.languages.csharp import errors
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import attributes, expressions, modifiers, statements
from reblend.languages.csharp.syntax_facts import kinds_spelt
from reblend.parsing.lists import ListRule, sequence
from reblend.parsing.parser import Parser

_ACCESSOR_KINDS: Final = KindTable(
    {
        k.GET_KEYWORD: k.GET_ACCESSOR_DECLARATION,
        k.SET_KEYWORD: k.SET_ACCESSOR_DECLARATION,
        k.INIT_KEYWORD: k.INIT_ACCESSOR_DECLARATION,
        k.ADD_KEYWORD: k.ADD_ACCESSOR_DECLARATION,
        k.REMOVE_KEYWORD: k.REMOVE_ACCESSOR_DECLARATION,
    }
)
_BODY_STARTS: Final = kinds_spelt("{ ; =>")


def arrow_clause(p: Parser) -> Green | None:
    if p.kind != k.EQUALS_GREATER_THAN_TOKEN:
        return None
    return p.node(k.ARROW_EXPRESSION_CLAUSE, p.advance(), expressions.possibly_ref_expression(p))


def stray_semicolon(p: Parser) -> Token | None:
    return p.advance_as_error(errors.STRAY_SEMICOLON) if p.kind == k.SEMICOLON_TOKEN else None


def function_body(p: Parser, takes_stray_semicolon: bool = True) -> list[Green | None]:
    """Parses a body, and returns three slots: the block, the arrow clause and the semicolon.

    With `takes_stray_semicolon`, a `;` after a block is taken too, with an error.
    """
    body = statements.block(p, None) if p.kind == k.OPEN_BRACE_TOKEN else None
    arrow = arrow_clause(p)
    if arrow is not None or body is None:
        return [body, arrow, p.expect(k.SEMICOLON_TOKEN)]
    return [body, None, stray_semicolon(p) if takes_stray_semicolon else None]


class _Accessors(ListRule):
    def __init__(self, unknown: Message) -> None:
        super().__init__(k.CLOSE_BRACE_TOKEN)
        self.unknown = unknown  # The error for a word that names no accessor.

    def starts(self, p: Parser) -> bool:
        if p.kind in (k.IDENTIFIER_TOKEN, k.OPEN_BRACKET_TOKEN, k.OPEN_BRACE_TOKEN, k.SEMICOLON_TOKEN):
            return True
        # Modifiers start an accessor only if one follows: otherwise the list lost its `}`.
        index = p.index
        while modifiers.is_modifier(p, index):
            index += 1
        if index == p.index:
            return False
        if p.kind_at(index) in (k.CLOSE_BRACE_TOKEN, k.END_OF_FILE_TOKEN):
            return True
        return _ACCESSOR_KINDS.get(p.word_at(index)) != 0

    def recover(self, p: Parser) -> bool:
        skipped: list[Green] = []
        while not (self.starts(p) or self.ends(p) or p.at_terminator()):
            skipped.append(p.advance() if skipped else p.advance_as_error(self.unknown))
        p.skip_onto_last(skipped)
        return bool(skipped) and self.starts(p)

    def item(self, p: Parser) -> Green:
        attribute_lists, base = attributes.attribute_lists(p), p.top
        while modifiers.RESERVED_MODIFIERS.has(p.kind) or (
            modifiers.is_modifier(p, p.index) and p.peek(1) == k.IDENTIFIER_TOKEN
        ):
            p.push(p.keyword() if p.kind == k.IDENTIFIER_TOKEN else p.advance())
        flags = p.pop_list(base)
        kind = _ACCESSOR_KINDS.get(p.word())
        if kind:
            keyword: Green = p.keyword()
        elif p.kind == k.IDENTIFIER_TOKEN:
            keyword = p.advance_as_error(self.unknown)
        else:
            keyword = p.missing_because(k.IDENTIFIER_TOKEN, self.unknown)
        slots = [attribute_lists, flags, keyword]
        if p.kind == k.SEMICOLON_TOKEN:
            slots += [None, None, p.advance()]
        elif _BODY_STARTS.has(p.kind):
            slots += function_body(p)
        elif kind and p.at_terminator():
            slots += [None, None, p.missing_because(k.SEMICOLON_TOKEN, errors.ACCESSOR_BODY_EXPECTED)]
        elif kind:
            opening = p.missing_because(k.OPEN_BRACE_TOKEN, errors.ACCESSOR_BODY_EXPECTED)
            slots.append(statements.block_after(p, None, opening))
        return p.wide(kind or k.UNKNOWN_ACCESSOR_DECLARATION, slots)


_PROPERTY_ACCESSORS: Final = _Accessors(errors.GET_OR_SET_EXPECTED)
_EVENT_ACCESSORS: Final = _Accessors(errors.ADD_OR_REMOVE_EXPECTED)


def accessor_list(p: Parser, of_event: bool) -> Green:
    opening = p.expect(k.OPEN_BRACE_TOKEN)
    p.push(opening)
    accessors: Green | None = None
    if opening.width > 0 or not p.at_terminator():
        accessors = sequence(p, _EVENT_ACCESSORS if of_event else _PROPERTY_ACCESSORS)
    return p.node(k.ACCESSOR_LIST, p.pop(), accessors, p.expect(k.CLOSE_BRACE_TOKEN))
