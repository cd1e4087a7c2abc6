# compiled
"""The declaration tree of a file: a node for the file, and one for each namespace, type and member declared in it.

It holds no position, so it serves every version of the file that declares the same things. Symbols point at its nodes,
which is why they outlive an edit inside a body. `locate` finds a node's syntax in any such version.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.elements import Green, Token
from reblend.green.lists import comparable_parts, index_holding, item_at, items_of, spliced
from reblend.green.schema import KindSet
from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import CSharpNode, field_of, slot_of
from reblend.semantics.symbols import constants as sym

NAMESPACES: Final = KindSet(k.NAMESPACE_DECLARATION, k.FILE_SCOPED_NAMESPACE_DECLARATION)
_BODIES: Final = KindSet(
    k.BLOCK, k.ARROW_EXPRESSION_CLAUSE, k.BASE_CONSTRUCTOR_INITIALIZER, k.THIS_CONSTRUCTOR_INITIALIZER
)


@final
class DeclarationNode:
    """One file, namespace, type or member in a declaration tree.

    `index` is its place among its parent's members. Directly in a file it is negative and counts from the end, so that
    adding top-level statements does not change it.
    """

    def __init__(self, green: Green, parent: DeclarationNode | None, index: int) -> None:
        self.green = green  # From the first version of the file: its bodies and trivia may be out of date.
        self.kind = green.kind
        self.parent = parent
        self.index = index
        self.root: DeclarationNode = self if parent is None else parent.root
        self.file: object = None  # On a root: the file that it belongs to, which is part of its symbols' identity.
        self._children: list[DeclarationNode] | None = None

    def node(self) -> CSharpNode:
        """Its syntax at position 0, for reading the declaration itself. The bodies in it may be out of date."""
        return CSharpNode(self.green, 0)

    def children(self) -> list[DeclarationNode]:
        """The declarations directly inside it. Top-level statements at the start of a file are left out."""
        if self._children is None:
            members = items_of(_declarations_of(self.green))
            first = -len(members) if self.parent is None else 0
            self._children = [DeclarationNode(members[index], self, first + index) for index in range(len(members))]
        return self._children

    def locate_in_parent(self, parent: CSharpNode) -> CSharpNode:
        """Its syntax, given that of its parent in any version of the file."""
        members = parent.child(f.MEMBERS)
        green, offset = item_at(members.green, self.index + members.green.size() if self.index < 0 else self.index)
        return CSharpNode(green, members.position + offset)

    def locate(self, root: Green) -> CSharpNode:
        """Its syntax, given the green root of any version of the file."""
        parent = self.parent
        return CSharpNode(root, 0) if parent is None else self.locate_in_parent(parent.locate(root))


def declaration_at(declaration: DeclarationNode, root: Green, position: i32) -> tuple[DeclarationNode, CSharpNode]:
    """The innermost declaration whose full span holds a position. Top-level statements belong to the root."""
    node = CSharpNode(root, 0)
    while True:
        members = node.child(f.MEMBERS)
        if not members.position <= position < members.position + members.green.width:
            return declaration, node
        index = index_holding(members.green, position - members.position)
        green, offset = item_at(members.green, index)
        if isinstance(green, Token) or (declaration.parent is None and green.kind == k.GLOBAL_STATEMENT):
            return declaration, node
        declaration = declaration.children()[index - members.green.size() if declaration.parent is None else index]
        node = CSharpNode(green, members.position + offset)


def statement_count(root: Green) -> i32:
    """How many top-level statements come before the first declaration."""
    members = field_of(root, f.MEMBERS)
    count: i32 = 0
    while members is not None and count < members.size() and item_at(members, count)[0].kind == k.GLOBAL_STATEMENT:
        count += 1
    return count


def _declarations_of(green: Green) -> Green | None:
    """A node's list of members, without a file's top-level statements."""
    members = field_of(green, f.MEMBERS)
    count = statement_count(green) if green.kind == k.COMPILATION_UNIT else 0
    return spliced(members, 0, count, []) if count else members


def declare_the_same(old: Green, new: Green) -> bool:
    """Whether two versions of a file differ only in trivia and in bodies. Green nodes that they share are skipped."""
    if (statement_count(old) > 0) != (statement_count(new) > 0):
        return False
    # Pairs to compare, each with `keeps_values`: whether initial values count there, as in a constant.
    pending: list[tuple[Green | None, Green | None, bool]] = [(old, new, False)]
    while pending:
        left, right, keeps_values = pending.pop()
        if left is right:
            continue
        if left is None or right is None:
            return False
        if left.kind == k.LIST or right.kind == k.LIST:
            if left.size() != right.size():
                return False
            lefts, rights = comparable_parts(left, right)
            if [declaration.size() for declaration in lefts] != [declaration.size() for declaration in rights]:
                lefts, rights = items_of(left), items_of(right)
            for index in range(len(lefts)):
                pending.append((lefts[index], rights[index], keeps_values))
        elif left.kind != right.kind:
            return False
        elif isinstance(left, Token):
            if not isinstance(right, Token) or left.text() != right.text():
                return False
        elif keeps_values or not _is_body(left.kind):
            keeps_values = keeps_values or _value_matters(left)
            for slot in range(max(left.slot_count(), right.slot_count())):
                if left.kind == k.COMPILATION_UNIT and slot == slot_of(left.kind, f.MEMBERS):
                    pending.append((_declarations_of(left), _declarations_of(right), False))
                else:
                    pending.append((left.slot(slot), right.slot(slot), keeps_values))
    return True


def _is_body(kind: i32) -> bool:
    return _BODIES.has(kind) or kind == k.EQUALS_VALUE_CLAUSE or kind == k.GLOBAL_STATEMENT


def _value_matters(green: Green) -> bool:
    """Whether an initial value affects other code: a constant's can choose an overload, a script's `var` a type."""
    if green.kind == k.FIELD_DECLARATION:
        node = CSharpNode(green, 0)
        return node.modifiers() & sym.CONST != 0 or node.child(f.DECLARATION).child(f.TYPE).name() == "var"
    return green.kind == k.ENUM_MEMBER_DECLARATION
