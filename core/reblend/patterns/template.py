"""Parses a template, and pairs its leaves with the pattern's. None of this depends on a match.

From `$A.F($B)` to `$A.G($B)`, each leaf has a *counterpart*, and that of `G` is `F`. A rewrite keeps the old gap
between two leaves whose counterparts were neighbours.
"""

from __future__ import annotations

import re
from itertools import pairwise

from reblend.editing.trivia import comments_and_directives_in
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.language import CSHARP
from reblend.patterns import trial_parse
from reblend.patterns.compiler import DeclarationHeader, ParsedPattern, PatternLeaf
from reblend.patterns.errors import PatternError
from reblend.patterns.inference import has_code, parse_as_each, with_semicolon, without_brackets
from reblend.patterns.steps import LIST_VARIABLE, PICK_ITEM
from reblend.patterns.trial_parse import SyntaxCategory

_SAME, _SIMILAR, _IN_A_ROW = 4, 1, 1  # What a pair of leaves is worth to an alignment.
_OTHER_CATEGORIES = {
    trial_parse.EXPRESSION: [trial_parse.TYPE],
    trial_parse.TYPE: [trial_parse.EXPRESSION],
    trial_parse.MEMBERS: [trial_parse.NAMESPACES],
    trial_parse.NAMESPACES: [trial_parse.MEMBERS],
    trial_parse.ATTRIBUTES: [trial_parse.GLOBAL_ATTRIBUTES],
}
_ENDS_WITH_SEMICOLON = (trial_parse.STATEMENTS, trial_parse.MEMBERS, trial_parse.USINGS)
_ROLES = {"(": "(", "[": "(", "{": "(", ")": ")", "]": ")", "}": ")", ",": ",", ";": ";", ".": "."}


class RewritePlan:
    """How one parse of a pattern becomes a parse of the template. With no `template`, a match is deleted.

    `header_targets` has, for each declaration in the pattern, the one in the template that gets its unmentioned
    attributes and modifiers. `indentation` and `indent_unit` are those that the template was written with.
    """

    def __init__(self, pattern: ParsedPattern, template: ParsedPattern | None) -> None:
        self.pattern = pattern
        self.template = template
        self.leaves = [] if template is None else template.leaves
        self.counterparts = _alignment(pattern.leaves, self.leaves)  # From the template's leaves to the pattern's.
        self.header_targets = [self._target_of(header) for header in pattern.headers]
        self.roots = [] if template is None else template.root_leaves
        self.comments: list[str] = []
        self.indentation = self.indent_unit = ""
        self.has_lines = any("\n" in leaf.gap for leaf in self.leaves[1:])
        self.separators = {
            index: self._variables_around(leaf) for index, leaf in enumerate(self.leaves) if leaf.is_separator
        }
        if template is not None:
            trial = template.trial
            pieces = comments_and_directives_in(CSHARP, trial.root, trial.start, trial.end)
            self.comments = [trial.as_written(piece.start, piece.end) for piece in pieces]
            self._measure_indentation(trial.written)

    def _measure_indentation(self, written: str) -> None:
        indentations = re.findall(r"^[ \t]*(?=\S)", written, re.MULTILINE)
        self.indentation = indentations[0]
        steps = [new[len(old) :] for old, new in pairwise(indentations) if new.startswith(old) and new != old]
        self.indent_unit = min(steps, key=len, default="")

    def _variables_around(self, separator: PatternLeaf) -> tuple[list[str], list[str]]:
        """The names of the `$$$` before a separator, and of those after it if nothing else follows.

        The separator is written only if each side that has names captured some item.
        """
        assert self.template is not None
        steps = self.template.steps
        item = steps[separator.step]
        later = [step for step in steps[separator.step + 1 :] if step.parent == item.parent and step.slot < 0]
        later = [step for step in later[:-1] if step.action != PICK_ITEM]  # The last one closes the list.
        only_list_variables = all(step.action == LIST_VARIABLE for step in later)
        return [item.name] * (item.action == LIST_VARIABLE), [step.name for step in later] * only_list_variables

    def _target_of(self, header: DeclarationHeader) -> DeclarationHeader | None:
        """The template's declaration that is most like this one of the pattern, or None if it has none of the sort."""
        own = {leaf.text if leaf.variable else index for index, leaf in _leaves_of(self.pattern.leaves, header)}

        def likeness(other: DeclarationHeader) -> float:
            theirs = {
                leaf.text if leaf.variable else self.counterparts.get(index, -1 - index)
                for index, leaf in _leaves_of(self.leaves, other)
            }
            return len(own & theirs) / len(own | theirs)

        others = [] if self.template is None else self.template.headers
        alike = [other for other in others if other.kind == header.kind or _family(other) == _family(header) != ""]
        return max(alike, key=likeness, default=None)


