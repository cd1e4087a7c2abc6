"""Opens what a command was given, and ends the command with the right exit code."""

from __future__ import annotations

import sys
from typing import NamedTuple, NoReturn

import typer

from reblend import InputError
from reblend.analysis import files
from reblend_cli.console import Console
from reblend_cli.rendering.terminal import fail


class Reading(NamedTuple):
    """What the shared options of a command say about its inputs."""

    options: files.ReadOptions
    store: files.StoreSettings | None
    console: Console

    def open(self, paths: list[str], binds_names: bool = False) -> files.FileSet:
        """The files that the paths stand for. With `binds_names`, the projects that compile them are found too."""
        stream = sys.stdin.buffer if "-" in paths else None
        return files.FileSet(
            paths, self.options, self.console, self.store, find_projects=binds_names, standard_input=stream
        )

    def read_one(self, path: str, options: files.ReadOptions | None = None) -> files.SourceFile:
        """Reads and decodes one file, or exits with 2 if it cannot."""
        try:
            stream = sys.stdin.buffer if path == "-" else None
            return files.read_one(path, options or self.options, self.console, stream)
        except (OSError, InputError) as error:
            fail(f"{path}: {files.describe_error(error)}")


def finish(inputs: files.FileSet, has_findings: bool = False) -> NoReturn:
    """Exits: with 2 if an input could not be read, or else with 1 if there are findings, or else with 0."""
    raise typer.Exit(2 if inputs.unreadable else int(has_findings))
