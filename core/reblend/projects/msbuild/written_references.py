"""References as a project file writes them, before anything is looked for."""

from typing import NamedTuple


class AssemblyReference(NamedTuple):
    """A `Reference` item. `hint_path` is where the project says the DLL is, or ""."""

    name: str
    hint_path: str
    aliases: str


class PackageReference(NamedTuple):
    """A NuGet package. `version` is as written: a version, a range such as `[1.0,2.0)`, or ""."""

    name: str
    version: str
