"""Finds the assemblies that a project refers to: by hint path, in packages, and in an installed SDK."""

from __future__ import annotations

import os
import re
import shutil
from functools import cached_property
from typing import NamedTuple

from reblend.projects.msbuild.frameworks import NET_CORE, NET_FRAMEWORK, NET_STANDARD, Framework
from reblend.projects.msbuild.project import ProjectFile
from reblend.projects.msbuild.values import version_text
from reblend.projects.packages import Packages, assemblies_in, names_in, version_key
from reblend.projects.paths import ObservedPaths, resolved

_USUAL_INSTALLATIONS = (
    "~/.dotnet",
    "/usr/share/dotnet",
    "/usr/lib/dotnet",
    "/usr/lib64/dotnet",
    "/usr/local/share/dotnet",
)
_BASE_LIBRARY = "Microsoft.NETCore.App"
_ALWAYS_REFERENCED = ("mscorlib", "System.Core")
_REFERENCED_BY_THE_SDK = (
    *("System", "System.Data", "System.Drawing", "System.Xml", "System.Xml.Linq", "System.Numerics"),
    *("System.Runtime.Serialization", "System.IO.Compression.FileSystem"),
)
# Of the .NET Framework's assemblies, those whose types the packaged base library has too.
_IN_THE_BASE_LIBRARY = re.compile(
    r"(?i)mscorlib|netstandard|Microsoft\.CSharp|System(\.(Core|Data|Data\.DataSetExtensions|Numerics|Transactions"
    r"|ComponentModel\.DataAnnotations|(Xml|Net|IO\.Compression|Runtime\.Serialization)(\..*)?))?"
)


class FoundAssemblies(NamedTuple):
    """`assemblies` are paths, of which the first of a name counts. `missing` is for people to read."""

    assemblies: list[str]
    missing: list[str]


class ReferenceFinder:
    """A base library that is not installed is not missing, since the packaged one stands in for it."""

    def __init__(self, observed: ObservedPaths) -> None:
        self._observed = observed
        self._packages: dict[str, Packages] = {}

    def find(self, project: ProjectFile) -> FoundAssemblies:
        """Other projects are not among them."""
        found = FoundAssemblies([], [])
        packages = self._packages_of(project)
        by_name = []
        for name, hint in project.assembly_references:
            if hint and self._observed.exists(hint):
                found.assemblies.append(hint)
            else:
                by_name.append(name)
        framework = project.framework or Framework(NET_CORE, (10, 0, 0, 0))
        extensions = resolved(project.folder, project.properties.text("MSBuildProjectExtensionsPath"))
        restored = packages.from_assets_file(
            os.path.join(extensions, "project.assets.json"), framework, project.package_references
        )
        assemblies, missing = restored or packages.resolve(project.package_references, framework)
        found.assemblies.extend(assemblies)
        found.missing.extend(missing)
        if framework.identifier == NET_FRAMEWORK:
            implied = [*_ALWAYS_REFERENCED, *_REFERENCED_BY_THE_SDK * project.is_sdk_style]
            found.assemblies.extend(self._classic(framework, [*by_name, *implied], packages))
        elif framework.identifier in (NET_CORE, NET_STANDARD):
            self._add_packs(found, framework, project.framework_references, packages)
        present = {os.path.basename(path)[:-4].lower() for path in found.assemblies}
        absent = (name for name in by_name if name.lower() not in present and not _IN_THE_BASE_LIBRARY.fullmatch(name))
        return FoundAssemblies(list(dict.fromkeys(found.assemblies)), list(dict.fromkeys([*absent, *found.missing])))

    def _packages_of(self, project: ProjectFile) -> Packages:
        named = project.properties.text("RestorePackagesPath") or project.properties.text("NUGET_PACKAGES")
        folder = resolved(project.folder, named or os.path.expanduser("~/.nuget/packages"))
        if folder not in self._packages:
            self._packages[folder] = Packages(folder, self._observed)
        return self._packages[folder]

    @cached_property
    def _installations(self) -> list[str]:
        program = shutil.which("dotnet")
        folders = [os.environ.get("DOTNET_ROOT"), program and os.path.dirname(os.path.realpath(program))]
        folders += [os.path.join(os.environ.get("PROGRAMFILES", os.sep), "dotnet"), *_USUAL_INSTALLATIONS]
        return [folder for folder in map(os.path.expanduser, filter(None, folders)) if os.path.isdir(folder)]

    def _add_packs(self, found: FoundAssemblies, framework: Framework, named: list[str], packages: Packages) -> None:
        base = _BASE_LIBRARY if framework.identifier == NET_CORE else "NETStandard.Library"
        for name in dict.fromkeys([*(re.sub(r"(?<=\.App)\..*", "", name) for name in named), base]):
            assemblies = self._pack(name, framework, packages)
            found.assemblies.extend(assemblies)
            found.missing.extend([name] * (not assemblies and name != base))

    def _pack(self, name: str, framework: Framework, packages: Packages) -> list[str]:
        """The newest patch of the framework's own version, or else of the next version that is there."""
        folders = [os.path.join(each, "packs", f"{name}.Ref") for each in self._installations]
        folders.append(os.path.join(packages.folder, f"{name}.ref".lower()))
        keyed = [
            (version_key(name), os.path.join(folder, name, "ref")) for folder in folders for name in names_in(folder)
        ]
        fitting = sorted((each for each in keyed if each[0][0][:2] >= framework.version[:2]), reverse=True)
        if not fitting or (framework.identifier == NET_STANDARD and framework.version < (2, 1)):
            return []
        _, holder = min(fitting, key=lambda each: each[0][0][:2])
        return [path for name in names_in(holder)[-1:] for path in assemblies_in(os.path.join(holder, name))]

    def _classic(self, framework: Framework, names: list[str], packages: Packages) -> list[str]:
        version = version_text(framework.version)
        package = os.path.join(
            packages.folder, f"microsoft.netframework.referenceassemblies.net{version.replace('.', '')}"
        )
        holders = [
            os.path.join(os.environ.get("PROGRAMFILES(X86)", os.sep), "Reference Assemblies/Microsoft/Framework")
        ]
        holders += [os.path.join(package, each, "build") for each in names_in(package)]
        for holder in holders:
            folder = os.path.normpath(os.path.join(holder, NET_FRAMEWORK, f"v{version}"))
            if own := {os.path.basename(path)[:-4].lower(): path for path in assemblies_in(folder)}:
                facades = assemblies_in(os.path.join(folder, "Facades"))
                return [own[name.lower()] for name in names if name.lower() in own] + facades
        return []
