"""Reads the XML of projects, solutions and package manifests into elements that know their file and line."""

from __future__ import annotations

import re
from collections.abc import Iterator
from xml.parsers import expat

from reblend.projects.msbuild.values import EvaluationWarning
from reblend.projects.paths import ObservedPaths
from reblend.text.decoding import InputError, canonical_encoding, decode, read_bytes

_DECLARED_ENCODING = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)""")
_UTF16_STARTS = {b"<\0": "utf-16-le", b"\0<": "utf-16-be"}
_MAX_DEPTH = 100


class ProjectError(InputError):
    """A project cannot be evaluated at all. `file` is where the cause lies, which may be an import."""

    def __init__(self, message: str, file: str = "", line: int = 0) -> None:
        super().__init__(message)
        self.file = file
        self.line = line


class XmlElement:
    """An element, with the file and line that it starts on.

    `tag` has no namespace prefix, and `text` is what comes before the first child.
    """

    __slots__ = ("attributes", "children", "file", "line", "tag", "text")

    def __init__(self, tag: str, attributes: dict[str, str], file: str, line: int) -> None:
        self.tag = tag
        self.attributes = attributes
        self.file = file
        self.line = line
        self.text = ""
        self.children: list[XmlElement] = []

    def get(self, attribute: str) -> str:
        """An attribute's value, or "" if it is absent."""
        return self.attributes.get(attribute, "")

    def descendants(self) -> Iterator[XmlElement]:
        """All the elements below it, in document order."""
        for child in self.children:
            yield child
            yield from child.descendants()

    def warning(self, message: str) -> EvaluationWarning:
        """Returns a warning located at this element."""
        return EvaluationWarning(self.file, self.line, message)

    def error(self, message: str) -> ProjectError:
        """Returns an error located at this element, for the caller to raise."""
        return ProjectError(message, self.file, self.line)


def parse_xml(text: str, file: str) -> XmlElement:
    """Returns the root element. Raises ProjectError for malformed XML, entity declarations or very deep nesting."""
    parser = expat.ParserCreate("utf-8")
    parser.buffer_text = True
    open_elements = [XmlElement("", {}, file, 0)]

    def start(tag: str, attributes: dict[str, str]) -> None:
        element = XmlElement(tag.rpartition(":")[2], attributes, file, parser.CurrentLineNumber)
        if len(open_elements) > _MAX_DEPTH:
            raise element.error(f"elements are nested more than {_MAX_DEPTH} deep")
        open_elements[-1].children.append(element)
        open_elements.append(element)

    def add_text(data: str) -> None:
        if not open_elements[-1].children:
            open_elements[-1].text += data

    def refuse_entity(*_: object) -> None:
        raise ProjectError("it declares XML entities, which are not expanded", file, parser.CurrentLineNumber)

    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: open_elements.pop()
    parser.CharacterDataHandler = add_text
    parser.EntityDeclHandler = refuse_entity
    # White space may not precede a declaration, but people put it there.
    text = re.sub(r"\A(\s+)(<\?xml[^>]*>)", r"\2\1", text)
    try:
        parser.Parse(text.encode("utf-8", "replace"), True)
    except expat.ExpatError as error:
        raise ProjectError(f"not well-formed XML: {expat.ErrorString(error.code)}", file, error.lineno) from None
    return open_elements[0].children[0]


def read_xml(path: str) -> XmlElement:
    """Reads and parses a file, in the encoding that it declares or that its first bytes show."""
    try:
        data = read_bytes(path)
        declared = _DECLARED_ENCODING.match(data)
        encoding = canonical_encoding(declared[1].decode()) if declared else _UTF16_STARTS.get(data[:2])
        # A declaration that can be read as ASCII is not in UTF-16, whatever it says.
        text = decode(data, None if declared and str(encoding).startswith("utf") else encoding).text
    except InputError as error:
        raise ProjectError(str(error), path, 1) from None
    return parse_xml(text, path)


class ProjectXmlCache:
    """Parses each project file or import once, since many projects import the same files."""

    def __init__(self, observed: ObservedPaths) -> None:
        self.observed = observed
        self._roots: dict[str, XmlElement] = {}

    def project(self, path: str) -> XmlElement:
        """Returns the file's `<Project>` element, and records that the file was read."""
        if path not in self._roots:
            self.observed.note(path)
            root = read_xml(path)
            if root.tag != "Project":
                raise root.error("not an MSBuild project file")
            self._roots[path] = root
        return self._roots[path]
