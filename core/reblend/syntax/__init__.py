"""Trees as users see them: nodes, tokens and trivia, searches, visitors and JSON.

A tree has two layers. *Green* elements are immutable and know only their kind, their children and their width, so
versions of a file share them. A *red* element wraps a green one, and adds a parent and a position. Red elements are
made on first use, and they are all that users see.

Terms:
- *Trivia* is white space, comments, directives and skipped text. Each token holds the trivia around it. A directive or
  doc comment has a small tree of its own, its *structure*.
- A *span* is the offsets of an element's text, and a *full span* includes the trivia around it.
- A *field* is a named place for a child in a node, and its *slot* is its number.

Start with `tree` for SyntaxTree, `red` for SyntaxNode, and `elements` for tokens and trivia.
"""
