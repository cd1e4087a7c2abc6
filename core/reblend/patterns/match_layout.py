# compiled
"""The old text of one match, divided so that a rewrite can keep its layout.

The text is cut into a *matched leaf* for each leaf of the pattern, and the gaps between those. For `F($X)`:

    F( /* why */ a + b )        leaves: `F`, `(`, `/* why */ a + b`, `)`        gaps: "", " ", " "

A capture takes in the comments that belong to it, so that they move with it. *Pieces* are comments and directives.
"""

from __future__ import annotations

from itertools import pairwise
from typing import final

from reblend.editing.file_style import DEFAULT_INDENT_UNIT, style_of
from reblend.editing.indentation import Reindenter, reindented_text
from reblend.editing.lines import (
    CLOSING_BRACKETS,
    LINE_END,
    OPENING_BRACKETS,
    has_line_break,
    leading_whitespace,
    line_after,
    line_before,
)
from reblend.editing.trivia import CommentOrDirective, comments_and_directives_in
from reblend.green.positioned import PositionedNode
from reblend.languages.csharp.language import CSHARP
from reblend.patterns.compiler import ParsedPattern, PatternLeaf
from reblend.patterns.hits import ItemRun, item_count, item_of
from reblend.patterns.matcher import Matcher
from reblend.patterns.steps import PICK_ITEM
from reblend.syntax.tree import SyntaxTree


@final
class MatchedLeaf:
    """The code that one leaf of the pattern matched, or an attribute list or modifier that the pattern did not mention.

    `leaf` is None for the latter. `start` and `end` include a capture's comments, and `code_start` and `code_end` do
    not.
    """

    def __init__(self, code: PositionedNode, leaf: PatternLeaf | None, number: int, depth: int) -> None:
        self.code = code
        self.is_list = isinstance(code, ItemRun)
        self.count = item_count(code)
        self.start = self.code_start = code.start
        self.end = self.code_end = code.end
        self.leaf = leaf
        self.number = number  # An index in `ParsedPattern.leaves`, or in `ParsedPattern.headers` if `leaf` is None.
        self.depth = depth  # In levels of indentation within the pattern.
        self.index = 0  # In `MatchLayout.matched_leaves`.
        self.is_capture = leaf is not None and leaf.variable is not None
        self.line_comment = ""  # A comment that moves with the capture, and ends its line.

    def strip_parentheses(self) -> None:
        """Makes a capture in parentheses stand for what is inside them, unless comments or spaces would be lost."""
        if (self.start, self.end) == (self.code_start, self.code_end):
            _, inside, _ = self.code.child_nodes_and_tokens()
            if (inside.start, inside.end) == (self.start + 1, self.end - 1):
                self.code = inside
                self.start = self.code_start = inside.start
                self.end = self.code_end = inside.end

    def last_item_start(self) -> int:
        return self.code.item(self.count - 1).start if isinstance(self.code, ItemRun) else self.code_start


@final
class MatchedGap:
    """The text between two matched leaves. `is_used` says whether the replacement has written it."""

    def __init__(self, text: str, pieces: list[CommentOrDirective], code: str) -> None:
        self.text = text
        self.pieces = pieces
        self.code = code  # Any code in it: a trailing comma, or the other attributes of a list.
        self.has_break = has_line_break(text)
        self.is_used = False


