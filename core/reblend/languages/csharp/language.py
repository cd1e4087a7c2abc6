# compiled
"""The C# `Grammar`, which connects the lexer and the productions to the engine in `parsing/`."""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.elements import Green, Message, Token, Trivia
from reblend.green.language import Lexer
from reblend.green.schema import KindSet
from reblend.languages import language_named
from reblend.languages.csharp import errors
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import fragments, namespaces, recovery
from reblend.languages.csharp.lexing import balanced_lines, holes
from reblend.languages.csharp.lexing.lexer import CSharpLexer, lookbehind
from reblend.languages.csharp.lexing.preprocessor import NO_DIRECTIVES
from reblend.languages.csharp.lexing.trivia import trivia_at
from reblend.languages.csharp.spacing import separator
from reblend.languages.csharp.syntax_facts import RESERVED, SCHEMA
from reblend.parsing.grammar import NEWEST, Grammar
from reblend.parsing.parser import Parser
from reblend.text.elision import Cut

_OPAQUE_KINDS: Final = KindSet(k.INTERPOLATED_STRING_EXPRESSION)
_EXPECTED: Final = {
    k.SEMICOLON_TOKEN: errors.SEMICOLON_EXPECTED,
    k.CLOSE_PAREN_TOKEN: errors.CLOSE_PAREN_EXPECTED,
    k.OPEN_BRACE_TOKEN: errors.OPEN_BRACE_EXPECTED,
    k.CLOSE_BRACE_TOKEN: errors.CLOSE_BRACE_EXPECTED,
    k.IDENTIFIER_TOKEN: errors.NAME_EXPECTED,
}


@final
class CSharp(Grammar):
    def __init__(self) -> None:
        super().__init__("csharp", SCHEMA, k.COMPILATION_UNIT, _OPAQUE_KINDS, "reblend.languages.csharp")

    def __reduce__(self) -> tuple[object, ...]:
        return language_named, (self.name,)

    def dialect(self, version: int | None, is_script: bool) -> Grammar:
        if version is None and not is_script:
            return self
        grammar = CSharp()
        grammar.version = NEWEST if version is None else version
        grammar.is_script = is_script
        return grammar

    def new_lexer(self, defines: tuple[str, ...]) -> Lexer:
        return CSharpLexer(NO_DIRECTIVES, True, self.is_script, defines)

    def parse_root(self, p: Parser) -> Green:
        return namespaces.compilation_unit(p)

    def parse_fragment(self, p: Parser, fragment: str) -> Green:
        return fragments.fragment(p, fragment)

    def separator(self, left: Token, right: Token) -> str:
        return separator(left, right)

    def lookbehind(self, before: str) -> i32:
        return lookbehind(before)

    def skippable_spans_in(self, root: Green, start: i32, end: i32) -> list[Cut]:
        return balanced_lines.skippable_spans_in(root, start, end)

    def at_terminator(self, p: Parser) -> bool:
        return recovery.at_terminator(p)

    def expected(self, kind: i32, found: Token) -> Message:
        if kind == k.IDENTIFIER_TOKEN and RESERVED.has(found.kind):
            return errors.KEYWORD_AS_NAME.about(found.text())
        return _EXPECTED.get(kind) or errors.TOKEN_EXPECTED.about(SCHEMA.fixed_texts[kind])

    def too_deep(self) -> Message:
        return errors.TOO_DEEP

    def trivia_at(self, text: str, start: i32) -> tuple[i32, i32]:
        return trivia_at(text, start)

    def skipped_in(self, text: str) -> list[Trivia]:
        return holes.skipped_in(text)

    def structure_of(self, trivia: Trivia) -> Green | None:
        if trivia.kind in (k.SINGLE_LINE_DOCUMENTATION_COMMENT_TRIVIA, k.MULTI_LINE_DOCUMENTATION_COMMENT_TRIVIA):
            from reblend.languages.csharp.doc_comments.xml import documentation_comment

            return documentation_comment(trivia.kind, trivia.text)
        return trivia.structure


CSHARP: Final = CSharp()
