# compiled
"""What a tree needs to know of its language: kinds, tokens and trivia."""

from __future__ import annotations

from typing import final

from mypy_extensions import i32

from reblend.green.elements import END_OF_FILE, NO_KIND, SKIPPED_RUN, Green, Token, Trivia
from reblend.green.schema import Schema


@final
class CutSite:
    """A range of a token in which more text would change nothing but its length, such as the inside of a comment.

    That text must have none of the `delimiters`. If the site has a `mode`, the text must be a skippable span of that
    mode, and otherwise a line break must follow it. See `parsing/elided_lexing.py`.
    """

    def __init__(self, start: i32, end: i32, delimiters: tuple[str, ...], mode: str = "") -> None:
        self.start = start
        self.end = end
        self.delimiters = delimiters
        self.mode = mode


class Lexer:
    """Splits a window of the text into tokens.

    A token must follow from its own characters, the few after it (see `Grammar.lookbehind`) and `state`, which is what
    the directives so far have set. Tokens that use `state` say so through their trivia. Any that depend on more are
    flagged DEPENDS_ON_POSITION.
    """

    def __init__(self, state: object) -> None:
        self.state = state
        self.text = ""
        self.length: i32 = 0
        self.index: i32 = 0
        self.origin: i32 = 0

    def open(self, text: str, origin: i32) -> None:
        """Starts on `text`, which lies at offset `origin` of the file."""
        self.text = text
        self.length = len(text)
        self.index = 0
        self.origin = origin

    def next_token(self) -> Token:
        """The token at `index`, with its trivia. Moves `index` past it."""
        raise NotImplementedError

    def cut_sites(self, token: Token) -> list[CutSite]:
        """The insides of the token's comments, strings and disabled text, in order."""
        return []

    def delimiter_of(self, part: Trivia) -> str:
        """The text that could end a long trivia or string, or "" if any edit in it needs lexing.

        The first and last three characters of the part are always lexed again.
        """
        return ""

    def disables(self, state: object) -> bool:
        """Whether a directive that leaves this state disables the text after it, as `#if false` does."""
        return False

    def may_end_with(self, old: Token) -> bool:
        """Whether an old end-of-file token without directives is right for the present state."""
        return True

    def replayed(self, trivia: Trivia, state: object) -> object:
        """The state after a directive that is reached in another state, or None if it could read differently there."""
        return None

    def add_ordinary_tokens(self, tokens: list[Token], limit: i32) -> None:
        """An optional fast path: appends any number of tokens that end by `limit` and do not touch the state."""

    def remaining_tokens(self) -> list[Token]:
        tokens: list[Token] = []
        while True:
            self.add_ordinary_tokens(tokens, self.length)
            token = self.next_token()
            tokens.append(token)
            if token.kind == END_OF_FILE:
                return tokens


class Language:
    """A language's name and schema, and how to read its trivia. `Grammar` adds how to parse it."""

    def __init__(self, name: str, schema: Schema, root_kind: i32, package: str) -> None:
        self.name = name
        self.package = package  # It holds the typed nodes, in `generated.nodes`.
        self.schema = schema
        self.root_kind = root_kind

    def new_lexer(self, defines: tuple[str, ...]) -> Lexer:
        raise NotImplementedError

    def separator(self, left: Token, right: Token) -> str:
        """The least white space that keeps two tokens, with their trivia, from being read as something else."""
        return ""

    def trivia_at(self, text: str, start: i32) -> tuple[i32, i32]:
        """The kind and end of the trivia at `start` in a run of white space and comments."""
        raise NotImplementedError

    def structure_of(self, trivia: Trivia) -> Green | None:
        """The tree inside a directive, a doc comment or skipped tokens, or None for other trivia."""
        return trivia.structure

    def skipped_in(self, text: str) -> list[Trivia]:
        """The tokens of a run of skipped text as trivia, with their own."""
        raise NotImplementedError

    def split_trivia(self, trivia: tuple[Trivia, ...]) -> list[Trivia]:
        """The trivia one by one, with runs split up."""
        pieces: list[Trivia] = []
        for run in trivia:
            if run.kind == SKIPPED_RUN:
                pieces += self.split_trivia(tuple(self.skipped_in(run.text)))
                continue
            if run.kind != NO_KIND:
                pieces.append(run)
                continue
            start: i32 = 0
            while start < len(run.text):
                kind, end = self.trivia_at(run.text, start)
                pieces.append(Trivia(kind, run.text[start:end]))
                start = end
        return pieces
