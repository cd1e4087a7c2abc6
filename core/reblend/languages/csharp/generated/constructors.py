"""Generated from schema.txt by `make generate`. Do not edit."""

from __future__ import annotations

from collections.abc import Iterable
from types import EllipsisType

from reblend.languages.csharp.generated import nodes
from reblend.editing.building import new_node
from reblend.syntax.elements import SyntaxToken


def accessor_declaration(*, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), modifiers: Iterable[SyntaxToken | str] = (), keyword: SyntaxToken | str | EllipsisType = ..., body: nodes.BlockSyntax | None = None, expression_body: nodes.ArrowExpressionClauseSyntax | None = None, semicolon_token: SyntaxToken | str | None = None, kind: str | None = None) -> nodes.AccessorDeclarationSyntax:
    return new_node(nodes.AccessorDeclarationSyntax, kind, [attribute_lists, modifiers, keyword, body, expression_body, semicolon_token])


def accessor_list(*, open_brace_token: SyntaxToken | str | EllipsisType = ..., accessors: Iterable[nodes.AccessorDeclarationSyntax] = (), close_brace_token: SyntaxToken | str | EllipsisType = ...) -> nodes.AccessorListSyntax:
    return new_node(nodes.AccessorListSyntax, None, [open_brace_token, accessors, close_brace_token])


def alias_qualified_name(alias: nodes.IdentifierNameSyntax, name: nodes.SimpleNameSyntax, *, colon_colon_token: SyntaxToken | str | EllipsisType = ...) -> nodes.AliasQualifiedNameSyntax:
    return new_node(nodes.AliasQualifiedNameSyntax, None, [alias, colon_colon_token, name])


def allows_constraint_clause(*, allows_keyword: SyntaxToken | str | EllipsisType = ..., constraints: Iterable[nodes.AllowsConstraintSyntax | SyntaxToken] = ()) -> nodes.AllowsConstraintClauseSyntax:
    return new_node(nodes.AllowsConstraintClauseSyntax, None, [allows_keyword, constraints])


def anonymous_method_expression(block: nodes.BlockSyntax, *, modifiers: Iterable[SyntaxToken | str] = (), delegate_keyword: SyntaxToken | str | EllipsisType = ..., parameter_list: nodes.ParameterListSyntax | None = None, expression_body: nodes.ExpressionSyntax | None = None) -> nodes.AnonymousMethodExpressionSyntax:
    return new_node(nodes.AnonymousMethodExpressionSyntax, None, [modifiers, delegate_keyword, parameter_list, block, expression_body])


def anonymous_object_creation_expression(*, new_keyword: SyntaxToken | str | EllipsisType = ..., open_brace_token: SyntaxToken | str | EllipsisType = ..., initializers: Iterable[nodes.AnonymousObjectMemberDeclaratorSyntax | SyntaxToken] = (), close_brace_token: SyntaxToken | str | EllipsisType = ...) -> nodes.AnonymousObjectCreationExpressionSyntax:
    return new_node(nodes.AnonymousObjectCreationExpressionSyntax, None, [new_keyword, open_brace_token, initializers, close_brace_token])


def anonymous_object_member_declarator(expression: nodes.ExpressionSyntax, *, name_equals: nodes.NameEqualsSyntax | None = None) -> nodes.AnonymousObjectMemberDeclaratorSyntax:
    return new_node(nodes.AnonymousObjectMemberDeclaratorSyntax, None, [name_equals, expression])


def argument_list(*, open_paren_token: SyntaxToken | str | EllipsisType = ..., arguments: Iterable[nodes.ArgumentSyntax | SyntaxToken] = (), close_paren_token: SyntaxToken | str | EllipsisType = ...) -> nodes.ArgumentListSyntax:
    return new_node(nodes.ArgumentListSyntax, None, [open_paren_token, arguments, close_paren_token])


def argument(expression: nodes.ExpressionSyntax, *, name_colon: nodes.NameColonSyntax | None = None, ref_kind_keyword: SyntaxToken | str | None = None) -> nodes.ArgumentSyntax:
    return new_node(nodes.ArgumentSyntax, None, [name_colon, ref_kind_keyword, expression])


def array_creation_expression(type: nodes.ArrayTypeSyntax, *, new_keyword: SyntaxToken | str | EllipsisType = ..., initializer: nodes.InitializerExpressionSyntax | None = None) -> nodes.ArrayCreationExpressionSyntax:
    return new_node(nodes.ArrayCreationExpressionSyntax, None, [new_keyword, type, initializer])


def array_rank_specifier(*, open_bracket_token: SyntaxToken | str | EllipsisType = ..., sizes: Iterable[nodes.ExpressionSyntax | SyntaxToken] = (), close_bracket_token: SyntaxToken | str | EllipsisType = ...) -> nodes.ArrayRankSpecifierSyntax:
    return new_node(nodes.ArrayRankSpecifierSyntax, None, [open_bracket_token, sizes, close_bracket_token])


def array_type(element_type: nodes.TypeSyntax, *, rank_specifiers: Iterable[nodes.ArrayRankSpecifierSyntax] = ()) -> nodes.ArrayTypeSyntax:
    return new_node(nodes.ArrayTypeSyntax, None, [element_type, rank_specifiers])


def arrow_expression_clause(expression: nodes.ExpressionSyntax, *, arrow_token: SyntaxToken | str | EllipsisType = ...) -> nodes.ArrowExpressionClauseSyntax:
    return new_node(nodes.ArrowExpressionClauseSyntax, None, [arrow_token, expression])


def assignment_expression(left: nodes.ExpressionSyntax, operator_token: SyntaxToken | str, right: nodes.ExpressionSyntax, *, kind: str | None = None) -> nodes.AssignmentExpressionSyntax:
    return new_node(nodes.AssignmentExpressionSyntax, kind, [left, operator_token, right])


def attribute_argument_list(*, open_paren_token: SyntaxToken | str | EllipsisType = ..., arguments: Iterable[nodes.AttributeArgumentSyntax | SyntaxToken] = (), close_paren_token: SyntaxToken | str | EllipsisType = ...) -> nodes.AttributeArgumentListSyntax:
    return new_node(nodes.AttributeArgumentListSyntax, None, [open_paren_token, arguments, close_paren_token])


def attribute_argument(expression: nodes.ExpressionSyntax, *, name_equals: nodes.NameEqualsSyntax | None = None, name_colon: nodes.NameColonSyntax | None = None) -> nodes.AttributeArgumentSyntax:
    return new_node(nodes.AttributeArgumentSyntax, None, [name_equals, name_colon, expression])


def attribute_list(*, open_bracket_token: SyntaxToken | str | EllipsisType = ..., target: nodes.AttributeTargetSpecifierSyntax | None = None, attributes: Iterable[nodes.AttributeSyntax | SyntaxToken] = (), close_bracket_token: SyntaxToken | str | EllipsisType = ...) -> nodes.AttributeListSyntax:
    return new_node(nodes.AttributeListSyntax, None, [open_bracket_token, target, attributes, close_bracket_token])


def attribute(name: nodes.NameSyntax, *, argument_list: nodes.AttributeArgumentListSyntax | None = None) -> nodes.AttributeSyntax:
    return new_node(nodes.AttributeSyntax, None, [name, argument_list])


def attribute_target_specifier(identifier: SyntaxToken | str, *, colon_token: SyntaxToken | str | EllipsisType = ...) -> nodes.AttributeTargetSpecifierSyntax:
    return new_node(nodes.AttributeTargetSpecifierSyntax, None, [identifier, colon_token])


def await_expression(expression: nodes.ExpressionSyntax, *, await_keyword: SyntaxToken | str | EllipsisType = ...) -> nodes.AwaitExpressionSyntax:
    return new_node(nodes.AwaitExpressionSyntax, None, [await_keyword, expression])


def bad_directive_trivia(identifier: SyntaxToken | str, *, hash_token: SyntaxToken | str | EllipsisType = ..., end_of_directive_token: SyntaxToken | str | EllipsisType = ...) -> nodes.BadDirectiveTriviaSyntax:
    return new_node(nodes.BadDirectiveTriviaSyntax, None, [hash_token, identifier, end_of_directive_token])


def base_expression(*, token: SyntaxToken | str | EllipsisType = ...) -> nodes.BaseExpressionSyntax:
    return new_node(nodes.BaseExpressionSyntax, None, [token])


def base_list(*, colon_token: SyntaxToken | str | EllipsisType = ..., types: Iterable[nodes.BaseTypeSyntax | SyntaxToken] = ()) -> nodes.BaseListSyntax:
    return new_node(nodes.BaseListSyntax, None, [colon_token, types])


def binary_expression(left: nodes.ExpressionSyntax, operator_token: SyntaxToken | str, right: nodes.ExpressionSyntax, *, kind: str | None = None) -> nodes.BinaryExpressionSyntax:
    return new_node(nodes.BinaryExpressionSyntax, kind, [left, operator_token, right])


def binary_pattern(left: nodes.PatternSyntax, operator_token: SyntaxToken | str, right: nodes.PatternSyntax, *, kind: str | None = None) -> nodes.BinaryPatternSyntax:
    return new_node(nodes.BinaryPatternSyntax, kind, [left, operator_token, right])


def block(*, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), open_brace_token: SyntaxToken | str | EllipsisType = ..., statements: Iterable[nodes.StatementSyntax] = (), close_brace_token: SyntaxToken | str | EllipsisType = ...) -> nodes.BlockSyntax:
    return new_node(nodes.BlockSyntax, None, [attribute_lists, open_brace_token, statements, close_brace_token])


def bracketed_argument_list(*, open_bracket_token: SyntaxToken | str | EllipsisType = ..., arguments: Iterable[nodes.ArgumentSyntax | SyntaxToken] = (), close_bracket_token: SyntaxToken | str | EllipsisType = ...) -> nodes.BracketedArgumentListSyntax:
    return new_node(nodes.BracketedArgumentListSyntax, None, [open_bracket_token, arguments, close_bracket_token])


def bracketed_parameter_list(*, open_bracket_token: SyntaxToken | str | EllipsisType = ..., parameters: Iterable[nodes.ParameterSyntax | SyntaxToken] = (), close_bracket_token: SyntaxToken | str | EllipsisType = ...) -> nodes.BracketedParameterListSyntax:
    return new_node(nodes.BracketedParameterListSyntax, None, [open_bracket_token, parameters, close_bracket_token])


def break_statement(*, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), break_keyword: SyntaxToken | str | EllipsisType = ..., name: nodes.IdentifierNameSyntax | None = None, semicolon_token: SyntaxToken | str | EllipsisType = ...) -> nodes.BreakStatementSyntax:
    return new_node(nodes.BreakStatementSyntax, None, [attribute_lists, break_keyword, name, semicolon_token])


def case_pattern_switch_label(pattern: nodes.PatternSyntax, *, keyword: SyntaxToken | str | EllipsisType = ..., when_clause: nodes.WhenClauseSyntax | None = None, colon_token: SyntaxToken | str | EllipsisType = ...) -> nodes.CasePatternSwitchLabelSyntax:
    return new_node(nodes.CasePatternSwitchLabelSyntax, None, [keyword, pattern, when_clause, colon_token])


def case_switch_label(value: nodes.ExpressionSyntax, *, keyword: SyntaxToken | str | EllipsisType = ..., colon_token: SyntaxToken | str | EllipsisType = ...) -> nodes.CaseSwitchLabelSyntax:
    return new_node(nodes.CaseSwitchLabelSyntax, None, [keyword, value, colon_token])


def cast_expression(type: nodes.TypeSyntax, expression: nodes.ExpressionSyntax, *, open_paren_token: SyntaxToken | str | EllipsisType = ..., close_paren_token: SyntaxToken | str | EllipsisType = ...) -> nodes.CastExpressionSyntax:
    return new_node(nodes.CastExpressionSyntax, None, [open_paren_token, type, close_paren_token, expression])


def catch_clause(block: nodes.BlockSyntax, *, catch_keyword: SyntaxToken | str | EllipsisType = ..., declaration: nodes.CatchDeclarationSyntax | None = None, filter: nodes.CatchFilterClauseSyntax | None = None) -> nodes.CatchClauseSyntax:
    return new_node(nodes.CatchClauseSyntax, None, [catch_keyword, declaration, filter, block])


def catch_declaration(type: nodes.TypeSyntax, *, open_paren_token: SyntaxToken | str | EllipsisType = ..., identifier: SyntaxToken | str | None = None, close_paren_token: SyntaxToken | str | EllipsisType = ...) -> nodes.CatchDeclarationSyntax:
    return new_node(nodes.CatchDeclarationSyntax, None, [open_paren_token, type, identifier, close_paren_token])


def catch_filter_clause(filter_expression: nodes.ExpressionSyntax, *, when_keyword: SyntaxToken | str | EllipsisType = ..., open_paren_token: SyntaxToken | str | EllipsisType = ..., close_paren_token: SyntaxToken | str | EllipsisType = ...) -> nodes.CatchFilterClauseSyntax:
    return new_node(nodes.CatchFilterClauseSyntax, None, [when_keyword, open_paren_token, filter_expression, close_paren_token])


def checked_expression(expression: nodes.ExpressionSyntax, *, keyword: SyntaxToken | str | EllipsisType = ..., open_paren_token: SyntaxToken | str | EllipsisType = ..., close_paren_token: SyntaxToken | str | EllipsisType = ..., kind: str | None = None) -> nodes.CheckedExpressionSyntax:
    return new_node(nodes.CheckedExpressionSyntax, kind, [keyword, open_paren_token, expression, close_paren_token])


