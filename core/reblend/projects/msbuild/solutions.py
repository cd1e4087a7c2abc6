"""Lists the C# projects of a solution, with the global properties that it gives to each.

A .sln file is Visual Studio's text format, a .slnx file is XML, and a .slnf file is a JSON *filter* that picks some
projects of another solution. A solution maps its own configuration and platform, such as `Debug|Any CPU`, to a pair
for each project.
"""

from __future__ import annotations

import os
import re
from fnmatch import fnmatchcase
from typing import NamedTuple

from reblend.projects.msbuild.values import escape
from reblend.projects.msbuild.xml_reader import ProjectError, read_xml
from reblend.projects.paths import ObservedPaths, as_on_disk, resolved
from reblend.text.decoding import InputError, decode, read_bytes

# Matches `Project("{type}") = "Name", "path", "{project id}"`.
_PROJECT_LINE = re.compile(
    r'^[ \t]*Project\("[^"\n]*"\)\s*=\s*"[^"\n]*"\s*,\s*"([^"\n]+)"(?:\s*,\s*"([^"\n]*)")?', re.MULTILINE
)
# Matches `{project id}.Debug|Any CPU.ActiveCfg = Release|x64`: the solution's pair, and then the project's.
_CONFIGURATION_LINE = re.compile(
    r"^[ \t]*(\{[^}\n]*\})\.([^|\n]+)\|([^=\n]+)\.ActiveCfg *= *([^|\n]+)\|([^\n]+)", re.MULTILINE
)
_DEFAULT_PLATFORMS = ("mixed platforms", "any cpu")


class SolutionProject(NamedTuple):
    """A project's path, and the global properties that a build of the solution gives it, by lower-case name."""

    path: str
    properties: dict[str, str]


def _text_of(path: str) -> str:
    return re.sub(r"\r\n?", "\n", decode(read_bytes(path)).text)


def _solution_project(solution: str, written: str, configuration: str, platform: str) -> SolutionProject:
    absolute = os.path.abspath(solution)
    folder, file = os.path.split(absolute)
    name, suffix = os.path.splitext(file)
    properties = {
        **{"solutiondir": os.path.join(folder, ""), "solutionpath": absolute, "solutionfilename": file},
        **{"solutionname": name, "solutionext": suffix, "configuration": configuration.strip()},
        "platform": "AnyCPU" if platform.strip().lower() == "any cpu" else platform.strip(),
    }
    path = as_on_disk(resolved(os.path.dirname(solution), written))
    return SolutionProject(path, {key: escape(value) for key, value in properties.items() if value})


def _default_name(names: list[str], preferred: tuple[str, ...]) -> str:
    """Returns the first of the `preferred` that is among the names, in any case, or else the first name, or ""."""
    lowered = [name.lower() for name in names]
    return next((names[lowered.index(name)] for name in preferred if name in lowered), names[0] if names else "")


def _read_sln(path: str, configuration: str, platform: str) -> list[SolutionProject]:
    text = _text_of(path)
    if "Solution File" not in text[:400]:
        raise InputError("not a Visual Studio solution file")
    rows = _CONFIGURATION_LINE.findall(text)
    configuration = configuration or _default_name([row[1] for row in rows], ("debug",))
    rows = [row for row in rows if row[1].lower() == configuration.lower()]
    chosen = platform or _default_name([row[2] for row in rows], _DEFAULT_PLATFORMS)
    own = {
        row[0].lower(): row[3:] for row in rows if row[2].lower().replace(" ", "") == chosen.lower().replace(" ", "")
    }
    return [
        _solution_project(path, written, *own.get(guid.lower(), (configuration, platform)))
        for written, guid in _PROJECT_LINE.findall(text)
    ]


def _read_slnx(path: str, configuration: str, platform: str) -> list[SolutionProject]:
    root = read_xml(os.path.abspath(path))
    if root.tag != "Solution":
        raise InputError("not a Visual Studio solution file")
    elements = list(root.descendants())
    listed = [each for section in root.children if section.tag == "Configurations" for each in section.children]
    configuration = configuration or _default_name(
        [each.get("Name") for each in listed if each.tag == "BuildType"], ("debug",)
    )
    chosen = platform or _default_name(
        [each.get("Name") for each in listed if each.tag == "Platform"], _DEFAULT_PLATFORMS
    )
    built = f"{configuration or 'Debug'}|{chosen or 'Any CPU'}".lower()
    projects = []
    for project in (each for each in elements if each.tag == "Project"):
        own = {"BuildType": configuration, "Platform": platform}
        for rule in project.children:
            if rule.tag in own and rule.get("Project") and fnmatchcase(built, rule.get("Solution").lower() or "*"):
                own[rule.tag] = rule.get("Project")
        projects.append(_solution_project(path, project.get("Path"), *own.values()))
    return projects


def _read_slnf(path: str, configuration: str, platform: str, observed: ObservedPaths) -> list[SolutionProject]:
    import json

    # Visual Studio lets comments and trailing commas pass.
    text = re.sub(r'("(?:[^"\\\n]|\\.)*")|//.*|/\*(?s:.*?)(?:\*/|\Z)', r"\1", _text_of(path))
    try:
        content = json.loads(re.sub(r",(\s*[\]}])", r"\1", text))["solution"]
        solution = as_on_disk(resolved(os.path.dirname(path), content["path"]))
        kept = [resolved(os.path.dirname(solution), written) for written in content["projects"]]
    except json.JSONDecodeError as error:
        raise ProjectError(f"not well-formed JSON: {error.msg}", os.path.abspath(path), error.lineno) from None
    except (LookupError, TypeError, AttributeError, RecursionError):
        raise InputError('not a solution filter: it needs a "solution" with a "path" and "projects"') from None
    if not solution.lower().endswith((".sln", ".slnx")) or not observed.exists(os.path.abspath(solution)):
        raise InputError(f"there is no solution {solution} for it to filter")
    projects = {entry.path.lower(): entry for entry in _read_projects(solution, configuration, platform, observed)}
    for project in kept:
        if project.lower() not in projects:
            raise InputError(f"it names {project}, which is not in {solution}")
    return [projects[project.lower()] for project in kept]


def _read_projects(path: str, configuration: str, platform: str, observed: ObservedPaths) -> list[SolutionProject]:
    observed.note(os.path.abspath(path))
    if path.lower().endswith(".slnf"):
        return _read_slnf(path, configuration, platform, observed)
    return (_read_slnx if path.lower().endswith(".slnx") else _read_sln)(path, configuration, platform)


def solution_projects(path: str, configuration: str, platform: str, observed: ObservedPaths) -> list[SolutionProject]:
    """Returns the solution's C# projects. An empty configuration or platform means the solution's default."""
    return [
        each
        for each in _read_projects(path, configuration, platform, observed)
        if each.path.lower().endswith(".csproj")
    ]
