import json

from support import ROOT, run, write

ASSEMBLIES = ROOT / "tests" / "metadata" / "assemblies"
PROGRAM = """using System.Linq; // \U0001f600\r
class A\r
{\r
#if MORE\r
    int? x = 1, y = Gone;\r
#endif\r
    long M(string[] w\\u00e9) => wé.Sum(w => B.Size<long>(w));\r
}\r
"""


def records(*arguments, **options):
    return [
        json.loads(line)
        for line in run("names", "--format", "json", "--no-cache", *arguments, **options).out.splitlines()
    ]


def test_a_record_for_each_name(folder):
    write("src/a.cs", PROGRAM)
    write("src/b.cs", "static class B { public static T Size<T>(string s) => default; }")
    found = records("src", "-D", "MORE")
    assert [each["text"] for each in found] == ["System", "Linq", "Gone", "wé", "Sum", "B", "Size", "w", "T"]
    start = PROGRAM.index("Size")
    assert found[6] == {
        **{"path": "src/a.cs", "start": start, "end": start + 4, "line": 7, "column": 47, "text": "Size"},
        **{"kind": "method", "id": "M:B.Size``1(System.String)", "declarations": [{"path": "src/b.cs", "start": 33}]},
        **{"type": "System.Int64", "container": "M:A.M(System.String[])", "project": "src"},
    }
    assert [found[2][key] for key in ("kind", "id", "declarations", "container")] == [None, None, [], "F:A.y"]
    assert found[3]["declarations"] == [{"path": "src/a.cs", "start": PROGRAM.index("w\\")}]
    assert records("src", "-D", "MORE", "--jobs", "2") == found


def test_text_references_and_warnings(folder):
    write("lib/Bad.dll", "text")
    done = run("names", "-", "--reference", ASSEMBLIES, "--reference", "lib", stdin=b"Shop.Size s = Gone; s++;")
    assert done.out.splitlines() == [
        "-:1:1: Shop: namespace N:Shop",
        "-:1:6: Size: enum T:Shop.Size",
        "-:1:15: Gone: unbound",
        "-:1:21: s: local: Shop.Size",
    ]
    assert (done.returncode, done.err.count("Bad.dll"), done.err.splitlines()[-1]) == (
        0,
        1,
        "Bound 3 of 4 names in 1 file",
    )


def test_a_project_is_bound_with_those_that_it_references(folder):
    project = '<Project Sdk="Microsoft.NET.Sdk">{}</Project>'
    write("Lib/Lib.csproj", project.format(""))
    write("Lib/L.cs", "public class L { }")
    write("App/App.csproj", project.format('<ItemGroup><ProjectReference Include="../Lib/Lib.csproj"/></ItemGroup>'))
    write("App/A.cs", "class A : L { }")
    (record,) = records("App/App.csproj")
    assert (record["id"], record["declarations"][0]["path"].endswith("L.cs")) == ("T:L", True)
