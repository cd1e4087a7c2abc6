"""Where a project's assemblies are found. The files here are empty, since nothing opens them."""

import json
import os

import pytest

import reblend
from reblend.projects import references
from reblend.projects.read_options import ReadOptions
from reblend.projects.source_sets import SourceFinder
from support import run, write

pytestmark = pytest.mark.usefixtures("bare_machine")


def project(items, framework="net8.0", sdk="Microsoft.NET.Sdk", more=""):
    properties = f"<PropertyGroup><TargetFramework>{framework}</TargetFramework>{more}</PropertyGroup>"
    write("app/a.cs", "")
    return write("app/P.csproj", f'<Project Sdk="{sdk}">{properties}<ItemGroup>{items}</ItemGroup></Project>')


def found(path, files):
    for name in files.split():
        write(name, "")
    finder = SourceFinder(ReadOptions(), pytest.fail, pytest.fail)
    result = references.ReferenceFinder(finder.packages).find(finder.source_sets([str(path)])[0].project)
    return [os.path.relpath(each) for each in result.assemblies], result.missing


def test_hint_paths_then_packages_then_packs():
    items = """<PackageReference Include="Top" /><PackageReference Include="Lost" Version="3.0" />
      <PackageReference Include="Tool" Version="1.0" IncludeAssets="analyzers" /><Reference Include="System.Xml" />
      <Reference Include="Own, Version=1.0"><HintPath>..\\lib\\own.dll</HintPath></Reference>
      <Reference Include="Gone" HintPath="C:\\Gone.dll" />"""
    versions = '<ItemGroup><PackageVersion Include="top" Version="1.1" /></ItemGroup>'
    write("Directory.Packages.props", f"<Project>{versions}</Project>")
    groups = """<group targetFramework=".NETFramework4.6.2"><dependency id="Old" version="1.0" /></group>
      <group targetFramework="net6.0"><dependency id="Below" version="[2.0, )" />
        <dependency id="Hidden" version="1.0" exclude="Compile" /></group>"""
    write(
        "nuget/top/1.1.0/top.nuspec", f"<package><metadata><dependencies>{groups}</dependencies></metadata></package>"
    )
    wanted = """lib/Own.dll nuget/below/2.1.0/ref/netstandard2.0/Below.dll nuget/top/1.1.0/lib/net6.0/Top.dll
      dotnet/packs/Microsoft.AspNetCore.App.Ref/8.0.0/ref/net8.0/Web.dll
      dotnet/packs/Microsoft.NETCore.App.Ref/8.0.11/ref/net8.0/System.Runtime.dll"""
    others = """nuget/hidden/1.0.0/lib/net8.0/Hidden.dll nuget/tool/1.0.0/lib/net8.0/Tool.dll
      nuget/top/1.1.0/lib/net9.0/Top.dll nuget/top/1.1.0/lib/netstandard2.0/Top.dll
      nuget/top/1.2.0/lib/net6.0/Top.dll nuget/below/2.1.0/lib/net8.0/Below.dll nuget/below/1.0.0/lib/net8.0/Below.dll
      dotnet/packs/Microsoft.NETCore.App.Ref/8.0.2/ref/net8.0/System.Runtime.dll
      dotnet/packs/Microsoft.NETCore.App.Ref/9.0.0/ref/net9.0/System.Runtime.dll"""
    path = project(items, sdk="Microsoft.NET.Sdk.Web")
    assert found(path, f"{wanted} {others}") == (wanted.split(), ["Gone", "Lost 3.0"])


def test_what_a_restore_wrote_down_counts(folder):
    packages = {
        "Top/2.0.0": {"type": "package", "compile": {"lib/net8.0/Top.dll": {}}},
        "Empty/1.0.0": {"type": "package", "compile": {"lib/net8.0/_._": {}}},
        "Cleared/1.0.0": {"type": "package", "compile": {"lib/net8.0/Cleared.dll": {}}},
        "Other/1.0.0": {"type": "project", "compile": {"bin/placeholder/Other.dll": {}}},
    }
    assets = {"targets": {"net6.0": {}, "net8.0": packages}, "packageFolders": {str(folder / "own"): {}}}
    write("app/obj/project.assets.json", json.dumps(assets))
    path = project('<PackageReference Include="Top" Version="1.0" />')
    files = "own/top/2.0.0/lib/net8.0/Top.dll nuget/top/1.0.0/lib/net8.0/Top.dll own/empty/1.0.0/lib/net8.0/_._"
    assert found(path, files) == (files.split()[:1], ["Cleared 1.0.0"])
    write("app/obj/project.assets.json", '{"targets": 1}')
    assert found(path, "") == (files.split()[1:2], [])


