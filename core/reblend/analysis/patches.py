"""What a diff must know of git, so that `git apply` takes it: where its names start, and which bytes git compares."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from functools import cache
from typing import TYPE_CHECKING

from reblend.projects.paths import folder_and_above, is_within
from reblend.text import decoding

if TYPE_CHECKING:
    from reblend.editing.writing import FileEdit
    from reblend.syntax.tree import SyntaxTree

_ATTRIBUTE_LINE = re.compile(r"(?m)^[ \t]*([^\s#]\S*)[ \t](?:.*[ \t])?([-!]?)working-tree-encoding\b")


def repository_top(folder: str) -> str | None:
    return next((each for each in folder_and_above(folder) if os.path.exists(os.path.join(each, ".git"))), None)


def folder_to_apply_in(paths: Iterable[str]) -> str:
    """The working folder if it holds all the files, or else the top of their repository, or their common folder.

    Git follows no link, so this goes by real paths.
    """
    real, here = [os.path.realpath(path) for path in paths], os.path.realpath(os.curdir)
    if all(is_within(path, here) for path in real):
        return here
    try:
        common = os.path.commonpath([os.path.dirname(path) for path in real])
    except ValueError:  # They are on several drives.
        return here
    return repository_top(common) or common


def text_after(old: SyntaxTree, edit: FileEdit) -> str:
    """The text that an edit gives the file that `old` was read from."""
    return decoding.decode(edit.data, None if old.bom else old.encoding).text


def bytes_for_git(old: SyntaxTree, edit: FileEdit) -> tuple[bytes, bytes]:
    """The file before and after, as git sees it: its own bytes, or UTF-8 if it has a `working-tree-encoding`."""
    if old.encoding != "utf-8" and _is_transcoded(os.path.realpath(edit.path)):
        return old.text.encode("utf-8", "surrogatepass"), text_after(old, edit).encode("utf-8", "surrogatepass")
    return old.to_bytes(), edit.data


def _is_transcoded(path: str) -> bool:
    from reblend.projects.ignore_rules import IgnoreRules

    top = repository_top(os.path.dirname(path))
    if top is None:
        return False
    folders = [each for each in folder_and_above(os.path.dirname(path)) if is_within(each, top)]
    files = [(top, os.path.join(top, ".git", "info", "attributes"))]
    files += [(folder, os.path.join(folder, ".gitattributes")) for folder in folders]
    verdicts = (IgnoreRules(base, _encoding_patterns(file)).is_ignored(path, False) for base, file in files)
    return next((each for each in verdicts if each is not None), False)


@cache
def _encoding_patterns(attributes_file: str) -> list[str]:
    """The patterns that set the attribute, in .gitignore's syntax, with a `!` before those that unset it."""
    try:
        with open(attributes_file, encoding="utf-8", errors="replace") as file:
            return ["!" * bool(unset) + pattern for pattern, unset in _ATTRIBUTE_LINE.findall(file.read())]
    except OSError:
        return []
