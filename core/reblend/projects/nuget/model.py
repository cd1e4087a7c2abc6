"""The plain values of this package: what is asked for, and what a project gets."""

from __future__ import annotations

import os
import re
from enum import IntFlag, auto
from typing import NamedTuple

from reblend.projects.nuget.versions import PackageVersion, VersionRange, version_named
from reblend.projects.paths import as_on_disk

_PACKAGE_NAME = re.compile(r"\w+(?:[.-]\w+)*")
_LONGEST_NAME = 100


def is_package_name(text: str) -> bool:
    """Names become parts of paths and addresses, so nothing else may pass for one."""
    return len(text) <= _LONGEST_NAME and _PACKAGE_NAME.fullmatch(text) is not None


class AssetKinds(IntFlag):
    """The words of `IncludeAssets`, `ExcludeAssets` and `PrivateAssets`."""

    NONE = 0
    RUNTIME = auto()
    COMPILE = auto()
    BUILD = auto()
    NATIVE = auto()
    CONTENTFILES = auto()
    ANALYZERS = auto()
    BUILDTRANSITIVE = auto()
    ALL = RUNTIME | COMPILE | BUILD | NATIVE | CONTENTFILES | ANALYZERS | BUILDTRANSITIVE


def asset_kinds(text: str, default: AssetKinds = AssetKinds.NONE) -> AssetKinds:
    """Parses a list such as `runtime; build`. Unknown words count for nothing, and an empty list is the default."""
    words = re.findall(r"[^;,\s]+", text.upper())
    kinds = AssetKinds.NONE if words else default
    for word in words:
        kinds |= AssetKinds.__members__.get(word, AssetKinds.NONE)
        if word == "BUILDTRANSITIVE":
            kinds |= AssetKinds.BUILD
    return kinds


class Dependency(NamedTuple):
    """An edge of the graph. Its owner gets the `included` assets, and passes on those that are not `private`."""

    name: str
    versions: VersionRange
    included: AssetKinds = AssetKinds.ALL
    private: AssetKinds = AssetKinds.NONE
    project: str = ""  # The path, if it is a reference to a project.

    def __str__(self) -> str:
        return f"{self.name} {self.versions}".strip()


class PackageIdentity(NamedTuple):
    name: str
    version: PackageVersion

    def __str__(self) -> str:
        return f"{self.name} {self.version}"


class RestoreProblem(NamedTuple):
    """A reason for which NuGet would fail. `code` is NuGet's, such as NU1605."""

    code: str
    message: str


class ContentFile(NamedTuple):
    """A file that a package adds to the project, as an item of the type `build_action`, such as `Compile`."""

    path: str
    build_action: str


class ResolvedPackage(NamedTuple):
    """A package as one project gets it. Paths are absolute. If it is not on disk, it has no `folder` and no files."""

    name: str
    version: str
    folder: str = ""
    is_direct: bool = False
    aliases: str = ""
    assemblies: tuple[str, ...] = ()
    build_files: tuple[str, ...] = ()
    content_files: tuple[ContentFile, ...] = ()
    analyzers: tuple[str, ...] = ()
    framework_references: tuple[str, ...] = ()
    framework_assemblies: tuple[str, ...] = ()
    is_missing: bool = False  # It is not on disk, and may have files that the project needs.


class PackageGraph(NamedTuple):
    """What a restore gives a project, for one framework."""

    packages: tuple[ResolvedPackage, ...] = ()  # Each comes after its dependencies.
    projects: tuple[str, ...] = ()  # The paths of the projects, direct or not, that it compiles against.
    framework_references: tuple[str, ...] = ()  # Those that packages and other projects bring.
    missing: tuple[str, ...] = ()  # Packages that are not on disk, for people to read.
    problems: tuple[RestoreProblem, ...] = ()

    def relocated(self, path: str) -> str | None:
        """Finds the file that a path such as `../packages/Name.1.2/lib/Name.dll` means, or returns None.

        A project with a packages.config names files so, in a folder of the user's tree that we never write.
        """
        parts = re.split(r"[\\/]", path)
        for index, part in enumerate(parts):
            for package in self.packages:
                prefix = package.name.lower() + "."
                if package.folder and part.lower().startswith(prefix):
                    if version_named(part[len(prefix) :]) == version_named(package.version):
                        found = as_on_disk(os.path.join(package.folder, *parts[index + 1 :]))
                        return found if os.path.exists(found) else None
        return None
