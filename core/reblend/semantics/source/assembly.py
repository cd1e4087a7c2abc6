# compiled
"""The symbols of a set of files. It serves every version of them that declares the same things."""

from __future__ import annotations

from typing import Final, final

from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding import conversions, expressions, functions, types
from reblend.semantics.binding.contexts import Context, Home, Usings
from reblend.semantics.binding.state import Binder, Bound
from reblend.semantics.binding.usings import DEEPEST_DEPENDENCY, silent_binder
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.cursor import Node
from reblend.semantics.nodes.parts import NAMESPACES, Part, statement_count
from reblend.semantics.source import declarations, supplied
from reblend.semantics.source.declarations import MEMBER_TAGS, TYPE_TAGS, Table, declare_type, dotted_names
from reblend.semantics.symbols import hierarchy, shapes
from reblend.semantics.symbols import tags as g
from reblend.semantics.symbols.library import Library
from reblend.semantics.symbols.model import NO_TYPES, NO_VARIABLES, UNKNOWN, Member, Namespace, Symbol, Type, Variable

_PROGRAM: Final = "Program"
_IMPLIED_BASES: Final[dict[int, int]] = {
    g.CLASS: g.OBJECT,
    g.STRUCT: g.ANY_VALUE,
    g.ENUM: g.ANY_ENUM,
    g.DELEGATE: g.MULTICAST_DELEGATE,
}


