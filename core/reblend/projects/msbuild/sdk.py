"""Stand-ins for the files that MSBuild and the .NET SDK import into every project.

The *toolset* is the folder of those files in an installation. We read no installation: properties such as
`$(MSBuildToolsPath)` name the imaginary folder `TOOLSET`, and an import from it gets one of the *built-in* texts
below. They are written from the documented defaults, and cover only what affects sources, preprocessor symbols, usings
and references. By MSBuild's convention, .props files are read before the project's own text, and .targets files after.
"""

from __future__ import annotations

import os
import re
from functools import cache

from reblend.projects.msbuild.values import escape
from reblend.projects.msbuild.xml_reader import XmlElement, parse_xml

TOOLSET = os.path.abspath(os.path.join(os.sep, "<MSBuild>"))
_KNOWN_SDK = re.compile(r"(?i)Microsoft\.NET\.Sdk.*|MSTest\.Sdk|MSBuild\.Sdk\.Extras|Aspire\.AppHost\.Sdk")
_SDK_WITHOUT_CODE = re.compile(r"(?i)Microsoft\.Build\.(?:NoTargets|Traversal)")

_COMMON_PROPS = """
<PropertyGroup>
  <DirectoryBuildPropsPath Condition="'$(DirectoryBuildPropsPath)' == ''"
    >$([MSBuild]::GetPathOfFileAbove('Directory.Build.props', '$(MSBuildProjectDirectory)'))</DirectoryBuildPropsPath>
</PropertyGroup>
<Import Project="$(DirectoryBuildPropsPath)"
  Condition="'$(ImportDirectoryBuildProps)' != 'false' and Exists('$(DirectoryBuildPropsPath)')" />
<PropertyGroup Condition="'$(UseArtifactsOutput)' == 'true' or '$(ArtifactsPath)' != ''">
  <ArtifactsPath Condition="'$(ArtifactsPath)' == ''"
    >$([System.IO.Path]::GetDirectoryName('$(DirectoryBuildPropsPath)'))/artifacts</ArtifactsPath>
  <BaseIntermediateOutputPath Condition="'$(BaseIntermediateOutputPath)' == ''"
    >$(ArtifactsPath)/obj/$(MSBuildProjectName)/</BaseIntermediateOutputPath>
</PropertyGroup>
<PropertyGroup>
  <BaseIntermediateOutputPath Condition="'$(BaseIntermediateOutputPath)' == ''">obj/</BaseIntermediateOutputPath>
  <MSBuildProjectExtensionsPath>$([MSBuild]::NormalizeDirectory(
    $([MSBuild]::ValueOrDefault('$(MSBuildProjectExtensionsPath)', '$(BaseIntermediateOutputPath)'))
  ))</MSBuildProjectExtensionsPath>
  <DirectoryPackagesPropsPath Condition="'$(DirectoryPackagesPropsPath)' == ''"
    >$([MSBuild]::GetPathOfFileAbove('Directory.Packages.props', '$(MSBuildProjectDirectory)'))
  </DirectoryPackagesPropsPath>
</PropertyGroup>
<Import Project="$(MSBuildProjectExtensionsPath)$(MSBuildProjectFile).*.props"
  Condition="Exists('$(MSBuildProjectExtensionsPath)')" />
<Import Project="$(DirectoryPackagesPropsPath)"
  Condition="'$(ImportDirectoryPackagesProps)' != 'false' and Exists('$(DirectoryPackagesPropsPath)')" />
"""
_CONFIGURATION = """
<PropertyGroup>
  <Configuration Condition="'$(Configuration)' == ''">Debug</Configuration>
  <Platform Condition="'$(Platform)' == ''">AnyCPU</Platform>
  <AssemblyName Condition="'$(AssemblyName)' == ''">$(MSBuildProjectName)</AssemblyName>
  <RootNamespace Condition="'$(RootNamespace)' == ''">$(MSBuildProjectName.Replace(' ', '_'))</RootNamespace>
  <OutputType Condition="'$(OutputType)' == ''">Library</OutputType>
</PropertyGroup>
"""
_COMMON_TARGETS = f"""
<Import Project="Microsoft.Common.props" />
<Import Project="$(MSBuildProjectFullPath).user" Condition="Exists('$(MSBuildProjectFullPath).user')" />
{_CONFIGURATION}
<PropertyGroup>
  <Language>C#</Language>
  <ProjectDir Condition="'$(ProjectDir)' == ''">$(MSBuildProjectDirectory)/</ProjectDir>
  <ProjectName Condition="'$(ProjectName)' == ''">$(MSBuildProjectName)</ProjectName>
  <TargetName Condition="'$(TargetName)' == ''">$(AssemblyName)</TargetName>
  <ConfigurationName Condition="'$(ConfigurationName)' == ''">$(Configuration)</ConfigurationName>
  <IntermediateOutputPath Condition="'$(IntermediateOutputPath)' == ''"
    >$(BaseIntermediateOutputPath)$(Configuration)/</IntermediateOutputPath>
  <TargetFrameworkIdentifier Condition="'$(TargetFrameworkIdentifier)' == '' and '$(TargetFrameworkVersion)' != ''"
    >.NETFramework</TargetFrameworkIdentifier>
  <DirectoryBuildTargetsPath Condition="'$(DirectoryBuildTargetsPath)' == ''"
    >$([MSBuild]::GetPathOfFileAbove('Directory.Build.targets', '$(MSBuildProjectDirectory)'))
  </DirectoryBuildTargetsPath>
</PropertyGroup>
<Import Project="$(MSBuildProjectExtensionsPath)$(MSBuildProjectFile).*.targets"
  Condition="Exists('$(MSBuildProjectExtensionsPath)')" />
<Import Project="$(DirectoryBuildTargetsPath)"
  Condition="'$(ImportDirectoryBuildTargets)' != 'false' and Exists('$(DirectoryBuildTargetsPath)')" />
"""
_SDK_PROPS = f"""
<PropertyGroup><UsingMicrosoftNETSdk>true</UsingMicrosoftNETSdk></PropertyGroup>
<Import Project="Microsoft.Common.props" />
{_CONFIGURATION}
<PropertyGroup><DefineConstants>$(DefineConstants);TRACE</DefineConstants></PropertyGroup>
<ItemGroup Condition="'$(EnableDefaultItems)' != 'false' and '$(EnableDefaultCompileItems)' != 'false'">
  <Compile Include="**/*.cs" Exclude="$(DefaultItemExcludes);$(DefaultExcludesInProjectFolder)" />
</ItemGroup>
<ItemGroup Condition="'$(ImplicitUsings)' == 'enable' or '$(ImplicitUsings)' == 'true'">
  <Using Include="System;System.Collections.Generic;System.IO;System.Linq" />
  <Using Include="System.Net.Http" Condition="'$(TargetFrameworkIdentifier)' != '.NETFramework'" />
  <Using Include="System.Threading;System.Threading.Tasks" />
  <Using Include="System.Drawing;System.Windows.Forms" Condition="'$(UseWindowsForms)' == 'true'" />
  <Using Remove="System.IO;System.Net.Http" Condition="'$(UseWPF)' == 'true'" />
  <Using Condition="'$(UsingMicrosoftNETSdkWeb)' == 'true'" Include="System.Net.Http.Json;Microsoft.AspNetCore.Builder;
    Microsoft.AspNetCore.Hosting;Microsoft.AspNetCore.Http;Microsoft.AspNetCore.Routing" />
  <Using Condition="'$(UsingMicrosoftNETSdkWeb)' == 'true' or '$(UsingMicrosoftNETSdkWorker)' == 'true'"
    Include="Microsoft.Extensions.Configuration;Microsoft.Extensions.DependencyInjection;
    Microsoft.Extensions.Hosting;Microsoft.Extensions.Logging" />
  <Using Condition="'$(UsingMicrosoftNETSdkBlazorWebAssembly)' == 'true'"
    Include="Microsoft.Extensions.Configuration;Microsoft.Extensions.DependencyInjection;
    Microsoft.Extensions.Logging" />
  <Using Include="Microsoft.VisualStudio.TestTools.UnitTesting" Condition="'$(UsingMSTestSdk)' == 'true'" />
</ItemGroup>
<ItemGroup>
  <FrameworkReference Include="Microsoft.AspNetCore.App" Condition="'$(UsingMicrosoftNETSdkWeb)' == 'true'" />
  <FrameworkReference Include="Microsoft.WindowsDesktop.App"
    Condition="'$(UseWPF)' == 'true' or '$(UseWindowsForms)' == 'true'" />
</ItemGroup>
"""
_SDK_TARGETS = """
<PropertyGroup Condition="'$(TargetFramework)' != ''
  and ('$(TargetFrameworkIdentifier)' == '' or '$(TargetFrameworkVersion)' == '')">
  <TargetFrameworkIdentifier>$([MSBuild]::GetTargetFrameworkIdentifier('$(TargetFramework)'))
  </TargetFrameworkIdentifier>
  <TargetFrameworkVersion>v$([MSBuild]::GetTargetFrameworkVersion('$(TargetFramework)'))</TargetFrameworkVersion>
</PropertyGroup>
<PropertyGroup Condition="'$(TargetFramework)' != ''">
  <TargetPlatformIdentifier Condition="'$(TargetPlatformIdentifier)' == ''"
    >$([MSBuild]::GetTargetPlatformIdentifier('$(TargetFramework)'))</TargetPlatformIdentifier>
  <TargetPlatformVersion Condition="'$(TargetPlatformVersion)' == ''"
    >$([MSBuild]::GetTargetPlatformVersion('$(TargetFramework)'))</TargetPlatformVersion>
  <_TargetFrameworkVersionWithoutV>$(TargetFrameworkVersion.TrimStart('vV'))</_TargetFrameworkVersionWithoutV>
  <TargetFrameworkMoniker>$(TargetFrameworkIdentifier),Version=$(TargetFrameworkVersion)</TargetFrameworkMoniker>
</PropertyGroup>
<PropertyGroup>
  <BaseOutputPath Condition="'$(BaseOutputPath)' == ''">bin/</BaseOutputPath>
  <OutputPath Condition="'$(OutputPath)' == ''">$(BaseOutputPath)/$(Configuration)/</OutputPath>
  <IntermediateOutputPath Condition="'$(IntermediateOutputPath)' == ''"
    >$(BaseIntermediateOutputPath)/$(Configuration)/$(TargetFramework)/</IntermediateOutputPath>
  <_OutputSuffix Condition="'$(AppendTargetFrameworkToOutputPath)' != 'false'">$(TargetFramework)</_OutputSuffix>
  <DefaultItemExcludes>$(DefaultItemExcludes);$(BaseOutputPath)/**;$(BaseIntermediateOutputPath)/**
  </DefaultItemExcludes>
  <DefaultItemExcludes Condition="'$(_OutputSuffix)' != ''">$(DefaultItemExcludes);$(OutputPath)/$(_OutputSuffix)/**
  </DefaultItemExcludes>
  <DefaultItemExcludes Condition="'$(UsingMicrosoftNETSdkWeb)' == 'true'"
    >$(DefaultItemExcludes);**/node_modules/**;**/jspm_packages/**;**/bower_components/**;wwwroot/**
  </DefaultItemExcludes>
  <DefaultExcludesInProjectFolder>$(DefaultExcludesInProjectFolder);$(DefaultItemExcludesInProjectFolder);**/.*/**
  </DefaultExcludesInProjectFolder>
  <DefineConstants Condition="'$(DisableImplicitConfigurationDefines)' != 'true'"
    >$(DefineConstants);$(Configuration.ToUpper().Replace('-', '_').Replace('.', '_').Replace(' ', '_'))
  </DefineConstants>
</PropertyGroup>
<Import Project="Microsoft.Common.targets" />
"""
_TEXTS = {
    "microsoft.common.props": _COMMON_PROPS,
    "microsoft.common.targets": _COMMON_TARGETS,
    "sdk.props": _SDK_PROPS,
    "sdk.targets": _SDK_TARGETS,
}
# The preprocessor symbols that the .targets file of a Xamarin project adds, by a word in its name.
_OLDER_PLATFORMS = {"android": "__ANDROID__;__MOBILE__", ".ios.": "__IOS__;__MOBILE__", ".mac.": "__MACOS__"}


