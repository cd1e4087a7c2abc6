# compiled
"""Lexes the code in a hole, the `{...}` part of an interpolated string.

A hole that has lost its `}` may hold the rest of the file. All that follows its expression is then skipped text, which
is kept as one trivia and split into tokens only on demand.
"""

from __future__ import annotations

from typing import final

from mypy_extensions import i32

from reblend.green.edges import skipped_trivia
from reblend.green.elements import BAD_TOKEN, END_OF_FILE, SKIPPED_RUN, Problem, Token, Trivia
from reblend.green.factory import lazy_token
from reblend.languages.csharp.lexing.balanced_lines import BalancedLineFinder
from reblend.languages.csharp.lexing.characters import LF, char_at
from reblend.languages.csharp.lexing.lexer import CSharpLexer
from reblend.languages.csharp.lexing.preprocessor import NO_DIRECTIVES
from reblend.text.elision import ElidedText


class CutNeededError(Exception):
    """The parser needs text that was cut from a string, so the string must be parsed again in full."""


def hole_lexer(code: str, origin: i32) -> CSharpLexer:
    """A lexer for code that lies at the offset `origin` of the file. It reads no directives."""
    lexer = CSharpLexer(NO_DIRECTIVES, False)
    lexer.open(code, origin)
    return lexer


def skipped_in(text: str) -> list[Trivia]:
    """The tokens of a run of skipped text, each as a trivia, with their own trivia between them."""
    trivia: list[Trivia] = []
    for token in hole_lexer(text, 0).remaining_tokens()[:-1]:
        trivia += [*token.leading(), skipped_trivia(token.kind, token.text()), *token.trailing()]
    return trivia


@final
class SkippedRun:
    """Makes one trivia of the rest of a hole, from the line at `start` on, and finds its errors and balanced lines.

    The lexer's text lies at `offset` in the string's text.
    """

    def __init__(self, lexer: CSharpLexer, offset: i32, start: i32, elided: ElidedText | None) -> None:
        self.lexer = lexer
        self.offset = offset
        self.elided = elided
        self.index = start
        # What to add to an index in the lexer's text to get a position in the file.
        self.shift = lexer.origin if elided is None else elided.position(offset + start) - start
        self.problems: list[Problem] = []  # Their offsets are positions in the file.
        self.finder = BalancedLineFinder(start + self.shift)

    def read(self) -> tuple[Token, Token]:
        """The token for the run, and the end-of-file token."""
        lexer, elided, start = self.lexer, self.elided, self.index
        if elided is not None:
            for number in range(elided.cuts_up_to(self.offset + start), elided.cuts_up_to(self.offset + lexer.length)):
                index: i32 = elided.indexes[number] - self.offset
                if self._read_up_to(index) is not None or self.index != index:
                    raise CutNeededError
                cut = elided.cuts[number]
                self.finder.skippable(cut.start, cut.end)
                self.shift = cut.end - index
        end = self._read_up_to(lexer.length + 1)
        assert end is not None
        run = Trivia(SKIPPED_RUN, lexer.text[start : self.index])
        if elided is not None:
            run = run.with_cuts_restored(elided, self.offset + start)
        problems = tuple([problem.moved(-self.index - self.shift) for problem in self.problems])
        return lazy_token(BAD_TOKEN, 0, (run,), Trivia(BAD_TOKEN, ""), (), problems), end

    def _read_up_to(self, limit: i32) -> Token | None:
        """Lexes up to the index `limit`. Returns the end-of-file token if that comes first, and otherwise None."""
        lexer, finder = self.lexer, self.finder
        lexer.index = self.index
        while self.index < limit:
            tokens: list[Token] = []
            lexer.add_ordinary_tokens(tokens, min(limit, lexer.length, self.index + 4096))
            if lexer.index < limit:
                tokens.append(lexer.next_token())
            for token in tokens:
                if token.kind == END_OF_FILE:
                    return token
                for problem in token.problems():
                    self.problems.append(problem.moved(self.shift + self.index + token.lead))
                finder.token(token)
                self.index += token.width
                if token.trail > 0 and char_at(lexer.text, self.index - 1) == LF:
                    finder.line(self.shift + self.index)
        return None
