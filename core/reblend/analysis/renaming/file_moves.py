"""The files that are named after a type, and what it takes to rename them with it.

They are those that declare it and start with its name, and their neighbours that tools pair with them by name:
`Cart.cs`, `Cart.Payment.cs`, `Cart.razor`, `Cart.razor.css`, `Cart.xaml`, `Cart.de.resx`.
"""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from typing import NamedTuple

from reblend.analysis.references.other_files import MARKUP, PROJECT_FILES, files_beside, text_file
from reblend.analysis.references.reference import Reference
from reblend.generators.places import GeneratedTree
from reblend.projects.paths import resolved
from reblend.semantics.symbol import Symbol
from reblend.syntax.tree import SyntaxTree
from reblend.text.identity import file_identity
from reblend.workspace.model import Solution
from reblend_diffing import TextSpan

_PAIRED = re.compile(r"\.((razor|cshtml)(\.\w+)?|a?xaml|([\w-]+\.)?resx)", re.IGNORECASE)


class FileMove(NamedTuple):
    old: str
    new: str


def moves_for(type_: Symbol, name: str) -> list[FileMove]:
    if not type_._symbol.is_named_type():
        return []
    paths = [(tree.source if isinstance(tree, GeneratedTree) else tree).path or "" for tree, _ in type_._places()]
    own = [
        path for path in paths if re.split(r"[.`{]", os.path.basename(path))[0] == type_.name and os.path.isfile(path)
    ]
    for folder in {os.path.dirname(path) for path in own}:
        # The page `Index.cshtml` has its own name, and its URL, whatever the class in `Index.cshtml.cs` is called.
        beside = (each for each in sorted(os.listdir(folder or os.curdir)) if each.startswith(type_.name))
        own += [os.path.join(folder, each) for each in beside if _PAIRED.fullmatch(each[len(type_.name) :])]
    if any(".cshtml" in os.path.basename(path) for path in own):
        return []
    return [
        FileMove(path, os.path.join(os.path.dirname(path), name + os.path.basename(path)[len(type_.name) :]))
        for path in dict.fromkeys(own)
    ]


def mentions_of_files(moves: list[FileMove], solution: Solution) -> Iterator[tuple[Reference, FileMove, bool]]:
    """Where project files and markup spell the name of a file that moves, and whether that surely is the file."""
    seen = set()
    for project in solution.projects:
        for path in files_beside(solution, project, (*PROJECT_FILES, *MARKUP)):
            if file_identity(path) not in seen:
                seen.add(file_identity(path))
                tree = text_file(path, os.path.basename(moves[0].old).partition(".")[0])
                yield from (each for move in moves for each in _mentions_in(tree, move)) if tree is not None else ()


def _mentions_in(tree: SyntaxTree, move: FileMove) -> Iterator[tuple[Reference, FileMove, bool]]:
    text, name = tree.text, os.path.basename(move.old)
    folder = os.path.dirname(os.path.abspath(tree.path or ""))
    for found in re.finditer(rf"(?<![\w.-]){re.escape(name)}(?![\w.])", text):
        before = re.search(r"""[^"'<>;)]*$""", text[max(found.start() - 500, 0) : found.start()])
        written = (before[0] if before else "").lstrip("/") + name
        is_bare = written == name
        is_it = file_identity(resolved(folder, written)) == file_identity(move.old)
        # `<DependentUpon>` names a neighbour of its item, and other paths may start at the project's folder.
        is_end = os.path.abspath(move.old).endswith(os.sep + os.path.normpath(written.replace("\\", "/")))
        if is_it or is_end:
            is_sure = is_it or (not is_bare and is_end) or _is_item_of(text, found.start(), move)
            yield (
                Reference(tree, TextSpan(*found.span()), "text", reason=f"it may name the file {move.old}"),
                move,
                is_sure,
            )


def _is_item_of(text: str, position: int, move: FileMove) -> bool:
    """Whether the nearest item before a place in a project file lies in the folder of the file that moves."""
    items = re.findall(r'(?:Include|Update)="([^"]*)"', text[max(position - 1000, 0) : position])
    folder = os.path.dirname(items[-1].replace("\\", "/")) if items else ""
    return bool(folder) and os.path.dirname(os.path.abspath(move.old)).endswith(os.sep + os.path.normpath(folder))
