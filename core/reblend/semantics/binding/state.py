# compiled
"""What the binder knows while it binds one part of a file, and what it leaves behind."""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.elements import Green
from reblend.semantics.binding.contexts import Context
from reblend.semantics.nodes.cursor import NOTHING, Node
from reblend.semantics.symbols.model import NO_PARTS, TYPELESS, UNKNOWN, Member, Symbol, Type, Variable

# What a value is.
PLAIN: Final = 0
BOTH: Final = 1  # A variable with the name of its type, before a dot: the member decides which is meant.
BASE: Final = 2
INTERPOLATED: Final = 3
STACK_MEMORY: Final = 4
NULL: Final = 5
ANYTHING: Final = 6  # `default` and `throw`.
TYPE: Final = 7
NAMESPACE: Final = 8
NAME_OF: Final = 9
# Those from here on wait for a target type, and must be finished once.
NEW_VARIABLE: Final = 10
GROUP: Final = 11
LAMBDA: Final = 12
TUPLE: Final = 13
CHOICE: Final = 14
CREATION: Final = 15
COLLECTION: Final = 16

# How much a binder writes down.
NOTHING_KEPT: Final = 0
NAMES_KEPT: Final = 1
ALL_KEPT: Final = 2


@final
class Bound:
    """What one part means. Names go by the offset of their identifier, and nodes by their key, both within the part."""

    def __init__(self, green: Green) -> None:
        self.green = green
        self.names: dict[int, Symbol] = {}  # Also the declared names of what a body declares.
        self.doubts: dict[int, list[Symbol]] = {}
        self.aliases: dict[int, Symbol] = {}
        self.callees: dict[int, list[Member]] = {}  # Constructors, indexers, operators and invoked methods.
        self.undecided: set[int] = set()  # The nodes whose callees are only candidates.
        self.implied: dict[int, list[Member]] = {}  # What `foreach`, `await` and the like use without naming it.
        self.types: dict[int, Type] = {}
        self.converted: dict[int, Type] = {}


@final
class Scope:
    def __init__(self, outer: Scope | None) -> None:
        self.outer = outer
        self.names: dict[str, Symbol] | None = None

    def add(self, name: str, symbol: Symbol) -> None:
        names = self.names
        if names is None:
            names = self.names = {}
        names[name] = symbol


class Value:
    """A bound expression. `number` is an integer constant's value, or how many holes an interpolated string has."""

    def __init__(self, kind: i32, type_: Type) -> None:
        self.kind = kind
        self.type = type_
        self.number: int | None = None
        self.symbol: Symbol | None = None
        self.node = NOTHING


@final
class Argument:
    """`passing` is REF, OUT or IN, or EXTENSION for the receiver of an extension method."""

    def __init__(self, value: Value, passing: i32 = 0) -> None:
        self.value = value
        self.passing = passing
        self.name = ""
        self.offset: i32 = -1


@final
class Pending(Value):
    """A tuple, a conditional or switch, a `new()` or a collection, whose items wait with it."""

    def __init__(self, kind: i32, type_: Type, syntax: Node, scope: Scope, items: list[Value]) -> None:
        super().__init__(kind, type_)
        self.syntax = syntax
        self.scope = scope
        self.items = items
        self.arguments: list[Argument] = []


@final
class Group(Value):
    """Methods of one name. With a receiver, extension methods may join them."""

    def __init__(
        self, name: str, offset: i32, methods: list[Member], type_arguments: list[Type], receiver: Value | None
    ) -> None:
        super().__init__(GROUP, TYPELESS)
        self.name = name
        self.offset = offset
        self.methods = methods
        self.type_arguments = type_arguments
        self.receiver = receiver
        self.is_address = False  # After `&`, it converts to function pointers instead of delegates.


@final
class Function:
    """The body that is being bound. In a trial of a lambda, `result` is None and what it returns is gathered."""

    def __init__(self, result: Type | None) -> None:
        self.result = result
        self.yielded = UNKNOWN
        self.returns: list[Value] = []
        self.can_be_void = True
        self.can_return = True
        self.has_failures = False
        self.inferred: Type | None = None


