"""C# 15, with the node kinds and error codes of Roslyn, the C# compiler.

schema.txt, generated/             the kinds and node classes, and the code that is generated from them
lexing/, grammar/, doc_comments/   text to tokens, tokens to nodes, and the XML in `///` comments
language                           ties those to the engine in `parsing/`
syntax_facts, errors, values       sets of kinds, the diagnostics, and the values of literals
layout, spacing                    the white space around new or reformatted code
branches                           parses that enable the code under every `#if`
base_node, documentation,          parts of the public API in `reblend.csharp`
fragments, tokens
"""
