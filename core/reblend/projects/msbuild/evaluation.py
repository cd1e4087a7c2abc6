"""The first pass over a project: properties and imports, in order. Items and targets are only collected."""

from __future__ import annotations

import os
from collections.abc import Mapping
from typing import NamedTuple

from reblend.projects.msbuild import sdk
from reblend.projects.msbuild.conditions import YES, Verdict, verdict_on
from reblend.projects.msbuild.documents import Documents, Element
from reblend.projects.msbuild.globs import Glob, has_wildcard
from reblend.projects.msbuild.properties import Properties, shortened
from reblend.projects.msbuild.values import GUESS, HOLE, UNSET, Doubt, has_mark, plain, unmarked
from reblend.projects.paths import as_on_disk

_DEEPEST_IMPORT = 64


class Reached(NamedTuple):
    """An element, with the verdict on the imports and choices that led to it."""

    element: Element
    verdict: Verdict


class Evaluation:
    def __init__(self, path: str, fixed: Mapping[str, str], initial: Mapping[str, str], documents: Documents) -> None:
        self.properties = Properties(path, fixed, initial, documents.observed)
        self.item_groups: list[Reached] = []
        self.item_definitions: list[Element] = []
        self.targets: dict[str, Element] = {}
        self.sdks: list[str] = []
        self.doubts: list[Doubt] = []
        self.imported: dict[str, None] = {}
        self.was_configuration_read_early = False
        self._documents = documents
        self._importing: list[str] = []
        root = documents.project(path)
        self.properties["NETCoreSdkVersion"] = "10.0.100" + self.properties.mark(
            GUESS, root, "$(NETCoreSdkVersion) depends on the SDK that builds, and is taken to be 10.0.100"
        )
        # A project that never imports the toolset could not be built. It is read as if it did.
        imports = (each for each in root.children if each.tag == "Import")
        if not _sdks_of(root) and not any(each.get("Sdk") or "$(MSBuild" in each.get("Project") for each in imports):
            self._import_built_in("microsoft.common.props", YES)
        self._read(root, YES)
        self._import_built_in("microsoft.common.targets", YES)

    def _read(self, root: Element, verdict: Verdict) -> None:
        if root.file in self.imported:
            return
        if verdict.holds:
            self.imported[root.file] = None
        self._importing.append(root.file)
        self.properties.make_local(root.get("TreatAsLocalProperty").split(";"))
        sdks = _sdks_of(root)
        for element, name in sdks:
            self._use_sdk(element, name)
        if sdks:
            self._import_built_in("sdk.props", verdict)
        self._children(root, verdict)
        if sdks:
            self._import_built_in("sdk.targets", verdict)
        self._importing.pop()

    def _use_sdk(self, element: Element, written: str) -> None:
        name = written.partition("/")[0].strip()
        self.properties["Using" + name.replace(".", "")] = "true"
        if name not in self.sdks:
            self.sdks.append(name)
            if not sdk.is_known_sdk(name):
                self._doubt(element, f"the SDK {name} is not read, and is taken to be like Microsoft.NET.Sdk")

    def _doubt(self, element: Element, message: str) -> None:
        self.doubts.append(Doubt(element.file, element.line, message))

    def _children(self, parent: Element, outer: Verdict) -> None:
        self.properties.spend(100 * len(parent.children), parent)
        for element in parent.children:
            if element.tag == "ItemGroup":
                self.item_groups.append(Reached(element, outer))
            elif element.tag == "ItemDefinitionGroup" and outer.holds:
                self.item_definitions.append(element)
            elif element.tag == "Target":
                self.targets[element.get("Name").lower()] = element
            elif element.tag == "Choose":
                self._choose(element, outer)
            elif element.tag in ("PropertyGroup", "ImportGroup", "Import"):
                verdict = outer.both(verdict_on(element, self.properties, os.path.dirname(element.file)))
                if verdict.is_possible:
                    handlers = {"PropertyGroup": self._assign, "ImportGroup": self._children, "Import": self._import}
                    handlers[element.tag](element, verdict)

    def _choose(self, choose: Element, remaining: Verdict) -> None:
        for branch in choose.children:
            own = verdict_on(branch, self.properties)
            if remaining.both(own).is_possible:
                self._children(branch, remaining.both(own))
            remaining = remaining.both(own.negated())
            if not remaining.is_possible:
                return

    def _assign(self, group: Element, outer: Verdict) -> None:
        properties = self.properties
        for element in group.children:
            if element.tag == "Configuration" and sdk.is_in_toolset(element.file) and not properties.text(element.tag):
                self.was_configuration_read_early = "configuration" in properties.read_while_unset
            holds, doubt = outer.both(verdict_on(element, properties))
            if holds:
                properties[element.tag] = doubt + properties.expand(element.text.strip(), element)
            elif doubt:
                properties[element.tag] = doubt + properties.expand(f"$({element.tag})", element)

    def _import_built_in(self, name: str, verdict: Verdict) -> None:
        self._read(sdk.built_in(name), verdict)

    def _import(self, element: Element, verdict: Verdict) -> None:
        written = element.get("Project")
        if element.get("Sdk"):
            self._use_sdk(element, element.get("Sdk"))
            self._import_built_in(os.path.basename(written.replace("\\", "/")).lower(), verdict)
            return
        for entry in self.properties.expand(written, element).split(";"):
            guesses = self.properties.marks.doubts(entry, GUESS)
            # What a restore left in obj/ is an aid, and its absence is usual.
            is_aid = sdk.is_in_toolset(element.file) and has_wildcard(entry)
            self.doubts += [] if is_aid else guesses
            for path in self._import_paths(element, entry, verdict.holds and not is_aid):
                if sdk.is_in_toolset(path):
                    self._import_built_in(os.path.basename(path).lower(), verdict)
                elif path not in self._importing:
                    if len(self._importing) > _DEEPEST_IMPORT:
                        raise element.refusal(f"imports are nested more than {_DEEPEST_IMPORT} deep")
                    self._read(self._documents.project(path), verdict)
                elif not has_wildcard(entry) and not sdk.is_in_toolset(element.file):
                    cycle = [
                        each for each in self._importing[self._importing.index(path) :] if not sdk.is_in_toolset(each)
                    ]
                    raise element.refusal(f"imports form a cycle: {' > '.join(map(os.path.basename, [*cycle, path]))}")

    def _import_paths(self, element: Element, entry: str, is_needed: bool) -> list[str]:
        glob = Glob(os.path.dirname(element.file), unmarked(entry).strip())
        unknown = self.properties.marks.doubts(entry, HOLE) or self.properties.marks.doubts(entry, UNSET)
        if not has_mark(entry, HOLE) and plain(entry).strip():
            if not glob.names:
                if sdk.is_in_toolset(glob.base):
                    return [glob.base]
                self._documents.observed.exists(glob.base)
                if os.path.isfile(path := as_on_disk(glob.base)):
                    return [path]
            elif not unknown and not (glob.is_recursive and os.path.dirname(glob.base) == glob.base):
                self._documents.observed.note(glob.base)
                return list(glob.files((), []))
        if is_needed and (unknown or plain(entry).strip()):
            cause = unknown[0].message if unknown else "there is no such file"
            self._doubt(element, f"the import {shortened(element.get('Project'))} is not read: {cause}")
        return []


def _sdks_of(root: Element) -> list[tuple[Element, str]]:
    named = [(root, name) for name in root.get("Sdk").split(";") if name.strip()]
    return named + [(child, child.get("Name")) for child in root.children if child.tag == "Sdk"]
