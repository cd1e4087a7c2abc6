"""Works out what a pattern's text is: an expression, statements, members or a clause, and sometimes more than one.

Each syntax category is tried in turn, until the text parses. A variable is first spelt as a name. Where that gives an
error, the variables near the error are tried with other placeholders: in `if ($C) $S`, `$S` parses only as `S;`.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from itertools import accumulate
from typing import NamedTuple

from reblend.green.edges import tokens_of
from reblend.languages.csharp.errors import SEMICOLON_EXPECTED
from reblend.languages.csharp.generated import kinds as k
from reblend.patterns import trial_parse
from reblend.patterns.compiler import ParsedPattern
from reblend.patterns.errors import PatternError, VariableError
from reblend.patterns.steps import LIST_VARIABLE
from reblend.patterns.trial_parse import (
    ATTRIBUTES,
    EXPRESSION,
    MEMBERS,
    PLACEHOLDERS,
    STATEMENTS,
    SyntaxCategory,
    TrialParse,
)

_CANDIDATES = 4  # How many of the variables before an error are suspected of causing it.
# Two or more variables with nothing else between the start of a statement and a `}`.
_VARIABLES_ALONE = re.compile(r"(?<=[{};])\s*(?:\$[$\w]+\s+)+\$[$\w]+(?=\s*})")
_DEEPEST = 60  # The most brackets that may be open in a pattern,
_LONGEST = 5_000  # and the most characters that it may have.
_DECLARATIONS = (k.LOCAL_DECLARATION_STATEMENT, k.LOCAL_FUNCTION_STATEMENT)
_NAMESPACES = (k.NAMESPACE_DECLARATION, k.FILE_SCOPED_NAMESPACE_DECLARATION)
# The categories to try, a group at a time. The first group with a parse wins.
_CATEGORY_GROUPS: tuple[tuple[SyntaxCategory, ...], ...] = (
    (EXPRESSION,),
    (trial_parse.TYPE, ATTRIBUTES),
    (STATEMENTS, MEMBERS, trial_parse.USINGS),
    (trial_parse.NAMESPACES, trial_parse.GLOBAL_ATTRIBUTES),
    (trial_parse.INITIALIZER,),
    *((clause,) for clause in trial_parse.CLAUSES),
)


class _TrialOutcome(NamedTuple):
    """A trial with its parse or its error. Of two, the one with the greater `progress` is nearer to success.

    `progress` starts with 0 for a syntax error, 1 for C# that is no valid pattern, and 2 for success. Its second number
    grows with the offset of the error.
    """

    trial: TrialParse
    outcome: ParsedPattern | PatternError
    progress: tuple[int, int]


def _attempt(written: str, category: SyntaxCategory, placeholders: dict[int, str]) -> _TrialOutcome:
    trial = TrialParse(written, category, placeholders)
    error = trial.syntax_error()
    if error is not None:
        # A missing `;` is reported where the next token starts, which the parser has not got past yet.
        return _TrialOutcome(trial, error, (0, 2 * error.offset - (error.message == SEMICOLON_EXPECTED.text)))
    try:
        parsed = ParsedPattern(trial)
        _refuse_accidents(parsed)
    except PatternError as misplaced:
        return _TrialOutcome(trial, misplaced, (1, misplaced.offset))
    except RecursionError:
        raise PatternError("it nests too deeply", written) from None
    return _TrialOutcome(trial, parsed, (2, 0))


def _refuse_accidents(parsed: ParsedPattern) -> None:
    """Raises PatternError for a parse that cannot be meant.

    `{ $S F(); }` is two statements, not a function with no body.
    """
    for header in parsed.headers:
        first, last = parsed.leaves[header.start], parsed.leaves[header.end - 1]
        words = {leaf.text for leaf in parsed.leaves[header.start : header.end]}
        if header.kind == k.LOCAL_FUNCTION_STATEMENT and last.text == ";" and not words & {"=>", "extern"}:
            offset = first.variable.offset if first.variable else 0
            raise PatternError("a local function needs a body", parsed.trial.written, offset)


def _parse_as(written: str, category: SyntaxCategory) -> _TrialOutcome:
    """The best outcome of parsing the text as one category, with any placeholders."""
    best = _with_placeholders_in_turn(written, category, {})
    if isinstance(best.outcome, PatternError):
        # In `{ $A $B }`, no placeholder helps until the neighbours have theirs, so all get one at once.
        groups = _VARIABLES_ALONE.finditer(written)
        offsets = [group.start() + word.start() for group in groups for word in re.finditer(r"\S+", group[0])]
        for placeholder in (trial_parse.STATEMENT_PLACEHOLDER, trial_parse.MEMBER_PLACEHOLDER) if offsets else ():
            attempt = _with_placeholders_in_turn(written, category, dict.fromkeys(offsets, placeholder))
            if isinstance(attempt.outcome, ParsedPattern):
                return attempt
    return best


def _with_placeholders_in_turn(written: str, category: SyntaxCategory, given: dict[int, str]) -> _TrialOutcome:
    """Gives one variable after another a placeholder, each time the choice that takes the parser furthest."""
    best = _attempt(written, category, given)
    while isinstance(best.outcome, PatternError):
        placeholders, offset = best.trial.placeholders, best.outcome.offset
        open_ones = [each for each in best.trial.variables.values() if each.offset not in placeholders]
        suspects = [each for each in open_ones if each.offset <= offset][: -_CANDIDATES - 1 : -1]
        suspects += [each for each in open_ones if each.offset > offset][:1]
        last = cleanest = best
        for variable in sorted(suspects, key=lambda each: not each.is_list):
            for placeholder in PLACEHOLDERS:
                attempt = _attempt(written, category, placeholders | {variable.offset: placeholder})
                if isinstance(attempt.outcome, ParsedPattern):
                    return attempt
                best = attempt if attempt.progress > best.progress else best
                cleanest = attempt if len(attempt.trial.problems) < len(cleanest.trial.problems) else cleanest
        best = cleanest if best is last else best
        if best is last:
            break
    return best


def parse_as_each(
    written: str, categories: Iterable[SyntaxCategory], errors: list[PatternError] | None = None
) -> list[ParsedPattern]:
    """The parses of the text, for those of the categories that it has one in.

    The errors of the rest are added to `errors`.
    """
    attempts = [_parse_as(written, category) for category in categories]
    if errors is not None:
        errors += [attempt.outcome for attempt in attempts if isinstance(attempt.outcome, PatternError)]
    return [attempt.outcome for attempt in attempts if isinstance(attempt.outcome, ParsedPattern)]


def with_semicolon(written: str) -> str:
    """The text with a `;` at its end, but before any comment there."""
    trial = TrialParse(written, trial_parse.NAMESPACES, {})
    position = end = 0
    for token in tokens_of(trial.root):
        position += token.width
        end = position - token.trail if token.text_width() else end
    end = max(end - trial.start, 0) if "/" in written else len(written.rstrip())
    return f"{written[:end]};{written[end:]}"


def has_code(written: str) -> bool:
    """Whether the text has more than white space and comments. Raises PatternError if it is too long or too deep."""
    if len(written) > _LONGEST:
        raise PatternError(f"it is longer than {_LONGEST:,} characters")
    if max(accumulate((character in "([{") - (character in ")]}") for character in written), default=0) > _DEEPEST:
        raise PatternError("it nests too deeply")
    trial = TrialParse(written, trial_parse.NAMESPACES, {})
    first = tokens_of(trial.root)[0]
    return first.kind != k.END_OF_FILE_TOKEN or first.detail is not None


def parses_of(written: str) -> list[ParsedPattern]:
    """The parses of a pattern. If there is none, raises the PatternError of the category that got furthest."""
    if not has_code(written):
        raise PatternError("it holds no code", written)
    failures: list[PatternError] = []
    for group in _CATEGORY_GROUPS:
        if found := _likeliest(parse_as_each(written, group, failures)):
            return _with_further_parses(written, found)
    if found := _likeliest(
        [each for each in parse_as_each(with_semicolon(written), _CATEGORY_GROUPS[2]) if len(each.roots) == 1]
    ):
        return found
    raise max(failures, key=lambda error: (isinstance(error, VariableError), error.offset))


def _likeliest(parses: list[ParsedPattern]) -> list[ParsedPattern]:
    """Those of one group's parses that are probably meant: first of all, those with the fewest placeholders."""
    parses = [each for each in parses if each.category is not trial_parse.NAMESPACES or each.kind in _NAMESPACES]
    fewest = min((len(parsed.trial.placeholders) for parsed in parses), default=0)
    parses = [parsed for parsed in parses if len(parsed.trial.placeholders) == fewest]
    if any(parsed.category is trial_parse.USINGS for parsed in parses):
        return parses[-1:]
    # Only declarations are both statements and members: `F();` is no constructor.
    if len(parses) > 1 and parses[0].category is STATEMENTS:
        if not all(root.kind in _DECLARATIONS for root in parses[0].roots):
            return parses[:1]
    return parses


