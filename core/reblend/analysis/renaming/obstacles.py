"""Finds why a symbol cannot be renamed at all: something outside the editable code depends on its name."""

from __future__ import annotations

from collections.abc import Iterator

from reblend.analysis.references.mentions import word_spans
from reblend.analysis.references.search import Reference, place_of
from reblend.analysis.renaming.rebinding import RenameError
from reblend.semantics.compilation import Compilation
from reblend.semantics.files import file_of
from reblend.semantics.lock import BINDING_LOCK
from reblend.semantics.symbol import Symbol
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols import hierarchy
from reblend.semantics.symbols import model as internal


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
    if symbol.kind == "method" and symbol.name == "Main" and flags & sym.STATIC:
        return "a program starts at the method named Main"
    for node in symbol.declarations if symbol.kind in ("method", "local function") else ():
        attributes = "".join(each.text for each in getattr(node, "attribute_lists", ()))
        if ("DllImport" in attributes or "LibraryImport" in attributes) and "EntryPoint" not in attributes:
            return "the native function is found by this name"
    for compilation in compilations if symbol.is_type or symbol.kind == "namespace" else ():
        for using in compilation._declared.settings.usings:
            if word_spans(using, symbol.name) and word_spans(using, symbol.qualified_name):
                return f"the project {compilation.assembly_name} has it in the global using {using}"
    return ""


def warnings_about(symbols: list[Symbol], renamed: list[Reference]) -> Iterator[str]:
    for symbol in symbols:
        own = symbol._symbol
        if (
            isinstance(own, internal.MemberSymbol)
            and own.kind != sym.FIELD
            and own.access == sym.PUBLIC
            and not own.flags & sym.STATIC
        ):
            with BINDING_LOCK:
                missing = [each.name for each in hierarchy.supertypes(own.owner) if each.kind == sym.MISSING]
            if missing:
                place = place_of(*symbol._places()[0])
                yield f"{place}: {symbol.name} may implement a member of {missing[0]}, which is missing"
    for each in renamed:
        node = each.syntax_tree.root.find_token(each.span.start).parent
        while node is not None and node.span.end == each.span.end:
            if node.kind == "AnonymousObjectMemberDeclarator" and getattr(node, "name_equals", None) is None:
                place = place_of(each.syntax_tree, each.span.start)
                yield f"{place}: the anonymous type's member gets the new name too"
            node = node.parent
