"""The entry points of editing, which the methods of nodes call. Only the path to an edit is rebuilt.

This module is the `Editor` that `syntax.edit_methods` describes.
"""

from __future__ import annotations

import keyword
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, TypeVar, cast

from reblend.editing import building, gaps, planning, trivia_edits
from reblend.editing.changes import ChildChange, apply
from reblend.editing.conventions import conventions_of
from reblend.editing.editable_node import EditableNode
from reblend.editing.indentation import Reindenter, reindented
from reblend.editing.lines import has_line_break
from reblend.editing.style import LocalStyle
from reblend.editing.trivia_edits import Replacements
from reblend.editing.trivia_edits import with_trivia as with_trivia
from reblend.editing.versions import NodeOrToken, marked_as_version_of, original_of
from reblend.green.elements import Green
from reblend.green.factory import slots_of
from reblend.green.lists import items_of, make_list, spliced
from reblend.green.schema import Field
from reblend.syntax.elements import NOT_IN_LIST, SyntaxElement, SyntaxToken, SyntaxTrivia
from reblend.syntax.red_lists import SyntaxList

if TYPE_CHECKING:
    from reblend.parsing.grammar import Grammar
    from reblend.syntax.red import SyntaxNode

Node = TypeVar("Node", bound="SyntaxNode")


def attribute_name(field: Field) -> str:
    return field.name + "_" if keyword.iskeyword(field.name) else field.name


def with_fields(node: Node, values: dict[str, object]) -> Node:
    """The node with other values in some fields, which are given by their names."""
    names = [attribute_name(field) for field in node._fields]
    entries: dict[int, tuple[list[NodeOrToken], dict[int, SyntaxToken]]] = {}
    for name, value in values.items():
        if name not in names:
            raise TypeError(f"{type(node).__name__} has no field {name!r}: its fields are {', '.join(names)}")
        slot = names.index(name)
        if value is not (old := node._field(slot)):
            elements, separators = building.checked_entries(type(node), node._fields[slot], value)
            if separators or not node._fields[slot].is_list or elements != list(old):
                entries[slot] = elements, separators
    if not entries:
        return node
    whole_lists = {slot for slot in entries if isinstance(values[names[slot]], SyntaxList)}
    if _whitespace_is_content(node):
        slots = _all_slots(node)
        for slot, (elements, separators) in entries.items():
            slots[slot] = building.content(node._language, node._fields[slot], elements, separators)
        building.keep_slots_apart(node._language, slots, entries)
    else:
        parent = EditableNode(node)
        changes: list[ChildChange] = []
        for slot in sorted(entries):
            changes += planning.changes_for_field(parent, slot, *entries[slot], slot in whole_lists)
        apply(parent, changes)
        for slot, (_, separators) in entries.items():
            planning.take_separators(parent, slot, separators)
        slots = parent.finished_slots()
    result = _reassembled(node, slots, entries)
    arguments = node._made_from
    if (
        result is not node
        and isinstance(arguments, building.FactoryArguments)
        and not any(entry[1] for entry in entries.values())
    ):
        given = arguments.elements | {slot: entry[0] for slot, entry in entries.items()}
        result._made_from = building.factory_arguments_of(
            result, given, arguments.whole_lists - set(entries) | whole_lists
        )
    return result


def _all_slots(node: SyntaxNode) -> list[Green | None]:
    slots = slots_of(node._green)
    return slots + [None] * (len(node._fields) - len(slots))


def _reassembled(node: Node, slots: list[Green | None], changed: Iterable[int]) -> Node:
    """A version of the node with these slots, or the node itself if they are its own."""
    if slots == _all_slots(node):
        return node
    result: Node = node._wrap(building.assembled(type(node), node._green.kind, slots, changed, node._green))
    return marked_as_version_of(result, node)


def _whitespace_is_content(node: SyntaxNode) -> bool:
    """Whether white space in a node is content, and not layout: in a string, a directive or a doc comment."""
    if cast("Grammar", node._language).opaque_kinds.has(node._green.kind):
        return True
    while node._parent is not None:
        node = node._parent
    return node.kind.endswith("Trivia") or node.kind.startswith("Xml")


def as_list(old: SyntaxElement, new: object) -> list[object]:
    """A replacement as a list. The caller may have given one element, several, None, or for a trivia its text."""
    if isinstance(new, str) and isinstance(old, SyntaxTrivia):
        return [*trivia_edits.trivia_for(old, new)]
    return [] if new is None else list(new) if isinstance(new, Iterable) and not isinstance(new, str) else [new]


def with_children(
    owner: SyntaxElement, replacements: Replacements, keep_trivia: bool = False
) -> SyntaxElement | list[SyntaxNode]:
    """A version of a node, token or trivia in which some direct children are each replaced by a list of elements.

    A top-level statement that becomes several statements, or none, gives a list.
    """
    if isinstance(owner, SyntaxToken):
        return trivia_edits.token_with(owner, replacements)
    if isinstance(owner, SyntaxTrivia):
        return trivia_edits.trivia_with(owner, replacements)
    node = cast("SyntaxNode", owner)
    if node.kind == "GlobalStatement" and node._index != NOT_IN_LIST:
        if len(news := replacements.get(node.child_nodes()[-1], [None])) != 1:
            return [_top_level(node, new) for new in news]
    return _with_children(node, cast("dict[NodeOrToken, list[object]]", replacements), keep_trivia)


