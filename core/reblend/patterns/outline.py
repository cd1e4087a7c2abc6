# compiled
"""What a rewrite writes for one match, in order: the template's leaves, and the header items that it keeps."""

from __future__ import annotations

from itertools import pairwise
from typing import Final, final

from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.syntax_facts import ACCESSIBILITIES
from reblend.patterns.errors import Refusal
from reblend.patterns.reading import Header, Leaf
from reblend.patterns.remarks import has_directive
from reblend.patterns.scene import Scene, Spot, are_balanced
from reblend.patterns.steps import NOTHING
from reblend.patterns.template import Plan

_INLINE: Final = (k.PARAMETER, k.TYPE_PARAMETER, k.SIMPLE_LAMBDA_EXPRESSION, k.PARENTHESIZED_LAMBDA_EXPRESSION)


@final
class Entry:
    """`place` is the spot whose gaps it may keep, and `content` the spot whose text it has, if not the leaf's."""

    def __init__(self, number: int, leaf: Leaf, place: Spot | None, content: Spot | None) -> None:
        self.number = number  # Of the template's leaf, or for a kept item the first of its header.
        self.leaf = leaf
        self.gap = leaf.gap
        self.starts_line = leaf.starts_line
        self.place = place
        self.content = content
        self.is_copy = False
        self.header: Header | None = None  # That of a kept item.
        self.follows_attribute = False

    @property
    def is_shared(self) -> bool:
        """Whether it has the text that its place had."""
        if self.place is None or self.content is not None:
            return self.place is not None and self.place is self.content
        return self.place.leaf is not None and self.place.leaf.text == self.leaf.text


def outline(plan: Plan, scene: Scene) -> list[Entry]:
    """Raises Refusal."""
    entries = _leaves(plan, scene)
    for number, home in enumerate(plan.homes):
        kept = [spot for spot in scene.spots if spot.leaf is None and spot.number == number]
        if kept and home is None:
            raise Refusal("the template has no place for its attributes or modifiers")
        if home is not None and (kept or home.rest > home.start):
            _merge_header(entries, home, kept, scene)
    if plan.template is not None:
        for header in plan.template.headers:
            _mark_attribute_ends(entries, header)
    if scene.remarks:
        _check_directives(entries, scene)
        for entry in entries:
            if entry.content and entry.content.is_capture and not entry.is_copy and not _stays(entry, entries):
                scene.take_line_comment(entry.content)
    return entries


def _leaves(plan: Plan, scene: Scene) -> list[Entry]:
    captures = scene.hit.captures
    entries: list[Entry] = []
    dropped: list[Leaf] = []
    for number, leaf in enumerate(plan.leaves):
        place = scene.by_leaf.get(plan.partners.get(number, NOTHING))
        entry = Entry(number, leaf, place, None)
        if leaf.variable is not None:
            uses = [spot for spot in scene.spots if spot.leaf is not None and spot.leaf.text == leaf.text]
            entry.content = place if place in uses else uses[0] if uses else None
            is_written = entry.content is not None
        elif leaf.is_separator:
            is_written = all(any(captures[name].count for name in side) for side in plan.separators[number] if side)
        else:
            variable = None if leaf.group == NOTHING else plan.leaves[leaf.group].variable
            is_written = variable is None or captures[variable.name].count > 0
        if not is_written:
            dropped.append(leaf)
            continue
        if dropped and dropped[-1].is_separator:
            entry.gap = dropped[0].gap
        entries.append(entry)
        dropped = []
    _share_out_uses(entries, scene)
    return entries


def _share_out_uses(entries: list[Entry], scene: Scene) -> None:
    """Each use of a variable in the pattern is written once, with its comments. Any more are copies."""
    taken = {entry.content for entry in entries if entry.is_shared}
    for entry in entries:
        if entry.content is not None and not entry.is_shared:
            free = [spot for spot in scene.spots if spot.leaf and spot.leaf.text == entry.leaf.text]
            free = [spot for spot in free if spot not in taken]
            entry.content, entry.is_copy = (free[0], False) if free else (entry.content, True)
            taken.add(entry.content)


