"""What is taken from projects and solutions."""

import json

import pytest

import reblend
from reblend.projects.msbuild.frameworks import framework_named
from support import run, write

CLASSIC = """<Project ToolsVersion="15.0" xmlns="http://schemas.microsoft.com/developer/msbuild/2003">
  <Import Project="$(MSBuildExtensionsPath)\\$(MSBuildToolsVersion)\\Microsoft.Common.props"
    Condition="Exists('$(MSBuildExtensionsPath)\\$(MSBuildToolsVersion)\\Microsoft.Common.props')" />
  <PropertyGroup>
    <Configuration Condition=" '$(Configuration)' == '' ">Debug</Configuration>
    <Platform Condition=" '$(Platform)' == '' ">AnyCPU</Platform>
    <TargetFrameworkVersion>v4.7.1</TargetFrameworkVersion>
  </PropertyGroup>
  <PropertyGroup Condition=" '$(Configuration)|$(Platform)' == 'Debug|AnyCPU' ">
    <DefineConstants>UNITY_EDITOR;$(Inherited)</DefineConstants></PropertyGroup>
  <PropertyGroup Condition=" '$(Configuration)|$(Platform)' == 'Release|x64' ">
    <DefineConstants>PLAYER</DefineConstants></PropertyGroup>
  <ItemGroup><Compile Include="A.cs" /></ItemGroup>
  <Import Project="..\\Shared\\Shared.projitems" Label="Shared" />
  <Import Project="$(MSBuildToolsPath)\\Microsoft.CSharp.targets" />
</Project>"""
SOLUTIONS = {
    "All.sln": '\ufeff\r\nMicrosoft Visual Studio Solution File\r\nProject("{1}") = "New", "New\\New.csproj", "{2}"\r\n'
    'Project("{1}") = "docs", "docs", "{3}"\r\nProject("{1}") = "Old", "Old\\Old.csproj", "{4}"\r\n'
    "\t\t{4}.Debug|Any CPU.ActiveCfg = Debug|Any CPU\r\n\t\t{4}.Release|Any CPU.ActiveCfg = Release|x64\r\n",
    "All.slnx": '<Solution><Folder><Project Path="New/New.csproj"/></Folder><Project Path="Old/Old.csproj">'
    '<Platform Solution="Release|*" Project="x64" /></Project></Solution>',
}


def sdk_project(path, items="", **values):
    properties = "".join(f"<{name}>{value}</{name}>" for name, value in values.items())
    body = f"<PropertyGroup>{properties}</PropertyGroup><ItemGroup>{items}</ItemGroup>"
    return write(path, f'<Project Sdk="Microsoft.NET.Sdk">{body}</Project>')


def opened(*paths, **options):
    workspace = reblend.Workspace.open(*paths, on_warning=pytest.fail, **options)
    assert workspace.errors == {}
    return workspace.current_solution.projects


@pytest.fixture
def solutions(folder):
    for name, text in SOLUTIONS.items():
        write(name, text)
    write("Directory.Build.props", "<Project><PropertyGroup><Inherited>ALL</Inherited></PropertyGroup></Project>")
    sdk_project("New/New.csproj", TargetFrameworks="netstandard1.0;net8.0", DefineConstants="$(Inherited)")
    write("Old/Old.csproj", CLASSIC)
    shared = '<Compile Include="$(MSBuildThisFileDirectory)S.cs" />'
    write("Shared/Shared.projitems", f"<Project><ItemGroup>{shared}</ItemGroup></Project>")
    for name in ("New/A.cs", "New/obj/D.cs", "Old/A.cs", "Old/Unlisted.cs", "Shared/S.cs"):
        write(name, "#if UNITY_EDITOR\nclass Editor { }\n#endif")


@pytest.mark.parametrize("solution", SOLUTIONS)
def test_a_solution_gives_its_projects(solutions, solution):
    new, old = opened(solution, defines=["OWN"])
    assert " ".join(new.defines) == "ALL DEBUG NETSTANDARD NETSTANDARD1_0 NETSTANDARD1_0_OR_GREATER OWN"
    assert (old.name, old.defines, old.lang_version) == ("Old", ("ALL", "OWN", "UNITY_EDITOR"), 7)
    members = [(each.path, len(each.syntax_tree.root.members)) for each in (*new.documents, *old.documents)]
    assert members == [("New/A.cs", 0), ("Old/A.cs", 1), ("Shared/S.cs", 1)]
    new, old = opened(solution, configuration="Release", framework="net9.0", properties={"Inherited": "SET"})
    assert ({"RELEASE", "SET", "NET8_0"} - set(new.defines), new.lang_version, old.defines) == (set(), 12, ("PLAYER",))


@pytest.mark.parametrize("solution", SOLUTIONS)
def test_a_filter_keeps_some_projects(solutions, solution):
    text = json.dumps({"solution": {"path": f"..\\{solution}", "projects": ["Old\\Old.csproj"]}})
    assert [project.name for project in opened(write("filters/Some.slnf", "// Ours.\n" + text))] == ["Old"]
    write("filters/Some.slnf", text.replace("Old.csproj", "Gone.csproj"))
    assert "Gone.csproj, which is not in" in reblend.Workspace.open("filters/Some.slnf").errors["filters/Some.slnf"]


