"""A workspace's solution with an editor's unsaved files laid over it."""

from __future__ import annotations

from collections.abc import Mapping

from reblend.syntax.tree import SyntaxTree, parse_with
from reblend.workspace.context import SolutionContext
from reblend.workspace.model import Document, Solution
from reblend.workspace.workspace import Workspace


def overlaid(workspace: Workspace, trees: Mapping[str, SyntaxTree], earlier: Solution | None) -> Solution:
    """`trees` go by absolute path. One that is not on disk yet joins the projects that would have it.

    The compilations derive from those of `earlier`, an earlier result for the same workspace.
    """
    base, disk = workspace.current_solution, workspace._disk
    before = {project.path: project._documents for project in (earlier or base)._projects}
    projects = []
    for scope, project in zip(disk.scopes, base._projects, strict=True):
        updates: dict[str, Document | None] = {}
        for path, tree in trees.items():
            if path in project._documents or scope.includes(path):
                last = before.get(project.path, {}).get(path)
                updates[path] = Document(path, _as_read_by(project.defines, project.lang_version, tree, last))
        projects.append(project._with(updates) if updates else project)
    return Solution(projects, object(), SolutionContext(projects, disk.resolver, disk.keys, (earlier or base)._context))


def _as_read_by(defines: tuple[str, ...], version: int | None, tree: SyntaxTree, last: Document | None) -> SyntaxTree:
    """A file that two projects share is open with the symbols of only one."""
    origin = tree._origin._replace(defines=defines, lang_version=version)
    if origin.parses_like(tree._origin):
        return tree
    if last is None or not origin.parses_like(last.syntax_tree._origin):
        return parse_with(origin, tree.text)
    return last.syntax_tree if last.text == tree.text else last.syntax_tree.with_text(tree.text)
