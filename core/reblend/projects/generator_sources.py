"""A project as its generators see it: its *additional files*, and its properties, items and references.

An additional file is one that the compiler does not get, but that C# is generated from: a Razor, XAML or .resx file, or
what the last build left of a generator that reblend does not have.
"""

from __future__ import annotations

import os
from collections.abc import Iterable
from functools import cached_property
from typing import TYPE_CHECKING

from reblend.generators.registry import MARKUP_SUFFIXES, RAZOR_SUFFIXES, RESOURCE_SUFFIX, XAML_SUFFIXES
from reblend.languages import language_of_path
from reblend.projects.paths import as_on_disk, is_within
from reblend.syntax.tree import Origin, SyntaxTree
from reblend.text.decoding import InputError

if TYPE_CHECKING:
    from reblend.projects.msbuild.project import ProjectFile, ProjectItem

_RAZOR_ITEMS = ("Content", "RazorComponent", "RazorGenerate")
_XAML_ITEMS = ("Page", "ApplicationDefinition", "MauiXaml", "AvaloniaXaml", "AvaloniaResource", "EmbeddedResource")
# Any of this metadata makes a build, or Visual Studio, write a class for a .resx file.
_RESOURCE_CLASS_METADATA = ("Generator", "StronglyTypedLanguage", "GenerateSource")


def additional_language(path: str) -> str:
    """What an additional file is parsed as."""
    return (language_of_path(path) if path.lower().endswith(RAZOR_SUFFIXES) else None) or "text"


class AdditionalFiles:
    """Those of one project. Paths are absolute."""

    def __init__(self, project: ProjectFile) -> None:
        self.project = project
        self._has_razor = project.properties.text("UsingMicrosoftNETSdkRazor").lower() == "true"

    def _items(self, types: tuple[str, ...], suffixes: tuple[str, ...]) -> list[ProjectItem]:
        try:
            found = [item for name in types for item in self.project.items(name)]
        except InputError:  # The same fault is reported when the project's references are evaluated.
            return []
        return [item for item in found if item.path.lower().endswith(suffixes)]

    @cached_property
    def items(self) -> dict[str, ProjectItem]:
        """The item of each Razor, XAML and .resx file."""
        if not self.project.compiles:
            return {}
        found = self._items(_RAZOR_ITEMS, RAZOR_SUFFIXES) if self._has_razor else []
        found += self._items(_XAML_ITEMS, XAML_SUFFIXES)
        resources = self._items(("EmbeddedResource",), (RESOURCE_SUFFIX,))
        found += [item for item in resources if any(map(item.metadata, _RESOURCE_CLASS_METADATA))]
        return {as_on_disk(item.path): item for item in found}

    @property
    def paths(self) -> list[str]:
        return list(self.items)

    def includes(self, path: str) -> bool:
        """Whether the file is one of them. If it does not exist yet, its folder and suffix decide."""
        name = path.lower()
        if not name.endswith((*MARKUP_SUFFIXES, RESOURCE_SUFFIX)):
            return False
        if path in self.items or os.path.exists(path) or not is_within(path, self.project.folder):
            return path in self.items
        suffix = os.path.splitext(name)[1]
        return (
            self._has_razor if suffix in RAZOR_SUFFIXES else any(each.lower().endswith(suffix) for each in self.items)
        )


class GeneratorProject:
    """The `ProjectFacts` of a project, or with None, of files that no project compiles.

    `origin` has the options that its C# is parsed with, and `references` are the names of its packages and assemblies.
    """

    def __init__(self, additional: AdditionalFiles | None, origin: Origin, references: Iterable[str]) -> None:
        self.path = "" if additional is None else additional.project.path
        self.origin = origin
        self.own_source: dict[str, SyntaxTree] = {}
        self._additional = additional
        self._references = {name.lower() for name in references}

    def property_value(self, name: str) -> str:
        return "" if self._additional is None else self._additional.project.properties.text(name)

    def item_metadata(self, path: str, name: str) -> str:
        item = None if self._additional is None else self._additional.items.get(path)
        return "" if item is None else item.metadata(name)

    def refers_to(self, name: str) -> bool:
        return name.lower() in self._references
