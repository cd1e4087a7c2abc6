"""Whoever binds names finds each file's project, and still reports on the files that were named."""

import json
import os

import pytest

import reblend
from reblend import analysis
from support import project, run, write

RULE = '[[rule]]\nid = "r"\npattern = "$T.Result"\nmessage = "no"\nseverity = "error"\ntypes = { T = "Task" }\n'


@pytest.fixture(autouse=True)
def shop(folder):
    project("lib/Lib.csproj", AssemblyName="Shop.Lib")
    project("app/App.csproj", '<ProjectReference Include="../lib/Lib.csproj" />')
    write("lib/Repo.cs", "public class Repo { public Task<int> Load() => null; }\n")
    write("app/A.cs", "class A { int F(Repo r) => r.Load().Result; }\n")
    write("app/sub/B.cs", "class B {\n#if NET8_0\n int F(Repo r) => r.Load().Result;\n#endif\n}\n")
    write("r.toml", RULE)


def paths_in(result):
    return [json.loads(line)["path"] for line in result.out.splitlines()]


@pytest.mark.parametrize(
    ("given", "expected"),
    [(".", ["app/A.cs", "app/sub/B.cs"]), ("app/sub", ["app/sub/B.cs"]), ("app/A.cs", ["app/A.cs"])],
)
def test_each_command_binds_in_the_project_and_reads_the_same_files(given, expected):
    assert paths_in(run("check", given, "--rules", "r.toml", "--format", "json")) == expected
    assert paths_in(run("grep", "$T.Result", given, "--type", "$T=Task", "--format", "json")) == expected
    assert paths_in(run("refs", "Repo.Load", given, "--format", "json")) == expected
    assert set(paths_in(run("names", given, "--format", "json"))) - {"lib/Repo.cs"} == set(expected)


def test_uses_outside_the_named_files_are_counted():
    assert "1 use in 1 file; 1 more in other files" in run("refs", "Repo.Load", "app/A.cs").err
    refused = run("rename", "Repo", "Store", "lib/Repo.cs", "app/A.cs", "--write")
    assert refused.returncode == 2 and "B.cs:3:8: may mean it, and is outside the files that were given" in refused.err


def test_loose_files_are_compiled_together_and_a_broken_project_is_only_a_warning():
    write("tools/Broken.csproj", "<Project")
    write("tools/T.cs", "class T { U u; }")
    write("U.cs", "class U { }")
    result = run("refs", "U", "tools", "U.cs")
    assert (result.returncode, result.out.count("T.cs:1:11")) == (0, 1) and "warning: tools/Broken.csproj" in result.err


def test_a_file_has_one_identity():
    os.symlink("lib", "linked")
    os.symlink("A.cs", "app/Again.cs")
    solution = reblend.Workspace.open("app", "linked", "lib/Repo.cs", find_projects=True).current_solution
    assert [each.path for each in solution.documents] == ["app/A.cs", "app/sub/B.cs", "linked/Repo.cs"]
    assert solution.get_document("lib/Repo.cs") is solution.get_document("linked/Repo.cs") is not None
    changed = solution.with_document_text("app/Again.cs", "class A { Repo r; }")
    (repo,) = analysis.find_targets("lib/Repo.cs:1:14", changed)
    assert [each.path for each in reblend.find_references(repo, changed).uses] == ["app/A.cs", "app/sub/B.cs"]


def test_a_document_answers_for_its_own_solution_before_anything_is_compiled():
    old = reblend.Workspace.open("app/App.csproj", "lib/Lib.csproj").current_solution
    new = old.with_document_text("lib/Repo.cs", "public class Repo { public string Load() => null; }")
    documents = [each.get_document("app/A.cs") for each in (old, new)]
    at = documents[0].text.index("Load")
    assert [each.get_semantic_model().get_symbol_at(at).type.name for each in documents] == ["Task", "String"]
    assert documents[0] == documents[1] and old.projects[0] == new.projects[0] and old.projects[1] != new.projects[1]


def test_a_project_tells_its_references(folder, monkeypatch):
    monkeypatch.setenv("NUGET_PACKAGES", str(folder))
    project("lib/Lib.csproj", '<PackageReference Include="Lost" Version="1.0" />', AssemblyName="Shop.Lib")
    app, lib = reblend.Workspace.open("app", "lib", find_projects=True, on_warning=len).current_solution.projects[::2]
    assert (app.project_references, lib.assembly_name) == (("lib/Lib.csproj",), "Shop.Lib")
    assert (lib.package_references, lib.missing_references) == ((("Lost", "1.0"),), ("Lost 1.0",))


def test_the_library_asks_what_the_commands_do():
    write("app/C.cs", "class C : Repo { }")
    old = reblend.Workspace.open(".", find_projects=True).current_solution
    assert [each.path for each in analysis.run_rules(old, analysis.Rules(RULE))] == ["app/A.cs", "app/sub/B.cs"]
    assert [each.name for each in analysis.find_implementations(*analysis.find_targets("Repo", old), old)] == ["C"]
    with pytest.raises(analysis.TargetError, match="no symbol is named Nothing"):
        analysis.find_targets("Nothing", old)
    new = old.with_document_text("lib/Repo.cs", "public class Repo { }")
    (affected,) = analysis.affected_uses(old, new, "lib/Repo.cs")
    assert [use.status for use in affected.uses] == ["unbound", "unbound"]


def test_a_watched_folder_follows_new_projects_and_their_other_files():
    workspace = reblend.Workspace.open("app/sub", find_projects=True)
    with workspace.watch() as changes:
        write("app/A.cs", "class Z { }")
        assert changes.next_change(5).path == "app/A.cs"
        project("app/sub/Sub.csproj")
        assert changes.next_change(5).project in ("App", "Sub")
    assert "Sub" in [each.name for each in workspace.current_solution.projects]


def test_work_is_cancelled_and_the_solution_stays_fit():
    token, told = analysis.CancellationToken(), []
    with pytest.raises(analysis.CancelledError):
        token.run(reblend.Workspace.open, ".", on_progress=lambda done, _: (told.append(done), token.cancel()))
    assert told == [1]
    solution = reblend.Workspace.open(".", find_projects=True).current_solution
    (load,) = analysis.find_targets("Repo.Load", solution)
    token = analysis.CancellationToken()
    with pytest.raises(analysis.CancelledError):
        token.run(lambda: (token.cancel(), reblend.find_references(load, solution)))
    assert len(reblend.find_references(load, solution).uses) == 2
