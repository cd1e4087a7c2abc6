"""What packages add to an evaluation, SDKs that are packages, and file-based apps."""

import os
from pathlib import Path

import pytest

import reblend
from assembly_writer import assembly
from evaluating import bound, described, group, install
from support import project, run, write

pytestmark = pytest.mark.usefixtures("bare_machine")
CONTENT = '<contentFiles><files include="**/*.cs" buildAction="Compile" /></contentFiles>'


def xml(body):
    return f"<Project>{body}</Project>"


def test_props_come_before_the_project_and_targets_after_it():
    props = group(Order="props") + '<ItemGroup><Using Include="Checks" /></ItemGroup>'
    files = {"build/Tests.props": xml(props), "build/Tests.targets": xml(group(DefineConstants="$(Order)_targets"))}
    record = described(project("app/P.csproj", install("Tests", "1.0.0", files), Order="$(Order)_own"))
    assert ("props_own_targets" in record["defines"], "Checks" in record["global_usings"]) == (True, True)
    assert record["packages"] == [{"name": "Tests", "version": "1.0.0"}]


def test_a_packages_sources_are_compiled_but_never_reported_or_written():
    item = '<ItemGroup><Compile Include="$(MSBuildThisFileDirectory)Extra.cs" /></ItemGroup>'
    files = {"contentFiles/cs/any/Guard.cs": "class Guard { int a = 1; }", "build/Extra.cs": "class Extra { }"}
    path = project("app/P.csproj", install("Sources", "1.0.0", files | {"build/Sources.props": xml(item)}, CONTENT))
    write("app/A.cs", "class A { Guard g; Extra e; int a = 1; }")
    assert sorted(map(os.path.basename, described(path)["files"])) == ["A.cs", "Extra.cs", "Guard.cs"]
    names = run("names", path, "--no-cache").out
    assert ("T:Guard" in names, "T:Extra" in names, "nuget" in names) == (True, True, False)
    assert run("rewrite", "1", "2", path, "--write").returncode == 0
    assert "2" in Path("app/A.cs").read_text()
    assert "1" in Path("nuget/sources/1.0.0/contentFiles/cs/any/Guard.cs").read_text()


def test_a_source_template_is_reported():
    manifest = CONTENT.replace("*.cs", "*.pp")
    record = described(project("app/P.csproj", install("Log", "1.0.0", {"contentFiles/cs/any/L.cs.pp": ""}, manifest)))
    assert (record["files"], ["only a build can fill in" in each for each in record["warnings"]]) == ([], [True])


def test_a_broken_build_file_costs_only_what_packages_add():
    write("app/A.cs", "")
    record = described(project("app/P.csproj", install("Bad", "1.0.0", {"build/Bad.props": "<Project"})))
    assert (len(record["files"]), ["Bad.props: not well-formed" in each for each in record["warnings"]]) == (1, [True])


def test_a_hint_path_into_a_package():
    package = install("A.B", "1.0.0", {"other/X.dll": ""}).replace("/>", 'GeneratePathProperty="true" />')
    path = project("app/P.csproj", package + '<Reference Include="X" HintPath="$(PkgA_B)/other/X.dll" />')
    assert described(path)["assemblies"] == [os.path.abspath("nuget/a.b/1.0.0/other/X.dll")]


def test_a_hint_path_of_packages_config_leads_to_the_package_folder():
    install("A", "1.2.0", {"lib/net45/A.dll": ""})
    write("app/packages.config", '<packages><package id="A" version="1.2" /></packages>')
    write(
        "app/P.csproj",
        xml('<ItemGroup><Reference Include="A" HintPath="../packages/A.1.2/lib/net45/A.dll" /></ItemGroup>'),
    )
    assert described("app/P.csproj")["assemblies"] == [os.path.abspath("nuget/a/1.2.0/lib/net45/A.dll")]


@pytest.mark.parametrize("written", ["Acme.Sdk/2.0.0", "Acme.Sdk"])
def test_an_sdk_from_a_package(written):
    write("global.json", '{ /* pinned */ "msbuild-sdks": { "acme.sdk": "2.0.0", } // for all\n}')
    path = project("app/P.csproj", sdk=written)
    assert "is not read" in described(path)["warnings"][0]
    files = {
        f"Sdk/Sdk.{part}": xml(f'<Import Project="Sdk.{part}" Sdk="Microsoft.NET.Sdk.Web" />{own}')
        for part, own in (("props", group(DefineConstants="ACME")), ("targets", ""))
    }
    install("Acme.Sdk", "2.0.0", files)
    record = described(path)
    assert ({"ACME", "NET8_0"} <= set(record["defines"]), len(record["packaged_frameworks"])) == (True, 2)
    assert record["warnings"] == []


def test_the_directives_of_a_file_based_app_are_its_project():
    project("lib/L.csproj")
    head = "#!/usr/bin/env dotnet\n// #:package No\n#:sdk Microsoft.NET.Sdk.Web\n#:project ../lib\n#:package A@1.0\n"
    write("tools/run.cs", head + "#:property LangVersion=preview\nint a;\n#:package Late@1.0\n")
    write("tools/other.cs", "")
    record = described("tools/run.cs")
    assert [record[key] for key in ("assembly_name", "framework", "lang_version")] == ["run", "net10.0", "preview"]
    assert [Path(each).as_posix() for each in record["files"] + record["project_references"]] == [
        "tools/run.cs",
        "lib/L.csproj",
    ]
    assert (record["missing_references"], record["packaged_frameworks"][0]) == (["A 1.0"], "ASP.NET Core 10.0")


@pytest.mark.parametrize("path", ["tools/run.cs", "."])
def test_a_file_based_app_is_bound_by_itself(path):
    project("lib/L.csproj")
    write("lib/T.cs", "public class Tool { }")
    write("tools/run.cs", "#:project ../lib/L.csproj\nTool t; Console.Beep(); Loose l;")
    write("tools/loose.cs", "class Loose { }")
    names = run("names", path, "--no-cache").out
    assert all(each in names for each in ("T:Tool", "M:System.Console.Beep", "Loose: unbound"))


@pytest.mark.parametrize(
    ("package", "step", "is_always_said"),
    [
        ("Grpc.Tools", '<Compile Include="a.cs" />', True),
        ("Microsoft.NET.Test.Sdk", '<Compile Include="a.cs" />', False),
        ("Any", '<ReferencePath Remove="a.dll" />', False),
        (None, "<ReferencePath><Aliases>a</Aliases></ReferencePath>", True),
    ],
)
def test_a_target_is_reported_but_a_routine_one_only_when_the_project_is_described(package, step, is_always_said):
    targets, said = xml(f'<Target Name="T"><ItemGroup>{step}</ItemGroup></Target>'), []
    if package is None:
        write("Directory.Build.targets", targets)
    path = project("app/P.csproj", install(package, "1.0.0", {f"build/{package}.targets": targets}) if package else "")
    bound(path, "", said)
    assert (len(described(path)["warnings"]), len(said)) == (1, is_always_said)


def test_a_workspace_notices_a_restore_that_came_after_other_refreshes():
    path = project("app/P.csproj", '<PackageReference Include="Late" Version="1.0.0" />')
    write("app/A.cs", "")
    workspace = reblend.Workspace.open(path, on_warning=lambda _: None)

    def has_type():
        workspace.refresh()
        return bool(workspace.current_solution.projects[0].get_compilation().find_symbols("Late.Tool"))

    assert [has_type(), has_type()] == [False, False]
    install("Late", "1.0.0", {"lib/net8.0/Late.dll": assembly("Late", "1.0", "Late.Tool")})
    assert has_type()
