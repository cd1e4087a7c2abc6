"""Reads what a solution or project file says without conditions. docs/workspace.md lists what is left out."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from xml.etree import ElementTree

from reblend.text.decoding import InputError, decode, read_bytes

_SOLUTION_ENTRY = re.compile(r'^\s*Project\("[^"]*"\)\s*=\s*"[^"]*"\s*,\s*"([^"]+)"', re.MULTILINE)
_PROPERTY = re.compile(r"\$\(([\w.-]+)\)")
_FRAMEWORK = re.compile(r"(net|netcoreapp|netstandard)(\d+(?:\.\d+)*)(?:-([a-z]+)[\d.]*)?")
_CORE_VERSIONS = ("1.0", "1.1", "2.0", "2.1", "2.2", "3.0", "3.1")
_STANDARD_VERSIONS = ("1.0", "1.1", "1.2", "1.3", "1.4", "1.5", "1.6", "2.0", "2.1")
_FRAMEWORK_VERSIONS = ("20", "30", "35", "40", "45", "451", "452", "46", "461", "462", "47", "471", "472", "48", "481")
_LONGEST_VALUE = 1 << 16


def _text_of(path: str) -> str:
    return decode(read_bytes(path)).text


def _xml(path: str) -> ElementTree.Element:
    try:
        root = ElementTree.fromstring(_text_of(path).lstrip())
    except ElementTree.ParseError as error:
        raise InputError(f"{os.path.basename(path)} is not well-formed XML: {error}") from None
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    return root


def _resolved(folder: str, written: str) -> str:
    return os.path.normpath(os.path.join(folder, written.strip().replace("\\", "/")))


def solution_projects(path: str) -> list[str]:
    if path.lower().endswith(".slnx"):
        written = [element.get("Path", "") for element in _xml(path).iter("Project")]
    else:
        text = _text_of(path)
        if "Solution File" not in text[:400]:
            raise InputError("not a Visual Studio solution file")
        written = _SOLUTION_ENTRY.findall(text)
    return [_resolved(os.path.dirname(path), entry) for entry in written if entry.lower().endswith(".csproj")]


def framework_symbols(framework: str) -> list[str]:
    match = _FRAMEWORK.fullmatch(framework.strip().lower())
    if match is None:
        return []
    family, version, platform = match.groups()
    if family == "netstandard":
        return ["NETSTANDARD", *_versioned("NETSTANDARD", version, _STANDARD_VERSIONS)]
    major = int(version.partition(".")[0])
    if family == "net" and (major < 5 or ("." not in version and major > 9 and not version.startswith("1"))):
        return ["NETFRAMEWORK", *_versioned("NET", version.replace(".", ""), _FRAMEWORK_VERSIONS)]
    if major < 5:
        return ["NETCOREAPP", *_versioned("NETCOREAPP", version, _CORE_VERSIONS)]
    symbols = ["NET", "NETCOREAPP", *_versioned("NETCOREAPP", "3.1", _CORE_VERSIONS)[1:], f"NET{major}_0"]
    symbols += [f"NET{earlier}_0_OR_GREATER" for earlier in range(5, min(major, 99) + 1)]
    return [*symbols, platform.upper()] if platform else symbols


def _versioned(prefix: str, version: str, known: tuple[str, ...]) -> list[str]:
    earlier = [f"{prefix}{other}_OR_GREATER" for other in known if other <= version]
    return [symbol.replace(".", "_") for symbol in (prefix + version, *earlier)]


class _Glob:
    def __init__(self, pattern: str) -> None:
        self.base = os.path.dirname(re.split(r"[*?]", pattern)[0]) if re.search(r"[*?]", pattern) else None
        self.pattern = pattern
        wildcards = {"**/": "(?:.*/)?", "**": ".*", "*": "[^/]*", "?": "[^/]"}
        parts = re.split(r"(\*\*/|\*\*|\*|\?)", pattern.replace(os.sep, "/"))
        self._regex = re.compile("".join(wildcards.get(part) or re.escape(part) for part in parts), re.IGNORECASE)

    def matches(self, path: str) -> bool:
        return self._regex.fullmatch(path.replace(os.sep, "/")) is not None

    def files(self) -> Iterator[str]:
        if self.base is None:
            yield self.pattern
            return
        for folder, subfolders, names in os.walk(self.base):
            subfolders[:] = sorted(name for name in subfolders if not name.startswith("."))
            yield from filter(self.matches, (os.path.join(folder, name) for name in sorted(names)))


class ProjectFile:
    """The symbols and source files of a .csproj. Its paths are absolute."""

    def __init__(self, path: str) -> None:
        self.folder = os.path.dirname(os.path.abspath(path))
        root = _xml(path)
        if root.tag != "Project":
            raise InputError("not an MSBuild project file")
        self.properties = {
            "msbuildprojectdirectory": self.folder,
            "msbuildprojectname": os.path.splitext(os.path.basename(path))[0],
        }
        shared = _nearest(self.folder, "Directory.Build.props")
        documents = [(shared, _xml(shared))] if shared else []
        documents.append((os.path.abspath(path), root))
        self.inputs = [name for name, _ in documents]
        for name, document in documents:
            self._enter(name)
            for element in _unconditional(document, "PropertyGroup"):
                self.properties[element.tag.lower()] = self._expanded(element.text or "")
        self._steps: list[tuple[bool, _Glob, list[_Glob]]] = []  # Whether it adds files, which, and except which.
        is_sdk_style = "Sdk" in root.attrib or root.find("Sdk") is not None or root.find("Import[@Sdk]") is not None
        switches = (self.properties.get(name, "") for name in ("enabledefaultitems", "enabledefaultcompileitems"))
        if is_sdk_style and "false" not in map(str.lower, switches):
            excluded = "bin/**;obj/**;" + self.properties.get("defaultitemexcludes", "")
            self._steps.append((True, self._globs("**/*.cs")[0], self._globs(excluded)))
        for name, document in documents:
            self._enter(name)
            for item in _unconditional(document, "ItemGroup"):
                if item.tag == "Compile":
                    excepted = self._globs(item.get("Exclude", ""))
                    self._steps += [(True, glob, excepted) for glob in self._globs(item.get("Include", ""))]
                    self._steps += [(False, glob, []) for glob in self._globs(item.get("Remove", ""))]

    def _enter(self, path: str) -> None:
        self.properties["msbuildthisfiledirectory"] = os.path.join(os.path.dirname(path), "")

    def _expanded(self, text: str) -> str:
        return _PROPERTY.sub(lambda name: self.properties.get(name[1].lower(), ""), text).strip()[:_LONGEST_VALUE]

    def _globs(self, written: str) -> list[_Glob]:
        """An entry that needs a property from elsewhere is passed over, since it would name some other path."""
        known = [
            part for part in written.split(";") if all(n.lower() in self.properties for n in _PROPERTY.findall(part))
        ]
        entries = (entry for part in known for entry in self._expanded(part).split(";"))
        return [
            _Glob(_resolved(self.folder, entry))
            for entry in entries
            if entry.strip() and not re.search(r"[$@%]\(", entry)
        ]

    @property
    def defines(self) -> list[str]:
        written = re.split(r"[;,\s]+", self.properties.get("defineconstants", ""))
        frameworks = self.properties.get("targetframework") or self.properties.get("targetframeworks", "")
        first = next((name for name in frameworks.split(";") if name.strip()), "")
        return [symbol for symbol in written if symbol.isidentifier()] + framework_symbols(first)

    def includes(self, path: str) -> bool:
        is_included = False
        for adds, glob, excepted in self._steps:
            is_hidden = glob.base is not None and f"{os.sep}." in path.removeprefix(glob.base)
            if glob.matches(path) and not (adds and is_hidden) and not any(other.matches(path) for other in excepted):
                is_included = adds
        return is_included

    def files(self) -> list[str]:
        found = dict.fromkeys(path for adds, glob, _ in self._steps if adds for path in glob.files())
        return [path for path in found if self.includes(path)]

    def folders(self) -> list[tuple[str, bool]]:
        """Where its files and inputs lie, and whether also below there."""
        sources = [
            (glob.base or os.path.dirname(glob.pattern), bool(glob.base)) for adds, glob, _ in self._steps if adds
        ]
        return sources + [(os.path.dirname(path), False) for path in self.inputs]


def _nearest(folder: str, name: str) -> str | None:
    while not os.path.isfile(os.path.join(folder, name)):
        if os.path.dirname(folder) == folder:
            return None
        folder = os.path.dirname(folder)
    return os.path.join(folder, name)


def _unconditional(document: ElementTree.Element, group: str) -> Iterator[ElementTree.Element]:
    groups = (element for element in document.findall(group) if not element.get("Condition", "").strip())
    return (child for element in groups for child in element if not child.get("Condition", "").strip())
