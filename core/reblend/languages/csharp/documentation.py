"""The documentation comment of a declaration."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, cast

if TYPE_CHECKING:
    from reblend.languages.csharp.generated.nodes import DocumentationCommentTriviaSyntax
    from reblend.syntax.red import SyntaxNode

_REFERENCES = frozenset(["cref", "name", "langword", "href"])


class Documented:
    """A member, a type or a local function."""

    __slots__ = ()

    def _doc_comments(self) -> list[Any]:
        leading = cast("SyntaxNode", self).leading_trivia
        return [trivia.get_structure() for trivia in leading if "Documentation" in trivia.kind]

    @property
    def doc_comment(self) -> DocumentationCommentTriviaSyntax | None:
        """The tree of the nearest `///` or `/** */` comment above the declaration and its attributes."""
        return next(reversed(self._doc_comments()), None)

    @property
    def doc_summary(self) -> str:
        """The text of the `<summary>`, on one line, with references as their names."""
        for comment in self._doc_comments():
            for element in comment.content:
                if element.kind == "XmlElement" and element.start_tag.name.text.strip() == "summary":
                    return " ".join("".join(_prose(element)).split())
        return ""


def _prose(element: Any) -> Iterator[str]:
    """The pieces of text in an XML element. An empty element such as `<see cref="X"/>` gives the name in it."""
    for node in element.descendant_nodes(("XmlText", "XmlCDataSection", "XmlEmptyElement")):
        if node.kind != "XmlEmptyElement":
            yield from (token.value_text for token in node.text_tokens)
            continue
        values = [entry for entry in node.attributes if entry.name.text in _REFERENCES]
        words = "".join(token.text for token in values[0].descendant_tokens()) if values else "= "
        yield words.partition("=")[2].strip("\"'")
