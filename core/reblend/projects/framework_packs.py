"""Finds the assemblies of a project's target framework.

A *reference pack* is a folder of assemblies that declare a framework's API, such as Microsoft.NETCore.App.Ref. It comes
with an SDK, or as a package. A `FrameworkReference` names one, or a *profile* of it, such as the WPF part of the
desktop's. Where no pack of the project's version is on disk, a packaged index or another version *stands in* for it.
"""

from __future__ import annotations

import os
import re
import shutil
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import NamedTuple

from reblend.metadata.packaged import BASE_LIBRARY, index_path, packaged_versions
from reblend.projects.msbuild.frameworks import APPLE_PLATFORMS, NET_CORE, NET_FRAMEWORK, NET_STANDARD, Framework
from reblend.projects.msbuild.project import ProjectFile
from reblend.projects.msbuild.values import CannotEvaluateError, parse_version, version_text
from reblend.projects.msbuild.xml_reader import read_xml
from reblend.projects.paths import ObservedPaths, resolved
from reblend.text.decoding import InputError

_USUAL_INSTALLATIONS = (
    "~/.dotnet",
    "/usr/share/dotnet",
    "/usr/lib/dotnet",
    "/usr/lib64/dotnet",
    "/usr/local/share/dotnet",
)
_ASP_NET_CORE, _DESKTOP = "Microsoft.AspNetCore.App", "Microsoft.WindowsDesktop.App"
_TITLES = {BASE_LIBRARY: ".NET", _ASP_NET_CORE: "ASP.NET Core", _DESKTOP: "Windows Desktop"}
# The assemblies of the .NET Framework that an SDK-style project gets unasked, and those that a property adds.
_IMPLICIT_ASSEMBLIES = (
    *("System", "System.Core", "System.Data", "System.Drawing", "System.Xml", "System.Xml.Linq", "System.Numerics"),
    *("System.Runtime.Serialization", "System.IO.Compression.FileSystem"),
)
_WPF_ASSEMBLIES = (
    *("PresentationCore", "PresentationFramework", "WindowsBase", "System.Xaml", "System.Windows.Controls.Ribbon"),
    *(f"UIAutomation{part}" for part in ("Client", "ClientSideProviders", "Provider", "Types")),
)


@dataclass
class FrameworkAssemblies:
    """What a framework gives a project. The tables have paths by lower-case assembly name."""

    referenced: dict[str, str] = field(default_factory=dict)
    unreferenced: dict[str, str] = field(default_factory=dict)  # The .NET Framework gives these only if they are named.
    indexes: list[str] = field(default_factory=list)  # The paths of packaged indexes.
    missing: list[str] = field(default_factory=list)
    stand_ins: list[str] = field(default_factory=list)  # Such as ".NET 8.0".

    def add(self, paths: Sequence[str]) -> None:
        for path in paths:
            self.referenced.setdefault(assembly_key(path), path)

    def use_packaged(self, framework: str, version: str) -> None:
        self.indexes.append(index_path(framework, version))


class _PackFolder(NamedTuple):
    """One version of a pack. They sort by version, and a prerelease before its release."""

    version: tuple[int, ...]
    is_release: bool
    path: str


@lru_cache(4096)
def assembly_key(path: str) -> str:
    return os.path.splitext(os.path.basename(path))[0].lower()


def _names_in(folder: str) -> list[str]:
    try:
        return sorted(os.listdir(folder))
    except (OSError, ValueError):
        return []


def _assemblies_in(folder: str) -> list[str]:
    return [os.path.join(folder, name) for name in _names_in(folder) if name.lower().endswith(".dll")]


