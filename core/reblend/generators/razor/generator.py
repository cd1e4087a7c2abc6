"""The two passes over a Razor file.

Whether a tag is a component, and whether an attribute holds C#, depends on declarations, some of them in other Razor
files. So `declare` writes only each file's class and members, and `complete` then adds the code of its markup.
"""

from __future__ import annotations

import re
import sys
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from weakref import WeakValueDictionary

from reblend.generators.code import Code
from reblend.generators.context import GeneratorContext
from reblend.generators.razor import components
from reblend.generators.razor.classes import class_code, model_type
from reblend.generators.razor.component_tags import ComponentTranslator
from reblend.generators.razor.directives import RazorFile
from reblend.generators.razor.markup import Word, child_in
from reblend.generators.razor.partitioning import partition
from reblend.generators.razor.pieces import Piece, PieceWriter
from reblend.generators.razor.translator import MarkupTranslator, PieceCache, Surroundings
from reblend.generators.razor.view_tags import ROUTE_TARGETS, ViewSettings, ViewTranslator
from reblend.green.positioned import PositionedNode
from reblend.semantics.lock import BINDING_LOCK
from reblend.syntax.tree import SyntaxTree

_EXTRA_FRAMES = 20_000  # The walk recurses, and the parser limits how deep markup nests.
_ROUTE_PARAMETER = re.compile(r"\{\*{0,2}(\w+)")
# By project, file and pass. A cache lives as long as some code that was made with it.
_CACHES: WeakValueDictionary[tuple[str, str, str], PieceCache] = WeakValueDictionary()


class _CodeWithCache(Code):
    __slots__ = ("cache",)

    def __init__(self, code: Code, cache: PieceCache) -> None:
        super().__init__()
        self.include(code)
        self.cache = cache


def declare(source: SyntaxTree, context: GeneratorContext) -> Code:
    file = RazorFile(source, context)
    with _walking():
        cache = _cache_for((context.project_path, file.path, "declare"), None, context)
        members = _members(file, MarkupTranslator(source.text, context, cache))
        cache.roots = [members]
        return _CodeWithCache(class_code(file, [Code()], members.code()), cache)


def complete(source: SyntaxTree, context: GeneratorContext) -> Code:
    file = RazorFile(source, context)
    settings, new_translator = _component_settings(file) if file.is_component else _view_settings(file)
    with _walking():
        cache = _cache_for((context.project_path, file.path, "complete"), settings, context)
        translator, out = new_translator(source.text, context, cache), PieceWriter(0)
        _write_routes(file, translator, out)
        for directive in (*file.all("addTagHelper"), *file.all("removeTagHelper")):
            pattern = directive.argument(0)  # It may name a class, or a namespace.
            out.leave_unbound(None if directive.folder else pattern.part(0, max(pattern.text.find(","), 0)))
        translator.add(out, child_in(PositionedNode(source._green, 0), "content"), Surroundings())
        body, members = out.finish(), _members(file, translator)
        cache.roots = [body, members]
        return _CodeWithCache(class_code(file, partition(body), members.code()), cache)


_NewTranslator = Callable[[str, GeneratorContext, PieceCache], MarkupTranslator]


def _component_settings(file: RazorFile) -> tuple[Hashable, _NewTranslator]:
    """All that the pieces depend on besides their nodes and queries, and what makes a translator with that."""
    settings = _full_name(file), file.namespaces_in_scope()
    return settings, lambda text, context, cache: ComponentTranslator(text, context, cache, *settings)


def _view_settings(file: RazorFile) -> tuple[Hashable, _NewTranslator]:
    keywords, prefix = ("addTagHelper", "removeTagHelper"), file.last("tagHelperPrefix")
    settings = ViewSettings(
        tuple(
            [
                (each.keyword == keywords[0], each.argument(0).text)
                for each in file.directives
                if each.keyword in keywords
            ]
        ),
        prefix.argument(0).text.strip('"').lower() if prefix else "",
        f"default({model_type(file)})" if file.last("model") else "this.Model",
    )
    return settings, lambda text, context, cache: ViewTranslator(text, context, cache, settings)


def _full_name(file: RazorFile) -> str:
    return f"{file.namespace}.{file.class_name}".replace("@", "").removeprefix(".")


@contextmanager
def _walking() -> Iterator[None]:
    """Guards the caches, which threads share, and makes room for the deepest markup."""
    with BINDING_LOCK:
        limit = sys.getrecursionlimit()
        sys.setrecursionlimit(limit + _EXTRA_FRAMES)
        try:
            yield
        finally:
            sys.setrecursionlimit(limit)


def _cache_for(key: tuple[str, str, str], settings: Hashable, context: GeneratorContext) -> PieceCache:
    cache = _CACHES.get(key)
    if cache is None or not cache.holds(settings, context):
        cache = _CACHES[key] = PieceCache(settings)
    return cache


def _members(file: RazorFile, translator: MarkupTranslator) -> Piece:
    out = PieceWriter(0)
    for block in file.members:
        translator.add(out, child_in(block, "statements"), Surroundings())
        out.write("\n")
    return out.finish()


def _write_routes(file: RazorFile, translator: MarkupTranslator, out: PieceWriter) -> None:
    """The `Id` of `@page "/orders/{id}"` is a component's parameter. A page's handlers get it at run time."""
    for directive in file.all("page"):
        template = directive.argument(0)
        for found in _ROUTE_PARAMETER.finditer(template.text):
            name, arity = Word(found[1], template.start + found.start(1)), len(file.all("typeparam"))
            parameter = file.is_component and translator.ask(
                components.parameter_named, _full_name(file), arity, name.text.lower()
            )
            if parameter:
                out.write("this.").derive(parameter.name, name, "route").write(" = default;\n")
            else:
                out.leave_unbound(name, kinds=ROUTE_TARGETS)
