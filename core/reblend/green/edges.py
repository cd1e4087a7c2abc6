# compiled
"""Finds and replaces the tokens of green elements, above all the first and last, and attaches skipped text to them.

An element's *edges* are its first and last token, which hold its outer trivia. No walk here recurses, since a tree can
be as deep as its text is long.
"""

from __future__ import annotations

from typing import final

from mypy_extensions import i32

from reblend.green.elements import (
    CONTEXT_MASK,
    DEPENDS_ON_POSITION,
    HAS_PROBLEMS,
    IS_MISSING,
    IS_SYNTHETIC,
    LIST,
    MARKS,
    SKIPPED_RUN,
    SKIPPED_TOKENS,
    UNREUSABLE,
    Green,
    Node1,
    Problem,
    Token,
    Trivia,
)
from reblend.green.factory import copied, detailed_token, node1, rebuilt, rewrapped, slots_of
from reblend.green.lists import children_of, list_piece


def edge_slot(node: Green, last: bool) -> i32:
    """The index of the first or last slot that is filled, or -1."""
    count = node.slot_count()
    for step in range(count):
        index = count - 1 - step if last else step
        if node.slot(index) is not None:
            return index
    return -1


def edge_token(green: Green, last: bool) -> Token | None:
    """The element's first or last token, or None if it has none."""
    current: Green | None = green
    while current is not None and not isinstance(current, Token):
        index = edge_slot(current, last)
        current = None if index < 0 else current.slot(index)
    return current


def leading_width(green: Green) -> i32:
    token = edge_token(green, False)
    return 0 if token is None else token.lead


def trailing_width(green: Green) -> i32:
    token = edge_token(green, True)
    return 0 if token is None else token.trail


def last_lexed(green: Green) -> Token:
    """The last token that the lexer gave for `green`.

    If that was skipped and is now trivia, the result is a stub with the same `trail` and last character.
    """
    while not isinstance(green, Token):
        index = green.slot_count() - 1
        child = green.slot(index)
        while child is None or child.width == 0:
            index -= 1
            child = green.slot(index)
        green = child
    if green.detail is None or not green.flags & IS_SYNTHETIC:
        return green
    trail: i32 = 0
    for trivia in reversed(green.detail.trailing):
        if trivia.kind == SKIPPED_TOKENS or trivia.kind == SKIPPED_RUN:
            break
        trail += trivia.width
    return Token(green.kind, 0, 0, green.last_character(), 0, trail, None)


def push_children(node: Green, pending: list[Green]) -> None:
    """Pushes a node's children in reverse, so that a walk pops them in document order."""
    index = node.slot_count()
    while index > 0:
        index -= 1
        child = node.slot(index)
        if child is not None:
            pending.append(child)


def tokens_of(green: Green) -> list[Token]:
    tokens: list[Token] = []
    pending = [green]
    while pending:
        current = pending.pop()
        if isinstance(current, Token):
            tokens.append(current)
        else:
            push_children(current, pending)
    return tokens


def full_text_of(green: Green) -> str:
    return "".join([token.full_text for token in tokens_of(green)])


def with_slot(node: Green, index: i32, child: Green) -> Green:
    """`node` with one child replaced. In a list piece, the child keeps its height."""
    if node.kind == LIST:
        children = children_of(node)
        children[index] = child
        return list_piece(children, 0, len(children))
    slots = slots_of(node)
    while len(slots) <= index:
        slots.append(None)
    slots[index] = child
    # The reuse record described the old node, so the copy must not be reused.
    return rebuilt(node, (node.flags & (CONTEXT_MASK | MARKS)) | UNREUSABLE, slots, node.problems())


def with_edge_token(green: Green, last: bool, token: Token) -> Green:
    """`green` with its first or last token replaced."""
    spine: list[Green] = []
    current: Green | None = green
    while current is not None and not isinstance(current, Token):
        spine.append(current)
        current = current.slot(edge_slot(current, last))
    result: Green = token
    while spine:
        parent = spine.pop()
        result = with_slot(parent, edge_slot(parent, last), result)
    return result


def reshaped(
    token: Token, leading: tuple[Trivia, ...], trailing: tuple[Trivia, ...], problems: tuple[Problem, ...]
) -> Token:
    """A copy of a token with other trivia and problems."""
    flags = (token.flags & (IS_MISSING | UNREUSABLE | DEPENDS_ON_POSITION)) | IS_SYNTHETIC
    return rewrapped(token, flags, leading, trailing, problems)


def token_with_problem(token: Token, problem: Problem) -> Token:
    return reshaped(token, token.leading(), token.trailing(), (*token.problems(), problem))


def with_problem(green: Green, problem: Problem) -> Green:
    if isinstance(green, Token):
        return token_with_problem(green, problem)
    return rebuilt(green, green.flags, slots_of(green), (*green.problems(), problem))


def problems_in(root: Green) -> list[Problem]:
    """Every problem below `root`, in tree order, with offsets from its full start. It enters only nodes with some."""
    found: list[Problem] = []
    pending: list[tuple[Green, int]] = [(root, 0)]
    while pending:
        current, start = pending.pop()
        own = current.problems()
        if own:
            text_start = start + leading_width(current)
            found.extend([problem.moved(text_start) for problem in own])
        end: int = start + current.width
        index = current.slot_count()
        while index > 0:
            index -= 1
            child = current.slot(index)
            if child is not None:
                end -= child.width
                if child.flags & HAS_PROBLEMS:
                    pending.append((child, end))
    return found


