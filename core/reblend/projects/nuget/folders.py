"""The package folders: NuGet's, which we only read, and our own, which `restore` fills.

Both have a folder `name/version`, in lower case, for each unpacked package. Ours also has these:

    .manifests/name/version.nuspec   of every version that a resolution looked at, even if another won
    .records/digest.json             what a restore decided: see `records`
    .partial/                        downloads that are not finished
"""

from __future__ import annotations

import os
import sys

from reblend.projects.nuget.config import NuGetConfig, entry_path, nuget_home
from reblend.projects.nuget.manifests import Manifest, parse_manifest
from reblend.projects.nuget.model import PackageIdentity, is_package_name
from reblend.projects.nuget.versions import PackageVersion, version_named
from reblend.projects.paths import ObservedPaths
from reblend.text.decoding import InputError, read_bytes

COMPLETION_MARK = ".nupkg.metadata"  # NuGet writes it last. It has the package's hash.


def names_in(folder: str) -> list[str]:
    """Returns the sorted names in a folder, or none if it cannot be listed."""
    try:
        return sorted(os.listdir(folder))
    except (OSError, ValueError):
        return []


def own_folder() -> str:
    if named := os.environ.get("REBLEND_PACKAGES"):
        return os.path.abspath(named)
    usual = {"win32": os.environ.get("LOCALAPPDATA"), "darwin": "~/Library/Caches"}.get(sys.platform)
    cache = os.environ.get("XDG_CACHE_HOME") or usual or "~/.cache"
    return os.path.abspath(os.path.join(os.path.expanduser(cache), "reblend", "packages"))


def nuget_folders(config: NuGetConfig, named: str) -> tuple[str, ...]:
    """Returns NuGet's package folder, which a project may have `named`, and then its fallback folders."""
    configured = config.section("config").get("globalpackagesfolder")
    main = named or os.environ.get("NUGET_PACKAGES") or (configured and entry_path(configured))
    fallbacks = [each for each in os.environ.get("NUGET_FALLBACK_PACKAGES", "").split(";") if each]
    fallbacks = fallbacks or [entry_path(each) for each in config.section("fallbackPackageFolders").values()]
    return tuple(map(os.path.abspath, (main or os.path.join(nuget_home(), "packages"), *fallbacks)))


class PackageFolders:
    """One look at the package folders, `roots`, of which ours is the last. The first that has a package counts."""

    def __init__(self, of_nuget: tuple[str, ...], observed: ObservedPaths) -> None:
        self.own = own_folder()
        self.roots = (*of_nuget, self.own)
        self._observed = observed
        self._installed: dict[str, dict[PackageVersion, str]] = {}
        self._manifests: dict[tuple[str, PackageVersion], Manifest | None] = {}

    def installed(self, name: str) -> dict[PackageVersion, str]:
        """Returns the folder of each unpacked version of a package."""
        name = name.lower()
        if name not in self._installed:
            found: dict[PackageVersion, str] = {}
            for root in self.roots if is_package_name(name) else ():
                parent = os.path.join(root, name)
                for entry in names_in(parent) if self._observed.note(parent) else ():
                    version = version_named(entry)
                    if version and (version not in found or not _is_whole(found[version])):
                        found[version] = os.path.join(parent, entry)
            self._installed[name] = found
        return self._installed[name]

    def has_whole(self, package: PackageIdentity) -> bool:
        """Whether it is unpacked, and not just begun by a NuGet that was interrupted."""
        folder = self.installed(package.name).get(package.version)
        return folder is not None and _is_whole(folder)

    def note_installed(self, package: PackageIdentity) -> None:
        """Tells that the package is now in our own folder."""
        self.installed(package.name)[package.version] = self.own_path(package)
        self._manifests.pop((package.name.lower(), package.version), None)

    def versions(self, name: str) -> list[tuple[PackageVersion, str]]:
        """Returns each unpacked version of a package with its folder, the lowest first."""
        return sorted(self.installed(name).items())

    def find(self, name: str, version: str) -> str | None:
        """Returns the folder of this very version, or None."""
        parsed = version_named(version)
        return None if parsed is None else self.installed(name).get(parsed)

    def own_path(self, package: PackageIdentity) -> str:
        return os.path.join(self.own, package.name.lower(), str(package.version))

    def manifest_path(self, package: PackageIdentity) -> str:
        return os.path.join(self.own, ".manifests", package.name.lower(), f"{package.version}.nuspec")

    def known_versions(self, name: str) -> set[PackageVersion]:
        """Returns the versions that are unpacked, and those of which we have only the manifest."""
        folder = os.path.join(self.own, ".manifests", name.lower())
        names = names_in(folder) if is_package_name(name) and self._observed.note(folder) else []
        return {*self.installed(name), *filter(None, (version_named(each.removesuffix(".nuspec")) for each in names))}

    def manifest(self, package: PackageIdentity) -> Manifest | None:
        """Returns None if the version is not known. An unpacked one without a readable manifest has an empty one."""
        key = package.name.lower(), package.version
        if key not in self._manifests:
            folder = self.installed(package.name).get(package.version)
            path = os.path.join(folder, f"{key[0]}.nuspec") if folder else self.manifest_path(package)
            try:
                self._manifests[key] = parse_manifest(read_bytes(path), package)
            except (OSError, InputError):
                self._manifests[key] = Manifest(package) if folder else None
        return self._manifests[key]


def _is_whole(folder: str) -> bool:
    is_marked = os.path.exists(os.path.join(folder, COMPLETION_MARK))
    return is_marked or any(name.endswith(".nupkg.sha512") for name in names_in(folder))  # The mark of older NuGets.
