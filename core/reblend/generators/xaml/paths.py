"""The small languages inside XAML's values: the paths of bindings, and Avalonia's style selectors."""

from __future__ import annotations

import re
from collections.abc import Mapping

from reblend.generators.located_xml import LocatedText
from reblend.generators.xaml import lookup
from reblend.generators.xaml.dialects import WPF
from reblend.generators.xaml.lookup import XamlType
from reblend.generators.xaml.objects import Prefixes
from reblend.generators.xaml.uses import ENUM_MEMBERS, UseWriter, write_name

_PATH_STEP = re.compile(
    r"""'[^']*+'?|\d\w*+|x:(?:Null|True|False)\b
    | \(\s*+(?P<attached>(?:\w++:)?[\w+]++\.\w++)\s*+\)
    | (?<!\w)\(\s*+(?P<cast>(?:\w++:)?[\w+]++)\s*+\)
    | \#(?P<element>\w++)
    | \$(?P<relative>\w++)(?:\[\s*+(?P<ancestor>[^\]\d;\s][^\];\s]*+)?[^\]]*+\]?)?
    | \[(?P<index>[^\]]*+)\]?
    | (?P<type>\w++:[\w+]++)
    | (?P<member>\w++)
    | (?P<sign>[(),/^])""",
    re.VERBOSE,
)
_SELECTOR_STEP = re.compile(
    r"""/template/|:nth-[\w-]++\([^)]*+\)?|[.:][\w-]++|\#(?P<element>\w++)
    | \[\s*+\(?(?P<property>[\w.|:]++)\)?\s*+=(?P<value>[^\]]*+)\]?
    | (?P<type>(?:\w++\|)?\w++)
    | (?P<sign>[,^])""",
    re.VERBOSE,
)


class PathWriter:
    """`named` has the type of each named element, and `fields` the names of those that are fields of the class."""

    def __init__(self, uses: UseWriter, named: Mapping[str, XamlType | None], fields: frozenset[str]) -> None:
        self._uses = uses
        self.named = named
        self._fields = fields

    def element(self, name: LocatedText) -> XamlType | None:
        """A reference to an element by its name, which is a use of its field."""
        if name.value in self._fields:
            write_name(self._uses.code.write("_ = this."), name.value, name)
            self._uses.code.write(";\n")
        return self.named.get(name.value)

    def _carried(self, type_: XamlType | None, step: str) -> XamlType | None:
        return type_ and self._uses.context.ask(lookup.carried_type, type_.route, step)

    def items_of(self, collection: XamlType | None) -> XamlType | None:
        return self._carried(collection, lookup.ITEM)

    def path(
        self, text: LocatedText, prefixes: Prefixes, source: XamlType | None, target: XamlType | None = None
    ) -> XamlType | None:
        """Follows a path from `source`, and returns the type at its end. `target` is that of the bound element.

        After a step that is not found, or from an unknown source, the members are possible uses.
        """
        uses, current = self._uses, source
        # For each open parenthesis: whether the type after it is settled, as by a call or a cast, and that type.
        results: list[tuple[bool, XamlType | None]] = []
        for step in _PATH_STEP.finditer(text.value):
            kind = step.lastgroup
            written = text.cut(*step.span(kind or 0))
            if kind == "member" or (kind == "cast" and uses.dialect is WPF and ":" not in written.value):
                member = uses.member(current, written)
                current = member and member.type
            elif kind == "attached":
                member = uses.qualified_member(written, prefixes, None)
                current = member and member.type
            elif kind == "cast":
                cast = uses.type(written, prefixes)
                if not text.value[step.end() : step.end() + 1].strip(".,)"):
                    current = cast
                elif results:
                    results[-1] = True, cast
            elif kind == "element":
                current = self.element(written)
            elif kind in ("ancestor", "type"):
                current = uses.type(written, prefixes)
            elif kind == "relative":
                current = target if written.value == "self" else None
            elif kind == "index":
                uses.leave_unbound(written, ENUM_MEMBERS if ":" not in written.value else ())
                member = uses.find_indexer(current)
                current = member.type if member else self.items_of(current)
            elif step[0] == "(":
                is_call = text.value[step.start() - 1 : step.start()].isalnum()
                results.append((is_call, current))
                current = source if is_call else current
            elif step[0] == ")" and results:
                is_settled, result = results.pop()
                current = result if is_settled else current
            elif kind == "sign":
                current = (
                    source
                    if step[0] == ","
                    else self._carried(current, lookup.RESULT if step[0] == "^" else lookup.ITEM)
                )
        return current

    def selector(self, text: LocatedText, prefixes: Prefixes, outer: XamlType | None) -> XamlType | None:
        """Returns the type that the style's setters are for. `outer` is that of the style around it."""
        targets: list[XamlType | None] = [None]
        for step in _SELECTOR_STEP.finditer(text.value):
            if step["type"]:
                targets[-1] = self._uses.type(text.cut(*step.span("type")), prefixes)
            elif step["element"]:
                self.element(text.cut(*step.span("element")))
            elif step["property"]:
                member = self._uses.qualified_member(text.cut(*step.span("property")), prefixes, targets[-1])
                value = text.cut(*step.span("value"))
                if member is None or member.type is None:
                    self._uses.leave_unbound(value, ENUM_MEMBERS)
                elif member.type.kind == "enum":
                    self._uses.enum_members(member.type, value)
            elif step["sign"] == ",":
                targets.append(None)
            elif step["sign"]:
                targets[-1] = outer
        return targets[0] if len(set(targets)) == 1 else None
