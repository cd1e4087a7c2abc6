"""`reblend fuzz`."""

import os
import random
import zlib
from functools import partial
from typing import Annotated

import typer

from reblend.fuzzing.edits import ROUND_EDITS, Case, fails, fuzz
from reblend.languages.sources import parse
from reblend.projects.scopes import describe_error
from reblend.syntax.json_reader import load_json
from reblend.syntax.json_writer import dumps
from reblend_cli import options
from reblend_cli.inputs import Inputs, Source
from reblend_cli.rendering.terminal import counted, fail, safe_path
from reblend_diffing import TextChange


def _fuzz_file(seed: int, edits: dict[str, int], source: Source) -> tuple[str, int, str]:
    """The path, the number of edits, and a failing case as JSON if there is one."""
    path = source.origin.path or ""
    case = fuzz(source.tree(), (seed, os.path.basename(path)), edits[path])
    origin = source.origin
    options_used: dict[str, object] = {"language": origin.language.name, "defines": origin.defines}
    options_used |= {"lang_version": origin.lang_version, "script": origin.script}
    return path, edits[path], "" if case is None else dumps(options_used | case._asdict())


def _replay(path: str) -> bool:
    try:
        with open(path, "rb") as file:
            data = load_json(file.read())
        case = Case(data["text"], [[TextChange(*change) for change in step] for step in data["steps"]])
        dialect = {key: data[key] for key in ("lang_version", "script") if key in data}
        return fails(parse("", data["language"], data["defines"], **dialect), case)
    except OSError as error:
        fail(f"{path}: {describe_error(error)}")
    except (ValueError, KeyError, TypeError) as error:
        fail(f"{path}: not a case that `reblend fuzz` wrote ({error})")


def command(
    paths: options.Paths,
    edits: Annotated[
        int, typer.Option(min=1, metavar="N", help="How many edits in all, spread over the files.")
    ] = 2000,
    seed: Annotated[int, typer.Option(metavar="N", help="The same seed gives the same edits.")] = 0,
    output: Annotated[str, typer.Option("-o", "--output", metavar="FOLDER", help="Where failing cases go.")] = ".",
    replay: Annotated[bool, typer.Option("--replay", help="The paths are cases to run again.")] = False,
    define: options.Defines = None,
    language: options.Language = None,
    encoding: options.Encoding = None,
    exclude: options.Exclude = None,
    no_ignore: options.NoIgnore = False,
    max_size: options.MaxSize = options.DEFAULT_MAX_SIZE,
    jobs: options.Jobs = 1,
) -> None:
    """Edit files at random, in memory, and check every incremental result against a full parse."""
    if replay:
        verdicts = {path: _replay(path) for path in paths}
        print(
            *(f"{safe_path(path)}: {'differs' if failed else 'passes'}" for path, failed in verdicts.items()), sep="\n"
        )
        raise typer.Exit(int(any(verdicts.values())))
    inputs = Inputs(paths, options.reading_options(language, define, encoding, max_size, exclude, no_ignore))
    # A file gets at least one whole round, so a small budget goes to a sample of the files.
    count = min(len(inputs.tasks), max(edits // ROUND_EDITS, 1))
    inputs.tasks = random.Random(seed).sample(inputs.tasks, count)
    shares = {task.path: edits // count + (number < edits % count) for number, task in enumerate(inputs.tasks)}
    results = list(inputs.run(partial(_fuzz_file, seed, shares), jobs, 16))
    failures = [(path, case) for path, _, case in results if case]
    for path, case in failures:
        os.makedirs(output, exist_ok=True)
        saved = os.path.join(output, f"fuzz-{zlib.crc32(case.encode()):08x}.json")
        with open(saved, "w", encoding="utf-8") as file:
            file.write(case + "\n")
        print(f"{safe_path(path)}: differs from a full parse; run `reblend fuzz --replay {safe_path(saved)}`")
    made = counted(sum(made for _, made, case in results if not case), "edit")
    passed = counted(len(results) - len(failures), "file")
    print(f"{made} in {passed} gave no difference; {len(failures):,} failed (seed {seed})")
    inputs.finish(bool(failures))
