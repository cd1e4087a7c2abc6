"""`reblend restore`, from folders."""

import shutil
from pathlib import Path

import pytest

from projects.nuget.made_up import (
    app,
    downloaded,
    failures,
    graph_of,
    inner,
    install,
    package_files,
    publish,
    references,
    restored,
    versions,
    zipped,
)
from support import run, write


def everything_but(*folders):
    return sorted(path for path in Path().rglob("*") if path.parts[0] not in folders)


def test_the_command_writes_only_its_own_folder(folder):
    publish("A 1.0.0", "B 1")
    publish("B 1.0.0")
    publish("Microsoft.NETCore.App.Ref 8.0.1")
    app("A 1")
    before = everything_but()
    done = run("restore", "app", "--source", "feed")
    assert (done.returncode, done.out, done.err) == (
        0,
        f"1 project, 3 packages, 3 downloaded to {folder / 'own'}\n",
        "",
    )
    assert everything_but("own") == before
    assert inner(graph_of()) == ["lib/netstandard2.0/A.dll", "lib/netstandard2.0/B.dll"]
    assert run("restore", "app").out == "1 project, 3 packages, none downloaded\n"


def test_without_a_source_it_says_how_to_name_one():
    done = run("restore", app("A 1"))
    assert (done.returncode, done.out, len(done.err.splitlines())) == (2, "", 1)
    assert all(word in done.err for word in ("--source", "REBLEND_SOURCE", "nuget.config"))


def test_a_missing_package_does_not_stop_the_rest():
    for package in ("A 1.0.0", "Old 1.0.0", "Early 2.0.0-rc"):
        publish(package)
    done = run("restore", app("Lost 1", "Old 2", "Early 1", "A 1"), "--source", "feed")
    assert (done.returncode, downloaded()) == (1, ["a 1"])
    assert done.err.splitlines() == [
        "reblend: app/App.csproj: error NU1101: Lost 1.0.0 is not at feed",
        "reblend: app/App.csproj: error NU1102: Old 2.0.0 is not at feed, where the newest is 1.0.0",
        "reblend: app/App.csproj: error NU1103: Early 1.0.0 is not at feed, where the newest is 2.0.0-rc",
        "reblend: warning: no source has the reference assemblies Microsoft.NETCore.App.Ref 8.0.*",
    ]


def test_losers_and_what_nuget_has_are_not_downloaded():
    install("A 1", "C 1")
    for package, *dependencies in (("A 1.0.0", "C 1"), ("B 1.0.0", "C 2"), ("C 1.0.0",), ("C 2.0.0",)):
        publish(package, *dependencies)
    app("A 1", "B 1")
    assert (failures(restored("feed")), downloaded()) == ([], ["b 1", "c 2"])


def test_the_choices_hold_until_they_are_refreshed():
    install("Near 3")
    install("Floating 1.9")
    for package in ("Floating 1.1.0", "Near 4.0.0"):
        publish(package)
    app("Floating 1.*", "Near 2")
    restored("feed")
    publish("Floating 1.2.0")
    assert (restored("feed").downloaded, versions(graph_of())) == (0, ["Floating 1.1.0", "Near 4"])
    assert (restored("feed", refresh=True).downloaded, versions(graph_of())) == (1, ["Floating 1.2.0", "Near 4"])
    shutil.move("app", "moved")
    assert versions(graph_of("moved/App.csproj")) == ["Floating 1.2.0", "Near 4"]


@pytest.mark.parametrize("damage", ["own/a", "own/.records", "own/a/1.0.0/.nupkg.metadata"])
def test_what_was_deleted_comes_back(damage):
    publish("A 1.0.0")
    app("A 1")
    restored("feed")
    shutil.rmtree(damage) if Path(damage).is_dir() else Path(damage).unlink()
    assert (failures(restored("feed")), Path(damage).exists()) == ([], True)


def test_a_package_that_nuget_only_began_is_fetched():
    write("nuget/a/1.0.0/a.nuspec", "")
    publish("A 1.0.0")
    app("A 1")
    restored("feed")
    assert inner(graph_of()) == ["lib/netstandard2.0/A.dll"]


def test_every_framework_and_referenced_project_is_restored():
    for package in ("A 1.0.0", "B 1.0.0", "C 1.0.0", "Tool 1.0.0"):
        publish(package)
    app("C 1 PrivateAssets='all'", path="lib/L.csproj", TargetFramework="net6.0")
    items = '<ProjectReference Include="../lib/L.csproj" /><PackageDownload Include="Tool" Version="[1.0]" />'
    app("A 1", """B 1 Condition="'$(TargetFramework)' == 'net9.0'" """, items=items, TargetFrameworks="net8.0;net9.0")
    assert (restored("feed").projects, downloaded()) == (2, ["a 1", "b 1", "c 1", "tool 1"])


