"""`reblend symbols`."""

import gc
import sys
from typing import Annotated, Any

import typer

from reblend.semantics.index.declarations import SYMBOL_KINDS
from reblend.semantics.index.symbols import Symbol, SymbolIndex
from reblend.syntax.json_writer import dumps
from reblend_cli import options
from reblend_cli.inputs import Inputs, Source, StoreSettings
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


def _line(symbol: Symbol) -> str:
    path, _, line, column = symbol.locations[0]
    name = styled(safe(symbol.qualified_name), "bold")
    return f"{safe_path(path)}:{line}:{column}: {symbol.kind} {name}: {safe(symbol.signature)}"


def command(
    paths: options.Paths,
    search: Annotated[
        str,
        typer.Option("--search", "-s", metavar="TEXT", help="Only names that hold this text, or match this * pattern."),
    ] = "",
    kind: Annotated[
        list[str] | None, typer.Option(metavar="KIND", help="Only this kind, such as class or method.")
    ] = None,
    output_format: options.OutputFormat = options.Format.TEXT,
    define: options.Defines = None,
    encoding: options.Encoding = None,
    exclude: options.Exclude = None,
    no_ignore: options.NoIgnore = False,
    max_size: options.MaxSize = options.DEFAULT_MAX_SIZE,
    cache_dir: options.CacheDir = options.DEFAULT_CACHE_DIR,
    cache_size: options.CacheSize = options.DEFAULT_CACHE_SIZE,
    no_cache: options.NoCache = False,
) -> None:
    """List or search the namespaces, types and members that C# files declare."""
    for unknown in set(kind or ()) - SYMBOL_KINDS:
        fail(f"--kind: {unknown!r} is none of {', '.join(sorted(SYMBOL_KINDS))}")
    store = None if no_cache else StoreSettings(cache_dir, options.size_in_bytes(cache_size, "--cache-size"))
    inputs = Inputs(paths, options.reading_options("csharp", define, encoding, max_size, exclude, no_ignore), store)
    gc.disable()  # Everything that is made lives until the end.
    for symbol in SymbolIndex(inputs.run(Source.tree)).search(search):
        if kind and symbol.kind not in kind:
            continue
        if output_format is options.Format.JSON:
            sys.stdout.buffer.write(dumps(_record(symbol)).encode() + b"\n")
        else:
            print(_line(symbol))
    inputs.finish()
