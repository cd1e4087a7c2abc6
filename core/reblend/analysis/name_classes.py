"""Classifies a name by what it means. See classification.py."""

from __future__ import annotations

from reblend.analysis.classification import READ_ONLY, STATIC
from reblend.semantics.lock import BINDING_LOCK
from reblend.semantics.model import SemanticModel
from reblend.semantics.source.listing import kind_of
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.model import MemberSymbol, TypeSymbol

_SYMBOL_KINDS = {
    **{"class": "class, record", "struct": "struct, record struct, union", "type": "delegate, array, pointer"},
    **{"interface": "interface", "enum": "enum", "typeParameter": "type parameter", "namespace": "namespace"},
    **{"property": "property, field", "enumMember": "enum member", "event": "event", "method": "method"},
    **{"function": "local function", "parameter": "parameter", "variable": "local, range variable"},
    "keyword": "dynamic, discard",
}
_CLASS_OF_SYMBOL = {kind: name for name, kinds in _SYMBOL_KINDS.items() for kind in kinds.split(", ")}
_TYPE_KEYWORDS = ("var", "nint", "nuint")


def class_of_name(model: SemanticModel, start: int, end: int, is_declaration: bool) -> tuple[str, int] | None:
    """The class and modifiers of the identifier with this span. None if it is not bound."""

    with BINDING_LOCK:
        if is_declaration:
            symbol = model._declared_at(start)
        else:
            bound, base = model._bound_at(start)
            symbol = bound.names.get(start - base)
        if symbol is None or symbol.kind in (sym.UNKNOWN, sym.TYPELESS):
            return None
        if isinstance(symbol, MemberSymbol) and symbol.kind in (sym.CONSTRUCTOR, sym.DESTRUCTOR):
            symbol = symbol.owner
        if (
            isinstance(symbol, TypeSymbol)
            # The word is one of _TYPE_KEYWORDS, and is not the name of the type that it means.
            and symbol.name != model.syntax_tree._source.slice(start, end) in _TYPE_KEYWORDS
        ):
            return "keyword", 0
        name = _CLASS_OF_SYMBOL.get(kind_of(symbol))
    is_static, is_read_only = bool(symbol.flags & sym.STATIC), bool(symbol.flags & (sym.CONST | sym.READ_ONLY))
    return None if name is None else (name, STATIC * is_static | READ_ONLY * is_read_only)
