"""Opens trees that an earlier release pickled. Such a pickle calls `_unpickled` by a module name that is gone."""

from __future__ import annotations

from typing import Any

from reblend.languages import language_named
from reblend.syntax.tree import Origin, SyntaxTree, parse_with


def _unpickled(options: tuple[Any, ...], text: str, *_encoded: object) -> SyntaxTree:
    return parse_with(Origin(language_named(options[0]), *options[1:]), text)
