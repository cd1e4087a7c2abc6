"""Describes what was understood of projects, without reading their sources."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from typing import Any

from reblend.analysis.files import FileSet
from reblend.metadata.packaged import index_at
from reblend.projects.references import ReferenceFinder
from reblend.projects.source_sets import PROJECT_SUFFIX, ProjectSources
from reblend.text.decoding import InputError


def describe_projects(files: FileSet, paths: Iterable[str]) -> Iterator[dict[str, Any]]:
    """The record of each project in these projects, solutions and folders. docs/projects.md has its keys.

    `files` gives the options, and is told of what cannot be read.
    """
    named = []
    for path in paths:
        found = list(files.finder.discovery.files_in(path, (PROJECT_SUFFIX,))) if os.path.isdir(path) else [path]
        if not found:
            files.listener.warning(f"{path}: no C# projects found")
        named += found
    references = ReferenceFinder(files.finder.packages)
    for each in files.finder.source_sets(named):
        sources = files.finder.file_based_app(each.path) or each
        if not isinstance(sources, ProjectSources):
            files.leave_out(sources.path, "not a project, a solution or a folder")
            continue
        try:
            record = _record(sources, references)
        except InputError as error:
            files.leave_out(sources.path, str(error))
            continue
        for warning in record["warnings"]:
            files.finder.warn(warning)
        yield record


def _record(sources: ProjectSources, references: ReferenceFinder) -> dict[str, Any]:
    project = sources.project
    if project.compiles and not project.files:
        sources.finder.warn(f"{sources.path}: no source files found")
    found = references.find(project)
    return {
        "path": sources.path,
        "name": sources.name,
        "assembly_name": project.assembly_name,
        "configuration": project.properties.text("Configuration"),
        "framework": project.framework_name,
        "frameworks": project.frameworks,
        "lang_version": str(sources.finder.options.lang_version or project.lang_version or "latest"),
        "encoding": sources.parse_options.encoding,
        "defines": sources.parse_options.defines,
        "global_usings": project.global_usings,
        "internals_visible_to": project.internals_visible_to,
        "imports": [sources.shown(path) for path in project.imports],
        "project_references": [sources.shown(path) for path in project.project_references],
        "assembly_references": [
            {"name": name, "hint_path": sources.shown(hint) if os.path.isabs(hint) else hint or None}
            for name, hint, _ in project.assembly_references
        ],
        "package_references": [{"name": name, "version": version} for name, version in project.package_references],
        "packages": [{"name": each.name, "version": each.version} for each in found.packages.packages],
        "assemblies": found.assemblies,
        "packaged_frameworks": [index.name for path in found.indexes if (index := index_at(path))],
        "referenced_projects": [sources.shown(path) for path in found.projects],
        "aliases": {sources.shown(path): names for path, names in found.aliases.items()},
        "missing_references": found.missing,
        "files": sources.compiled_files(),
        "warnings": [
            *map(sources.describe, (*project.warnings, *project.compilation_warnings, *project.routine_warnings)),
            *found.warnings,
            *(f"{sources.path}: {code}: {message}" for code, message in found.packages.problems),
        ],
    }