def _with_further_parses(written: str, found: list[ParsedPattern]) -> list[ParsedPattern]:
    """Adds what the text also means in another category, as `throw $E` is both an expression and a statement."""
    first = found[0]
    if first.kind == k.THROW_EXPRESSION:
        return found + parse_as_each(with_semicolon(written), [STATEMENTS])
    if first.kind == k.TUPLE_EXPRESSION and any(step.kind == k.DECLARATION_EXPRESSION for step in first.steps):
        return found + parse_as_each(written, [trial_parse.TYPE])
    if first.kind == k.COLLECTION_EXPRESSION and (attributes := parse_as_each(written, [ATTRIBUTES])):
        found = attributes + ([] if first.leaves[1].text[0].isupper() else found)  # `[Test]` is no collection.
    if found[0].kind == k.ATTRIBUTE_LIST:
        found += [
            each for each in without_brackets(written) if len(each.roots) == 1 and each.steps[1].action != LIST_VARIABLE
        ]
    return found


def without_brackets(written: str) -> list[ParsedPattern]:
    """The parse of `[A]` as one attribute, so that it also matches the `A` in `[A, B]`."""
    written = written.strip()
    is_bracketed = written.startswith("[") and written.endswith("]")
    return parse_as_each(written[1:-1], [trial_parse.ONE_ATTRIBUTE]) if is_bracketed else []
