"""What `restore` decided, kept in our package folder so that nobody need ask the sources again.

The packages on disk do not tell what `8.*` meant, or that a source lacks a range's minimum. So each resolution is
recorded under its request's digest. A record that is absent or damaged only means that the work is done again.
"""

from __future__ import annotations

import os
from typing import NamedTuple

import orjson

from reblend.projects.nuget.lock_files import UNREADABLE_JSON, read_json
from reblend.projects.nuget.model import PackageIdentity, RestoreProblem, is_package_name
from reblend.projects.nuget.resolution import Resolution
from reblend.projects.nuget.versions import version_named


class RestoreRecord(NamedTuple):
    """`sources` is a digest of the sources that were asked."""

    resolution: Resolution
    sources: str

    def encode(self) -> bytes:
        packages = {name: str(version) for name, version in self.resolution.packages}
        problems = {message: code for code, message in self.resolution.problems}
        return orjson.dumps({"packages": packages, "problems": problems, "sources": self.sources})


def record_path(own_folder: str, digest: str) -> str:
    return os.path.join(own_folder, ".records", f"{digest}.json")


def read_record(path: str) -> RestoreRecord | None:
    try:
        record = read_json(path)
        packages = [identity_named(name, version) for name, version in record["packages"].items()]
        problems = [RestoreProblem(str(code), message) for message, code in record["problems"].items()]
        return RestoreRecord(Resolution(tuple(packages), (), tuple(problems)), str(record["sources"]))
    except UNREADABLE_JSON:
        return None


def identity_named(name: str, version: str) -> PackageIdentity:
    """Raises ValueError unless both are well-formed."""
    parsed = version_named(version)
    if parsed is None or not is_package_name(name):
        raise ValueError(f"{name} {version} is not a package")
    return PackageIdentity(name, parsed)
