"""A project's properties, and the expansion of `$(...)` with them.

Values are kept with their escapes and markers (see `values`), and names ignore case. A few lines of XML can double a
value without end, so both the length of a value and the total work are limited.
"""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Mapping
from functools import lru_cache

from reblend.projects.msbuild import values
from reblend.projects.msbuild.expressions import PropertyExpression, split_expressions, unquoted
from reblend.projects.msbuild.functions import (
    INSTANCE_FUNCTIONS,
    MAX_VALUE_LENGTH,
    EscapedText,
    NotFoundText,
    StaticFunctions,
)
from reblend.projects.msbuild.values import (
    ASSUMED,
    UNKNOWN,
    UNSET,
    CannotEvaluateError,
    EvaluationWarning,
    MarkerTable,
    escape,
    plain_text,
)
from reblend.projects.msbuild.xml_reader import XmlElement
from reblend.projects.paths import ObservedPaths

_MAX_WORK = 32 * MAX_VALUE_LENGTH  # In characters expanded. A call or an item counts as a fixed number.
_WORK_PER_CALL = 200
_TOO_LONG = f"a value expands to more than {MAX_VALUE_LENGTH:,} characters"
_THIS_FILE = "msbuildthisfile"


@lru_cache(256)
def _path_parts(path: str) -> dict[str, str]:
    """Returns the values of the `MSBuildThisFile...` properties of a file, by the end of their names."""
    folder, file = os.path.split(path)
    stem, suffix = os.path.splitext(file)
    return {"": file, "name": stem, "extension": suffix, "fullpath": path, "directory": os.path.join(folder, "")}


