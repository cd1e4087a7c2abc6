"""Gives each project its packages from what is on disk. It uses no network, and writes nothing.

The versions come from the first of these: an assets file that is current, the record of our own `restore`, or a
resolution among the versions in the package folders.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from reblend.projects.nuget.asset_flow import flowing_assets
from reblend.projects.nuget.assets_files import read_assets_file
from reblend.projects.nuget.compatibility import TargetFramework
from reblend.projects.nuget.config import ConfigReader, NuGetConfig
from reblend.projects.nuget.contents import PackageContents
from reblend.projects.nuget.folders import PackageFolders, nuget_folders
from reblend.projects.nuget.manifests import Manifest
from reblend.projects.nuget.model import (
    AssetKinds,
    Dependency,
    PackageGraph,
    PackageIdentity,
    ResolvedPackage,
    RestoreProblem,
)
from reblend.projects.nuget.records import read_record, record_path
from reblend.projects.nuget.resolution import Resolution, resolve
from reblend.projects.nuget.restore_requests import RestoreRequest
from reblend.projects.nuget.specs import ProjectSpec
from reblend.projects.nuget.versions import VersionRange
from reblend.projects.paths import ObservedPaths, resolved

if TYPE_CHECKING:
    from reblend.projects.msbuild.project import ProjectFile


class FolderCatalog:
    """Offers the versions that are on disk."""

    def __init__(self, folders: PackageFolders) -> None:
        self._folders = folders

    def expect(self, name: str, versions: VersionRange) -> None:
        pass

    def best(self, name: str, versions: VersionRange) -> Manifest | None:
        version = versions.best_of(self._folders.known_versions(name))
        return version and self._folders.manifest(PackageIdentity(name, version))


class PackageGraphs:
    """One look at the disk, shared by any number of projects. `observed` is told of all that it depends on.

    Give it projects as a restore sees them: without the build files of their packages.
    """

    def __init__(self, observed: ObservedPaths) -> None:
        self._observed = observed
        self._configs = ConfigReader(observed)
        self._folders: dict[tuple[str, ...], PackageFolders] = {}
        self._specs: dict[ProjectFile, ProjectSpec] = {}
        self._graphs: dict[ProjectFile, PackageGraph] = {}
        self._contents: dict[str, PackageContents] = {}
        self._assets: dict[tuple[str, TargetFramework, AssetKinds], tuple[ResolvedPackage, bool]] = {}

    def config_of(self, project: ProjectFile) -> NuGetConfig:
        named = project.properties.text("RestoreConfigFile")
        return self._configs.for_folder(project.folder, named and resolved(project.folder, named))

    def folders(self, project_folder: str, packages_path: str = "") -> PackageFolders:
        """Returns the package folders for a project in this folder. `packages_path` is its `RestorePackagesPath`."""
        named = packages_path and resolved(project_folder, packages_path)
        return self._folders_at(nuget_folders(self._configs.for_folder(project_folder), named))

    def folders_of(self, project: ProjectFile) -> PackageFolders:
        named = project.properties.text("RestorePackagesPath")
        return self._folders_at(nuget_folders(self.config_of(project), named and resolved(project.folder, named)))

    def _folders_at(self, roots: tuple[str, ...]) -> PackageFolders:
        if roots not in self._folders:
            self._folders[roots] = PackageFolders(roots, self._observed)
        return self._folders[roots]

    def note_installed(self, package: PackageIdentity) -> None:
        """Tells that `restore` has put the package in our own folder."""
        for folders in self._folders.values():
            folders.note_installed(package)

    def request(self, project: ProjectFile) -> RestoreRequest:
        return RestoreRequest(self._spec(project), self._spec)

    def _spec(self, project: ProjectFile) -> ProjectSpec:
        if project not in self._specs:
            self._specs[project] = ProjectSpec(project)
        return self._specs[project]

    def of(self, project: ProjectFile) -> PackageGraph:
        """Raises ProjectError if the project's own items cannot be evaluated."""
        if project not in self._graphs:
            self._graphs[project] = self.graph(self.request(project), self.folders_of(project))
        return self._graphs[project]

    def graph(self, request: RestoreRequest, folders: PackageFolders, given: Resolution | None = None) -> PackageGraph:
        """With a resolution `given`, no other is sought."""
        if not request.root.is_restored:
            return _listed_graph(request, folders)
        restored = None if given else read_assets_file(request, folders)
        resolution = given or (Resolution() if restored is not None else self._resolution(request, folders))
        manifests = {each.name.lower(): folders.manifest(each) or Manifest(each) for each in resolution.packages}
        projects = {spec.name.lower(): spec for spec in request.projects.values()}
        edges: dict[str, Sequence[Dependency]] = {
            name: request.dependencies_of(spec) for name, spec in projects.items()
        }
        edges |= {name: manifest.dependencies(request.root.target) for name, manifest in manifests.items()}
        kinds = flowing_assets(request.direct_edges, request.without_pruned(edges))
        problems = [*request.problems, *resolution.problems]
        if restored is None:
            chosen = ((manifests[name], each) for name, each in kinds.items() if name in manifests)
            restored = [self._package(*each, request.root, folders, problems) for each in chosen]
        packages = tuple(_as_referenced(each, request.root) for each in restored)
        shared = [name for spec in projects.values() for name in spec.shared_framework_references]
        absent = [f"{each.name} {each.version}" for each in packages if each.is_missing]
        return PackageGraph(
            packages,
            tuple(spec.project.path for name, spec in projects.items() if AssetKinds.COMPILE in kinds[name]),
            tuple(dict.fromkeys([*(name for each in packages for name in each.framework_references), *shared])),
            (
                *(
                    str(each)
                    for each in resolution.unresolved
                    if each.name.lower() not in request.root.framework_packages
                ),
                *absent,
            ),
            tuple(each for each in problems if request.root.fails_on(each.code)),
        )

    def _resolution(self, request: RestoreRequest, folders: PackageFolders) -> Resolution:
        path = record_path(folders.own, request.digest)
        record = read_record(path) if self._observed.note(path) else None
        return record.resolution if record else resolve(request, FolderCatalog(folders))

    def _package(
        self,
        manifest: Manifest,
        kinds: AssetKinds,
        spec: ProjectSpec,
        folders: PackageFolders,
        problems: list[RestoreProblem],
    ) -> ResolvedPackage:
        name, version = manifest.identity
        folder = folders.installed(name).get(version)
        if folder is None:
            return ResolvedPackage(name, str(version), is_missing=True)
        if folder not in self._contents:
            self._contents[folder] = PackageContents(folder, manifest)
        key, contents = (folder, spec.target, kinds), self._contents[folder]
        if key not in self._assets:
            self._assets[key] = contents.assets(spec.target, kinds), contents.supports(spec.target)
        package, is_supported = self._assets[key]
        if not is_supported and kinds & (AssetKinds.COMPILE | AssetKinds.RUNTIME):
            problems.append(RestoreProblem("NU1202", f"{name} {version} has nothing for {spec.project.framework_name}"))
        return package


def _as_referenced(package: ResolvedPackage, spec: ProjectSpec) -> ResolvedPackage:
    name = package.name.lower()
    if name not in spec.packages:
        return package
    return package._replace(is_direct=True, aliases=spec.aliases.get(name) or package.aliases)


def _listed_graph(request: RestoreRequest, folders: PackageFolders) -> PackageGraph:
    """The packages of a packages.config give no assets, since the project itself names their files."""
    listed = [(each.name, str(each.versions.minimum)) for each in request.dependencies]
    packages = tuple(ResolvedPackage(*each, folders.find(*each) or "", is_direct=True) for each in listed)
    return PackageGraph(
        packages, tuple(each.project for each in request.root.projects), problems=tuple(request.problems)
    )
