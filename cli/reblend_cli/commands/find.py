"""`reblend find`."""

import sys
from functools import partial
from typing import Annotated

import typer

from reblend.analysis import kinds
from reblend_cli import options
from reblend_cli.inputs import Reading, finish
from reblend_cli.rendering import matches
from reblend_cli.rendering.terminal import fail, styled, terminal_width


def _suggestion(kind: str, language: str | None) -> str:
    close = kinds.similar_kinds(kind, language)
    if not close and not kind.isidentifier():
        return ": to search for code, use `reblend grep`"
    return f": did you mean {' or '.join(close)}?" * bool(close)


@options.reads_files()
def command(
    reading: Reading,
    kind: Annotated[
        str, typer.Argument(metavar="KIND", help="A kind of node, token or trivia, or a node class such as Statement.")
    ],
    paths: options.Paths,
    output_format: options.OutputFormat = options.Format.TEXT,
    jobs: options.Jobs = 1,
) -> None:
    """List the nodes of a kind, each with the first line of its text."""
    if not kinds.is_kind(kind, reading.options.language):
        fail(f"there is no kind named {kind!r}{_suggestion(kind, reading.options.language)}")
    inputs = reading.open(paths)
    as_json, width = output_format is options.Format.JSON, terminal_width()
    work = partial(kinds.find_kind, kind, partial(matches.rendered, as_json, width, 1))
    counts: list[int] = []
    for output, count in inputs.map(work, jobs, shows_progress=not width):
        sys.stdout.buffer.write(output)
        counts += [count] * bool(count)
    if width and not as_json:
        print(styled(matches.summary(counts), "bold"))
    finish(inputs)
