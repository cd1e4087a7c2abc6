"""Runs the real Roslyn in a subprocess, to compare trees and symbols with it and to time it.

The subprocess is the C# program in this folder, which reads one JSON request a line and writes one reply a line.
On first use the SDK's own compiler builds it against itself, in the user's cache, with no package to download.
"""

import hashlib
import json
import shutil
import subprocess
import tempfile
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from reblend_perf.roslyn.sdk import RoslynUnavailableError, Sdk, cache_folder, environment, find_or_install_sdk

SOURCES = [Path(__file__).with_name(name) for name in ("Program.cs", "Binding.cs")]
ASSEMBLIES = ("Microsoft.CodeAnalysis.dll", "Microsoft.CodeAnalysis.CSharp.dll")


class RoslynProcess:
    """One running Roslyn process. It ends when this process does."""

    def __init__(self) -> None:
        sdk = find_or_install_sdk()
        self._process = subprocess.Popen(
            [sdk.host, _built_program(sdk)], stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment()
        )

    def ask(self, ask: str, **arguments: Any) -> Any:
        """Sends one of the requests that Program.cs serves, and returns its reply."""
        assert self._process.stdin and self._process.stdout
        self._process.stdin.write(json.dumps({"ask": ask, **arguments}).encode() + b"\n")
        self._process.stdin.flush()
        reply = self._process.stdout.readline()
        if not reply:
            raise RoslynUnavailableError(f"Roslyn's process ended during the request {ask!r}")
        return json.loads(reply)

    def outline(self, text: str, defines: Sequence[str] = (), structure: bool = False) -> Any:
        """`rows` of [depth, field, kind, text or None] in source order, and `errors`."""
        return self.ask("outline", text=text, defines=list(defines), structure=structure)


def base_library() -> list[str]:
    """The paths of the reference assemblies of the .NET version that Roslyn runs on."""
    return find_or_install_sdk().base_library()


def _built_program(sdk: Sdk) -> Path:
    """The path of the program, which is built once for each SDK and each version of its sources."""
    key = hashlib.sha256(b"\0".join([bytes(sdk.folder), *map(Path.read_bytes, SOURCES)])).hexdigest()[:16]
    program = cache_folder() / key / "Program.dll"
    if not program.exists():
        cache_folder().mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=cache_folder()) as scratch:
            built = Path(scratch, key, program.name)
            _build(sdk, built)
            with suppress(OSError):  # Another process has just built it.
                built.parent.rename(program.parent)
    return program


def _build(sdk: Sdk, program: Path) -> None:
    program.parent.mkdir()
    roslyn = [shutil.copy(sdk.compiler_folder / name, program.parent) for name in ASSEMBLIES]
    program.with_suffix(".runtimeconfig.json").write_text(json.dumps({"runtimeOptions": {"framework": sdk.runtime()}}))
    references = [f"-reference:{path}" for path in (*sdk.base_library(), *roslyn)]
    command = [sdk.host, sdk.compiler_folder / "csc.dll", "-nologo", "-optimize", f"-out:{program}", *references]
    done = subprocess.run([*map(str, command), *SOURCES], capture_output=True, text=True, env=environment())
    if done.returncode != 0:
        raise RoslynUnavailableError(f"the SDK in {sdk.folder} cannot build the program: {done.stdout}{done.stderr}")
