"""Source text: decoding a file's bytes, and holding the text so that an edit does not copy it.

    decoding, code_pages    bytes to text and back, exactly
    source                  `SourceText`, the immutable text of a tree, with its lines and columns
    rope                    the balanced tree of strings behind it
    elision                 a text with ranges cut out, for lexing very long tokens

An offset is an index into a Python string, so it counts code points.
"""