@pytest.mark.parametrize(
    ("framework", "has", "lacks"),
    [
        (
            "net8.0",
            "NET NET8_0 NET5_0_OR_GREATER NETCOREAPP NETCOREAPP3_1_OR_GREATER",
            "NET9_0_OR_GREATER NETCOREAPP8_0",
        ),
        ("net10.0-windows", "NET10_0 NET9_0_OR_GREATER WINDOWS WINDOWS7_0 WINDOWS7_0_OR_GREATER", "NETFRAMEWORK"),
        (
            "net8.0-windows10.0.19041",
            "WINDOWS10_0_19041_0 WINDOWS10_0_19041_0_OR_GREATER WINDOWS10_0_17763_0_OR_GREATER WINDOWS7_0_OR_GREATER",
            "WINDOWS10_0_22000_0_OR_GREATER WINDOWS7_0",
        ),
        ("net9.0-android", "ANDROID ANDROID35_0 ANDROID21_0_OR_GREATER __ANDROID__", "ANDROID36_0_OR_GREATER"),
        ("net472", "NETFRAMEWORK NET472 NET20_OR_GREATER NET461_OR_GREATER", "NET NET48_OR_GREATER"),
        ("net20", "NETFRAMEWORK NET20", "NET35_OR_GREATER"),
        ("netstandard2.0", "NETSTANDARD NETSTANDARD2_0 NETSTANDARD1_3_OR_GREATER", "NETSTANDARD2_1_OR_GREATER"),
        ("netcoreapp3.1", "NETCOREAPP NETCOREAPP3_1", "NET"),
    ],
)
def test_the_symbols_of_a_framework(folder, framework, has, lacks):
    write("a.cs", "")
    (project,) = opened(sdk_project("P.csproj", TargetFramework=framework))
    assert set(project.defines) == {"DEBUG", "TRACE", *framework_named(framework).preprocessor_symbols()}
    assert set(project.defines) & {*has.split(), *lacks.split()} == set(has.split())


@pytest.mark.parametrize(
    ("framework", "nearest"),
    [
        ("net9.0", "net8.0"),
        ("net9.0-windows", "net8.0-windows"),
        ("net48", "net45"),
        ("net5.0", "netstandard2.0"),
        ("net40", None),
    ],
)
def test_the_nearest_framework(framework, nearest):
    assert (
        framework_named(framework).nearest(["netstandard2.0", "net45", "net8.0-windows", "net8.0", "net6.0"]) == nearest
    )


@pytest.mark.parametrize(
    ("values", "asked", "version"),
    [
        ({"TargetFramework": "net8.0"}, None, 12),
        ({"TargetFramework": "netstandard2.1"}, None, 8),
        ({"TargetFramework": "net48", "LangVersion": "preview"}, None, None),
        ({"TargetFramework": "net10.0", "LangVersion": "13.0"}, None, 13),
        ({"TargetFramework": "net8.0"}, "latest", None),
    ],
)
def test_the_version_of_the_language(folder, values, asked, version):
    write("a.cs", "class extension { extension() { } }")
    (project,) = opened(sdk_project("P.csproj", **values), lang_version=asked)
    tree = project.documents[0].syntax_tree
    assert (tree.lang_version, bool(tree.diagnostics)) == (version, version is None)
    assert [each.lang_version for each in reblend.parse_files("a.cs", lang_version=version)] == [version]


def test_the_code_page(folder):
    write("a.cs", "class Ёлка { }".encode("cp1251"))
    sdk_project("P.csproj", CodePage=1251)
    done = run("find", "IdentifierToken", "P.csproj")
    assert (done.out, done.err) == ("a.cs:1:7: Ёлка\n", "")
    assert opened("P.csproj", encoding="cp1252")[0].documents[0].text == "class ¨ëêà { }"


def test_shared_settings_see_the_default_configuration(folder):
    debug = "<DefineConstants Condition=\"'$(Configuration)' == 'Debug'\">D</DefineConstants>"
    write("Directory.Build.props", f"<Project><PropertyGroup>{debug}</PropertyGroup></Project>")
    write("a.cs", "")
    assert opened(sdk_project("P.csproj"))[0].defines == ("D", "DEBUG", "TRACE")


def test_the_options_reach_a_command(folder):
    write("a.cs", "#if STAGE_1 && NET6_0 && A && B\nclass extension { extension() { } }\n#endif")
    sdk_project("P.csproj", TargetFrameworks="net10.0;net6.0", DefineConstants="$(First);$(Second)")
    words = ["--configuration", "Stage-1", "--framework", "net6.0", "--property", "First=A;Second=B"]
    assert "ConstructorDeclaration" in run("parse", "P.csproj", *words).out
    assert "ExtensionBlock" in run("parse", "P.csproj", *words, "--lang-version", "14").out
    assert "NAME=VALUE" in run("parse", "P.csproj", "--property", "First").err


def test_warnings_are_given_once_and_nothing_found_is_one(folder):
    write("Directory.Build.props", '<Project>\n<Import Project="lost.props" /></Project>')
    write("a/a.cs", "")
    write("docs/a.txt", "")
    done = run("check", sdk_project("a/A.csproj"), sdk_project("b/B.csproj"), "docs", "--no-cache", "--verbose")
    assert done.err.replace("reblend: warning: ", "").splitlines() == [
        "Directory.Build.props:2: the import lost.props is not read: there is no such file",
        "b/B.csproj: no source files found",
        "docs: no source files found, or all are ignored or excluded",
    ]
    assert done.returncode == 0


def test_a_malformed_project_is_an_error(folder):
    assert "not well-formed" in reblend.Workspace.open(write("A.csproj", "<Project>")).errors["A.csproj"]
