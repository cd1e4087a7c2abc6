"""Patterns and rules in Razor files."""

import json
from functools import partial
from pathlib import Path

import pytest

import reblend
from reblend import analysis
from reblend.analysis import checking, grep, rewriting, search, watching
from reblend.analysis.files import FileSet, ReadOptions
from reblend.analysis.listener import Listener
from support import project, run, write

PAGE = """<p title="@Name.Trim()">Name.Trim() is @Name.Trim().</p>
@if (Name == null) { <b>none</b> }
@code {
    string Name = "";
    int Count;
    void Go()
    {
        Log(Name.Trim());
        Count = 0;
    }
}
"""
RULE = '[[rule]]\nid = "trim"\npattern = "$X.Trim()"\nmessage = "not $X"\nfix = "$X + 1"\n'


@pytest.fixture(autouse=True)
def web_project(folder):
    project("P.csproj", sdk="Microsoft.NET.Sdk.Web")
    write("Page.razor", PAGE)
    write("A.cs", 'class A { string S = " ".Trim(); }')


def file_set(paths, language="csharp", binds=False):
    return FileSet(paths, ReadOptions(language), Listener(), find_projects=binds)


def found(pattern, paths, language="csharp", type_=None):
    pattern = reblend.Pattern(pattern)
    tests = search.type_tests(pattern, "$X", type_) if type_ else ()
    render = lambda matches: matches.json_lines().encode()  # noqa: E731
    files = grep.grep(file_set(paths, language, bool(tests)), pattern, tests, render, search.SearchOptions())
    return [json.loads(line) for file in files for line in file.output.splitlines()]


@pytest.mark.parametrize(
    ("paths", "options", "expected"),
    [
        (["."], {}, {"A.cs"}),
        (["P.csproj"], {}, {"A.cs"}),
        (["Page.razor"], {}, {"Page.razor"}),
        (["."], {"language": "razor"}, {"Page.razor"}),
        (["P.csproj"], {"language": "razor"}, {"Page.razor"}),
        (["P.csproj"], {"language": "razor", "type_": "string"}, {"Page.razor"}),
        (["."], {"type_": "string"}, {"A.cs", "Page.razor"}),
        (["P.csproj"], {"type_": "string"}, {"A.cs", "Page.razor"}),
        (["A.cs"], {"type_": "string"}, {"A.cs"}),
        (["P.csproj"], {"type_": "int"}, set()),
    ],
)
def test_which_files_are_searched(paths, options, expected):
    assert {record["path"] for record in found("$X.Trim()", paths, **options)} == expected


def test_matches_and_captures_have_the_places_of_the_file():
    records = found("$X.Trim()", ["Page.razor"])
    assert [(each["line"], each["column"]) for each in records] == [(1, 12), (1, 41), (8, 13)]
    captures = [each["captures"]["X"] for each in records]
    assert {PAGE[each["start"] : each["end"]] for each in captures} == {each["text"] for each in captures} == {"Name"}


def test_what_the_generator_wrote_is_no_match():
    assert [each["text"] for each in found("$A = $B", ["Page.razor"])] == ["Count = 0"]
    assert [each["text"] for each in found("if ($X) { $$$B }", ["Page.razor"])] == ["if (Name == null) { <b>none</b> }"]


def test_a_file_with_no_project_is_searched_too():
    Path("P.csproj").unlink()
    assert len(found("$X.Trim()", ["Page.razor"])) == 3


def rewritten(pattern, template):
    work = partial(rewriting.rewrite, file_set(["Page.razor"]), reblend.Pattern(pattern), template)
    (file,) = work((), lambda _: b"", search.SearchOptions())
    return file.edit and file.edit.data.decode(), list(file.left_alone)


@pytest.mark.parametrize(
    ("pattern", "template", "old", "new"),
    [
        ("$X.Trim()", "Clean($X)", ("@Name.Trim()", "(Name.Trim())"), ("@Clean(Name)", "(Clean(Name))")),
        ("$X.Trim()", "$X + 1", ("@Name.Trim()", "(Name.Trim())"), ("@(Name + 1)", "(Name + 1)")),
        ("$X == null", "$X is null", ("== null",), ("is null",)),
        ("Count = 0;", "", ("        Count = 0;\n",), ("",)),
    ],
)
def test_a_rewrite_edits_the_file_and_keeps_its_code_code(pattern, template, old, new):
    expected = PAGE
    for before, after in zip(old, new, strict=True):
        expected = expected.replace(before, after)
    assert rewritten(pattern, template) == (expected, [])


def test_a_match_with_markup_in_it_is_left_alone():
    assert rewritten("if ($X) { $$$B }", "while ($X) { $$$B }") == (
        None,
        ["Page.razor:2:2: left alone: it has markup in it"],
    )


def test_rules_report_and_fix_in_the_file():
    rules = analysis.Rules.read(write("rules.toml", RULE))
    options = checking.CheckOptions(rules, describes_fixes=True)
    (file,) = checking.check_files(file_set(["Page.razor"], None), options, search.SearchOptions())
    assert [(each.diagnostic.line, each.diagnostic.message, each.fix.new_text) for each in file.reports] == [
        *[(1, "not Name", "(Name + 1)")] * 2,
        (8, "not Name", "Name + 1"),
    ]
    (file,) = checking.check_files(
        file_set(["."], "razor"), options._replace(applies_fixes=True), search.SearchOptions()
    )
    assert (file.fixed, file.reports, file.edit.data.count(b"Name + 1")) == (3, [], 3)


def test_rules_reach_a_solutions_razor_files_if_they_bind():
    solution = reblend.Workspace.open("P.csproj", on_warning=lambda _: None).current_solution
    for more, paths in (("", {"A.cs"}), ('types = { X = "string" }\n', {"A.cs", "Page.razor"})):
        rules = analysis.Rules.read(write("rules.toml", RULE + more))
        assert {each.path for each in analysis.run_rules(solution, rules)} == paths


def test_a_watched_razor_file_has_findings():
    workspace = watching.open_workspace(["."], ReadOptions("razor"), None, (), Listener())
    tracker = watching.FindingsTracker(
        analysis.Rules.read(write("r.toml", RULE)), workspace.current_solution, Listener()
    )
    write("Page.razor", "@Name.Trim()")
    (change,) = workspace.refresh()
    assert tracker.count == 3
    tracker.follow(change.project, change.old_document, change.new_document)
    assert tracker.count == 1


def test_the_command_writes_the_razor_file():
    done = run("rewrite", "$X == null", "$X is null", ".", "--language", "razor", "--write")
    assert (done.returncode, Path("Page.razor").read_text()) == (0, PAGE.replace("== null", "is null"))
    assert "+@if (Name is null)" in done.out
