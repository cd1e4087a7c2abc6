"""Applies the changes to one node's children. Every way to edit ends here, and only here may a comment be dropped."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from typing import Any

from reblend.editing import directives, gaps, ownership
from reblend.editing.arrivals import Arrival, Sources, source_of, without_directives_of
from reblend.editing.building import Recipe
from reblend.editing.composing import arrival_of
from reblend.editing.gaps import DIRECTIVE, DOC_COMMENT, LINE_START, Gap, Piece, Pieces
from reblend.editing.insertion import insert_after, insert_alone, insert_before
from reblend.editing.removal import remove
from reblend.editing.row import Row
from reblend.editing.substitution import substitute
from reblend.green.elements import CHANGES_LEXER_STATE


@dataclass
class Change:
    """Old neighbours in one field give way to new elements. If there are no old ones, they go beside an anchor."""

    slot: int
    olds: list[Any]
    news: list[Any]
    anchor: Any = None
    is_before: bool = False
    is_named: bool = True  # The caller named the old element or the anchor, and did not just give a new list.
    is_whole_list: bool = False
    arrivals: list[Arrival] = field(default_factory=list)
    kept: dict[Any, tuple[list[Pieces], list[Pieces]]] = field(default_factory=dict)


def apply(row: Row, changes: list[Change], keep_trivia: bool = False) -> None:
    """The changes are in the order of the text."""
    sources = Sources(row.place, {old for change in changes for old in change.olds})
    for change in changes:
        change.arrivals = _arrivals(row, sources, change)
    _drop_comments(row, changes, keep_trivia)
    # From the right, so that the indexes still to come stay true. Fields are emptied before others are filled.
    in_order = sorted(changes, key=lambda each: not each.news and not row.owner._fields[each.slot].is_list)
    for change in reversed(in_order):
        _apply(row, change, keep_trivia)


def _arrivals(row: Row, sources: Sources, change: Change) -> list[Arrival]:
    is_separated = row.owner._fields[change.slot].is_separated
    arrivals = []
    for run in sources.runs(change.news, change.is_whole_list):
        source = source_of(run[0])
        fits = len(run) > 1 and source._parent._fields[source._slot].is_separated == is_separated
        fits = fits and (source._parent, source._slot) != (row.owner, change.slot)  # Within a list, each moves alone.
        for each in [run] if fits else [[element] for element in run]:
            indentation = _likely_indentation(row, change) if isinstance(each[0]._source, Recipe) else ""
            arrivals.append(arrival_of(sources, each, indentation, change.is_whole_list))
    for new in arrivals if change.anchor is not None else ():
        lines = without_directives_of(gaps.joined(new.above), row.gap(row.index_of(change.anchor)))
        new.above = Gap.of([LINE_START, *lines]).lines
    return arrivals


def _likely_indentation(row: Row, change: Change) -> str:
    """Where new text will stand. What is composed for its place need not be shifted a second time."""
    beside = change.olds[0] if change.olds else change.anchor
    if beside is None or not row.owner._fields[change.slot].is_list:
        return row.place.indentation
    return row.indentation(row.index_of(beside))


def _apply(row: Row, change: Change, keep_trivia: bool) -> None:
    olds, arrivals = change.olds, change.arrivals
    for old in reversed(olds[len(arrivals) :]):
        earlier, later = change.kept.get(old, ([], []))
        remove(row, row.index_of(old), earlier + later, keep_trivia)
    paired = min(len(olds), len(arrivals))
    extra = arrivals[paired:]
    last = None
    for old, new in reversed(list(zip(olds, arrivals, strict=False))):
        last = substitute(row, row.index_of(old), new, *change.kept.get(old, ([], [])))
        for each in extra:
            last = insert_after(row, last, each, change.is_named)
        extra = []
    for new in extra:
        if last is not None:
            last = insert_after(row, last, new, True)
        elif change.anchor is None:
            last = insert_alone(row, change.slot, new)
        else:
            insert = insert_before if change.is_before else insert_after
            last = insert(row, row.index_of(change.anchor), new, change.is_named)


def _drop_comments(row: Row, changes: list[Change], keep_trivia: bool) -> None:
    """Drops what the new text brings back, and the comments of items that go. Notes what must stay from inside them."""
    if not any(change.olds for change in changes):
        return
    carried = _Carried([new for change in changes for new in change.arrivals])
    dropped: set[Piece] = set()
    touched: set[int] = set()
    returning = {source_of(new) for change in changes for new in change.news}
    for change in changes:
        for position, old in enumerate(change.olds):
            index = row.index_of(old)
            new = change.arrivals[position] if position < len(change.arrivals) else None
            around = range(row.start(index), row.end(index) + 2)
            touched.update(around)
            if carried or old._green.flags & CHANGES_LEXER_STATE or (new is not None and new.is_recycled):
                change.kept[old] = _inner_lines_to_keep(row, old, new, carried)
            if all(gaps.is_white(row.gap(at)) for at in around):
                continue
            own = ownership.own_comments(row, index).pieces()
            dropped.update(carried.take(own))
            dropped.update(carried.take([piece for piece in _own_side(row, index) if piece not in dropped]))
            is_successor = new is not None and (change.is_named or len(change.olds) == len(change.arrivals))
            if new is None or not is_successor or (old in returning and not new.is_recycled):
                dropped.update(() if keep_trivia else own)
            elif new.is_moved and new.outer_pieces():
                dropped.update(own)
            elif any(piece.role == DOC_COMMENT for piece in gaps.joined(new.above)):
                dropped.update(piece for piece in own if piece.role == DOC_COMMENT)
    for index in sorted(touched):
        rest = [piece for piece in row.gap(index) if piece not in dropped]
        dropped.update(carried.take([piece for piece in rest if carried.is_recycled or piece.role >= DIRECTIVE]))
        row.gaps[index] = gaps.without(row.gap(index), dropped)


def _own_side(row: Row, index: int) -> Pieces:
    """The trivia that the part's own first and last token hold."""
    leading, trailing = (len(gaps.edge_pieces(row.language, row.parts[index], last)) for last in (False, True))
    return row.gap(index)[len(row.gap(index)) - leading :] + row.gap(index + 1)[:trailing]


