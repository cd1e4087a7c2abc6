"""Generated from schema.txt by `make generate`. Do not edit."""

from __future__ import annotations

from reblend.languages.csharp.base_node import CSharpSyntaxNode
from reblend.languages.csharp.documentation import Documented
from reblend.languages.csharp.language import CSHARP
from reblend.syntax.elements import SyntaxToken
from reblend.syntax.red import Child
from reblend.syntax.red_lists import SeparatedSyntaxList, SyntaxList

Node = CSharpSyntaxNode


class AllowsConstraintSyntax(Node):
    __slots__ = ()
    ref_keyword: Child[SyntaxToken]
    struct_keyword: Child[SyntaxToken]


class BaseArgumentListSyntax(Node):
    __slots__ = ()
    arguments: Child[SeparatedSyntaxList[ArgumentSyntax]]


class BaseCrefParameterListSyntax(Node):
    __slots__ = ()
    parameters: Child[SeparatedSyntaxList[CrefParameterSyntax]]


class BaseExpressionColonSyntax(Node):
    __slots__ = ()
    colon_token: Child[SyntaxToken]


class BaseParameterSyntax(Node):
    __slots__ = ()
    attribute_lists: Child[SyntaxList[AttributeListSyntax]]
    modifiers: Child[SyntaxList[SyntaxToken]]


class BaseParameterListSyntax(Node):
    __slots__ = ()
    parameters: Child[SeparatedSyntaxList[ParameterSyntax]]


class BaseTypeSyntax(Node):
    __slots__ = ()
    type: Child[TypeSyntax]


class CollectionElementSyntax(Node):
    __slots__ = ()


class CrefSyntax(Node):
    __slots__ = ()


class ExpressionOrPatternSyntax(Node):
    __slots__ = ()


class InterpolatedStringContentSyntax(Node):
    __slots__ = ()


class MemberDeclarationSyntax(Node, Documented):
    __slots__ = ()
    attribute_lists: Child[SyntaxList[AttributeListSyntax]]
    modifiers: Child[SyntaxList[SyntaxToken]]


class QueryClauseSyntax(Node):
    __slots__ = ()


class SelectOrGroupClauseSyntax(Node):
    __slots__ = ()


class StatementSyntax(Node):
    __slots__ = ()
    attribute_lists: Child[SyntaxList[AttributeListSyntax]]


class StructuredTriviaSyntax(Node):
    __slots__ = ()


class SwitchLabelSyntax(Node):
    __slots__ = ()
    keyword: Child[SyntaxToken]
    colon_token: Child[SyntaxToken]


class TypeParameterConstraintSyntax(Node):
    __slots__ = ()


class VariableDesignationSyntax(Node):
    __slots__ = ()


class XmlAttributeSyntax(Node):
    __slots__ = ()
    name: Child[XmlNameSyntax]
    equals_token: Child[SyntaxToken]
    start_quote_token: Child[SyntaxToken]
    end_quote_token: Child[SyntaxToken]


class XmlNodeSyntax(Node):
    __slots__ = ()


class BaseFieldDeclarationSyntax(MemberDeclarationSyntax):
    __slots__ = ()
    attribute_lists: Child[SyntaxList[AttributeListSyntax]]
    modifiers: Child[SyntaxList[SyntaxToken]]
    declaration: Child[VariableDeclarationSyntax]
    semicolon_token: Child[SyntaxToken]


class BaseMethodDeclarationSyntax(MemberDeclarationSyntax):
    __slots__ = ()
    attribute_lists: Child[SyntaxList[AttributeListSyntax]]
    modifiers: Child[SyntaxList[SyntaxToken]]
    parameter_list: Child[ParameterListSyntax]
    body: Child[BlockSyntax | None]
    expression_body: Child[ArrowExpressionClauseSyntax | None]
    semicolon_token: Child[SyntaxToken | None]


class BaseNamespaceDeclarationSyntax(MemberDeclarationSyntax):
    __slots__ = ()
    attribute_lists: Child[SyntaxList[AttributeListSyntax]]
    modifiers: Child[SyntaxList[SyntaxToken]]
    namespace_keyword: Child[SyntaxToken]
    name: Child[NameSyntax]
    externs: Child[SyntaxList[ExternAliasDirectiveSyntax]]
    usings: Child[SyntaxList[UsingDirectiveSyntax]]
    members: Child[SyntaxList[MemberDeclarationSyntax]]


class BasePropertyDeclarationSyntax(MemberDeclarationSyntax):
    __slots__ = ()
    attribute_lists: Child[SyntaxList[AttributeListSyntax]]
    modifiers: Child[SyntaxList[SyntaxToken]]
    type: Child[TypeSyntax]
    explicit_interface_specifier: Child[ExplicitInterfaceSpecifierSyntax | None]
    accessor_list: Child[AccessorListSyntax | None]
    semicolon_token: Child[SyntaxToken | None]


class BaseTypeDeclarationSyntax(MemberDeclarationSyntax):
    __slots__ = ()
    attribute_lists: Child[SyntaxList[AttributeListSyntax]]
    modifiers: Child[SyntaxList[SyntaxToken]]
    open_brace_token: Child[SyntaxToken | None]
    close_brace_token: Child[SyntaxToken | None]
    semicolon_token: Child[SyntaxToken | None]


class CommonForEachStatementSyntax(StatementSyntax):
    __slots__ = ()
    attribute_lists: Child[SyntaxList[AttributeListSyntax]]
    await_keyword: Child[SyntaxToken | None]
    for_each_keyword: Child[SyntaxToken]
    open_paren_token: Child[SyntaxToken]
    in_keyword: Child[SyntaxToken]
    expression: Child[ExpressionSyntax]
    close_paren_token: Child[SyntaxToken]
    statement: Child[StatementSyntax]


class DirectiveTriviaSyntax(StructuredTriviaSyntax):
    __slots__ = ()
    hash_token: Child[SyntaxToken]
    end_of_directive_token: Child[SyntaxToken]


class ExpressionSyntax(ExpressionOrPatternSyntax):
    __slots__ = ()


class MemberCrefSyntax(CrefSyntax):
    __slots__ = ()


class PatternSyntax(ExpressionOrPatternSyntax):
    __slots__ = ()


class AnonymousFunctionExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    modifiers: Child[SyntaxList[SyntaxToken]]
    expression_body: Child[ExpressionSyntax | None]


class BaseObjectCreationExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    new_keyword: Child[SyntaxToken]
    initializer: Child[InitializerExpressionSyntax | None]


class BranchingDirectiveTriviaSyntax(DirectiveTriviaSyntax):
    __slots__ = ()
    hash_token: Child[SyntaxToken]
    end_of_directive_token: Child[SyntaxToken]


class InstanceExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    token: Child[SyntaxToken]


class LineOrSpanDirectiveTriviaSyntax(DirectiveTriviaSyntax):
    __slots__ = ()
    hash_token: Child[SyntaxToken]
    line_keyword: Child[SyntaxToken]
    end_of_directive_token: Child[SyntaxToken]


class TypeSyntax(ExpressionSyntax):
    __slots__ = ()


class TypeDeclarationSyntax(BaseTypeDeclarationSyntax):
    __slots__ = ()
    attribute_lists: Child[SyntaxList[AttributeListSyntax]]
    modifiers: Child[SyntaxList[SyntaxToken]]
    keyword: Child[SyntaxToken]
    type_parameter_list: Child[TypeParameterListSyntax | None]
    parameter_list: Child[ParameterListSyntax | None]
    constraint_clauses: Child[SyntaxList[TypeParameterConstraintClauseSyntax]]
    open_brace_token: Child[SyntaxToken | None]
    members: Child[SyntaxList[MemberDeclarationSyntax]]
    close_brace_token: Child[SyntaxToken | None]
    semicolon_token: Child[SyntaxToken | None]


class ConditionalDirectiveTriviaSyntax(BranchingDirectiveTriviaSyntax):
    __slots__ = ()
    hash_token: Child[SyntaxToken]
    condition: Child[ExpressionSyntax]
    end_of_directive_token: Child[SyntaxToken]


class LambdaExpressionSyntax(AnonymousFunctionExpressionSyntax):
    __slots__ = ()
    attribute_lists: Child[SyntaxList[AttributeListSyntax]]
    modifiers: Child[SyntaxList[SyntaxToken]]
    arrow_token: Child[SyntaxToken]
    block: Child[BlockSyntax | None]
    expression_body: Child[ExpressionSyntax | None]


class NameSyntax(TypeSyntax):
    __slots__ = ()


class SimpleNameSyntax(NameSyntax):
    __slots__ = ()
    identifier: Child[SyntaxToken]


class AccessorDeclarationSyntax(Node):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "modifiers", "keyword", "body", "expression_body", "semicolon_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    modifiers: Child[SyntaxList[SyntaxToken]] = Child(1)
    keyword: Child[SyntaxToken] = Child(2)
    body: Child[BlockSyntax | None] = Child(3)
    expression_body: Child[ArrowExpressionClauseSyntax | None] = Child(4)
    semicolon_token: Child[SyntaxToken | None] = Child(5)


class AccessorListSyntax(Node):
    __slots__ = ()
    __match_args__ = ("open_brace_token", "accessors", "close_brace_token")
    open_brace_token: Child[SyntaxToken] = Child(0)
    accessors: Child[SyntaxList[AccessorDeclarationSyntax]] = Child(1)
    close_brace_token: Child[SyntaxToken] = Child(2)


class AnonymousObjectMemberDeclaratorSyntax(Node):
    __slots__ = ()
    __match_args__ = ("name_equals", "expression")
    name_equals: Child[NameEqualsSyntax | None] = Child(0)
    expression: Child[ExpressionSyntax] = Child(1)


class ArgumentSyntax(Node):
    __slots__ = ()
    __match_args__ = ("name_colon", "ref_kind_keyword", "expression")
    name_colon: Child[NameColonSyntax | None] = Child(0)
    ref_kind_keyword: Child[SyntaxToken | None] = Child(1)
    expression: Child[ExpressionSyntax] = Child(2)


class ArrayRankSpecifierSyntax(Node):
    __slots__ = ()
    __match_args__ = ("open_bracket_token", "sizes", "close_bracket_token")
    open_bracket_token: Child[SyntaxToken] = Child(0)
    sizes: Child[SeparatedSyntaxList[ExpressionSyntax]] = Child(1)
    close_bracket_token: Child[SyntaxToken] = Child(2)


class ArrowExpressionClauseSyntax(Node):
    __slots__ = ()
    __match_args__ = ("arrow_token", "expression")
    arrow_token: Child[SyntaxToken] = Child(0)
    expression: Child[ExpressionSyntax] = Child(1)


class AttributeSyntax(Node):
    __slots__ = ()
    __match_args__ = ("name", "argument_list")
    name: Child[NameSyntax] = Child(0)
    argument_list: Child[AttributeArgumentListSyntax | None] = Child(1)


class AttributeArgumentSyntax(Node):
    __slots__ = ()
    __match_args__ = ("name_equals", "name_colon", "expression")
    name_equals: Child[NameEqualsSyntax | None] = Child(0)
    name_colon: Child[NameColonSyntax | None] = Child(1)
    expression: Child[ExpressionSyntax] = Child(2)


class AttributeArgumentListSyntax(Node):
    __slots__ = ()
    __match_args__ = ("open_paren_token", "arguments", "close_paren_token")
    open_paren_token: Child[SyntaxToken] = Child(0)
    arguments: Child[SeparatedSyntaxList[AttributeArgumentSyntax]] = Child(1)
    close_paren_token: Child[SyntaxToken] = Child(2)


class AttributeListSyntax(Node):
    __slots__ = ()
    __match_args__ = ("open_bracket_token", "target", "attributes", "close_bracket_token")
    open_bracket_token: Child[SyntaxToken] = Child(0)
    target: Child[AttributeTargetSpecifierSyntax | None] = Child(1)
    attributes: Child[SeparatedSyntaxList[AttributeSyntax]] = Child(2)
    close_bracket_token: Child[SyntaxToken] = Child(3)


class AttributeTargetSpecifierSyntax(Node):
    __slots__ = ()
    __match_args__ = ("identifier", "colon_token")
    identifier: Child[SyntaxToken] = Child(0)
    colon_token: Child[SyntaxToken] = Child(1)


class BaseListSyntax(Node):
    __slots__ = ()
    __match_args__ = ("colon_token", "types")
    colon_token: Child[SyntaxToken] = Child(0)
    types: Child[SeparatedSyntaxList[BaseTypeSyntax]] = Child(1)


class CatchClauseSyntax(Node):
    __slots__ = ()
    __match_args__ = ("catch_keyword", "declaration", "filter", "block")
    catch_keyword: Child[SyntaxToken] = Child(0)
    declaration: Child[CatchDeclarationSyntax | None] = Child(1)
    filter: Child[CatchFilterClauseSyntax | None] = Child(2)
    block: Child[BlockSyntax] = Child(3)


class CatchDeclarationSyntax(Node):
    __slots__ = ()
    __match_args__ = ("open_paren_token", "type", "identifier", "close_paren_token")
    open_paren_token: Child[SyntaxToken] = Child(0)
    type: Child[TypeSyntax] = Child(1)
    identifier: Child[SyntaxToken | None] = Child(2)
    close_paren_token: Child[SyntaxToken] = Child(3)


class CatchFilterClauseSyntax(Node):
    __slots__ = ()
    __match_args__ = ("when_keyword", "open_paren_token", "filter_expression", "close_paren_token")
    when_keyword: Child[SyntaxToken] = Child(0)
    open_paren_token: Child[SyntaxToken] = Child(1)
    filter_expression: Child[ExpressionSyntax] = Child(2)
    close_paren_token: Child[SyntaxToken] = Child(3)


class CompilationUnitSyntax(Node):
    __slots__ = ()
    __match_args__ = ("externs", "usings", "attribute_lists", "members", "end_of_file_token")
    externs: Child[SyntaxList[ExternAliasDirectiveSyntax]] = Child(0)
    usings: Child[SyntaxList[UsingDirectiveSyntax]] = Child(1)
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(2)
    members: Child[SyntaxList[MemberDeclarationSyntax]] = Child(3)
    end_of_file_token: Child[SyntaxToken] = Child(4)


