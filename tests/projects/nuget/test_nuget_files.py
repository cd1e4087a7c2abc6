"""The files that the real NuGet leaves: lock files and assets files."""

import json
import os
from pathlib import Path

import pytest

from projects.nuget.made_up import app, downloaded, failures, graph_of, inner, install, publish, restored, versions
from reblend.projects.nuget.fetching.archives import PackageArchive
from support import write

LIBRARY = '<ProjectReference Include="../lib/L.csproj" />'


@pytest.fixture
def locked():
    """Writes a lock file that has the older of two versions."""
    hashes = {
        each: PackageArchive(str(publish(each))).file_hash() for each in ("A 1.1.0", "A 1.2.0", "B 1.0.0", "B 1.5.0")
    }
    entries = {
        "A": {"type": "Direct", "requested": "[1.*, )", "resolved": "1.1.0", "contentHash": hashes["A 1.1.0"]},
        "B": {"type": "Transitive", "resolved": "1.0.0", "contentHash": hashes["B 1.0.0"]},
        "l": {"type": "Project", "dependencies": {"B": "[1.*, )"}},
    }
    write("app/packages.lock.json", json.dumps({"version": 1, "dependencies": {"net8.0": entries}}))
    app("B 1.*", path="lib/L.csproj")
    app("A 1.*", items=LIBRARY, RestoreLockedMode="true")


def test_a_lock_file_fixes_the_versions(locked):
    assert (failures(restored("feed")), versions(graph_of())) == ([], ["A 1.1.0", "B 1"])


@pytest.mark.parametrize("path", ["app/App.csproj", "lib/L.csproj"])
def test_a_stale_lock_file(locked, path):
    write(path, Path(path).read_text().replace("1.*", "*"))
    assert [each.code for each in restored("feed").failures] == ["NU1004"]
    assert versions(graph_of()) == ["A 1.2.0", "B 1.5.0"]


def test_a_package_must_have_the_locked_hash(locked):
    publish("A 1.1.0", files="lib/net8.0/Other.dll")
    assert ("NU1403" in failures(restored("feed"))[0], "a 1.1.0" in downloaded()) == (True, False)
    restored("feed", path=app("A 1.1", path="other/O.csproj"))
    assert [each.code for each in restored("feed").failures] == ["NU1403"]


def assets_file(version, target, is_older):
    """Says A 2 for `A 1`, which we would not choose."""
    install("A 1")
    install("A 2", into="elsewhere", files="ref/A.dll")
    packages = {
        "A/2.0.0": {"type": "package", "compile": {"ref/A.dll": {}}},
        "Empty/1.0.0": {"type": "package", "compile": {"lib/net45/_._": {}}, "frameworkAssemblies": ["System.Web"]},
    }
    asked = {"A": {"version": "[1.0.0, )"}, "Added": {"version": "[1.0.0, )", "autoReferenced": True}}
    content = {"version": version, "targets": {f"{target}/linux-x64": {}, "net6.0": {}, target: packages}}
    content |= {
        "packageFolders": {os.path.abspath("elsewhere"): {}},
        "project": {"frameworks": {target: {"dependencies": asked}}},
    }
    os.utime(write("app/obj/project.assets.json", json.dumps(content)), (0, 1 if is_older else 1 << 32))


@pytest.mark.parametrize(
    ("version", "framework", "target"),
    [(3, "net48", ".NETFramework,Version=v4.8"), (3, "net8.0-windows", "net8.0-windows7.0"), (4, "net48", "net48")],
)
def test_a_current_assets_file_counts(version, framework, target):
    assets_file(version, target, True)
    graph = graph_of(app("A 1", TargetFramework=framework))
    assert (inner(graph), graph.missing) == (["ref/A.dll"], ())
    assert [name for each in graph.packages for name in each.framework_assemblies] == ["System.Web"]


@pytest.mark.parametrize(
    ("version", "references", "is_older", "expected"),
    [
        (3, ["A 0.5"], True, ["A 1"]),
        (3, [], True, []),
        (3, [], False, ["A 2", "Empty 1"]),  # Nothing was edited since, so only MSBuild sees the reference.
        (3, ["A 1", "New 1"], False, ["A 1"]),
        (5, ["A 1"], False, ["A 1"]),
    ],
)
def test_an_assets_file_that_differs(version, references, is_older, expected):
    assets_file(version, "net8.0", is_older)
    assert versions(graph_of(app(*references))) == expected


@pytest.mark.parametrize(
    "content", ["", "[]", '{"targets": 1}', '{"targets": {"net8.0": {"../A/1": {"type": "package"}}}}']
)
def test_damaged_files_are_passed_over(content):
    install("A 1")
    for name in ("obj/project.assets.json", "packages.lock.json"):
        write(f"app/{name}", content)
    assert versions(graph_of(app("A 1"))) == ["A 1"]
