"""Reads back what `SyntaxTree.to_json` wrote."""

from __future__ import annotations

from typing import Any

from reblend.green.comparison import first_difference
from reblend.green.edges import full_text_of
from reblend.languages.sources import origin_for
from reblend.parsing.engine import Outcome
from reblend.syntax.json_reader import load_json, read_tree
from reblend.syntax.tree import JSON_SCHEMA_VERSION, Diagnostic, SyntaxTree, parse_with
from reblend.text.decoding import canonical_encoding
from reblend.text.source import SourceText


def from_json(data: bytes | str) -> SyntaxTree:
    """Rebuilds a tree from what `SyntaxTree.to_json` wrote. Raises ValueError if the document is not such a tree."""
    try:
        return _tree_from(load_json(data))
    except KeyError as error:
        raise ValueError(f"not a reblend tree: {error} is missing") from None
    except (TypeError, AttributeError) as error:
        raise ValueError(f"not a reblend tree: {error}") from None


def _tree_from(document: dict[str, Any]) -> SyntaxTree:
    if document["schema"] != JSON_SCHEMA_VERSION:
        raise ValueError(
            f"the document has schema {document['schema']!r}, and this version reads {JSON_SCHEMA_VERSION}"
        )
    origin = origin_for(
        document["language"], document["defines"], document.get("lang_version"), document.get("script", False)
    )
    encoding = canonical_encoding(document["encoding"])
    origin = origin._replace(path=document["path"], encoding=encoding, bom=bool(document["bom"]))
    language = origin.language
    root = read_tree(language, document["root"])
    diagnostics = tuple(Diagnostic(*(entry[key] for key in Diagnostic._fields)) for entry in document["diagnostics"])
    if root.width < document["root"]["end"]:
        raise ValueError("the document was written without trivia, so its text is lost")
    # A parse also has the records that reuse needs. It is taken only if it is the very tree that was dumped.
    parsed = parse_with(origin, full_text_of(root))
    if first_difference(language, parsed._green, root) < 0 and parsed.diagnostics == diagnostics:
        return parsed
    tree = SyntaxTree(origin, SourceText.of(parsed.text), Outcome(root, False))
    tree._diagnostics = diagnostics
    return tree
