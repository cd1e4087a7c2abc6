"""Made-up packages and projects. A package is written as `Name 1.0`, and so is a dependency, with a range."""

import io
import os
import zipfile
from pathlib import Path

from reblend.analysis.files import FileSet, ReadOptions
from reblend.analysis.listener import Listener
from reblend.analysis.restoring import RestoreSettings, restore
from reblend.projects.msbuild.project import ProjectEvaluator
from reblend.projects.nuget.graphs import PackageGraphs
from reblend.projects.nuget.versions import version_named
from reblend.projects.paths import ObservedPaths
from support import project, write


def _elements(template, entries):
    return "".join(template.format(*[*each.split(" ", 2), ""]) for each in entries)


def needs(*entries):
    return _elements('<dependency id="{}" version="{}" {} />', entries)


def references(*entries):
    return _elements('<PackageReference Include="{}" Version="{}" {} />', entries)


def package_files(package, *dependencies, files=None, metadata=""):
    """Returns each file's content by its path. Unless `files` names others, there is one assembly."""
    name, version = package.split()
    metadata += f"<dependencies>{needs(*dependencies)}</dependencies>" * bool(dependencies)
    manifest = f"<package><metadata><id>{name}</id><version>{version}</version>{metadata}</metadata></package>"
    paths = [f"lib/netstandard2.0/{name}.dll"] if files is None else files.split()
    return {f"{name}.nuspec": manifest} | dict.fromkeys(paths, "")


def install(package, *dependencies, into="nuget", **contents):
    name, version = package.lower().split()
    for path, content in (package_files(package, *dependencies, **contents) | {".nupkg.metadata": "{}"}).items():
        write(f"{into}/{name}/{version_named(version)}/{path.lower() if path.endswith('.nuspec') else path}", content)


def zipped(files):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for path, content in files.items():
            archive.writestr(zipfile.ZipInfo(path), content, zipfile.ZIP_DEFLATED)
    return data.getvalue()


def publish(package, *dependencies, into="feed", **contents):
    return write(f"{into}/{package.replace(' ', '.')}.nupkg", zipped(package_files(package, *dependencies, **contents)))


def app(*packages, items="", path="app/App.csproj", **properties):
    return project(path, references(*packages) + items, **properties)


def graph_of(path="app/App.csproj", framework=""):
    observed = ObservedPaths()
    return PackageGraphs(observed).of(ProjectEvaluator(observed).project(str(path), {}, framework))


def versions(graph):
    return sorted(f"{each.name} {each.version.removesuffix('.0.0')}" for each in graph.packages)


def codes(graph):
    return sorted({each.code for each in graph.problems})


def inner(graph, kind="assemblies"):
    """Returns the assets of one kind, as paths inside their packages."""
    paths = ((getattr(each, "path", each), package) for package in graph.packages for each in getattr(package, kind))
    return sorted(os.path.relpath(path, package.folder).replace(os.sep, "/") for path, package in paths)


def restored(*sources, path="app/App.csproj", **settings):
    """Restores in this process, and returns the report."""
    return restore(FileSet([], ReadOptions(), Listener(), None), [str(path)], RestoreSettings(sources, **settings))


def failures(report):
    return [f"{each.code}: {each.message}" for each in report.failures]


def downloaded():
    return sorted(f"{each.parent.name} {each.name.removesuffix('.0.0')}" for each in Path("own").glob("[!.]*/*"))
