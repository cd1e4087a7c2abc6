"""Fetches the packages that projects need, for every framework that they target. See docs/restore.md."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from typing import NamedTuple

from reblend.analysis.files import FileSet
from reblend.projects.msbuild.project import ProjectFile
from reblend.projects.nuget.fetching.catalog import Fetcher
from reblend.projects.nuget.fetching.restorer import Restorer
from reblend.projects.nuget.folders import own_folder
from reblend.projects.nuget.restore_requests import RestoreRequest
from reblend.projects.paths import relative_path
from reblend.projects.source_sets import PROJECT_SUFFIX, ProjectSources, describe_error
from reblend.text.decoding import InputError

DEFAULT_JOBS = 16
DEFAULT_TIMEOUT = 15.0


class RestoreSettings(NamedTuple):
    """`sources` replace those that are configured. `timeout` is how many seconds a server may be silent."""

    sources: Sequence[str] = ()
    jobs: int = DEFAULT_JOBS
    timeout: float = DEFAULT_TIMEOUT
    refresh: bool = False


class RestoreFailure(NamedTuple):
    """`code` is NuGet's. `projects` are the paths of those that it concerns, if it is not about a download."""

    code: str
    message: str
    projects: tuple[str, ...] = ()


class RestoreReport(NamedTuple):
    projects: int
    packages: int
    downloaded: int
    folder: str
    failures: list[RestoreFailure]
    absent_packs: list[str]  # Binding goes on without them, so they are no failure.


class NoSourceError(InputError):
    """Something must be fetched, and nothing says from where."""


def restore(files: FileSet, paths: Sequence[str], settings: RestoreSettings) -> RestoreReport:
    """Restores the projects in these projects, solutions and folders, and those that they refer to.

    `files` gives the options, and is told of what cannot be read. Raises InputError if a nuget.config is damaged or no
    source is named, and OSError if the package folder cannot be written.
    """
    sources = settings.sources or os.environ.get("REBLEND_SOURCE", "").split(";")
    with closing(Fetcher(settings.jobs, settings.timeout)) as fetcher:
        restorer = Restorer(sources, fetcher, settings.refresh)
        paths = _project_paths(files, paths)
        requests = list(_requests(_projects(files, paths), restorer, files))
        with files.listener.progress("Resolving") as progress:
            plans = restorer.plan(requests, progress)
        with files.listener.progress("Downloading") as progress:
            restorer.download([each for plan in plans for each in restorer.packages_of(plan)], progress)
            restorer.download([each for plan in plans for each in restorer.finish(plan)], progress)
    if restorer.lacks_sources:
        raise NoSourceError("no package source is named")
    failures = [RestoreFailure("NU1301", f"the source {name}: {why}") for name, why in sorted(fetcher.broken.items())]
    failures += [RestoreFailure(*each, tuple(map(relative_path, owners))) for each, owners in restorer.problems.items()]
    projects = len({each.root.project.path for each in requests})
    return RestoreReport(
        projects, len(restorer.packages), restorer.downloaded, own_folder(), failures, list(restorer.absent_packs)
    )


def _project_paths(files: FileSet, paths: Iterable[str]) -> list[str]:
    named = []
    for path in paths:
        found = list(files.finder.discovery.files_in(path, (PROJECT_SUFFIX,))) if os.path.isdir(path) else [path]
        if not found:
            files.leave_out(path, "no C# projects found")
        named += found
    return named


def _projects(files: FileSet, paths: list[str]) -> Iterator[ProjectFile]:
    for sources in files.finder.source_sets(paths):
        if isinstance(sources, ProjectSources):
            yield sources.project
        else:
            files.leave_out(sources.path, "not a project, a solution or a folder")


def _requests(projects: Iterable[ProjectFile], restorer: Restorer, files: FileSet) -> Iterator[RestoreRequest]:
    """Gives one for each framework of each project, and of the projects that they refer to."""
    pending, seen = list(projects), set()
    for project in pending:
        if project.path not in seen:
            seen.add(project.path)
            try:
                for name in project.frameworks or [project.framework_name]:
                    yield (request := restorer.request_of(project.for_framework(name)))
                    pending += request.referenced_projects()
            except (OSError, InputError) as error:
                files.leave_out(relative_path(project.path), describe_error(error))
