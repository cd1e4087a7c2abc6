"""The attributes that the SDK puts on the assembly for a project's `AssemblyAttribute` items.

Those that it makes of properties, such as the version and the company, change the meaning of no name, and are left out.
"""

from __future__ import annotations

import json
import re

from reblend.generators.code import Code
from reblend.generators.context import GeneratorContext
from reblend.generators.spelling import escaped
from reblend.syntax.tree import SyntaxTree

_MOST_PARAMETERS = 8
_PARAMETERS = [f"_Parameter{number}" for number in range(1, _MOST_PARAMETERS + 1)]
_METADATA = tuple(name + suffix for name in _PARAMETERS for suffix in ("", "_IsLiteral"))


def declare(source: SyntaxTree, context: GeneratorContext) -> Code | None:
    if context.property_value("GenerateAssemblyInfo").lower() == "false":
        return None
    code = Code()
    for name, *metadata in context.items("AssemblyAttribute", _METADATA):
        # The compilation has its friend assemblies from its options.
        if re.fullmatch(r"\w+(\.\w+)*", name) and "InternalsVisibleTo" not in name:
            pairs = zip(metadata[::2], metadata[1::2], strict=True)
            arguments = [
                value if is_literal.lower() == "true" else json.dumps(value) for value, is_literal in pairs if value
            ]
            code.write(f"[assembly: {escaped(name)}({', '.join(arguments)})]\n")
    return code if code.length else None
