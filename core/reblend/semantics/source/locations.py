# compiled
"""Turns symbols and declarations, which hold no positions, into offsets in one version of a file.

A symbol's `ordinal` says which of its declaration's variables, parameters, type parameters or usings it is. Its
`offset` is -1 unless a body declares it, and then says where its name is, counted from the enclosing member's start.
"""

from __future__ import annotations

from mypy_extensions import i32

from reblend.green.edges import push_children
from reblend.green.elements import IS_TOKEN, Green, Token
from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import NOTHING, CSharpNode, slot_of
from reblend.semantics.nodes.declaration_tree import NAMESPACES, DeclarationNode
from reblend.semantics.source.assembly import SourceAssembly
from reblend.semantics.source.bodies import top_level_statements
from reblend.semantics.source.declarations import dotted_names
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.model import NO_DECLARATIONS, InternalSymbol, NamespaceSymbol


def declarations_of(symbol: InternalSymbol) -> list[DeclarationNode]:
    """The declarations that spell a symbol's name. A synthesized symbol has none, unless a body names it."""
    if isinstance(symbol, NamespaceSymbol) and symbol.constituents:
        return [declaration for constituent in symbol.constituents for declaration in constituent.declarations]
    return NO_DECLARATIONS if symbol.flags & sym.SYNTHESIZED and symbol.offset < 0 else symbol.declarations


def _nth(nodes: list[CSharpNode], index: int) -> CSharpNode:
    return nodes[index] if index < len(nodes) else NOTHING


def declaring_node(symbol: InternalSymbol, node: CSharpNode) -> CSharpNode:
    """The parameter, variable or directive in a declaration's syntax that declares a symbol, or else that syntax."""
    kind = symbol.kind
    if kind == sym.PARAMETER or symbol.flags & sym.POSITIONAL:
        return _nth(node.parameters(), symbol.ordinal)
    if kind == sym.TYPE_PARAMETER:
        return _nth(node.type_parameters(), symbol.ordinal)
    if kind == sym.ALIAS:
        return _nth(node.items(f.USINGS), symbol.ordinal)
    if node.has(f.DECLARATION):
        return _nth(node.child(f.DECLARATION).items(f.VARIABLES), symbol.ordinal)
    return _nth(node.items(f.MEMBERS), 0) if node.kind == k.COMPILATION_UNIT else node


def name_start(symbol: InternalSymbol, node: CSharpNode) -> i32:
    """Where the token that names a symbol starts, given the syntax of one of its declarations, or -1."""
    if symbol.offset >= 0:
        return node.position + symbol.offset
    if symbol.is_variable_like() and symbol.kind != sym.PARAMETER and symbol.kind != sym.ALIAS:
        return -1
    node = declaring_node(symbol, node)
    if NAMESPACES.has(node.kind):
        names = [each for each in dotted_names(node.child(f.NAME)) if each.name() == symbol.name]
        return names[-1].name_start() if names else -1
    if node.kind == k.GLOBAL_STATEMENT:
        return node.start
    if node.has(f.ALIAS):
        return node.child(f.ALIAS).child(f.NAME).name_start()
    for field in [f.IDENTIFIER, f.THIS_KEYWORD, f.OPERATOR_TOKEN, f.OPERATOR_KEYWORD, f.KEYWORD]:
        if node.has(field):
            return node.start_of(field)
    return -1


def names_in(declaration: DeclarationNode, node: CSharpNode) -> list[CSharpNode]:
    """The identifier tokens of the simple names in a declaration, but not in those nested in it, in order.

    Each one's position is that of its text, after its trivia.
    """
    found: list[CSharpNode] = []
    skipped, start = slot_of(node.kind, f.MEMBERS), node.position
    for slot in range(node.green.slot_count()):
        child = node.green.slot(slot)
        if child is not None:
            if slot != skipped:
                add_names(child, start, found)
            start += child.width
    for statement in top_level_statements(declaration, node):
        add_names(statement.green, statement.position, found)
    return found


def add_names(root: Green, start: i32, found: list[CSharpNode]) -> None:
    """Appends to `found` the identifier of each simple name under a green node whose position is `start`."""
    pending = [root]
    while pending:
        green = pending.pop()
        if green.flags & IS_TOKEN:
            start += green.width
            continue
        if green.kind == k.IDENTIFIER_NAME or green.kind == k.GENERIC_NAME:
            token = green.slot(slot_of(green.kind, f.IDENTIFIER))
            if isinstance(token, Token) and token.text_width():
                found.append(CSharpNode(token, start + token.lead))
        push_children(green, pending)


def child_declarations(declaration: DeclarationNode, node: CSharpNode) -> list[tuple[DeclarationNode, CSharpNode]]:
    """The declarations directly inside one, each with its syntax in the version that `node` is from."""
    children = [each for each in declaration.children() if not each.green.flags & IS_TOKEN]
    nodes = node.items(f.MEMBERS)
    skipped = len(nodes) - len(children)  # A file's leading top-level statements, which have no DeclarationNode.
    pairs = [(children[index], nodes[skipped + index]) for index in range(len(children))]
    return pairs if declaration.parent is not None else [pair for pair in pairs if pair[0].kind != k.GLOBAL_STATEMENT]


def enclosing_symbol(
    source: SourceAssembly, declaration: DeclarationNode, node: CSharpNode, position: i32
) -> InternalSymbol | None:
    """The member or type that a position in a declaration belongs to."""
    declared = source.declared_by(declaration)
    if len(declared) > 1:
        declarators = node.child(f.DECLARATION).items(f.VARIABLES)
        return declared[max(len([each for each in declarators if each.position <= position]) - 1, 0)]
    if declared:
        return declared[0]
    parent = declaration.parent
    if parent is None:
        members = node.child(f.MEMBERS)
        return (
            source.entry_point(declaration)
            if members.kind and position >= members.position and top_level_statements(declaration, node)
            else None
        )
    return None if NAMESPACES.has(declaration.kind) else source.context_inside(parent).type