def _leaves_of(leaves: list[PatternLeaf], header: DeclarationHeader) -> list[tuple[int, PatternLeaf]]:
    return list(enumerate(leaves[header.start : header.end], header.start))


def _family(header: DeclarationHeader) -> str:
    """Declarations of one family can take over each other's attributes and modifiers. "" is no family."""
    if header.kind in (k.SIMPLE_LAMBDA_EXPRESSION, k.PARENTHESIZED_LAMBDA_EXPRESSION, k.ANONYMOUS_METHOD_EXPRESSION):
        return "function"
    return "declaration" if len(header.lists) > 1 and header.kind != k.PARAMETER else ""


def _role(leaf: PatternLeaf) -> str:
    """The class of a leaf for alignment: a word, an operator, a bracket and so on."""
    if leaf.starts_line and leaf.text in ("{", "}"):
        return leaf.text
    if leaf.variable is None and (leaf.text in ("is", "as") or not re.match(r"""[\w"'@$]""", leaf.text)):
        return _ROLES.get(leaf.text, "operator")
    return "word"


def _alignment(old: list[PatternLeaf], new: list[PatternLeaf]) -> dict[int, int]:
    """Maps the indexes of new leaves to those of old ones, in order, by dynamic programming.

    Only leaves of one role are paired. Equal leaves score higher, and so do pairs that follow each other.
    """
    old_roles, new_roles = [_role(leaf) for leaf in old], [_role(leaf) for leaf in new]
    # For the rests from (i, j): the best score, and the best if the two leaves there are paired.
    best = [[0] * (len(new) + 1) for _ in range(len(old) + 1)]
    paired = [[-1] * (len(new) + 1) for _ in range(len(old) + 1)]
    for i in reversed(range(len(old))):
        for j in reversed(range(len(new))):
            if old_roles[i] == new_roles[j]:
                worth = _SAME if old[i].text == new[j].text else _SIMILAR
                paired[i][j] = worth + max(best[i + 1][j + 1], paired[i + 1][j + 1] + _IN_A_ROW)
            best[i][j] = max(paired[i][j], best[i + 1][j], best[i][j + 1])
    counterparts: dict[int, int] = {}
    i = j = bonus = 0
    while i < len(old) and j < len(new):
        if paired[i][j] >= 0 and paired[i][j] + bonus >= best[i][j]:
            counterparts[j] = i
            i, j, bonus = i + 1, j + 1, _IN_A_ROW
        else:
            i, j, bonus = (i + 1, j, 0) if best[i + 1][j] >= best[i][j + 1] else (i, j + 1, 0)
    return counterparts


class Template:
    """A template, with a plan for each parse of the pattern that it suits. Raises PatternError if it suits none."""

    def __init__(self, parses: list[ParsedPattern], text: str) -> None:
        self.plans: dict[object, RewritePlan] = {}  # By the program of each parse of the pattern.
        errors: list[PatternError] = []
        is_empty = not text.strip()
        if not is_empty and not has_code(text):
            raise PatternError("it holds no code", text)
        for parsed in parses:
            if is_empty and parsed.category in (trial_parse.EXPRESSION, trial_parse.TYPE):
                errors.append(PatternError(f"it is empty, and {parsed.category.name} cannot be deleted"))
            elif is_empty:
                self.plans[parsed.program] = RewritePlan(parsed, None)
            elif (template := _read(text, parsed.category, errors)) is not None:
                _check_variables(template, parsed)
                self.plans[parsed.program] = RewritePlan(parsed, template)
        if not self.plans:
            error = errors[0]
            hint = f" (the pattern is {parses[0].category.name}, so the template must be too)" * bool(error.text)
            raise PatternError(error.message + hint * (type(error) is PatternError), error.text, error.offset)


def _read(text: str, category: SyntaxCategory, errors: list[PatternError]) -> ParsedPattern | None:
    """The template parsed as this category or a related one, with a `;` added if need be, or None."""
    if category is trial_parse.ONE_ATTRIBUTE:
        return next(iter(without_brackets(text)), None)
    found = parse_as_each(text, [category], errors) or parse_as_each(text, _OTHER_CATEGORIES.get(category, []))
    if not found and category in _ENDS_WITH_SEMICOLON:
        found = parse_as_each(with_semicolon(text), [category])
    return found[0] if found else None


def _check_variables(template: ParsedPattern, pattern: ParsedPattern) -> None:
    for variable in (leaf.variable for leaf in template.leaves if leaf.variable is not None):
        known = pattern.variables.get(variable.name)
        if known is None or known.written != variable.written:
            if not variable.name:
                why = "captures nothing: give it a name, here and in the pattern"
            else:
                why = "is not in the pattern" if known is None else f"is {known.written} in the pattern"
            raise PatternError(f"{variable.written} {why}", template.trial.written, variable.offset)
