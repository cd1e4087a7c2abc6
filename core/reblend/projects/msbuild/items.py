"""The second pass over a project: builds its lists of items, in document order, with the properties' final values.

`Include` adds items, except those that match `Exclude`. `Remove` takes items away, and `Update` gives them metadata.
An attribute can read another list, and transform it: `@(Extra->'%(Filename).g.cs')`. Metadata is evaluated on demand.
"""

from __future__ import annotations

import os
import re
from collections import defaultdict
from collections.abc import Collection
from typing import NamedTuple

from reblend.projects.msbuild import sdk
from reblend.projects.msbuild.conditions import TRUE, evaluate_condition
from reblend.projects.msbuild.evaluation import Evaluation
from reblend.projects.msbuild.expressions import closing_quote, split_arguments, unquoted
from reblend.projects.msbuild.globs import Glob
from reblend.projects.msbuild.properties import shortened
from reblend.projects.msbuild.values import (
    ASSUMED,
    UNKNOWN,
    UNSET,
    CannotEvaluateError,
    EvaluationWarning,
    escape,
    has_marker,
    plain_text,
    without_markers,
)
from reblend.projects.msbuild.xml_reader import XmlElement
from reblend.projects.paths import as_on_disk, is_within

_ITEM_LIST = re.compile(r"@\(\s*([A-Za-z_](?:\w|-(?!>))*)\s*")
_METADATA = re.compile(r"%\(\s*(?:\w+\.)?(\w+)\s*\)")
_FUNCTION = re.compile(r"(\w+)\s*(?=\()")
# MSBuild excludes nothing by `./**` or `../**`, which the SDK makes of an output path such as `.`.
_ALL_ABOVE = re.compile(r"(?:\.\.?[\\/]+)+\*\*")
_WELL_KNOWN = frozenset(("identity", "fullpath", "filename", "extension", "rootdir", "directory", "relativedir"))
_WORK_PER_ITEM = 40


class Item(NamedTuple):
    """One entry of a list of items. `name` is the item's text, and `path` is that text as an absolute path.

    `elements` are the one that included it and those that updated it. The last to set a piece of metadata wins.
    """

    name: str
    path: str
    elements: tuple[XmlElement, ...]
    is_from_wildcard: bool = False  # Then the file is known to exist.


class WildcardInclude(NamedTuple):
    """An `Include` with a wildcard, kept to tell later whether a new file would belong to the project."""

    glob: Glob
    excluded: list[Glob]


