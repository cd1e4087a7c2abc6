# compiled
"""Writes an outline as text: with the old gaps where it can, and otherwise with the template's, fitted to the place."""

from __future__ import annotations

from collections.abc import Collection
from itertools import pairwise
from typing import Final, final

from reblend.editing.indentation import LINE_END, Shift
from reblend.languages.csharp.generated import kinds as k
from reblend.patterns.outline import Entry
from reblend.patterns.reading import kinds_below
from reblend.patterns.remarks import LINE_COMMENTS, has_directive, is_directive
from reblend.patterns.scene import CLOSERS, OPENERS, Gap, Scene, Spot, margin_of
from reblend.patterns.template import Plan

STATEMENTS: Final = frozenset(kinds_below("Statement"))
_CUDDLED: Final = ("{", "else", "catch", "finally")  # These share a line with what is before them in some styles.


def is_word(character: str) -> bool:
    return character.isalnum() or character in ("_", "@")


@final
class Layout:
    """`text` is what replaces the match, and `spans` say where each entry's code lies in it.

    `margin` is the indentation of its first line. The captures of the entries in `wrapped` get parentheses or braces.
    """

    def __init__(self, plan: Plan, scene: Scene, entries: list[Entry], margin: str, wrapped: list[Entry]) -> None:
        self.plan = plan
        self.scene = scene
        self.margin = margin
        self.wrapped = wrapped
        self.text = ""
        self.spans: list[tuple[int, int]] = []
        self.captures: list[tuple[int, int]] = []  # The spans of those that must stay one node.
        self._line_comment = ""  # It waits for a comma.
        self._must_break = False
        for gap in scene.gaps:
            gap.is_used = False
        kept = [None, *(self._kept(left, right) for left, right in pairwise(entries))]
        for index, entry in enumerate(entries):
            if index:
                self._add_gap(self._gap(entries[index - 1], entry, kept[index]), entry)
            elif entry.gap.strip():
                self.text = self._from_template(entry.gap.lstrip(), "x")
            self._add(entry)
        self._finish()
        self.lost_code = [gap.code for gap in scene.gaps if not gap.is_used and gap.code not in ("", ",")]

    def _kept(self, left: Entry, right: Entry) -> Gap | None:
        if left.place is None or right.place is None or right.place.index != left.place.index + 1:
            return None
        gap = self.scene.gaps[left.place.index]
        if not gap.has_break and not gap.remarks and gap.code in ("", ","):
            old = " " if right.place.leaf is None else right.place.leaf.gap
            new_ones = [entry for entry in (left, right) if not entry.is_shared]
            is_respelt = new_ones and (bool(old) != bool(right.gap) or not all(map(self._is_spelt_alike, new_ones)))
            if is_respelt or ("\n" in right.gap and "\n" not in old):
                return None
        if not self._suits(gap, left, right):
            return None
        gap.is_used = not right.gap.strip()  # The template's own comment goes here instead.
        return gap if gap.is_used else None

    def _suits(self, gap: Gap, left: Entry, right: Entry) -> bool:
        """The line break before a statement is not kept for what has become part of an expression."""
        if not gap.has_break or gap.remarks or right.starts_line or right.leaf.depth > left.leaf.depth:
            return True
        index = self.scene.gaps.index(gap)
        before, after = self.scene.spots[index], self.scene.spots[index + 1]
        return after.depth <= before.depth and (after.leaf is None or not after.leaf.starts_line)

    def _is_spelt_alike(self, entry: Entry) -> bool:
        """`==` needs no spaces, and the `is` in its place does."""
        old = "" if entry.place is None or entry.place.leaf is None else entry.place.leaf.text
        return (is_word(old[:1]) or old[:1] in '$"') == (is_word(entry.leaf.text[0]) or entry.leaf.text[0] in '$"')

    def _gap(self, left: Entry, right: Entry, kept: Gap | None) -> str:
        scene, gaps = self.scene, self.scene.gaps
        if right.leaf.is_embedded and right.content is not None and not (kept and (kept.remarks or kept.code)):
            if scene.has_lines and not right.gap.strip() and (not right.is_shared or right in self.wrapped):
                return self._before_statement(left, right, right.content)
        if kept is not None:
            return self._from_source(kept, left, right)
        after = gaps[left.place.index] if left.place is not None and left.place.index < len(gaps) else None
        before = gaps[right.place.index - 1] if right.place is not None and right.place.index > 0 else None
        if right.gap.strip():
            return self._from_template(right.gap, "x")
        for gap in (after, before):
            if gap is not None and not gap.is_used and (gap.remarks or gap.code not in ("", ",")):
                return self._from_source(gap, left, right)
        if "\n" in right.gap:
            return self._from_template(right.gap, "x")
        if self._starts_line(left, right):
            return self._line(right.leaf.depth)
        if not right.starts_line and not self.plan.has_lines:
            is_empty = left.leaf.text in OPENERS and right.leaf.text in CLOSERS
            for gap, entry in ((before, right), (after, left)):
                is_token = entry.is_shared and entry.content is None and (not gap or self._suits(gap, left, right))
                if gap is not None and gap.has_break and not gap.is_used and is_token and not is_empty:
                    if gap is before or left.leaf.text not in CLOSERS or right.leaf.depth > left.leaf.depth:
                        return self._from_source(gap, left, right)
            if left.leaf.is_separator and (line_break := self._break_after_commas(left)):
                return line_break
        return right.gap

    def _line(self, depth: int) -> str:
        return self.scene.eol + self.margin + self.scene.unit * depth

    def _before_statement(self, left: Entry, right: Entry, spot: Spot) -> str:
        """What suits the body of an `if` or a loop depends on the statement that is put there."""
        kind = spot.piece.green.kind
        if kind == k.BLOCK or right in self.wrapped:
            return self._line(right.leaf.depth - 1) if self.scene.has_braces_on_own_lines else " "
        return " " if kind == k.IF_STATEMENT and left.leaf.text == "else" else self._line(right.leaf.depth)

    def _brackets(self, entry: Entry, spot: Spot) -> tuple[str, str]:
        if entry not in self.wrapped:
            return "", ""
        if spot.piece.green.kind not in STATEMENTS:
            return "(", ")"
        line = self.scene.eol + self._margin()
        return ("{" + line + self.scene.unit, line + "}") if self.scene.has_lines else ("{ ", " }")

    def _starts_line(self, left: Entry, right: Entry) -> bool:
        """A template on one line is spread over lines where the old code was."""
        scene = self.scene
        if right.follows_attribute:
            was_inline = left.place is not None and not any(gap.has_break for gap in scene.gaps[left.place.index :][:1])
            return scene.starts_line and not self.plan.has_lines and not was_inline
        if not right.starts_line or self.plan.has_lines or (left.leaf.text, right.leaf.text) == ("{", "}"):
            return False
        if right.number in self.plan.roots:
            return scene.starts_line and right.leaf.text != "["
        is_cuddled = right.leaf.text in _CUDDLED and right.leaf.depth <= left.leaf.depth
        return scene.has_lines and (scene.has_braces_on_own_lines or not is_cuddled)

    def _break_after_commas(self, comma: Entry) -> str:
        """A new item gets a line of its own if the last item of its list had one."""
        steps = self.plan.template.steps if self.plan.template and self.scene.has_lines else []
        for number, leaf in enumerate(self.plan.leaves if steps else ()):
            spot = self.scene.by_leaf.get(self.plan.partners.get(number, -1))
            if (
                spot is not None
                and spot.is_capture
                and spot.index
                and steps[leaf.step].parent == steps[comma.leaf.step].parent
            ):
                if spot.piece.count and not (line := self.scene.line_before(spot.piece.last_start())).strip():
                    return self.scene.eol + line
        return ""

    def _from_template(self, text: str, following: str) -> str:
        plan, scene = self.plan, self.scene
        if "\n" not in text:
            return text
        return Shift(plan.indentation, self.margin, scene.eol, plan.unit, scene.unit).text(text, False, following)

    def _from_source(self, gap: Gap, left: Entry, right: Entry) -> str:
        scene, text = self.scene, gap.text
        gap.is_used = True
        if gap.code == "," and (
            right.leaf.text not in ("}", "]") or left.leaf.text in OPENERS or left.leaf.text == ","
        ):
            text = text.replace(",", "", 1) if text.lstrip().startswith(",") else text
        if not gap.has_break:
            return text
        spot = scene.spots[scene.gaps.index(gap) + 1]
        if self._starts_with_directive(spot):
            text = text.rstrip(" \t") + self._margin_of(spot)
        levels = right.leaf.depth - spot.depth
        if (levels == 0 and self.margin == scene.margin) or has_directive(gap.remarks):
            return text
        old, new = scene.margin + scene.unit * max(-levels, 0), self.margin + scene.unit * max(levels, 0)
        return Shift(old, new).text(text, False, "x")

    def _starts_with_directive(self, spot: Spot) -> bool:
        return self.scene.slice(spot.start, spot.start + 1) == "#"

    def _margin_of(self, spot: Spot) -> str:
        """The indentation of a capture's first line. A directive's says nothing."""
        if not self._starts_with_directive(spot):
            return self.scene.margin_at(spot.start)
        if spot.piece.count:
            return self.scene.margin_at(spot.piece.start)
        return self.scene.margin + self.scene.unit * spot.depth

    def _margin(self) -> str:
        """The indentation of the line that is being written."""
        line_start = max(self.text.rfind("\n"), self.text.rfind("\r")) + 1
        return margin_of(self.text[line_start:]) if line_start else self.margin

    def _add_gap(self, gap: str, entry: Entry) -> None:
        if self._line_comment and (entry.leaf.text not in (",", ";") or gap or entry.content is not None):
            self.text, self._line_comment, self._must_break = self.text + self._line_comment, "", True
        spot = None if entry.is_copy else entry.content
        has_own_line = spot is not None and spot.start < spot.end and self._needs_own_line(spot)
        is_broken = LINE_END.match(gap.lstrip(" \t")) if self._must_break else LINE_END.search(gap)
        if (self._must_break or has_own_line) and not is_broken:
            levels = entry.leaf.depth + (not entry.starts_line and entry.leaf.text not in CLOSERS)
            gap = self._line(levels) + gap.lstrip(" \t")
        self.text += gap
        self._must_break = False

    def _needs_own_line(self, spot: Spot) -> bool:
        """Whether it has comments above it, or is a column of items."""
        scene, piece = self.scene, spot.piece
        if scene.has_lines and piece.count > 1 and LINE_END.search(scene.slice(piece.start, piece.last_start())):
            if not scene.line_before(spot.start).strip():
                return True
        kinds = [kind for start, _, kind in scene.remarks if start == spot.start]
        return any(LINE_COMMENTS.has(kind) or is_directive(kind) for kind in kinds)

    def _write(self, text: str) -> int:
        """Gives where the text starts."""
        self.text += " " * (is_word(self.text[-1:]) and is_word(text[:1]))
        self.text += text
        return len(self.text) - len(text)

    def _add(self, entry: Entry) -> None:
        scene, spot = self.scene, entry.content
        if spot is None:
            if entry.is_shared and entry.place is not None:
                text = scene.slice(entry.place.start, entry.place.end)
            else:
                text = LINE_END.sub(scene.eol, entry.leaf.text) if "\n" in entry.leaf.text else entry.leaf.text
            self.spans.append((self._write(text), len(self.text)))
            return
        piece = spot.piece
        has_lines = scene.has_lines and LINE_END.search(scene.slice(spot.start, spot.end))
        shift = Shift(self._margin_of(spot), self._margin()) if has_lines else Shift("", "")
        if not entry.is_copy:
            if self._starts_with_directive(spot):
                self._start_directive(spot, shift)
            self.text += scene.shifted(spot.start, piece.start, shift, "x") if piece.count else ""
        brackets = self._brackets(entry, spot)
        start = self._write(brackets[0]) if brackets[0] else None
        inner = Shift(shift.old, self._margin()) if has_lines and brackets[0].startswith("{") else shift
        code = scene.shifted(piece.start, piece.end, inner)
        if entry.is_copy and scene.remarks:
            code = self._without_comments(spot, inner)
        code_start = self._write(code)
        if not piece.is_many:
            self.captures.append((code_start, len(self.text)))
        self.text += brackets[1]
        self.spans.append((code_start if start is None else start, len(self.text)))
        if not entry.is_copy:
            self.text += scene.shifted(piece.end, spot.end, shift)
            self._line_comment = spot.line_comment
            self._must_break = scene.ends_line(spot)

    def _start_directive(self, spot: Spot, shift: Shift) -> None:
        """A directive at the left edge stays there."""
        margin = self.scene.margin_at(spot.start)
        if self.text:
            self.text = self.text.rstrip(" \t") + (shift.indentation(margin) if margin else "")

    def _without_comments(self, spot: Spot, shift: Shift) -> str:
        text, done = "", spot.piece.start
        for start, end, _ in self.scene.remarks_between(spot.piece.start, spot.piece.end):
            text += self.scene.shifted(done, start, shift, "x").rstrip(" \t")
            is_alone = not self.scene.line_before(start).strip() and LINE_END.match(self.scene.slice(end, end + 1))
            text = text.rstrip("\r\n") if is_alone else text + " " * is_word(self.scene.slice(end, end + 1))
            done = end + (text.endswith(OPENERS) and self.scene.slice(end, end + 1) == " ")
        return text + self.scene.shifted(done, spot.piece.end, shift)

    def _finish(self) -> None:
        last = "" if self.plan.template is None else self.plan.template.last_gap.rstrip()
        self.text += self._line_comment
        is_ended = bool(self._line_comment) or self._must_break
        if last:
            self.text += self.scene.eol + self._margin() + last.lstrip() if is_ended else self._from_template(last, "x")
            is_ended = last.endswith(self.plan.comments[-1]) and self.plan.comments[-1].startswith("//")
        if is_ended and self.scene.after.strip():
            spaces = margin_of(self.scene.after)  # They follow, and count towards the indentation.
            self.text += self.scene.eol + self.scene.margin.removesuffix(spaces)


def expected_spans(plan: Plan, entries: list[Entry], layout: Layout) -> Collection[tuple[int, int]]:
    """Where the template's nodes and the captures lie in the text, if it parses as the template did."""
    spans = set(layout.captures)
    assert plan.template is not None
    for first, end in plan.template.nodes:
        inside = [
            span
            for entry, span in zip(entries, layout.spans, strict=True)
            if first <= entry.number < end and span[0] < span[1] and (not entry.header or entry.header.end <= end)
        ]
        if inside:
            spans.add((inside[0][0], inside[-1][1]))
    return spans
