"""`check` passes over clean files that nothing has touched, and over no others."""

import os
import time

import pytest
from typer.testing import CliRunner

from reblend.analysis import fingerprints
from reblend.text import decoding
from reblend_cli.main import build_app

pytestmark = pytest.mark.skipif(os.name == "nt", reason="every file is read there")


@pytest.fixture
def check(tmp_path, monkeypatch):
    """Gives the output and the names of the files that were read."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(fingerprints, "FEWEST_FILES", 3)
    monkeypatch.setattr(fingerprints, "SETTLING_SECONDS", -1)
    (tmp_path / "A.cs").write_text("class A { }")
    (tmp_path / "Branch.cs").write_text("#if X\nclass\n#endif\n")
    (tmp_path / "Broken.cs").write_text("class B {")
    (tmp_path / "Latin.cs").write_bytes(b"class C { } // caf\xe9")
    read, read_bytes = [], decoding.read_bytes
    monkeypatch.setattr(decoding, "read_bytes", lambda path, *rest: read.append(path) or read_bytes(path, *rest))

    def run(*options):
        read.clear()
        arguments = ["check", ".", *options]
        return CliRunner().invoke(build_app(arguments), arguments).output, sorted(read)

    return run


def test_only_files_with_something_to_say_are_read_again(check):
    output, read = check()
    assert "Checked 4 files: 1 error in 1 file" in output and len(read) == 4
    assert check() == check() == (output, ["Broken.cs", "Latin.cs"])
    assert check("--no-cache") == (output, read)


def test_a_write_that_keeps_the_size_and_the_time_is_seen(check, tmp_path):
    check()
    path = tmp_path / "A.cs"
    before = path.stat()
    while path.stat().st_ctime_ns == before.st_ctime_ns:
        time.sleep(0.005)
        path.write_text("class A { {")
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert "A.cs:1:" in check()[0]


def test_other_options_have_the_files_read_again(check):
    check()
    assert "Branch.cs:2:" in check("-D", "X")[0]
    check()
    assert "Branch.cs:2:" in check("--all-branches")[0]


def test_a_file_that_was_just_written_is_read_again(check, monkeypatch):
    monkeypatch.setattr(fingerprints, "SETTLING_SECONDS", 3600)
    check()
    assert len(check()[1]) == 4
