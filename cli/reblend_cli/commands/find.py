"""`reblend find`."""

import sys
from functools import partial
from typing import Annotated

import typer

from reblend.green.schema import Schema
from reblend.green.search import spans_of_kinds
from reblend.languages import LANGUAGE_NAMES, language_named
from reblend.patterns.records import first_line
from reblend.patterns.search import nodes_around
from reblend.projects.source_sets import ReadOptions
from reblend.syntax.json_writer import dumps
from reblend.syntax.tree import SyntaxTree
from reblend_cli import options
from reblend_cli.inputs import Inputs, Source
from reblend_cli.rendering import matches as rendering
from reblend_cli.rendering.terminal import fail, styled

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


def _shown(tree: SyntaxTree, kind: int, start: int, end: int) -> rendering.Shown:
    for node, position in reversed(nodes_around(tree._green, start, end) if start < end else []):
        if node.kind == kind:
            return rendering.shown(tree, node, position, end)
    return rendering.Shown(start, end, start)


def _matches(name: str, as_json: bool, width: int, source: Source) -> tuple[bytes, int]:
    """The output, and the number of matches."""
    language = source.origin.language
    kinds = _kinds_named(language.schema, name)
    if not kinds:
        return b"", 0
    tree = source.tree()
    found = spans_of_kinds(language, tree._green, kinds, any(mark in name for mark in _IN_TRIVIA))
    if as_json or not found:
        text = "".join(dumps(_record(tree, *each)) + "\n" for each in found)
    elif width:
        text = rendering.grouped_lines(tree, [_shown(tree, *each) for each in found], width, 1)
    else:
        text = rendering.plain_lines(tree, [(start, end) for _, start, end in found])
    return text.encode(), len(found)


def _record(tree: SyntaxTree, kind: int, start: int, end: int) -> dict[str, object]:
    line, column = tree.line_and_column(start)
    return {
        "path": tree.path or "",
        "kind": tree._origin.language.schema.names[kind],
        "start": start,
        "end": end,
        "line": line,
        "column": column,
        "text": first_line(tree.text, start, end),
    }


def _suggestion(kind: str, schemas: list[Schema]) -> str:
    """Names that differ in case or start alike come first, as `method` should lead to MethodDeclaration."""
    import difflib

    known = [name for schema in schemas for name in (*schema.names, *(entry.name for entry in schema.classes))]
    names = {name.lower(): name for name in known if name not in ("None", "List")}
    typed = kind.lower().replace("_", "").replace("-", "").removesuffix("syntax")
    usual = [typed + ending for ending in ("declaration", "statement", "expression", "directive", "clause")]
    close = [typed] if typed in names else [name for name in usual if name in names]
    close = close or difflib.get_close_matches(typed, names, 3, 0.8)
    close = close or sorted((name for name in names if typed and typed in name), key=len)[:3]
    close = close or difflib.get_close_matches(typed, names)
    if not close and not kind.isidentifier():
        return ": to search for code, use `reblend grep`"
    return f": did you mean {' or '.join(names[name] for name in close)}?" * bool(close)


@options.reads_files()
def command(
    reading: ReadOptions,
    kind: Annotated[
        str, typer.Argument(metavar="KIND", help="A kind of node, token or trivia, or a node class such as Statement.")
    ],
    paths: options.Paths,
    output_format: options.OutputFormat = options.Format.TEXT,
    jobs: options.Jobs = 1,
) -> None:
    """List the nodes of a kind, each with the first line of its text."""
    schemas = [language_named(name).schema for name in ([reading.language] if reading.language else LANGUAGE_NAMES)]
    if not any(_kinds_named(schema, kind) for schema in schemas):
        fail(f"there is no kind named {kind!r}{_suggestion(kind, schemas)}")
    inputs = Inputs(paths, reading)
    as_json, width = output_format is options.Format.JSON, rendering.terminal_width()
    counts: list[int] = []
    for output, count in inputs.run(partial(_matches, kind, as_json, width), jobs, shows_bar=not width):
        sys.stdout.buffer.write(output)
        counts += [count] * bool(count)
    if width and not as_json:
        print(styled(rendering.summary(counts), "bold"))
    inputs.finish()
