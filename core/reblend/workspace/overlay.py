"""A workspace's solution with an editor's unsaved files laid over it."""

from __future__ import annotations

from collections.abc import Iterable

from reblend.generators.registry import is_markup
from reblend.syntax.tree import SyntaxTree, parse_with
from reblend.text.identity import file_identity
from reblend.workspace.model import Document, Solution
from reblend.workspace.workspace import Workspace


def overlaid(workspace: Workspace, trees: Iterable[SyntaxTree], earlier: Solution | None) -> Solution:
    """The workspace's solution with each tree in the place of its file.

    A file that is not on disk yet joins the projects that would have it. The compilations derive from those of
    `earlier`, an earlier result for the same workspace.
    """
    base, loader = workspace.current_solution, workspace._loader
    before = {project.path: project._documents for project in (earlier or base)._projects}
    files = [(tree.path, file_identity(tree.path), tree) for tree in trees if tree.path]
    projects = []
    for sources, project in zip(loader.source_sets, base._projects, strict=True):
        updates: dict[str, Document | None] = {}
        for path, identity, tree in files:
            would_have = (
                each for each in (path, identity) if sources.includes(each) or sources.may_generate_from(each)
            )
            key = project._key_of(path, identity) or next(would_have, None)
            if key is not None:
                last = before.get(project.path, {}).get(key)
                parsed = _as_read_by(project.defines, project.lang_version, tree, last)
                is_additional = is_markup(key) or tree.language == "text"
                updates[key] = Document(key, parsed, _identity=identity, _is_additional=is_additional)
        projects.append(project._with(updates) if updates else project)
    return Solution(projects, object(), loader.context_for(projects, (earlier or base)._context))


def _as_read_by(defines: tuple[str, ...], version: int | None, tree: SyntaxTree, last: Document | None) -> SyntaxTree:
    """The tree under a project's options. A file that two projects share is open with the defines of only one."""
    if tree.language != "csharp":
        return tree
    origin = tree._origin._replace(defines=defines, lang_version=version)
    if origin.parses_like(tree._origin):
        return tree
    if last is None or not origin.parses_like(last.syntax_tree._origin):
        return parse_with(origin, tree.text)
    return last.syntax_tree if last.text == tree.text else last.syntax_tree.with_text(tree.text)
