"""`reblend projects`."""

import os
from collections.abc import Iterator
from typing import Annotated, Any

import typer

from reblend.projects.references import FoundAssemblies, ReferenceFinder
from reblend.projects.source_sets import PROJECT_SUFFIX, ProjectSources, ReadOptions
from reblend.text.decoding import InputError
from reblend_cli import options
from reblend_cli.inputs import Inputs
from reblend_cli.rendering.reports import print_record
from reblend_cli.rendering.terminal import complain, counted, fail, safe, safe_path, styled


def _record(scope: ProjectSources, files: list[str], found: FoundAssemblies) -> dict[str, Any]:
    project = scope.project
    return {
        "path": scope.path,
        "name": scope.name,
        "assembly_name": project.assembly_name,
        "configuration": project.properties.text("Configuration"),
        "framework": project.framework_name,
        "frameworks": project.frameworks,
        "lang_version": str(scope.finder.options.lang_version or project.lang_version or "latest"),
        "encoding": scope.dialect.encoding,
        "defines": scope.dialect.defines,
        "global_usings": project.global_usings,
        "internals_visible_to": project.internals_visible_to,
        "imports": [scope.shown(path) for path in project.imports],
        "project_references": [scope.shown(path) for path in project.project_references],
        "assembly_references": [
            {"name": name, "hint_path": scope.shown(hint) if os.path.isabs(hint) else hint or None}
            for name, hint in project.assembly_references
        ],
        "package_references": [{"name": name, "version": version} for name, version in project.package_references],
        "assemblies": found.assemblies,
        "missing_references": found.missing,
        "files": files,
        "warnings": [scope.describe(doubt) for doubt in (*project.doubts, *project.doubts_about_meaning)],
    }


def _lines(record: dict[str, Any], lists_files: bool) -> Iterator[str]:
    others = [name for name in record["frameworks"] if name != record["framework"]]
    rows = {
        "assembly": [record["assembly_name"]],
        "configuration": [record["configuration"]],
        "framework": [record["framework"] + f" (also {', '.join(others)})" * bool(others)],
        "C# version": [record["lang_version"]],
        "encoding": [record["encoding"]],
        "symbols": record["defines"],
        "global usings": record["global_usings"],
        "internals to": record["internals_visible_to"],
        "imports": record["imports"],
        "projects": record["project_references"],
        "assemblies": [each["hint_path"] or each["name"] for each in record["assembly_references"]],
        "packages": [f"{each['name']} {each['version']}".strip() for each in record["package_references"]],
        "not found": record["missing_references"],
    }
    yield f"{styled(safe_path(record['path']), 'bold')}: {counted(len(record['files']), 'file')}"
    yield from (f"  {label:<14} {safe(', '.join(row))}" for label, row in rows.items() if any(row))
    yield from (f"    {safe(path)}" for path in record["files"] if lists_files)


@options.reads_files("csharp", without=("max_size",))
def command(
    reading: ReadOptions,
    paths: Annotated[list[str], typer.Argument(metavar="PATH...", help="Projects, solutions, or folders of projects.")],
    output_format: options.OutputFormat = options.Format.TEXT,
    files: Annotated[bool, typer.Option("--files", help="List each project's files.")] = False,
) -> None:
    """Show what is understood of each project: its files, symbols, version and references."""
    inputs = Inputs([], reading)
    named = []
    for path in paths:
        found = list(inputs.finder.discovery.files_in(path, (PROJECT_SUFFIX,))) if os.path.isdir(path) else [path]
        if not found:
            complain(f"warning: {path}: no C# projects found")
        named += found
    scopes = inputs.finder.scopes(named)
    references = ReferenceFinder(inputs.finder.observed)
    for scope in scopes:
        if not isinstance(scope, ProjectSources):
            fail(f"{scope.path}: not a project, a solution or a folder")
        try:
            record = _record(scope, scope.files(), references.find(scope.project))
        except InputError as error:
            inputs.finder.on_error(scope.path, error)
            continue
        for warning in record["warnings"]:
            inputs.finder.warn(warning)
        if output_format is options.Format.JSON:
            print_record(record)
        else:
            print(*_lines(record, files), sep="\n")
    inputs.finish()
