"""The C# of the tags in a view. For `<select asp-for="Size" asp-items="sizes">`, in short:

_ = typeof(SelectTagHelper);
default(SelectTagHelper).For = default;
_ = default(TModel).Size;
default(SelectTagHelper).Items = default;
default(List<IEnumerable<SelectListItem>>)[0] = sizes;
"""

from __future__ import annotations

import re
from typing import NamedTuple

from reblend.generators.context import GeneratorContext
from reblend.generators.razor.markup import (
    Element,
    TagAttribute,
    Word,
    child_in,
    read_element,
    tag_name,
)
from reblend.generators.razor.pieces import PieceWriter
from reblend.generators.razor.tag_helpers import BoundAttribute, TagHelper, ValueKind, tag_helpers_in_scope
from reblend.generators.razor.translator import MarkupTranslator, PieceCache, Surroundings
from reblend.generators.razor.type_names import MVC
from reblend.generators.span_map import NAMED_BY_ATTRIBUTE, TAG_HELPER
from reblend.green.positioned import PositionedNode

# The attributes whose text names something that MVC finds at run time, with its kind.
_NAMING_ATTRIBUTES = {"asp-action": "method", "asp-page-handler": "method", "asp-controller": "class"}
_ROUTE_PREFIX = "asp-route-"
ROUTE_TARGETS = ("parameter", "property")
_MAY_BE_BOUND = re.compile(r"(?!data-|aria-|v-|http-equiv|accept-charset)\w+-.*|for|model")


class ViewSettings(NamedTuple):
    """`directives` add and remove tag helpers. `model` is an expression of the model's type."""

    directives: tuple[tuple[bool, str], ...]
    tag_prefix: str
    model: str


class ViewTranslator(MarkupTranslator):
    def __init__(self, text: str, context: GeneratorContext, cache: PieceCache, settings: ViewSettings) -> None:
        super().__init__(text, context, cache)
        self._settings = settings
        self._in_scope = self.ask(tag_helpers_in_scope, settings.directives)

    def output(self) -> str:
        return "Write("

    def template(self, out: PieceWriter, node: PositionedNode, around: Surroundings) -> None:
        out.tie("item", Word("@", node.position), "context")
        self.add_content(
            out.write(f" => new {MVC}.Razor.HelperResult(async __writer => "), child_in(node, "markup"), around
        )
        out.write(")")

    def element(self, out: PieceWriter, node: PositionedNode, around: Surroundings) -> None:
        spelt, prefix = tag_name(node).lower(), self._settings.tag_prefix
        tag, element = spelt.removeprefix(prefix), read_element(node, self.text)
        is_eligible = spelt.startswith(prefix) and not spelt.startswith("!")
        helpers = self._helpers_for(tag, element, around.parent) if is_eligible else []
        for other in element.others:
            self.add(out, other, around)
        for helper in helpers:
            out.write(f"_ = typeof({helper.qualifier}").tie(helper.name, element.name, _role(helper)).write(");\n")
        may_have_others = is_eligible and not self._in_scope.is_complete
        is_custom = re.search("[-:]", tag) is not None
        if may_have_others and is_custom and not helpers:
            out.leave_unbound(element.name)
        for attribute in element.attributes:
            if not self._write_bound(out, helpers, attribute, around):
                self.add_text_value(out, attribute, around)
                if may_have_others and (is_custom or _MAY_BE_BOUND.fullmatch(attribute.name.text.lower())):
                    out.leave_unbound(attribute.name, *attribute.literal_parts)
        if helpers and element.content is not None:
            self.add_as_function(out, element.content, around._replace(parent=tag))
        else:
            self.add(out, element.content, around._replace(parent=tag))

    def _helpers_for(self, tag: str, element: Element, parent: str) -> list[TagHelper]:
        by_tag = self._in_scope.by_tag
        attributes = {each.name.text.lower(): each.value.text for each in element.attributes}
        candidates = {each.full_name: each for each in (*by_tag.get(tag, ()), *by_tag.get("*", ()))}
        return [
            helper
            for helper in candidates.values()
            if any(rule.tag in (tag, "*") and rule.matches(parent, attributes) for rule in helper.rules)
        ]

    def _write_bound(
        self, out: PieceWriter, helpers: list[TagHelper], attribute: TagAttribute, around: Surroundings
    ) -> bool:
        """Writes an attribute that is a tag helper's, and returns whether it is. Several may share it."""
        name = attribute.name.text.lower()
        found = [(helper, bound) for helper in helpers if (bound := _bound_attribute(helper, name))]
        for helper, bound in found:
            instance = f"default({helper.qualifier}{helper.name})."
            if helper.method:
                out.write(instance).tie(helper.method, attribute.name, TAG_HELPER).write("(")
                out.tie(bound.member, attribute.name, TAG_HELPER).write(": default")
                others = [each.member for each in helper.attributes if each is not bound]
                out.write("".join(f", {each}: default" for each in others) + ");\n")
            else:
                out.write(instance).tie(bound.member, attribute.name, _role(bound))
                out.write('[""] = default;\n' if bound.is_prefix else " = default;\n")
        if found:
            self._write_value(out, found[0][1], attribute, around)
        return bool(found)

    def _write_value(
        self, out: PieceWriter, bound: BoundAttribute, attribute: TagAttribute, around: Surroundings
    ) -> None:
        if bound.kind is ValueKind.TEXT or not attribute.value.text:
            self.add_text_value(out, attribute, around)
            if bound.name in _NAMING_ATTRIBUTES:
                out.leave_unbound(*attribute.literal_parts, kinds=(_NAMING_ATTRIBUTES[bound.name],))
            elif bound.name == _ROUTE_PREFIX:
                out.leave_unbound(attribute.name.part(len(_ROUTE_PREFIX)), kinds=ROUTE_TARGETS)
            return
        if bound.kind is ValueKind.MODEL_EXPRESSION:
            dot = "" if attribute.value.text.startswith("[") else "."
            out.write(f"_ = {self._settings.model}{dot}" if attribute.is_literal else "_ = ")
        else:
            out.write(
                f"default(global::System.Collections.Generic.List<{bound.type}>)[0] = "
            )  # A variable of the type, which needs no declaration.
            out.write(f"{bound.type}." if bound.kind is ValueKind.ENUM and attribute.is_literal else "")
        self.add_value(out, attribute, around).write(";\n")


def _role(named: TagHelper | BoundAttribute) -> str:
    return NAMED_BY_ATTRIBUTE if named.has_explicit_name else TAG_HELPER


def _bound_attribute(helper: TagHelper, name: str) -> BoundAttribute | None:
    exact = (each for each in helper.attributes if not each.is_prefix and each.name == name)
    prefixed = (each for each in helper.attributes if each.is_prefix and name.startswith(each.name))
    return next(exact, None) or next(prefixed, None)
