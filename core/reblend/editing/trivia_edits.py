"""Edits of trivia itself.

The caller's trivia is used as given, plus any line break that keeps it from swallowing code.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import TYPE_CHECKING, cast

from reblend.editing import gaps
from reblend.editing.gaps import LINE_START, Pieces
from reblend.editing.style import LocalStyle, follows_line_break
from reblend.editing.versions import marked_as_version_of
from reblend.green.edges import reshaped
from reblend.green.elements import END_OF_FILE, Trivia
from reblend.syntax.elements import SyntaxElement, SyntaxToken, SyntaxTrivia, green_trivia, red_trivia

if TYPE_CHECKING:
    from reblend.syntax.red import SyntaxNode

# For some children of an element, what the caller wants in the place of each. That is not yet checked.
Replacements = dict[SyntaxElement, list[object]]
_BARE_LINE_FEED = re.compile(r"(?<!\r)\n")


def _for_file(token: SyntaxToken | None, text: str) -> str:
    """The text with the line ending of the token's file."""
    return _BARE_LINE_FEED.sub(LocalStyle(token).eol, text) if token is not None and "\n" in text else text


def trivia_for(old: SyntaxTrivia, text: str) -> list[SyntaxTrivia]:
    """The trivia that a text spells, with the file's line ending unless it is given in place of one."""
    is_conversion = old.kind == "EndOfLineTrivia" and text == "\n"
    return red_trivia(old._base_class, text if is_conversion else _for_file(old.token, text))


def with_trivia(token: SyntaxToken, trivia: str | Iterable[SyntaxTrivia], trailing: bool) -> SyntaxToken:
    """The token with other leading or trailing trivia."""
    given = green_trivia(token._base_class, _for_file(token, trivia) if isinstance(trivia, str) else trivia)
    return _token(token, token._green.leading(), given) if trailing else _token(token, given, token._green.trailing())


def token_with(token: SyntaxToken, replacements: Replacements) -> SyntaxToken:
    """The token with some of its trivia replaced."""
    sides = [[new for old in side for new in replacements.get(old, [old])] for side in token._leading_and_trailing()]
    for trivia in sides[0] + sides[1]:
        if not isinstance(trivia, SyntaxTrivia):
            raise TypeError(f"trivia can be replaced by trivia, not by {type(trivia).__name__}")
    return _token(token, *(green_trivia(token._base_class, cast("list[SyntaxTrivia]", side)) for side in sides))


def trivia_with(trivia: SyntaxTrivia, replacements: Replacements) -> SyntaxTrivia:
    """A structured trivia, such as a directive, with the tree inside it replaced."""
    ((structure, *others),) = cast("Iterable[list[SyntaxNode]]", replacements.values())
    if others or not structure.kind.endswith("Trivia"):
        raise TypeError("the structure of a trivia can be replaced by one structured trivia")
    old = trivia._green
    new = Trivia(structure._green.kind, structure.full_text, structure._green, old.before, old.after)
    return SyntaxTrivia(new, trivia._base_class, None, 0)


def _token(token: SyntaxToken, leading: tuple[Trivia, ...], trailing: tuple[Trivia, ...]) -> SyntaxToken:
    green = token._green
    leading, trailing = _safe(token, leading, False), _safe(token, trailing, True)
    return marked_as_version_of(
        SyntaxToken(reshaped(green, leading, trailing, green.problems()), token._base_class), token
    )


def _safe(token: SyntaxToken, trivia: tuple[Trivia, ...], is_trailing: bool) -> tuple[Trivia, ...]:
    """The trivia with the line breaks that it needs. Raises ValueError for a `/*` that is never closed."""
    text = "".join([each.text for each in trivia])
    if ("/" not in text and "#" not in text) or text == gaps.edge_trivia_text(token._green, is_trailing):
        return trivia
    pieces = gaps.pieces_of(token._base_class._language, trivia)
    for piece in pieces:
        if piece.is_comment and piece.text.startswith("/*") and not piece.text[2:].endswith("*/"):
            raise ValueError(f"the comment {piece.text[:20]!r} is never closed, and would swallow the code after it")
    is_open_ended = is_trailing or token._green.kind == END_OF_FILE
    start: Pieces = [] if is_trailing else [LINE_START]
    if gaps.with_required_line_breaks(start + pieces, "", "", is_open_ended) == start + pieces:
        return trivia
    style = LocalStyle(token)
    if not is_trailing and pieces[0].is_comment and follows_line_break(token):
        pieces = gaps.space(style.indentation) + pieces  # The caller left the layout to us.
    return gaps.trivia_of(gaps.with_required_line_breaks(start + pieces, style.eol, style.indentation, is_open_ended))
