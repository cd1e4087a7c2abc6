import json
import os
import subprocess

from support import REBLEND, run, write

MAKER = (
    "using System.Threading.Tasks;\nclass A { public Task<int> Get(int a) => null; public A Other; public int Result; }"
)
USER = "class B { void M(A a) {\n_ = a.Get(1).Result + a.Other.Result + gone.Result;\n} }\n"
RULES = "[[rule]]\nid = 'blocks'\npattern = '$T.Result'\nmessage = 'Await it'\ntypes = { T = 'Task' }\nfix = 'Wait($T)'"


def test_grep_and_rewrite_by_type(folder):
    write("a.cs", MAKER)
    write("b.cs", USER.replace("} }", "#if X\n_ = a.Get(2).Result + a.Result;\n#endif\n} }"))
    done = run("grep", "$T.Result", ".", "--type", "$T=Task", "-j", "2")
    assert done.out == "b.cs:2:5: a.Get(1).Result\n"
    assert "b.cs:2:40: note: cannot tell whether `gone` is of type Task, so it was not matched" in done.err
    assert "no type named Tsak is known" in run("grep", "$T.Result", ".", "--type", "$T=Tsak").err
    run("rewrite", "$T.Result", "Wait($T)", ".", "--type", "$T=Task", "--all-branches", "--write")
    assert (folder / "b.cs").read_text().splitlines()[1:4] == [
        "_ = Wait(a.Get(1)) + a.Other.Result + gone.Result;",
        "#if X",
        "_ = Wait(a.Get(2)) + a.Result;",
    ]


def test_a_match_whose_type_depends_on_the_symbols_is_left_alone(folder):
    write("a.cs", "class A {\n#if X\nint v;\n#else\nstring v;\n#endif\nvoid M() => F(v); }")
    done = run("rewrite", "F($V)", "G($V)", ".", "--type", "$V=string", "--all-branches")
    assert (done.out, done.returncode) == ("", 0)
    assert "a.cs:7:13: left alone: it has the type only under some symbols" in done.err


def test_check_fixes_by_type(folder):
    write("a.cs", MAKER)
    write("b.cs", USER)
    done = run("check", ".", "--rules", write("rules.toml", RULES), "--fix")
    assert done.out == "Checked 2 files: no errors, 1 fixed\n"
    assert "Wait(a.Get(1)) + a.Other.Result" in (folder / "b.cs").read_text()


def test_watch_says_what_a_signature_does_to_other_files(folder):
    write("src/a.cs", MAKER)
    write("src/b.cs", USER)
    command = [*REBLEND, "watch", "src", "--rules", write("rules.toml", RULES), "--format", "json", "--no-cache"]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        try:
            assert json.loads(process.stdout.readline())["findings"] == 1
            os.replace(write("new", MAKER.replace("Task<int> Get(int a)", "A Get(long a)")), "src/a.cs")
            first, *later = (json.loads(process.stdout.readline()) for _ in range(3))
        finally:
            process.terminate()
    affected, findings = sorted(later, key=lambda record: record["event"])
    assert (first["event"], findings["path"], findings["findings"]) == ("changed", "src/b.cs", [])
    (use,) = affected["uses"]
    assert (affected["id"], use["id"], use["status"]) == ("M:A.Get(System.Int32)", "M:A.Get(System.Int64)", "binds")
    assert (use["path"], use["line"], use["container"]) == ("src/b.cs", 2, "M:B.M(A)")
