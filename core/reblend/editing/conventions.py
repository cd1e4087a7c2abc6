"""What layout needs to know of a language. Each language answers in its own `layout` module."""

from __future__ import annotations

from functools import cache
from importlib import import_module
from typing import Protocol, cast

from reblend.green.elements import Green, Trivia
from reblend.green.language import Language


class Conventions(Protocol):
    """The functions of a language's `layout` module. `owner` is the node whose children are asked about."""

    def line_level(self, owner: Green, field: str, child: Green) -> int | None:
        """How many levels deeper than its owner a child starts a line, or None if it continues one."""

    def wants_blank_line(self, field: str, previous: Green, child: Green) -> bool:
        """Whether a blank line is usual between two children, of which the second is in this field."""

    def wants_space(self, owner: Green, left: Green, right: Green) -> bool:
        """Whether a space is usual between two children on one line."""

    def allows_trailing_separator(self, owner: Green) -> bool:
        """Whether the node's list may end with a separator."""

    def check_token(self, field: str, text: str) -> None:
        """Raises ValueError if a field that takes tokens of many kinds cannot take this one."""

    def is_disabled(self, directive: Trivia) -> bool:
        """Whether a directive is itself part of the text that another disables."""

    def normalized(self, root: Green, indentation: str, eol: str) -> Green:
        """The node in a regular layout, for `normalize_whitespace`."""


@cache
def conventions_of(language: Language) -> Conventions:
    return cast(Conventions, import_module(f"{language.package}.layout"))
