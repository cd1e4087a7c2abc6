# compiled
"""Text in which tags mean nothing: comments, declarations, scripts, attribute values and `@:` lines."""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.elements import Green
from reblend.languages.razor import errors
from reblend.languages.razor.generated import kinds as k
from reblend.languages.razor.grammar import transitions
from reblend.languages.razor.grammar.atoms import (
    AnyItems,
    is_pair,
    is_transition,
    is_white,
    joined_to,
    spelling_at,
    text_between,
)
from reblend.languages.razor.grammar.context import IN_SCRIPT, IN_TEMPLATE, SINGLE_QUOTED, UNQUOTED, is_component
from reblend.languages.razor.grammar.upcoming import occurs_later
from reblend.languages.razor.lexer import SCHEMA
from reblend.parsing.lists import sequence
from reblend.parsing.parser import Parser, with_error


class _Text(AnyItems):
    """Lines of text, and the transitions in them, up to a delimiter of one to three atoms."""

    def __init__(self, field_ids: frozenset[int], first: i32, second: i32 = k.NONE, third: i32 = k.NONE) -> None:
        super().__init__(first, field_ids)
        self.second = second
        self.third = third
        self.has_transitions = True
        self.is_code = False

    def ends(self, p: Parser) -> bool:
        return p.kind == k.END_OF_FILE_TOKEN or self.ends_at(p, p.index, p.kind)

    def ends_at(self, p: Parser, index: i32, kind: i32) -> bool:
        if kind != self.close or (self.second != k.NONE and p.kind_at(index + 1) != self.second):
            return False
        return self.third == k.NONE or p.kind_at(index + 2) == self.third

    def item(self, p: Parser) -> Green:
        if p.kind == k.AT_TOKEN and self.has_transitions:
            return transitions.transition(p, False)
        end = p.index
        while True:
            kind = p.kind_at(end)
            if kind == k.END_OF_FILE_TOKEN or self.ends_at(p, end, kind):
                break
            if kind == k.AT_TOKEN and self.has_transitions and is_transition(p, end, p.index):
                break
            end += 1
            if kind == k.NEW_LINE_TOKEN:
                break
        if self.is_code:
            return p.wrap(k.CODE_TEXT, joined_to(p, k.CODE_TOKEN, end))
        return markup_text(p, end)


@final
class _CommentLines(_Text):
    def __init__(self, field_ids: frozenset[int], second: i32, is_code: bool) -> None:
        super().__init__(field_ids, k.ASTERISK_TOKEN, second)
        self.has_transitions = False
        self.is_code = is_code


@final
class _ScriptText(_Text):
    def ends_at(self, p: Parser, index: i32, kind: i32) -> bool:
        if kind != k.LESS_THAN_TOKEN or p.kind_at(index + 1) != k.SLASH_TOKEN:
            return False
        return spelling_at(p, index + 2).lower() == "script"


@final
class _ValueText(_Text):
    """An attribute's value. Those with each kind of quote, or with none, share a field, so the context tells which."""

    def __init__(self, quote: i32, context: i32) -> None:
        super().__init__(SCHEMA.field_ids("content", [k.MARKUP_ATTRIBUTE_VALUE]), quote)
        self.context = context

    def ends_at(self, p: Parser, index: i32, kind: i32) -> bool:
        if self.close != k.NONE:
            return kind == self.close
        if kind == k.SLASH_TOKEN:
            return p.kind_at(index + 1) == k.GREATER_THAN_TOKEN
        return is_white(kind) or kind == k.GREATER_THAN_TOKEN or kind == k.LESS_THAN_TOKEN

    def item(self, p: Parser) -> Green:
        part = super().item(p)
        has_statements = part.kind == k.RAZOR_CODE_BLOCK or part.kind == k.RAZOR_CONTROL_FLOW
        return with_error(part, errors.BLOCK_IN_ATTRIBUTE) if has_statements and is_component(p) else part


def _content_of(kind: i32) -> frozenset[int]:
    return SCHEMA.field_ids("content", [kind])


