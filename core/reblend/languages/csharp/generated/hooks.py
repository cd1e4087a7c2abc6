"""Generated from schema.txt by `make generate`. Do not edit."""

from __future__ import annotations

from reblend.languages.csharp.generated import nodes
from reblend.editing.rewriter import Replacement, SyntaxRewriter
from reblend.syntax.visitors import SyntaxVisitor


class _Visits:
    def visit_allows_constraint(self, node: nodes.AllowsConstraintSyntax) -> bool | None: return None
    def visit_anonymous_function_expression(self, node: nodes.AnonymousFunctionExpressionSyntax) -> bool | None: return None
    def visit_base_argument_list(self, node: nodes.BaseArgumentListSyntax) -> bool | None: return None
    def visit_base_cref_parameter_list(self, node: nodes.BaseCrefParameterListSyntax) -> bool | None: return None
    def visit_base_expression_colon(self, node: nodes.BaseExpressionColonSyntax) -> bool | None: return None
    def visit_base_field_declaration(self, node: nodes.BaseFieldDeclarationSyntax) -> bool | None: return None
    def visit_base_method_declaration(self, node: nodes.BaseMethodDeclarationSyntax) -> bool | None: return None
    def visit_base_namespace_declaration(self, node: nodes.BaseNamespaceDeclarationSyntax) -> bool | None: return None
    def visit_base_object_creation_expression(self, node: nodes.BaseObjectCreationExpressionSyntax) -> bool | None: return None
    def visit_base_parameter_list(self, node: nodes.BaseParameterListSyntax) -> bool | None: return None
    def visit_base_parameter(self, node: nodes.BaseParameterSyntax) -> bool | None: return None
    def visit_base_property_declaration(self, node: nodes.BasePropertyDeclarationSyntax) -> bool | None: return None
    def visit_base_type_declaration(self, node: nodes.BaseTypeDeclarationSyntax) -> bool | None: return None
    def visit_base_type(self, node: nodes.BaseTypeSyntax) -> bool | None: return None
    def visit_branching_directive_trivia(self, node: nodes.BranchingDirectiveTriviaSyntax) -> bool | None: return None
    def visit_collection_element(self, node: nodes.CollectionElementSyntax) -> bool | None: return None
    def visit_common_for_each_statement(self, node: nodes.CommonForEachStatementSyntax) -> bool | None: return None
    def visit_conditional_directive_trivia(self, node: nodes.ConditionalDirectiveTriviaSyntax) -> bool | None: return None
    def visit_cref(self, node: nodes.CrefSyntax) -> bool | None: return None
    def visit_directive_trivia(self, node: nodes.DirectiveTriviaSyntax) -> bool | None: return None
    def visit_expression_or_pattern(self, node: nodes.ExpressionOrPatternSyntax) -> bool | None: return None
    def visit_expression(self, node: nodes.ExpressionSyntax) -> bool | None: return None
    def visit_instance_expression(self, node: nodes.InstanceExpressionSyntax) -> bool | None: return None
    def visit_interpolated_string_content(self, node: nodes.InterpolatedStringContentSyntax) -> bool | None: return None
    def visit_lambda_expression(self, node: nodes.LambdaExpressionSyntax) -> bool | None: return None
    def visit_line_or_span_directive_trivia(self, node: nodes.LineOrSpanDirectiveTriviaSyntax) -> bool | None: return None
    def visit_member_cref(self, node: nodes.MemberCrefSyntax) -> bool | None: return None
    def visit_member_declaration(self, node: nodes.MemberDeclarationSyntax) -> bool | None: return None
    def visit_name(self, node: nodes.NameSyntax) -> bool | None: return None
    def visit_pattern(self, node: nodes.PatternSyntax) -> bool | None: return None
    def visit_query_clause(self, node: nodes.QueryClauseSyntax) -> bool | None: return None
    def visit_select_or_group_clause(self, node: nodes.SelectOrGroupClauseSyntax) -> bool | None: return None
    def visit_simple_name(self, node: nodes.SimpleNameSyntax) -> bool | None: return None
    def visit_statement(self, node: nodes.StatementSyntax) -> bool | None: return None
    def visit_structured_trivia(self, node: nodes.StructuredTriviaSyntax) -> bool | None: return None
    def visit_switch_label(self, node: nodes.SwitchLabelSyntax) -> bool | None: return None
    def visit_type_declaration(self, node: nodes.TypeDeclarationSyntax) -> bool | None: return None
    def visit_type_parameter_constraint(self, node: nodes.TypeParameterConstraintSyntax) -> bool | None: return None
    def visit_type(self, node: nodes.TypeSyntax) -> bool | None: return None
    def visit_variable_designation(self, node: nodes.VariableDesignationSyntax) -> bool | None: return None
    def visit_xml_attribute(self, node: nodes.XmlAttributeSyntax) -> bool | None: return None
    def visit_xml_node(self, node: nodes.XmlNodeSyntax) -> bool | None: return None
    def visit_accessor_declaration(self, node: nodes.AccessorDeclarationSyntax) -> bool | None: return None
    def visit_accessor_list(self, node: nodes.AccessorListSyntax) -> bool | None: return None
    def visit_alias_qualified_name(self, node: nodes.AliasQualifiedNameSyntax) -> bool | None: return None
    def visit_allows_constraint_clause(self, node: nodes.AllowsConstraintClauseSyntax) -> bool | None: return None
    def visit_anonymous_method_expression(self, node: nodes.AnonymousMethodExpressionSyntax) -> bool | None: return None
    def visit_anonymous_object_creation_expression(self, node: nodes.AnonymousObjectCreationExpressionSyntax) -> bool | None: return None
    def visit_anonymous_object_member_declarator(self, node: nodes.AnonymousObjectMemberDeclaratorSyntax) -> bool | None: return None
    def visit_argument_list(self, node: nodes.ArgumentListSyntax) -> bool | None: return None
    def visit_argument(self, node: nodes.ArgumentSyntax) -> bool | None: return None
    def visit_array_creation_expression(self, node: nodes.ArrayCreationExpressionSyntax) -> bool | None: return None
    def visit_array_rank_specifier(self, node: nodes.ArrayRankSpecifierSyntax) -> bool | None: return None
    def visit_array_type(self, node: nodes.ArrayTypeSyntax) -> bool | None: return None
    def visit_arrow_expression_clause(self, node: nodes.ArrowExpressionClauseSyntax) -> bool | None: return None
    def visit_assignment_expression(self, node: nodes.AssignmentExpressionSyntax) -> bool | None: return None
    def visit_attribute_argument_list(self, node: nodes.AttributeArgumentListSyntax) -> bool | None: return None
    def visit_attribute_argument(self, node: nodes.AttributeArgumentSyntax) -> bool | None: return None
    def visit_attribute_list(self, node: nodes.AttributeListSyntax) -> bool | None: return None
    def visit_attribute(self, node: nodes.AttributeSyntax) -> bool | None: return None
    def visit_attribute_target_specifier(self, node: nodes.AttributeTargetSpecifierSyntax) -> bool | None: return None
    def visit_await_expression(self, node: nodes.AwaitExpressionSyntax) -> bool | None: return None
    def visit_bad_directive_trivia(self, node: nodes.BadDirectiveTriviaSyntax) -> bool | None: return None
    def visit_base_expression(self, node: nodes.BaseExpressionSyntax) -> bool | None: return None
    def visit_base_list(self, node: nodes.BaseListSyntax) -> bool | None: return None
    def visit_binary_expression(self, node: nodes.BinaryExpressionSyntax) -> bool | None: return None
    def visit_binary_pattern(self, node: nodes.BinaryPatternSyntax) -> bool | None: return None
    def visit_block(self, node: nodes.BlockSyntax) -> bool | None: return None
    def visit_bracketed_argument_list(self, node: nodes.BracketedArgumentListSyntax) -> bool | None: return None
    def visit_bracketed_parameter_list(self, node: nodes.BracketedParameterListSyntax) -> bool | None: return None
    def visit_break_statement(self, node: nodes.BreakStatementSyntax) -> bool | None: return None
    def visit_case_pattern_switch_label(self, node: nodes.CasePatternSwitchLabelSyntax) -> bool | None: return None
    def visit_case_switch_label(self, node: nodes.CaseSwitchLabelSyntax) -> bool | None: return None
    def visit_cast_expression(self, node: nodes.CastExpressionSyntax) -> bool | None: return None
    def visit_catch_clause(self, node: nodes.CatchClauseSyntax) -> bool | None: return None
    def visit_catch_declaration(self, node: nodes.CatchDeclarationSyntax) -> bool | None: return None
    def visit_catch_filter_clause(self, node: nodes.CatchFilterClauseSyntax) -> bool | None: return None
    def visit_checked_expression(self, node: nodes.CheckedExpressionSyntax) -> bool | None: return None
    def visit_checked_statement(self, node: nodes.CheckedStatementSyntax) -> bool | None: return None
    def visit_class_declaration(self, node: nodes.ClassDeclarationSyntax) -> bool | None: return None
    def visit_class_or_struct_constraint(self, node: nodes.ClassOrStructConstraintSyntax) -> bool | None: return None
    def visit_collection_expression(self, node: nodes.CollectionExpressionSyntax) -> bool | None: return None
    def visit_compilation_unit(self, node: nodes.CompilationUnitSyntax) -> bool | None: return None
    def visit_conditional_access_expression(self, node: nodes.ConditionalAccessExpressionSyntax) -> bool | None: return None
    def visit_conditional_expression(self, node: nodes.ConditionalExpressionSyntax) -> bool | None: return None
    def visit_constant_pattern(self, node: nodes.ConstantPatternSyntax) -> bool | None: return None
    def visit_constructor_constraint(self, node: nodes.ConstructorConstraintSyntax) -> bool | None: return None
    def visit_constructor_declaration(self, node: nodes.ConstructorDeclarationSyntax) -> bool | None: return None
    def visit_constructor_initializer(self, node: nodes.ConstructorInitializerSyntax) -> bool | None: return None
    def visit_continue_statement(self, node: nodes.ContinueStatementSyntax) -> bool | None: return None
    def visit_conversion_operator_declaration(self, node: nodes.ConversionOperatorDeclarationSyntax) -> bool | None: return None
    def visit_conversion_operator_member_cref(self, node: nodes.ConversionOperatorMemberCrefSyntax) -> bool | None: return None
    def visit_cref_bracketed_parameter_list(self, node: nodes.CrefBracketedParameterListSyntax) -> bool | None: return None
    def visit_cref_parameter_list(self, node: nodes.CrefParameterListSyntax) -> bool | None: return None
    def visit_cref_parameter(self, node: nodes.CrefParameterSyntax) -> bool | None: return None
    def visit_declaration_expression(self, node: nodes.DeclarationExpressionSyntax) -> bool | None: return None
    def visit_declaration_pattern(self, node: nodes.DeclarationPatternSyntax) -> bool | None: return None
    def visit_default_constraint(self, node: nodes.DefaultConstraintSyntax) -> bool | None: return None
    def visit_default_expression(self, node: nodes.DefaultExpressionSyntax) -> bool | None: return None
    def visit_default_switch_label(self, node: nodes.DefaultSwitchLabelSyntax) -> bool | None: return None
    def visit_define_directive_trivia(self, node: nodes.DefineDirectiveTriviaSyntax) -> bool | None: return None
    def visit_delegate_declaration(self, node: nodes.DelegateDeclarationSyntax) -> bool | None: return None
    def visit_destructor_declaration(self, node: nodes.DestructorDeclarationSyntax) -> bool | None: return None
    def visit_discard_designation(self, node: nodes.DiscardDesignationSyntax) -> bool | None: return None
    def visit_discard_pattern(self, node: nodes.DiscardPatternSyntax) -> bool | None: return None
    def visit_do_statement(self, node: nodes.DoStatementSyntax) -> bool | None: return None
    def visit_documentation_comment_trivia(self, node: nodes.DocumentationCommentTriviaSyntax) -> bool | None: return None
    def visit_element_access_expression(self, node: nodes.ElementAccessExpressionSyntax) -> bool | None: return None
    def visit_element_binding_expression(self, node: nodes.ElementBindingExpressionSyntax) -> bool | None: return None
    def visit_elif_directive_trivia(self, node: nodes.ElifDirectiveTriviaSyntax) -> bool | None: return None
    def visit_else_clause(self, node: nodes.ElseClauseSyntax) -> bool | None: return None
    def visit_else_directive_trivia(self, node: nodes.ElseDirectiveTriviaSyntax) -> bool | None: return None
    def visit_empty_statement(self, node: nodes.EmptyStatementSyntax) -> bool | None: return None
    def visit_end_if_directive_trivia(self, node: nodes.EndIfDirectiveTriviaSyntax) -> bool | None: return None
    def visit_end_region_directive_trivia(self, node: nodes.EndRegionDirectiveTriviaSyntax) -> bool | None: return None
    def visit_enum_declaration(self, node: nodes.EnumDeclarationSyntax) -> bool | None: return None
    def visit_enum_member_declaration(self, node: nodes.EnumMemberDeclarationSyntax) -> bool | None: return None
    def visit_equals_value_clause(self, node: nodes.EqualsValueClauseSyntax) -> bool | None: return None
    def visit_error_directive_trivia(self, node: nodes.ErrorDirectiveTriviaSyntax) -> bool | None: return None
    def visit_event_declaration(self, node: nodes.EventDeclarationSyntax) -> bool | None: return None
    def visit_event_field_declaration(self, node: nodes.EventFieldDeclarationSyntax) -> bool | None: return None
    def visit_explicit_interface_specifier(self, node: nodes.ExplicitInterfaceSpecifierSyntax) -> bool | None: return None
    def visit_expression_colon(self, node: nodes.ExpressionColonSyntax) -> bool | None: return None
    def visit_expression_element(self, node: nodes.ExpressionElementSyntax) -> bool | None: return None
    def visit_expression_statement(self, node: nodes.ExpressionStatementSyntax) -> bool | None: return None
    def visit_extension_block_declaration(self, node: nodes.ExtensionBlockDeclarationSyntax) -> bool | None: return None
    def visit_extension_member_cref(self, node: nodes.ExtensionMemberCrefSyntax) -> bool | None: return None
    def visit_extern_alias_directive(self, node: nodes.ExternAliasDirectiveSyntax) -> bool | None: return None
    def visit_field_declaration(self, node: nodes.FieldDeclarationSyntax) -> bool | None: return None
    def visit_field_expression(self, node: nodes.FieldExpressionSyntax) -> bool | None: return None
    def visit_file_scoped_namespace_declaration(self, node: nodes.FileScopedNamespaceDeclarationSyntax) -> bool | None: return None
    def visit_finally_clause(self, node: nodes.FinallyClauseSyntax) -> bool | None: return None
    def visit_fixed_statement(self, node: nodes.FixedStatementSyntax) -> bool | None: return None
    def visit_for_each_statement(self, node: nodes.ForEachStatementSyntax) -> bool | None: return None
    def visit_for_each_variable_statement(self, node: nodes.ForEachVariableStatementSyntax) -> bool | None: return None
    def visit_for_statement(self, node: nodes.ForStatementSyntax) -> bool | None: return None
    def visit_from_clause(self, node: nodes.FromClauseSyntax) -> bool | None: return None
    def visit_function_pointer_calling_convention(self, node: nodes.FunctionPointerCallingConventionSyntax) -> bool | None: return None
    def visit_function_pointer_parameter_list(self, node: nodes.FunctionPointerParameterListSyntax) -> bool | None: return None
    def visit_function_pointer_parameter(self, node: nodes.FunctionPointerParameterSyntax) -> bool | None: return None
    def visit_function_pointer_type(self, node: nodes.FunctionPointerTypeSyntax) -> bool | None: return None
    def visit_function_pointer_unmanaged_calling_convention_list(self, node: nodes.FunctionPointerUnmanagedCallingConventionListSyntax) -> bool | None: return None
    def visit_function_pointer_unmanaged_calling_convention(self, node: nodes.FunctionPointerUnmanagedCallingConventionSyntax) -> bool | None: return None
    def visit_generic_name(self, node: nodes.GenericNameSyntax) -> bool | None: return None
    def visit_global_statement(self, node: nodes.GlobalStatementSyntax) -> bool | None: return None
    def visit_goto_statement(self, node: nodes.GotoStatementSyntax) -> bool | None: return None
    def visit_group_clause(self, node: nodes.GroupClauseSyntax) -> bool | None: return None
    def visit_identifier_name(self, node: nodes.IdentifierNameSyntax) -> bool | None: return None
    def visit_if_directive_trivia(self, node: nodes.IfDirectiveTriviaSyntax) -> bool | None: return None
    def visit_if_statement(self, node: nodes.IfStatementSyntax) -> bool | None: return None
    def visit_ignored_directive_trivia(self, node: nodes.IgnoredDirectiveTriviaSyntax) -> bool | None: return None
    def visit_implicit_array_creation_expression(self, node: nodes.ImplicitArrayCreationExpressionSyntax) -> bool | None: return None
    def visit_implicit_element_access(self, node: nodes.ImplicitElementAccessSyntax) -> bool | None: return None
    def visit_implicit_object_creation_expression(self, node: nodes.ImplicitObjectCreationExpressionSyntax) -> bool | None: return None
    def visit_implicit_stack_alloc_array_creation_expression(self, node: nodes.ImplicitStackAllocArrayCreationExpressionSyntax) -> bool | None: return None
    def visit_incomplete_member(self, node: nodes.IncompleteMemberSyntax) -> bool | None: return None
    def visit_indexer_declaration(self, node: nodes.IndexerDeclarationSyntax) -> bool | None: return None
    def visit_indexer_member_cref(self, node: nodes.IndexerMemberCrefSyntax) -> bool | None: return None
    def visit_initializer_expression(self, node: nodes.InitializerExpressionSyntax) -> bool | None: return None
    def visit_interface_declaration(self, node: nodes.InterfaceDeclarationSyntax) -> bool | None: return None
    def visit_interpolated_string_expression(self, node: nodes.InterpolatedStringExpressionSyntax) -> bool | None: return None
    def visit_interpolated_string_text(self, node: nodes.InterpolatedStringTextSyntax) -> bool | None: return None
    def visit_interpolation_alignment_clause(self, node: nodes.InterpolationAlignmentClauseSyntax) -> bool | None: return None
    def visit_interpolation_format_clause(self, node: nodes.InterpolationFormatClauseSyntax) -> bool | None: return None
    def visit_interpolation(self, node: nodes.InterpolationSyntax) -> bool | None: return None
    def visit_invocation_expression(self, node: nodes.InvocationExpressionSyntax) -> bool | None: return None
    def visit_is_pattern_expression(self, node: nodes.IsPatternExpressionSyntax) -> bool | None: return None
    def visit_join_clause(self, node: nodes.JoinClauseSyntax) -> bool | None: return None
    def visit_join_into_clause(self, node: nodes.JoinIntoClauseSyntax) -> bool | None: return None
    def visit_labeled_statement(self, node: nodes.LabeledStatementSyntax) -> bool | None: return None
    def visit_let_clause(self, node: nodes.LetClauseSyntax) -> bool | None: return None
    def visit_line_directive_position(self, node: nodes.LineDirectivePositionSyntax) -> bool | None: return None
    def visit_line_directive_trivia(self, node: nodes.LineDirectiveTriviaSyntax) -> bool | None: return None
    def visit_line_span_directive_trivia(self, node: nodes.LineSpanDirectiveTriviaSyntax) -> bool | None: return None
    def visit_list_pattern(self, node: nodes.ListPatternSyntax) -> bool | None: return None
    def visit_literal_expression(self, node: nodes.LiteralExpressionSyntax) -> bool | None: return None
    def visit_load_directive_trivia(self, node: nodes.LoadDirectiveTriviaSyntax) -> bool | None: return None
    def visit_local_declaration_statement(self, node: nodes.LocalDeclarationStatementSyntax) -> bool | None: return None
    def visit_local_function_statement(self, node: nodes.LocalFunctionStatementSyntax) -> bool | None: return None
    def visit_lock_statement(self, node: nodes.LockStatementSyntax) -> bool | None: return None
    def visit_make_ref_expression(self, node: nodes.MakeRefExpressionSyntax) -> bool | None: return None
    def visit_member_access_expression(self, node: nodes.MemberAccessExpressionSyntax) -> bool | None: return None
    def visit_member_binding_expression(self, node: nodes.MemberBindingExpressionSyntax) -> bool | None: return None
    def visit_method_declaration(self, node: nodes.MethodDeclarationSyntax) -> bool | None: return None
    def visit_name_colon(self, node: nodes.NameColonSyntax) -> bool | None: return None
    def visit_name_equals(self, node: nodes.NameEqualsSyntax) -> bool | None: return None
    def visit_name_member_cref(self, node: nodes.NameMemberCrefSyntax) -> bool | None: return None
    def visit_namespace_declaration(self, node: nodes.NamespaceDeclarationSyntax) -> bool | None: return None
    def visit_nullable_directive_trivia(self, node: nodes.NullableDirectiveTriviaSyntax) -> bool | None: return None
    def visit_nullable_type(self, node: nodes.NullableTypeSyntax) -> bool | None: return None
    def visit_object_creation_expression(self, node: nodes.ObjectCreationExpressionSyntax) -> bool | None: return None
    def visit_omitted_array_size_expression(self, node: nodes.OmittedArraySizeExpressionSyntax) -> bool | None: return None
    def visit_omitted_type_argument(self, node: nodes.OmittedTypeArgumentSyntax) -> bool | None: return None
    def visit_operator_declaration(self, node: nodes.OperatorDeclarationSyntax) -> bool | None: return None
    def visit_operator_member_cref(self, node: nodes.OperatorMemberCrefSyntax) -> bool | None: return None
    def visit_order_by_clause(self, node: nodes.OrderByClauseSyntax) -> bool | None: return None
    def visit_ordering(self, node: nodes.OrderingSyntax) -> bool | None: return None
    def visit_parameter_list(self, node: nodes.ParameterListSyntax) -> bool | None: return None
    def visit_parameter(self, node: nodes.ParameterSyntax) -> bool | None: return None
    def visit_parenthesized_expression(self, node: nodes.ParenthesizedExpressionSyntax) -> bool | None: return None
    def visit_parenthesized_lambda_expression(self, node: nodes.ParenthesizedLambdaExpressionSyntax) -> bool | None: return None
    def visit_parenthesized_pattern(self, node: nodes.ParenthesizedPatternSyntax) -> bool | None: return None
    def visit_parenthesized_variable_designation(self, node: nodes.ParenthesizedVariableDesignationSyntax) -> bool | None: return None
    def visit_pointer_type(self, node: nodes.PointerTypeSyntax) -> bool | None: return None
    def visit_positional_pattern_clause(self, node: nodes.PositionalPatternClauseSyntax) -> bool | None: return None
    def visit_postfix_unary_expression(self, node: nodes.PostfixUnaryExpressionSyntax) -> bool | None: return None
    def visit_pragma_checksum_directive_trivia(self, node: nodes.PragmaChecksumDirectiveTriviaSyntax) -> bool | None: return None
    def visit_pragma_warning_directive_trivia(self, node: nodes.PragmaWarningDirectiveTriviaSyntax) -> bool | None: return None
    def visit_predefined_type(self, node: nodes.PredefinedTypeSyntax) -> bool | None: return None
    def visit_prefix_unary_expression(self, node: nodes.PrefixUnaryExpressionSyntax) -> bool | None: return None
    def visit_primary_constructor_base_type(self, node: nodes.PrimaryConstructorBaseTypeSyntax) -> bool | None: return None
    def visit_property_declaration(self, node: nodes.PropertyDeclarationSyntax) -> bool | None: return None
    def visit_property_pattern_clause(self, node: nodes.PropertyPatternClauseSyntax) -> bool | None: return None
    def visit_qualified_cref(self, node: nodes.QualifiedCrefSyntax) -> bool | None: return None
    def visit_qualified_name(self, node: nodes.QualifiedNameSyntax) -> bool | None: return None
    def visit_query_body(self, node: nodes.QueryBodySyntax) -> bool | None: return None
    def visit_query_continuation(self, node: nodes.QueryContinuationSyntax) -> bool | None: return None
    def visit_query_expression(self, node: nodes.QueryExpressionSyntax) -> bool | None: return None
    def visit_range_expression(self, node: nodes.RangeExpressionSyntax) -> bool | None: return None
    def visit_record_declaration(self, node: nodes.RecordDeclarationSyntax) -> bool | None: return None
    def visit_recursive_pattern(self, node: nodes.RecursivePatternSyntax) -> bool | None: return None
    def visit_ref_expression(self, node: nodes.RefExpressionSyntax) -> bool | None: return None
    def visit_ref_struct_constraint(self, node: nodes.RefStructConstraintSyntax) -> bool | None: return None
    def visit_ref_type_expression(self, node: nodes.RefTypeExpressionSyntax) -> bool | None: return None
    def visit_ref_type(self, node: nodes.RefTypeSyntax) -> bool | None: return None
    def visit_ref_value_expression(self, node: nodes.RefValueExpressionSyntax) -> bool | None: return None
    def visit_reference_directive_trivia(self, node: nodes.ReferenceDirectiveTriviaSyntax) -> bool | None: return None
    def visit_region_directive_trivia(self, node: nodes.RegionDirectiveTriviaSyntax) -> bool | None: return None
    def visit_relational_pattern(self, node: nodes.RelationalPatternSyntax) -> bool | None: return None
    def visit_return_statement(self, node: nodes.ReturnStatementSyntax) -> bool | None: return None
    def visit_scoped_type(self, node: nodes.ScopedTypeSyntax) -> bool | None: return None
    def visit_select_clause(self, node: nodes.SelectClauseSyntax) -> bool | None: return None
    def visit_shebang_directive_trivia(self, node: nodes.ShebangDirectiveTriviaSyntax) -> bool | None: return None
    def visit_simple_base_type(self, node: nodes.SimpleBaseTypeSyntax) -> bool | None: return None
    def visit_simple_lambda_expression(self, node: nodes.SimpleLambdaExpressionSyntax) -> bool | None: return None
    def visit_single_variable_designation(self, node: nodes.SingleVariableDesignationSyntax) -> bool | None: return None
    def visit_size_of_expression(self, node: nodes.SizeOfExpressionSyntax) -> bool | None: return None
    def visit_skipped_tokens_trivia(self, node: nodes.SkippedTokensTriviaSyntax) -> bool | None: return None
    def visit_slice_pattern(self, node: nodes.SlicePatternSyntax) -> bool | None: return None
    def visit_spread_element(self, node: nodes.SpreadElementSyntax) -> bool | None: return None
    def visit_stack_alloc_array_creation_expression(self, node: nodes.StackAllocArrayCreationExpressionSyntax) -> bool | None: return None
    def visit_struct_declaration(self, node: nodes.StructDeclarationSyntax) -> bool | None: return None
    def visit_subpattern(self, node: nodes.SubpatternSyntax) -> bool | None: return None
    def visit_switch_expression_arm(self, node: nodes.SwitchExpressionArmSyntax) -> bool | None: return None
    def visit_switch_expression(self, node: nodes.SwitchExpressionSyntax) -> bool | None: return None
    def visit_switch_section(self, node: nodes.SwitchSectionSyntax) -> bool | None: return None
    def visit_switch_statement(self, node: nodes.SwitchStatementSyntax) -> bool | None: return None
    def visit_this_expression(self, node: nodes.ThisExpressionSyntax) -> bool | None: return None
    def visit_throw_expression(self, node: nodes.ThrowExpressionSyntax) -> bool | None: return None
    def visit_throw_statement(self, node: nodes.ThrowStatementSyntax) -> bool | None: return None
    def visit_try_statement(self, node: nodes.TryStatementSyntax) -> bool | None: return None
    def visit_tuple_element(self, node: nodes.TupleElementSyntax) -> bool | None: return None
    def visit_tuple_expression(self, node: nodes.TupleExpressionSyntax) -> bool | None: return None
    def visit_tuple_type(self, node: nodes.TupleTypeSyntax) -> bool | None: return None
    def visit_type_argument_list(self, node: nodes.TypeArgumentListSyntax) -> bool | None: return None
    def visit_type_constraint(self, node: nodes.TypeConstraintSyntax) -> bool | None: return None
    def visit_type_cref(self, node: nodes.TypeCrefSyntax) -> bool | None: return None
    def visit_type_of_expression(self, node: nodes.TypeOfExpressionSyntax) -> bool | None: return None
    def visit_type_parameter_constraint_clause(self, node: nodes.TypeParameterConstraintClauseSyntax) -> bool | None: return None
    def visit_type_parameter_list(self, node: nodes.TypeParameterListSyntax) -> bool | None: return None
    def visit_type_parameter(self, node: nodes.TypeParameterSyntax) -> bool | None: return None
    def visit_type_pattern(self, node: nodes.TypePatternSyntax) -> bool | None: return None
    def visit_unary_pattern(self, node: nodes.UnaryPatternSyntax) -> bool | None: return None
    def visit_undef_directive_trivia(self, node: nodes.UndefDirectiveTriviaSyntax) -> bool | None: return None
    def visit_union_declaration(self, node: nodes.UnionDeclarationSyntax) -> bool | None: return None
    def visit_unsafe_expression(self, node: nodes.UnsafeExpressionSyntax) -> bool | None: return None
    def visit_unsafe_statement(self, node: nodes.UnsafeStatementSyntax) -> bool | None: return None
    def visit_using_directive(self, node: nodes.UsingDirectiveSyntax) -> bool | None: return None
    def visit_using_statement(self, node: nodes.UsingStatementSyntax) -> bool | None: return None
    def visit_var_pattern(self, node: nodes.VarPatternSyntax) -> bool | None: return None
    def visit_variable_declaration(self, node: nodes.VariableDeclarationSyntax) -> bool | None: return None
    def visit_variable_declarator(self, node: nodes.VariableDeclaratorSyntax) -> bool | None: return None
    def visit_warning_directive_trivia(self, node: nodes.WarningDirectiveTriviaSyntax) -> bool | None: return None
    def visit_when_clause(self, node: nodes.WhenClauseSyntax) -> bool | None: return None
    def visit_where_clause(self, node: nodes.WhereClauseSyntax) -> bool | None: return None
    def visit_while_statement(self, node: nodes.WhileStatementSyntax) -> bool | None: return None
    def visit_with_element(self, node: nodes.WithElementSyntax) -> bool | None: return None
    def visit_with_expression(self, node: nodes.WithExpressionSyntax) -> bool | None: return None
    def visit_xml_cdata_section(self, node: nodes.XmlCDataSectionSyntax) -> bool | None: return None
    def visit_xml_comment(self, node: nodes.XmlCommentSyntax) -> bool | None: return None
    def visit_xml_cref_attribute(self, node: nodes.XmlCrefAttributeSyntax) -> bool | None: return None
    def visit_xml_element_end_tag(self, node: nodes.XmlElementEndTagSyntax) -> bool | None: return None
    def visit_xml_element_start_tag(self, node: nodes.XmlElementStartTagSyntax) -> bool | None: return None
    def visit_xml_element(self, node: nodes.XmlElementSyntax) -> bool | None: return None
    def visit_xml_empty_element(self, node: nodes.XmlEmptyElementSyntax) -> bool | None: return None
    def visit_xml_name_attribute(self, node: nodes.XmlNameAttributeSyntax) -> bool | None: return None
    def visit_xml_name(self, node: nodes.XmlNameSyntax) -> bool | None: return None
    def visit_xml_prefix(self, node: nodes.XmlPrefixSyntax) -> bool | None: return None
    def visit_xml_processing_instruction(self, node: nodes.XmlProcessingInstructionSyntax) -> bool | None: return None
    def visit_xml_text_attribute(self, node: nodes.XmlTextAttributeSyntax) -> bool | None: return None
    def visit_xml_text(self, node: nodes.XmlTextSyntax) -> bool | None: return None
    def visit_yield_statement(self, node: nodes.YieldStatementSyntax) -> bool | None: return None


