"""What a project or a document needs to know of the solution that it came from.

Solutions share their stored projects and documents, so those cannot point to one. Users get views of them, which do.
No solution holds a view, so an old solution goes as soon as users let go of it.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import partial
from typing import TYPE_CHECKING, Any, TypeVar
from weakref import WeakValueDictionary

from reblend.projects.compilation_options import OptionsResolver, Trees
from reblend.projects.compilations import Compilations
from reblend.workspace.model import Document, Project

if TYPE_CHECKING:
    from reblend.semantics.compilation import Compilation

Stored = TypeVar("Stored", Project, Document)


class _Lineage:
    """What all the solutions of one workspace share."""

    def __init__(self) -> None:
        self.views: WeakValueDictionary[tuple[int, int], Any] = WeakValueDictionary()
        self.has_compiled = False


def _trees_of(projects: Mapping[str, Project], path: str) -> Trees | None:
    return projects[path]._csharp_trees() if path in projects else None


class SolutionContext:
    def __init__(
        self,
        projects: Iterable[Project],
        resolver: OptionsResolver,
        keys: Mapping[str, str],
        earlier: SolutionContext | None = None,
    ) -> None:
        """`keys` leads from projects' paths to their absolute ones."""
        self._keys = keys
        self._lineage: _Lineage = _Lineage() if earlier is None else earlier._lineage
        trees_of = partial(_trees_of, {keys[project.path]: project for project in projects})
        self._compilations: Compilations = Compilations(resolver, trees_of, earlier._compilations if earlier else None)

    def followed_by(self, projects: Iterable[Project]) -> SolutionContext:
        return SolutionContext(projects, self._compilations.resolver, self._keys, self)

    def compilation(self, project_path: str) -> Compilation:
        self._lineage.has_compiled = True
        return self._compilations.of(self._keys[project_path])

    def view_of(self, stored: Stored) -> Stored:
        """Until something is compiled, what did not change is one object in all solutions, and follows the last asked.

        From then on it matters which solution it came from, and each has its own.
        """
        views, key = self._lineage.views, (id(stored), 0)
        view: Stored | None = views.get(key)
        if self._lineage.has_compiled and (view is None or view._context is not self):
            key = id(stored), id(self)
            view = views.get(key)
        if view is None:
            view = views[key] = stored._view()
            view._stored = stored  # Keeps the key's number from being used again.
        view._context = self
        return view
