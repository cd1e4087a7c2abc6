"""The errors of patterns, templates and rewrites."""

from __future__ import annotations


class PatternError(ValueError):
    """A pattern or template cannot be used. `offset` is the place in `text` that `message` is about."""

    def __init__(self, message: str, text: str = "", offset: int = 0) -> None:
        super().__init__(message, text, offset)
        self.message = message
        self.text = text
        self.offset = offset

    def _line_and_caret(self) -> tuple[str, str]:
        start = self.text.rfind("\n", 0, self.offset) + 1
        line = self.text[start:].partition("\n")[0].rstrip("\r").replace("\t", " ")
        return line, " " * (self.offset - start) + "^"

    def __str__(self) -> str:
        return "\n    ".join([self.message, *(self._line_and_caret() if self.text else ())])


class VariableError(PatternError):
    """The text is C#, but a variable cannot stand where it does."""


class CannotRewrite(Exception):
    """One match cannot be rewritten. The argument says why."""
