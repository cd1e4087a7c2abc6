"""Property functions: the .NET methods that a project can call, as in `$(Name.Replace('.', '_'))`.

We implement those whose result depends only on their arguments, the environment and which files exist. Each table maps
a lower-case name to a Python function of unescaped strings. `INSTANCE_FUNCTIONS` has those that are called on a value,
and `StaticFunctions` finds those of a class, as in `$([System.IO.Path]::Combine(a, b))`. A function raises
CannotEvaluateError, MemoryError for too long a result, or whatever Python raises for arguments that do not fit.
"""

from __future__ import annotations

import math
import operator
import os
import platform
import re
import sys
from collections.abc import Callable
from typing import Any, NamedTuple

from reblend.projects.msbuild.frameworks import framework_named
from reblend.projects.msbuild.values import CannotEvaluateError, parse_version, unescape, version_text
from reblend.projects.paths import ObservedPaths, relative_path, resolved

MAX_VALUE_LENGTH = 1 << 20
_MAX_REGEX_STEPS = 10**8
_OS_NAME = {"win32": "windows", "darwin": "osx"}.get(sys.platform, sys.platform.rstrip("0123456789"))
FunctionTable = dict[str, Callable[..., Any]]


class EscapedText(str):
    """A result that is not escaped again, so that its semicolons and stars act as syntax."""


class NotFoundText(str):
    """The empty result of looking for a file or an environment variable. It is treated like an unset property."""


class SystemVersion(NamedTuple):
    """A value of .NET's `System.Version`, in which an absent part reads as -1."""

    parts: tuple[int, ...]

    def part(self, index: int) -> int:
        """The number at an index, where 0 is the major version, or -1 if there is none."""
        return self.parts[index] if index < len(self.parts) else -1

    def __str__(self) -> str:
        return ".".join(map(str, self.parts))


def processor_architecture() -> str:
    """Returns .NET's name for this machine's kind of processor."""
    machine = platform.machine().lower()
    return {"x86_64": "X64", "amd64": "X64", "aarch64": "Arm64", "i686": "X86"}.get(machine, machine.title())


def _checked_length(length: int) -> int:
    if length > MAX_VALUE_LENGTH:
        raise MemoryError
    return length


def _string_comparison(compare: Callable[[str, str], Any]) -> Callable[..., Any]:
    """Gives `compare` an optional last argument, the name of a .NET `StringComparison`, which may ignore case."""

    def compared(text: str, other: str, how: str = "") -> Any:
        if how and not re.search("(?i)ordinal|culture", how):
            raise CannotEvaluateError(f"{how!r} is not a way to compare")
        return compare(text.lower(), other.lower()) if "ignorecase" in how.lower() else compare(text, other)

    return compared


def _index_of(text: str, other: str, *more: str) -> int:
    if more and more[0].isdigit():
        found = _index_of(text[int(more[0]) :], other, *more[1:])
        return found if found < 0 else found + int(more[0])
    return int(_string_comparison(str.find)(text, other, *more))


def _range(text: str, start: str, length: str | None) -> tuple[int, int]:
    """Returns the start and end for .NET's start and optional length, which must lie within the text."""
    first, end = int(start), len(text) if length is None else int(start) + int(length)
    if not 0 <= first <= end <= len(text):
        raise CannotEvaluateError("the range lies outside the text")
    return first, end


def _remove(text: str, start: str, length: str | None = None) -> str:
    first, end = _range(text, start, length)
    return text[:first] + text[end:]


def _replace(text: str, old: str, new: str) -> str:
    if not old:
        raise CannotEvaluateError("the text to replace is empty")
    _checked_length(len(text) + text.count(old) * (len(new) - len(old)))
    return text.replace(old, new)


def _format(form: str, *texts: str) -> str:
    for number, text in enumerate(texts):
        form = _replace(form, f"{{{number}}}", text)
    return form


def _split(text: str, *separators: str) -> list[str]:
    drops_empty = bool(separators) and separators[-1].lower().endswith("removeemptyentries")
    parts = re.split(f"[{re.escape(''.join(separators[: len(separators) - drops_empty]) or ' ')}]", text)
    return [part for part in parts if part or not drops_empty]


