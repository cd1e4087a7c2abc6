"""Checks the names of Razor files against a fresh solution, under seeded edits to markup, code and code-behind.

The files are compiled by themselves in an empty web project, so a saved case needs nothing else. An edit goes through
every incremental stage: the Razor tree, the generator's memos, the generated C# tree and the compilation.
"""

from __future__ import annotations

import os
import tempfile
from collections.abc import Callable, Sequence
from typing import NamedTuple

from reblend.fuzzing.names import Step, failing_steps
from reblend.fuzzing.vocabulary import vocabulary_of
from reblend.languages import language_for
from reblend.workspace.model import Solution
from reblend.workspace.workspace import Workspace
from reblend_diffing import apply_changes

_PROJECT = """<Project Sdk="Microsoft.NET.Sdk.Web"><PropertyGroup>
<TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings>
</PropertyGroup></Project>"""
NamesOf = Callable[[Solution], object]  # What all the names in a solution mean, in a form that compares.


class RazorCase(NamedTuple):
    """A project's name, its files by their paths in it, and the steps applied in turn."""

    project: str
    paths: list[str]
    texts: list[str]
    steps: list[Step]


def first_failure(case: RazorCase, names_of: NamesOf) -> int | None:
    """The number of the first step after which the names differ from a fresh solution's."""
    with tempfile.TemporaryDirectory() as folder:
        project_file = os.path.join(folder, f"{os.path.basename(case.project)}.csproj")
        with open(project_file, "w", encoding="utf-8") as file:
            file.write(_PROJECT)
        with Workspace.open(project_file, on_warning=lambda _message: None) as workspace:
            empty = workspace.current_solution  # It is never compiled, so it hands nothing on.
            paths, texts = [os.path.join(folder, path) for path in case.paths], list(case.texts)
            solution = _with_files(empty, paths, texts)
            names_of(solution)
            for number, (edited, changes) in enumerate(case.steps):
                solution = solution.with_document_changes(paths[edited], changes)
                texts[edited] = apply_changes(texts[edited], changes)
                if names_of(solution) != names_of(_with_files(empty, paths, texts)):
                    return number
    return None


def _with_files(solution: Solution, paths: Sequence[str], texts: Sequence[str]) -> Solution:
    for path, text in zip(paths, texts, strict=True):
        solution = solution.add_document(solution.projects[0], path, text)
    return solution


def fuzz_razor_names(files: RazorCase, seed: object, edits: int, names_of: NamesOf) -> RazorCase | None:
    """Makes `edits` successive edits to `files`, a case with no steps yet. Returns a case for the first failure."""
    vocabularies = [vocabulary_of(language_for(path, None)) for path in files.paths]
    steps = failing_steps(
        files.texts, vocabularies, seed, edits, lambda steps: first_failure(files._replace(steps=steps), names_of)
    )
    return None if steps is None else files._replace(steps=steps)
