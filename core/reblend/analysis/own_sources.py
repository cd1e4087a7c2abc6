"""Tells the user's own sources from those that a project compiles but that nobody may edit.

A package can bring C# files. They lie in a folder that all the user's projects share, so nothing is ever written there.
"""

from __future__ import annotations

import os
from collections.abc import Iterable
from typing import TYPE_CHECKING

from reblend.projects.source_sets import ProjectSources, SourceSet

if TYPE_CHECKING:
    from reblend.workspace.model import Solution

IN_A_PACKAGE = "left alone: it belongs to a package"


def comes_from_package(sets: Iterable[SourceSet | None], path: str) -> bool:
    absolute = os.path.abspath(path)
    return any(isinstance(each, ProjectSources) and each.project.is_package_file(absolute) for each in sets)


def is_package_file(solution: Solution, path: str) -> bool:
    from reblend.analysis.references.scope import project_file_of

    return comes_from_package(map(project_file_of, solution.projects), path)
