// Asks the real Roslyn parser for its trees, values, declared types and timings. Driven by process.py.
using System;
using System.Collections;
using System.Collections.Generic;
using System.Diagnostics;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using System.Threading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

static class Program
{
    static readonly Dictionary<Type, (string Name, PropertyInfo Property)[]> FieldsByType = new();

    // One JSON request a line on standard input, one JSON reply a line on standard output.
    static void Main()
    {
        var worker = new Thread(Serve, 1 << 29);
        worker.Start();
        worker.Join();
    }

    static void Serve()
    {
        using var input = new StreamReader(Console.OpenStandardInput(), Encoding.UTF8);
        using var output = new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false));
        while (input.ReadLine() is { } line)
        {
            var request = JsonDocument.Parse(line).RootElement;
            object reply = request.GetProperty("ask").GetString() switch
            {
                "version" => typeof(CSharpSyntaxTree).Assembly.GetName().Version.ToString(2),
                "outline" => Outline(request),
                "values" => Values(request),
                "types" => DeclaredTypes(request),
                "meanings" => Binding.Describe(request),
                "time_names" => Binding.Time(request),
                "compile" => Binding.Compile(request),
                "load" => Load(request),
                "memory" => Memory(),
                "time_parse" => TimeParse(request),
                "time_updates" => TimeUpdates(request),
                "time_edits" => TimeEdits(request),
                var other => throw new ArgumentException($"unknown request: {other}"),
            };
            output.WriteLine(JsonSerializer.Serialize(reply));
            output.Flush();
        }
    }

    static string[] Strings(JsonElement request, string name) =>
        request.GetProperty(name).EnumerateArray().Select(item => item.GetString()).ToArray();

    static string SnakeCase(string name) => Regex.Replace(name, "(?<=[a-z])(?=[A-Z])", "_").ToLowerInvariant();

    // The parameters of a node's longest Update method are its fields, in source order.
    // Subpattern and AnonymousMethodExpression have two of one length, of which one is outdated.
    static (string Name, PropertyInfo Property)[] Fields(Type type)
    {
        if (FieldsByType.TryGetValue(type, out var known)) return known;
        var update = type.GetMethods().Where(m => m.Name == "Update" && m.DeclaringType == type)
            .MaxBy(m => (m.GetParameters().Length, m.GetParameters().Any(p => p.Name is "expressionColon" or "modifiers")));
        return FieldsByType[type] = update.GetParameters()
            .Where(p => p.ParameterType != typeof(bool))
            .Select(p => (SnakeCase(p.Name), type.GetProperties().First(q => q.Name.Equals(p.Name, StringComparison.OrdinalIgnoreCase))))
            .ToArray();
    }

    static IEnumerable<SyntaxNodeOrToken> Elements(object value) => value switch
    {
        null => Array.Empty<SyntaxNodeOrToken>(),
        SyntaxNode node => new SyntaxNodeOrToken[] { node },
        SyntaxToken token => token.RawKind == 0 ? Array.Empty<SyntaxNodeOrToken>() : new SyntaxNodeOrToken[] { token },
        _ when value.GetType().GetMethod("GetWithSeparators") is { } separated => (SyntaxNodeOrTokenList)separated.Invoke(value, null),
        _ => ((IEnumerable)value).Cast<object>().SelectMany(Elements),
    };

    static object Outline(JsonElement request)
    {
        var options = new CSharpParseOptions(LanguageVersion.Latest, preprocessorSymbols: Strings(request, "defines"))
            .WithFeatures(new Dictionary<string, string> { ["FileBasedProgram"] = "true" }); // Allows #: and #!.
        var tree = CSharpSyntaxTree.ParseText(request.GetProperty("text").GetString(), options);
        var structure = request.GetProperty("structure").GetBoolean();
        var rows = new List<object[]>();

        void AddTrivia(SyntaxTriviaList list, string side, int depth)
        {
            foreach (var trivia in list)
            {
                rows.Add(new object[] { depth, side, trivia.Kind().ToString(), trivia.ToFullString() });
                if (structure && trivia.HasStructure) Add(trivia.GetStructure(), "structure", depth + 1);
            }
        }

        void Add(SyntaxNodeOrToken element, string field, int depth)
        {
            if (element.IsToken)
            {
                var token = element.AsToken();
                rows.Add(new object[] { depth, field, token.Kind().ToString(), token.Text });
                AddTrivia(token.LeadingTrivia, "leading", depth + 1);
                AddTrivia(token.TrailingTrivia, "trailing", depth + 1);
                return;
            }
            var node = element.AsNode();
            rows.Add(new object[] { depth, field, node.Kind().ToString(), null });
            var children = Fields(node.GetType())
                .SelectMany(f => Elements(f.Property.GetValue(node)).Select(child => (f.Name, Child: child))).ToArray();
            if (!children.Select(c => c.Child).SequenceEqual(node.ChildNodesAndTokens()))
                throw new InvalidOperationException($"the fields of {node.Kind()} do not cover its children");
            foreach (var (name, child) in children) Add(child, name, depth + 1);
        }

        Add(tree.GetRoot(), "", 0);
        var errors = tree.GetDiagnostics().Where(d => d.Severity == DiagnosticSeverity.Error)
            .OrderBy(d => d.Location.SourceSpan.Start)
            .Select(d => new { code = d.Id, line = d.Location.GetLineSpan().StartLinePosition.Line + 1 });
        return new { rows, errors };
    }

    // The text and value text of every token that is no keyword or punctuation.
    static object Values(JsonElement request) =>
        CSharpSyntaxTree.ParseText(request.GetProperty("text").GetString()).GetRoot().DescendantTokens()
            .Where(token => token.Value is string or char && SyntaxFacts.GetText(token.Kind()) == "")
            .Select(token => new[] { token.Text, token.ValueText });

    // The metadata names of the types that a compilation of the texts declares. File-local names are not mangled.
    static object DeclaredTypes(JsonElement request)
    {
        var options = new CSharpParseOptions(LanguageVersion.Latest);
        var trees = Strings(request, "texts").Select((text, number) => CSharpSyntaxTree.ParseText(text, options, $"{number}.cs"));
        var names = new List<string>();

        void Add(INamespaceOrTypeSymbol container, string prefix)
        {
            foreach (var member in container.GetMembers().OfType<INamespaceOrTypeSymbol>())
            {
                var type = member as INamedTypeSymbol;
                var name = prefix + member.Name + (type?.Arity > 0 ? $"`{type.Arity}" : "");
                if (type != null) names.Add(name);
                Add(member, name + (type == null ? "." : "+"));
            }
        }

        Add(CSharpCompilation.Create("Corpus", trees).Assembly.GlobalNamespace, "");
        return names;
    }

    static SourceText[] Texts;
    static SyntaxTree Edited;

    static object Load(JsonElement request)
    {
        Texts = Strings(request, "texts").Select(text => SourceText.From(text)).ToArray();
        Edited = null;
        return Texts.Length;
    }

    // Bytes that the trees of the loaded texts hold.
    static object Memory()
    {
        var before = GC.GetTotalMemory(true);
        var trees = Texts.Select(text => CSharpSyntaxTree.ParseText(text)).ToArray();
        var after = GC.GetTotalMemory(true);
        GC.KeepAlive(trees);
        return after - before;
    }

    // Seconds to parse all loaded texts once.
    static object TimeParse(JsonElement request)
    {
        var keeps = request.GetProperty("keep").GetBoolean();
        var kept = new List<SyntaxTree>();
        var clock = Stopwatch.StartNew();
        foreach (var text in Texts)
        {
            var tree = CSharpSyntaxTree.ParseText(text);
            if (keeps) kept.Add(tree);
        }
        return clock.Elapsed.TotalSeconds;
    }

    static TextChange Change(JsonElement e) => new(TextSpan.FromBounds(e[0].GetInt32(), e[1].GetInt32()), e[2].GetString());

    // Seconds to apply one list of changes to the tree of each loaded text.
    static object TimeUpdates(JsonElement request)
    {
        var changes = request.GetProperty("changes").EnumerateArray().Select(c => c.EnumerateArray().Select(Change).ToArray());
        var steps = Texts.Select(text => CSharpSyntaxTree.ParseText(text)).Zip(changes).ToArray();
        var clock = Stopwatch.StartNew();
        foreach (var (tree, edits) in steps) tree.WithChangedText(tree.GetText().WithChanges(edits));
        return clock.Elapsed.TotalSeconds;
    }

    // Seconds for each edit [start, end, text] of the first loaded text, applied in turn.
    static object TimeEdits(JsonElement request)
    {
        Edited ??= CSharpSyntaxTree.ParseText(Texts[0]);
        var seconds = new List<double>();
        foreach (var e in request.GetProperty("edits").EnumerateArray())
        {
            var edit = Change(e);
            var clock = Stopwatch.StartNew();
            Edited = Edited.WithChangedText(Edited.GetText().WithChanges(edit));
            seconds.Add(clock.Elapsed.TotalSeconds);
        }
        return seconds;
    }
}
