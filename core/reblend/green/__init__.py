"""Green trees: the immutable half of a syntax tree. Nothing here knows a parser or a language.

The colours are Roslyn's. A *green* element knows its kind, its children and its width, but not its position or parent,
so any number of trees can share it. The *red* elements in `syntax/` add those two, and are what users see.

- A *token* is a word, literal or punctuation mark. *Trivia* is the text between tokens: white space, comments,
  directives, and tokens that the parser skipped. Each token holds its leading and trailing trivia.
- A *node* holds its children in numbered *slots*, one for each field that the language's *schema* gives its kind.
- A list fills one slot. A long one is a B-tree, whose inner nodes are called *pieces*.
- A *problem* is a diagnostic whose offset is relative to the element that holds it.
- A *full* span or text includes the outer trivia.
"""
