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


def test_an_ambiguous_target_lists_the_choices(solution):
    done = run("refs", "Cart.Add", "S.slnx")
    assert (done.returncode, done.out) == (2, "")
    assert f"{ADD}  lib/Cart.cs:3:17" in done.err and "M:Cart.Add(System.String)  lib/Cart.cs:4:17" in done.err


def test_rename_prints_a_diff_and_writes_only_when_asked(solution):
    done = run("rename", "Till.Open", "Start", "S.slnx")
    assert (solution / "app/Till.cs").read_text() == APP
    subprocess.run(["git", "apply", "-"], input=done.stdout, check=True)
    assert (solution / "app/Till.cs").read_text() == APP.replace("Open", "Start")
    done = run("rename", ADD, "Put", "S.slnx", "--write", "--all-branches", "--format", "json")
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
