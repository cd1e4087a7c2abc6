"""`reblend parse`."""

import os
import sys
from contextlib import ExitStack
from enum import StrEnum
from functools import partial
from typing import Annotated

import typer

from reblend.projects.source_sets import ReadOptions
from reblend_cli import options
from reblend_cli.inputs import Inputs, Source
from reblend_cli.rendering.terminal import fail, safe_path

_DUMP_START = b'{"schema":'


class TreeFormat(StrEnum):
    TREE = "tree"
    JSON = "json"


def _as_json(with_trivia: bool, with_structure: bool, source: Source) -> bytes:
    return source.tree().to_json(trivia=with_trivia, structured_trivia=with_structure)


def _as_text(with_trivia: bool, with_structure: bool, with_title: bool, source: Source) -> bytes:
    from reblend.green.placed import Placed
    from reblend_cli.rendering.diagnostics import headline
    from reblend_cli.rendering.tree_text import tree_lines

    tree, path = source.tree(), source.origin.path or ""
    lines = tree_lines(source.origin.language, Placed(tree._green, 0, 0, None), with_trivia, with_structure)
    lines += [headline(path, diagnostic) for diagnostic in tree.diagnostics]
    return "\n".join([f"==> {safe_path(path)}"] * with_title + lines).encode()


def _protect_inputs(inputs: Inputs, output: str) -> None:
    """Refuses to write over a source file. An earlier dump in an input folder is not one."""
    if not os.path.isfile(output):
        return
    same = [task for task in inputs.tasks if os.path.exists(task.path) and os.path.samefile(task.path, output)]
    with open(output, "rb") as file:
        start = file.read(len(_DUMP_START))
    if same and not (start in (b"", _DUMP_START) and all(task.is_found for task in same)):
        fail(f"{output}: the output would overwrite an input")
    inputs.tasks = [task for task in inputs.tasks if task not in same]


@options.reads_files()
def command(
    reading: ReadOptions,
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
    inputs = Inputs(paths, reading)
    if output_format is TreeFormat.JSON:
        work = partial(_as_json, not no_trivia, structured_trivia)
    else:
        work = partial(_as_text, not no_trivia, structured_trivia, len(inputs.tasks) > 1)
    with ExitStack() as stack:
        sink = sys.stdout.buffer
        if output is not None and output != "-":
            if not inputs.tasks and inputs.unreadable:
                inputs.finish()
            _protect_inputs(inputs, output)
            os.environ["NO_COLOR"] = "1"
            sink = stack.enter_context(open(output, "wb"))
        for document in inputs.run(work, jobs, 8, not sink.isatty()):
            sink.write(document)
            sink.write(b"\n")
    inputs.finish()
