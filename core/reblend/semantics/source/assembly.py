# compiled
"""`SourceAssembly`: the symbols of a compilation's files.

Namespaces and their types are declared at once, and a type's members when one is first asked for. It serves every
version of the files that declares the same things.
"""

from __future__ import annotations

from typing import Final, final

from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding import conversions, expressions, functions, implied_calls, types
from reblend.semantics.binding.contexts import LookupContext, SourceAssemblyBase, Usings
from reblend.semantics.binding.state import Binder, BoundDeclaration
from reblend.semantics.binding.usings import DEEPEST_DEPENDENCY, read_externs, silent_binder
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import CSharpNode
from reblend.semantics.nodes.declaration_tree import NAMESPACES, DeclarationNode, statement_count
from reblend.semantics.source import declarations, synthesized
from reblend.semantics.source.declarations import (
    MEMBER_SYMBOL_KINDS,
    TYPE_SYMBOL_KINDS,
    MemberTable,
    declare_type,
    dotted_names,
)
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols import hierarchy, type_factory
from reblend.semantics.symbols.from_metadata import ReferenceSet
from reblend.semantics.symbols.model import (
    NO_TYPES,
    NO_VARIABLES,
    UNKNOWN,
    InternalSymbol,
    MemberSymbol,
    NamespaceSymbol,
    TypeSymbol,
    VariableSymbol,
)
from reblend.semantics.visibility import GLOBAL

_PROGRAM: Final = "Program"
_IMPLIED_BASES: Final[dict[int, int]] = {
    sym.CLASS: sym.OBJECT,
    sym.STRUCT: sym.SYSTEM_VALUE_TYPE,
    sym.ENUM: sym.SYSTEM_ENUM,
    sym.DELEGATE: sym.MULTICAST_DELEGATE,
}


