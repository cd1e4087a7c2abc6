"""What all commands share: their flags, and how they warn."""

import pytest
import typer.main
from typer.models import OptionInfo

from reblend_cli.main import build_app
from support import project, run, write


def test_every_option_names_its_own_flag():
    """What typer makes of a parameter's name differs between its versions."""
    app = build_app([])
    commands = [
        *app.registered_commands,
        *(each for group in app.registered_groups for each in group.typer_instance.registered_commands),
    ]
    options = [
        (command.name, name, info)
        for command in commands
        for name, parameter in typer.main.get_params_from_function(command.callback).items()
        for info in [parameter.default]
        if isinstance(info, OptionInfo)
    ]
    assert len(options) > 100 and [each[:2] for each in options if not each[2].param_decls] == []


@pytest.fixture
def unrestored(folder, monkeypatch):
    monkeypatch.setenv("NUGET_PACKAGES", str(folder))
    for number in range(5):
        project(f"p{number}/P{number}.csproj", f'<PackageReference Include="Lost{number}" Version="1.0" />')
        write(f"p{number}/A.cs", f"class A{number} {{ }} // caf".encode() + b"\xe9")


def warnings_of(*options):
    return [line for line in run("refs", "A0", ".", *options).err.splitlines() if line.startswith("reblend: ")]


def test_warnings_are_one_line_with_the_remedies(unrestored):
    (line,) = warnings_of()
    assert "5 references not found (Lost0 1.0, Lost1 1.0, Lost2 1.0 and 2 more): run " in line
    assert "the encoding of 5 files" in line and line.endswith("--verbose lists all 10 warnings")
    assert (len(warnings_of("--verbose")), warnings_of("--quiet")) == (10, [])
