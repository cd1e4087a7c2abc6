"""Finds packages at a project's sources, in parallel. Resolution needs only manifests, so losers are not downloaded."""

from __future__ import annotations

import os
from collections.abc import Sequence
from concurrent.futures import Future
from contextlib import suppress
from typing import TYPE_CHECKING

from reblend.projects.nuget.fetching import FetchError
from reblend.projects.nuget.fetching.installing import Installer, checked_manifest
from reblend.projects.nuget.fetching.sources import Source, sources_digest, sources_for
from reblend.projects.nuget.fetching.workers import SharedResults, WorkerPool
from reblend.projects.nuget.folders import PackageFolders, own_folder
from reblend.projects.nuget.manifests import Manifest
from reblend.projects.nuget.model import Dependency, PackageIdentity, RestoreProblem
from reblend.projects.nuget.versions import PackageVersion, VersionRange

if TYPE_CHECKING:
    from reblend.projects.nuget.fetching.feeds import Feed, FetchedFile


class Fetcher:
    """What the catalogs of one restore share: threads, connections, and the files that were downloaded."""

    def __init__(self, jobs: int, timeout: float) -> None:
        self.workers = WorkerPool(jobs)
        self.installer = Installer(own_folder())
        self.broken: dict[str, str] = {}  # Why each source that cannot be used at all cannot, by its name.
        self._jobs, self._timeout = jobs, timeout
        self._shared = SharedResults()

    def feed(self, source: Source) -> Feed | None:
        return self._shared.get(source, lambda: self._open(source))

    def _open(self, source: Source) -> Feed | None:
        from reblend.projects.nuget.fetching.feeds import FolderFeed, HttpFeed

        feed: Feed = HttpFeed(source, self._timeout, self._jobs) if source.is_remote else FolderFeed(source.location)
        try:
            feed.check()
        except FetchError as error:
            self.broken[source.name] = str(error)
            return None
        return feed

    def file(self, feed: Feed, package: PackageIdentity) -> FetchedFile:
        key = feed, package.name.lower(), package.version
        return self._shared.get(key, lambda: feed.package(package, self.installer.scratch_path()))

    def manifest(self, feed: Feed, package: PackageIdentity, path: str) -> Manifest:
        """Fetches a manifest, and keeps it at the path."""

        def fetch() -> Manifest:
            data = feed.manifest(package) or self.file(feed, package).archive.manifest()
            manifest = checked_manifest(data, package)
            self.installer.write(path, data)
            return manifest

        return self._shared.get((feed, path), fetch)

    def close(self) -> None:
        self.workers.close()
        self.installer.close()


class SourceCatalog:
    """Offers what these sources have. A range's minimum is taken from the package folders if it is there."""

    def __init__(self, sources: Sequence[Source], folders: PackageFolders, fetcher: Fetcher) -> None:
        self.sources, self.folders = sources, folders
        self.digest = sources_digest(sources)
        self.was_needed = False  # Whether the package folders were not enough.
        self.faults: dict[str, str] = {}  # For each name in lower case, what went wrong at a source.
        self._fetcher = fetcher
        self._asked: dict[tuple[str, VersionRange], Future[Manifest | None]] = {}
        self._offered: dict[str, set[PackageVersion]] = {}

    def _on_disk(self, name: str, versions: VersionRange) -> Manifest | None:
        package = versions.preferred and PackageIdentity(name, versions.preferred)
        return self.folders.manifest(package) if package and self.folders.has_whole(package) else None

    def expect(self, name: str, versions: VersionRange) -> None:
        if (name.lower(), versions) not in self._asked and not self._on_disk(name, versions):
            self._asked[name.lower(), versions] = self._fetcher.workers.submit(lambda: self._seek(name, versions))

    def best(self, name: str, versions: VersionRange) -> Manifest | None:
        self.expect(name, versions)
        asked = self._asked.get((name.lower(), versions))
        return asked.result() if asked else self._on_disk(name, versions)

    def _seek(self, name: str, versions: VersionRange) -> Manifest | None:
        offers = self._offers(name, versions.preferred)
        version = versions.best_of(offers)
        if version is None:
            return None
        package, (source, feed) = PackageIdentity(name, version), offers[version]
        try:
            if self.folders.has_whole(package):
                return self.folders.manifest(package)
            return self._fetcher.manifest(feed, package, self.folders.manifest_path(package))
        except FetchError as error:
            self.faults[name.lower()] = f"{package} from {source.name}: {error}"
            return None

    def _offers(self, name: str, enough: PackageVersion | None) -> dict[PackageVersion, tuple[Source, Feed]]:
        """Returns the first source of each version. Later sources are not asked once one has the version `enough`."""
        self.was_needed = True
        offers: dict[PackageVersion, tuple[Source, Feed]] = {}
        for source in sources_for(name, self.sources):
            if feed := self._fetcher.feed(source):
                try:
                    offers = dict.fromkeys(feed.versions(name), (source, feed)) | offers
                except FetchError as error:
                    self.faults[name.lower()] = f"{name} from {source.name}: {error}"
            if enough in offers:
                break
        self._offered.setdefault(name.lower(), set()).update(offers)
        return offers

    def is_certain_of(self, name: str) -> bool:
        """Whether every source that might have the package could be asked."""
        sources = sources_for(name, self.sources)
        return name.lower() not in self.faults and not any(each.name in self._fetcher.broken for each in sources)

    def install(self, package: PackageIdentity, locked_hash: str = "") -> RestoreProblem | None:
        """Downloads a package and unpacks it. Any thread may call it."""
        offer = self._offers(package.name, package.version).get(package.version)
        if offer is None:
            return self.why_not(Dependency(package.name, VersionRange.exactly(package.version)))
        source, feed = offer
        try:
            fetched = self._fetcher.file(feed, package)
            self._fetcher.installer.install(fetched, package, self.folders.own_path(package), locked_hash)
        except FetchError as error:
            return RestoreProblem("NU1301", f"{package} from {source.name}: {error}")
        if source.is_remote:
            with suppress(OSError):
                os.remove(fetched.archive.path)
        return None

    def why_not(self, wanted: Dependency) -> RestoreProblem:
        """Says why no version was found."""
        sources, offered = sources_for(wanted.name, self.sources), self._offered.get(wanted.name.lower())
        names = ", ".join(each.name for each in sources if each.name not in self._fetcher.broken)
        if wanted.name.lower() in self.faults:
            return RestoreProblem("NU1301", self.faults[wanted.name.lower()])
        if not sources:
            return RestoreProblem("NU1100", f"{wanted}: packageSourceMapping gives it no source")
        if not names:
            return RestoreProblem("NU1301", f"{wanted}: no source of it can be used")
        if not offered:
            return RestoreProblem("NU1101", f"{wanted} is not at {names}")
        code = "NU1103" if any(map(wanted.versions.allows, offered)) else "NU1102"
        return RestoreProblem(code, f"{wanted} is not at {names}, where the newest is {max(offered)}")