@final
class MatchLayout:
    """The leaves, gaps and surroundings of the match that `matcher` has just found. Gap `i` follows leaf `i`.

    `before` is the text before the match on its line. `original` is the file before any rewrite, whose style is worked
    out only once.
    """

    def __init__(self, tree: SyntaxTree, original: SyntaxTree, parsed: ParsedPattern, matcher: Matcher) -> None:
        self.source = source = tree._source
        self.root = root = tree._green
        self.original = original
        self.hit = matcher.hit()
        self.start, self.end = self.hit.whole.start, self.hit.whole.end
        self.text = source.slice(self.start, self.end)
        self.before = line_before(self.source, self.start)
        self.indentation = leading_whitespace(self.before)
        self._eol = ""  # Found on first use.
        self.has_lines = has_line_break(self.text)
        self.pieces = (
            comments_and_directives_in(CSHARP, root, self.start, self.end)
            if "/" in self.text or "#" in self.text
            else []
        )
        matched_leaves = [*_matched_leaves(parsed, matcher), *_unmentioned_header_items(parsed, matcher)]
        self.matched_leaves = self._in_order(matched_leaves)
        if self.pieces:
            self._widen_captures()
        self.gaps = [self.gap(left.end, right.start) for left, right in pairwise(self.matched_leaves)]
        self.by_leaf = {matched.number: matched for matched in self.matched_leaves if matched.leaf is not None}

    def _in_order(self, matched_leaves: list[MatchedLeaf]) -> list[MatchedLeaf]:
        """The leaves that have text, in its order.

        An empty `$$$` counts if it is alone between brackets that hold comments.
        """
        ordered = sorted(
            (matched for matched in matched_leaves if matched.start < matched.end), key=lambda matched: matched.start
        )
        tokens = {matched.number: matched for matched in ordered if matched.leaf is not None}
        for matched in matched_leaves if self.pieces else ():
            left, right = tokens.get(matched.number - 1), tokens.get(matched.number + 1)
            if matched.start == matched.end and matched.is_capture and left and right and _are_brackets(left, right):
                if inside := self._own_lines(left.end, right.start) or self.pieces_between(left.end, right.start):
                    matched.start = matched.code_start = matched.code_end = inside[0].start
                    matched.end = inside[-1].end
                    ordered.insert(ordered.index(right), matched)
        for index, matched in enumerate(ordered):
            matched.index = index
        return ordered

    def slice(self, start: int, end: int) -> str:
        if self.start <= start and end <= self.end:
            return self.text[start - self.start : end - self.start]
        return self.source.slice(start, end)

    def pieces_between(self, start: int, end: int) -> list[CommentOrDirective]:
        return [piece for piece in self.pieces if start <= piece.start < end]

    def gap(self, start: int, end: int) -> MatchedGap:
        text = code = self.slice(start, end)
        pieces = self.pieces_between(start, end)
        for piece in reversed(pieces):
            code = code[: piece.start - start] + code[piece.end - start :]
        return MatchedGap(text, pieces, code.strip())

    def _own_lines(self, start: int, end: int) -> list[CommentOrDirective]:
        """The pieces of a gap that come after its first line."""
        line_end = LINE_END.search(self.slice(start, end))
        return [] if line_end is None else self.pieces_between(start + line_end.start(), end)

    def _widen_captures(self) -> None:
        """Extends each capture over its comments: those above or before it, and block comments after it on its line.

        A capture that is all of a bracketed list takes everything between the brackets, directives too.
        """
        matched_leaves = self.matched_leaves
        for index, matched in enumerate(matched_leaves):
            if not matched.is_capture or not matched.count:
                continue
            left = matched_leaves[index - 1] if index else None
            right = matched_leaves[index + 1] if index + 1 < len(matched_leaves) else None
            is_whole_list = matched.is_list and left is not None and right is not None and _are_brackets(left, right)
            if left is not None and not (gap := self.gap(left.end, matched.start)).code:
                above = self._own_lines(left.end, matched.start) if gap.has_break else gap.pieces
                for piece in reversed(above):
                    if piece.is_preprocessor_text and not is_whole_list:
                        break
                    matched.start = piece.start
            if right is not None and not (gap := self.gap(matched.end, right.start)).code:
                below = self._own_lines(matched.end, right.start)
                for piece in gap.pieces:
                    if not is_whole_list and (piece in below or not piece.is_comment or piece.takes_rest_of_line):
                        break
                    matched.end = piece.end

    def take_line_comment(self, matched: MatchedLeaf) -> None:
        """Moves the comment that ends a capture's line, after its comma if it has one, from its gap to the capture."""
        index = matched.index
        if index < len(self.gaps) and not self.gaps[index].text and _text_of(self.matched_leaves[index + 1]) == ",":
            index += 1
        gap = self.gaps[index] if index < len(self.gaps) else None
        if gap is None or not gap.pieces or gap.code or gap.pieces[0].is_preprocessor_text:
            return
        comment, gap_start = gap.pieces[0], self.matched_leaves[index].end
        before, after = gap.text[: comment.start - gap_start], gap.text[comment.end - gap_start :]
        if not has_line_break(before) and LINE_END.match(after.lstrip(" \t")):
            matched.line_comment = before + comment.text
            gap.text, gap.pieces = after, gap.pieces[1:]

    def ends_line(self, matched: MatchedLeaf) -> bool:
        """Whether the leaf ends with a `//` comment or a directive, so that nothing can follow on its line."""
        return any(piece.end == matched.end and piece.takes_rest_of_line for piece in self.pieces)

    def indentation_at(self, offset: int) -> str:
        return leading_whitespace(line_before(self.source, offset))

    def reindented(self, start: int, end: int, reindenter: Reindenter, following: str = "\n") -> str:
        """The text with each line but its first indented anew. What may be inside a string stays as it is."""
        text = self.slice(start, end)
        if reindenter.old == reindenter.new or not has_line_break(text):
            return text
        return reindented_text(CSHARP, self.root, text, start, self.pieces, reindenter, following)

    @property
    def after(self) -> str:
        """The text after the match on its line, with the line's end."""
        return line_after(self.source, self.end)

    @property
    def starts_line(self) -> bool:
        return not self.before.strip()

    @property
    def eol(self) -> str:
        """The line ending nearest to the match, since a file may have both kinds."""
        if not self._eol:
            line_start = self.start - len(self.before)
            above = self.source.slice(line_start - 2, line_start)
            found = LINE_END.findall(self.after) or LINE_END.findall(above) or LINE_END.findall(self.text)
            self._eol = found[-1] if found else "\n"
        return self._eol

    @property
    def indent_unit(self) -> str:
        """One level of indentation."""
        return style_of(self.original).indent_unit_after(self.indentation) or DEFAULT_INDENT_UNIT

    @property
    def has_braces_on_own_lines(self) -> bool:
        return not style_of(self.original).has_same_line_braces