def checked_statement(block: nodes.BlockSyntax, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), keyword: SyntaxToken | str | EllipsisType = ..., kind: str | None = None) -> nodes.CheckedStatementSyntax:
    return new_node(nodes.CheckedStatementSyntax, kind, [attribute_lists, keyword, block])


def class_declaration(identifier: SyntaxToken | str, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), modifiers: Iterable[SyntaxToken | str] = (), keyword: SyntaxToken | str | EllipsisType = ..., type_parameter_list: nodes.TypeParameterListSyntax | None = None, parameter_list: nodes.ParameterListSyntax | None = None, base_list: nodes.BaseListSyntax | None = None, constraint_clauses: Iterable[nodes.TypeParameterConstraintClauseSyntax] = (), open_brace_token: SyntaxToken | str | None = None, members: Iterable[nodes.MemberDeclarationSyntax] = (), close_brace_token: SyntaxToken | str | None = None, semicolon_token: SyntaxToken | str | None = None) -> nodes.ClassDeclarationSyntax:
    return new_node(nodes.ClassDeclarationSyntax, None, [attribute_lists, modifiers, keyword, identifier, type_parameter_list, parameter_list, base_list, constraint_clauses, open_brace_token, members, close_brace_token, semicolon_token])


def class_or_struct_constraint(*, class_or_struct_keyword: SyntaxToken | str | EllipsisType = ..., question_token: SyntaxToken | str | None = None, kind: str | None = None) -> nodes.ClassOrStructConstraintSyntax:
    return new_node(nodes.ClassOrStructConstraintSyntax, kind, [class_or_struct_keyword, question_token])


def collection_expression(*, open_bracket_token: SyntaxToken | str | EllipsisType = ..., elements: Iterable[nodes.CollectionElementSyntax | SyntaxToken] = (), close_bracket_token: SyntaxToken | str | EllipsisType = ...) -> nodes.CollectionExpressionSyntax:
    return new_node(nodes.CollectionExpressionSyntax, None, [open_bracket_token, elements, close_bracket_token])


def compilation_unit(*, externs: Iterable[nodes.ExternAliasDirectiveSyntax] = (), usings: Iterable[nodes.UsingDirectiveSyntax] = (), attribute_lists: Iterable[nodes.AttributeListSyntax] = (), members: Iterable[nodes.MemberDeclarationSyntax] = (), end_of_file_token: SyntaxToken | str | EllipsisType = ...) -> nodes.CompilationUnitSyntax:
    return new_node(nodes.CompilationUnitSyntax, None, [externs, usings, attribute_lists, members, end_of_file_token])


def conditional_access_expression(expression: nodes.ExpressionSyntax, when_not_null: nodes.ExpressionSyntax, *, operator_token: SyntaxToken | str | EllipsisType = ...) -> nodes.ConditionalAccessExpressionSyntax:
    return new_node(nodes.ConditionalAccessExpressionSyntax, None, [expression, operator_token, when_not_null])


def conditional_expression(condition: nodes.ExpressionSyntax, when_true: nodes.ExpressionSyntax, when_false: nodes.ExpressionSyntax, *, question_token: SyntaxToken | str | EllipsisType = ..., colon_token: SyntaxToken | str | EllipsisType = ...) -> nodes.ConditionalExpressionSyntax:
    return new_node(nodes.ConditionalExpressionSyntax, None, [condition, question_token, when_true, colon_token, when_false])


def constant_pattern(expression: nodes.ExpressionSyntax) -> nodes.ConstantPatternSyntax:
    return new_node(nodes.ConstantPatternSyntax, None, [expression])


def constructor_constraint(*, new_keyword: SyntaxToken | str | EllipsisType = ..., open_paren_token: SyntaxToken | str | EllipsisType = ..., close_paren_token: SyntaxToken | str | EllipsisType = ...) -> nodes.ConstructorConstraintSyntax:
    return new_node(nodes.ConstructorConstraintSyntax, None, [new_keyword, open_paren_token, close_paren_token])


def constructor_declaration(identifier: SyntaxToken | str, parameter_list: nodes.ParameterListSyntax, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), modifiers: Iterable[SyntaxToken | str] = (), initializer: nodes.ConstructorInitializerSyntax | None = None, body: nodes.BlockSyntax | None = None, expression_body: nodes.ArrowExpressionClauseSyntax | None = None, semicolon_token: SyntaxToken | str | None = None) -> nodes.ConstructorDeclarationSyntax:
    return new_node(nodes.ConstructorDeclarationSyntax, None, [attribute_lists, modifiers, identifier, parameter_list, initializer, body, expression_body, semicolon_token])


def constructor_initializer(argument_list: nodes.ArgumentListSyntax, *, colon_token: SyntaxToken | str | EllipsisType = ..., this_or_base_keyword: SyntaxToken | str | EllipsisType = ..., kind: str | None = None) -> nodes.ConstructorInitializerSyntax:
    return new_node(nodes.ConstructorInitializerSyntax, kind, [colon_token, this_or_base_keyword, argument_list])


def continue_statement(*, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), continue_keyword: SyntaxToken | str | EllipsisType = ..., name: nodes.IdentifierNameSyntax | None = None, semicolon_token: SyntaxToken | str | EllipsisType = ...) -> nodes.ContinueStatementSyntax:
    return new_node(nodes.ContinueStatementSyntax, None, [attribute_lists, continue_keyword, name, semicolon_token])


def conversion_operator_declaration(type: nodes.TypeSyntax, parameter_list: nodes.ParameterListSyntax, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), modifiers: Iterable[SyntaxToken | str] = (), implicit_or_explicit_keyword: SyntaxToken | str | EllipsisType = ..., explicit_interface_specifier: nodes.ExplicitInterfaceSpecifierSyntax | None = None, operator_keyword: SyntaxToken | str | EllipsisType = ..., checked_keyword: SyntaxToken | str | None = None, body: nodes.BlockSyntax | None = None, expression_body: nodes.ArrowExpressionClauseSyntax | None = None, semicolon_token: SyntaxToken | str | None = None) -> nodes.ConversionOperatorDeclarationSyntax:
    return new_node(nodes.ConversionOperatorDeclarationSyntax, None, [attribute_lists, modifiers, implicit_or_explicit_keyword, explicit_interface_specifier, operator_keyword, checked_keyword, type, parameter_list, body, expression_body, semicolon_token])


def conversion_operator_member_cref(type: nodes.TypeSyntax, *, implicit_or_explicit_keyword: SyntaxToken | str | EllipsisType = ..., operator_keyword: SyntaxToken | str | EllipsisType = ..., checked_keyword: SyntaxToken | str | None = None, parameters: nodes.CrefParameterListSyntax | None = None) -> nodes.ConversionOperatorMemberCrefSyntax:
    return new_node(nodes.ConversionOperatorMemberCrefSyntax, None, [implicit_or_explicit_keyword, operator_keyword, checked_keyword, type, parameters])


def cref_bracketed_parameter_list(*, open_bracket_token: SyntaxToken | str | EllipsisType = ..., parameters: Iterable[nodes.CrefParameterSyntax | SyntaxToken] = (), close_bracket_token: SyntaxToken | str | EllipsisType = ...) -> nodes.CrefBracketedParameterListSyntax:
    return new_node(nodes.CrefBracketedParameterListSyntax, None, [open_bracket_token, parameters, close_bracket_token])


def cref_parameter_list(*, open_paren_token: SyntaxToken | str | EllipsisType = ..., parameters: Iterable[nodes.CrefParameterSyntax | SyntaxToken] = (), close_paren_token: SyntaxToken | str | EllipsisType = ...) -> nodes.CrefParameterListSyntax:
    return new_node(nodes.CrefParameterListSyntax, None, [open_paren_token, parameters, close_paren_token])


def cref_parameter(type: nodes.TypeSyntax, *, ref_kind_keyword: SyntaxToken | str | None = None, read_only_keyword: SyntaxToken | str | None = None) -> nodes.CrefParameterSyntax:
    return new_node(nodes.CrefParameterSyntax, None, [ref_kind_keyword, read_only_keyword, type])


def declaration_expression(type: nodes.TypeSyntax, designation: nodes.VariableDesignationSyntax) -> nodes.DeclarationExpressionSyntax:
    return new_node(nodes.DeclarationExpressionSyntax, None, [type, designation])


def declaration_pattern(type: nodes.TypeSyntax, designation: nodes.VariableDesignationSyntax) -> nodes.DeclarationPatternSyntax:
    return new_node(nodes.DeclarationPatternSyntax, None, [type, designation])


def default_constraint(*, default_keyword: SyntaxToken | str | EllipsisType = ...) -> nodes.DefaultConstraintSyntax:
    return new_node(nodes.DefaultConstraintSyntax, None, [default_keyword])


def default_expression(type: nodes.TypeSyntax, *, keyword: SyntaxToken | str | EllipsisType = ..., open_paren_token: SyntaxToken | str | EllipsisType = ..., close_paren_token: SyntaxToken | str | EllipsisType = ...) -> nodes.DefaultExpressionSyntax:
    return new_node(nodes.DefaultExpressionSyntax, None, [keyword, open_paren_token, type, close_paren_token])


def default_switch_label(*, keyword: SyntaxToken | str | EllipsisType = ..., colon_token: SyntaxToken | str | EllipsisType = ...) -> nodes.DefaultSwitchLabelSyntax:
    return new_node(nodes.DefaultSwitchLabelSyntax, None, [keyword, colon_token])


def define_directive_trivia(name: SyntaxToken | str, *, hash_token: SyntaxToken | str | EllipsisType = ..., define_keyword: SyntaxToken | str | EllipsisType = ..., end_of_directive_token: SyntaxToken | str | EllipsisType = ...) -> nodes.DefineDirectiveTriviaSyntax:
    return new_node(nodes.DefineDirectiveTriviaSyntax, None, [hash_token, define_keyword, name, end_of_directive_token])


def delegate_declaration(return_type: nodes.TypeSyntax, identifier: SyntaxToken | str, parameter_list: nodes.ParameterListSyntax, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), modifiers: Iterable[SyntaxToken | str] = (), delegate_keyword: SyntaxToken | str | EllipsisType = ..., type_parameter_list: nodes.TypeParameterListSyntax | None = None, constraint_clauses: Iterable[nodes.TypeParameterConstraintClauseSyntax] = (), semicolon_token: SyntaxToken | str | EllipsisType = ...) -> nodes.DelegateDeclarationSyntax:
    return new_node(nodes.DelegateDeclarationSyntax, None, [attribute_lists, modifiers, delegate_keyword, return_type, identifier, type_parameter_list, parameter_list, constraint_clauses, semicolon_token])


def destructor_declaration(identifier: SyntaxToken | str, parameter_list: nodes.ParameterListSyntax, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), modifiers: Iterable[SyntaxToken | str] = (), tilde_token: SyntaxToken | str | EllipsisType = ..., body: nodes.BlockSyntax | None = None, expression_body: nodes.ArrowExpressionClauseSyntax | None = None, semicolon_token: SyntaxToken | str | None = None) -> nodes.DestructorDeclarationSyntax:
    return new_node(nodes.DestructorDeclarationSyntax, None, [attribute_lists, modifiers, tilde_token, identifier, parameter_list, body, expression_body, semicolon_token])


def discard_designation(*, underscore_token: SyntaxToken | str | EllipsisType = ...) -> nodes.DiscardDesignationSyntax:
    return new_node(nodes.DiscardDesignationSyntax, None, [underscore_token])


def discard_pattern(*, underscore_token: SyntaxToken | str | EllipsisType = ...) -> nodes.DiscardPatternSyntax:
    return new_node(nodes.DiscardPatternSyntax, None, [underscore_token])


def do_statement(statement: nodes.StatementSyntax, condition: nodes.ExpressionSyntax, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), do_keyword: SyntaxToken | str | EllipsisType = ..., while_keyword: SyntaxToken | str | EllipsisType = ..., open_paren_token: SyntaxToken | str | EllipsisType = ..., close_paren_token: SyntaxToken | str | EllipsisType = ..., semicolon_token: SyntaxToken | str | EllipsisType = ...) -> nodes.DoStatementSyntax:
    return new_node(nodes.DoStatementSyntax, None, [attribute_lists, do_keyword, statement, while_keyword, open_paren_token, condition, close_paren_token, semicolon_token])


def documentation_comment_trivia(*, content: Iterable[nodes.XmlNodeSyntax] = (), end_of_comment: SyntaxToken | str | EllipsisType = ..., kind: str | None = None) -> nodes.DocumentationCommentTriviaSyntax:
    return new_node(nodes.DocumentationCommentTriviaSyntax, kind, [content, end_of_comment])


def element_access_expression(expression: nodes.ExpressionSyntax, argument_list: nodes.BracketedArgumentListSyntax) -> nodes.ElementAccessExpressionSyntax:
    return new_node(nodes.ElementAccessExpressionSyntax, None, [expression, argument_list])


def element_binding_expression(argument_list: nodes.BracketedArgumentListSyntax) -> nodes.ElementBindingExpressionSyntax:
    return new_node(nodes.ElementBindingExpressionSyntax, None, [argument_list])


def elif_directive_trivia(condition: nodes.ExpressionSyntax, *, hash_token: SyntaxToken | str | EllipsisType = ..., elif_keyword: SyntaxToken | str | EllipsisType = ..., end_of_directive_token: SyntaxToken | str | EllipsisType = ...) -> nodes.ElifDirectiveTriviaSyntax:
    return new_node(nodes.ElifDirectiveTriviaSyntax, None, [hash_token, elif_keyword, condition, end_of_directive_token])


