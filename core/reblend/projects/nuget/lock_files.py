"""Reads packages.lock.json, in which a repository fixes the version and the hash of each package. We never write it.

A lock file is *current* if it still has what the projects ask for. Otherwise NuGet resolves anew, or, in *locked mode*,
fails.
"""

from __future__ import annotations

import hashlib
import os
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

import orjson

from reblend.projects.msbuild.frameworks import framework_named
from reblend.projects.nuget.specs import ProjectSpec
from reblend.projects.nuget.versions import PackageVersion, VersionRange, range_named, version_named
from reblend.projects.paths import resolved
from reblend.text.decoding import InputError, read_bytes

Ranges = dict[str, VersionRange | None]  # By name in lower case. None stands for a text that is no range.
# What it means that a JSON file is absent, damaged, or of another shape than we expect.
UNREADABLE_JSON = (OSError, InputError, ValueError, LookupError, TypeError, AttributeError)


def read_json(path: str) -> Any:
    return orjson.loads(read_bytes(path, 1 << 28).removeprefix(b"\xef\xbb\xbf"))


def own_target(spec: ProjectSpec, names: Iterable[str]) -> str | None:
    """Returns the key for the project's framework in one of NuGet's files. Keys with a `/` are for runtimes."""
    own, named = spec.target.framework, {name: framework_named(name) for name in names if "/" not in name}
    exact = [name for name in named if name.lower() == spec.project.framework_name.lower()]
    exact += [name for name, framework in named.items() if framework == own]
    # A platform's default version depends on the SDK that wrote the file.
    return next(iter(exact or [name for name, framework in named.items() if framework[:3] == own[:3]]), None)


def ranges_in(table: Mapping[str, str]) -> Ranges:
    return {name.lower(): range_named(text) for name, text in table.items()}


class LockFile(NamedTuple):
    """One framework's part. All names are in lower case."""

    digest: str
    versions: dict[str, PackageVersion]
    hashes: dict[str, str]
    direct: Ranges
    pinned: Ranges
    projects: dict[str, Ranges]  # What each other project asks for.


def read_lock_file(spec: ProjectSpec) -> LockFile | None:
    """Returns None if there is none. One that is damaged, or lacks the framework, is empty."""
    project = spec.project
    stem = os.path.splitext(os.path.basename(project.path))[0].replace(" ", "_")
    named = project.properties.text("NuGetLockFilePath")
    names = [named] if named else [f"packages.{stem}.lock.json", "packages.lock.json"]
    path = next(filter(project.properties.observed.note, (resolved(project.folder, each) for each in names)), None)
    if path is None:
        return None
    try:
        targets = read_json(path)["dependencies"]
        return _lock_file({name.lower(): entry for name, entry in targets[own_target(spec, targets)].items()})
    except UNREADABLE_JSON:
        return _lock_file({})


def _lock_file(entries: dict[str, Any]) -> LockFile:
    def requested(kind: str) -> Ranges:
        return ranges_in({name: each["requested"] for name, each in entries.items() if each["type"] == kind})

    return LockFile(
        hashlib.sha256(orjson.dumps(entries)).hexdigest(),
        {name: version for name, each in entries.items() if (version := version_named(each.get("resolved", "")))},
        {name: str(each["contentHash"]) for name, each in entries.items() if each.get("contentHash")},
        requested("Direct"),
        requested("CentralTransitive"),
        {name: ranges_in(each.get("dependencies", {})) for name, each in entries.items() if each["type"] == "Project"},
    )
