"""Picks a package's assets for a framework, by the conventions for its folders.

    ref/net8.0/A.dll, or else lib/net8.0/A.dll            assemblies to compile against
    buildTransitive/net8.0/Name.props, or else build/...  imported into the project; the framework's folder is optional
    contentFiles/cs/net8.0/A.cs, or else .../any/...      added to the project
    analyzers/dotnet/cs/A.dll                             analyzers and source generators, which we only list

Of each kind, only the nearest framework's folder counts, even if it is empty. A file named `_._` keeps such a folder.
"""

from __future__ import annotations

import os
import re
from fnmatch import fnmatchcase
from functools import cached_property

from reblend.projects.msbuild.frameworks import NET_FRAMEWORK, Framework
from reblend.projects.nuget.compatibility import TargetFramework, nearest_framework
from reblend.projects.nuget.folders import names_in
from reblend.projects.nuget.manifests import Manifest
from reblend.projects.nuget.model import AssetKinds, ContentFile, ResolvedPackage

PLACEHOLDER = "_._"
_ASSEMBLY_SUFFIXES = (".dll", ".exe", ".winmd")
_ROOT_OF_LIB = "net"  # Files that lie in `lib` itself are for any version of the .NET Framework.


class PackageContents:
    """The files of one unpacked package. Its folders are listed once, on first use."""

    def __init__(self, folder: str, manifest: Manifest) -> None:
        self._folder = folder
        self._manifest = manifest
        self._top = {name.lower(): os.path.join(folder, name) for name in names_in(folder)}
        self._groups: dict[str, dict[str, str]] = {}

    def assets(self, target: TargetFramework, kinds: AssetKinds) -> ResolvedPackage:
        """Returns the assets of these kinds. A fallback is used only if the project's framework would get nothing."""
        framework = self._framework_with_assets(target) or target.framework
        own, (name, version) = TargetFramework(framework), self._manifest.identity
        is_classic = target.framework.identifier == NET_FRAMEWORK
        return ResolvedPackage(
            name,
            str(version),
            self._folder,
            assemblies=self._assemblies(framework) if AssetKinds.COMPILE in kinds else (),
            build_files=self._build_files(framework, kinds),
            content_files=self._content_files(target.framework) if AssetKinds.CONTENTFILES in kinds else (),
            analyzers=self.analyzers,
            framework_references=self._manifest.framework_references(own),
            framework_assemblies=self._manifest.framework_assemblies(own)
            if AssetKinds.RUNTIME in kinds and is_classic
            else (),
        )

    def supports(self, target: TargetFramework) -> bool:
        """False if it has libraries, and nothing at all for this project."""
        has_libraries = "lib" in self._top or "ref" in self._top
        return not has_libraries or self._framework_with_assets(target) is not None

    def _framework_with_assets(self, target: TargetFramework) -> Framework | None:
        if self._content_folder(target.framework):  # Content files never come by a fallback.
            return target.framework
        return next(filter(self._has_assets, (target.framework, *target.fallbacks)), None)

    def _has_assets(self, framework: Framework) -> bool:
        return bool(
            any(self._library_files(kind, framework) for kind in ("ref", "lib"))
            or any(self._build_group(kind, framework) for kind in ("build", "buildtransitive"))
            or self._manifest.framework_references(TargetFramework(framework))
        )

    def _frameworks_in(self, kind: str) -> dict[str, str]:
        """Returns the folder for each framework under a top folder. The top folder counts too if it has files."""
        if kind not in self._groups:
            top, groups = self._top.get(kind), {}
            for name in names_in(top) if top else ():
                if os.path.isdir(path := os.path.join(str(top), name)):
                    groups[name] = path
                elif kind == "lib" and name.lower().endswith((*_ASSEMBLY_SUFFIXES, PLACEHOLDER)):
                    groups[_ROOT_OF_LIB] = str(top)
                elif kind.startswith("build"):
                    groups["any"] = str(top)
            self._groups[kind] = groups
        return self._groups[kind]

    def _nearest(self, kind: str, framework: Framework) -> str | None:
        groups = self._frameworks_in(kind)
        return groups.get(nearest_framework(framework, tuple(groups)) or "")

    def _library_files(self, kind: str, framework: Framework) -> list[str]:
        """Returns the assemblies or the placeholder in `ref` or `lib`. For `lib`, the manifest may list which count."""
        folder = self._nearest(kind, framework)
        listed = self._manifest.references(TargetFramework(framework)) if kind == "lib" else None
        names = (each for each in names_in(folder or "") if each.lower().endswith((*_ASSEMBLY_SUFFIXES, PLACEHOLDER)))
        return [os.path.join(folder or "", each) for each in names if listed is None or each.lower() in listed]

    def _assemblies(self, framework: Framework) -> tuple[str, ...]:
        files = self._library_files("ref" if self._nearest("ref", framework) else "lib", framework)
        return tuple(path for path in files if not path.endswith(PLACEHOLDER))

    def _build_group(self, kind: str, framework: Framework) -> list[str]:
        """Returns the .props and .targets files that bear the package's name, or the placeholder."""
        groups = {
            name: files
            for name, folder in self._frameworks_in(kind).items()
            if (files := [os.path.join(folder, each) for each in names_in(folder) if _is_build_file(each)])
        }
        files, own = groups.get(nearest_framework(framework, tuple(groups)) or "", []), self._manifest.identity.name
        wanted = (f"{own.lower()}.props", f"{own.lower()}.targets", PLACEHOLDER)
        return [path for path in files if os.path.basename(path).lower() in wanted]

    def _build_files(self, framework: Framework, kinds: AssetKinds) -> tuple[str, ...]:
        if not kinds & (AssetKinds.BUILD | AssetKinds.BUILDTRANSITIVE):
            return ()
        files = {os.path.basename(path).lower(): path for path in self._build_group("buildtransitive", framework)}
        if AssetKinds.BUILD in kinds:
            for path in self._build_group("build", framework):
                files.setdefault(os.path.basename(path).lower(), path)
        return tuple(path for name, path in sorted(files.items()) if name != PLACEHOLDER)

    def _content_folder(self, framework: Framework) -> str | None:
        languages = {name.lower(): path for name, path in self._frameworks_in("contentfiles").items()}
        for folder in filter(None, map(languages.get, ("cs", "any"))):
            if nearest := nearest_framework(framework, tuple(names_in(folder))):
                return os.path.join(folder, nearest)
        return None

    def _content_files(self, framework: Framework) -> tuple[ContentFile, ...]:
        folder = self._content_folder(framework)
        if folder is None:
            return ()
        files, rules = [], self._manifest.content_rules()
        for path in _files_below(folder):
            inner, action = os.path.relpath(path, self._top["contentfiles"]), "Compile"
            for rule in rules:
                if _matches(inner, rule.include) and not any(_matches(inner, each) for each in rule.excludes):
                    action = rule.build_action or action
            if os.path.basename(path) != PLACEHOLDER:
                files.append(ContentFile(path, action))
        return tuple(files)

    @cached_property
    def analyzers(self) -> tuple[str, ...]:
        """Those for C#. A package may have them for several versions of Roslyn, of which the newest counts."""
        top = self._top.get("analyzers")
        by_roslyn: dict[tuple[int, ...], list[str]] = {}
        for path in _files_below(top) if top else ():
            inner = path[len(str(top)) :].replace(os.sep, "/").lower()
            if _is_assembly(inner) and ("/cs/" in inner or "/vb/" not in inner):
                roslyn = re.search(r"/roslyn(\d+)\.(\d+)/", inner)
                by_roslyn.setdefault(tuple(map(int, roslyn.groups())) if roslyn else (), []).append(path)
        return (*by_roslyn.pop((), ()), *(by_roslyn[max(by_roslyn)] if by_roslyn else ()))


def _is_assembly(name: str) -> bool:
    return name.lower().endswith(_ASSEMBLY_SUFFIXES) and not name.lower().endswith(".resources.dll")


def _is_build_file(name: str) -> bool:
    return name.lower().endswith((".props", ".targets", PLACEHOLDER))


def _files_below(folder: str) -> list[str]:
    return sorted(os.path.join(parent, name) for parent, _, names in os.walk(folder) for name in names)


def _matches(path: str, wildcard: str) -> bool:
    """Whether a relative path matches a wildcard, in which `**` stands for any number of folders."""
    names = re.split(r"[\\/]", path.lower())
    reached = {0}  # How many names the wildcard's parts so far can have matched.
    for part in filter(None, re.split(r"[\\/]", wildcard.lower().replace("[", "[[]"))):
        if part == "**":
            reached = set(range(min(reached), len(names) + 1)) if reached else reached
        else:
            reached = {count + 1 for count in reached if count < len(names) and fnmatchcase(names[count], part)}
    return len(names) in reached
