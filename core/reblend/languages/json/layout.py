"""Lays JSON out afresh, with one element or property a line. It implements the protocol in `editing/conventions.py`."""

from __future__ import annotations

from reblend.green.edges import reshaped, tokens_of, with_tokens
from reblend.green.elements import Green, Trivia
from reblend.languages.json.generated import kinds as k
from reblend.languages.json.language import JSON

_OPENERS = (k.OPEN_BRACE_TOKEN, k.OPEN_BRACKET_TOKEN)
_CLOSERS = (k.CLOSE_BRACE_TOKEN, k.CLOSE_BRACKET_TOKEN)


def line_level(owner: Green, field: str, child: Green) -> int | None:
    return None


def wants_blank_line(field: str, previous: Green, child: Green) -> bool:
    return False


def wants_space(owner: Green, left: Green, right: Green) -> bool:
    return left.kind in (k.COLON_TOKEN, k.COMMA_TOKEN)


def allows_trailing_separator(owner: Green) -> bool:
    return False


def check_token(field: str, text: str) -> None:
    pass


def is_disabled(directive: Trivia) -> bool:
    return False


def _kept(runs: tuple[Trivia, ...]) -> list[Trivia]:
    return [part for part in JSON.split_trivia(runs) if part.kind not in (k.WHITESPACE_TRIVIA, k.END_OF_LINE_TRIVIA)]


def normalized(root: Green, indentation: str, eol: str) -> Green:
    tokens = tokens_of(root)
    space, line_end = Trivia(k.WHITESPACE_TRIVIA, " "), Trivia(k.END_OF_LINE_TRIVIA, eol)
    level, starts_line = 0, True
    for index, token in enumerate(tokens):
        following = tokens[index + 1] if index + 1 < len(tokens) else None
        comment_level, level = level, level - (token.kind in _CLOSERS)
        leading = [
            part for kept in _kept(token.leading()) for part in (*_indent(indentation * comment_level), kept, line_end)
        ]
        leading += _indent(indentation * level) if starts_line else []
        level += token.kind in _OPENERS
        trailing = [part for kept in _kept(token.trailing()) for part in (space, kept)]
        starts_line = bool(trailing) and trailing[-1].kind == k.SINGLE_LINE_COMMENT_TRIVIA
        if following is not None:
            is_at_edge = (token.kind in _OPENERS) != (following.kind in _CLOSERS)
            is_at_stop = token.kind == k.COMMA_TOKEN or following.kind == k.END_OF_FILE_TOKEN
            starts_line = starts_line or is_at_edge or is_at_stop or bool(_kept(following.leading()))
        trailing += [line_end] if starts_line else [space] * (token.kind == k.COLON_TOKEN)
        tokens[index] = reshaped(token, tuple(leading), tuple(trailing), token.problems())
    return with_tokens(root, tokens)


def _indent(text: str) -> list[Trivia]:
    return [Trivia(k.WHITESPACE_TRIVIA, text)] if text else []
