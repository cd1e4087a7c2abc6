"""How generated code spells names and types, so that they mean the same wherever the code stands."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from reblend.languages.csharp.syntax_facts import RESERVED_WORDS

if TYPE_CHECKING:
    from reblend.semantics.symbol import Symbol


def escaped(name: str) -> str:
    """A name, or each part of a dotted one, with `@` if it is a keyword."""
    return ".".join("@" + part if part in RESERVED_WORDS else part for part in name.split("."))


def as_identifier(text: str) -> str:
    """With `_` for each character that a name cannot have, and before a first digit or a keyword."""
    name = re.sub(r"\W", "_", text)
    return name if name.isidentifier() and name not in RESERVED_WORDS else "_" + name


def spelled_type(type_: Symbol) -> str:
    """Such as `global::System.Collections.Generic.List<global::App.Item>`. A type parameter is spelled `object`."""
    element, container = type_.element_type, type_.container
    if element is not None:
        return f"{spelled_type(element)}[]"
    if container is None or type_.kind in ("type parameter", "dynamic", "missing type", "unknown type"):
        return "object"
    if container.is_type:
        prefix = spelled_type(container) + "."
    else:
        prefix = f"global::{escaped(container.qualified_name)}." if container.name else "global::"
    arguments = ", ".join(map(spelled_type, type_.type_arguments))
    return prefix + escaped(type_.name) + (f"<{arguments}>" if arguments else "")


def kebab_case(name: str) -> str:
    """`max-count` for `MaxCount`, and `html-id` for `HTMLId`."""
    return re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Za-z0-9])(?=[A-Z][a-z])", "-", name).lower()
