"""The languages, by name and by file suffix. Each is loaded on first use."""

from __future__ import annotations

import os
from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from reblend.parsing.grammar import Grammar

DEFAULT_LANGUAGE = "csharp"
_DEFINITIONS = {
    "csharp": ("csharp.language", "CSHARP"),
    "json": ("json.language", "JSON"),
    "json-strict": ("json.language", "STRICT_JSON"),
}
_SUFFIXES = {"csharp": (".cs",), "json": (".json", ".jsonc"), "json-strict": (".json",)}
LANGUAGE_NAMES = tuple(_DEFINITIONS)


@cache
def language_named(name: str) -> Grammar:
    if name not in _DEFINITIONS:
        raise ValueError(f"unknown language {name!r}: choose from {', '.join(LANGUAGE_NAMES)}")
    module, attribute = _DEFINITIONS[name]
    language: Grammar = getattr(import_module(f"{__name__}.{module}"), attribute)
    return language


def language_of_path(path: str | os.PathLike[str]) -> str | None:
    name = os.fspath(path).lower()
    return next((language for language, suffixes in _SUFFIXES.items() if name.endswith(suffixes)), None)


def suffixes_of(language: str | None) -> tuple[str, ...]:
    """The suffixes of one language, or of all."""
    return _SUFFIXES[language] if language else tuple({suffix for group in _SUFFIXES.values() for suffix in group})
