"""The first pass over a project: sets properties and follows imports, in document order.

Item groups and targets are only collected, since items see the final value of each property (see `items`). An element
whose condition is uncertain and probably false is still visited. It changes no value, but it adds its marker (see
`values`) to each property that it might have set.
"""

from __future__ import annotations

import os
from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

from reblend.projects.msbuild import sdk
from reblend.projects.msbuild.conditions import TRUE, ConditionResult, evaluate_condition
from reblend.projects.msbuild.frameworks import framework_named
from reblend.projects.msbuild.globs import Glob, has_wildcard
from reblend.projects.msbuild.package_imports import (
    PackageImports,
    PackageLocator,
    is_written_by_restore,
    pinned_sdk_version,
)
from reblend.projects.msbuild.properties import Properties, shortened
from reblend.projects.msbuild.values import (
    ASSUMED,
    UNKNOWN,
    UNSET,
    EvaluationWarning,
    escape,
    first_marker,
    has_marker,
    plain_text,
    without_markers,
)
from reblend.projects.msbuild.xml_reader import ProjectXmlCache, XmlElement
from reblend.projects.paths import as_on_disk, resolved

_MAX_IMPORT_DEPTH = 64


class ConditionalGroup(NamedTuple):
    """An `ItemGroup`, with the combined condition of the imports and `Choose` branches around it."""

    element: XmlElement
    condition: ConditionResult


class EarlyConfigurationError(Exception):
    """$(Configuration) was read before it got its default. A solution or an editor would have set it from the start."""


