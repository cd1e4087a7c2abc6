// Asks Roslyn's semantic model what names and expressions mean. Offsets count UTF-16 units.
using System;
using System.Collections.Generic;
using System.Diagnostics;
using System.IO;
using System.Linq;
using System.Text.Json;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

static class Binding
{
    // The seconds that it takes to parse the texts and to ask for the symbol of every name in them.
    public static double Time(JsonElement request)
    {
        var watch = Stopwatch.StartNew();
        var compilation = Build(request);
        foreach (var tree in compilation.SyntaxTrees)
        {
            var model = compilation.GetSemanticModel(tree);
            foreach (var node in tree.GetRoot().DescendantNodes())
            {
                if (node is SimpleNameSyntax) model.GetSymbolInfo(node);
            }
        }
        return watch.Elapsed.TotalSeconds;
    }

    // For each text with no syntax error, a row [start, end, node kind, group, id, places, type] for each name, and with
    // "expressions" for every other expression and cref too. The group is null where a node has only a type.
    public static object Describe(JsonElement request)
    {
        var compilation = Build(request);
        var everything = request.GetProperty("expressions").GetBoolean();
        return compilation.SyntaxTrees.Select(tree => Rows(compilation.GetSemanticModel(tree), everything).ToList()).ToList();
    }

    // The assembly in Base64, and the errors.
    public static object Compile(JsonElement request)
    {
        using var image = new MemoryStream();
        var compilation = Build(request).WithAssemblyName(request.GetProperty("name").GetString());
        var result = compilation.WithOptions(compilation.Options.WithDeterministic(true)).Emit(image);
        var errors = result.Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error).Select(found => $"{found}");
        return new { image = image.ToArray(), errors };
    }

    static CSharpCompilation Build(JsonElement request)
    {
        IEnumerable<string> Listed(string name) => request.GetProperty(name).EnumerateArray().Select(item => item.GetString());
        var parsing = new CSharpParseOptions(LanguageVersion.CSharp12).WithPreprocessorSymbols(Listed("defines"));
        return CSharpCompilation.Create("Compared")
            .WithOptions(new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary).WithAllowUnsafe(true).WithConcurrentBuild(false))
            .AddReferences(Listed("assemblies").Select(file => MetadataReference.CreateFromFile(file)))
            .AddSyntaxTrees(Listed("texts").Select((text, index) => CSharpSyntaxTree.ParseText(text, parsing, $"{index}")));
    }

    static IEnumerable<object[]> Rows(SemanticModel model, bool everything)
    {
        if (model.SyntaxTree.GetDiagnostics().Any(found => found.Severity == DiagnosticSeverity.Error)) yield break;
        foreach (var node in model.SyntaxTree.GetRoot().DescendantNodes(descendIntoTrivia: everything))
        {
            var isName = node is SimpleNameSyntax;
            var isAsked = isName || (everything && node is ExpressionSyntax or CrefSyntax or ConstructorInitializerSyntax);
            if (!isAsked || node is IdentifierNameSyntax { IsVar: true }) continue;
            var symbol = HasOnlyAnImplicitMember(node) ? null : model.GetSymbolInfo(node).Symbol;
            var original = (symbol as IMethodSymbol)?.ReducedFrom?.OriginalDefinition ?? symbol?.OriginalDefinition;
            var group = Group(original);
            var type = DisplayName(isName ? ValueType(symbol) : node is ExpressionSyntax ? model.GetTypeInfo(node).Type : null);
            if (group is null && type is null) continue;
            var id = group is null ? null : original.GetDocumentationCommentId();
            yield return new object[] { node.SpanStart, node.Span.End, node.Kind().ToString(), group, id, group is null ? null : Places(original), type };
        }
    }

    // Roslyn answers for these with a member that the compiler calls on its own, such as Range.StartAt.
    static bool HasOnlyAnImplicitMember(SyntaxNode node) =>
        node is RangeExpressionSyntax or AnonymousObjectCreationExpressionSyntax or LiteralExpressionSyntax or ThisExpressionSyntax
        || node.IsKind(SyntaxKind.IndexExpression);

    // The line of the report that a symbol counts towards.
    // What has neither a declaration nor a documentation id of its own is in none.
    static string Group(ISymbol symbol) => symbol switch
    {
        IMethodSymbol { MethodKind: MethodKind.BuiltinOperator or MethodKind.AnonymousFunction or MethodKind.FunctionPointerSignature } => null,
        IMethodSymbol { AssociatedSymbol: not null } => null,
        IMethodSymbol method => method.IsExtensionMethod ? "extension methods" : "methods",
        IFieldSymbol or IPropertySymbol or IEventSymbol =>
            symbol.ContainingType.IsTupleType || symbol.ContainingType.IsAnonymousType ? null : "other members",
        INamespaceSymbol space => space.IsGlobalNamespace ? null : "namespaces",
        ITypeParameterSymbol parameter => parameter.TypeParameterKind == TypeParameterKind.Cref ? null : "type names",
        INamedTypeSymbol { TypeKind: not TypeKind.Error } => "type names",
        ILocalSymbol or IParameterSymbol or IRangeVariableSymbol or ILabelSymbol =>
            symbol.IsImplicitlyDeclared || !symbol.Locations.Any(place => place.IsInSource) ? null : "variables",
        _ => null,
    };

    static int[][] Places(ISymbol symbol)
    {
        var isWritten = !symbol.IsImplicitlyDeclared && symbol is not INamespaceSymbol;
        return symbol.Locations.Where(place => isWritten && place.IsInSource)
            .Select(place => new[] { int.Parse(place.SourceTree.FilePath), place.SourceSpan.Start }).ToArray();
    }

    static ITypeSymbol ValueType(ISymbol symbol) =>
        (symbol as ILocalSymbol)?.Type ?? (symbol as IParameterSymbol)?.Type ?? (symbol as IFieldSymbol)?.Type
        ?? (symbol as IPropertySymbol)?.Type ?? (symbol as IEventSymbol)?.Type
        ?? (symbol is IMethodSymbol method && method.MethodKind != MethodKind.Constructor ? method.ReturnType : null);

    // The type as reblend prints it, or null if some part is missing or has no name.
    static string DisplayName(ITypeSymbol type)
    {
        switch (type)
        {
            case ITypeParameterSymbol or IDynamicTypeSymbol:
                return type.Name;
            case IPointerTypeSymbol pointer:
                return DisplayName(pointer.PointedAtType) is { } pointed ? pointed + "*" : null;
            case IArrayTypeSymbol:
                var ranks = "";
                for (; type is IArrayTypeSymbol array; type = array.ElementType) ranks += $"[{new string(',', array.Rank - 1)}]";
                return DisplayName(type) is { } element ? element + ranks : null;
            case INamedTypeSymbol { TypeKind: not TypeKind.Error, IsAnonymousType: false, IsUnboundGenericType: false } named:
                var arguments = named.TypeArguments.Select(DisplayName).ToList();
                var outer = named.ContainingType is { } container ? DisplayName(container)
                    : named.ContainingNamespace.IsGlobalNamespace ? "" : named.ContainingNamespace.ToDisplayString();
                if (outer is null || arguments.Contains(null)) return null;
                return (outer == "" ? "" : outer + ".") + named.Name + (arguments.Count == 0 ? "" : $"<{string.Join(", ", arguments)}>");
            default:
                return null;
        }
    }
}
