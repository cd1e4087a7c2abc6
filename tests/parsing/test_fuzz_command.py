import json

from reblend import TextChange
from reblend.analysis.razor_fuzzing import listed_names
from reblend.fuzzing.razor_names import RazorCase, first_failure
from support import run, write


def test_names_are_fuzzed_and_replayed(folder):
    texts = ["class A { public int F() => 1; }", "class B { int G(A a) => a.F(); }"]
    for number, text in enumerate([*texts, "{}"]):
        write(f"src/{number}.{'json' if number == 2 else 'cs'}", text)
    assert "6 edits in 2 files gave no difference" in run("fuzz", "src", "--names", "--edits", 6).out
    write("case.json", json.dumps({"language": "csharp", "defines": [], "texts": texts, "steps": [[0, [[6, 7, "C"]]]]}))
    assert run("fuzz", "--replay", "case.json").out == "case.json: passes\n"


def test_razor_names_are_fuzzed_and_replayed(folder):
    write("src/App.csproj", '<Project Sdk="Microsoft.NET.Sdk.Web" />')
    write("src/Dial.razor", "<b>@Level</b>\n@code { [Parameter] public int Level { get; set; } }")
    write("src/Page.razor", '<Dial Level="count" />')
    write("src/Page.razor.cs", "namespace App; partial class Page { int count; }")
    assert (
        "8 edits in 3 files gave no difference"
        in run("fuzz", "src", "--names", "--language", "razor", "--edits", 8).out
    )
    case = {"language": "razor", "defines": [], "project": "A", "paths": ["B.razor"], "texts": ["@ToString()"]}
    write("case.json", json.dumps(case | {"steps": [[0, [[1, 1, "b"]]]]}))
    assert run("fuzz", "--replay", "case.json").out == "case.json: passes\n"


def test_the_razor_fuzzer_sees_a_stale_name():
    steps = [(0, [TextChange(0, 0, " ")]), (0, [TextChange(2, 10, "GetType")])]
    case = RazorCase("A", ["B.razor"], ["@ToString()"], steps)
    seen = []

    def stale_at_the_last_edit(solution):
        seen.append(listed_names(solution))
        return seen[1] if len(seen) == 4 else seen[-1]

    assert first_failure(case, stale_at_the_last_edit) == 1
    assert b"M:System.Object.GetType" in seen[-1][0]