class CSharpSyntaxVisitor(_Visits, SyntaxVisitor):
    """A SyntaxVisitor with typed hooks."""

    def leave_allows_constraint(self, node: nodes.AllowsConstraintSyntax) -> None: return None
    def leave_anonymous_function_expression(self, node: nodes.AnonymousFunctionExpressionSyntax) -> None: return None
    def leave_base_argument_list(self, node: nodes.BaseArgumentListSyntax) -> None: return None
    def leave_base_cref_parameter_list(self, node: nodes.BaseCrefParameterListSyntax) -> None: return None
    def leave_base_expression_colon(self, node: nodes.BaseExpressionColonSyntax) -> None: return None
    def leave_base_field_declaration(self, node: nodes.BaseFieldDeclarationSyntax) -> None: return None
    def leave_base_method_declaration(self, node: nodes.BaseMethodDeclarationSyntax) -> None: return None
    def leave_base_namespace_declaration(self, node: nodes.BaseNamespaceDeclarationSyntax) -> None: return None
    def leave_base_object_creation_expression(self, node: nodes.BaseObjectCreationExpressionSyntax) -> None: return None
    def leave_base_parameter_list(self, node: nodes.BaseParameterListSyntax) -> None: return None
    def leave_base_parameter(self, node: nodes.BaseParameterSyntax) -> None: return None
    def leave_base_property_declaration(self, node: nodes.BasePropertyDeclarationSyntax) -> None: return None
    def leave_base_type_declaration(self, node: nodes.BaseTypeDeclarationSyntax) -> None: return None
    def leave_base_type(self, node: nodes.BaseTypeSyntax) -> None: return None
    def leave_branching_directive_trivia(self, node: nodes.BranchingDirectiveTriviaSyntax) -> None: return None
    def leave_collection_element(self, node: nodes.CollectionElementSyntax) -> None: return None
    def leave_common_for_each_statement(self, node: nodes.CommonForEachStatementSyntax) -> None: return None
    def leave_conditional_directive_trivia(self, node: nodes.ConditionalDirectiveTriviaSyntax) -> None: return None
    def leave_cref(self, node: nodes.CrefSyntax) -> None: return None
    def leave_directive_trivia(self, node: nodes.DirectiveTriviaSyntax) -> None: return None
    def leave_expression_or_pattern(self, node: nodes.ExpressionOrPatternSyntax) -> None: return None
    def leave_expression(self, node: nodes.ExpressionSyntax) -> None: return None
    def leave_instance_expression(self, node: nodes.InstanceExpressionSyntax) -> None: return None
    def leave_interpolated_string_content(self, node: nodes.InterpolatedStringContentSyntax) -> None: return None
    def leave_lambda_expression(self, node: nodes.LambdaExpressionSyntax) -> None: return None
    def leave_line_or_span_directive_trivia(self, node: nodes.LineOrSpanDirectiveTriviaSyntax) -> None: return None
    def leave_member_cref(self, node: nodes.MemberCrefSyntax) -> None: return None
    def leave_member_declaration(self, node: nodes.MemberDeclarationSyntax) -> None: return None
    def leave_name(self, node: nodes.NameSyntax) -> None: return None
    def leave_pattern(self, node: nodes.PatternSyntax) -> None: return None
    def leave_query_clause(self, node: nodes.QueryClauseSyntax) -> None: return None
    def leave_select_or_group_clause(self, node: nodes.SelectOrGroupClauseSyntax) -> None: return None
    def leave_simple_name(self, node: nodes.SimpleNameSyntax) -> None: return None
    def leave_statement(self, node: nodes.StatementSyntax) -> None: return None
    def leave_structured_trivia(self, node: nodes.StructuredTriviaSyntax) -> None: return None
    def leave_switch_label(self, node: nodes.SwitchLabelSyntax) -> None: return None
    def leave_type_declaration(self, node: nodes.TypeDeclarationSyntax) -> None: return None
    def leave_type_parameter_constraint(self, node: nodes.TypeParameterConstraintSyntax) -> None: return None
    def leave_type(self, node: nodes.TypeSyntax) -> None: return None
    def leave_variable_designation(self, node: nodes.VariableDesignationSyntax) -> None: return None
    def leave_xml_attribute(self, node: nodes.XmlAttributeSyntax) -> None: return None
    def leave_xml_node(self, node: nodes.XmlNodeSyntax) -> None: return None
    def leave_accessor_declaration(self, node: nodes.AccessorDeclarationSyntax) -> None: return None
    def leave_accessor_list(self, node: nodes.AccessorListSyntax) -> None: return None
    def leave_alias_qualified_name(self, node: nodes.AliasQualifiedNameSyntax) -> None: return None
    def leave_allows_constraint_clause(self, node: nodes.AllowsConstraintClauseSyntax) -> None: return None
    def leave_anonymous_method_expression(self, node: nodes.AnonymousMethodExpressionSyntax) -> None: return None
    def leave_anonymous_object_creation_expression(self, node: nodes.AnonymousObjectCreationExpressionSyntax) -> None: return None
    def leave_anonymous_object_member_declarator(self, node: nodes.AnonymousObjectMemberDeclaratorSyntax) -> None: return None
    def leave_argument_list(self, node: nodes.ArgumentListSyntax) -> None: return None
    def leave_argument(self, node: nodes.ArgumentSyntax) -> None: return None
    def leave_array_creation_expression(self, node: nodes.ArrayCreationExpressionSyntax) -> None: return None
    def leave_array_rank_specifier(self, node: nodes.ArrayRankSpecifierSyntax) -> None: return None
    def leave_array_type(self, node: nodes.ArrayTypeSyntax) -> None: return None
    def leave_arrow_expression_clause(self, node: nodes.ArrowExpressionClauseSyntax) -> None: return None
    def leave_assignment_expression(self, node: nodes.AssignmentExpressionSyntax) -> None: return None
    def leave_attribute_argument_list(self, node: nodes.AttributeArgumentListSyntax) -> None: return None
    def leave_attribute_argument(self, node: nodes.AttributeArgumentSyntax) -> None: return None
    def leave_attribute_list(self, node: nodes.AttributeListSyntax) -> None: return None
    def leave_attribute(self, node: nodes.AttributeSyntax) -> None: return None
    def leave_attribute_target_specifier(self, node: nodes.AttributeTargetSpecifierSyntax) -> None: return None
    def leave_await_expression(self, node: nodes.AwaitExpressionSyntax) -> None: return None
    def leave_bad_directive_trivia(self, node: nodes.BadDirectiveTriviaSyntax) -> None: return None
    def leave_base_expression(self, node: nodes.BaseExpressionSyntax) -> None: return None
    def leave_base_list(self, node: nodes.BaseListSyntax) -> None: return None
    def leave_binary_expression(self, node: nodes.BinaryExpressionSyntax) -> None: return None
    def leave_binary_pattern(self, node: nodes.BinaryPatternSyntax) -> None: return None
    def leave_block(self, node: nodes.BlockSyntax) -> None: return None
    def leave_bracketed_argument_list(self, node: nodes.BracketedArgumentListSyntax) -> None: return None
    def leave_bracketed_parameter_list(self, node: nodes.BracketedParameterListSyntax) -> None: return None
    def leave_break_statement(self, node: nodes.BreakStatementSyntax) -> None: return None
    def leave_case_pattern_switch_label(self, node: nodes.CasePatternSwitchLabelSyntax) -> None: return None
    def leave_case_switch_label(self, node: nodes.CaseSwitchLabelSyntax) -> None: return None
    def leave_cast_expression(self, node: nodes.CastExpressionSyntax) -> None: return None
    def leave_catch_clause(self, node: nodes.CatchClauseSyntax) -> None: return None
    def leave_catch_declaration(self, node: nodes.CatchDeclarationSyntax) -> None: return None
    def leave_catch_filter_clause(self, node: nodes.CatchFilterClauseSyntax) -> None: return None
    def leave_checked_expression(self, node: nodes.CheckedExpressionSyntax) -> None: return None
    def leave_checked_statement(self, node: nodes.CheckedStatementSyntax) -> None: return None
    def leave_class_declaration(self, node: nodes.ClassDeclarationSyntax) -> None: return None
    def leave_class_or_struct_constraint(self, node: nodes.ClassOrStructConstraintSyntax) -> None: return None
    def leave_collection_expression(self, node: nodes.CollectionExpressionSyntax) -> None: return None
    def leave_compilation_unit(self, node: nodes.CompilationUnitSyntax) -> None: return None
    def leave_conditional_access_expression(self, node: nodes.ConditionalAccessExpressionSyntax) -> None: return None
    def leave_conditional_expression(self, node: nodes.ConditionalExpressionSyntax) -> None: return None
    def leave_constant_pattern(self, node: nodes.ConstantPatternSyntax) -> None: return None
    def leave_constructor_constraint(self, node: nodes.ConstructorConstraintSyntax) -> None: return None
    def leave_constructor_declaration(self, node: nodes.ConstructorDeclarationSyntax) -> None: return None
    def leave_constructor_initializer(self, node: nodes.ConstructorInitializerSyntax) -> None: return None
    def leave_continue_statement(self, node: nodes.ContinueStatementSyntax) -> None: return None
    def leave_conversion_operator_declaration(self, node: nodes.ConversionOperatorDeclarationSyntax) -> None: return None
    def leave_conversion_operator_member_cref(self, node: nodes.ConversionOperatorMemberCrefSyntax) -> None: return None
    def leave_cref_bracketed_parameter_list(self, node: nodes.CrefBracketedParameterListSyntax) -> None: return None
    def leave_cref_parameter_list(self, node: nodes.CrefParameterListSyntax) -> None: return None
    def leave_cref_parameter(self, node: nodes.CrefParameterSyntax) -> None: return None
    def leave_declaration_expression(self, node: nodes.DeclarationExpressionSyntax) -> None: return None
    def leave_declaration_pattern(self, node: nodes.DeclarationPatternSyntax) -> None: return None
    def leave_default_constraint(self, node: nodes.DefaultConstraintSyntax) -> None: return None
    def leave_default_expression(self, node: nodes.DefaultExpressionSyntax) -> None: return None
    def leave_default_switch_label(self, node: nodes.DefaultSwitchLabelSyntax) -> None: return None
    def leave_define_directive_trivia(self, node: nodes.DefineDirectiveTriviaSyntax) -> None: return None
    def leave_delegate_declaration(self, node: nodes.DelegateDeclarationSyntax) -> None: return None
    def leave_destructor_declaration(self, node: nodes.DestructorDeclarationSyntax) -> None: return None
    def leave_discard_designation(self, node: nodes.DiscardDesignationSyntax) -> None: return None
    def leave_discard_pattern(self, node: nodes.DiscardPatternSyntax) -> None: return None
    def leave_do_statement(self, node: nodes.DoStatementSyntax) -> None: return None
    def leave_documentation_comment_trivia(self, node: nodes.DocumentationCommentTriviaSyntax) -> None: return None
    def leave_element_access_expression(self, node: nodes.ElementAccessExpressionSyntax) -> None: return None
    def leave_element_binding_expression(self, node: nodes.ElementBindingExpressionSyntax) -> None: return None
    def leave_elif_directive_trivia(self, node: nodes.ElifDirectiveTriviaSyntax) -> None: return None
    def leave_else_clause(self, node: nodes.ElseClauseSyntax) -> None: return None
    def leave_else_directive_trivia(self, node: nodes.ElseDirectiveTriviaSyntax) -> None: return None
    def leave_empty_statement(self, node: nodes.EmptyStatementSyntax) -> None: return None
    def leave_end_if_directive_trivia(self, node: nodes.EndIfDirectiveTriviaSyntax) -> None: return None
    def leave_end_region_directive_trivia(self, node: nodes.EndRegionDirectiveTriviaSyntax) -> None: return None
    def leave_enum_declaration(self, node: nodes.EnumDeclarationSyntax) -> None: return None
    def leave_enum_member_declaration(self, node: nodes.EnumMemberDeclarationSyntax) -> None: return None
    def leave_equals_value_clause(self, node: nodes.EqualsValueClauseSyntax) -> None: return None
    def leave_error_directive_trivia(self, node: nodes.ErrorDirectiveTriviaSyntax) -> None: return None
    def leave_event_declaration(self, node: nodes.EventDeclarationSyntax) -> None: return None
    def leave_event_field_declaration(self, node: nodes.EventFieldDeclarationSyntax) -> None: return None
    def leave_explicit_interface_specifier(self, node: nodes.ExplicitInterfaceSpecifierSyntax) -> None: return None
    def leave_expression_colon(self, node: nodes.ExpressionColonSyntax) -> None: return None
    def leave_expression_element(self, node: nodes.ExpressionElementSyntax) -> None: return None
    def leave_expression_statement(self, node: nodes.ExpressionStatementSyntax) -> None: return None
    def leave_extension_block_declaration(self, node: nodes.ExtensionBlockDeclarationSyntax) -> None: return None
    def leave_extension_member_cref(self, node: nodes.ExtensionMemberCrefSyntax) -> None: return None
    def leave_extern_alias_directive(self, node: nodes.ExternAliasDirectiveSyntax) -> None: return None
    def leave_field_declaration(self, node: nodes.FieldDeclarationSyntax) -> None: return None
    def leave_field_expression(self, node: nodes.FieldExpressionSyntax) -> None: return None
    def leave_file_scoped_namespace_declaration(self, node: nodes.FileScopedNamespaceDeclarationSyntax) -> None: return None
    def leave_finally_clause(self, node: nodes.FinallyClauseSyntax) -> None: return None
    def leave_fixed_statement(self, node: nodes.FixedStatementSyntax) -> None: return None
    def leave_for_each_statement(self, node: nodes.ForEachStatementSyntax) -> None: return None
    def leave_for_each_variable_statement(self, node: nodes.ForEachVariableStatementSyntax) -> None: return None
    def leave_for_statement(self, node: nodes.ForStatementSyntax) -> None: return None
    def leave_from_clause(self, node: nodes.FromClauseSyntax) -> None: return None
    def leave_function_pointer_calling_convention(self, node: nodes.FunctionPointerCallingConventionSyntax) -> None: return None
    def leave_function_pointer_parameter_list(self, node: nodes.FunctionPointerParameterListSyntax) -> None: return None
    def leave_function_pointer_parameter(self, node: nodes.FunctionPointerParameterSyntax) -> None: return None
    def leave_function_pointer_type(self, node: nodes.FunctionPointerTypeSyntax) -> None: return None
    def leave_function_pointer_unmanaged_calling_convention_list(self, node: nodes.FunctionPointerUnmanagedCallingConventionListSyntax) -> None: return None
    def leave_function_pointer_unmanaged_calling_convention(self, node: nodes.FunctionPointerUnmanagedCallingConventionSyntax) -> None: return None
    def leave_generic_name(self, node: nodes.GenericNameSyntax) -> None: return None
    def leave_global_statement(self, node: nodes.GlobalStatementSyntax) -> None: return None
    def leave_goto_statement(self, node: nodes.GotoStatementSyntax) -> None: return None
    def leave_group_clause(self, node: nodes.GroupClauseSyntax) -> None: return None
    def leave_identifier_name(self, node: nodes.IdentifierNameSyntax) -> None: return None
    def leave_if_directive_trivia(self, node: nodes.IfDirectiveTriviaSyntax) -> None: return None
    def leave_if_statement(self, node: nodes.IfStatementSyntax) -> None: return None
    def leave_ignored_directive_trivia(self, node: nodes.IgnoredDirectiveTriviaSyntax) -> None: return None
    def leave_implicit_array_creation_expression(self, node: nodes.ImplicitArrayCreationExpressionSyntax) -> None: return None
    def leave_implicit_element_access(self, node: nodes.ImplicitElementAccessSyntax) -> None: return None
    def leave_implicit_object_creation_expression(self, node: nodes.ImplicitObjectCreationExpressionSyntax) -> None: return None
    def leave_implicit_stack_alloc_array_creation_expression(self, node: nodes.ImplicitStackAllocArrayCreationExpressionSyntax) -> None: return None
    def leave_incomplete_member(self, node: nodes.IncompleteMemberSyntax) -> None: return None
    def leave_indexer_declaration(self, node: nodes.IndexerDeclarationSyntax) -> None: return None
    def leave_indexer_member_cref(self, node: nodes.IndexerMemberCrefSyntax) -> None: return None
    def leave_initializer_expression(self, node: nodes.InitializerExpressionSyntax) -> None: return None
    def leave_interface_declaration(self, node: nodes.InterfaceDeclarationSyntax) -> None: return None
    def leave_interpolated_string_expression(self, node: nodes.InterpolatedStringExpressionSyntax) -> None: return None
    def leave_interpolated_string_text(self, node: nodes.InterpolatedStringTextSyntax) -> None: return None
    def leave_interpolation_alignment_clause(self, node: nodes.InterpolationAlignmentClauseSyntax) -> None: return None
    def leave_interpolation_format_clause(self, node: nodes.InterpolationFormatClauseSyntax) -> None: return None
    def leave_interpolation(self, node: nodes.InterpolationSyntax) -> None: return None
    def leave_invocation_expression(self, node: nodes.InvocationExpressionSyntax) -> None: return None
    def leave_is_pattern_expression(self, node: nodes.IsPatternExpressionSyntax) -> None: return None
    def leave_join_clause(self, node: nodes.JoinClauseSyntax) -> None: return None
    def leave_join_into_clause(self, node: nodes.JoinIntoClauseSyntax) -> None: return None
    def leave_labeled_statement(self, node: nodes.LabeledStatementSyntax) -> None: return None
    def leave_let_clause(self, node: nodes.LetClauseSyntax) -> None: return None
    def leave_line_directive_position(self, node: nodes.LineDirectivePositionSyntax) -> None: return None
    def leave_line_directive_trivia(self, node: nodes.LineDirectiveTriviaSyntax) -> None: return None
    def leave_line_span_directive_trivia(self, node: nodes.LineSpanDirectiveTriviaSyntax) -> None: return None
    def leave_list_pattern(self, node: nodes.ListPatternSyntax) -> None: return None
    def leave_literal_expression(self, node: nodes.LiteralExpressionSyntax) -> None: return None
    def leave_load_directive_trivia(self, node: nodes.LoadDirectiveTriviaSyntax) -> None: return None
    def leave_local_declaration_statement(self, node: nodes.LocalDeclarationStatementSyntax) -> None: return None
    def leave_local_function_statement(self, node: nodes.LocalFunctionStatementSyntax) -> None: return None
    def leave_lock_statement(self, node: nodes.LockStatementSyntax) -> None: return None
    def leave_make_ref_expression(self, node: nodes.MakeRefExpressionSyntax) -> None: return None
    def leave_member_access_expression(self, node: nodes.MemberAccessExpressionSyntax) -> None: return None
    def leave_member_binding_expression(self, node: nodes.MemberBindingExpressionSyntax) -> None: return None
    def leave_method_declaration(self, node: nodes.MethodDeclarationSyntax) -> None: return None
    def leave_name_colon(self, node: nodes.NameColonSyntax) -> None: return None
    def leave_name_equals(self, node: nodes.NameEqualsSyntax) -> None: return None
    def leave_name_member_cref(self, node: nodes.NameMemberCrefSyntax) -> None: return None
    def leave_namespace_declaration(self, node: nodes.NamespaceDeclarationSyntax) -> None: return None
    def leave_nullable_directive_trivia(self, node: nodes.NullableDirectiveTriviaSyntax) -> None: return None
    def leave_nullable_type(self, node: nodes.NullableTypeSyntax) -> None: return None
    def leave_object_creation_expression(self, node: nodes.ObjectCreationExpressionSyntax) -> None: return None
    def leave_omitted_array_size_expression(self, node: nodes.OmittedArraySizeExpressionSyntax) -> None: return None
    def leave_omitted_type_argument(self, node: nodes.OmittedTypeArgumentSyntax) -> None: return None
    def leave_operator_declaration(self, node: nodes.OperatorDeclarationSyntax) -> None: return None
    def leave_operator_member_cref(self, node: nodes.OperatorMemberCrefSyntax) -> None: return None
    def leave_order_by_clause(self, node: nodes.OrderByClauseSyntax) -> None: return None
    def leave_ordering(self, node: nodes.OrderingSyntax) -> None: return None
    def leave_parameter_list(self, node: nodes.ParameterListSyntax) -> None: return None
    def leave_parameter(self, node: nodes.ParameterSyntax) -> None: return None
    def leave_parenthesized_expression(self, node: nodes.ParenthesizedExpressionSyntax) -> None: return None
    def leave_parenthesized_lambda_expression(self, node: nodes.ParenthesizedLambdaExpressionSyntax) -> None: return None
    def leave_parenthesized_pattern(self, node: nodes.ParenthesizedPatternSyntax) -> None: return None
    def leave_parenthesized_variable_designation(self, node: nodes.ParenthesizedVariableDesignationSyntax) -> None: return None
    def leave_pointer_type(self, node: nodes.PointerTypeSyntax) -> None: return None
    def leave_positional_pattern_clause(self, node: nodes.PositionalPatternClauseSyntax) -> None: return None
    def leave_postfix_unary_expression(self, node: nodes.PostfixUnaryExpressionSyntax) -> None: return None
    def leave_pragma_checksum_directive_trivia(self, node: nodes.PragmaChecksumDirectiveTriviaSyntax) -> None: return None
    def leave_pragma_warning_directive_trivia(self, node: nodes.PragmaWarningDirectiveTriviaSyntax) -> None: return None
    def leave_predefined_type(self, node: nodes.PredefinedTypeSyntax) -> None: return None
    def leave_prefix_unary_expression(self, node: nodes.PrefixUnaryExpressionSyntax) -> None: return None
    def leave_primary_constructor_base_type(self, node: nodes.PrimaryConstructorBaseTypeSyntax) -> None: return None
    def leave_property_declaration(self, node: nodes.PropertyDeclarationSyntax) -> None: return None
    def leave_property_pattern_clause(self, node: nodes.PropertyPatternClauseSyntax) -> None: return None
    def leave_qualified_cref(self, node: nodes.QualifiedCrefSyntax) -> None: return None
    def leave_qualified_name(self, node: nodes.QualifiedNameSyntax) -> None: return None
    def leave_query_body(self, node: nodes.QueryBodySyntax) -> None: return None
    def leave_query_continuation(self, node: nodes.QueryContinuationSyntax) -> None: return None
    def leave_query_expression(self, node: nodes.QueryExpressionSyntax) -> None: return None
    def leave_range_expression(self, node: nodes.RangeExpressionSyntax) -> None: return None
    def leave_record_declaration(self, node: nodes.RecordDeclarationSyntax) -> None: return None
    def leave_recursive_pattern(self, node: nodes.RecursivePatternSyntax) -> None: return None
    def leave_ref_expression(self, node: nodes.RefExpressionSyntax) -> None: return None
    def leave_ref_struct_constraint(self, node: nodes.RefStructConstraintSyntax) -> None: return None
    def leave_ref_type_expression(self, node: nodes.RefTypeExpressionSyntax) -> None: return None
    def leave_ref_type(self, node: nodes.RefTypeSyntax) -> None: return None
    def leave_ref_value_expression(self, node: nodes.RefValueExpressionSyntax) -> None: return None
    def leave_reference_directive_trivia(self, node: nodes.ReferenceDirectiveTriviaSyntax) -> None: return None
    def leave_region_directive_trivia(self, node: nodes.RegionDirectiveTriviaSyntax) -> None: return None
    def leave_relational_pattern(self, node: nodes.RelationalPatternSyntax) -> None: return None
    def leave_return_statement(self, node: nodes.ReturnStatementSyntax) -> None: return None
    def leave_scoped_type(self, node: nodes.ScopedTypeSyntax) -> None: return None
    def leave_select_clause(self, node: nodes.SelectClauseSyntax) -> None: return None
    def leave_shebang_directive_trivia(self, node: nodes.ShebangDirectiveTriviaSyntax) -> None: return None
    def leave_simple_base_type(self, node: nodes.SimpleBaseTypeSyntax) -> None: return None
    def leave_simple_lambda_expression(self, node: nodes.SimpleLambdaExpressionSyntax) -> None: return None
    def leave_single_variable_designation(self, node: nodes.SingleVariableDesignationSyntax) -> None: return None
    def leave_size_of_expression(self, node: nodes.SizeOfExpressionSyntax) -> None: return None
    def leave_skipped_tokens_trivia(self, node: nodes.SkippedTokensTriviaSyntax) -> None: return None
    def leave_slice_pattern(self, node: nodes.SlicePatternSyntax) -> None: return None
    def leave_spread_element(self, node: nodes.SpreadElementSyntax) -> None: return None
    def leave_stack_alloc_array_creation_expression(self, node: nodes.StackAllocArrayCreationExpressionSyntax) -> None: return None
    def leave_struct_declaration(self, node: nodes.StructDeclarationSyntax) -> None: return None
    def leave_subpattern(self, node: nodes.SubpatternSyntax) -> None: return None
    def leave_switch_expression_arm(self, node: nodes.SwitchExpressionArmSyntax) -> None: return None
    def leave_switch_expression(self, node: nodes.SwitchExpressionSyntax) -> None: return None
    def leave_switch_section(self, node: nodes.SwitchSectionSyntax) -> None: return None
    def leave_switch_statement(self, node: nodes.SwitchStatementSyntax) -> None: return None
    def leave_this_expression(self, node: nodes.ThisExpressionSyntax) -> None: return None
    def leave_throw_expression(self, node: nodes.ThrowExpressionSyntax) -> None: return None
    def leave_throw_statement(self, node: nodes.ThrowStatementSyntax) -> None: return None
    def leave_try_statement(self, node: nodes.TryStatementSyntax) -> None: return None
    def leave_tuple_element(self, node: nodes.TupleElementSyntax) -> None: return None
    def leave_tuple_expression(self, node: nodes.TupleExpressionSyntax) -> None: return None
    def leave_tuple_type(self, node: nodes.TupleTypeSyntax) -> None: return None
    def leave_type_argument_list(self, node: nodes.TypeArgumentListSyntax) -> None: return None
    def leave_type_constraint(self, node: nodes.TypeConstraintSyntax) -> None: return None
    def leave_type_cref(self, node: nodes.TypeCrefSyntax) -> None: return None
    def leave_type_of_expression(self, node: nodes.TypeOfExpressionSyntax) -> None: return None
    def leave_type_parameter_constraint_clause(self, node: nodes.TypeParameterConstraintClauseSyntax) -> None: return None
    def leave_type_parameter_list(self, node: nodes.TypeParameterListSyntax) -> None: return None
    def leave_type_parameter(self, node: nodes.TypeParameterSyntax) -> None: return None
    def leave_type_pattern(self, node: nodes.TypePatternSyntax) -> None: return None
    def leave_unary_pattern(self, node: nodes.UnaryPatternSyntax) -> None: return None
    def leave_undef_directive_trivia(self, node: nodes.UndefDirectiveTriviaSyntax) -> None: return None
    def leave_union_declaration(self, node: nodes.UnionDeclarationSyntax) -> None: return None
    def leave_unsafe_expression(self, node: nodes.UnsafeExpressionSyntax) -> None: return None
    def leave_unsafe_statement(self, node: nodes.UnsafeStatementSyntax) -> None: return None
    def leave_using_directive(self, node: nodes.UsingDirectiveSyntax) -> None: return None
    def leave_using_statement(self, node: nodes.UsingStatementSyntax) -> None: return None
    def leave_var_pattern(self, node: nodes.VarPatternSyntax) -> None: return None
    def leave_variable_declaration(self, node: nodes.VariableDeclarationSyntax) -> None: return None
    def leave_variable_declarator(self, node: nodes.VariableDeclaratorSyntax) -> None: return None
    def leave_warning_directive_trivia(self, node: nodes.WarningDirectiveTriviaSyntax) -> None: return None
    def leave_when_clause(self, node: nodes.WhenClauseSyntax) -> None: return None
    def leave_where_clause(self, node: nodes.WhereClauseSyntax) -> None: return None
    def leave_while_statement(self, node: nodes.WhileStatementSyntax) -> None: return None
    def leave_with_element(self, node: nodes.WithElementSyntax) -> None: return None
    def leave_with_expression(self, node: nodes.WithExpressionSyntax) -> None: return None
    def leave_xml_cdata_section(self, node: nodes.XmlCDataSectionSyntax) -> None: return None
    def leave_xml_comment(self, node: nodes.XmlCommentSyntax) -> None: return None
    def leave_xml_cref_attribute(self, node: nodes.XmlCrefAttributeSyntax) -> None: return None
    def leave_xml_element_end_tag(self, node: nodes.XmlElementEndTagSyntax) -> None: return None
    def leave_xml_element_start_tag(self, node: nodes.XmlElementStartTagSyntax) -> None: return None
    def leave_xml_element(self, node: nodes.XmlElementSyntax) -> None: return None
    def leave_xml_empty_element(self, node: nodes.XmlEmptyElementSyntax) -> None: return None
    def leave_xml_name_attribute(self, node: nodes.XmlNameAttributeSyntax) -> None: return None
    def leave_xml_name(self, node: nodes.XmlNameSyntax) -> None: return None
    def leave_xml_prefix(self, node: nodes.XmlPrefixSyntax) -> None: return None
    def leave_xml_processing_instruction(self, node: nodes.XmlProcessingInstructionSyntax) -> None: return None
    def leave_xml_text_attribute(self, node: nodes.XmlTextAttributeSyntax) -> None: return None
    def leave_xml_text(self, node: nodes.XmlTextSyntax) -> None: return None
    def leave_yield_statement(self, node: nodes.YieldStatementSyntax) -> None: return None


