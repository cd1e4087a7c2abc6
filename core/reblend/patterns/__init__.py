"""Search and rewrite by pattern, and rules made of patterns.

Terms:
- A *pattern* is C# with *metavariables* (variables, for short): `$X` stands for one node or name, and `$$$X` for any
  number of list items. What a variable matched is its *capture*.
- A *template* is C# with the pattern's variables, which is written in the place of each match.
- A *leaf* is a token or a variable of a pattern or template. `F($X)` has four. A *gap* is the text between two.
- A *run* is neighbouring items of one list, such as two statements.
- A declaration's *header* is its attributes and modifiers. A pattern need not mention them.
- A *hit* is a match in the green tree. `PatternMatch` is its public form.

To search, `inference` and `trial_parse` find how the pattern's text parses, `compiler` turns each parse into `steps`,
and `search` runs the `matcher` on each node that could fit.

To rewrite, `template` pairs the template's leaves with the pattern's, and `rewriting` takes a file's matches in turn.
For each, `match_layout` reads the old text, `output_leaves` lists what to write, `replacement_text` lays that out, and
`replacing` checks the result by parsing it.

`rules` reads a rules file, and `checker` reports its findings, which `match_cache` keeps across edits.
"""
