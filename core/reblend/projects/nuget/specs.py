"""Reads what a project asks of a restore, for one framework: its *spec*.

With *central versions*, a `PackageReference` gets its version from the `PackageVersion` item of the same name. With
*transitive pinning*, those items also set the versions of packages that the project needs only indirectly.
"""

from __future__ import annotations

import os
from functools import cached_property
from typing import TYPE_CHECKING

from reblend.projects.msbuild.frameworks import NET_CORE, NET_FRAMEWORK, NET_STANDARD, framework_named
from reblend.projects.msbuild.xml_reader import read_xml
from reblend.projects.nuget.compatibility import TargetFramework
from reblend.projects.nuget.model import (
    AssetKinds,
    Dependency,
    PackageIdentity,
    RestoreProblem,
    asset_kinds,
    is_package_name,
)
from reblend.projects.nuget.pruning import pruned_packages
from reblend.projects.nuget.versions import PackageVersion, VersionRange, range_named, version_named
from reblend.projects.paths import as_on_disk
from reblend.text.decoding import InputError

if TYPE_CHECKING:
    from reblend.projects.msbuild.project import ProjectFile, ProjectItem

_PRIVATE_BY_DEFAULT = AssetKinds.CONTENTFILES | AssetKinds.ANALYZERS | AssetKinds.BUILD
_OF_GLOBAL_REFERENCES = AssetKinds.ALL & ~AssetKinds.COMPILE & ~AssetKinds.BUILDTRANSITIVE
_USUAL_FALLBACKS = ("net461", "net462", "net47", "net471", "net472", "net48", "net481")
_NEWEST_FRAMEWORK = framework_named("net10.0")
_FIRST_THAT_PRUNES = (10, 0, 0, 0)
_DEFAULT_VERSION = PackageVersion((1, 0, 0, 0))


