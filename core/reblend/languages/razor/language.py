# compiled
"""The Razor `Grammar`s, which connect the lexer and the productions to the engine in `parsing/`."""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.elements import Green, Message
from reblend.green.language import Lexer
from reblend.green.schema import KindSet
from reblend.languages import language_named
from reblend.languages.razor import errors
from reblend.languages.razor.generated import kinds as k
from reblend.languages.razor.grammar import markup
from reblend.languages.razor.lexer import SCHEMA, RazorLexer, trivia_at
from reblend.parsing.grammar import Grammar
from reblend.parsing.parser import Parser


@final
class Razor(Grammar):
    def __init__(self, name: str) -> None:
        super().__init__(name, SCHEMA, k.RAZOR_DOCUMENT, KindSet(), "reblend.languages.razor")

    def __reduce__(self) -> tuple[object, ...]:
        return language_named, (self.name,)

    def new_lexer(self, defines: tuple[str, ...]) -> Lexer:
        return RazorLexer(None)

    def parse_root(self, p: Parser) -> Green:
        return markup.document(p)

    def lookbehind(self, before: str) -> i32:
        return 1

    def too_deep(self) -> Message:
        return errors.TOO_DEEP

    def trivia_at(self, text: str, start: i32) -> tuple[i32, i32]:
        return trivia_at(text, start)


RAZOR: Final = Razor("razor")
CSHTML: Final = Razor("cshtml")
