# compiled
"""Lays out the output leaves of one rewrite as text.

The work is to choose the gap between each two leaves. Leaves that were neighbours in the old code keep their gap.
Otherwise an old gap with comments is used, so that those are not lost, and failing that the template's gap, with the
file's indentation and line ending.
"""

from __future__ import annotations

from collections.abc import Collection
from itertools import pairwise
from typing import Final, final

from reblend.editing.indentation import Reindenter
from reblend.editing.lines import (
    CLOSING_BRACKETS,
    LINE_END,
    OPENING_BRACKETS,
    has_line_break,
    last_line_indentation,
    leading_whitespace,
    line_before,
)
from reblend.editing.trivia import has_preprocessor_text
from reblend.languages.csharp.generated import kinds as k
from reblend.patterns.compiler import kinds_below
from reblend.patterns.match_layout import MatchedGap, MatchedLeaf, MatchLayout
from reblend.patterns.output_leaves import OutputLeaf
from reblend.patterns.template import RewritePlan

STATEMENTS: Final = frozenset(kinds_below("Statement"))
# In a file with same-line braces, these share a line with what is before them.
_MAY_SHARE_LINE: Final = ("{", "else", "catch", "finally")


def is_word(character: str) -> bool:
    return character.isalnum() or character in ("_", "@")