@final
class Lambda(Value):
    """A lambda or anonymous method, or one that a query clause stands for."""

    def __init__(self, syntax: Node, body: Node, scope: Scope) -> None:
        super().__init__(LAMBDA, TYPELESS)
        self.syntax = syntax
        self.body = body
        self.scope = scope
        self.parameters: list[Node] = []
        self.count: i32 = 0  # Of parameters, or -1 for `delegate { }`, which takes any.
        self.is_async = False
        self.written_types: list[Type] | None = None
        self.written_result: Type | None = None
        self.trials: dict[object, Function] = {}
        # In a query, each parameter holds range variables. A clause may gather them, and its body's value, in one.
        self.ranges: list[list[Node]] = []
        self.gathered: list[Node] = []


@final
class Candidate:
    """A member that can take some arguments. The lists have an item for each."""

    def __init__(self, member: Member, arguments: list[Argument], positions: list[int], is_expanded: bool) -> None:
        self.member = member
        self.arguments = arguments
        self.positions = positions
        self.is_expanded = is_expanded
        self.types: list[Type] = []
        self.conversions: list[int] = []
        self.is_sure = True  # False if it depends on a type that we do not know.
        self.has_failures = False  # In a lambda's body.


@final
class Binder:
    def __init__(self, context: Context, owner: Symbol, bound: Bound, kept: i32) -> None:
        self.context = context
        self.core = context.home.core
        self.version = context.version
        self.owner = owner
        self.parts = NO_PARTS
        self.bound = bound
        self.kept = kept
        self.scope = Scope(None)
        self.function = Function(UNKNOWN)
        self.is_static = False
        self.is_checked = False
        self.is_in_signature = False
        self.receiver = UNKNOWN  # Of the `?.` that is being bound.
        self.governing = UNKNOWN  # The type of the switch that `goto case` means.
        self.depth: i32 = 0
        self.failures: i32 = 0
        self.lambda_depth: i32 = 0
        self.tried = 0  # How many characters of lambdas have been bound on trial.
        self.trials: dict[object, Function] = {}
        self.words: dict[int, list[str]] = {}

    def special(self, number: i32) -> Type:
        return self.core.special(number)

    def enter(self) -> Scope:
        """Opens a scope, and returns the one to go back to."""
        outer = self.scope
        self.scope = Scope(outer)
        return outer

    def note(self, offset: i32, symbol: Symbol) -> None:
        if self.kept and offset >= 0:
            self.bound.names[offset] = symbol

    def doubt(self, offset: i32, candidates: list[Symbol]) -> None:
        if self.kept == ALL_KEPT and offset >= 0 and candidates:
            self.bound.doubts[offset] = candidates

    def note_callee(self, node: Node, members: list[Member], is_decided: bool) -> None:
        if self.kept == ALL_KEPT and node.kind and members:
            self.bound.callees[node.key()] = members
            if not is_decided:
                self.bound.undecided.add(node.key())

    def imply(self, node: Node, member: Member | None) -> None:
        if self.kept == ALL_KEPT and node.kind and member is not None:
            self.bound.implied.setdefault(node.key(), []).append(member)

    def note_type(self, node: Node, type_: Type) -> None:
        if self.kept == ALL_KEPT and node.kind:
            self.bound.types[node.key()] = type_

    def place(self, symbol: Symbol, node: Node) -> None:
        """Makes a node's identifier the declaration of a symbol."""
        symbol.parts = self.parts
        symbol.offset = node.name_start()
        self.note(symbol.offset, symbol)

    def declare(self, tag: i32, node: Node, type_: Type) -> Variable:
        variable = Variable(tag, node.name(), self.owner, type_)
        self.place(variable, node)
        self.scope.add(variable.name, variable)
        return variable


def plain(type_: Type) -> Value:
    return Value(PLAIN, type_)


def constant(type_: Type, number: int | None) -> Value:
    value = Value(PLAIN, type_)
    value.number = number
    return value
