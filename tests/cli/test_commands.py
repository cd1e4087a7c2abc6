import contextlib
import difflib
import json
import os
import pty
import re
import signal
import subprocess

import pytest

import reblend
from reblend.native.build import IS_COMPILED
from support import REBLEND, run, write

OLD = "class A\n{\n    int a = 1;\n    int untouched;\n    int alsoUntouched;\n    void M() { F(1); }\n}\n"
NEW = OLD.replace("a = 1", "a = 2").replace("F(1)", 'F("</div><script>")')
HOSTILE_NAME = "::error x\x1b[31m[bold]##[group]%0A,\n.cs"
HOSTILE_TEXT = '#error \x1b]0;title\x07 [red]\u202e ##[stop] %\nclass A { int "\x9b" }'


def test_the_version_names_the_build():
    assert f"{reblend.__version__} ({'compiled' if IS_COMPILED else 'interpreted'}," in run("--version").out


def test_help_lists_every_command():
    assert {"parse", "check", "reparse", "watch", "bench", "fuzz", "symbols", "find", "cache", "lsp"} < set(
        run("--help").out.split()
    )


def test_parse_prints_a_tree(folder):
    assert run("parse", "-", "--no-trivia", stdin=b"x ").out.splitlines() == [
        "CompilationUnit 0..2",
        "  members: GlobalStatement 0..2",
        "    statement: LocalDeclarationStatement 0..2",
        "      declaration: VariableDeclaration 0..2",
        "        type: IdentifierName 0..1",
        '          identifier: IdentifierToken 0..1 "x"',
        "        variables: VariableDeclarator 2..2",
        "          identifier: IdentifierToken 2..2 (missing)",
        "      semicolon_token: SemicolonToken 2..2 (missing)",
        '  end_of_file_token: EndOfFileToken 2..2 ""',
        "-:1:3: error CS1001: expected a name",
        "-:1:3: error CS1002: expected ';'",
    ]
    assert "local_name: IdentifierToken 5..6" in run("parse", "-", "--structured-trivia", stdin=b"/// <a/>").out


def test_parse_goes_on_past_bad_paths(folder):
    write("src/a.cs", "#if X\nclass A { }\n#endif")
    write("src/b.json", "[1]")
    write("src/c.cs", b"\0\1\2\3")
    done = run("parse", "missing.cs", "src", "--format", "json", "-DX")
    assert done.returncode == 2
    assert done.err.splitlines() == [
        "reblend: missing.cs: No such file or directory",
        "reblend: src/c.cs: a binary file, not source text",
    ]
    assert done.stdout.splitlines() == [
        reblend.parse_file(path, defines=["X"]).to_json() for path in ("src/a.cs", "src/b.json")
    ]
    assert run("parse", "missing.cs", "src", "--format", "json", "-DX", "--jobs", "2").stdout == done.stdout


def test_parse_never_overwrites_an_input(folder):
    write("a.cs", OLD)
    assert "would overwrite" in run("parse", ".", "-o", "a.cs").err
    assert (folder / "a.cs").read_text() == OLD
    for _ in range(2):
        assert run("parse", ".", "--format", "json", "-o", "out.json").returncode == 0
        assert json.loads((folder / "out.json").read_text())["path"] == "a.cs"


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("parse a.cs --language cobol", "unknown language"),
        ("parse a.cs --encoding none", "unknown encoding"),
        ("parse a.cs --max-size 10", "size limit"),
        ("parse a.cs --max-size big", "not a size"),
        ("parse a.cs -D a-b", "not a symbol"),
        ("parse a.cs -o no/such/folder", "No such file"),
        ("reparse a.cs", "either NEW or --patch"),
        ("reparse a.cs b.cs", "b.cs: No such file"),
        ("reparse a.cs --patch a.cs", "not a unified diff"),
        ("reparse a.cs a.cs --html a.cs", "would overwrite"),
        ("watch nowhere", "nowhere: No such file"),
        ("find IffStatement a.cs", "did you mean IfStatement"),
        ("symbols a.cs --kind thing", "none of class"),
        ("fuzz --replay a.cs", "not a case"),
        ("bench nothing", "no such file, folder or benchmark"),
    ],
)
def test_bad_input_gets_one_line(folder, arguments, cause):
    write("a.cs", OLD)
    done = run(*arguments.split())
    assert done.returncode == 2
    assert [cause in line for line in done.err.splitlines() if "interpreted" not in line] == [True]


def test_check_in_each_format(folder):
    write("src/a.cs", "class A\n{\n\tint a\n}\n")
    write("src/b.cs", "// é\n#warning mind\n".encode("cp1252"))
    done = run("check", "src")
    assert done.returncode == 1
    assert done.out.splitlines() == [
        "src/a.cs:3:7: error CS1002: expected ';'",
        "src/b.cs:2:10: warning CS1030: #warning mind",
        "Checked 2 files: 1 error in 1 file, 1 warning",
    ]
    assert "src/b.cs: note: not UTF-8" in done.err
    record = json.loads(run("check", "src/a.cs", "--format", "json").out)
    assert record == {"path": "src/a.cs", **reblend.parse_file("src/a.cs").diagnostics[0]._asdict()}
    assert (
        run("check", "src/a.cs", "--format", "github").out
        == "::error file=src/a.cs,line=3,col=7,title=CS1002::expected ';'\n"
    )
    assert run("check", "src", "--exclude", "a.cs").returncode == 0


def on_terminal(*arguments):
    ours, theirs = pty.openpty()
    process = subprocess.Popen([*REBLEND, *arguments], stdout=theirs, env={**os.environ, "NO_COLOR": "1"})
    os.close(theirs)
    output = b""
    with open(ours, "rb", buffering=0) as terminal, contextlib.suppress(OSError):
        while part := terminal.read(4096):
            output += part
    process.wait()
    return output.decode().replace("\r\n", "\n")


