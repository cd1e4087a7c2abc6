"""Helpers for the tests of generated code."""

import json

import reblend
from reblend.analysis.listener import Listener
from reblend.analysis.names import NameLister
from reblend.generators.places import GeneratedTree
from support import project, write


def opened(files, items="", warnings=None, **properties):
    """The solution of one project, P, with these files."""
    project("P.csproj", items, **properties)
    for path, text in files.items():
        write(path, text)
    return reblend.Workspace.open(
        "P.csproj", on_warning=[].append if warnings is None else warnings.append
    ).current_solution


def compilation_of(solution):
    return solution.projects[0].get_compilation()


def generated_trees(solution):
    """By the path of the source."""
    return {tree.source.path: tree for tree in compilation_of(solution).syntax_trees if isinstance(tree, GeneratedTree)}


def name_records(solution, path):
    lines = b"".join(each.lines for each in NameLister(solution, None, "utf-8").each_file(1, Listener()))
    return [record for record in map(json.loads, lines.splitlines()) if record["path"] == path]


def meanings(solution, path):
    """The pairs of a word in the file and the id of what it means."""
    return {(record["text"], record["id"]) for record in name_records(solution, path)}


def assert_well_formed(solution):
    for tree in compilation_of(solution).syntax_trees:
        assert not tree.diagnostics, tree.text
