"""Finds the assemblies that a project refers to: by hint path, in packages, and in an installed SDK."""

from __future__ import annotations

import os
import re
from typing import NamedTuple

from reblend.projects.conflicts import ConflictResolver
from reblend.projects.framework_packs import PackFinder, assembly_key
from reblend.projects.input_warnings import InputWarning
from reblend.projects.msbuild.frameworks import NET_CORE, NET_FRAMEWORK, NET_STANDARD, Framework
from reblend.projects.msbuild.project import ProjectFile
from reblend.projects.packages import Packages
from reblend.projects.paths import ObservedPaths, resolved

# Of the .NET Framework's assemblies, those whose types the packaged base library has too.
_IN_THE_BASE_LIBRARY = re.compile(
    r"(?i)mscorlib|netstandard|Microsoft\.CSharp|System(\.(Core|Data|Data\.DataSetExtensions|Numerics|Transactions"
    r"|ComponentModel\.DataAnnotations|(Xml|Net|IO\.Compression|Runtime\.Serialization)(\..*)?))?"
)


class FoundAssemblies(NamedTuple):
    """`assemblies` are files, and `indexes` the paths of packaged indexes. The rest is for people to read."""

    assemblies: list[str]
    indexes: list[str]
    missing: list[str]
    stand_ins: list[str]  # The versions that are used for want of the project's own, such as ".NET 8.0".


class ReferenceFinder:
    """A base library that is not installed is not missing, since a packaged one stands in for it."""

    def __init__(self, observed: ObservedPaths) -> None:
        self._observed = observed
        self._packages: dict[str, Packages] = {}
        self._packs: dict[str, PackFinder] = {}
        self._conflicts = ConflictResolver()

    def find(self, project: ProjectFile) -> FoundAssemblies:
        """Other projects are not among them."""
        packages = self._packages_of(project)
        own, by_name = [], []
        for name, hint in project.assembly_references:
            if hint and self._observed.exists(hint):
                own.append(hint)
            else:
                by_name.append(name)
        target = project.framework or Framework(NET_CORE, (10, 0, 0, 0))
        extensions = resolved(project.folder, project.properties.text("MSBuildProjectExtensionsPath"))
        restored = packages.from_assets_file(
            os.path.join(extensions, "project.assets.json"), target, project.package_references
        )
        assemblies, missing = restored or packages.resolve(project.package_references, target)
        own += assemblies
        packs = self._packs.setdefault(packages.folder, PackFinder([packages.folder], self._observed))
        framework = packs.find(project, project.framework_references)
        framework.add([path for name in by_name if (path := framework.unreferenced.get(name.lower()))])
        if _resolves_conflicts(project, bool(framework.indexes)):
            assemblies = self._conflicts.winners(own, framework)
        else:
            assemblies = list(dict.fromkeys([*own, *framework.referenced.values()]))
        present = set(map(assembly_key, assemblies))
        absent = (name for name in by_name if name.lower() not in present and not _IN_THE_BASE_LIBRARY.fullmatch(name))
        missing = list(dict.fromkeys([*absent, *missing, *framework.missing]))
        return FoundAssemblies(assemblies, framework.indexes, missing, framework.stand_ins)

    def _packages_of(self, project: ProjectFile) -> Packages:
        named = project.properties.text("RestorePackagesPath") or project.properties.text("NUGET_PACKAGES")
        folder = resolved(project.folder, named or os.path.expanduser("~/.nuget/packages"))
        if folder not in self._packages:
            self._packages[folder] = Packages(folder, self._observed)
        return self._packages[folder]


def stand_in_warning(framework: str, stand_ins: list[str]) -> InputWarning:
    message = f"{framework} is bound against {' and '.join(stand_ins)}, as its own reference assemblies were not found"
    return InputWarning(f"{message}: run `reblend restore`", "framework")


def _resolves_conflicts(project: ProjectFile, uses_index: bool) -> bool:
    """Only the SDK does. An index says nothing of the versions in a .NET Framework or .NET Standard 1.x."""
    target = project.framework
    if uses_index and target is not None:
        return target.identifier != NET_FRAMEWORK and not (target.identifier == NET_STANDARD and target.version < (2,))
    return project.is_sdk_style
