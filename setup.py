"""Compiles the modules that start with `# compiled` by mypyc, unless that cannot work or REBLEND_BUILD=interpreted.

REBLEND_BUILD=compiled makes a missing compiler an error. tools/build_cache.py says what is reused from earlier builds.
"""

import json
import os
import re
import shutil
import sys
import tempfile
from importlib.metadata import distributions
from pathlib import Path
from sysconfig import get_platform

from setuptools import Distribution, Extension, setup
from setuptools.command.build_ext import build_ext

sys.path.append(str(Path(__file__).resolve().with_name("tools")))
from build_cache import CORES, BuildCache, CachedBuildExt, CleanBuild, digest, digest_of_files

ROOTS = (Path("core"), Path("diffing"))
GENERATED = Path("build/mypyc")
MANIFEST = GENERATED / "extensions.json"
MARK = "# compiled\n"
LIBRARY = "reblend"
# A full parse runs through these, so they share one C file, in which they can be inlined into each other.
PARSER = re.compile(
    r"green___(elements|factory|lists|schema)|parsing___|csharp___(grammar|lexing|language)"
    r"|syntax___(core|walking|elements|links)"
)
# So do these parts of mypyc's runtime.
RUNTIME = ("list_ops.c", "str_ops.c", "tuple_ops.c", "bytes_ops.c")
# A function that another library could replace is never inlined.
OWN_SYMBOLS = ["-fvisibility=hidden"] if os.name == "posix" else []
# Python's import runs these once. They are a quarter of the code, and not worth optimizing.
RUNS_ONCE = re.compile(r"^(?=char CPyDef_\w+_top_level__\(void\) \{|int CPyExec_\w+\(.*[^;]$)", re.MULTILINE)
PRELUDE = """#if defined(__GNUC__) && !defined(__clang__)
#define UNOPTIMIZED __attribute__((optimize("O0")))
#else
#define UNOPTIMIZED
#endif
"""


def marked_modules() -> list[str]:
    paths = sorted(path for root in ROOTS for path in root.rglob("*.py"))
    return [str(path) for path in paths if path.read_text(encoding="utf-8").startswith(MARK)]


def bundled(sources: list[str]) -> list[str]:
    """mypyc's file for each module, joined into a few, since each has to read the declarations of all."""
    modules = [Path(source) for source in sources if Path(source).name.startswith("__native_reblend_")]
    bundles: list[list[str]] = [[] for _ in range(1 + 2 * CORES)]
    for module in sorted(modules, key=lambda path: -path.stat().st_size):
        code = RUNS_ONCE.sub("UNOPTIMIZED ", module.read_text(encoding="utf-8"))
        lightest = min(bundles[1:], key=lambda bundle: sum(map(len, bundle)))
        (bundles[0] if PARSER.search(module.name) else lightest).append(code)
    runtime = [Path(source) for source in sources if Path(source).name in RUNTIME]
    bundles[0] += [part.read_text(encoding="utf-8") for part in runtime]
    paths = [modules[0].with_name(f"bundle{number}.c") for number in range(len(bundles))]
    for path, bundle in zip(paths, bundles, strict=True):
        path.write_text(PRELUDE + "".join(bundle), encoding="utf-8")
    return [*map(str, paths), *(source for source in sources if Path(source) not in modules + runtime)]


def generate_c() -> None:
    """Runs mypyc, and leaves in GENERATED all that the C compiler needs, with the list of extensions in MANIFEST."""
    from mypyc.build import mypycify

    arguments = ["--follow-imports=silent", *marked_modules()]
    library, *shims = mypycify(
        arguments, opt_level="2", debug_level="0", multi_file=True, group_name=LIBRARY, target_dir=str(GENERATED)
    )
    library.sources = bundled(library.sources)
    library.extra_compile_args = [*library.extra_compile_args, *OWN_SYMBOLS]
    # pip installs mypyc, with its headers, in another temporary folder for each build.
    library.include_dirs = [
        folder if Path(folder) == GENERATED else str(shutil.copytree(folder, GENERATED / f"include{number}"))
        for number, folder in enumerate(library.include_dirs)
    ]
    fields = ("name", "sources", "include_dirs", "extra_compile_args")
    MANIFEST.write_text(json.dumps([{field: getattr(each, field) for field in fields} for each in (library, *shims)]))
    for unused in [GENERATED / "ops.txt", *GENERATED.glob("__native_reblend_*.c")]:
        unused.unlink()


def mypyc_inputs() -> str:
    """A key for all that can change the generated C. The types in modules that are not compiled can."""
    modules = [path for root in ROOTS for pattern in ("*.py", "*.pyi") for path in root.rglob(pattern)]
    settings = [Path(name) for name in ("setup.py", "pyproject.toml", "mypy.ini", ".mypy.ini") if Path(name).exists()]
    packages = sorted(f"{package.name} {package.version}" for package in distributions())
    variables = sorted(item for item in os.environ.items() if item[0].startswith("MYPY"))
    return digest(digest_of_files(modules + settings), packages, variables, sys.version, get_platform(), CORES)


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
    BuildCache().provide_folder(mypyc_inputs(), GENERATED, generate_c)
    compiled = [Extension(**fields) for fields in json.loads(MANIFEST.read_text())]
    helpers = sorted(Path("core/reblend/native").glob("*.c"))
    return [*compiled, *(Extension(f"reblend.native.{path.stem}", [path.as_posix()]) for path in helpers)]


if __name__ == "__main__":
    setup(ext_modules=extensions(), cmdclass={"build": CleanBuild, "build_ext": CachedBuildExt})
