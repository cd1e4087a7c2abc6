"""The compilations that a question ranges over, and versions of them with other trees."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from reblend.projects.source_sets import ProjectSources
from reblend.semantics.compilation import Compilation
from reblend.syntax.tree import SyntaxTree
from reblend.text.identity import file_identity
from reblend.workspace.model import Project, Solution

SearchScope = Compilation | Solution | Iterable[Compilation] | None


def compilations_in(scope: SearchScope, default: Compilation | None = None) -> list[Compilation]:
    """Without a scope, the default alone."""
    if scope is None or isinstance(scope, Compilation):
        return [each] if (each := scope or default) else []
    found = [project.get_compilation() for project in scope.projects] if isinstance(scope, Solution) else list(scope)
    for each in found:
        if not isinstance(each, Compilation):
            raise TypeError(f"expected a solution or compilations, not {type(each).__name__}")
    return list(dict.fromkeys(found))


class CompilationRewriter:
    """Gives compilations, and those that they reference, with each tree exchanged for what `change` makes of it."""

    def __init__(self, change: Callable[[SyntaxTree], SyntaxTree]) -> None:
        self._change = change
        self._made: dict[Compilation, Compilation] = {}

    def __call__(self, old: Compilation) -> Compilation:
        if old not in self._made:
            references = tuple(map(self, old._references))
            trees = list(map(self._change, old.syntax_trees))
            is_same = references == old._references and trees == list(old.syntax_trees)
            self._made[old] = old if is_same else old._redeclared(trees, None, references)
        return self._made[old]


def project_file_of(project: Project) -> ProjectSources | None:
    """A project's evaluated project file. None for a folder or a lone file."""
    return None if project._context is None else project._context.resolver.project(file_identity(project.path))