class ConstructorInitializerSyntax(Node):
    __slots__ = ()
    __match_args__ = ("colon_token", "this_or_base_keyword", "argument_list")
    colon_token: Child[SyntaxToken] = Child(0)
    this_or_base_keyword: Child[SyntaxToken] = Child(1)
    argument_list: Child[ArgumentListSyntax] = Child(2)


class CrefParameterSyntax(Node):
    __slots__ = ()
    __match_args__ = ("ref_kind_keyword", "read_only_keyword", "type")
    ref_kind_keyword: Child[SyntaxToken | None] = Child(0)
    read_only_keyword: Child[SyntaxToken | None] = Child(1)
    type: Child[TypeSyntax] = Child(2)


class ElseClauseSyntax(Node):
    __slots__ = ()
    __match_args__ = ("else_keyword", "statement")
    else_keyword: Child[SyntaxToken] = Child(0)
    statement: Child[StatementSyntax] = Child(1)


class EqualsValueClauseSyntax(Node):
    __slots__ = ()
    __match_args__ = ("equals_token", "value")
    equals_token: Child[SyntaxToken] = Child(0)
    value: Child[ExpressionSyntax] = Child(1)


class ExplicitInterfaceSpecifierSyntax(Node):
    __slots__ = ()
    __match_args__ = ("name", "dot_token")
    name: Child[NameSyntax] = Child(0)
    dot_token: Child[SyntaxToken] = Child(1)


class ExternAliasDirectiveSyntax(Node):
    __slots__ = ()
    __match_args__ = ("extern_keyword", "alias_keyword", "identifier", "semicolon_token")
    extern_keyword: Child[SyntaxToken] = Child(0)
    alias_keyword: Child[SyntaxToken] = Child(1)
    identifier: Child[SyntaxToken] = Child(2)
    semicolon_token: Child[SyntaxToken] = Child(3)


class FinallyClauseSyntax(Node):
    __slots__ = ()
    __match_args__ = ("finally_keyword", "block")
    finally_keyword: Child[SyntaxToken] = Child(0)
    block: Child[BlockSyntax] = Child(1)


class FunctionPointerCallingConventionSyntax(Node):
    __slots__ = ()
    __match_args__ = ("managed_or_unmanaged_keyword", "unmanaged_calling_convention_list")
    managed_or_unmanaged_keyword: Child[SyntaxToken] = Child(0)
    unmanaged_calling_convention_list: Child[FunctionPointerUnmanagedCallingConventionListSyntax | None] = Child(1)


class FunctionPointerParameterListSyntax(Node):
    __slots__ = ()
    __match_args__ = ("less_than_token", "parameters", "greater_than_token")
    less_than_token: Child[SyntaxToken] = Child(0)
    parameters: Child[SeparatedSyntaxList[FunctionPointerParameterSyntax]] = Child(1)
    greater_than_token: Child[SyntaxToken] = Child(2)


class FunctionPointerUnmanagedCallingConventionSyntax(Node):
    __slots__ = ()
    __match_args__ = ("name",)
    name: Child[SyntaxToken] = Child(0)


class FunctionPointerUnmanagedCallingConventionListSyntax(Node):
    __slots__ = ()
    __match_args__ = ("open_bracket_token", "calling_conventions", "close_bracket_token")
    open_bracket_token: Child[SyntaxToken] = Child(0)
    calling_conventions: Child[SeparatedSyntaxList[FunctionPointerUnmanagedCallingConventionSyntax]] = Child(1)
    close_bracket_token: Child[SyntaxToken] = Child(2)


class InterpolationAlignmentClauseSyntax(Node):
    __slots__ = ()
    __match_args__ = ("comma_token", "value")
    comma_token: Child[SyntaxToken] = Child(0)
    value: Child[ExpressionSyntax] = Child(1)


class InterpolationFormatClauseSyntax(Node):
    __slots__ = ()
    __match_args__ = ("colon_token", "format_string_token")
    colon_token: Child[SyntaxToken] = Child(0)
    format_string_token: Child[SyntaxToken] = Child(1)


class JoinIntoClauseSyntax(Node):
    __slots__ = ()
    __match_args__ = ("into_keyword", "identifier")
    into_keyword: Child[SyntaxToken] = Child(0)
    identifier: Child[SyntaxToken] = Child(1)


class LineDirectivePositionSyntax(Node):
    __slots__ = ()
    __match_args__ = ("open_paren_token", "line", "comma_token", "character", "close_paren_token")
    open_paren_token: Child[SyntaxToken] = Child(0)
    line: Child[SyntaxToken] = Child(1)
    comma_token: Child[SyntaxToken] = Child(2)
    character: Child[SyntaxToken] = Child(3)
    close_paren_token: Child[SyntaxToken] = Child(4)


class NameEqualsSyntax(Node):
    __slots__ = ()
    __match_args__ = ("name", "equals_token")
    name: Child[IdentifierNameSyntax] = Child(0)
    equals_token: Child[SyntaxToken] = Child(1)


class OrderingSyntax(Node):
    __slots__ = ()
    __match_args__ = ("expression", "ascending_or_descending_keyword")
    expression: Child[ExpressionSyntax] = Child(0)
    ascending_or_descending_keyword: Child[SyntaxToken | None] = Child(1)


class PositionalPatternClauseSyntax(Node):
    __slots__ = ()
    __match_args__ = ("open_paren_token", "subpatterns", "close_paren_token")
    open_paren_token: Child[SyntaxToken] = Child(0)
    subpatterns: Child[SeparatedSyntaxList[SubpatternSyntax]] = Child(1)
    close_paren_token: Child[SyntaxToken] = Child(2)


class PropertyPatternClauseSyntax(Node):
    __slots__ = ()
    __match_args__ = ("open_brace_token", "subpatterns", "close_brace_token")
    open_brace_token: Child[SyntaxToken] = Child(0)
    subpatterns: Child[SeparatedSyntaxList[SubpatternSyntax]] = Child(1)
    close_brace_token: Child[SyntaxToken] = Child(2)


class QueryBodySyntax(Node):
    __slots__ = ()
    __match_args__ = ("clauses", "select_or_group", "continuation")
    clauses: Child[SyntaxList[QueryClauseSyntax]] = Child(0)
    select_or_group: Child[SelectOrGroupClauseSyntax] = Child(1)
    continuation: Child[QueryContinuationSyntax | None] = Child(2)


class QueryContinuationSyntax(Node):
    __slots__ = ()
    __match_args__ = ("into_keyword", "identifier", "body")
    into_keyword: Child[SyntaxToken] = Child(0)
    identifier: Child[SyntaxToken] = Child(1)
    body: Child[QueryBodySyntax] = Child(2)


class SubpatternSyntax(Node):
    __slots__ = ()
    __match_args__ = ("expression_colon", "pattern")
    expression_colon: Child[BaseExpressionColonSyntax | None] = Child(0)
    pattern: Child[PatternSyntax] = Child(1)


class SwitchExpressionArmSyntax(Node):
    __slots__ = ()
    __match_args__ = ("pattern", "when_clause", "equals_greater_than_token", "expression")
    pattern: Child[PatternSyntax] = Child(0)
    when_clause: Child[WhenClauseSyntax | None] = Child(1)
    equals_greater_than_token: Child[SyntaxToken] = Child(2)
    expression: Child[ExpressionSyntax] = Child(3)


class SwitchSectionSyntax(Node):
    __slots__ = ()
    __match_args__ = ("labels", "statements")
    labels: Child[SyntaxList[SwitchLabelSyntax]] = Child(0)
    statements: Child[SyntaxList[StatementSyntax]] = Child(1)


class TupleElementSyntax(Node):
    __slots__ = ()
    __match_args__ = ("type", "identifier")
    type: Child[TypeSyntax] = Child(0)
    identifier: Child[SyntaxToken | None] = Child(1)


class TypeArgumentListSyntax(Node):
    __slots__ = ()
    __match_args__ = ("less_than_token", "arguments", "greater_than_token")
    less_than_token: Child[SyntaxToken] = Child(0)
    arguments: Child[SeparatedSyntaxList[TypeSyntax]] = Child(1)
    greater_than_token: Child[SyntaxToken] = Child(2)


class TypeParameterSyntax(Node):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "variance_keyword", "identifier")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    variance_keyword: Child[SyntaxToken | None] = Child(1)
    identifier: Child[SyntaxToken] = Child(2)


class TypeParameterConstraintClauseSyntax(Node):
    __slots__ = ()
    __match_args__ = ("where_keyword", "name", "colon_token", "constraints")
    where_keyword: Child[SyntaxToken] = Child(0)
    name: Child[IdentifierNameSyntax] = Child(1)
    colon_token: Child[SyntaxToken] = Child(2)
    constraints: Child[SeparatedSyntaxList[TypeParameterConstraintSyntax]] = Child(3)


class TypeParameterListSyntax(Node):
    __slots__ = ()
    __match_args__ = ("less_than_token", "parameters", "greater_than_token")
    less_than_token: Child[SyntaxToken] = Child(0)
    parameters: Child[SeparatedSyntaxList[TypeParameterSyntax]] = Child(1)
    greater_than_token: Child[SyntaxToken] = Child(2)


class UsingDirectiveSyntax(Node):
    __slots__ = ()
    __match_args__ = ("global_keyword", "using_keyword", "static_keyword", "unsafe_keyword", "alias", "namespace_or_type", "semicolon_token")
    global_keyword: Child[SyntaxToken | None] = Child(0)
    using_keyword: Child[SyntaxToken] = Child(1)
    static_keyword: Child[SyntaxToken | None] = Child(2)
    unsafe_keyword: Child[SyntaxToken | None] = Child(3)
    alias: Child[NameEqualsSyntax | None] = Child(4)
    namespace_or_type: Child[TypeSyntax] = Child(5)
    semicolon_token: Child[SyntaxToken] = Child(6)


class VariableDeclarationSyntax(Node):
    __slots__ = ()
    __match_args__ = ("type", "variables")
    type: Child[TypeSyntax] = Child(0)
    variables: Child[SeparatedSyntaxList[VariableDeclaratorSyntax]] = Child(1)


class VariableDeclaratorSyntax(Node):
    __slots__ = ()
    __match_args__ = ("identifier", "argument_list", "initializer")
    identifier: Child[SyntaxToken] = Child(0)
    argument_list: Child[BracketedArgumentListSyntax | None] = Child(1)
    initializer: Child[EqualsValueClauseSyntax | None] = Child(2)


class WhenClauseSyntax(Node):
    __slots__ = ()
    __match_args__ = ("when_keyword", "condition")
    when_keyword: Child[SyntaxToken] = Child(0)
    condition: Child[ExpressionSyntax] = Child(1)


class XmlElementEndTagSyntax(Node):
    __slots__ = ()
    __match_args__ = ("less_than_slash_token", "name", "greater_than_token")
    less_than_slash_token: Child[SyntaxToken] = Child(0)
    name: Child[XmlNameSyntax] = Child(1)
    greater_than_token: Child[SyntaxToken] = Child(2)


class XmlElementStartTagSyntax(Node):
    __slots__ = ()
    __match_args__ = ("less_than_token", "name", "attributes", "greater_than_token")
    less_than_token: Child[SyntaxToken] = Child(0)
    name: Child[XmlNameSyntax] = Child(1)
    attributes: Child[SyntaxList[XmlAttributeSyntax]] = Child(2)
    greater_than_token: Child[SyntaxToken] = Child(3)


class XmlNameSyntax(Node):
    __slots__ = ()
    __match_args__ = ("prefix", "local_name")
    prefix: Child[XmlPrefixSyntax | None] = Child(0)
    local_name: Child[SyntaxToken] = Child(1)


class XmlPrefixSyntax(Node):
    __slots__ = ()
    __match_args__ = ("prefix", "colon_token")
    prefix: Child[SyntaxToken] = Child(0)
    colon_token: Child[SyntaxToken] = Child(1)


class AllowsConstraintClauseSyntax(TypeParameterConstraintSyntax):
    __slots__ = ()
    __match_args__ = ("allows_keyword", "constraints")
    allows_keyword: Child[SyntaxToken] = Child(0)
    constraints: Child[SeparatedSyntaxList[AllowsConstraintSyntax]] = Child(1)


class ArgumentListSyntax(BaseArgumentListSyntax):
    __slots__ = ()
    __match_args__ = ("open_paren_token", "arguments", "close_paren_token")
    open_paren_token: Child[SyntaxToken] = Child(0)
    arguments: Child[SeparatedSyntaxList[ArgumentSyntax]] = Child(1)
    close_paren_token: Child[SyntaxToken] = Child(2)


