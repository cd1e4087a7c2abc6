# compiled
"""Attributes."""

from __future__ import annotations

from typing import Final

from reblend.green.elements import Green
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import context, expressions, initializers, lookahead, names, operators, postfix
from reblend.languages.csharp.syntax_facts import RESERVED, SCHEMA, kinds_spelt
from reblend.parsing.lists import ListRule, SeparatedRule, bracketed, separated, sequence
from reblend.parsing.parser import Parser

_AFTER_COLLECTION: Final = kinds_spelt(". ? ! ++ -- ->")


class _Attributes(SeparatedRule):
    def starts(self, p: Parser) -> bool:
        return lookahead.at_name(p)

    def item(self, p: Parser) -> Green:
        name = names.qualified_name(p)
        if p.kind != k.OPEN_PAREN_TOKEN:
            return p.wrap(k.ATTRIBUTE, name)
        return p.node(k.ATTRIBUTE, name, bracketed(p, k.ATTRIBUTE_ARGUMENT_LIST, k.OPEN_PAREN_TOKEN, _ARGUMENTS))


class _AttributeArguments(SeparatedRule):
    def starts(self, p: Parser) -> bool:
        return expressions.starts_expression(p)

    def item(self, p: Parser) -> Green:
        assigned = names.name_equals(p)
        return p.node(
            k.ATTRIBUTE_ARGUMENT, assigned, None if assigned else names.name_colon(p), expressions.expression(p)
        )


class _AttributeLists(ListRule):
    def starts(self, p: Parser) -> bool:
        return p.kind == k.OPEN_BRACKET_TOKEN

    def ends(self, p: Parser) -> bool:
        return p.kind != k.OPEN_BRACKET_TOKEN

    def item(self, p: Parser) -> Green:
        outer = p.add_terminators(context.ATTRIBUTES)
        result = attribute_list(p)
        p.terminators = outer
        return result


_ATTRIBUTES: Final = _Attributes(
    k.COMMA_TOKEN, k.CLOSE_BRACKET_TOKEN, k.IDENTIFIER_TOKEN, allows_trailing=True, needs_one=True
)
_ARGUMENTS: Final = _AttributeArguments(
    k.COMMA_TOKEN, k.CLOSE_PAREN_TOKEN, k.IDENTIFIER_TOKEN, SCHEMA.field_ids("arguments", [k.ATTRIBUTE_ARGUMENT_LIST])
)
_ATTRIBUTED_KINDS: Final = [
    kind
    for kind in range(len(SCHEMA.names))
    if [field.name for field in SCHEMA.fields(kind)[:1]] == ["attribute_lists"]
]
_ATTRIBUTE_LISTS: Final = _AttributeLists(k.CLOSE_BRACKET_TOKEN, SCHEMA.field_ids("attribute_lists", _ATTRIBUTED_KINDS))


def attribute_list(p: Parser) -> Green:
    opening = p.advance()
    target: Green | None = None
    if (p.kind == k.IDENTIFIER_TOKEN or RESERVED.has(p.kind)) and p.peek(1) == k.COLON_TOKEN:
        target = p.node(k.ATTRIBUTE_TARGET_SPECIFIER, p.keyword() if p.word() else p.advance(), p.advance())
    # The list needs an item, so nothing is skipped onto the token before it.
    listed = separated(p, _ATTRIBUTES)
    return p.node(k.ATTRIBUTE_LIST, opening, target, listed, p.expect(k.CLOSE_BRACKET_TOKEN))


def attribute_lists(p: Parser) -> Green | None:
    return sequence(p, _ATTRIBUTE_LISTS) if p.kind == k.OPEN_BRACKET_TOKEN else None


def statement_attribute_lists(p: Parser) -> Green | None:
    """Parses the attributes of a statement. Brackets that are a collection expression are left alone."""
    if p.kind != k.OPEN_BRACKET_TOKEN or p.speculate(_is_collection):
        return None
    return attribute_lists(p)


def _is_collection(p: Parser) -> bool:
    """Whether the `[` that starts a statement opens a collection expression. For `Parser.speculate`."""
    initializers.collection_expression(p)
    is_indexed = p.kind == k.OPEN_BRACKET_TOKEN
    while p.kind == k.OPEN_BRACKET_TOKEN:
        postfix.bracketed_argument_list(p)
    if _AFTER_COLLECTION.has(p.kind) or p.kind == k.DOT_DOT_TOKEN or operators.is_binary_or_assignment(p.kind):
        return True
    if p.kind == k.SWITCH_KEYWORD or p.word() == k.WITH_KEYWORD:
        return p.peek(1) == k.OPEN_BRACE_TOKEN
    if not is_indexed or p.kind != k.OPEN_PAREN_TOKEN:
        return False
    # `[A][0](x);` calls an element, and `[A][B] (int, int) F()` declares a function.
    shape, end = lookahead.scan_type(p, p.index)
    return shape == lookahead.NOT_A_TYPE or not lookahead.is_name(p, end)


def at_global_attributes(p: Parser) -> bool:
    return p.peek_word(1) in (k.ASSEMBLY_KEYWORD, k.MODULE_KEYWORD) and p.peek(2) == k.COLON_TOKEN
