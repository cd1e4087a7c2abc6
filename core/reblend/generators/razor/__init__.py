"""The C# of Razor's *components* (.razor) and *views* (.cshtml). docs/razor.md describes it.

generator.py         the two passes, and what is kept from one version of a file to the next
directives.py        a file's directives, and those of the `_Imports` and `_ViewImports` files above it
classes.py           the class around the code: its names, base, injected properties and render method
markup.py            the parts of a tag, read from the green tree
translator.py        turns each node into a piece of C#
pieces.py            those pieces, which hold no absolute positions
partitioning.py      divides a long render method into several
component_tags.py    the C# of a component's tag, which `components.py` looks up
element_tags.py      that of `@onclick`, `@bind` and the like, on any tag of a component's file
view_tags.py         that of a view's tags, whose tag helpers `tag_helpers.py` looks up
spelling.py          how generated code names types
"""

from reblend.generators.razor.generator import complete, declare

__all__ = ["complete", "declare"]
