# compiled
"""Finds a C# token's `CutSite`s: the insides of its comments, strings and disabled text.

More text there would change nothing but the token's length, so `parsing/elided_lexing.py` may cut text out of them.
"""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.elements import NO_KIND, Token, Trivia
from reblend.green.language import CutSite
from reblend.languages.csharp import errors
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.lexing.interpolated import InterpolatedString
from reblend.languages.csharp.lexing.trivia import trivia_at

_BLOCK_COMMENTS: Final = (k.MULTI_LINE_COMMENT_TRIVIA, k.MULTI_LINE_DOCUMENTATION_COMMENT_TRIVIA)
_COMMENT_OPENING: Final = 4  # So many characters tell a doc comment from another.


def delimiter_of(part: Trivia) -> str:
    """See `Lexer.delimiter_of`."""
    if part.kind == k.DISABLED_TEXT_TRIVIA:
        return "#"
    return '"' if part.kind == k.STRING_LITERAL_TOKEN and part.slice(0, 2) == '@"' else ""


def cut_sites(token: Token) -> list[CutSite]:
    sites: list[CutSite] = []
    _add_trivia(token.leading(), 0, sites)
    text, start = token.text(), token.lead
    if token.kind == k.INTERPOLATED_STRING_TOKEN:
        sites += InterpolatedString.cut_sites(text, start)
    elif token.kind == k.STRING_LITERAL_TOKEN and text.startswith('@"'):
        sites.append(CutSite(start + 2, start + len(text), ('"',)))
    elif token.kind == k.MULTI_LINE_RAW_STRING_LITERAL_TOKEN:
        low, high = _unchecked_lines(token, text)
        sites += [CutSite(start + low, start + high, ('"""',))] if 0 < low < high else []
    _add_trivia(token.trailing(), start + len(text), sites)
    return sites


def _unchecked_lines(raw: Token, text: str) -> tuple[i32, i32]:
    """The range of a raw string in which the indentation of lines cannot give a new error."""
    first: i32 = text.find("\n") + 1
    last: i32 = text.rfind("\n") + 1
    for problem in raw.problems():
        if problem.message is errors.UNCLOSED_RAW_STRING:
            return first, len(text)
        if problem.message is errors.RAW_END_NOT_ALONE or problem.message is errors.TOO_MANY_QUOTES:
            return first, last
        if problem.message is errors.RAW_LINE_NOT_INDENTED or problem.message is errors.RAW_INDENT_DIFFERS:
            return problem.offset + problem.length + 1, last
    return first, last if text.startswith('"', last) else first


def _add_trivia(trivia: tuple[Trivia, ...], start: i32, sites: list[CutSite]) -> None:
    for part in trivia:
        if part.kind == k.CONFLICT_MARKER_TRIVIA:
            return  # The text that it disables ends otherwise.
        if part.kind == k.DISABLED_TEXT_TRIVIA:
            sites.append(CutSite(start + 1, start + part.width, ("#",)))
        index: i32 = 0
        while part.kind == NO_KIND and index < part.width:
            kind, end = trivia_at(part.text, index)
            if kind in _BLOCK_COMMENTS:
                sites.append(CutSite(start + index + _COMMENT_OPENING, start + end, ("*/",)))
            index = end
        start += part.width