def else_clause(statement: nodes.StatementSyntax, *, else_keyword: SyntaxToken | str | EllipsisType = ...) -> nodes.ElseClauseSyntax:
    return new_node(nodes.ElseClauseSyntax, None, [else_keyword, statement])


def else_directive_trivia(*, hash_token: SyntaxToken | str | EllipsisType = ..., else_keyword: SyntaxToken | str | EllipsisType = ..., end_of_directive_token: SyntaxToken | str | EllipsisType = ...) -> nodes.ElseDirectiveTriviaSyntax:
    return new_node(nodes.ElseDirectiveTriviaSyntax, None, [hash_token, else_keyword, end_of_directive_token])


def empty_statement(*, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), semicolon_token: SyntaxToken | str | EllipsisType = ...) -> nodes.EmptyStatementSyntax:
    return new_node(nodes.EmptyStatementSyntax, None, [attribute_lists, semicolon_token])


def end_if_directive_trivia(*, hash_token: SyntaxToken | str | EllipsisType = ..., end_if_keyword: SyntaxToken | str | EllipsisType = ..., end_of_directive_token: SyntaxToken | str | EllipsisType = ...) -> nodes.EndIfDirectiveTriviaSyntax:
    return new_node(nodes.EndIfDirectiveTriviaSyntax, None, [hash_token, end_if_keyword, end_of_directive_token])


def end_region_directive_trivia(*, hash_token: SyntaxToken | str | EllipsisType = ..., end_region_keyword: SyntaxToken | str | EllipsisType = ..., end_of_directive_token: SyntaxToken | str | EllipsisType = ...) -> nodes.EndRegionDirectiveTriviaSyntax:
    return new_node(nodes.EndRegionDirectiveTriviaSyntax, None, [hash_token, end_region_keyword, end_of_directive_token])


def enum_declaration(identifier: SyntaxToken | str, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), modifiers: Iterable[SyntaxToken | str] = (), enum_keyword: SyntaxToken | str | EllipsisType = ..., base_list: nodes.BaseListSyntax | None = None, open_brace_token: SyntaxToken | str | None = None, members: Iterable[nodes.EnumMemberDeclarationSyntax | SyntaxToken] = (), close_brace_token: SyntaxToken | str | None = None, semicolon_token: SyntaxToken | str | None = None) -> nodes.EnumDeclarationSyntax:
    return new_node(nodes.EnumDeclarationSyntax, None, [attribute_lists, modifiers, enum_keyword, identifier, base_list, open_brace_token, members, close_brace_token, semicolon_token])


def enum_member_declaration(identifier: SyntaxToken | str, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), modifiers: Iterable[SyntaxToken | str] = (), equals_value: nodes.EqualsValueClauseSyntax | None = None) -> nodes.EnumMemberDeclarationSyntax:
    return new_node(nodes.EnumMemberDeclarationSyntax, None, [attribute_lists, modifiers, identifier, equals_value])


def equals_value_clause(value: nodes.ExpressionSyntax, *, equals_token: SyntaxToken | str | EllipsisType = ...) -> nodes.EqualsValueClauseSyntax:
    return new_node(nodes.EqualsValueClauseSyntax, None, [equals_token, value])


def error_directive_trivia(*, hash_token: SyntaxToken | str | EllipsisType = ..., error_keyword: SyntaxToken | str | EllipsisType = ..., end_of_directive_token: SyntaxToken | str | EllipsisType = ...) -> nodes.ErrorDirectiveTriviaSyntax:
    return new_node(nodes.ErrorDirectiveTriviaSyntax, None, [hash_token, error_keyword, end_of_directive_token])


def event_declaration(type: nodes.TypeSyntax, identifier: SyntaxToken | str, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), modifiers: Iterable[SyntaxToken | str] = (), event_keyword: SyntaxToken | str | EllipsisType = ..., explicit_interface_specifier: nodes.ExplicitInterfaceSpecifierSyntax | None = None, accessor_list: nodes.AccessorListSyntax | None = None, semicolon_token: SyntaxToken | str | None = None) -> nodes.EventDeclarationSyntax:
    return new_node(nodes.EventDeclarationSyntax, None, [attribute_lists, modifiers, event_keyword, type, explicit_interface_specifier, identifier, accessor_list, semicolon_token])


def event_field_declaration(declaration: nodes.VariableDeclarationSyntax, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), modifiers: Iterable[SyntaxToken | str] = (), event_keyword: SyntaxToken | str | EllipsisType = ..., semicolon_token: SyntaxToken | str | EllipsisType = ...) -> nodes.EventFieldDeclarationSyntax:
    return new_node(nodes.EventFieldDeclarationSyntax, None, [attribute_lists, modifiers, event_keyword, declaration, semicolon_token])


def explicit_interface_specifier(name: nodes.NameSyntax, *, dot_token: SyntaxToken | str | EllipsisType = ...) -> nodes.ExplicitInterfaceSpecifierSyntax:
    return new_node(nodes.ExplicitInterfaceSpecifierSyntax, None, [name, dot_token])


def expression_colon(expression: nodes.ExpressionSyntax, *, colon_token: SyntaxToken | str | EllipsisType = ...) -> nodes.ExpressionColonSyntax:
    return new_node(nodes.ExpressionColonSyntax, None, [expression, colon_token])


def expression_element(expression: nodes.ExpressionSyntax) -> nodes.ExpressionElementSyntax:
    return new_node(nodes.ExpressionElementSyntax, None, [expression])


def expression_statement(expression: nodes.ExpressionSyntax, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), semicolon_token: SyntaxToken | str | EllipsisType = ...) -> nodes.ExpressionStatementSyntax:
    return new_node(nodes.ExpressionStatementSyntax, None, [attribute_lists, expression, semicolon_token])


def extension_block_declaration(*, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), modifiers: Iterable[SyntaxToken | str] = (), keyword: SyntaxToken | str | EllipsisType = ..., type_parameter_list: nodes.TypeParameterListSyntax | None = None, parameter_list: nodes.ParameterListSyntax | None = None, constraint_clauses: Iterable[nodes.TypeParameterConstraintClauseSyntax] = (), open_brace_token: SyntaxToken | str | None = None, members: Iterable[nodes.MemberDeclarationSyntax] = (), close_brace_token: SyntaxToken | str | None = None, semicolon_token: SyntaxToken | str | None = None) -> nodes.ExtensionBlockDeclarationSyntax:
    return new_node(nodes.ExtensionBlockDeclarationSyntax, None, [attribute_lists, modifiers, keyword, type_parameter_list, parameter_list, constraint_clauses, open_brace_token, members, close_brace_token, semicolon_token])


def extension_member_cref(parameters: nodes.CrefParameterListSyntax, member: nodes.MemberCrefSyntax, *, extension_keyword: SyntaxToken | str | EllipsisType = ..., type_argument_list: nodes.TypeArgumentListSyntax | None = None, dot_token: SyntaxToken | str | EllipsisType = ...) -> nodes.ExtensionMemberCrefSyntax:
    return new_node(nodes.ExtensionMemberCrefSyntax, None, [extension_keyword, type_argument_list, parameters, dot_token, member])


def extern_alias_directive(identifier: SyntaxToken | str, *, extern_keyword: SyntaxToken | str | EllipsisType = ..., alias_keyword: SyntaxToken | str | EllipsisType = ..., semicolon_token: SyntaxToken | str | EllipsisType = ...) -> nodes.ExternAliasDirectiveSyntax:
    return new_node(nodes.ExternAliasDirectiveSyntax, None, [extern_keyword, alias_keyword, identifier, semicolon_token])


def field_declaration(declaration: nodes.VariableDeclarationSyntax, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), modifiers: Iterable[SyntaxToken | str] = (), semicolon_token: SyntaxToken | str | EllipsisType = ...) -> nodes.FieldDeclarationSyntax:
    return new_node(nodes.FieldDeclarationSyntax, None, [attribute_lists, modifiers, declaration, semicolon_token])


def field_expression(*, token: SyntaxToken | str | EllipsisType = ...) -> nodes.FieldExpressionSyntax:
    return new_node(nodes.FieldExpressionSyntax, None, [token])


def file_scoped_namespace_declaration(name: nodes.NameSyntax, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), modifiers: Iterable[SyntaxToken | str] = (), namespace_keyword: SyntaxToken | str | EllipsisType = ..., semicolon_token: SyntaxToken | str | EllipsisType = ..., externs: Iterable[nodes.ExternAliasDirectiveSyntax] = (), usings: Iterable[nodes.UsingDirectiveSyntax] = (), members: Iterable[nodes.MemberDeclarationSyntax] = ()) -> nodes.FileScopedNamespaceDeclarationSyntax:
    return new_node(nodes.FileScopedNamespaceDeclarationSyntax, None, [attribute_lists, modifiers, namespace_keyword, name, semicolon_token, externs, usings, members])


def finally_clause(block: nodes.BlockSyntax, *, finally_keyword: SyntaxToken | str | EllipsisType = ...) -> nodes.FinallyClauseSyntax:
    return new_node(nodes.FinallyClauseSyntax, None, [finally_keyword, block])


def fixed_statement(declaration: nodes.VariableDeclarationSyntax, statement: nodes.StatementSyntax, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), fixed_keyword: SyntaxToken | str | EllipsisType = ..., open_paren_token: SyntaxToken | str | EllipsisType = ..., close_paren_token: SyntaxToken | str | EllipsisType = ...) -> nodes.FixedStatementSyntax:
    return new_node(nodes.FixedStatementSyntax, None, [attribute_lists, fixed_keyword, open_paren_token, declaration, close_paren_token, statement])


def for_each_statement(type: nodes.TypeSyntax, identifier: SyntaxToken | str, expression: nodes.ExpressionSyntax, statement: nodes.StatementSyntax, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), await_keyword: SyntaxToken | str | None = None, for_each_keyword: SyntaxToken | str | EllipsisType = ..., open_paren_token: SyntaxToken | str | EllipsisType = ..., in_keyword: SyntaxToken | str | EllipsisType = ..., close_paren_token: SyntaxToken | str | EllipsisType = ...) -> nodes.ForEachStatementSyntax:
    return new_node(nodes.ForEachStatementSyntax, None, [attribute_lists, await_keyword, for_each_keyword, open_paren_token, type, identifier, in_keyword, expression, close_paren_token, statement])


def for_each_variable_statement(variable: nodes.ExpressionSyntax, expression: nodes.ExpressionSyntax, statement: nodes.StatementSyntax, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), await_keyword: SyntaxToken | str | None = None, for_each_keyword: SyntaxToken | str | EllipsisType = ..., open_paren_token: SyntaxToken | str | EllipsisType = ..., in_keyword: SyntaxToken | str | EllipsisType = ..., close_paren_token: SyntaxToken | str | EllipsisType = ...) -> nodes.ForEachVariableStatementSyntax:
    return new_node(nodes.ForEachVariableStatementSyntax, None, [attribute_lists, await_keyword, for_each_keyword, open_paren_token, variable, in_keyword, expression, close_paren_token, statement])


def for_statement(statement: nodes.StatementSyntax, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), for_keyword: SyntaxToken | str | EllipsisType = ..., open_paren_token: SyntaxToken | str | EllipsisType = ..., declaration: nodes.VariableDeclarationSyntax | None = None, initializers: Iterable[nodes.ExpressionSyntax | SyntaxToken] = (), first_semicolon_token: SyntaxToken | str | EllipsisType = ..., condition: nodes.ExpressionSyntax | None = None, second_semicolon_token: SyntaxToken | str | EllipsisType = ..., incrementors: Iterable[nodes.ExpressionSyntax | SyntaxToken] = (), close_paren_token: SyntaxToken | str | EllipsisType = ...) -> nodes.ForStatementSyntax:
    return new_node(nodes.ForStatementSyntax, None, [attribute_lists, for_keyword, open_paren_token, declaration, initializers, first_semicolon_token, condition, second_semicolon_token, incrementors, close_paren_token, statement])


def from_clause(identifier: SyntaxToken | str, expression: nodes.ExpressionSyntax, *, from_keyword: SyntaxToken | str | EllipsisType = ..., type: nodes.TypeSyntax | None = None, in_keyword: SyntaxToken | str | EllipsisType = ...) -> nodes.FromClauseSyntax:
    return new_node(nodes.FromClauseSyntax, None, [from_keyword, type, identifier, in_keyword, expression])


def function_pointer_calling_convention(*, managed_or_unmanaged_keyword: SyntaxToken | str | EllipsisType = ..., unmanaged_calling_convention_list: nodes.FunctionPointerUnmanagedCallingConventionListSyntax | None = None) -> nodes.FunctionPointerCallingConventionSyntax:
    return new_node(nodes.FunctionPointerCallingConventionSyntax, None, [managed_or_unmanaged_keyword, unmanaged_calling_convention_list])


def function_pointer_parameter_list(*, less_than_token: SyntaxToken | str | EllipsisType = ..., parameters: Iterable[nodes.FunctionPointerParameterSyntax | SyntaxToken] = (), greater_than_token: SyntaxToken | str | EllipsisType = ...) -> nodes.FunctionPointerParameterListSyntax:
    return new_node(nodes.FunctionPointerParameterListSyntax, None, [less_than_token, parameters, greater_than_token])


def function_pointer_parameter(type: nodes.TypeSyntax, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), modifiers: Iterable[SyntaxToken | str] = ()) -> nodes.FunctionPointerParameterSyntax:
    return new_node(nodes.FunctionPointerParameterSyntax, None, [attribute_lists, modifiers, type])


