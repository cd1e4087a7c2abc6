"""Finding and installing a .NET SDK, with shell scripts in place of `dotnet` and the conda clients."""

import os
from pathlib import Path

import pytest

from reblend_perf.contenders import available_peers
from reblend_perf.roslyn.sdk import RoslynUnavailableError, find_or_install_sdk, find_sdk
from support import write

pytestmark = pytest.mark.skipif(os.name != "posix", reason="runs shell scripts")
# Its fifth argument is the folder to install into.
CLIENT = 'PATH=/usr/bin:/bin; echo "$@" >> calls; mkdir -p "$5/lib/dotnet"; cp packaged "$5/lib/dotnet/dotnet"'


@pytest.fixture(autouse=True)
def empty_path(folder, monkeypatch):
    monkeypatch.setenv("PATH", str(folder / "bin"))
    monkeypatch.setenv("XDG_CACHE_HOME", str(folder / "cache"))


def script(path, body):
    write(path, f"#!/bin/sh\n{body}\n").chmod(0o755)


def test_the_newest_sdk_on_the_path_is_used():
    script("bin/dotnet", "echo '8.0.100 [/a b/sdk]'; echo '10.0.100-rc.1 [/a b/sdk]'")
    script("bin/micromamba", CLIENT)
    assert find_or_install_sdk().folder == Path("/a b/sdk/10.0.100-rc.1")
    assert not os.path.exists("calls") and "Roslyn" in available_peers()[0]


@pytest.mark.parametrize("client", ["micromamba", "mamba", "conda"])
def test_without_a_usable_sdk_one_is_installed_once(folder, client):
    script("bin/dotnet", "echo '6.0.100 [/old/sdk]'")
    script("packaged", "echo '10.0.1 [/new/sdk]'")
    script(f"bin/{client}", CLIENT)
    assert "Roslyn" not in available_peers()[0]
    assert find_or_install_sdk() == find_or_install_sdk() == find_sdk()
    assert find_sdk().host.is_relative_to(folder / "cache")
    (call,) = Path("calls").read_text().splitlines()
    assert "--override-channels --channel conda-forge dotnet-sdk" in call


def test_a_failed_installation_is_not_used():
    script("packaged", "echo '10.0.1 [/new/sdk]'")
    script("bin/conda", f"{CLIENT}; exit 1")
    with pytest.raises(RoslynUnavailableError, match="conda could not install"):
        find_or_install_sdk()
    assert find_sdk() is None


def test_with_no_sdk_and_no_client_the_error_says_what_to_install():
    with pytest.raises(RoslynUnavailableError, match=r"\.NET SDK 8 or later.*install micromamba"):
        find_or_install_sdk()
