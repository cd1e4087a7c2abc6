# compiled
"""The JSON `Grammar`, which connects the lexer and the productions to the engine in `parsing/`."""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.elements import Green, Message, Token
from reblend.green.language import Lexer
from reblend.green.schema import KindSet
from reblend.languages import language_named
from reblend.languages.json import errors, grammar
from reblend.languages.json.generated import kinds as k
from reblend.languages.json.lexer import SCHEMA, JsonLexer, trivia_at
from reblend.parsing.grammar import Grammar
from reblend.parsing.parser import Parser


@final
class Json(Grammar):
    def __init__(self, name: str, is_strict: bool) -> None:
        super().__init__(name, SCHEMA, k.DOCUMENT, KindSet(), "reblend.languages.json")
        self.is_strict = is_strict

    def __reduce__(self) -> tuple[object, ...]:
        return language_named, (self.name,)

    def new_lexer(self, defines: tuple[str, ...]) -> Lexer:
        return JsonLexer(self.is_strict)

    def parse_root(self, p: Parser) -> Green:
        p.context = grammar.STRICT if self.is_strict else 0
        return grammar.document(p)

    def lookbehind(self, before: str) -> i32:
        return min(2, len(before) - before.rfind("\n") - 1)

    def at_terminator(self, p: Parser) -> bool:
        return grammar.at_terminator(p)

    def expected(self, kind: i32, found: Token) -> Message:
        if kind == k.NULL_KEYWORD:  # The grammar asks for `null` where any value is missing.
            return errors.VALUE_EXPECTED
        return (
            errors.NAME_EXPECTED
            if kind == k.STRING_LITERAL_TOKEN
            else errors.TOKEN_EXPECTED.about(SCHEMA.fixed_texts[kind])
        )

    def too_deep(self) -> Message:
        return errors.TOO_DEEP

    def trivia_at(self, text: str, start: i32) -> tuple[i32, i32]:
        return trivia_at(text, start)

    def separator(self, left: Token, right: Token) -> str:
        trailing = self.split_trivia(left.trailing())
        return "\n" if trailing and trailing[-1].kind == k.SINGLE_LINE_COMMENT_TRIVIA and right.width else ""


JSON: Final = Json("json", False)
STRICT_JSON: Final = Json("json-strict", True)
