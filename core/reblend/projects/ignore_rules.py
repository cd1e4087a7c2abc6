"""Matches paths against patterns in .gitignore's syntax, by translating each to a regular expression.

The last line that matches decides. A line that starts with `!` keeps what it matches, one that ends in `/` matches only
folders, and one with no other `/` matches at any depth.
"""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from functools import lru_cache

from reblend.projects.wildcards import ANY_FOLDERS, name_regex, path_regex

# One part of a pattern: a whole `[...]`, an escaped character, a run of stars, or any other character.
_TOKEN = re.compile(r"\[[!^]?+\]?+(?:\[:[a-z]*:\]|\\.|[^\]\\])*+\]|\\.|\*+|.", re.DOTALL)
_BRACKET_MEMBER = re.compile(r"\[:([a-z]*):\]|(\\.|.)(?:-(\\.|.))?", re.DOTALL)
_SYNTAX = re.compile(r"\[.*\]|\\.|[*?/!]")
_POSIX_CLASSES = {
    **{"alnum": "a-zA-Z0-9", "alpha": "a-zA-Z", "blank": r" \t", "cntrl": r"\0-\x1f\x7f", "digit": "0-9"},
    **{"graph": "!-~", "lower": "a-z", "print": " -~", "punct": r"!-/:-@\[-`{-~", "space": r" \t\n\r"},
    **{"upper": "A-Z", "xdigit": "0-9a-fA-F"},
}


def _as_bytes(text: str) -> str:
    """Returns a character for each UTF-8 byte. Git matches bytes, so its `?` does not match `é`."""
    return text if text.isascii() else text.encode("utf-8", "surrogateescape").decode("latin-1")


def _bracket_regex(inside: str) -> str:
    """Translates the inside of a `[...]`, such as `!a-z[:digit:]`. It never matches a `/`."""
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
    """Returns the pattern's regular expression, or None if it is malformed. Git skips those too."""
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
    """The lines of one ignore file, which apply to the paths below `base`.

    A typical .gitignore has hundreds of lines, and few can match any one path. So a line is compiled and tried only if
    its longest literal text occurs in the path.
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
        """Whether the last line that matches the path ignores it, or None if none matches.

        The folders above the path are not tested: the caller does that on its way down.
        """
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
