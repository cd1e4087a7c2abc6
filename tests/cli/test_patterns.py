import contextlib
import json
import os
import pty
import random
import re
import subprocess

import reblend
from reblend.patterns.records import places_and_texts
from reblend_cli.rendering.diffs import hunks_of, unified_diff
from reblend_cli.rendering.fitting import cells, fitted
from reblend_diffing import apply_changes, changes_from_patch
from support import REBLEND, run, write

BRANCHES = "F(1);\n#if A\nF(2);\n#elif B\nF(3 4);\n#endif\n#if false\nF(5);\n#endif\n"
RULES = """
[[rule]]
id = "is-null"
pattern = "$X == null"
message = "Write $X is null"
fix = "$X is null"

[[rule]]
id = "no-sleep"
pattern = "Sleep($_)"
message = "It blocks"
severity = "error"
"""


def start_on_terminal(*arguments, columns=60):
    ours, theirs = pty.openpty()
    environment = {**os.environ, "COLUMNS": str(columns), "TERM": "xterm", "NO_COLOR": ""}
    process = subprocess.Popen([*REBLEND, *arguments], stdout=theirs, env=environment)
    os.close(theirs)
    return process, open(ours, encoding="utf-8")


def on_terminal(*arguments):
    """The output, with highlights in «guillemets» and no other styles."""
    process, terminal = start_on_terminal(*arguments)
    lines = []
    with terminal, contextlib.suppress(OSError):
        while line := terminal.readline():
            lines.append(re.sub(r"\x1b\[.*?m", "", re.sub(r"\x1b\[1;31m(.*?)\x1b\[0m", r"«\1»", line.rstrip("\n"))))
    assert process.wait() == 0
    return lines


def test_grep_gives_records_in_any_number_of_processes(folder):
    write("a.cs", "_ = 'é' + F(a,\n b);")
    write("b.cs", "G(F());")
    write("c.json", "[]")
    done = run("grep", "F($$$A)", ".", "--format", "json", "-j", "2")
    first, second = map(json.loads, done.out.splitlines())
    assert first == {
        **{"path": "a.cs", "start": 10, "end": 18, "line": 1, "column": 11, "text": "F(a,\n b)"},
        "captures": {"A": {"start": 12, "end": 17, "text": "a,\n b"}},
    }
    assert (second["captures"]["A"], done.err, done.returncode) == ({"start": 4, "end": 4, "text": ""}, "", 0)


def test_lines_are_counted_as_the_tree_counts_them():
    tree = reblend.parse("a\r\nb\rc\nd\u2028e\x85\r")
    offsets = [*range(len(tree.text) + 1), 3]
    places = ["{}:{}: ".format(*tree.line_and_column(offset)) for offset in offsets]
    assert places_and_texts(tree.text, [(offset, offset) for offset in offsets]) == places


def test_a_bad_pattern_gets_a_caret(folder):
    done = run("grep", "F(\x1b $X", ".")
    assert done.returncode == 2
    assert done.err.splitlines()[1:] == ["    F(\\x1b $X", "      ^"]


def test_disabled_code_is_searched_or_mentioned(folder):
    write("a.cs", BRANCHES.replace("3 4", "3"))
    done = run("grep", "F($X)", ".")
    assert done.out == "a.cs:1:1: F(1)\n"
    assert "may hold matches in 1 file (a.cs:3): use --all-branches" in done.err
    done = run("grep", "F($X)", ".", "--all-branches")
    assert done.out == "a.cs:1:1: F(1)\na.cs:3:1: F(2)\na.cs:5:1: F(3)\n"
    assert "a.cs:8: note: no set of symbols" in done.err
    assert "holds 2 matches in 1 file that this left out" in run("rewrite", "F($X)", "G($X)", ".").err


def test_check_covers_all_branches(folder):
    write("a.cs", BRANCHES + "#if C\n#error Not for C.\n#endif\n#if C\nF();\n#endif\n")
    done = run("check", "a.cs", "--all-branches")
    assert (done.returncode, done.out.splitlines()[:-1]) == (1, ["a.cs:5:5: error CS1003: expected ',' (with B)"])


def test_git_applies_the_diff_to_give_what_write_gives(folder):
    text = "F(1); // é\n" + "G();\n" * 9 + "F(/* a */ 2); F(3);"
    files = {"a b.cs": text.encode(), "é/crlf.cs": text.replace("\n", "\r\n").encode("utf-8-sig")}
    files |= {
        "old.cs": text.encode("cp1252"),
        "wide.cs": text.encode("utf-16"),
        "cr.cs": text.replace("\n", "\r").encode(),
    }
    for name, data in files.items():
        write(f"applied/{name}", data)
        write(f"written/{name}", data)
    done = subprocess.run([*REBLEND, "rewrite", "F($X)", "H($X)", "."], cwd="applied", capture_output=True, check=True)
    assert b"Would rewrite 15 matches in 5 files" in done.stderr
    assert all((folder / "applied" / name).read_bytes() == data for name, data in files.items())
    subprocess.run(["git", "apply"], input=done.stdout, cwd="applied", check=True)
    subprocess.run([*REBLEND, "rewrite", "F($X)", "H($X)", "written", "--write"], capture_output=True, check=True)
    for name, data in files.items():
        written = (folder / "written" / name).read_bytes()
        assert (folder / "applied" / name).read_bytes() == written == data.replace(b"F", b"H")


