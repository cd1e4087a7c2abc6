"""Compares the files that discovery finds with those that git lists."""

import os
import random
import shutil
import subprocess

import pytest

from reblend.projects.discovery import Discovery
from support import write

pytestmark = pytest.mark.skipif(shutil.which("git") is None, reason="needs git")
FOLDERS = ["a", "b", "Log", "log", "x y", "é", "[z]"]
NAMES = ["a.cs", "b.cs", "ab.g.cs", "A.cs", "é.cs", "#c.cs", "!d.cs", "1.cs"]
PIECES = [*FOLDERS, *NAMES, "*", "*", "**", "*.cs", "*.g.*", "a*", "?.cs", "??.cs", "[Ll]og", "[!a].cs", "[a-b]*"]
PIECES += ["[[:digit:]].cs", "\\#c.cs", "\\!d.cs", "\\[z]", "[", "x\\ y", "*b*", "[]a].cs", "***", "LOG", "[b-a].cs"]


@pytest.fixture(autouse=True)
def home(folder, monkeypatch):
    for name in [name for name in os.environ if name.startswith(("GIT_", "XDG_"))]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("HOME", str(folder))
    monkeypatch.setenv("GIT_CONFIG_NOSYSTEM", "1")
    os.mkdir("top")
    monkeypatch.chdir("top")
    return folder


def git(*words):
    command = ["git", "-c", "user.name=test", "-c", "user.email=test@example.com", *words]
    return subprocess.run(command, capture_output=True, check=True).stdout.decode()


def touch(names):
    for name in names.split():
        write(name, "")


def found(root="."):
    return sorted(Discovery().files_in(root))


def random_rules(rng):
    def rule():
        pattern = "/".join(rng.choices(PIECES, k=rng.choice([1, 1, 1, 2, 2, 3])))
        return rng.choice(["", "", "!"]) + rng.choice(["", "", "/"]) + pattern + rng.choice(["", "", "/", " "])

    return rng.choice(["\n", "\r\n"]).join(rule() for _ in range(rng.randrange(7)))


@pytest.mark.parametrize("seed", range(int(os.environ.get("REBLEND_GIT_SEEDS", "24"))))
def test_random_trees_and_rules(home, seed):
    rng = random.Random(seed)
    git("init")
    ignores_case = seed % 4 == 3
    folders, names = ([each for each in pool if not ignores_case or each == each.lower()] for pool in (FOLDERS, NAMES))
    files = sorted({"/".join([*rng.choices(folders, k=rng.randrange(4)), rng.choice(names)]) for _ in range(60)})
    for name in files:
        write(name, "")
    git("update-index", f"--index-version={rng.choice([2, 4])}", "--add", "--", *rng.sample(files, 6))
    git("config", "core.ignorecase", str(ignores_case))
    for _ in range(4):
        places = {".", *(os.path.dirname(name) or "." for name in rng.sample(files, 3))}
        for path in [
            home / ".config/git/ignore",
            ".git/info/exclude",
            *(f"{each}/.gitignore" for each in sorted(places)),
        ]:
            write(path, random_rules(rng))
        listed = git("ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0")
        expected = sorted(name for name in listed if name.endswith(".cs"))
        assert found() == expected
        discovery = Discovery()
        assert [name for name in files if discovery.would_visit(".", os.path.abspath(name), False)] == expected


def test_rules_that_list_what_to_keep():
    git("init")
    write(".gitignore", "*\n!*/\n!*.cs\n")
    touch("one/two/a.cs one/b.json")
    assert found() == found("one") == ["one/two/a.cs"]


@pytest.mark.parametrize("layout", ["--index-version=2", "--index-version=4", "--split-index", "sha256"])
def test_what_git_tracks_is_never_left_out(layout):
    git("init", *["--object-format=sha256"] * (layout == "sha256"))
    long = "logs/" + "n" * 200 + ".cs"
    touch(f"{long} logs/a.cs logs/gone.cs mesh/obj/b.cs bin/c.cs")
    git("add", long, "logs/a.cs", "logs/gone.cs", "mesh")
    git("update-index", *[layout] * layout.startswith("--"))
    git("-c", "splitIndex.maxPercentChange=100", "rm", "--cached", "logs/gone.cs")
    git("-c", "splitIndex.maxPercentChange=100", "add", "--intent-to-add", "bin/c.cs")
    write(".gitignore", "logs/\n")
    touch("logs/new.cs mesh/obj/new.cs")
    assert found() == ["bin/c.cs", "logs/a.cs", long, "mesh/obj/b.cs"]
    assert list(Discovery(exclude=["logs", "obj"]).files_in(".")) == ["bin/c.cs"]


def test_a_damaged_index_is_reported():
    git("init")
    touch("obj/a.cs b.cs")
    write(".git/index", b"DIRC\0\0\0\2\0\0\0\5")
    warnings = []
    assert list(Discovery(on_warning=warnings.append).files_in(".")) == ["b.cs"]
    assert ["index: cannot be read" in warning for warning in warnings] == [True]


def test_an_inner_repository_has_only_its_own_rules():
    git("init")
    git("init", "inner")
    git("init", "vendor")
    write(".gitignore", "a.cs\nvendor/\n")
    write("inner/.git/info/exclude", "b.cs\n")
    touch("a.cs b.cs inner/a.cs inner/b.cs vendor/c.cs")
    assert found() == ["b.cs", "inner/a.cs"]


def test_a_worktree_shares_excludes_and_has_its_own_index(home):
    git("init")
    git("commit", "--allow-empty", "-m", "Start")
    git("worktree", "add", "../other")
    write(".git/info/exclude", "a.cs\nb.cs\n")
    write(home / ".gitconfig", f'[includeIf "gitdir:{home}/top/"]\n\tpath = more ; A remark.\n')
    write(home / "more", '[Core]\n  excludesFile = "~/my rules"\n  ignoreCase\n')
    write(home / "my rules", "C.CS\n")
    os.chdir("../other")
    touch("a.cs b.cs c.cs d.cs")
    git("add", "-f", "b.cs")
    assert found() == sorted(git("ls-files", "-co", "--exclude-standard").split()) == ["b.cs", "d.cs"]
