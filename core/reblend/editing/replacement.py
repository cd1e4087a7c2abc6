"""Persistent edits of red trees: the path to each edit is rebuilt, and all else is shared."""

from __future__ import annotations

import keyword
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any, TypeVar

from reblend.editing import building
from reblend.green.edges import reshaped, tokens_of
from reblend.green.elements import CHANGES_LEXER_STATE, Green, Trivia
from reblend.green.factory import slots_of
from reblend.green.lists import item_at, spliced
from reblend.green.schema import Field
from reblend.parsing.cursor import state_after, state_before
from reblend.syntax import navigation
from reblend.syntax.elements import NOT_IN_LIST, Element, SyntaxToken, SyntaxTrivia, green_trivia, red_trivia

if TYPE_CHECKING:
    from reblend.syntax.red import SyntaxNode

Node = TypeVar("Node", bound="SyntaxNode")


def attribute_name(field: Field) -> str:
    return field.name + "_" if keyword.iskeyword(field.name) else field.name


def with_fields(node: Node, values: dict[str, Any]) -> Node:
    names = [attribute_name(field) for field in node._fields]
    slots = _all_slots(node)
    for name, value in values.items():
        if name not in names:
            raise TypeError(f"{type(node).__name__} has no field {name!r}: its fields are {', '.join(names)}")
        slot = names.index(name)
        if value is not node._field(slot):
            slots[slot] = building.field_content(type(node), node._fields[slot], value)
    changed = [slot for slot, child in enumerate(slots) if child is not node._green.slot(slot)]
    result: Node = _reassembled(node, slots, changed) if changed else node
    return result


def _all_slots(node: SyntaxNode) -> list[Green | None]:
    slots = slots_of(node._green)
    return slots + [None] * (len(node._fields) - len(slots))


def _reassembled(node: SyntaxNode, slots: list[Green | None], changed: list[int]) -> Any:
    return node._wrap(building.assembled(type(node), node._green.kind, slots, changed, node._green))


def as_list(old: Element, new: Any) -> list[Any]:
    """What a caller gave as a replacement, which may be one element, several or None."""
    if isinstance(new, str) and isinstance(old, SyntaxTrivia):
        return red_trivia(old._family, new)
    return [] if new is None else list(new) if isinstance(new, Iterable) and not isinstance(new, str) else [new]


def with_children(owner: Any, replacements: dict[Any, list[Any]]) -> Any:
    """A detached copy of a node, token or trivia in which some direct children are replaced."""
    if isinstance(owner, SyntaxToken):
        sides = [[new for old in side for new in replacements.get(old, [old])] for side in owner._sides()]
        for trivia in sides[0] + sides[1]:
            if not isinstance(trivia, SyntaxTrivia):
                raise TypeError(f"trivia can be replaced by trivia, not by {type(trivia).__name__}")
        leading, trailing = (green_trivia(owner._family, side) for side in sides)
        return SyntaxToken(reshaped(owner._green, leading, trailing, owner._green.problems()), owner._family)
    if isinstance(owner, SyntaxTrivia):
        ((structure, *others),) = replacements.values()
        if others or not structure.kind.endswith("Trivia"):
            raise TypeError("the structure of a trivia can be replaced by one structured trivia")
        old = owner._green
        new = Trivia(structure._green.kind, structure.full_text, structure._green, old.before, old.after)
        return SyntaxTrivia(new, owner._family, None, 0)
    slots = _all_slots(owner)
    # From the right, so that the indexes still to come stay true.
    for old_child in sorted(replacements, key=lambda child: -child._index):
        slot, news = old_child._slot, replacements[old_child]
        field = owner._fields[slot]
        if old_child._index != NOT_IN_LIST:
            slots[slot] = _list_with(type(owner), field, slots[slot], old_child._index, news)
        elif len(news) > 1:
            raise ValueError(f"{type(owner).__name__}.{field.name} holds one element, not a list")
        else:
            slots[slot] = building.field_content(type(owner), field, news[0] if news else None)
    return _reassembled(owner, slots, [child._slot for child in replacements])


