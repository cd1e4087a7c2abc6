# compiled
"""Rewrites one match, and checks the result: the new text is parsed, and must have the shape of the template.

If it has not, parentheses or braces are tried around captures and around the whole. With `$X.F()` and the capture `a +
b`, the text `a + b.F()` has no node for `a + b`, so `(a + b).F()` is tried. Thus only the parser knows about
precedence.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection
from typing import Final, NamedTuple, final

from reblend.editing.lines import LINE_END, leading_whitespace, span_to_delete
from reblend.editing.trivia import DOC_COMMENT, comments_and_directives_in
from reblend.green.edges import problems_in
from reblend.green.elements import LIST, Green
from reblend.green.positioned import PositionedNode
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.language import CSHARP
from reblend.patterns import trial_parse
from reblend.patterns.compiler import kinds_below
from reblend.patterns.errors import CannotRewrite
from reblend.patterns.hits import ItemRun, items_in
from reblend.patterns.match_layout import MatchLayout
from reblend.patterns.matcher import Matcher
from reblend.patterns.output_leaves import OutputLeaf, output_leaves
from reblend.patterns.replacement_text import STATEMENTS, ReplacementText, expected_spans, is_word
from reblend.patterns.search import is_span_of_element, nodes_around
from reblend.patterns.template import RewritePlan
from reblend.syntax.tree import SyntaxTree
from reblend_diffing import TextChange, diff_prefix_suffix

_OPERANDS: Final = frozenset([*kinds_below("Expression"), *kinds_below("Pattern")])
_OPERATORS: Final = frozenset(
    [*kinds_below("BinaryExpression"), *kinds_below("PrefixUnaryExpression"), k.CAST_EXPRESSION, k.AWAIT_EXPRESSION]
)
# These hardly ever need brackets, and where they stand as a type or a member's name they cannot have any.
_PRIMARY: Final = frozenset(
    [
        *kinds_below("Type"),
        *kinds_below("LiteralExpression"),
        *(k.SIMPLE_MEMBER_ACCESS_EXPRESSION, k.INVOCATION_EXPRESSION, k.ELEMENT_ACCESS_EXPRESSION),
        *(k.PARENTHESIZED_EXPRESSION, k.MEMBER_BINDING_EXPRESSION, k.DECLARATION_EXPRESSION, k.BLOCK),
        *kinds_below("InitializerExpression"),
    ]
)
_HOLDS_STATEMENT_LIST: Final = (k.BLOCK, k.SWITCH_SECTION, k.GLOBAL_STATEMENT)
_ANCESTORS_CHECKED: Final = 2  # So many nodes around the match must still be nodes after the rewrite.
_WHOLE: Final = None  # Among the leaves that get brackets, it stands for all of the new text.


class MatchReplacement(NamedTuple):
    """The result of one rewrite.

    `changes` are the smallest that lead to `tree`, and `whole` is one that covers the match.

    `brackets` is the span of the new text in `tree`, if it was put in parentheses.
    """

    whole: TextChange
    changes: list[TextChange]
    tree: SyntaxTree
    brackets: tuple[int, int] | None = None


def replace(
    plan: RewritePlan, tree: SyntaxTree, matcher: Matcher, original: SyntaxTree, added: Collection[tuple[int, int]] = ()
) -> MatchReplacement:
    """Rewrites the match that `matcher` has just found in `tree`. Raises CannotRewrite.

    `original` is the file before any rewrite. `added` has the spans of the parentheses that rewrites inside this match
    put in, which may not be needed in the new place.
    """
    return _Replacer(plan, tree, MatchLayout(tree, original, plan.pattern, matcher), added).run()


@final
class _Replacer:
    """Rewrites one match. `ancestors` are the nearest nodes around it, and `reason` says why the last try failed."""

    def __init__(
        self, plan: RewritePlan, tree: SyntaxTree, match: MatchLayout, added: Collection[tuple[int, int]]
    ) -> None:
        self.plan = plan
        self.tree = tree
        self.match = match
        self.problems = problems_in(tree._green)
        if any(match.start <= each.offset <= match.end and each.message.is_error for each in self.problems):
            raise CannotRewrite("it has a syntax error")
        self.ancestors: list[PositionedNode] = []
        for green, position in reversed(nodes_around(tree._green, match.start, match.end)):
            if green.kind == LIST:
                continue
            node = PositionedNode(green, position)
            if (node.start, node.end) != (match.start, match.end) or green.kind == k.GLOBAL_STATEMENT:
                self.ancestors.append(node)
                if len(self.ancestors) == _ANCESTORS_CHECKED:
                    break
        for matched in match.matched_leaves:
            if matched.is_capture and not matched.is_list and (matched.code_start, matched.code_end) in added:
                matched.strip_parentheses()
        self.outputs = [] if plan.template is None else output_leaves(plan, match)
        self.reason = ""

    def _is_embedded(self) -> bool:
        """Whether the match is a statement that cannot become several, or none."""
        is_statement = self.plan.pattern.category is trial_parse.STATEMENTS and not isinstance(
            self.match.hit.whole, ItemRun
        )
        return is_statement and bool(self.ancestors) and self.ancestors[0].green.kind not in _HOLDS_STATEMENT_LIST

    def run(self) -> MatchReplacement:
        """The rewrite, with only the brackets that it needs. Raises CannotRewrite.

        It tries no brackets, then all likely ones, then each alone. From a set that works, it drops those that are not
        needed.
        """
        if not self.outputs:
            return self._deletion()
        if found := self._try([]):
            return found
        reason = self.reason
        sites = self._bracket_sites()
        likely = [site for site, kind in sites.items() if kind not in _PRIMARY]
        choices: list[list[OutputLeaf | None]] = [likely, [site for site in likely if site is not _WHOLE]]
        for chosen in choices + [[site] for site in sites]:
            if chosen and (found := self._try(chosen)):
                for site in chosen if len(chosen) > 1 else ():
                    fewer = [other for other in chosen if other is not site]
                    if fewer and (better := self._try(fewer)):
                        chosen, found = fewer, better
                return found
        raise CannotRewrite(reason)

    def _bracket_sites(self) -> dict[OutputLeaf | None, int]:
        """The captures that can take brackets, and _WHOLE if all the new text can, each with its kind."""
        assert self.plan.template is not None
        sites: dict[OutputLeaf | None, int] = {}
        for output in self.outputs if len(self.outputs) > 1 else ():
            if output.content is not None and not output.header and not output.content.is_list:
                kind = output.content.code.kind
                if kind in _OPERANDS or kind in STATEMENTS:
                    sites[output] = kind
        if self.plan.pattern.category is trial_parse.EXPRESSION or self._is_embedded():
            is_capture = len(self.outputs) == 1 and self.outputs[0].content is not None
            sites[_WHOLE] = k.NONE if is_capture or self._is_embedded() else self.plan.template.kind
        return sites

    def _try(self, sites: list[OutputLeaf | None]) -> MatchReplacement | None:
        """The rewrite with brackets at these sites, or None if that does not parse as the template."""
        match = self.match
        wrapped = [site for site in sites if site is not None]
        written = ReplacementText(self.plan, match, self.outputs, match.indentation, wrapped)
        start, before, after = self._surroundings(written.text, _WHOLE in sites)
        indentation = leading_whitespace(LINE_END.split(before)[-1]) if match.eol in before else match.indentation
        if indentation != match.indentation:
            written = ReplacementText(self.plan, match, self.outputs, indentation, wrapped)
        if written.lost_code:
            raise CannotRewrite(f"the template has no place for {written.lost_code[0].strip(', ')}")
        text = before + written.text + after
        inner = start + len(before)
        code = [span for span in written.spans if span[0] < span[1]]
        if not code:
            raise CannotRewrite("only comments would be left of it")
        first, last = inner + code[0][0], inner + code[-1][1]
        spans = [(inner + a, inner + b) for a, b in expected_spans(self.plan, self.outputs, written)]
        if _WHOLE in sites:
            first, last = inner - len(before.lstrip()), start + len(text.rstrip())
        if _WHOLE in sites or self._is_embedded() or self.plan.pattern.category is trial_parse.EXPRESSION:
            spans.append((first, last))
        growth = len(text) - (match.end - start)
        spans += [
            (first if up.start == match.start else up.start, last if up.end == match.end else up.end + growth)
            for up in self.ancestors
            if up.green.kind not in (k.COMPILATION_UNIT, k.GLOBAL_STATEMENT)
        ]
        found = self._checked(TextChange(start, match.end, text), spans)
        is_parenthesized = found is not None and _WHOLE in sites and not self._is_embedded()
        return found._replace(brackets=(first, last)) if found and is_parenthesized else found

    def _surroundings(self, text: str, has_brackets: bool) -> tuple[int, str, str]:
        """Where the new text starts, and what goes before and after it."""
        match = self.match
        if not has_brackets:
            edges = (
                (match.slice(match.start - 1, match.start), text[:1]),
                (text[-1:], match.slice(match.end, match.end + 1)),
            )
            before, after = (" " * (is_word(left) and is_word(right)) for left, right in edges)
            return match.start, before, after
        if not self._is_embedded():
            return match.start, "(", ")"
        eol, outer = match.eol, match.indentation_at(self.ancestors[0].start)
        start = match.start - (len(match.before) - len(match.before.rstrip(" \t")))
        if match.starts_line:
            return start, f"{outer}{{{eol}{outer}{match.indent_unit}", f"{eol}{outer}}}"
        if match.eol not in text:
            return match.start, "{ ", " }"
        return (
            start,
            f"{eol}{match.indentation}{{{eol}{match.indentation}{match.indent_unit}",
            f"{eol}{match.indentation}}}",
        )

    def _checked(self, change: TextChange, spans: list[tuple[int, int]]) -> MatchReplacement | None:
        """Makes the change.

        Returns None if that adds a syntax error, or if one of the spans is not that of an element.
        """
        old_text = self.match.slice(change.start, change.end)
        changes = [
            TextChange(change.start + start, change.start + end, text)
            for start, end, text in diff_prefix_suffix(old_text, change.new_text)
        ]
        tree = self.tree.with_changes(changes)
        problems = problems_in(tree._green)
        if len(problems) > len(self.problems):
            gained = next((each for each in problems if each.offset >= change.start), problems[-1])
            self.reason = f"the result would have a syntax error: {gained.message.text}"
            return None
        has_bare_query = "from" in change.new_text and any(_is_bare_query(tree._green, *span) for span in spans)
        if has_bare_query or not all(is_span_of_element(tree._green, start, end) for start, end in spans):
            self.reason = "the result would be parsed differently from the template"
            return None
        if any(mark in text for mark in "/#" for text in (old_text, change.new_text)):
            self._check_comments_and_directives(change, tree)
        return MatchReplacement(change, changes, tree)

    def _check_comments_and_directives(self, change: TextChange, tree: SyntaxTree) -> None:
        """Raises CannotRewrite if a comment or directive is lost, or directives change their order."""
        old = comments_and_directives_in(CSHARP, self.tree._green, change.start, change.end)
        new = comments_and_directives_in(CSHARP, tree._green, change.start, change.start + len(change.new_text))
        old_directives = [_single_spaced(piece.text) for piece in old if piece.is_preprocessor_text]
        new_directives = [_single_spaced(piece.text) for piece in new if piece.is_preprocessor_text]
        if old_directives != new_directives:
            is_moved = sorted(old_directives) == sorted(new_directives)
            raise CannotRewrite("its directives would change their order" if is_moved else "it would lose a directive")
        expected = Counter(map(_single_spaced, [*(piece.text for piece in old), *self.plan.comments]))
        if Counter(_single_spaced(piece.text) for piece in new) != expected:
            raise CannotRewrite("it would lose a comment")

    def _deletion(self) -> MatchReplacement:
        """The rewrite for an empty template."""
        match = self.match
        whole = match.hit.whole
        above = comments_and_directives_in(CSHARP, match.root, items_in(whole)[0].position, match.start)
        is_attribute = self.plan.pattern.category.field in ("attribute_lists", "attributes")
        if not is_attribute and any(piece.role == DOC_COMMENT for piece in above):
            raise CannotRewrite("its documentation comment would pass to what follows it")
        if self._is_embedded():
            change = TextChange(match.start, match.end, "{ }")
        else:
            change = TextChange(*span_to_delete(match.source, *self._with_comma()), "")
        if found := self._checked(change, []):
            return found
        raise CannotRewrite(self.reason)

    def _with_comma(self) -> tuple[int, int]:
        """The span of the match, with the comma that must go if it is deleted from a list."""
        match = self.match
        if self.plan.pattern.category.field not in ("attributes", "arguments", "arms"):
            return match.start, match.end
        if following := re.match(r"\s*,", match.slice(match.end, self.ancestors[0].end)):
            return match.start, match.end + following.end()
        before = match.slice(self.ancestors[0].start, match.start).rstrip()
        return self.ancestors[0].start + len(before) - 1 if before.endswith(",") else match.start, match.end


def _is_bare_query(root: Green, start: int, end: int) -> bool:
    """Whether the span is a query that is an operand. The parser allows that, but the compiler asks for parentheses."""
    kinds = [green.kind for green, _ in nodes_around(root, start, end)]
    return kinds[-1] == k.QUERY_EXPRESSION and kinds[-2] in _OPERATORS


def _single_spaced(text: str) -> str:
    return " ".join(text.split())
