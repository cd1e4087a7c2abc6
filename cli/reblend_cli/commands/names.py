"""`reblend names`."""

from __future__ import annotations

import gc
import os
import re
import sys
from collections.abc import Iterator
from json.encoder import encode_basestring, encode_basestring_ascii
from typing import Annotated

import typer

from reblend.green.elements import Green
from reblend.projects.scopes import Options
from reblend.semantics.compilation import Compilation
from reblend.semantics.guard import GUARD
from reblend.semantics.nodes.parts import Part
from reblend.semantics.source.listing import Listing
from reblend.syntax.tree import SyntaxTree
from reblend_cli import options
from reblend_cli.inputs import Inputs, Source, StoreSettings
from reblend_cli.rendering.terminal import complain, counted, progress, safe, safe_path

_LINE_BREAK = re.compile("\r\n|[\r\n\x85\u2028\u2029]")
_BAR_FROM = 100
_FILES_PER_TASK = 8


class _Writer:
    """Gives the output for a file, with how many names it has and how many of them are bound."""

    def __init__(self, compilations: list[Compilation], is_json: bool) -> None:
        self.compilations = compilations
        self.is_json = is_json
        self.files = [(compilation, tree) for compilation in compilations for tree in compilation.syntax_trees]
        self._current: tuple[Compilation, Listing] | None = None

    def _listing_for(self, compilation: Compilation) -> Listing:
        def file_of(root: Part) -> tuple[Green, str] | None:
            tree = compilation._tree_of(root)
            quote_path = encode_basestring_ascii if self.is_json else safe_path
            return None if tree is None else (tree._green, quote_path(tree.path or ""))

        if self._current is None or self._current[0] is not compilation:
            quote = encode_basestring if self.is_json else safe
            self._current = compilation, Listing(compilation._source, file_of, quote, self.is_json)
        return self._current[1]

    def write(self, number: int) -> tuple[bytes, int, int, tuple[str, ...]]:
        compilation, tree = self.files[number]
        with GUARD:
            listing = self._listing_for(compilation)
            listing.name_count = listing.bound_count = 0
            text = listing.lines_of(compilation._outline_of(tree), _line_starts(tree))
        encoding = "utf-8" if self.is_json else sys.stdout.encoding
        return text.encode(encoding, "backslashreplace"), listing.name_count, listing.bound_count, compilation.warnings


def _line_starts(tree: SyntaxTree) -> list[int]:
    return [0, *[match.end() for match in _LINE_BREAK.finditer(tree.text)], len(tree.text) + 1]


_writers: list[_Writer] = []  # A forked process inherits it, with all the trees.


def _write_in_worker(number: int) -> tuple[bytes, int, int, tuple[str, ...]]:
    return _writers[0].write(number)


def _outputs(writer: _Writer, jobs: int) -> Iterator[tuple[bytes, int, int, tuple[str, ...]]]:
    numbers = range(len(writer.files))
    jobs = min(jobs or os.cpu_count() or 1, len(numbers))
    if jobs > 1 and not hasattr(os, "fork"):
        complain("note: --jobs needs a system that can fork, so one process does the binding")
    if jobs <= 1 or not hasattr(os, "fork"):
        yield from map(writer.write, numbers)
        return
    import multiprocessing
    import signal
    from concurrent.futures import ProcessPoolExecutor

    _writers[:] = [writer]
    sys.stdout.flush()
    pool = ProcessPoolExecutor(
        jobs, multiprocessing.get_context("fork"), signal.signal, (signal.SIGINT, signal.SIG_IGN)
    )
    try:
        yield from pool.map(_write_in_worker, numbers, chunksize=max(min(_FILES_PER_TASK, len(numbers) // jobs), 1))
    finally:
        pool.shutdown(cancel_futures=True)


@options.reads_files("csharp")
def command(
    reading: Options,
    paths: options.Paths,
    output_format: options.OutputFormat = options.Format.TEXT,
    reference: Annotated[
        list[str] | None,
        typer.Option(metavar="DLL_OR_FOLDER", help="An assembly to bind against, or a folder of them."),
    ] = None,
    jobs: options.Jobs = 1,
    cache_dir: options.CacheDir = options.DEFAULT_CACHE_DIR,
    cache_size: options.CacheSize = options.DEFAULT_CACHE_SIZE,
    no_cache: options.NoCache = False,
) -> None:
    """List what each name in C# files means."""
    store = None if no_cache else StoreSettings(cache_dir, options.size_in_bytes(cache_size, "--cache-size"))
    inputs = Inputs(paths, reading, store)
    gc.disable()  # Nearly all that is made either lives until the end or is freed at once.
    writer = _Writer([Compilation(inputs.run(Source.tree), reference or ())], output_format is options.Format.JSON)
    names = bound = 0
    said: set[str] = set()
    with progress("Binding", len(writer.files) >= _BAR_FROM and not sys.stdout.isatty()) as advance:
        for number, (output, name_count, bound_count, warnings) in enumerate(_outputs(writer, jobs), 1):
            sys.stdout.buffer.write(output)
            names, bound = names + name_count, bound + bound_count
            for warning in warnings:
                if warning not in said:
                    said.add(warning)
                    complain(f"warning: {warning}")
            advance(number, len(writer.files))
    sys.stdout.flush()
    print(f"Bound {bound:,} of {counted(names, 'name')} in {counted(len(writer.files), 'file')}", file=sys.stderr)
    inputs.finish()
