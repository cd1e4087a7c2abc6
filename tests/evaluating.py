"""Helpers for the tests that evaluate project files."""

import os
from pathlib import Path

import reblend
from reblend.analysis.files import FileSet
from reblend.analysis.listener import Listener
from reblend.analysis.projects import describe_projects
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


def install(name, version, files, manifest=""):
    """Unpacks a package into nuget/, and returns a reference to it."""
    folder = f"nuget/{name.lower()}/{version}"
    metadata = f"<id>{name}</id><version>{version}</version>{manifest}"
    for path, content in (
        files | {f"{name.lower()}.nuspec": f"<package><metadata>{metadata}</metadata></package>"}
    ).items():
        write(f"{folder}/{path}", content)
    return f'<PackageReference Include="{name}" Version="{version}" />'


def described(path):
    """The record that `reblend projects` prints."""
    return next(describe_projects(FileSet([], ReadOptions(), Listener()), [str(path)]))


def bound(path, code, said=None):
    """Makes the code a file of the project, and returns the documentation id of each name in it."""
    source = write(Path(path).parent / "Code.cs", code)
    workspace = reblend.Workspace.open(path, on_warning=([] if said is None else said).append)
    project = workspace.current_solution.projects[0]
    tree = next(each.syntax_tree for each in project.documents if Path(each.path) == source)
    model = project.get_compilation().get_semantic_model(tree)
    symbols = ((name.text, model.get_symbol_info(name).symbol) for name in tree.root.descendant_nodes("IdentifierName"))
    return {text: symbol and f"{symbol.documentation_id} in {symbol.assembly_name}" for text, symbol in symbols}
