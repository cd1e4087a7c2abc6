# compiled
"""Lexes the code in an interpolation. One that lost its `}` may hold the rest of the file, as skipped text."""

from __future__ import annotations

from mypy_extensions import i32

from reblend.green.edges import skipped_trivia
from reblend.green.elements import (
    BAD_TOKEN,
    END_OF_FILE,
    HAS_PROBLEMS,
    SKIPPED_RUN,
    Problem,
    Token,
    TokenDetail,
    Trivia,
)
from reblend.green.passages import PASSAGE_WIDTH, Passage, Passages
from reblend.languages.csharp.lexing.characters import LF, char_at
from reblend.languages.csharp.lexing.lexer import CSharpLexer
from reblend.languages.csharp.lexing.preprocessor import NO_DIRECTIVES
from reblend.parsing.records import LEXER_LOOKAHEAD


def hole_lexer(code: str, origin: i32) -> CSharpLexer:
    lexer = CSharpLexer(NO_DIRECTIVES, False)
    lexer.open(code, origin)
    return lexer


def skipped_in(text: str) -> list[Trivia]:
    trivia: list[Trivia] = []
    for token in hole_lexer(text, 0).remaining_tokens()[:-1]:
        trivia += [*token.leading(), skipped_trivia(token.kind, token.text()), *token.trailing()]
    return trivia


def skipped_run(lexer: CSharpLexer, start: i32, passages: Passages) -> tuple[Token, Token]:
    """A token whose trivia is all the tokens from the start of a line on, and the end-of-file token."""
    text = lexer.text
    problems: list[Problem] = []
    index = passage_start = start
    earlier: i32 = 0  # The problems before this passage.
    while True:
        if char_at(text, index - 1) == LF:
            known = passages.find(text, index, None)
            if known is not None:
                problems += [problem.moved(index) for problem in known.after]
                index = passage_start = index + known.width
                earlier = len(problems)
                continue
            if index - passage_start >= PASSAGE_WIDTH and index + LEXER_LOOKAHEAD <= len(text):
                own = [problem.moved(-passage_start) for problem in problems[earlier:]]
                passages.add(Passage(text[passage_start : index + LEXER_LOOKAHEAD], index - passage_start, None, own))
                passage_start, earlier = index, len(problems)
        lexer.index = index
        token = lexer.next_token()
        if token.kind == END_OF_FILE:
            run = text[start:index]
            moved = tuple([problem.moved(-index) for problem in problems])
            detail = TokenDetail((Trivia(SKIPPED_RUN, run),), (), moved)
            return Token(BAD_TOKEN, HAS_PROBLEMS if moved else 0, 0, run, len(run), 0, detail), token
        if token.flags & HAS_PROBLEMS:
            problems += [problem.moved(index + token.lead) for problem in token.problems()]
        if char_at(text, lexer.index - 1) != LF:
            lexer.add_ordinary_tokens([], text.find("\n", lexer.index, lexer.index + 256) + 1)
        index = lexer.index
