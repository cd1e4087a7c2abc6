"""How commands take their files, with what Windows does replayed."""

import errno
import os
import re
import sys

import pytest

import reblend
from reblend.analysis import files
from reblend_cli import main, systems
from support import run, write


def test_a_script_is_read_as_one(folder):
    write("build.csx", '#r "Tools.dll"\n#load "common.csx"\nprivate int Half(int n) => n / 2;\nHalf(4)\n')
    done = run("check", ".", "--no-cache")
    assert (done.returncode, done.out) == (0, "Checked 1 file: no errors\n")


def test_json_may_begin_with_a_mark():
    assert reblend.parse("\ufeff[1]", "json").diagnostics == ()


def test_notes_on_encodings(folder):
    write("a.cs", "// Проверка имени пользователя и пароля\n".encode("cp1251"))
    write("b.cs", "// Grüße ".encode() + b"\xff")
    assert run("check", ".").err.splitlines() == [
        "reblend: a.cs: note: not UTF-8, so read as Windows-1252; it looks like cp1251: try --encoding cp1251",
        "reblend: b.cs: note: read as UTF-8, keeping 1 byte that is not valid in it, from line 1",
    ]


def test_patches(folder):
    write("a.cs", "a();\r\nb();\r\n")
    done = run("reparse", "a.cs", "--patch", "-", "--verify", stdin=b"@@ -1,2 +1,3 @@\n a();\n+c();\n b();\n")
    assert (done.returncode, "verified" in done.out, "\\r\\n" in done.out) == (0, True, True)
    done = run("reparse", "a.cs", "--patch", "-", stdin=b"diff a.cs b.cs\n2d1\n< b();\n")
    assert (done.returncode, "not a unified diff" in done.err) == (2, True)


@pytest.mark.parametrize("in_actions", [True, False])
def test_annotations_name_files_from_the_repositorys_root(folder, in_actions):
    write("checkout/.git/HEAD", "")
    write("checkout/lib/a.cs", "x(")
    environment = {**os.environ, "GITHUB_WORKSPACE": str(folder) * in_actions}
    done = run("check", "a.cs", "--format", "github", cwd="checkout/lib", env=environment)
    assert done.out.startswith("::error file=lib/a.cs,line=1,")


def run_here(monkeypatch, *words):
    monkeypatch.setattr(sys, "argv", ["reblend", *words])
    with pytest.raises(SystemExit) as ended:
        main.main()
    return ended.value.code


def test_on_windows_wildcards_are_expanded_in_paths_alone(folder, monkeypatch, capfd):
    class Windows:
        name = "nt"

        def __getattr__(self, name):
            return getattr(os, name)

    for name in ("a.g.cs", "b.g.cs", "sub/c.g.cs", "sub/d.cs", "e.txt"):
        write(name, "x();")
    monkeypatch.setattr("typer.core.os", Windows())
    monkeypatch.setattr(systems, "IS_WINDOWS", True)
    assert run_here(monkeypatch, "parse", "sub", "*.txt", "--exclude", "*.g.cs") == 0
    assert re.findall("==> (.*)", capfd.readouterr().out) == ["sub/d.cs", "e.txt"]
    monkeypatch.setattr(files.sys, "platform", "win32")
    assert [files.worker_count(jobs) for jobs in (2, 200)] == [2, 61]


def test_a_path_on_another_drive_stays_absolute(folder, monkeypatch):
    def refuse(*_):
        raise ValueError("path is on mount 'D:', start on mount 'C:'")

    shared = write(folder / "other/a.cs", "")
    monkeypatch.chdir(
        write("app/P.csproj", f'<Project><ItemGroup><Compile Include="{shared}"/></ItemGroup></Project>').parent
    )
    monkeypatch.setattr(os.path, "relpath", refuse)
    workspace = reblend.Workspace.open("P.csproj")
    assert [document.path for document in workspace.current_solution.documents] == [str(shared)]


def test_pipes_get_utf8_whatever_the_code_page(folder):
    write("日本.cs", "x(")
    assert run("check", "日本.cs", env={**os.environ, "PYTHONIOENCODING": "cp1252"}).out.startswith("日本.cs:1:")


def test_a_closed_pipe_as_windows_reports_it(folder, monkeypatch, capfd):
    def refuse(*_):
        raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr("reblend_cli.commands.parse._as_text", refuse)
    monkeypatch.setattr(sys, "argv", ["reblend", "parse", str(write("a.cs", ""))])
    main.main()
    assert capfd.readouterr().err == ""


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere file names are always Unicode")
def test_a_name_that_the_locale_cannot_spell(folder):
    write("P.csproj", '<Project><ItemGroup><Compile Include="é.cs;ü/*.cs" /></ItemGroup></Project>')
    environment = {**os.environ, "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    done = run("parse", "P.csproj", env=environment)
    assert (done.returncode, done.err.count("UTF-8 locale")) == (2, 2)
