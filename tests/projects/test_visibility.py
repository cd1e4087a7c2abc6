"""Which references a project's names can mean: aliases, private assets, and projects that are not transitive."""

from pathlib import Path

import pytest

from assembly_writer import assembly
from evaluating import bound, install
from support import project, run, write

pytestmark = pytest.mark.usefixtures("bare_machine")


def library(name, more="", assembly_name=None):
    content = assembly(assembly_name or name, "1.0", "Api.Client", f"Api.Only{name}")
    return install(name, "1.0.0", {f"lib/net8.0/{assembly_name or name}.dll": content}).replace("/>", f"{more} />")


def reference(name, more=""):
    return f'<ProjectReference Include="../{name}/{name}.csproj" {more} />'


@pytest.mark.parametrize(
    ("code", "owner"),
    [
        ("class A { Api.Client c; }", "Stable"),
        ("extern alias Next; class A { Next::Api.Client c; }", "Beta"),
        ("extern alias Next; class A { Next.Api.Client c; }", "Beta"),
        ("extern alias Next; using Next::Api; class A { Client c; }", "Beta"),
        ("namespace N { extern alias Next; using X = Next::Api; class A { X.Client c; } }", "Beta"),
        ("class A { Next::Api.Client c; }", None),
        ("extern alias Other; class A { Other::Api.Client c; }", None),
    ],
)
def test_an_aliased_package_is_reached_only_through_its_alias(code, owner):
    path = project("app/P.csproj", library("Beta", 'Aliases="Next"') + library("Stable"))
    assert bound(path, code)["Client"] == (owner and f"T:Api.Client in {owner}")


def test_two_assemblies_of_one_name_and_an_alias_beside_global():
    items = library("Old", 'Aliases="V1"', "Api") + library("New", 'Aliases="global,V2"', "Api")
    code = "extern alias V1; extern alias V2; class A { V1::Api.OnlyOld a; V2::Api.OnlyNew b; Api.Client c; }"
    found = bound(project("app/P.csproj", items), code)
    assert all(found[name] for name in ("OnlyOld", "OnlyNew", "Client"))


def test_a_rename_follows_an_aliased_project():
    project("Lib/Lib.csproj")
    write("Lib/L.cs", "public class Tool { }")
    path = project("App/App.csproj", reference("Lib", 'Aliases="L"'))
    assert bound(path, "class A { Tool t; }") == {"Tool": None}
    write("App/Code.cs", "extern alias L; class A { L::Tool t; }")
    assert run("rename", "Tool", "Device", ".", "--write", "--no-cache").returncode == 0
    assert Path("App/Code.cs").read_text() == "extern alias L; class A { L::Device t; }"
    refused = run("rename", "App/Code.cs:1:27", "M", ".", "--write", "--no-cache")
    assert (refused.returncode, "L::" in Path("App/Code.cs").read_text()) == (2, True)


@pytest.mark.parametrize(
    ("metadata", "properties", "seen"),
    [
        ("", {}, [True, True]),
        ('PrivateAssets="all"', {}, [False, False]),
        ('PrivateAssets="compile"', {}, [False, False]),
        ("", {"DisableTransitiveProjectReferences": "true"}, [False, True]),
    ],
)
def test_what_a_referenced_project_passes_on(metadata, properties, seen):
    project("Deep/Deep.csproj")
    write("Deep/D.cs", "public class Deepest { }")
    project("Mid/Mid.csproj", reference("Deep", metadata) + library("Used", metadata))
    write("Mid/M.cs", "public class Middle { public static Deepest Field; }")
    path = project("App/App.csproj", reference("Mid"), **properties)
    found = bound(path, "class A { Deepest d; Api.Client c; object o = Middle.Field; }")
    assert [bool(found[name]) for name in ("Deepest", "Client", "Field")] == [*seen, True]


def test_an_old_style_project_sees_only_the_projects_that_it_names():
    for name, items in (("Far", ""), ("Near", reference("Far")), ("App", reference("Near"))):
        write(f"{name}/{name}.csproj", f'<Project><ItemGroup><Compile Include="*.cs" />{items}</ItemGroup></Project>')
    write("Far/F.cs", "namespace Own { public class Item { } }")
    write("Near/N.cs", "namespace Used { public class Item { } }")
    assert bound("App/App.csproj", "using Used; namespace Own { class A { Item i; } }")["Item"] == "T:Used.Item in Near"


def test_a_private_backport_of_another_project_hides_nothing_of_the_framework():
    backport = install("Backport", "1.0.0", {"lib/netstandard2.0/B.dll": assembly("B", "1.0", "System.Index")})
    project("Lib/Lib.csproj", backport.replace("/>", 'PrivateAssets="all" />'), TargetFramework="netstandard2.0")
    path = project("App/App.csproj", reference("Lib"))
    assert bound(path, "class A { Index i; }") == {"Index": "T:System.Index in .NET 8.0"}
