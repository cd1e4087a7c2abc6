"""Fetches the packages that projects need, for every framework that they target. See docs/restore.md."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing
from typing import NamedTuple

from reblend.analysis.files import FileSet
from reblend.projects.input_warnings import InputWarning
from reblend.projects.msbuild import file_based
from reblend.projects.msbuild.project import ProjectEvaluator
from reblend.projects.msbuild.solutions import solution_projects
from reblend.projects.msbuild.xml_reader import ProjectError
from reblend.projects.nuget.fetching.catalog import Fetcher
from reblend.projects.nuget.fetching.restorer import Restorer
from reblend.projects.nuget.folders import own_folder
from reblend.projects.nuget.restore_requests import RestoreRequest
from reblend.projects.paths import ObservedPaths, relative_path
from reblend.projects.source_sets import PROJECT_SUFFIX, SOLUTION_SUFFIXES, describe_error
from reblend.text.decoding import InputError

DEFAULT_JOBS = 16
DEFAULT_TIMEOUT = 15.0
_MOST_NESTED_SDKS = 10
_RESTORED_SUFFIXES = (PROJECT_SUFFIX, ".fsproj", ".vbproj")
_Member = tuple[str, Mapping[str, str]]  # A project's path, and its global properties.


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
        requests = _requests(files, paths, restorer)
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


def _requests(files: FileSet, paths: Sequence[str], restorer: Restorer) -> list[RestoreRequest]:
    """An SDK from a package can add references, and other SDKs. So the projects are read again after one is fetched."""
    members = list(_members(files, paths))
    for _ in range(_MOST_NESTED_SDKS):
        requests, unreadable = _read(members, restorer)
        with files.listener.progress("Downloading SDKs") as progress:
            if not restorer.download([each for request in requests for each in restorer.sdks_of(request)], progress):
                break
    for path, error in unreadable.items():
        cause = getattr(error, "file", "") or path
        place = f"{relative_path(cause)}:{error.line}: " if isinstance(error, ProjectError) and error.line else ""
        files.leave_out(relative_path(path), place + describe_error(error))
    for file, line, message in (each for request in requests for each in request.root.project.compilation_warnings):
        files.finder.warn(InputWarning(f"{relative_path(file)}:{line}: {message}"))
    return requests


def _members(files: FileSet, paths: Sequence[str]) -> Iterator[_Member]:
    """Gives the projects that the paths stand for. No source file is listed, since a restore needs none."""
    given = {name.lower(): value for name, value in files.options.properties}
    given |= {"configuration": files.options.configuration} if files.options.configuration else {}
    given.pop("targetframework", None)
    for path in paths:
        try:
            found = _members_at(path, given, files)
        except (OSError, InputError) as error:
            files.leave_out(path, describe_error(error))
            continue
        if not found:
            files.listener.warning(f"{path}: no C# projects found")
        yield from ((os.path.abspath(each), {**given, **properties}) for each, properties in found)


def _members_at(path: str, given: Mapping[str, str], files: FileSet) -> Sequence[_Member]:
    os.stat(path)
    if os.path.isdir(path):
        return [(each, {}) for each in files.finder.discovery.files_in(path, (PROJECT_SUFFIX,))]
    if path.lower().endswith(SOLUTION_SUFFIXES):
        return solution_projects(path, given.get("configuration", ""), given.get("platform", ""), files.finder.observed)
    if path.lower().endswith(PROJECT_SUFFIX):
        return [(path, {})]
    if file_based.is_file_based_app(path):
        return [(file_based.project_path_of(path), {})]
    raise InputError("not a project, a solution or a folder")


def _read(members: list[_Member], restorer: Restorer) -> tuple[list[RestoreRequest], dict[str, OSError | InputError]]:
    """Returns a request for each framework of each project, and of those that they refer to, and the errors by path."""
    evaluator = ProjectEvaluator(ObservedPaths(), restorer.locate)
    requests, seen, pending = [], set(), list(members)
    unreadable: dict[str, OSError | InputError] = {}
    for path, properties in pending:
        if path not in seen:
            seen.add(path)
            try:
                project = evaluator.project(path, properties, "")
                for name in project.frameworks or [project.framework_name]:
                    requests.append(restorer.request_of(project.for_framework(name)))
                    referenced = (each.project for each in requests[-1].root.projects)
                    pending += [(each, properties) for each in referenced if each.lower().endswith(_RESTORED_SUFFIXES)]
            except (OSError, InputError) as error:
                unreadable[path] = error
    return requests, unreadable