def test_the_net_framework_has_the_assemblies_that_are_named():
    pack = "nuget/microsoft.netframework.referenceassemblies.net472/1.0.3/build/.NETFramework/v4.7.2"
    names = [f"{pack}/{name}.dll" for name in ("mscorlib", "Facades/System.Runtime", "System.Web", "WindowsBase")]
    assert found(project('<Reference Include="System.Web" />', "net472"), " ".join(names)) == (names[:3], [])
    assert found(project('<Reference Include="System.Web" />', "net48"), "") == ([], ["System.Web"])


def test_the_command_shows_what_was_understood():
    items = """<Using Remove="System.IO;System.Net.Http;System.Threading;System.Threading.Tasks" />
      <Using Include="System.Math" Static="true" /><Using Include="System.Text" Alias="T" />
      <InternalsVisibleTo Include="$(AssemblyName).Tests" /><PackageReference Include="Lost" Version="1.0" />
      <AssemblyAttribute Include="System.Runtime.CompilerServices.InternalsVisibleToAttribute">
        <_Parameter1>Bench, PublicKey=00</_Parameter1></AssemblyAttribute>
      <ProjectReference Include="..\\lib\\L.csproj" />
      <ProjectReference Include="G.csproj" ReferenceOutputAssembly="false" />"""
    project(items, more="<AssemblyName>Shop</AssemblyName><ImplicitUsings>enable</ImplicitUsings>")
    record = json.loads(run("projects", ".", "--format", "json").out)
    expected = {
        **{"path": "app/P.csproj", "assembly_name": "Shop", "framework": "net8.0", "lang_version": "12.0"},
        "global_usings": [
            "System",
            "System.Collections.Generic",
            "System.Linq",
            "static System.Math",
            "T = System.Text",
        ],
        "internals_visible_to": ["Shop.Tests", "Bench"],
        **{"project_references": ["lib/L.csproj"], "missing_references": ["Lost 1.0"], "files": ["app/a.cs"]},
    }
    assert {key: record[key] for key in expected} == expected
    lines = run("projects", "app/P.csproj", "--files").out.splitlines()
    assert (lines[0], lines[-2:]) == ("app/P.csproj: 1 file", ["  not found      Lost 1.0", "    app/a.cs"])


def test_references_that_expand_without_bound_are_refused():
    path = project('<PackageReference Include="A" Version="$(Nothing.PadLeft(2000000000))" />')
    done = run("projects", path)
    assert (done.returncode, "expands to more than" in done.err) == (2, True)
    said = []
    reblend.Workspace.open(path, on_warning=said.append).current_solution.projects[0].get_compilation()
    assert ["references and usings cannot be evaluated" in warning for warning in said] == [True]


def test_a_reference_is_looked_for_in_the_search_paths():
    more = "<AssemblySearchPaths>{GAC};../libs</AssemblySearchPaths><ReferencePath>../unused</ReferencePath>"
    path = project('<Reference Include="A" /><Reference Include="B" />', more=more)
    assert found(path, "libs/A.dll unused/B.dll") == ([os.path.join("libs", "A.dll")], ["B"])


def test_implicit_references_can_be_switched_off():
    pack = "nuget/microsoft.netframework.referenceassemblies.net48/1.0.3/build/.NETFramework/v4.8"
    path = project("", "net48", more="<DisableImplicitFrameworkReferences>true</DisableImplicitFrameworkReferences>")
    assert found(path, f"{pack}/mscorlib.dll {pack}/System.Core.dll") == ([f"{pack}/mscorlib.dll"], [])
