import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=150, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
pytest.register_assert_rewrite("support", "razor_support")


def pytest_addoption(parser):
    parser.addoption("--update-cases", action="store_true", help="rewrite the expected trees in the case files")


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty working folder."""
    monkeypatch.chdir(tmp_path)
    for name in ("FORCE_COLOR", "NO_COLOR"):
        monkeypatch.delenv(name, raising=False)
    return tmp_path


@pytest.fixture
def bare_machine(folder, monkeypatch):
    """A working folder that also holds the only SDK, in dotnet/, and the only packages, in nuget/."""
    for name, place in (("NUGET_PACKAGES", "nuget"), ("REBLEND_PACKAGES", "restored"), ("DOTNET_ROOT", "dotnet")):
        monkeypatch.setenv(name, str(folder / place))
    monkeypatch.setenv("PATH", "")
    monkeypatch.setattr("reblend.projects.framework_packs._USUAL_INSTALLATIONS", ())
