"""Applies a list of changes to one node's children, and decides which comments and directives go.

Every edit that needs layout ends here, and only here may a comment be dropped. Trivia that the new elements bring back
is dropped from the old place, so that it is not doubled.
"""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field

from reblend.editing import directives, gaps, ownership
from reblend.editing.building import FactoryArguments
from reblend.editing.editable_node import EditableNode
from reblend.editing.factory_layout import fragment_of
from reblend.editing.fragments import (
    FragmentBuilder,
    InsertedFragment,
    is_in_separated_list,
    original_child_of,
    without_directives_of,
)
from reblend.editing.gaps import LINE_START, GapLines, Pieces
from reblend.editing.insertion import insert_after, insert_alone, insert_before
from reblend.editing.removal import remove
from reblend.editing.substitution import substitute
from reblend.editing.trivia import DIRECTIVE, DOC_COMMENT, TriviaPiece
from reblend.editing.versions import NodeOrToken, original_of
from reblend.green.elements import CHANGES_LEXER_STATE
from reblend.syntax.elements import SyntaxToken


@dataclass
class ChildChange:
    """In the field `slot`, the neighbours `olds` are replaced by `news`. With no `olds`, those go beside `anchor`.

    With no anchor either, the field was empty. `apply` fills in `fragments`, which is `news` prepared for the place,
    and `kept`, which has the lines from inside each old child that must stay above and below its place.
    """

    slot: int
    olds: list[NodeOrToken]
    news: list[NodeOrToken]
    anchor: NodeOrToken | None = None
    is_before: bool = False  # `news` go before `anchor`, and not after it.
    is_explicit: bool = True  # The caller named the old element or the anchor, and did not just give a new list.
    is_whole_list: bool = False  # `news` is a list object of some tree.
    fragments: list[InsertedFragment] = field(default_factory=list)
    kept: dict[NodeOrToken, tuple[list[Pieces], list[Pieces]]] = field(default_factory=dict)


def apply(parent: EditableNode, changes: list[ChildChange], keep_trivia: bool = False) -> None:
    """Makes the changes, which are in the order of the text. With `keep_trivia`, a removed item leaves its comments."""
    builder = FragmentBuilder(parent.style, {old for change in changes for old in change.olds})
    for change in changes:
        change.fragments = _fragments_of(parent, builder, change)
    _drop_comments(parent, changes, keep_trivia)
    # From the right, so that the indexes still to come stay true. Fields are emptied before others are filled.
    in_order = sorted(changes, key=lambda each: not each.news and not parent.node._fields[each.slot].is_list)
    for change in reversed(in_order):
        _apply(parent, change, keep_trivia)


def _fragments_of(parent: EditableNode, builder: FragmentBuilder, change: ChildChange) -> list[InsertedFragment]:
    """The change's new elements as fragments: one for each run that can move as a whole, or else each element."""
    is_separated = parent.node._fields[change.slot].is_separated
    fragments = []
    for run in builder.runs(change.news, change.is_whole_list):
        source = original_of(run[0])
        fits = len(run) > 1 and is_in_separated_list(source) == is_separated
        fits = fits and (source._parent, source._slot) != (parent.node, change.slot)  # Within a list, each moves alone.
        for each in [run] if fits else [[element] for element in run]:
            indentation = (
                _likely_indentation(parent, change) if isinstance(each[0]._made_from, FactoryArguments) else ""
            )
            fragments.append(fragment_of(builder, each, indentation, change.is_whole_list))
    if change.anchor is not None:
        for new in fragments:
            lines = without_directives_of(gaps.joined(new.above), parent.gap(parent.index_of(change.anchor)))
            new.above = GapLines.of([LINE_START, *lines]).lines
    return fragments


def _likely_indentation(parent: EditableNode, change: ChildChange) -> str:
    """The indentation that the new text will probably get, so that a factory node need not be indented twice."""
    beside = change.olds[0] if change.olds else change.anchor
    if beside is None or not parent.node._fields[change.slot].is_list:
        return parent.style.indentation
    return parent.indentation(parent.index_of(beside))


def _apply(parent: EditableNode, change: ChildChange, keep_trivia: bool) -> None:
    """Pairs old children with fragments in order. Spare children are removed, and spare fragments inserted."""
    olds, fragments = change.olds, change.fragments
    for old in reversed(olds[len(fragments) :]):
        earlier, later = change.kept.get(old, ([], []))
        remove(parent, parent.index_of(old), earlier + later, keep_trivia)
    paired = min(len(olds), len(fragments))
    extra = fragments[paired:]
    last = None
    for old, new in reversed(list(zip(olds, fragments, strict=False))):
        last = substitute(parent, parent.index_of(old), new, *change.kept.get(old, ([], [])))
        for each in extra:
            last = insert_after(parent, last, each, change.is_explicit)
        extra = []
    for new in extra:
        if last is not None:
            last = insert_after(parent, last, new, True)
        elif change.anchor is None:
            last = insert_alone(parent, change.slot, new)
        else:
            insert = insert_before if change.is_before else insert_after
            last = insert(parent, parent.index_of(change.anchor), new, change.is_explicit)


