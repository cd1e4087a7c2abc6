"""Turns one parse of a pattern or template into the steps that match it, and the leaves that it is written with.

The parse tree is walked from the top, and each node, token, variable and list adds steps: see `steps` for an example.
Searches need only those. The leaves, with their gaps and depths, serve rewrites.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from reblend.green.edges import edge_token, slot_offset
from reblend.green.elements import NO_KIND, Green, Token
from reblend.green.lists import items_of
from reblend.green.positioned import PositionedNode
from reblend.green.schema import Field
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.syntax_facts import SCHEMA
from reblend.patterns.errors import PatternError, VariableError
from reblend.patterns.hits import plain_text, unwrapped
from reblend.patterns.steps import (
    CLOSE_LIST,
    LIST_VARIABLE,
    NODE,
    OPEN_LIST,
    PICK_ITEM,
    TOKEN,
    UNSET,
    VARIABLE,
    Program,
    Step,
)
from reblend.patterns.trial_parse import INITIALIZER, ONE_ATTRIBUTE, Metavariable, TrialParse

# A variable alone in the first field also matches the second, so `x => $B` matches a lambda with a block.
_OTHER_FIELDS = {
    (k.SIMPLE_LAMBDA_EXPRESSION, "expression_body"): "block",
    (k.PARENTHESIZED_LAMBDA_EXPRESSION, "expression_body"): "block",
    (k.USING_STATEMENT, "expression"): "declaration",
    (k.FOR_STATEMENT, "initializers"): "declaration",
}
_NAMES = (k.IDENTIFIER_TOKEN, k.GLOBAL_KEYWORD)
_NEVER_EMPTY = (k.BASE_LIST, k.TYPE_PARAMETER_LIST)  # So `: $$$B` and `<$$$T>` also match where these are absent.
_MORE_THAN_A_NAME = (k.VARIABLE_DECLARATOR, k.ASCENDING_ORDERING)  # `int $X;` is not `int x = 1;`.
_BRACED_LINES = ("statements", "members", "sections", "externs", "usings")  # Lists with one item a line.
_TOP_LEVEL = ("CompilationUnit", "members", "statements")  # A run of statements may lie among these too.
_STARTS_LINE = (k.ELSE_CLAUSE, k.CATCH_CLAUSE, k.FINALLY_CLAUSE)


@dataclass
class PatternLeaf:
    """A token or a variable. `step` matches it, or for a separator the item before it."""

    text: str
    step: int
    gap: str  # The trivia before it.
    depth: int  # In levels of indentation.
    starts_line: bool  # Whether it would, with one statement a line.
    kind: int = NO_KIND
    variable: Metavariable | None = None
    is_separator: bool = False
    is_embedded: bool = False  # A variable for the body of an `if`, an `else` or a loop.
    group: int = UNSET  # The leaf of a `$$$`, if this one is written only when that has items, as in `: $$$B`.


class DeclarationHeader(NamedTuple):
    """Where a node that may have attributes and modifiers lies among the leaves.

    Its attributes begin at the leaf `start`, its modifiers at `modifiers`, and its other leaves at `rest`, up to `end`.
    `lists` has the steps that open its lists of attributes and modifiers.
    """

    start: int
    modifiers: int
    rest: int
    end: int
    kind: int
    lists: list[int]


class ParsedPattern:
    """One parse of a pattern or template, with its `program` and its `leaves`.

    A text may have several: `int $X;` is a field and a local.
    """

    def __init__(self, trial: TrialParse) -> None:
        self.trial = trial
        self.category = trial.category
        self.steps: list[Step] = []
        self.leaves: list[PatternLeaf] = []
        self.nodes: list[tuple[int, int]] = []  # For each node, the range of its leaves.
        self.headers: list[DeclarationHeader] = []
        self.root_leaves: list[int] = []  # The first leaf of each item of a run.
        self.variables: dict[str, Metavariable] = {}
        self._first_uses: dict[str, int] = {}
        self._consumed = trial.start  # The end of the last leaf, in the trial's text.
        self._depth = 0
        self._starts_line = self._follows_token = False  # The next leaf's `starts_line`, and its `joins_previous`.
        nodes = trial.items()
        self.roots = [_statement_in(item) for item in nodes]
        self.kind = self.roots[0].kind
        variable = self._variable_at(self.roots[0])
        if len(nodes) > 1 or self.category is ONE_ATTRIBUTE or (variable and variable.is_list and self.category.field):
            self.program = self._run(nodes[0].field)
        else:
            self._element(self.roots[0], UNSET, UNSET)
            self.program = Program(self.steps, self._root_kinds(), {}, 0)
        self.last_gap = trial.as_written(self._consumed, trial.end)  # The trivia after the last leaf.
        self._mark_dependencies()

    def _misused(self, message: str, offset: int) -> PatternError:
        return self.trial.error(message, offset, VariableError)

    def _root_kinds(self) -> list[int]:
        """The kinds of node at which a match can start."""
        root = self.steps[0]
        if root.action == VARIABLE or self.category is INITIALIZER:
            root.kind = UNSET
            return kinds_below(self.category.item)
        return [kind for kind in (root.kind, root.other_kind) if kind != UNSET]

    def _run(self, field: Field | None) -> Program:
        """The program for a pattern that is a run of items. It is tried in each list that can hold such items."""
        assert field is not None
        self._list(self.roots, UNSET, UNSET, field, is_run=True)
        wanted = (self.category.field, self.category.item)
        slots = {
            SCHEMA.numbers[kind]: slot
            for node_class in SCHEMA.classes
            for slot, entry in enumerate(node_class.fields)
            for kind in node_class.kinds
            if (entry.name, entry.type) == wanted or (kind, entry.name, field.name) == _TOP_LEVEL
        }
        return Program(self.steps, list(slots), slots, 2 if self.category is ONE_ATTRIBUTE else 1)

    def _add(self, action: int, parent: int, slot: int, previous: int = UNSET) -> Step:
        step = Step(action, parent, slot)
        step.previous = previous
        self.steps.append(step)
        return step

    def _add_leaf(self, text: str, start: int, end: int, step: int) -> PatternLeaf:
        leaf = PatternLeaf(text, step, self.trial.as_written(self._consumed, start), self._depth, self._starts_line)
        self.leaves.append(leaf)
        self._consumed, self._starts_line = end, False
        return leaf

    def _variable_at(self, child: PositionedNode) -> Metavariable | None:
        """The variable that a node or token of the parse stands for as a whole, or None."""
        green, start, end = child.green, child.start, child.end
        variable = self.trial.variables.get((start, end))
        if variable is None and green.kind == k.EXPRESSION_STATEMENT:
            variable = self.trial.variables.get((start, end - 1))  # As in `$$$;`.
            return variable if variable is not None and variable.is_list else None
        return None if variable is None or (green.kind in _MORE_THAN_A_NAME and not variable.is_list) else variable

    def _element(self, child: PositionedNode, parent: int, slot: int, previous: int = UNSET) -> None:
        """Adds the steps and leaves for a variable, token or node. The other arguments are those of its `Step`."""
        green, start, end = child.green, child.start, child.end
        variable = self._variable_at(child)
        if variable is not None:
            if variable.is_list and (previous == UNSET or self.steps[previous].action == PICK_ITEM):
                raise self._misused(f"{variable.written} stands for list items, and this is no list", start)
            self._capture(
                self._add(LIST_VARIABLE if variable.is_list else VARIABLE, parent, slot, previous), variable, start
            )
            self._add_leaf(variable.written, start, end, len(self.steps) - 1).variable = variable
            self._follows_token = False
        elif isinstance(green, Token):
            self._token(green, self._add(TOKEN, parent, slot, previous), start, end)
        else:
            self._node(child, self._add(NODE, parent, slot, previous))

    def _capture(self, step: Step, variable: Metavariable, start: int) -> None:
        """Names the step after its variable, and links a repeated use to the first."""
        step.name = name = variable.name
        if name in self.variables:
            if self.variables[name].is_list != variable.is_list:
                raise self._misused(f"{variable.written} was {self.variables[name].written} before", start)
            step.same_as = self._first_uses[name]
        elif name:
            self.variables[name] = variable
            self._first_uses[name] = len(self.steps) - 1

    def _token(self, token: Token, step: Step, start: int, end: int) -> None:
        if token.kind == k.IDENTIFIER_TOKEN and self.trial.dollar_letter in token.text():
            raise self._misused("a variable must be a whole name, such as $X", start)
        step.kind = token.kind
        if not SCHEMA.fixed_texts[token.kind]:
            step.text = plain_text(token).replace(self.trial.dollar_letter, "$")
        if start < end:
            self._add_leaf(self.trial.as_written(start, end), start, end, len(self.steps) - 1).kind = token.kind
        step.joins_previous, self._follows_token = self._follows_token and start < end, start < end

    def _node(self, child: PositionedNode, step: Step) -> None:
        """Adds the steps and leaves for the fields of a node, whose own step has just been added."""
        green, position = child.green, child.position
        index, first_leaf, depth = len(self.steps) - 1, len(self.leaves), self._depth
        step.kind = green.kind
        fields = SCHEMA.fields(green.kind)
        self._starts_line |= green.kind in _STARTS_LINE
        modifiers, rest, header_lists = first_leaf, first_leaf, []
        children = [
            _positioned_items(green.slot(slot), position + slot_offset(green, slot)) for slot in range(len(fields))
        ]
        if green.kind in _NEVER_EMPTY:
            variable = self._variable_at(children[1][0])
            step.may_lack = len(children[1]) == 1 and variable is not None and variable.is_list
            self._follows_token &= not step.may_lack
        has_lines = any(field.name in _BRACED_LINES and field.is_list and not field.is_separated for field in fields)
        others = self._other_slots(green.kind, fields, children)
        for slot, (field, items) in enumerate(zip(fields, children, strict=True)):
            first_step = len(self.steps)
            if _is_header(field):
                header_lists.append(first_step)
                self._unordered_list(items, index, slot, field)
                rest = len(self.leaves)
                modifiers = rest if field.name == "attribute_lists" else modifiers
            elif field.name == "attributes" and self.category.item != "AttributeList":
                self._unordered_list(items, index, slot, field)
            elif not items:
                is_open = slot in others.values() or field.name == "target" or self._skips(field, fields, children)
                step.empty_slots |= 0 if is_open else 1 << slot
                self._follows_token &= not is_open
            elif field.is_list:
                self._depth += has_lines and green.kind != k.FILE_SCOPED_NAMESPACE_DECLARATION and slot > 0
                self._list(items, index, slot, field)
            else:
                self._starts_line |= has_lines and field.name.endswith("_brace_token")
                self._depth += _is_embedded(green.kind, field, items[0].green)
                self._element(items[0], index, slot)
                if self._depth > depth and self.steps[first_step].action == VARIABLE:
                    self.leaves[-1].is_embedded = True
            if slot in others:
                self.steps[first_step].other_slot = others[slot]
            self._depth = depth
        if header_lists:
            self.headers.append(
                DeclarationHeader(first_leaf, modifiers, rest, len(self.leaves), green.kind, header_lists)
            )
        if step.may_lack:
            for leaf in self.leaves[first_leaf:]:
                leaf.group = first_leaf + 1
            self._follows_token = False
        self._add_other_kind(step, children)
        self.nodes.append((first_leaf, len(self.leaves)))

    def _skips(self, field: Field, fields: list[Field], children: list[list[PositionedNode]]) -> bool:
        """Whether an empty field of usings matches any. It does in a namespace whose members start with `$$$`."""
        if field.name not in ("externs", "usings"):
            return False
        members = children[[each.name for each in fields].index("members")]
        variable = self._variable_at(members[0]) if members else None
        return variable is not None and variable.is_list

    def _other_slots(self, kind: int, fields: list[Field], children: list[list[PositionedNode]]) -> dict[int, int]:
        """For each field that holds only a variable and is in _OTHER_FIELDS, the slot that may be filled instead."""
        names = [field.name for field in fields]
        return {
            slot: names.index(_OTHER_FIELDS[kind, name])
            for slot, name in enumerate(names)
            if (kind, name) in _OTHER_FIELDS and len(children[slot]) == 1 and self._variable_at(children[slot][0])
        }

    def _add_other_kind(self, step: Step, children: list[list[PositionedNode]]) -> None:
        """Lets the step take a second kind, where the text parses differently elsewhere or with other captures."""
        if step.kind == k.IS_EXPRESSION and self._variable_at(children[-1][0]):
            step.other_kind = k.IS_PATTERN_EXPRESSION
        elif step.kind == k.IDENTIFIER_NAME and self.steps[-1].text == "field":
            step.other_kind, self.steps[-1].other_kind = k.FIELD_EXPRESSION, k.FIELD_KEYWORD
        elif step.kind == k.SIMPLE_MEMBER_ACCESS_EXPRESSION and self._is_in_dotted_name(children[0][0].green):
            step.other_kind = k.QUALIFIED_NAME

    def _is_in_dotted_name(self, left: Green) -> bool:
        first = edge_token(left, False)
        return first is not None and first.kind in _NAMES and self.trial.dollar_letter not in first.text()

    def _open(self, parent: int, slot: int, field: Field) -> int:
        """Adds the step that opens a list, and returns its index."""
        self._add(OPEN_LIST, parent, slot).stride = 1 + field.is_separated
        return len(self.steps) - 1

    def _separator(self, child: PositionedNode, item_step: int) -> None:
        start, end = child.start, child.end
        leaf = self._add_leaf(self.trial.as_written(start, end), start, end, item_step)
        leaf.kind, leaf.is_separator = child.kind, True

    def _list(self, items: list[PositionedNode], parent: int, slot: int, field: Field, is_run: bool = False) -> None:
        """Adds the steps for a list whose items must match in order."""
        opening = previous = self._open(parent, slot, field)
        item_steps = []
        for number, item in enumerate(items):
            if field.is_separated and number % 2:
                self._separator(item, previous)
                self._follows_token = False
                continue
            self._starts_line |= not field.is_separated and (field.name in _BRACED_LINES or is_run)
            self.root_leaves += [len(self.leaves)] * (is_run and not field.is_separated)
            item_steps.append(len(self.steps))
            self._element(_statement_in(item), opening, UNSET, previous)
            previous = item_steps[-1]
        self._follows_token &= not field.is_separated  # A list may end with a comma.
        closing = self._add(CLOSE_LIST, opening, UNSET, previous)
        closing.allows_other_items = is_run and self.steps[previous].action != LIST_VARIABLE
        list_variables = [number for number, step in enumerate(item_steps) if self.steps[step].action == LIST_VARIABLE]
        if list_variables and not closing.allows_other_items:
            self.steps[item_steps[list_variables[-1]]].fixed_after = len(item_steps) - 1 - list_variables[-1]

    def _unordered_list(self, items: list[PositionedNode], parent: int, slot: int, field: Field) -> None:
        """Adds the steps for attributes or modifiers: each written one must be there, in any order, among others."""
        if any((variable := self._variable_at(item)) and variable.is_list for item in items):
            self._list(items, parent, slot, field)  # With a `$$$`, the pattern says where the others are.
            return
        opening, pick = self._open(parent, slot, field), UNSET
        for number, item in enumerate(items):
            self._follows_token = False
            if field.is_separated and number % 2:
                self._separator(item, pick + 1)
            else:
                self._add(PICK_ITEM, opening, UNSET, pick)
                pick = len(self.steps) - 1
                self._element(item, opening, UNSET, pick)
        if items:
            self._add(CLOSE_LIST, opening, UNSET).allows_other_items = True
        self._follows_token = False

    def _mark_dependencies(self) -> None:
        """Sets `is_final` and `depends_on`, by which the matcher avoids retries.

        Both depend on the variables that are used twice.
        """
        repeats = [(step.same_as, index) for index, step in enumerate(self.steps) if step.same_as != UNSET]
        for index, step in enumerate(self.steps):
            carried = [first for first, again in repeats if first <= index <= again]
            if step.action == CLOSE_LIST:
                step.is_final = all(first < step.parent for first in carried)
            elif step.action == LIST_VARIABLE and index not in carried and step.same_as == UNSET:
                step.depends_on = max([step.parent, *carried])


def _is_header(field: Field) -> bool:
    return field.name in ("attribute_lists", "modifiers", "global_keyword")


def _is_embedded(kind: int, field: Field, child: Green) -> bool:
    """Whether the child is a statement that is indented below its owner, with no braces."""
    is_else_if = kind == k.ELSE_CLAUSE and child.kind == k.IF_STATEMENT
    return field.type == "Statement" and child.kind != k.BLOCK and kind != k.LABELED_STATEMENT and not is_else_if


def _statement_in(node: PositionedNode) -> PositionedNode:
    return PositionedNode(unwrapped(node.green), node.position) if node.kind == k.GLOBAL_STATEMENT else node


def _positioned_items(green: Green | None, position: int) -> list[PositionedNode]:
    nodes = []
    for item in items_of(green):
        nodes.append(PositionedNode(item, position))
        position += item.width
    return nodes


@cache
def kinds_below(name: str) -> list[int]:
    """The kinds of a node class and of the classes below it."""
    classes = {name}
    while below := {entry.name for entry in SCHEMA.classes if entry.base in classes} - classes:
        classes |= below
    return [SCHEMA.numbers[kind] for entry in SCHEMA.classes if entry.name in classes for kind in entry.kinds]