@final
class ReplacementText:
    """`text` is what replaces the match, and `spans` say where each output leaf's code lies in it.

    `indentation` is that of its first line. The captures of the leaves in `wrapped` get parentheses or braces.
    `lost_code` has any code from the old gaps that found no place. An "x" that is passed as `following` means that
    code comes next: see `Reindenter.text`.
    """

    def __init__(
        self,
        plan: RewritePlan,
        match: MatchLayout,
        outputs: list[OutputLeaf],
        indentation: str,
        wrapped: list[OutputLeaf],
    ) -> None:
        self.plan = plan
        self.match = match
        self.indentation = indentation
        self.wrapped = wrapped
        self.text = ""
        self.spans: list[tuple[int, int]] = []
        self.captures: list[tuple[int, int]] = []  # The spans of the captures that must each stay one node.
        self._line_comment = ""  # Held back until after any comma that follows.
        self._must_break = False
        for gap in match.gaps:
            gap.is_used = False
        kept = [None, *(self._kept(left, right) for left, right in pairwise(outputs))]
        for index, output in enumerate(outputs):
            if index:
                self._add_gap(self._gap(outputs[index - 1], output, kept[index]), output)
            elif output.gap.strip():
                self.text = self._from_template(output.gap.lstrip(), "x")
            self._add(output)
        self._finish()
        self.lost_code = [gap.code for gap in match.gaps if not gap.is_used and gap.code not in ("", ",")]

    def _kept(self, left: OutputLeaf, right: OutputLeaf) -> MatchedGap | None:
        """The old gap between two leaves, if they were neighbours and it still fits. It is then marked as used."""
        if (
            left.counterpart is None
            or right.counterpart is None
            or right.counterpart.index != left.counterpart.index + 1
        ):
            return None
        gap = self.match.gaps[left.counterpart.index]
        if not gap.has_break and not gap.pieces and gap.code in ("", ","):
            old = " " if right.counterpart.leaf is None else right.counterpart.leaf.gap
            new_ones = [output for output in (left, right) if not output.is_unchanged]
            is_respelt = new_ones and (bool(old) != bool(right.gap) or not all(map(self._is_spelt_alike, new_ones)))
            if is_respelt or ("\n" in right.gap and "\n" not in old):
                return None
        if not self._suits(gap, left, right):
            return None
        gap.is_used = not right.gap.strip()  # The template's own comment goes here instead.
        return gap if gap.is_used else None

    def _suits(self, gap: MatchedGap, left: OutputLeaf, right: OutputLeaf) -> bool:
        """False for the line break before an old statement, if what follows it has become part of an expression."""
        if not gap.has_break or gap.pieces or right.starts_line or right.leaf.depth > left.leaf.depth:
            return True
        index = self.match.gaps.index(gap)
        before, after = self.match.matched_leaves[index], self.match.matched_leaves[index + 1]
        return after.depth <= before.depth and (after.leaf is None or not after.leaf.starts_line)

    def _is_spelt_alike(self, output: OutputLeaf) -> bool:
        """Whether a leaf and its counterpart are both words or both punctuation.

        `a==b` needs no spaces, and `a is b` does.
        """
        old = "" if output.counterpart is None or output.counterpart.leaf is None else output.counterpart.leaf.text
        return (is_word(old[:1]) or old[:1] in '$"') == (is_word(output.leaf.text[0]) or output.leaf.text[0] in '$"')

    def _gap(self, left: OutputLeaf, right: OutputLeaf, kept: MatchedGap | None) -> str:
        """The text between two leaves. `kept` is their old gap, if it still fits."""
        match, gaps = self.match, self.match.gaps
        if right.leaf.is_embedded and right.content is not None and not (kept and (kept.pieces or kept.code)):
            if match.has_lines and not right.gap.strip() and (not right.is_unchanged or right in self.wrapped):
                return self._before_statement(left, right, right.content)
        if kept is not None:
            return self._from_source(kept, left, right)
        after = (
            gaps[left.counterpart.index]
            if left.counterpart is not None and left.counterpart.index < len(gaps)
            else None
        )
        before = (
            gaps[right.counterpart.index - 1] if right.counterpart is not None and right.counterpart.index > 0 else None
        )
        if right.gap.strip():
            return self._from_template(right.gap, "x")
        for gap in (after, before):
            if gap is not None and not gap.is_used and (gap.pieces or gap.code not in ("", ",")):
                return self._from_source(gap, left, right)
        if "\n" in right.gap:
            return self._from_template(right.gap, "x")
        if self._starts_line(left, right):
            return self._line(right.leaf.depth)
        if not right.starts_line and not self.plan.has_lines:
            is_empty = left.leaf.text in OPENING_BRACKETS and right.leaf.text in CLOSING_BRACKETS
            for gap, output in ((before, right), (after, left)):
                is_token = output.is_unchanged and output.content is None and (not gap or self._suits(gap, left, right))
                if gap is not None and gap.has_break and not gap.is_used and is_token and not is_empty:
                    if gap is before or left.leaf.text not in CLOSING_BRACKETS or right.leaf.depth > left.leaf.depth:
                        return self._from_source(gap, left, right)
            if left.leaf.is_separator and (line_break := self._break_after_commas(left)):
                return line_break
        return right.gap

    def _line(self, depth: int) -> str:
        """A line break, and the indentation for so many levels below the first line."""
        return self.match.eol + self.indentation + self.match.indent_unit * depth

    def _before_statement(self, left: OutputLeaf, right: OutputLeaf, matched: MatchedLeaf) -> str:
        """The gap before the body of an `if` or a loop, which depends on whether that is a block."""
        kind = matched.code.kind
        if kind == k.BLOCK or right in self.wrapped:
            return self._line(right.leaf.depth - 1) if self.match.has_braces_on_own_lines else " "
        return " " if kind == k.IF_STATEMENT and left.leaf.text == "else" else self._line(right.leaf.depth)

    def _brackets(self, output: OutputLeaf, matched: MatchedLeaf) -> tuple[str, str]:
        """What goes before and after a capture: nothing unless it is `wrapped`, and then parentheses or braces."""
        if output not in self.wrapped:
            return "", ""
        if matched.code.kind not in STATEMENTS:
            return "(", ")"
        line = self.match.eol + self._current_indentation()
        return ("{" + line + self.match.indent_unit, line + "}") if self.match.has_lines else ("{ ", " }")

    def _starts_line(self, left: OutputLeaf, right: OutputLeaf) -> bool:
        """Whether `right` starts a line although the template is on one.

        It does where the old code had several lines.
        """
        match = self.match
        if right.follows_attribute:
            was_inline = left.counterpart is not None and not any(
                gap.has_break for gap in match.gaps[left.counterpart.index :][:1]
            )
            return match.starts_line and not self.plan.has_lines and not was_inline
        if not right.starts_line or self.plan.has_lines or (left.leaf.text, right.leaf.text) == ("{", "}"):
            return False
        if right.number in self.plan.roots:
            return match.starts_line and right.leaf.text != "["
        may_share_line = right.leaf.text in _MAY_SHARE_LINE and right.leaf.depth <= left.leaf.depth
        return match.has_lines and (match.has_braces_on_own_lines or not may_share_line)

    def _break_after_commas(self, comma: OutputLeaf) -> str:
        """The line break for a new item if the last old item of its list had a line of its own, and otherwise ""."""
        steps = self.plan.template.steps if self.plan.template and self.match.has_lines else []
        for number, leaf in enumerate(self.plan.leaves if steps else ()):
            matched = self.match.by_leaf.get(self.plan.counterparts.get(number, -1))
            if (
                matched is not None
                and matched.is_capture
                and matched.index
                and steps[leaf.step].parent == steps[comma.leaf.step].parent
            ):
                if matched.count and not (line := line_before(self.match.source, matched.last_item_start())).strip():
                    return self.match.eol + line
        return ""

    def _from_template(self, text: str, following: str) -> str:
        """A gap of the template, in the file's indentation and line ending."""
        plan, match = self.plan, self.match
        if "\n" not in text:
            return text
        return Reindenter(plan.indentation, self.indentation, match.eol, plan.indent_unit, match.indent_unit).text(
            text, False, following
        )

    def _from_source(self, gap: MatchedGap, left: OutputLeaf, right: OutputLeaf) -> str:
        """An old gap, indented for its new place, and without a trailing comma that cannot stand there."""
        match, text = self.match, gap.text
        gap.is_used = True
        if gap.code == "," and (
            right.leaf.text not in ("}", "]") or left.leaf.text in OPENING_BRACKETS or left.leaf.text == ","
        ):
            text = text.replace(",", "", 1) if text.lstrip().startswith(",") else text
        if not gap.has_break:
            return text
        matched = match.matched_leaves[match.gaps.index(gap) + 1]
        if self._starts_with_directive(matched):
            text = text.rstrip(" \t") + self._indentation_of(matched)
        levels = right.leaf.depth - matched.depth
        if (levels == 0 and self.indentation == match.indentation) or has_preprocessor_text(gap.pieces):
            return text
        old, new = (
            match.indentation + match.indent_unit * max(-levels, 0),
            self.indentation + match.indent_unit * max(levels, 0),
        )
        return Reindenter(old, new).text(text, False, "x")

    def _starts_with_directive(self, matched: MatchedLeaf) -> bool:
        return self.match.slice(matched.start, matched.start + 1) == "#"

    def _indentation_of(self, matched: MatchedLeaf) -> str:
        """The old indentation of a capture. If it starts with a directive, that of its code counts."""
        if not self._starts_with_directive(matched):
            return self.match.indentation_at(matched.start)
        if matched.count:
            return self.match.indentation_at(matched.code_start)
        return self.match.indentation + self.match.indent_unit * matched.depth

    def _current_indentation(self) -> str:
        """The indentation of the line that is being written."""
        indentation = last_line_indentation(self.text)
        return self.indentation if indentation is None else indentation

    def _add_gap(self, gap: str, output: OutputLeaf) -> None:
        """Writes the gap before a leaf, with a line break if a comment or the leaf needs one."""
        if self._line_comment and (output.leaf.text not in (",", ";") or gap or output.content is not None):
            self.text, self._line_comment, self._must_break = self.text + self._line_comment, "", True
        matched = None if output.is_copy else output.content
        has_own_line = matched is not None and matched.start < matched.end and self._needs_own_line(matched)
        is_broken = LINE_END.match(gap.lstrip(" \t")) if self._must_break else LINE_END.search(gap)
        if (self._must_break or has_own_line) and not is_broken:
            levels = output.leaf.depth + (not output.starts_line and output.leaf.text not in CLOSING_BRACKETS)
            gap = self._line(levels) + gap.lstrip(" \t")
        self.text += gap
        self._must_break = False

    def _needs_own_line(self, matched: MatchedLeaf) -> bool:
        """Whether a capture starts with a `//` comment or a directive, or is items that each had a line."""
        match = self.match
        if (
            match.has_lines
            and matched.count > 1
            and has_line_break(match.slice(matched.code_start, matched.last_item_start()))
        ):
            if not line_before(match.source, matched.start).strip():
                return True
        return any(piece.start == matched.start and piece.takes_rest_of_line for piece in match.pieces)

    def _write(self, text: str) -> int:
        """Appends text, with a space if two words would touch, and returns where it starts."""
        self.text += " " * (is_word(self.text[-1:]) and is_word(text[:1]))
        self.text += text
        return len(self.text) - len(text)

    def _add(self, output: OutputLeaf) -> None:
        """Writes a leaf. A capture is indented for its new place."""
        match, matched = self.match, output.content
        if matched is None:
            if output.is_unchanged and output.counterpart is not None:
                text = match.slice(output.counterpart.start, output.counterpart.end)
            else:
                text = LINE_END.sub(match.eol, output.leaf.text) if "\n" in output.leaf.text else output.leaf.text
            self.spans.append((self._write(text), len(self.text)))
            return
        has_lines = match.has_lines and has_line_break(match.slice(matched.start, matched.end))
        reindenter = (
            Reindenter(self._indentation_of(matched), self._current_indentation()) if has_lines else Reindenter("", "")
        )
        if not output.is_copy:
            if self._starts_with_directive(matched):
                self._start_directive(matched, reindenter)
            self.text += match.reindented(matched.start, matched.code_start, reindenter, "x") if matched.count else ""
        brackets = self._brackets(output, matched)
        start = self._write(brackets[0]) if brackets[0] else None
        inner = (
            Reindenter(reindenter.old, self._current_indentation())
            if has_lines and brackets[0].startswith("{")
            else reindenter
        )
        code = match.reindented(matched.code_start, matched.code_end, inner)
        if output.is_copy and match.pieces:
            code = self._without_comments(matched, inner)
        code_start = self._write(code)
        if not matched.is_list:
            self.captures.append((code_start, len(self.text)))
        self.text += brackets[1]
        self.spans.append((code_start if start is None else start, len(self.text)))
        if not output.is_copy:
            self.text += match.reindented(matched.code_end, matched.end, reindenter)
            self._line_comment = matched.line_comment
            self._must_break = match.ends_line(matched)

    def _start_directive(self, matched: MatchedLeaf, reindenter: Reindenter) -> None:
        """Indents the current line for a capture that starts with a directive. One in the first column stays there."""
        indentation = self.match.indentation_at(matched.start)
        if self.text:
            self.text = self.text.rstrip(" \t") + (reindenter.indentation(indentation) if indentation else "")

    def _without_comments(self, matched: MatchedLeaf, reindenter: Reindenter) -> str:
        text, done = "", matched.code_start
        for piece in self.match.pieces_between(matched.code_start, matched.code_end):
            start, end = piece.start, piece.end
            text += self.match.reindented(done, start, reindenter, "x").rstrip(" \t")
            is_alone = not line_before(self.match.source, start).strip() and LINE_END.match(
                self.match.slice(end, end + 1)
            )
            text = text.rstrip("\r\n") if is_alone else text + " " * is_word(self.match.slice(end, end + 1))
            done = end + (text.endswith(OPENING_BRACKETS) and self.match.slice(end, end + 1) == " ")
        return text + self.match.reindented(done, matched.code_end, reindenter)

    def _finish(self) -> None:
        """Writes any last comments, and a line break if they would swallow the code after the match."""
        last = "" if self.plan.template is None else self.plan.template.last_gap.rstrip()
        self.text += self._line_comment
        is_ended = bool(self._line_comment) or self._must_break
        if last:
            self.text += (
                self.match.eol + self._current_indentation() + last.lstrip()
                if is_ended
                else self._from_template(last, "x")
            )
            is_ended = last.endswith(self.plan.comments[-1]) and self.plan.comments[-1].startswith("//")
        if is_ended and self.match.after.strip():
            spaces = leading_whitespace(self.match.after)  # They follow, and count towards the indentation.
            self.text += self.match.eol + self.match.indentation.removesuffix(spaces)


def expected_spans(
    plan: RewritePlan, outputs: list[OutputLeaf], written: ReplacementText
) -> Collection[tuple[int, int]]:
    """Where the template's nodes and the captures lie in the text, if it parses as the template did."""
    spans = set(written.captures)
    assert plan.template is not None
    for first, end in plan.template.nodes:
        inside = [
            span
            for output, span in zip(outputs, written.spans, strict=True)
            if first <= output.number < end and span[0] < span[1] and (not output.header or output.header.end <= end)
        ]
        if inside:
            spans.add((inside[0][0], inside[-1][1]))
    return spans