class ProjectSpec:
    """Raises ProjectError if the project's items cannot be evaluated."""

    def __init__(self, project: ProjectFile) -> None:
        self.project = project
        self._text, self._is_on = project.properties.text, project.properties.is_true
        self.name = self._text("PackageId") or project.assembly_name
        self.target = self._target()
        self.problems: list[RestoreProblem] = []
        self.aliases: dict[str, str] = {}  # Like the other tables, by the package's name in lower case.
        self.allowed_downgrades: set[str] = set()  # By `NoWarn` on the reference.
        self.framework_packages: set[str] = set()  # Those that the SDK adds for an older framework.
        self._central = {each.name.lower(): each.metadata("Version") for each in project.items("PackageVersion")}
        self._is_central = self._is_on("ManagePackageVersionsCentrally")
        self.packages = self._packages()
        self.projects = [
            _with_assets(Dependency("", VersionRange(), project=as_on_disk(item.path)), item)
            for item in project.items("ProjectReference")
            if item.metadata("ReferenceOutputAssembly").lower() in ("", "true")
        ]

    @property
    def is_restored(self) -> bool:
        """False for an old-style project with no `PackageReference`, which gets nothing from other projects either."""
        asks = self._text("RestoreProjectStyle").lower() == "packagereference"
        return self.project.is_sdk_style or asks or bool(self.packages)

    @cached_property
    def version(self) -> PackageVersion:
        written = (self._text(name) for name in ("PackageVersion", "Version", "VersionPrefix"))
        return next(filter(None, map(version_named, written)), _DEFAULT_VERSION)

    def _target(self) -> TargetFramework:
        framework = self.project.framework or _NEWEST_FRAMEWORK
        framework = framework._replace(platform_version=framework.effective_platform_version)
        names = f"{self._text('AssetTargetFallback')};{self._text('PackageTargetFallback')}".split(";")
        if framework.identifier in (NET_CORE, NET_STANDARD) and framework.version >= (2,):
            names += () if self._is_on("DisableImplicitAssetTargetFallback") else _USUAL_FALLBACKS
        return TargetFramework(framework, tuple(dict.fromkeys(framework_named(name) for name in names if name.strip())))

    def _packages(self) -> dict[str, Dependency]:
        packages: dict[str, Dependency] = {}
        for item in self.project.items("PackageReference"):
            key = item.name.lower()
            if key not in packages and (dependency := self._dependency(item.name, self._version_of(item))):
                packages[key], self.aliases[key] = _with_assets(dependency, item), item.metadata("Aliases")
                if "NU1605" in item.metadata("NoWarn").upper():
                    self.allowed_downgrades.add(key)
        for item in self.project.items("GlobalPackageReference") if self._is_central else ():
            if dependency := self._dependency(item.name, item.metadata("Version")):
                private = dependency._replace(included=_OF_GLOBAL_REFERENCES, private=AssetKinds.ALL)
                packages.setdefault(item.name.lower(), private)
        for dependency in self._packages_of_framework():
            if packages.setdefault(dependency.name.lower(), dependency) is dependency:
                self.framework_packages.add(dependency.name.lower())
        return packages

    def _version_of(self, item: ProjectItem) -> str:
        own, override = item.metadata("Version"), item.metadata("VersionOverride")
        central = self._central.get(item.name.lower(), "")
        if self._is_central and item.metadata("IsImplicitlyDefined").lower() != "true":
            if own:
                self._fail("NU1008", f"{item.name} has a Version, but versions are central: use VersionOverride")
            elif not override and not central:
                self._fail("NU1010", f"{item.name} has no PackageVersion item")
            elif override and self._text("CentralPackageVersionOverrideEnabled").lower() == "false":
                self._fail("NU1013", f"{item.name} has a VersionOverride, which is switched off")
            elif "*" in central and not self._is_on("CentralPackageFloatingVersionsEnabled"):
                self._fail("NU1011", f"the central version of {item.name} floats, which is not switched on")
            return override or own or central
        if not own and not override and not central:
            self._fail("NU1015", f"{item.name} has no version")
        return own or override or central

    def _dependency(self, name: str, version: str) -> Dependency | None:
        versions = range_named(version)
        if not is_package_name(name):
            self._fail("NU1017", f"{name!r} is not a package's name")
        elif versions is None:
            self._fail("NU1105", f"{version!r}, the version of {name}, is not a version or a range")
        else:
            return Dependency(name, versions)
        return None

    def _fail(self, code: str, message: str) -> None:
        self.problems.append(RestoreProblem(code, message))

    def _packages_of_framework(self) -> list[Dependency]:
        """The SDK gets the older frameworks by a reference to a package."""
        framework, private = self.target.framework, AssetKinds.ALL
        if not self.project.is_sdk_style or self._is_on("DisableImplicitFrameworkReferences"):
            return []
        if framework.identifier == NET_STANDARD and framework.version < (2, 1):
            usual = "2.0.3" if framework.version >= (2,) else "1.6.1"
            private = AssetKinds.ALL if framework.version >= (2,) else _PRIVATE_BY_DEFAULT
            name, version = "NETStandard.Library", self._text("NETStandardImplicitPackageVersion") or usual
        elif framework.identifier == NET_CORE and framework.version < (3,):
            name, version = "Microsoft.NETCore.App", ".".join(map(str, framework.version[:2]))
        elif framework.identifier == NET_FRAMEWORK:
            name, version = "Microsoft.NETFramework.ReferenceAssemblies", "1.0.3"
        else:
            return []
        dependency = self._dependency(name, version)
        return [dependency._replace(private=private)] if dependency else []

    @property
    def private_packages(self) -> frozenset[str]:
        """Those that it keeps from other projects altogether, even if its other dependencies need them too."""
        return frozenset(name for name, each in self.packages.items() if each.private == AssetKinds.ALL)

    @cached_property
    def pins(self) -> dict[str, VersionRange]:
        """The versions that transitive pinning sets."""
        if not (self._is_central and self._is_on("CentralPackageTransitivePinningEnabled")):
            return {}
        return {name: versions for name, text in self._central.items() if text and (versions := range_named(text))}

    @cached_property
    def pruned(self) -> dict[str, PackageVersion]:
        """The highest version of each package that is pruned. If one of a project's frameworks prunes, all do."""
        frameworks = map(framework_named, self.project.frameworks)
        by_default = any(each.identifier == NET_CORE and each.version >= _FIRST_THAT_PRUNES for each in frameworks)
        if (self._text("RestoreEnablePackagePruning") or str(by_default)).lower() != "true":
            return {}
        own = {
            each.name.lower(): version_named(each.metadata("Version"))
            for each in self.project.items("PrunePackageReference")
        }
        supplied = pruned_packages(self.target.framework, self.project.framework_references)
        return supplied | {name: version for name, version in own.items() if version}

    @property
    def shared_framework_references(self) -> list[str]:
        """Those that the projects which refer to this one get too."""
        items = self.project.items("FrameworkReference")
        return [each.name for each in items if each.metadata("PrivateAssets").lower() != "all"]

    def downloads(self) -> list[PackageIdentity]:
        """Returns the packages of `PackageDownload` items, which are fetched, but are not in the graph."""
        items = [each for each in self.project.items("PackageDownload") if is_package_name(each.name)]
        ranges = [(each.name, range_named(text)) for each in items for text in each.metadata("Version").split(";")]
        return [PackageIdentity(name, each.preferred) for name, each in ranges if each and each.preferred]

    def fails_on(self, code: str) -> bool:
        """A downgrade is the only error that a project can turn into a warning."""
        excused = f"{self._text('NoWarn')};{self._text('WarningsNotAsErrors')}".upper()
        return code != "NU1605" or (code not in excused and self.project.is_sdk_style)

    def listed_packages(self) -> list[Dependency]:
        """Returns what packages.config lists: every package, direct or not, at its exact version."""
        stem = os.path.splitext(os.path.basename(self.project.path))[0].replace(" ", "_")
        for name in (f"packages.{stem}.config", "packages.config"):
            path = os.path.join(self.project.folder, name)
            if self.project.properties.observed.note(path):
                try:
                    entries = [each for each in read_xml(path).children if each.tag == "package"]
                except (OSError, InputError) as error:
                    self._fail("NU1105", f"{name} cannot be read: {error}")
                    return []
                return [
                    found for each in entries if (found := self._dependency(each.get("id"), f"[{each.get('version')}]"))
                ]
        return []


def _with_assets(dependency: Dependency, item: ProjectItem) -> Dependency:
    included = asset_kinds(item.metadata("IncludeAssets"), AssetKinds.ALL) & ~asset_kinds(
        item.metadata("ExcludeAssets")
    )
    return dependency._replace(
        included=included, private=asset_kinds(item.metadata("PrivateAssets"), _PRIVATE_BY_DEFAULT)
    )
