"""Lets setup.py reuse the results of earlier builds.

A build has two slow steps: mypyc writes C, and the C compiler makes an object file of each C file. Each result is
kept under a digest of everything that its step reads. Times of files play no part, so a result is never stale.
A change to a module that is not compiled at most runs mypyc again. The C comes out the same, so none of it is compiled.
"""

import hashlib
import os
import shutil
import subprocess
import tempfile
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from typing import Any

from setuptools.command.build import build
from setuptools.command.build_ext import build_ext

CORES = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
MAX_BYTES = 200_000_000  # About ten builds that have nothing in common.
SUFFIX = ".cached"


def digest(*parts: object) -> str:
    """A key for these bytes, and for the `repr` of any other values."""
    whole = hashlib.sha256()
    for part in parts:
        whole.update(hashlib.sha256(part if isinstance(part, bytes) else ascii(part).encode()).digest())
    return whole.hexdigest()


def digest_of_files(paths: Iterable[Path]) -> str:
    """A key for the files' names and contents."""
    return digest(*(part for path in sorted(paths) for part in (path.as_posix(), path.read_bytes())))


class BuildCache:
    """Files by key, in REBLEND_BUILD_CACHE or else in build/cache. Several checkouts may share one at the same time."""

    def __init__(self) -> None:
        self._folder = Path(os.environ.get("REBLEND_BUILD_CACHE") or "build/cache")
        self._folder.mkdir(parents=True, exist_ok=True)

    def provide_file(self, key: str, target: Path, make: Callable[[], object]) -> None:
        """Copies the file that is kept under `key` to `target`. With none, calls `make` to write it, and keeps that."""
        entry = self._folder / (key + SUFFIX)
        try:
            shutil.copyfile(entry, target)
            os.utime(entry)
        except FileNotFoundError:
            make()
            # An interrupted build must not leave half of an entry.
            with tempfile.TemporaryDirectory(dir=self._folder) as scratch:
                os.replace(shutil.copyfile(target, Path(scratch, "entry")), entry)

    def provide_folder(self, key: str, target: Path, make: Callable[[], object]) -> None:
        """The same for a folder. Whatever `target` held before is deleted."""
        if target.exists():
            shutil.rmtree(target)
        target.mkdir(parents=True)
        with tempfile.TemporaryDirectory() as scratch:
            archive = Path(scratch, "folder.zip")

            def make_archive() -> None:
                make()
                shutil.make_archive(str(archive.with_suffix("")), "zip", target)

            self.provide_file(key, archive, make_archive)
            shutil.unpack_archive(archive, target)

    def trim(self, max_bytes: int = MAX_BYTES) -> None:
        """Deletes the entries that were used longest ago, until the rest fit."""
        with suppress(FileNotFoundError):  # Another build is trimming.
            for entry in sorted(self._folder.glob("*" + SUFFIX), key=lambda entry: -entry.stat().st_mtime):
                max_bytes -= entry.stat().st_size
                if max_bytes < 0:
                    entry.unlink()


class CleanBuild(build):
    """Empties the folders that a wheel is packed from, which would keep modules and extensions that are gone."""

    def run(self) -> None:
        for pattern in ("lib", "lib.*", "bdist.*"):
            for folder in Path("build").glob(pattern):
                shutil.rmtree(folder)
        super().run()


class CachedBuildExt(build_ext):
    """Compiles C files on every core, and only those whose object file is not in the cache. It always links."""

    def build_extensions(self) -> None:
        cache = BuildCache()
        compile_files = self.compiler.compile
        toolchain = self._toolchain()

        def compile_file(source: str, options: dict[str, Any]) -> str:
            if toolchain is None:
                return str(compile_files([source], **options)[0])
            # With -E the same command writes the preprocessed source, which holds every header and macro that counts.
            flags = options["extra_postargs"]
            target = Path(compile_files([source], **{**options, "extra_postargs": [*flags, "-E"]})[0])
            preprocessed = target.read_bytes().replace(b'# 1 "%s//"' % os.getcwdb(), b"", 1)  # gcc -g names the folder.
            key = digest(toolchain, flags, options["debug"], preprocessed)
            cache.provide_file(key, target, lambda: compile_files([source], **options))
            return str(target)

        # setuptools builds extensions side by side, but the files of one extension in turn.
        with ThreadPoolExecutor(CORES) as pool:
            self.compiler.compile = lambda sources, **options: list(
                pool.map(lambda source: compile_file(source, options), sources)
            )
            self.parallel = CORES
            self.force = self.compiler.force = True  # Otherwise setuptools goes by the times of files.
            super().build_extensions()
        cache.trim()

    def _toolchain(self) -> str | None:
        """A key for the compiler's command, flags and version. None, for no reuse, unless it is like gcc or clang."""
        if self.compiler.compiler_type != "unix":
            return None
        command = self.compiler.compiler_so
        version = subprocess.run([*command, "--version"], capture_output=True, check=False)
        return digest(command, version.stdout) if version.returncode == 0 else None
