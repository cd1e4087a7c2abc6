# compiled
"""Finds what a rewrite must take care of in a stretch of code: comments, directives, and text that spans lines."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.edges import push_children
from reblend.green.elements import CHANGES_LEXER_STATE, NO_KIND, Green, Token, Trivia
from reblend.green.positioned import PositionedNode
from reblend.green.schema import KindSet
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.lexing.trivia import trivia_at

LINE_COMMENTS: Final = KindSet(k.SINGLE_LINE_COMMENT_TRIVIA, k.SINGLE_LINE_DOCUMENTATION_COMMENT_TRIVIA)
BLOCK_COMMENTS: Final = KindSet(k.MULTI_LINE_COMMENT_TRIVIA, k.MULTI_LINE_DOCUMENTATION_COMMENT_TRIVIA)
CommentOrDirective = tuple[int, int, int]  # Start, end and kind.


def is_directive(kind: i32) -> bool:
    """Of the remarks, all but comments and skipped text. Disabled text counts too."""
    return not LINE_COMMENTS.has(kind) and not BLOCK_COMMENTS.has(kind) and kind != k.SKIPPED_TOKENS_TRIVIA


def has_directive(remarks: list[CommentOrDirective]) -> bool:
    return any(is_directive(remark[2]) for remark in remarks)


def _elements(root: Green, start: i32, end: i32, stop_kind: i32, flag: i32) -> list[tuple[Green, int]]:
    """The tokens, and the nodes of one kind, that meet a range and have the flag if one is given."""
    found: list[tuple[Green, int]] = []
    pending = [root]
    position: i32 = 0
    while pending and position < end:
        green = pending.pop()
        if position + green.width <= start or green.flags & flag != flag:
            position += green.width
        elif isinstance(green, Token) or green.kind == stop_kind:
            found.append((green, position))
            position += green.width
        else:
            push_children(green, pending)
    return found


def _add_remarks(runs: tuple[Trivia, ...], position: int, found: list[CommentOrDirective]) -> None:
    for run in runs:
        text = run.text
        if run.kind != NO_KIND:
            if text.strip():
                found.append((position, position + len(text.rstrip("\r\n")), run.kind))
        elif "/" in text:
            start: i32 = 0
            while start < len(text):
                kind, end = trivia_at(text, start)
                if kind != k.WHITESPACE_TRIVIA and kind != k.END_OF_LINE_TRIVIA:
                    found.append((position + start, position + start + len(text[start:end].rstrip("\r\n")), kind))
                start = end
        position += len(text)


def remarks_in(root: Green, start: i32, end: i32, flag: i32 = 0) -> list[CommentOrDirective]:
    """All trivia but white space that start in a range, each without its last line break."""
    found: list[CommentOrDirective] = []
    for token, position in _elements(root, start, end, -1, flag):
        assert isinstance(token, Token)
        if token.detail is not None or "/" in token.full_text:
            _add_remarks(token.leading(), position, found)
            _add_remarks(token.trailing(), position + token.width - token.trail, found)
    return [remark for remark in found if start <= remark[0] < end]


def disabled_spans(root: Green) -> list[tuple[int, int]]:
    remarks = remarks_in(root, 0, root.width, CHANGES_LEXER_STATE)
    return [(start, end) for start, end, kind in remarks if kind == k.DISABLED_TEXT_TRIVIA]


def long_strings_in(root: Green, start: i32, end: i32) -> list[tuple[int, int]]:
    """The spans of the strings in a range that may hold a line break."""
    spans: list[tuple[int, int]] = []
    for green, position in _elements(root, start, end, k.INTERPOLATED_STRING_EXPRESSION, 0):
        if not isinstance(green, Token) or green.text().endswith(('"', "8")):
            node = PositionedNode(green, position)
            spans.append((node.start, node.end))
    return spans
