"""Stand-ins for the files that MSBuild and the .NET SDK import into every project.

The *toolset* is the folder of those files in an installation. We read no installation: properties such as
`$(MSBuildToolsPath)` name the imaginary folder `TOOLSET`, and an import from it gets one of the *built-in* files in
toolset/. They are our own, and cover only what affects sources, preprocessor symbols, usings and references, and the
defaults that projects' conditions often read. By MSBuild's convention, .props files are read before the project's own
text, and .targets files after.

The built-in files have four elements that MSBuild lacks:

    <Defaults>              a PropertyGroup that sets only the properties that are still empty
    <Hook Property="P" />   imports those of the files in $(P) that exist
    <Packages Suffix=... /> imports the packages' .props or .targets
    <ImpliedLangVersion />  gives LangVersion the framework's default, if it is still empty
"""

from __future__ import annotations

import os
import re
import sys
from functools import cache

from reblend.projects.msbuild.functions import processor_architecture
from reblend.projects.msbuild.values import escape
from reblend.projects.msbuild.xml_reader import XmlElement, parse_xml

TOOLSET = os.path.abspath(os.path.join(os.sep, "<MSBuild>"))
# The properties that depend on which SDK builds, and what we take them to be.
ASSUMED_PROPERTIES = {
    "NETCoreSdkVersion": "10.0.100",
    "NETCoreAppMaximumVersion": "10.0",
    "BundledNETCoreAppTargetFrameworkVersion": "10.0",
}
_FOLDER = os.path.join(os.path.dirname(__file__), "toolset")
_KNOWN_SDK = re.compile(r"(?i)MSTest\.Sdk|MSBuild\.Sdk\.Extras|Aspire\.AppHost\.Sdk")
_SDK_WITHOUT_CODE = re.compile(r"(?i)Microsoft\.Build\.(?:NoTargets|Traversal)")
# The preprocessor symbols that the .targets file of a Xamarin project adds, by a word in its name.
_OLDER_PLATFORMS = {"android": "__ANDROID__;__MOBILE__", ".ios.": "__IOS__;__MOBILE__", ".mac.": "__MACOS__"}


def is_in_toolset(path: str) -> bool:
    """Whether a path lies in the imaginary folder of MSBuild's own files."""
    return path.startswith(TOOLSET)


@cache
def _built_in_names() -> frozenset[str]:
    return frozenset(os.listdir(_FOLDER))


def is_built_in(path: str) -> bool:
    """Whether the path is the toolset's folder, or a file in it for which we have a stand-in."""
    name = os.path.basename(path).lower()
    return is_in_toolset(path) and (name in _built_in_names() or name.endswith(".csharp.targets") or path == TOOLSET)


@cache
def built_in_file(name: str) -> XmlElement:
    """Returns the stand-in for a file of the toolset, by lower-case name. It is an empty project if we have none."""
    text = "<Project />"
    if name in _built_in_names():
        with open(os.path.join(_FOLDER, name), encoding="utf-8") as file:
            text = file.read()
    elif name.endswith(".csharp.targets") and "codesharing" not in name:
        symbols = "".join(f";{added}" for word, added in _OLDER_PLATFORMS.items() if word in name)
        group = f"<PropertyGroup><DefineConstants>$(DefineConstants){symbols}</DefineConstants></PropertyGroup>"
        text = f'<Project>{group}<Import Project="Microsoft.Common.targets" /></Project>'
    return parse_xml(text, os.path.join(TOOLSET, name))


def built_in_name(sdk: str, file: str) -> str:
    """Returns the name of the stand-in for a file of an SDK, such as web.props for the Web SDK's Sdk.props."""
    own = sdk.lower().removeprefix("microsoft.net.sdk.").removesuffix(".sdk") + ".props"
    return own if file.lower() == "sdk.props" and own in _built_in_names() else file.lower()


def is_part_of_dotnet(sdk: str) -> bool:
    """Whether it comes with .NET. Any other SDK is a package."""
    return sdk.lower().startswith("microsoft.net.sdk")


def is_known_sdk(name: str) -> bool:
    """Whether the built-in files are near enough to it that no warning is needed."""
    return is_part_of_dotnet(name) or bool(_KNOWN_SDK.fullmatch(name)) or compiles_nothing(name)


def compiles_nothing(sdk: str) -> bool:
    """Whether projects with this SDK only run build steps or group other projects."""
    return bool(_SDK_WITHOUT_CODE.fullmatch(sdk))


def _runtime_identifier() -> str:
    """Returns .NET's name for this kind of machine, such as linux-x64."""
    return {"win32": "win", "darwin": "osx"}.get(sys.platform, sys.platform) + f"-{processor_architecture().lower()}"


def initial_properties() -> dict[str, str]:
    """Returns the properties that every project starts with: environment variables, and MSBuild's own."""
    places = ("ExtensionsPath", "ExtensionsPath32", "ExtensionsPath64", "ToolsPath", "BinPath", "SDKsPath")
    own = {
        **{f"MSBuild{place}": escape(TOOLSET + os.sep) for place in places},
        **{"MSBuildToolsVersion": "Current", "MSBuildRuntimeType": "Core", "MSBuildVersion": "18.0.0"},
        **{"MSBuildAssemblyVersion": "18.0", "VisualStudioVersion": "18.0"},
        **dict.fromkeys(("NETCoreSdkRuntimeIdentifier", "NETCoreSdkPortableRuntimeIdentifier"), _runtime_identifier()),
        "BundledNETStandardTargetFrameworkVersion": "2.1",
        "OS": "Windows_NT" if os.name == "nt" else "Unix",
    }
    # The character 1 ends a marker (see `values`), so no value may bring its own.
    environment = {name: value.replace("\1", "") for name, value in os.environ.items()}
    return {name.lower(): value for name, value in (environment | own).items()}
