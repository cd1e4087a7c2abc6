"""Target frameworks: the versions of .NET that a project can be built for.

A name such as `net48`, `netstandard2.0` or `net8.0-ios17.2` gives a family, its version, and perhaps an operating
system (the *platform*) with its version. From these follow the libraries that a project can use, its default version
of C#, and the preprocessor symbols that the SDK defines, such as `NET8_0_OR_GREATER`.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from reblend.languages import NEWEST_CSHARP
from reblend.projects.msbuild.values import parse_version, version_text

NET_CORE, NET_STANDARD, NET_FRAMEWORK = ".NETCoreApp", ".NETStandard", ".NETFramework"
# As the names of their reference packs spell them.
APPLE_PLATFORMS = {"ios": "iOS", "maccatalyst": "MacCatalyst", "macos": "macOS", "tvos": "tvOS"}
_NO_VERSION = (0, 0, 0, 0)
_NAME = re.compile(r"([a-z.]+?)(?:,version=v)?(\d{1,4}(?:\.\d{1,6}){0,3})?(?:-([a-z]+)(\d{1,4}(?:\.\d{1,6}){0,3})?)?")
_FAMILIES = {
    **{name.lower(): name for name in (NET_CORE, NET_STANDARD, NET_FRAMEWORK)},
    **{
        "netcoreapp": NET_CORE,
        "netstandard": NET_STANDARD,
        "net": NET_FRAMEWORK,
        "uap": "UAP",
        "monoandroid": "MonoAndroid",
    },
}
_RELEASES = {
    NET_CORE: "1.0 1.1 2.0 2.1 2.2 3.0 3.1",
    NET_STANDARD: "1.0 1.1 1.2 1.3 1.4 1.5 1.6 2.0 2.1",
    NET_FRAMEWORK: "2.0 3.0 3.5 4.0 4.5 4.5.1 4.5.2 4.6 4.6.1 4.6.2 4.7 4.7.1 4.7.2 4.8 4.8.1",
}
# For each family, pairs of its own version and the newest .NET Standard that it can use from then on.
_SUPPORTED_STANDARDS = {
    NET_CORE: (("3.0", "2.1"), ("2.0", "2.0"), ("1.0", "1.6")),
    NET_FRAMEWORK: (("4.6.1", "2.0"), ("4.6", "1.3"), ("4.5.1", "1.2"), ("4.5", "1.1")),
    "UAP": (("10.0.15064", "2.0"), ("10.0", "1.4")),
    "MonoAndroid": (("0", "2.1"),),
}
_WINDOWS_RELEASES = ("7.0", "8.0", *(f"10.0.{build}.0" for build in (17763, 18362, 19041, 20348, 22000, 22621, 26100)))
_APPLE_DEFAULTS = {6: "15.4", 7: "16.1", 8: "17.2", 9: "18.0", 10: "26.0"}
# The platform's version where the name gives none, by the version of .NET.
_PLATFORM_DEFAULTS = {
    "android": {6: "31.0", 7: "33.0", 8: "34.0", 9: "35.0", 10: "36.0"},
    "macos": {6: "12.3", 7: "13.0", 8: "14.2", 9: "15.0", 10: "26.0"},
    **dict.fromkeys(("ios", "maccatalyst", "tvos"), _APPLE_DEFAULTS),
}
_OLDEST_PLATFORMS = {"android": 21, "ios": 10, "tvos": 10, "maccatalyst": 13, "macos": 11}
_EXTRA_PLATFORM_SYMBOLS = {
    "android": ("__ANDROID__", "__MOBILE__"),
    "ios": ("__IOS__", "__MOBILE__"),
    "maccatalyst": ("__MACCATALYST__", "__IOS__", "__MOBILE__"),
    "tvos": ("__TVOS__", "__MOBILE__"),
    "macos": ("__MACOS__",),
}


class Framework(NamedTuple):
    """`identifier` is MSBuild's name for the family. .NET 5 and later count as `NET_CORE`."""

    identifier: str
    version: tuple[int, ...] = _NO_VERSION
    platform: str = ""
    platform_version: tuple[int, ...] = _NO_VERSION

    def can_use(self, other: Framework) -> bool:
        """Whether a project for this framework can refer to a library that was built for `other`."""
        if other.identifier == NET_STANDARD != self.identifier:
            steps = _SUPPORTED_STANDARDS.get(self.identifier, ())
            return any(
                self.version >= parse_version(own) and other.version <= parse_version(most) for own, most in steps
            )
        if other.platform and self.platform != other.platform:
            return False
        is_platform_new_enough = self.platform_version == _NO_VERSION or other.platform_version <= self.platform_version
        return self.identifier == other.identifier and other.version <= self.version and is_platform_new_enough

    def nearest(self, names: Iterable[str]) -> str | None:
        """Returns the name that NuGet would choose, or None if none can be used: own family first, then newest."""

        def closeness(name: str) -> tuple[object, ...]:
            other = framework_named(name)
            return other.identifier == self.identifier, *other[1:]

        return max((name for name in names if self.can_use(framework_named(name))), key=closeness, default=None)

    @property
    def lang_version(self) -> str:
        """The version of C# that a project gets if it names none."""
        if self.identifier == NET_CORE and self.version[0] >= 5:
            return f"{self.version[0] + 4}.0" if self.version[0] + 4 <= NEWEST_CSHARP else "latest"
        is_eight = self.version >= {NET_CORE: (3,), NET_STANDARD: (2, 1)}.get(self.identifier, (99,))
        return "8.0" if is_eight else "7.3"

    def preprocessor_symbols(self) -> list[str]:
        """Returns the symbols that the SDK defines for `#if`."""
        if self.identifier not in _RELEASES:
            return []
        family = self.identifier[1:].upper()
        releases = [name for name in _RELEASES[self.identifier].split() if parse_version(name) <= self.version]
        own = version_text(self.version)
        if self.identifier == NET_FRAMEWORK:
            return [family, *(symbol.replace(".", "") for symbol in _version_symbols("NET", own, releases))]
        symbols = [family, *_version_symbols(family, own, releases)]
        if self.identifier == NET_CORE and self.version[0] >= 5:
            majors = [f"{major}.0" for major in range(5, min(self.version[0], 99) + 1)]
            symbols = ["NET", family, *symbols[2:], *_version_symbols("NET", own, majors), *self._platform_symbols()]
        return [symbol.replace(".", "_") for symbol in symbols]

    @property
    def effective_platform_version(self) -> tuple[int, ...]:
        """The platform's version, or its default for this version of .NET if the name gives none."""
        if self.platform_version != _NO_VERSION:
            return self.platform_version
        usual = {"windows": "7.0", "browser": "1.0"}.get(self.platform, "0")
        return parse_version(_PLATFORM_DEFAULTS.get(self.platform, {}).get(self.version[0], usual))

    def _platform_symbols(self) -> list[str]:
        if not self.platform:
            return []
        name, version = self.platform.upper(), self.effective_platform_version
        symbols = [name, *_EXTRA_PLATFORM_SYMBOLS.get(self.platform, ())]
        if version == _NO_VERSION:
            return symbols
        own = version_text(version, 4 if self.platform == "windows" and version[2] else 2)
        majors = range(_OLDEST_PLATFORMS.get(self.platform, version[0]), min(version[0], 99) + 1)
        releases = _WINDOWS_RELEASES if self.platform == "windows" else [f"{major}.0" for major in majors]
        return symbols + _version_symbols(
            name, own, [*(each for each in releases if parse_version(each) < version), own]
        )


def _version_symbols(prefix: str, own: str, releases: list[str]) -> list[str]:
    """Returns the symbol for the version `own`, and an `_OR_GREATER` symbol for each of the releases."""
    return [prefix + own, *(f"{prefix}{release}_OR_GREATER" for release in releases)]


@lru_cache(256)
def framework_named(name: str) -> Framework:
    """Parses a short or long name. For an unknown one the identifier is "Unsupported", as in MSBuild."""
    found = _NAME.fullmatch(name.strip().lower())
    if found is None or found[1] not in _FAMILIES:
        return Framework("Unsupported")
    family, digits, platform, platform_version = found.groups("")
    version = parse_version(digits if "." in digits else ".".join(digits) or "0")
    identifier = NET_CORE if family == "net" and version[0] >= 5 else _FAMILIES[family]
    if identifier != NET_CORE or version[0] < 5:
        return Framework(identifier, version)  # Before .NET 5, what follows a hyphen is no platform.
    return Framework(identifier, version, platform, parse_version(platform_version or "0"))