class BlockSyntax(StatementSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "open_brace_token", "statements", "close_brace_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    open_brace_token: Child[SyntaxToken] = Child(1)
    statements: Child[SyntaxList[StatementSyntax]] = Child(2)
    close_brace_token: Child[SyntaxToken] = Child(3)


class BracketedArgumentListSyntax(BaseArgumentListSyntax):
    __slots__ = ()
    __match_args__ = ("open_bracket_token", "arguments", "close_bracket_token")
    open_bracket_token: Child[SyntaxToken] = Child(0)
    arguments: Child[SeparatedSyntaxList[ArgumentSyntax]] = Child(1)
    close_bracket_token: Child[SyntaxToken] = Child(2)


class BracketedParameterListSyntax(BaseParameterListSyntax):
    __slots__ = ()
    __match_args__ = ("open_bracket_token", "parameters", "close_bracket_token")
    open_bracket_token: Child[SyntaxToken] = Child(0)
    parameters: Child[SeparatedSyntaxList[ParameterSyntax]] = Child(1)
    close_bracket_token: Child[SyntaxToken] = Child(2)


class BreakStatementSyntax(StatementSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "break_keyword", "name", "semicolon_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    break_keyword: Child[SyntaxToken] = Child(1)
    name: Child[IdentifierNameSyntax | None] = Child(2)
    semicolon_token: Child[SyntaxToken] = Child(3)


class CasePatternSwitchLabelSyntax(SwitchLabelSyntax):
    __slots__ = ()
    __match_args__ = ("keyword", "pattern", "when_clause", "colon_token")
    keyword: Child[SyntaxToken] = Child(0)
    pattern: Child[PatternSyntax] = Child(1)
    when_clause: Child[WhenClauseSyntax | None] = Child(2)
    colon_token: Child[SyntaxToken] = Child(3)


class CaseSwitchLabelSyntax(SwitchLabelSyntax):
    __slots__ = ()
    __match_args__ = ("keyword", "value", "colon_token")
    keyword: Child[SyntaxToken] = Child(0)
    value: Child[ExpressionSyntax] = Child(1)
    colon_token: Child[SyntaxToken] = Child(2)


class CheckedStatementSyntax(StatementSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "keyword", "block")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    keyword: Child[SyntaxToken] = Child(1)
    block: Child[BlockSyntax] = Child(2)


class ClassOrStructConstraintSyntax(TypeParameterConstraintSyntax):
    __slots__ = ()
    __match_args__ = ("class_or_struct_keyword", "question_token")
    class_or_struct_keyword: Child[SyntaxToken] = Child(0)
    question_token: Child[SyntaxToken | None] = Child(1)


class ConstructorConstraintSyntax(TypeParameterConstraintSyntax):
    __slots__ = ()
    __match_args__ = ("new_keyword", "open_paren_token", "close_paren_token")
    new_keyword: Child[SyntaxToken] = Child(0)
    open_paren_token: Child[SyntaxToken] = Child(1)
    close_paren_token: Child[SyntaxToken] = Child(2)


class ContinueStatementSyntax(StatementSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "continue_keyword", "name", "semicolon_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    continue_keyword: Child[SyntaxToken] = Child(1)
    name: Child[IdentifierNameSyntax | None] = Child(2)
    semicolon_token: Child[SyntaxToken] = Child(3)


class CrefBracketedParameterListSyntax(BaseCrefParameterListSyntax):
    __slots__ = ()
    __match_args__ = ("open_bracket_token", "parameters", "close_bracket_token")
    open_bracket_token: Child[SyntaxToken] = Child(0)
    parameters: Child[SeparatedSyntaxList[CrefParameterSyntax]] = Child(1)
    close_bracket_token: Child[SyntaxToken] = Child(2)


class CrefParameterListSyntax(BaseCrefParameterListSyntax):
    __slots__ = ()
    __match_args__ = ("open_paren_token", "parameters", "close_paren_token")
    open_paren_token: Child[SyntaxToken] = Child(0)
    parameters: Child[SeparatedSyntaxList[CrefParameterSyntax]] = Child(1)
    close_paren_token: Child[SyntaxToken] = Child(2)


class DefaultConstraintSyntax(TypeParameterConstraintSyntax):
    __slots__ = ()
    __match_args__ = ("default_keyword",)
    default_keyword: Child[SyntaxToken] = Child(0)


class DefaultSwitchLabelSyntax(SwitchLabelSyntax):
    __slots__ = ()
    __match_args__ = ("keyword", "colon_token")
    keyword: Child[SyntaxToken] = Child(0)
    colon_token: Child[SyntaxToken] = Child(1)


class DelegateDeclarationSyntax(MemberDeclarationSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "modifiers", "delegate_keyword", "return_type", "identifier", "type_parameter_list", "parameter_list", "constraint_clauses", "semicolon_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    modifiers: Child[SyntaxList[SyntaxToken]] = Child(1)
    delegate_keyword: Child[SyntaxToken] = Child(2)
    return_type: Child[TypeSyntax] = Child(3)
    identifier: Child[SyntaxToken] = Child(4)
    type_parameter_list: Child[TypeParameterListSyntax | None] = Child(5)
    parameter_list: Child[ParameterListSyntax] = Child(6)
    constraint_clauses: Child[SyntaxList[TypeParameterConstraintClauseSyntax]] = Child(7)
    semicolon_token: Child[SyntaxToken] = Child(8)


class DiscardDesignationSyntax(VariableDesignationSyntax):
    __slots__ = ()
    __match_args__ = ("underscore_token",)
    underscore_token: Child[SyntaxToken] = Child(0)


class DoStatementSyntax(StatementSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "do_keyword", "statement", "while_keyword", "open_paren_token", "condition", "close_paren_token", "semicolon_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    do_keyword: Child[SyntaxToken] = Child(1)
    statement: Child[StatementSyntax] = Child(2)
    while_keyword: Child[SyntaxToken] = Child(3)
    open_paren_token: Child[SyntaxToken] = Child(4)
    condition: Child[ExpressionSyntax] = Child(5)
    close_paren_token: Child[SyntaxToken] = Child(6)
    semicolon_token: Child[SyntaxToken] = Child(7)


class DocumentationCommentTriviaSyntax(StructuredTriviaSyntax):
    __slots__ = ()
    __match_args__ = ("content", "end_of_comment")
    content: Child[SyntaxList[XmlNodeSyntax]] = Child(0)
    end_of_comment: Child[SyntaxToken] = Child(1)


class EmptyStatementSyntax(StatementSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "semicolon_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    semicolon_token: Child[SyntaxToken] = Child(1)


class EnumMemberDeclarationSyntax(MemberDeclarationSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "modifiers", "identifier", "equals_value")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    modifiers: Child[SyntaxList[SyntaxToken]] = Child(1)
    identifier: Child[SyntaxToken] = Child(2)
    equals_value: Child[EqualsValueClauseSyntax | None] = Child(3)


class ExpressionColonSyntax(BaseExpressionColonSyntax):
    __slots__ = ()
    __match_args__ = ("expression", "colon_token")
    expression: Child[ExpressionSyntax] = Child(0)
    colon_token: Child[SyntaxToken] = Child(1)


class ExpressionElementSyntax(CollectionElementSyntax):
    __slots__ = ()
    __match_args__ = ("expression",)
    expression: Child[ExpressionSyntax] = Child(0)


class ExpressionStatementSyntax(StatementSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "expression", "semicolon_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    expression: Child[ExpressionSyntax] = Child(1)
    semicolon_token: Child[SyntaxToken] = Child(2)


class FixedStatementSyntax(StatementSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "fixed_keyword", "open_paren_token", "declaration", "close_paren_token", "statement")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    fixed_keyword: Child[SyntaxToken] = Child(1)
    open_paren_token: Child[SyntaxToken] = Child(2)
    declaration: Child[VariableDeclarationSyntax] = Child(3)
    close_paren_token: Child[SyntaxToken] = Child(4)
    statement: Child[StatementSyntax] = Child(5)


class ForStatementSyntax(StatementSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "for_keyword", "open_paren_token", "declaration", "initializers", "first_semicolon_token", "condition", "second_semicolon_token", "incrementors", "close_paren_token", "statement")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    for_keyword: Child[SyntaxToken] = Child(1)
    open_paren_token: Child[SyntaxToken] = Child(2)
    declaration: Child[VariableDeclarationSyntax | None] = Child(3)
    initializers: Child[SeparatedSyntaxList[ExpressionSyntax]] = Child(4)
    first_semicolon_token: Child[SyntaxToken] = Child(5)
    condition: Child[ExpressionSyntax | None] = Child(6)
    second_semicolon_token: Child[SyntaxToken] = Child(7)
    incrementors: Child[SeparatedSyntaxList[ExpressionSyntax]] = Child(8)
    close_paren_token: Child[SyntaxToken] = Child(9)
    statement: Child[StatementSyntax] = Child(10)


class FromClauseSyntax(QueryClauseSyntax):
    __slots__ = ()
    __match_args__ = ("from_keyword", "type", "identifier", "in_keyword", "expression")
    from_keyword: Child[SyntaxToken] = Child(0)
    type: Child[TypeSyntax | None] = Child(1)
    identifier: Child[SyntaxToken] = Child(2)
    in_keyword: Child[SyntaxToken] = Child(3)
    expression: Child[ExpressionSyntax] = Child(4)


class FunctionPointerParameterSyntax(BaseParameterSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "modifiers", "type")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    modifiers: Child[SyntaxList[SyntaxToken]] = Child(1)
    type: Child[TypeSyntax] = Child(2)


class GlobalStatementSyntax(MemberDeclarationSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "modifiers", "statement")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    modifiers: Child[SyntaxList[SyntaxToken]] = Child(1)
    statement: Child[StatementSyntax] = Child(2)


class GotoStatementSyntax(StatementSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "goto_keyword", "case_or_default_keyword", "expression", "semicolon_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    goto_keyword: Child[SyntaxToken] = Child(1)
    case_or_default_keyword: Child[SyntaxToken | None] = Child(2)
    expression: Child[ExpressionSyntax | None] = Child(3)
    semicolon_token: Child[SyntaxToken] = Child(4)


class GroupClauseSyntax(SelectOrGroupClauseSyntax):
    __slots__ = ()
    __match_args__ = ("group_keyword", "group_expression", "by_keyword", "by_expression")
    group_keyword: Child[SyntaxToken] = Child(0)
    group_expression: Child[ExpressionSyntax] = Child(1)
    by_keyword: Child[SyntaxToken] = Child(2)
    by_expression: Child[ExpressionSyntax] = Child(3)


class IfStatementSyntax(StatementSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "if_keyword", "open_paren_token", "condition", "close_paren_token", "statement", "else_")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    if_keyword: Child[SyntaxToken] = Child(1)
    open_paren_token: Child[SyntaxToken] = Child(2)
    condition: Child[ExpressionSyntax] = Child(3)
    close_paren_token: Child[SyntaxToken] = Child(4)
    statement: Child[StatementSyntax] = Child(5)
    else_: Child[ElseClauseSyntax | None] = Child(6)


class IncompleteMemberSyntax(MemberDeclarationSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "modifiers", "type")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    modifiers: Child[SyntaxList[SyntaxToken]] = Child(1)
    type: Child[TypeSyntax | None] = Child(2)


class InterpolatedStringTextSyntax(InterpolatedStringContentSyntax):
    __slots__ = ()
    __match_args__ = ("text_token",)
    text_token: Child[SyntaxToken] = Child(0)


class InterpolationSyntax(InterpolatedStringContentSyntax):
    __slots__ = ()
    __match_args__ = ("open_brace_token", "expression", "alignment_clause", "format_clause", "close_brace_token")
    open_brace_token: Child[SyntaxToken] = Child(0)
    expression: Child[ExpressionSyntax] = Child(1)
    alignment_clause: Child[InterpolationAlignmentClauseSyntax | None] = Child(2)
    format_clause: Child[InterpolationFormatClauseSyntax | None] = Child(3)
    close_brace_token: Child[SyntaxToken] = Child(4)


class JoinClauseSyntax(QueryClauseSyntax):
    __slots__ = ()
    __match_args__ = ("join_keyword", "type", "identifier", "in_keyword", "in_expression", "on_keyword", "left_expression", "equals_keyword", "right_expression", "into")
    join_keyword: Child[SyntaxToken] = Child(0)
    type: Child[TypeSyntax | None] = Child(1)
    identifier: Child[SyntaxToken] = Child(2)
    in_keyword: Child[SyntaxToken] = Child(3)
    in_expression: Child[ExpressionSyntax] = Child(4)
    on_keyword: Child[SyntaxToken] = Child(5)
    left_expression: Child[ExpressionSyntax] = Child(6)
    equals_keyword: Child[SyntaxToken] = Child(7)
    right_expression: Child[ExpressionSyntax] = Child(8)
    into: Child[JoinIntoClauseSyntax | None] = Child(9)


class LabeledStatementSyntax(StatementSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "identifier", "colon_token", "statement")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    identifier: Child[SyntaxToken] = Child(1)
    colon_token: Child[SyntaxToken] = Child(2)
    statement: Child[StatementSyntax] = Child(3)


class LetClauseSyntax(QueryClauseSyntax):
    __slots__ = ()
    __match_args__ = ("let_keyword", "identifier", "equals_token", "expression")
    let_keyword: Child[SyntaxToken] = Child(0)
    identifier: Child[SyntaxToken] = Child(1)
    equals_token: Child[SyntaxToken] = Child(2)
    expression: Child[ExpressionSyntax] = Child(3)


class LocalDeclarationStatementSyntax(StatementSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "await_keyword", "using_keyword", "modifiers", "declaration", "semicolon_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    await_keyword: Child[SyntaxToken | None] = Child(1)
    using_keyword: Child[SyntaxToken | None] = Child(2)
    modifiers: Child[SyntaxList[SyntaxToken]] = Child(3)
    declaration: Child[VariableDeclarationSyntax] = Child(4)
    semicolon_token: Child[SyntaxToken] = Child(5)


class LocalFunctionStatementSyntax(StatementSyntax, Documented):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "modifiers", "return_type", "identifier", "type_parameter_list", "parameter_list", "constraint_clauses", "body", "expression_body", "semicolon_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    modifiers: Child[SyntaxList[SyntaxToken]] = Child(1)
    return_type: Child[TypeSyntax] = Child(2)
    identifier: Child[SyntaxToken] = Child(3)
    type_parameter_list: Child[TypeParameterListSyntax | None] = Child(4)
    parameter_list: Child[ParameterListSyntax] = Child(5)
    constraint_clauses: Child[SyntaxList[TypeParameterConstraintClauseSyntax]] = Child(6)
    body: Child[BlockSyntax | None] = Child(7)
    expression_body: Child[ArrowExpressionClauseSyntax | None] = Child(8)
    semicolon_token: Child[SyntaxToken | None] = Child(9)


class LockStatementSyntax(StatementSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "lock_keyword", "open_paren_token", "expression", "close_paren_token", "statement")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    lock_keyword: Child[SyntaxToken] = Child(1)
    open_paren_token: Child[SyntaxToken] = Child(2)
    expression: Child[ExpressionSyntax] = Child(3)
    close_paren_token: Child[SyntaxToken] = Child(4)
    statement: Child[StatementSyntax] = Child(5)


class NameColonSyntax(BaseExpressionColonSyntax):
    __slots__ = ()
    __match_args__ = ("name", "colon_token")
    name: Child[IdentifierNameSyntax] = Child(0)
    colon_token: Child[SyntaxToken] = Child(1)


class OrderByClauseSyntax(QueryClauseSyntax):
    __slots__ = ()
    __match_args__ = ("order_by_keyword", "orderings")
    order_by_keyword: Child[SyntaxToken] = Child(0)
    orderings: Child[SeparatedSyntaxList[OrderingSyntax]] = Child(1)


class ParameterSyntax(BaseParameterSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "modifiers", "type", "identifier", "default")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    modifiers: Child[SyntaxList[SyntaxToken]] = Child(1)
    type: Child[TypeSyntax | None] = Child(2)
    identifier: Child[SyntaxToken | None] = Child(3)
    default: Child[EqualsValueClauseSyntax | None] = Child(4)


class ParameterListSyntax(BaseParameterListSyntax):
    __slots__ = ()
    __match_args__ = ("open_paren_token", "parameters", "close_paren_token")
    open_paren_token: Child[SyntaxToken] = Child(0)
    parameters: Child[SeparatedSyntaxList[ParameterSyntax]] = Child(1)
    close_paren_token: Child[SyntaxToken] = Child(2)


class ParenthesizedVariableDesignationSyntax(VariableDesignationSyntax):
    __slots__ = ()
    __match_args__ = ("open_paren_token", "variables", "close_paren_token")
    open_paren_token: Child[SyntaxToken] = Child(0)
    variables: Child[SeparatedSyntaxList[VariableDesignationSyntax]] = Child(1)
    close_paren_token: Child[SyntaxToken] = Child(2)


class PrimaryConstructorBaseTypeSyntax(BaseTypeSyntax):
    __slots__ = ()
    __match_args__ = ("type", "argument_list")
    type: Child[TypeSyntax] = Child(0)
    argument_list: Child[ArgumentListSyntax] = Child(1)


class QualifiedCrefSyntax(CrefSyntax):
    __slots__ = ()
    __match_args__ = ("container", "dot_token", "member")
    container: Child[TypeSyntax] = Child(0)
    dot_token: Child[SyntaxToken] = Child(1)
    member: Child[MemberCrefSyntax] = Child(2)


class RefStructConstraintSyntax(AllowsConstraintSyntax):
    __slots__ = ()
    __match_args__ = ("ref_keyword", "struct_keyword")
    ref_keyword: Child[SyntaxToken] = Child(0)
    struct_keyword: Child[SyntaxToken] = Child(1)


class ReturnStatementSyntax(StatementSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "return_keyword", "expression", "semicolon_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    return_keyword: Child[SyntaxToken] = Child(1)
    expression: Child[ExpressionSyntax | None] = Child(2)
    semicolon_token: Child[SyntaxToken] = Child(3)


class SelectClauseSyntax(SelectOrGroupClauseSyntax):
    __slots__ = ()
    __match_args__ = ("select_keyword", "expression")
    select_keyword: Child[SyntaxToken] = Child(0)
    expression: Child[ExpressionSyntax] = Child(1)


class SimpleBaseTypeSyntax(BaseTypeSyntax):
    __slots__ = ()
    __match_args__ = ("type",)
    type: Child[TypeSyntax] = Child(0)


class SingleVariableDesignationSyntax(VariableDesignationSyntax):
    __slots__ = ()
    __match_args__ = ("identifier",)
    identifier: Child[SyntaxToken] = Child(0)


class SkippedTokensTriviaSyntax(StructuredTriviaSyntax):
    __slots__ = ()
    __match_args__ = ("tokens",)
    tokens: Child[SyntaxList[SyntaxToken]] = Child(0)


class SpreadElementSyntax(CollectionElementSyntax):
    __slots__ = ()
    __match_args__ = ("operator_token", "expression")
    operator_token: Child[SyntaxToken] = Child(0)
    expression: Child[ExpressionSyntax] = Child(1)


class SwitchStatementSyntax(StatementSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "switch_keyword", "open_paren_token", "expression", "close_paren_token", "open_brace_token", "sections", "close_brace_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    switch_keyword: Child[SyntaxToken] = Child(1)
    open_paren_token: Child[SyntaxToken | None] = Child(2)
    expression: Child[ExpressionSyntax] = Child(3)
    close_paren_token: Child[SyntaxToken | None] = Child(4)
    open_brace_token: Child[SyntaxToken] = Child(5)
    sections: Child[SyntaxList[SwitchSectionSyntax]] = Child(6)
    close_brace_token: Child[SyntaxToken] = Child(7)


class ThrowStatementSyntax(StatementSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "throw_keyword", "expression", "semicolon_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    throw_keyword: Child[SyntaxToken] = Child(1)
    expression: Child[ExpressionSyntax | None] = Child(2)
    semicolon_token: Child[SyntaxToken] = Child(3)


class TryStatementSyntax(StatementSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "try_keyword", "block", "catches", "finally_")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    try_keyword: Child[SyntaxToken] = Child(1)
    block: Child[BlockSyntax] = Child(2)
    catches: Child[SyntaxList[CatchClauseSyntax]] = Child(3)
    finally_: Child[FinallyClauseSyntax | None] = Child(4)


class TypeConstraintSyntax(TypeParameterConstraintSyntax):
    __slots__ = ()
    __match_args__ = ("type",)
    type: Child[TypeSyntax] = Child(0)


class TypeCrefSyntax(CrefSyntax):
    __slots__ = ()
    __match_args__ = ("type",)
    type: Child[TypeSyntax] = Child(0)


class UnsafeStatementSyntax(StatementSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "unsafe_keyword", "block")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    unsafe_keyword: Child[SyntaxToken] = Child(1)
    block: Child[BlockSyntax] = Child(2)


class UsingStatementSyntax(StatementSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "await_keyword", "using_keyword", "open_paren_token", "declaration", "expression", "close_paren_token", "statement")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    await_keyword: Child[SyntaxToken | None] = Child(1)
    using_keyword: Child[SyntaxToken] = Child(2)
    open_paren_token: Child[SyntaxToken] = Child(3)
    declaration: Child[VariableDeclarationSyntax | None] = Child(4)
    expression: Child[ExpressionSyntax | None] = Child(5)
    close_paren_token: Child[SyntaxToken] = Child(6)
    statement: Child[StatementSyntax] = Child(7)


class WhereClauseSyntax(QueryClauseSyntax):
    __slots__ = ()
    __match_args__ = ("where_keyword", "condition")
    where_keyword: Child[SyntaxToken] = Child(0)
    condition: Child[ExpressionSyntax] = Child(1)


class WhileStatementSyntax(StatementSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "while_keyword", "open_paren_token", "condition", "close_paren_token", "statement")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    while_keyword: Child[SyntaxToken] = Child(1)
    open_paren_token: Child[SyntaxToken] = Child(2)
    condition: Child[ExpressionSyntax] = Child(3)
    close_paren_token: Child[SyntaxToken] = Child(4)
    statement: Child[StatementSyntax] = Child(5)


class WithElementSyntax(CollectionElementSyntax):
    __slots__ = ()
    __match_args__ = ("with_keyword", "argument_list")
    with_keyword: Child[SyntaxToken] = Child(0)
    argument_list: Child[ArgumentListSyntax] = Child(1)


class XmlCDataSectionSyntax(XmlNodeSyntax):
    __slots__ = ()
    __match_args__ = ("start_cdata_token", "text_tokens", "end_cdata_token")
    start_cdata_token: Child[SyntaxToken] = Child(0)
    text_tokens: Child[SyntaxList[SyntaxToken]] = Child(1)
    end_cdata_token: Child[SyntaxToken] = Child(2)


class XmlCommentSyntax(XmlNodeSyntax):
    __slots__ = ()
    __match_args__ = ("less_than_exclamation_minus_minus_token", "text_tokens", "minus_minus_greater_than_token")
    less_than_exclamation_minus_minus_token: Child[SyntaxToken] = Child(0)
    text_tokens: Child[SyntaxList[SyntaxToken]] = Child(1)
    minus_minus_greater_than_token: Child[SyntaxToken] = Child(2)


class XmlCrefAttributeSyntax(XmlAttributeSyntax):
    __slots__ = ()
    __match_args__ = ("name", "equals_token", "start_quote_token", "cref", "end_quote_token")
    name: Child[XmlNameSyntax] = Child(0)
    equals_token: Child[SyntaxToken] = Child(1)
    start_quote_token: Child[SyntaxToken] = Child(2)
    cref: Child[CrefSyntax] = Child(3)
    end_quote_token: Child[SyntaxToken] = Child(4)


class XmlElementSyntax(XmlNodeSyntax):
    __slots__ = ()
    __match_args__ = ("start_tag", "content", "end_tag")
    start_tag: Child[XmlElementStartTagSyntax] = Child(0)
    content: Child[SyntaxList[XmlNodeSyntax]] = Child(1)
    end_tag: Child[XmlElementEndTagSyntax] = Child(2)


class XmlEmptyElementSyntax(XmlNodeSyntax):
    __slots__ = ()
    __match_args__ = ("less_than_token", "name", "attributes", "slash_greater_than_token")
    less_than_token: Child[SyntaxToken] = Child(0)
    name: Child[XmlNameSyntax] = Child(1)
    attributes: Child[SyntaxList[XmlAttributeSyntax]] = Child(2)
    slash_greater_than_token: Child[SyntaxToken] = Child(3)


class XmlNameAttributeSyntax(XmlAttributeSyntax):
    __slots__ = ()
    __match_args__ = ("name", "equals_token", "start_quote_token", "identifier", "end_quote_token")
    name: Child[XmlNameSyntax] = Child(0)
    equals_token: Child[SyntaxToken] = Child(1)
    start_quote_token: Child[SyntaxToken] = Child(2)
    identifier: Child[IdentifierNameSyntax] = Child(3)
    end_quote_token: Child[SyntaxToken] = Child(4)


class XmlProcessingInstructionSyntax(XmlNodeSyntax):
    __slots__ = ()
    __match_args__ = ("start_processing_instruction_token", "name", "text_tokens", "end_processing_instruction_token")
    start_processing_instruction_token: Child[SyntaxToken] = Child(0)
    name: Child[XmlNameSyntax] = Child(1)
    text_tokens: Child[SyntaxList[SyntaxToken]] = Child(2)
    end_processing_instruction_token: Child[SyntaxToken] = Child(3)


class XmlTextSyntax(XmlNodeSyntax):
    __slots__ = ()
    __match_args__ = ("text_tokens",)
    text_tokens: Child[SyntaxList[SyntaxToken]] = Child(0)


class XmlTextAttributeSyntax(XmlAttributeSyntax):
    __slots__ = ()
    __match_args__ = ("name", "equals_token", "start_quote_token", "text_tokens", "end_quote_token")
    name: Child[XmlNameSyntax] = Child(0)
    equals_token: Child[SyntaxToken] = Child(1)
    start_quote_token: Child[SyntaxToken] = Child(2)
    text_tokens: Child[SyntaxList[SyntaxToken]] = Child(3)
    end_quote_token: Child[SyntaxToken] = Child(4)


class YieldStatementSyntax(StatementSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "yield_keyword", "return_or_break_keyword", "expression", "semicolon_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    yield_keyword: Child[SyntaxToken] = Child(1)
    return_or_break_keyword: Child[SyntaxToken] = Child(2)
    expression: Child[ExpressionSyntax | None] = Child(3)
    semicolon_token: Child[SyntaxToken] = Child(4)


class AnonymousObjectCreationExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("new_keyword", "open_brace_token", "initializers", "close_brace_token")
    new_keyword: Child[SyntaxToken] = Child(0)
    open_brace_token: Child[SyntaxToken] = Child(1)
    initializers: Child[SeparatedSyntaxList[AnonymousObjectMemberDeclaratorSyntax]] = Child(2)
    close_brace_token: Child[SyntaxToken] = Child(3)


class ArrayCreationExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("new_keyword", "type", "initializer")
    new_keyword: Child[SyntaxToken] = Child(0)
    type: Child[ArrayTypeSyntax] = Child(1)
    initializer: Child[InitializerExpressionSyntax | None] = Child(2)


class AssignmentExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("left", "operator_token", "right")
    left: Child[ExpressionSyntax] = Child(0)
    operator_token: Child[SyntaxToken] = Child(1)
    right: Child[ExpressionSyntax] = Child(2)


class AwaitExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("await_keyword", "expression")
    await_keyword: Child[SyntaxToken] = Child(0)
    expression: Child[ExpressionSyntax] = Child(1)


class BadDirectiveTriviaSyntax(DirectiveTriviaSyntax):
    __slots__ = ()
    __match_args__ = ("hash_token", "identifier", "end_of_directive_token")
    hash_token: Child[SyntaxToken] = Child(0)
    identifier: Child[SyntaxToken] = Child(1)
    end_of_directive_token: Child[SyntaxToken] = Child(2)


class BinaryExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("left", "operator_token", "right")
    left: Child[ExpressionSyntax] = Child(0)
    operator_token: Child[SyntaxToken] = Child(1)
    right: Child[ExpressionSyntax] = Child(2)


class BinaryPatternSyntax(PatternSyntax):
    __slots__ = ()
    __match_args__ = ("left", "operator_token", "right")
    left: Child[PatternSyntax] = Child(0)
    operator_token: Child[SyntaxToken] = Child(1)
    right: Child[PatternSyntax] = Child(2)


class CastExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("open_paren_token", "type", "close_paren_token", "expression")
    open_paren_token: Child[SyntaxToken] = Child(0)
    type: Child[TypeSyntax] = Child(1)
    close_paren_token: Child[SyntaxToken] = Child(2)
    expression: Child[ExpressionSyntax] = Child(3)


class CheckedExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("keyword", "open_paren_token", "expression", "close_paren_token")
    keyword: Child[SyntaxToken] = Child(0)
    open_paren_token: Child[SyntaxToken] = Child(1)
    expression: Child[ExpressionSyntax] = Child(2)
    close_paren_token: Child[SyntaxToken] = Child(3)


class CollectionExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("open_bracket_token", "elements", "close_bracket_token")
    open_bracket_token: Child[SyntaxToken] = Child(0)
    elements: Child[SeparatedSyntaxList[CollectionElementSyntax]] = Child(1)
    close_bracket_token: Child[SyntaxToken] = Child(2)


class ConditionalAccessExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("expression", "operator_token", "when_not_null")
    expression: Child[ExpressionSyntax] = Child(0)
    operator_token: Child[SyntaxToken] = Child(1)
    when_not_null: Child[ExpressionSyntax] = Child(2)


class ConditionalExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("condition", "question_token", "when_true", "colon_token", "when_false")
    condition: Child[ExpressionSyntax] = Child(0)
    question_token: Child[SyntaxToken] = Child(1)
    when_true: Child[ExpressionSyntax] = Child(2)
    colon_token: Child[SyntaxToken] = Child(3)
    when_false: Child[ExpressionSyntax] = Child(4)


class ConstantPatternSyntax(PatternSyntax):
    __slots__ = ()
    __match_args__ = ("expression",)
    expression: Child[ExpressionSyntax] = Child(0)


class ConstructorDeclarationSyntax(BaseMethodDeclarationSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "modifiers", "identifier", "parameter_list", "initializer", "body", "expression_body", "semicolon_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    modifiers: Child[SyntaxList[SyntaxToken]] = Child(1)
    identifier: Child[SyntaxToken] = Child(2)
    parameter_list: Child[ParameterListSyntax] = Child(3)
    initializer: Child[ConstructorInitializerSyntax | None] = Child(4)
    body: Child[BlockSyntax | None] = Child(5)
    expression_body: Child[ArrowExpressionClauseSyntax | None] = Child(6)
    semicolon_token: Child[SyntaxToken | None] = Child(7)


class ConversionOperatorDeclarationSyntax(BaseMethodDeclarationSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "modifiers", "implicit_or_explicit_keyword", "explicit_interface_specifier", "operator_keyword", "checked_keyword", "type", "parameter_list", "body", "expression_body", "semicolon_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    modifiers: Child[SyntaxList[SyntaxToken]] = Child(1)
    implicit_or_explicit_keyword: Child[SyntaxToken] = Child(2)
    explicit_interface_specifier: Child[ExplicitInterfaceSpecifierSyntax | None] = Child(3)
    operator_keyword: Child[SyntaxToken] = Child(4)
    checked_keyword: Child[SyntaxToken | None] = Child(5)
    type: Child[TypeSyntax] = Child(6)
    parameter_list: Child[ParameterListSyntax] = Child(7)
    body: Child[BlockSyntax | None] = Child(8)
    expression_body: Child[ArrowExpressionClauseSyntax | None] = Child(9)
    semicolon_token: Child[SyntaxToken | None] = Child(10)


class ConversionOperatorMemberCrefSyntax(MemberCrefSyntax):
    __slots__ = ()
    __match_args__ = ("implicit_or_explicit_keyword", "operator_keyword", "checked_keyword", "type", "parameters")
    implicit_or_explicit_keyword: Child[SyntaxToken] = Child(0)
    operator_keyword: Child[SyntaxToken] = Child(1)
    checked_keyword: Child[SyntaxToken | None] = Child(2)
    type: Child[TypeSyntax] = Child(3)
    parameters: Child[CrefParameterListSyntax | None] = Child(4)


class DeclarationExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("type", "designation")
    type: Child[TypeSyntax] = Child(0)
    designation: Child[VariableDesignationSyntax] = Child(1)


class DeclarationPatternSyntax(PatternSyntax):
    __slots__ = ()
    __match_args__ = ("type", "designation")
    type: Child[TypeSyntax] = Child(0)
    designation: Child[VariableDesignationSyntax] = Child(1)


class DefaultExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("keyword", "open_paren_token", "type", "close_paren_token")
    keyword: Child[SyntaxToken] = Child(0)
    open_paren_token: Child[SyntaxToken] = Child(1)
    type: Child[TypeSyntax] = Child(2)
    close_paren_token: Child[SyntaxToken] = Child(3)


class DefineDirectiveTriviaSyntax(DirectiveTriviaSyntax):
    __slots__ = ()
    __match_args__ = ("hash_token", "define_keyword", "name", "end_of_directive_token")
    hash_token: Child[SyntaxToken] = Child(0)
    define_keyword: Child[SyntaxToken] = Child(1)
    name: Child[SyntaxToken] = Child(2)
    end_of_directive_token: Child[SyntaxToken] = Child(3)


class DestructorDeclarationSyntax(BaseMethodDeclarationSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "modifiers", "tilde_token", "identifier", "parameter_list", "body", "expression_body", "semicolon_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    modifiers: Child[SyntaxList[SyntaxToken]] = Child(1)
    tilde_token: Child[SyntaxToken] = Child(2)
    identifier: Child[SyntaxToken] = Child(3)
    parameter_list: Child[ParameterListSyntax] = Child(4)
    body: Child[BlockSyntax | None] = Child(5)
    expression_body: Child[ArrowExpressionClauseSyntax | None] = Child(6)
    semicolon_token: Child[SyntaxToken | None] = Child(7)


class DiscardPatternSyntax(PatternSyntax):
    __slots__ = ()
    __match_args__ = ("underscore_token",)
    underscore_token: Child[SyntaxToken] = Child(0)


class ElementAccessExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("expression", "argument_list")
    expression: Child[ExpressionSyntax] = Child(0)
    argument_list: Child[BracketedArgumentListSyntax] = Child(1)


class ElementBindingExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("argument_list",)
    argument_list: Child[BracketedArgumentListSyntax] = Child(0)


class EndIfDirectiveTriviaSyntax(DirectiveTriviaSyntax):
    __slots__ = ()
    __match_args__ = ("hash_token", "end_if_keyword", "end_of_directive_token")
    hash_token: Child[SyntaxToken] = Child(0)
    end_if_keyword: Child[SyntaxToken] = Child(1)
    end_of_directive_token: Child[SyntaxToken] = Child(2)


class EndRegionDirectiveTriviaSyntax(DirectiveTriviaSyntax):
    __slots__ = ()
    __match_args__ = ("hash_token", "end_region_keyword", "end_of_directive_token")
    hash_token: Child[SyntaxToken] = Child(0)
    end_region_keyword: Child[SyntaxToken] = Child(1)
    end_of_directive_token: Child[SyntaxToken] = Child(2)


class EnumDeclarationSyntax(BaseTypeDeclarationSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "modifiers", "enum_keyword", "identifier", "base_list", "open_brace_token", "members", "close_brace_token", "semicolon_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    modifiers: Child[SyntaxList[SyntaxToken]] = Child(1)
    enum_keyword: Child[SyntaxToken] = Child(2)
    identifier: Child[SyntaxToken] = Child(3)
    base_list: Child[BaseListSyntax | None] = Child(4)
    open_brace_token: Child[SyntaxToken | None] = Child(5)
    members: Child[SeparatedSyntaxList[EnumMemberDeclarationSyntax]] = Child(6)
    close_brace_token: Child[SyntaxToken | None] = Child(7)
    semicolon_token: Child[SyntaxToken | None] = Child(8)


class ErrorDirectiveTriviaSyntax(DirectiveTriviaSyntax):
    __slots__ = ()
    __match_args__ = ("hash_token", "error_keyword", "end_of_directive_token")
    hash_token: Child[SyntaxToken] = Child(0)
    error_keyword: Child[SyntaxToken] = Child(1)
    end_of_directive_token: Child[SyntaxToken] = Child(2)


class EventDeclarationSyntax(BasePropertyDeclarationSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "modifiers", "event_keyword", "type", "explicit_interface_specifier", "identifier", "accessor_list", "semicolon_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    modifiers: Child[SyntaxList[SyntaxToken]] = Child(1)
    event_keyword: Child[SyntaxToken] = Child(2)
    type: Child[TypeSyntax] = Child(3)
    explicit_interface_specifier: Child[ExplicitInterfaceSpecifierSyntax | None] = Child(4)
    identifier: Child[SyntaxToken] = Child(5)
    accessor_list: Child[AccessorListSyntax | None] = Child(6)
    semicolon_token: Child[SyntaxToken | None] = Child(7)


class EventFieldDeclarationSyntax(BaseFieldDeclarationSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "modifiers", "event_keyword", "declaration", "semicolon_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    modifiers: Child[SyntaxList[SyntaxToken]] = Child(1)
    event_keyword: Child[SyntaxToken] = Child(2)
    declaration: Child[VariableDeclarationSyntax] = Child(3)
    semicolon_token: Child[SyntaxToken] = Child(4)


class ExtensionMemberCrefSyntax(MemberCrefSyntax):
    __slots__ = ()
    __match_args__ = ("extension_keyword", "type_argument_list", "parameters", "dot_token", "member")
    extension_keyword: Child[SyntaxToken] = Child(0)
    type_argument_list: Child[TypeArgumentListSyntax | None] = Child(1)
    parameters: Child[CrefParameterListSyntax] = Child(2)
    dot_token: Child[SyntaxToken] = Child(3)
    member: Child[MemberCrefSyntax] = Child(4)


class FieldDeclarationSyntax(BaseFieldDeclarationSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "modifiers", "declaration", "semicolon_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    modifiers: Child[SyntaxList[SyntaxToken]] = Child(1)
    declaration: Child[VariableDeclarationSyntax] = Child(2)
    semicolon_token: Child[SyntaxToken] = Child(3)


class FieldExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("token",)
    token: Child[SyntaxToken] = Child(0)


class FileScopedNamespaceDeclarationSyntax(BaseNamespaceDeclarationSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "modifiers", "namespace_keyword", "name", "semicolon_token", "externs", "usings", "members")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    modifiers: Child[SyntaxList[SyntaxToken]] = Child(1)
    namespace_keyword: Child[SyntaxToken] = Child(2)
    name: Child[NameSyntax] = Child(3)
    semicolon_token: Child[SyntaxToken] = Child(4)
    externs: Child[SyntaxList[ExternAliasDirectiveSyntax]] = Child(5)
    usings: Child[SyntaxList[UsingDirectiveSyntax]] = Child(6)
    members: Child[SyntaxList[MemberDeclarationSyntax]] = Child(7)


class ForEachStatementSyntax(CommonForEachStatementSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "await_keyword", "for_each_keyword", "open_paren_token", "type", "identifier", "in_keyword", "expression", "close_paren_token", "statement")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    await_keyword: Child[SyntaxToken | None] = Child(1)
    for_each_keyword: Child[SyntaxToken] = Child(2)
    open_paren_token: Child[SyntaxToken] = Child(3)
    type: Child[TypeSyntax] = Child(4)
    identifier: Child[SyntaxToken] = Child(5)
    in_keyword: Child[SyntaxToken] = Child(6)
    expression: Child[ExpressionSyntax] = Child(7)
    close_paren_token: Child[SyntaxToken] = Child(8)
    statement: Child[StatementSyntax] = Child(9)


class ForEachVariableStatementSyntax(CommonForEachStatementSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "await_keyword", "for_each_keyword", "open_paren_token", "variable", "in_keyword", "expression", "close_paren_token", "statement")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    await_keyword: Child[SyntaxToken | None] = Child(1)
    for_each_keyword: Child[SyntaxToken] = Child(2)
    open_paren_token: Child[SyntaxToken] = Child(3)
    variable: Child[ExpressionSyntax] = Child(4)
    in_keyword: Child[SyntaxToken] = Child(5)
    expression: Child[ExpressionSyntax] = Child(6)
    close_paren_token: Child[SyntaxToken] = Child(7)
    statement: Child[StatementSyntax] = Child(8)


class IgnoredDirectiveTriviaSyntax(DirectiveTriviaSyntax):
    __slots__ = ()
    __match_args__ = ("hash_token", "colon_token", "content", "end_of_directive_token")
    hash_token: Child[SyntaxToken] = Child(0)
    colon_token: Child[SyntaxToken] = Child(1)
    content: Child[SyntaxToken | None] = Child(2)
    end_of_directive_token: Child[SyntaxToken] = Child(3)


class ImplicitArrayCreationExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("new_keyword", "open_bracket_token", "commas", "close_bracket_token", "initializer")
    new_keyword: Child[SyntaxToken] = Child(0)
    open_bracket_token: Child[SyntaxToken] = Child(1)
    commas: Child[SyntaxList[SyntaxToken]] = Child(2)
    close_bracket_token: Child[SyntaxToken] = Child(3)
    initializer: Child[InitializerExpressionSyntax] = Child(4)


class ImplicitElementAccessSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("argument_list",)
    argument_list: Child[BracketedArgumentListSyntax] = Child(0)


class ImplicitStackAllocArrayCreationExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("stack_alloc_keyword", "open_bracket_token", "close_bracket_token", "initializer")
    stack_alloc_keyword: Child[SyntaxToken] = Child(0)
    open_bracket_token: Child[SyntaxToken] = Child(1)
    close_bracket_token: Child[SyntaxToken] = Child(2)
    initializer: Child[InitializerExpressionSyntax] = Child(3)


class IndexerDeclarationSyntax(BasePropertyDeclarationSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "modifiers", "type", "explicit_interface_specifier", "this_keyword", "parameter_list", "accessor_list", "expression_body", "semicolon_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    modifiers: Child[SyntaxList[SyntaxToken]] = Child(1)
    type: Child[TypeSyntax] = Child(2)
    explicit_interface_specifier: Child[ExplicitInterfaceSpecifierSyntax | None] = Child(3)
    this_keyword: Child[SyntaxToken] = Child(4)
    parameter_list: Child[BracketedParameterListSyntax] = Child(5)
    accessor_list: Child[AccessorListSyntax | None] = Child(6)
    expression_body: Child[ArrowExpressionClauseSyntax | None] = Child(7)
    semicolon_token: Child[SyntaxToken | None] = Child(8)


class IndexerMemberCrefSyntax(MemberCrefSyntax):
    __slots__ = ()
    __match_args__ = ("this_keyword", "parameters")
    this_keyword: Child[SyntaxToken] = Child(0)
    parameters: Child[CrefBracketedParameterListSyntax | None] = Child(1)


class InitializerExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("open_brace_token", "expressions", "close_brace_token")
    open_brace_token: Child[SyntaxToken] = Child(0)
    expressions: Child[SeparatedSyntaxList[ExpressionSyntax]] = Child(1)
    close_brace_token: Child[SyntaxToken] = Child(2)


class InterpolatedStringExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("string_start_token", "contents", "string_end_token")
    string_start_token: Child[SyntaxToken] = Child(0)
    contents: Child[SyntaxList[InterpolatedStringContentSyntax]] = Child(1)
    string_end_token: Child[SyntaxToken] = Child(2)


class InvocationExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("expression", "argument_list")
    expression: Child[ExpressionSyntax] = Child(0)
    argument_list: Child[ArgumentListSyntax] = Child(1)


class IsPatternExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("expression", "is_keyword", "pattern")
    expression: Child[ExpressionSyntax] = Child(0)
    is_keyword: Child[SyntaxToken] = Child(1)
    pattern: Child[PatternSyntax] = Child(2)


class ListPatternSyntax(PatternSyntax):
    __slots__ = ()
    __match_args__ = ("open_bracket_token", "patterns", "close_bracket_token", "designation")
    open_bracket_token: Child[SyntaxToken] = Child(0)
    patterns: Child[SeparatedSyntaxList[PatternSyntax]] = Child(1)
    close_bracket_token: Child[SyntaxToken] = Child(2)
    designation: Child[VariableDesignationSyntax | None] = Child(3)


class LiteralExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("token",)
    token: Child[SyntaxToken] = Child(0)


class LoadDirectiveTriviaSyntax(DirectiveTriviaSyntax):
    __slots__ = ()
    __match_args__ = ("hash_token", "load_keyword", "file", "end_of_directive_token")
    hash_token: Child[SyntaxToken] = Child(0)
    load_keyword: Child[SyntaxToken] = Child(1)
    file: Child[SyntaxToken] = Child(2)
    end_of_directive_token: Child[SyntaxToken] = Child(3)


class MakeRefExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("keyword", "open_paren_token", "expression", "close_paren_token")
    keyword: Child[SyntaxToken] = Child(0)
    open_paren_token: Child[SyntaxToken] = Child(1)
    expression: Child[ExpressionSyntax] = Child(2)
    close_paren_token: Child[SyntaxToken] = Child(3)


class MemberAccessExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("expression", "operator_token", "name")
    expression: Child[ExpressionSyntax] = Child(0)
    operator_token: Child[SyntaxToken] = Child(1)
    name: Child[SimpleNameSyntax] = Child(2)


class MemberBindingExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("operator_token", "name")
    operator_token: Child[SyntaxToken] = Child(0)
    name: Child[SimpleNameSyntax] = Child(1)


class MethodDeclarationSyntax(BaseMethodDeclarationSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "modifiers", "return_type", "explicit_interface_specifier", "identifier", "type_parameter_list", "parameter_list", "constraint_clauses", "body", "expression_body", "semicolon_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    modifiers: Child[SyntaxList[SyntaxToken]] = Child(1)
    return_type: Child[TypeSyntax] = Child(2)
    explicit_interface_specifier: Child[ExplicitInterfaceSpecifierSyntax | None] = Child(3)
    identifier: Child[SyntaxToken] = Child(4)
    type_parameter_list: Child[TypeParameterListSyntax | None] = Child(5)
    parameter_list: Child[ParameterListSyntax] = Child(6)
    constraint_clauses: Child[SyntaxList[TypeParameterConstraintClauseSyntax]] = Child(7)
    body: Child[BlockSyntax | None] = Child(8)
    expression_body: Child[ArrowExpressionClauseSyntax | None] = Child(9)
    semicolon_token: Child[SyntaxToken | None] = Child(10)


class NameMemberCrefSyntax(MemberCrefSyntax):
    __slots__ = ()
    __match_args__ = ("name", "parameters")
    name: Child[TypeSyntax] = Child(0)
    parameters: Child[CrefParameterListSyntax | None] = Child(1)


class NamespaceDeclarationSyntax(BaseNamespaceDeclarationSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "modifiers", "namespace_keyword", "name", "open_brace_token", "externs", "usings", "members", "close_brace_token", "semicolon_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    modifiers: Child[SyntaxList[SyntaxToken]] = Child(1)
    namespace_keyword: Child[SyntaxToken] = Child(2)
    name: Child[NameSyntax] = Child(3)
    open_brace_token: Child[SyntaxToken] = Child(4)
    externs: Child[SyntaxList[ExternAliasDirectiveSyntax]] = Child(5)
    usings: Child[SyntaxList[UsingDirectiveSyntax]] = Child(6)
    members: Child[SyntaxList[MemberDeclarationSyntax]] = Child(7)
    close_brace_token: Child[SyntaxToken] = Child(8)
    semicolon_token: Child[SyntaxToken | None] = Child(9)


class NullableDirectiveTriviaSyntax(DirectiveTriviaSyntax):
    __slots__ = ()
    __match_args__ = ("hash_token", "nullable_keyword", "setting_token", "target_token", "end_of_directive_token")
    hash_token: Child[SyntaxToken] = Child(0)
    nullable_keyword: Child[SyntaxToken] = Child(1)
    setting_token: Child[SyntaxToken] = Child(2)
    target_token: Child[SyntaxToken | None] = Child(3)
    end_of_directive_token: Child[SyntaxToken] = Child(4)


class OmittedArraySizeExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("omitted_array_size_expression_token",)
    omitted_array_size_expression_token: Child[SyntaxToken] = Child(0)


class OperatorDeclarationSyntax(BaseMethodDeclarationSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "modifiers", "return_type", "explicit_interface_specifier", "operator_keyword", "checked_keyword", "operator_token", "parameter_list", "body", "expression_body", "semicolon_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    modifiers: Child[SyntaxList[SyntaxToken]] = Child(1)
    return_type: Child[TypeSyntax] = Child(2)
    explicit_interface_specifier: Child[ExplicitInterfaceSpecifierSyntax | None] = Child(3)
    operator_keyword: Child[SyntaxToken] = Child(4)
    checked_keyword: Child[SyntaxToken | None] = Child(5)
    operator_token: Child[SyntaxToken] = Child(6)
    parameter_list: Child[ParameterListSyntax] = Child(7)
    body: Child[BlockSyntax | None] = Child(8)
    expression_body: Child[ArrowExpressionClauseSyntax | None] = Child(9)
    semicolon_token: Child[SyntaxToken | None] = Child(10)


class OperatorMemberCrefSyntax(MemberCrefSyntax):
    __slots__ = ()
    __match_args__ = ("operator_keyword", "checked_keyword", "operator_token", "parameters")
    operator_keyword: Child[SyntaxToken] = Child(0)
    checked_keyword: Child[SyntaxToken | None] = Child(1)
    operator_token: Child[SyntaxToken] = Child(2)
    parameters: Child[CrefParameterListSyntax | None] = Child(3)


class ParenthesizedExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("open_paren_token", "expression", "close_paren_token")
    open_paren_token: Child[SyntaxToken] = Child(0)
    expression: Child[ExpressionSyntax] = Child(1)
    close_paren_token: Child[SyntaxToken] = Child(2)


class ParenthesizedPatternSyntax(PatternSyntax):
    __slots__ = ()
    __match_args__ = ("open_paren_token", "pattern", "close_paren_token")
    open_paren_token: Child[SyntaxToken] = Child(0)
    pattern: Child[PatternSyntax] = Child(1)
    close_paren_token: Child[SyntaxToken] = Child(2)


class PostfixUnaryExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("operand", "operator_token")
    operand: Child[ExpressionSyntax] = Child(0)
    operator_token: Child[SyntaxToken] = Child(1)


class PragmaChecksumDirectiveTriviaSyntax(DirectiveTriviaSyntax):
    __slots__ = ()
    __match_args__ = ("hash_token", "pragma_keyword", "checksum_keyword", "file", "guid", "bytes", "end_of_directive_token")
    hash_token: Child[SyntaxToken] = Child(0)
    pragma_keyword: Child[SyntaxToken] = Child(1)
    checksum_keyword: Child[SyntaxToken] = Child(2)
    file: Child[SyntaxToken] = Child(3)
    guid: Child[SyntaxToken] = Child(4)
    bytes: Child[SyntaxToken] = Child(5)
    end_of_directive_token: Child[SyntaxToken] = Child(6)


class PragmaWarningDirectiveTriviaSyntax(DirectiveTriviaSyntax):
    __slots__ = ()
    __match_args__ = ("hash_token", "pragma_keyword", "warning_keyword", "disable_or_restore_keyword", "error_codes", "end_of_directive_token")
    hash_token: Child[SyntaxToken] = Child(0)
    pragma_keyword: Child[SyntaxToken] = Child(1)
    warning_keyword: Child[SyntaxToken] = Child(2)
    disable_or_restore_keyword: Child[SyntaxToken] = Child(3)
    error_codes: Child[SeparatedSyntaxList[ExpressionSyntax]] = Child(4)
    end_of_directive_token: Child[SyntaxToken] = Child(5)


class PrefixUnaryExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("operator_token", "operand")
    operator_token: Child[SyntaxToken] = Child(0)
    operand: Child[ExpressionSyntax] = Child(1)


class PropertyDeclarationSyntax(BasePropertyDeclarationSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "modifiers", "type", "explicit_interface_specifier", "identifier", "accessor_list", "expression_body", "initializer", "semicolon_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    modifiers: Child[SyntaxList[SyntaxToken]] = Child(1)
    type: Child[TypeSyntax] = Child(2)
    explicit_interface_specifier: Child[ExplicitInterfaceSpecifierSyntax | None] = Child(3)
    identifier: Child[SyntaxToken] = Child(4)
    accessor_list: Child[AccessorListSyntax | None] = Child(5)
    expression_body: Child[ArrowExpressionClauseSyntax | None] = Child(6)
    initializer: Child[EqualsValueClauseSyntax | None] = Child(7)
    semicolon_token: Child[SyntaxToken | None] = Child(8)


class QueryExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("from_clause", "body")
    from_clause: Child[FromClauseSyntax] = Child(0)
    body: Child[QueryBodySyntax] = Child(1)


class RangeExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("left_operand", "operator_token", "right_operand")
    left_operand: Child[ExpressionSyntax | None] = Child(0)
    operator_token: Child[SyntaxToken] = Child(1)
    right_operand: Child[ExpressionSyntax | None] = Child(2)


class RecursivePatternSyntax(PatternSyntax):
    __slots__ = ()
    __match_args__ = ("type", "positional_pattern_clause", "property_pattern_clause", "designation")
    type: Child[TypeSyntax | None] = Child(0)
    positional_pattern_clause: Child[PositionalPatternClauseSyntax | None] = Child(1)
    property_pattern_clause: Child[PropertyPatternClauseSyntax | None] = Child(2)
    designation: Child[VariableDesignationSyntax | None] = Child(3)


class RefExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("ref_keyword", "expression")
    ref_keyword: Child[SyntaxToken] = Child(0)
    expression: Child[ExpressionSyntax] = Child(1)


class RefTypeExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("keyword", "open_paren_token", "expression", "close_paren_token")
    keyword: Child[SyntaxToken] = Child(0)
    open_paren_token: Child[SyntaxToken] = Child(1)
    expression: Child[ExpressionSyntax] = Child(2)
    close_paren_token: Child[SyntaxToken] = Child(3)


class RefValueExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("keyword", "open_paren_token", "expression", "comma", "type", "close_paren_token")
    keyword: Child[SyntaxToken] = Child(0)
    open_paren_token: Child[SyntaxToken] = Child(1)
    expression: Child[ExpressionSyntax] = Child(2)
    comma: Child[SyntaxToken] = Child(3)
    type: Child[TypeSyntax] = Child(4)
    close_paren_token: Child[SyntaxToken] = Child(5)


class ReferenceDirectiveTriviaSyntax(DirectiveTriviaSyntax):
    __slots__ = ()
    __match_args__ = ("hash_token", "reference_keyword", "file", "end_of_directive_token")
    hash_token: Child[SyntaxToken] = Child(0)
    reference_keyword: Child[SyntaxToken] = Child(1)
    file: Child[SyntaxToken] = Child(2)
    end_of_directive_token: Child[SyntaxToken] = Child(3)


class RegionDirectiveTriviaSyntax(DirectiveTriviaSyntax):
    __slots__ = ()
    __match_args__ = ("hash_token", "region_keyword", "end_of_directive_token")
    hash_token: Child[SyntaxToken] = Child(0)
    region_keyword: Child[SyntaxToken] = Child(1)
    end_of_directive_token: Child[SyntaxToken] = Child(2)


class RelationalPatternSyntax(PatternSyntax):
    __slots__ = ()
    __match_args__ = ("operator_token", "expression")
    operator_token: Child[SyntaxToken] = Child(0)
    expression: Child[ExpressionSyntax] = Child(1)


class ShebangDirectiveTriviaSyntax(DirectiveTriviaSyntax):
    __slots__ = ()
    __match_args__ = ("hash_token", "exclamation_token", "end_of_directive_token")
    hash_token: Child[SyntaxToken] = Child(0)
    exclamation_token: Child[SyntaxToken] = Child(1)
    end_of_directive_token: Child[SyntaxToken] = Child(2)


class SizeOfExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("keyword", "open_paren_token", "type", "close_paren_token")
    keyword: Child[SyntaxToken] = Child(0)
    open_paren_token: Child[SyntaxToken] = Child(1)
    type: Child[TypeSyntax] = Child(2)
    close_paren_token: Child[SyntaxToken] = Child(3)


class SlicePatternSyntax(PatternSyntax):
    __slots__ = ()
    __match_args__ = ("dot_dot_token", "pattern")
    dot_dot_token: Child[SyntaxToken] = Child(0)
    pattern: Child[PatternSyntax | None] = Child(1)


class StackAllocArrayCreationExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("stack_alloc_keyword", "type", "initializer")
    stack_alloc_keyword: Child[SyntaxToken] = Child(0)
    type: Child[TypeSyntax] = Child(1)
    initializer: Child[InitializerExpressionSyntax | None] = Child(2)


class SwitchExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("governing_expression", "switch_keyword", "open_brace_token", "arms", "close_brace_token")
    governing_expression: Child[ExpressionSyntax] = Child(0)
    switch_keyword: Child[SyntaxToken] = Child(1)
    open_brace_token: Child[SyntaxToken] = Child(2)
    arms: Child[SeparatedSyntaxList[SwitchExpressionArmSyntax]] = Child(3)
    close_brace_token: Child[SyntaxToken] = Child(4)


class ThrowExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("throw_keyword", "expression")
    throw_keyword: Child[SyntaxToken] = Child(0)
    expression: Child[ExpressionSyntax] = Child(1)


class TupleExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("open_paren_token", "arguments", "close_paren_token")
    open_paren_token: Child[SyntaxToken] = Child(0)
    arguments: Child[SeparatedSyntaxList[ArgumentSyntax]] = Child(1)
    close_paren_token: Child[SyntaxToken] = Child(2)


class TypeOfExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("keyword", "open_paren_token", "type", "close_paren_token")
    keyword: Child[SyntaxToken] = Child(0)
    open_paren_token: Child[SyntaxToken] = Child(1)
    type: Child[TypeSyntax] = Child(2)
    close_paren_token: Child[SyntaxToken] = Child(3)


class TypePatternSyntax(PatternSyntax):
    __slots__ = ()
    __match_args__ = ("type",)
    type: Child[TypeSyntax] = Child(0)


class UnaryPatternSyntax(PatternSyntax):
    __slots__ = ()
    __match_args__ = ("operator_token", "pattern")
    operator_token: Child[SyntaxToken] = Child(0)
    pattern: Child[PatternSyntax] = Child(1)


class UndefDirectiveTriviaSyntax(DirectiveTriviaSyntax):
    __slots__ = ()
    __match_args__ = ("hash_token", "undef_keyword", "name", "end_of_directive_token")
    hash_token: Child[SyntaxToken] = Child(0)
    undef_keyword: Child[SyntaxToken] = Child(1)
    name: Child[SyntaxToken] = Child(2)
    end_of_directive_token: Child[SyntaxToken] = Child(3)


class UnsafeExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("keyword", "open_paren_token", "expression", "close_paren_token")
    keyword: Child[SyntaxToken] = Child(0)
    open_paren_token: Child[SyntaxToken] = Child(1)
    expression: Child[ExpressionSyntax] = Child(2)
    close_paren_token: Child[SyntaxToken] = Child(3)


class VarPatternSyntax(PatternSyntax):
    __slots__ = ()
    __match_args__ = ("var_keyword", "designation")
    var_keyword: Child[SyntaxToken] = Child(0)
    designation: Child[VariableDesignationSyntax] = Child(1)


class WarningDirectiveTriviaSyntax(DirectiveTriviaSyntax):
    __slots__ = ()
    __match_args__ = ("hash_token", "warning_keyword", "end_of_directive_token")
    hash_token: Child[SyntaxToken] = Child(0)
    warning_keyword: Child[SyntaxToken] = Child(1)
    end_of_directive_token: Child[SyntaxToken] = Child(2)


class WithExpressionSyntax(ExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("expression", "with_keyword", "initializer")
    expression: Child[ExpressionSyntax] = Child(0)
    with_keyword: Child[SyntaxToken] = Child(1)
    initializer: Child[InitializerExpressionSyntax] = Child(2)


class AnonymousMethodExpressionSyntax(AnonymousFunctionExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("modifiers", "delegate_keyword", "parameter_list", "block", "expression_body")
    modifiers: Child[SyntaxList[SyntaxToken]] = Child(0)
    delegate_keyword: Child[SyntaxToken] = Child(1)
    parameter_list: Child[ParameterListSyntax | None] = Child(2)
    block: Child[BlockSyntax] = Child(3)
    expression_body: Child[ExpressionSyntax | None] = Child(4)


class ArrayTypeSyntax(TypeSyntax):
    __slots__ = ()
    __match_args__ = ("element_type", "rank_specifiers")
    element_type: Child[TypeSyntax] = Child(0)
    rank_specifiers: Child[SyntaxList[ArrayRankSpecifierSyntax]] = Child(1)


class BaseExpressionSyntax(InstanceExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("token",)
    token: Child[SyntaxToken] = Child(0)


class ClassDeclarationSyntax(TypeDeclarationSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "modifiers", "keyword", "identifier", "type_parameter_list", "parameter_list", "base_list", "constraint_clauses", "open_brace_token", "members", "close_brace_token", "semicolon_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    modifiers: Child[SyntaxList[SyntaxToken]] = Child(1)
    keyword: Child[SyntaxToken] = Child(2)
    identifier: Child[SyntaxToken] = Child(3)
    type_parameter_list: Child[TypeParameterListSyntax | None] = Child(4)
    parameter_list: Child[ParameterListSyntax | None] = Child(5)
    base_list: Child[BaseListSyntax | None] = Child(6)
    constraint_clauses: Child[SyntaxList[TypeParameterConstraintClauseSyntax]] = Child(7)
    open_brace_token: Child[SyntaxToken | None] = Child(8)
    members: Child[SyntaxList[MemberDeclarationSyntax]] = Child(9)
    close_brace_token: Child[SyntaxToken | None] = Child(10)
    semicolon_token: Child[SyntaxToken | None] = Child(11)


class ElseDirectiveTriviaSyntax(BranchingDirectiveTriviaSyntax):
    __slots__ = ()
    __match_args__ = ("hash_token", "else_keyword", "end_of_directive_token")
    hash_token: Child[SyntaxToken] = Child(0)
    else_keyword: Child[SyntaxToken] = Child(1)
    end_of_directive_token: Child[SyntaxToken] = Child(2)


class ExtensionBlockDeclarationSyntax(TypeDeclarationSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "modifiers", "keyword", "type_parameter_list", "parameter_list", "constraint_clauses", "open_brace_token", "members", "close_brace_token", "semicolon_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    modifiers: Child[SyntaxList[SyntaxToken]] = Child(1)
    keyword: Child[SyntaxToken] = Child(2)
    type_parameter_list: Child[TypeParameterListSyntax | None] = Child(3)
    parameter_list: Child[ParameterListSyntax | None] = Child(4)
    constraint_clauses: Child[SyntaxList[TypeParameterConstraintClauseSyntax]] = Child(5)
    open_brace_token: Child[SyntaxToken | None] = Child(6)
    members: Child[SyntaxList[MemberDeclarationSyntax]] = Child(7)
    close_brace_token: Child[SyntaxToken | None] = Child(8)
    semicolon_token: Child[SyntaxToken | None] = Child(9)


class FunctionPointerTypeSyntax(TypeSyntax):
    __slots__ = ()
    __match_args__ = ("delegate_keyword", "asterisk_token", "calling_convention", "parameter_list")
    delegate_keyword: Child[SyntaxToken] = Child(0)
    asterisk_token: Child[SyntaxToken] = Child(1)
    calling_convention: Child[FunctionPointerCallingConventionSyntax | None] = Child(2)
    parameter_list: Child[FunctionPointerParameterListSyntax] = Child(3)


class ImplicitObjectCreationExpressionSyntax(BaseObjectCreationExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("new_keyword", "argument_list", "initializer")
    new_keyword: Child[SyntaxToken] = Child(0)
    argument_list: Child[ArgumentListSyntax] = Child(1)
    initializer: Child[InitializerExpressionSyntax | None] = Child(2)


class InterfaceDeclarationSyntax(TypeDeclarationSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "modifiers", "keyword", "identifier", "type_parameter_list", "parameter_list", "base_list", "constraint_clauses", "open_brace_token", "members", "close_brace_token", "semicolon_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    modifiers: Child[SyntaxList[SyntaxToken]] = Child(1)
    keyword: Child[SyntaxToken] = Child(2)
    identifier: Child[SyntaxToken] = Child(3)
    type_parameter_list: Child[TypeParameterListSyntax | None] = Child(4)
    parameter_list: Child[ParameterListSyntax | None] = Child(5)
    base_list: Child[BaseListSyntax | None] = Child(6)
    constraint_clauses: Child[SyntaxList[TypeParameterConstraintClauseSyntax]] = Child(7)
    open_brace_token: Child[SyntaxToken | None] = Child(8)
    members: Child[SyntaxList[MemberDeclarationSyntax]] = Child(9)
    close_brace_token: Child[SyntaxToken | None] = Child(10)
    semicolon_token: Child[SyntaxToken | None] = Child(11)


class LineDirectiveTriviaSyntax(LineOrSpanDirectiveTriviaSyntax):
    __slots__ = ()
    __match_args__ = ("hash_token", "line_keyword", "line", "file", "end_of_directive_token")
    hash_token: Child[SyntaxToken] = Child(0)
    line_keyword: Child[SyntaxToken] = Child(1)
    line: Child[SyntaxToken] = Child(2)
    file: Child[SyntaxToken | None] = Child(3)
    end_of_directive_token: Child[SyntaxToken] = Child(4)


class LineSpanDirectiveTriviaSyntax(LineOrSpanDirectiveTriviaSyntax):
    __slots__ = ()
    __match_args__ = ("hash_token", "line_keyword", "start", "minus_token", "end", "character_offset", "file", "end_of_directive_token")
    hash_token: Child[SyntaxToken] = Child(0)
    line_keyword: Child[SyntaxToken] = Child(1)
    start: Child[LineDirectivePositionSyntax] = Child(2)
    minus_token: Child[SyntaxToken] = Child(3)
    end: Child[LineDirectivePositionSyntax] = Child(4)
    character_offset: Child[SyntaxToken | None] = Child(5)
    file: Child[SyntaxToken] = Child(6)
    end_of_directive_token: Child[SyntaxToken] = Child(7)


class NullableTypeSyntax(TypeSyntax):
    __slots__ = ()
    __match_args__ = ("element_type", "question_token")
    element_type: Child[TypeSyntax] = Child(0)
    question_token: Child[SyntaxToken] = Child(1)


class ObjectCreationExpressionSyntax(BaseObjectCreationExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("new_keyword", "type", "argument_list", "initializer")
    new_keyword: Child[SyntaxToken] = Child(0)
    type: Child[TypeSyntax] = Child(1)
    argument_list: Child[ArgumentListSyntax | None] = Child(2)
    initializer: Child[InitializerExpressionSyntax | None] = Child(3)


class OmittedTypeArgumentSyntax(TypeSyntax):
    __slots__ = ()
    __match_args__ = ("omitted_type_argument_token",)
    omitted_type_argument_token: Child[SyntaxToken] = Child(0)


class PointerTypeSyntax(TypeSyntax):
    __slots__ = ()
    __match_args__ = ("element_type", "asterisk_token")
    element_type: Child[TypeSyntax] = Child(0)
    asterisk_token: Child[SyntaxToken] = Child(1)


class PredefinedTypeSyntax(TypeSyntax):
    __slots__ = ()
    __match_args__ = ("keyword",)
    keyword: Child[SyntaxToken] = Child(0)


class RecordDeclarationSyntax(TypeDeclarationSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "modifiers", "keyword", "class_or_struct_keyword", "identifier", "type_parameter_list", "parameter_list", "base_list", "constraint_clauses", "open_brace_token", "members", "close_brace_token", "semicolon_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    modifiers: Child[SyntaxList[SyntaxToken]] = Child(1)
    keyword: Child[SyntaxToken] = Child(2)
    class_or_struct_keyword: Child[SyntaxToken | None] = Child(3)
    identifier: Child[SyntaxToken] = Child(4)
    type_parameter_list: Child[TypeParameterListSyntax | None] = Child(5)
    parameter_list: Child[ParameterListSyntax | None] = Child(6)
    base_list: Child[BaseListSyntax | None] = Child(7)
    constraint_clauses: Child[SyntaxList[TypeParameterConstraintClauseSyntax]] = Child(8)
    open_brace_token: Child[SyntaxToken | None] = Child(9)
    members: Child[SyntaxList[MemberDeclarationSyntax]] = Child(10)
    close_brace_token: Child[SyntaxToken | None] = Child(11)
    semicolon_token: Child[SyntaxToken | None] = Child(12)


class RefTypeSyntax(TypeSyntax):
    __slots__ = ()
    __match_args__ = ("ref_keyword", "read_only_keyword", "type")
    ref_keyword: Child[SyntaxToken] = Child(0)
    read_only_keyword: Child[SyntaxToken | None] = Child(1)
    type: Child[TypeSyntax] = Child(2)


class ScopedTypeSyntax(TypeSyntax):
    __slots__ = ()
    __match_args__ = ("scoped_keyword", "type")
    scoped_keyword: Child[SyntaxToken] = Child(0)
    type: Child[TypeSyntax] = Child(1)


class StructDeclarationSyntax(TypeDeclarationSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "modifiers", "keyword", "identifier", "type_parameter_list", "parameter_list", "base_list", "constraint_clauses", "open_brace_token", "members", "close_brace_token", "semicolon_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    modifiers: Child[SyntaxList[SyntaxToken]] = Child(1)
    keyword: Child[SyntaxToken] = Child(2)
    identifier: Child[SyntaxToken] = Child(3)
    type_parameter_list: Child[TypeParameterListSyntax | None] = Child(4)
    parameter_list: Child[ParameterListSyntax | None] = Child(5)
    base_list: Child[BaseListSyntax | None] = Child(6)
    constraint_clauses: Child[SyntaxList[TypeParameterConstraintClauseSyntax]] = Child(7)
    open_brace_token: Child[SyntaxToken | None] = Child(8)
    members: Child[SyntaxList[MemberDeclarationSyntax]] = Child(9)
    close_brace_token: Child[SyntaxToken | None] = Child(10)
    semicolon_token: Child[SyntaxToken | None] = Child(11)


class ThisExpressionSyntax(InstanceExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("token",)
    token: Child[SyntaxToken] = Child(0)


class TupleTypeSyntax(TypeSyntax):
    __slots__ = ()
    __match_args__ = ("open_paren_token", "elements", "close_paren_token")
    open_paren_token: Child[SyntaxToken] = Child(0)
    elements: Child[SeparatedSyntaxList[TupleElementSyntax]] = Child(1)
    close_paren_token: Child[SyntaxToken] = Child(2)


class UnionDeclarationSyntax(TypeDeclarationSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "modifiers", "keyword", "identifier", "type_parameter_list", "parameter_list", "base_list", "constraint_clauses", "open_brace_token", "members", "close_brace_token", "semicolon_token")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    modifiers: Child[SyntaxList[SyntaxToken]] = Child(1)
    keyword: Child[SyntaxToken] = Child(2)
    identifier: Child[SyntaxToken] = Child(3)
    type_parameter_list: Child[TypeParameterListSyntax | None] = Child(4)
    parameter_list: Child[ParameterListSyntax | None] = Child(5)
    base_list: Child[BaseListSyntax | None] = Child(6)
    constraint_clauses: Child[SyntaxList[TypeParameterConstraintClauseSyntax]] = Child(7)
    open_brace_token: Child[SyntaxToken | None] = Child(8)
    members: Child[SyntaxList[MemberDeclarationSyntax]] = Child(9)
    close_brace_token: Child[SyntaxToken | None] = Child(10)
    semicolon_token: Child[SyntaxToken | None] = Child(11)


class AliasQualifiedNameSyntax(NameSyntax):
    __slots__ = ()
    __match_args__ = ("alias", "colon_colon_token", "name")
    alias: Child[IdentifierNameSyntax] = Child(0)
    colon_colon_token: Child[SyntaxToken] = Child(1)
    name: Child[SimpleNameSyntax] = Child(2)


class ElifDirectiveTriviaSyntax(ConditionalDirectiveTriviaSyntax):
    __slots__ = ()
    __match_args__ = ("hash_token", "elif_keyword", "condition", "end_of_directive_token")
    hash_token: Child[SyntaxToken] = Child(0)
    elif_keyword: Child[SyntaxToken] = Child(1)
    condition: Child[ExpressionSyntax] = Child(2)
    end_of_directive_token: Child[SyntaxToken] = Child(3)


class IfDirectiveTriviaSyntax(ConditionalDirectiveTriviaSyntax):
    __slots__ = ()
    __match_args__ = ("hash_token", "if_keyword", "condition", "end_of_directive_token")
    hash_token: Child[SyntaxToken] = Child(0)
    if_keyword: Child[SyntaxToken] = Child(1)
    condition: Child[ExpressionSyntax] = Child(2)
    end_of_directive_token: Child[SyntaxToken] = Child(3)


class ParenthesizedLambdaExpressionSyntax(LambdaExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "modifiers", "return_type", "parameter_list", "arrow_token", "block", "expression_body")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    modifiers: Child[SyntaxList[SyntaxToken]] = Child(1)
    return_type: Child[TypeSyntax | None] = Child(2)
    parameter_list: Child[ParameterListSyntax] = Child(3)
    arrow_token: Child[SyntaxToken] = Child(4)
    block: Child[BlockSyntax | None] = Child(5)
    expression_body: Child[ExpressionSyntax | None] = Child(6)


class QualifiedNameSyntax(NameSyntax):
    __slots__ = ()
    __match_args__ = ("left", "dot_token", "right")
    left: Child[NameSyntax] = Child(0)
    dot_token: Child[SyntaxToken] = Child(1)
    right: Child[SimpleNameSyntax] = Child(2)


class SimpleLambdaExpressionSyntax(LambdaExpressionSyntax):
    __slots__ = ()
    __match_args__ = ("attribute_lists", "modifiers", "parameter", "arrow_token", "block", "expression_body")
    attribute_lists: Child[SyntaxList[AttributeListSyntax]] = Child(0)
    modifiers: Child[SyntaxList[SyntaxToken]] = Child(1)
    parameter: Child[ParameterSyntax] = Child(2)
    arrow_token: Child[SyntaxToken] = Child(3)
    block: Child[BlockSyntax | None] = Child(4)
    expression_body: Child[ExpressionSyntax | None] = Child(5)


class GenericNameSyntax(SimpleNameSyntax):
    __slots__ = ()
    __match_args__ = ("identifier", "type_argument_list")
    identifier: Child[SyntaxToken] = Child(0)
    type_argument_list: Child[TypeArgumentListSyntax] = Child(1)


class IdentifierNameSyntax(SimpleNameSyntax):
    __slots__ = ()
    __match_args__ = ("identifier",)
    identifier: Child[SyntaxToken] = Child(0)


Node._register(CSHARP, globals())

__all__ = [
    "AccessorDeclarationSyntax",
    "AccessorListSyntax",
    "AliasQualifiedNameSyntax",
    "AllowsConstraintClauseSyntax",
    "AllowsConstraintSyntax",
    "AnonymousFunctionExpressionSyntax",
    "AnonymousMethodExpressionSyntax",
    "AnonymousObjectCreationExpressionSyntax",
    "AnonymousObjectMemberDeclaratorSyntax",
    "ArgumentListSyntax",
    "ArgumentSyntax",
    "ArrayCreationExpressionSyntax",
    "ArrayRankSpecifierSyntax",
    "ArrayTypeSyntax",
    "ArrowExpressionClauseSyntax",
    "AssignmentExpressionSyntax",
    "AttributeArgumentListSyntax",
    "AttributeArgumentSyntax",
    "AttributeListSyntax",
    "AttributeSyntax",
    "AttributeTargetSpecifierSyntax",
    "AwaitExpressionSyntax",
    "BadDirectiveTriviaSyntax",
    "BaseArgumentListSyntax",
    "BaseCrefParameterListSyntax",
    "BaseExpressionColonSyntax",
    "BaseExpressionSyntax",
    "BaseFieldDeclarationSyntax",
    "BaseListSyntax",
    "BaseMethodDeclarationSyntax",
    "BaseNamespaceDeclarationSyntax",
    "BaseObjectCreationExpressionSyntax",
    "BaseParameterListSyntax",
    "BaseParameterSyntax",
    "BasePropertyDeclarationSyntax",
    "BaseTypeDeclarationSyntax",
    "BaseTypeSyntax",
    "BinaryExpressionSyntax",
    "BinaryPatternSyntax",
    "BlockSyntax",
    "BracketedArgumentListSyntax",
    "BracketedParameterListSyntax",
    "BranchingDirectiveTriviaSyntax",
    "BreakStatementSyntax",
    "CasePatternSwitchLabelSyntax",
    "CaseSwitchLabelSyntax",
    "CastExpressionSyntax",
    "CatchClauseSyntax",
    "CatchDeclarationSyntax",
    "CatchFilterClauseSyntax",
    "CheckedExpressionSyntax",
    "CheckedStatementSyntax",
    "ClassDeclarationSyntax",
    "ClassOrStructConstraintSyntax",
    "CollectionElementSyntax",
    "CollectionExpressionSyntax",
    "CommonForEachStatementSyntax",
    "CompilationUnitSyntax",
    "ConditionalAccessExpressionSyntax",
    "ConditionalDirectiveTriviaSyntax",
    "ConditionalExpressionSyntax",
    "ConstantPatternSyntax",
    "ConstructorConstraintSyntax",
    "ConstructorDeclarationSyntax",
    "ConstructorInitializerSyntax",
    "ContinueStatementSyntax",
    "ConversionOperatorDeclarationSyntax",
    "ConversionOperatorMemberCrefSyntax",
    "CrefBracketedParameterListSyntax",
    "CrefParameterListSyntax",
    "CrefParameterSyntax",
    "CrefSyntax",
    "DeclarationExpressionSyntax",
    "DeclarationPatternSyntax",
    "DefaultConstraintSyntax",
    "DefaultExpressionSyntax",
    "DefaultSwitchLabelSyntax",
    "DefineDirectiveTriviaSyntax",
    "DelegateDeclarationSyntax",
    "DestructorDeclarationSyntax",
    "DirectiveTriviaSyntax",
    "DiscardDesignationSyntax",
    "DiscardPatternSyntax",
    "DoStatementSyntax",
    "DocumentationCommentTriviaSyntax",
    "ElementAccessExpressionSyntax",
    "ElementBindingExpressionSyntax",
    "ElifDirectiveTriviaSyntax",
    "ElseClauseSyntax",
    "ElseDirectiveTriviaSyntax",
    "EmptyStatementSyntax",
    "EndIfDirectiveTriviaSyntax",
    "EndRegionDirectiveTriviaSyntax",
    "EnumDeclarationSyntax",
    "EnumMemberDeclarationSyntax",
    "EqualsValueClauseSyntax",
    "ErrorDirectiveTriviaSyntax",
    "EventDeclarationSyntax",
    "EventFieldDeclarationSyntax",
    "ExplicitInterfaceSpecifierSyntax",
    "ExpressionColonSyntax",
    "ExpressionElementSyntax",
    "ExpressionOrPatternSyntax",
    "ExpressionStatementSyntax",
    "ExpressionSyntax",
    "ExtensionBlockDeclarationSyntax",
    "ExtensionMemberCrefSyntax",
    "ExternAliasDirectiveSyntax",
    "FieldDeclarationSyntax",
    "FieldExpressionSyntax",
    "FileScopedNamespaceDeclarationSyntax",
    "FinallyClauseSyntax",
    "FixedStatementSyntax",
    "ForEachStatementSyntax",
    "ForEachVariableStatementSyntax",
    "ForStatementSyntax",
    "FromClauseSyntax",
    "FunctionPointerCallingConventionSyntax",
    "FunctionPointerParameterListSyntax",
    "FunctionPointerParameterSyntax",
    "FunctionPointerTypeSyntax",
    "FunctionPointerUnmanagedCallingConventionListSyntax",
    "FunctionPointerUnmanagedCallingConventionSyntax",
    "GenericNameSyntax",
    "GlobalStatementSyntax",
    "GotoStatementSyntax",
    "GroupClauseSyntax",
    "IdentifierNameSyntax",
    "IfDirectiveTriviaSyntax",
    "IfStatementSyntax",
    "IgnoredDirectiveTriviaSyntax",
    "ImplicitArrayCreationExpressionSyntax",
    "ImplicitElementAccessSyntax",
    "ImplicitObjectCreationExpressionSyntax",
    "ImplicitStackAllocArrayCreationExpressionSyntax",
    "IncompleteMemberSyntax",
    "IndexerDeclarationSyntax",
    "IndexerMemberCrefSyntax",
    "InitializerExpressionSyntax",
    "InstanceExpressionSyntax",
    "InterfaceDeclarationSyntax",
    "InterpolatedStringContentSyntax",
    "InterpolatedStringExpressionSyntax",
    "InterpolatedStringTextSyntax",
    "InterpolationAlignmentClauseSyntax",
    "InterpolationFormatClauseSyntax",
    "InterpolationSyntax",
    "InvocationExpressionSyntax",
    "IsPatternExpressionSyntax",
    "JoinClauseSyntax",
    "JoinIntoClauseSyntax",
    "LabeledStatementSyntax",
    "LambdaExpressionSyntax",
    "LetClauseSyntax",
    "LineDirectivePositionSyntax",
    "LineDirectiveTriviaSyntax",
    "LineOrSpanDirectiveTriviaSyntax",
    "LineSpanDirectiveTriviaSyntax",
    "ListPatternSyntax",
    "LiteralExpressionSyntax",
    "LoadDirectiveTriviaSyntax",
    "LocalDeclarationStatementSyntax",
    "LocalFunctionStatementSyntax",
    "LockStatementSyntax",
    "MakeRefExpressionSyntax",
    "MemberAccessExpressionSyntax",
    "MemberBindingExpressionSyntax",
    "MemberCrefSyntax",
    "MemberDeclarationSyntax",
    "MethodDeclarationSyntax",
    "NameColonSyntax",
    "NameEqualsSyntax",
    "NameMemberCrefSyntax",
    "NameSyntax",
    "NamespaceDeclarationSyntax",
    "NullableDirectiveTriviaSyntax",
    "NullableTypeSyntax",
    "ObjectCreationExpressionSyntax",
    "OmittedArraySizeExpressionSyntax",
    "OmittedTypeArgumentSyntax",
    "OperatorDeclarationSyntax",
    "OperatorMemberCrefSyntax",
    "OrderByClauseSyntax",
    "OrderingSyntax",
    "ParameterListSyntax",
    "ParameterSyntax",
    "ParenthesizedExpressionSyntax",
    "ParenthesizedLambdaExpressionSyntax",
    "ParenthesizedPatternSyntax",
    "ParenthesizedVariableDesignationSyntax",
    "PatternSyntax",
    "PointerTypeSyntax",
    "PositionalPatternClauseSyntax",
    "PostfixUnaryExpressionSyntax",
    "PragmaChecksumDirectiveTriviaSyntax",
    "PragmaWarningDirectiveTriviaSyntax",
    "PredefinedTypeSyntax",
    "PrefixUnaryExpressionSyntax",
    "PrimaryConstructorBaseTypeSyntax",
    "PropertyDeclarationSyntax",
    "PropertyPatternClauseSyntax",
    "QualifiedCrefSyntax",
    "QualifiedNameSyntax",
    "QueryBodySyntax",
    "QueryClauseSyntax",
    "QueryContinuationSyntax",
    "QueryExpressionSyntax",
    "RangeExpressionSyntax",
    "RecordDeclarationSyntax",
    "RecursivePatternSyntax",
    "RefExpressionSyntax",
    "RefStructConstraintSyntax",
    "RefTypeExpressionSyntax",
    "RefTypeSyntax",
    "RefValueExpressionSyntax",
    "ReferenceDirectiveTriviaSyntax",
    "RegionDirectiveTriviaSyntax",
    "RelationalPatternSyntax",
    "ReturnStatementSyntax",
    "ScopedTypeSyntax",
    "SelectClauseSyntax",
    "SelectOrGroupClauseSyntax",
    "ShebangDirectiveTriviaSyntax",
    "SimpleBaseTypeSyntax",
    "SimpleLambdaExpressionSyntax",
    "SimpleNameSyntax",
    "SingleVariableDesignationSyntax",
    "SizeOfExpressionSyntax",
    "SkippedTokensTriviaSyntax",
    "SlicePatternSyntax",
    "SpreadElementSyntax",
    "StackAllocArrayCreationExpressionSyntax",
    "StatementSyntax",
    "StructDeclarationSyntax",
    "StructuredTriviaSyntax",
    "SubpatternSyntax",
    "SwitchExpressionArmSyntax",
    "SwitchExpressionSyntax",
    "SwitchLabelSyntax",
    "SwitchSectionSyntax",
    "SwitchStatementSyntax",
    "ThisExpressionSyntax",
    "ThrowExpressionSyntax",
    "ThrowStatementSyntax",
    "TryStatementSyntax",
    "TupleElementSyntax",
    "TupleExpressionSyntax",
    "TupleTypeSyntax",
    "TypeArgumentListSyntax",
    "TypeConstraintSyntax",
    "TypeCrefSyntax",
    "TypeDeclarationSyntax",
    "TypeOfExpressionSyntax",
    "TypeParameterConstraintClauseSyntax",
    "TypeParameterConstraintSyntax",
    "TypeParameterListSyntax",
    "TypeParameterSyntax",
    "TypePatternSyntax",
    "TypeSyntax",
    "UnaryPatternSyntax",
    "UndefDirectiveTriviaSyntax",
    "UnionDeclarationSyntax",
    "UnsafeExpressionSyntax",
    "UnsafeStatementSyntax",
    "UsingDirectiveSyntax",
    "UsingStatementSyntax",
    "VarPatternSyntax",
    "VariableDeclarationSyntax",
    "VariableDeclaratorSyntax",
    "VariableDesignationSyntax",
    "WarningDirectiveTriviaSyntax",
    "WhenClauseSyntax",
    "WhereClauseSyntax",
    "WhileStatementSyntax",
    "WithElementSyntax",
    "WithExpressionSyntax",
    "XmlAttributeSyntax",
    "XmlCDataSectionSyntax",
    "XmlCommentSyntax",
    "XmlCrefAttributeSyntax",
    "XmlElementEndTagSyntax",
    "XmlElementStartTagSyntax",
    "XmlElementSyntax",
    "XmlEmptyElementSyntax",
    "XmlNameAttributeSyntax",
    "XmlNameSyntax",
    "XmlNodeSyntax",
    "XmlPrefixSyntax",
    "XmlProcessingInstructionSyntax",
    "XmlTextAttributeSyntax",
    "XmlTextSyntax",
    "YieldStatementSyntax",
]
