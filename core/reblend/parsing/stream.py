# compiled
"""The tokens that a parser reads, and the record of how far ahead it looked."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.edges import last_lexed
from reblend.green.elements import END_OF_FILE, NO_KIND, WORD_SHIFT, Token
from reblend.green.factory import synthetic_token, with_kind
from reblend.green.language import Lexer
from reblend.parsing.blender import Blender

_PAST_THE_END: Final = synthetic_token(END_OF_FILE, "")


class TokenStream:
    """The bottom layer of `Parser`: the current token, and a look at those ahead.

    A full parse gets all its tokens at once, and an incremental one draws them from the blender. A parser for the code
    inside a token draws them from a lexer.
    """

    def __init__(self, tokens: list[Token], blender: Blender | None, lexer: Lexer | None) -> None:
        """The caller must `load` the first token."""
        self.tokens = tokens
        self.count: i32 = len(tokens)
        self.blender = blender
        self.lexer = lexer
        self.index: i32 = 0
        self.position: i32 = 0  # Of the current token's leading trivia.
        self.token = _PAST_THE_END
        self.kind: i32 = END_OF_FILE
        self.farthest: i32 = 0  # The last token that anything has looked at.
        self.last_reuse: i32 = -1  # The index of the last placeholder.
        self.tokens_peeked = 0
        self.measured: i32 = -1  # The last token that `end_of` was asked about,
        self.measured_end: i32 = 0  # and the answer.

    def load(self) -> None:
        """Sets `token` and `kind` from `index`."""
        if self.index >= self.count:
            self._fill(self.index)
        token = self.tokens[self.index]
        self.token = token
        self.kind = token.kind

    def _fill(self, index: i32) -> None:
        tokens = self.tokens
        while len(tokens) <= index:
            if tokens and tokens[-1].kind == END_OF_FILE:
                tokens.append(_PAST_THE_END)
            elif self.blender is not None:
                self.blender.supply(tokens)
            elif self.lexer is not None:
                token = self.lexer.next_token()
                tokens.append(with_kind(token, END_OF_FILE) if token.kind == END_OF_FILE else token)
        self.count = len(tokens)

    def advance(self) -> Token:
        token = self.token
        self.position += token.width
        self.index += 1
        self.load()
        return token

    def eat(self, kind: i32) -> Token | None:
        """Consumes the current token if it has this kind, and otherwise returns None."""
        return self.advance() if self.kind == kind else None

    def token_at(self, index: i32) -> Token:
        """The token at an index. Looking at it counts as lookahead."""
        self.tokens_peeked += 1
        if index > self.farthest:
            self.farthest = index
        if index >= self.count:
            self._fill(index)
        return self.tokens[index]

    def kind_at(self, index: i32) -> i32:
        return self.token_at(index).kind

    def word_at(self, index: i32) -> i32:
        return self.token_at(index).flags >> WORD_SHIFT

    def peek(self, distance: i32) -> i32:
        """The kind of the token so far after the current one."""
        return self.token_at(self.index + distance).kind

    def peek_word(self, distance: i32) -> i32:
        return self.word_at(self.index + distance)

    def word(self) -> i32:
        """The keyword that the current identifier may stand for, or NO_KIND."""
        return self.token.flags >> WORD_SHIFT

    def token_before(self, index: i32) -> Token | None:
        """The token before an index. For a placeholder, it is the last token of the reused run."""
        token = self.tokens[index - 1] if index > 0 else None
        if token is not None and token.kind == NO_KIND and self.blender is not None:
            return last_lexed(self.blender.run_ends[token.key])
        return token

    def touches_next(self, index: i32) -> bool:
        """Whether no trivia separates the token at `index` from the next."""
        return self.token_at(index).trail == 0 and self.token_at(index + 1).lead == 0

    def end_of(self, index: i32) -> i32:
        """The full end of a token at or after the current one."""
        if index == self.index:
            return self.position + self.token.width
        if self.measured < self.index or self.measured - index > index - self.index:
            self.measured, self.measured_end = self.index, self.position + self.token.width
        while self.measured < index:
            self.measured += 1
            self.measured_end += self.token_at(self.measured).width
        while self.measured > index:
            self.measured_end -= self.token_at(self.measured).width
            self.measured -= 1
        return self.measured_end
