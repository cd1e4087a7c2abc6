"""The options that several commands share."""

from __future__ import annotations

import functools
import inspect
import re
from collections.abc import Callable, Iterable, Iterator
from enum import StrEnum
from typing import Annotated, Any

import typer

from reblend.languages import LANGUAGE_NAMES
from reblend.projects.discovery import CACHE_FOLDER
from reblend.projects.source_sets import ReadOptions
from reblend_cli import systems
from reblend_cli.inputs import StoreSettings
from reblend_cli.rendering.terminal import fail

DEFAULT_MAX_SIZE = "64MiB"
DEFAULT_CACHE_DIR = CACHE_FOLDER
DEFAULT_CACHE_SIZE = "512MiB"
# Of no use to a command that takes single files.
CHOOSING = ("exclude", "no_ignore", "configuration", "framework", "properties")
_UNITS = {"": 1, "k": 1 << 10, "m": 1 << 20, "g": 1 << 30}
_LARGEST_FILE = 1 << 30  # Widths are 32-bit numbers.


class Format(StrEnum):
    TEXT = "text"
    JSON = "json"


Paths = Annotated[
    list[str], typer.Argument(metavar="PATH...", help="Files, folders, projects or solutions; - is standard input.")
]
OutputFormat = Annotated[Format, typer.Option("--format", help="For people, or one JSON record a line.")]
Defines = Annotated[list[str] | None, typer.Option("-D", "--define", metavar="SYMBOL", help="Define a symbol for #if.")]
Language = Annotated[
    str | None,
    typer.Option(metavar="|".join(LANGUAGE_NAMES), help="Read this language only. By default the suffix decides."),
]
Encoding = Annotated[str | None, typer.Option(metavar="NAME", help="The encoding of files with no byte-order mark.")]
MaxSize = Annotated[str, typer.Option(metavar="SIZE", help="Refuse larger files.")]
Exclude = Annotated[
    list[str] | None, typer.Option(metavar="PATTERN", help="Skip what this .gitignore-style pattern matches.")
]
NoIgnore = Annotated[bool, typer.Option("--no-ignore", help="Also read what .gitignore names, and bin/ and obj/.")]
LangVersion = Annotated[
    str | None, typer.Option(metavar="N", help="The version of C#. By default a project's own, or else the newest.")
]
Configuration = Annotated[
    str | None, typer.Option(metavar="NAME", help="Read projects in this configuration, and not as Debug.")
]
Framework = Annotated[
    str | None, typer.Option(metavar="NAME", help="Read projects for this target framework, and not their first.")
]
Property = Annotated[
    list[str] | None, typer.Option("--property", metavar="NAME=VALUE", help="Set a property of projects.")
]
References = Annotated[
    list[str] | None, typer.Option("--reference", metavar="DLL_OR_FOLDER", help="Assemblies to bind names against.")
]
Jobs = Annotated[
    int, typer.Option("--jobs", "-j", min=0, metavar="N", help="Processes to use; 0 is one for each core.")
]
CacheDir = Annotated[str, typer.Option(metavar="FOLDER", help="Where trees are stored.")]
CacheSize = Annotated[str, typer.Option(metavar="SIZE", help="The bound on the store's size.")]
NoCache = Annotated[bool, typer.Option("--no-cache", help="Neither read nor write stored trees.")]
Verify = Annotated[bool, typer.Option("--verify", help="Check each result against a full parse.")]


def size_in_bytes(written: str, option: str) -> int:
    match = re.fullmatch(r"(\d{1,12}(?:\.\d+)?) ?([kmg]?)(?:i?b)?", written.strip().lower())
    if match is None:
        fail(f"{option}: {written!r} is not a size such as 4096, 500KiB or 64MiB")
    return int(float(match[1]) * _UNITS[match[2]])


def reading_options(
    language: Language = None,
    define: Defines = None,
    encoding: Encoding = None,
    max_size: MaxSize = DEFAULT_MAX_SIZE,
    exclude: Exclude = None,
    no_ignore: NoIgnore = False,
    lang_version: LangVersion = None,
    configuration: Configuration = None,
    framework: Framework = None,
    properties: Property = None,
) -> ReadOptions:
    """Each parameter is an option of every command that is marked with `reads_files`."""
    symbols = [symbol for group in define or () for symbol in re.split(r"[;,]", group) if symbol]
    for symbol in symbols:
        if not symbol.isidentifier():
            fail(f"--define: {symbol!r} is not a symbol")
    size = size_in_bytes(max_size, "--max-size")
    if size > _LARGEST_FILE:
        fail("--max-size: no file can be larger than 1GiB")
    for_projects = configuration, framework, tuple(_assignments(properties or ()))
    try:
        return ReadOptions(
            language, tuple(symbols), encoding, size, tuple(exclude or ()), not no_ignore, lang_version, *for_projects
        ).checked()
    except ValueError as error:
        fail(str(error))


def _assignments(groups: Iterable[str]) -> Iterator[tuple[str, str]]:
    """As for `dotnet build`, one option can hold several, between semicolons."""
    for written in (each for group in groups for each in re.split(r";(?=[\w-]+=)", group)):
        name, sign, value = written.partition("=")
        if not sign:
            fail(f"--property: {written!r} is not of the form NAME=VALUE")
        yield name.strip(), value


def store_options(
    cache_dir: CacheDir = DEFAULT_CACHE_DIR, cache_size: CacheSize = DEFAULT_CACHE_SIZE, no_cache: NoCache = False
) -> StoreSettings | None:
    return None if no_cache else StoreSettings(cache_dir, size_in_bytes(cache_size, "--cache-size"))


def reads_files(
    language: str | None = None, without: Iterable[str] = ()
) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """Gives a command the options that choose and read files, and hands them to its parameter `reading`.

    A command for one `language` gets no --language. `without` names other parameters of `reading_options` to omit.
    One with a parameter `store` gets the store's options in the same way.
    """
    fixed: dict[str, Any] = {} if language is None else {"language": language}
    shared = dict(inspect.signature(reading_options, eval_str=True).parameters)
    for name in (*without, *fixed):
        del shared[name]

    def decorate(command: Callable[..., None]) -> Callable[..., None]:
        own = dict(inspect.signature(command, eval_str=True).parameters)
        del own["reading"]
        storing = inspect.signature(store_options, eval_str=True).parameters if own.pop("store", None) else {}

        @functools.wraps(command)
        def with_options(**given: Any) -> None:
            reading = reading_options(**fixed, **{name: given.pop(name) for name in shared})
            if storing:
                given["store"] = store_options(**{name: given.pop(name) for name in storing})
            if given.get("paths"):
                given["paths"] = systems.expanded(given["paths"])
            command(**given, reading=reading)

        parameters = [
            each.replace(kind=each.KEYWORD_ONLY) for each in (*own.values(), *storing.values(), *shared.values())
        ]
        vars(with_options)["__signature__"] = inspect.Signature(parameters)
        with_options.__annotations__ = {each.name: each.annotation for each in parameters}
        return with_options

    return decorate
