"""The generators of a project that reblend does not have, and the files that a build left of them.

A source generator is found in a package's analyzers, or in a project that is referred to as an analyzer. The compiler
writes its output to disk only if `EmitCompilerGeneratedFiles` is set. Build tasks, such as gRPC's, always write theirs.
"""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import lru_cache
from typing import TYPE_CHECKING

from reblend.projects.paths import as_on_disk, resolved
from reblend.text.decoding import InputError, read_bytes

if TYPE_CHECKING:
    from reblend.projects.msbuild.project import ProjectFile

# The assemblies of the generators that we have our own of.
_REPLACED = re.compile(
    r"(?i)Microsoft\.(CodeAnalysis\.(Razor|ResxSourceGenerator)|NET\.Sdk\.Razor|Maui\.Controls\.SourceGen"
    r"|Extensions\.Logging\.Generators|Interop\.(LibraryImport|JavaScript)|AspNetCore\.App\.SourceGenerators)"
    r"|System\.Text\.(Json|RegularExpressions)|CommunityToolkit\.Mvvm|Avalonia\.Generators"
)
# Those whose code, as a rule, no other code names: interceptors, registrations, entry points and implementations.
_UNNAMED = re.compile(r"(?i)(Microsoft\.(AspNetCore|Extensions|Interop|Maui|Testing)|System|WinRT|xunit|MSTest)\.")
# What the SDK itself writes for the compiler, which we get from the project file.
_FROM_THE_SDK = re.compile(
    r"(?i).*(AssemblyInfo|AssemblyAttributes|GlobalUsings\.g|\.g\.i|\.Designer)\.cs|TemporaryGeneratedFile_.*"
)
_INTERFACES = ("IIncrementalGenerator", "ISourceGenerator")
# Items for which a task of the build writes C#, besides `Protobuf`.
_GENERATING_ITEMS = ("OpenApiReference", "OpenApiProjectReference", "Antlr4", "Antlr3", "GraphQL", "AndroidResource")


def _files_below(folder: str) -> Iterator[str]:
    for path, folders, names in os.walk(folder):
        folders.sort()
        yield from (os.path.join(path, name) for name in sorted(names) if name.lower().endswith(".cs"))


def _intermediate_folder(project: ProjectFile) -> str:
    """That of the project's configuration, or if only another was built, that one's."""
    own = resolved(project.folder, project.properties.text("IntermediateOutputPath") or "obj")
    configuration = os.sep + project.properties.text("Configuration") + os.sep
    others = (
        os.path.normpath((own + os.sep).replace(configuration, f"{os.sep}{name}{os.sep}"))
        for name in ("Debug", "Release")
    )
    return next(filter(os.path.isdir, (own, *others)), own)


def build_output_of(project: ProjectFile) -> list[str]:
    """The C# files that the last build wrote, less those that we generate ourselves, or that the project lists."""
    folder = _intermediate_folder(project)
    emitted = resolved(
        project.folder, project.properties.text("CompilerGeneratedFilesOutputPath") or f"{folder}/generated"
    )
    if os.path.join(project.folder, "").startswith(os.path.join(folder, "")):
        return []
    found: dict[tuple[str, ...], str] = {}
    for path in (*_files_below(emitted), *_files_below(folder)) if emitted != project.folder else ():
        parts = os.path.relpath(path, emitted if path.startswith(emitted + os.sep) else folder).split(os.sep)
        # A build for one runtime has a folder of its own, such as `linux-x64`, with the same files again.
        parts = parts[re.fullmatch(r"[a-z]+[\d.]*(-[a-z]+)?-(x64|x86|arm|arm64|wasm)", parts[0]) is not None :]
        parts = parts[parts[0] == "generated" :]
        if not _REPLACED.match(parts[0]) and not _FROM_THE_SDK.fullmatch(parts[-1]):
            found.setdefault(tuple(parts), path)
    resources = (item.metadata("StronglyTypedFileName") for item in project.items("EmbeddedResource")) if found else ()
    ours = {resolved(project.folder, name) for name in resources if name}
    return [path for path in found.values() if path not in ours and not project.includes(path)]


@lru_cache(maxsize=1024)
def _has_generator(path: str, _modified: int) -> bool:
    """Whether a source file or an assembly refers to one of the interfaces that a generator implements."""
    if not path.lower().endswith(".dll"):
        return any(name.encode() in read_bytes(path) for name in _INTERFACES)
    from reblend.metadata.assembly import FAULTS
    from reblend.metadata.tables import TYPE_REF, Tables, read_metadata

    try:
        with open(path, "rb") as file:
            data = read_metadata(file) or b""
        if not any(name.encode() in data for name in _INTERFACES):
            return False
        tables = Tables(data)
        return any(tables.string(name) in _INTERFACES for _, name, _ in tables.rows(TYPE_REF))
    except FAULTS:
        return False


def _any_has_generator(paths: Iterable[str]) -> bool:
    for path in paths:
        with suppress(OSError, InputError):
            if os.path.isfile(path) and _has_generator(path, os.stat(path).st_mtime_ns):
                return True
    return False


def unseen_generators(project: ProjectFile, analyzers: Iterable[str], built: Iterable[str]) -> list[str]:
    """The names of the generators that may declare something, and of which `built` has no file."""
    files = list(built)
    found: dict[str, list[str]] = {}  # The files to look for a generator in, by the name of its assembly.
    for path in (*analyzers, *(item.path for item in project.items("Analyzer"))):
        found.setdefault(os.path.basename(path)[:-4], []).append(path)
    for item in project.items("ProjectReference"):
        if item.metadata("OutputItemType").lower() == "analyzer":
            with suppress(OSError, InputError):
                other = project.referenced_project(as_on_disk(item.path))
                found[other.assembly_name] = other.files
    # One that wrote nothing has no folder. So any output at all shows that all have had their turn.
    was_emitted = any(f"{os.sep}{name}{os.sep}" in path for name in found for path in files)
    others = (name for name in found if not _REPLACED.match(name) and not _UNNAMED.match(name))
    names = [] if was_emitted else [name for name in others if _any_has_generator(found[name])]
    return names + [name for name in _GENERATING_ITEMS if not files and project.items(name)]
