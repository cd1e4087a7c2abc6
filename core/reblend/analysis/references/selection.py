"""Keeps the results in the files that a user named, where their projects' other files were searched too."""

from __future__ import annotations

import os

from reblend.analysis.references.reference import References
from reblend.projects.paths import is_within
from reblend.text.identity import file_identity
from reblend.workspace.model import Project, Solution


def is_named(solution: Solution, path: str | None) -> bool:
    """A file that is no document, such as a project file, counts as named if all its projects' documents are."""
    if documents := solution._documents_of(path or ""):
        return any(each._is_named for each in documents)
    named = {each._identity for project in solution._projects for each in project._documents.values() if each._is_named}
    holders = (each for each in solution._projects if is_within(file_identity(path or ""), _folder_of(each)))
    return all(document._identity in named for project in holders for document in project._documents.values())


def _folder_of(project: Project) -> str:
    identity = file_identity(project.path)
    return identity if os.path.isdir(identity) else os.path.dirname(identity)


def in_named_files(found: References, solution: Solution) -> tuple[References, int]:
    """The uses and possible uses in the named files, and how many more there are in others."""
    named = {path for path in {each.path for each in (*found.uses, *found.possible)} if is_named(solution, path)}
    uses, possible = ([each for each in side if each.path in named] for side in (found.uses, found.possible))
    return found._replace(uses=uses, possible=possible), len(found.uses) + len(found.possible) - len(uses + possible)
