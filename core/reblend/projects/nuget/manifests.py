"""Reads a package's manifest, the .nuspec file. Most of its lists come in groups, one for each framework."""

from __future__ import annotations

import codecs
from collections.abc import Iterable
from typing import NamedTuple

from reblend.projects.msbuild.xml_reader import XmlElement, parse_xml
from reblend.projects.nuget.compatibility import TargetFramework
from reblend.projects.nuget.model import AssetKinds, Dependency, PackageIdentity, asset_kinds, is_package_name
from reblend.projects.nuget.versions import VersionRange, range_named, version_named
from reblend.text.decoding import InputError

_PASSED_ON = AssetKinds.ALL & ~AssetKinds.CONTENTFILES


class ContentRule(NamedTuple):
    """Gives a build action to the content files that match the wildcard `include`, and none of `excludes`."""

    include: str
    excludes: tuple[str, ...]
    build_action: str


class Manifest:
    """The manifest of the package that was asked for, whose name is then spelt as its author spells it."""

    def __init__(self, asked: PackageIdentity, metadata: XmlElement | None = None) -> None:
        self._lists = {child.tag: child for child in metadata.children} if metadata else {}
        name, version = (self._lists[tag].text.strip() if tag in self._lists else "" for tag in ("id", "version"))
        self.is_as_asked = name.lower() == asked.name.lower() and version_named(version) == asked.version
        self.identity = PackageIdentity(name, asked.version) if self.is_as_asked else asked
        self._dependencies: dict[TargetFramework, tuple[Dependency, ...]] = {}

    def _entries(self, tag: str) -> list[XmlElement]:
        return self._lists[tag].children if tag in self._lists else []

    def _group(self, tag: str, target: TargetFramework) -> list[XmlElement] | None:
        """Returns the entries of the nearest group, or None. A list without groups is for every framework."""
        groups: dict[str, list[XmlElement]] = {}
        for group in self._entries(tag):
            if group.tag == "group":
                groups.setdefault(group.get("targetFramework"), []).extend(group.children)
        if not groups:
            return self._entries(tag) or None
        nearest = target.nearest(groups)
        return None if nearest is None else groups[nearest]

    def dependencies(self, target: TargetFramework) -> tuple[Dependency, ...]:
        if target not in self._dependencies:
            entries = (each for each in self._group("dependencies", target) or () if is_package_name(each.get("id")))
            self._dependencies[target] = tuple({each.get("id").lower(): _dependency(each) for each in entries}.values())
        return self._dependencies[target]

    def references(self, target: TargetFramework) -> set[str] | None:
        """Returns the lower-case names of the only files in `lib` to compile against, or None if all count."""
        entries = self._group("references", target)
        return None if entries is None else {each.get("file").lower() for each in entries}

    def framework_references(self, target: TargetFramework) -> tuple[str, ...]:
        return _distinct(each.get("name") for each in self._group("frameworkReferences", target) or ())

    def framework_assemblies(self, target: TargetFramework) -> tuple[str, ...]:
        groups: dict[str, list[str]] = {}
        for entry in self._entries("frameworkAssemblies"):
            for framework in entry.get("targetFramework").split(","):
                groups.setdefault(framework.strip(), []).append(entry.get("assemblyName"))
        nearest = target.nearest(groups)
        return () if nearest is None else _distinct(groups[nearest])

    def content_rules(self) -> list[ContentRule]:
        return [
            ContentRule(each.get("include"), _distinct(each.get("exclude").split(";")), each.get("buildAction"))
            for each in self._entries("contentFiles")
        ]


def _distinct(names: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(filter(None, names)))


def _dependency(entry: XmlElement) -> Dependency:
    included = asset_kinds(entry.get("include"), _PASSED_ON) & ~asset_kinds(entry.get("exclude"))
    return Dependency(entry.get("id"), range_named(entry.get("version")) or VersionRange(), included)


def parse_manifest(data: bytes, asked: PackageIdentity) -> Manifest:
    """Raises InputError if it is not a manifest."""
    is_wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    root = parse_xml(data.decode("utf-16" if is_wide else "utf-8-sig", "replace"), f"{asked.name}.nuspec")
    metadata = next((child for child in root.children if child.tag == "metadata"), None)
    if metadata is None:
        raise InputError("it has no <metadata>")
    return Manifest(asked, metadata)
