"""Parses a pattern's text as C#, on one guess about what it is.

The parser takes only whole files with no `$`. So the text is put inside code that suits the guess, and each variable is
spelt as a *placeholder*. As a statement, `if ($C) $S` is parsed much as `class C{async void M(){ if (C) S; }}`.
"""

from __future__ import annotations

import re
from typing import NamedTuple

from reblend.editing.trivia import comments_and_directives_in
from reblend.green.edges import problems_in
from reblend.green.elements import Token
from reblend.green.positioned import LabelledNode
from reblend.languages.csharp.language import CSHARP
from reblend.parsing import engine
from reblend.patterns.errors import PatternError
from reblend.text.source import SourceText

_VARIABLE = re.compile(r'\$\$\$(?![$@"])(?:[A-Za-z_][A-Za-z0-9_]*)?|\$[A-Za-z_][A-Za-z0-9_]*')
_DOLLAR_LETTERS = "\u01c2\u01c1\u01c0\u01c3\ua66e"  # Rare letters. One that the pattern lacks stands in for `$`.
# How a variable is spelt where a name alone cannot stand, with `@` for its name: as a statement, a block, a parameter,
# a member, a switch section, a switch arm, an accessor or a catch clause.
STATEMENT_PLACEHOLDER, MEMBER_PLACEHOLDER = "@;", "class @{}"
PLACEHOLDERS = (
    STATEMENT_PLACEHOLDER,
    "{@;}",
    "int @",
    MEMBER_PLACEHOLDER,
    "case @:break;",
    "@=>0",
    "get{@;}",
    "catch(@){}",
)


class SyntaxCategory(NamedTuple):
    """What a pattern may be, such as a statement, with the code `before` and `after` it that makes it a file.

    `item` is the class of its nodes. `field` names the list that can hold a run of them, if there is one.
    """

    name: str
    before: str
    after: str
    field: str = ""
    item: str = ""


_IN_METHOD = "class C{async void M(){"
EXPRESSION = SyntaxCategory("an expression", _IN_METHOD + "_=", ";}}", item="Expression")
TYPE = SyntaxCategory("a type", _IN_METHOD + "_=typeof(", ");}}", item="Type")
ATTRIBUTES = SyntaxCategory("an attribute", "", "class C{}", "attribute_lists", "AttributeList")
GLOBAL_ATTRIBUTES = SyntaxCategory("an attribute", "", "", "attribute_lists", "AttributeList")
ONE_ATTRIBUTE = SyntaxCategory("an attribute", "[", "]class C{}", "attributes", "Attribute")
STATEMENTS = SyntaxCategory("a statement", _IN_METHOD, "}}", "statements", "Statement")
MEMBERS = SyntaxCategory("a member", "class C{", "}", "members", "MemberDeclaration")
NAMESPACES = SyntaxCategory("a member", "", "", "members", "MemberDeclaration")
USINGS = SyntaxCategory("a using directive", "", "", "usings", "UsingDirective")
INITIALIZER = SyntaxCategory("an initializer", _IN_METHOD + "_=new C", ";}}", item="InitializerExpression")
CLAUSES = (
    SyntaxCategory("a catch clause", _IN_METHOD + "try{}", "}}", "catches", "CatchClause"),
    SyntaxCategory("a finally clause", _IN_METHOD + "try{}", "}}", item="FinallyClause"),
    SyntaxCategory("an else clause", _IN_METHOD + "if(a){}", "}}", item="ElseClause"),
    SyntaxCategory("a switch section", _IN_METHOD + "switch(a){", "}}}", "sections", "SwitchSection"),
    SyntaxCategory("an accessor", "class C{int P{", "}}", "accessors", "AccessorDeclaration"),
    SyntaxCategory("an argument", _IN_METHOD + "M(", ");}}", "arguments", "Argument"),
    SyntaxCategory("a switch arm", _IN_METHOD + "_=a switch{", "};}}", "arms", "SwitchExpressionArm"),
)


