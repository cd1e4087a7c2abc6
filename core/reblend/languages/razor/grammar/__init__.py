"""The Razor productions. `markup.document` parses a file.

    markup, tags, text    elements and their content; tags and attributes; text in which tags mean nothing
    transitions           what `@` starts: expressions, blocks, control flow and comments
    directives            `@page`, `@inject`, `@code`, `@section` and the like
    code, code_text       C# as statements and brackets; the runs of C# between those
    literals, arguments   where C#'s strings and comments end, and the arguments of directives
    atoms, upcoming       joining the lexer's atoms into tokens; looking far ahead in the source
    context               the flags that productions share

A function named `..._end` only looks ahead: it takes the index of an atom, and returns the index after the construct.
Text and code are cut into list items of at most a line, so that an edit parses little more than its own line.
"""
