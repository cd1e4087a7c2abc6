# compiled
"""The internal language "text", for sources that have no grammar here: XAML, .resx and project files.

The whole text is one token, and such a tree has no `root` to visit. It exists so that these files have lines, versions
and an encoding, and go through the workspace and the safe writer as any other source does.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.elements import END_OF_FILE, Green, Token
from reblend.green.factory import new_token
from reblend.green.language import Lexer
from reblend.green.schema import KindSet, Schema
from reblend.languages import language_named
from reblend.parsing.grammar import Grammar
from reblend.parsing.parser import Parser

_SCHEMA: Final = Schema("token TextToken\nnode Document(Node) : text:TextToken? end_of_file_token:EndOfFileToken")
_TEXT: Final = _SCHEMA.numbers["TextToken"]


@final
class _PlainTextLexer(Lexer):
    def next_token(self) -> Token:
        rest = self.text[self.index :]
        self.index = self.length
        return new_token(_TEXT if rest else END_OF_FILE, 0, 0, rest, 0, 0)


@final
class _PlainTextGrammar(Grammar):
    def __reduce__(self) -> tuple[object, ...]:
        return language_named, (self.name,)

    def new_lexer(self, defines: tuple[str, ...]) -> Lexer:
        return _PlainTextLexer(None)

    def parse_root(self, p: Parser) -> Green:
        text = p.advance() if p.kind == _TEXT else None
        return p.node(self.root_kind, text, p.token)

    def lookbehind(self, before: str) -> i32:
        return min(len(before), 1)


PLAIN_TEXT: Final[Grammar] = _PlainTextGrammar("text", _SCHEMA, _SCHEMA.numbers["Document"], KindSet(), "")
