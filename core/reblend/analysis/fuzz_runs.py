"""Spreads a budget of random edits over files, and saves and replays the cases that fail. See reblend.fuzzing.

A *case* is the starting texts and the edits made to them. A *round* is a series of edits that are then undone.
"""

from __future__ import annotations

import os
import random
from collections.abc import Iterator
from functools import partial
from itertools import groupby
from typing import NamedTuple

from reblend.analysis.files import FileSet, InputFile, SourceFile
from reblend.fuzzing.edits import ROUND_EDITS, EditCase, fails, fuzz
from reblend.languages import RAZOR_LANGUAGES, is_script_path, language_for, suffixes_of
from reblend.languages.sources import parse
from reblend.projects.parallel import batches
from reblend.syntax.json_reader import load_json
from reblend.syntax.json_writer import dumps
from reblend.syntax.tree import Origin, parse_with
from reblend_diffing import TextChange

_EDITS_PER_GROUP = 48


class FuzzRun(NamedTuple):
    """The edits made to one file, or to a group that starts with it. `failure` is a case as JSON, or else empty."""

    path: str
    files: int
    edits: int
    failure: str


def _saved_form(origin: Origin, case: dict[str, object]) -> str:
    options = {"defines": origin.defines, "lang_version": origin.lang_version, "script": origin.script}
    return dumps({"language": origin.language.name, **options, **case})


def _shares(edits: int, count: int) -> list[int]:
    """Splits a number of edits into `count` parts that differ by at most one."""
    return [edits // count + (number < edits % count) for number in range(count)]


def _fuzz_file(seed: int, edits: dict[str, int], source: SourceFile) -> FuzzRun:
    case = fuzz(source.tree(), (seed, os.path.basename(source.path)), edits[source.path])
    failure = "" if case is None else _saved_form(source.origin, case._asdict())
    return FuzzRun(source.path, 1, edits[source.path], failure)


def fuzz_trees(files: FileSet, edits: int, seed: int, jobs: int) -> Iterator[FuzzRun]:
    """Compares each incremental parse with a full one."""
    # A file gets at least two rounds: one on its own text, and one on a copy with typos in it.
    # So a small budget goes to a sample of the files.
    chosen = random.Random(seed).sample(files.files, min(len(files.files), max(edits // (2 * ROUND_EDITS), 1)))
    shares = {file.path: share for file, share in zip(chosen, _shares(edits, len(chosen)), strict=True)}
    return files.map(partial(_fuzz_file, seed, shares), jobs, 16, files=chosen)


def fuzz_names(files: FileSet, edits: int, seed: int) -> Iterator[FuzzRun]:
    """Compares what names mean in a compilation that was updated edit by edit, and in a fresh one.

    Files are compiled in small groups.
    """
    from reblend.fuzzing import names

    # A saved case has one set of options for all its files.
    razor = [file for file in files.files if language_for(file.path, files.options.language) in RAZOR_LANGUAGES]
    others = (*suffixes_of("json"), *suffixes_of("razor"))
    csharp = [file for file in files.files if not file.path.lower().endswith(others)]
    if razor:
        share = max(edits * len(razor) // (len(razor) + len(csharp)), 1)
        yield from _fuzz_razor_names(files, razor, share, seed)
        edits -= share
    alike = groupby(csharp, lambda file: (file.parse_options, is_script_path(file.path)))
    groups = [group for _, same in alike for group in batches(list(same), names.GROUP_SIZE)]
    groups = random.Random(seed).sample(groups, min(len(groups), max(edits // _EDITS_PER_GROUP, 1)))
    for group, share in zip(groups, _shares(edits, len(groups)), strict=True):
        if trees := [tree for tree in files.map(SourceFile.tree, files=group) if tree.language == "csharp"]:
            case = names.fuzz_names(trees, (seed, os.path.basename(group[0].path)), share)
            failure = "" if case is None else _saved_form(trees[0]._origin, case._asdict())
            yield FuzzRun(group[0].path, len(trees), share, failure)


def _fuzz_razor_names(files: FileSet, razor: list[InputFile], edits: int, seed: int) -> Iterator[FuzzRun]:
    from reblend.analysis.razor_fuzzing import files_bound_with, listed_names
    from reblend.fuzzing.razor_names import fuzz_razor_names

    components: dict[str, list[str]] = {}
    for file in razor:
        components.setdefault(os.path.basename(file.path).removesuffix(".razor"), []).append(os.path.abspath(file.path))
    chosen = random.Random(seed).sample(razor, min(len(razor), max(edits // _EDITS_PER_GROUP, 1)))
    for file, share in zip(chosen, _shares(edits, len(chosen)), strict=True):
        for tree in files.map(SourceFile.tree, files=[file]):
            group = files_bound_with(file.path, tree.text, components)
            case = fuzz_razor_names(group, (seed, os.path.basename(file.path)), share, listed_names)
            failure = "" if case is None else _saved_form(tree._origin, case._asdict())
            yield FuzzRun(file.path, len(group.paths), share, failure)


def still_fails(saved_case: bytes) -> bool:
    """Runs a `FuzzRun.failure` again. Raises ValueError, LookupError or TypeError if it is no such case."""
    data = load_json(saved_case)
    options = {key: data[key] for key in ("lang_version", "script") if key in data}
    empty = parse("", data["language"], data["defines"], **options)
    if "texts" not in data:
        return fails(empty, EditCase(data["text"], [[TextChange(*each) for each in step] for step in data["steps"]]))
    from reblend.analysis.razor_fuzzing import listed_names
    from reblend.fuzzing import names, razor_names

    steps = [(number, [TextChange(*change) for change in step]) for number, step in data["steps"]]
    if "paths" in data:
        case = razor_names.RazorCase(data["project"], data["paths"], data["texts"], steps)
        return razor_names.first_failure(case, listed_names) is not None
    return names.first_failure([parse_with(empty._origin, text) for text in data["texts"]], steps) is not None
