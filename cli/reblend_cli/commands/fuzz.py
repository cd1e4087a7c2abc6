"""`reblend fuzz`."""

import os
import random
import zlib
from collections.abc import Iterator
from functools import partial
from itertools import groupby
from typing import Annotated

import typer

from reblend.fuzzing.edits import ROUND_EDITS, Case, fails, fuzz
from reblend.languages import is_script_path, suffixes_of
from reblend.languages.sources import parse
from reblend.projects.parallel import batches
from reblend.projects.source_sets import ReadOptions, describe_error
from reblend.syntax.json_reader import load_json
from reblend.syntax.json_writer import dumps
from reblend.syntax.tree import Origin, parse_with
from reblend_cli import options
from reblend_cli.inputs import Inputs, Source
from reblend_cli.rendering.terminal import counted, fail, safe_path
from reblend_diffing import TextChange

_EDITS_PER_GROUP = 48
Outcome = tuple[str, int, int, str]  # A path, how many files and edits, and a failing case as JSON if there is one.


def _saved_form(origin: Origin, case: dict[str, object]) -> str:
    dialect = {"defines": origin.defines, "lang_version": origin.lang_version, "script": origin.script}
    return dumps({"language": origin.language.name, **dialect, **case})


def _shares(edits: int, count: int) -> list[int]:
    return [edits // count + (number < edits % count) for number in range(count)]


def _fuzz_file(seed: int, edits: dict[str, int], source: Source) -> Outcome:
    path = source.origin.path or ""
    case = fuzz(source.tree(), (seed, os.path.basename(path)), edits[path])
    return path, 1, edits[path], "" if case is None else _saved_form(source.origin, case._asdict())


def _fuzz_trees(inputs: Inputs, edits: int, seed: int, jobs: int) -> list[Outcome]:
    # A file gets at least a round as it is and one broken, so a small budget goes to a sample of the files.
    tasks = random.Random(seed).sample(inputs.tasks, min(len(inputs.tasks), max(edits // (2 * ROUND_EDITS), 1)))
    shares = {task.path: share for task, share in zip(tasks, _shares(edits, len(tasks)), strict=True)}
    return list(inputs.run(partial(_fuzz_file, seed, shares), jobs, 16, tasks=tasks))


def _fuzz_names(inputs: Inputs, edits: int, seed: int) -> Iterator[Outcome]:
    from reblend.fuzzing.names import GROUP_SIZE, fuzz_names

    # A saved case has one set of options for all its files.
    tasks = [task for task in inputs.tasks if not task.path.lower().endswith(suffixes_of("json"))]
    alike = groupby(tasks, lambda task: (task.dialect, is_script_path(task.path)))
    groups = [group for _, same in alike for group in batches(list(same), GROUP_SIZE)]
    groups = random.Random(seed).sample(groups, min(len(groups), max(edits // _EDITS_PER_GROUP, 1)))
    for group, share in zip(groups, _shares(edits, len(groups)), strict=True):
        trees = [tree for tree in inputs.run(Source.tree, tasks=list(group)) if tree.language == "csharp"]
        if trees:
            case = fuzz_names(trees, (seed, os.path.basename(group[0].path)), share)
            yield (
                group[0].path,
                len(trees),
                share,
                "" if case is None else _saved_form(trees[0]._origin, case._asdict()),
            )


def _replay(path: str) -> bool:
    try:
        with open(path, "rb") as file:
            data = load_json(file.read())
        dialect = {key: data[key] for key in ("lang_version", "script") if key in data}
        like = parse("", data["language"], data["defines"], **dialect)
        if "texts" in data:
            from reblend.fuzzing.names import first_failure

            steps = [(number, [TextChange(*change) for change in step]) for number, step in data["steps"]]
            return first_failure([parse_with(like._origin, text) for text in data["texts"]], steps) is not None
        return fails(like, Case(data["text"], [[TextChange(*change) for change in step] for step in data["steps"]]))
    except OSError as error:
        fail(f"{path}: {describe_error(error)}")
    except (ValueError, LookupError, TypeError) as error:
        fail(f"{path}: not a case that `reblend fuzz` wrote ({error})")


@options.reads_files()
def command(
    reading: ReadOptions,
    paths: options.Paths,
    edits: Annotated[
        int, typer.Option(min=1, metavar="N", help="How many edits in all, spread over the files.")
    ] = 2000,
    seed: Annotated[int, typer.Option(metavar="N", help="The same seed gives the same edits.")] = 0,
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
    inputs = Inputs(paths, reading)
    results = list(_fuzz_names(inputs, edits, seed)) if names else _fuzz_trees(inputs, edits, seed, jobs)
    failures = [(path, case) for path, _, _, case in results if case]
    for path, case in failures:
        os.makedirs(output, exist_ok=True)
        saved = os.path.join(output, f"fuzz-{zlib.crc32(case.encode()):08x}.json")
        with open(saved, "w", encoding="utf-8") as file:
            file.write(case + "\n")
        fresh = "a fresh compilation" if names else "a full parse"
        print(f"{safe_path(path)}: differs from {fresh}; run `reblend fuzz --replay {safe_path(saved)}`")
    made = counted(sum(made for _, _, made, case in results if not case), "edit")
    passed = counted(sum(files for _, files, _, case in results if not case), "file")
    print(f"{made} in {passed} gave no difference; {len(failures):,} failed (seed {seed})")
    inputs.finish(bool(failures))
