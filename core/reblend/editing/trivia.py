# compiled
"""Sorts trivia by its role in layout, whatever the language, and finds the comments and directives in a span.

Trivia is all that lies between tokens. The lexer keeps a run of white space and comments as one string. Here it is
split into *pieces*, each of which has one *role*: `  // why\\n` is a SPACE, a LINE_COMMENT and a LINE_BREAK.
"""

from __future__ import annotations

import re
from functools import cache
from typing import Final, final

from mypy_extensions import i32

from reblend.editing.lines import LINE_ENDS
from reblend.green.edges import push_children
from reblend.green.elements import NO_KIND, Green, Token, Trivia
from reblend.green.language import Language
from reblend.green.positioned import PositionedNode
from reblend.green.schema import KindSet

SPACE: Final = 0
LINE_BREAK: Final = 1
BLOCK_COMMENT: Final = 2
LINE_COMMENT: Final = 3
DOC_COMMENT: Final = 4
DIRECTIVE: Final = 5  # A conflict marker counts as one.
DISABLED: Final = 6  # The text in an `#if` branch that is off.
SKIPPED: Final = 7  # Tokens that the parser passed over after a syntax error.
_ROLES: Final = {
    "WhitespaceTrivia": SPACE,
    "EndOfLineTrivia": LINE_BREAK,
    "MultiLineCommentTrivia": BLOCK_COMMENT,
    "SingleLineCommentTrivia": LINE_COMMENT,
    "SingleLineDocumentationCommentTrivia": DOC_COMMENT,
    "MultiLineDocumentationCommentTrivia": DOC_COMMENT,
    "DisabledTextTrivia": DISABLED,
    "SkippedTokensTrivia": SKIPPED,
}
_DIRECTIVE_NAME: Final = re.compile(r"#\s*(\w*)")
_NO_KINDS: Final = KindSet()


@cache
def roles_by_kind(language: Language) -> list[int]:
    """The role of each kind of trivia, indexed by kind. Any kind that `_ROLES` lacks counts as a directive."""
    return [_ROLES.get(name, DIRECTIVE) for name in language.schema.names]


class TriviaPiece:
    """One trivia. Pieces are compared by identity, so that an edit can drop one of two equal comments."""

    __slots__ = ("green", "role", "text")

    def __init__(self, role: int, text: str, green: Trivia | None = None) -> None:
        self.role = role
        self.text = text
        self.green = green

    @property
    def is_whitespace(self) -> bool:
        return self.role == SPACE or self.role == LINE_BREAK

    @property
    def is_comment(self) -> bool:
        return self.role == BLOCK_COMMENT or self.role == LINE_COMMENT or self.role == DOC_COMMENT

    @property
    def is_plain(self) -> bool:
        """Whether it is white space or a comment. Such trivia is fully given by its text, and can be moved."""
        return self.is_whitespace or self.is_comment

    @property
    def is_preprocessor_text(self) -> bool:
        """Whether it is a directive, or the text that one disables."""
        return self.role == DIRECTIVE or self.role == DISABLED

    @property
    def takes_rest_of_line(self) -> bool:
        """Whether no code can follow it on its line, as after `//`."""
        if self.role == DOC_COMMENT:
            return self.text.startswith("//")
        return self.role == LINE_COMMENT or self.is_preprocessor_text

    @property
    def ends_line(self) -> bool:
        """Whether it is a line break, or holds one at its end, as a directive does."""
        return self.role == LINE_BREAK or (self.role != SKIPPED and self.text.endswith(LINE_ENDS))

    @property
    def directive_name(self) -> str:
        """Such as "if" or "region". It is empty for all other trivia."""
        match = _DIRECTIVE_NAME.match(self.text) if self.role == DIRECTIVE else None
        return match[1] if match else ""


@final
class CommentOrDirective(TriviaPiece):
    """A piece that is not white space, with its span in the file. The line break at its end is left off."""

    __slots__ = ("end", "start")

    def __init__(self, role: int, text: str, start: int) -> None:
        super().__init__(role, text.rstrip("\r\n"))
        self.start = start
        self.end = start + len(self.text)


def has_preprocessor_text(pieces: list[CommentOrDirective]) -> bool:
    return any(piece.is_preprocessor_text for piece in pieces)


def elements_in_span(root: Green, start: i32, end: i32, whole_kinds: KindSet, flag: i32) -> list[PositionedNode]:
    """The tokens that overlap a span. A node of `whole_kinds` is given in place of its tokens.

    Unless `flag` is 0, only elements that have it are given.
    """
    found: list[PositionedNode] = []
    pending = [root]
    position: i32 = 0
    while pending and position < end:
        green = pending.pop()
        if position + green.width <= start or green.flags & flag != flag:
            position += green.width
        elif isinstance(green, Token) or whole_kinds.has(green.kind):
            found.append(PositionedNode(green, position))
            position += green.width
        else:
            push_children(green, pending)
    return found


def comments_and_directives_in(
    language: Language, root: Green, start: i32, end: i32, flag: i32 = 0
) -> list[CommentOrDirective]:
    """All trivia but white space that starts in a span. With a `flag`, only that of the tokens which have it."""
    found: list[CommentOrDirective] = []
    for element in elements_in_span(root, start, end, _NO_KINDS, flag):
        token = element.green
        assert isinstance(token, Token)
        if token.detail is not None or "/" in token.full_text:
            _add_pieces(language, token.leading(), element.position, found)
            _add_pieces(language, token.trailing(), element.end, found)
    return [piece for piece in found if start <= piece.start < end]


def _add_pieces(language: Language, runs: tuple[Trivia, ...], position: int, found: list[CommentOrDirective]) -> None:
    for run in runs:
        text = run.text
        if run.kind != NO_KIND:
            if text.strip():
                found.append(CommentOrDirective(roles_by_kind(language)[run.kind], text, position))
        elif "/" in text:
            roles = roles_by_kind(language)
            start: i32 = 0
            while start < len(text):
                kind, end = language.trivia_at(text, start)
                if roles[kind] != SPACE and roles[kind] != LINE_BREAK:
                    found.append(CommentOrDirective(roles[kind], text[start:end], position + start))
                start = end
        position += len(text)
