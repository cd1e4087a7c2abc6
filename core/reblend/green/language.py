# compiled
"""What a tree needs to know of its language: kinds, tokens and trivia."""

from __future__ import annotations

from typing import final

from mypy_extensions import i32

from reblend.green.elements import END_OF_FILE, NO_KIND, SKIPPED_RUN, Green, Token, Trivia
from reblend.green.schema import Schema


@final
class CutSite:
    """Offsets in a token, from `start` up to `end`, where more text changes nothing if it has none of the `delimiters`.

    With a `mode`, that text must be a passage for it. Without, a line break must follow it.
    """

    def __init__(self, start: i32, end: i32, delimiters: tuple[str, ...], mode: str = "") -> None:
        self.start = start
        self.end = end
        self.delimiters = delimiters
        self.mode = mode


class Lexer:
    """Cuts a window of the text into tokens.

    A token must follow from its own characters, the few after it (see `Grammar.lookbehind`) and `state`.
    Tokens that use `state` say so through their trivia; any that depend on more are flagged DEPENDS_ON_POSITION.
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
        raise NotImplementedError

    def cut_sites(self, token: Token) -> list[CutSite]:
        """The insides of the token's comments, strings and disabled text, in order."""
        return []

    def delimiter_of(self, part: Trivia) -> str:
        """For a trivia or a token's own text that is inert but for three characters at each end, what could end it."""
        return ""

    def disables(self, state: object) -> bool:
        """Whether all that follows a directive which leaves this state depends on nothing else before it."""
        return False

    def may_end_with(self, old: Token) -> bool:
        """Whether an old end-of-file token without directives is right for the present state."""
        return True

    def replayed(self, trivia: Trivia, state: object) -> object:
        """The state after a directive that is reached in another state, or None if it could read differently there."""
        return None

    def add_ordinary_tokens(self, tokens: list[Token], limit: i32) -> None:
        """A lexer may have a faster way to some tokens: those that end by `limit` and do not touch the state."""

    def remaining_tokens(self) -> list[Token]:
        tokens: list[Token] = []
        while True:
            self.add_ordinary_tokens(tokens, self.length)
            token = self.next_token()
            tokens.append(token)
            if token.kind == END_OF_FILE:
                return tokens


class Language:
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
        """The kind and end of the trivia at `start` in a run of ordinary trivia."""
        raise NotImplementedError

    def structure_of(self, trivia: Trivia) -> Green | None:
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
