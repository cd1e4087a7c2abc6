"""Reads the nuget.config files that apply to a folder: the machine's, the user's, and those in and above the folder.

A file nearer the folder overrides the entries of the same key, and `<clear />` drops all that came before it in its
section. `%NAME%` in a value stands for an environment variable. `fetching/sources.py` gives the sections on sources
their meaning.
"""

from __future__ import annotations

import os
import re
from typing import NamedTuple

from reblend.projects.msbuild.xml_reader import ProjectError, XmlElement, read_xml
from reblend.projects.paths import ObservedPaths, folder_and_above, resolved

_FILE_NAMES = ("nuget.config", "NuGet.config", "NuGet.Config", "Nuget.config", "Nuget.Config")


def expand_variables(text: str) -> str:
    return re.sub(r"%([^%\s]+)%", lambda found: os.environ.get(found[1], found[0]), text)


def entry_value(entry: XmlElement) -> str:
    return expand_variables(entry.get("value")).strip()


def entry_path(entry: XmlElement) -> str:
    """The value as a path, which is relative to the file that has the entry."""
    return resolved(os.path.dirname(entry.file), entry_value(entry))


class NuGetConfig(NamedTuple):
    """`files` are the roots of the files, the nearest last. `errors` tell of those that could not be read."""

    files: tuple[XmlElement, ...]
    errors: tuple[str, ...] = ()

    def section(self, name: str) -> dict[str, XmlElement]:
        """Returns a section's entries, by their key in lower case. One without a key goes by its tag."""
        entries: dict[str, XmlElement] = {}
        for section in (each for root in self.files for each in root.children if each.tag.lower() == name.lower()):
            for entry in section.children:
                key = (entry.get("key") or _decoded_tag(entry.tag)).lower()
                if entry.tag == "clear":
                    entries.clear()
                elif entry.tag == "remove":
                    entries.pop(key, None)
                else:
                    entries[key] = entry
        return entries


def _decoded_tag(tag: str) -> str:
    """A source's name is a tag among the credentials, where a space is written `_x0020_`."""
    return re.sub(r"_x([0-9A-Fa-f]{4})_", lambda found: chr(int(found[1], 16)), tag)


class ConfigReader:
    """Parses each file once."""

    def __init__(self, observed: ObservedPaths) -> None:
        self._observed = observed
        self._parsed: dict[str, XmlElement | str] = {}
        self._of_user = [path for path in _files_of_machine_and_user() if observed.exists(path)]

    def for_folder(self, folder: str, only_file: str = "") -> NuGetConfig:
        """With `only_file`, which `RestoreConfigFile` names, no other is read."""
        nearest_first = [path for each in folder_and_above(folder) for path in self._file_in(each)]
        paths = [only_file] if only_file else [*self._of_user, *reversed(nearest_first)]
        parsed = [self._parse(path) for path in dict.fromkeys(paths)]
        roots = tuple(each for each in parsed if isinstance(each, XmlElement))
        return NuGetConfig(roots, tuple(each for each in parsed if isinstance(each, str)))

    def _file_in(self, folder: str) -> list[str]:
        return [path for name in _FILE_NAMES if self._observed.exists(path := os.path.join(folder, name))][:1]

    def _parse(self, path: str) -> XmlElement | str:
        if path not in self._parsed:
            self._observed.note(path)
            try:
                self._parsed[path] = read_xml(path)
            except OSError as error:
                self._parsed[path] = f"{path}: {error.strerror}"
            except ProjectError as error:
                self._parsed[path] = f"{path}:{error.line}: {error}"
        return self._parsed[path]


def _files_of_machine_and_user() -> list[str]:
    if os.name == "nt":
        machine = os.path.join(os.environ.get("PROGRAMFILES(X86)", os.sep), "NuGet")
        user = os.path.join(os.environ.get("APPDATA", os.sep), "NuGet")
    else:
        shared = os.environ.get("NUGET_COMMON_APPLICATION_DATA") or "/etc/opt"
        machine, user = os.path.join(shared, "NuGet"), os.path.join(nuget_home(), "NuGet")
    files = []
    for folder in (os.path.join(machine, "Config"), os.path.join(user, "config")):
        names = sorted(os.listdir(folder)) if os.access(folder, os.R_OK) and os.path.isdir(folder) else []
        files += [os.path.join(folder, name) for name in names if name.lower().endswith(".config")]
    return [*files, os.path.join(user, "NuGet.Config")]


def nuget_home() -> str:
    return os.path.join(os.environ.get("DOTNET_CLI_HOME") or os.path.expanduser("~"), ".nuget")
