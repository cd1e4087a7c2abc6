"""Patterns in .gitignore's syntax."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from functools import lru_cache

from reblend.projects.wildcards import ANY_FOLDERS, name_regex, path_regex

_TOKEN = re.compile(r"\[[!^]?+\]?+(?:\[:[a-z]*:\]|\\.|[^\]\\])*+\]|\\.|\*+|.", re.DOTALL)
_BRACKET_MEMBER = re.compile(r"\[:([a-z]*):\]|(\\.|.)(?:-(\\.|.))?", re.DOTALL)
_SYNTAX = re.compile(r"\[.*\]|\\.|[*?/!]")
_POSIX_CLASSES = {
    **{"alnum": "a-zA-Z0-9", "alpha": "a-zA-Z", "blank": r" \t", "cntrl": r"\0-\x1f\x7f", "digit": "0-9"},
    **{"graph": "!-~", "lower": "a-z", "print": " -~", "punct": r"!-/:-@\[-`{-~", "space": r" \t\n\r"},
    **{"upper": "A-Z", "xdigit": "0-9a-fA-F"},
}


def _as_bytes(text: str) -> str:
    """Git matches bytes, so `?` is not a whole letter outside ASCII."""
    return text if text.isascii() else text.encode("utf-8", "surrogateescape").decode("latin-1")


def _bracket_regex(inside: str) -> str:
    is_negated = inside[0] in "!^"
    members = ""
    for name, first, last in _BRACKET_MEMBER.findall(inside[is_negated:]):
        if not first:
            members += _POSIX_CLASSES[name]
        else:
            members += re.escape(first[-1]) + (f"-{re.escape(last[-1])}" if last[-1:] > first[-1] else "")
    return f"(?!/)[{'^' * is_negated}{members}]"


@lru_cache(4096)
def _compiled(pattern: str, ignores_case: bool) -> re.Pattern[str] | None:
    """None for a malformed pattern, which git passes over too."""
    names: list[list[str]] = [[]]
    for token in _TOKEN.findall(pattern.removeprefix("/")):
        if token in ("[", "\\") or not {*re.findall(r"\[:([a-z]*):\]", token[1:])} <= _POSIX_CLASSES.keys():
            return None
        if token in ("/", "\\/"):
            names.append([])
        else:
            names[-1].append(token)
    regexes = [] if "/" in pattern else [ANY_FOLDERS]
    for tokens in names:
        pieces = [""]
        for token in tokens:
            if token[0] == "*":
                pieces.append("")
            else:
                pieces[-1] += (
                    "[^/]" if token == "?" else _bracket_regex(token[1:-1]) if token[0] == "[" else re.escape(token[-1])
                )
        regexes.append(ANY_FOLDERS if len(tokens) == 1 and tokens[0].startswith("**") else name_regex(pieces))
    return re.compile(path_regex(regexes), re.DOTALL | re.ASCII | re.IGNORECASE * ignores_case)


class IgnoreRules:
    """Lines that apply below `base`.

    A stock .gitignore has hundreds, and few can match any one path. Only the lines whose longest plain text occurs
    in a path are compiled and tried on it.
    """

    def __init__(self, base: str, lines: Iterable[str], ignores_case: bool = False) -> None:
        self._prefix = os.path.join(base, "")
        self._ignores_case = ignores_case
        self._lines: list[tuple[str, str]] = []
        for written in lines:
            line = written.rstrip(" ")
            is_space_escaped = line != written and (len(line) - len(line.rstrip("\\"))) % 2
            line = _as_bytes(line + " " * is_space_escaped)
            if line.strip("!/") and not line.startswith("#"):
                literal = max(_SYNTAX.split(line), key=len)
                self._lines.append((literal.lower() if ignores_case else literal, line))
        self._lines.reverse()

    def is_ignored(self, path: str, is_folder: bool) -> bool | None:
        """Whether the last line that matches this very path ignores it, or None if no line does."""
        if not self._lines:
            return None
        relative = _as_bytes(path.removeprefix(self._prefix).replace(os.sep, "/").lstrip("/"))
        folded = relative.lower() if self._ignores_case else relative
        for line in [line for literal, line in self._lines if literal in folded]:
            if is_folder or not line.endswith("/"):
                regex = _compiled(line.removeprefix("!").removesuffix("/"), self._ignores_case)
                if regex is not None and regex.fullmatch(relative):
                    return not line.startswith("!")
        return None
