"""Finds a symbol's name in the files of a solution that are not bound: markup, project files, a game's assets.

Each whole-word mention is a possible use, unless the kind of file cannot reach such a symbol. These files are read from
the disk when they are searched. Of markup that a generator has read, only the parts that it left unbound count.
"""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterator

from reblend.analysis.own_sources import is_package_file
from reblend.analysis.references.mentions import word_spans
from reblend.analysis.references.reference import Reference
from reblend.analysis.references.scope import project_file_of
from reblend.cancellation import raise_if_cancelled
from reblend.generators.places import GeneratedTree
from reblend.languages.sources import decode_source
from reblend.projects.discovery import Discovery
from reblend.projects.paths import is_within
from reblend.semantics.compilation import Compilation
from reblend.semantics.files import File, file_of
from reblend.semantics.symbol import Symbol
from reblend.syntax.tree import SyntaxTree, parse_with
from reblend.text.decoding import InputError, read_bytes
from reblend.text.identity import file_identity
from reblend.workspace.model import Project, Solution
from reblend_diffing import TextSpan

MARKUP = (".razor", ".cshtml", ".xaml", ".axaml", ".aspx", ".ascx", ".master", ".asax", ".ashx", ".asmx", ".svc")
PROJECT_FILES = (".csproj", ".props", ".targets", ".projitems")
_SETTINGS = (*PROJECT_FILES, ".config", ".resx", ".settings")  # They name types, by their qualified names.
_ASSETS = (".unity", ".prefab", ".asset", ".anim", ".controller", ".uxml", ".tscn", ".tres")  # Of Unity and Godot.
_OTHER_LANGUAGES = (".vb", ".fs", ".fsx", ".csx", ".tt", ".ttinclude", ".ps1")
_ALL_SUFFIXES = (*MARKUP, *_SETTINGS, *_ASSETS, *_OTHER_LANGUAGES)
_COMMENT = re.compile(r"<!--.*?-->|@\*.*?\*@|<%--.*?--%>", re.DOTALL)
# In a project file, these hold names that are not the code's.
_NO_CODE = re.compile(
    r"<(AssemblyName|AssemblyTitle|PackageId|PackageTags|Title|Product|Company|Authors|Description|UserSecretsId)>[^<]*"
    r"|<(InternalsVisibleTo|Package\w+|ProjectReference|Reference|Import)\s[^>]*"
)


def files_beside(solution: Solution, project: Project, suffixes: tuple[str, ...]) -> list[str]:
    """The files with these suffixes in a project's folder, and the project files that it imports.

    A folder of loose files has only those that lie in no project's folder.
    """
    sources = project_file_of(project)
    if sources is not None:
        imported = [sources.shown(path) for path in sources.project.imports if path.endswith(suffixes)]
        own = [path for path in imported if not is_package_file(solution, path)]
        return [*sources.finder.discovery.files_in(os.path.dirname(sources.path) or os.curdir, suffixes), *own]
    taken = [each.project.folder for each in map(project_file_of, solution.projects) if each is not None]
    found = Discovery().files_in(project.path, suffixes) if os.path.isdir(project.path) else ()
    return [path for path in found if not any(is_within(os.path.abspath(path), folder) for folder in taken)]


def text_file(path: str, word: str) -> SyntaxTree | None:
    """A file as plain text, if it has the word. None too if it is not text, as a binary asset is not."""
    try:
        data = read_bytes(path, 1 << 30)
        if data[:2] not in (b"\xff\xfe", b"\xfe\xff") and word.isascii() and word.encode() not in data:
            return None
        return parse_with(*decode_source(data, path, "text", (), None))
    except (OSError, InputError):
        return None


def mentions_in_other_files(
    symbols: list[Symbol], solution: Solution, is_seen_by: Callable[[Compilation], bool]
) -> Iterator[Reference]:
    """`symbols` have one name."""
    symbol = next((each for each in symbols if _can_be_named_from_outside(each)), None)
    if symbol is None:
        return
    seen: set[File] = {file_of(tree) for each in solution.projects for tree in each.get_compilation().syntax_trees}
    # A library's markup may bind, by reflection, to the types of a project that uses the library.
    referenced = {each for one in symbols for each in one._compilation._with_references()}
    for project in solution.projects:
        compilation = project.get_compilation()
        is_near = is_seen_by(compilation) or compilation in referenced or project_file_of(project) is None
        for tree in (each for each in compilation.syntax_trees if isinstance(each, GeneratedTree)):
            seen.add(file_identity(path := tree.source.path or ""))
            if is_near and symbol.name in tree.source.text:
                unbound = tree.code.possible_uses(symbol.kind)
                for start, end in _mentions(symbol, path, tree.source.text) if unbound else ():
                    if any(span.start <= start < span.end for span in unbound):
                        yield Reference(tree.source, TextSpan(start, end), "text", reason="in markup that is not bound")
        for path in files_beside(solution, project, _ALL_SUFFIXES) if is_near else ():
            raise_if_cancelled()
            if (identity := file_identity(path)) not in seen:
                seen.add(identity)
                if (text := text_file(path, symbol.name)) is not None:
                    yield from (Reference(text, TextSpan(*span), "text") for span in _mentions(symbol, path, text.text))


def _can_be_named_from_outside(symbol: Symbol) -> bool:
    is_member = symbol.kind in ("method", "property", "field", "event", "enum member", "constructor")
    return is_member or symbol.kind == "namespace" or symbol._symbol.is_named_type()


def _mentions(symbol: Symbol, path: str, text: str) -> list[tuple[int, int]]:
    spans, suffix, owner = word_spans(text, symbol.name), os.path.splitext(path)[1].lower(), symbol.container
    is_member = owner is not None and owner.is_type and not symbol.is_type and symbol.kind != "constructor"
    if suffix in _ASSETS:
        return spans if symbol.kind != "namespace" else []
    if owner is not None and is_member and (symbol.accessibility == "private" or suffix in _OTHER_LANGUAGES):
        is_own_markup = suffix in MARKUP and os.path.basename(path).partition(".")[0] == owner.name
        if not is_own_markup and not word_spans(text, owner.name):
            return []
    skipped = [found.span() for found in _COMMENT.finditer(text)] if suffix not in _OTHER_LANGUAGES else []
    if suffix in _SETTINGS:
        skipped += [found.span() for found in _NO_CODE.finditer(text)]
        spans = [span for span in spans if _is_qualified_name(symbol, text, *span)]
    return [span for span in spans if not any(start <= span[0] < end for start, end in skipped)]


def _is_qualified_name(symbol: Symbol, text: str, start: int, end: int) -> bool:
    """Whether the word ends the symbol's whole name, in a value that is no file's path."""
    qualified = symbol.qualified_name
    start = end - len(qualified)
    is_path = re.match(
        r"[\w.-]*([\\/]|\.(cs|csproj|xaml|axaml|razor|resx|dll|xml|json|snk|ico|png|md)\b)", text[end : end + 200]
    )
    is_value = re.search(r"""["'>;=,\s]$""", text[max(start - 1, 0) : start]) and not text.startswith("=", end)
    return text[max(start, 0) : end].replace("+", ".") == qualified and bool(is_value) and not is_path
