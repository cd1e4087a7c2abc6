"""`reblend fuzz`."""

import os
import zlib
from typing import Annotated

import typer

from reblend.analysis import files, fuzz_runs
from reblend_cli import options
from reblend_cli.inputs import Reading, finish
from reblend_cli.rendering.terminal import counted, fail, safe_path


def _replay(path: str) -> bool:
    try:
        with open(path, "rb") as file:
            return fuzz_runs.still_fails(file.read())
    except OSError as error:
        fail(f"{path}: {files.describe_error(error)}")
    except (ValueError, LookupError, TypeError) as error:
        fail(f"{path}: not a case that `reblend fuzz` wrote ({error})")


@options.reads_files()
def command(
    reading: Reading,
    paths: options.Paths,
    edits: Annotated[
        int, typer.Option("--edits", min=1, metavar="N", help="How many edits in all, spread over the files.")
    ] = 2000,
    seed: Annotated[int, typer.Option("--seed", metavar="N", help="The same seed gives the same edits.")] = 0,
    output: Annotated[str, typer.Option("-o", "--output", metavar="FOLDER", help="Where failing cases go.")] = ".",
    replay: Annotated[bool, typer.Option("--replay", help="The paths are cases to run again.")] = False,
    names: Annotated[
        bool, typer.Option("--names", help="Check what names mean against a fresh compilation instead.")
    ] = False,
    jobs: options.Jobs = 1,
) -> None:
    """Edit files at random, in memory, and check every incremental result against a full parse."""
    if replay:
        verdicts = {path: _replay(path) for path in paths}
        print(
            *(f"{safe_path(path)}: {'differs' if failed else 'passes'}" for path, failed in verdicts.items()), sep="\n"
        )
        raise typer.Exit(int(any(verdicts.values())))
    inputs = reading.open(paths)
    results = list(
        fuzz_runs.fuzz_names(inputs, edits, seed) if names else fuzz_runs.fuzz_trees(inputs, edits, seed, jobs)
    )
    failures = [(path, case) for path, _, _, case in results if case]
    for path, case in failures:
        os.makedirs(output, exist_ok=True)
        saved = os.path.join(output, f"fuzz-{zlib.crc32(case.encode()):08x}.json")
        with open(saved, "w", encoding="utf-8") as file:
            file.write(case + "\n")
        fresh = "a fresh compilation" if names else "a full parse"
        print(f"{safe_path(path)}: differs from {fresh}; run `reblend fuzz --replay {safe_path(saved)}`")
    made = counted(sum(made for _, _, made, case in results if not case), "edit")
    passed = counted(sum(count for _, count, _, case in results if not case), "file")
    print(f"{made} in {passed} gave no difference; {len(failures):,} failed (seed {seed})")
    finish(inputs, bool(failures))
