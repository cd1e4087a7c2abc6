"""`reblend projects`."""

from collections.abc import Iterator
from typing import Annotated, Any

import typer

from reblend.analysis.projects import describe_projects
from reblend_cli import options
from reblend_cli.inputs import Reading, finish
from reblend_cli.rendering.reports import print_record
from reblend_cli.rendering.terminal import counted, safe, safe_path, styled


def _by_name(packages: list[dict[str, str]]) -> dict[str, str]:
    return {each["name"].lower(): f"{each['name']} {each['version']}".strip() for each in packages}


def _lines(record: dict[str, Any], lists_files: bool) -> Iterator[str]:
    others = [name for name in record["frameworks"] if name != record["framework"]]
    asked, resolved = _by_name(record["package_references"]), _by_name(record["packages"])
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
        "packages": [name for key, name in (asked | resolved).items() if key in asked],
        "transitive": [name for key, name in resolved.items() if key not in asked],
        "packaged": record["packaged_frameworks"],
        "not found": record["missing_references"],
    }
    yield f"{styled(safe_path(record['path']), 'bold')}: {counted(len(record['files']), 'file')}"
    yield from (f"  {label:<14} {safe(', '.join(row))}" for label, row in rows.items() if any(row))
    yield from (f"    {safe(path)}" for path in record["files"] if lists_files)


@options.reads_files("csharp", without=("max_size",))
def command(
    reading: Reading,
    paths: Annotated[list[str], typer.Argument(metavar="PATH...", help="Projects, solutions, or folders of projects.")],
    output_format: options.OutputFormat = options.Format.TEXT,
    files: Annotated[bool, typer.Option("--files", help="List each project's files.")] = False,
) -> None:
    """Show what is understood of each project: its files, symbols, version and references."""
    reading.console.list_each_warning()
    inputs = reading.open([])
    for record in describe_projects(inputs, paths):
        if output_format is options.Format.JSON:
            print_record(record)
        else:
            print(*_lines(record, files), sep="\n")
    finish(inputs)