def function_pointer_type(parameter_list: nodes.FunctionPointerParameterListSyntax, *, delegate_keyword: SyntaxToken | str | EllipsisType = ..., asterisk_token: SyntaxToken | str | EllipsisType = ..., calling_convention: nodes.FunctionPointerCallingConventionSyntax | None = None) -> nodes.FunctionPointerTypeSyntax:
    return new_node(nodes.FunctionPointerTypeSyntax, None, [delegate_keyword, asterisk_token, calling_convention, parameter_list])


def function_pointer_unmanaged_calling_convention_list(*, open_bracket_token: SyntaxToken | str | EllipsisType = ..., calling_conventions: Iterable[nodes.FunctionPointerUnmanagedCallingConventionSyntax | SyntaxToken] = (), close_bracket_token: SyntaxToken | str | EllipsisType = ...) -> nodes.FunctionPointerUnmanagedCallingConventionListSyntax:
    return new_node(nodes.FunctionPointerUnmanagedCallingConventionListSyntax, None, [open_bracket_token, calling_conventions, close_bracket_token])


def function_pointer_unmanaged_calling_convention(name: SyntaxToken | str) -> nodes.FunctionPointerUnmanagedCallingConventionSyntax:
    return new_node(nodes.FunctionPointerUnmanagedCallingConventionSyntax, None, [name])


def generic_name(identifier: SyntaxToken | str, type_argument_list: nodes.TypeArgumentListSyntax) -> nodes.GenericNameSyntax:
    return new_node(nodes.GenericNameSyntax, None, [identifier, type_argument_list])


def global_statement(statement: nodes.StatementSyntax, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), modifiers: Iterable[SyntaxToken | str] = ()) -> nodes.GlobalStatementSyntax:
    return new_node(nodes.GlobalStatementSyntax, None, [attribute_lists, modifiers, statement])


def goto_statement(*, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), goto_keyword: SyntaxToken | str | EllipsisType = ..., case_or_default_keyword: SyntaxToken | str | None = None, expression: nodes.ExpressionSyntax | None = None, semicolon_token: SyntaxToken | str | EllipsisType = ..., kind: str | None = None) -> nodes.GotoStatementSyntax:
    return new_node(nodes.GotoStatementSyntax, kind, [attribute_lists, goto_keyword, case_or_default_keyword, expression, semicolon_token])


def group_clause(group_expression: nodes.ExpressionSyntax, by_expression: nodes.ExpressionSyntax, *, group_keyword: SyntaxToken | str | EllipsisType = ..., by_keyword: SyntaxToken | str | EllipsisType = ...) -> nodes.GroupClauseSyntax:
    return new_node(nodes.GroupClauseSyntax, None, [group_keyword, group_expression, by_keyword, by_expression])


def identifier_name(identifier: SyntaxToken | str) -> nodes.IdentifierNameSyntax:
    return new_node(nodes.IdentifierNameSyntax, None, [identifier])


def if_directive_trivia(condition: nodes.ExpressionSyntax, *, hash_token: SyntaxToken | str | EllipsisType = ..., if_keyword: SyntaxToken | str | EllipsisType = ..., end_of_directive_token: SyntaxToken | str | EllipsisType = ...) -> nodes.IfDirectiveTriviaSyntax:
    return new_node(nodes.IfDirectiveTriviaSyntax, None, [hash_token, if_keyword, condition, end_of_directive_token])


def if_statement(condition: nodes.ExpressionSyntax, statement: nodes.StatementSyntax, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), if_keyword: SyntaxToken | str | EllipsisType = ..., open_paren_token: SyntaxToken | str | EllipsisType = ..., close_paren_token: SyntaxToken | str | EllipsisType = ..., else_: nodes.ElseClauseSyntax | None = None) -> nodes.IfStatementSyntax:
    return new_node(nodes.IfStatementSyntax, None, [attribute_lists, if_keyword, open_paren_token, condition, close_paren_token, statement, else_])


def ignored_directive_trivia(*, hash_token: SyntaxToken | str | EllipsisType = ..., colon_token: SyntaxToken | str | EllipsisType = ..., content: SyntaxToken | str | None = None, end_of_directive_token: SyntaxToken | str | EllipsisType = ...) -> nodes.IgnoredDirectiveTriviaSyntax:
    return new_node(nodes.IgnoredDirectiveTriviaSyntax, None, [hash_token, colon_token, content, end_of_directive_token])


def implicit_array_creation_expression(initializer: nodes.InitializerExpressionSyntax, *, new_keyword: SyntaxToken | str | EllipsisType = ..., open_bracket_token: SyntaxToken | str | EllipsisType = ..., commas: Iterable[SyntaxToken | str] = (), close_bracket_token: SyntaxToken | str | EllipsisType = ...) -> nodes.ImplicitArrayCreationExpressionSyntax:
    return new_node(nodes.ImplicitArrayCreationExpressionSyntax, None, [new_keyword, open_bracket_token, commas, close_bracket_token, initializer])


def implicit_element_access(argument_list: nodes.BracketedArgumentListSyntax) -> nodes.ImplicitElementAccessSyntax:
    return new_node(nodes.ImplicitElementAccessSyntax, None, [argument_list])


def implicit_object_creation_expression(argument_list: nodes.ArgumentListSyntax, *, new_keyword: SyntaxToken | str | EllipsisType = ..., initializer: nodes.InitializerExpressionSyntax | None = None) -> nodes.ImplicitObjectCreationExpressionSyntax:
    return new_node(nodes.ImplicitObjectCreationExpressionSyntax, None, [new_keyword, argument_list, initializer])


def implicit_stack_alloc_array_creation_expression(initializer: nodes.InitializerExpressionSyntax, *, stack_alloc_keyword: SyntaxToken | str | EllipsisType = ..., open_bracket_token: SyntaxToken | str | EllipsisType = ..., close_bracket_token: SyntaxToken | str | EllipsisType = ...) -> nodes.ImplicitStackAllocArrayCreationExpressionSyntax:
    return new_node(nodes.ImplicitStackAllocArrayCreationExpressionSyntax, None, [stack_alloc_keyword, open_bracket_token, close_bracket_token, initializer])


def incomplete_member(*, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), modifiers: Iterable[SyntaxToken | str] = (), type: nodes.TypeSyntax | None = None) -> nodes.IncompleteMemberSyntax:
    return new_node(nodes.IncompleteMemberSyntax, None, [attribute_lists, modifiers, type])


def indexer_declaration(type: nodes.TypeSyntax, parameter_list: nodes.BracketedParameterListSyntax, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), modifiers: Iterable[SyntaxToken | str] = (), explicit_interface_specifier: nodes.ExplicitInterfaceSpecifierSyntax | None = None, this_keyword: SyntaxToken | str | EllipsisType = ..., accessor_list: nodes.AccessorListSyntax | None = None, expression_body: nodes.ArrowExpressionClauseSyntax | None = None, semicolon_token: SyntaxToken | str | None = None) -> nodes.IndexerDeclarationSyntax:
    return new_node(nodes.IndexerDeclarationSyntax, None, [attribute_lists, modifiers, type, explicit_interface_specifier, this_keyword, parameter_list, accessor_list, expression_body, semicolon_token])


def indexer_member_cref(*, this_keyword: SyntaxToken | str | EllipsisType = ..., parameters: nodes.CrefBracketedParameterListSyntax | None = None) -> nodes.IndexerMemberCrefSyntax:
    return new_node(nodes.IndexerMemberCrefSyntax, None, [this_keyword, parameters])


def initializer_expression(*, open_brace_token: SyntaxToken | str | EllipsisType = ..., expressions: Iterable[nodes.ExpressionSyntax | SyntaxToken] = (), close_brace_token: SyntaxToken | str | EllipsisType = ..., kind: str | None = None) -> nodes.InitializerExpressionSyntax:
    return new_node(nodes.InitializerExpressionSyntax, kind, [open_brace_token, expressions, close_brace_token])


def interface_declaration(identifier: SyntaxToken | str, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), modifiers: Iterable[SyntaxToken | str] = (), keyword: SyntaxToken | str | EllipsisType = ..., type_parameter_list: nodes.TypeParameterListSyntax | None = None, parameter_list: nodes.ParameterListSyntax | None = None, base_list: nodes.BaseListSyntax | None = None, constraint_clauses: Iterable[nodes.TypeParameterConstraintClauseSyntax] = (), open_brace_token: SyntaxToken | str | None = None, members: Iterable[nodes.MemberDeclarationSyntax] = (), close_brace_token: SyntaxToken | str | None = None, semicolon_token: SyntaxToken | str | None = None) -> nodes.InterfaceDeclarationSyntax:
    return new_node(nodes.InterfaceDeclarationSyntax, None, [attribute_lists, modifiers, keyword, identifier, type_parameter_list, parameter_list, base_list, constraint_clauses, open_brace_token, members, close_brace_token, semicolon_token])


def interpolated_string_expression(*, string_start_token: SyntaxToken | str | EllipsisType = ..., contents: Iterable[nodes.InterpolatedStringContentSyntax] = (), string_end_token: SyntaxToken | str | EllipsisType = ...) -> nodes.InterpolatedStringExpressionSyntax:
    return new_node(nodes.InterpolatedStringExpressionSyntax, None, [string_start_token, contents, string_end_token])


def interpolated_string_text(text_token: SyntaxToken | str) -> nodes.InterpolatedStringTextSyntax:
    return new_node(nodes.InterpolatedStringTextSyntax, None, [text_token])


def interpolation_alignment_clause(value: nodes.ExpressionSyntax, *, comma_token: SyntaxToken | str | EllipsisType = ...) -> nodes.InterpolationAlignmentClauseSyntax:
    return new_node(nodes.InterpolationAlignmentClauseSyntax, None, [comma_token, value])


def interpolation_format_clause(format_string_token: SyntaxToken | str, *, colon_token: SyntaxToken | str | EllipsisType = ...) -> nodes.InterpolationFormatClauseSyntax:
    return new_node(nodes.InterpolationFormatClauseSyntax, None, [colon_token, format_string_token])


def interpolation(expression: nodes.ExpressionSyntax, *, open_brace_token: SyntaxToken | str | EllipsisType = ..., alignment_clause: nodes.InterpolationAlignmentClauseSyntax | None = None, format_clause: nodes.InterpolationFormatClauseSyntax | None = None, close_brace_token: SyntaxToken | str | EllipsisType = ...) -> nodes.InterpolationSyntax:
    return new_node(nodes.InterpolationSyntax, None, [open_brace_token, expression, alignment_clause, format_clause, close_brace_token])


def invocation_expression(expression: nodes.ExpressionSyntax, argument_list: nodes.ArgumentListSyntax) -> nodes.InvocationExpressionSyntax:
    return new_node(nodes.InvocationExpressionSyntax, None, [expression, argument_list])


def is_pattern_expression(expression: nodes.ExpressionSyntax, pattern: nodes.PatternSyntax, *, is_keyword: SyntaxToken | str | EllipsisType = ...) -> nodes.IsPatternExpressionSyntax:
    return new_node(nodes.IsPatternExpressionSyntax, None, [expression, is_keyword, pattern])


def join_clause(identifier: SyntaxToken | str, in_expression: nodes.ExpressionSyntax, left_expression: nodes.ExpressionSyntax, right_expression: nodes.ExpressionSyntax, *, join_keyword: SyntaxToken | str | EllipsisType = ..., type: nodes.TypeSyntax | None = None, in_keyword: SyntaxToken | str | EllipsisType = ..., on_keyword: SyntaxToken | str | EllipsisType = ..., equals_keyword: SyntaxToken | str | EllipsisType = ..., into: nodes.JoinIntoClauseSyntax | None = None) -> nodes.JoinClauseSyntax:
    return new_node(nodes.JoinClauseSyntax, None, [join_keyword, type, identifier, in_keyword, in_expression, on_keyword, left_expression, equals_keyword, right_expression, into])


def join_into_clause(identifier: SyntaxToken | str, *, into_keyword: SyntaxToken | str | EllipsisType = ...) -> nodes.JoinIntoClauseSyntax:
    return new_node(nodes.JoinIntoClauseSyntax, None, [into_keyword, identifier])


def labeled_statement(identifier: SyntaxToken | str, statement: nodes.StatementSyntax, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), colon_token: SyntaxToken | str | EllipsisType = ...) -> nodes.LabeledStatementSyntax:
    return new_node(nodes.LabeledStatementSyntax, None, [attribute_lists, identifier, colon_token, statement])


def let_clause(identifier: SyntaxToken | str, expression: nodes.ExpressionSyntax, *, let_keyword: SyntaxToken | str | EllipsisType = ..., equals_token: SyntaxToken | str | EllipsisType = ...) -> nodes.LetClauseSyntax:
    return new_node(nodes.LetClauseSyntax, None, [let_keyword, identifier, equals_token, expression])


def line_directive_position(line: SyntaxToken | str, character: SyntaxToken | str, *, open_paren_token: SyntaxToken | str | EllipsisType = ..., comma_token: SyntaxToken | str | EllipsisType = ..., close_paren_token: SyntaxToken | str | EllipsisType = ...) -> nodes.LineDirectivePositionSyntax:
    return new_node(nodes.LineDirectivePositionSyntax, None, [open_paren_token, line, comma_token, character, close_paren_token])


def line_directive_trivia(line: SyntaxToken | str, *, hash_token: SyntaxToken | str | EllipsisType = ..., line_keyword: SyntaxToken | str | EllipsisType = ..., file: SyntaxToken | str | None = None, end_of_directive_token: SyntaxToken | str | EllipsisType = ...) -> nodes.LineDirectiveTriviaSyntax:
    return new_node(nodes.LineDirectiveTriviaSyntax, None, [hash_token, line_keyword, line, file, end_of_directive_token])


