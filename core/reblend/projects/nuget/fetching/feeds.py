"""Asks one source for a package's versions, a manifest, or the package itself. All methods raise FetchError."""

from __future__ import annotations

import io
import os
import re
from collections.abc import Collection, Hashable
from typing import Any, NamedTuple, Protocol
from urllib.parse import quote, urljoin

import orjson

from reblend.projects.nuget.fetching import FetchError
from reblend.projects.nuget.fetching.archives import MOST_MANIFEST_BYTES, MOST_PACKAGE_BYTES, PackageArchive
from reblend.projects.nuget.fetching.sources import Source
from reblend.projects.nuget.fetching.workers import SharedResults
from reblend.projects.nuget.folders import names_in
from reblend.projects.nuget.manifests import parse_manifest
from reblend.projects.nuget.model import PackageIdentity
from reblend.projects.nuget.versions import PackageVersion, version_named
from reblend.text.decoding import InputError, read_bytes

_MOST_JSON_BYTES = 16 << 20
_NOT_V3 = "it is not the index.json of a NuGet V3 feed"


class FetchedFile(NamedTuple):
    """A package's zip file, and the SHA-512 that its source claims for it, in Base64, or ""."""

    archive: PackageArchive
    claimed_hash: str


class Feed(Hashable, Protocol):
    def check(self) -> None:
        """Raises FetchError if the source cannot be used at all."""

    def versions(self, name: str) -> Collection[PackageVersion]: ...

    def manifest(self, package: PackageIdentity) -> bytes | None:
        """Returns None if the source has manifests only inside their packages."""

    def package(self, package: PackageIdentity, scratch_file: str) -> FetchedFile: ...


class FolderFeed:
    """A folder of `Name.1.0.0.nupkg` files, or of folders of them, or with a `name/1.0.0/` for each."""

    def __init__(self, folder: str) -> None:
        self._folder = folder
        self._shared = SharedResults()

    def check(self) -> None:
        if not os.path.isdir(self._folder):
            raise FetchError("there is no such folder")

    def _listing(self) -> dict[str, list[str]]:
        """Returns the paths in the folder and in its folders, by the first word of their names."""
        paths: dict[str, list[str]] = {}
        for name in names_in(self._folder):
            path = os.path.join(self._folder, name)
            below = [] if name.lower().endswith(".nupkg") else names_in(path)
            for each in (path, *(os.path.join(path, inner) for inner in below)):
                paths.setdefault(os.path.basename(each).lower().partition(".")[0], []).append(each)
        return paths

    def _files(self, name: str) -> dict[PackageVersion, str]:
        paths = []
        for path in self._shared.get("listing", self._listing).get(name.partition(".")[0], ()):
            folders = names_in(path) if os.path.basename(path).lower() == name else []
            paths += [
                path,
                *(os.path.join(path, each, file) for each in folders for file in names_in(f"{path}/{each}")),
            ]
        files: dict[PackageVersion, str] = {}
        for path in paths:
            found = re.fullmatch(rf"{re.escape(name)}\.(.*)(?<!\.symbols)\.nupkg", os.path.basename(path).lower())
            if found and (version := version_named(found[1])):
                # `A.1.2.3.4.nupkg` could also be version 2.3.4 of `A.1`.
                if found[1].partition("-")[0].count(".") == 2 or _may_hold(path, PackageIdentity(name, version)):
                    files.setdefault(version, path)
        return files

    def versions(self, name: str) -> dict[PackageVersion, str]:
        return self._shared.get(("files", name.lower()), lambda: self._files(name.lower()))

    def manifest(self, package: PackageIdentity) -> None:
        return None

    def package(self, package: PackageIdentity, scratch_file: str) -> FetchedFile:
        path = self.versions(package.name)[package.version]
        try:
            claimed = read_bytes(f"{path}.sha512").decode("utf-8-sig", "replace").strip()
        except (OSError, InputError):
            claimed = ""
        return FetchedFile(PackageArchive(path), claimed)


def _may_hold(path: str, package: PackageIdentity) -> bool:
    try:
        return parse_manifest(PackageArchive(path).manifest(), package).is_as_asked
    except (FetchError, InputError):
        return True  # Its fault is told if it is chosen.


class HttpFeed:
    """A server of NuGet's V3 protocol. Of the resources in its *service index*, we use only *package content*."""

    def __init__(self, source: Source, timeout: float, jobs: int) -> None:
        from reblend.projects.nuget.fetching.transport import Transport

        self._index = source.location
        self._transport = Transport(source, timeout, jobs)
        self._shared = SharedResults()

    def check(self) -> None:
        self._address("")

    def _json(self, address: str, fault: str) -> Any:
        body = io.BytesIO()
        if self._transport.download(address, body, _MOST_JSON_BYTES) is None:
            return None
        try:
            return orjson.loads(body.getvalue().removeprefix(b"\xef\xbb\xbf"))
        except ValueError:
            raise FetchError(fault) from None

    def _content_address(self) -> str:
        index = self._json(self._index, _NOT_V3)
        if index is None:
            raise FetchError("there is nothing at its address (404)")
        try:
            resources = (each for each in index["resources"] if "PackageBaseAddress/3.0.0" in each["@type"])
            return urljoin(self._index, str(next(resources)["@id"])).rstrip("/")
        except (LookupError, TypeError, ValueError, StopIteration):
            raise FetchError(_NOT_V3) from None

    def _address(self, *names: str) -> str:
        return "/".join([self._shared.get("content", self._content_address), *(quote(each.lower()) for each in names)])

    def _versions(self, name: str) -> set[PackageVersion]:
        fault = "its list of versions is damaged"
        listed = self._json(self._address(name, "index.json"), fault)
        try:
            return set() if listed is None else set(filter(None, map(version_named, listed["versions"])))
        except (LookupError, TypeError, AttributeError):
            raise FetchError(fault) from None

    def versions(self, name: str) -> set[PackageVersion]:
        return self._shared.get(("versions", name.lower()), lambda: self._versions(name))

    def manifest(self, package: PackageIdentity) -> bytes | None:
        body, address = io.BytesIO(), self._address(package.name, str(package.version), f"{package.name}.nuspec")
        return None if self._transport.download(address, body, MOST_MANIFEST_BYTES) is None else body.getvalue()

    def package(self, package: PackageIdentity, scratch_file: str) -> FetchedFile:
        name, version = package
        with open(scratch_file, "wb") as file:
            address = self._address(name, str(version), f"{name}.{version}.nupkg")
            headers = self._transport.download(address, file, MOST_PACKAGE_BYTES)
        if headers is None:
            raise FetchError("it lists the version, but does not have it (404)")
        return FetchedFile(PackageArchive(scratch_file), headers.get("x-ms-meta-SHA512", ""))