def is_in_toolset(path: str) -> bool:
    return path.startswith(TOOLSET)


def is_built_in(path: str) -> bool:
    """Whether the path is the toolset's folder, or a file in it for which we have a text."""
    name = os.path.basename(path).lower()
    return is_in_toolset(path) and (name in _TEXTS or name.endswith(".csharp.targets") or path == TOOLSET)


@cache
def built_in_file(name: str) -> XmlElement:
    """Returns the stand-in for a file of the toolset, by lower-case name. It is an empty project if we have none."""
    body = _TEXTS.get(name, "")
    if name.endswith(".csharp.targets") and "codesharing" not in name:
        symbols = "".join(f";{added}" for word, added in _OLDER_PLATFORMS.items() if word in name)
        body = f"<PropertyGroup><DefineConstants>$(DefineConstants){symbols}</DefineConstants></PropertyGroup>"
        body += '<Import Project="Microsoft.Common.targets" />'
    return parse_xml(f"<Project>{body}</Project>", os.path.join(TOOLSET, name))


def is_known_sdk(name: str) -> bool:
    return bool(_KNOWN_SDK.fullmatch(name)) or compiles_nothing(name)


def compiles_nothing(sdk: str) -> bool:
    """Whether projects with this SDK only run build steps or group other projects."""
    return bool(_SDK_WITHOUT_CODE.fullmatch(sdk))


def initial_properties() -> dict[str, str]:
    """Returns the properties that every project starts with: environment variables, and MSBuild's own."""
    places = ("ExtensionsPath", "ExtensionsPath32", "ExtensionsPath64", "ToolsPath", "BinPath", "SDKsPath")
    own = {
        **{f"MSBuild{place}": escape(TOOLSET + os.sep) for place in places},
        **{"MSBuildToolsVersion": "Current", "MSBuildRuntimeType": "Core", "MSBuildVersion": "18.0.0"},
        **{"MSBuildAssemblyVersion": "18.0", "VisualStudioVersion": "18.0"},
        "OS": "Windows_NT" if os.name == "nt" else "Unix",
    }
    # The character 1 ends a marker (see `values`), so no value may bring its own.
    environment = {name: value.replace("\1", "") for name, value in os.environ.items()}
    return {name.lower(): value for name, value in (environment | own).items()}
