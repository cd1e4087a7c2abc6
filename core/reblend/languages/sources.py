"""Parses a text or a file in a language that is given by name or by suffix."""

from __future__ import annotations

import os
from collections.abc import Iterable

from reblend.languages import DEFAULT_LANGUAGE, is_script_path, language_for, language_named, major_version
from reblend.syntax.tree import Origin, SyntaxTree, check_text, parse_with, symbols_from
from reblend.text import decoding


def origin_for(
    language: str,
    defines: Iterable[str],
    lang_version: int | str | None,
    script: bool,
    path: str | None = None,
    encoding: str = "utf-8",
    bom: bool = False,
) -> Origin:
    """Checks the options of a parse, and bundles them.

    Languages other than C# ignore the version and `script`, so one set of options serves a folder of several languages.
    """
    grammar, symbols, version = language_named(language), symbols_from(defines), major_version(lang_version)
    if language != "csharp":
        return Origin(grammar, symbols, path, encoding, bom)
    return Origin(grammar, symbols, path, encoding, bom, version, bool(script))


def parse(
    text: str,
    language: str = DEFAULT_LANGUAGE,
    defines: Iterable[str] = (),
    *,
    path: str | os.PathLike[str] | None = None,
    lang_version: int | str | None = None,
    script: bool = False,
) -> SyntaxTree:
    """Parses a text into a tree. It never fails on bad syntax: errors become the tree's `diagnostics`.

    `language` is "csharp", "json", "json-strict", "razor" or "cshtml". `defines` are the preprocessor symbols that
    `#if` tests. `path` only labels the tree. `lang_version` takes what the compiler's `-langversion` does, and `script`
    parses C# as a .csx file.

    Raises ValueError for an unknown `language` or `lang_version`.
    """
    check_text(text)
    return parse_with(origin_for(language, defines, lang_version, script, os.fspath(path) if path else None), text)


def decode_source(
    data: bytes,
    path: str,
    language: str | None,
    defines: Iterable[str],
    encoding: str | None,
    *,
    lang_version: int | str | None = None,
    script: bool | None = None,
) -> tuple[Origin, str]:
    """The options to parse a file's bytes with, and their text."""
    text, found_encoding, bom = decoding.decode(data, encoding)
    chosen = language_for(path, language)
    is_script = is_script_path(path) if script is None else script
    return origin_for(chosen, defines, lang_version, is_script, path, found_encoding, bom), text


def parse_file(
    path: str | os.PathLike[str],
    language: str | None = None,
    defines: Iterable[str] = (),
    *,
    encoding: str | None = None,
    max_size: int = decoding.MAX_FILE_SIZE,
    lang_version: int | str | None = None,
    script: bool | None = None,
) -> SyntaxTree:
    """Reads a file and parses it, as `parse` does a text.

    The suffix decides `language` and `script`, unless they are given. `encoding` is for a file without a byte-order
    mark, and `max_size` is in bytes.

    Raises OSError if the file cannot be read, and InputError if it is too large or is not text.
    """
    data, name = decoding.read_bytes(path, max_size), os.fspath(path)
    return parse_with(*decode_source(data, name, language, defines, encoding, lang_version=lang_version, script=script))
