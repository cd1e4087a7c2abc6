"""Diagnostics as text, for people and for CI."""

from __future__ import annotations

import os
import unicodedata
from functools import cache

from reblend.projects.paths import folder_and_above, is_within, relative_path
from reblend.syntax.tree import Diagnostic
from reblend.text.source import SourceText
from reblend_cli.rendering.terminal import safe, safe_path, styled

_EXCERPT_BEFORE = 80
_EXCERPT_AFTER = 40


def headline(path: str, diagnostic: Diagnostic) -> str:
    label = styled(
        f"{diagnostic.severity} {diagnostic.code}", "bold", "red" if diagnostic.severity == "error" else "yellow"
    )
    return f"{safe_path(path)}:{diagnostic.line}:{diagnostic.column}: {label}: {safe(diagnostic.message)}"


def _cells(text: str) -> int:
    return sum(0 if unicodedata.combining(c) else 2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in text)


def excerpt(source: SourceText, diagnostic: Diagnostic) -> str:
    """The line, or its part around the diagnostic, with carets below."""
    column = diagnostic.column - 1
    first = max(column - _EXCERPT_BEFORE, 0)
    line_start = diagnostic.start - column
    shown_end = min(diagnostic.start + _EXCERPT_AFTER, source.line_start(diagnostic.line))
    line = source.slice(line_start + first, shown_end).rstrip("\r\n\x85\u2028\u2029")
    marked_end = column - first + diagnostic.end - diagnostic.start
    parts = line[: column - first], line[column - first : marked_end], line[marked_end:]
    before, marked, after = (safe(part.replace("\t", "    ")) for part in parts)
    before = "..." * bool(first) + before
    after += "..." * (shown_end < source.line_start(diagnostic.line) - 2)
    carets = styled("^" * max(_cells(marked), 1), "bold", "red" if diagnostic.severity == "error" else "yellow")
    gutter, blank = (
        styled(f"{diagnostic.line:>5} |", "dim"),
        styled(f"{'':>{max(len(str(diagnostic.line)), 5)}} |", "dim"),
    )
    return f"{gutter} {before}{marked}{after}\n{blank} {' ' * _cells(before)}{carets}"


@cache
def _repository_root(folder: str) -> str | None:
    """That of the job's checkout, which is the outer one where a file lies in a submodule."""
    tops = [each for each in folder_and_above(folder) if os.path.exists(os.path.join(each, ".git"))]
    workspace = os.path.realpath(os.environ.get("GITHUB_WORKSPACE") or os.devnull)
    if is_within(folder, workspace):
        return next((top for top in reversed(tops) if is_within(top, workspace)), workspace)
    return tops[0] if tops else None


def _from_repository_root(path: str) -> str:
    folder, name = os.path.split(os.path.abspath(path))
    root = None if path == "-" else _repository_root(folder := os.path.realpath(folder))
    return (path if root is None else relative_path(os.path.join(folder, name), root)).replace(os.sep, "/")


def github_annotation(path: str, diagnostic: Diagnostic) -> str:
    def data(text: str) -> str:
        return safe(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"))

    file = data(_from_repository_root(path)).replace(":", "%3A").replace(",", "%2C")
    place = f"file={file},line={diagnostic.line},col={diagnostic.column},title={diagnostic.code}"
    return f"::{diagnostic.severity} {place}::{data(diagnostic.message)}"