class CSharpSyntaxRewriter(_Visits, SyntaxRewriter):
    """A SyntaxRewriter with typed hooks."""

    def leave_allows_constraint(self, original: nodes.AllowsConstraintSyntax, updated: nodes.AllowsConstraintSyntax) -> Replacement: return updated
    def leave_anonymous_function_expression(self, original: nodes.AnonymousFunctionExpressionSyntax, updated: nodes.AnonymousFunctionExpressionSyntax) -> Replacement: return updated
    def leave_base_argument_list(self, original: nodes.BaseArgumentListSyntax, updated: nodes.BaseArgumentListSyntax) -> Replacement: return updated
    def leave_base_cref_parameter_list(self, original: nodes.BaseCrefParameterListSyntax, updated: nodes.BaseCrefParameterListSyntax) -> Replacement: return updated
    def leave_base_expression_colon(self, original: nodes.BaseExpressionColonSyntax, updated: nodes.BaseExpressionColonSyntax) -> Replacement: return updated
    def leave_base_field_declaration(self, original: nodes.BaseFieldDeclarationSyntax, updated: nodes.BaseFieldDeclarationSyntax) -> Replacement: return updated
    def leave_base_method_declaration(self, original: nodes.BaseMethodDeclarationSyntax, updated: nodes.BaseMethodDeclarationSyntax) -> Replacement: return updated
    def leave_base_namespace_declaration(self, original: nodes.BaseNamespaceDeclarationSyntax, updated: nodes.BaseNamespaceDeclarationSyntax) -> Replacement: return updated
    def leave_base_object_creation_expression(self, original: nodes.BaseObjectCreationExpressionSyntax, updated: nodes.BaseObjectCreationExpressionSyntax) -> Replacement: return updated
    def leave_base_parameter_list(self, original: nodes.BaseParameterListSyntax, updated: nodes.BaseParameterListSyntax) -> Replacement: return updated
    def leave_base_parameter(self, original: nodes.BaseParameterSyntax, updated: nodes.BaseParameterSyntax) -> Replacement: return updated
    def leave_base_property_declaration(self, original: nodes.BasePropertyDeclarationSyntax, updated: nodes.BasePropertyDeclarationSyntax) -> Replacement: return updated
    def leave_base_type_declaration(self, original: nodes.BaseTypeDeclarationSyntax, updated: nodes.BaseTypeDeclarationSyntax) -> Replacement: return updated
    def leave_base_type(self, original: nodes.BaseTypeSyntax, updated: nodes.BaseTypeSyntax) -> Replacement: return updated
    def leave_branching_directive_trivia(self, original: nodes.BranchingDirectiveTriviaSyntax, updated: nodes.BranchingDirectiveTriviaSyntax) -> Replacement: return updated
    def leave_collection_element(self, original: nodes.CollectionElementSyntax, updated: nodes.CollectionElementSyntax) -> Replacement: return updated
    def leave_common_for_each_statement(self, original: nodes.CommonForEachStatementSyntax, updated: nodes.CommonForEachStatementSyntax) -> Replacement: return updated
    def leave_conditional_directive_trivia(self, original: nodes.ConditionalDirectiveTriviaSyntax, updated: nodes.ConditionalDirectiveTriviaSyntax) -> Replacement: return updated
    def leave_cref(self, original: nodes.CrefSyntax, updated: nodes.CrefSyntax) -> Replacement: return updated
    def leave_directive_trivia(self, original: nodes.DirectiveTriviaSyntax, updated: nodes.DirectiveTriviaSyntax) -> Replacement: return updated
    def leave_expression_or_pattern(self, original: nodes.ExpressionOrPatternSyntax, updated: nodes.ExpressionOrPatternSyntax) -> Replacement: return updated
    def leave_expression(self, original: nodes.ExpressionSyntax, updated: nodes.ExpressionSyntax) -> Replacement: return updated
    def leave_instance_expression(self, original: nodes.InstanceExpressionSyntax, updated: nodes.InstanceExpressionSyntax) -> Replacement: return updated
    def leave_interpolated_string_content(self, original: nodes.InterpolatedStringContentSyntax, updated: nodes.InterpolatedStringContentSyntax) -> Replacement: return updated
    def leave_lambda_expression(self, original: nodes.LambdaExpressionSyntax, updated: nodes.LambdaExpressionSyntax) -> Replacement: return updated
    def leave_line_or_span_directive_trivia(self, original: nodes.LineOrSpanDirectiveTriviaSyntax, updated: nodes.LineOrSpanDirectiveTriviaSyntax) -> Replacement: return updated
    def leave_member_cref(self, original: nodes.MemberCrefSyntax, updated: nodes.MemberCrefSyntax) -> Replacement: return updated
    def leave_member_declaration(self, original: nodes.MemberDeclarationSyntax, updated: nodes.MemberDeclarationSyntax) -> Replacement: return updated
    def leave_name(self, original: nodes.NameSyntax, updated: nodes.NameSyntax) -> Replacement: return updated
    def leave_pattern(self, original: nodes.PatternSyntax, updated: nodes.PatternSyntax) -> Replacement: return updated
    def leave_query_clause(self, original: nodes.QueryClauseSyntax, updated: nodes.QueryClauseSyntax) -> Replacement: return updated
    def leave_select_or_group_clause(self, original: nodes.SelectOrGroupClauseSyntax, updated: nodes.SelectOrGroupClauseSyntax) -> Replacement: return updated
    def leave_simple_name(self, original: nodes.SimpleNameSyntax, updated: nodes.SimpleNameSyntax) -> Replacement: return updated
    def leave_statement(self, original: nodes.StatementSyntax, updated: nodes.StatementSyntax) -> Replacement: return updated
    def leave_structured_trivia(self, original: nodes.StructuredTriviaSyntax, updated: nodes.StructuredTriviaSyntax) -> Replacement: return updated
    def leave_switch_label(self, original: nodes.SwitchLabelSyntax, updated: nodes.SwitchLabelSyntax) -> Replacement: return updated
    def leave_type_declaration(self, original: nodes.TypeDeclarationSyntax, updated: nodes.TypeDeclarationSyntax) -> Replacement: return updated
    def leave_type_parameter_constraint(self, original: nodes.TypeParameterConstraintSyntax, updated: nodes.TypeParameterConstraintSyntax) -> Replacement: return updated
    def leave_type(self, original: nodes.TypeSyntax, updated: nodes.TypeSyntax) -> Replacement: return updated
    def leave_variable_designation(self, original: nodes.VariableDesignationSyntax, updated: nodes.VariableDesignationSyntax) -> Replacement: return updated
    def leave_xml_attribute(self, original: nodes.XmlAttributeSyntax, updated: nodes.XmlAttributeSyntax) -> Replacement: return updated
    def leave_xml_node(self, original: nodes.XmlNodeSyntax, updated: nodes.XmlNodeSyntax) -> Replacement: return updated
    def leave_accessor_declaration(self, original: nodes.AccessorDeclarationSyntax, updated: nodes.AccessorDeclarationSyntax) -> Replacement: return updated
    def leave_accessor_list(self, original: nodes.AccessorListSyntax, updated: nodes.AccessorListSyntax) -> Replacement: return updated
    def leave_alias_qualified_name(self, original: nodes.AliasQualifiedNameSyntax, updated: nodes.AliasQualifiedNameSyntax) -> Replacement: return updated
    def leave_allows_constraint_clause(self, original: nodes.AllowsConstraintClauseSyntax, updated: nodes.AllowsConstraintClauseSyntax) -> Replacement: return updated
    def leave_anonymous_method_expression(self, original: nodes.AnonymousMethodExpressionSyntax, updated: nodes.AnonymousMethodExpressionSyntax) -> Replacement: return updated
    def leave_anonymous_object_creation_expression(self, original: nodes.AnonymousObjectCreationExpressionSyntax, updated: nodes.AnonymousObjectCreationExpressionSyntax) -> Replacement: return updated
    def leave_anonymous_object_member_declarator(self, original: nodes.AnonymousObjectMemberDeclaratorSyntax, updated: nodes.AnonymousObjectMemberDeclaratorSyntax) -> Replacement: return updated
    def leave_argument_list(self, original: nodes.ArgumentListSyntax, updated: nodes.ArgumentListSyntax) -> Replacement: return updated
    def leave_argument(self, original: nodes.ArgumentSyntax, updated: nodes.ArgumentSyntax) -> Replacement: return updated
    def leave_array_creation_expression(self, original: nodes.ArrayCreationExpressionSyntax, updated: nodes.ArrayCreationExpressionSyntax) -> Replacement: return updated
    def leave_array_rank_specifier(self, original: nodes.ArrayRankSpecifierSyntax, updated: nodes.ArrayRankSpecifierSyntax) -> Replacement: return updated
    def leave_array_type(self, original: nodes.ArrayTypeSyntax, updated: nodes.ArrayTypeSyntax) -> Replacement: return updated
    def leave_arrow_expression_clause(self, original: nodes.ArrowExpressionClauseSyntax, updated: nodes.ArrowExpressionClauseSyntax) -> Replacement: return updated
    def leave_assignment_expression(self, original: nodes.AssignmentExpressionSyntax, updated: nodes.AssignmentExpressionSyntax) -> Replacement: return updated
    def leave_attribute_argument_list(self, original: nodes.AttributeArgumentListSyntax, updated: nodes.AttributeArgumentListSyntax) -> Replacement: return updated
    def leave_attribute_argument(self, original: nodes.AttributeArgumentSyntax, updated: nodes.AttributeArgumentSyntax) -> Replacement: return updated
    def leave_attribute_list(self, original: nodes.AttributeListSyntax, updated: nodes.AttributeListSyntax) -> Replacement: return updated
    def leave_attribute(self, original: nodes.AttributeSyntax, updated: nodes.AttributeSyntax) -> Replacement: return updated
    def leave_attribute_target_specifier(self, original: nodes.AttributeTargetSpecifierSyntax, updated: nodes.AttributeTargetSpecifierSyntax) -> Replacement: return updated
    def leave_await_expression(self, original: nodes.AwaitExpressionSyntax, updated: nodes.AwaitExpressionSyntax) -> Replacement: return updated
    def leave_bad_directive_trivia(self, original: nodes.BadDirectiveTriviaSyntax, updated: nodes.BadDirectiveTriviaSyntax) -> Replacement: return updated
    def leave_base_expression(self, original: nodes.BaseExpressionSyntax, updated: nodes.BaseExpressionSyntax) -> Replacement: return updated
    def leave_base_list(self, original: nodes.BaseListSyntax, updated: nodes.BaseListSyntax) -> Replacement: return updated
    def leave_binary_expression(self, original: nodes.BinaryExpressionSyntax, updated: nodes.BinaryExpressionSyntax) -> Replacement: return updated
    def leave_binary_pattern(self, original: nodes.BinaryPatternSyntax, updated: nodes.BinaryPatternSyntax) -> Replacement: return updated
    def leave_block(self, original: nodes.BlockSyntax, updated: nodes.BlockSyntax) -> Replacement: return updated
    def leave_bracketed_argument_list(self, original: nodes.BracketedArgumentListSyntax, updated: nodes.BracketedArgumentListSyntax) -> Replacement: return updated
    def leave_bracketed_parameter_list(self, original: nodes.BracketedParameterListSyntax, updated: nodes.BracketedParameterListSyntax) -> Replacement: return updated
    def leave_break_statement(self, original: nodes.BreakStatementSyntax, updated: nodes.BreakStatementSyntax) -> Replacement: return updated
    def leave_case_pattern_switch_label(self, original: nodes.CasePatternSwitchLabelSyntax, updated: nodes.CasePatternSwitchLabelSyntax) -> Replacement: return updated
    def leave_case_switch_label(self, original: nodes.CaseSwitchLabelSyntax, updated: nodes.CaseSwitchLabelSyntax) -> Replacement: return updated
    def leave_cast_expression(self, original: nodes.CastExpressionSyntax, updated: nodes.CastExpressionSyntax) -> Replacement: return updated
    def leave_catch_clause(self, original: nodes.CatchClauseSyntax, updated: nodes.CatchClauseSyntax) -> Replacement: return updated
    def leave_catch_declaration(self, original: nodes.CatchDeclarationSyntax, updated: nodes.CatchDeclarationSyntax) -> Replacement: return updated
    def leave_catch_filter_clause(self, original: nodes.CatchFilterClauseSyntax, updated: nodes.CatchFilterClauseSyntax) -> Replacement: return updated
    def leave_checked_expression(self, original: nodes.CheckedExpressionSyntax, updated: nodes.CheckedExpressionSyntax) -> Replacement: return updated
    def leave_checked_statement(self, original: nodes.CheckedStatementSyntax, updated: nodes.CheckedStatementSyntax) -> Replacement: return updated
    def leave_class_declaration(self, original: nodes.ClassDeclarationSyntax, updated: nodes.ClassDeclarationSyntax) -> Replacement: return updated
    def leave_class_or_struct_constraint(self, original: nodes.ClassOrStructConstraintSyntax, updated: nodes.ClassOrStructConstraintSyntax) -> Replacement: return updated
    def leave_collection_expression(self, original: nodes.CollectionExpressionSyntax, updated: nodes.CollectionExpressionSyntax) -> Replacement: return updated
    def leave_compilation_unit(self, original: nodes.CompilationUnitSyntax, updated: nodes.CompilationUnitSyntax) -> Replacement: return updated
    def leave_conditional_access_expression(self, original: nodes.ConditionalAccessExpressionSyntax, updated: nodes.ConditionalAccessExpressionSyntax) -> Replacement: return updated
    def leave_conditional_expression(self, original: nodes.ConditionalExpressionSyntax, updated: nodes.ConditionalExpressionSyntax) -> Replacement: return updated
    def leave_constant_pattern(self, original: nodes.ConstantPatternSyntax, updated: nodes.ConstantPatternSyntax) -> Replacement: return updated
    def leave_constructor_constraint(self, original: nodes.ConstructorConstraintSyntax, updated: nodes.ConstructorConstraintSyntax) -> Replacement: return updated
    def leave_constructor_declaration(self, original: nodes.ConstructorDeclarationSyntax, updated: nodes.ConstructorDeclarationSyntax) -> Replacement: return updated
    def leave_constructor_initializer(self, original: nodes.ConstructorInitializerSyntax, updated: nodes.ConstructorInitializerSyntax) -> Replacement: return updated
    def leave_continue_statement(self, original: nodes.ContinueStatementSyntax, updated: nodes.ContinueStatementSyntax) -> Replacement: return updated
    def leave_conversion_operator_declaration(self, original: nodes.ConversionOperatorDeclarationSyntax, updated: nodes.ConversionOperatorDeclarationSyntax) -> Replacement: return updated
    def leave_conversion_operator_member_cref(self, original: nodes.ConversionOperatorMemberCrefSyntax, updated: nodes.ConversionOperatorMemberCrefSyntax) -> Replacement: return updated
    def leave_cref_bracketed_parameter_list(self, original: nodes.CrefBracketedParameterListSyntax, updated: nodes.CrefBracketedParameterListSyntax) -> Replacement: return updated
    def leave_cref_parameter_list(self, original: nodes.CrefParameterListSyntax, updated: nodes.CrefParameterListSyntax) -> Replacement: return updated
    def leave_cref_parameter(self, original: nodes.CrefParameterSyntax, updated: nodes.CrefParameterSyntax) -> Replacement: return updated
    def leave_declaration_expression(self, original: nodes.DeclarationExpressionSyntax, updated: nodes.DeclarationExpressionSyntax) -> Replacement: return updated
    def leave_declaration_pattern(self, original: nodes.DeclarationPatternSyntax, updated: nodes.DeclarationPatternSyntax) -> Replacement: return updated
    def leave_default_constraint(self, original: nodes.DefaultConstraintSyntax, updated: nodes.DefaultConstraintSyntax) -> Replacement: return updated
    def leave_default_expression(self, original: nodes.DefaultExpressionSyntax, updated: nodes.DefaultExpressionSyntax) -> Replacement: return updated
    def leave_default_switch_label(self, original: nodes.DefaultSwitchLabelSyntax, updated: nodes.DefaultSwitchLabelSyntax) -> Replacement: return updated
    def leave_define_directive_trivia(self, original: nodes.DefineDirectiveTriviaSyntax, updated: nodes.DefineDirectiveTriviaSyntax) -> Replacement: return updated
    def leave_delegate_declaration(self, original: nodes.DelegateDeclarationSyntax, updated: nodes.DelegateDeclarationSyntax) -> Replacement: return updated
    def leave_destructor_declaration(self, original: nodes.DestructorDeclarationSyntax, updated: nodes.DestructorDeclarationSyntax) -> Replacement: return updated
    def leave_discard_designation(self, original: nodes.DiscardDesignationSyntax, updated: nodes.DiscardDesignationSyntax) -> Replacement: return updated
    def leave_discard_pattern(self, original: nodes.DiscardPatternSyntax, updated: nodes.DiscardPatternSyntax) -> Replacement: return updated
    def leave_do_statement(self, original: nodes.DoStatementSyntax, updated: nodes.DoStatementSyntax) -> Replacement: return updated
    def leave_documentation_comment_trivia(self, original: nodes.DocumentationCommentTriviaSyntax, updated: nodes.DocumentationCommentTriviaSyntax) -> Replacement: return updated
    def leave_element_access_expression(self, original: nodes.ElementAccessExpressionSyntax, updated: nodes.ElementAccessExpressionSyntax) -> Replacement: return updated
    def leave_element_binding_expression(self, original: nodes.ElementBindingExpressionSyntax, updated: nodes.ElementBindingExpressionSyntax) -> Replacement: return updated
    def leave_elif_directive_trivia(self, original: nodes.ElifDirectiveTriviaSyntax, updated: nodes.ElifDirectiveTriviaSyntax) -> Replacement: return updated
    def leave_else_clause(self, original: nodes.ElseClauseSyntax, updated: nodes.ElseClauseSyntax) -> Replacement: return updated
    def leave_else_directive_trivia(self, original: nodes.ElseDirectiveTriviaSyntax, updated: nodes.ElseDirectiveTriviaSyntax) -> Replacement: return updated
    def leave_empty_statement(self, original: nodes.EmptyStatementSyntax, updated: nodes.EmptyStatementSyntax) -> Replacement: return updated
    def leave_end_if_directive_trivia(self, original: nodes.EndIfDirectiveTriviaSyntax, updated: nodes.EndIfDirectiveTriviaSyntax) -> Replacement: return updated
    def leave_end_region_directive_trivia(self, original: nodes.EndRegionDirectiveTriviaSyntax, updated: nodes.EndRegionDirectiveTriviaSyntax) -> Replacement: return updated
    def leave_enum_declaration(self, original: nodes.EnumDeclarationSyntax, updated: nodes.EnumDeclarationSyntax) -> Replacement: return updated
    def leave_enum_member_declaration(self, original: nodes.EnumMemberDeclarationSyntax, updated: nodes.EnumMemberDeclarationSyntax) -> Replacement: return updated
    def leave_equals_value_clause(self, original: nodes.EqualsValueClauseSyntax, updated: nodes.EqualsValueClauseSyntax) -> Replacement: return updated
    def leave_error_directive_trivia(self, original: nodes.ErrorDirectiveTriviaSyntax, updated: nodes.ErrorDirectiveTriviaSyntax) -> Replacement: return updated
    def leave_event_declaration(self, original: nodes.EventDeclarationSyntax, updated: nodes.EventDeclarationSyntax) -> Replacement: return updated
    def leave_event_field_declaration(self, original: nodes.EventFieldDeclarationSyntax, updated: nodes.EventFieldDeclarationSyntax) -> Replacement: return updated
    def leave_explicit_interface_specifier(self, original: nodes.ExplicitInterfaceSpecifierSyntax, updated: nodes.ExplicitInterfaceSpecifierSyntax) -> Replacement: return updated
    def leave_expression_colon(self, original: nodes.ExpressionColonSyntax, updated: nodes.ExpressionColonSyntax) -> Replacement: return updated
    def leave_expression_element(self, original: nodes.ExpressionElementSyntax, updated: nodes.ExpressionElementSyntax) -> Replacement: return updated
    def leave_expression_statement(self, original: nodes.ExpressionStatementSyntax, updated: nodes.ExpressionStatementSyntax) -> Replacement: return updated
    def leave_extension_block_declaration(self, original: nodes.ExtensionBlockDeclarationSyntax, updated: nodes.ExtensionBlockDeclarationSyntax) -> Replacement: return updated
    def leave_extension_member_cref(self, original: nodes.ExtensionMemberCrefSyntax, updated: nodes.ExtensionMemberCrefSyntax) -> Replacement: return updated
    def leave_extern_alias_directive(self, original: nodes.ExternAliasDirectiveSyntax, updated: nodes.ExternAliasDirectiveSyntax) -> Replacement: return updated
    def leave_field_declaration(self, original: nodes.FieldDeclarationSyntax, updated: nodes.FieldDeclarationSyntax) -> Replacement: return updated
    def leave_field_expression(self, original: nodes.FieldExpressionSyntax, updated: nodes.FieldExpressionSyntax) -> Replacement: return updated
    def leave_file_scoped_namespace_declaration(self, original: nodes.FileScopedNamespaceDeclarationSyntax, updated: nodes.FileScopedNamespaceDeclarationSyntax) -> Replacement: return updated
    def leave_finally_clause(self, original: nodes.FinallyClauseSyntax, updated: nodes.FinallyClauseSyntax) -> Replacement: return updated
    def leave_fixed_statement(self, original: nodes.FixedStatementSyntax, updated: nodes.FixedStatementSyntax) -> Replacement: return updated
    def leave_for_each_statement(self, original: nodes.ForEachStatementSyntax, updated: nodes.ForEachStatementSyntax) -> Replacement: return updated
    def leave_for_each_variable_statement(self, original: nodes.ForEachVariableStatementSyntax, updated: nodes.ForEachVariableStatementSyntax) -> Replacement: return updated
    def leave_for_statement(self, original: nodes.ForStatementSyntax, updated: nodes.ForStatementSyntax) -> Replacement: return updated
    def leave_from_clause(self, original: nodes.FromClauseSyntax, updated: nodes.FromClauseSyntax) -> Replacement: return updated
    def leave_function_pointer_calling_convention(self, original: nodes.FunctionPointerCallingConventionSyntax, updated: nodes.FunctionPointerCallingConventionSyntax) -> Replacement: return updated
    def leave_function_pointer_parameter_list(self, original: nodes.FunctionPointerParameterListSyntax, updated: nodes.FunctionPointerParameterListSyntax) -> Replacement: return updated
    def leave_function_pointer_parameter(self, original: nodes.FunctionPointerParameterSyntax, updated: nodes.FunctionPointerParameterSyntax) -> Replacement: return updated
    def leave_function_pointer_type(self, original: nodes.FunctionPointerTypeSyntax, updated: nodes.FunctionPointerTypeSyntax) -> Replacement: return updated
    def leave_function_pointer_unmanaged_calling_convention_list(self, original: nodes.FunctionPointerUnmanagedCallingConventionListSyntax, updated: nodes.FunctionPointerUnmanagedCallingConventionListSyntax) -> Replacement: return updated
    def leave_function_pointer_unmanaged_calling_convention(self, original: nodes.FunctionPointerUnmanagedCallingConventionSyntax, updated: nodes.FunctionPointerUnmanagedCallingConventionSyntax) -> Replacement: return updated
    def leave_generic_name(self, original: nodes.GenericNameSyntax, updated: nodes.GenericNameSyntax) -> Replacement: return updated
    def leave_global_statement(self, original: nodes.GlobalStatementSyntax, updated: nodes.GlobalStatementSyntax) -> Replacement: return updated
    def leave_goto_statement(self, original: nodes.GotoStatementSyntax, updated: nodes.GotoStatementSyntax) -> Replacement: return updated
    def leave_group_clause(self, original: nodes.GroupClauseSyntax, updated: nodes.GroupClauseSyntax) -> Replacement: return updated
    def leave_identifier_name(self, original: nodes.IdentifierNameSyntax, updated: nodes.IdentifierNameSyntax) -> Replacement: return updated
    def leave_if_directive_trivia(self, original: nodes.IfDirectiveTriviaSyntax, updated: nodes.IfDirectiveTriviaSyntax) -> Replacement: return updated
    def leave_if_statement(self, original: nodes.IfStatementSyntax, updated: nodes.IfStatementSyntax) -> Replacement: return updated
    def leave_ignored_directive_trivia(self, original: nodes.IgnoredDirectiveTriviaSyntax, updated: nodes.IgnoredDirectiveTriviaSyntax) -> Replacement: return updated
    def leave_implicit_array_creation_expression(self, original: nodes.ImplicitArrayCreationExpressionSyntax, updated: nodes.ImplicitArrayCreationExpressionSyntax) -> Replacement: return updated
    def leave_implicit_element_access(self, original: nodes.ImplicitElementAccessSyntax, updated: nodes.ImplicitElementAccessSyntax) -> Replacement: return updated
    def leave_implicit_object_creation_expression(self, original: nodes.ImplicitObjectCreationExpressionSyntax, updated: nodes.ImplicitObjectCreationExpressionSyntax) -> Replacement: return updated
    def leave_implicit_stack_alloc_array_creation_expression(self, original: nodes.ImplicitStackAllocArrayCreationExpressionSyntax, updated: nodes.ImplicitStackAllocArrayCreationExpressionSyntax) -> Replacement: return updated
    def leave_incomplete_member(self, original: nodes.IncompleteMemberSyntax, updated: nodes.IncompleteMemberSyntax) -> Replacement: return updated
    def leave_indexer_declaration(self, original: nodes.IndexerDeclarationSyntax, updated: nodes.IndexerDeclarationSyntax) -> Replacement: return updated
    def leave_indexer_member_cref(self, original: nodes.IndexerMemberCrefSyntax, updated: nodes.IndexerMemberCrefSyntax) -> Replacement: return updated
    def leave_initializer_expression(self, original: nodes.InitializerExpressionSyntax, updated: nodes.InitializerExpressionSyntax) -> Replacement: return updated
    def leave_interface_declaration(self, original: nodes.InterfaceDeclarationSyntax, updated: nodes.InterfaceDeclarationSyntax) -> Replacement: return updated
    def leave_interpolated_string_expression(self, original: nodes.InterpolatedStringExpressionSyntax, updated: nodes.InterpolatedStringExpressionSyntax) -> Replacement: return updated
    def leave_interpolated_string_text(self, original: nodes.InterpolatedStringTextSyntax, updated: nodes.InterpolatedStringTextSyntax) -> Replacement: return updated
    def leave_interpolation_alignment_clause(self, original: nodes.InterpolationAlignmentClauseSyntax, updated: nodes.InterpolationAlignmentClauseSyntax) -> Replacement: return updated
    def leave_interpolation_format_clause(self, original: nodes.InterpolationFormatClauseSyntax, updated: nodes.InterpolationFormatClauseSyntax) -> Replacement: return updated
    def leave_interpolation(self, original: nodes.InterpolationSyntax, updated: nodes.InterpolationSyntax) -> Replacement: return updated
    def leave_invocation_expression(self, original: nodes.InvocationExpressionSyntax, updated: nodes.InvocationExpressionSyntax) -> Replacement: return updated
    def leave_is_pattern_expression(self, original: nodes.IsPatternExpressionSyntax, updated: nodes.IsPatternExpressionSyntax) -> Replacement: return updated
    def leave_join_clause(self, original: nodes.JoinClauseSyntax, updated: nodes.JoinClauseSyntax) -> Replacement: return updated
    def leave_join_into_clause(self, original: nodes.JoinIntoClauseSyntax, updated: nodes.JoinIntoClauseSyntax) -> Replacement: return updated
    def leave_labeled_statement(self, original: nodes.LabeledStatementSyntax, updated: nodes.LabeledStatementSyntax) -> Replacement: return updated
    def leave_let_clause(self, original: nodes.LetClauseSyntax, updated: nodes.LetClauseSyntax) -> Replacement: return updated
    def leave_line_directive_position(self, original: nodes.LineDirectivePositionSyntax, updated: nodes.LineDirectivePositionSyntax) -> Replacement: return updated
    def leave_line_directive_trivia(self, original: nodes.LineDirectiveTriviaSyntax, updated: nodes.LineDirectiveTriviaSyntax) -> Replacement: return updated
    def leave_line_span_directive_trivia(self, original: nodes.LineSpanDirectiveTriviaSyntax, updated: nodes.LineSpanDirectiveTriviaSyntax) -> Replacement: return updated
    def leave_list_pattern(self, original: nodes.ListPatternSyntax, updated: nodes.ListPatternSyntax) -> Replacement: return updated
    def leave_literal_expression(self, original: nodes.LiteralExpressionSyntax, updated: nodes.LiteralExpressionSyntax) -> Replacement: return updated
    def leave_load_directive_trivia(self, original: nodes.LoadDirectiveTriviaSyntax, updated: nodes.LoadDirectiveTriviaSyntax) -> Replacement: return updated
    def leave_local_declaration_statement(self, original: nodes.LocalDeclarationStatementSyntax, updated: nodes.LocalDeclarationStatementSyntax) -> Replacement: return updated
    def leave_local_function_statement(self, original: nodes.LocalFunctionStatementSyntax, updated: nodes.LocalFunctionStatementSyntax) -> Replacement: return updated
    def leave_lock_statement(self, original: nodes.LockStatementSyntax, updated: nodes.LockStatementSyntax) -> Replacement: return updated
    def leave_make_ref_expression(self, original: nodes.MakeRefExpressionSyntax, updated: nodes.MakeRefExpressionSyntax) -> Replacement: return updated
    def leave_member_access_expression(self, original: nodes.MemberAccessExpressionSyntax, updated: nodes.MemberAccessExpressionSyntax) -> Replacement: return updated
    def leave_member_binding_expression(self, original: nodes.MemberBindingExpressionSyntax, updated: nodes.MemberBindingExpressionSyntax) -> Replacement: return updated
    def leave_method_declaration(self, original: nodes.MethodDeclarationSyntax, updated: nodes.MethodDeclarationSyntax) -> Replacement: return updated
    def leave_name_colon(self, original: nodes.NameColonSyntax, updated: nodes.NameColonSyntax) -> Replacement: return updated
    def leave_name_equals(self, original: nodes.NameEqualsSyntax, updated: nodes.NameEqualsSyntax) -> Replacement: return updated
    def leave_name_member_cref(self, original: nodes.NameMemberCrefSyntax, updated: nodes.NameMemberCrefSyntax) -> Replacement: return updated
    def leave_namespace_declaration(self, original: nodes.NamespaceDeclarationSyntax, updated: nodes.NamespaceDeclarationSyntax) -> Replacement: return updated
    def leave_nullable_directive_trivia(self, original: nodes.NullableDirectiveTriviaSyntax, updated: nodes.NullableDirectiveTriviaSyntax) -> Replacement: return updated
    def leave_nullable_type(self, original: nodes.NullableTypeSyntax, updated: nodes.NullableTypeSyntax) -> Replacement: return updated
    def leave_object_creation_expression(self, original: nodes.ObjectCreationExpressionSyntax, updated: nodes.ObjectCreationExpressionSyntax) -> Replacement: return updated
    def leave_omitted_array_size_expression(self, original: nodes.OmittedArraySizeExpressionSyntax, updated: nodes.OmittedArraySizeExpressionSyntax) -> Replacement: return updated
    def leave_omitted_type_argument(self, original: nodes.OmittedTypeArgumentSyntax, updated: nodes.OmittedTypeArgumentSyntax) -> Replacement: return updated
    def leave_operator_declaration(self, original: nodes.OperatorDeclarationSyntax, updated: nodes.OperatorDeclarationSyntax) -> Replacement: return updated
    def leave_operator_member_cref(self, original: nodes.OperatorMemberCrefSyntax, updated: nodes.OperatorMemberCrefSyntax) -> Replacement: return updated
    def leave_order_by_clause(self, original: nodes.OrderByClauseSyntax, updated: nodes.OrderByClauseSyntax) -> Replacement: return updated
    def leave_ordering(self, original: nodes.OrderingSyntax, updated: nodes.OrderingSyntax) -> Replacement: return updated
    def leave_parameter_list(self, original: nodes.ParameterListSyntax, updated: nodes.ParameterListSyntax) -> Replacement: return updated
    def leave_parameter(self, original: nodes.ParameterSyntax, updated: nodes.ParameterSyntax) -> Replacement: return updated
    def leave_parenthesized_expression(self, original: nodes.ParenthesizedExpressionSyntax, updated: nodes.ParenthesizedExpressionSyntax) -> Replacement: return updated
    def leave_parenthesized_lambda_expression(self, original: nodes.ParenthesizedLambdaExpressionSyntax, updated: nodes.ParenthesizedLambdaExpressionSyntax) -> Replacement: return updated
    def leave_parenthesized_pattern(self, original: nodes.ParenthesizedPatternSyntax, updated: nodes.ParenthesizedPatternSyntax) -> Replacement: return updated
    def leave_parenthesized_variable_designation(self, original: nodes.ParenthesizedVariableDesignationSyntax, updated: nodes.ParenthesizedVariableDesignationSyntax) -> Replacement: return updated
    def leave_pointer_type(self, original: nodes.PointerTypeSyntax, updated: nodes.PointerTypeSyntax) -> Replacement: return updated
    def leave_positional_pattern_clause(self, original: nodes.PositionalPatternClauseSyntax, updated: nodes.PositionalPatternClauseSyntax) -> Replacement: return updated
    def leave_postfix_unary_expression(self, original: nodes.PostfixUnaryExpressionSyntax, updated: nodes.PostfixUnaryExpressionSyntax) -> Replacement: return updated
    def leave_pragma_checksum_directive_trivia(self, original: nodes.PragmaChecksumDirectiveTriviaSyntax, updated: nodes.PragmaChecksumDirectiveTriviaSyntax) -> Replacement: return updated
    def leave_pragma_warning_directive_trivia(self, original: nodes.PragmaWarningDirectiveTriviaSyntax, updated: nodes.PragmaWarningDirectiveTriviaSyntax) -> Replacement: return updated
    def leave_predefined_type(self, original: nodes.PredefinedTypeSyntax, updated: nodes.PredefinedTypeSyntax) -> Replacement: return updated
    def leave_prefix_unary_expression(self, original: nodes.PrefixUnaryExpressionSyntax, updated: nodes.PrefixUnaryExpressionSyntax) -> Replacement: return updated
    def leave_primary_constructor_base_type(self, original: nodes.PrimaryConstructorBaseTypeSyntax, updated: nodes.PrimaryConstructorBaseTypeSyntax) -> Replacement: return updated
    def leave_property_declaration(self, original: nodes.PropertyDeclarationSyntax, updated: nodes.PropertyDeclarationSyntax) -> Replacement: return updated
    def leave_property_pattern_clause(self, original: nodes.PropertyPatternClauseSyntax, updated: nodes.PropertyPatternClauseSyntax) -> Replacement: return updated
    def leave_qualified_cref(self, original: nodes.QualifiedCrefSyntax, updated: nodes.QualifiedCrefSyntax) -> Replacement: return updated
    def leave_qualified_name(self, original: nodes.QualifiedNameSyntax, updated: nodes.QualifiedNameSyntax) -> Replacement: return updated
    def leave_query_body(self, original: nodes.QueryBodySyntax, updated: nodes.QueryBodySyntax) -> Replacement: return updated
    def leave_query_continuation(self, original: nodes.QueryContinuationSyntax, updated: nodes.QueryContinuationSyntax) -> Replacement: return updated
    def leave_query_expression(self, original: nodes.QueryExpressionSyntax, updated: nodes.QueryExpressionSyntax) -> Replacement: return updated
    def leave_range_expression(self, original: nodes.RangeExpressionSyntax, updated: nodes.RangeExpressionSyntax) -> Replacement: return updated
    def leave_record_declaration(self, original: nodes.RecordDeclarationSyntax, updated: nodes.RecordDeclarationSyntax) -> Replacement: return updated
    def leave_recursive_pattern(self, original: nodes.RecursivePatternSyntax, updated: nodes.RecursivePatternSyntax) -> Replacement: return updated
    def leave_ref_expression(self, original: nodes.RefExpressionSyntax, updated: nodes.RefExpressionSyntax) -> Replacement: return updated
    def leave_ref_struct_constraint(self, original: nodes.RefStructConstraintSyntax, updated: nodes.RefStructConstraintSyntax) -> Replacement: return updated
    def leave_ref_type_expression(self, original: nodes.RefTypeExpressionSyntax, updated: nodes.RefTypeExpressionSyntax) -> Replacement: return updated
    def leave_ref_type(self, original: nodes.RefTypeSyntax, updated: nodes.RefTypeSyntax) -> Replacement: return updated
    def leave_ref_value_expression(self, original: nodes.RefValueExpressionSyntax, updated: nodes.RefValueExpressionSyntax) -> Replacement: return updated
    def leave_reference_directive_trivia(self, original: nodes.ReferenceDirectiveTriviaSyntax, updated: nodes.ReferenceDirectiveTriviaSyntax) -> Replacement: return updated
    def leave_region_directive_trivia(self, original: nodes.RegionDirectiveTriviaSyntax, updated: nodes.RegionDirectiveTriviaSyntax) -> Replacement: return updated
    def leave_relational_pattern(self, original: nodes.RelationalPatternSyntax, updated: nodes.RelationalPatternSyntax) -> Replacement: return updated
    def leave_return_statement(self, original: nodes.ReturnStatementSyntax, updated: nodes.ReturnStatementSyntax) -> Replacement: return updated
    def leave_scoped_type(self, original: nodes.ScopedTypeSyntax, updated: nodes.ScopedTypeSyntax) -> Replacement: return updated
    def leave_select_clause(self, original: nodes.SelectClauseSyntax, updated: nodes.SelectClauseSyntax) -> Replacement: return updated
    def leave_shebang_directive_trivia(self, original: nodes.ShebangDirectiveTriviaSyntax, updated: nodes.ShebangDirectiveTriviaSyntax) -> Replacement: return updated
    def leave_simple_base_type(self, original: nodes.SimpleBaseTypeSyntax, updated: nodes.SimpleBaseTypeSyntax) -> Replacement: return updated
    def leave_simple_lambda_expression(self, original: nodes.SimpleLambdaExpressionSyntax, updated: nodes.SimpleLambdaExpressionSyntax) -> Replacement: return updated
    def leave_single_variable_designation(self, original: nodes.SingleVariableDesignationSyntax, updated: nodes.SingleVariableDesignationSyntax) -> Replacement: return updated
    def leave_size_of_expression(self, original: nodes.SizeOfExpressionSyntax, updated: nodes.SizeOfExpressionSyntax) -> Replacement: return updated
    def leave_skipped_tokens_trivia(self, original: nodes.SkippedTokensTriviaSyntax, updated: nodes.SkippedTokensTriviaSyntax) -> Replacement: return updated
    def leave_slice_pattern(self, original: nodes.SlicePatternSyntax, updated: nodes.SlicePatternSyntax) -> Replacement: return updated
    def leave_spread_element(self, original: nodes.SpreadElementSyntax, updated: nodes.SpreadElementSyntax) -> Replacement: return updated
    def leave_stack_alloc_array_creation_expression(self, original: nodes.StackAllocArrayCreationExpressionSyntax, updated: nodes.StackAllocArrayCreationExpressionSyntax) -> Replacement: return updated
    def leave_struct_declaration(self, original: nodes.StructDeclarationSyntax, updated: nodes.StructDeclarationSyntax) -> Replacement: return updated
    def leave_subpattern(self, original: nodes.SubpatternSyntax, updated: nodes.SubpatternSyntax) -> Replacement: return updated
    def leave_switch_expression_arm(self, original: nodes.SwitchExpressionArmSyntax, updated: nodes.SwitchExpressionArmSyntax) -> Replacement: return updated
    def leave_switch_expression(self, original: nodes.SwitchExpressionSyntax, updated: nodes.SwitchExpressionSyntax) -> Replacement: return updated
    def leave_switch_section(self, original: nodes.SwitchSectionSyntax, updated: nodes.SwitchSectionSyntax) -> Replacement: return updated
    def leave_switch_statement(self, original: nodes.SwitchStatementSyntax, updated: nodes.SwitchStatementSyntax) -> Replacement: return updated
    def leave_this_expression(self, original: nodes.ThisExpressionSyntax, updated: nodes.ThisExpressionSyntax) -> Replacement: return updated
    def leave_throw_expression(self, original: nodes.ThrowExpressionSyntax, updated: nodes.ThrowExpressionSyntax) -> Replacement: return updated
    def leave_throw_statement(self, original: nodes.ThrowStatementSyntax, updated: nodes.ThrowStatementSyntax) -> Replacement: return updated
    def leave_try_statement(self, original: nodes.TryStatementSyntax, updated: nodes.TryStatementSyntax) -> Replacement: return updated
    def leave_tuple_element(self, original: nodes.TupleElementSyntax, updated: nodes.TupleElementSyntax) -> Replacement: return updated
    def leave_tuple_expression(self, original: nodes.TupleExpressionSyntax, updated: nodes.TupleExpressionSyntax) -> Replacement: return updated
    def leave_tuple_type(self, original: nodes.TupleTypeSyntax, updated: nodes.TupleTypeSyntax) -> Replacement: return updated
    def leave_type_argument_list(self, original: nodes.TypeArgumentListSyntax, updated: nodes.TypeArgumentListSyntax) -> Replacement: return updated
    def leave_type_constraint(self, original: nodes.TypeConstraintSyntax, updated: nodes.TypeConstraintSyntax) -> Replacement: return updated
    def leave_type_cref(self, original: nodes.TypeCrefSyntax, updated: nodes.TypeCrefSyntax) -> Replacement: return updated
    def leave_type_of_expression(self, original: nodes.TypeOfExpressionSyntax, updated: nodes.TypeOfExpressionSyntax) -> Replacement: return updated
    def leave_type_parameter_constraint_clause(self, original: nodes.TypeParameterConstraintClauseSyntax, updated: nodes.TypeParameterConstraintClauseSyntax) -> Replacement: return updated
    def leave_type_parameter_list(self, original: nodes.TypeParameterListSyntax, updated: nodes.TypeParameterListSyntax) -> Replacement: return updated
    def leave_type_parameter(self, original: nodes.TypeParameterSyntax, updated: nodes.TypeParameterSyntax) -> Replacement: return updated
    def leave_type_pattern(self, original: nodes.TypePatternSyntax, updated: nodes.TypePatternSyntax) -> Replacement: return updated
    def leave_unary_pattern(self, original: nodes.UnaryPatternSyntax, updated: nodes.UnaryPatternSyntax) -> Replacement: return updated
    def leave_undef_directive_trivia(self, original: nodes.UndefDirectiveTriviaSyntax, updated: nodes.UndefDirectiveTriviaSyntax) -> Replacement: return updated
    def leave_union_declaration(self, original: nodes.UnionDeclarationSyntax, updated: nodes.UnionDeclarationSyntax) -> Replacement: return updated
    def leave_unsafe_expression(self, original: nodes.UnsafeExpressionSyntax, updated: nodes.UnsafeExpressionSyntax) -> Replacement: return updated
    def leave_unsafe_statement(self, original: nodes.UnsafeStatementSyntax, updated: nodes.UnsafeStatementSyntax) -> Replacement: return updated
    def leave_using_directive(self, original: nodes.UsingDirectiveSyntax, updated: nodes.UsingDirectiveSyntax) -> Replacement: return updated
    def leave_using_statement(self, original: nodes.UsingStatementSyntax, updated: nodes.UsingStatementSyntax) -> Replacement: return updated
    def leave_var_pattern(self, original: nodes.VarPatternSyntax, updated: nodes.VarPatternSyntax) -> Replacement: return updated
    def leave_variable_declaration(self, original: nodes.VariableDeclarationSyntax, updated: nodes.VariableDeclarationSyntax) -> Replacement: return updated
    def leave_variable_declarator(self, original: nodes.VariableDeclaratorSyntax, updated: nodes.VariableDeclaratorSyntax) -> Replacement: return updated
    def leave_warning_directive_trivia(self, original: nodes.WarningDirectiveTriviaSyntax, updated: nodes.WarningDirectiveTriviaSyntax) -> Replacement: return updated
    def leave_when_clause(self, original: nodes.WhenClauseSyntax, updated: nodes.WhenClauseSyntax) -> Replacement: return updated
    def leave_where_clause(self, original: nodes.WhereClauseSyntax, updated: nodes.WhereClauseSyntax) -> Replacement: return updated
    def leave_while_statement(self, original: nodes.WhileStatementSyntax, updated: nodes.WhileStatementSyntax) -> Replacement: return updated
    def leave_with_element(self, original: nodes.WithElementSyntax, updated: nodes.WithElementSyntax) -> Replacement: return updated
    def leave_with_expression(self, original: nodes.WithExpressionSyntax, updated: nodes.WithExpressionSyntax) -> Replacement: return updated
    def leave_xml_cdata_section(self, original: nodes.XmlCDataSectionSyntax, updated: nodes.XmlCDataSectionSyntax) -> Replacement: return updated
    def leave_xml_comment(self, original: nodes.XmlCommentSyntax, updated: nodes.XmlCommentSyntax) -> Replacement: return updated
    def leave_xml_cref_attribute(self, original: nodes.XmlCrefAttributeSyntax, updated: nodes.XmlCrefAttributeSyntax) -> Replacement: return updated
    def leave_xml_element_end_tag(self, original: nodes.XmlElementEndTagSyntax, updated: nodes.XmlElementEndTagSyntax) -> Replacement: return updated
    def leave_xml_element_start_tag(self, original: nodes.XmlElementStartTagSyntax, updated: nodes.XmlElementStartTagSyntax) -> Replacement: return updated
    def leave_xml_element(self, original: nodes.XmlElementSyntax, updated: nodes.XmlElementSyntax) -> Replacement: return updated
    def leave_xml_empty_element(self, original: nodes.XmlEmptyElementSyntax, updated: nodes.XmlEmptyElementSyntax) -> Replacement: return updated
    def leave_xml_name_attribute(self, original: nodes.XmlNameAttributeSyntax, updated: nodes.XmlNameAttributeSyntax) -> Replacement: return updated
    def leave_xml_name(self, original: nodes.XmlNameSyntax, updated: nodes.XmlNameSyntax) -> Replacement: return updated
    def leave_xml_prefix(self, original: nodes.XmlPrefixSyntax, updated: nodes.XmlPrefixSyntax) -> Replacement: return updated
    def leave_xml_processing_instruction(self, original: nodes.XmlProcessingInstructionSyntax, updated: nodes.XmlProcessingInstructionSyntax) -> Replacement: return updated
    def leave_xml_text_attribute(self, original: nodes.XmlTextAttributeSyntax, updated: nodes.XmlTextAttributeSyntax) -> Replacement: return updated
    def leave_xml_text(self, original: nodes.XmlTextSyntax, updated: nodes.XmlTextSyntax) -> Replacement: return updated
    def leave_yield_statement(self, original: nodes.YieldStatementSyntax, updated: nodes.YieldStatementSyntax) -> Replacement: return updated
