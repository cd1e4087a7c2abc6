"""The languages, by name and by file suffix. Each is loaded on first use.

A language is a package with a schema, a lexer and a grammar; docs/languages.md says how to add one. `sources.py` has
`parse` and `parse_file`, and `dumps.py` has `from_json`.
"""

from __future__ import annotations

import os
from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from reblend.parsing.grammar import Grammar

DEFAULT_LANGUAGE = "csharp"
_DEFINITIONS = {
    "text": ("plain_text", "PLAIN_TEXT"),  # Internal, so not among LANGUAGE_NAMES.
    "csharp": ("csharp.language", "CSHARP"),
    "json": ("json.language", "JSON"),
    "json-strict": ("json.language", "STRICT_JSON"),
    "razor": ("razor.language", "RAZOR"),
    "cshtml": ("razor.language", "CSHTML"),
}
_SUFFIXES = {
    "csharp": (".cs", ".csx"),
    "json": (".json", ".jsonc"),
    "json-strict": (".json",),
    "cshtml": (".cshtml",),
    "razor": (".razor", ".cshtml"),
}
RAZOR_LANGUAGES = ("razor", "cshtml")  # Components and views.
LANGUAGE_NAMES = tuple(name for name in _DEFINITIONS if name != "text")
NEWEST_CSHARP = 15
_NAMED_VERSIONS = {"latest": None, "latestmajor": None, "preview": None, "default": None, "iso-1": 1, "iso-2": 2}
_VERSIONS = {
    **{f"{major}{minor}": major for major in range(1, NEWEST_CSHARP + 1) for minor in ("", ".0")},
    **dict.fromkeys(("7.1", "7.2", "7.3"), 7),
    **_NAMED_VERSIONS,
}


@cache
def language_named(name: str) -> Grammar:
    """The grammar of a language. Raises ValueError for an unknown name."""
    if name not in _DEFINITIONS:
        raise ValueError(f"unknown language {name!r}: choose from {', '.join(LANGUAGE_NAMES)}")
    module, attribute = _DEFINITIONS[name]
    language: Grammar = getattr(import_module(f"{__name__}.{module}"), attribute)
    return language


def language_of_path(path: str | os.PathLike[str]) -> str | None:
    """The name of the language that a path's suffix stands for, or None."""
    name = os.fspath(path).lower()
    for language, suffixes in _SUFFIXES.items():
        if name.endswith(suffixes):
            return language
    return None


def language_for(path: str | os.PathLike[str], chosen: str | None) -> str:
    """The language to read a file in. A `chosen` one wins over the suffix, but "razor" covers .cshtml files too."""
    by_suffix = language_of_path(path)
    return "cshtml" if (chosen, by_suffix) == ("razor", "cshtml") else chosen or by_suffix or DEFAULT_LANGUAGE


def suffixes_of(language: str | None) -> tuple[str, ...]:
    """The suffixes of the files that a folder is searched for. Razor's count only if it is the chosen language."""
    return _SUFFIXES[language] if language else _SUFFIXES["csharp"] + _SUFFIXES["json"]


def major_version(lang_version: int | str | None) -> int | None:
    """The major version of C# for what the compiler's `-langversion` takes, or None for the newest."""
    if lang_version is None:
        return None
    written = str(lang_version).strip().lower()
    if written not in _VERSIONS:
        raise ValueError(
            f"unknown C# version {lang_version!r}: choose 1 to {NEWEST_CSHARP}, 7.1 to 7.3, 'latest' or 'preview'"
        )
    return None if _VERSIONS[written] == NEWEST_CSHARP else _VERSIONS[written]


def is_script_path(path: str | os.PathLike[str]) -> bool:
    """Whether a path names a C# script."""
    return os.fspath(path).lower().endswith(".csx")
