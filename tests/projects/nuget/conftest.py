import os

import pytest

from projects.nuget.served_feed import ServedFeed
from reblend.projects.nuget.fetching import transport


@pytest.fixture(autouse=True)
def machine(folder, monkeypatch):
    """No configuration, package or proxy of the real machine is seen."""
    for name in list(os.environ):
        if name.lower().startswith(("nuget", "reblend_source", "dotnet")) or name.lower().endswith("_proxy"):
            monkeypatch.delenv(name)
    places = {"HOME": "home", "APPDATA": "home/.nuget", "NUGET_COMMON_APPLICATION_DATA": "machine"}
    for name, path in (places | {"NUGET_PACKAGES": "nuget", "REBLEND_PACKAGES": "own"}).items():
        monkeypatch.setenv(name, str(folder / path))


@pytest.fixture
def serve(monkeypatch):
    """Starts feeds. `serve.pauses` gets the pauses between attempts, which take no time."""
    feeds = []

    def start(*arguments, **options):
        feeds.append(ServedFeed(*arguments, **options))
        return feeds[-1]

    start.pauses = []
    monkeypatch.setattr(transport, "sleep", start.pauses.append)
    yield start
    for feed in feeds:
        feed.close()
