"""The C# lexer: tokens, literals, trivia and directives. `lexer.py` is the entry point.

Most functions take a text and an index, and return where something ends. Text that an `#if` turns off is *disabled
text*, and is one trivia. An interpolated string is one token, which the grammar takes apart. A *hole*, as in Roslyn, is
the `{...}` part of one. `cut_sites.py` and `balanced_lines.py` serve `parsing/elided_lexing.py`.
"""