def line_span_directive_trivia(start: nodes.LineDirectivePositionSyntax, end: nodes.LineDirectivePositionSyntax, file: SyntaxToken | str, *, hash_token: SyntaxToken | str | EllipsisType = ..., line_keyword: SyntaxToken | str | EllipsisType = ..., minus_token: SyntaxToken | str | EllipsisType = ..., character_offset: SyntaxToken | str | None = None, end_of_directive_token: SyntaxToken | str | EllipsisType = ...) -> nodes.LineSpanDirectiveTriviaSyntax:
    return new_node(nodes.LineSpanDirectiveTriviaSyntax, None, [hash_token, line_keyword, start, minus_token, end, character_offset, file, end_of_directive_token])


def list_pattern(*, open_bracket_token: SyntaxToken | str | EllipsisType = ..., patterns: Iterable[nodes.PatternSyntax | SyntaxToken] = (), close_bracket_token: SyntaxToken | str | EllipsisType = ..., designation: nodes.VariableDesignationSyntax | None = None) -> nodes.ListPatternSyntax:
    return new_node(nodes.ListPatternSyntax, None, [open_bracket_token, patterns, close_bracket_token, designation])


def literal_expression(token: SyntaxToken | str, *, kind: str | None = None) -> nodes.LiteralExpressionSyntax:
    return new_node(nodes.LiteralExpressionSyntax, kind, [token])


def load_directive_trivia(file: SyntaxToken | str, *, hash_token: SyntaxToken | str | EllipsisType = ..., load_keyword: SyntaxToken | str | EllipsisType = ..., end_of_directive_token: SyntaxToken | str | EllipsisType = ...) -> nodes.LoadDirectiveTriviaSyntax:
    return new_node(nodes.LoadDirectiveTriviaSyntax, None, [hash_token, load_keyword, file, end_of_directive_token])


def local_declaration_statement(declaration: nodes.VariableDeclarationSyntax, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), await_keyword: SyntaxToken | str | None = None, using_keyword: SyntaxToken | str | None = None, modifiers: Iterable[SyntaxToken | str] = (), semicolon_token: SyntaxToken | str | EllipsisType = ...) -> nodes.LocalDeclarationStatementSyntax:
    return new_node(nodes.LocalDeclarationStatementSyntax, None, [attribute_lists, await_keyword, using_keyword, modifiers, declaration, semicolon_token])


def local_function_statement(return_type: nodes.TypeSyntax, identifier: SyntaxToken | str, parameter_list: nodes.ParameterListSyntax, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), modifiers: Iterable[SyntaxToken | str] = (), type_parameter_list: nodes.TypeParameterListSyntax | None = None, constraint_clauses: Iterable[nodes.TypeParameterConstraintClauseSyntax] = (), body: nodes.BlockSyntax | None = None, expression_body: nodes.ArrowExpressionClauseSyntax | None = None, semicolon_token: SyntaxToken | str | None = None) -> nodes.LocalFunctionStatementSyntax:
    return new_node(nodes.LocalFunctionStatementSyntax, None, [attribute_lists, modifiers, return_type, identifier, type_parameter_list, parameter_list, constraint_clauses, body, expression_body, semicolon_token])


def lock_statement(expression: nodes.ExpressionSyntax, statement: nodes.StatementSyntax, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), lock_keyword: SyntaxToken | str | EllipsisType = ..., open_paren_token: SyntaxToken | str | EllipsisType = ..., close_paren_token: SyntaxToken | str | EllipsisType = ...) -> nodes.LockStatementSyntax:
    return new_node(nodes.LockStatementSyntax, None, [attribute_lists, lock_keyword, open_paren_token, expression, close_paren_token, statement])


def make_ref_expression(expression: nodes.ExpressionSyntax, *, keyword: SyntaxToken | str | EllipsisType = ..., open_paren_token: SyntaxToken | str | EllipsisType = ..., close_paren_token: SyntaxToken | str | EllipsisType = ...) -> nodes.MakeRefExpressionSyntax:
    return new_node(nodes.MakeRefExpressionSyntax, None, [keyword, open_paren_token, expression, close_paren_token])


def member_access_expression(expression: nodes.ExpressionSyntax, operator_token: SyntaxToken | str, name: nodes.SimpleNameSyntax, *, kind: str | None = None) -> nodes.MemberAccessExpressionSyntax:
    return new_node(nodes.MemberAccessExpressionSyntax, kind, [expression, operator_token, name])


def member_binding_expression(name: nodes.SimpleNameSyntax, *, operator_token: SyntaxToken | str | EllipsisType = ...) -> nodes.MemberBindingExpressionSyntax:
    return new_node(nodes.MemberBindingExpressionSyntax, None, [operator_token, name])


def method_declaration(return_type: nodes.TypeSyntax, identifier: SyntaxToken | str, parameter_list: nodes.ParameterListSyntax, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), modifiers: Iterable[SyntaxToken | str] = (), explicit_interface_specifier: nodes.ExplicitInterfaceSpecifierSyntax | None = None, type_parameter_list: nodes.TypeParameterListSyntax | None = None, constraint_clauses: Iterable[nodes.TypeParameterConstraintClauseSyntax] = (), body: nodes.BlockSyntax | None = None, expression_body: nodes.ArrowExpressionClauseSyntax | None = None, semicolon_token: SyntaxToken | str | None = None) -> nodes.MethodDeclarationSyntax:
    return new_node(nodes.MethodDeclarationSyntax, None, [attribute_lists, modifiers, return_type, explicit_interface_specifier, identifier, type_parameter_list, parameter_list, constraint_clauses, body, expression_body, semicolon_token])


def name_colon(name: nodes.IdentifierNameSyntax, *, colon_token: SyntaxToken | str | EllipsisType = ...) -> nodes.NameColonSyntax:
    return new_node(nodes.NameColonSyntax, None, [name, colon_token])


def name_equals(name: nodes.IdentifierNameSyntax, *, equals_token: SyntaxToken | str | EllipsisType = ...) -> nodes.NameEqualsSyntax:
    return new_node(nodes.NameEqualsSyntax, None, [name, equals_token])


def name_member_cref(name: nodes.TypeSyntax, *, parameters: nodes.CrefParameterListSyntax | None = None) -> nodes.NameMemberCrefSyntax:
    return new_node(nodes.NameMemberCrefSyntax, None, [name, parameters])


def namespace_declaration(name: nodes.NameSyntax, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), modifiers: Iterable[SyntaxToken | str] = (), namespace_keyword: SyntaxToken | str | EllipsisType = ..., open_brace_token: SyntaxToken | str | EllipsisType = ..., externs: Iterable[nodes.ExternAliasDirectiveSyntax] = (), usings: Iterable[nodes.UsingDirectiveSyntax] = (), members: Iterable[nodes.MemberDeclarationSyntax] = (), close_brace_token: SyntaxToken | str | EllipsisType = ..., semicolon_token: SyntaxToken | str | None = None) -> nodes.NamespaceDeclarationSyntax:
    return new_node(nodes.NamespaceDeclarationSyntax, None, [attribute_lists, modifiers, namespace_keyword, name, open_brace_token, externs, usings, members, close_brace_token, semicolon_token])


def nullable_directive_trivia(setting_token: SyntaxToken | str, *, hash_token: SyntaxToken | str | EllipsisType = ..., nullable_keyword: SyntaxToken | str | EllipsisType = ..., target_token: SyntaxToken | str | None = None, end_of_directive_token: SyntaxToken | str | EllipsisType = ...) -> nodes.NullableDirectiveTriviaSyntax:
    return new_node(nodes.NullableDirectiveTriviaSyntax, None, [hash_token, nullable_keyword, setting_token, target_token, end_of_directive_token])


def nullable_type(element_type: nodes.TypeSyntax, *, question_token: SyntaxToken | str | EllipsisType = ...) -> nodes.NullableTypeSyntax:
    return new_node(nodes.NullableTypeSyntax, None, [element_type, question_token])


def object_creation_expression(type: nodes.TypeSyntax, *, new_keyword: SyntaxToken | str | EllipsisType = ..., argument_list: nodes.ArgumentListSyntax | None = None, initializer: nodes.InitializerExpressionSyntax | None = None) -> nodes.ObjectCreationExpressionSyntax:
    return new_node(nodes.ObjectCreationExpressionSyntax, None, [new_keyword, type, argument_list, initializer])


def omitted_array_size_expression(*, omitted_array_size_expression_token: SyntaxToken | str | EllipsisType = ...) -> nodes.OmittedArraySizeExpressionSyntax:
    return new_node(nodes.OmittedArraySizeExpressionSyntax, None, [omitted_array_size_expression_token])


def omitted_type_argument(*, omitted_type_argument_token: SyntaxToken | str | EllipsisType = ...) -> nodes.OmittedTypeArgumentSyntax:
    return new_node(nodes.OmittedTypeArgumentSyntax, None, [omitted_type_argument_token])


def operator_declaration(return_type: nodes.TypeSyntax, operator_token: SyntaxToken | str, parameter_list: nodes.ParameterListSyntax, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), modifiers: Iterable[SyntaxToken | str] = (), explicit_interface_specifier: nodes.ExplicitInterfaceSpecifierSyntax | None = None, operator_keyword: SyntaxToken | str | EllipsisType = ..., checked_keyword: SyntaxToken | str | None = None, body: nodes.BlockSyntax | None = None, expression_body: nodes.ArrowExpressionClauseSyntax | None = None, semicolon_token: SyntaxToken | str | None = None) -> nodes.OperatorDeclarationSyntax:
    return new_node(nodes.OperatorDeclarationSyntax, None, [attribute_lists, modifiers, return_type, explicit_interface_specifier, operator_keyword, checked_keyword, operator_token, parameter_list, body, expression_body, semicolon_token])


def operator_member_cref(operator_token: SyntaxToken | str, *, operator_keyword: SyntaxToken | str | EllipsisType = ..., checked_keyword: SyntaxToken | str | None = None, parameters: nodes.CrefParameterListSyntax | None = None) -> nodes.OperatorMemberCrefSyntax:
    return new_node(nodes.OperatorMemberCrefSyntax, None, [operator_keyword, checked_keyword, operator_token, parameters])


def order_by_clause(*, order_by_keyword: SyntaxToken | str | EllipsisType = ..., orderings: Iterable[nodes.OrderingSyntax | SyntaxToken] = ()) -> nodes.OrderByClauseSyntax:
    return new_node(nodes.OrderByClauseSyntax, None, [order_by_keyword, orderings])


def ordering(expression: nodes.ExpressionSyntax, *, ascending_or_descending_keyword: SyntaxToken | str | None = None, kind: str | None = None) -> nodes.OrderingSyntax:
    return new_node(nodes.OrderingSyntax, kind, [expression, ascending_or_descending_keyword])


def parameter_list(*, open_paren_token: SyntaxToken | str | EllipsisType = ..., parameters: Iterable[nodes.ParameterSyntax | SyntaxToken] = (), close_paren_token: SyntaxToken | str | EllipsisType = ...) -> nodes.ParameterListSyntax:
    return new_node(nodes.ParameterListSyntax, None, [open_paren_token, parameters, close_paren_token])


def parameter(*, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), modifiers: Iterable[SyntaxToken | str] = (), type: nodes.TypeSyntax | None = None, identifier: SyntaxToken | str | None = None, default: nodes.EqualsValueClauseSyntax | None = None) -> nodes.ParameterSyntax:
    return new_node(nodes.ParameterSyntax, None, [attribute_lists, modifiers, type, identifier, default])


def parenthesized_expression(expression: nodes.ExpressionSyntax, *, open_paren_token: SyntaxToken | str | EllipsisType = ..., close_paren_token: SyntaxToken | str | EllipsisType = ...) -> nodes.ParenthesizedExpressionSyntax:
    return new_node(nodes.ParenthesizedExpressionSyntax, None, [open_paren_token, expression, close_paren_token])


def parenthesized_lambda_expression(parameter_list: nodes.ParameterListSyntax, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), modifiers: Iterable[SyntaxToken | str] = (), return_type: nodes.TypeSyntax | None = None, arrow_token: SyntaxToken | str | EllipsisType = ..., block: nodes.BlockSyntax | None = None, expression_body: nodes.ExpressionSyntax | None = None) -> nodes.ParenthesizedLambdaExpressionSyntax:
    return new_node(nodes.ParenthesizedLambdaExpressionSyntax, None, [attribute_lists, modifiers, return_type, parameter_list, arrow_token, block, expression_body])


def parenthesized_pattern(pattern: nodes.PatternSyntax, *, open_paren_token: SyntaxToken | str | EllipsisType = ..., close_paren_token: SyntaxToken | str | EllipsisType = ...) -> nodes.ParenthesizedPatternSyntax:
    return new_node(nodes.ParenthesizedPatternSyntax, None, [open_paren_token, pattern, close_paren_token])


def parenthesized_variable_designation(*, open_paren_token: SyntaxToken | str | EllipsisType = ..., variables: Iterable[nodes.VariableDesignationSyntax | SyntaxToken] = (), close_paren_token: SyntaxToken | str | EllipsisType = ...) -> nodes.ParenthesizedVariableDesignationSyntax:
    return new_node(nodes.ParenthesizedVariableDesignationSyntax, None, [open_paren_token, variables, close_paren_token])


def pointer_type(element_type: nodes.TypeSyntax, *, asterisk_token: SyntaxToken | str | EllipsisType = ...) -> nodes.PointerTypeSyntax:
    return new_node(nodes.PointerTypeSyntax, None, [element_type, asterisk_token])


