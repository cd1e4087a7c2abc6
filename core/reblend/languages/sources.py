"""Parses a text or a file in a language that is given by name or by suffix."""

from __future__ import annotations

import os
from collections.abc import Iterable

from reblend.languages import DEFAULT_LANGUAGE, language_named, language_of_path
from reblend.syntax.tree import Origin, SyntaxTree, check_text, parse_with, symbols_from
from reblend.text import decoding


def parse(
    text: str,
    language: str = DEFAULT_LANGUAGE,
    defines: Iterable[str] = (),
    *,
    path: str | os.PathLike[str] | None = None,
) -> SyntaxTree:
    """The tree of any text. Syntax errors become diagnostics. `path` only labels the tree."""
    check_text(text)
    return parse_with(Origin(language_named(language), symbols_from(defines), (path and os.fspath(path)) or None), text)


def decode_source(
    data: bytes, path: str, language: str | None, defines: Iterable[str], encoding: str | None
) -> tuple[Origin, str]:
    text, found_encoding, bom = decoding.decode(data, encoding)
    chosen = language_named(language or language_of_path(path) or DEFAULT_LANGUAGE)
    return Origin(chosen, symbols_from(defines), path, found_encoding, bom), text


def parse_file(
    path: str | os.PathLike[str],
    language: str | None = None,
    defines: Iterable[str] = (),
    *,
    encoding: str | None = None,
    max_size: int = decoding.MAX_FILE_SIZE,
) -> SyntaxTree:
    """The tree of a file, whose suffix gives the language unless one is named.

    Raises OSError if it cannot be read, and InputError if it is too large or is not text.
    """
    return parse_with(*decode_source(decoding.read_bytes(path, max_size), os.fspath(path), language, defines, encoding))