def _regex(pattern: str, text: str, options: str) -> re.Pattern[str]:
    """Compiles a .NET regular expression, unless matching it against this text could take too long.

    Python's matcher cannot be interrupted, so the worst case is estimated first, from the pattern's loops and choices.
    """
    # The pattern's bare shape: each escape or `[...]` becomes an `x`, and each group opens with a plain `(`.
    bare = re.sub(r"\(\?(?:<\w+>|<?[:=!])", "(", re.sub(r"\\.|\[[^\]]*\]", "x", pattern))
    loops, choices = len(re.findall(r"[*+{]", bare)), len(re.findall(r"\||(?<![*+}])\?", bare))
    steps = math.comb(len(text) + loops + 1, min(loops, 20) + 1) << min(choices, 64)
    if steps > _MAX_REGEX_STEPS or re.search(r"[*+?{|].*\)[*+{]", bare[:1000]) or len(bare) > 1000:
        raise CannotEvaluateError("the regular expression could take too long")
    return re.compile(re.sub(r"\(\?<(?=\w)", "(?P<", pattern), re.IGNORECASE * ("ignorecase" in options.lower()))


def _regex_replace(text: str, pattern: str, new: str, options: str = "") -> str:
    def replacement(found: re.Match[str]) -> str:
        def group(reference: re.Match[str]) -> str:
            name = reference[1] or reference[2]
            return "$" if name is None else found[int(name) if name.isdigit() else name] or ""

        return re.sub(r"\$(?:(\d+)|\{(\w+)\}|\$)", group, new)

    _checked_length(len(text) * len(new))
    return _regex(pattern, text, options).sub(replacement, text)


class RegexMatch(NamedTuple):
    """The result of `Regex.Match`, or one of its groups."""

    found: re.Match[str] | None
    group: int | str = 0

    def of_group(self, key: str) -> RegexMatch:
        """The group with this number or name, in the same match."""
        return RegexMatch(self.found, int(key) if key.isdigit() else key)

    def __str__(self) -> str:
        return "" if self.found is None else self.found[self.group] or ""


def _arithmetic(operation: Callable[[Any, Any], Any]) -> Callable[[str, str], int | float]:
    """Applies the operation to integers if both arguments are written as such, and else to floats."""

    def calculated(left: str, right: str) -> int | float:
        if re.fullmatch(r"(?:\s*-?\d{1,18}\s*,){2}", f"{left},{right},"):
            return int(operation(int(left), int(right)))
        result = float(operation(float(left), float(right)))
        return int(result) if result.is_integer() else result

    return calculated


def _native_separators(path: str) -> str:
    return path.replace("\\", os.sep)


def _with_trailing_slash(path: str) -> str:
    return os.path.join(_native_separators(path), "") if path else ""


def _folder_of(path: str) -> str:
    return os.path.dirname(_native_separators(path))


def _stem_and_suffix(path: str) -> tuple[str, str]:
    stem, dot, suffix = os.path.basename(_native_separators(path)).rpartition(".")
    return (stem, dot + suffix) if dot else (suffix, "")


def _version_comparison(compare: Callable[[Any, Any], bool]) -> Callable[[str, str], bool]:
    return lambda left, right: compare(parse_version(left), parse_version(right))


def _version(text: str) -> SystemVersion:
    return SystemVersion(parse_version(text)[: text.count(".") + 1])


