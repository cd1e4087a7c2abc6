"""Works out what a pattern's text is: an expression, statements, members or a clause, and sometimes more than one."""

from __future__ import annotations

import re
from collections.abc import Iterable
from itertools import accumulate
from typing import NamedTuple

from reblend.green.edges import tokens_of
from reblend.languages.csharp.errors import SEMICOLON_EXPECTED
from reblend.languages.csharp.generated import kinds as k
from reblend.patterns import fragments
from reblend.patterns.errors import PatternError, VariableError
from reblend.patterns.fragments import ATTRIBUTES, EXPRESSION, FILLINGS, MEMBERS, STATEMENTS, Fragment, Sort
from reblend.patterns.reading import Reading
from reblend.patterns.steps import MANY

_CANDIDATES = 4  # The variables, up to an error, that may be its cause.
_VARIABLES_ALONE = re.compile(r"(?<=[{};])\s*(?:\$[$\w]+\s+)+\$[$\w]+(?=\s*})")
_DEEPEST = 60
_LONGEST = 5_000
_DECLARATIONS = (k.LOCAL_DECLARATION_STATEMENT, k.LOCAL_FUNCTION_STATEMENT)
_NAMESPACES = (k.NAMESPACE_DECLARATION, k.FILE_SCOPED_NAMESPACE_DECLARATION)
# The sorts to try, a row at a time.
_ROWS: tuple[tuple[Sort, ...], ...] = (
    (EXPRESSION,),
    (fragments.TYPE, ATTRIBUTES),
    (STATEMENTS, MEMBERS, fragments.USINGS),
    (fragments.NAMESPACES, fragments.GLOBAL_ATTRIBUTES),
    (fragments.INITIALIZER,),
    *((clause,) for clause in fragments.CLAUSES),
)


class _Attempt(NamedTuple):
    """Of two, the one with the greater `progress` is nearer to a reading."""

    fragment: Fragment
    outcome: Reading | PatternError
    progress: tuple[int, int]


def _attempt(written: str, sort: Sort, fillings: dict[int, str]) -> _Attempt:
    fragment = Fragment(written, sort, fillings)
    error = fragment.syntax_error()
    if error is not None:
        # A missing `;` is reported where the next token starts, which the parser has not got past yet.
        return _Attempt(fragment, error, (0, 2 * error.offset - (error.message == SEMICOLON_EXPECTED.text)))
    try:
        reading = Reading(fragment)
        _refuse_accidents(reading)
    except PatternError as misplaced:
        return _Attempt(fragment, misplaced, (1, misplaced.offset))
    except RecursionError:
        raise PatternError("it nests too deeply", written) from None
    return _Attempt(fragment, reading, (2, 0))


def _refuse_accidents(reading: Reading) -> None:
    """The parser lets these pass. `{ $S F(); }` means two statements, and not a local function with no body."""
    for header in reading.headers:
        first, last = reading.leaves[header.start], reading.leaves[header.end - 1]
        words = {leaf.text for leaf in reading.leaves[header.start : header.end]}
        if header.kind == k.LOCAL_FUNCTION_STATEMENT and last.text == ";" and not words & {"=>", "extern"}:
            offset = first.variable.offset if first.variable else 0
            raise PatternError("a local function needs a body", reading.fragment.written, offset)


def _repaired(written: str, sort: Sort) -> _Attempt:
    best = _filled_in_turn(written, sort, {})
    if isinstance(best.outcome, PatternError):
        # In a row of variables that stand alone, none can be filled out before its neighbours are.
        rows = _VARIABLES_ALONE.finditer(written)
        offsets = [row.start() + word.start() for row in rows for word in re.finditer(r"\S+", row[0])]
        for filling in (fragments.STATEMENT_FILLING, fragments.MEMBER_FILLING) if offsets else ():
            attempt = _filled_in_turn(written, sort, dict.fromkeys(offsets, filling))
            if isinstance(attempt.outcome, Reading):
                return attempt
    return best


