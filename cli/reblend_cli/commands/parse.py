"""`reblend parse`."""

import os
import sys
from contextlib import ExitStack
from enum import StrEnum
from functools import partial
from typing import Annotated

import typer

from reblend.analysis.files import FileSet, SourceFile
from reblend_cli import options
from reblend_cli.inputs import Reading, finish
from reblend_cli.rendering.terminal import fail, quoted, safe_path, styled, uses_colour

_DUMP_START = b'{"schema":'


class TreeFormat(StrEnum):
    """The values of `parse --format`."""

    TREE = "tree"
    JSON = "json"


def _as_json(with_trivia: bool, with_structure: bool, source: SourceFile) -> bytes:
    return source.tree().to_json(trivia=with_trivia, structured_trivia=with_structure)


def _as_text(with_trivia: bool, with_structure: bool, with_title: bool, source: SourceFile) -> bytes:
    from reblend.analysis.tree_text import TreeStyle, tree_lines
    from reblend_cli.rendering.diagnostics import headline

    is_coloured = uses_colour()

    def token_text(text: str | None) -> str:
        shown = "(missing)" if text is None else quoted(text)
        return styled(shown, "green") if is_coloured else shown

    node_kind = (lambda kind: styled(kind, "bold")) if is_coloured else str
    tree, path = source.tree(), source.path
    lines = tree_lines(tree, TreeStyle(with_trivia, with_structure, node_kind, token_text, quoted))
    lines += [headline(path, diagnostic) for diagnostic in tree.diagnostics]
    return "\n".join([f"==> {safe_path(path)}"] * with_title + lines).encode()


def _protect_inputs(inputs: FileSet, output: str) -> None:
    """Refuses to write over a source file. An earlier dump in an input folder is not one."""
    if not os.path.isfile(output):
        return
    same = [each for each in inputs.files if os.path.exists(each.path) and os.path.samefile(each.path, output)]
    with open(output, "rb") as file:
        start = file.read(len(_DUMP_START))
    if same and not (start in (b"", _DUMP_START) and all(each.is_stored for each in same)):
        fail(f"{output}: the output would overwrite an input")
    inputs.files = [each for each in inputs.files if each not in same]


@options.reads_files()
def command(
    reading: Reading,
    paths: options.Paths,
    output_format: Annotated[
        TreeFormat, typer.Option("--format", help="Indented, or one JSON document a line.")
    ] = TreeFormat.TREE,
    output: Annotated[str | None, typer.Option("-o", "--output", metavar="FILE", help="Write here.")] = None,
    structured_trivia: Annotated[
        bool, typer.Option("--structured-trivia", help="Also the trees inside directives and doc comments.")
    ] = False,
    no_trivia: Annotated[bool, typer.Option("--no-trivia", help="Leave out white space and comments.")] = False,
    jobs: options.Jobs = 1,
) -> None:
    """Print the syntax tree of each file."""
    if structured_trivia and no_trivia:
        fail("--structured-trivia and --no-trivia exclude each other")
    inputs = reading.open(paths)
    if output_format is TreeFormat.JSON:
        work = partial(_as_json, not no_trivia, structured_trivia)
    else:
        work = partial(_as_text, not no_trivia, structured_trivia, len(inputs.files) > 1)
    with ExitStack() as stack:
        sink = sys.stdout.buffer
        if output is not None and output != "-":
            if not inputs.files and inputs.unreadable:
                finish(inputs)
            _protect_inputs(inputs, output)
            os.environ["NO_COLOR"] = "1"
            sink = stack.enter_context(open(output, "wb"))
        for document in inputs.map(work, jobs, 8, not sink.isatty()):
            sink.write(document)
            sink.write(b"\n")
    finish(inputs)
