# compiled
"""The parts of a C# statement or expression: runs of text, brackets, comments and templates.

A run of text ends with its line. It takes in brackets that close soon and hold only C#, so `F(a[0])` is one token.
Other brackets become a node with a list of parts, in which an edit can reuse the other lines.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.elements import Green, Message, Token
from reblend.green.factory import missing_token
from reblend.languages.razor import errors
from reblend.languages.razor.generated import kinds as k
from reblend.languages.razor.grammar import text, transitions
from reblend.languages.razor.grammar.atoms import (
    AnyItems,
    ends_line,
    is_identifier,
    is_pair,
    joined_to,
    line_end,
    reported,
    spelling_at,
    white_end,
)
from reblend.languages.razor.grammar.literals import (
    bracket_step,
    literal_end,
    may_start_literal,
    preprocessor_line_end,
    short_comment_end,
)
from reblend.languages.razor.lexer import SCHEMA
from reblend.parsing.lists import sequence
from reblend.parsing.parser import Parser

_LONGEST_INLINE: Final = 96  # Atoms.


@final
class CodeParts(AnyItems):
    """The parts of a construct, up to the token that ends it. `owner` is the kind of its node."""

    def __init__(self, owner: i32, field_ids: frozenset[int] | None) -> None:
        super().__init__(k.END_OF_FILE_TOKEN, field_ids)
        self.owner = owner

    def ends(self, p: Parser) -> bool:
        return self._ends_at(p, p.index, p.kind)

    def _ends_at(self, p: Parser, index: i32, kind: i32) -> bool:
        owner = self.owner
        if kind == k.CLOSE_BRACE_TOKEN or kind == k.END_OF_FILE_TOKEN:
            return True
        if owner == k.CODE_STATEMENT:
            return kind == k.SEMICOLON_TOKEN or kind == k.OPEN_BRACE_TOKEN
        if owner == k.CODE_HEADER:
            return kind == k.SEMICOLON_TOKEN or (kind == k.COLON_TOKEN and p.kind_at(index + 1) != k.COLON_TOKEN)
        if kind == k.LESS_THAN_TOKEN:
            return _is_end_tag(p, index)  # No C# has one, so a bracket was left open before it.
        return owner == k.CODE_GROUP and (kind == k.CLOSE_PAREN_TOKEN or kind == k.CLOSE_BRACKET_TOKEN)

    def item(self, p: Parser) -> Green:
        end = self._text_end(p)
        if end > p.index:
            return code_text(p, end)
        if p.kind == k.WORD_TOKEN:
            return _switch_arms(p)
        if p.kind == k.SLASH_TOKEN:
            return long_comment(p)
        if bracket_step(p.kind) > 0:
            return group(p)
        if p.kind == k.AT_TOKEN and _leaves_code(p.peek(1)):
            return transitions.comment(p) if p.peek(1) == k.ASTERISK_TOKEN else transitions.template(p)
        if p.kind == k.AT_TOKEN and _is_stray_at(p.peek(1)):
            return p.wrap(k.CODE_TEXT, reported(code_token(p), errors.STRAY_AT))
        unclosed = joined_to(p, k.CODE_TOKEN, -literal_end(p, p.index))
        return p.wrap(k.CODE_TEXT, reported(unclosed, errors.UNCLOSED_LITERAL))

    def _text_end(self, p: Parser) -> i32:
        """The end of the run of text here. It is empty if another kind of part starts here."""
        index = p.index
        while True:
            atom = p.token_at(index)
            kind = atom.kind
            end = index + 1
            if kind == k.WORD_TOKEN:
                if atom.width == 6 and self.owner == k.CODE_STATEMENT and _is_switch_expression(p, index):
                    return index
            elif kind == k.NEW_LINE_TOKEN:
                return end
            elif kind == k.AT_TOKEN and self.owner == k.CODE_STATEMENT and _is_stray_at(p.kind_at(end)):
                return index
            elif kind != k.SPACE_TOKEN:
                end = -1 if self._ends_at(p, index, kind) else _punctuation_end(p, index, kind)
                if end < 0:
                    return index
            index = end


def _punctuation_end(p: Parser, index: i32, kind: i32) -> i32:
    """The end of the text that this punctuation starts, or a negative number if it starts a part of its own."""
    if bracket_step(kind) > 0:
        return inline_group_end(p, index)
    if may_start_literal(kind):
        return -1 if kind == k.AT_TOKEN and _leaves_code(p.kind_at(index + 1)) else literal_end(p, index)
    if kind == k.SLASH_TOKEN and p.kind_at(index + 1) == k.SLASH_TOKEN:
        return line_end(p, index)
    if kind == k.SLASH_TOKEN and p.kind_at(index + 1) == k.ASTERISK_TOKEN:
        return short_comment_end(p, index)
    if kind == k.HASH_TOKEN:
        return preprocessor_line_end(p, index)
    return index + 2 if kind == k.COLON_TOKEN and p.kind_at(index + 1) == k.COLON_TOKEN else index + 1


def _leaves_code(after_at: i32) -> bool:
    return after_at == k.ASTERISK_TOKEN or after_at == k.LESS_THAN_TOKEN or after_at == k.COLON_TOKEN


def _is_stray_at(after_at: i32) -> bool:
    return after_at != k.WORD_TOKEN and not may_start_literal(after_at)


def _is_end_tag(p: Parser, index: i32) -> bool:
    return p.kind_at(index + 1) == k.SLASH_TOKEN and is_identifier(p, index + 2)


def _is_switch_expression(p: Parser, index: i32) -> bool:
    """Its braces hold no statements, so a `<` in them is a pattern."""
    return spelling_at(p, index) == "switch" and p.kind_at(white_end(p, index + 1)) == k.OPEN_BRACE_TOKEN


def _switch_arms(p: Parser) -> Green:
    base = p.top
    p.push(code_text(p, white_end(p, p.index + 1)))
    p.push(group(p))
    return p.node(k.CODE_HEADER, p.pop_list(base))


def inline_group_end(p: Parser, start: i32) -> i32:
    """The end of the brackets that open at `start`, if they are short and hold nothing special, and otherwise -1."""
    depth: i32 = 0
    braces: i32 = 0
    index = start
    while 0 <= index < start + _LONGEST_INLINE:
        kind = p.kind_at(index)
        if kind == k.WORD_TOKEN or kind == k.SPACE_TOKEN:
            index += 1
        elif step := bracket_step(kind):
            depth += step
            braces += step if kind == k.OPEN_BRACE_TOKEN or kind == k.CLOSE_BRACE_TOKEN else 0
            index += 1
            if depth == 0 or braces < 0:
                return index if braces == 0 else -1
        elif ends_line(kind) or (kind == k.LESS_THAN_TOKEN and _is_end_tag(p, index)):
            break
        else:
            index = _punctuation_end(p, index, kind)
    return -1


STATEMENT_PARTS: Final = CodeParts(k.CODE_STATEMENT, SCHEMA.field_ids("code", [k.CODE_STATEMENT]))
LABEL_PARTS: Final = CodeParts(k.CODE_HEADER, None)
GROUP_PARTS: Final = CodeParts(k.CODE_GROUP, SCHEMA.field_ids("code", [k.CODE_GROUP, k.RAZOR_EXPLICIT_EXPRESSION]))
_BRACES_PARTS: Final = CodeParts(k.CODE_BRACES, SCHEMA.field_ids("code", [k.CODE_BRACES]))


def code_text(p: Parser, end: i32) -> Green:
    return p.wrap(k.CODE_TEXT, joined_to(p, k.CODE_TOKEN, end))


def code_token(p: Parser) -> Token:
    """Consumes one atom as C#."""
    return joined_to(p, k.CODE_TOKEN, p.index + 1)


