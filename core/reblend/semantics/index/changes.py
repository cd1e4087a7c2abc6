"""Finds which declarations differ between two trees of a file.

The incremental parser reuses the green nodes of unchanged members, so only those that the trees do not share are read.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import zip_longest
from typing import Literal, NamedTuple

from reblend.green.elements import Green, Token
from reblend.green.lists import comparable_parts, items_of
from reblend.languages.csharp.generated import nodes as cs
from reblend.semantics.index.declarations import TYPE_KINDS, Declaration, declared_by
from reblend.syntax.red import SyntaxNode
from reblend.syntax.tree import SyntaxTree


class SymbolChange(NamedTuple):
    """One declaration that an edit added, removed or changed.

    `change` is "body" if only its body or initial value differs, and "signature" if anything else does. A change to
    trivia does not count. `signature` is the new one, unless the declaration was removed.
    """

    change: Literal["added", "removed", "signature", "body"]
    kind: str
    name: str
    signature: str


class Container(NamedTuple):
    """Where a declaration stands: the metadata name of a namespace or type."""

    metadata_name: str = ""
    is_type: bool = False

    def name_of(self, declaration: Declaration) -> str:
        """The full metadata name of a declaration that stands in this container."""
        link = "+" if self.is_type and declaration.kind in TYPE_KINDS else "."
        return (
            f"{self.metadata_name}{link}{declaration.metadata_name}"
            if self.metadata_name
            else declaration.metadata_name
        )

    def inside(self, declaration: Declaration) -> Container:
        """The container of the members of a namespace or type that stands in this one."""
        return Container(self.name_of(declaration), declaration.kind != "namespace")


class ContainedDeclaration(NamedTuple):
    """A declaration, with the namespace or type that it stands in."""

    container: Container
    declaration: Declaration


def members_of(node: SyntaxNode) -> list[SyntaxNode]:
    """The nodes that may declare something in a file, namespace or type. An extension block's count as its class's."""
    members: list[SyntaxNode] = _positional_members(node)
    for member in getattr(node, "members", ()):
        members += members_of(member) if isinstance(member, cs.ExtensionBlockDeclarationSyntax) else [member]
    return members


def _positional_members(node: SyntaxNode | None) -> list[SyntaxNode]:
    """A record's parameters, each of which declares a property. Other nodes have none."""
    if not isinstance(node, cs.RecordDeclarationSyntax) or node.parameter_list is None:
        return []
    return list(node.parameter_list.parameters)


def _member_list(node: SyntaxNode | None) -> Green | None:
    members = getattr(node, "members", None)
    return None if members is None else members._green


def _unshared(old: SyntaxNode | None, new: SyntaxNode | None) -> tuple[list[SyntaxNode], list[SyntaxNode]]:
    """The members that only the old container has, and those that only the new one has."""
    olds, news = comparable_parts(_member_list(old), _member_list(new))
    return _nodes_not_in(olds, news) + _positional_members(old), _nodes_not_in(news, olds) + _positional_members(new)


def _nodes_not_in(parts: list[Green], others: list[Green]) -> list[SyntaxNode]:
    """The members in `parts`, which are list items or runs of them, that `others` lacks. They get no parents."""
    shared = Counter(map(id, others))
    nodes: list[SyntaxNode] = []
    for part in parts:
        shared[id(part)] -= 1
        if shared[id(part)] < 0 and not isinstance(part, Token):
            nodes += [cs.Node._wrap(item) for item in items_of(part) if not isinstance(item, Token)]
    return nodes


