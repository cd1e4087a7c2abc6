import os

import pytest

from reblend.projects.discovery import Discovery
from support import write

FILES = "a.cs B.CS c.json d.txt .#e.cs bin/f.cs src/obj/g.cs src/h.cs "
FILES += "src/h.g.cs src/keep.g.cs src/gen/i.cs out/j.cs src/out/k.cs"


@pytest.fixture
def checkout(folder):
    for name in FILES.split():
        write(name, "")
    write(".git/x.cs", "")
    write(".gitignore", "# A comment.\r\n*.g.cs\r\n!keep.g.cs\r\n/[Oo]ut/\r\n[\r\n")
    write("src/.gitignore", "gen\n")
    os.symlink(".", "src/loop")
    os.symlink("self.cs", "self.cs")
    return folder


@pytest.mark.parametrize(
    ("root", "options", "found"),
    [
        (".", {}, "B.CS a.cs c.json src/h.cs src/keep.g.cs src/out/k.cs"),
        ("src", {}, "src/h.cs src/keep.g.cs src/out/k.cs"),
        ("out", {}, "out/j.cs"),
        (".", {"language": "json"}, "c.json"),
        (".", {"exclude": ["src", "*.json", "!bin/"]}, "B.CS a.cs bin/f.cs"),
        ("src", {"exclude": ["src/out", "h.cs"]}, "src/keep.g.cs"),
        ("src", {"use_ignores": False}, "src/h.cs src/h.g.cs src/keep.g.cs src/gen/i.cs src/obj/g.cs src/out/k.cs"),
    ],
)
def test_what_a_folder_holds(checkout, root, options, found):
    discovery = Discovery(**options)
    assert list(discovery.files_in(root)) == found.split()
    assert {name for name in FILES.split() if discovery.would_visit(root, os.path.abspath(name), False)} == set(
        found.split()
    )


def test_patterns_may_come_with_backslashes(checkout):
    found = Discovery(exclude=["src\\out\\*.cs", ".\\a.cs", "*.json"]).files_in(".")
    assert list(found) == ["B.CS", "src/h.cs", "src/keep.g.cs"]


def test_a_pattern_of_many_stars_is_quick(folder):
    write(".gitignore", "*a" * 40 + "*b.cs\n" + "**/a/" * 20 + "b.cs\n")
    name = write("a/" * 60 + "b/" + "a" * 200 + ".cs", "")
    assert list(Discovery().files_in(".")) == [str(name)]
