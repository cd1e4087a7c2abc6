# compiled
"""The tokens of one directive's line."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.elements import NO_KIND, Green, Message, Problem, Token, Trivia, plain_trivia
from reblend.green.factory import detailed_token, missing_token, wide_node, with_kind
from reblend.green.lists import make_list
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.lexing.characters import (
    QUOTE,
    SLASH,
    char_at,
    is_digit,
    line_break_end,
    line_end,
    spaces_end,
)
from reblend.languages.csharp.lexing.literals import name_end
from reblend.languages.csharp.syntax_facts import kinds_by_text

_FIXED: Final = kinds_by_text(
    [
        *(k.TRUE_KEYWORD, k.FALSE_KEYWORD, k.DEFAULT_KEYWORD, k.HIDDEN_KEYWORD, k.CHECKSUM_KEYWORD),
        *(k.DISABLE_KEYWORD, k.RESTORE_KEYWORD, k.ENABLE_KEYWORD, k.WARNINGS_KEYWORD, k.ANNOTATIONS_KEYWORD),
        *(k.HASH_TOKEN, k.OPEN_PAREN_TOKEN, k.CLOSE_PAREN_TOKEN, k.COMMA_TOKEN, k.MINUS_TOKEN, k.COLON_TOKEN),
        *(k.EXCLAMATION_TOKEN, k.EXCLAMATION_EQUALS_TOKEN, k.EQUALS_TOKEN, k.EQUALS_EQUALS_TOKEN),
        *(k.AMPERSAND_AMPERSAND_TOKEN, k.BAR_BAR_TOKEN),
    ]
)
_CONTEXTUAL: Final = kinds_by_text(
    [
        *(k.IF_KEYWORD, k.ELSE_KEYWORD, k.REFERENCE_KEYWORD, k.LOAD_KEYWORD, k.NULLABLE_KEYWORD),
        *range(k.ELIF_KEYWORD, k.PRAGMA_KEYWORD + 1),
    ]
)


class DirectiveTokens:
    """The tokens of one directive's line. `token` is the current one, at `start`. Problems have offsets in `text`."""

    def __init__(self, text: str, start: i32) -> None:
        self.text = text
        self.line_end = line_end(text, start)
        self.problems: list[Problem] = []
        self.start = start
        self.token = missing_token(k.END_OF_DIRECTIVE_TOKEN)
        self.kind: i32 = NO_KIND
        self.word: i32 = NO_KIND  # The keyword, such as `if`, that the current identifier may stand for.

    def read(self, start: i32) -> None:
        text = self.text
        self.start = start
        c = char_at(text, start)
        end = name_end(text, start)
        if start >= self.line_end:
            self.kind, end = k.END_OF_DIRECTIVE_TOKEN, start
        elif end > start:
            self.kind = _FIXED.get(text[start:end], k.IDENTIFIER_TOKEN)
        elif is_digit(c):
            self.kind = k.NUMERIC_LITERAL_TOKEN
            while is_digit(char_at(text, end)):
                end += 1
        elif c == QUOTE:
            self.kind = k.STRING_LITERAL_TOKEN
            end = text.find('"', start + 1, self.line_end) + 1 or self.line_end
        else:
            end = start + 2 if start + 2 <= self.line_end and text[start : start + 2] in _FIXED else start + 1
            self.kind = _FIXED.get(text[start:end], k.BAD_TOKEN)
        self.word = _CONTEXTUAL.get(text[start:end], NO_KIND)
        after = spaces_end(text, end)
        if char_at(text, after) == SLASH and char_at(text, after + 1) == SLASH:
            trailing = (
                *plain_trivia(text[end:after]),
                Trivia(k.SINGLE_LINE_COMMENT_TRIVIA, text[after : self.line_end]),
            )
            self.token = detailed_token(self.kind, 0, (), text[start:end], trailing, ())
        else:
            self.token = Token(self.kind, 0, 0, text[start:after], 0, after - end, None)

    def advance(self) -> Token:
        token = self.token if self.word == NO_KIND else with_kind(self.token, self.word)
        self.read(self.start + token.width)
        return token

    def advance_as_name(self) -> Token:
        self.word = NO_KIND
        return self.advance()

    def expect(self, kind: i32, message: Message | None) -> Token:
        if self.kind == kind:
            return self.advance_as_name()
        self.report(message)
        return missing_token(kind)

    def report(self, message: Message | None) -> None:
        if message is not None:
            self.problems.append(Problem(message, self.start, self.token.text_width()))

    def rest_of_line(self) -> str:
        rest = self.text[self.start : self.line_end]
        self.start = self.line_end
        return rest

    def end(self, leading: tuple[Trivia, ...] = ()) -> Token:
        line_break = plain_trivia(self.text[self.line_end : line_break_end(self.text, self.line_end)])
        return detailed_token(k.END_OF_DIRECTIVE_TOKEN, 0, leading, "", line_break, ())

    def end_with_message(self) -> Token:
        message = self.rest_of_line()
        return self.end((Trivia(k.PREPROCESSING_MESSAGE_TRIVIA, message),) if message else ())

    def end_skipping(self, message: Message | None) -> Token:
        """The end of the directive, with any tokens left over as one skipped trivia."""
        if self.kind == k.END_OF_DIRECTIVE_TOKEN:
            return self.end()
        self.report(message)
        rest = self.text[self.start : self.line_end]
        skipped: list[Green] = []
        while self.kind != k.END_OF_DIRECTIVE_TOKEN:
            skipped.append(self.advance_as_name())
        return self.end((Trivia(k.SKIPPED_TOKENS_TRIVIA, rest, node(k.SKIPPED_TOKENS_TRIVIA, make_list(skipped))),))


def node(kind: i32, *slots: Green | None) -> Green:
    return wide_node(kind, 0, list(slots))
