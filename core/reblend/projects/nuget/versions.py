"""Package versions, and the ranges that ask for them.

A version has up to four numbers, and perhaps a *prerelease* label: `1.0-rc.2` comes before `1.0`. A range is a minimum
(`1.2`) or an interval (`[1.2,2.0)`), and gets the lowest version that fits. A *floating* range, such as `1.*` or
`1.0.0-rc.*`, gets the highest version that matches its pattern.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

_LABEL = r"[0-9A-Za-z-]{1,100}(?:\.[0-9A-Za-z-]{1,100}){0,20}"
_VERSION = re.compile(rf"([0-9]{{1,10}}(?:\.[0-9]{{1,10}}){{0,3}})(?:-({_LABEL}))?(?:\+[0-9A-Za-z.-]+)?")
_INTERVAL = re.compile(r"([\[(])([^,]*)(?:,([^,]*))?([\])])")
_FLOATING = re.compile(r"((?:[0-9]{1,10}\.){0,3})([0-9]{1,10}|[0-9]{0,9}\*)(?:-([0-9A-Za-z.-]{0,100})\*)?")
_ABOVE_ALL = 1 << 40

# A part of a label sorts as (0, its number, "") or (1, 0, its text), since numbers come before words.
_LabelPart = tuple[int, int, str]


class PackageVersion(NamedTuple):
    """Sorts as NuGet's versions do. `str` gives the normalized form, in lower case, which names folders."""

    numbers: tuple[int, ...]
    is_release: bool = True
    label_parts: tuple[_LabelPart, ...] = ()

    @property
    def label(self) -> str:
        return ".".join(text or str(number) for _, number, text in self.label_parts)

    def __str__(self) -> str:
        numbers = ".".join(map(str, self.numbers if self.numbers[3] else self.numbers[:3]))
        return numbers if self.is_release else f"{numbers}-{self.label}"


@lru_cache(4096)
def version_named(text: str) -> PackageVersion | None:
    """Returns None if the text is not a version. Build metadata, after a `+`, is ignored."""
    found = _VERSION.fullmatch(text.strip())
    if found is None:
        return None
    numbers = (*map(int, found[1].split(".")), 0, 0, 0)[:4]
    parts = found[2].lower().split(".") if found[2] else []
    return PackageVersion(numbers, not parts, tuple(map(_label_part, parts)))


def _label_part(text: str) -> _LabelPart:
    is_number = text.isdigit() and (text == "0" or not text.startswith("0"))
    return (0, int(text), "") if is_number else (1, 0, text)


class VersionPattern(NamedTuple):
    """What a floating range matches: versions that start with `numbers`, and whose label starts with `label`.

    A `label` of None matches no prerelease. Any label also matches releases.
    """

    numbers: tuple[int, ...]
    label: str | None

    def matches(self, version: PackageVersion) -> bool:
        if version.numbers[: len(self.numbers)] != self.numbers:
            return False
        return version.is_release or (self.label is not None and version.label.startswith(self.label))


class VersionRange(NamedTuple):
    """A bound of None is open. The `minimum` of a floating range is the lowest version that its pattern matches."""

    minimum: PackageVersion | None = None
    includes_minimum: bool = True
    maximum: PackageVersion | None = None
    includes_maximum: bool = False
    pattern: VersionPattern | None = None

    @staticmethod
    def exactly(version: PackageVersion) -> VersionRange:
        return VersionRange(version, True, version, True)

    def allows(self, version: PackageVersion) -> bool:
        low, high = self.minimum, self.maximum
        if low is not None and (version < low or (version == low and not self.includes_minimum)):
            return False
        return high is None or version < high or (version == high and self.includes_maximum)

    def floats_to(self, version: PackageVersion) -> bool:
        return self.pattern is not None and self.pattern.matches(version)

    @property
    def preferred(self) -> PackageVersion | None:
        """The version that wins if it exists, whatever others do. Without one, all versions must be listed."""
        return self.minimum if self.includes_minimum and self.pattern is None else None

    def best_of(self, versions: Iterable[PackageVersion]) -> PackageVersion | None:
        """Returns the version that NuGet would choose. A prerelease counts only if a bound is one too."""
        takes_prereleases = any(bound is not None and not bound.is_release for bound in (self.minimum, self.maximum))
        fitting = [each for each in versions if self.allows(each) and (each.is_release or takes_prereleases)]
        matching = [each for each in fitting if self.floats_to(each)]
        return max(matching) if matching else min(fitting, default=None)

    def with_prereleases(self) -> VersionRange:
        """Returns `8.0.*-*` for `8.0.*`."""
        return range_named(f"{self}-*") or self

    def asks_at_least(self, other: VersionRange) -> bool:
        """Whether this range asks for a version as high as the other does. An open one defers to nothing."""
        if self.minimum is None or other.minimum is None:
            return self.minimum is None
        return self._highest_asked(self.minimum) >= other._highest_asked(other.minimum)

    def _highest_asked(self, minimum: PackageVersion) -> PackageVersion:
        if self.pattern is None:
            return minimum
        return PackageVersion((*self.pattern.numbers, *(_ABOVE_ALL,) * 4)[:4])

    def __str__(self) -> str:
        low = "" if self.minimum is None else str(self.minimum)
        if self.pattern is not None:
            numbers, label = self.pattern
            low = ".".join([*map(str, numbers), "*"]) if len(numbers) < 4 else str(PackageVersion(numbers))
            low += "" if label is None else f"-{label}*"
        if self.maximum is None and self.includes_minimum:
            return low
        if self.minimum == self.maximum:
            return f"[{low}]"
        opening = "[" if self.includes_minimum and low else "("
        return f"{opening}{low},{self.maximum or ''}{']' if self.includes_maximum else ')'}"


@lru_cache(4096)
def range_named(text: str) -> VersionRange | None:
    """Returns None if the text is not a range. An empty text allows any version."""
    text = "".join(text.split())
    interval = _INTERVAL.fullmatch(text)
    if interval is None:
        return _at_least(text)
    opening, low, high, closing = interval.groups()
    if high is None:
        exact = version_named(low) if opening + closing == "[]" else None
        return None if exact is None else VersionRange.exactly(exact)
    lower, maximum = _at_least(low), version_named(high)
    if lower is None or (high and maximum is None):
        return None
    includes_minimum, includes_maximum = opening == "[" or not low, closing == "]" and bool(high)
    if lower.minimum is not None and maximum is not None:
        if lower.minimum > maximum or (lower.minimum == maximum and includes_minimum != includes_maximum):
            return None
    return VersionRange(lower.minimum, includes_minimum, maximum, includes_maximum, lower.pattern)


def _at_least(text: str) -> VersionRange | None:
    if "*" not in text:
        minimum = version_named(text)
        return None if text and minimum is None else VersionRange(minimum)
    found = _FLOATING.fullmatch(text.lower())
    if found is None:
        return None
    leading, last, label = found.groups()
    lowest = leading + last.replace("*", "0")
    if label is not None:
        lowest += f"-{label}{'0' * (not label or label.endswith('.'))}"
    minimum = version_named(lowest)
    if minimum is None:
        return None
    fixed = minimum.numbers[: leading.count(".")] if "*" in last else minimum.numbers
    return VersionRange(minimum, pattern=VersionPattern(fixed, label))