class Properties:
    """The properties of one project.

    `properties[name]` is the raw value, and `text(name)` the one to read. Both are "" if it is not set.
    """

    def __init__(
        self,
        path: str,
        global_properties: Mapping[str, str],
        initial_properties: Mapping[str, str],
        observed: ObservedPaths,
    ) -> None:
        """A project can change the initial properties, but not the global ones. Their names are in lower case."""
        self.folder = os.path.dirname(path)
        self.observed = observed
        self.markers = MarkerTable()
        self._unset_markers: dict[str, str] = {}  # For each property that was read while it was not set.
        self.work = 0
        own = {**_path_parts(path), "file": os.path.basename(path), "directory": self.folder}
        global_properties = {
            **global_properties,
            **{f"msbuildproject{part}": escape(text) for part, text in own.items()},
        }
        self._read_only = set(global_properties)
        self._values = {**initial_properties, **global_properties}
        self._functions = StaticFunctions(self.folder, observed)

    def __getitem__(self, name: str) -> str:
        return self._values.get(name.lower(), "")

    def text(self, name: str) -> str:
        """A property's value without markers, escapes and outer white space, or "" if it is not set."""
        return plain_text(self[name]).strip()

    def is_true(self, name: str) -> bool:
        return self.text(name).lower() == "true"

    def __setitem__(self, name: str, value: str) -> None:
        if name.lower() not in self._read_only:
            self._values[name.lower()] = value

    def was_read_unset(self, name: str) -> bool:
        """Whether it was read while it was not set, and can still be set."""
        return name.lower() in self._unset_markers and name.lower() not in self._read_only

    def make_local(self, names: Iterable[str]) -> None:
        """Lets the project change these global properties, as `TreatAsLocalProperty` asks."""
        self._read_only -= {name.strip().lower() for name in names}

    def marker(self, kind: str, element: XmlElement, message: str) -> str:
        """Returns a marker for a warning at this element."""
        return self.markers.marker(kind, element.warning(message))

    def count_work(self, work: int, element: XmlElement) -> None:
        """Adds to the work done, and raises ProjectError at the element once it passes the limit."""
        self.work += work
        if self.work > _MAX_WORK:
            raise element.error("properties or items expand without bound")

    def expand(self, text: str, element: XmlElement) -> str:
        """Replaces each `$(...)` in the text of an element. What cannot be evaluated becomes a marker."""
        if "$(" not in text:
            return text
        parts, length = [], 0
        for piece in split_expressions(text):
            parts.append(piece if isinstance(piece, str) else self._value(piece, element))
            length += len(parts[-1])
            if length > MAX_VALUE_LENGTH:
                raise element.error(_TOO_LONG)
        self.count_work(length, element)
        return "".join(parts)

    def _lookup(self, name: str, written: str, element: XmlElement) -> str:
        """Returns a property's value, or an UNSET marker whose warning calls it `written`."""
        if name in self._values:
            return self._values[name]
        if name.startswith(_THIS_FILE) and name[len(_THIS_FILE) :] in (parts := _path_parts(element.file)):
            return escape(parts[name[len(_THIS_FILE) :]])
        if name not in self._unset_markers:
            self._unset_markers[name] = self.markers.marker(UNSET, EvaluationWarning("", 0, f"{written} is not set"))
        return self._unset_markers[name]

    def _value(self, expression: PropertyExpression, element: XmlElement) -> str:
        """Evaluates one `$(...)`. A function's result inherits the markers of its inputs."""
        text, owner, calls = expression
        if owner and not calls:
            return self._lookup(owner, text, element)
        inputs = [] if owner.startswith("[") else [self._lookup(owner, f"$({owner})", element)]
        try:
            if not owner:
                raise CannotEvaluateError("it is no property or function")
            result = self._call_functions(expression, inputs, element)
        except MemoryError:
            raise element.error(_TOO_LONG) from None
        except (CannotEvaluateError, TypeError, ValueError, LookupError, ArithmeticError, re.error) as error:
            cause = str(error) if isinstance(error, CannotEvaluateError) else "its arguments do not fit"
            inherited = values.first_marker("".join(inputs), UNKNOWN, UNKNOWN)
            return inherited or self.marker(UNKNOWN, element, f"{shortened(text)} cannot be evaluated: {cause}")
        used = "".join(inputs)
        if values.has_marker(used, UNKNOWN):
            return values.first_marker(used, UNKNOWN, UNKNOWN)
        markers = values.first_marker(used, ASSUMED, ASSUMED)
        if isinstance(result, NotFoundText):
            return markers + self.markers.marker(UNSET, EvaluationWarning("", 0, f"{shortened(text)} finds nothing"))
        if isinstance(result, str) and calls[0].name != "valueordefault" and ";" not in used:
            markers += values.first_marker(used, UNSET, UNSET)
        if isinstance(result, EscapedText):
            return markers + result
        return markers + ";".join(escape(str(part)) for part in (result if isinstance(result, list) else [result]))

    def _call_functions(self, expression: PropertyExpression, inputs: list[str], element: XmlElement) -> object:
        """Makes the calls from left to right. Appends their arguments, with their markers, to `inputs`."""
        result: object = plain_text(inputs[0]) if inputs else None
        for name, written in expression.calls:
            expanded = [self.expand("" if each == "null" else unquoted(each), element) for each in written]
            inputs += expanded
            arguments: list[object] = [plain_text(argument) for argument in expanded]
            if result is None:
                function = self._functions.find(expression.owner, name)
                if name == "getpathoffileabove" and len(arguments) == 1:
                    arguments.append(os.path.dirname(element.file))
            else:
                receiver = result if type(result) in INSTANCE_FUNCTIONS else str(result)
                function = INSTANCE_FUNCTIONS[type(receiver) if type(receiver) in INSTANCE_FUNCTIONS else str].get(name)
                arguments.insert(0, receiver)
            if function is None:
                raise CannotEvaluateError("only MSBuild can run this function")
            result = function(*arguments)
            self.count_work(_WORK_PER_CALL + len(str(result)), element)
        return result


def shortened(text: str) -> str:
    """Returns the text on one line of at most 100 characters, to quote in a message."""
    text = " ".join(values.without_markers(text[:1000]).split())
    return text if len(text) <= 100 else text[:97] + "..."
