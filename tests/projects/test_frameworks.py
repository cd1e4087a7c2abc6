"""Which version of a framework a project is bound against, and what wins where a package has the same assembly."""

import os

import pytest

from assembly_writer import AssemblyWriter, assembly
from evaluating import bound, described, install
from support import project, write

pytestmark = pytest.mark.usefixtures("bare_machine")
CLASSIC = "nuget/microsoft.netframework.referenceassemblies.net48/1.0.3/build/.NETFramework/v4.8"


def pack(name, version, file, content=""):
    write(f"dotnet/packs/{name}.Ref/{version}.1/ref/net{version}/{file}", content)


def assembly_names(path):
    return [os.path.basename(each).removesuffix(".dll") for each in described(path)["assemblies"]]


@pytest.mark.parametrize(
    ("framework", "packaged", "is_reported"),
    [
        ("net8.0", ["ASP.NET Core 8.0", ".NET 8.0"], False),
        ("net9.0", ["ASP.NET Core 9.0", ".NET 9.0"], False),
        ("net10.0", ["ASP.NET Core 10.0"], False),
        ("net6.0", ["ASP.NET Core 8.0", ".NET 8.0"], True),
        ("net11.0", ["ASP.NET Core 10.0"], True),
        ("net48", [".NET 8.0"], True),
        ("netstandard2.0", [".NET 8.0"], True),
    ],
)
def test_the_very_version_goes_before_a_newer_pack_and_any_other_is_reported(framework, packaged, is_reported):
    pack("Microsoft.NETCore.App", "10.0", "System.Runtime.dll")
    record = described(project("P.csproj", sdk="Microsoft.NET.Sdk.Web", TargetFramework=framework))
    assert record["packaged_frameworks"] == packaged
    assert [each.kind for each in record["warnings"]] == ["framework"] * is_reported


def test_binding_says_once_that_another_framework_stands_in():
    project("lib/L.csproj", TargetFramework="net6.0")
    path, said = project("app/P.csproj", '<ProjectReference Include="../lib/L.csproj" />', TargetFramework="net6.0"), []
    assert bound(path, "class A { Uri u; }", said) == {"Uri": "T:System.Uri in .NET 8.0"}
    assert [each.partition(",")[0] for each in said] == ["net6.0 is bound against .NET 8.0"]


@pytest.mark.parametrize("has_pack", [False, True])
def test_an_old_package_does_not_hide_the_framework(has_pack):
    if has_pack:
        runtime = assembly("System.Runtime", "8.0", "System.Object", "System.Uri")
        pack("Microsoft.NETCore.App", "8.0", "System.Runtime.dll", runtime)
    old = {"ref/netstandard1.5/System.Runtime.dll": assembly("System.Runtime", "4.1", "System.Object")}
    assert bound(project("app/P.csproj", install("System.Runtime", "4.3.0", old)), "class A { Uri u; }")["Uri"]


@pytest.mark.parametrize(("version", "owner"), [("9.0", "System.Text.Json"), ("8.0", ".NET 8.0")])
def test_only_a_newer_package_replaces_part_of_an_index(version, owner):
    library = {"lib/net8.0/System.Text.Json.dll": assembly("System.Text.Json", version, "System.Text.Json.JsonElement")}
    path = project("app/P.csproj", install("System.Text.Json", f"{version}.0", library))
    assert bound(path, "class A { System.Text.Json.JsonElement e; }")["JsonElement"].endswith(f" in {owner}")


@pytest.mark.parametrize(("file_version", "place"), [("8.0.9", "nuget"), ("8.0.5", "dotnet"), ("8.0.1", "dotnet")])
def test_the_file_version_breaks_a_tie(file_version, place):
    pack("Microsoft.NETCore.App", "8.0", "Part.dll", AssemblyWriter("Part", "8.0").file_version("8.0.5").image())
    library = {"lib/net8.0/Part.dll": AssemblyWriter("Part", "8.0").file_version(file_version).image()}
    (found,) = described(project("app/P.csproj", install("Part", "8.0.0", library)))["assemblies"]
    assert os.path.relpath(found).startswith(place)


def test_a_framework_reference_comes_through_a_package_or_a_project():
    needs = '<frameworkReference name="Microsoft.AspNetCore.App" />'
    manifest = f'<frameworkReferences><group targetFramework="net8.0">{needs}</group></frameworkReferences>'
    project("web/W.csproj", sdk="Microsoft.NET.Sdk.Web")
    for item in (install("Auth", "1.0.0", {}, manifest), '<ProjectReference Include="../web/W.csproj" />'):
        assert described(project("app/P.csproj", item))["packaged_frameworks"] == ["ASP.NET Core 8.0", ".NET 8.0"]


def test_the_net_framework_gives_what_packages_and_desktop_properties_ask_for():
    for name in ("mscorlib", "System.Net.Http", "System.Web", "System.Windows.Forms", "PresentationFramework"):
        write(f"{CLASSIC}/{name}.dll", "")
    manifest = '<frameworkAssemblies><frameworkAssembly assemblyName="System.Net.Http" /></frameworkAssemblies>'
    path = project("app/P.csproj", install("Client", "1.0.0", {}, manifest), TargetFramework="net48", UseWPF="true")
    assert assembly_names(path) == ["mscorlib", "PresentationFramework", "System.Net.Http"]


@pytest.mark.parametrize(
    ("uses", "names"),
    [
        (["UseWPF"], "Both Wpf"),
        (["UseWindowsForms"], "Both Forms"),
        (["UseWPF", "UseWindowsForms"], "Both Forms Glue Wpf"),
    ],
)
def test_a_profile_is_a_part_of_the_desktop_pack(uses, names):
    profiles = {"Both": "WindowsForms;WPF", "Forms": "WindowsForms", "Glue": "", "Wpf": "WPF"}
    files = "".join(
        f'<File Type="Managed" Path="ref/{name}.dll" Profile="{each}" />' for name, each in profiles.items()
    )
    write("dotnet/packs/Microsoft.WindowsDesktop.App.Ref/8.0.1/data/FrameworkList.xml", f"<FileList>{files}</FileList>")
    for name in profiles:
        pack("Microsoft.WindowsDesktop.App", "8.0", f"{name}.dll")
    path = project("app/P.csproj", TargetFramework="net8.0-windows", **dict.fromkeys(uses, "true"))
    assert assembly_names(path) == names.split()


@pytest.mark.parametrize(
    ("platform", "name", "inside"),
    [
        ("android", "Microsoft.Android.Ref.34", "34.0.1/ref"),
        ("ios", "Microsoft.iOS.Ref.net8.0_17.2", "17.2.1/ref"),
        ("windows10.0.19041.0", "Microsoft.Windows.SDK.NET.Ref", "10.0.19041.5/lib"),
    ],
)
def test_a_platforms_pack_is_found_or_reported(platform, name, inside):
    path = project("app/P.csproj", TargetFramework=f"net8.0-{platform}")
    assert described(path)["missing_references"] == [name]
    write(f"dotnet/packs/{name}/{inside}/net8.0/Platform.dll", "")
    assert (assembly_names(path), described(path)["missing_references"]) == (["Platform"], [])
