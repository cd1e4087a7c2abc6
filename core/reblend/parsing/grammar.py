# compiled
"""What a language gives the parser and the blender."""

from __future__ import annotations

from typing import TYPE_CHECKING, Final

from mypy_extensions import i32

from reblend.green.elements import Green, Message, Token
from reblend.green.language import Language
from reblend.green.schema import KindSet, Schema
from reblend.text.elision import Cut

if TYPE_CHECKING:
    from reblend.parsing.parser import Parser


NEWEST: Final = 1000  # A version after all others.


class NestingError(Exception):
    """The text nests too deeply to parse. The argument is the offset at which it does."""


class Grammar(Language):
    """A language that can be parsed. Each language has one subclass."""

    def __init__(self, name: str, schema: Schema, root_kind: i32, opaque_kinds: KindSet, package: str) -> None:
        super().__init__(name, schema, root_kind, package)
        # Nodes that the lexer delivers as one token. Their parts are never reused.
        self.opaque_kinds = opaque_kinds
        self.version: i32 = NEWEST
        self.is_script = False

    def dialect(self, version: int | None, is_script: bool) -> Grammar:
        """The grammar of an older major version or of scripts. Its trees belong to the same language."""
        return self

    def parse_root(self, p: Parser) -> Green:
        """Parses up to and including the end-of-file token, which goes in the root's last field."""
        raise NotImplementedError

    def parse_fragment(self, p: Parser, fragment: str) -> Green:
        """Parses all the tokens as one construct, such as an expression."""
        raise NotImplementedError

    def lookbehind(self, before: str) -> i32:
        """How many characters before a change a token may end, and still have been affected by it.

        `before` is the text just before the change. If `1.` is two tokens and `1.5` is one, the answer after `1.` is 2.
        """
        raise NotImplementedError

    def skippable_spans_in(self, root: Green, start: i32, end: i32) -> list[Cut]:
        """The skippable spans (see `skippable_spans.py`) that an old tree shows between two offsets, in order."""
        return []

    def at_terminator(self, p: Parser) -> bool:
        """Whether a construct in `p.terminators` can go on at the current token."""
        raise NotImplementedError

    def expected(self, kind: i32, found: Token) -> Message:
        """The message for finding a token where `kind` belongs."""
        raise NotImplementedError

    def too_deep(self) -> Message:
        """The message for text that nests past the limit."""
        raise NotImplementedError
