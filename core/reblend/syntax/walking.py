# compiled
"""Walks the green tree, and makes red elements only for what is wanted and for the path to it.

A `WalkPlan` says which kinds are wanted, and which may hold something wanted. A `Walk` follows it in a loop, with a
stack of its own. A long green list is a small tree of inner nodes, its *pieces*, which the walk passes through unseen.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any, Final, cast, final

from mypy_extensions import i32

from reblend.green.elements import LIST, Green, Node1, Node3, Token
from reblend.green.language import Language
from reblend.syntax.core import NodeCore, child_node_at, child_token_at
from reblend.syntax.elements import NOT_IN_LIST, SyntaxElement, SyntaxToken, SyntaxTrivia

if TYPE_CHECKING:
    from reblend.syntax.red import SyntaxNode

# What a plan says of a kind.
WANTED: Final = 1
ENTERED: Final = 2  # Something that is wanted may lie in it.
STRUCTURE: Final = 4  # For trivia: the tree in it is walked.
Hook = Callable[..., object]  # A method of a visitor or a rewriter.
OnLeave = Callable[[SyntaxElement, Hook | None], object]
NO_END: Final = 0x7FFFFFFF
_WIDEST_PRECHECK: Final = 4096  # A node up to this width is checked by `_may_hold` before it is walked.
_DEEPEST_PRECHECK: Final = 100


@final
class WalkPlan:
    """`marks` has the flags above for each kind.

    `reads_trivia` is whether any trivia is marked, and `reads_space` whether white space is.
    """

    def __init__(self, language: Language, marks: bytes, reads_trivia: bool, reads_space: bool) -> None:
        self.language = language
        self.marks = marks
        self.reads_trivia = reads_trivia
        self.reads_space = reads_space

    def wants_trivia_of(self, token: Token) -> bool:
        text = token.full_text
        if not self.reads_space and _is_space(text, 0, token.lead):
            if _is_space(text, token.width - token.trail, token.width):
                return False
        for trivia in self.language.split_trivia(token.leading() + token.trailing()):
            if self.marks[trivia.kind]:
                return True
        return False


def _is_space(text: str, start: i32, end: i32) -> bool:
    while start < end:
        c: i32 = ord(text[start])
        if c != 32 and c != 10 and c != 13 and c != 9:
            return False
        start += 1
    return True


def _may_hold(green: Green | None, marks: bytes, room: i32) -> bool:
    """False if nothing wanted lies in the element. This is much quicker than a walk, since it tracks no positions.

    It recurses at most `room` levels, and then answers True.
    """
    if green is None:
        return False
    mark: i32 = marks[green.kind]
    if mark & WANTED or room == 0:
        return True
    if isinstance(green, Token) or (mark == 0 and green.kind != LIST):
        return False
    room -= 1
    if isinstance(green, Node1):
        return _may_hold(green.a, marks, room)
    if isinstance(green, Node3):
        return _may_hold(green.a, marks, room) or _may_hold(green.b, marks, room) or _may_hold(green.c, marks, room)
    for slot in range(green.slot_count()):
        if _may_hold(green.slot(slot), marks, room):
            return True
    return False


@final
class _Frame:
    """A node or list piece on the walk's path.

    `red` is None until needed, and for a piece is the node that has the list.
    """

    def __init__(self, green: Green) -> None:
        self.green = green
        self.red: NodeCore | None = None
        self.start: i32 = 0
        self.slot: i32 = 0  # For a piece, the field that holds the list.
        self.index: i32 = 0  # For a piece, that of its next item in the list.
        self.is_prechecked = False  # Whether `_may_hold` has passed it or a node above it.
        self.count: i32 = 0
        self.next: i32 = 0
        self.position: i32 = 0  # Of the next child.
        self.low: i32 = 0  # A child is met if it ends after `low` and starts before `high`.
        self.high: i32 = 0


@final
class Walk:
    """An iterator over the wanted elements below a node that overlap `start` to `end`, in the order of the text.

    With `leaves`, it gives each red node again on the way out, and sets `is_leaving` then.
    """

    def __init__(self, root: NodeCore, plan: WalkPlan, start: i32, end: i32, leaves: bool) -> None:
        self.plan = plan
        self.start = start
        self.end = end
        self.leaves = leaves
        self.is_leaving = False
        self.frames: list[_Frame] = []
        self.depth: i32 = 0
        self.frame = _Frame(root._green)
        self._enter(root._green, root._position, 0, NOT_IN_LIST).red = root

    def _enter(self, green: Green, position: i32, slot: i32, index: i32) -> _Frame:
        if self.depth == len(self.frames):
            self.frames.append(_Frame(green))
        frame = self.frames[self.depth]
        frame.is_prechecked = self.frame.is_prechecked
        self.frame = frame
        self.depth += 1
        frame.green = green
        frame.start = frame.position = position
        frame.slot = slot
        frame.index = index
        frame.count = green.slot_count()
        frame.next = 0
        if self.start <= position and position + green.width <= self.end:
            frame.low, frame.high = -1, NO_END
        else:
            frame.low, frame.high = max(self.start, position), self.end
        return frame

    def _red_path(self) -> NodeCore:
        """The innermost node on the path, which is made red along with those above it."""
        node = self.frame.red
        depth = self.depth
        while node is None:
            depth -= 1
            node = self.frames[depth - 1].red
        while depth < self.depth:
            frame = self.frames[depth]
            if frame.green.kind != LIST:
                node = child_node_at(node, frame.green, frame.start, frame.slot, frame.index)
            frame.red = node
            depth += 1
        return node

    def skip(self) -> None:
        """Passes over what lies in the node that was just given."""
        self.frame.next = self.frame.count

    def step(self) -> SyntaxElement | None:
        """The next element, or None at the end."""
        marks, reads_trivia = self.plan.marks, self.plan.reads_trivia
        self.is_leaving = False
        frame = self.frame
        while True:
            if frame.next == frame.count:
                if self.depth == 1:
                    return None
                red = frame.red if self.leaves and frame.green.kind != LIST else None
                frame.red = None
                self.depth -= 1
                self.frame = frame = self.frames[self.depth - 1]
                if red is not None:
                    self.is_leaving = True
                    return red
                continue
            slot = frame.next
            frame.next += 1
            child = frame.green.slot(slot)
            if child is None:
                continue
            position = frame.position
            frame.position += child.width
            index: i32 = NOT_IN_LIST
            if frame.green.kind == LIST:
                slot, index = frame.slot, frame.index
                frame.index += child.size()
            if frame.position <= frame.low or position >= frame.high:
                continue
            if child.kind == LIST:
                low, high = frame.low, frame.high
                frame = self._enter(child, position, slot, max(index, 0))
                frame.low, frame.high = low, high
                continue
            mark: i32 = marks[child.kind]
            if isinstance(child, Token):
                if mark or (reads_trivia and self.plan.wants_trivia_of(child)):
                    return child_token_at(self._red_path(), child, position, slot, index)
            elif mark & WANTED:
                node = child_node_at(self._red_path(), child, position, slot, index)
                self._enter(child, position, slot, index).red = node
                if not mark & ENTERED:
                    self.skip()
                return node
            elif mark:
                is_narrow = child.width <= _WIDEST_PRECHECK and not reads_trivia
                if not is_narrow or frame.is_prechecked or _may_hold(child, marks, _DEEPEST_PRECHECK):
                    frame = self._enter(child, position, slot, index)
                    frame.is_prechecked = is_narrow

    def __iter__(self) -> Walk:
        return self

    def __next__(self) -> SyntaxElement:
        element = self.step()
        if element is None:
            raise StopIteration
        return element


def search(
    root: NodeCore,
    plan: WalkPlan,
    stops: WalkPlan,
    start: i32,
    end: i32,
    descend_into: Callable[[SyntaxNode], object] | None,
) -> Iterator[Any]:
    """Like a Walk with `plan`, but it also enters the trees inside marked trivia, and can skip nodes.

    `descend_into` is asked at each node that the plan `stops` wants.
    """
    if descend_into is not None and not descend_into(cast("SyntaxNode", root)):
        return
    walk = Walk(root, stops, start, end, False)
    while True:
        element = walk.step()
        if element is None:
            return
        if not isinstance(element, SyntaxToken):
            if plan.marks[cast(NodeCore, element)._green.kind] & WANTED:
                yield element
            if descend_into is not None and not descend_into(cast("SyntaxNode", element)):
                walk.skip()
            continue
        parts: list[Any] = [element]
        if plan.reads_trivia and plan.wants_trivia_of(element._green):
            before, after = element._leading_and_trailing()
            parts = [trivia.get_structure() for trivia in before if plan.marks[trivia._green.kind] & STRUCTURE]
            parts += [element] + [
                trivia.get_structure() for trivia in after if plan.marks[trivia._green.kind] & STRUCTURE
            ]
        for part in parts:
            if part is not None and plan.marks[part._green.kind] & WANTED:
                yield part
            if part is not None and part is not element:
                yield from search(part, plan, stops, start, end, descend_into)


def trivia_search(root: NodeCore, plan: WalkPlan, start: i32, end: i32) -> Iterator[SyntaxTrivia]:
    walk = Walk(root, plan, start, end, False)
    while True:
        token = walk.step()
        if token is None:
            return
        for trivia in cast(SyntaxToken, token)._all_trivia():
            if plan.marks[trivia._green.kind] and trivia._position < end:
                if trivia._position + len(trivia._green.text) > start:
                    yield trivia


@final
class HookRunner:
    """Calls a visitor's hooks. `visits` and `leaves` give, by kind, an index into `hooks`, whose first entry is None.

    With `on_leave`, every element that was made red goes to it on the way out, along with its hook.
    """

    def __init__(
        self,
        plan: WalkPlan,
        hooks: list[Hook | None],
        visits: list[int],
        leaves: list[int],
        on_leave: OnLeave | None,
    ) -> None:
        self.plan = plan
        self.hooks = hooks
        self.visits = visits
        self.leaves = leaves
        self.on_leave = on_leave

    def _enters(self, element: SyntaxElement, kind: i32) -> bool:
        hook = self.hooks[self.visits[kind]]
        return hook is None or hook(element) is not False

    def _leave(self, element: SyntaxElement, kind: i32) -> None:
        hook, on_leave = self.hooks[self.leaves[kind]], self.on_leave
        if on_leave is not None:
            on_leave(element, hook)
        elif hook is not None:
            hook(element)

    def run(self, root: NodeCore) -> None:
        if self._enters(root, root._green.kind):
            walk = Walk(root, self.plan, 0, NO_END, True)
            while True:
                element = walk.step()
                if element is None:
                    break
                if isinstance(element, SyntaxToken):
                    self._token(element)
                elif walk.is_leaving:
                    self._leave(element, cast(NodeCore, element)._green.kind)
                elif not self._enters(element, cast(NodeCore, element)._green.kind):
                    walk.skip()
        self._leave(root, root._green.kind)

    def _token(self, token: SyntaxToken) -> None:
        plan = self.plan
        if self._enters(token, token._green.kind) and plan.reads_trivia and plan.wants_trivia_of(token._green):
            for trivia in token._all_trivia():
                # A trivia and its structure have one kind, so the trivia's hooks are those of kind 0.
                if self._enters(trivia, 0) and plan.marks[trivia._green.kind] & STRUCTURE:
                    structure = trivia.get_structure()
                    if structure is not None:
                        self.run(structure)
                self._leave(trivia, 0)
        self._leave(token, token._green.kind)
