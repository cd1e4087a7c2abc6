"""What the SDKs give a project unasked, and in which order. The expected values are those of the .NET SDK 10."""

import os

import pytest

from evaluating import files_of, group, load
from support import write

pytestmark = pytest.mark.usefixtures("folder")
NET8 = group(TargetFramework="net8.0")


def sdk(name):
    return f' Sdk="Microsoft.NET.Sdk{name}"'


def build_file(name, body):
    write(f"Directory.Build.{name}", f"<Project>{body}</Project>")


def names(project, item_type):
    return [item.name.replace(os.sep, "/") for item in project.items(item_type)]


@pytest.mark.parametrize(
    ("kind", "name", "seen"),
    [
        ("", "OutputType", "|Library|Library|Library"),
        ("", "Optimize", "|false|false|false"),
        ("", "IsPackable", "|||true"),
        ("", "LangVersion", "||12.0|12.0"),
        ("", "SolutionDir", "||*Undefined*|*Undefined*"),
        ("", "Version", "||1.0.0|1.0.0"),
        ("", "DefineConstants", "|TRACE|TRACE|TRACE;DEBUG"),
        ("", "TargetFrameworkIdentifier", "||.NETCoreApp|.NETCoreApp"),
        (".Web", "OutputType", "|Exe|Exe|Exe"),
        (".Web", "IsPackable", "|false|false|false"),
        (".Web", "UsingMicrosoftNETSdkWeb", "true|true|true|true"),
        (".Web", "UsingMicrosoftNETSdkRazor", "|true|true|true"),
        (".Web", "TargetFileName", "||P.dll|P.dll"),
        (".Web", "SelfContained", "||false|false"),
        (".Worker", "OutputType", "|Exe|Exe|Exe"),
        (".BlazorWebAssembly", "UsingMicrosoftNETSdkRazor", "|true|true|true"),
    ],
)
def test_a_default_as_the_props_file_the_project_the_targets_file_and_items_see_it(kind, name, seen):
    build_file("props", group(Seen=f"$({name})"))
    build_file("targets", group(Seen=f"$(Seen)|$({name})"))
    project, messages = load(NET8 + group(Seen=f"$(Seen)|$({name})"), sdk=sdk(kind))
    assert (f"{project.properties.text('Seen')}|{project.properties.text(name)}", messages) == (seen, [])


def test_the_configurations_symbol_outlasts_the_targets_file():
    build_file("targets", group(DefineConstants="MINE"))
    assert load(NET8)[0].defines[:2] == ["MINE", "DEBUG"]


@pytest.mark.parametrize(
    "hook",
    """CustomAfterDirectoryBuildProps CustomBeforeMicrosoftCommonProps CustomAfterMicrosoftCommonProps
    CustomBeforeMicrosoftCSharpTargets CustomBeforeMicrosoftCommonTargets CustomAfterMicrosoftCommonTargets
    CustomBeforeDirectoryBuildTargets CustomAfterDirectoryBuildTargets AfterMicrosoftNETSdkTargets""".split(),  # noqa: SIM905
)
def test_a_property_names_more_files_to_import(hook):
    build_file("props", group(**{hook: "$(MSBuildThisFileDirectory)absent.xml;$(MSBuildThisFileDirectory)more.xml"}))
    write("more.xml", f"<Project>{group(DefineConstants='$(DefineConstants);MORE')}</Project>")
    project, messages = load(NET8)
    assert ("MORE" in project.defines, messages) == (True, [])


def test_a_cycle_of_imports_is_passed_over_with_a_warning():
    write("app/x.props", f'<Project><Import Project="P.csproj" />{NET8}</Project>')
    project, messages = load('<Import Project="x.props" />')
    assert project.framework_name == "net8.0"
    assert messages == ["app/x.props:1: imports form a cycle, whose last is passed over: P.csproj > x.props > P.csproj"]