def test_diffs_of_any_change_apply(folder):
    chance = random.Random(2)
    for _ in range(200):
        lines = [chance.choice(["\n", "//a\n", "//b", f"//{number} line\n"]) for number in range(chance.randrange(60))]
        old = reblend.parse("".join(lines), path="a.cs")
        for _ in range(chance.randrange(1, 5)):
            start = chance.randrange(len(lines) + 1)
            lines[start : start + chance.randrange(3)] = chance.choices(["\n", "//a\n", "//c"], k=chance.randrange(3))
        if edit := reblend.FileEdit.of(old, "".join(lines)):
            patch = unified_diff([("a.cs", hunks_of(old, edit, False))], False).decode()
            assert apply_changes(old.text, changes_from_patch(old.text, patch)) == "".join(lines)


def test_rewrite_reports_what_it_leaves_and_writes_all_or_nothing(folder):
    write("a.cs", "F(1); F(/* Why. */ 2);")
    write("b.cs", "F(3); // é".encode("cp1252"))
    done = run("rewrite", "F($_)", 'G("ж")', ".", "--write")
    assert (done.returncode, (folder / "a.cs").read_text()) == (2, "F(1); F(/* Why. */ 2);")
    assert "b.cs: 'ж' cannot be written" in done.err
    done = run("rewrite", "F($_)", "G()", "a.cs", "--write", "--format", "json")
    assert [json.loads(line)["left_alone"] for line in done.out.splitlines()] == [None, "it would lose a comment"]
    assert (
        done.err == "reblend: a.cs:1:7: left alone: it would lose a comment\nRewrote 1 match in 1 file; 1 left alone\n"
    )
    assert (folder / "a.cs").read_text() == "G(); F(/* Why. */ 2);"


def test_check_reports_and_fixes_rules(folder):
    write("rules.toml", RULES)
    write("src/a.cs", "if (a == null) Sleep(1);")
    done = run("check", "src", "--rules", "rules.toml", "--format", "json")
    warning, error = map(json.loads, done.out.splitlines())
    assert (warning["code"], warning["message"], error["severity"]) == ("is-null", "Write a is null", "error")
    assert (warning["fix"], done.returncode) == ({"start": 4, "end": 13, "new_text": "a is null"}, 1)
    assert run("check", "src", "--rules", "rules.toml", "--fix").out.splitlines() == [
        "src/a.cs:1:16: error no-sleep: It blocks",
        "Checked 1 file: 1 error in 1 file, 1 fixed",
    ]
    assert (folder / "src/a.cs").read_text() == "if (a is null) Sleep(1);"


def test_a_terminal_gets_matches_by_file_and_declarations_by_name(folder):
    write(
        "a.cs",
        "class A\n{\n    [Test]\n    void M()\n    {\n        _ = F(1) + F(2);\n" + "_ = " + "a + " * 40 + "F(3);\n}}",
    )
    assert on_terminal("grep", "F($X)", ".") == [
        "a.cs",
        " 6  _ = «F(1)» + «F(2)»;",
        " 7  …" + ("a + " * 40 + "«F(3)»;")[-57:],
        "",
        "3 matches in 1 file",
    ]
    assert on_terminal("find", "MethodDeclaration", ".")[:2] == ["a.cs", " 4  «void M()»  +4 lines"]


def test_watch_follows_rules_in_lines_that_fit(folder):
    write("rules.toml", RULES)
    file = write("/".join(["a-long-folder-name"] * 6) + "/a.cs", "if (a == null) F();\n")
    process, terminal = start_on_terminal("watch", ".", "--rules", "rules.toml", "--no-cache", columns=150)
    with terminal:
        try:
            assert "0 errors and 1 finding" in terminal.readline()
            os.replace(write("new", "if (a is null) Sleep(1);\n"), file)
            lines = [terminal.readline().rstrip("\n")]
            while "is-null" not in lines[-1]:
                lines.append(terminal.readline().rstrip("\n"))
        finally:
            process.terminate()
            process.wait()
    assert max(map(cells, lines)) == 100
    assert [re.sub(r"\x1b\[.*?m", "", line) for line in lines[-2:]] == [
        "  + a.cs:1:16: error no-sleep: It blocks",
        "  - a.cs:1:5: warning is-null: Write a is null",
    ]


def test_fitting_counts_columns_and_keeps_styles():
    assert fitted("\x1b[1m日本語です\x1b[0m", 6) == "\x1b[1m日本…\x1b[0m"
    assert fitted("a/b/c.cs", 6, keeps_end=True) == "…/c.cs"


def test_a_mistyped_kind_gets_a_suggestion(folder):
    assert run("find", "method", ".").err.endswith("did you mean MethodDeclaration?\n")
