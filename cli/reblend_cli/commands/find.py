"""`reblend find`."""

import difflib
import sys
from functools import partial
from typing import Annotated

import typer

from reblend.green.schema import Schema
from reblend.green.search import spans_of_kinds
from reblend.languages import LANGUAGE_NAMES, language_named
from reblend.syntax.json_writer import dumps
from reblend_cli import options
from reblend_cli.inputs import Inputs, Source
from reblend_cli.rendering.terminal import fail, safe, safe_path

_LONGEST_TEXT = 200
_IN_TRIVIA = ("Trivia", "Xml", "Cref", "DirectivePosition")  # In the names of the kinds that only trivia hold.


def _kinds_named(schema: Schema, name: str) -> list[int]:
    """A kind, or all the kinds of a node class and of the classes below it."""
    classes = {name.removesuffix("Syntax")}
    while below := {entry.name for entry in schema.classes if entry.base in classes} - classes:
        classes |= below
    kinds = [kind for entry in schema.classes if entry.name in classes for kind in entry.kinds]
    return [
        schema.numbers[kind] for kind in ([name] if name in schema.numbers and name not in ("None", "List") else kinds)
    ]


def _matches(name: str, as_json: bool, source: Source) -> bytes:
    language, path = source.origin.language, source.origin.path or ""
    kinds = _kinds_named(language.schema, name)
    if not kinds:
        return b""
    enters_trivia = any(mark in name for mark in _IN_TRIVIA)
    tree, lines = source.tree(), []
    for kind, start, end in spans_of_kinds(language, tree._green, kinds, enters_trivia):
        line, column = tree.line_and_column(start)
        first, *rest = source.text[start : min(end, start + _LONGEST_TEXT)].splitlines() or [""]
        text = first + " ..." * (bool(rest) or end - start > _LONGEST_TEXT)
        record = {
            "path": path,
            "kind": language.schema.names[kind],
            "start": start,
            "end": end,
            "line": line,
            "column": column,
        }
        lines.append(dumps(record | {"text": text}) if as_json else f"{safe_path(path)}:{line}:{column}: {safe(text)}")
    return "".join(f"{line}\n" for line in lines).encode()


def command(
    kind: Annotated[
        str, typer.Argument(metavar="KIND", help="A kind of node, token or trivia, or a node class such as Statement.")
    ],
    paths: options.Paths,
    output_format: options.OutputFormat = options.Format.TEXT,
    define: options.Defines = None,
    language: options.Language = None,
    encoding: options.Encoding = None,
    exclude: options.Exclude = None,
    no_ignore: options.NoIgnore = False,
    max_size: options.MaxSize = options.DEFAULT_MAX_SIZE,
    jobs: options.Jobs = 1,
) -> None:
    """List the nodes of a kind, each with the first line of its text."""
    reading = options.reading_options(language, define, encoding, max_size, exclude, no_ignore)
    schemas = [language_named(name).schema for name in ([language] if language else LANGUAGE_NAMES)]
    if not any(_kinds_named(schema, kind) for schema in schemas):
        close = difflib.get_close_matches(kind, sorted({name for schema in schemas for name in schema.names}))
        fail(f"there is no kind named {kind!r}" + f": did you mean {' or '.join(close)}?" * bool(close))
    inputs = Inputs(paths, reading)
    work = partial(_matches, kind, output_format is options.Format.JSON)
    sys.stdout.buffer.writelines(inputs.run(work, jobs, shows_bar=not sys.stdout.isatty()))
    inputs.finish()
