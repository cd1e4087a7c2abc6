"""For `fuzz --names`: chooses the files that a Razor file is bound with, and says what their names are."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping

from reblend.analysis.listener import Listener
from reblend.analysis.names import NameLister
from reblend.fuzzing.razor_names import RazorCase
from reblend.languages.sources import parse_file
from reblend.projects.paths import folder_and_above
from reblend.text.decoding import InputError
from reblend.workspace.model import Solution

_MOST_COMPONENTS = 2
_COMPONENT_TAG = re.compile(r"<([A-Z]\w*)")


def listed_names(solution: Solution) -> list[bytes]:
    """The records of `reblend names`, for each file."""
    return sorted(listed.lines for listed in NameLister(solution, None, "utf-8").each_file(1, Listener()))


def files_bound_with(path: str, text: str, components: Mapping[str, list[str]]) -> RazorCase:
    """A Razor file, a few of the components in its tags, their code-behind, and the file's imports.

    `components` has the absolute paths of the .razor files by their names.
    """
    path = os.path.abspath(path)
    root, project = _project_of(path)
    tags = dict.fromkeys(_COMPONENT_TAG.findall(text))
    used = [each for tag in tags for each in components.get(tag, ()) if each.startswith(os.path.join(root, ""))]
    pages = [path, *used[:_MOST_COMPONENTS]]
    imports = "_ViewImports.cshtml" if path.lower().endswith(".cshtml") else "_Imports.razor"
    folders = [folder for folder in folder_and_above(os.path.dirname(path)) if len(folder) >= len(root)]
    texts = {path: text}
    for other in (*pages, *(f"{page}.cs" for page in pages), *(os.path.join(each, imports) for each in folders)):
        if other not in texts and (found := _text_if_readable(other)) is not None:
            texts[other] = found
    return RazorCase(project, [os.path.relpath(each, root) for each in texts], list(texts.values()), [])


def _project_of(path: str) -> tuple[str, str]:
    """The nearest folder with a project file, and the project's name, which gives the files' namespaces."""
    for folder in folder_and_above(os.path.dirname(path)):
        names = sorted(os.listdir(folder)) if os.access(folder, os.R_OK) else []
        if projects := [name.removesuffix(".csproj") for name in names if name.endswith(".csproj")]:
            return folder, projects[0]
    return os.path.dirname(path), "App"


def _text_if_readable(path: str) -> str | None:
    try:
        return parse_file(path, "text").text
    except (OSError, InputError):
        return None