def _list_with(owner: type[SyntaxNode], field: Field, green: Green | None, index: int, news: list[Any]) -> Green | None:
    assert green is not None
    language, size = owner._language, green.size()
    start, end = index, index + 1
    if field.is_separated and index % 2 == 1:
        if len(news) != 1 or not isinstance(news[0], SyntaxToken):
            raise ValueError("a separator can be replaced by one token, and goes only with its element")
        items: list[Green] = [news[0]._green]
    else:
        items = [building.checked_child(owner, field, new) for new in news]
        if field.is_separated and not items:
            start, end = (index, index + 2) if end < size else (max(index - 1, 0), end)
        elif field.is_separated and len(items) > 1:
            separator = item_at(green, 1)[0] if size > 1 else building.new_separator(language)
            items = [part for item in items for part in (separator, item)][1:]
    before = [item_at(green, start - 1)[0]] if start > 0 else []
    after = [item_at(green, end)[0]] if end < size else []
    return spliced(green, start - len(before), end + len(after), building.kept_apart(language, before + items + after))


def edited(root: Node, targets: Iterable[Any], compute: Callable[[Any, Any], Any]) -> Node:
    """Replaces each target with what `compute` makes of it, from the deepest up."""
    wanted = dict.fromkeys(targets)
    depths: dict[Any, int] = {root: 0}
    for target in wanted:
        if not isinstance(target, Element):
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
    replacements: dict[Any, dict[Any, list[Any]]] = {}
    for current in sorted(depths, key=lambda element: -depths[element]):
        updated = with_children(current, replacements.pop(current)) if current in replacements else current
        news = as_list(current, compute(current, updated)) if current in wanted else [updated]
        if current is not root and (len(news) != 1 or news[0] is not current):
            replacements.setdefault(current._owner, {})[current] = news
    if len(news) != 1:
        raise ValueError("the root can be replaced by one node only")
    result: Node = news[0]
    return result


def removed(root: Node, targets: Iterable[SyntaxNode | SyntaxToken], keep_trivia: bool) -> Node:
    chosen = set(targets)
    outermost = [target for target in chosen if not any(up in chosen for up in target._owners() if up is not target)]
    outermost.sort(key=lambda target: target._position)
    gone = set(outermost)
    inherited: dict[Element, list[SyntaxTrivia]] = {}
    for target in outermost:
        kept = _trivia_to_keep(target, keep_trivia)
        heir = _heir(target, gone) if kept else None
        if heir is not None and root in heir._owners():
            inherited.setdefault(heir, []).extend(kept)

    def compute(old: Any, updated: Any) -> Any:
        return None if old in gone else updated.with_leading_trivia([*inherited[old], *updated.leading_trivia])

    return edited(root, [*outermost, *inherited], compute)


def _trivia_to_keep(target: SyntaxNode | SyntaxToken, keep_trivia: bool) -> list[SyntaxTrivia]:
    if isinstance(target, SyntaxToken):
        return list(target.leading_trivia)
    leading = list(target.leading_trivia)
    if not keep_trivia:
        directives = [index for index, trivia in enumerate(leading) if trivia._green.before is not None]
        leading = leading[: directives[-1] + 1] if directives else []
    inner = [token for token in tokens_of(target._green)[1:] if token.flags & CHANGES_LEXER_STATE]
    if inner and state_before(inner[0]) != state_after(inner[-1]):
        unbalanced = [trivia for token in inner for trivia in token.leading() if trivia.kind]
        leading += [SyntaxTrivia(trivia, target._family, None, 0) for trivia in unbalanced]
    return leading + list(target.trailing_trivia) * keep_trivia


def _heir(target: SyntaxNode | SyntaxToken, gone: set[Any]) -> SyntaxToken | None:
    """The first token after `target` that stays."""
    while (token := navigation.neighbour_token(target, False, True)) is not None:
        parent = token._parent
        is_separator = parent is not None and parent._fields[token._slot].is_separated
        is_orphan = parent is not None and is_separator and parent._entry(token._slot, token._index - 1) in gone
        if not is_orphan and not any(up in gone for up in token._owners()):
            return token
        target = token
    return None
