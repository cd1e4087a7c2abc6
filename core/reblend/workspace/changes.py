"""What a workspace tells its subscribers."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from reblend.workspace.model import Document, Project, Solution


@dataclass(frozen=True)
class WorkspaceChange:
    """One document's change. An "error" says why a path could not be read, and drops the document if there was one.

    `project` is the name of its project. `diff_us` and `parse_us` are the microseconds that diffing and parsing took.
    """

    kind: Literal["created", "changed", "moved", "deleted", "error"]
    path: str
    project: str = ""
    old_document: Document | None = None
    new_document: Document | None = None
    message: str = ""
    diff_us: int = 0
    parse_us: int = 0


def is_additional(change: WorkspaceChange) -> bool:
    """Whether the change is to a file that is only there for C# to be generated from it."""
    document = change.new_document or change.old_document
    return document is not None and document._is_additional


def changes_between(old: Solution, new: Solution) -> Iterator[WorkspaceChange]:
    """A change for each document that was created, changed or deleted from one solution to the other."""
    olds, news = ({project.path: project for project in solution._projects} for solution in (old, new))
    for path, project in {**olds, **news}.items():
        before, after = (side.get(path) or Project("", path, (), {}) for side in (olds, news))
        for key in {**before._documents, **after._documents} if before is not after else ():
            was, now = before._documents.get(key), after._documents.get(key)
            if now is not None and now is not was:
                yield WorkspaceChange("created" if was is None else "changed", now.path, project.name, was, now)
            elif was is not None and now is None:
                yield WorkspaceChange("deleted", was.path, project.name, was)