@final
class Source(Home):
    """`versions` has each file's outline, with its language version. `references` has all that it sees."""

    def __init__(
        self, name: str, versions: dict[Part, int], library: Library, references: list[Source], friends: list[str]
    ) -> None:
        super().__init__(name, library)
        self.library = library
        self.versions = versions
        self.own = Namespace("", None, self, [])
        self.view.layers = [self.own, *[each.own for each in references], library.root]
        self.bound: dict[Part, Bound] = {}
        self._friends = [each.lower() for each in friends]
        self._declared: dict[Part, list[Symbol]] = {}
        self._holders: dict[Part, Type] = {}
        self._entry_points: dict[Part, Member] = {}
        self._contexts: dict[Part, Context] = {}
        self._numbers: dict[Member, int | None] = {}
        for root in versions:
            self._declare_in(root, self.own)
            node = root.node()
            if any(each.has(f.GLOBAL_KEYWORD) for each in node.items(f.USINGS)):
                self.global_usings.append(Usings(root, self._bare_context(root), True))
            for attribute in functions.attributes_named(node, "InternalsVisibleTo"):
                self._friends.append(declarations.string_argument(attribute).partition(",")[0].strip().lower())
        for root in versions:
            if statement_count(root.green):
                self.holder_of(root)

    def _declare_in(self, outer: Part, namespace: Namespace) -> None:
        for part in outer.children():
            if TYPE_TAGS.get(part.kind):
                self._declared[part] = [declare_type(part, namespace, self, namespace.table)]
            elif NAMESPACES.has(part.kind):
                inner = namespace
                for name in dotted_names(part.node().child(f.NAME)):
                    inner = inner.declare(name.name() or g.NAMELESS)
                    inner.parts = inner.parts or []
                    inner.parts.append(part)
                self._declare_in(part, inner)

    def holder_of(self, part: Part) -> Type:
        """The class for the statements and members that lie directly in a file or a namespace."""
        holder = self._holders.get(part)
        if holder is None:
            is_program = part.parent is None and not any(MEMBER_TAGS.get(each.kind) for each in part.children())
            is_program = is_program and statement_count(part.green) > 0
            namesakes = self.own.table.setdefault(_PROGRAM, []) if is_program else []
            for each in namesakes:
                if each.tag == g.CLASS and not each.arity and not each.flags & g.FILE_LOCAL:
                    holder = each
            if holder is None:
                holder = Type(g.CLASS, _PROGRAM if is_program else "Script", self.own, self)
                holder.access = g.INTERNAL
                holder.flags = 0 if is_program else g.FILE_LOCAL
                holder.parts = []
                namesakes.append(holder)
            holder.parts.append(part)
            self._holders[part] = holder
        return holder

    def entry_point(self, root: Part) -> Member:
        """The method that a file's top-level statements are the body of."""
        main = self._entry_points.get(root)
        if main is None:
            main = self._entry_points[root] = Member(g.METHOD, "<Main>$", self.holder_of(root))
            main.flags = g.STATIC | g.SUPPLIED
            main.access = g.PRIVATE
            arguments = Variable(g.PARAMETER, "args", main, shapes.array_of(self.core, self.core.special(g.STRING), 1))
            arguments.flags = g.SUPPLIED
            main.set_signature(self.core.special(g.VOID), [arguments])
        return main

    def declared_by(self, part: Part) -> list[Symbol]:
        """A type, or a member for each variable of a field. It is empty for anything else."""
        parent = part.parent
        if parent is None or not (TYPE_TAGS.get(part.kind) or MEMBER_TAGS.get(part.kind)):
            return []
        if part not in self._declared:
            self._table_of(self.owner_inside(parent))
        for member in self._declared.get(part, []):
            if isinstance(member, Member) and member.flags & g.PARTIAL:
                hierarchy.own_members(member.owner, declarations.table_key(member))  # Joins its parts.
        return self._declared.get(part, [])

    def owner_inside(self, part: Part) -> Type:
        type_ = self.declared_by(part)[0] if TYPE_TAGS.get(part.kind) else None
        return type_ if isinstance(type_, Type) else self.holder_of(part)

    # Contexts

    def _bare_context(self, root: Part) -> Context:
        context = Context(self, None, root, self.versions[root])
        context.namespace = self.view
        return context

    def context_inside(self, part: Part) -> Context:
        """For a file, a namespace or a type."""
        context = self._contexts.get(part)
        if context is None:
            parent = part.parent
            if parent is None:
                context = self._bare_context(part)
                context.usings = [Usings(part, self._bare_context(part), False), *self.global_usings]
            elif TYPE_TAGS.get(part.kind):
                context = self.context_inside(parent).in_type(self.owner_inside(part), True)
            else:
                context = outer = self.context_inside(parent)
                namespace = outer.namespace or self.view
                for name in dotted_names(part.node().child(f.NAME)):
                    namespace = namespace.child(name.name() or g.NAMELESS) or namespace
                    outer, context = context, context.in_namespace(namespace)
                context.usings = [Usings(part, outer.in_namespace(namespace), False)]
            self._contexts[part] = context
        return context

    def member_context(self, parent: Part) -> Context:
        context = self.context_inside(parent)
        return context if TYPE_TAGS.get(parent.kind) else context.in_type(self.holder_of(parent), True)

    def header_context(self, part: Part, type_: Type) -> Context:
        return self.context_inside(part.parent or part).in_type(type_, False)

    def _binder_for(self, member: Member) -> Binder:
        part = member.parts[0]
        return silent_binder(self.member_context(part if TYPE_TAGS.get(part.kind) else part.parent or part), member)

    # What symbols ask

    def is_friend(self, name: str) -> bool:
        return bool(name) and name.lower() in self._friends

    def extension_classes(self, namespace: Namespace) -> list[Type]:
        return [
            each for types_ in namespace.table.values() for each in types_ if each.flags & g.STATIC and not each.arity
        ]

    def _table_of(self, type_: Type) -> Table:
        table = type_.record
        if not isinstance(table, Table):
            table = type_.record = declarations.declare_members(type_, self._declared)
        return table

    def nested_named(self, type_: Type, name: str) -> list[Type]:
        return self._table_of(type_).nested.get(name, NO_TYPES)

    def member_names(self, type_: Type) -> list[str]:
        table = self._table_of(type_)
        return list(dict.fromkeys([*table.members, *table.nested, *supplied.names_for(type_)]))

    def members_named(self, type_: Type, name: str) -> list[Member]:
        table = self._table_of(type_)
        written: list[Member] = []
        for member in table.members.get(name, hierarchy.NO_MEMBERS):
            if not member.flags & g.PARTIAL or not self._joins(member, written):
                written.append(member)
        return written + supplied.members_for(type_, name, written)

    def _joins(self, member: Member, earlier: list[Member]) -> bool:
        for other in earlier:
            if other.flags & g.PARTIAL and len(other.parts) == 1 and hierarchy.has_same_signature(other, member):
                other.parts.append(member.parts[0])
                other.flags |= member.flags
                self._declared[member.parts[0]] = [other]
                for index, parameter in enumerate(member.parameters()):
                    other.parameters()[index].flags |= parameter.flags
                return True
        return False

    def read_bases(self, type_: Type) -> None:
        if self.unfinished >= DEEPEST_DEPENDENCY:
            type_.written_base = UNKNOWN
            return
        self.unfinished += 1
        if type_.tag == g.TYPE_PARAMETER:
            self._read_constraints(type_)
        else:
            self._read_base_lists(type_)
        self.unfinished -= 1

    def _read_base_lists(self, type_: Type) -> None:
        bases: list[Type] = []
        interfaces: list[Type] = []
        for part in type_.parts:
            listed = part.node().child(f.BASE_LIST).items(f.TYPES)
            for index, entry in enumerate(listed):
                found = types.bind_type(silent_binder(self.header_context(part, type_), type_), entry.child(f.TYPE))
                if type_.tag == g.ENUM:
                    type_.underlying = found if g.SBYTE <= found.special <= g.ULONG else None
                elif type_.tag == g.CLASS and (found.tag == g.CLASS or (index == 0 and conversions.is_vague(found))):
                    bases.append(found)
                elif (found.tag == g.INTERFACE or conversions.is_vague(found)) and found not in interfaces:
                    interfaces.append(found)
        # A missing type at the head of a list may be a class or an interface. A known class has the better claim.
        bases = [each for each in bases if each.tag == g.CLASS] + [each for each in bases if each.tag != g.CLASS]
        base = bases[0] if bases else None
        interfaces += [each for each in bases if each.tag != g.CLASS and each is not base]
        if type_.flags & g.RECORD:
            interfaces.append(supplied.record_interface(type_))
        if base is None and type_.tag != g.INTERFACE and type_.special != g.OBJECT:
            base = self.core.special(_IMPLIED_BASES[type_.tag])
        type_.written_base, type_.written_interfaces = base, interfaces

    def _read_constraints(self, parameter: Type) -> None:
        owner = parameter.container
        if isinstance(owner, Member) and owner.flags & (g.OVERRIDE | g.EXPLICIT):
            model = hierarchy.overridden(owner) or hierarchy.explicitly_implemented(owner)
            if model is None:
                parameter.written_interfaces = [UNKNOWN]
            else:
                hierarchy.copy_constraints(model.arguments[parameter.ordinal], model, parameter, owner)
            return
        for part in parameter.parts:
            node = part.node()
            constraints = functions.constraints_of(node.items(f.CONSTRAINT_CLAUSES), parameter.name)
            if constraints and isinstance(owner, Type):
                b = silent_binder(self.header_context(part, owner), owner)
            elif constraints and isinstance(owner, Member):
                b = self._binder_for(owner)
                functions.add_type_parameters(b, node, owner)
            else:
                continue
            parameter.written_interfaces = functions.bind_constraints(b, constraints)
            return

    def read_signature(self, member: Member) -> None:
        node = member.parts[0].node()
        if node.kind == k.ENUM_MEMBER_DECLARATION:
            member.set_signature(member.owner, NO_VARIABLES)
            return
        b = self._binder_for(member)
        if node.has(f.DECLARATION) and types.var_in(b, functions.result_of(node)) is not None:
            self._infer_type(b, node, member)
            return
        functions.read_signature(b, node, member)
        if member.flags & g.EXPLICIT:
            member.interface = types.bind_type(b, node.child(f.EXPLICIT_INTERFACE_SPECIFIER).child(f.NAME))
        elif member.tag == g.FIELD and node.child(f.DECLARATION).items(f.VARIABLES)[member.ordinal].has(
            f.ARGUMENT_LIST
        ):
            member.written_type = shapes.pointer_to(self.core, member.written_type)  # A fixed buffer.

    def _infer_type(self, b: Binder, node: Node, field: Member) -> None:
        """A script's variable is a field, and may be declared with `var`."""
        declarator = node.child(f.DECLARATION).items(f.VARIABLES)[field.ordinal]
        if self.unfinished < DEEPEST_DEPENDENCY and not TYPE_TAGS.get(field.owner.parts[0].kind):
            self.unfinished += 1
            type_ = expressions.type_of(b, declarator.child(f.INITIALIZER).child(f.VALUE))
            self.unfinished -= 1
            field.set_signature(type_, NO_VARIABLES)

    def number_of(self, member: Member) -> int | None:
        if member not in self._numbers and member.parts and self.unfinished < DEEPEST_DEPENDENCY:
            self._numbers[member] = None
            self.unfinished += 1
            self._numbers[member] = self._evaluate(member)
            self.unfinished -= 1
        return self._numbers.get(member)

    def _evaluate(self, member: Member) -> int | None:
        part = member.parts[0]
        node = part.node()
        if member.tag != g.FIELD:
            for attribute in functions.attributes_named(node, "OverloadResolutionPriority"):
                for argument in attribute.child(f.ARGUMENT_LIST).items(f.ARGUMENTS):
                    return expressions.bind(self._binder_for(member), argument.child(f.EXPRESSION)).number
            return None
        if conversions.wrapped(0, member.type()) is None:
            return None
        if node.has(f.DECLARATION):
            value = node.child(f.DECLARATION).items(f.VARIABLES)[member.ordinal].child(f.INITIALIZER)
        elif node.has(f.EQUALS_VALUE):
            value = node.child(f.EQUALS_VALUE)
        else:
            return self._counted_on(part)
        return conversions.wrapped(
            expressions.bind(self._binder_for(member), value.child(f.VALUE)).number, member.type()
        )

    def _counted_on(self, part: Part) -> int | None:
        """The value of an enum member that has none written."""
        siblings, steps = (part.parent or part).children(), 0
        for index in range(part.index - 1, -1, -1):
            for earlier in self._declared.get(siblings[index], []):
                steps += 1
                if isinstance(earlier, Member) and (
                    earlier in self._numbers or siblings[index].node().has(f.EQUALS_VALUE)
                ):
                    number = self.number_of(earlier)
                    return None if number is None else number + steps
        return steps

    def has_attribute(self, symbol: Symbol, name: str) -> bool:
        for part in symbol.parts:
            if functions.names_attribute(part.node(), name):
                return True
        return False
