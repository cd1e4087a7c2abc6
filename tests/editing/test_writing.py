import os
import pickle
import stat
from pathlib import Path

import pytest

import reblend
from reblend.editing.writing import FileEdit, WriteError, write_files

OLD, NEW = "class A\n{\n}\n", "class B\n{\n}\n"


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def renamed(name, data=None, **options):
    if data is not None:
        Path(name).write_bytes(data if isinstance(data, bytes) else data.encode())
    tree = reblend.parse_file(name, **options)
    return tree, tree.with_text(tree.text.replace("class A", "class B"))


def refusal(*edits):
    before = {path: path.read_bytes() for path in Path().iterdir()}
    with pytest.raises(WriteError) as caught:
        write_files(edits)
    assert {path: path.read_bytes() for path in Path().iterdir()} == before
    return str(pickle.loads(pickle.dumps(caught.value)))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32", "cp1252"])
def test_the_encoding_the_mark_and_the_mode_stay(encoding):
    edit = renamed("a.cs", f"{OLD}// é".encode(encoding))
    os.chmod("a.cs", 0o654)
    assert write_files([edit]) == ["a.cs"]
    assert Path("a.cs").read_bytes() == f"{NEW}// é".encode(encoding)
    assert stat.S_IMODE(os.stat("a.cs").st_mode) == 0o654 and os.listdir() == ["a.cs"]


def test_a_file_gains_no_second_kind_of_line_end():
    tree, _ = renamed("a.cs", OLD.replace("\n", "\r\n"))
    write_files([(tree, "// top\n" + tree.text)])
    assert Path("a.cs").read_bytes() == f"// top\n{OLD}".replace("\n", "\r\n").encode()


def test_an_unchanged_file_is_not_touched():
    tree, _ = renamed("a.cs", OLD)
    before = os.stat("a.cs")
    assert write_files([(tree, tree.root), (tree, OLD), FileEdit.of(tree, tree)]) == []
    assert os.stat("a.cs").st_ino == before.st_ino


def test_links_stay_links_and_their_file_is_written_once():
    Path("a.cs").write_text(OLD + "// a long tail\n")
    os.symlink("a.cs", "soft.cs")
    os.link("a.cs", "hard.cs")
    assert write_files((reblend.parse_file(name), NEW) for name in ("soft.cs", "hard.cs", "a.cs")) == ["soft.cs"]
    assert os.path.islink("soft.cs") and os.path.samefile("a.cs", "hard.cs")
    assert Path("hard.cs").read_text() == NEW and len(os.listdir()) == 3


def test_every_file_is_checked_before_any_is_written():
    good, stale, locked = (renamed(name, OLD) for name in ("good.cs", "stale.cs", "locked.cs"))
    broken, latin, shared = (renamed(name, b"class A { } // \xe9")[0] for name in ("broken.cs", "latin.cs", "both.cs"))
    gone = renamed("gone.cs", OLD)
    Path("stale.cs").write_text(OLD.replace("A", "Z"))
    os.chmod("locked.cs", 0o444)
    os.unlink("gone.cs")
    missing_brace = reblend.parse("class A {").diagnostics[0].message
    edits = [good, stale, locked, gone, (broken, "class A {"), (latin, "class Я { }"), (shared, OLD), (shared, NEW)]
    assert refusal(*edits).splitlines() == [
        "stale.cs: it has changed since it was read",
        "locked.cs: it is read-only",
        "gone.cs: No such file or directory",
        f"broken.cs: the new text has a syntax error at 1:10: CS1513: {missing_brace}",
        "latin.cs: 'Я' cannot be written in windows-1252",
        "both.cs: it was given two different new texts",
        "no file was changed",
    ]


def test_an_error_in_another_branch_stops_a_write():
    tree, _ = renamed("a.cs", "F(a,\n#if X\n b,\n#endif\n c);")
    *_, last = tree.root.descendant_nodes("Argument")
    message = refusal((tree, tree.root.remove_node(last)))
    assert message.startswith("a.cs: with X defined, the new text has a syntax error at")


def test_errors_that_were_there_do_not_stop_a_write():
    assert write_files([pickle.loads(pickle.dumps(FileEdit.of(*renamed("a.cs", "class A { int x }"))))]) == ["a.cs"]


def test_a_failure_half_way_puts_the_earlier_files_back(monkeypatch):
    def replace(source, target, real=os.replace):
        if target.endswith("b.cs"):
            raise OSError(28, "No space left on device")
        real(source, target)

    edits = renamed("a.cs", OLD), renamed("b.cs", OLD)
    monkeypatch.setattr(os, "replace", replace)
    assert refusal(*edits) == "b.cs: No space left on device\nno file was changed"


@pytest.mark.skipif(os.geteuid() != 0, reason="only root can give a file away")
def test_the_owner_stays():
    edit = renamed("a.cs", OLD)
    os.chown("a.cs", 1234, 5678)
    write_files([edit])
    assert (os.stat("a.cs").st_uid, os.stat("a.cs").st_gid) == (1234, 5678)
