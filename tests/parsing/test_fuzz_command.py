import json

from support import run, write


def test_names_are_fuzzed_and_replayed(folder):
    texts = ["class A { public int F() => 1; }", "class B { int G(A a) => a.F(); }"]
    for number, text in enumerate([*texts, "{}"]):
        write(f"src/{number}.{'json' if number == 2 else 'cs'}", text)
    assert "6 edits in 2 files gave no difference" in run("fuzz", "src", "--names", "--edits", 6).out
    write("case.json", json.dumps({"language": "csharp", "defines": [], "texts": texts, "steps": [[0, [[6, 7, "C"]]]]}))
    assert run("fuzz", "--replay", "case.json").out == "case.json: passes\n"