class PackFinder:
    """Looks in installed SDKs, and in `package_folders`."""

    def __init__(self, package_folders: Sequence[str], observed: ObservedPaths) -> None:
        self._package_folders = package_folders
        self._observed = observed
        self._contents: dict[tuple[object, ...], list[str]] = {}

    def find(self, project: ProjectFile, framework_references: Sequence[str]) -> FrameworkAssemblies:
        """A project that names no framework is taken to be for the newest that has a packaged index."""
        found, packaged = FrameworkAssemblies(), packaged_versions(BASE_LIBRARY)
        framework = project.framework or Framework(NET_CORE, parse_version(packaged[-1]))
        if framework.identifier == NET_CORE:
            self._add_platform(found, framework)
            # Desktop replaces a few of the base library's assemblies, such as WindowsBase, so it goes first.
            for name, profiles in (_profiles_by_pack(framework_references) | {BASE_LIBRARY: {""}}).items():
                self._add_pack(found, name, profiles, framework)
            return found
        if framework.identifier == NET_FRAMEWORK:
            self._add_net_framework(found, project, framework)
        elif framework.identifier == NET_STANDARD:
            self._add_net_standard(found, framework)
        if not found.referenced:
            found.use_packaged(BASE_LIBRARY, packaged[0])
            found.stand_ins.append(f"{_TITLES[BASE_LIBRARY]} {packaged[0]}")
        return found

    @cached_property
    def _installed_packs(self) -> list[str]:
        program = shutil.which("dotnet")
        folders = [os.environ.get("DOTNET_ROOT"), program and os.path.dirname(os.path.realpath(program))]
        folders += [os.path.join(os.environ.get("PROGRAMFILES", os.sep), "dotnet"), *_USUAL_INSTALLATIONS]
        packs = (os.path.join(os.path.expanduser(folder), "packs") for folder in folders if folder)
        return [folder for folder in packs if os.path.isdir(folder)]

    def _versions(self, pack: str) -> list[_PackFolder]:
        """Returns the versions of a pack that are on disk, oldest first."""
        folders = [os.path.join(each, pack) for each in self._installed_packs]
        folders += [os.path.join(each, pack.lower()) for each in self._package_folders]
        found = []
        for folder in filter(self._observed.note, folders):
            for name in _names_in(folder):
                try:
                    found.append(_PackFolder(parse_version(name), "-" not in name, os.path.join(folder, name)))
                except CannotEvaluateError:
                    continue
        return sorted(found)

    def _add_pack(self, found: FrameworkAssemblies, name: str, profiles: set[str], framework: Framework) -> None:
        """Takes the project's own version, or else the next newer, or else the newest. A pack goes before an index."""
        wanted = framework.version[:2]
        packs = {pack.version[:2]: pack.path for pack in self._versions(f"{name}.Ref")}
        indexes = {parse_version(version)[:2]: version for version in packaged_versions(name)}
        present = sorted({*packs, *indexes})
        for version in (*(each for each in present if each >= wanted), *reversed(present)):
            if version in packs and (assemblies := self._pack_assemblies(packs[version], profiles)):
                found.add(assemblies)
            elif version in indexes:
                found.use_packaged(name, indexes[version])
            else:
                continue
            if version != wanted:
                found.stand_ins.append(f"{_TITLES.get(name, name)} {version_text(version)}")
            return
        found.missing.append(name)

    def _pack_assemblies(self, folder: str, profiles: set[str]) -> list[str]:
        """The profile "" stands for the whole pack."""
        key = folder, frozenset(profiles)
        if key not in self._contents:
            holder = os.path.join(folder, "ref" if os.path.isdir(os.path.join(folder, "ref")) else "lib")
            paths = [path for name in _names_in(holder)[-1:] for path in _assemblies_in(os.path.join(holder, name))]
            outside = set() if "" in profiles else set(_outside_profiles(folder, profiles))
            self._contents[key] = [path for path in paths if assembly_key(path) not in outside]
        return self._contents[key]

    def _add_platform(self, found: FrameworkAssemblies, framework: Framework) -> None:
        """Adds the API of the operating system that a name such as `net8.0-android` has."""
        version, prefix = framework.effective_platform_version, tuple[int, ...]()
        if framework.platform == "windows" and version[0] >= 10:
            names, prefix = ["Microsoft.Windows.SDK.NET.Ref"], version[:3]
        elif framework.platform == "android":
            names = [f"Microsoft.Android.Ref.{version[0]}"]
        elif framework.platform in APPLE_PLATFORMS:
            stem = f"Microsoft.{APPLE_PLATFORMS[framework.platform]}.Ref"
            own = f"{stem}.net{version_text(framework.version)}_"
            others = [name for each in self._installed_packs for name in _names_in(each) if name.startswith(own)]
            names = [own + version_text(version), *reversed(others), stem]
        else:
            return
        packs = (pack for name in names for pack in reversed(self._versions(name)))
        pack = next((each for each in packs if each.version[: len(prefix)] == prefix), None)
        assemblies = self._pack_assemblies(pack.path, {""}) if pack else []
        found.add(assemblies)
        found.missing += [names[0]] * (not assemblies)

    def _add_net_standard(self, found: FrameworkAssemblies, framework: Framework) -> None:
        """Before 2.0 it has no pack, and comes as ordinary packages."""
        if framework.version[:2] == (2, 1):
            for pack in self._versions("NETStandard.Library.Ref")[-1:]:
                found.add(self._pack_assemblies(pack.path, {""}))
        elif framework.version[:2] == (2, 0):
            for pack in self._versions("NETStandard.Library")[-1:]:
                found.add(_assemblies_in(os.path.join(pack.path, "build", "netstandard2.0", "ref")))

    def _add_net_framework(self, found: FrameworkAssemblies, project: ProjectFile, framework: Framework) -> None:
        for folder in self._net_framework_folders(project, version_text(framework.version)):
            found.unreferenced = {assembly_key(path): path for path in _assemblies_in(folder)}
            if found.unreferenced:
                implied = (name.lower() for name in _implied_assemblies(project))
                found.add([found.unreferenced[name] for name in implied if name in found.unreferenced])
                found.add(_assemblies_in(os.path.join(folder, "Facades")))
                return
        found.missing += [name for name in _implied_assemblies(project) if name.endswith(("Framework", ".Forms"))]

    def _net_framework_folders(self, project: ProjectFile, version: str) -> Iterator[str]:
        if override := project.properties.text("FrameworkPathOverride"):
            yield resolved(project.folder, override)
        roots = [project.properties.text("TargetFrameworkRootPath")]
        roots.append(os.environ.get("PROGRAMFILES(X86)", "") + "/Reference Assemblies/Microsoft/Framework")
        packs = self._versions(f"Microsoft.NETFramework.ReferenceAssemblies.net{version.replace('.', '')}")
        roots += [os.path.join(pack.path, "build") for pack in reversed(packs)]
        yield from (resolved(project.folder, f"{root}/{NET_FRAMEWORK}/v{version}") for root in roots if root)


