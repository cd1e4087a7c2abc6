"""The parser's machinery, for full and incremental parses. Nothing here knows a language.

`engine.py` is the entry point. A language's `Grammar` is a set of recursive-descent functions, called productions, that
drive a `Parser`. In a reparse, the `Blender` gives that parser the old tree's tokens and nodes wherever it can, and
lexes the rest. docs/reuse.md gives the rules.

    stream, speculation, parser    the three layers of `Parser`: tokens, backtracking, and nodes with errors
    lists, items, chains           the loops that parse repeated constructs, and ask for old nodes
    records                        the *reuse record*: what a node's parse depended on besides its own text
    blender, cursor, old_trees     finding old elements, and proving that they can be reused
    directive_replay               reusing nodes that now lie inside another `#if` or `#region`
    long_tokens, elided_lexing,    keeping edits cheap in a very long token, such as an unclosed comment
    skippable_spans

Terms that the modules share:

- The *context* is a few flags that change what tokens mean, such as "inside an async method".
- A *terminator* is a token at which an enclosing construct can go on, such as the `}` of a class. Error recovery skips
  tokens up to one. `Parser.terminators` has a flag for each kind of construct that is open.
- A *run* is a sequence of adjacent items of an old list that are reused together.
- A *placeholder* is one token that takes the place of all the tokens of a reused run in the parser's token list.
- A *chain* is a construct such as `a + b + c`, which nests to any depth and is parsed in a loop.
"""