@final
class SkippedText:
    """Turns skipped elements into trivia, for one token to hold."""

    def __init__(self) -> None:
        self.trivia: list[Trivia] = []
        self.problems: list[Problem] = []
        self.width: i32 = 0
        self.flags: i32 = 0
        self.known: dict[str, Trivia] = {}

    def add(self, skipped: list[Green]) -> None:
        for element in skipped:
            if element.flags & HAS_PROBLEMS:
                self.problems.extend([problem.moved(self.width) for problem in problems_in(element)])
            self.width += element.width
            self.flags |= element.flags
            for token in tokens_of(element):
                self.trivia.extend(token.leading())
                if token.text_width() > 0:
                    self.trivia.append(self._shared(token.kind, token.text()))
                self.trivia.extend(token.trailing())

    def _shared(self, kind: i32, text: str) -> Trivia:
        """The trivia for a skipped token, which equal tokens share."""
        known = self.known.get(text)
        token = None if known is None or known.structure is None else known.structure.slot(0)
        if known is None or token is None or token.kind != kind:
            known = self.known[text] = skipped_trivia(kind, text)
        return known

    def attached_to(self, green: Green, after: bool) -> Green:
        """`green` with this text after its last token or before its first. Call it only once."""
        host = edge_token(green, after)
        if host is None:
            return green
        distance = host.width - host.lead if after else -host.lead - self.width
        for problem in self.problems:
            problem.offset += distance  # They are this object's own copies.
        trivia, moved = tuple(self.trivia), tuple(self.problems)
        if after:
            changed = reshaped(host, host.leading(), host.trailing() + trivia, host.problems() + moved)
        else:
            changed = reshaped(host, trivia + host.leading(), host.trailing(), moved + host.problems())
        if self.flags & DEPENDS_ON_POSITION:
            changed = copied(changed, changed.kind, changed.flags | DEPENDS_ON_POSITION)
        return with_edge_token(green, after, changed)


def with_skipped(green: Green, skipped: list[Green], after: bool) -> Green:
    """`green` with the tokens of `skipped` as trivia after its last token or before its first."""
    if not skipped:
        return green
    text = SkippedText()
    text.add(skipped)
    return text.attached_to(green, after)


def skipped_trivia(kind: i32, text: str) -> Trivia:
    """The trivia for one skipped token."""
    return Trivia(SKIPPED_TOKENS, text, Node1(SKIPPED_TOKENS, 0, len(text), 0, Token(kind, 0, 0, text, 0, 0, None)))


def joined(kind: i32, parts: list[Token]) -> Token:
    """One token from adjacent ones."""
    problems: list[Problem] = []
    text = ""
    for part in parts:
        problems.extend([problem.moved(len(text)) for problem in part.problems()])
        text += part.text()
    flags = IS_SYNTHETIC | ((parts[0].flags | parts[-1].flags) & (UNREUSABLE | DEPENDS_ON_POSITION))
    return detailed_token(kind, flags, parts[0].leading(), text, parts[-1].trailing(), tuple(problems))


def slot_offset(node: Green, slot: i32) -> i32:
    """The offset of a slot from the node's full start."""
    offset: i32 = 0
    for index in range(slot):
        child = node.slot(index)
        if child is not None:
            offset += child.width
    return offset


def slot_holding(node: Green, offset: i32) -> tuple[i32, i32]:
    """The slot whose full span holds an offset within the node, and the offset within that slot."""
    for index in range(node.slot_count()):
        child = node.slot(index)
        if child is not None:
            if offset < child.width:
                return index, offset
            offset -= child.width
    raise IndexError("the offset is outside the node")


@final
class Path:
    """The way up from an element to the root: its parent, its slot there, and the parent's own path."""

    def __init__(self, node: Green, slot: i32, outer: Path | None) -> None:
        self.node = node
        self.slot = slot
        self.outer = outer


def tokens_between(root: Green, start: i32, end: i32) -> list[tuple[Token, int, Path | None]]:
    """The tokens whose full spans meet a range, each with its position and the way up from it."""
    found: list[tuple[Token, int, Path | None]] = []
    pending: list[tuple[Green, int, Path | None]] = [(root, 0, None)]
    while pending:
        current, position, path = pending.pop()
        if isinstance(current, Token):
            found.append((current, position, path))
            continue
        position += current.width
        index = current.slot_count()
        while index > 0:
            index -= 1
            child = current.slot(index)
            if child is not None:
                position -= child.width
                if position < end and position + child.width > start:
                    pending.append((child, position, path if current.kind == LIST else Path(current, index, path)))
    return found


def with_tokens(root: Green, tokens: list[Token]) -> Green:
    """The same tree over other tokens, one for each of `tokens_of(root)`."""
    position = 0
    open_nodes: list[tuple[Green, list[Green | None]]] = [(node1(LIST, 0, root), [])]
    while True:
        node, slots = open_nodes[-1]
        if len(slots) < node.slot_count():
            child = node.slot(len(slots))
            if isinstance(child, Token):
                slots.append(tokens[position])
                position += 1
            elif child is None:
                slots.append(None)
            else:
                open_nodes.append((child, []))
            continue
        open_nodes.pop()
        children = [child for child in slots if child is not None]
        if not open_nodes:
            return children[0]
        is_piece = node.kind == LIST
        open_nodes[-1][1].append(
            list_piece(children, 0, len(children)) if is_piece else rebuilt(node, 0, slots, node.problems())
        )
