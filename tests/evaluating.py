"""Helpers for the tests that evaluate project files."""

import os

from reblend.projects.read_options import ReadOptions
from reblend.projects.source_sets import SourceFinder
from support import write


def load(body, files="", sdk=' Sdk="Microsoft.NET.Sdk"'):
    """Returns the project, or None, and its errors and warnings."""
    for name in files.split():
        write(name, "")
    write("app/P.csproj", f"<Project{sdk}>\n{body}</Project>")
    messages = []
    finder = SourceFinder(
        ReadOptions(), lambda path, error: messages.append(f"error: {path}: {error}"), messages.append
    )
    return next((scope.project for scope in finder.source_sets(["app/P.csproj"])), None), messages


def group(**values):
    return f"<PropertyGroup>{''.join(f'<{name}>{text}</{name}>' for name, text in values.items())}</PropertyGroup>\n"


def files_of(project):
    return " ".join(os.path.relpath(path, project.folder) for path in project.files)
