"""The generators, and the interface that each of them has. A generator's module is imported when a source needs it."""

from __future__ import annotations

from collections.abc import Callable
from importlib import import_module
from typing import TYPE_CHECKING, Literal, NamedTuple

from reblend.syntax.tree import SyntaxTree

if TYPE_CHECKING:
    from reblend.generators.code import Code
    from reblend.generators.context import GeneratorContext

PassName = Literal["declare", "complete"]
Pass = Callable[[SyntaxTree, "GeneratorContext"], "Code | None"]


class Generator(NamedTuple):
    """A module of this package, and the sources that it is offered: those with a suffix that pass a quick test.

    The module has one or two functions from a source and a `GeneratorContext` to `Code`, or to None for no code.

    - `declare` gives the source's types and members. Its context's compilation has only the C# that people wrote.
    - `complete` is optional, and its code replaces that of `declare`. Its compilation has what all generators declared.
    """

    name: str
    suffixes: tuple[str, ...]
    wants: Callable[[SyntaxTree], bool] | None = None

    def is_for(self, path: str, source: SyntaxTree) -> bool:
        return path.lower().endswith(self.suffixes) and (self.wants is None or self.wants(source))

    def function(self, name: PassName) -> Pass | None:
        found: Pass | None = getattr(import_module(f"{__package__}.{self.name}"), name, None)
        return found


RAZOR_SUFFIXES = (".razor", ".cshtml")
XAML_SUFFIXES = (".xaml", ".axaml")
MARKUP_SUFFIXES = (*RAZOR_SUFFIXES, *XAML_SUFFIXES)
RESOURCE_SUFFIX = ".resx"
PROTOBUF_SUFFIX = ".proto"
BUILD_OUTPUT = "build_output"


def is_markup(path: str) -> bool:
    return path.lower().endswith(MARKUP_SUFFIXES)


def _mentions(*words: str) -> Callable[[SyntaxTree], bool]:
    """The test for C# that has a partial type and one of the words."""

    def has_word(source: SyntaxTree) -> bool:
        has_partial = source.language == "csharp" and source._source.find("partial", 0) < source._source.length
        return has_partial and any(word in source.text for word in words)

    return has_word


def _has_top_level_statements(source: SyntaxTree) -> bool:
    from reblend.semantics.nodes.declaration_tree import statement_count

    return source.language == "csharp" and statement_count(source._green) > 0


_MVVM_WORDS = ("ObservableProperty", "RelayCommand", "ObservableObject]", "ObservableRecipient]", "PropertyChanged]")
_CSHARP = (".cs",)
GENERATORS: tuple[Generator, ...] = (
    Generator("razor", RAZOR_SUFFIXES),
    Generator("xaml", XAML_SUFFIXES),
    Generator("resources", (RESOURCE_SUFFIX,)),
    Generator("protobuf", (PROTOBUF_SUFFIX,)),
    Generator("mvvm_toolkit", _CSHARP, _mentions(*_MVVM_WORDS)),
    Generator("json_contexts", _CSHARP, _mentions("JsonSerializable")),
    Generator("partial_members", _CSHARP, _mentions("LoggerMessage", "GeneratedRegex", "LibraryImport", "JSImport")),
    Generator("program_class", _CSHARP, _has_top_level_statements),
    Generator("assembly_attributes", (".csproj",)),
    Generator(BUILD_OUTPUT, _CSHARP, lambda source: source.language == "text"),
)