_STRING: FunctionTable = {
    "[]": lambda text, index: text[int(index)],
    "length": len,
    "contains": _string_comparison(operator.contains),
    "startswith": _string_comparison(str.startswith),
    "endswith": _string_comparison(str.endswith),
    "equals": _string_comparison(operator.eq),
    "compareto": _string_comparison(lambda left, right: (left > right) - (left < right)),
    "indexof": _index_of,
    "lastindexof": _string_comparison(str.rfind),
    "indexofany": lambda text, characters: next((at for at, each in enumerate(text) if each in characters), -1),
    "substring": lambda text, start, length=None: text[slice(*_range(text, start, length))],
    "remove": _remove,
    "insert": lambda text, at, new: text[: int(at)] + new + text[int(at) :],
    "replace": _replace,
    "split": _split,
    "trim": lambda text, *characters: text.strip("".join(characters) or None),
    "trimstart": lambda text, *characters: text.lstrip("".join(characters) or None),
    "trimend": lambda text, *characters: text.rstrip("".join(characters) or None),
    "padleft": lambda text, width, fill=" ": text.rjust(_checked_length(int(width)), fill),
    "padright": lambda text, width, fill=" ": text.ljust(_checked_length(int(width)), fill),
    **dict.fromkeys(("tolower", "tolowerinvariant"), str.lower),
    **dict.fromkeys(("toupper", "toupperinvariant"), str.upper),
    **dict.fromkeys(("tostring", "tochararray"), lambda text: text),
}
_VERSION: FunctionTable = {
    "major": lambda version: version.part(0),
    "minor": lambda version: version.part(1),
    "build": lambda version: version.part(2),
    "revision": lambda version: version.part(3),
    "tostring": lambda version, count="4": str(SystemVersion(version.parts[: int(count)])),
    "compareto": lambda version, other: (version > _version(other)) - (version < _version(other)),
}
_MATCH: FunctionTable = {
    "value": str,
    "tostring": str,
    "[]": RegexMatch.of_group,
    "get_item": RegexMatch.of_group,
    "groups": lambda match: match,
    "success": lambda match: match.found is not None and match.found[match.group] is not None,
}
_LIST: FunctionTable = {"[]": _STRING["[]"], "getvalue": _STRING["[]"], "length": len}
INSTANCE_FUNCTIONS: dict[type, FunctionTable] = {str: _STRING, list: _LIST, SystemVersion: _VERSION, RegexMatch: _MATCH}
# The static functions that need neither the disk nor the project's folder, by class.
_PURE: dict[str, FunctionTable] = {
    "[msbuild]": {
        "add": _arithmetic(operator.add),
        "subtract": _arithmetic(operator.sub),
        "multiply": _arithmetic(operator.mul),
        "divide": _arithmetic(operator.truediv),
        "modulo": _arithmetic(math.fmod),
        "bitwiseor": _arithmetic(operator.or_),
        "bitwiseand": _arithmetic(operator.and_),
        "bitwisexor": _arithmetic(operator.xor),
        "escape": lambda text: text,
        "unescape": lambda text: EscapedText(unescape(text)),
        "valueordefault": lambda value, default: value or default,
        "ensuretrailingslash": _with_trailing_slash,
        "isosplatform": lambda name: name.lower() == _OS_NAME,
        "isosunixlike": lambda: _OS_NAME != "windows",
        "isosbsdlike": lambda: _OS_NAME.endswith("bsd"),
        "isrunningfromvisualstudio": lambda: False,
        "arefeaturesenabled": lambda _version: True,
        "versionequals": _version_comparison(operator.eq),
        "versionnotequals": _version_comparison(operator.ne),
        "versiongreaterthan": _version_comparison(operator.gt),
        "versiongreaterthanorequals": _version_comparison(operator.ge),
        "versionlessthan": _version_comparison(operator.lt),
        "versionlessthanorequals": _version_comparison(operator.le),
        "gettargetframeworkidentifier": lambda name: framework_named(name).identifier,
        "gettargetframeworkversion": lambda name, parts="2": version_text(framework_named(name).version, int(parts)),
        "gettargetplatformidentifier": lambda name: framework_named(name).platform,
        "gettargetplatformversion": lambda name, parts="2": version_text(
            framework_named(name).platform_version, int(parts)
        ),
        "istargetframeworkcompatible": lambda own, other: framework_named(own).can_use(framework_named(other)),
    },
    "[system.string]": {
        **dict.fromkeys(("copy", "new"), lambda text: text),
        "empty": lambda: "",
        "isnullorempty": lambda text="": not text,
        "isnullorwhitespace": lambda text="": not text.strip(),
        "concat": lambda *texts: "".join(texts),
        "join": lambda separator, *texts: _replace(";".join(texts), ";", separator),
        "format": _format,
        "equals": _STRING["equals"],
    },
    "[system.io.path]": {
        "combine": lambda *parts: os.path.join(*map(_native_separators, parts)),
        "getdirectoryname": _folder_of,
        "getfilename": lambda path: os.path.basename(_native_separators(path)),
        "getfilenamewithoutextension": lambda path: _stem_and_suffix(path)[0],
        "getextension": lambda path: _stem_and_suffix(path)[1],
        "changeextension": lambda path, new: f"{path.removesuffix(_stem_and_suffix(path)[1])}.{new.lstrip('.')}",
        "ispathrooted": lambda path: os.path.isabs(_native_separators(path)),
        "directoryseparatorchar": lambda: os.sep,
        "altdirectoryseparatorchar": lambda: "/",
    },
    "[system.text.regularexpressions.regex]": {
        "ismatch": lambda text, pattern, options="": bool(_regex(pattern, text, options).search(text)),
        "match": lambda text, pattern, options="": RegexMatch(_regex(pattern, text, options).search(text)),
        "split": lambda text, pattern, options="": _regex(pattern, text, options).split(text),
        "replace": _regex_replace,
    },
    "[system.version]": dict.fromkeys(("parse", "new"), _version),
    "[system.int32]": {"parse": int},
    "[system.convert]": {"toint32": int, "tostring": lambda text: text},
    "[system.math]": {"max": _arithmetic(max), "min": _arithmetic(min)},
    "[system.environment]": {
        "getenvironmentvariable": lambda name: os.environ.get(name) or NotFoundText(),
        "newline": lambda: os.linesep,
    },
    "[system.runtime.interopservices.runtimeinformation]": {
        "isosplatform": lambda name: name.lower() == _OS_NAME,
        "osarchitecture": processor_architecture,
        "processarchitecture": processor_architecture,
    },
    "[system.runtime.interopservices.osplatform]": {
        name.lower(): lambda name=name: name for name in ("Windows", "Linux", "OSX", "FreeBSD")
    },
}


