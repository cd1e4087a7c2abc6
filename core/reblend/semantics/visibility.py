"""Which references a project's names can mean.

A compilation holds the references of the compilations that it refers to, since their signatures need them. The compiler
of a project gets fewer: not the private packages of another project, and in an old-style project only what it names. A
reference with *aliases* is reached only through `extern alias`, unless one of them is `global`.
"""

from __future__ import annotations

from typing import NamedTuple

GLOBAL = "global"


class Visibility(NamedTuple):
    """`projects` has the identity of each that is seen. `aliases` go by a project's identity or an assembly's path."""

    projects: tuple[str, ...]
    aliases: tuple[tuple[str, tuple[str, ...]], ...]

    def aliases_of(self, reference: str) -> tuple[str, ...]:
        return next((names for key, names in self.aliases if key == reference), (GLOBAL,))
