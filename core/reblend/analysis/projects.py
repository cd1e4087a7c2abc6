"""Describes what was understood of projects, without reading their sources."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from typing import Any

from reblend.analysis.files import FileSet
from reblend.projects.references import ReferenceFinder
from reblend.projects.source_sets import PROJECT_SUFFIX, ProjectSources
from reblend.text.decoding import InputError


def describe_projects(files: FileSet, paths: Iterable[str]) -> Iterator[dict[str, Any]]:
    """The record of each project in these projects, solutions and folders. docs/json.md has its keys.

    `files` gives the options, and is told of what cannot be read.
    """
    named = []
    for path in paths:
        found = list(files.finder.discovery.files_in(path, (PROJECT_SUFFIX,))) if os.path.isdir(path) else [path]
        if not found:
            files.listener.warning(f"{path}: no C# projects found")
        named += found
    references = ReferenceFinder(files.finder.observed)
    for sources in files.finder.source_sets(named):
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
    project, files = sources.project, sources.named_files()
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
            for name, hint in project.assembly_references
        ],
        "package_references": [{"name": name, "version": version} for name, version in project.package_references],
        "assemblies": found.assemblies,
        "missing_references": found.missing,
        "files": files,
        "warnings": [sources.describe(each) for each in (*project.warnings, *project.compilation_warnings)],
    }
