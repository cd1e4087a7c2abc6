"""Chooses among the frameworks that a package offers, in its folders' names and in its manifest's groups.

Packages name more frameworks than projects do: `any`, profiles such as `net40-client`, and *portable* libraries such as
`portable-net45+win8`, which fit whatever one of their members fits. A project's *fallbacks* are tried if nothing fits
its own framework: by them, .NET can use a library of the .NET Framework.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from reblend.projects.msbuild.frameworks import NET_CORE, NET_FRAMEWORK, NET_STANDARD, Framework, framework_named

_ANY = ("", "any")
_NET_FRAMEWORK_PROFILE = re.compile(r"(?:-|,\s*profile=)(\w+)$")
# A manifest gives a portable library's profile by number. These are the ones that need .NET Framework 4.5 or later.
_PROFILES_OF_NET45 = {"7", "31", "32", "44", "49", "78", "84", "111", "151", "157", "259"}
# The Xamarin frameworks whose libraries .NET 6 and later can use, by platform.
_XAMARIN = {"android": "monoandroid", "tizen": "tizen"}
_NET_6, _NET_45 = (6, 0, 0, 0), framework_named("net45")

# The ranks of a framework that fits. A higher one is nearer.
_RANK_ANY, _RANK_PORTABLE, _RANK_DOTNET, _RANK_STANDARD, _RANK_FAMILY = range(5)
_Nearness = tuple[int, tuple[int, ...], bool, tuple[int, ...]]


class TargetFramework(NamedTuple):
    """A project's framework, with its `AssetTargetFallback`."""

    framework: Framework
    fallbacks: tuple[Framework, ...] = ()

    def nearest(self, names: Iterable[str]) -> str | None:
        """Returns the best of the names for the framework, or else for the first fallback that any fits."""
        names = tuple(names)
        found = (nearest_framework(each, names) for each in (self.framework, *self.fallbacks))
        return next((name for name in found if name is not None), None)


@lru_cache(4096)
def nearest_framework(framework: Framework, names: tuple[str, ...]) -> str | None:
    """Returns the name that NuGet would choose, or None if none fits. An empty name fits all."""
    ranked = [(rank, name) for name in names if (rank := _nearness(framework, name.strip().lower())) is not None]
    return max(ranked, key=lambda each: each[0])[1] if ranked else None


def _nearness(own: Framework, name: str) -> _Nearness | None:
    if name in _ANY:
        return _RANK_ANY, (), False, ()
    if name.startswith(("portable", ".netportable")):
        return _portable_nearness(own, name)
    if found := re.fullmatch(r"(?:dotnet|\.netplatform)(\d?)\.?(\d?)", name):
        fits = own.identifier == NET_FRAMEWORK and own.can_use(_NET_45)
        return (_RANK_DOTNET, (int(found[1] or 5), int(found[2] or 0)), False, ()) if fits else None
    if own.version >= _NET_6 and own.platform in _XAMARIN and name.startswith(_XAMARIN[own.platform]):
        return _RANK_FAMILY, (5, 99), False, tuple(map(int, re.findall(r"\d", name)))
    profile = _NET_FRAMEWORK_PROFILE.search(name)
    other = framework_named(re.sub(r",\s*profile=.*| ", "", "net" + name if name[0].isdigit() else name))
    if not own.can_use(other) or other.identifier == "Unsupported":
        return None
    if other.identifier == NET_STANDARD != own.identifier:
        return _RANK_STANDARD, other.version, False, ()
    if other.identifier == NET_CORE:
        return _RANK_FAMILY, other.version, bool(other.platform), other.platform_version
    if profile and profile[1] not in ("client", "full"):
        return None
    return _RANK_FAMILY, other.version, not profile, ()


def _portable_nearness(own: Framework, name: str) -> _Nearness | None:
    """The one with the nearest member wins, and then the one with the fewest."""
    numbered = re.search(r"profile(\d+)$", name)
    members = name.partition("-")[2].replace("%2b", "+").split("+")
    if numbered:
        members = ["net45" if numbered[1] in _PROFILES_OF_NET45 else "net40"]
    fitting = [other.version for other in map(framework_named, members) if own.can_use(other)]
    return (_RANK_PORTABLE, max(fitting), False, (-len(members),)) if fitting else None