@pytest.mark.parametrize(
    ("framework", "expected"),
    [
        ("net8.0", ["microsoft.aspnetcore.app.ref 8.0.2", "microsoft.netcore.app.ref 8.0.11"]),
        ("net11.0", ["microsoft.netcore.app.ref 11.0.0-rc.1"]),
        ("net7.0-windows10.0.19041.0", ["microsoft.windows.sdk.net.ref 10.0.19041.57"]),
        ("net48", ["microsoft.netframework.referenceassemblies.net48 1.0.3"]),
        ("netstandard2.1", ["netstandard.library.ref 2.1.0"]),
        ("netstandard2.0", ["netstandard.library 2.0.3"]),
    ],
)
def test_packs(framework, expected):
    for version in ("8.0.2", "8.0.11", "9.0.0", "11.0.0-rc.1"):
        publish(f"Microsoft.NETCore.App.Ref {version}")
    others = "Microsoft.AspNetCore.App.Ref 8.0.2; Microsoft.WindowsDesktop.App.Ref 8.0.2; NETStandard.Library 2.0.3"
    others += "; NETStandard.Library.Ref 2.1.0; Microsoft.Windows.SDK.NET.Ref 10.0.19041.57"
    for package in f"{others}; Microsoft.NETFramework.ReferenceAssemblies.net48 1.0.3".split("; "):
        publish(package)
    group = '<group targetFramework="net8.0"><frameworkReference name="Microsoft.AspNetCore.App" /></group>'
    publish("Web 1.0.0", metadata=f"<frameworkReferences>{group}</frameworkReferences>")
    app("Web 1", TargetFramework=framework)
    assert (failures(restored("feed")), downloaded()) == ([], [*expected, "web 1"])
    shutil.rmtree("feed")
    assert failures(restored("feed")) == []  # It is not asked again.


def test_sdks_from_packages_bring_their_references_and_other_sdks():
    def publish_sdk(name, props):
        files = package_files(f"{name} 1.0.0", files="") | {"Sdk/Sdk.props": f"<Project>{props}</Project>"}
        write(f"feed/{name}.1.0.0.nupkg", zipped(files))

    publish_sdk("Outer.Sdk", '<Import Project="Sdk.props" Sdk="Inner.Sdk" Version="1.0.0" />')
    publish_sdk(
        "Inner.Sdk", f'<Import Project="Sdk.props" Sdk="Microsoft.NET.Sdk" /><ItemGroup>{references("A 1")}</ItemGroup>'
    )
    publish("A 1.0.0")
    write("global.json", '{"msbuild-sdks": {"Outer.Sdk": "1.0.0"}}')
    app(sdk="Outer.Sdk")
    assert (failures(restored("feed")), downloaded()) == ([], ["a 1", "inner.sdk 1", "outer.sdk 1"])


def test_a_file_based_app():
    publish("A 1.0.0")
    assert (failures(restored("feed", path=write("app.cs", "#:package A@1.*\n"))), downloaded()) == ([], ["a 1"])


def test_folders_of_every_layout():
    publish("Flat 1.0")
    publish("Flat.1 2.3.4")
    publish("Below 1.0.0", into="feed/Below.1.0.0")
    publish("deep 1.0.0-rc", into="feed/deep/1.0.0-rc")
    write("feed/Below.2.0.0.symbols.nupkg", "")
    app("Flat *", "Below *", "Deep 1.0-a")
    assert (failures(restored("feed")), downloaded()) == ([], ["below 1", "deep 1.0.0-rc", "flat 1"])


def test_only_what_binding_needs_is_unpacked():
    kept = "build/A.props lib/net6.0/A.dll lib/portable-net45%2Bwin8/A.dll"
    publish("A 1.0.0", files=f"{kept} lib/net6.0/A.xml lib/net8.0/A.pdb runtimes/win/lib/net8.0/A.dll _rels/.rels")
    app("A 1")
    restored("feed")
    found = sorted(str(each.relative_to("own/a/1.0.0")) for each in Path("own/a").rglob("*") if each.is_file())
    assert found == [".nupkg.metadata", "a.nuspec", *kept.replace("%2B", "+").split()]
    assert inner(graph_of()) == []  # The folder for net8.0 counts, though nothing in it was kept.


def test_packages_config():
    publish("A 1.2.0", "Unlisted 1", files="lib/net45/A.dll")
    write("app/packages.config", '<packages><package id="A" version="1.2" targetFramework="net48" /></packages>')
    write(
        "app/App.csproj",
        "<Project><PropertyGroup><TargetFrameworkVersion>v4.8</TargetFrameworkVersion></PropertyGroup></Project>",
    )
    assert (failures(restored("feed")), downloaded()) == ([], ["a 1.2.0"])
    assert graph_of().relocated(r"..\packages\A.1.2\Lib\net45\A.dll") == str(
        Path("own/a/1.2.0/lib/net45/A.dll").absolute()
    )
    assert graph_of().relocated("../packages/A.1.3/lib/net45/A.dll") is None


def test_a_folder_that_cannot_be_written_is_named():
    publish("A 1.0.0")
    write("own", "")
    done = run("restore", app("A 1"), "--source", "feed")
    assert (done.returncode, "REBLEND_PACKAGES can name another" in done.err) == (2, True)