def test_check_shows_an_excerpt_on_a_terminal(folder):
    write("a.cs", '\tF("日本") abc();\n')
    assert on_terminal("check", "a.cs").splitlines()[1:3] == [
        '    1 |     F("日本") abc();',
        "      |               ^^^",
    ]


@pytest.mark.parametrize(
    "command",
    ["check", "check --format github", "check --format json", "parse", "symbols", "find ErrorDirectiveTrivia"],
)
def test_names_and_source_stay_text(folder, command):
    write(HOSTILE_NAME, HOSTILE_TEXT)
    output = on_terminal(*command.split(), ".")
    assert "bold" in output
    assert not set(output) & set("\x1b\x07\x9b\u202e")
    for line in output.splitlines():
        assert "##[" not in line or "json" in command
        assert not line.startswith("::") or line.startswith("::error file=%3A%3Aerror x")


def test_reparse_reports_the_same_from_a_file_and_from_a_patch(folder):
    write("old.cs", "\ufeff" + OLD)
    write("new.cs", "\ufeff" + NEW)
    lines = [("\ufeff" + text).splitlines(keepends=True) for text in (OLD, NEW)]
    write("patch", "diff --git a/old.cs b/new.cs\n" + "".join(difflib.unified_diff(*lines, "a/old.cs", "b/new.cs")))
    for second in (["new.cs"], ["--patch", "patch"]):
        record = json.loads(run("reparse", "old.cs", *second, "--format", "json", "--verify").out)
        assert [change["new_text"] for change in record["changes"]] == ["2", '"</div><script>"']
        assert (record["event"], record["verified"], record["tokens_lexed"] < 10) == ("changed", True, True)
        assert [(each["change"], each["name"]) for each in record["declarations"]] == [("body", "A.a"), ("body", "A.M")]
    assert "new.cs: 1 change" in run("reparse", "old.cs", "new.cs", "--diff", "prefix-suffix").out


def test_reparse_explains(folder):
    output = run("reparse", write("old.cs", OLD), write("<b>.cs", NEW), "--explain", "--html", "page.html").out
    assert "    3 |     int a = 2;\n      |     " in output
    assert ["3:5", "FieldDeclaration", "edited"] in [line.split() for line in output.splitlines()]
    page = (folder / "page.html").read_text()
    assert "&lt;/div&gt;&lt;script&gt;" in page
    assert "<script" not in page
    assert "<b>.cs" not in page


def test_find_and_symbols(folder):
    write("a.cs", "// note\n" + OLD)
    assert run("find", "InvocationExpression", ".").out == "a.cs:7:16: F(1)\n"
    assert run("find", "MemberDeclaration", ".").out.splitlines()[:2] == [
        "a.cs:2:1: class A ...",
        "a.cs:4:5: int a = 1;",
    ]
    assert run("find", "SingleLineCommentTrivia", ".").out == "a.cs:1:1: // note\n"
    assert run("symbols", ".", "--kind", "method").out == "a.cs:7:10: method A.M: void M()\n"
    assert json.loads(run("symbols", ".", "-s", "also", "--format", "json").out)["qualified_name"] == "A.alsoUntouched"


def test_symbols_are_a_tree_on_a_terminal(folder):
    write("a.cs", "namespace N.M;\nclass A\n{\n    class B { int x; }\n}\n")
    lines = re.sub(r"\x1b\[[\d;]*m", "", on_terminal("symbols", "a.cs")).splitlines()
    assert lines == ["namespace N.M", "  class A  a.cs:2", "    class B  :4", "      int x  :4"]


def test_fuzz_and_replay(folder):
    assert "50 edits in 1 file gave no difference" in run("fuzz", write("a.cs", OLD), "--edits", 50).out
    write("case.json", json.dumps({"language": "csharp", "defines": [], "text": "a;", "steps": [[[0, 1, "b"]]]}))
    assert run("fuzz", "--replay", "case.json").out == "case.json: passes\n"


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_watch_reports_saves_and_ends_cleanly(folder, stop):
    write("src/a.cs", OLD)
    with subprocess.Popen(
        [*REBLEND, "watch", "src", "--format", "json", "--verify"], stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as process:
        try:
            assert json.loads(process.stdout.readline()) == {"event": "ready", "files": 1}
            os.replace(write("src/a.tmp", NEW), "src/a.cs")
            record = json.loads(process.stdout.readline())
        finally:
            process.send_signal(stop)
        assert (record["event"], record["path"], record["verified"], len(record["changes"])) == (
            "changed",
            "src/a.cs",
            True,
            2,
        )
        assert b"1 change seen; 1 reparse" in process.stderr.read()
    assert process.returncode == 0
    assert "2 trees for 1 file" in run("cache", "info").out


def test_watch_tells_of_errors_that_come_and_go_and_ends_with_its_pipe(folder):
    write("a.cs", OLD)
    with subprocess.Popen(
        [*REBLEND, "watch", "a.cs"], stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
    ) as process:
        try:
            assert process.stdout.readline().startswith("Watching 1 file")
            for text, sign in ((OLD.replace("F(1);", "F(1)"), "+"), (OLD, "-")):
                write("a.cs", text)
                lines = [process.stdout.readline() for _ in range(3)]
                assert "changed  a.cs  line 6  " in lines[0]
                assert lines[1:] == [
                    "  body changed: method A.M\n",
                    f"  {sign} a.cs:6:21: error CS1002: expected ';'\n",
                ]
            process.stdout.close()
            assert (process.wait(20), process.stderr.read()) == (0, "")
        finally:
            process.kill()