@pytest.mark.parametrize(
    ("kind", "properties", "hidden"),
    [
        ("", {"OutputPath": "out"}, "out/a.cs"),
        ("", {"OutputPath": "out/", "AppendTargetFrameworkToOutputPath": "false"}, "out/a.cs"),
        ("", {"IntermediateOutputPath": "temp/"}, "temp/a.cs"),
        ("", {"PublishDir": "site"}, "site/a.cs"),
        ("", {"PublishDir": "."}, "bin/a.cs"),
        ("", {"OutputPath": "."}, "bin/a.cs"),
        ("", {"BaseOutputPath": "..\\"}, "obj/a.cs"),
        (".Web", {}, "Properties/PublishProfiles/a.cs"),
        (".Razor", {}, "wwwroot/a.cs app/client/node_modules/a.cs"),
    ],
)
def test_folders_that_hold_no_sources(kind, properties, hidden):
    project, messages = load(NET8 + group(**properties), f"app/own.cs app/{hidden}", sdk(kind))
    assert (files_of(project), messages) == ("own.cs", [])


def test_obj_stays_hidden_when_the_output_goes_to_artifacts():
    build_file("props", group(UseArtifactsOutput="true"))
    assert files_of(load(NET8, "app/a.cs app/obj/old.cs app/bin/old.cs")[0]) == "a.cs"


def test_markup_and_resources():
    files = "app/A.razor app/V/B.cshtml app/wwwroot/C.razor app/bin/D.razor app/R.resx app/App.xaml app/W.xaml"
    web, _ = load(NET8 + '<ItemGroup><Content Remove="V/**" /></ItemGroup>', files, sdk(".Web"))
    assert [names(web, each) for each in ("Content", "EmbeddedResource", "Page")] == [["A.razor"], ["R.resx"], []]
    wpf, _ = load(group(TargetFramework="net8.0-windows", UseWPF="true"))
    assert [names(wpf, each) for each in ("Content", "ApplicationDefinition", "Page")] == [[], ["App.xaml"], ["W.xaml"]]
    assert wpf.framework_references == ["Microsoft.WindowsDesktop.App.WPF"]


@pytest.mark.parametrize(("platform", "using"), [("android", "Bundle = Android.OS.Bundle"), ("ios", "UIKit")])
def test_usings_of_platforms(platform, using):
    assert using in load(group(TargetFramework=f"net8.0-{platform}", ImplicitUsings="enable"))[0].global_usings


@pytest.mark.parametrize(("framework", "version"), [("net9.0", "13.0"), ("net10.0", "Preview")])
def test_preview_features_of_the_newest_framework_bring_the_preview_language(framework, version):
    project, messages = load(group(TargetFramework=framework, EnablePreviewFeatures="true"))
    assert (project.lang_version, messages) == (version, [])


def test_what_depends_on_the_sdk_is_assumed_with_a_warning():
    project, messages = load(group(TargetFramework="net$(NETCoreAppMaximumVersion)"))
    assert ("NET10_0" in project.defines, ["is taken to be 10.0" in each for each in messages]) == (True, [True])


def test_the_runtime_identifier_is_this_machines():
    read = group(Processor="$([System.Runtime.InteropServices.RuntimeInformation]::OSArchitecture)")
    properties = load(NET8 + read)[0].properties
    system, processor = properties.text("NETCoreSdkRuntimeIdentifier").split("-")
    assert (system in ("linux", "osx", "win"), processor) == (True, properties.text("Processor").lower())


def test_the_desktop_sdk_has_no_symbol_for_the_net_framework_2():
    defines = load(group(TargetFramework="net48", UseWPF="true"))[0].defines
    assert ("NET20_OR_GREATER" in defines, "NET30_OR_GREATER" in defines) == (False, True)


def test_an_unknown_sdk_in_the_props_file_does_not_run_the_targets_early():
    build_file("props", '<Sdk Name="Acme.Versioning" Version="1.0.0" />')
    project, _ = load(NET8)
    assert ("NET8_0" in project.defines, project.missing_sdks) == (True, [("Acme.Versioning", "1.0.0")])
