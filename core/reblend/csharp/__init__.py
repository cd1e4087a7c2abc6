"""The C# node classes, the typed visitor and rewriter, and `factory`."""

from reblend.csharp import factory as factory
from reblend.languages.csharp.base_node import CSharpSyntaxNode as CSharpSyntaxNode
from reblend.languages.csharp.generated.hooks import CSharpSyntaxRewriter as CSharpSyntaxRewriter
from reblend.languages.csharp.generated.hooks import CSharpSyntaxVisitor as CSharpSyntaxVisitor
from reblend.languages.csharp.generated.nodes import *  # noqa: F403