class StaticFunctions:
    """The static functions of one project. Relative paths start from its folder."""

    def __init__(self, folder: str, observed: ObservedPaths) -> None:
        self._folder = folder
        self._observed = observed

    def find(self, owner: str, name: str) -> Callable[..., Any] | None:
        """Returns the function, or None if we do not implement it. `owner` is a class, such as `[msbuild]`."""
        if name in _PURE.get(owner, ()):
            return _PURE[owner][name]
        on_disk: FunctionTable = {
            "[msbuild]normalizepath": self._full_path,
            "[msbuild]normalizedirectory": lambda *parts: _with_trailing_slash(self._full_path(*parts)),
            "[msbuild]makerelative": self._relative,
            "[msbuild]getdirectorynameoffileabove": self._folder_above,
            "[msbuild]getpathoffileabove": self._path_above,
            "[system.io.path]getfullpath": lambda path, start="": self._full_path(start, path),
            "[system.io.file]exists": lambda path: self._exists(path, os.path.isfile),
            "[system.io.directory]exists": lambda path: self._exists(path, os.path.isdir),
            "[system.io.directory]getparent": lambda path: _folder_of(self._full_path(path)),
        }
        return on_disk.get(owner + name)

    def _full_path(self, *parts: str) -> str:
        joined = os.path.join(*map(_native_separators, parts))
        path = resolved(self._folder, joined)
        return _with_trailing_slash(path) if joined.endswith(("/", os.sep)) else path

    def _relative(self, start: str, path: str) -> str:
        start = resolved(self._folder, start)
        relative = relative_path(resolved(start, path), start)
        return _with_trailing_slash(relative) if path.endswith(("/", "\\")) else relative

    def _exists(self, path: str, is_right_kind: Callable[[str], bool]) -> bool:
        return self._observed.exists(resolved(self._folder, path)) and is_right_kind(resolved(self._folder, path))

    def _folder_above(self, start: str, name: str) -> str:
        return self._observed.folder_above(resolved(self._folder, start), _native_separators(name)) or NotFoundText()

    def _path_above(self, name: str, start: str) -> str:
        folder = self._folder_above(start, name)
        return folder and os.path.join(folder, name)
