"""The options that several commands share."""

from __future__ import annotations

import functools
import inspect
import re
from collections.abc import Callable, Iterable, Iterator
from enum import StrEnum
from typing import Annotated, Any

import typer

from reblend.analysis import files
from reblend_cli import systems
from reblend_cli.console import Console, Verbosity
from reblend_cli.inputs import Reading
from reblend_cli.rendering.terminal import fail

DEFAULT_MAX_SIZE = "64MiB"
DEFAULT_CACHE_DIR = files.CACHE_FOLDER
DEFAULT_CACHE_SIZE = "512MiB"
# The options that choose files and projects, which a command that takes single files leaves out.
CHOOSING = ("exclude", "no_ignore", "configuration", "framework", "properties")
_UNITS = {"": 1, "k": 1 << 10, "m": 1 << 20, "g": 1 << 30}
_LARGEST_FILE = 1 << 30  # Widths are 32-bit numbers.


class Format(StrEnum):
    """The values of `--format` for most commands."""

    TEXT = "text"
    JSON = "json"


Paths = Annotated[
    list[str], typer.Argument(metavar="PATH...", help="Files, folders, projects or solutions; - is standard input.")
]
OutputFormat = Annotated[Format, typer.Option("--format", help="For people, or one JSON record a line.")]
Defines = Annotated[list[str] | None, typer.Option("-D", "--define", metavar="SYMBOL", help="Define a symbol for #if.")]
Language = Annotated[
    str | None,
    typer.Option(
        "--language",
        metavar="|".join(files.LANGUAGE_NAMES),
        help="Read this language only. By default the suffix decides.",
    ),
]
Encoding = Annotated[
    str | None, typer.Option("--encoding", metavar="NAME", help="The encoding of files with no byte-order mark.")
]
MaxSize = Annotated[str, typer.Option("--max-size", metavar="SIZE", help="Refuse larger files.")]
Exclude = Annotated[
    list[str] | None,
    typer.Option("--exclude", metavar="PATTERN", help="Skip what this .gitignore-style pattern matches."),
]
NoIgnore = Annotated[bool, typer.Option("--no-ignore", help="Also read what .gitignore names, and bin/ and obj/.")]
LangVersion = Annotated[
    str | None,
    typer.Option(
        "--lang-version", metavar="N", help="The version of C#. By default a project's own, or else the newest."
    ),
]
Configuration = Annotated[
    str | None,
    typer.Option("--configuration", metavar="NAME", help="Read projects in this configuration, and not as Debug."),
]
Framework = Annotated[
    str | None,
    typer.Option("--framework", metavar="NAME", help="Read projects for this target framework, and not their first."),
]
Property = Annotated[
    list[str] | None, typer.Option("--property", metavar="NAME=VALUE", help="Set a property of projects.")
]
AssemblyReferences = Annotated[
    list[str] | None, typer.Option("--reference", metavar="DLL_OR_FOLDER", help="Assemblies to bind names against.")
]
Jobs = Annotated[
    int, typer.Option("--jobs", "-j", min=0, metavar="N", help="Processes to use; 0 is one for each core.")
]
CacheDir = Annotated[str, typer.Option("--cache-dir", metavar="FOLDER", help="Where trees are stored.")]
CacheSize = Annotated[str, typer.Option("--cache-size", metavar="SIZE", help="The bound on the store's size.")]
NoCache = Annotated[bool, typer.Option("--no-cache", help="Neither read nor write stored trees.")]
Verbose = Annotated[bool, typer.Option("--verbose", help="List each warning about the inputs, and not their sum.")]
Quiet = Annotated[bool, typer.Option("--quiet", help="Hide the warnings about the inputs.")]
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
) -> files.ReadOptions:
    """Checks the options that choose and read files, and gathers them.

    Each parameter is an option of every command that is marked with `reads_files`.
    """
    symbols = [symbol for group in define or () for symbol in re.split(r"[;,]", group) if symbol]
    for symbol in symbols:
        if not symbol.isidentifier():
            fail(f"--define: {symbol!r} is not a symbol")
    size = size_in_bytes(max_size, "--max-size")
    if size > _LARGEST_FILE:
        fail("--max-size: no file can be larger than 1GiB")
    for_projects = configuration, framework, tuple(_assignments(properties or ()))
    try:
        return files.ReadOptions(
            language, tuple(symbols), encoding, size, tuple(exclude or ()), not no_ignore, lang_version, *for_projects
        ).checked()
    except ValueError as error:
        fail(str(error))


def _assignments(groups: Iterable[str]) -> Iterator[tuple[str, str]]:
    """The name and value of each `--property`. As for `dotnet build`, one can hold several, between semicolons."""
    for written in (each for group in groups for each in re.split(r";(?=[\w-]+=)", group)):
        name, sign, value = written.partition("=")
        if not sign:
            fail(f"--property: {written!r} is not of the form NAME=VALUE")
        yield name.strip(), value


def store_options(
    cache_dir: CacheDir = DEFAULT_CACHE_DIR, cache_size: CacheSize = DEFAULT_CACHE_SIZE, no_cache: NoCache = False
) -> files.StoreSettings | None:
    return None if no_cache else files.StoreSettings(cache_dir, size_in_bytes(cache_size, "--cache-size"))


def console_options(verbose: Verbose = False, quiet: Quiet = False) -> Console:
    if verbose and quiet:
        fail("--verbose and --quiet exclude each other")
    return Console(Verbosity.VERBOSE if verbose else Verbosity.QUIET if quiet else Verbosity.SUMMARY)


def _parameters(function: Callable[..., object]) -> dict[str, inspect.Parameter]:
    return dict(inspect.signature(function, eval_str=True).parameters)


def reads_files(
    language: str | None = None, without: Iterable[str] = (), uses_store: bool = False
) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """Gives a command the options that choose and read files, and hands them to its parameter `reading`.

    A command for one `language` gets no --language. `without` names other parameters of `reading_options` to omit.
    Warnings that the command has not summed up by its end are summed up then.
    """
    preset: dict[str, Any] = {} if language is None else {"language": language}
    shared = {name: each for name, each in _parameters(reading_options).items() if name not in (*without, *preset)}
    storing, telling = _parameters(store_options) if uses_store else {}, _parameters(console_options)

    def decorate(command: Callable[..., None]) -> Callable[..., None]:
        own = _parameters(command)
        del own["reading"]

        @functools.wraps(command)
        def with_options(**given: Any) -> None:
            reading = Reading(
                reading_options(**preset, **{name: given.pop(name) for name in shared}),
                store_options(**{name: given.pop(name) for name in storing}) if uses_store else None,
                console_options(**{name: given.pop(name) for name in telling}),
            )
            if given.get("paths"):
                given["paths"] = systems.expanded(given["paths"])
            try:
                command(**given, reading=reading)
            finally:
                reading.console.sum_up_warnings()

        parameters = [each.replace(kind=each.KEYWORD_ONLY) for each in (own | storing | shared | telling).values()]
        vars(with_options)["__signature__"] = inspect.Signature(parameters)
        with_options.__annotations__ = {each.name: each.annotation for each in parameters}
        return with_options

    return decorate
