import os

import pytest

import reblend
from reblend.projects.discovery import Discovery
from reblend.projects.msbuild import framework_symbols
from support import write

FILES = "a.cs B.CS c.json d.txt .#e.cs bin/f.cs src/obj/g.cs src/h.cs "
FILES += "src/h.g.cs src/keep.g.cs src/gen/i.cs out/j.cs src/out/k.cs"


@pytest.fixture
def checkout(folder):
    for name in FILES.split():
        write(name, "")
    write(".git/x.cs", "")
    write(".gitignore", "# A comment.\r\n*.g.cs\r\n!keep.g.cs\r\n/[Oo]ut/\r\n[\r\n")
    write("src/.gitignore", "gen\n")
    os.symlink(".", "src/loop")
    os.symlink("self.cs", "self.cs")
    return folder


@pytest.mark.parametrize(
    ("root", "options", "found"),
    [
        (".", {}, "B.CS a.cs c.json src/h.cs src/keep.g.cs src/out/k.cs"),
        ("src", {}, "src/h.cs src/keep.g.cs src/out/k.cs"),
        ("out", {}, "out/j.cs"),
        (".", {"language": "json"}, "c.json"),
        (".", {"exclude": ["src", "*.json", "!bin/"]}, "B.CS a.cs bin/f.cs"),
        ("src", {"exclude": ["src/out", "h.cs"]}, "src/keep.g.cs"),
        ("src", {"use_ignores": False}, "src/h.cs src/h.g.cs src/keep.g.cs src/gen/i.cs src/obj/g.cs src/out/k.cs"),
    ],
)
def test_what_a_folder_holds(checkout, root, options, found):
    discovery = Discovery(**options)
    assert list(discovery.files_in(root)) == found.split()
    assert {name for name in FILES.split() if discovery.reaches(root, os.path.abspath(name), False)} == set(
        found.split()
    )


@pytest.mark.parametrize(
    ("framework", "has", "lacks"),
    [
        (
            "net8.0",
            "NET NET8_0 NET5_0_OR_GREATER NET8_0_OR_GREATER NETCOREAPP NETCOREAPP3_1_OR_GREATER",
            "NET9_0_OR_GREATER",
        ),
        ("net10.0-windows10.0", "NET10_0 NET9_0_OR_GREATER WINDOWS", "NETFRAMEWORK"),
        ("net472", "NETFRAMEWORK NET472 NET20_OR_GREATER NET461_OR_GREATER", "NET NET48_OR_GREATER"),
        ("net20", "NETFRAMEWORK NET20", "NET35_OR_GREATER"),
        ("netstandard2.0", "NETSTANDARD NETSTANDARD2_0 NETSTANDARD1_3_OR_GREATER", "NETSTANDARD2_1_OR_GREATER"),
        ("netcoreapp3.1", "NETCOREAPP NETCOREAPP3_1", "NET"),
    ],
)
def test_the_symbols_of_a_framework(framework, has, lacks):
    assert set(framework_symbols(framework)) & {*has.split(), *lacks.split()} == set(has.split())


@pytest.mark.parametrize("solution", ["All.sln", "All.slnx"])
def test_a_solution_gives_its_projects(folder, solution):
    write(
        "All.sln",
        '\ufeff\r\nMicrosoft Visual Studio Solution File\r\nProject("{1}") = "New", "New\\New.csproj", "{2}"\r\n'
        'Project("{1}") = "docs", "docs", "{3}"\r\nProject("{1}") = "Old", "Old\\Old.csproj", "{4}"\r\n',
    )
    write(
        "All.slnx",
        '<Solution><Folder><Project Path="New/New.csproj"/></Folder><Project Path="Old/Old.csproj"/></Solution>',
    )
    write(
        "Directory.Build.props",
        "<Project><PropertyGroup><DefineConstants>SHARED</DefineConstants></PropertyGroup></Project>",
    )
    write(
        "New/New.csproj",
        """<Project Sdk="Microsoft.NET.Sdk">
      <PropertyGroup><TargetFrameworks>netstandard1.0;net8.0</TargetFrameworks>
        <DefineConstants>$(DefineConstants);OWN</DefineConstants></PropertyGroup>
      <PropertyGroup Condition="'$(Configuration)' == 'Debug'"><DefineConstants>NO</DefineConstants></PropertyGroup>
      <ItemGroup><Compile Remove="Skip\\**"/>
        <Compile Include="..\\Shared.cs;$(Elsewhere)\\*.cs"/></ItemGroup></Project>""",
    )
    write(
        "Old/Old.csproj",
        '<Project xmlns="urn:x"><ItemGroup><Compile Include="A.cs;..\\Shared.cs"/></ItemGroup></Project>',
    )
    for name in ("New/A.cs", "New/Sub/B.cs", "New/Skip/C.cs", "New/obj/D.cs", "Old/A.cs", "Old/Unlisted.cs"):
        write(name, "")
    write("Shared.cs", "#if OWN\nclass Own { }\n#endif")
    new, old = reblend.Workspace.open(solution, defines=["CLI"]).current_solution.projects
    assert new.defines == ("CLI", "NETSTANDARD", "NETSTANDARD1_0", "NETSTANDARD1_0_OR_GREATER", "OWN", "SHARED")
    assert [document.path for document in new.documents] == ["New/A.cs", "New/Sub/B.cs", "Shared.cs"]
    assert (old.name, [document.path for document in old.documents]) == ("Old", ["Old/A.cs", "Shared.cs"])
    assert [len(project.get_document("Shared.cs").syntax_tree.root.members) for project in (new, old)] == [1, 0]


def test_a_malformed_project_is_an_error(folder):
    assert "not well-formed" in reblend.Workspace.open(write("A.csproj", "<Project>")).errors["A.csproj"]
