"""`reblend lsp`."""

import sys
from importlib.util import find_spec
from typing import Annotated

import typer

from reblend_cli import options
from reblend_cli.inputs import Reading
from reblend_cli.rendering.terminal import fail
from reblend_cli.searching import RulesFile, load_rules


@options.reads_files()
def command(
    reading: Reading,
    rules_file: RulesFile = None,
    reference: options.AssemblyReferences = None,
    stdio: Annotated[bool, typer.Option("--stdio", help="Some editors pass this. It is the only transport.")] = True,
) -> None:
    """Run the language server on standard input and output."""
    if find_spec("pygls") is None:
        fail("the language server needs pygls: install reblend with its 'lsp' extra")
    from reblend_cli.lsp.features import create_server
    from reblend_cli.lsp.output import Output
    from reblend_cli.lsp.transport import serve
    from reblend_cli.lsp.worker import favour_typing

    server = create_server(reading.options, Output(sys.stdout.buffer), list(reference or ()), load_rules(rules_file))
    favour_typing()
    raise typer.Exit(serve(server, sys.stdin.buffer))
