"""`reblend restore`."""

from typing import Annotated

import typer

from reblend import InputError
from reblend.analysis import restoring
from reblend.analysis.files import describe_error
from reblend_cli import options
from reblend_cli.inputs import Reading, finish
from reblend_cli.rendering.terminal import complain, counted, fail, listed, safe

_MOST_PROJECTS = 2
_PARSING_OPTIONS = ("define", "encoding", "max_size", "lang_version", "framework")

Source = Annotated[
    list[str] | None,
    typer.Option(
        "--source",
        metavar="URL_OR_FOLDER",
        help="Where to get packages, instead of REBLEND_SOURCE or the sources in nuget.config. Can be repeated.",
    ),
]
Jobs = Annotated[int, typer.Option("--jobs", "-j", metavar="N", min=1, max=256, help="Requests at a time.")]
Timeout = Annotated[
    float, typer.Option("--timeout", metavar="SECONDS", min=0.01, max=3600, help="How long a server may be silent.")
]
Refresh = Annotated[bool, typer.Option("--refresh", help="Choose the versions anew, such as the floating ones.")]


@options.reads_files("csharp", without=_PARSING_OPTIONS)
def command(
    reading: Reading,
    paths: Annotated[list[str], typer.Argument(metavar="PATH...", help="Projects, solutions, or folders of projects.")],
    source: Source = None,
    jobs: Jobs = restoring.DEFAULT_JOBS,
    timeout: Timeout = restoring.DEFAULT_TIMEOUT,
    refresh: Refresh = False,
) -> None:
    """Download the NuGet packages and frameworks that projects need, so that their names bind."""
    inputs = reading.open([])
    try:
        report = restoring.restore(inputs, paths, restoring.RestoreSettings(source or (), jobs, timeout, refresh))
    except restoring.NoSourceError as error:
        fail(f"{error}: give --source URL_OR_FOLDER, set REBLEND_SOURCE, or list one in a nuget.config")
    except InputError as error:
        fail(str(error))
    except OSError as error:
        fail(f"{error.filename or 'the package folder'}: {describe_error(error)}; REBLEND_PACKAGES can name another")
    for code, message, projects in report.failures:
        place = f"{listed(projects[:_MOST_PROJECTS], len(projects))}: " * bool(projects)
        complain(f"{place}error {code}: {message}")
    if report.absent_packs:
        reading.console.warning(f"no source has the reference assemblies {', '.join(report.absent_packs)}")
    errors = f", {counted(len(report.failures), 'error')}" * bool(report.failures)
    downloaded = (
        f"{report.downloaded:,} downloaded to {safe(report.folder)}" if report.downloaded else "none downloaded"
    )
    print(f"{counted(report.projects, 'project')}, {counted(report.packages, 'package')}, {downloaded}{errors}")
    finish(inputs, bool(report.failures))
