"""The attributes on a declaration, by the names as written, so that they are found even if their package is missing."""

from __future__ import annotations

from reblend.analysis.references.mentions import called_name
from reblend.semantics.symbol import Symbol
from reblend.syntax.red import SyntaxNode


def attributes_on(symbol: Symbol) -> dict[str, SyntaxNode]:
    """By name, without namespace or suffix. Of several with one name, the last."""
    return {called_name(each): each for each in attribute_nodes(symbol)}


def attribute_nodes(symbol: Symbol) -> list[SyntaxNode]:
    found = []
    for node in symbol.declarations:
        holder = node.parent.parent if node.kind == "VariableDeclarator" and node.parent is not None else node
        found += [each for listed in getattr(holder, "attribute_lists", ()) for each in listed.attributes]
    return found


def has_argument(attribute: SyntaxNode | None, label: str = "") -> bool:
    """Whether it has an argument by position, or the one that is written `label = ...`."""
    arguments = [] if attribute is None else attribute.descendant_nodes("AttributeArgument")
    labels = ([part for part in each.child_nodes() if part.kind == "NameEquals"] for each in arguments)
    return any(not named or called_name(named[0]) == label for named in labels)


def base_names(type_: Symbol) -> set[str]:
    """Of all its base classes and interfaces, missing ones too."""
    return {each.name for each in type_.supertypes}
