"""The first pass over a project: sets properties and follows imports, in document order.

Item groups and targets are only collected, since items see the final value of each property (see `items`). An element
whose condition is uncertain and probably false is still visited. It changes no value, but it adds its marker (see
`values`) to each property that it might have set.
"""

from __future__ import annotations

import os
from collections.abc import Mapping
from typing import NamedTuple

from reblend.projects.msbuild import sdk
from reblend.projects.msbuild.conditions import TRUE, ConditionResult, evaluate_condition
from reblend.projects.msbuild.globs import Glob, has_wildcard
from reblend.projects.msbuild.properties import Properties, shortened
from reblend.projects.msbuild.values import (
    ASSUMED,
    UNKNOWN,
    UNSET,
    EvaluationWarning,
    has_marker,
    plain_text,
    without_markers,
)
from reblend.projects.msbuild.xml_reader import ProjectXmlCache, XmlElement
from reblend.projects.paths import as_on_disk

_MAX_IMPORT_DEPTH = 64


class ConditionalGroup(NamedTuple):
    """An `ItemGroup`, with the combined condition of the imports and `Choose` branches around it."""

    element: XmlElement
    condition: ConditionResult


class Evaluation:
    """The result of the first pass, which the constructor runs. Raises OSError or ProjectError."""

    def __init__(
        self,
        path: str,
        global_properties: Mapping[str, str],
        initial_properties: Mapping[str, str],
        xml_cache: ProjectXmlCache,
    ) -> None:
        self.properties = Properties(path, global_properties, initial_properties, xml_cache.observed)
        self.item_groups: list[ConditionalGroup] = []
        self.item_definitions: list[XmlElement] = []
        self.targets: dict[str, XmlElement] = {}
        self.sdks: list[str] = []
        self.warnings: list[EvaluationWarning] = []
        self.imported: dict[str, None] = {}  # The files that were read, as an ordered set.
        self.was_configuration_read_early = False  # Whether $(Configuration) was read before it got its default.
        self._xml_cache = xml_cache
        self._import_stack: list[str] = []
        root = xml_cache.project(path)
        self.properties["NETCoreSdkVersion"] = "10.0.100" + self.properties.marker(
            ASSUMED, root, "$(NETCoreSdkVersion) depends on the SDK that builds, and is taken to be 10.0.100"
        )
        # A project that never imports MSBuild's own files could not be built. It is read as if it did.
        imports = (each for each in root.children if each.tag == "Import")
        if not _sdks_of(root) and not any(each.get("Sdk") or "$(MSBuild" in each.get("Project") for each in imports):
            self._import_built_in("microsoft.common.props", TRUE)
        self._read(root, TRUE)
        self._import_built_in("microsoft.common.targets", TRUE)

    def _read(self, root: XmlElement, condition: ConditionResult) -> None:
        """Evaluates a file, between the props and the targets of its SDK. A file is imported only once."""
        if root.file in self.imported:
            return
        if condition.holds:
            self.imported[root.file] = None
        self._import_stack.append(root.file)
        self.properties.make_local(root.get("TreatAsLocalProperty").split(";"))
        sdks = _sdks_of(root)
        for element, name in sdks:
            self._use_sdk(element, name)
        if sdks:
            self._import_built_in("sdk.props", condition)
        self._read_children(root, condition)
        if sdks:
            self._import_built_in("sdk.targets", condition)
        self._import_stack.pop()

    def _use_sdk(self, element: XmlElement, written: str) -> None:
        """Records an SDK, written as `Name` or `Name/Version`, and sets its `Using...` property."""
        name = written.partition("/")[0].strip()
        self.properties["Using" + name.replace(".", "")] = "true"
        if name not in self.sdks:
            self.sdks.append(name)
            if not sdk.is_known_sdk(name):
                self._warn(element, f"the SDK {name} is not read, and is taken to be like Microsoft.NET.Sdk")

    def _warn(self, element: XmlElement, message: str) -> None:
        self.warnings.append(element.warning(message))

    def _read_children(self, parent: XmlElement, outer: ConditionResult) -> None:
        """Evaluates or collects each child. `outer` is the condition under which the parent was reached."""
        self.properties.count_work(100 * len(parent.children), parent)
        for element in parent.children:
            if element.tag == "ItemGroup":
                self.item_groups.append(ConditionalGroup(element, outer))
            elif element.tag == "ItemDefinitionGroup" and outer.holds:
                self.item_definitions.append(element)
            elif element.tag == "Target":
                self.targets[element.get("Name").lower()] = element
            elif element.tag == "Choose":
                self._choose(element, outer)
            elif element.tag in ("PropertyGroup", "ImportGroup", "Import"):
                condition = outer.and_(evaluate_condition(element, self.properties, os.path.dirname(element.file)))
                if condition.is_possible:
                    handlers = {
                        "PropertyGroup": self._assign_properties,
                        "ImportGroup": self._read_children,
                        "Import": self._import,
                    }
                    handlers[element.tag](element, condition)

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
        properties = self.properties
        for element in group.children:
            if element.tag == "Configuration" and sdk.is_in_toolset(element.file) and not properties.text(element.tag):
                self.was_configuration_read_early = "configuration" in properties.unset_markers
            holds, marker = outer.and_(evaluate_condition(element, properties))
            if holds:
                properties[element.tag] = marker + properties.expand(element.text.strip(), element)
            elif marker:  # It might have been set: keep the old value, as an assumed one.
                properties[element.tag] = marker + properties.expand(f"$({element.tag})", element)

    def _import_built_in(self, name: str, condition: ConditionResult) -> None:
        self._read(sdk.built_in_file(name), condition)

    def _import(self, element: XmlElement, condition: ConditionResult) -> None:
        written = element.get("Project")
        if element.get("Sdk"):
            self._use_sdk(element, element.get("Sdk"))
            self._import_built_in(os.path.basename(written.replace("\\", "/")).lower(), condition)
            return
        for entry in self.properties.expand(written, element).split(";"):
            assumptions = self.properties.markers.warnings(entry, ASSUMED)
            # The built-in imports look in obj/ for what a NuGet restore wrote. It is often absent, so do not warn.
            is_restore_output = sdk.is_in_toolset(element.file) and has_wildcard(entry)
            self.warnings += [] if is_restore_output else assumptions
            for path in self._import_paths(element, entry, condition.holds and not is_restore_output):
                if sdk.is_in_toolset(path):
                    self._import_built_in(os.path.basename(path).lower(), condition)
                elif path not in self._import_stack:
                    if len(self._import_stack) > _MAX_IMPORT_DEPTH:
                        raise element.error(f"imports are nested more than {_MAX_IMPORT_DEPTH} deep")
                    self._read(self._xml_cache.project(path), condition)
                elif not has_wildcard(entry) and not sdk.is_in_toolset(element.file):
                    cycle = [
                        each
                        for each in self._import_stack[self._import_stack.index(path) :]
                        if not sdk.is_in_toolset(each)
                    ]
                    raise element.error(f"imports form a cycle: {' > '.join(map(os.path.basename, [*cycle, path]))}")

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


def _sdks_of(root: XmlElement) -> list[tuple[XmlElement, str]]:
    """Returns the name of each SDK that a file uses, with the element that names it."""
    named = [(root, name) for name in root.get("Sdk").split(";") if name.strip()]
    return named + [(child, child.get("Name")) for child in root.children if child.tag == "Sdk"]
