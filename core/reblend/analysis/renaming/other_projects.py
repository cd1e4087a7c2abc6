"""Finds the projects of a repository that were not given, and that may use a symbol which is to be renamed."""

from __future__ import annotations

import os
from collections.abc import Iterator

from reblend.analysis.patches import repository_top
from reblend.analysis.references.mentions import word_spans
from reblend.analysis.references.other_files import MARKUP, text_file
from reblend.analysis.references.reference import Reference
from reblend.analysis.references.scope import project_file_of
from reblend.projects.discovery import Discovery
from reblend.projects.paths import relative_path
from reblend.semantics.symbol import Symbol
from reblend.text.identity import file_identity
from reblend.workspace.model import Solution
from reblend_diffing import TextSpan

_PROJECTS = (".csproj", ".vbproj", ".fsproj")


def mentions_in_other_projects(symbol: Symbol, solution: Solution) -> Iterator[Reference]:
    """The first mention of its name in each project that refers to its own, directly or not.

    Nothing is looked for where a solution file was given, since that says which projects belong together.
    """
    declaring = [each for tree, _ in symbol._places() for each, _ in solution._holders_of(tree.path or "")]
    files = [each for each in (project_file_of(solution._view_of(one)) for one in declaring) if each is not None]
    if not files or any("solutiondir" in each.global_properties for each in files) or not _is_visible_outside(symbol):
        return
    top = repository_top(files[0].project.folder)
    given = {file_identity(each.path) for each in solution._projects}
    discovery = Discovery()
    candidates = [] if top is None else list(discovery.files_in(top, _PROJECTS))
    referred = list(dict.fromkeys(os.path.basename(each.path) for each in files))
    for name in referred:  # It grows by the projects that refer to it.
        for path in [each for each in candidates if text_file(each, name) is not None]:
            candidates.remove(path)
            referred.append(os.path.basename(path))
            if file_identity(path) not in given:
                yield from _first_mention(symbol.name, path, discovery)


def _is_visible_outside(symbol: Symbol) -> bool:
    is_local = symbol._symbol.offset >= 0 or symbol.kind in ("parameter", "type parameter", "alias")
    return not is_local and symbol.accessibility not in ("private", "file")


def _first_mention(word: str, project: str, discovery: Discovery) -> Iterator[Reference]:
    reason = f"in {relative_path(project)}, which was not given"
    for path in discovery.files_in(os.path.dirname(project), (".cs", ".vb", ".fs", *MARKUP)):
        tree = text_file(relative_path(path), word)
        if tree is not None and (spans := word_spans(tree.text, word)):
            yield Reference(tree, TextSpan(*spans[0]), "text", reason=reason)
            return
