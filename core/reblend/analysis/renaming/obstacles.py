"""Finds why a symbol cannot be renamed at all: something outside the editable code depends on its name."""

from __future__ import annotations

from reblend.analysis.references.implied import is_known_to_compiler
from reblend.analysis.references.mentions import word_spans
from reblend.analysis.references.reference import place_of
from reblend.analysis.renaming.rebinding import RenameError
from reblend.languages.csharp.tokens import identifier
from reblend.semantics.compilation import Compilation
from reblend.semantics.files import file_of
from reblend.semantics.symbol import Symbol
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols import model as internal

_UNNAMED = ("operator", "indexer", "discard", "array", "pointer", "dynamic", "anonymous type", "extension block")
_NO_TYPE_NAMES = ("extension", "file", "record", "required", "scoped")


def check_editable(symbols: list[Symbol], compilations: list[Compilation]) -> None:
    files = {file_of(tree) for compilation in compilations for tree in compilation.syntax_trees}
    for symbol in symbols:
        subject = str(symbol) if symbol is symbols[0] else f"{symbols[0]} must have the name of {symbol}, and that"
        places, own = symbol._places(), symbol._symbol
        if isinstance(own, internal.NamespaceSymbol) and any(
            not constituent.declarations for constituent in own.constituents
        ):
            raise RenameError(f"the namespace {symbol} is also in a referenced assembly")
        if not places and (symbol.is_implicit or not symbol.assembly_name):
            raise RenameError(f"{subject} has no declaration: the compiler supplies it, or it is missing")
        if not places:
            raise RenameError(f"{subject} comes from the assembly {symbol.assembly_name}")
        for tree, start in places:
            if file_of(tree) not in files:
                raise RenameError(f"{place_of(tree, start)}: {subject} is declared outside the files that were given")
        if reason := _why_name_is_fixed(symbol, compilations):
            raise RenameError(f"{place_of(*places[0])}: {reason}")


def _why_name_is_fixed(symbol: Symbol, compilations: list[Compilation]) -> str:
    flags = symbol._symbol.flags
    if (flags & sym.OVERRIDE and not symbol.overridden) or (
        flags & sym.EXPLICIT_IMPLEMENTATION and not symbol.implemented
    ):
        return f"{symbol} must have the name of a member of a missing type"
    if is_known_to_compiler(symbol._symbol):
        return f"the compiler finds {symbol} by its name"
    for node in symbol.declarations if symbol.kind in ("method", "local function") else ():
        attributes = "".join(each.text for each in getattr(node, "attribute_lists", ()))
        if ("DllImport" in attributes or "LibraryImport" in attributes) and "EntryPoint" not in attributes:
            return "the native function is found by this name"
    for compilation in compilations if symbol.is_type or symbol.kind == "namespace" else ():
        for using in compilation._declared.settings.usings:
            if word_spans(using, symbol.name) and word_spans(using, symbol.qualified_name):
                return f"the project {compilation.assembly_name} has it in the global using {using}"
    return ""


def check_name(symbol: Symbol, name: str) -> str:
    """Returns the new name without `@` or escapes."""
    if symbol.kind in _UNNAMED:
        raise RenameError(f"{symbol} is of the kind {symbol.kind}, which has no name to change")
    try:
        tokens = [identifier(part) for part in (name.split(".") if symbol.kind == "namespace" else [name])]
    except ValueError:
        raise RenameError(f"{name!r} is not a name") from None
    if any(token.text != token.full_text for token in tokens):
        raise RenameError(f"{name!r} is not a name")
    if symbol.is_type and tokens[0].value_text in _NO_TYPE_NAMES:
        raise RenameError(f"C# lets no type be named {name}")
    return ".".join(token.value_text for token in tokens)


def check_namespace_is_free(namespace: Symbol, name: str, compilations: list[Compilation]) -> None:
    """A namespace may move into one that exists. It may not merge with one, or have a part that is a type's name."""
    parts = name.split(".")
    for prefix in (".".join(parts[: count + 1]) for count in range(len(parts))):
        for other in (each for compilation in compilations for each in compilation.find_symbols(prefix)):
            is_moved_too = other.qualified_name.startswith(f"{namespace.qualified_name}.")
            if (other.kind != "namespace" or prefix == name) and not is_moved_too:
                raise RenameError(f"{prefix} is already the name of the {other.kind} {other}")
