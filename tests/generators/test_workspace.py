"""Additional files in a solution: what is listed, followed and generated again."""

import time

import pytest

import reblend
from generated_support import compilation_of, generated_trees, meanings, opened
from reblend.analysis import watching
from reblend.analysis.editor import EditorWorkspace, OpenFileParser, OpenFiles
from reblend.analysis.files import ReadOptions
from reblend.analysis.listener import Listener
from support import project, write

pytestmark = pytest.mark.usefixtures("folder")


def view(name, body=""):
    prefixes = 'xmlns:x="http://schemas.microsoft.com/winfx/2006/xaml" xmlns="clr-namespace:App"'
    return f'<Panel x:Class="App.{name}" {prefixes}>{body}</Panel>'


FILES = {
    "Ui.cs": "namespace App; public class Panel { public int Size { get; set; } void F() { } } public class Knob { }",
    "Use.cs": "namespace App; partial class A { object Get() => knob; }",
    "A.xaml": view("A", '<Knob x:Name="knob" />'),
    "B.xaml": view("B", '<Panel Size="1" />'),
}


def knob(solution):
    return dict(meanings(solution, "Use.cs"))["knob"]


def regenerated(old, new):
    before, after = generated_trees(old), generated_trees(new)
    return {path for path, tree in after.items() if tree is not before.get(path)}


def test_additional_files_are_not_listed_and_their_changes_are_not_told():
    opened(FILES, UseWPF="true")
    workspace = reblend.Workspace.open("P.csproj", on_warning=lambda _: None)
    assert [each.path for each in workspace.current_solution.documents] == ["Ui.cs", "Use.cs"]
    assert knob(workspace.current_solution) == "F:App.A.knob"
    write("A.xaml", view("A"))
    assert (workspace.refresh(), knob(workspace.current_solution)) == ([], None)


def test_a_folder_has_additional_files_only_for_those_who_find_projects():
    for path, text in FILES.items():
        write(path, text)
    found = [knob(reblend.Workspace.open(".", find_projects=each).current_solution) for each in (False, True)]
    assert found == [None, "F:App.A.knob"]


def test_a_project_that_is_only_referred_to_has_its_generated_code():
    opened(FILES, UseWPF="true", DefaultItemExcludes="Q/**")
    project("Q/Q.csproj", '<ProjectReference Include="../P.csproj" />')
    write("Q/Q.cs", "class Q : App.B { }")
    solution = reblend.Workspace.open("Q/Q.csproj", on_warning=lambda _: None).current_solution
    assert meanings(solution, "Q/Q.cs") == {("App", "N:App"), ("B", "T:App.B")}


@pytest.mark.parametrize(
    ("path", "old", "new", "expected"),
    [
        ("Ui.cs", "F() { }", "F() { F(); }", set()),
        ("Ui.cs", "class Knob { }", "class Knob { int unrelated; } class Other { }", set()),
        ("Ui.cs", "int Size", "long Size", {"B.xaml"}),
        ("A.xaml", '"knob"', '"dial"', {"A.xaml"}),
    ],
)
def test_only_what_depends_on_an_edit_is_generated_again(path, old, new, expected):
    before = opened(FILES, UseWPF="true")
    compilation_of(before)
    assert regenerated(before, before.with_document_text(path, FILES[path].replace(old, new))) == expected


def test_new_code_is_parsed_incrementally_and_keeps_the_symbols():
    text = view("B", '<Panel Size="1" />' * 200)
    before = opened(FILES | {"B.xaml": text}, UseWPF="true")
    declared = compilation_of(before)._declared
    after = before.with_document_text("B.xaml", text.replace("<Panel S", "<Knob /><Panel S", 1))
    tree = generated_trees(after)["B.xaml"]
    assert tree.stats.reuse_ratio > 0.95 and tree.is_identical_to(reblend.parse(tree.text))
    assert compilation_of(after)._declared is declared


def test_each_solution_locates_a_generated_member_in_its_own_text():
    text = "using CommunityToolkit.Mvvm.ComponentModel; partial class Vm { [ObservableProperty] int _age; }"
    before = opened({"A.cs": text})
    compilation_of(before)
    solutions = before, before.with_document_text("A.cs", "\n\n" + text)
    assert [compilation_of(each).find_symbols("Vm.Age")[0].locations[0].line for each in solutions] == [1, 3]


def test_the_watcher_follows_new_changed_and_deleted_markup(folder):
    opened({path: text for path, text in FILES.items() if path != "A.xaml"}, UseWPF="true")
    workspace = watching.open_workspace(["P.csproj"], ReadOptions(), None, (), Listener())
    steps = [
        (lambda: write("A.xaml", FILES["A.xaml"]), "F:App.A.knob"),
        (lambda: write("A.xaml", view("A")), None),
        (lambda: write("A.xaml", FILES["A.xaml"]), "F:App.A.knob"),
        ((folder / "A.xaml").unlink, None),
    ]
    with workspace.watch() as watcher:
        for step, expected in steps:
            step()
            deadline = time.monotonic() + 20
            while knob(workspace.current_solution) != expected and time.monotonic() < deadline:
                change = watcher.next_change(1)
                assert change is None or not watching.is_named(change)
            assert knob(workspace.current_solution) == expected


@pytest.mark.parametrize("is_saved", [True, False])
def test_an_editors_text_takes_the_place_of_the_file(folder, is_saved):
    opened(FILES | {"A.xaml": view("A")}, UseWPF="true")
    path = str(folder / ("A.xaml" if is_saved else "New.xaml"))
    tree = OpenFileParser(ReadOptions(), [str(folder)], print).parse(FILES["A.xaml"], path, path, None)
    editor = EditorWorkspace(ReadOptions, (), print)
    solution = editor.snapshot(OpenFiles({path: tree}, (str(folder),), frozenset())).solution
    editor._watcher.close()
    (field,) = solution.get_document(path)._compilation().find_symbols("App.A.knob")
    assert field.locations[0].path == path
    assert len(solution.documents) == 2


def test_an_unreadable_additional_file_is_a_warning():
    warnings = []
    solution = opened(FILES | {"B.xaml": b"\0\0\0\1binary"}, warnings=warnings, UseWPF="true")
    assert [each.partition(":")[0] for each in warnings if "no code is generated" in each] == ["B.xaml"]
    assert (list(solution._unreadable), knob(solution)) == (["B.xaml"], "F:App.A.knob")
