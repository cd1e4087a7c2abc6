# compiled
"""The modifiers of members. Most of the work is telling contextual ones from names."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.elements import LIST, Green
from reblend.green.schema import KindSet
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import lookahead, versions
from reblend.languages.csharp.syntax_facts import ACCESSIBILITIES, PREDEFINED_TYPES, kinds_spelt
from reblend.parsing.parser import Parser

RESERVED_MODIFIERS: Final = KindSet(
    *ACCESSIBILITIES.kinds,
    *kinds_spelt("sealed abstract static virtual extern new override readonly volatile unsafe ref").kinds,
)
_CONTEXTUAL_MODIFIERS: Final = kinds_spelt("partial async required file closed safe")
TYPE_DECLARATION_WORDS: Final = KindSet(
    *ACCESSIBILITIES.kinds,
    *kinds_spelt("enum delegate class interface struct abstract new sealed static unsafe readonly ref").kinds,
)


def modifiers(p: Parser, at_top_level: bool = False) -> Green | None:
    base = p.top
    while _at_modifier(p, at_top_level):
        p.push(p.keyword() if p.kind == k.IDENTIFIER_TOKEN else p.advance())
    if lookahead.is_scoped_modifier(p, p.index):
        p.push(p.keyword())
    return p.pop_list(base)


def has_async(flags: Green | None) -> bool:
    if flags is None or flags.kind != LIST:
        return flags is not None and flags.kind == k.ASYNC_KEYWORD
    return any(has_async(flags.slot(index)) for index in range(flags.slot_count()))


def is_modifier(p: Parser, index: i32) -> bool:
    return RESERVED_MODIFIERS.has(p.kind_at(index)) or _CONTEXTUAL_MODIFIERS.has(p.word_at(index))


def _at_modifier(p: Parser, at_top_level: bool) -> bool:
    if p.kind == k.REF_KEYWORD:
        index = p.index + (2 if p.peek_word(1) == k.PARTIAL_KEYWORD else 1)
        return p.kind_at(index) == k.STRUCT_KEYWORD or versions.opens_type(p, p.word_at(index))
    if p.kind != k.IDENTIFIER_TOKEN:
        return RESERVED_MODIFIERS.has(p.kind)
    word = p.word()
    if word == k.PARTIAL_KEYWORD:
        following = p.peek(1)
        return (
            lookahead.is_partial_modifier(p, p.index)
            or following == k.NAMESPACE_KEYWORD
            or TYPE_DECLARATION_WORDS.has(following)
        )
    if not _CONTEXTUAL_MODIFIERS.has(word):
        return False
    is_reserved = word != k.ASYNC_KEYWORD and not at_top_level and versions.has_keyword(p, word)
    return is_reserved or is_used_as_modifier(p, False)


def is_used_as_modifier(p: Parser, in_statement: bool) -> bool:
    """Whether a declaration would still have a type and a name after the current word."""
    index = p.index + 1
    if RESERVED_MODIFIERS.has(p.kind_at(index)):
        return True
    if not in_statement:
        if p.word_at(index) == k.PARTIAL_KEYWORD:
            index += 1
        kind = p.kind_at(index)
        if TYPE_DECLARATION_WORDS.has(kind) or kind == k.EVENT_KEYWORD:
            return True
        if kind in (k.IMPLICIT_KEYWORD, k.EXPLICIT_KEYWORD):
            return p.kind_at(index + 1) == k.OPERATOR_KEYWORD
    shape, end = lookahead.scan_type(p, index)
    if shape == lookahead.NOT_A_TYPE:
        return False
    kind = p.kind_at(end)
    if lookahead.is_member_name(p, end) or PREDEFINED_TYPES.has(kind) or RESERVED_MODIFIERS.has(kind):
        return True
    if kind == k.OPERATOR_KEYWORD:
        return not in_statement
    return kind in (k.END_OF_FILE_TOKEN, k.NAMESPACE_KEYWORD) or TYPE_DECLARATION_WORDS.has(kind)
