"""Finds the assemblies of the NuGet packages that are already on disk. Nothing is downloaded.

A *restore* is NuGet's step that picks and downloads a project's packages. It records its choices in the *assets file*,
obj/project.assets.json, which we use if it is there. Otherwise we follow the dependencies in each package's .nuspec
manifest ourselves, among the versions in NuGet's package folder.
"""

from __future__ import annotations

import os
import re
from collections import deque
from typing import Any

import orjson

from reblend.projects.msbuild.frameworks import NET_CORE, NET_FRAMEWORK, NET_STANDARD, Framework, framework_named
from reblend.projects.msbuild.project import PackageReference
from reblend.projects.msbuild.values import CannotEvaluateError, parse_version
from reblend.projects.msbuild.xml_reader import read_xml
from reblend.projects.paths import ObservedPaths
from reblend.text.decoding import InputError, read_bytes

ResolvedPackages = tuple[list[str], list[str]]  # The paths of assemblies, and the packages not found.
_RANGE = re.compile(r"([\[(])([^,]*)(?:,([^,]*))?([\])])")
_FALLBACK = framework_named("net481")  # NuGet lets .NET use a .NET Framework library if there is no other.


def names_in(folder: str) -> list[str]:
    """Returns the sorted names in a folder, or none if it cannot be listed."""
    try:
        return sorted(os.listdir(folder))
    except (OSError, UnicodeEncodeError):
        return []


def assemblies_in(folder: str) -> list[str]:
    """Returns the paths of a folder's DLLs, except those of translated resources."""
    names = (name for name in names_in(folder) if name.lower().endswith(".dll"))
    return [os.path.join(folder, name) for name in names if not name.lower().endswith(".resources.dll")]


def version_key(version: str) -> tuple[tuple[int, ...], bool, list[tuple[int, str]]]:
    """Returns a key that sorts NuGet versions. A prerelease such as `1.0-rc.1` comes before its release."""
    label = version.lower().partition("+")[0].partition("-")[2]
    try:
        return (
            parse_version(version),
            not label,
            [(len(part) if part.isdigit() else 99, part) for part in label.split(".")],
        )
    except CannotEvaluateError:
        return (), False, []


def best_version(wanted: str, present: list[str]) -> str | None:
    """Returns the version that NuGet would pick among those present, or None.

    That is the lowest that fits a minimum (`1.2`) or a range (`[1.2,2.0)`), or the highest that fits `1.*`.
    """
    wanted = wanted.replace(" ", "").lower()
    ordered = sorted(present, key=version_key)
    bounds = _RANGE.fullmatch(wanted)
    opening, low, high, closing = bounds.groups() if bounds else ("[", wanted, "", ")")
    if "*" in low:
        fitting = [
            each for each in ordered if each.startswith(low.partition("*")[0]) and ("-" in low or "-" not in each)
        ]
        return fitting[-1] if fitting else None
    high = low if high is None else high
    for version in ordered:
        key = version_key(version)
        is_high_enough = not low or key > version_key(low) or (opening == "[" and key == version_key(low))
        if is_high_enough and (not high or key < version_key(high) or (closing == "]" and key == version_key(high))):
            return version
    return None


def _nearest(framework: Framework, names: list[str]) -> str | None:
    """Returns the name of the best framework that a package offers, falling back on the .NET Framework."""
    nearest = framework.nearest(names)
    return nearest or (_FALLBACK.nearest(names) if framework.identifier in (NET_CORE, NET_STANDARD) else None)