def _filled_in_turn(written: str, sort: Sort, given: dict[int, str]) -> _Attempt:
    """Fills out one variable after another, each time the one that takes the parser furthest."""
    best = _attempt(written, sort, given)
    while isinstance(best.outcome, PatternError):
        fillings, offset = best.fragment.fillings, best.outcome.offset
        open_ones = [each for each in best.fragment.variables.values() if each.offset not in fillings]
        suspects = [each for each in open_ones if each.offset <= offset][: -_CANDIDATES - 1 : -1]
        suspects += [each for each in open_ones if each.offset > offset][:1]
        last = cleanest = best
        for variable in sorted(suspects, key=lambda each: not each.is_many):
            for filling in FILLINGS:
                attempt = _attempt(written, sort, fillings | {variable.offset: filling})
                if isinstance(attempt.outcome, Reading):
                    return attempt
                best = attempt if attempt.progress > best.progress else best
                cleanest = attempt if len(attempt.fragment.problems) < len(cleanest.fragment.problems) else cleanest
        best = cleanest if best is last else best
        if best is last:
            break
    return best


def read_as(written: str, sorts: Iterable[Sort], errors: list[PatternError] | None = None) -> list[Reading]:
    attempts = [_repaired(written, sort) for sort in sorts]
    if errors is not None:
        errors += [attempt.outcome for attempt in attempts if isinstance(attempt.outcome, PatternError)]
    return [attempt.outcome for attempt in attempts if isinstance(attempt.outcome, Reading)]


def with_semicolon(written: str) -> str:
    """Before any comment at the end."""
    fragment = Fragment(written, fragments.NAMESPACES, {})
    position = end = 0
    for token in tokens_of(fragment.root):
        position += token.width
        end = position - token.trail if token.text_width() else end
    end = max(end - fragment.start, 0) if "/" in written else len(written.rstrip())
    return f"{written[:end]};{written[end:]}"


def has_code(written: str) -> bool:
    if len(written) > _LONGEST:
        raise PatternError(f"it is longer than {_LONGEST:,} characters")
    if max(accumulate((character in "([{") - (character in ")]}") for character in written), default=0) > _DEEPEST:
        raise PatternError("it nests too deeply")
    fragment = Fragment(written, fragments.NAMESPACES, {})
    first = tokens_of(fragment.root)[0]
    return first.kind != k.END_OF_FILE_TOKEN or first.detail is not None


def readings_of(written: str) -> list[Reading]:
    """Raises PatternError with the error of the sort that got furthest."""
    if not has_code(written):
        raise PatternError("it holds no code", written)
    failures: list[PatternError] = []
    for row in _ROWS:
        if found := _likeliest(read_as(written, row, failures)):
            return _with_further_readings(written, found)
    if found := _likeliest([each for each in read_as(with_semicolon(written), _ROWS[2]) if len(each.roots) == 1]):
        return found
    raise max(failures, key=lambda error: (isinstance(error, VariableError), error.offset))


def _likeliest(readings: list[Reading]) -> list[Reading]:
    readings = [each for each in readings if each.sort is not fragments.NAMESPACES or each.kind in _NAMESPACES]
    fewest = min((len(reading.fragment.fillings) for reading in readings), default=0)
    readings = [reading for reading in readings if len(reading.fragment.fillings) == fewest]
    if any(reading.sort is fragments.USINGS for reading in readings):
        return readings[-1:]
    # Only declarations are both statements and members: `F();` is no constructor.
    if len(readings) > 1 and readings[0].sort is STATEMENTS:
        if not all(green.kind in _DECLARATIONS for green, _ in readings[0].roots):
            return readings[:1]
    return readings


def _with_further_readings(written: str, found: list[Reading]) -> list[Reading]:
    first = found[0]
    if first.kind == k.THROW_EXPRESSION:
        return found + read_as(with_semicolon(written), [STATEMENTS])
    if first.kind == k.TUPLE_EXPRESSION and any(step.kind == k.DECLARATION_EXPRESSION for step in first.steps):
        return found + read_as(written, [fragments.TYPE])
    if first.kind == k.COLLECTION_EXPRESSION and (attributes := read_as(written, [ATTRIBUTES])):
        found = attributes + ([] if first.leaves[1].text[0].isupper() else found)  # `[Test]` is no collection.
    if found[0].kind == k.ATTRIBUTE_LIST:
        found += [each for each in without_brackets(written) if len(each.roots) == 1 and each.steps[1].action != MANY]
    return found


def without_brackets(written: str) -> list[Reading]:
    """`[A]` also stands for the `A` in `[A, B]`."""
    written = written.strip()
    is_bracketed = written.startswith("[") and written.endswith("]")
    return read_as(written[1:-1], [fragments.ONE_ATTRIBUTE]) if is_bracketed else []
