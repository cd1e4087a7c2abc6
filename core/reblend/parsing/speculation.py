# compiled
"""Speculation: parsing ahead to choose between two readings, and rewinding.

`p.speculate(question)` runs a function that may consume tokens, rewinds, and returns its answer. What it looked at
still counts towards the reuse record of the item being parsed, so this layer also tracks all that goes into a record
(see `records.py`). Results are remembered, or nested speculation would take exponential time.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, final

from mypy_extensions import i32

from reblend.green.elements import Green, Token
from reblend.green.language import Lexer
from reblend.parsing.blender import Blender
from reblend.parsing.grammar import NestingError
from reblend.parsing.records import LEXER_LOOKAHEAD, NESTING_LIMIT, lookahead_flags, nesting_flags
from reblend.parsing.stream import TokenStream


@final
class _SpeculationResult:
    """The answer of a speculative parse, with all that it depended on."""

    def __init__(self, answer: bool, lookahead_end: i32, nesting: i32, key_dependencies: i32) -> None:
        self.answer = answer
        self.lookahead_end = lookahead_end
        self.nesting = nesting
        self.key_dependencies = key_dependencies


@final
class _MemoizedParse:
    """What a production made during speculation, where it ended, and all that it depended on."""

    def __init__(
        self, made: Green, end: i32, end_position: i32, farthest: i32, depended_on: _SpeculationResult
    ) -> None:
        self.made = made
        self.end = end
        self.end_position = end_position
        self.farthest = farthest
        self.depended_on = depended_on


class SpeculativeStream(TokenStream):
    """The middle layer of `Parser`. It passes itself to questions and productions as their parser."""

    def __init__(self, tokens: list[Token], blender: Blender | None, lexer: Lexer | None) -> None:
        super().__init__(tokens, blender, lexer)
        self.context: i32 = 0  # Flags within CONTEXT_MASK that change what tokens mean.
        self.terminators: i32 = 0  # Flags for the open constructs, which only error recovery may read.
        self.depth: i32 = 0  # How many calls of `descend` are open,
        self.deepest: i32 = 0  # and the most that were within the current item.
        self.lookahead_end: i32 = 0  # The farthest offset looked at, where `farthest` cannot tell it.
        self.key_dependencies: i32 = 0  # Counts decisions that hang on the terminators or the list's rule.
        self.scans: dict[int, int] = {}  # The grammar's cache of lookahead results, keyed by token index.
        self.deferred_scan: i32 = -1  # The index of a scan that lay too deep inside others, and must be made first.
        self.speculations: dict[tuple[object, int, int, int], _SpeculationResult] = {}
        self.speculation_depth: i32 = 0  # How many calls of `speculate` are under way.
        self.memoized_parses: dict[tuple[int, int, int], _MemoizedParse] = {}

    def descend(self) -> None:
        """Adds a level to `depth`, and raises NestingError past the limit. The caller must lower `depth` again."""
        self.depth += 1
        if self.depth > self.deepest:
            self.deepest = self.depth
            if self.depth > NESTING_LIMIT:
                raise NestingError(self.position + self.token.lead)

    def rewind(self, index: i32) -> None:
        """Goes back to the token at `index`. Any reuse of old nodes since then is undone."""
        self.farthest = max(self.farthest, self.index)
        crosses_reuse = index <= self.last_reuse
        if crosses_reuse:
            self._record_lookahead_end()
        while self.index > index:
            self.index -= 1
            self.position -= self.tokens[self.index].width
        if crosses_reuse and self.blender is not None:
            self.blender.withdraw_tokens(self.tokens, index, self.position)
            self._go_on_after_reuse(index)
        self.load()

    def _go_on_after_reuse(self, index: i32) -> None:
        """Drops all that refers to token indexes from `index` on, since those tokens were withdrawn."""
        self.index = self.count = self.farthest = index
        self.last_reuse = index - 1
        self.measured = -1
        if self.scans:
            self.scans = {}
        if self.memoized_parses:
            self.memoized_parses = {}

    def pass_reused(self, width: i32) -> None:
        """Steps over the placeholder that the blender has put in the place of the tokens ahead."""
        self.position += width
        self._go_on_after_reuse(self.index + 1)
        self.load()

    def seen_end(self) -> i32:
        """How far the text was looked at, where that is past the current token, or else 0."""
        if self.farthest > self.index:
            return max(self.lookahead_end, self.end_of(self.farthest) + LEXER_LOOKAHEAD)
        return self.lookahead_end if self.lookahead_end > self.position + self.token.width else 0

    def record(self) -> i32:
        """The lookahead and nesting of the current item so far, as record flags for a node that ends here."""
        seen = self.seen_end()
        return (0 if seen == 0 else lookahead_flags(seen - self.position)) | nesting_flags(self.deepest - self.depth)

    def _record_lookahead_end(self) -> None:
        """Notes the lookahead as an offset, before token indexes change their meaning."""
        self.lookahead_end = max(self.lookahead_end, self.end_of(max(self.farthest, self.index)) + LEXER_LOOKAHEAD)

    def speculate(self, question: Callable[[Any], bool]) -> bool:
        """Runs `question`, which may parse ahead, and rewinds. The answer is remembered for this position and state."""
        key = self._speculation_key(question)
        result = self.speculations.get(key)
        if result is None:
            index, farthest, lookahead_end, deepest, key_dependencies = (
                self.index,
                self.farthest,
                self.lookahead_end,
                self.deepest,
                self.key_dependencies,
            )
            self.farthest, self.lookahead_end, self.deepest = index, 0, self.depth
            self.speculation_depth += 1
            answer = question(self)
            self.speculation_depth -= 1
            self._record_lookahead_end()
            self.rewind(index)
            result = _SpeculationResult(
                answer, self.lookahead_end, self.deepest - self.depth, self.key_dependencies - key_dependencies
            )
            self.speculations[key] = result
            self.farthest, self.lookahead_end, self.deepest = farthest, lookahead_end, deepest
        self._depend_on(result)
        return result.answer

    def memoized(self, production: Callable[[Any], Green]) -> Green:
        """Runs a production during speculation, or gives what it made the last time that it ran here.

        Otherwise each speculation would parse again all that the ones inside it did. Only one production may use this,
        since results are not keyed by it.
        """
        index = self.index
        key = int(index), int(self.context), int(self.terminators)
        memo = self.memoized_parses.get(key)
        if memo is None:
            farthest, lookahead_end, deepest, key_dependencies = (
                self.farthest,
                self.lookahead_end,
                self.deepest,
                self.key_dependencies,
            )
            self.farthest, self.lookahead_end, self.deepest = index, 0, self.depth
            made = production(self)
            depended_on = _SpeculationResult(
                True, self.lookahead_end, self.deepest - self.depth, self.key_dependencies - key_dependencies
            )
            memo = _MemoizedParse(made, self.index, self.position, self.farthest, depended_on)
            if self.last_reuse < index:
                self.memoized_parses[key] = memo
            self.farthest, self.lookahead_end, self.deepest = farthest, lookahead_end, deepest
        self.index, self.position = memo.end, memo.end_position
        self.farthest = max(self.farthest, memo.farthest)
        self.load()
        self._depend_on(memo.depended_on)
        return memo.made

    def _depend_on(self, result: _SpeculationResult) -> None:
        """Adds what a remembered parse depended on to what the current item depends on."""
        self.lookahead_end = max(self.lookahead_end, result.lookahead_end)
        self.key_dependencies += min(result.key_dependencies, 1)
        self.deepest = max(self.deepest, self.depth + result.nesting)
        if self.deepest > NESTING_LIMIT:
            raise NestingError(self.position + self.token.lead)

    def has_speculated(self, question: Callable[[Any], bool]) -> bool:
        return bool(self.speculations) and self._speculation_key(question) in self.speculations

    def _speculation_key(self, question: object) -> tuple[object, int, int, int]:
        return question, int(self.position), int(self.context), int(self.terminators)