def positional_pattern_clause(*, open_paren_token: SyntaxToken | str | EllipsisType = ..., subpatterns: Iterable[nodes.SubpatternSyntax | SyntaxToken] = (), close_paren_token: SyntaxToken | str | EllipsisType = ...) -> nodes.PositionalPatternClauseSyntax:
    return new_node(nodes.PositionalPatternClauseSyntax, None, [open_paren_token, subpatterns, close_paren_token])


def postfix_unary_expression(operand: nodes.ExpressionSyntax, operator_token: SyntaxToken | str, *, kind: str | None = None) -> nodes.PostfixUnaryExpressionSyntax:
    return new_node(nodes.PostfixUnaryExpressionSyntax, kind, [operand, operator_token])


def pragma_checksum_directive_trivia(file: SyntaxToken | str, guid: SyntaxToken | str, bytes: SyntaxToken | str, *, hash_token: SyntaxToken | str | EllipsisType = ..., pragma_keyword: SyntaxToken | str | EllipsisType = ..., checksum_keyword: SyntaxToken | str | EllipsisType = ..., end_of_directive_token: SyntaxToken | str | EllipsisType = ...) -> nodes.PragmaChecksumDirectiveTriviaSyntax:
    return new_node(nodes.PragmaChecksumDirectiveTriviaSyntax, None, [hash_token, pragma_keyword, checksum_keyword, file, guid, bytes, end_of_directive_token])


def pragma_warning_directive_trivia(disable_or_restore_keyword: SyntaxToken | str, *, hash_token: SyntaxToken | str | EllipsisType = ..., pragma_keyword: SyntaxToken | str | EllipsisType = ..., warning_keyword: SyntaxToken | str | EllipsisType = ..., error_codes: Iterable[nodes.ExpressionSyntax | SyntaxToken] = (), end_of_directive_token: SyntaxToken | str | EllipsisType = ...) -> nodes.PragmaWarningDirectiveTriviaSyntax:
    return new_node(nodes.PragmaWarningDirectiveTriviaSyntax, None, [hash_token, pragma_keyword, warning_keyword, disable_or_restore_keyword, error_codes, end_of_directive_token])


def predefined_type(keyword: SyntaxToken | str) -> nodes.PredefinedTypeSyntax:
    return new_node(nodes.PredefinedTypeSyntax, None, [keyword])


def prefix_unary_expression(operator_token: SyntaxToken | str, operand: nodes.ExpressionSyntax, *, kind: str | None = None) -> nodes.PrefixUnaryExpressionSyntax:
    return new_node(nodes.PrefixUnaryExpressionSyntax, kind, [operator_token, operand])


def primary_constructor_base_type(type: nodes.TypeSyntax, argument_list: nodes.ArgumentListSyntax) -> nodes.PrimaryConstructorBaseTypeSyntax:
    return new_node(nodes.PrimaryConstructorBaseTypeSyntax, None, [type, argument_list])


def property_declaration(type: nodes.TypeSyntax, identifier: SyntaxToken | str, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), modifiers: Iterable[SyntaxToken | str] = (), explicit_interface_specifier: nodes.ExplicitInterfaceSpecifierSyntax | None = None, accessor_list: nodes.AccessorListSyntax | None = None, expression_body: nodes.ArrowExpressionClauseSyntax | None = None, initializer: nodes.EqualsValueClauseSyntax | None = None, semicolon_token: SyntaxToken | str | None = None) -> nodes.PropertyDeclarationSyntax:
    return new_node(nodes.PropertyDeclarationSyntax, None, [attribute_lists, modifiers, type, explicit_interface_specifier, identifier, accessor_list, expression_body, initializer, semicolon_token])


def property_pattern_clause(*, open_brace_token: SyntaxToken | str | EllipsisType = ..., subpatterns: Iterable[nodes.SubpatternSyntax | SyntaxToken] = (), close_brace_token: SyntaxToken | str | EllipsisType = ...) -> nodes.PropertyPatternClauseSyntax:
    return new_node(nodes.PropertyPatternClauseSyntax, None, [open_brace_token, subpatterns, close_brace_token])


def qualified_cref(container: nodes.TypeSyntax, member: nodes.MemberCrefSyntax, *, dot_token: SyntaxToken | str | EllipsisType = ...) -> nodes.QualifiedCrefSyntax:
    return new_node(nodes.QualifiedCrefSyntax, None, [container, dot_token, member])


def qualified_name(left: nodes.NameSyntax, right: nodes.SimpleNameSyntax, *, dot_token: SyntaxToken | str | EllipsisType = ...) -> nodes.QualifiedNameSyntax:
    return new_node(nodes.QualifiedNameSyntax, None, [left, dot_token, right])


def query_body(select_or_group: nodes.SelectOrGroupClauseSyntax, *, clauses: Iterable[nodes.QueryClauseSyntax] = (), continuation: nodes.QueryContinuationSyntax | None = None) -> nodes.QueryBodySyntax:
    return new_node(nodes.QueryBodySyntax, None, [clauses, select_or_group, continuation])


def query_continuation(identifier: SyntaxToken | str, body: nodes.QueryBodySyntax, *, into_keyword: SyntaxToken | str | EllipsisType = ...) -> nodes.QueryContinuationSyntax:
    return new_node(nodes.QueryContinuationSyntax, None, [into_keyword, identifier, body])


def query_expression(from_clause: nodes.FromClauseSyntax, body: nodes.QueryBodySyntax) -> nodes.QueryExpressionSyntax:
    return new_node(nodes.QueryExpressionSyntax, None, [from_clause, body])


def range_expression(*, left_operand: nodes.ExpressionSyntax | None = None, operator_token: SyntaxToken | str | EllipsisType = ..., right_operand: nodes.ExpressionSyntax | None = None) -> nodes.RangeExpressionSyntax:
    return new_node(nodes.RangeExpressionSyntax, None, [left_operand, operator_token, right_operand])


def record_declaration(identifier: SyntaxToken | str, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), modifiers: Iterable[SyntaxToken | str] = (), keyword: SyntaxToken | str | EllipsisType = ..., class_or_struct_keyword: SyntaxToken | str | None = None, type_parameter_list: nodes.TypeParameterListSyntax | None = None, parameter_list: nodes.ParameterListSyntax | None = None, base_list: nodes.BaseListSyntax | None = None, constraint_clauses: Iterable[nodes.TypeParameterConstraintClauseSyntax] = (), open_brace_token: SyntaxToken | str | None = None, members: Iterable[nodes.MemberDeclarationSyntax] = (), close_brace_token: SyntaxToken | str | None = None, semicolon_token: SyntaxToken | str | None = None, kind: str | None = None) -> nodes.RecordDeclarationSyntax:
    return new_node(nodes.RecordDeclarationSyntax, kind, [attribute_lists, modifiers, keyword, class_or_struct_keyword, identifier, type_parameter_list, parameter_list, base_list, constraint_clauses, open_brace_token, members, close_brace_token, semicolon_token])


def recursive_pattern(*, type: nodes.TypeSyntax | None = None, positional_pattern_clause: nodes.PositionalPatternClauseSyntax | None = None, property_pattern_clause: nodes.PropertyPatternClauseSyntax | None = None, designation: nodes.VariableDesignationSyntax | None = None) -> nodes.RecursivePatternSyntax:
    return new_node(nodes.RecursivePatternSyntax, None, [type, positional_pattern_clause, property_pattern_clause, designation])


def ref_expression(expression: nodes.ExpressionSyntax, *, ref_keyword: SyntaxToken | str | EllipsisType = ...) -> nodes.RefExpressionSyntax:
    return new_node(nodes.RefExpressionSyntax, None, [ref_keyword, expression])


def ref_struct_constraint(*, ref_keyword: SyntaxToken | str | EllipsisType = ..., struct_keyword: SyntaxToken | str | EllipsisType = ...) -> nodes.RefStructConstraintSyntax:
    return new_node(nodes.RefStructConstraintSyntax, None, [ref_keyword, struct_keyword])


def ref_type_expression(expression: nodes.ExpressionSyntax, *, keyword: SyntaxToken | str | EllipsisType = ..., open_paren_token: SyntaxToken | str | EllipsisType = ..., close_paren_token: SyntaxToken | str | EllipsisType = ...) -> nodes.RefTypeExpressionSyntax:
    return new_node(nodes.RefTypeExpressionSyntax, None, [keyword, open_paren_token, expression, close_paren_token])


def ref_type(type: nodes.TypeSyntax, *, ref_keyword: SyntaxToken | str | EllipsisType = ..., read_only_keyword: SyntaxToken | str | None = None) -> nodes.RefTypeSyntax:
    return new_node(nodes.RefTypeSyntax, None, [ref_keyword, read_only_keyword, type])


def ref_value_expression(expression: nodes.ExpressionSyntax, type: nodes.TypeSyntax, *, keyword: SyntaxToken | str | EllipsisType = ..., open_paren_token: SyntaxToken | str | EllipsisType = ..., comma: SyntaxToken | str | EllipsisType = ..., close_paren_token: SyntaxToken | str | EllipsisType = ...) -> nodes.RefValueExpressionSyntax:
    return new_node(nodes.RefValueExpressionSyntax, None, [keyword, open_paren_token, expression, comma, type, close_paren_token])


def reference_directive_trivia(file: SyntaxToken | str, *, hash_token: SyntaxToken | str | EllipsisType = ..., reference_keyword: SyntaxToken | str | EllipsisType = ..., end_of_directive_token: SyntaxToken | str | EllipsisType = ...) -> nodes.ReferenceDirectiveTriviaSyntax:
    return new_node(nodes.ReferenceDirectiveTriviaSyntax, None, [hash_token, reference_keyword, file, end_of_directive_token])


def region_directive_trivia(*, hash_token: SyntaxToken | str | EllipsisType = ..., region_keyword: SyntaxToken | str | EllipsisType = ..., end_of_directive_token: SyntaxToken | str | EllipsisType = ...) -> nodes.RegionDirectiveTriviaSyntax:
    return new_node(nodes.RegionDirectiveTriviaSyntax, None, [hash_token, region_keyword, end_of_directive_token])


def relational_pattern(operator_token: SyntaxToken | str, expression: nodes.ExpressionSyntax) -> nodes.RelationalPatternSyntax:
    return new_node(nodes.RelationalPatternSyntax, None, [operator_token, expression])


def return_statement(*, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), return_keyword: SyntaxToken | str | EllipsisType = ..., expression: nodes.ExpressionSyntax | None = None, semicolon_token: SyntaxToken | str | EllipsisType = ...) -> nodes.ReturnStatementSyntax:
    return new_node(nodes.ReturnStatementSyntax, None, [attribute_lists, return_keyword, expression, semicolon_token])


def scoped_type(type: nodes.TypeSyntax, *, scoped_keyword: SyntaxToken | str | EllipsisType = ...) -> nodes.ScopedTypeSyntax:
    return new_node(nodes.ScopedTypeSyntax, None, [scoped_keyword, type])


def select_clause(expression: nodes.ExpressionSyntax, *, select_keyword: SyntaxToken | str | EllipsisType = ...) -> nodes.SelectClauseSyntax:
    return new_node(nodes.SelectClauseSyntax, None, [select_keyword, expression])


def shebang_directive_trivia(*, hash_token: SyntaxToken | str | EllipsisType = ..., exclamation_token: SyntaxToken | str | EllipsisType = ..., end_of_directive_token: SyntaxToken | str | EllipsisType = ...) -> nodes.ShebangDirectiveTriviaSyntax:
    return new_node(nodes.ShebangDirectiveTriviaSyntax, None, [hash_token, exclamation_token, end_of_directive_token])


def simple_base_type(type: nodes.TypeSyntax) -> nodes.SimpleBaseTypeSyntax:
    return new_node(nodes.SimpleBaseTypeSyntax, None, [type])


def simple_lambda_expression(parameter: nodes.ParameterSyntax, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), modifiers: Iterable[SyntaxToken | str] = (), arrow_token: SyntaxToken | str | EllipsisType = ..., block: nodes.BlockSyntax | None = None, expression_body: nodes.ExpressionSyntax | None = None) -> nodes.SimpleLambdaExpressionSyntax:
    return new_node(nodes.SimpleLambdaExpressionSyntax, None, [attribute_lists, modifiers, parameter, arrow_token, block, expression_body])


def single_variable_designation(identifier: SyntaxToken | str) -> nodes.SingleVariableDesignationSyntax:
    return new_node(nodes.SingleVariableDesignationSyntax, None, [identifier])


def size_of_expression(type: nodes.TypeSyntax, *, keyword: SyntaxToken | str | EllipsisType = ..., open_paren_token: SyntaxToken | str | EllipsisType = ..., close_paren_token: SyntaxToken | str | EllipsisType = ...) -> nodes.SizeOfExpressionSyntax:
    return new_node(nodes.SizeOfExpressionSyntax, None, [keyword, open_paren_token, type, close_paren_token])


def skipped_tokens_trivia(*, tokens: Iterable[SyntaxToken | str] = ()) -> nodes.SkippedTokensTriviaSyntax:
    return new_node(nodes.SkippedTokensTriviaSyntax, None, [tokens])


def slice_pattern(*, dot_dot_token: SyntaxToken | str | EllipsisType = ..., pattern: nodes.PatternSyntax | None = None) -> nodes.SlicePatternSyntax:
    return new_node(nodes.SlicePatternSyntax, None, [dot_dot_token, pattern])


