"""The last step of a command that edits files: to write them all, or to say why not."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Annotated

import typer

from reblend import FileEdit, WriteError, write_files
from reblend_cli.rendering.terminal import complain, fail

Write = Annotated[bool, typer.Option("--write", help="Change the files. Without it, only the diff is printed.")]


def refuse_standard_input(paths: Sequence[str], option: str = "--write") -> None:
    if "-" in paths:
        fail(f"{option}: standard input cannot be written to")


def save(edits: Sequence[FileEdit], is_asked: bool) -> None:
    """Exits with 2, and with no file changed, if one of them cannot take its edit. That is checked either way."""
    problems = [(edit.path, edit.problem) for edit in edits if edit.problem is not None]
    try:
        if problems:
            raise WriteError(problems)
        if is_asked:
            write_files(edits)
    except WriteError as error:
        for path, reason in error.problems:
            complain(f"{path}: {reason}")
        fail(f"only these were written: {', '.join(error.written)}" if error.written else "no file was changed")
