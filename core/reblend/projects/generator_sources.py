"""A project as its generators see it: its *additional files*, and its properties, items and references.

An additional file is one that the compiler does not get, but that C# is generated from: a Razor, XAML or .resx file, or
what the last build left of a generator that reblend does not have.
"""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from functools import cached_property
from typing import TYPE_CHECKING

from reblend.generators.registry import MARKUP_SUFFIXES, PROTOBUF_SUFFIX, RAZOR_SUFFIXES, RESOURCE_SUFFIX, XAML_SUFFIXES
from reblend.languages import language_of_path
from reblend.languages.sources import parse
from reblend.projects.paths import as_on_disk, is_within, resolved
from reblend.syntax.tree import Origin, SyntaxTree
from reblend.text.decoding import InputError

if TYPE_CHECKING:
    from reblend.projects.msbuild.project import ProjectFile, ProjectItem

_RAZOR_ITEMS = ("Content", "RazorComponent", "RazorGenerate")
_XAML_ITEMS = ("Page", "ApplicationDefinition", "MauiXaml", "AvaloniaXaml", "AvaloniaResource", "EmbeddedResource")


def additional_language(path: str) -> str:
    """What an additional file is parsed as."""
    return (language_of_path(path) if path.lower().endswith(RAZOR_SUFFIXES) else None) or "text"


def _output_name(protobuf: ProjectItem) -> str:
    """In lower case. `order_item.proto` gives `OrderItem.cs`."""
    return re.sub(r"[\W_]", "", os.path.basename(protobuf.path)[: -len(PROTOBUF_SUFFIX)]).lower() + ".cs"


class AdditionalFiles:
    """Those of one project. Paths are absolute."""

    def __init__(self, project: ProjectFile) -> None:
        self.project = project
        self._has_razor = project.properties.text("UsingMicrosoftNETSdkRazor").lower() == "true"

    def of_types(self, types: tuple[str, ...]) -> list[ProjectItem]:
        try:
            return [item for name in types for item in self.project.items(name)]
        except InputError:  # The same fault is reported when the project's references are evaluated.
            return []

    def _items(self, types: tuple[str, ...], suffixes: tuple[str, ...]) -> list[ProjectItem]:
        return [item for item in self.of_types(types) if item.path.lower().endswith(suffixes)]

    @cached_property
    def items(self) -> dict[str, ProjectItem]:
        """The item of each Razor, XAML and .resx file, and of each .proto file that was not built."""
        if not self.project.compiles:
            return {}
        found = self._items(_RAZOR_ITEMS, RAZOR_SUFFIXES) if self._has_razor else []
        found += self._items(_XAML_ITEMS, XAML_SUFFIXES)
        resources = self._items(("EmbeddedResource",), (RESOURCE_SUFFIX,))
        found += filter(self._needs_class, resources)
        built = {os.path.basename(path).lower() for path in self.build_output}
        found += [item for item in self._items(("Protobuf",), (PROTOBUF_SUFFIX,)) if _output_name(item) not in built]
        return {as_on_disk(item.path): item for item in found}

    def _needs_class(self, resources: ProjectItem) -> bool:
        if resources.metadata("StronglyTypedLanguage") or resources.metadata("GenerateSource").lower() == "true":
            return True
        if "ResXFileCodeGenerator" not in resources.metadata("Generator"):
            return False
        folder, name = os.path.split(resources.path)
        designer = resources.metadata("LastGenOutput") or f"{name[: -len(RESOURCE_SUFFIX)]}.Designer.cs"
        return not os.path.exists(as_on_disk(resolved(folder, designer)))

    @cached_property
    def build_output(self) -> list[str]:
        from reblend.projects.unseen_generators import build_output_of

        try:
            return build_output_of(self.project) if self.project.compiles else []
        except InputError:
            return []

    @property
    def paths(self) -> list[str]:
        return [*self.items, *self.build_output]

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
        self.own_source: dict[str, SyntaxTree] = {}  # An empty text stands for the items, if they give code.
        self._additional = additional
        self._references = {name.lower() for name in references}
        if self.items("AssemblyAttribute", ()):
            self.own_source[self.path] = parse("", "text", path=f"{self.path}.items")

    def property_value(self, name: str) -> str:
        return "" if self._additional is None else self._additional.project.properties.text(name)

    def item_metadata(self, path: str, name: str) -> str:
        item = None if self._additional is None else self._additional.items.get(path)
        return "" if item is None else item.metadata(name)

    def items(self, item_type: str, metadata: tuple[str, ...]) -> tuple[tuple[str, ...], ...]:
        found = [] if self._additional is None else self._additional.of_types((item_type,))
        return tuple([(item.name, *map(item.metadata, metadata)) for item in found])

    def refers_to(self, name: str) -> bool:
        return name.lower() in self._references