def differences(
    old: SyntaxTree | None, new: SyntaxTree | None
) -> list[tuple[ContainedDeclaration | None, ContainedDeclaration | None]]:
    """Pairs of old and new declarations among the members that differ, with None where one is missing."""
    pairs: list[tuple[ContainedDeclaration | None, ContainedDeclaration | None]] = []
    roots = [
        cs.Node._wrap(tree._green) if tree is not None and tree.language == "csharp" else None for tree in (old, new)
    ]
    pending: list[tuple[Container, SyntaxNode | None, SyntaxNode | None]] = [(Container(), roots[0], roots[1])]
    unmatched: tuple[list[ContainedDeclaration], list[ContainedDeclaration]] = ([], [])
    while pending:
        container, before, after = pending.pop()
        olds, news = _unshared(before, after)
        blocks = [
            [node for node in side if isinstance(node, cs.ExtensionBlockDeclarationSyntax)] for side in (olds, news)
        ]
        pending += [(container, was, now) for was, now in zip_longest(blocks[0], blocks[1])]
        found = [
            [ContainedDeclaration(container, each) for node in side for each in declared_by(node)]
            for side in (olds, news)
        ]
        for was, now in _matched(found[0], found[1]):
            either = now or was
            assert either is not None
            if was is not None and now is not None:
                pairs.append((was, now))
            else:
                unmatched[was is None].append(either)  # The first list has old declarations, and the second new ones.
            if either.declaration.has_members:
                pending.append(
                    (container.inside(either.declaration), was and was.declaration.node, now and now.declaration.node)
                )
    # A member may have moved between two parts of one type or namespace.
    return pairs + list(_matched(*unmatched))


def _matched(
    olds: list[ContainedDeclaration], news: list[ContainedDeclaration]
) -> Iterator[tuple[ContainedDeclaration | None, ContainedDeclaration | None]]:
    """Pairs old and new declarations by `identity`, and those left over by name. The rest are paired with None."""
    for attribute in ("identity", "metadata_name"):
        waiting: dict[object, list[ContainedDeclaration]] = {}
        for old in reversed(olds):
            waiting.setdefault(_key(old, attribute), []).append(old)
        left = []
        for new in news:
            candidates = waiting.get(_key(new, attribute))
            if candidates:
                yield candidates.pop(), new
            else:
                left.append(new)
        remaining = {id(old) for candidates in waiting.values() for old in candidates}
        olds, news = [old for old in olds if id(old) in remaining], left
    yield from ((old, None) for old in olds)
    yield from ((None, new) for new in news)


def _key(found: ContainedDeclaration, attribute: str) -> object:
    kind = found.declaration.kind
    return found.container, "type" if kind in TYPE_KINDS else kind, getattr(found.declaration, attribute)


def _attributes(node: SyntaxNode) -> list[str]:
    """The tokens of the attributes on a declaration, and on its parameters and accessors."""
    member = next(node.ancestors_and_self((cs.MemberDeclarationSyntax, cs.ParameterSyntax)))

    def is_header(part: SyntaxNode) -> bool:
        return part is member or not isinstance(
            part, cs.MemberDeclarationSyntax | cs.StatementSyntax | cs.ExpressionSyntax
        )

    parts = [
        member._field(slot)
        for slot, field in enumerate(member._fields)
        if field.name != "members" and not field.is_token
    ]
    nodes = [node for part in parts if part is not None for node in (part if isinstance(part, Iterable) else [part])]
    lists = (
        found
        for node in nodes
        for found in node.descendant_nodes_and_self(cs.AttributeListSyntax, descend_into=is_header)
    )
    return [token.text for attribute_list in lists for token in attribute_list.descendant_tokens()]


def classify_changes(
    pairs: list[tuple[ContainedDeclaration | None, ContainedDeclaration | None]],
) -> list[SymbolChange]:
    """A change for each pair from `differences`, except those that differ only in trivia or in nested members."""
    changes = []
    for old, new in pairs:
        either = new or old
        assert either is not None
        declaration = either.declaration
        change: Literal["added", "removed", "signature", "body"] = "added" if old is None else "removed"
        if old is not None and new is not None:
            was = old.declaration
            if was.signature != declaration.signature or _attributes(was.node) != _attributes(declaration.node):
                change = "signature"
            elif not declaration.has_members and not was.node.is_equivalent_to(declaration.node):
                change = "body"
            else:
                continue
        changes.append(
            SymbolChange(change, declaration.kind, either.container.name_of(declaration), declaration.signature)
        )
    return changes


def declaration_changes(old: SyntaxTree | None, new: SyntaxTree | None) -> list[SymbolChange]:
    """What changed between two trees of a file. None stands for a file that does not exist."""
    return classify_changes(differences(old, new))