@final
class SourceAssembly(SourceAssemblyBase):
    """The symbols that one compilation's source declares.

    `versions` has each file's declaration tree, with its C# version.

    `references` has the global namespaces of the compilations and DLLs that it sees, under `global` and under each
    extern alias. `friends` are the assemblies that may see its internal members.
    """

    def __init__(
        self,
        name: str,
        versions: dict[DeclarationNode, int],
        library: ReferenceSet,
        references: dict[str, list[NamespaceSymbol]],
        friends: list[str],
    ) -> None:
        super().__init__(name, library)
        self.library = library
        self.versions = versions
        self.own_global_namespace = NamespaceSymbol("", None, self, [])  # Without what the references declare.
        self.global_namespace.constituents = [self.own_global_namespace, *references[GLOBAL]]
        self._extern_roots = {
            alias: NamespaceSymbol("", None, self, roots) for alias, roots in references.items() if alias != GLOBAL
        }
        self._extern_aliases: dict[DeclarationNode, list[Usings]] = {}
        self.bindings: dict[DeclarationNode, BoundDeclaration] = {}  # The cache of `bodies.cached_binding`.
        self._friends = [each.lower() for each in friends]
        self._declared: dict[DeclarationNode, list[InternalSymbol]] = {}
        self._implicit_classes: dict[DeclarationNode, TypeSymbol] = {}
        self._entry_points: dict[DeclarationNode, MemberSymbol] = {}
        self._contexts: dict[DeclarationNode, LookupContext] = {}
        self._constants: dict[MemberSymbol, int | None] = {}
        for root in versions:
            self._declare_in(root, self.own_global_namespace)
            node = root.node()
            if any(each.has(f.GLOBAL_KEYWORD) for each in node.items(f.USINGS)):
                self.global_usings.append(Usings(root, self._context_without_usings(root), True))
            for attribute in functions.attributes_named(node, "InternalsVisibleTo"):
                self._friends.append(declarations.string_argument(attribute).partition(",")[0].strip().lower())
        for root in versions:
            if statement_count(root.green):
                self.implicit_class_of(root)

    def _declare_in(self, outer: DeclarationNode, namespace: NamespaceSymbol) -> None:
        for declaration in outer.children():
            if TYPE_SYMBOL_KINDS.get(declaration.kind):
                self._declared[declaration] = [declare_type(declaration, namespace, self, namespace.types_by_name)]
            elif NAMESPACES.has(declaration.kind):
                inner = namespace
                for name in dotted_names(declaration.node().child(f.NAME)):
                    inner = inner.declare(name.name() or sym.NAMELESS)
                    inner.declarations = inner.declarations or []
                    inner.declarations.append(declaration)
                self._declare_in(declaration, inner)

    def implicit_class_of(self, declaration: DeclarationNode) -> TypeSymbol:
        """The class that holds what stands directly in a file or a namespace, outside any type.

        That is `Program` for top-level statements, and a file-local `Script` where there are members too.
        """
        implicit_class = self._implicit_classes.get(declaration)
        if implicit_class is None:
            is_program = declaration.parent is None and not any(
                MEMBER_SYMBOL_KINDS.get(each.kind) for each in declaration.children()
            )
            is_program = is_program and statement_count(declaration.green) > 0
            namesakes = self.own_global_namespace.types_by_name.setdefault(_PROGRAM, []) if is_program else []
            for each in namesakes:
                if each.kind == sym.CLASS and not each.arity and not each.flags & sym.FILE_LOCAL:
                    implicit_class = each
            if implicit_class is None:
                implicit_class = TypeSymbol(
                    sym.CLASS, _PROGRAM if is_program else "Script", self.own_global_namespace, self
                )
                implicit_class.access = sym.INTERNAL
                implicit_class.flags = 0 if is_program else sym.FILE_LOCAL
                implicit_class.declarations = []
                namesakes.append(implicit_class)
            implicit_class.declarations.append(declaration)
            self._implicit_classes[declaration] = implicit_class
        return implicit_class

    def entry_point(self, root: DeclarationNode) -> MemberSymbol:
        """The method that a file's top-level statements are the body of."""
        main = self._entry_points.get(root)
        if main is None:
            main = self._entry_points[root] = MemberSymbol(sym.METHOD, "<Main>$", self.implicit_class_of(root))
            main.flags = sym.STATIC | sym.SYNTHESIZED
            main.access = sym.PRIVATE
            arguments = VariableSymbol(
                sym.PARAMETER, "args", main, type_factory.array_of(self.core, self.core.special(sym.STRING), 1)
            )
            arguments.flags = sym.SYNTHESIZED
            main.set_signature(self.core.special(sym.VOID), [arguments])
        return main

    def declared_by(self, declaration: DeclarationNode) -> list[InternalSymbol]:
        """The symbols of a type or member declaration: one, or one for each variable of a field. Otherwise none."""
        parent = declaration.parent
        if parent is None or not (TYPE_SYMBOL_KINDS.get(declaration.kind) or MEMBER_SYMBOL_KINDS.get(declaration.kind)):
            return []
        if declaration not in self._declared:
            self._table_of(self.owner_inside(parent))
        for member in self._declared.get(declaration, []):
            if isinstance(member, MemberSymbol) and member.flags & sym.PARTIAL:
                hierarchy.own_members(member.owner, declarations.table_key(member))  # This merges its halves.
        return self._declared.get(declaration, [])

    def owner_inside(self, declaration: DeclarationNode) -> TypeSymbol:
        """The type that owns the members written directly inside a declaration."""
        type_ = self.declared_by(declaration)[0] if TYPE_SYMBOL_KINDS.get(declaration.kind) else None
        return type_ if isinstance(type_, TypeSymbol) else self.implicit_class_of(declaration)

    # Contexts

    def _context_without_usings(self, root: DeclarationNode) -> LookupContext:
        context = LookupContext(self, None, root, self.versions[root])
        context.namespace = self.global_namespace
        context.usings = self._externs_of(root, context)
        return context

    def _externs_of(self, declaration: DeclarationNode, context: LookupContext) -> list[Usings]:
        """The `extern alias` directives of a file or a namespace, if it has any. Its using directives see them too."""
        found = self._extern_aliases.get(declaration)
        if found is None:
            found = self._extern_aliases[declaration] = read_externs(declaration, context, self._extern_roots)
        return found

    def context_inside(self, declaration: DeclarationNode) -> LookupContext:
        """Where names are looked up in the body of a file, a namespace or a type."""
        context = self._contexts.get(declaration)
        if context is None:
            parent = declaration.parent
            if parent is None:
                context = self._context_without_usings(declaration)
                context.usings = [
                    Usings(declaration, self._context_without_usings(declaration), False),
                    *context.usings,
                    *self.global_usings,
                ]
            elif TYPE_SYMBOL_KINDS.get(declaration.kind):
                context = self.context_inside(parent).in_type(self.owner_inside(declaration), True)
            else:
                context = outer = self.context_inside(parent)
                namespace = outer.namespace or self.global_namespace
                for name in dotted_names(declaration.node().child(f.NAME)):
                    namespace = namespace.child(name.name() or sym.NAMELESS) or namespace
                    outer, context = context, context.in_namespace(namespace)
                without_usings = outer.in_namespace(namespace)
                without_usings.usings = self._externs_of(declaration, without_usings)
                context.usings = [Usings(declaration, without_usings, False), *without_usings.usings]
            self._contexts[declaration] = context
        return context

    def member_context(self, parent: DeclarationNode) -> LookupContext:
        """Where names are looked up in a member that stands directly in `parent`."""
        context = self.context_inside(parent)
        return context if TYPE_SYMBOL_KINDS.get(parent.kind) else context.in_type(self.implicit_class_of(parent), True)

    def header_context(self, declaration: DeclarationNode, type_: TypeSymbol) -> LookupContext:
        """Where names are looked up in a type's base list and constraints, which do not see its members."""
        return self.context_inside(declaration.parent or declaration).in_type(type_, False)

    def _binder_for(self, member: MemberSymbol) -> Binder:
        declaration = member.declarations[0]
        return silent_binder(
            self.member_context(
                declaration if TYPE_SYMBOL_KINDS.get(declaration.kind) else declaration.parent or declaration
            ),
            member,
        )

    # The methods of Assembly, through which symbols fill themselves in

    def is_friend(self, name: str) -> bool:
        """Whether the project or an `InternalsVisibleTo` attribute lets this assembly see internal members."""
        return bool(name) and name.lower() in self._friends

    def extension_classes(self, namespace: NamespaceSymbol) -> list[TypeSymbol]:
        """The static classes of a namespace that are not generic."""
        return [
            each
            for types_ in namespace.types_by_name.values()
            for each in types_
            if each.flags & sym.STATIC and not each.arity
        ]

    def _table_of(self, type_: TypeSymbol) -> MemberTable:
        """A type's members and nested types. They are declared on first use, and kept in its `origin`."""
        table = type_.origin
        if not isinstance(table, MemberTable):
            table = type_.origin = declarations.declare_members(type_, self._declared)
        return table

    def nested_named(self, type_: TypeSymbol, name: str) -> list[TypeSymbol]:
        """The nested types of a name, of any arity."""
        return self._table_of(type_).nested.get(name, NO_TYPES)

    def member_names(self, type_: TypeSymbol) -> list[str]:
        """The look-up names of a type's members and nested types, and those that synthesized members may have."""
        table = self._table_of(type_)
        return list(dict.fromkeys([*table.members, *table.nested, *synthesized.names_for(type_)]))

    def members_named(self, type_: TypeSymbol, name: str) -> list[MemberSymbol]:
        """A type's written and synthesized members of a look-up name. The halves of a partial one are merged."""
        table = self._table_of(type_)
        written: list[MemberSymbol] = []
        for member in table.members.get(name, hierarchy.NO_MEMBERS):
            if not member.flags & sym.PARTIAL or not self._merge_partial(member, written):
                written.append(member)
        return written + synthesized.members_for(type_, name, written)

    def _merge_partial(self, member: MemberSymbol, earlier: list[MemberSymbol]) -> bool:
        """Merges a partial member into its other half, if that is among `earlier`, and returns whether it did."""
        for other in earlier:
            if (
                other.flags & sym.PARTIAL
                and len(other.declarations) == 1
                and hierarchy.has_same_signature(other, member)
            ):
                other.declarations.append(member.declarations[0])
                other.flags |= member.flags
                self._declared[member.declarations[0]] = [other]
                for index, parameter in enumerate(member.parameters()):
                    other.parameters()[index].flags |= parameter.flags
                return True
        return False

    def read_bases(self, type_: TypeSymbol) -> None:
        """Binds a type's base lists, or a type parameter's constraints, and sets them on the symbol."""
        if self.resolution_depth >= DEEPEST_DEPENDENCY:
            type_.declared_base = UNKNOWN
            return
        self.resolution_depth += 1
        if type_.kind == sym.TYPE_PARAMETER:
            self._read_constraints(type_)
        else:
            self._read_base_lists(type_)
        self.resolution_depth -= 1

    def _read_base_lists(self, type_: TypeSymbol) -> None:
        bases: list[TypeSymbol] = []
        interfaces: list[TypeSymbol] = []
        for declaration in type_.declarations:
            listed = declaration.node().child(f.BASE_LIST).items(f.TYPES)
            for index, entry in enumerate(listed):
                found = types.bind_type(
                    silent_binder(self.header_context(declaration, type_), type_), entry.child(f.TYPE)
                )
                if type_.kind == sym.ENUM:
                    type_.underlying = found if found.is_integer() else None
                elif type_.kind == sym.CLASS and (
                    found.kind == sym.CLASS or (index == 0 and conversions.is_unresolved(found))
                ):
                    bases.append(found)
                elif (found.kind == sym.INTERFACE or conversions.is_unresolved(found)) and found not in interfaces:
                    interfaces.append(found)
        # A missing type at the head of a list may be a class or an interface. A known class has the better claim.
        bases = [each for each in bases if each.kind == sym.CLASS] + [each for each in bases if each.kind != sym.CLASS]
        base = bases[0] if bases else None
        interfaces += [each for each in bases if each.kind != sym.CLASS and each is not base]
        if type_.flags & sym.RECORD:
            interfaces.append(synthesized.record_interface(type_))
        if base is None and type_.kind != sym.INTERFACE and type_.special != sym.OBJECT:
            base = self.core.special(_IMPLIED_BASES[type_.kind])
        type_.declared_base, type_.declared_interfaces = base, interfaces

    def _read_constraints(self, parameter: TypeSymbol) -> None:
        owner = parameter.container
        if isinstance(owner, MemberSymbol) and owner.flags & (sym.OVERRIDE | sym.EXPLICIT_IMPLEMENTATION):
            overridden = hierarchy.overridden(owner) or hierarchy.explicitly_implemented(owner)
            if overridden is None:
                parameter.declared_interfaces = [UNKNOWN]
            else:
                hierarchy.copy_constraints(overridden.type_arguments[parameter.ordinal], overridden, parameter, owner)
            return
        for declaration in parameter.declarations:
            node = declaration.node()
            constraints = functions.constraints_of(node.items(f.CONSTRAINT_CLAUSES), parameter.name)
            if constraints and isinstance(owner, TypeSymbol):
                b = silent_binder(self.header_context(declaration, owner), owner)
            elif constraints and isinstance(owner, MemberSymbol):
                b = self._binder_for(owner)
                functions.add_type_parameters(b, node, owner)
            else:
                continue
            parameter.declared_interfaces = functions.bind_constraints(b, constraints)
            return

    def read_signature(self, member: MemberSymbol) -> None:
        """Binds a member's type and parameters, and sets them on the symbol."""
        node = member.declarations[0].node()
        if node.kind == k.ENUM_MEMBER_DECLARATION:
            member.set_signature(member.owner, NO_VARIABLES)
            return
        b = self._binder_for(member)
        if node.has(f.DECLARATION) and types.var_keyword(b, functions.declared_type_syntax(node)) is not None:
            self._infer_type(b, node, member)
            return
        functions.read_signature(b, node, member)
        if member.flags & sym.EXPLICIT_IMPLEMENTATION:
            member.explicit_interface = types.bind_type(b, node.child(f.EXPLICIT_INTERFACE_SPECIFIER).child(f.NAME))
        elif member.kind == sym.FIELD and node.child(f.DECLARATION).items(f.VARIABLES)[member.ordinal].has(
            f.ARGUMENT_LIST
        ):
            member.resolved_type = type_factory.pointer_to(self.core, member.resolved_type)  # A fixed buffer.

    def _infer_type(self, b: Binder, node: CSharpNode, field: MemberSymbol) -> None:
        """Gives a field that is declared with `var` the type of its initial value. Only a script's variables can be."""
        declarator = node.child(f.DECLARATION).items(f.VARIABLES)[field.ordinal]
        if self.resolution_depth < DEEPEST_DEPENDENCY and not TYPE_SYMBOL_KINDS.get(field.owner.declarations[0].kind):
            self.resolution_depth += 1
            type_ = expressions.type_of(b, declarator.child(f.INITIALIZER).child(f.VALUE))
            self.resolution_depth -= 1
            field.set_signature(type_, NO_VARIABLES)

    def constant_value(self, member: MemberSymbol) -> int | None:
        """An integer constant's value, or a method's or indexer's `OverloadResolutionPriority`, or None."""
        if member not in self._constants and member.declarations and self.resolution_depth < DEEPEST_DEPENDENCY:
            self._constants[member] = None  # What a constant that needs itself will see.
            self.resolution_depth += 1
            self._constants[member] = self._evaluate(member)
            self.resolution_depth -= 1
        return self._constants.get(member)

    def _evaluate(self, member: MemberSymbol) -> int | None:
        """Computes what `constant_value` caches."""
        declaration = member.declarations[0]
        node = declaration.node()
        if member.kind != sym.FIELD:
            for attribute in functions.attributes_named(node, "OverloadResolutionPriority"):
                for argument in attribute.child(f.ARGUMENT_LIST).items(f.ARGUMENTS):
                    return expressions.bind(self._binder_for(member), argument.child(f.EXPRESSION)).constant
            return None
        if conversions.wrap_constant(0, member.type()) is None:  # It is neither an integer nor an enum.
            return None
        if node.has(f.DECLARATION):
            value = node.child(f.DECLARATION).items(f.VARIABLES)[member.ordinal].child(f.INITIALIZER)
        elif node.has(f.EQUALS_VALUE):
            value = node.child(f.EQUALS_VALUE)
        else:
            return self._implicit_enum_value(declaration)
        return conversions.wrap_constant(
            expressions.bind(self._binder_for(member), value.child(f.VALUE)).constant, member.type()
        )

    def _implicit_enum_value(self, declaration: DeclarationNode) -> int | None:
        """The value of an enum member with no `=`, counted on from the nearest earlier one whose value is known."""
        siblings, steps = (declaration.parent or declaration).children(), 0
        for index in range(declaration.index - 1, -1, -1):
            for earlier in self._declared.get(siblings[index], []):
                steps += 1
                if isinstance(earlier, MemberSymbol) and (
                    earlier in self._constants or siblings[index].node().has(f.EQUALS_VALUE)
                ):
                    number = self.constant_value(earlier)
                    return None if number is None else number + steps
        return steps

    def has_attribute(self, symbol: InternalSymbol, name: str) -> bool:
        """Whether one of a symbol's declarations has an attribute that is spelt so. Nothing is bound."""
        for declaration in symbol.declarations:
            if functions.has_attribute_named(declaration.node(), name):
                return True
        return False

    def builder_of(self, type_: TypeSymbol, name: str) -> tuple[TypeSymbol, CSharpNode]:
        for declaration in type_.declarations if type_.is_named_type() else []:
            for attribute in functions.attributes_named(declaration.node(), name):
                b = silent_binder(self.context_inside(declaration), type_)
                return types.bind_type(b, implied_calls.typeof_argument(attribute)), attribute
        return super().builder_of(type_, name)