_RAZOR_COMMENT: Final = _CommentLines(_content_of(k.RAZOR_COMMENT), k.AT_TOKEN, False)
_CODE_COMMENT: Final = _CommentLines(SCHEMA.field_ids("code", [k.CODE_COMMENT]), k.SLASH_TOKEN, True)
_COMMENT: Final = _Text(_content_of(k.MARKUP_COMMENT), k.MINUS_TOKEN, k.MINUS_TOKEN, k.GREATER_THAN_TOKEN)
_C_DATA: Final = _Text(_content_of(k.MARKUP_CDATA), k.CLOSE_BRACKET_TOKEN, k.CLOSE_BRACKET_TOKEN, k.GREATER_THAN_TOKEN)
_INSTRUCTION: Final = _Text(_content_of(k.MARKUP_INSTRUCTION), k.QUESTION_TOKEN, k.GREATER_THAN_TOKEN)
_DECLARATION: Final = _Text(_content_of(k.MARKUP_DECLARATION), k.GREATER_THAN_TOKEN)
_LINE: Final = _Text(_content_of(k.MARKUP_LINE), k.NEW_LINE_TOKEN)
_SCRIPT: Final = _ScriptText(_content_of(k.MARKUP_ELEMENT), k.LESS_THAN_TOKEN)
_DOUBLE_QUOTED: Final = _ValueText(k.DOUBLE_QUOTE_TOKEN, 0)
_SINGLE_QUOTED: Final = _ValueText(k.SINGLE_QUOTE_TOKEN, SINGLE_QUOTED)
_UNQUOTED: Final = _ValueText(k.NONE, UNQUOTED)


def markup_text(p: Parser, end: i32) -> Green:
    return p.wrap(k.MARKUP_TEXT, joined_to(p, k.TEXT_TOKEN, end))


def razor_comment_lines(p: Parser) -> Green | None:
    return sequence(p, _RAZOR_COMMENT)


def code_comment_lines(p: Parser) -> Green | None:
    return sequence(p, _CODE_COMMENT)


def script_content(p: Parser) -> Green | None:
    outer = p.context
    p.context = (outer & IN_TEMPLATE) | IN_SCRIPT
    content = sequence(p, _SCRIPT)
    p.context = outer
    return content


def attribute_value(p: Parser, quote: i32) -> Green | None:
    """The parts of a value, up to the closing `quote`. That is NONE for a value without quotes."""
    rule = _UNQUOTED if quote == k.NONE else _DOUBLE_QUOTED if quote == k.DOUBLE_QUOTE_TOKEN else _SINGLE_QUOTED
    outer = p.context
    p.context = (outer & IN_TEMPLATE) | rule.context
    parts = sequence(p, rule)
    p.context = outer
    return parts


def line(p: Parser) -> Green:
    """`@:` and the rest of its line."""
    p.descend()
    opening = joined_to(p, k.AT_COLON_TOKEN, p.index + 2)
    content = sequence(p, _LINE)
    p.depth -= 1
    line_break = joined_to(p, k.TEXT_TOKEN, p.index + 1) if p.kind == k.NEW_LINE_TOKEN else None
    return p.node(k.MARKUP_LINE, opening, content, line_break)


def starts_declaration(p: Parser) -> bool:
    """Whether the `<` here starts a comment or the like. `<!p>` is a tag that no tag helper may take."""
    if p.peek(1) != k.EXCLAMATION_TOKEN:
        return p.peek(1) == k.QUESTION_TOKEN
    return p.peek(2) != k.WORD_TOKEN or spelling_at(p, p.index + 2).lower() == "doctype"


def declaration(p: Parser) -> Green:
    """`<!-- -->`, `<![CDATA[ ]]>`, `<? ?>` or `<! >`. Transitions work in all of them."""
    start = p.index
    if p.peek(1) == k.QUESTION_TOKEN:
        return _delimited(p, k.MARKUP_INSTRUCTION, 2, _INSTRUCTION, 2)
    if p.peek(2) == k.OPEN_BRACKET_TOKEN and text_between(p, start + 3, start + 5).upper() == "CDATA[":
        return _delimited(p, k.MARKUP_CDATA, 5, _C_DATA, 3)
    if is_pair(p, start + 2, k.MINUS_TOKEN, k.MINUS_TOKEN):
        is_empty = p.peek(4) == k.GREATER_THAN_TOKEN or is_pair(p, start + 4, k.MINUS_TOKEN, k.GREATER_THAN_TOKEN)
        if not is_empty and occurs_later(p, "-->", len("<!--")):
            return _delimited(p, k.MARKUP_COMMENT, 4, _COMMENT, 3)
    return _delimited(p, k.MARKUP_DECLARATION, 2, _DECLARATION, 1)


def _delimited(p: Parser, kind: i32, opening_atoms: i32, rule: _Text, closing_atoms: i32) -> Green:
    p.descend()
    opening = joined_to(p, k.DELIMITER_TOKEN, p.index + opening_atoms)
    content = sequence(p, rule)
    p.depth -= 1
    closing = None if p.kind == k.END_OF_FILE_TOKEN else joined_to(p, k.DELIMITER_TOKEN, p.index + closing_atoms)
    return p.node(kind, opening, content, closing)