def _inner_lines_to_keep(
    row: Row, old: Any, new: Arrival | None, carried: _Carried
) -> tuple[list[Pieces], list[Pieces]]:
    """What must stay of the trivia inside a part that goes, as lines for above and for below its place."""
    inner = gaps.inner_pieces(row.language, [old._green])
    if not inner:
        return [], []
    taken = set(carried.take(inner))
    needed = set(directives.crossing(inner))
    if new is not None and new.is_recycled:
        needed.update(_loose_pieces(old, inner))
    for group in directives.groups(inner):
        needed.update(() if taken.isdisjoint(group.pieces) and needed.isdisjoint(group.pieces) else group.pieces)
    first = next((at for at, piece in enumerate(inner) if piece in taken and piece.role >= DIRECTIVE), None)
    has_partner_above = any(not group.is_opened for group in directives.groups(inner))
    indentation = row.indentation(row.index_of(old))
    earlier: list[Pieces] = []
    later: list[Pieces] = []
    for at, piece in enumerate(inner):
        if piece in needed and piece not in taken:
            is_later = at > first if first is not None else has_partner_above and not piece.is_comment
            is_indented = piece.is_comment or piece.word in ("region", "endregion")
            line = [*gaps.space(indentation * is_indented), piece, *row.line_break() * (not piece.ends_line)]
            (later if is_later else earlier).append(line)
    return earlier, later


def _loose_pieces(old: Any, inner: Pieces) -> Pieces:
    """Those that lie between a node's own children and belong to none. A node that is built anew keeps them."""
    row = Row(old)
    owned = {piece for index in range(len(row.parts)) for piece in ownership.own_comments(row, index).pieces()}
    loose, position = [], 0
    for index, part in enumerate(row.parts):
        for piece in row.gap(index) if index > 0 else ():
            if not piece.is_white:
                loose += inner[position : position + 1] if piece not in owned else []
                position += 1
        position += len(gaps.inner_pieces(row.language, [part]))
    return loose


class _Carried:
    """The comments and directives in the new text, each of which can stand for one in the old."""

    def __init__(self, arrivals: list[Arrival]) -> None:
        self.is_recycled = any(new.is_recycled for new in arrivals)
        self.counts: Counter[object] = Counter()
        for new in arrivals:
            if new.is_moved and not new.outer_pieces():
                continue
            pieces = new.pieces()
            self.counts.update(_key(piece) for piece in pieces)
            if new.is_foreign:  # It may have been parsed from the old text.
                edge = [piece for piece in gaps.joined(new.above) if piece.role == DIRECTIVE]
                self.counts.update(_squeezed(piece) for piece in {*edge, *directives.crossing(pieces)})

    def __bool__(self) -> bool:
        return bool(self.counts)

    def take(self, pieces: Pieces) -> Pieces:
        taken = []
        for piece in pieces if self.counts else ():
            keys = [key for key in (_key(piece), _squeezed(piece)) if self.counts[key] > 0]
            if keys and not piece.is_white:
                self.counts.subtract(set(keys))
                taken.append(piece)
        return taken


def _squeezed(piece: Piece) -> tuple[int, str]:
    return piece.role, "".join(piece.text.split())


def _key(piece: Piece) -> object:
    """One `#endif` reads like another, so a directive is known by the lexer's states, which its copies share."""
    if piece.role == DIRECTIVE and piece.green is not None:
        return id(piece.green.before), id(piece.green.after), _squeezed(piece)
    return _squeezed(piece)