def group(p: Parser) -> Green:
    """Brackets of any shape in an expression, with the parts in them."""
    p.descend()
    is_brace = p.kind == k.OPEN_BRACE_TOKEN
    expected = "}" if is_brace else ")" if p.kind == k.OPEN_PAREN_TOKEN else "]"
    rule = _BRACES_PARTS if is_brace else GROUP_PARTS
    opening = code_token(p)
    parts = sequence(p, rule)
    p.depth -= 1
    if p.token.full_text == expected:
        return p.node(rule.owner, opening, parts, code_token(p))
    return _unclosed(p, rule.owner, opening, parts, errors.UNCLOSED_BRACKET.about(expected))


def long_comment(p: Parser) -> Green:
    """A `/*` comment that is long, or does not end on its first line."""
    opening = joined_to(p, k.CODE_TOKEN, p.index + 2)
    lines = text.code_comment_lines(p)
    if is_pair(p, p.index, k.ASTERISK_TOKEN, k.SLASH_TOKEN):
        return p.node(k.CODE_COMMENT, opening, lines, joined_to(p, k.CODE_TOKEN, p.index + 2))
    return _unclosed(p, k.CODE_COMMENT, opening, lines, errors.UNCLOSED_CODE_COMMENT)


def _unclosed(p: Parser, kind: i32, opening: Token, parts: Green | None, message: Message) -> Green:
    return p.node(kind, reported(opening, message), parts, missing_token(k.CODE_TOKEN))
