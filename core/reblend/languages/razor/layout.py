"""Razor's answers to the protocol in `editing/conventions.py`. White space is content here, so layout adds none."""

from __future__ import annotations

from reblend.green.elements import Green, Trivia
from reblend.languages.razor.generated import kinds as k


def line_level(owner: Green, field: str, child: Green) -> int | None:
    return None


def wants_blank_line(field: str, previous: Green, child: Green) -> bool:
    return False


def wants_space(owner: Green, left: Green, right: Green) -> bool:
    return owner.kind == k.MARKUP_START_TAG and right.kind == k.MARKUP_ATTRIBUTE


def allows_trailing_separator(owner: Green) -> bool:
    return False


def check_token(field: str, text: str) -> None:
    pass


def is_disabled(directive: Trivia) -> bool:
    return False


def normalized(root: Green, indentation: str, eol: str) -> Green:
    return root
