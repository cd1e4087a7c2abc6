"""A restore *request*: a project's spec, with those of all the projects that it refers to, directly or not."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from reblend.projects.nuget.lock_files import LockFile, Ranges, read_lock_file
from reblend.projects.nuget.model import AssetKinds, Dependency, RestoreProblem
from reblend.projects.nuget.specs import ProjectSpec
from reblend.projects.nuget.versions import PackageVersion, VersionRange
from reblend.text.decoding import InputError

if TYPE_CHECKING:
    from reblend.projects.msbuild.project import ProjectFile

_RECORD_FORMAT = 3  # Raise it when the same request would be resolved otherwise, so that old records are not used.
# Packages that the SDK's targets add as direct references. They have nothing that binding needs, or count as packs.
_ADDED_BY_TARGETS = (
    *("microsoft.net.illink.tasks", "microsoft.dotnet.ilcompiler", "microsoft.net.sdk.webassembly.pack"),
    *("microsoft.aspnetcore.app.internal.assets", "microsoft.netframework.referenceassemblies"),
    "microsoft.dotnet.hotreload.",
)


class RestoreRequest:
    """`projects` has the other projects by path. Each is read for its framework that is nearest to the root's."""

    def __init__(self, root: ProjectSpec, spec_of: Callable[[ProjectFile], ProjectSpec]) -> None:
        self.root = root
        self.problems: list[RestoreProblem] = []
        self.projects: dict[str, ProjectSpec] = {}
        pending, seen = list(root.projects) if root.is_restored else [], {root.project.path}
        for reference in pending:
            if reference.project not in seen:
                seen.add(reference.project)
                if spec := self._read(reference.project, spec_of):
                    self.projects[reference.project] = spec
                    pending += [each for each in spec.projects if each.private != AssetKinds.ALL]
        self.dependencies = self.dependencies_of(root) if root.is_restored else root.listed_packages()
        self.problems += root.problems
        self.lock_file = self._current_lock_file() if root.is_restored else None

    def _read(self, path: str, spec_of: Callable[[ProjectFile], ProjectSpec]) -> ProjectSpec | None:
        try:
            spec = spec_of(self.root.project.referenced_project(path))
        except (OSError, InputError):
            return None  # Whoever loads the project says why it cannot be read.
        offered, own = spec.project.frameworks, self.root.project.framework_name
        if offered and spec.project.framework and self.root.target.nearest(offered) is None:
            message = f"{os.path.basename(path)} targets {', '.join(offered)}, which {own} cannot use"
            self.problems.append(RestoreProblem("NU1201", message))
        return spec

    def dependencies_of(self, spec: ProjectSpec) -> list[Dependency]:
        """Returns a project's packages and projects, less what it keeps from the root altogether."""
        dependencies = dict(spec.packages)
        for reference in spec.projects:
            if other := self.projects.get(reference.project):
                named = reference._replace(name=other.name, versions=VersionRange(other.version))
                dependencies[other.name.lower()] = named
        return [each for each in dependencies.values() if spec is self.root or each.private != AssetKinds.ALL]

    def is_pruned(self, dependency: Dependency) -> bool:
        """Whether the framework has the package, in a version that the dependency allows."""
        supplied = self.root.pruned.get(dependency.name.lower())
        return supplied is not None and not dependency.project and dependency.versions.allows(supplied)

    def without_pruned(self, edges: Mapping[str, Sequence[Dependency]]) -> Mapping[str, Sequence[Dependency]]:
        if not self.root.pruned:
            return edges
        return {name: [each for each in own if not self.is_pruned(each)] for name, own in edges.items()}

    @property
    def direct_edges(self) -> list[Dependency]:
        """The root's dependencies. One that could be pruned stays in the graph, and gives no assets."""
        return [each._replace(included=AssetKinds.NONE) if self.is_pruned(each) else each for each in self.dependencies]

    @property
    def locked_versions(self) -> dict[str, PackageVersion]:
        return self.lock_file.versions if self.lock_file else {}

    def _current_lock_file(self) -> LockFile | None:
        lock = read_lock_file(self.root)
        if lock is None:
            return None
        pins_agree = all(self.root.pins.get(name, versions) == versions for name, versions in lock.pinned.items())
        if pins_agree and self.is_described_by(lock.direct, lock.projects):
            return lock
        if self.root.project.properties.text("RestoreLockedMode").lower() == "true":
            self.problems.append(RestoreProblem("NU1004", "the lock file no longer has what the project asks for"))
        return None

    def is_described_by(self, direct: Ranges, projects: Mapping[str, Ranges]) -> bool:
        """Whether a file that NuGet wrote has the same direct packages, and the same for each other project."""
        own = {
            name: each.versions for name, each in self.root.packages.items() if name not in self.root.framework_packages
        }
        written = {name: each for name, each in direct.items() if name in own or not self._is_added_by_sdk(name)}
        if own != written:
            return False
        # Lock files name a project by its file, and assets files by its package.
        by_name = {os.path.splitext(os.path.basename(path))[0].lower(): spec for path, spec in self.projects.items()}
        by_name |= {spec.name.lower(): spec for spec in self.projects.values()}
        if {by_name.get(name) for name in projects} != set(self.projects.values()):
            return False
        for name, ranges in projects.items():
            asked = {each.name.lower(): each for each in self.dependencies_of(by_name[name])}
            packages = (each for each in asked.values() if not each.project and not self.is_pruned(each))
            if any(_bounds(ranges.get(each.name.lower())) != _bounds(each.versions) for each in packages):
                return False
            if any(other not in asked and other not in by_name[name].pins for other in ranges):
                return False
        return True

    def _is_added_by_sdk(self, name: str) -> bool:
        return name in self.root.framework_packages or name.startswith(_ADDED_BY_TARGETS)

    @cached_property
    def digest(self) -> str:
        """Stands for all that the choice of versions depends on, but the sources. It holds no path."""
        root = self.root
        edges = [
            [(each.name.lower(), str(each.versions), bool(each.project)) for each in self.dependencies_of(spec)]
            for spec in (root, *self.projects.values())
        ]
        locked = self.lock_file.digest if self.lock_file else ""
        content = (
            _RECORD_FORMAT,
            root.name,
            root.target,
            edges,
            root.pins,
            root.pruned,
            locked,
            sorted(root.allowed_downgrades),
        )
        return hashlib.sha256(repr(content).encode()).hexdigest()


def _bounds(versions: VersionRange | None) -> VersionRange | None:
    """NuGet writes another project's floating range as its minimum."""
    return versions and versions._replace(pattern=None)
