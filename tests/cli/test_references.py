import json
import subprocess

import pytest

from support import run, write

PROJECT = '<Project Sdk="Microsoft.NET.Sdk">{}</Project>'
LIBRARY = "public class Cart\r\n{\r\n    public void Add(int n) { }\r\n    public void Add(string s) { }\r\n}\r\n"
APP = """class Till
{
    void Open(Cart cart, dynamic d)
    {
        cart.Add(1);
        d.Add(2);
#if OFF
        cart.Add(3);
#endif
    }
}
"""
ADD = "M:Cart.Add(System.Int32)"


@pytest.fixture
def solution(folder):
    write("S.slnx", '<Solution><Project Path="lib/Lib.csproj" /><Project Path="app/App.csproj" /></Solution>')
    write("lib/Lib.csproj", PROJECT.format(""))
    write("app/App.csproj", PROJECT.format('<ItemGroup><ProjectReference Include="../lib/Lib.csproj" /></ItemGroup>'))
    write("lib/Cart.cs", LIBRARY.encode("utf-16"))
    write("app/Till.cs", APP)
    return folder


def test_refs_lists_uses_and_then_possible_ones(solution):
    done = run("refs", ADD, "S.slnx")
    assert done.out.splitlines() == [
        "app/Till.cs:5:14: use in Till.Open: cart.Add(1);",
        "app/Till.cs:6:11: possible (not bound) in Till.Open: d.Add(2);",
        "app/Till.cs:8:14: possible (disabled by #if) in Till.Open: cart.Add(3);",
    ]
    assert done.returncode == 0 and "1 use in 1 file, and 2 possible (--all-branches" in done.err
    output = run("refs", "lib/Cart.cs:3:17", "S.slnx", "--format", "json", "--all-branches").out
    records = [json.loads(line) for line in output.splitlines()]
    assert [(each["line"], each["possible"], each["id"]) for each in records] == [
        (5, False, ADD),
        (8, False, ADD),
        (6, True, None),
    ]
    assert records[0]["container"] == "M:Till.Open(Cart,System.Object)"


def test_refs_takes_all_overloads_and_rename_asks_for_one(solution):
    done = run("refs", "Cart.Add", "S.slnx")
    assert done.returncode == 0 and "Cart.Add(System.Int32 n)" in done.err and "Cart.Add(System.String s)" in done.err
    done = run("rename", "Cart.Add", "Put", "S.slnx")
    assert (done.returncode, done.out) == (2, "")
    assert f"{ADD}  lib/Cart.cs:3:17" in done.err and "M:Cart.Add(System.String)  lib/Cart.cs:4:17" in done.err


def test_rename_prints_a_diff_and_writes_only_when_asked(solution):
    done = run("rename", "Till.Open", "Start", "S.slnx")
    assert (solution / "app/Till.cs").read_text() == APP
    subprocess.run(["git", "apply", "-"], input=done.stdout, check=True)
    assert (solution / "app/Till.cs").read_text() == APP.replace("Open", "Start")
    done = run("rename", ADD, "Put", "S.slnx", "--write")
    assert (done.returncode, done.out, (solution / "lib/Cart.cs").read_bytes()) == (2, "", LIBRARY.encode("utf-16"))
    assert "Till.cs:6:11: may mean it" in done.err and "2 places may break: --all-branches binds" in done.err
    done = run("rename", ADD, "Put", "S.slnx", "--write", "--all-branches", "--force", "--format", "json")
    assert [json.loads(line)["renamed"] for line in done.out.splitlines()] == [True, False, True, True]
    assert "app/Till.cs:6:11: left alone, since it is not bound" in done.err and "3 places in 2 files" in done.err
    assert (solution / "lib/Cart.cs").read_bytes() == LIBRARY.replace("Add(int", "Put(int").encode("utf-16")
    assert (solution / "app/Till.cs").read_text().count("cart.Put(") == 2


def test_a_refused_rename_writes_nothing(solution):
    done = run("rename", "app/Till.cs:3:20", "d", "S.slnx", "--write")
    assert done.returncode == 2 and "app/Till.cs:3:34: d is already the name of the parameter d" in done.err
    done = run("rename", ADD, "Put", "app/App.csproj", "--write")
    assert done.returncode == 2 and "declared outside the files that were given" in done.err
    assert (solution / "app/Till.cs").read_text() == APP


def test_refs_tells_writes_and_uses_through_an_interface(folder):
    write(
        "A.cs",
        "interface I { void F(); } class A : I { int n; public void F() { n = 1; n++; ((I)this).F(); _ = n; } }",
    )
    records = map(json.loads, run("refs", "A.n", "A.cs", "--format", "json").out.splitlines())
    assert [each["access"] for each in records] == ["write", "read-write", "read"]
    assert "No uses. It is used only through I.F(), with 1 use here" in run("refs", "A.F", "A.cs").err


def git(*words, **options):
    subprocess.run(["git", *words], check=True, capture_output=True, **options)


def test_a_diff_applies_from_below_the_top_and_to_a_file_that_git_transcodes(solution):
    git("init")
    write(".gitattributes", "Cart.cs text working-tree-encoding=UTF-16 eol=crlf\n")
    done = run("rename", "Cart", "Bag", "../S.slnx", cwd="app")
    assert (
        f"apply the diff in {solution.resolve()}" in done.err
        and "--rename-file also renames ../lib/Cart.cs" in done.err
    )
    git("apply", input=done.stdout)
    assert "Bag cart" in (solution / "app/Till.cs").read_text() and "Bag" in (solution / "lib/Cart.cs").read_text(
        "utf-16"
    )


@pytest.mark.parametrize("by_diff", [False, True])
def test_a_types_files_are_renamed_with_it(folder, by_diff):
    items = '<Compile Include="Sub\\Cart.cs" />'
    items += '<Compile Include="Sub\\Cart.More.cs"><DependentUpon>Cart.cs</DependentUpon></Compile>'
    project_file = write("P.csproj", f"<Project><ItemGroup>{items}</ItemGroup></Project>")
    write("Sub/Cart.cs", "partial class Cart { }\n")
    write("Sub/Cart.More.cs", "partial class Cart { }\n")
    done = run("rename", "Cart", "Bag", "P.csproj", "--rename-file", *["--write"] * (not by_diff))
    if by_diff:
        git("apply", input=done.stdout)
    assert sorted(each.name for each in (folder / "Sub").iterdir()) == ["Bag.More.cs", "Bag.cs"]
    assert "Cart" not in project_file.read_text() + (folder / "Sub/Bag.cs").read_text()
    write("Sub/Box.cs", "")
    assert "which exists" in run("rename", "Bag", "Box", "P.csproj", "--rename-file", "--write").err
