"""`reblend names`."""

from __future__ import annotations

import gc
import sys

from reblend.analysis import files
from reblend.analysis.names import NameLister
from reblend_cli import options
from reblend_cli.inputs import Reading, finish
from reblend_cli.rendering.terminal import counted, progress, safe_path


@options.reads_files("csharp", uses_store=True)
def command(
    reading: Reading,
    paths: options.Paths,
    output_format: options.OutputFormat = options.Format.TEXT,
    reference: options.AssemblyReferences = None,
    jobs: options.Jobs = 1,
) -> None:
    """List what each name in C# files means."""
    inputs = reading.open(paths, binds_names=True)
    gc.disable()  # Nearly all that is made either lives until the end or is freed at once.
    spelling = (None, "utf-8") if output_format is options.Format.JSON else (safe_path, sys.stdout.encoding)
    lister = NameLister(inputs.load_solution(reference or ()), *spelling)
    names = bound = 0
    with progress("Binding", lister.file_count >= files.FEWEST_FOR_PROGRESS and not sys.stdout.isatty()) as advance:
        for number, listed in enumerate(lister.each_file(jobs, reading.console), 1):
            sys.stdout.buffer.write(listed.lines)
            names, bound = names + listed.names, bound + listed.bound
            advance(number, lister.file_count)
    sys.stdout.flush()
    reading.console.sum_up_warnings()
    print(f"Bound {bound:,} of {counted(names, 'name')} in {counted(lister.file_count, 'file')}", file=sys.stderr)
    finish(inputs)
