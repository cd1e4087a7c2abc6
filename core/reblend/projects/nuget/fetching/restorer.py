"""Restores a set of projects: chooses each one's versions, downloads what is not on disk, and records the choices.

What was recorded for the same request and sources is not asked again, so a second run needs no network.
"""

from __future__ import annotations

import hashlib
import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import as_completed
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from reblend.projects.nuget.assets_files import read_assets_file
from reblend.projects.nuget.fetching.catalog import Fetcher, SourceCatalog
from reblend.projects.nuget.fetching.sources import Source, SourceSettings
from reblend.projects.nuget.folders import COMPLETION_MARK
from reblend.projects.nuget.graphs import PackageGraphs
from reblend.projects.nuget.lock_files import UNREADABLE_JSON, read_json
from reblend.projects.nuget.model import Dependency, PackageIdentity, RestoreProblem
from reblend.projects.nuget.packs import packs_of
from reblend.projects.nuget.records import RestoreRecord, identity_named, read_record, record_path
from reblend.projects.nuget.resolution import Resolution, resolve
from reblend.projects.nuget.restore_requests import RestoreRequest
from reblend.projects.nuget.versions import VersionRange
from reblend.projects.paths import ObservedPaths, working_folder
from reblend.text.decoding import InputError

if TYPE_CHECKING:
    from reblend.projects.msbuild.project import ProjectFile

Progress = Callable[[int, int], None]


class ProjectPlan(NamedTuple):
    """One project, for one framework, with the versions that it is to get."""

    request: RestoreRequest
    catalog: SourceCatalog
    resolution: Resolution


class Download(NamedTuple):
    package: PackageIdentity
    catalog: SourceCatalog
    locked_hash: str = ""


