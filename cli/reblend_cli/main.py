"""The `reblend` program."""

from __future__ import annotations

import gc
import io
import os
import sys
from importlib import import_module
from typing import Annotated

import typer

from reblend_cli.commands import COMMANDS
from reblend_cli.rendering.terminal import complain
from reblend_cli.systems import is_closed_pipe


def _show_version(is_asked: bool) -> None:
    if is_asked:
        from reblend import __version__
        from reblend.analysis import environment

        build = "compiled" if environment.IS_COMPILED else "interpreted"
        print(f"reblend {__version__} ({build}, Python {sys.version.split()[0]})")
        raise typer.Exit


def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version and the build.")
    ] = False,
) -> None:
    """Parse C#, Razor and JSON into the compiler's own syntax trees, and keep them current as files change."""


def build_app(arguments: list[str]) -> typer.Typer:
    """The program, with only the command that the arguments name, since loading the others would slow every start."""
    app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)
    app.callback()(_options)
    first = arguments[0] if arguments else ""
    for name in [first] if first in COMMANDS else [] if first == "--version" else COMMANDS:
        module = import_module(f"reblend_cli.commands.{name}")
        if isinstance(module.command, typer.Typer):
            app.add_typer(module.command, name=name)
        else:
            app.command(name, context_settings=getattr(module, "SETTINGS", None))(module.command)
    return app


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows gives pipes and files its ANSI code page, and their readers expect UTF-8.
            stream.reconfigure(encoding=stream.encoding if stream.isatty() else "utf-8", errors="backslashreplace")
    gc.disable()  # What the imports make lives until the end, so the collector need never look at it.
    app = build_app(sys.argv[1:])
    gc.freeze()
    gc.enable()
    try:
        try:
            app(prog_name="reblend", windows_expand_args=False)
        finally:
            gc.freeze()  # Nor need it as the interpreter exits.
            sys.stdout.flush()
    except OSError as error:
        # The interpreter flushes once more as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if not is_closed_pipe(error):
            complain(f"{error.filename}: {error.strerror}" if error.filename else str(error.strerror or error))
            sys.exit(2)
