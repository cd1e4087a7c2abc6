# compiled
"""Runs a language's grammar over a text, in full or against an old tree."""

from __future__ import annotations

import sys
import threading
from collections.abc import Callable
from typing import Final, final

from reblend.green.edges import skipped_trivia
from reblend.green.elements import BAD_TOKEN, END_OF_FILE, IS_SYNTHETIC, Green, Problem
from reblend.green.factory import detailed_token, wide_node
from reblend.parsing.blender import Blender
from reblend.parsing.grammar import Grammar, NestingError
from reblend.parsing.old_trees import OldTree, trees_to_retain, unchanged_ranges
from reblend.parsing.parser import Parser
from reblend.parsing.records import NESTING_LIMIT
from reblend.parsing.skippable_spans import EarlierSpans, SkippableSpans
from reblend.text.source import SourceText
from reblend_diffing import TextChange

_FRAMES_PER_LEVEL: Final = 16  # Python frames that are allowed for each level of nesting.
_DISPLACED_PER_CHANGE: Final = 512  # So many characters around a change are parsed again as a matter of course.
_RECURSION_LOCK: Final = threading.Lock()


@final
class Outcome:
    """The result of a parse: the green root, statistics, and what the next reparse needs."""

    def __init__(self, root: Green, is_parsed: bool = True) -> None:
        self.root = root
        self.is_parsed = is_parsed  # Only what the parser built has reuse records that can be trusted.
        self.taken: list[int] = []  # The starts and ends, in turn, of the reused text.
        self.tokens_lexed = 0
        self.nodes_created = 0
        self.nodes_visited = 0
        self.tokens_peeked = 0
        self.retained: list[OldTree] = []
        self.skippable_spans: EarlierSpans | None = None
        self.reparsed_width = 0  # The characters of unchanged text that no reused node covered.


def parse(language: Grammar, defines: tuple[str, ...], text: SourceText, fragment: str = "") -> Outcome:
    """Parses a whole file, or the kind of fragment that the language knows by this name."""
    return _guarded(lambda: _parse(language, defines, text, fragment))


def reparse(
    language: Grammar,
    defines: tuple[str, ...],
    text: SourceText,
    old: Outcome,
    old_text: SourceText,
    changes: list[TextChange],
    refusals: dict[tuple[int, int], str] | None = None,
) -> Outcome:
    """Parses `text`, which the changes make of `old_text`, reusing what it can of the old tree.

    `refusals`, if given, gets the reason why each old item was refused, by its start and width.
    """
    if not changes:
        outcome = Outcome(old.root)
        outcome.retained, outcome.reparsed_width, outcome.skippable_spans = (
            old.retained,
            old.reparsed_width,
            old.skippable_spans,
        )
        outcome.taken = [0, text.length]
        return outcome
    return _guarded(lambda: _reparse(language, defines, text, old, old_text, changes, refusals))


def _guarded(work: Callable[[], Outcome]) -> Outcome:
    """Runs `work`, and once more with a higher recursion limit if it exceeds Python's."""
    try:
        return work()
    except RecursionError:
        # Only the interpreted build gets here, on deeply nested text: its frames count against Python's limit.
        with _RECURSION_LOCK:
            limit = sys.getrecursionlimit()
            raised = limit + NESTING_LIMIT * _FRAMES_PER_LEVEL
            sys.setrecursionlimit(raised)
            try:
                return work()
            finally:
                if sys.getrecursionlimit() == raised:  # Otherwise the program has set its own meanwhile.
                    sys.setrecursionlimit(limit)


def _parse(language: Grammar, defines: tuple[str, ...], source: SourceText, fragment: str) -> Outcome:
    text = source.whole()
    lexer = language.new_lexer(defines)
    skippable_spans = SkippableSpans(None, [])
    lexer.open(text, 0)
    try:
        tokens = lexer.remaining_tokens()
        tokens_lexed = len(tokens)
        p = Parser(language, tokens, skippable_spans)
        p.source = source
        outcome = Outcome(language.parse_fragment(p, fragment), False) if fragment else Outcome(language.parse_root(p))
    except NestingError as error:
        return Outcome(_unparsed(language, text, error.args[0]), False)
    outcome.tokens_lexed = tokens_lexed
    outcome.nodes_created = p.nodes_created
    outcome.tokens_peeked = p.tokens_peeked
    outcome.skippable_spans = skippable_spans.for_next_parse()
    return outcome


def _reparse(
    language: Grammar,
    defines: tuple[str, ...],
    text: SourceText,
    old: Outcome,
    old_text: SourceText,
    changes: list[TextChange],
    refusals: dict[tuple[int, int], str] | None = None,
) -> Outcome:
    last = OldTree(language, old.root, old_text, unchanged_ranges(changes), 0)
    retained = [old_tree.after(last.ranges) for old_tree in old.retained]
    skippable_spans = SkippableSpans(
        None if old.skippable_spans is None else old.skippable_spans.after(last.ranges), [last, *retained]
    )
    blender = Blender(language.new_lexer(defines), last, retained, text, skippable_spans)
    blender.refusals = refusals
    try:
        p = Parser(language, [], skippable_spans, blender)
        p.source = text
        outcome = Outcome(language.parse_root(p))
    except NestingError:
        return _parse(language, defines, text, "")
    outcome.taken = blender.taken
    outcome.tokens_lexed = blender.tokens_lexed
    outcome.nodes_created = p.nodes_created
    outcome.tokens_peeked = p.tokens_peeked
    outcome.skippable_spans = skippable_spans.for_next_parse()
    outcome.nodes_visited = last.cursor.visits
    displaced: int = text.length - last.reused_width
    for change in changes:
        displaced -= len(change.new_text)
    outcome.reparsed_width = displaced
    for old_tree in retained:
        outcome.nodes_visited += old_tree.cursor.visits
        outcome.reparsed_width -= old_tree.reused_width
    outcome.reparsed_width = max(outcome.reparsed_width, 0)
    usual = _DISPLACED_PER_CHANGE * (len(changes) + 1)
    # Text that every edit parses again, such as an open comment, was not displaced by this edit.
    reparsed_before = old.reparsed_width if old.nodes_created < 4 * outcome.nodes_created + 100 else 0
    outcome.retained = trees_to_retain(
        last, retained, displaced > reparsed_before + usual, outcome.reparsed_width < 8 * usual
    )
    return outcome


def _unparsed(language: Grammar, text: str, offset: int) -> Green:
    """A root that holds the whole text as skipped trivia."""
    problem = Problem(language.too_deep(), offset - len(text), 0)
    end = detailed_token(END_OF_FILE, IS_SYNTHETIC, (skipped_trivia(BAD_TOKEN, text),), "", (), (problem,))
    slots: list[Green | None] = [None] * len(language.schema.fields(language.root_kind))
    slots[-1] = end
    return wide_node(language.root_kind, 0, slots)
