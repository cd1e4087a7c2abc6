"""`reblend names`."""

from __future__ import annotations

import gc
import os
import sys
from collections.abc import Iterator

from reblend.projects.source_sets import ReadOptions
from reblend.semantics.compilation import Compilation
from reblend.semantics.records import Records
from reblend_cli import options
from reblend_cli.inputs import Inputs, StoreSettings
from reblend_cli.rendering.terminal import complain, counted, progress, safe_path

_BAR_FROM = 100
_FILES_PER_TASK = 8
_Output = tuple[bytes, int, int, tuple[str, ...]]  # A file's lines, its names, those bound, and the warnings so far.


class _Writer:
    def __init__(self, compilations: list[Compilation], is_json: bool) -> None:
        self.is_json = is_json
        self.files = [(compilation, tree) for compilation in compilations for tree in compilation.syntax_trees]
        self._records: Records | None = None

    def write(self, number: int) -> _Output:
        compilation, tree = self.files[number]
        if self._records is None or self._records.compilation is not compilation:
            self._records = Records(compilation, None if self.is_json else safe_path)
        text, names, bound = self._records.of(tree)
        encoding = "utf-8" if self.is_json else sys.stdout.encoding
        return text.encode(encoding, "backslashreplace"), names, bound, compilation.warnings


_writers: list[_Writer] = []  # A forked process inherits it, with all the trees.


def _write_in_worker(number: int) -> _Output:
    return _writers[0].write(number)


def _outputs(writer: _Writer, jobs: int) -> Iterator[_Output]:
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
    reading: ReadOptions,
    store: StoreSettings | None,
    paths: options.Paths,
    output_format: options.OutputFormat = options.Format.TEXT,
    reference: options.References = None,
    jobs: options.Jobs = 1,
) -> None:
    """List what each name in C# files means."""
    inputs = Inputs(paths, reading, store)
    gc.disable()  # Nearly all that is made either lives until the end or is freed at once.
    compilations = [each.get() for each in inputs.compilations(reference)]
    writer = _Writer(compilations, output_format is options.Format.JSON)
    names = bound = 0
    said = {warning for compilation in compilations for warning in compilation.warnings}  # Damage may show later.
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
