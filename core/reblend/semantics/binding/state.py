# compiled
"""The binder's state while it binds one declaration, the values that it passes around, and what it records.

Binding an expression gives a `BoundExpression`. No tree of these is kept: the lasting result is what the binder
*records* in a `BoundDeclaration`.

Some expressions are *target-typed*: a lambda, a method group, `new()` or `[1, 2]` means nothing until the type that its
position expects is known. Those are bound in two steps, which target_typing.py explains.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.elements import Green
from reblend.semantics.binding.contexts import LookupContext
from reblend.semantics.binding.scopes import BLOCK, LocalScope, ScopeEntry, ScopeLog
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import NOTHING, CSharpNode
from reblend.semantics.symbols.model import (
    NO_DECLARATIONS,
    NO_SYMBOLS,
    TYPELESS,
    UNKNOWN,
    Assembly,
    InternalSymbol,
    MemberSymbol,
    TypeSymbol,
    VariableSymbol,
)

# The kinds of BoundExpression. Its predicates rely on their order.
ORDINARY: Final = 0  # A value whose type says all there is to say.
TYPE_OR_VALUE: Final = 1  # A variable with the name of its type, before a dot: the member decides which is meant.
BASE: Final = 2  # The keyword `base`.
INTERPOLATED: Final = 3  # An interpolated string.
STACK_ALLOC: Final = 4
NULL: Final = 5
CONVERTS_TO_ANY: Final = 6  # `default` and `throw`.
TYPE: Final = 7  # The name of a type, where an expression may stand.
NAMESPACE: Final = 8
NAME_OF: Final = 9  # The word `nameof`, before its argument.
# Those from here on wait for a target type, and must be completed once.
UNTYPED_VARIABLE: Final = 10  # `out var x` or `_`.
METHOD_GROUP: Final = 11
LAMBDA: Final = 12
TUPLE: Final = 13
CONDITIONAL: Final = 14  # `?:` or a switch expression.
IMPLICIT_NEW: Final = 15
COLLECTION: Final = 16

# How much a binder records: nothing in a trial, only names for a listing, and everything for a semantic model.
RECORD_NOTHING: Final = 0
RECORD_NAMES: Final = 1
RECORD_ALL: Final = 2


@final
class UnboundName:
    """What is known of a name that has no symbol. `reason` is one of reasons.py.

    `receiver` is the type that it was looked up in, if that is known at least by name. It may mean one of `candidates`.
    It cannot mean any of `rejected`, which have its name but are inaccessible or do not fit.
    """

    def __init__(
        self, reason: str, receiver: TypeSymbol | None, candidates: list[InternalSymbol], rejected: list[InternalSymbol]
    ) -> None:
        self.reason = reason
        self.receiver = receiver
        self.candidates = candidates
        self.rejected = rejected
        self.arguments: list[Argument] | None = None  # If it is called. Of each, only the type and name are kept.

    def nearest(self) -> list[InternalSymbol]:
        """What to show a user: the candidates, or else what was probably meant."""
        return self.candidates or self.rejected


@final
class BoundDeclaration:
    """What the names and expressions of one declaration mean.

    Names are keyed by the offset of their identifier, and nodes by `CSharpNode.key`. Both count from the declaration's
    start, so the result stays valid when the declaration moves.
    """

    def __init__(self, green: Green) -> None:
        self.green = green
        self.names: dict[int, InternalSymbol] = {}  # What each name means, or declares in a body.
        self.unbound: dict[int, UnboundName] = {}
        self.aliases: dict[int, InternalSymbol] = {}  # The alias that a name goes through.
        self.inferred: dict[
            int, MemberSymbol
        ] = {}  # The element of a tuple or anonymous type that a name also declares.
        self.callees: dict[int, list[MemberSymbol]] = {}  # Constructors, indexers, operators and invoked methods.
        self.undecided: set[int] = set()  # The nodes whose callees are only candidates.
        self.implied: dict[int, list[InternalSymbol]] = {}  # What `foreach` and the like use without naming it.
        self.implied_candidates: dict[int, list[InternalSymbol]] = {}  # What they might use, where that is not decided.
        self.implied_names: dict[int, list[str]] = {}  # The members that they would look for in an unknown type.
        self.types: dict[int, TypeSymbol] = {}  # Each expression's own type.
        self.converted: dict[int, TypeSymbol] = {}  # The target type that it is converted to.


class BoundExpression:
    """An expression's kind and type. Its type is TYPELESS if it has none, as for `null` or a lambda.

    `constant` is the value of an integer or Boolean constant. `symbol` is the member, variable or namespace that it
    names. For a name that can only be that of a missing type, it is that type.
    """

    def __init__(self, kind: i32, type_: TypeSymbol) -> None:
        self.kind = kind
        self.type = type_
        self.constant: int | None = None
        self.is_constant_string = False
        self.symbol: InternalSymbol | None = None  # The namespace, member or untyped variable that it names.
        self.node = NOTHING  # Its syntax, which is set only if something may be recorded for it later.

    def converts_by_type_alone(self) -> bool:
        """Whether its type and constant value decide what it converts to, whatever its syntax."""
        return self.kind <= BASE

    def has_natural_type(self) -> bool:
        """Whether it is a value whose type is final, and can be used as it is."""
        return self.kind <= STACK_ALLOC

    def needs_target(self) -> bool:
        """Whether some of it stays unbound until `target_typing.complete` is called."""
        return self.kind >= UNTYPED_VARIABLE


@final
class Argument:
    """One argument of a call. A named one has a `name`, which starts at `offset`.

    `passing` is 0 for by value, REF, OUT or IN, or EXTENSION for the receiver of an extension method.
    """

    def __init__(self, value: BoundExpression, passing: i32 = 0) -> None:
        self.value = value
        self.passing = passing
        self.name = ""
        self.offset: i32 = -1


@final
class PendingExpression(BoundExpression):
    """A tuple, `?:`, switch expression, `new()` or collection expression that waits for its target type.

    `items` are its elements or branches, which may be waiting too.
    """

    def __init__(
        self, kind: i32, type_: TypeSymbol, syntax: CSharpNode, scope: LocalScope, items: list[BoundExpression]
    ) -> None:
        super().__init__(kind, type_)
        self.syntax = syntax
        self.scope = scope
        self.items = items
        self.arguments: list[Argument] = []  # Those of a `new()`.


@final
class BoundInterpolatedString(BoundExpression):
    """One interpolated string, or several that `+` joins. `parts` are its pieces of text and its holes."""

    def __init__(self, type_: TypeSymbol, parts: list[CSharpNode], is_constant: bool) -> None:
        super().__init__(INTERPOLATED, type_)
        self.parts = parts
        self.is_constant_string = is_constant


@final
class MethodGroup(BoundExpression):
    """A name that stands for all the overloads of a method. If it has a receiver, extension methods may join them."""

    def __init__(
        self,
        name: str,
        offset: i32,
        methods: list[MemberSymbol],
        type_arguments: list[TypeSymbol],
        receiver: BoundExpression | None,
    ) -> None:
        super().__init__(METHOD_GROUP, TYPELESS)
        self.name = name
        self.offset = offset  # Where its name starts, or -1 if the code does not spell it.
        self.methods = methods
        self.type_arguments = type_arguments
        self.receiver = receiver
        self.is_address = False  # After `&`, it converts to function pointers instead of delegates.


@final
class FunctionBody:
    """The body that is being bound. `result` is the type that it returns, and `yielded` the one that it yields.

    In a trial of a lambda (see lambdas.py), `result` is None and the returned expressions are gathered in `returns`.
    """

    def __init__(self, result: TypeSymbol | None) -> None:
        self.result = result
        self.yielded = UNKNOWN
        self.returns: list[BoundExpression] = []
        self.can_be_void = True  # Whether it could be a function that returns nothing.
        self.can_return = True  # Whether it could be one that returns a value.
        self.has_failures = False
        self.inferred: TypeSymbol | None = None  # The best common type of `returns`, once it is known.


@final
class UnboundLambda(BoundExpression):
    """A lambda or anonymous method, or one that a query clause stands for, whose body waits for parameter types."""

    def __init__(self, syntax: CSharpNode, body: CSharpNode, scope: LocalScope) -> None:
        super().__init__(LAMBDA, TYPELESS)
        self.syntax = syntax
        self.body = body
        self.scope = scope
        self.parameters: list[CSharpNode] = []
        self.parameter_count: i32 = 0  # -1 for `delegate { }`, which takes any number.
        self.is_async = False
        self.explicit_types: list[TypeSymbol] | None = None
        self.explicit_result: TypeSymbol | None = None
        self.trials: dict[object, FunctionBody] = {}
        # For a query clause: the range variables in each parameter, and those that its result carries to the next.
        self.range_variables: list[list[CSharpNode]] = []
        self.carried_variables: list[CSharpNode] = []


@final
class Candidate:
    """A member that can take a call's arguments.

    For each argument, `positions` has its parameter's number, `types` that parameter's type, and `conversions` how it
    converts. `is_expanded` means that a `params` parameter takes its elements one by one.
    """

    def __init__(
        self, member: MemberSymbol, arguments: list[Argument], positions: list[int], is_expanded: bool
    ) -> None:
        self.member = member
        self.arguments = arguments
        self.positions = positions
        self.is_expanded = is_expanded
        self.types: list[TypeSymbol] = []
        self.conversions: list[int] = []
        self.is_certain = True  # False if it depends on a type that we do not know.
        self.has_failures = False  # Whether something in a lambda argument fails to bind with this candidate.


@final
class Binder:
    """The state of binding one declaration. `owner` is the member whose code it is, and `version` the C# version."""

    def __init__(self, context: LookupContext, owner: InternalSymbol, bound: BoundDeclaration, recording: i32) -> None:
        self.context = context
        self.core = context.assembly.core  # The assembly that declares `object`, `int` and the other special types.
        self.version = context.version
        self.owner = owner
        self.declarations = NO_DECLARATIONS  # The one being bound, which its locals point at.
        self.bound = bound
        self.body_assembly: Assembly | None = None  # It interns the types that hold offsets into this declaration.
        self.recording = recording
        self.scope = LocalScope(None)
        self.scope_log: ScopeLog | None = None  # Kept only for one who looks for conflicts.
        self.function = FunctionBody(UNKNOWN)
        self.is_static = False
        self.is_checked = False
        self.is_in_signature = False
        self.is_in_nameof = False
        self.receiver = UNKNOWN  # Of the `?.` that is being bound.
        self.discarded = 0  # The key of the statement expression that is being bound, whose value is not used.
        self.governing = UNKNOWN  # The type of the switch that `goto case` means.
        self.depth: i32 = 0  # Of recursion, which is limited.
        self.failures: i32 = 0  # How many calls and member accesses have found nothing that fits.
        self.constants: dict[int, int] = {}  # The values that decide what is reachable, by their nodes' keys.
        self.lambda_depth: i32 = 0
        self.trial_characters = 0  # How many characters of lambdas have been bound on trial.
        self.trials: dict[object, FunctionBody] = {}
        self.identifiers_in_body: dict[int, list[str]] = {}  # For each lambda's body, by its key.

    def special(self, number: i32) -> TypeSymbol:
        """The special type with one of the numbers in constants.py, such as `sym.INT`."""
        return self.core.special(number)

    def push_scope(self, kind: i32 = BLOCK) -> LocalScope:
        """Opens a scope, and returns the one to go back to."""
        outer = self.scope
        self.scope = LocalScope(outer, kind)
        return outer

    def add_to_scope(self, name: str, symbol: InternalSymbol, node: CSharpNode) -> None:
        """Adds what a node's identifier declares. Pass NOTHING for what the compiler or another declaration does."""
        self.scope.add(name, symbol)
        log = self.scope_log
        if log is not None and self.recording and name:
            is_plain = node.token_text(f.IDENTIFIER) == name
            log.declared.append(ScopeEntry(self.scope, name, symbol, node.name_start(), is_plain))

    def record_name(self, offset: i32, symbol: InternalSymbol) -> None:
        """Records what the name at an offset means. An offset of -1 stands for a name that is not written."""
        if self.recording and offset >= 0:
            self.bound.names[offset] = symbol

    def record_unbound(
        self,
        offset: i32,
        reason: str,
        receiver: TypeSymbol | None = None,
        candidates: list[InternalSymbol] = NO_SYMBOLS,
        rejected: list[InternalSymbol] = NO_SYMBOLS,
    ) -> None:
        if self.recording and offset >= 0:
            self.bound.unbound[offset] = UnboundName(reason, receiver, candidates, rejected)

    def record_callee(self, node: CSharpNode, members: list[MemberSymbol], is_decided: bool) -> None:
        """Records the member that a call, `new`, index or operator uses, or the candidates if it is not decided."""
        if self.recording == RECORD_ALL and node.kind and members:
            self.bound.callees[node.key()] = members
            if not is_decided:
                self.bound.undecided.add(node.key())

    def record_implied(self, node: CSharpNode, member: InternalSymbol | None) -> None:
        """Records a member that a node uses without naming it, as `foreach` uses `GetEnumerator`."""
        if self.recording == RECORD_ALL and node.kind and member is not None:
            self.bound.implied.setdefault(node.key(), []).append(member)

    def record_implied_choice(self, node: CSharpNode, members: list[MemberSymbol]) -> None:
        """Records the one member as used, or else each as a candidate."""
        if len(members) == 1:
            self.record_implied(node, members[0])
        else:
            self.record_implied_candidates(node, members)

    def record_implied_candidates(self, node: CSharpNode, members: list[MemberSymbol]) -> None:
        if self.recording == RECORD_ALL and node.kind and members:
            self.bound.implied_candidates.setdefault(node.key(), []).extend(members)

    def imply_callee(self, node: CSharpNode) -> None:
        """Turns a node's callee into an implied use, for a node that does not mean that member."""
        if self.recording == RECORD_ALL and node.key() in self.bound.callees:
            members = self.bound.callees.pop(node.key())
            if node.key() in self.bound.undecided:
                self.bound.undecided.remove(node.key())
                self.record_implied_candidates(node, members)
            else:
                self.record_implied(node, members[0])

    def record_implied_name(self, node: CSharpNode, name: str) -> None:
        if self.recording == RECORD_ALL and node.kind:
            self.bound.implied_names.setdefault(node.key(), []).append(name)

    def record_type(self, node: CSharpNode, type_: TypeSymbol) -> None:
        """Records the type of an expression, or of a type's syntax."""
        if self.recording == RECORD_ALL and node.kind:
            self.bound.types[node.key()] = type_

    def note_constant(self, node: CSharpNode, value: BoundExpression) -> None:
        """Keeps the value of a condition, a switch's operand or a case, if it is constant. It does so in trials too."""
        if value.constant is not None and node.kind:
            self.constants[node.key()] = value.constant

    def declare_at(self, symbol: InternalSymbol, node: CSharpNode) -> None:
        """Makes a node's identifier the declaration of a symbol."""
        symbol.declarations = self.declarations
        symbol.offset = node.name_start()
        self.record_name(symbol.offset, symbol)

    def declare(self, kind: i32, node: CSharpNode, type_: TypeSymbol) -> VariableSymbol:
        """Makes the variable that a node's identifier declares, and adds it to the current scope."""
        variable = VariableSymbol(kind, node.name(), self.owner, type_)
        self.declare_at(variable, node)
        self.add_to_scope(variable.name, variable, node)
        return variable


def value_of_type(type_: TypeSymbol) -> BoundExpression:
    return BoundExpression(ORDINARY, type_)


def constant(type_: TypeSymbol, number: int | None) -> BoundExpression:
    """An ordinary value of a type. `number` is its value if it is an integer constant, and otherwise None."""
    value = BoundExpression(ORDINARY, type_)
    value.constant = number
    return value