class Packages:
    """NuGet's package folder, which has a folder for each package, and in that one for each version."""

    def __init__(self, folder: str, observed: ObservedPaths) -> None:
        self.folder = folder
        self._observed = observed
        self._contents: dict[tuple[str, Framework], tuple[list[str], list[PackageReference]]] = {}

    def from_assets_file(
        self, path: str, framework: Framework, references: list[PackageReference]
    ) -> ResolvedPackages | None:
        """Returns what the assets file lists, plus those of the `references` that were added since the restore.

        Returns None if the file is absent or damaged, or has nothing for this framework.
        """
        try:
            if not self._observed.note(path):
                return None
            assets = orjson.loads(read_bytes(path).removeprefix(b"\xef\xbb\xbf"))
            target = framework.nearest(name for name in assets["targets"] if "/" not in name)
            if target is None:
                return None
            assemblies, missing = self._assemblies_in_assets(assets, assets["targets"][target])
            listed = {name.partition("/")[0].lower() for name in assets["targets"][target]}
        except (OSError, ValueError, LookupError, TypeError, AttributeError):
            return None
        added_since = self.resolve([each for each in references if each.name.lower() not in listed], framework)
        return assemblies + added_since[0], missing + added_since[1]

    def _assemblies_in_assets(self, assets: Any, target: Any) -> ResolvedPackages:
        """Finds the files of `target`, the assets file's table of packages for one framework."""
        assemblies, missing = [], []
        folders = [*assets.get("packageFolders", ()), self.folder]
        for name, package in target.items():
            # A file named `_._` is NuGet's placeholder for an empty folder.
            files = [file for file in package.get("compile", ()) if not file.endswith("_._")]
            if package.get("type") == "package" and files:
                place = assets.get("libraries", {}).get(name, {}).get("path", name.lower())
                choices = (
                    [os.path.normpath(os.path.join(folder, place, file)) for file in files] for folder in folders
                )
                paths = next((paths for paths in choices if all(map(os.path.isfile, paths))), [])
                assemblies += paths
                missing += [name.replace("/", " ")] * (not paths)
        return assemblies, missing

    def resolve(self, references: list[PackageReference], framework: Framework) -> ResolvedPackages:
        """Finds the packages and their dependencies. Of two versions, the one asked for nearer the project wins."""
        assemblies, missing = [], []
        seen: set[str] = set()
        pending = deque(references)
        while pending:
            name, wanted = pending.popleft()
            if name.lower() in seen:
                continue
            seen.add(name.lower())
            folder = os.path.join(self.folder, name.lower())
            version = best_version(wanted, names_in(folder)) if self._observed.note(folder) else None
            if version is None:
                missing.append(f"{name} {wanted}".strip())
                continue
            key = os.path.join(folder, version), framework
            if key not in self._contents:
                self._contents[key] = _assemblies_of(*key), _dependencies_of(*key)
            assemblies += self._contents[key][0]
            pending += self._contents[key][1]
        return assemblies, missing


def _assemblies_of(package: str, framework: Framework) -> list[str]:
    """Returns the DLLs to compile against in a package's folder: from `ref` if it has any that fit, or `lib`."""
    for kind in ("ref", "lib"):
        if nearest := _nearest(framework, names_in(os.path.join(package, kind))):
            return assemblies_in(os.path.join(package, kind, nearest))
    return assemblies_in(os.path.join(package, "lib")) if framework.identifier == NET_FRAMEWORK else []


def _dependencies_of(package: str, framework: Framework) -> list[PackageReference]:
    """Returns the dependencies that the package's manifest lists for the nearest framework."""
    try:
        manifest = read_xml(os.path.join(package, os.path.basename(os.path.dirname(package)) + ".nuspec"))
    except (OSError, InputError):
        return []
    lists = [element for element in manifest.descendants() if element.tag == "dependencies"]
    groups = {"": lists[0]} if lists else {}
    groups |= {group.get("targetFramework"): group for each in lists for group in each.children if group.tag == "group"}
    group = groups.get(_nearest(framework, list(groups)) or "")
    return [
        PackageReference(element.get("id"), element.get("version"))
        for element in (group.children if group else ())
        if element.tag == "dependency" and not re.search("(?i)compile|all", element.get("exclude"))
    ]
