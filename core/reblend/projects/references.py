"""Works out the references that the compiler gets for a project: its hint paths, packages, frameworks and projects."""

from __future__ import annotations

import os
import re
from typing import NamedTuple

from reblend.projects.conflicts import ConflictResolver
from reblend.projects.framework_packs import FrameworkAssemblies, PackFinder, assembly_key
from reblend.projects.input_warnings import InputWarning
from reblend.projects.msbuild.frameworks import NET_FRAMEWORK, NET_STANDARD
from reblend.projects.msbuild.project import ProjectFile
from reblend.projects.nuget.graphs import PackageGraphs
from reblend.projects.nuget.model import PackageGraph
from reblend.projects.paths import as_on_disk, resolved

Aliases = dict[str, tuple[str, ...]]  # By the path of an assembly or a project.
# Of the .NET Framework's assemblies, those whose types the packaged base library has too.
_IN_THE_BASE_LIBRARY = re.compile(
    r"(?i)mscorlib|netstandard|Microsoft\.CSharp|System(\.(Core|Data|Data\.DataSetExtensions|Numerics|Transactions"
    r"|ComponentModel\.DataAnnotations|(Xml|Net|IO\.Compression|Runtime\.Serialization)(\..*)?))?"
)


class FoundReferences(NamedTuple):
    """`assemblies`, `indexes` and `projects` are paths. `missing` is for people to read."""

    assemblies: list[str]
    indexes: list[str]  # The packaged ones.
    projects: list[str]  # Direct or not.
    aliases: Aliases
    packages: PackageGraph
    missing: list[str]
    warnings: list[InputWarning]  # That another framework stands in.


class ReferenceFinder:
    """A base library that is not installed is not missing, since a packaged one stands in for it."""

    def __init__(self, graphs: PackageGraphs) -> None:
        self._graphs = graphs
        self._packs: dict[tuple[str, ...], PackFinder] = {}
        self._conflicts = ConflictResolver()

    def find(self, project: ProjectFile) -> FoundReferences:
        """Raises ProjectError if the project's items cannot be evaluated."""
        graph = self._graphs.of(project.without_packages)
        framework = self._framework(project, graph)
        own, aliases, by_name = _named_assemblies(project, graph, framework)
        for package in graph.packages:
            own += package.assemblies
            aliases |= dict.fromkeys(package.assemblies, _aliases_in(package.aliases))
            by_name += package.framework_assemblies
        framework.add([path for name in by_name if (path := framework.unreferenced.get(name.lower()))])
        if _resolves_conflicts(project, framework):
            assemblies = self._conflicts.winners([path for path in own if not aliases.get(path)], framework)
            assemblies = [*(path for path in own if aliases.get(path)), *assemblies]
        else:
            assemblies = [*own, *framework.referenced.values()]
        for item in project.items("ProjectReference"):
            aliases[as_on_disk(item.path)] = _aliases_in(item.metadata("Aliases"))
        present = set(map(assembly_key, assemblies))
        absent = (name for name in by_name if name.lower() not in present and not _IN_THE_BASE_LIBRARY.fullmatch(name))
        is_replaced = "system.runtime" in present and _is_standard_one(project)
        return FoundReferences(
            list(dict.fromkeys(assemblies)),
            [] if is_replaced else framework.indexes,
            _referenced_projects(project, graph),
            {path: names for path, names in aliases.items() if names},
            graph,
            list(dict.fromkeys([*absent, *_missing_packages(project, graph), *framework.missing])),
            [_stand_in_warning(project, framework)] * (bool(framework.stand_ins) and not is_replaced),
        )

    def _framework(self, project: ProjectFile, graph: PackageGraph) -> FrameworkAssemblies:
        roots = self._graphs.folders_of(project.without_packages).roots
        if roots not in self._packs:
            self._packs[roots] = PackFinder(roots, project.properties.observed)
        return self._packs[roots].find(project, [*project.framework_references, *graph.framework_references])


def _named_assemblies(
    project: ProjectFile, graph: PackageGraph, framework: FrameworkAssemblies
) -> tuple[list[str], Aliases, list[str]]:
    """Returns the files that `Reference` items lead to, their aliases, and the names of those that lead to none."""
    files, aliases, by_name = [], {}, []
    exists = project.properties.observed.exists
    folders = _search_folders(project)
    for name, hint, written_aliases in project.assembly_references:
        candidates = (hint, *(os.path.join(folder, f"{name}.dll") for folder in folders))
        path = next((each for each in candidates if each and exists(each)), None) or (hint and graph.relocated(hint))
        if path:
            files.append(path)
        else:
            by_name.append(name)
            path = framework.referenced.get(name.lower()) or framework.unreferenced.get(name.lower())
        if path:
            aliases[path] = _aliases_in(written_aliases)
    return files, aliases, by_name


def _search_folders(project: ProjectFile) -> list[str]:
    """Returns the folders in which the project has a `Reference` looked for. An entry such as `{GAC}` is none."""
    names = ["AssemblySearchPaths"] if project.is_sdk_style else ["ReferencePath", "AssemblySearchPaths"]
    entries = (entry.strip() for name in names for entry in project.properties.text(name).split(";"))
    return [resolved(project.folder, entry) for entry in entries if entry and not entry.startswith("{")]


def _missing_packages(project: ProjectFile, graph: PackageGraph) -> list[str]:
    """One that the project names, and of which no version was chosen, is shown as the project wrote it."""
    chosen = {package.name.lower() for package in graph.packages}
    written = {name.lower(): f"{name} {version}".strip() for name, version in project.package_references}
    names = (each.partition(" ")[0].lower() for each in graph.missing)
    return [
        each if name in chosen else written.get(name, each) for name, each in zip(names, graph.missing, strict=True)
    ]


def _aliases_in(written: str) -> tuple[str, ...]:
    """A reference with no aliases is in the global namespace, which is all that the alias `global` says."""
    names = tuple(dict.fromkeys(re.findall(r"[^,;\s]+", written)))
    return () if names == ("global",) else names


def _referenced_projects(project: ProjectFile, graph: PackageGraph) -> list[str]:
    """Only an SDK-style project also gets the projects that those refer to."""
    is_transitive = project.is_sdk_style and not project.properties.is_true("DisableTransitiveProjectReferences")
    named = {as_on_disk(item.path) for item in project.items("ProjectReference")}
    indirect = [path for path in graph.projects if path not in named and path != project.path] * is_transitive
    return [*project.project_references, *indirect]


def _is_standard_one(project: ProjectFile) -> bool:
    """Whether it is for .NET Standard 1.x, which comes as ordinary packages."""
    target = project.framework
    return target is not None and target.identifier == NET_STANDARD and target.version < (2,)


def _resolves_conflicts(project: ProjectFile, framework: FrameworkAssemblies) -> bool:
    """Only the SDK does. An index says nothing of the versions in a .NET Framework or .NET Standard 1.x."""
    if framework.indexes and project.framework is not None:
        return project.framework.identifier != NET_FRAMEWORK and not _is_standard_one(project)
    return project.is_sdk_style


def _stand_in_warning(project: ProjectFile, framework: FrameworkAssemblies) -> InputWarning:
    """It names no project, so that it is given once for a framework."""
    used = " and ".join(framework.stand_ins)
    message = f"{project.framework_name} is bound against {used}, as its own reference assemblies were not found"
    return InputWarning(f"{message}: run `reblend restore`", "framework")