class Items:
    """The lists of the `wanted` item types, which are named in lower case: `items["compile"]`.

    With `only_file`, wildcards search no folders, and behave as if that were the only file on disk.
    """

    def __init__(self, evaluation: Evaluation, wanted: Collection[str], only_file: str | None = None) -> None:
        self._properties = evaluation.properties
        self._properties.work = 0
        self._evaluation = evaluation
        self._only_file = only_file
        self._lists: dict[str, list[Item]] = defaultdict(list)
        self._type = ""  # The item type of the element that is being evaluated.
        self.warnings: dict[str, list[EvaluationWarning]] = defaultdict(list)  # By item type.
        self.wildcard_includes: list[WildcardInclude] = []
        needed = self._with_referenced_types(set(wanted))
        previous, group_condition = None, TRUE
        for _, group, element in sorted(each for name in needed for each in evaluation.item_elements.get(name, ())):
            self._type = element.tag.lower()
            if group is not previous or "@(" in group.element.get("Condition"):
                own = evaluate_condition(group.element, self._properties, expand=self._expand)
                previous, group_condition = group, group.condition.and_(own)
            condition = group_condition
            if condition.is_possible:
                condition = condition.and_(evaluate_condition(element, self._properties, expand=self._expand))
            self.warnings[self._type] += self._properties.markers.warnings(condition.marker)
            if condition.holds:
                self._apply(element)

    def __getitem__(self, item_type: str) -> list[Item]:
        return self._lists[item_type]

    def _with_referenced_types(self, needed: set[str]) -> set[str]:
        """Adds the types that the needed ones read by `@(...)`. Others are skipped, since wildcards take time."""
        pending = list(needed)
        while pending:
            for _, group, element in self._evaluation.item_elements.get(pending.pop(), ()):
                text = " ".join((group.element.get("Condition"), *element.attributes.values()))
                if "@(" in text or "$(" in text:
                    referenced = {
                        name.lower() for name in _ITEM_LIST.findall(text + self._properties.expand(text, element))
                    }
                    pending += referenced - needed
                    needed |= referenced
        return needed

    def _apply(self, element: XmlElement) -> None:
        """Applies the element's `Include`, `Remove` or `Update` to the list of the current type."""
        items = self._lists[self._type]
        if element.get("Include"):
            items += self._included(element, self._globs(element, "Exclude"))
        elif element.get("Remove"):
            items[:] = self._not_matching(items, self._globs(element, "Remove"))
        elif self._type != "compile":  # An `Update`. The metadata of source files is not needed.
            untouched = set(self._not_matching(items, self._globs(element, "Update")))
            items[:] = [
                item if item in untouched else item._replace(elements=(*item.elements, element)) for item in items
            ]

    def _not_matching(self, items: list[Item], globs: list[Glob]) -> list[Item]:
        paths = {glob.base.lower() for glob in globs if not glob.names}
        kept = [item for item in items if item.path.lower() not in paths] if paths else items
        for glob in globs:
            if glob.names:
                kept = [item for item in kept if not glob.matches(item.path)]
        return kept

    def _included(self, element: XmlElement, excluded: list[Glob]) -> list[Item]:
        items = []
        folder, elements = self._properties.folder, (element,)
        for entry, glob in self._entries(element, "Include"):
            self._properties.count_work(len(excluded), element)
            if not glob.names:
                if not any(other.matches(glob.base) for other in excluded):
                    items.append(Item(plain_text(entry), glob.base, elements))
                continue
            if self._only_file is None:
                unreadable: list[OSError] = []
                glob = Glob(folder, "/".join((escape(as_on_disk(glob.base)), *glob.names)))
                self.wildcard_includes.append(WildcardInclude(glob, excluded))
                paths = list(glob.files(excluded, unreadable))
                for error in unreadable:
                    self._warn(element, f"the folder {error.filename} cannot be listed: {error.strerror}")
            else:
                paths = [self._only_file] * glob.accepts_file(self._only_file)
                paths = [path for path in paths if not any(other.matches(path) for other in excluded)]
            self._properties.count_work(_WORK_PER_ITEM * len(paths), element)
            prefix = os.path.join(folder, "")
            items += [Item(path.removeprefix(prefix), path, elements, True) for path in paths]
        return items

    def _globs(self, element: XmlElement, attribute: str) -> list[Glob]:
        return [glob for _, glob in self._entries(element, attribute)] if element.get(attribute) else []

    def _warn(self, element: XmlElement, message: str) -> None:
        self.warnings[self._type].append(element.warning(message))

    def _entries(self, element: XmlElement, attribute: str) -> list[tuple[str, Glob]]:
        """Expands an attribute and splits it at `;`, and returns each entry's text and glob.

        Leaves out, with a warning, an entry with an unknown part, or that an unset property turns into another path.
        """
        markers, entries = self._properties.markers, []
        expanded = self._expand(element.get(attribute), element)
        self._properties.count_work(10 * _WORK_PER_ITEM * expanded.count(";"), element)
        self.warnings[self._type] += markers.warnings(expanded)
        for marked in expanded.split(";"):
            entry = without_markers(marked).strip()
            if has_marker(marked, UNKNOWN) or not entry or (attribute == "Exclude" and _ALL_ABOVE.fullmatch(entry)):
                continue
            glob = Glob(self._properties.folder, entry)
            unset = [warning.message for warning in markers.warnings(marked, UNSET)]
            is_file_list = self._type == "compile" and attribute == "Include"
            if sdk.is_in_toolset(element.file) and not is_within(self._properties.folder, glob.base):
                unset = []  # An SDK default that excludes an output folder elsewhere can hide no sources.
            if unset and (glob.names or (is_file_list and not os.path.isfile(as_on_disk(glob.base)))):
                cause = unset[0]
            elif glob.is_recursive and os.path.dirname(glob.base) == glob.base != self._properties.folder:
                cause = "it would search the whole disk"
            else:
                entries.append((entry, glob))
                continue
            written = entry if sdk.is_in_toolset(element.file) else element.get(attribute)
            self._warn(element, f'{element.tag} {attribute}="{shortened(written)}" is passed over: {cause}')
        return entries

    def _expand(self, text: str, element: XmlElement) -> str:
        """Expands `$(...)`, and then `@(...)`."""
        text = self._properties.expand(text, element)
        if "@(" not in text:
            return text
        parts, position = [], 0
        while (found := _ITEM_LIST.search(text, position)) and (split := split_arguments(text, found.start() + 1))[
            1
        ] >= 0:
            (steps, *separator), end = split
            source = found[1].lower()
            if source != self._type:
                self.warnings[self._type] = list(dict.fromkeys(self.warnings[self._type] + self.warnings[source]))
            try:
                names = self._transformed(self._lists[source], steps[len(found[1]) :].strip())
                value = (unquoted(separator[0]) if separator else ";").join(names)
            except CannotEvaluateError as error:
                message = f"{shortened(text[found.start() : end])} cannot be evaluated: {error}"
                value = self._properties.marker(UNKNOWN, element, message)
            self._properties.count_work(len(value) + _WORK_PER_ITEM * len(self._lists[source]), element)
            parts += [text[position : found.start()], value]
            position = end
        return "".join(parts) + text[position:]

    def _transformed(self, items: list[Item], steps: str) -> list[str]:
        """Applies the `->'template'` and `->Function()` steps of an `@(...)`, and returns the escaped names."""
        while steps:
            steps = steps.removeprefix("->").lstrip()
            if "recursivedir" in steps.lower():
                raise CannotEvaluateError("only MSBuild knows RecursiveDir")
            if steps.startswith("'") and (end := closing_quote(steps, 0) + 1):
                items = [self._renamed(item, self._expand_metadata(steps[1 : end - 1], item)) for item in items]
            elif (function := _FUNCTION.match(steps)) and (call := split_arguments(steps, function.end()))[1] >= 0:
                items = self._call_item_function(
                    items, function[1].lower(), *(plain_text(unquoted(each)) for each in call[0])
                )
                end = call[1]
            else:
                raise CannotEvaluateError("it is malformed")
            steps = steps[end:].lstrip()
        return [escape(item.name) for item in items]

    def _renamed(self, item: Item, name: str) -> Item:
        for element in item.elements[:1]:
            self._properties.count_work(len(name), element)
        if has_marker(name, UNKNOWN) or has_marker(name, UNSET):
            raise CannotEvaluateError(self._properties.markers.warnings(name, UNKNOWN + UNSET)[0].message)
        return Item(plain_text(name), Glob(self._properties.folder, escape(plain_text(name))).base, item.elements)

    def _call_item_function(
        self, items: list[Item], function: str, name: str = "", value: str = "", *_: str
    ) -> list[Item]:
        if function in ("withmetadatavalue", "withoutmetadatavalue", "anyhavemetadatavalue"):
            is_wanted = function != "withoutmetadatavalue"
            kept = [item for item in items if (self.metadata(item, name).lower() == value.lower()) == is_wanted]
            return [Item(str(bool(kept)), "", ())] if function.startswith("any") else kept
        if function == "count":
            return [Item(str(len(items)), "", ())]
        if function == "distinct":
            return list({item.name.lower(): item for item in items}.values())
        if function == "hasmetadata":
            return [item for item in items if self.metadata(item, name)]
        if function == "metadata":
            return [self._renamed(item, escape(self.metadata(item, name))) for item in items]
        raise CannotEvaluateError("only MSBuild can run this function")

    def _expand_metadata(self, text: str, item: Item, is_nested: bool = False) -> str:
        """Replaces each `%(Name)`. Inside a metadata value (`is_nested`), only well-known metadata is read."""

        def value(found: re.Match[str]) -> str:
            return escape(
                _well_known_metadata(item, found[1].lower()) or ("" if is_nested else self.metadata(item, found[1]))
            )

        return _METADATA.sub(value, text)

    def metadata(self, item: Item, name: str) -> str:
        """Returns the item's metadata of this name, or "" if it has none or the value is not known."""
        name, value = name.lower(), ""
        if name in _WELL_KNOWN:
            return _well_known_metadata(item, name)
        item_type = item.elements[0].tag.lower() if item.elements else ""
        defaults = (
            element
            for group in self._evaluation.item_definitions
            for element in group.children
            if element.tag.lower() == item_type
            and all(evaluate_condition(each, self._properties).holds for each in (group, element))
        )
        for element in (*defaults, *item.elements):
            written = [(element, text) for key, text in element.attributes.items() if key.lower() == name]
            written += [
                (child, child.text)
                for child in element.children
                if child.tag.lower() == name and evaluate_condition(child, self._properties).holds
            ]
            for holder, text in written:
                value = self._properties.expand(text, holder)
        if "\0" not in value and "%" not in value:
            return value.strip()
        self.warnings[item_type] += self._properties.markers.warnings(value, ASSUMED + UNKNOWN)
        if has_marker(value, UNKNOWN) or "%(recursivedir)" in value.lower():
            return ""
        return plain_text(self._expand_metadata(value, item, True)).strip()


def _well_known_metadata(item: Item, name: str) -> str:
    """Returns metadata that MSBuild derives from every item's path, such as `Filename`, or else ""."""
    folder, file = os.path.split(item.path)
    root = os.path.splitdrive(folder)[0] + os.sep
    stem, suffix = os.path.splitext(file)
    return {
        **{"identity": item.name, "fullpath": item.path, "filename": stem, "extension": suffix, "rootdir": root},
        "directory": os.path.join(folder, "").removeprefix(root),
        "relativedir": item.name[: max(item.name.rfind("/"), item.name.rfind("\\")) + 1],
    }.get(name, "")
