"""Compiles the hot modules with mypyc, unless that cannot work or REBLEND_BUILD=interpreted.

REBLEND_BUILD=compiled makes a missing compiler an error.
"""

import os
import sys
import tempfile
from pathlib import Path

from setuptools import Distribution, Extension, setup
from setuptools.command.build_ext import build_ext

HOT_MODULES = [
    "diffing/reblend_diffing/prefix_suffix.py",
    "diffing/reblend_diffing/refine.py",
    "core/reblend/text/source.py",
    *(
        f"core/reblend/green/{name}.py"
        for name in ("codec", "comparison", "edges", "elements", "factory", "language", "lists", "schema", "search")
    ),
    "core/reblend/syntax/json_writer.py",
    "core/reblend/parsing/*.py",
    *(f"core/reblend/languages/json/{name}.py" for name in ("grammar", "language", "lexer")),
    *(f"core/reblend/languages/csharp/{name}.py" for name in ("language", "spacing", "syntax_facts", "grammar/*")),
    *(
        f"core/reblend/languages/csharp/lexing/{name}.py"
        for name in ("characters", "directive_tokens", "directives", "interpolated", "lexer", "literals", "trivia")
    ),
]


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

    paths = [path for pattern in HOT_MODULES for path in sorted(Path().glob(pattern)) if path.name != "__init__.py"]
    modules = [str(path) for path in paths]
    compiled = mypycify(["--follow-imports=silent", *modules], opt_level="2", debug_level="0", group_name="reblend")
    return [*compiled, Extension("reblend.native._untracked", ["core/reblend/native/_untracked.c"])]


setup(ext_modules=extensions())