def _drop_comments(parent: EditableNode, changes: list[ChildChange], keep_trivia: bool) -> None:
    """Drops from the gaps the comments of the items that go, and the trivia that the fragments bring back.

    It also fills in each change's `kept`.
    """
    if not any(change.olds for change in changes):
        return
    incoming = _IncomingTrivia([new for change in changes for new in change.fragments])
    dropped: set[TriviaPiece] = set()
    touched: set[int] = set()
    returning = {original_child_of(new) for change in changes for new in change.news}
    for change in changes:
        for position, old in enumerate(change.olds):
            index = parent.index_of(old)
            new = change.fragments[position] if position < len(change.fragments) else None
            around = range(parent.start(index), parent.end(index) + 2)
            touched.update(around)
            if incoming or old._green.flags & CHANGES_LEXER_STATE or (new is not None and new.reuses_removed):
                change.kept[old] = _inner_lines_to_keep(parent, old, new, incoming)
            if all(gaps.is_whitespace(parent.gap(at)) for at in around):
                continue
            own = ownership.own_comments(parent, index).pieces()
            dropped.update(incoming.take(own))
            dropped.update(incoming.take([piece for piece in _edge_trivia(parent, index) if piece not in dropped]))
            # A successor takes over the old item's comments, unless it brings its own or that item comes back.
            is_successor = new is not None and (change.is_explicit or len(change.olds) == len(change.fragments))
            if new is None or not is_successor or (old in returning and not new.reuses_removed):
                dropped.update(() if keep_trivia else own)
            elif new.is_moved and new.outer_pieces():
                dropped.update(own)
            elif any(piece.role == DOC_COMMENT for piece in gaps.joined(new.above)):
                dropped.update(piece for piece in own if piece.role == DOC_COMMENT)
    for index in sorted(touched):
        rest = [piece for piece in parent.gap(index) if piece not in dropped]
        dropped.update(incoming.take([piece for piece in rest if incoming.reuses_removed or not piece.is_plain]))
        parent.gaps[index] = gaps.without(parent.gap(index), dropped)


def _edge_trivia(parent: EditableNode, index: int) -> Pieces:
    """The pieces that the child's own first and last token hold."""
    leading, trailing = (len(gaps.edge_pieces(parent.language, parent.children[index], last)) for last in (False, True))
    return parent.gap(index)[len(parent.gap(index)) - leading :] + parent.gap(index + 1)[:trailing]


def _inner_lines_to_keep(
    parent: EditableNode, old: NodeOrToken, new: InsertedFragment | None, incoming: _IncomingTrivia
) -> tuple[list[Pieces], list[Pieces]]:
    """The trivia inside an old child that must outlive it, as lines for above and for below its place.

    An example is an `#endif` whose `#if` lies outside the child.
    """
    inner = gaps.inner_pieces(parent.language, [old._green])
    if not inner:
        return [], []
    taken = set(incoming.take(inner))
    needed = set(directives.reaching_outside(inner))
    if new is not None and new.reuses_removed:
        needed.update(_unowned_pieces(old, inner))
    for group in directives.groups(inner):
        needed.update(() if taken.isdisjoint(group.pieces) and needed.isdisjoint(group.pieces) else group.pieces)
    first = next((at for at, piece in enumerate(inner) if piece in taken and not piece.is_plain), None)
    has_partner_above = any(not group.is_opened for group in directives.groups(inner))
    indentation = parent.indentation(parent.index_of(old))
    earlier: list[Pieces] = []
    later: list[Pieces] = []
    for at, piece in enumerate(inner):
        if piece in needed and piece not in taken:
            is_later = at > first if first is not None else has_partner_above and not piece.is_comment
            is_indented = piece.is_comment or piece.directive_name in ("region", "endregion")
            line = [*gaps.space(indentation * is_indented), piece, *parent.line_break() * (not piece.ends_line)]
            (later if is_later else earlier).append(line)
    return earlier, later


def _unowned_pieces(old: NodeOrToken, inner: Pieces) -> Pieces:
    """Those of `inner` that lie between the node's children and belong to none.

    They stay if its children are reused.
    """
    if isinstance(old, SyntaxToken):
        return []
    parent = EditableNode(old)
    owned = {piece for index in range(len(parent.children)) for piece in ownership.own_comments(parent, index).pieces()}
    loose, position = [], 0
    for index, part in enumerate(parent.children):
        for piece in parent.gap(index) if index > 0 else ():
            if not piece.is_whitespace:
                loose += inner[position : position + 1] if piece not in owned else []
                position += 1
        position += len(gaps.inner_pieces(parent.language, [part]))
    return loose


class _IncomingTrivia:
    """Counts the comments and directives in the fragments. Each makes one equal piece of the old text redundant."""

    def __init__(self, fragments: list[InsertedFragment]) -> None:
        self.reuses_removed = any(new.reuses_removed for new in fragments)
        self.counts: Counter[object] = Counter()
        for new in fragments:
            if new.is_moved and not new.outer_pieces():
                continue
            pieces = new.pieces()
            self.counts.update(_key(piece) for piece in pieces)
            if new.is_external:  # It may have been parsed from the old text.
                moved = [piece for piece in gaps.joined(new.above) if piece.role == DIRECTIVE]
                self.counts.update(
                    _without_whitespace(piece) for piece in {*moved, *directives.reaching_outside(pieces)}
                )

    def __bool__(self) -> bool:
        return bool(self.counts)

    def take(self, pieces: Pieces) -> Pieces:
        """Those of the pieces that the fragments bring back. Each incoming piece is used up by one."""
        taken = []
        for piece in pieces if self.counts else ():
            keys = [key for key in (_key(piece), _without_whitespace(piece)) if self.counts[key] > 0]
            if keys and not piece.is_whitespace:
                self.counts.subtract(set(keys))
                taken.append(piece)
        return taken


def _without_whitespace(piece: TriviaPiece) -> tuple[int, str]:
    return piece.role, "".join(piece.text.split())


def _key(piece: TriviaPiece) -> object:
    """What a piece and its copies have in common: the role, and the text without white space.

    One `#endif` reads like another, so a directive is also known by the lexer's states, which its copies share.
    """
    if piece.role == DIRECTIVE and piece.green is not None:
        return id(piece.green.before), id(piece.green.after), _without_whitespace(piece)
    return _without_whitespace(piece)