class Evaluation:
    """The result of the first pass, which the constructor runs. Raises OSError, ProjectError or the error above."""

    def __init__(
        self,
        root: XmlElement,
        properties: Properties,
        xml_cache: ProjectXmlCache,
        locate_package: PackageLocator,
        packages: PackageImports | None,
    ) -> None:
        """`packages`, if given, take the place of what a real restore wrote in obj/."""
        self.properties = properties
        self.item_groups: list[ConditionalGroup] = []
        self.item_definitions: list[XmlElement] = []
        self.targets: dict[str, XmlElement] = {}
        self.sdks: dict[str, str | None] = {}  # Each with its package's folder, or None if it is built in.
        self.missing_sdks: list[tuple[str, str]] = []  # The name and version of each package that is not on disk.
        self.warnings: list[EvaluationWarning] = []
        self.imported: dict[str, None] = {}  # The files that were read, as an ordered set.
        self._xml_cache, self._locate_package, self._packages = xml_cache, locate_package, packages
        self._import_stack: list[str] = []
        for name, value in sdk.ASSUMED_PROPERTIES.items():
            message = f"$({name}) depends on the SDK that builds, and is taken to be {value}"
            properties[name] = value + properties.marker(ASSUMED, root, message)
        # A project that never imports MSBuild's own files could not be built. It is read as if it did.
        imports = (each for each in root.descendants() if each.tag == "Import")
        if not _sdks_of(root) and not any(each.get("Sdk") or "$(MSBuild" in each.get("Project") for each in imports):
            self._import_built_in("microsoft.common.props", TRUE)
        self._read(root, TRUE)
        self._import_built_in("microsoft.common.targets", TRUE)
        self.is_sdk_style = sdk.built_in_file("sdk.props").file in self.imported

    @cached_property
    def item_elements(self) -> dict[str, list[tuple[int, ConditionalGroup, XmlElement]]]:
        """The elements of each item type, in lower case, with their places in the order of evaluation."""
        by_type: dict[str, list[tuple[int, ConditionalGroup, XmlElement]]] = {}
        elements = ((group, element) for group in self.item_groups for element in group.element.children)
        for place, (group, element) in enumerate(elements):
            by_type.setdefault(element.tag.lower(), []).append((place, group, element))
        return by_type

    def _read(self, root: XmlElement, condition: ConditionResult) -> None:
        """Evaluates a file, between the props and the targets of its SDKs. A file is imported only once."""
        if root.file in self.imported:
            return
        if condition.holds:
            self.imported[root.file] = None
        self._import_stack.append(root.file)
        self.properties.make_local(root.get("TreatAsLocalProperty").split(";"))
        sdks = [self._use_sdk(element, written) for element, written in _sdks_of(root)]
        for name in sdks:
            self._import_from_sdk(root, name, "Sdk.props", condition)
        self._read_children(root, condition)
        for name in sdks:
            self._import_from_sdk(root, name, "Sdk.targets", condition)
        self._import_stack.pop()

    def _use_sdk(self, element: XmlElement, written: str) -> str:
        """Finds an SDK, written as `Name` or `Name/Version`, and returns its name."""
        name, _, version = (
            part.strip() for part in plain_text(self.properties.expand(written, element)).partition("/")
        )
        if name in self.sdks:
            return name
        self.sdks[name] = None
        if not sdk.is_part_of_dotnet(name):
            folder = self.properties.folder
            version = version or plain_text(self.properties.expand(element.get("Version"), element))
            version = version or pinned_sdk_version(name, folder, self._xml_cache.observed)
            self.sdks[name] = self._locate_package(folder, name, version) if version else None
            self.missing_sdks += [(name, version)] * bool(version and not self.sdks[name])
        if self.sdks[name] is None:
            self.properties["Using" + name.replace(".", "")] = "true"
            if not sdk.is_known_sdk(name):
                self._warn(element, f"the SDK {name} is not read, and is taken to be like Microsoft.NET.Sdk")
        return name

    def _import_from_sdk(self, element: XmlElement, name: str, file: str, condition: ConditionResult) -> None:
        if folder := self.sdks[name]:
            if os.path.isfile(path := as_on_disk(resolved(folder, f"Sdk/{file}"))):
                self._import_file(element, path, condition)
        # An SDK that Directory.Build.props names must not bring the project's targets ahead of its text.
        elif sdk.built_in_file("microsoft.common.props").file not in self._import_stack:
            self._import_built_in(sdk.built_in_name(name, os.path.basename(file.replace("\\", "/"))), condition)

    def _warn(self, element: XmlElement, message: str) -> None:
        self.warnings.append(element.warning(message))

    def _read_children(self, parent: XmlElement, outer: ConditionResult) -> None:
        """Evaluates or collects each child. `outer` is the condition under which the parent was reached."""
        self.properties.count_work(100 * len(parent.children), parent)  # An element counts as 100 characters.
        is_built_in = sdk.is_in_toolset(parent.file)
        for element in parent.children:
            if element.tag == "ItemGroup":
                self.item_groups.append(ConditionalGroup(element, outer))
            elif element.tag == "ItemDefinitionGroup" and outer.holds:
                self.item_definitions.append(element)
            elif element.tag == "Target":
                self.targets[element.get("Name").lower()] = element
            elif element.tag == "Choose":
                self._choose(element, outer)
            elif handler := (_BUILT_IN_HANDLERS if is_built_in else _HANDLERS).get(element.tag):
                condition = outer.and_(evaluate_condition(element, self.properties, os.path.dirname(element.file)))
                if condition.is_possible:
                    handler(self, element, condition)

    def _choose(self, choose: XmlElement, remaining: ConditionResult) -> None:
        """Reads the first branch that holds. `remaining` is the condition that no earlier one was taken."""
        for branch in choose.children:
            own = evaluate_condition(branch, self.properties)
            if remaining.and_(own).is_possible:
                self._read_children(branch, remaining.and_(own))
            remaining = remaining.and_(own.negated())
            if not remaining.is_possible:
                return

    def _assign_properties(self, group: XmlElement, outer: ConditionResult) -> None:
        properties, is_defaults = self.properties, group.tag == "Defaults"
        for element in group.children:
            doubt = ""  # The marker of a value that is only probably empty.
            if is_defaults:
                if (old := properties[element.tag]) and plain_text(old):
                    continue
                doubt = first_marker(old, ASSUMED + UNKNOWN, ASSUMED)
                if element.tag == "Configuration" and properties.was_read_unset("Configuration"):
                    raise EarlyConfigurationError
            holds, marker = outer.and_(evaluate_condition(element, properties))
            if holds:
                properties[element.tag] = (marker or doubt) + properties.expand(element.text.strip(), element)
            elif marker:  # It might have been set: keep the old value, as an assumed one.
                properties[element.tag] = marker + properties.expand(f"$({element.tag})", element)

    def _import_built_in(self, name: str, condition: ConditionResult) -> None:
        self._read(sdk.built_in_file(name), condition)

    def _import(self, element: XmlElement, condition: ConditionResult) -> None:
        written = element.get("Project")
        if element.get("Sdk"):
            file = plain_text(self.properties.expand(written, element))
            self._import_from_sdk(element, self._use_sdk(element, element.get("Sdk")), file, condition)
            return
        for entry in self.properties.expand(written, element).split(";"):
            # The built-in imports look in obj/ for what a NuGet restore wrote. It is often absent, so do not warn.
            is_restore_output = sdk.is_in_toolset(element.file) and has_wildcard(entry)
            self.warnings += [] if is_restore_output else self.properties.markers.warnings(entry, ASSUMED)
            for path in self._import_paths(element, entry, condition.holds and not is_restore_output):
                if sdk.is_in_toolset(path):
                    self._import_built_in(os.path.basename(path).lower(), condition)
                elif has_wildcard(entry) and path in self._import_stack:
                    continue
                elif self._packages is None or not is_written_by_restore(path):
                    self._import_file(element, path, condition)

    def _import_file(self, element: XmlElement, path: str, condition: ConditionResult) -> None:
        if len(self._import_stack) > _MAX_IMPORT_DEPTH:
            raise element.error(f"imports are nested more than {_MAX_IMPORT_DEPTH} deep")
        if path not in self._import_stack:
            self._read(self._xml_cache.project(path), condition)
        elif not sdk.is_in_toolset(element.file):
            cycle = [*self._import_stack[self._import_stack.index(path) :], path]
            names = " > ".join(os.path.basename(each) for each in cycle if not sdk.is_in_toolset(each))
            self._warn(element, f"imports form a cycle, whose last is passed over: {names}")

    def _import_hook(self, element: XmlElement, condition: ConditionResult) -> None:
        if value := self.properties[element.get("Property")]:
            self.warnings += self.properties.markers.warnings(value)
            for entry in filter(str.strip, without_markers(value).split(";")):
                path = resolved(self.properties.folder, plain_text(entry))
                if self._xml_cache.observed.exists(path) and os.path.isfile(path):
                    self._import_file(element, path, condition)

    def _import_packages(self, element: XmlElement, condition: ConditionResult) -> None:
        packages, suffix = self._packages or PackageImports(), element.get("Suffix")
        if suffix == ".props":
            self.item_groups.append(ConditionalGroup(packages.item_group(element.file), condition))
            for name, value in packages.properties:
                self.properties[name] = self.properties[name] or escape(value)
        for path in packages.build_files:
            if path.lower().endswith(suffix):
                self._import_file(element, path, condition)

    def _imply_lang_version(self, _element: XmlElement, condition: ConditionResult) -> None:
        framework = framework_named(self.properties.text("TargetFrameworkMoniker"))
        if condition.holds and not self.properties["LangVersion"] and framework.identifier != "Unsupported":
            self.properties["LangVersion"] = framework.lang_version

    def _import_paths(self, element: XmlElement, entry: str, warn_if_missing: bool) -> list[str]:
        """Returns the files that one entry of an `Import` names: none if its path is not known."""
        glob = Glob(os.path.dirname(element.file), without_markers(entry).strip())
        unknown = self.properties.markers.warnings(entry, UNKNOWN) or self.properties.markers.warnings(entry, UNSET)
        if not has_marker(entry, UNKNOWN) and plain_text(entry).strip():
            if not glob.names:
                if sdk.is_in_toolset(glob.base):
                    return [glob.base]
                self._xml_cache.observed.exists(glob.base)
                if os.path.isfile(path := as_on_disk(glob.base)):
                    return [path]
            elif not unknown and not (glob.is_recursive and os.path.dirname(glob.base) == glob.base):
                self._xml_cache.observed.note(glob.base)
                return list(glob.files((), []))
        if warn_if_missing and (unknown or plain_text(entry).strip()):
            cause = unknown[0].message if unknown else "there is no such file"
            self._warn(element, f"the import {shortened(element.get('Project'))} is not read: {cause}")
        return []


_Handler = Callable[[Evaluation, XmlElement, ConditionResult], None]
_HANDLERS: dict[str, _Handler] = {
    "PropertyGroup": Evaluation._assign_properties,
    "ImportGroup": Evaluation._read_children,
    "Import": Evaluation._import,
}
_BUILT_IN_HANDLERS: dict[str, _Handler] = _HANDLERS | {  # See `sdk`.
    "Defaults": Evaluation._assign_properties,
    "Hook": Evaluation._import_hook,
    "Packages": Evaluation._import_packages,
    "ImpliedLangVersion": Evaluation._imply_lang_version,
}


def _sdks_of(root: XmlElement) -> list[tuple[XmlElement, str]]:
    """Returns the name of each SDK that a file uses, with the element that names it."""
    named = [(root, name) for name in root.get("Sdk").split(";") if name.strip()]
    return named + [(child, child.get("Name")) for child in root.children if child.tag == "Sdk"]
