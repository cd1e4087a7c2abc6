"""Diagnostics as text, for people and for CI."""

from __future__ import annotations

import os

from reblend import Diagnostic
from reblend.analysis import environment, text
from reblend_cli.rendering.fitting import cells
from reblend_cli.rendering.terminal import safe, safe_path, styled

_EXCERPT_BEFORE = 80
_EXCERPT_AFTER = 40


def headline(path: str, diagnostic: Diagnostic) -> str:
    """A diagnostic on one line: `path:line:column: severity code: message`."""
    label = styled(
        f"{diagnostic.severity} {diagnostic.code}", "bold", "red" if diagnostic.severity == "error" else "yellow"
    )
    return f"{safe_path(path)}:{diagnostic.line}:{diagnostic.column}: {label}: {safe(diagnostic.message)}"


def excerpt(source: text.SourceText, diagnostic: Diagnostic) -> str:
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
    carets = styled("^" * max(cells(marked), 1), "bold", "red" if diagnostic.severity == "error" else "yellow")
    gutter, blank = (
        styled(f"{diagnostic.line:>5} |", "dim"),
        styled(f"{'':>{max(len(str(diagnostic.line)), 5)}} |", "dim"),
    )
    return f"{gutter} {before}{marked}{after}\n{blank} {' ' * cells(before)}{carets}"


def github_annotation(path: str, diagnostic: Diagnostic) -> str:
    """The line that makes GitHub Actions show a diagnostic at its place in the file."""

    def data(value: str) -> str:
        return safe(value.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"))

    file = (
        data(environment.path_in_repository(path, os.environ.get("GITHUB_WORKSPACE")))
        .replace(":", "%3A")
        .replace(",", "%2C")
    )
    place = f"file={file},line={diagnostic.line},col={diagnostic.column},title={diagnostic.code}"
    return f"::{diagnostic.severity} {place}::{data(diagnostic.message)}"
