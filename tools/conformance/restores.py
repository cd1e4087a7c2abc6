"""Compares `reblend restore` with `dotnet restore` on made-up package graphs: errors, versions and assets.

    python tools/conformance/restores.py FOLDER --dotnet PATH --packs SOURCE --count 500

SOURCE is a folder with the reference packs that the SDK asks for. A second run on FOLDER reuses NuGet's answers.
"""

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from package_graphs import PRUNED, PRUNED_VERSIONS, MadeUpGraph, write_package

from reblend.analysis.files import FileSet, ReadOptions
from reblend.analysis.listener import Listener
from reblend.analysis.restoring import RestoreSettings, restore
from reblend.projects.msbuild.project import ProjectEvaluator
from reblend.projects.nuget.graphs import PackageGraphs
from reblend.projects.nuget.model import ResolvedPackage
from reblend.projects.paths import ObservedPaths

ADDED_BY_THE_SDK = ("Microsoft.NETFramework.", "Microsoft.NETCore.Platforms", "NETStandard.Library")


def prepare(folder: Path, options: argparse.Namespace) -> None:
    """Writes the graphs, and has NuGet restore a copy of them."""
    (feed := folder / "feed").mkdir(parents=True)
    for version in PRUNED_VERSIONS:
        write_package(feed, PRUNED, version, "", [f"lib/netstandard2.0/{PRUNED}.dll"])
    for pack in Path(options.packs).glob("*.nupkg"):
        if re.match(r"(?i)microsoft\.(\w+\.app\.ref|netframework|netcore\.platforms)|netstandard", pack.name):
            shutil.copy(pack, feed)
    projects = []
    for graph in map(MadeUpGraph, range(options.seed, options.seed + options.count)):
        graph.write_packages(feed)
        projects += graph.write_projects(folder / "ours")
    entries = "".join(f'<Project Path="{each.relative_to(folder / "ours")}" />' for each in projects)
    (folder / "ours/All.slnx").write_text(f"<Solution>{entries}</Solution>")
    shutil.copytree(folder / "ours", folder / "theirs")
    command = [
        options.dotnet,
        "restore",
        folder / "theirs/All.slnx",
        "--source",
        feed,
        "--packages",
        folder / "unpacked",
    ]
    with open(folder / "dotnet.log", "wb") as log:
        subprocess.run([*command, "-p:RestoreUseStaticGraphEvaluation=true"], stdout=log, check=False)


def their_assets(entry: dict[str, Any]) -> dict[str, list[str]]:
    content = entry.get("contentFiles", {})
    language = "cs" if any(each["codeLanguage"] == "cs" for each in content.values()) else "any"
    found = {
        kind: list(entry.get(kind, ())) for kind in ("compile", "build", "frameworkReferences", "frameworkAssemblies")
    }
    found["content"] = [
        f"{each['buildAction']} {path}" for path, each in content.items() if each["codeLanguage"] == language
    ]
    return {kind: sorted(each for each in paths if not each.endswith("_._")) for kind, paths in found.items()}


def our_assets(package: ResolvedPackage) -> dict[str, list[str]]:
    def inner(path: str) -> str:
        return Path(path).relative_to(package.folder).as_posix()

    return {
        "compile": sorted(map(inner, package.assemblies)),
        "build": sorted(map(inner, package.build_files)),
        "frameworkReferences": sorted(package.framework_references),
        "frameworkAssemblies": sorted(package.framework_assemblies),
        "content": sorted(f"{each.build_action} {inner(each.path)}" for each in package.content_files),
    }


def differences(path: Path, assets: Any, codes: set[str], graphs: PackageGraphs) -> Iterator[tuple[str, str]]:
    """Yields the kind and the description of each difference for one project."""
    their_codes = {each["code"] for each in assets.get("logs", ()) if each["level"] == "Error"}
    if codes != their_codes:
        yield "codes" if codes and their_codes else "outcome", f"ours {sorted(codes)}, NuGet's {sorted(their_codes)}"
    for framework, target in assets["targets"].items():
        graph = graphs.of(ProjectEvaluator(ObservedPaths()).project(str(path), {}, framework))
        ours = {
            f"{each.name}/{each.version}": each for each in graph.packages if not each.name.startswith(ADDED_BY_THE_SDK)
        }
        theirs = {
            key: each
            for key, each in target.items()
            if each["type"] == "package" and not key.startswith(ADDED_BY_THE_SDK)
        }
        if ours.keys() != theirs.keys():
            if theirs or not their_codes:  # After some errors, NuGet writes no graph.
                sides = f"ours {sorted(ours.keys() - theirs.keys())}, NuGet's {sorted(theirs.keys() - ours.keys())}"
                yield "versions after an error" if their_codes else "versions", f"{framework}: {sides}"
            continue
        for key, entry in theirs.items():
            for (kind, own), other in zip(our_assets(ours[key]).items(), their_assets(entry).values(), strict=True):
                if own != other and not their_codes:
                    yield kind, f"{framework}: {key}: ours {own}, NuGet's {other}"
        projects = (key for key, each in target.items() if each["type"] == "project" and their_assets(each)["compile"])
        if not their_codes and {Path(assets["libraries"][key]["path"]).stem for key in projects} != {
            Path(each).stem for each in graph.projects
        }:
            yield "projects", f"{framework}: ours {[Path(each).stem for each in graph.projects]}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--dotnet", default="dotnet")
    parser.add_argument("--packs")
    parser.add_argument("--count", type=int, default=500)
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    folder = options.folder.resolve()
    if not folder.exists():
        prepare(folder, options)
    os.environ.update(NUGET_PACKAGES=str(folder / "none"), REBLEND_PACKAGES=str(folder / "packages"))
    settings = RestoreSettings([str(folder / "feed")], jobs=1, refresh=True)
    report = restore(FileSet([], ReadOptions(), Listener()), [str(folder / "ours/All.slnx")], settings)
    counts, differing, graphs = Counter[str](), set(), PackageGraphs(ObservedPaths())
    for path in sorted(folder.glob("ours/*/*/*.csproj")):
        assets = json.loads(
            (folder / "theirs" / path.parent.relative_to(folder / "ours") / "obj/project.assets.json").read_text()
        )
        codes = {each.code for each in report.failures if any(Path(other).name == path.name for other in each.projects)}
        found = list(differences(path, assets, codes, graphs))
        counts.update({"projects compared": 1, "projects that fail": bool(codes), **{kind: 1 for kind, _ in found}})
        differing |= {path.parent.parent.name} if found else set()
        for kind, description in found:
            print(f"{path.stem}: {kind}: {description}")
    print(json.dumps({"graphs": len(list(folder.glob("ours/*/"))), "graphs that differ": len(differing), **counts}))
    sys.exit(bool(differing))


if __name__ == "__main__":
    main()
