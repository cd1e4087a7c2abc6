import os

import pytest


@pytest.fixture(autouse=True)
def machine(folder, monkeypatch):
    """No configuration, package or proxy of the real machine is seen."""
    for name in list(os.environ):
        if name.lower().startswith(("nuget", "reblend_source", "dotnet")) or name.lower().endswith("_proxy"):
            monkeypatch.delenv(name)
    places = {"HOME": "home", "APPDATA": "home/.nuget", "NUGET_COMMON_APPLICATION_DATA": "machine"}
    for name, path in (places | {"NUGET_PACKAGES": "nuget", "REBLEND_PACKAGES": "own"}).items():
        monkeypatch.setenv(name, str(folder / path))