def _with_children(owner: SyntaxNode, replacements: dict[NodeOrToken, list[object]], keep_trivia: bool) -> SyntaxNode:
    checked = {old: _checked(owner, old, news) for old, news in replacements.items()}
    changed = {old._slot for old in checked}
    if all(len(news) == 1 and _has_same_edges(old, news[0]) for old, news in checked.items()):
        slots = _all_slots(owner)
        for old, (new,) in checked.items():
            is_item = old._index != NOT_IN_LIST
            slots[old._slot] = (
                spliced(slots[old._slot], old._index, old._index + 1, [new._green]) if is_item else new._green
            )
    elif _whitespace_is_content(owner):
        slots = _plain_slots(owner, checked)
    else:
        parent = EditableNode(owner)
        olds = sorted(checked, key=lambda child: (child._slot, child._index))
        apply(
            parent,
            [change for old in olds for change in planning.changes_for_child(parent, old, checked[old])],
            keep_trivia,
        )
        slots = parent.finished_slots()
    return _reassembled(owner, slots, changed)


def _top_level(owner: SyntaxNode, statement: object) -> SyntaxNode:
    """Wraps a statement in a GlobalStatement like `owner`, as each statement outside a class must be."""
    old = owner.child_nodes()[-1]
    if original_of(cast("SyntaxNode", statement)) is old:
        return _with_children(owner, {old: [statement]}, False)
    return building.new_node(type(owner), None, [(), (), statement])


def _checked(owner: SyntaxNode, old: NodeOrToken, news: list[object]) -> list[NodeOrToken]:
    """The replacements of a child, as elements that its field takes. Raises TypeError or ValueError."""
    field = owner._fields[old._slot]
    if field.is_separated and old._index % 2 == 1:
        if len(news) != 1 or not isinstance(news[0], SyntaxToken):
            raise ValueError("a separator can be replaced by one token, and goes only with its element")
        return [news[0]]
    if field.is_list:
        return [building.checked_child(type(owner), field, new) for new in news]
    if len(news) > 1:
        raise ValueError(f"{type(owner).__name__}.{field.name} holds one element, not a list")
    return building.checked_entries(type(owner), field, news[0] if news else None)[0]


def _has_same_edges(old: NodeOrToken, new: NodeOrToken) -> bool:
    """Whether `new` is a version of `old` that needs no layout. That holds for most nodes on the path to an edit."""
    is_version = isinstance(old, SyntaxToken) or planning.is_version_of(new, old)
    return is_version and gaps.have_like_edges(old._green, new._green)


def _plain_slots(owner: SyntaxNode, replacements: dict[NodeOrToken, list[NodeOrToken]]) -> list[Green | None]:
    """The node's slots after the replacements, with no layout."""
    language, slots = owner._language, _all_slots(owner)
    for old in sorted(replacements, key=lambda child: -child._index):
        parts, news = items_of(slots[old._slot]), [new._green for new in replacements[old]]
        start = max(old._index, 0)
        end = start + 1
        if owner._fields[old._slot].is_separated and not news:
            start, end = (start, end + 1) if end < len(parts) else (max(start - 1, 0), end)
        elif owner._fields[old._slot].is_separated:
            news = [part for new in news for part in (building.new_separator(language), new)][1:]
        parts[start:end] = news
        slots[old._slot] = make_list(building.kept_apart(language, parts))
    building.keep_slots_apart(language, slots, [old._slot for old in replacements])
    return slots


def edited(
    root: Node,
    targets: Iterable[SyntaxElement],
    compute: Callable[[SyntaxElement, object], object],
    keep_trivia: bool = False,
) -> Node:
    """Replaces each target with what `compute` makes of it, from the deepest up.

    `compute` gets the target as it was, and as it is after the replacements inside it.
    """
    wanted = dict.fromkeys(targets)
    depths: dict[SyntaxElement, int] = {root: 0}
    for target in wanted:
        if not isinstance(target, SyntaxElement):
            raise TypeError(f"expected a node, token or trivia of this tree, not {type(target).__name__}")
        path = []
        for element in target._owners():
            if element in depths:
                break
            path.append(element)
        else:
            raise ValueError(f"{target!r} is not inside this node")
        base = depths[element]
        depths.update((step, base + distance) for distance, step in enumerate(reversed(path), 1))
    replacements: dict[SyntaxElement | None, Replacements] = {}
    for current in sorted(depths, key=lambda element: -depths[element]):
        children = replacements.pop(current, None)
        updated = current if children is None else with_children(current, children, keep_trivia)
        news = as_list(current, compute(current, updated) if current in wanted else updated)
        if current is not root and (len(news) != 1 or news[0] is not current):
            replacements.setdefault(current._owner, {})[current] = news
    if len(news) != 1:
        raise ValueError("the root can be replaced by one node only")
    return cast(Node, news[0])


def removed(root: Node, targets: Iterable[NodeOrToken], keep_trivia: bool) -> Node:
    chosen = dict.fromkeys(targets)
    outermost = [target for target in chosen if not any(up in chosen for up in target._owners() if up is not target)]
    return edited(root, outermost, lambda _old, _updated: None, keep_trivia)


def normalized(node: Node, indentation: str, eol: str | None) -> Node:
    style = LocalStyle(node)
    # Disabled text and long comments are not laid out, but they move left with the rest.
    has_lines = has_line_break(node.full_text)
    green = reindented(node._language, node._green, Reindenter(style.indentation, "")) if has_lines else node._green
    green = conventions_of(node._language).normalized(green, indentation, style.eol if eol is None else eol)
    result: Node = node._wrap(green)
    return result
