"""C# that the last build left on disk, for generators that reblend does not have.

It is bound as it is. Its declarations are shown in its file, but nothing in it is a use, and nothing in it is edited,
since the next build writes it anew.
"""

from __future__ import annotations

import re

from reblend.generators.code import Code
from reblend.generators.context import GeneratorContext
from reblend.syntax.tree import SyntaxTree

# How the compilers of Razor and XAML begin their output. We generate that ourselves, from the current text.
_FROM_MARKUP = re.compile(r'#pragma checksum "[^"\n]*\.(?:a?xaml|razor|cshtml)"')


def declare(source: SyntaxTree, context: GeneratorContext) -> Code | None:
    return None if _FROM_MARKUP.search(source.text, 0, 2000) else Code(source.text)
