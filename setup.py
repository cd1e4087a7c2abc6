"""Compiles the modules that start with `# compiled` by mypyc, unless that cannot work or REBLEND_BUILD=interpreted.

REBLEND_BUILD=compiled makes a missing compiler an error.
"""

import os
import sys
import tempfile
from pathlib import Path

from setuptools import Distribution, Extension, setup
from setuptools.command.build_ext import build_ext

MARK = "# compiled\n"
# Each library is one C file, and they are built side by side. A module is in the first whose folders hold it.
LIBRARIES = {
    "meaning": ("core/reblend/metadata", "core/reblend/semantics"),
    "patterns": ("core/reblend/editing", "core/reblend/patterns"),
    "reading": ("core/reblend/syntax",),
    "engine": ("core", "diffing"),
}


def marked_modules() -> list[tuple[list[str], str]]:
    found: dict[str, list[str]] = {name: [] for name in LIBRARIES}
    for path in sorted([*Path("core").rglob("*.py"), *Path("diffing").rglob("*.py")]):
        if path.read_text(encoding="utf-8").startswith(MARK):
            library = next(name for name, folders in LIBRARIES.items() if any(map(path.is_relative_to, folders)))
            found[library].append(str(path))
    return [(paths, f"reblend.native.{name}") for name, paths in found.items() if paths]


def has_c_compiler() -> bool:
    """Tries it, since a compiler may be there without Python's headers."""
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "probe.c")
        source.write_text("#include <Python.h>\nPyMODINIT_FUNC PyInit_probe(void) { return NULL; }\n")
        command = build_ext(Distribution({"ext_modules": [Extension("probe", [str(source)])]}))
        command.build_lib = command.build_temp = folder
        try:
            command.ensure_finalized()
            command.run()
        except Exception:
            return False
    return True


def extensions() -> list:
    wanted = os.environ.get("REBLEND_BUILD", "")
    # An editable install stays interpreted, because a stale extension would hide edits.
    if wanted == "interpreted" or not {"bdist_wheel", "build", "build_ext", "install"} & set(sys.argv):
        return []
    if sys.implementation.name != "cpython" or not has_c_compiler():
        if wanted == "compiled":
            sys.exit("REBLEND_BUILD=compiled, but there is no C compiler with CPython's headers")
        print("reblend: no C compiler found, so this build is interpreted and much slower", file=sys.stderr)
        return []
    from mypyc.build import mypycify

    libraries = marked_modules()
    modules = [path for paths, _ in libraries for path in paths]
    compiled = mypycify(["--follow-imports=silent", *modules], opt_level="2", debug_level="0", separate=libraries)
    return [*compiled, Extension("reblend.native._untracked", ["core/reblend/native/_untracked.c"])]


setup(ext_modules=extensions(), options={"build_ext": {"parallel": os.cpu_count()}})
