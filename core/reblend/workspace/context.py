"""What a project or a document needs to know of the solution that it came from.

Solutions share the projects and documents that did not change, so those *stored* ones cannot point to a solution. Users
get *views* of them: copies that also point to one solution's context, and so always answer for that solution.
No solution holds a view, so an old solution is freed as soon as users let go of it.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import partial
from typing import TYPE_CHECKING, Any, TypeVar
from weakref import WeakValueDictionary

from reblend.projects.compilation_options import CompilationOptions, OptionsResolver, Trees
from reblend.projects.compilations import Compilations
from reblend.workspace.model import Document, Project

if TYPE_CHECKING:
    from reblend.semantics.compilation import Compilation

Stored = TypeVar("Stored", Project, Document)


def _trees_of(compiled_together: Mapping[str, list[Project]], key: str) -> Trees | None:
    if key not in compiled_together:
        return None
    first, *others = (project._source_trees() for project in compiled_together[key])
    return {path: tree for trees in (first, *others) for path, tree in trees.items()} if others else first


class SolutionContext:
    """One solution's compilations, and its views. `unreadable` has the files that it lacks, with the causes."""

    def __init__(
        self,
        projects: Iterable[Project],
        resolver: OptionsResolver,
        keys: Mapping[str, str],
        unreadable: Mapping[str, str],
        earlier: SolutionContext | None = None,
    ) -> None:
        """`keys` leads from each project's path to the key of its compilation. Those derive from `earlier`'s."""
        self.resolver = resolver
        self.unreadable = unreadable
        self._keys = keys
        self._views: WeakValueDictionary[int, Any] = WeakValueDictionary()
        compiled_together: dict[str, list[Project]] = {}
        for project in projects:
            compiled_together.setdefault(keys[project.path], []).append(project)
        trees_of = partial(_trees_of, compiled_together)
        self._compilations: Compilations = Compilations(resolver, trees_of, earlier._compilations if earlier else None)

    def followed_by(self, projects: Iterable[Project]) -> SolutionContext:
        """The context of a later solution with these projects, whose compilations derive from this one's."""
        return SolutionContext(projects, self.resolver, self._keys, self.unreadable, self)

    def compilation(self, project_path: str) -> Compilation:
        """The compilation that a project's files are in, which is made on first use."""
        return self._compilations.of(self._keys[project_path])

    def options(self, project_path: str) -> CompilationOptions:
        """The name, usings and references of a project's compilation."""
        return self.resolver.of(self._keys[project_path])

    def view_of(self, stored: Stored, project_path: str) -> Stored:
        """This solution's view of a stored project or document. It is the same object while someone holds it."""
        view: Stored | None = self._views.get(id(stored))
        if view is None:
            view = self._views.setdefault(id(stored), stored._view(self, project_path))
        return view
