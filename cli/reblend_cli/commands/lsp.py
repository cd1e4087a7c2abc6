"""`reblend lsp`."""

import sys
from importlib.util import find_spec
from typing import Annotated

import typer

from reblend.projects.scopes import Options
from reblend_cli import options
from reblend_cli.rendering.terminal import fail


@options.reads_files()
def command(
    reading: Options,
    stdio: Annotated[bool, typer.Option("--stdio", help="Some editors pass this. It is the only transport.")] = True,
) -> None:
    """Run the language server on standard input and output."""
    if find_spec("pygls") is None:
        fail("the language server needs pygls: install reblend with its 'lsp' extra")
    from reblend_cli.lsp.server import create_server
    from reblend_cli.lsp.transport import serve

    raise typer.Exit(serve(create_server(reading), sys.stdin.buffer, sys.stdout.buffer))
