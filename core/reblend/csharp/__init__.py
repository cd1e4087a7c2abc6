"""The C# API: a class for each kind of node, a visitor and a rewriter with typed hooks, and `factory` to make nodes.

Classes have the names that Roslyn, the C# compiler, gives them, such as `MethodDeclarationSyntax`. Fields are in snake
case.
"""

from reblend.csharp import factory as factory
from reblend.languages.csharp.base_node import CSharpSyntaxNode as CSharpSyntaxNode
from reblend.languages.csharp.generated.hooks import CSharpSyntaxRewriter as CSharpSyntaxRewriter
from reblend.languages.csharp.generated.hooks import CSharpSyntaxVisitor as CSharpSyntaxVisitor
from reblend.languages.csharp.generated.nodes import *  # noqa: F403