def spread_element(expression: nodes.ExpressionSyntax, *, operator_token: SyntaxToken | str | EllipsisType = ...) -> nodes.SpreadElementSyntax:
    return new_node(nodes.SpreadElementSyntax, None, [operator_token, expression])


def stack_alloc_array_creation_expression(type: nodes.TypeSyntax, *, stack_alloc_keyword: SyntaxToken | str | EllipsisType = ..., initializer: nodes.InitializerExpressionSyntax | None = None) -> nodes.StackAllocArrayCreationExpressionSyntax:
    return new_node(nodes.StackAllocArrayCreationExpressionSyntax, None, [stack_alloc_keyword, type, initializer])


def struct_declaration(identifier: SyntaxToken | str, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), modifiers: Iterable[SyntaxToken | str] = (), keyword: SyntaxToken | str | EllipsisType = ..., type_parameter_list: nodes.TypeParameterListSyntax | None = None, parameter_list: nodes.ParameterListSyntax | None = None, base_list: nodes.BaseListSyntax | None = None, constraint_clauses: Iterable[nodes.TypeParameterConstraintClauseSyntax] = (), open_brace_token: SyntaxToken | str | None = None, members: Iterable[nodes.MemberDeclarationSyntax] = (), close_brace_token: SyntaxToken | str | None = None, semicolon_token: SyntaxToken | str | None = None) -> nodes.StructDeclarationSyntax:
    return new_node(nodes.StructDeclarationSyntax, None, [attribute_lists, modifiers, keyword, identifier, type_parameter_list, parameter_list, base_list, constraint_clauses, open_brace_token, members, close_brace_token, semicolon_token])


def subpattern(pattern: nodes.PatternSyntax, *, expression_colon: nodes.BaseExpressionColonSyntax | None = None) -> nodes.SubpatternSyntax:
    return new_node(nodes.SubpatternSyntax, None, [expression_colon, pattern])


def switch_expression_arm(pattern: nodes.PatternSyntax, expression: nodes.ExpressionSyntax, *, when_clause: nodes.WhenClauseSyntax | None = None, equals_greater_than_token: SyntaxToken | str | EllipsisType = ...) -> nodes.SwitchExpressionArmSyntax:
    return new_node(nodes.SwitchExpressionArmSyntax, None, [pattern, when_clause, equals_greater_than_token, expression])


def switch_expression(governing_expression: nodes.ExpressionSyntax, *, switch_keyword: SyntaxToken | str | EllipsisType = ..., open_brace_token: SyntaxToken | str | EllipsisType = ..., arms: Iterable[nodes.SwitchExpressionArmSyntax | SyntaxToken] = (), close_brace_token: SyntaxToken | str | EllipsisType = ...) -> nodes.SwitchExpressionSyntax:
    return new_node(nodes.SwitchExpressionSyntax, None, [governing_expression, switch_keyword, open_brace_token, arms, close_brace_token])


def switch_section(*, labels: Iterable[nodes.SwitchLabelSyntax] = (), statements: Iterable[nodes.StatementSyntax] = ()) -> nodes.SwitchSectionSyntax:
    return new_node(nodes.SwitchSectionSyntax, None, [labels, statements])


def switch_statement(expression: nodes.ExpressionSyntax, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), switch_keyword: SyntaxToken | str | EllipsisType = ..., open_paren_token: SyntaxToken | str | None = None, close_paren_token: SyntaxToken | str | None = None, open_brace_token: SyntaxToken | str | EllipsisType = ..., sections: Iterable[nodes.SwitchSectionSyntax] = (), close_brace_token: SyntaxToken | str | EllipsisType = ...) -> nodes.SwitchStatementSyntax:
    return new_node(nodes.SwitchStatementSyntax, None, [attribute_lists, switch_keyword, open_paren_token, expression, close_paren_token, open_brace_token, sections, close_brace_token])


def this_expression(*, token: SyntaxToken | str | EllipsisType = ...) -> nodes.ThisExpressionSyntax:
    return new_node(nodes.ThisExpressionSyntax, None, [token])


def throw_expression(expression: nodes.ExpressionSyntax, *, throw_keyword: SyntaxToken | str | EllipsisType = ...) -> nodes.ThrowExpressionSyntax:
    return new_node(nodes.ThrowExpressionSyntax, None, [throw_keyword, expression])


def throw_statement(*, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), throw_keyword: SyntaxToken | str | EllipsisType = ..., expression: nodes.ExpressionSyntax | None = None, semicolon_token: SyntaxToken | str | EllipsisType = ...) -> nodes.ThrowStatementSyntax:
    return new_node(nodes.ThrowStatementSyntax, None, [attribute_lists, throw_keyword, expression, semicolon_token])


def try_statement(block: nodes.BlockSyntax, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), try_keyword: SyntaxToken | str | EllipsisType = ..., catches: Iterable[nodes.CatchClauseSyntax] = (), finally_: nodes.FinallyClauseSyntax | None = None) -> nodes.TryStatementSyntax:
    return new_node(nodes.TryStatementSyntax, None, [attribute_lists, try_keyword, block, catches, finally_])


def tuple_element(type: nodes.TypeSyntax, *, identifier: SyntaxToken | str | None = None) -> nodes.TupleElementSyntax:
    return new_node(nodes.TupleElementSyntax, None, [type, identifier])


def tuple_expression(*, open_paren_token: SyntaxToken | str | EllipsisType = ..., arguments: Iterable[nodes.ArgumentSyntax | SyntaxToken] = (), close_paren_token: SyntaxToken | str | EllipsisType = ...) -> nodes.TupleExpressionSyntax:
    return new_node(nodes.TupleExpressionSyntax, None, [open_paren_token, arguments, close_paren_token])


def tuple_type(*, open_paren_token: SyntaxToken | str | EllipsisType = ..., elements: Iterable[nodes.TupleElementSyntax | SyntaxToken] = (), close_paren_token: SyntaxToken | str | EllipsisType = ...) -> nodes.TupleTypeSyntax:
    return new_node(nodes.TupleTypeSyntax, None, [open_paren_token, elements, close_paren_token])


def type_argument_list(*, less_than_token: SyntaxToken | str | EllipsisType = ..., arguments: Iterable[nodes.TypeSyntax | SyntaxToken] = (), greater_than_token: SyntaxToken | str | EllipsisType = ...) -> nodes.TypeArgumentListSyntax:
    return new_node(nodes.TypeArgumentListSyntax, None, [less_than_token, arguments, greater_than_token])


def type_constraint(type: nodes.TypeSyntax) -> nodes.TypeConstraintSyntax:
    return new_node(nodes.TypeConstraintSyntax, None, [type])


def type_cref(type: nodes.TypeSyntax) -> nodes.TypeCrefSyntax:
    return new_node(nodes.TypeCrefSyntax, None, [type])


def type_of_expression(type: nodes.TypeSyntax, *, keyword: SyntaxToken | str | EllipsisType = ..., open_paren_token: SyntaxToken | str | EllipsisType = ..., close_paren_token: SyntaxToken | str | EllipsisType = ...) -> nodes.TypeOfExpressionSyntax:
    return new_node(nodes.TypeOfExpressionSyntax, None, [keyword, open_paren_token, type, close_paren_token])


def type_parameter_constraint_clause(name: nodes.IdentifierNameSyntax, *, where_keyword: SyntaxToken | str | EllipsisType = ..., colon_token: SyntaxToken | str | EllipsisType = ..., constraints: Iterable[nodes.TypeParameterConstraintSyntax | SyntaxToken] = ()) -> nodes.TypeParameterConstraintClauseSyntax:
    return new_node(nodes.TypeParameterConstraintClauseSyntax, None, [where_keyword, name, colon_token, constraints])


def type_parameter_list(*, less_than_token: SyntaxToken | str | EllipsisType = ..., parameters: Iterable[nodes.TypeParameterSyntax | SyntaxToken] = (), greater_than_token: SyntaxToken | str | EllipsisType = ...) -> nodes.TypeParameterListSyntax:
    return new_node(nodes.TypeParameterListSyntax, None, [less_than_token, parameters, greater_than_token])


def type_parameter(identifier: SyntaxToken | str, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), variance_keyword: SyntaxToken | str | None = None) -> nodes.TypeParameterSyntax:
    return new_node(nodes.TypeParameterSyntax, None, [attribute_lists, variance_keyword, identifier])


def type_pattern(type: nodes.TypeSyntax) -> nodes.TypePatternSyntax:
    return new_node(nodes.TypePatternSyntax, None, [type])


def unary_pattern(pattern: nodes.PatternSyntax, *, operator_token: SyntaxToken | str | EllipsisType = ...) -> nodes.UnaryPatternSyntax:
    return new_node(nodes.UnaryPatternSyntax, None, [operator_token, pattern])


def undef_directive_trivia(name: SyntaxToken | str, *, hash_token: SyntaxToken | str | EllipsisType = ..., undef_keyword: SyntaxToken | str | EllipsisType = ..., end_of_directive_token: SyntaxToken | str | EllipsisType = ...) -> nodes.UndefDirectiveTriviaSyntax:
    return new_node(nodes.UndefDirectiveTriviaSyntax, None, [hash_token, undef_keyword, name, end_of_directive_token])


def union_declaration(identifier: SyntaxToken | str, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), modifiers: Iterable[SyntaxToken | str] = (), keyword: SyntaxToken | str | EllipsisType = ..., type_parameter_list: nodes.TypeParameterListSyntax | None = None, parameter_list: nodes.ParameterListSyntax | None = None, base_list: nodes.BaseListSyntax | None = None, constraint_clauses: Iterable[nodes.TypeParameterConstraintClauseSyntax] = (), open_brace_token: SyntaxToken | str | None = None, members: Iterable[nodes.MemberDeclarationSyntax] = (), close_brace_token: SyntaxToken | str | None = None, semicolon_token: SyntaxToken | str | None = None) -> nodes.UnionDeclarationSyntax:
    return new_node(nodes.UnionDeclarationSyntax, None, [attribute_lists, modifiers, keyword, identifier, type_parameter_list, parameter_list, base_list, constraint_clauses, open_brace_token, members, close_brace_token, semicolon_token])


def unsafe_expression(expression: nodes.ExpressionSyntax, *, keyword: SyntaxToken | str | EllipsisType = ..., open_paren_token: SyntaxToken | str | EllipsisType = ..., close_paren_token: SyntaxToken | str | EllipsisType = ...) -> nodes.UnsafeExpressionSyntax:
    return new_node(nodes.UnsafeExpressionSyntax, None, [keyword, open_paren_token, expression, close_paren_token])


def unsafe_statement(block: nodes.BlockSyntax, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), unsafe_keyword: SyntaxToken | str | EllipsisType = ...) -> nodes.UnsafeStatementSyntax:
    return new_node(nodes.UnsafeStatementSyntax, None, [attribute_lists, unsafe_keyword, block])


def using_directive(namespace_or_type: nodes.TypeSyntax, *, global_keyword: SyntaxToken | str | None = None, using_keyword: SyntaxToken | str | EllipsisType = ..., static_keyword: SyntaxToken | str | None = None, unsafe_keyword: SyntaxToken | str | None = None, alias: nodes.NameEqualsSyntax | None = None, semicolon_token: SyntaxToken | str | EllipsisType = ...) -> nodes.UsingDirectiveSyntax:
    return new_node(nodes.UsingDirectiveSyntax, None, [global_keyword, using_keyword, static_keyword, unsafe_keyword, alias, namespace_or_type, semicolon_token])


def using_statement(statement: nodes.StatementSyntax, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), await_keyword: SyntaxToken | str | None = None, using_keyword: SyntaxToken | str | EllipsisType = ..., open_paren_token: SyntaxToken | str | EllipsisType = ..., declaration: nodes.VariableDeclarationSyntax | None = None, expression: nodes.ExpressionSyntax | None = None, close_paren_token: SyntaxToken | str | EllipsisType = ...) -> nodes.UsingStatementSyntax:
    return new_node(nodes.UsingStatementSyntax, None, [attribute_lists, await_keyword, using_keyword, open_paren_token, declaration, expression, close_paren_token, statement])


def var_pattern(designation: nodes.VariableDesignationSyntax, *, var_keyword: SyntaxToken | str | EllipsisType = ...) -> nodes.VarPatternSyntax:
    return new_node(nodes.VarPatternSyntax, None, [var_keyword, designation])


def variable_declaration(type: nodes.TypeSyntax, *, variables: Iterable[nodes.VariableDeclaratorSyntax | SyntaxToken] = ()) -> nodes.VariableDeclarationSyntax:
    return new_node(nodes.VariableDeclarationSyntax, None, [type, variables])


def variable_declarator(identifier: SyntaxToken | str, *, argument_list: nodes.BracketedArgumentListSyntax | None = None, initializer: nodes.EqualsValueClauseSyntax | None = None) -> nodes.VariableDeclaratorSyntax:
    return new_node(nodes.VariableDeclaratorSyntax, None, [identifier, argument_list, initializer])


def warning_directive_trivia(*, hash_token: SyntaxToken | str | EllipsisType = ..., warning_keyword: SyntaxToken | str | EllipsisType = ..., end_of_directive_token: SyntaxToken | str | EllipsisType = ...) -> nodes.WarningDirectiveTriviaSyntax:
    return new_node(nodes.WarningDirectiveTriviaSyntax, None, [hash_token, warning_keyword, end_of_directive_token])


def when_clause(condition: nodes.ExpressionSyntax, *, when_keyword: SyntaxToken | str | EllipsisType = ...) -> nodes.WhenClauseSyntax:
    return new_node(nodes.WhenClauseSyntax, None, [when_keyword, condition])


