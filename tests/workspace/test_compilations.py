import gc
import weakref

import pytest

import reblend
from reblend.analysis.files import FileSet, ReadOptions
from reblend.analysis.listener import Listener
from support import write

LIBRARY = "namespace Lib; class Box {{ public static {} Make() {{ return default; }} }}"


def project(name, items=""):
    properties = "<TargetFramework>net8.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings>"
    body = f"<PropertyGroup>{properties}</PropertyGroup><ItemGroup>{items}</ItemGroup>"
    write(f"{name}/{name}.csproj", f'<Project Sdk="Microsoft.NET.Sdk">{body}</Project>')


@pytest.fixture(autouse=True)
def solution(folder):
    """App reaches Lib only through Mid."""
    project("Lib", '<InternalsVisibleTo Include="App" />')
    project("Mid", '<ProjectReference Include="../Lib/Lib.csproj" />')
    project("App", '<ProjectReference Include="..\\Mid\\Mid.csproj" /><Using Include="Lib" />')
    write("Lib/box.cs", LIBRARY.format("List<int>"))
    write("Mid/mid.cs", "")
    write("App/use.cs", "class Use { object Go() => Box.Make(); }")
    write("App/other.cs", "class Other { void F() { } }")
    projects = "".join(f'<Project Path="{name}/{name}.csproj" />' for name in ("App", "Mid", "Lib"))
    write("All.slnx", f"<Solution>{projects}</Solution>")


def made_type(document):
    call = next(document.syntax_tree.root.descendant_nodes("InvocationExpression"))
    found = document.get_semantic_model().get_type_info(call).type
    return found and found.name


@pytest.mark.parametrize("paths", [["All.slnx"], ["App/App.csproj"], ["App/App.csproj", "Lib/Lib.csproj"]])
def test_names_lead_into_referenced_projects(paths):
    solution = reblend.Workspace.open(*paths, on_warning=pytest.fail).current_solution
    assert made_type(solution.get_document("App/use.cs")) == "List"
    compilation = solution.get_project("App").get_compilation()
    assert (compilation.assembly_name, len(compilation.syntax_trees)) == ("App", 2)
    assert solution.get_project("App").get_compilation() is compilation


@pytest.mark.parametrize("paths", [["All.slnx"], ["App/App.csproj", "Lib/Lib.csproj"]])
def test_each_solution_has_its_own_meaning(paths):
    old = reblend.Workspace.open(*paths).current_solution
    new = old.with_document_text("Lib/box.cs", LIBRARY.format("string"))
    assert made_type(new.get_document("App/use.cs")) == "String"
    documents = [each.get_document("App/use.cs") for each in (old, new, old.remove_document("Lib/box.cs"))]
    assert [made_type(document) for document in documents] == ["List", "String", None]


def test_an_edit_keeps_what_it_does_not_touch_and_not_the_old_solution():
    workspace = reblend.Workspace.open("All.slnx")
    old = workspace.current_solution
    app, library = (old.get_project(name).get_compilation() for name in ("App", "Lib"))
    symbol = app.get_type_by_metadata_name("Use")
    solution = old.with_document_text("App/other.cs", "class Other { void F() { G(); } }")
    between = weakref.ref(solution.get_document("App/other.cs").syntax_tree)
    workspace.apply_changes(solution.with_document_text("App/other.cs", "class Other { void F() { H(); } }"))
    new = workspace.current_solution
    assert new.get_project("Lib").get_compilation() is library
    assert new.get_project("App").get_compilation().get_type_by_metadata_name("Use") == symbol
    gone = [weakref.ref(old), weakref.ref(old._context), weakref.ref(app), between]
    del old, app, symbol, solution
    gc.collect()
    assert [each() for each in gone] == [None] * 4


def test_the_disk_changes_the_meaning():
    workspace = reblend.Workspace.open("App/App.csproj")
    assert made_type(workspace.current_solution.get_document("App/use.cs")) == "List"
    write("Lib/box.cs", LIBRARY.format("string"))
    write("App/use.cs", "class Use { object Went() => Box.Make(); }")
    (change,) = workspace.refresh()
    assert [made_type(each) for each in (change.old_document, change.new_document)] == ["List", "String"]
    project("Lib")
    assert workspace.refresh() == []
    assert made_type(workspace.current_solution.get_document("App/use.cs")) is None


def test_what_is_missing_is_said_once(folder, monkeypatch):
    monkeypatch.setenv("NUGET_PACKAGES", str(folder))
    lost = '<PackageReference Include="Lost" Version="1.0" /><ProjectReference Include="../F/F.fsproj" />'
    project("Lib", f'{lost}<ProjectReference Include="../Mid/Mid.csproj" /><Using Include="1 +" />')
    project("Mid", f'{lost}<ProjectReference Include="../Lib/Lib.csproj" />')
    said = []
    for each in reblend.Workspace.open("All.slnx", on_warning=said.append).current_solution.projects:
        each.get_compilation()
    assert said == [
        "App/App.csproj: references not found: Lost 1.0.0",
        "Mid/Mid.csproj: references not found: F/F.fsproj",
        "Lib/Lib.csproj: the global using '1 +' is malformed",
        "project references form a cycle, whose last is passed over: Mid.csproj > Lib.csproj > Mid.csproj",
    ]


def test_commands_parse_only_the_projects_that_they_need():
    write("App/broken.cs", b"\0\0\0\1")
    write("loose/a.cs", "class A { }")
    paths = ["All.slnx", "loose", str(write("b.cs", "class B : A { }"))]
    files = FileSet(paths, ReadOptions("csharp"), Listener(), find_projects=True)
    middle, library, folder, lone = files.load_solution(only_for=["Mid/mid.cs"]).projects
    assert (library.name, [each.path for each in library.documents]) == ("Lib", ["Lib/box.cs"])
    assert middle.get_compilation().get_type_by_metadata_name("Lib.Box").name == "Box"
    assert folder.get_compilation() is lone.get_compilation()
    assert (len(lone.get_compilation().syntax_trees), len(files.unreadable)) == (2, 0)
    assert (len(files.load_solution().projects[0].get_compilation().syntax_trees), len(files.unreadable)) == (2, 1)
