"""A Razor file's directives, and those that it *imports* from the `_Imports` or `_ViewImports` files above it."""

from __future__ import annotations

import os
import re
from typing import NamedTuple

from reblend.generators.context import GeneratorContext
from reblend.generators.razor.markup import Word, as_word, items_in, word_in
from reblend.generators.razor.type_names import COMPONENTS_NAMESPACE
from reblend.generators.spelling import as_identifier
from reblend.green.positioned import PositionedNode
from reblend.syntax.tree import SyntaxTree

_IMPORTED = (
    "using",
    "inject",
    "inherits",
    "implements",
    "namespace",
    "addTagHelper",
    "removeTagHelper",
    "tagHelperPrefix",
)
_OWN = ("attribute", "code", "functions", "layout", "model", "page", "rendermode", "typeparam")
_DIRECTIVE = re.compile(rf"@(?:{'|'.join(_IMPORTED + _OWN)})\b")


class Directive(NamedTuple):
    """`folder` is that of the file that it is imported from, or "" for a file's own.

    An imported `@inject` has that file as its `source`, since its name is a declaration in every class that imports it.
    """

    keyword: str
    arguments: tuple[Word, ...]
    folder: str = ""
    source: SyntaxTree | None = None

    def argument(self, index: int) -> Word:
        return self.arguments[index] if index < len(self.arguments) else Word("", 0)


class RazorFile:
    """`directives` has the imported ones first, from the outermost folder in. `members` are the `@code` blocks."""

    def __init__(self, source: SyntaxTree, context: GeneratorContext) -> None:
        self.path = os.path.abspath(source.path or "")
        self.is_component = self.path.lower().endswith(".razor")
        self.folder, name = os.path.split(self.path)
        imports_name = "_Imports.razor" if self.is_component else "_ViewImports.cshtml"
        self.is_imports = name == imports_name
        self._root = os.path.dirname(context.project_path)
        own, self.members = _read(source)
        first = os.path.dirname(self.folder) if self.is_imports else self.folder
        self.directives = [*context.ask(_imports_at, first, imports_name), *own]
        self._names = self._path_in_project(context)
        self.namespace = self._namespace(context)

    def all(self, keyword: str) -> list[Directive]:
        return [each for each in self.directives if each.keyword == keyword and each.argument(0).text]

    def last(self, keyword: str) -> Directive | None:
        """The one that counts, of a directive that a file can have only once."""
        return next(reversed(self.all(keyword)), None)

    @property
    def is_page(self) -> bool:
        return any(each.keyword == "page" for each in self.directives)

    @property
    def class_name(self) -> str:
        """`Counter` for Pages/Counter.razor, and `Views_Home_Index` for Views/Home/Index.cshtml."""
        return as_identifier(os.path.splitext(self._names[-1] if self.is_component else "_".join(self._names))[0])

    def _path_in_project(self, context: GeneratorContext) -> list[str]:
        """Its folders and its name. A file from outside the project is where its link puts it."""
        if not self._root:
            return [os.path.basename(self.path)]
        relative = context.item_metadata(self.path, "Link") or os.path.relpath(self.path, self._root)
        names = re.split(r"[\\/]", relative)
        return names[-1:] if names[0] == ".." else names

    def _namespace(self, context: GeneratorContext) -> str:
        if directive := self.last("namespace"):
            below = os.path.relpath(self.folder, directive.folder or self.folder).split(os.sep)
            return ".".join([directive.argument(0).text, *[as_identifier(each) for each in below if each != "."]])
        if not self.is_component:
            return "AspNetCoreGeneratedDocument"
        if not self._root:
            return context.ask(_namespace_in, f"{self.path}.cs")
        project_name = os.path.splitext(os.path.basename(context.project_path))[0]
        root = context.property_value("RootNamespace") or project_name
        return ".".join(map(as_identifier, [*root.split("."), *self._names[:-1]]))

    def namespaces_in_scope(self) -> tuple[str, ...]:
        """Where a tag's name is looked up: its own namespace, those around it, Blazor's, and each `@using`.

        That is a type's name for `@using static`. Razor ignores aliases and C#'s global usings here.
        """
        names = self.namespace.split(".")
        around = [".".join(names[:count]) for count in range(len(names) + 1)]
        used = [re.sub(r"^static\s|global::|[\s@]", "", each.argument(0).text) for each in self.all("using")]
        return tuple(
            sorted({each.replace("@", "") for each in (COMPONENTS_NAMESPACE, *around, *used) if "=" not in each})
        )


def _read(source: SyntaxTree) -> tuple[list[Directive], list[PositionedNode]]:
    """The file's own directives, and its blocks of members.

    They may stand inside elements. To search the text for them costs far less than to walk the tree after each key.
    """
    directives, members = [], []
    for found in _DIRECTIVE.finditer(source.text):
        node = source.root.find_token(found.start()).parent
        if node is None or node.kind not in ("RazorDirective", "RazorMembers") or node.span.start != found.start():
            continue
        placed = PositionedNode(node._green, node._position)
        if node.kind == "RazorMembers":
            members.append(placed)
        else:
            words = tuple([as_word(each).stripped() for each in items_in(placed, "arguments")])
            directives.append(Directive(word_in(placed, "keyword").text, words))
    return directives, members


def _imports_at(context: GeneratorContext, folder: str, name: str) -> tuple[Directive, ...]:
    """The directives that the files of a folder import."""
    parent = os.path.dirname(folder)
    root = os.path.dirname(context.project_path)
    if root and not (folder + os.sep).startswith(root.rstrip(os.sep) + os.sep):
        return ()
    outer = context.ask(_imports_at, parent, name) if parent != folder else ()
    source = context.source_at(os.path.join(folder, name))
    own = [] if source is None else [each for each in _read(source)[0] if each.keyword in _IMPORTED]
    return *outer, *[each._replace(folder=folder, source=source if each.keyword == "inject" else None) for each in own]


def _namespace_in(context: GeneratorContext, path: str) -> str:
    """That of a code-behind file, which is the only evidence for a component that no project compiles."""
    source = context.source_at(path)
    found = None if source is None else re.search(r"(?m)^\s*namespace\s+([\w.]+)", source.text)
    return found[1] if found else ""
