"""What packages add to an evaluation: their .props and .targets, their content files, and whole SDKs.

A real restore writes these down in obj/*.nuget.g.props and .targets. Ours writes nothing into the user's tree, so the
caller, who knows the project's packages, hands them over.
"""

from __future__ import annotations

import json
import re
from collections.abc import Callable
from typing import NamedTuple

from reblend.projects.msbuild.values import escape
from reblend.projects.msbuild.xml_reader import XmlElement
from reblend.projects.paths import ObservedPaths
from reblend.text.decoding import InputError, read_bytes

# Given a project's folder and a package's name and version, it returns the package's folder if that is on disk.
PackageLocator = Callable[[str, str, str], str | None]
_STRING_OR_IGNORED = re.compile(r'("(?:[^"\\]|\\.)*")|//[^\n]*|/\*.*?\*/|,(?=\s*[}\]])', re.DOTALL)


class PackageImports(NamedTuple):
    """`build_files` are .props and .targets, in the order of import. `items` are pairs of an item type and a path."""

    build_files: tuple[str, ...] = ()
    items: tuple[tuple[str, str], ...] = ()
    properties: tuple[tuple[str, str], ...] = ()

    def item_group(self, file: str) -> XmlElement:
        group = XmlElement("ItemGroup", {}, file, 1)
        group.children = [XmlElement(item_type, {"Include": escape(path)}, file, 1) for item_type, path in self.items]
        return group


def is_written_by_restore(path: str) -> bool:
    return path.endswith((".nuget.g.props", ".nuget.g.targets"))


def pinned_sdk_version(name: str, folder: str, observed: ObservedPaths) -> str:
    """Returns the version that the nearest global.json gives an SDK, or "". That file may have comments."""
    holder = observed.folder_above(folder, "global.json")
    if holder is None or not observed.note(path := f"{holder}/global.json"):
        return ""
    try:
        text = _STRING_OR_IGNORED.sub(r"\1", read_bytes(path).decode("utf-8-sig"))
        versions = json.loads(text)["msbuild-sdks"]
        return next((str(version) for key, version in versions.items() if key.lower() == name.lower()), "")
    except (OSError, InputError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return ""
