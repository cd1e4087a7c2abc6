"""The reuse of earlier builds, on a project of one small C file."""

import os
import runpy
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

import pytest

from support import ROOT, write

pytest.importorskip("setuptools", "62.4")
build_cache = runpy.run_path(str(ROOT / "tools/build_cache.py"))
COMPILER = shutil.which((sysconfig.get_config_var("CC") or "cc").split()[0])
SETUP = f"""
import sys
sys.path.append({str(ROOT / "tools")!r})
from build_cache import CachedBuildExt, CleanBuild
from setuptools import Extension, setup
extensions = [Extension(name, ["answer.c"]) for name in open("names").read().split()]
commands = {{"build": CleanBuild, "build_ext": CachedBuildExt}}
setup(name="answer", py_modules=[], ext_modules=extensions, cmdclass=commands)
"""
LOGGING_COMPILER = f"""#!/bin/sh
case " $* " in *" --version "*) exec cat version;; *" -E "*) ;; *" -c "*) echo >> compiled;; esac
exec {COMPILER} "$@"
"""


@pytest.fixture(autouse=True)
def own_cache(folder, monkeypatch):
    monkeypatch.delenv("REBLEND_BUILD_CACHE", raising=False)


def build(**variables):
    """How many files were compiled, and what the function in each built library returns."""
    write("compiled", "")
    environment = {**os.environ, "CC": os.path.abspath("cc"), **variables}
    subprocess.run([sys.executable, "setup.py", "-q", "build"], env=environment, check=True, capture_output=True)
    call = "import ctypes, sys; print(ctypes.CDLL(sys.argv[1]).answer())"
    answers = {
        path.name.split(".")[0]: int(subprocess.check_output([sys.executable, "-S", "-c", call, path]))
        for path in Path("build").glob("lib*/*.so")
    }
    return len(Path("compiled").read_text()), answers


@pytest.mark.skipif(os.name != "posix" or not COMPILER, reason="needs a compiler like gcc")
def test_c_is_compiled_again_only_when_something_that_it_depends_on_changes():
    write("setup.py", SETUP)
    write("cc", LOGGING_COMPILER)
    os.chmod("cc", 0o755)
    write("version", "1")
    write("names", "old")
    write("answer.h", "#define ANSWER 1\n")
    write("answer.c", '#include "answer.h"\nint answer(void) { return ANSWER; }\n')
    assert build() == (1, {"old": 1})
    write("names", "new")
    assert build() == (0, {"new": 1})
    write("answer.h", "#define ANSWER 2\n")
    os.utime("answer.h", (0, 0))
    assert build() == (1, {"new": 2})
    assert build(CFLAGS="-O1") == (1, {"new": 2})
    write("version", "2")
    assert build() == (1, {"new": 2})


def test_mypyc_runs_again_after_a_change_to_anything_that_it_reads(monkeypatch):
    monkeypatch.setattr(sys, "path", list(sys.path))
    key = runpy.run_path(str(ROOT / "setup.py"))["mypyc_inputs"]
    keys = [key()]
    for name in ("core/a.py", "core/a.pyi", "diffing/b.py", "pyproject.toml", "setup.py"):
        for text in ("one", "two"):
            write(name, text)
            keys.append(key())
    os.rename("core/a.py", "core/c.py")
    keys.append(key())
    monkeypatch.setattr(sys, "version", "4")
    keys.append(key())
    write("site/mypy-99.dist-info/METADATA", "Name: mypy\nVersion: 99\n")
    sys.path.append(os.path.abspath("site"))
    keys.append(key())
    assert len(set(keys)) == len(keys)
    write("cli/main.py", "")
    os.utime("core/c.py", (0, 0))
    assert key() == keys[-1]


def test_a_folder_comes_back_as_it_was_made_and_a_failure_is_not_kept():
    cache, target = build_cache["BuildCache"](), Path("made")
    with pytest.raises(ZeroDivisionError):
        cache.provide_folder("a", target, lambda: (write("made/half", ""), 1 / 0))
    cache.provide_folder("a", target, lambda: write("made/a", "1"))
    cache.provide_folder("b", target, lambda: write("made/b", "2"))
    cache.provide_folder("a", target, pytest.fail)
    assert {path.name: path.read_text() for path in target.iterdir()} == {"a": "1"}


def test_the_entries_that_were_used_longest_ago_are_deleted():
    cache = build_cache["BuildCache"]()
    for age, key in enumerate("abc"):
        cache.provide_file(key, Path("file"), lambda: write("file", "12345"))
        os.utime(f"build/cache/{key}.cached", (100 - age, 100 - age))
    cache.provide_file("c", Path("file"), pytest.fail)
    cache.trim(10)
    assert sorted(os.listdir("build/cache")) == ["a.cached", "c.cached"]