class Restorer:
    """`named_sources` replace the configured ones. With `refresh`, no record is used."""

    def __init__(self, named_sources: Sequence[str], fetcher: Fetcher, refresh: bool) -> None:
        self.problems: dict[RestoreProblem, list[str]] = {}  # Each with the paths of the projects that have it.
        self.absent_packs: dict[str, None] = {}
        self.packages: set[tuple[str, str]] = set()  # All that the projects need and have.
        self.downloaded = 0
        self._named_sources, self._fetcher, self._refresh = named_sources, fetcher, refresh
        self._graphs = PackageGraphs(ObservedPaths())
        self._catalogs: dict[object, SourceCatalog] = {}
        self._tried: set[tuple[str, object]] = set()

    @property
    def lacks_sources(self) -> bool:
        return any(each.was_needed and not each.sources for each in self._catalogs.values())

    def _report(self, problem: RestoreProblem, project: str = "") -> None:
        projects = self.problems.setdefault(problem, [])
        projects += [project] * bool(project and project not in projects)

    def catalog_of(self, project: ProjectFile) -> SourceCatalog:
        """Raises InputError if a nuget.config cannot be read, since then we might ask the wrong sources."""
        config, folders = self._graphs.config_of(project), self._graphs.folders_of(project)
        if config.errors:
            raise InputError(config.errors[0])
        own, added = (project.properties.text(f"Restore{name}Sources") for name in ("", "AdditionalProject"))
        key = config, folders, own, added, project.folder * bool(own or added)
        if key not in self._catalogs:
            settings = SourceSettings(config)

            def named(entries: Iterable[str], folder: str) -> list[Source]:
                return [settings.named(each.strip(), folder) for each in entries if each.strip()]

            sources = named(self._named_sources, working_folder())
            if not sources:
                sources = named(own.split(";"), project.folder) or settings.configured()
                sources += named(added.split(";"), project.folder)
            self._catalogs[key] = SourceCatalog(list(dict.fromkeys(sources)), folders, self._fetcher)
        return self._catalogs[key]

    def request_of(self, project: ProjectFile) -> RestoreRequest:
        return self._graphs.request(project)

    def locate(self, project_folder: str, name: str, version: str) -> str | None:
        return self._graphs.folders(project_folder).find(name, version)

    def sdks_of(self, request: RestoreRequest) -> Iterator[Download]:
        """Gives the project's SDKs that are packages, and not on disk."""
        project = request.root.project
        for name, version in project.missing_sdks:
            try:
                package = identity_named(name, version)
            except ValueError:
                self._report(RestoreProblem("MSB4236", f"the SDK {name}/{version} is not a package"), project.path)
            else:
                yield Download(package, self.catalog_of(project))

    def plan(self, requests: Sequence[RestoreRequest], progress: Progress) -> list[ProjectPlan]:
        catalogs = [self.catalog_of(each.root.project) for each in requests]
        known = [self._known_resolution(*each) for each in zip(requests, catalogs, strict=True)]
        for request, catalog, resolution in zip(requests, catalogs, known, strict=True):
            for dependency in request.dependencies if resolution is None and not request.lock_file else ():
                if not dependency.project:
                    catalog.expect(dependency.name, dependency.versions)
        plans = []
        for request, catalog, resolution in zip(requests, catalogs, known, strict=True):
            plans.append(ProjectPlan(request, catalog, resolution or self._resolve(request, catalog)))
            progress(len(plans), len(requests))
        return plans

    def _known_resolution(self, request: RestoreRequest, catalog: SourceCatalog) -> Resolution | None:
        if not request.root.is_restored:
            listed = ((each.name, each.versions.preferred) for each in request.dependencies)
            return Resolution(tuple(PackageIdentity(name, version) for name, version in listed if version))
        restored = read_assets_file(request, catalog.folders)
        if restored is not None:
            return Resolution(tuple(identity_named(each.name, each.version) for each in restored))
        return self._recorded(request.digest, catalog)

    def _recorded(self, digest: str, catalog: SourceCatalog) -> Resolution | None:
        record = None if self._refresh else read_record(record_path(catalog.folders.own, digest))
        return record.resolution if record and (record.sources == catalog.digest or not catalog.sources) else None

    def _record(self, digest: str, catalog: SourceCatalog, resolution: Resolution) -> None:
        record = RestoreRecord(resolution, catalog.digest)
        self._fetcher.installer.write(record_path(catalog.folders.own, digest), record.encode())

    def _resolve(self, request: RestoreRequest, catalog: SourceCatalog) -> Resolution:
        resolution = resolve(request, catalog)
        # What the SDK adds is a pack by another name, and binding goes on without it.
        lacking = [each for each in resolution.unresolved if each.name.lower() not in request.root.framework_packages]
        for dependency in lacking:
            self._report(catalog.why_not(dependency), request.root.project.path)
        names = [*(each.name for each in resolution.packages), *(each.name for each in resolution.unresolved)]
        if not lacking and (catalog.sources or not resolution.unresolved) and all(map(catalog.is_certain_of, names)):
            self._record(request.digest, catalog, resolution)
        return resolution

    def packages_of(self, plan: ProjectPlan) -> list[Download]:
        hashes = plan.request.lock_file.hashes if plan.request.lock_file else {}
        packages = [
            Download(each, plan.catalog, hashes.get(each.name.lower(), "")) for each in plan.resolution.packages
        ]
        return packages + [Download(each, plan.catalog) for each in plan.request.root.downloads()]

    def finish(self, plan: ProjectPlan) -> list[Download]:
        """Reports the problems of a project whose packages are on disk, and returns the packs that it needs."""
        project, folders = plan.request.root.project, plan.catalog.folders
        graph = self._graphs.graph(plan.request, folders, plan.resolution)
        for problem in graph.problems:
            self._report(problem, project.path)
        for package, _, locked_hash in self.packages_of(plan):
            folder = folders.installed(package.name).get(package.version)
            if folder and locked_hash and _hash_of(folder) not in ("", locked_hash):
                message = f"{package} in {os.path.dirname(os.path.dirname(folder))} has not the hash in the lock file"
                self._report(RestoreProblem("NU1403", message), project.path)
        present = {each.name.lower() for each in graph.packages}
        for name in plan.request.root.framework_packages - present:
            self.absent_packs[str(plan.request.root.packages[name])] = None
        framework = plan.request.root.target.framework
        packs = packs_of(framework, [*project.framework_references, *graph.framework_references])
        found = (self._pack(name, versions, plan.catalog) for name, versions in packs if project.compiles)
        return [Download(each, plan.catalog) for each in found if each]

    def _pack(self, name: str, versions: VersionRange, catalog: SourceCatalog) -> PackageIdentity | None:
        """Returns a patch that is on disk, or else the newest. That a pack is not to be had is recorded too."""
        with_prereleases = versions.with_prereleases()
        on_disk = list(filter(with_prereleases.floats_to, catalog.folders.installed(name)))
        if on_disk and not self._refresh:
            return PackageIdentity(name, max(on_disk))
        digest = hashlib.sha256(f"{name} {versions}".encode()).hexdigest()
        if self._recorded(digest, catalog) is None:
            for wanted in (versions, with_prereleases):
                manifest = catalog.best(name, wanted)
                if manifest and wanted.floats_to(manifest.identity.version):
                    return manifest.identity
            if name.lower() in catalog.faults:
                self._report(catalog.why_not(Dependency(name, versions)))
            elif catalog.sources and catalog.is_certain_of(name):
                self._record(digest, catalog, Resolution())
        self.absent_packs[f"{name} {versions}"] = None
        return None

    def download(self, wanted: Iterable[Download], progress: Progress) -> int:
        """Installs those that are not on disk, and were not tried before. Returns how many were installed."""
        needed: dict[tuple[str, object], Download] = {}
        for each in wanted:
            key = each.package.name.lower(), each.package.version
            if each.catalog.folders.has_whole(each.package):
                self.packages.add((key[0], str(key[1])))
            elif key not in self._tried and (key not in needed or each.locked_hash):
                needed[key] = each
        self._tried.update(needed)
        submit, before = self._fetcher.workers.submit, self.downloaded
        futures = {
            submit(partial(catalog.install, package, locked)): package for package, catalog, locked in needed.values()
        }
        for count, _ in enumerate(as_completed(futures), 1):
            progress(count, len(futures))
        for future, package in futures.items():
            if problem := future.result():
                self._report(problem)
            else:
                self.downloaded += 1
                self.packages.add((package.name.lower(), str(package.version)))
                self._graphs.note_installed(package)
        return self.downloaded - before


def _hash_of(folder: str) -> str:
    try:
        return str(read_json(os.path.join(folder, COMPLETION_MARK))["contentHash"])
    except UNREADABLE_JSON:
        return ""
