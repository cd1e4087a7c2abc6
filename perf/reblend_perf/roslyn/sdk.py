"""Finds the .NET SDK whose compiler we compare with: the one on the PATH, or else conda-forge's.

conda-forge's is installed in the user's cache. It is not put on the PATH, so reblend's own search for reference
assemblies does not find it, and a comparison leaves what reblend reports for a project as it was.
"""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any, NamedTuple

OLDEST_MAJOR_VERSION = 8  # Names are compared as C# 12.
CONDA_PACKAGE = "dotnet-sdk=10"
CONDA_CLIENTS = ("micromamba", "mamba", "conda")


class RoslynUnavailableError(SystemExit):
    """Roslyn cannot be installed or started. Uncaught, it ends the program with its one-line message."""


class Sdk(NamedTuple):
    """`host` is the `dotnet` program, and `folder` is sdk/VERSION beside it."""

    host: Path
    folder: Path

    @property
    def compiler_folder(self) -> Path:
        return self.folder / "Roslyn" / "bincore"

    def runtime(self) -> Any:
        """The name and version of the runtime that the compiler runs on, as a runtimeconfig.json file has them."""
        config = json.loads((self.compiler_folder / "csc.runtimeconfig.json").read_bytes())
        return config["runtimeOptions"]["framework"]

    def base_library(self) -> list[str]:
        """The paths of that runtime's reference assemblies."""
        major = self.runtime()["version"].partition(".")[0]
        packs = self.folder.parent.parent / "packs" / "Microsoft.NETCore.App.Ref"
        folders = sorted(packs.glob(f"{major}.*/ref/net*"))
        if not folders:
            raise RoslynUnavailableError(f"{packs} has no reference assemblies: install .NET {major}'s targeting pack")
        return sorted(map(str, folders[-1].glob("*.dll")))


def cache_folder() -> Path:
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "reblend", "roslyn")


def environment() -> dict[str, str]:
    """The variables to run `dotnet` with. They spare it the need for the ICU library."""
    return {**os.environ, "DOTNET_SYSTEM_GLOBALIZATION_INVARIANT": "1"}


def _newest_sdk_of(host: str | None) -> Sdk | None:
    """None if there is no such program, or it has only a runtime or an SDK that is too old."""
    if host is None:
        return None
    listing = subprocess.run([host, "--list-sdks"], capture_output=True, text=True, env=environment(), check=False)
    found = [
        Sdk(Path(host), Path(folder, version))
        for version, major, folder in re.findall(r"^((\d+)\.\S+) \[(.+)\]$", listing.stdout, re.MULTILINE)
        if int(major) >= OLDEST_MAJOR_VERSION
    ]
    return found[-1] if found else None  # The list is in order of version.


def find_sdk() -> Sdk | None:
    """The SDK on the PATH, or else the one that `find_or_install_sdk` has installed, or else None."""
    sdk = _newest_sdk_of(shutil.which("dotnet"))
    prefix = cache_folder() / "sdk"
    if sdk is None and (prefix / "complete").exists():
        return _newest_sdk_of(shutil.which("dotnet", path=prefix / "lib" / "dotnet"))
    return sdk


def find_or_install_sdk() -> Sdk:
    """Uses the network only if `find_sdk` finds none."""
    if sdk := find_sdk():
        return sdk
    needed = f"Roslyn needs a .NET SDK {OLDEST_MAJOR_VERSION} or later on the PATH"
    client = next(filter(None, map(shutil.which, CONDA_CLIENTS)), None)
    if client is None:
        raise RoslynUnavailableError(f"{needed}: install one, or install micromamba, which then fetches one")
    prefix = cache_folder() / "sdk"
    print(f"installing conda-forge's .NET SDK into {prefix}", file=sys.stderr)
    shutil.rmtree(prefix, ignore_errors=True)  # What an interrupted attempt left.
    command = [client, "create", "--yes", "--quiet", "--prefix", str(prefix), "--override-channels"]
    if subprocess.run([*command, "--channel", "conda-forge", CONDA_PACKAGE], stdout=subprocess.DEVNULL).returncode == 0:
        (prefix / "complete").touch()
    if sdk := find_sdk():
        return sdk
    raise RoslynUnavailableError(f"{needed}, since {client} could not install {CONDA_PACKAGE}")