def _text_of(matched: MatchedLeaf) -> str:
    return "" if matched.leaf is None else matched.leaf.text


def _are_brackets(left: MatchedLeaf, right: MatchedLeaf) -> bool:
    return _text_of(left) in OPENING_BRACKETS and _text_of(right) in CLOSING_BRACKETS


def _matched_leaves(parsed: ParsedPattern, matcher: Matcher) -> list[MatchedLeaf]:
    matched_leaves = []
    for number, leaf in enumerate(parsed.leaves):
        state = matcher.states[leaf.step]
        if leaf.is_separator:
            # A comma has no step of its own: `state` is that of the item before it, and `state.cursor` is the index of
            # the next item. The green list holds items and commas in turn, so this comma is at `2 * cursor - 1`.
            items = matcher.states[state.step.parent]
            is_last = number + 1 < len(parsed.leaves) and parsed.leaves[number + 1].text in CLOSING_BRACKETS
            is_there = state.cursor < items.count or (is_last and items.green.size() == 2 * items.count)
            if is_there and item_count(matcher.code_of(state)):
                comma, offset = item_of(items.green, 2 * state.cursor - 1)
                matched_leaves.append(
                    MatchedLeaf(PositionedNode(comma, items.position + offset), leaf, number, leaf.depth)
                )
        elif leaf.variable is not None or not state.is_absent():
            matched_leaves.append(MatchedLeaf(matcher.code_of(state), leaf, number, leaf.depth))
    return matched_leaves


def _unmentioned_header_items(parsed: ParsedPattern, matcher: Matcher) -> list[MatchedLeaf]:
    matched_leaves = []
    for number, header in enumerate(parsed.headers):
        for opening in header.lists:
            items = matcher.states[opening]
            if not items.count:
                continue
            picked = {
                state.cursor
                for state in matcher.states
                if state.step.action == PICK_ITEM and state.step.parent == opening
            }
            for index in set(range(items.count)) - picked:
                item, offset = item_of(items.green, index)
                depth = parsed.leaves[header.start].depth
                matched_leaves.append(MatchedLeaf(PositionedNode(item, items.position + offset), None, number, depth))
    return matched_leaves
