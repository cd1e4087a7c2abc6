"""The packages that a framework already has.

From .NET 10 on, NuGet *prunes* them: it drops a dependency on System.Memory 4.5.5, say, since the framework's own is as
new. `pruned.txt` has the highest version that is dropped, as the SDK gives it. Each section, such as
`[Microsoft.NETCore.App 8.0]`, lists what changed since the one before. tools/record_pruned_packages.py writes it.
"""

from __future__ import annotations

import os
from collections.abc import Iterable
from functools import cache

from reblend.projects.msbuild.frameworks import NET_CORE, NET_STANDARD, Framework
from reblend.projects.msbuild.values import parse_version
from reblend.projects.nuget.versions import PackageVersion, version_named

_BASE_LIBRARIES = {NET_CORE: "Microsoft.NETCore.App", NET_STANDARD: "NETStandard.Library"}


def pruned_packages(framework: Framework, framework_references: Iterable[str]) -> dict[str, PackageVersion]:
    """Returns the highest version that is pruned, by the package's name in lower case."""
    if framework.identifier not in _BASE_LIBRARIES:
        return {}
    pruned: dict[str, PackageVersion] = {}
    for name in (_BASE_LIBRARIES[framework.identifier], *framework_references):
        for package, version in _supplied_by(".".join(name.lower().split(".")[:3]), framework.version).items():
            pruned[package] = max(version, pruned.get(package, version))
    return pruned


@cache
def _supplied_by(library: str, version: tuple[int, ...]) -> dict[str, PackageVersion]:
    supplied: dict[str, PackageVersion | None] = {}
    applies = False
    with open(os.path.join(os.path.dirname(__file__), "pruned.txt"), encoding="ascii") as lines:
        for line in lines:
            name, number = line.strip("[]\n").lower().split()
            if line.startswith("["):
                applies = name == library and parse_version(number) <= version
            elif applies:
                supplied[name] = version_named(number)  # A `-` takes the package off the list.
    return {name: highest for name, highest in supplied.items() if highest is not None}
