# compiled
"""The flags in `Parser.context`. An old node is reused only under the flags that it was parsed with."""

from __future__ import annotations

from typing import Final

from reblend.green.elements import CONTEXT_SHIFT
from reblend.parsing.parser import Parser

IN_SECTION: Final = 1 << CONTEXT_SHIFT  # Braces in text must match, since one of them ends the section.
IN_SCRIPT: Final = 2 << CONTEXT_SHIFT  # The content of `<script>`, which has no tags.
IN_TEMPLATE: Final = 4 << CONTEXT_SHIFT
OPTIONAL_END_TAGS: Final = 8 << CONTEXT_SHIFT  # A view's markup outside code, where `<li>` ends an open `<li>`.
# In an attribute's value, two of those bits tell its quotes instead. With neither, the quotes are double.
SINGLE_QUOTED: Final = IN_SCRIPT
UNQUOTED: Final = OPTIONAL_END_TAGS


def is_component(p: Parser) -> bool:
    """Whether the text is a .razor file, and not a .cshtml one."""
    return p.language.name == "razor"
