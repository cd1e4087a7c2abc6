"""Keeps the results in the files that a user named, where their projects' other files were searched too."""

from __future__ import annotations

from reblend.analysis.references.search import References
from reblend.semantics.files import File, file_of
from reblend.workspace.model import Solution


def named_files(solution: Solution) -> set[File]:
    return {each._identity for project in solution._projects for each in project._documents.values() if each._is_named}


def in_named_files(found: References, solution: Solution) -> tuple[References, int]:
    """The uses and possible uses in the named files, and how many more there are in others."""
    named = named_files(solution)
    uses, possible = ([each for each in side if file_of(each.syntax_tree) in named] for side in found[2:4])
    return found._replace(uses=uses, possible=possible), len(found.uses) + len(found.possible) - len(uses + possible)
