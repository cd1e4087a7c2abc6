"""Names the packs that a framework needs. The SDK would take the patch that it knows, and we take the newest."""

from __future__ import annotations

from collections.abc import Iterable

from reblend.projects.msbuild.frameworks import APPLE_PLATFORMS, NET_CORE, NET_FRAMEWORK, NET_STANDARD, Framework
from reblend.projects.msbuild.values import version_text
from reblend.projects.nuget.versions import VersionRange, range_named

_SHARED_FRAMEWORKS = ("Microsoft.NETCore.App", "Microsoft.AspNetCore.App", "Microsoft.WindowsDesktop.App")


def packs_of(framework: Framework, framework_references: Iterable[str]) -> list[tuple[str, VersionRange]]:
    """Returns the name of each pack, with a floating range that matches the versions which will do."""
    version = version_text(framework.version)
    packs = {}
    if framework.identifier == NET_FRAMEWORK:
        packs[f"Microsoft.NETFramework.ReferenceAssemblies.net{version.replace('.', '')}"] = "1.*"
    elif framework.identifier == NET_STANDARD and framework.version >= (2, 1):
        packs["NETStandard.Library.Ref"] = "2.1.*"
    elif framework.identifier == NET_CORE and framework.version >= (3,):
        # A reference to a profile, such as Microsoft.WindowsDesktop.App.WPF, needs the whole pack.
        named = [name.lower() for name in (_SHARED_FRAMEWORKS[0], *framework_references)]
        used = (each for each in _SHARED_FRAMEWORKS if any(name.startswith(each.lower()) for name in named))
        packs = {f"{name}.Ref": f"{version}.*" for name in used} | _platform_pack(framework)
    return [(name, versions) for name, text in packs.items() if (versions := range_named(text))]


def _platform_pack(framework: Framework) -> dict[str, str]:
    platform, version = framework.platform, framework.effective_platform_version
    if platform == "windows" and version >= (10,):
        return {"Microsoft.Windows.SDK.NET.Ref": f"{version_text(version[:3], 3)}.*"}
    if platform == "android" and version[0]:
        return {f"Microsoft.Android.Ref.{version[0]}": "*"}
    if platform in APPLE_PLATFORMS and version[0]:
        suffix = f"net{version_text(framework.version)}_{version_text(version)}"
        return {f"Microsoft.{APPLE_PLATFORMS[platform]}.Ref.{suffix}": "*"}
    return {}