class Metavariable(NamedTuple):
    """A `$X` or `$$$X`, as it is written and with its offset in the pattern."""

    written: str
    offset: int

    @property
    def is_list(self) -> bool:
        return self.written.startswith("$$$")

    @property
    def name(self) -> str:
        """Empty for a variable that captures nothing."""
        name = self.written.lstrip("$")
        return "" if name.startswith("_") else name


class TrialParse:
    """One attempt to parse the pattern `written`, which lies from `start` to `end` in the parsed `text`.

    `placeholders` gives the spelling of some variables, by their offsets. The others are spelt as names.
    """

    def __init__(self, written: str, category: SyntaxCategory, placeholders: dict[int, str]) -> None:
        self.written = written
        self.category = category
        self.placeholders = placeholders
        self.dollar_letter = next(
            (dollar_letter for dollar_letter in _DOLLAR_LETTERS if dollar_letter not in written), _DOLLAR_LETTERS[0]
        )
        self.variables: dict[tuple[int, int], Metavariable] = {}  # By their spans in `text`.
        text, done = category.before + "\n", 0
        self.start = len(text)
        for found in _VARIABLE.finditer(written):
            text += written[done : found.start()]
            spelling = placeholders.get(found.start(), "@").replace("@", found[0].replace("$", self.dollar_letter))
            self.variables[len(text), len(text) + len(spelling)] = Metavariable(found[0], found.start())
            text, done = text + spelling, found.end()
        text += written[done:]
        self.end = len(text)
        self.text = f"{text}\n{category.after}"
        self.root = engine.parse(CSHARP, (), SourceText.of(self.text)).root
        self.problems = [problem for problem in problems_in(self.root) if problem.message.is_error]

    def as_written(self, start: int, end: int) -> str:
        """A span of `text`, with its `$` signs put back."""
        return self.text[start:end].replace(self.dollar_letter, "$")

    def error(self, message: str, offset: int, of: type[PatternError] = PatternError) -> PatternError:
        """An error for an offset in `text`, placed at the corresponding offset in the pattern."""
        offset = min(max(offset, self.start), self.end)
        place = offset - self.start
        for (start, end), variable in self.variables.items():
            if start <= offset:
                place = variable.offset + (0 if offset < end else len(variable.written) + offset - end)
        return of(message.replace(self.dollar_letter, "$"), self.written, min(place, len(self.written.rstrip())))

    def syntax_error(self) -> PatternError | None:
        for piece in comments_and_directives_in(CSHARP, self.root, self.start, self.end) if "#" in self.written else ():
            if piece.is_preprocessor_text:
                return self.error("a directive cannot be part of it", piece.start)
        first = min(self.problems, key=lambda problem: problem.offset, default=None)
        if first is None:
            return None
        is_at_end = first.offset >= len(self.text[: self.end].rstrip())
        is_in_context = is_at_end and not first.message.text.startswith("expected")
        return self.error("it ends too early" if is_in_context else first.message.text, first.offset)

    def items(self) -> list[LabelledNode]:
        """The outermost nodes of the pattern's own text. Raises PatternError if they are not of the category."""
        holder = LabelledNode(self.root, 0)
        while True:
            children = holder.children(CSHARP.schema)
            inside = [child for child in children if self._meets(child.start, child.end)]
            spans = [(child.start, child.end) for child in inside]
            if spans and self.start <= spans[0][0] and spans[-1][1] <= self.end:
                break
            if len(inside) != 1 or isinstance(inside[0].green, Token):
                raise self.error(f"it is not {self.category.name}", self.start)
            holder = inside[0]
        nodes = [child for child in inside if not (isinstance(child.green, Token) and _is_separator(child))]
        for index, node in enumerate(nodes):
            is_expected = node.field is not None and node.field.type == self.category.item
            if not is_expected or isinstance(node.green, Token) or (index > 0 and not self.category.field):
                raise self.error(f"it is not {self.category.name}", node.start)
        return inside

    def _meets(self, start: int, end: int) -> bool:
        """Whether a span is not empty and overlaps the pattern's own text."""
        return start < end and start < self.end and end > self.start


def _is_separator(child: LabelledNode) -> bool:
    return child.field is not None and child.field.is_separated