def _merge_header(entries: list[Entry], home: Header, kept: list[Spot], scene: Scene) -> None:
    """Puts what the pattern left out among the template's attributes and modifiers, in the order that it had."""
    first = next((index for index, entry in enumerate(entries) if entry.number >= home.start), None)
    own = [entry for entry in entries if home.start <= entry.number < home.rest and entry.header is None]
    if first is None or first + len(own) == len(entries):
        return
    head, rest = entries[first], entries[first + len(own)]
    attributes = [entry for entry in own if entry.number < home.modifiers]
    modifiers = own[len(attributes) :]
    shared = iter(sorted((entry for entry in modifiers if entry.is_shared), key=_place_index))
    modifiers = [next(shared) if entry.is_shared else entry for entry in modifiers]
    new_access = [entry for entry in modifiers if ACCESSIBILITIES.has(entry.leaf.kind) and not entry.is_shared]
    for spot in kept:
        kind = spot.piece.green.kind
        if any(entry.leaf.kind == kind for entry in modifiers if entry.header is None):
            continue
        if new_access and ACCESSIBILITIES.has(kind):
            raise Refusal(f"it is {scene.slice(spot.start, spot.end)}, and the template says {new_access[0].leaf.text}")
        entry = Entry(home.start, rest.leaf, spot, spot)
        entry.header = home
        row = attributes if kind == k.ATTRIBUTE_LIST else modifiers
        earlier = [
            index + 1
            for index, other in enumerate(row)
            if (0 <= _place_index(other) < spot.index and (row is modifiers or _ends_list(other)))
            or other in new_access
        ]
        row.insert(max(earlier, default=0), entry)
    merged = [*attributes, *modifiers, rest]
    gap, starts_line = head.gap, head.starts_line
    for entry in merged:
        if entry is merged[0]:
            entry.gap, entry.starts_line = gap, starts_line
        elif entry is head or entry.header is not None:
            entry.gap, entry.starts_line = " ", False
    entries[first : first + len(own) + 1] = merged


def _place_index(entry: Entry) -> int:
    return -1 if entry.place is None else entry.place.index


def _ends_list(entry: Entry) -> bool:
    if entry.header is None or entry.content is None:
        return entry.leaf.text == "]"
    return entry.content.piece.green.kind == k.ATTRIBUTE_LIST


def _mark_attribute_ends(entries: list[Entry], header: Header) -> None:
    for entry, following in pairwise(entries):
        is_in_header = entry.header == header or (header.start <= entry.number < header.modifiers and not entry.header)
        is_last = following.header or following.number >= header.modifiers or following.leaf.text == "["
        if is_in_header and is_last and header.kind not in _INLINE and _ends_list(entry):
            following.follows_attribute = True


def _stays(entry: Entry, entries: list[Entry]) -> bool:
    """Whether a capture is still followed by the spot that followed it."""
    index = entries.index(entry) + 1
    return entry.is_shared and index < len(entries) and _place_index(entries[index]) == _place_index(entry) + 1


def _check_directives(entries: list[Entry], scene: Scene) -> None:
    """Under other symbols the code has other tokens, and the rewrite must make sense of those too."""
    in_captures = [scene.remarks_between(spot.start, spot.end) for spot in scene.spots]
    unmoved = [_place_index(entry) if entry.content in (None, entry.place) else -1 for entry in entries]
    if not all(map(are_balanced, [*in_captures, *(gap.remarks for gap in scene.gaps)])):
        if unmoved != list(range(len(scene.spots))):
            raise Refusal("an #if cuts across it")
    for index, gap in enumerate(scene.gaps):
        if any(kind == k.DISABLED_TEXT_TRIVIA for _, _, kind in gap.remarks):
            if (index, index + 1) not in pairwise(unmoved):
                raise Refusal("it has disabled code at a place that the template changes")
    for entry in entries:
        if entry.is_copy and entry.content and has_directive(in_captures[entry.content.index]):
            raise Refusal(f"the template repeats {entry.leaf.text}, which holds a directive")
