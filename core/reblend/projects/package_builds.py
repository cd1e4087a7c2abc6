"""Evaluates a project again with what its packages add: their .props and .targets, and their content files.

Those bring usings, preprocessor symbols, references and sources. Which packages a project has is known only from an
evaluation without them, so a project that has such packages is evaluated twice, as in a restore and then a build.
"""

from __future__ import annotations

import os
import re

from reblend.projects.msbuild.package_imports import PackageImports, is_written_by_restore
from reblend.projects.msbuild.project import ProjectFile
from reblend.projects.nuget.graphs import PackageGraphs
from reblend.projects.nuget.model import PackageGraph
from reblend.text.decoding import InputError

_TEMPLATE_SUFFIX = ".pp"  # A build fills in such a file's `$name$` placeholders, and writes the result in obj/.


def with_packages(project: ProjectFile, graphs: PackageGraphs) -> ProjectFile:
    """Returns the project as a build sees it. If a package's files cannot be evaluated, it says so and does without."""
    try:
        roots = graphs.folders_of(project).roots
        has_assets = any(map(is_written_by_restore, project.imports))
        if not has_assets and not any(map(project.properties.observed.exists, roots)):
            return project
        graph = graphs.of(project)
    except InputError:  # That is reported when the project's references are asked for.
        return project
    imports = _imports_of(project, graph)
    project.package_folders += [package.folder for package in graph.packages if package.folder]
    if imports == PackageImports() or (has_assets and set(imports.build_files) <= set(project.imports)):
        return project
    try:
        built = project.with_packages(imports)
        for package in graph.packages:
            if any(path.endswith(_TEMPLATE_SUFFIX) and kind == "Compile" for path, kind in package.content_files):
                built.warn(f"the package {package.name} has sources that only a build can fill in")
        _ = built.files
    except (OSError, InputError) as error:
        place = getattr(error, "file", None) or getattr(error, "filename", None) or project.path
        project.warn(f"the build files of its packages are not read: {place}: {error}")
        return project
    return built


def _imports_of(project: ProjectFile, graph: PackageGraph) -> PackageImports:
    present = [package for package in graph.packages if package.folder]
    build_files = tuple(path for package in present for path in package.build_files)
    items = tuple(
        (kind, path)
        for package in present
        for path, kind in package.content_files
        if kind.isidentifier() and not path.endswith(_TEMPLATE_SUFFIX)
    )
    has_templates = any(each.path.endswith(_TEMPLATE_SUFFIX) for package in present for each in package.content_files)
    references = project.items("PackageReference")
    wants_path = {each.name.lower() for each in references if each.metadata("GeneratePathProperty").lower() == "true"}
    paths = {
        "Pkg" + re.sub(r"\W", "_", package.name): package.folder
        for package in present
        if package.name.lower() in wants_path or (package.is_direct and os.path.isdir(f"{package.folder}/tools"))
    }
    hints = (each.hint_path for each in project.assembly_references)
    if not (build_files or items or paths or has_templates or (present and any(hints))):
        return PackageImports()
    root = os.path.join(os.path.dirname(os.path.dirname(present[0].folder)), "")
    return PackageImports(build_files, items, (*paths.items(), ("NuGetPackageRoot", root), ("RestoreSuccess", "True")))
