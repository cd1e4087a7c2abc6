"""The last step of a command that edits files: to write them all, or to say why not."""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import Annotated

import typer

from reblend import FileEdit, WriteError, write_files
from reblend_cli.rendering.terminal import complain, fail

Write = Annotated[bool, typer.Option("--write", help="Change the files. Without it, only the diff is printed.")]


def refuse_standard_input(paths: Sequence[str], option: str = "--write") -> None:
    if "-" in paths:
        fail(f"{option}: standard input cannot be written to")


def save(edits: Sequence[FileEdit], is_asked: bool, moves: Sequence[tuple[str, str]] = ()) -> None:
    """Writes the edits and renames the files of `moves`, if that `is_asked`. The edits are checked either way.

    Exits with 2, and with no file changed, if one of them cannot take its edit.
    """
    problems = [(edit.path, edit.problem) for edit in edits if edit.problem is not None]
    moved: dict[str, str] = {}
    try:
        if problems:
            raise WriteError(problems)
        if is_asked:
            for old, new in moves:  # First, since a move is the easier to take back.
                _move(old, new)
                moved[old] = new
            write_files([edit._replace(path=moved.get(edit.path, edit.path)) for edit in edits])
    except WriteError as error:
        for old, new in moved.items():
            os.rename(new, old)
        for path, reason in error.problems:
            complain(f"{path}: {reason}")
        fail(f"only these were written: {', '.join(error.written)}" if error.written else "no file was changed")


def _move(old: str, new: str) -> None:
    try:
        os.rename(old, new)
    except OSError as error:
        raise WriteError([(old, f"it cannot become {new}: {error.strerror}")]) from error
