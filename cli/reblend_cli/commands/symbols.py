"""`reblend symbols`."""

import gc
import os
import shutil
import sys
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Annotated, Any

import typer

from reblend import Symbol, SymbolIndex
from reblend.analysis.declarations import SYMBOL_KINDS, first_location
from reblend.analysis.files import SourceFile
from reblend.analysis.records import to_json
from reblend_cli import options
from reblend_cli.inputs import Reading, finish
from reblend_cli.rendering.terminal import fail, safe, safe_path, styled


def _record(symbol: Symbol) -> dict[str, Any]:
    return {
        "kind": symbol.kind,
        "name": symbol.name,
        "qualified_name": symbol.qualified_name,
        "metadata_name": symbol.full_metadata_name,
        "accessibility": symbol.accessibility,
        "signature": symbol.signature,
        "container": symbol.container.full_metadata_name if symbol.container else "",
        "doc_summary": symbol.doc_summary,
        "locations": [
            {"path": place.path, **place.span._asdict(), "line": place.line, "column": place.column}
            for place in symbol.locations
        ],
    }


def _lines(symbols: Iterable[Symbol]) -> Iterator[str]:
    emphasis = styled("{}", "bold")
    for symbol in symbols:
        path, _, line, column = first_location(symbol)
        name = emphasis.format(safe(symbol.qualified_name))
        yield f"{safe_path(path)}:{line}:{column}: {symbol.kind} {name}: {safe(symbol.signature)}"


def _tree_lines(symbols: Iterable[Symbol]) -> Iterator[str]:
    """Each symbol under its containers. A namespace is a heading, and a container that was not asked for is dim."""
    width = shutil.get_terminal_size().columns
    shown: list[Symbol] = []
    for symbol in symbols:
        path = [symbol]
        while path[0].kind != "namespace" and path[0].container is not None:
            path.insert(0, path[0].container)
        if symbol.kind == "namespace" and any(member.kind == "namespace" for member in symbol.members):
            continue  # Its own types, if it has any, bring it back.
        for depth, step in enumerate(path):
            if shown[depth : depth + 1] != [step]:
                shown[depth:] = [step]
                yield _tree_line(step, depth, width, step is symbol)


def _tree_line(symbol: Symbol, depth: int, width: int, is_asked: bool) -> str:
    if symbol.kind == "namespace":
        return styled(safe(symbol.signature if symbol.name else "global namespace"), "bold")
    path, _, line, _ = symbol.locations[0]
    outer = symbol.container
    is_with_container = outer is not None and outer.is_type and outer.locations[0].path == path
    place = f"{'' if is_with_container else safe_path(os.path.basename(path))}:{line}"
    room = max(width - 2 * depth - len(place) - 2, 20)
    text = safe(symbol.signature)
    text = text if len(text) <= room else text[: room - 1] + "…"
    shown = styled(text, "bold") if symbol.is_type else text
    return f"{'  ' * depth}{shown if is_asked else styled(text, 'dim')}  {styled(place, 'dim')}"


@options.reads_files("csharp", uses_store=True)
def command(
    reading: Reading,
    paths: options.Paths,
    search: Annotated[
        str,
        typer.Option("--search", "-s", metavar="TEXT", help="Only names that hold this text, or match this * pattern."),
    ] = "",
    kind: Annotated[
        list[str] | None, typer.Option("--kind", metavar="KIND", help="Only this kind, such as class or method.")
    ] = None,
    output_format: options.OutputFormat = options.Format.TEXT,
) -> None:
    """List or search the namespaces, types and members that C# files declare."""
    for unknown in set(kind or ()) - SYMBOL_KINDS:
        fail(f"--kind: {unknown!r} is none of {', '.join(sorted(SYMBOL_KINDS))}")
    inputs = reading.open(paths)
    gc.disable()  # Everything that is made lives until the end.
    found = SymbolIndex(inputs.map(SourceFile.tree)).search(search)
    symbols = (symbol for symbol in found if not kind or symbol.kind in kind)
    if output_format is options.Format.JSON:
        sys.stdout.buffer.writelines(to_json(_record(symbol)).encode() + b"\n" for symbol in symbols)
    else:
        lines = _tree_lines(symbols) if sys.stdout.isatty() else _lines(symbols)
        # Where output is unbuffered, a write for each line would cost as much as finding the symbols.
        while batch := list(islice(lines, 500)):
            sys.stdout.write("\n".join(batch) + "\n")
    finish(inputs)
