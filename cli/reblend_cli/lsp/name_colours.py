"""The type of token for what a name means."""

from __future__ import annotations

from reblend.semantics.guard import GUARD
from reblend.semantics.model import SemanticModel
from reblend.semantics.source.listing import kind_of
from reblend.semantics.symbols import tags as g
from reblend.semantics.symbols.model import Member, Type
from reblend_cli.lsp.highlighting import READ_ONLY, STATIC, Meanings

_KINDS = {
    **{"class": "class, record", "struct": "struct, record struct, union", "type": "delegate, array, pointer"},
    **{"interface": "interface", "enum": "enum", "typeParameter": "type parameter", "namespace": "namespace"},
    **{"property": "property, field", "enumMember": "enum member", "event": "event", "method": "method"},
    **{"function": "local function", "parameter": "parameter", "variable": "local, range variable"},
    "keyword": "dynamic, discard",
}
_TOKEN_TYPES = {kind: name for name, kinds in _KINDS.items() for kind in kinds.split(", ")}
_TYPE_KEYWORDS = ("var", "nint", "nuint")


def colours_in(model: SemanticModel) -> Meanings:
    source = model.syntax_tree._source

    def colour(start: int, end: int, is_declaration: bool) -> tuple[str, int] | None:
        with GUARD:
            if is_declaration:
                symbol = model._declared_at(start)
            else:
                bound, base = model._bound_at(start)
                symbol = bound.names.get(start - base)
            if symbol is None or symbol.tag in (g.UNKNOWN, g.TYPELESS):
                return None
            if isinstance(symbol, Member) and symbol.tag in (g.CONSTRUCTOR, g.DESTRUCTOR):
                symbol = symbol.owner
            if isinstance(symbol, Type) and symbol.name != source.slice(start, end) in _TYPE_KEYWORDS:
                return "keyword", 0
            name = _TOKEN_TYPES.get(kind_of(symbol))
        modifiers = STATIC * bool(symbol.flags & g.STATIC) | READ_ONLY * bool(symbol.flags & (g.CONST | g.READ_ONLY))
        return None if name is None else (name, modifiers)

    return colour