def _implied_assemblies(project: ProjectFile) -> list[str]:
    """Returns the names of the .NET Framework's assemblies that a project need not name."""
    names, is_on = ["mscorlib", *["System.Core"] * (not project.is_sdk_style)], project.properties.is_true
    if project.is_sdk_style and not is_on("DisableImplicitFrameworkReferences"):
        names += _IMPLICIT_ASSEMBLIES + _WPF_ASSEMBLIES * is_on("UseWPF")
        names += ["System.Windows.Forms"] * is_on("UseWindowsForms")
        names += ["WindowsFormsIntegration"] * (is_on("UseWPF") and is_on("UseWindowsForms"))
    return names


def _profiles_by_pack(framework_references: Sequence[str]) -> dict[str, set[str]]:
    packs: dict[str, set[str]] = {}
    spellings = {name.lower(): name for name in _TITLES}
    for reference in framework_references:
        name, *profile = re.split(r"(?i)(?<=\.App)\.", reference, maxsplit=1)
        if name.lower() != BASE_LIBRARY.lower():
            packs.setdefault(spellings.get(name.lower(), name), set()).add("".join(profile).lower())
    return packs


def _outside_profiles(pack: str, profiles: set[str]) -> Iterator[str]:
    """Yields the assemblies that the pack's own list puts in none of the profiles."""
    try:
        files = read_xml(os.path.join(pack, "data", "FrameworkList.xml")).children
    except (OSError, InputError):
        return
    for file in files:
        if file.get("Type") == "Managed" and profiles.isdisjoint(file.get("Profile").lower().split(";")):
            yield assembly_key(file.get("Path"))