def where_clause(condition: nodes.ExpressionSyntax, *, where_keyword: SyntaxToken | str | EllipsisType = ...) -> nodes.WhereClauseSyntax:
    return new_node(nodes.WhereClauseSyntax, None, [where_keyword, condition])


def while_statement(condition: nodes.ExpressionSyntax, statement: nodes.StatementSyntax, *, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), while_keyword: SyntaxToken | str | EllipsisType = ..., open_paren_token: SyntaxToken | str | EllipsisType = ..., close_paren_token: SyntaxToken | str | EllipsisType = ...) -> nodes.WhileStatementSyntax:
    return new_node(nodes.WhileStatementSyntax, None, [attribute_lists, while_keyword, open_paren_token, condition, close_paren_token, statement])


def with_element(argument_list: nodes.ArgumentListSyntax, *, with_keyword: SyntaxToken | str | EllipsisType = ...) -> nodes.WithElementSyntax:
    return new_node(nodes.WithElementSyntax, None, [with_keyword, argument_list])


def with_expression(expression: nodes.ExpressionSyntax, initializer: nodes.InitializerExpressionSyntax, *, with_keyword: SyntaxToken | str | EllipsisType = ...) -> nodes.WithExpressionSyntax:
    return new_node(nodes.WithExpressionSyntax, None, [expression, with_keyword, initializer])


def xml_cdata_section(*, start_cdata_token: SyntaxToken | str | EllipsisType = ..., text_tokens: Iterable[SyntaxToken | str] = (), end_cdata_token: SyntaxToken | str | EllipsisType = ...) -> nodes.XmlCDataSectionSyntax:
    return new_node(nodes.XmlCDataSectionSyntax, None, [start_cdata_token, text_tokens, end_cdata_token])


def xml_comment(*, less_than_exclamation_minus_minus_token: SyntaxToken | str | EllipsisType = ..., text_tokens: Iterable[SyntaxToken | str] = (), minus_minus_greater_than_token: SyntaxToken | str | EllipsisType = ...) -> nodes.XmlCommentSyntax:
    return new_node(nodes.XmlCommentSyntax, None, [less_than_exclamation_minus_minus_token, text_tokens, minus_minus_greater_than_token])


def xml_cref_attribute(name: nodes.XmlNameSyntax, cref: nodes.CrefSyntax, *, equals_token: SyntaxToken | str | EllipsisType = ..., start_quote_token: SyntaxToken | str | EllipsisType = ..., end_quote_token: SyntaxToken | str | EllipsisType = ...) -> nodes.XmlCrefAttributeSyntax:
    return new_node(nodes.XmlCrefAttributeSyntax, None, [name, equals_token, start_quote_token, cref, end_quote_token])


def xml_element_end_tag(name: nodes.XmlNameSyntax, *, less_than_slash_token: SyntaxToken | str | EllipsisType = ..., greater_than_token: SyntaxToken | str | EllipsisType = ...) -> nodes.XmlElementEndTagSyntax:
    return new_node(nodes.XmlElementEndTagSyntax, None, [less_than_slash_token, name, greater_than_token])


def xml_element_start_tag(name: nodes.XmlNameSyntax, *, less_than_token: SyntaxToken | str | EllipsisType = ..., attributes: Iterable[nodes.XmlAttributeSyntax] = (), greater_than_token: SyntaxToken | str | EllipsisType = ...) -> nodes.XmlElementStartTagSyntax:
    return new_node(nodes.XmlElementStartTagSyntax, None, [less_than_token, name, attributes, greater_than_token])


def xml_element(start_tag: nodes.XmlElementStartTagSyntax, end_tag: nodes.XmlElementEndTagSyntax, *, content: Iterable[nodes.XmlNodeSyntax] = ()) -> nodes.XmlElementSyntax:
    return new_node(nodes.XmlElementSyntax, None, [start_tag, content, end_tag])


def xml_empty_element(name: nodes.XmlNameSyntax, *, less_than_token: SyntaxToken | str | EllipsisType = ..., attributes: Iterable[nodes.XmlAttributeSyntax] = (), slash_greater_than_token: SyntaxToken | str | EllipsisType = ...) -> nodes.XmlEmptyElementSyntax:
    return new_node(nodes.XmlEmptyElementSyntax, None, [less_than_token, name, attributes, slash_greater_than_token])


def xml_name_attribute(name: nodes.XmlNameSyntax, identifier: nodes.IdentifierNameSyntax, *, equals_token: SyntaxToken | str | EllipsisType = ..., start_quote_token: SyntaxToken | str | EllipsisType = ..., end_quote_token: SyntaxToken | str | EllipsisType = ...) -> nodes.XmlNameAttributeSyntax:
    return new_node(nodes.XmlNameAttributeSyntax, None, [name, equals_token, start_quote_token, identifier, end_quote_token])


def xml_name(local_name: SyntaxToken | str, *, prefix: nodes.XmlPrefixSyntax | None = None) -> nodes.XmlNameSyntax:
    return new_node(nodes.XmlNameSyntax, None, [prefix, local_name])


def xml_prefix(prefix: SyntaxToken | str, *, colon_token: SyntaxToken | str | EllipsisType = ...) -> nodes.XmlPrefixSyntax:
    return new_node(nodes.XmlPrefixSyntax, None, [prefix, colon_token])


def xml_processing_instruction(name: nodes.XmlNameSyntax, *, start_processing_instruction_token: SyntaxToken | str | EllipsisType = ..., text_tokens: Iterable[SyntaxToken | str] = (), end_processing_instruction_token: SyntaxToken | str | EllipsisType = ...) -> nodes.XmlProcessingInstructionSyntax:
    return new_node(nodes.XmlProcessingInstructionSyntax, None, [start_processing_instruction_token, name, text_tokens, end_processing_instruction_token])


def xml_text_attribute(name: nodes.XmlNameSyntax, *, equals_token: SyntaxToken | str | EllipsisType = ..., start_quote_token: SyntaxToken | str | EllipsisType = ..., text_tokens: Iterable[SyntaxToken | str] = (), end_quote_token: SyntaxToken | str | EllipsisType = ...) -> nodes.XmlTextAttributeSyntax:
    return new_node(nodes.XmlTextAttributeSyntax, None, [name, equals_token, start_quote_token, text_tokens, end_quote_token])


def xml_text(*, text_tokens: Iterable[SyntaxToken | str] = ()) -> nodes.XmlTextSyntax:
    return new_node(nodes.XmlTextSyntax, None, [text_tokens])


def yield_statement(*, attribute_lists: Iterable[nodes.AttributeListSyntax] = (), yield_keyword: SyntaxToken | str | EllipsisType = ..., return_or_break_keyword: SyntaxToken | str | EllipsisType = ..., expression: nodes.ExpressionSyntax | None = None, semicolon_token: SyntaxToken | str | EllipsisType = ..., kind: str | None = None) -> nodes.YieldStatementSyntax:
    return new_node(nodes.YieldStatementSyntax, kind, [attribute_lists, yield_keyword, return_or_break_keyword, expression, semicolon_token])


__all__ = [
    "accessor_declaration",
    "accessor_list",
    "alias_qualified_name",
    "allows_constraint_clause",
    "anonymous_method_expression",
    "anonymous_object_creation_expression",
    "anonymous_object_member_declarator",
    "argument",
    "argument_list",
    "array_creation_expression",
    "array_rank_specifier",
    "array_type",
    "arrow_expression_clause",
    "assignment_expression",
    "attribute",
    "attribute_argument",
    "attribute_argument_list",
    "attribute_list",
    "attribute_target_specifier",
    "await_expression",
    "bad_directive_trivia",
    "base_expression",
    "base_list",
    "binary_expression",
    "binary_pattern",
    "block",
    "bracketed_argument_list",
    "bracketed_parameter_list",
    "break_statement",
    "case_pattern_switch_label",
    "case_switch_label",
    "cast_expression",
    "catch_clause",
    "catch_declaration",
    "catch_filter_clause",
    "checked_expression",
    "checked_statement",
    "class_declaration",
    "class_or_struct_constraint",
    "collection_expression",
    "compilation_unit",
    "conditional_access_expression",
    "conditional_expression",
    "constant_pattern",
    "constructor_constraint",
    "constructor_declaration",
    "constructor_initializer",
    "continue_statement",
    "conversion_operator_declaration",
    "conversion_operator_member_cref",
    "cref_bracketed_parameter_list",
    "cref_parameter",
    "cref_parameter_list",
    "declaration_expression",
    "declaration_pattern",
    "default_constraint",
    "default_expression",
    "default_switch_label",
    "define_directive_trivia",
    "delegate_declaration",
    "destructor_declaration",
    "discard_designation",
    "discard_pattern",
    "do_statement",
    "documentation_comment_trivia",
    "element_access_expression",
    "element_binding_expression",
    "elif_directive_trivia",
    "else_clause",
    "else_directive_trivia",
    "empty_statement",
    "end_if_directive_trivia",
    "end_region_directive_trivia",
    "enum_declaration",
    "enum_member_declaration",
    "equals_value_clause",
    "error_directive_trivia",
    "event_declaration",
    "event_field_declaration",
    "explicit_interface_specifier",
    "expression_colon",
    "expression_element",
    "expression_statement",
    "extension_block_declaration",
    "extension_member_cref",
    "extern_alias_directive",
    "field_declaration",
    "field_expression",
    "file_scoped_namespace_declaration",
    "finally_clause",
    "fixed_statement",
    "for_each_statement",
    "for_each_variable_statement",
    "for_statement",
    "from_clause",
    "function_pointer_calling_convention",
    "function_pointer_parameter",
    "function_pointer_parameter_list",
    "function_pointer_type",
    "function_pointer_unmanaged_calling_convention",
    "function_pointer_unmanaged_calling_convention_list",
    "generic_name",
    "global_statement",
    "goto_statement",
    "group_clause",
    "identifier_name",
    "if_directive_trivia",
    "if_statement",
    "ignored_directive_trivia",
    "implicit_array_creation_expression",
    "implicit_element_access",
    "implicit_object_creation_expression",
    "implicit_stack_alloc_array_creation_expression",
    "incomplete_member",
    "indexer_declaration",
    "indexer_member_cref",
    "initializer_expression",
    "interface_declaration",
    "interpolated_string_expression",
    "interpolated_string_text",
    "interpolation",
    "interpolation_alignment_clause",
    "interpolation_format_clause",
    "invocation_expression",
    "is_pattern_expression",
    "join_clause",
    "join_into_clause",
    "labeled_statement",
    "let_clause",
    "line_directive_position",
    "line_directive_trivia",
    "line_span_directive_trivia",
    "list_pattern",
    "literal_expression",
    "load_directive_trivia",
    "local_declaration_statement",
    "local_function_statement",
    "lock_statement",
    "make_ref_expression",
    "member_access_expression",
    "member_binding_expression",
    "method_declaration",
    "name_colon",
    "name_equals",
    "name_member_cref",
    "namespace_declaration",
    "nullable_directive_trivia",
    "nullable_type",
    "object_creation_expression",
    "omitted_array_size_expression",
    "omitted_type_argument",
    "operator_declaration",
    "operator_member_cref",
    "order_by_clause",
    "ordering",
    "parameter",
    "parameter_list",
    "parenthesized_expression",
    "parenthesized_lambda_expression",
    "parenthesized_pattern",
    "parenthesized_variable_designation",
    "pointer_type",
    "positional_pattern_clause",
    "postfix_unary_expression",
    "pragma_checksum_directive_trivia",
    "pragma_warning_directive_trivia",
    "predefined_type",
    "prefix_unary_expression",
    "primary_constructor_base_type",
    "property_declaration",
    "property_pattern_clause",
    "qualified_cref",
    "qualified_name",
    "query_body",
    "query_continuation",
    "query_expression",
    "range_expression",
    "record_declaration",
    "recursive_pattern",
    "ref_expression",
    "ref_struct_constraint",
    "ref_type",
    "ref_type_expression",
    "ref_value_expression",
    "reference_directive_trivia",
    "region_directive_trivia",
    "relational_pattern",
    "return_statement",
    "scoped_type",
    "select_clause",
    "shebang_directive_trivia",
    "simple_base_type",
    "simple_lambda_expression",
    "single_variable_designation",
    "size_of_expression",
    "skipped_tokens_trivia",
    "slice_pattern",
    "spread_element",
    "stack_alloc_array_creation_expression",
    "struct_declaration",
    "subpattern",
    "switch_expression",
    "switch_expression_arm",
    "switch_section",
    "switch_statement",
    "this_expression",
    "throw_expression",
    "throw_statement",
    "try_statement",
    "tuple_element",
    "tuple_expression",
    "tuple_type",
    "type_argument_list",
    "type_constraint",
    "type_cref",
    "type_of_expression",
    "type_parameter",
    "type_parameter_constraint_clause",
    "type_parameter_list",
    "type_pattern",
    "unary_pattern",
    "undef_directive_trivia",
    "union_declaration",
    "unsafe_expression",
    "unsafe_statement",
    "using_directive",
    "using_statement",
    "var_pattern",
    "variable_declaration",
    "variable_declarator",
    "warning_directive_trivia",
    "when_clause",
    "where_clause",
    "while_statement",
    "with_element",
    "with_expression",
    "xml_cdata_section",
    "xml_comment",
    "xml_cref_attribute",
    "xml_element",
    "xml_element_end_tag",
    "xml_element_start_tag",
    "xml_empty_element",
    "xml_name",
    "xml_name_attribute",
    "xml_prefix",
    "xml_processing_instruction",
    "xml_text",
    "xml_text_attribute",
    "yield_statement",
]
