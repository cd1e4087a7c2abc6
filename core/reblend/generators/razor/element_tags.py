"""The C# of *directive attributes*, such as `@onclick`, `@bind` and `@ref`, and of HTML's own attributes."""

from __future__ import annotations

from typing import NamedTuple

from reblend.generators.razor.components import events_in_scope
from reblend.generators.razor.markup import EXPRESSIONS, Element, TagAttribute, Word
from reblend.generators.razor.pieces import PieceWriter
from reblend.generators.razor.translator import MarkupTranslator, Surroundings
from reblend.generators.razor.type_names import COMPONENTS, UNKNOWN

CREATE_CALLBACK = f"{COMPONENTS}.EventCallback.Factory.Create"
HELPERS = f"{COMPONENTS}.CompilerServices.RuntimeHelpers"
_PAIRS = (
    "global::System.Collections.Generic.IEnumerable<global::System.Collections.Generic.KeyValuePair<string, object>>"
)
# What goes before each value. A parenthesis closes it.
_DIRECTIVE_ATTRIBUTES = {
    "@key": "__builder.SetKey(",
    "@attributes": f"{HELPERS}.TypeCheck<{_PAIRS}>(",
    "@rendermode": f"{HELPERS}.TypeCheck<{COMPONENTS}.IComponentRenderMode>(",
}
_BIND_MODIFIERS = {
    "": f"{HELPERS}.TypeCheck<object>(",
    "get": f"{HELPERS}.TypeCheck<object>(",
    "after": f"{HELPERS}.InvokeAsynchronousDelegate(",
    "culture": f"{HELPERS}.TypeCheck<global::System.Globalization.CultureInfo>(",
}


class BindName(NamedTuple):
    """The parts of `@bind-Value:after`. Either may be empty."""

    target: Word
    modifier: str


def bind_name(name: Word) -> BindName | None:
    """None for any other attribute."""
    head, _, modifier = name.text.partition(":")
    if head != "@bind" and not head.startswith("@bind-"):
        return None
    return BindName(name.part(len("@bind-"), max(len(head), len("@bind-"))), modifier)


class AttributeWriter:
    """Writes statements for one tag's attributes. The `namespaces` in scope decide what events there are."""

    def __init__(
        self,
        translator: MarkupTranslator,
        namespaces: tuple[str, ...],
        out: PieceWriter,
        element: Element,
        around: Surroundings,
    ) -> None:
        self._translator = translator
        self._namespaces = namespaces
        self._out = out
        self._element = element
        self._around = around

    def value(self, before: str, attribute: TagAttribute, after: str = ");\n") -> None:
        """Writes its value as C#, between two texts."""
        self._translator.add_value(self._out.write(before), attribute, self._around).write(after)

    def text(self, attribute: TagAttribute, before: str) -> None:
        """For an attribute whose value is text. If that is just one expression, it is written after `before`."""
        if len(attribute.content) == 1 and attribute.content[0].kind in EXPRESSIONS:
            self.value(before, attribute)
        else:
            self._translator.add_text_value(self._out, attribute, self._around)

    def write(self, attribute: TagAttribute, reference: str) -> None:
        """For one that is no component's parameter. `reference` is what `@ref` would assign."""
        name = attribute.name.text
        if name == "@ref":
            self.value("", attribute, f" = {reference};\n")
        elif name in _DIRECTIVE_ATTRIBUTES:
            self.value(_DIRECTIVE_ATTRIBUTES[name], attribute)
        elif bound := bind_name(attribute.name):
            self.bind(attribute, bound)
        elif not (name.startswith("@") and self._event(attribute)):
            self.text(attribute, '__builder.AddAttribute(0, "", ')

    def bind(self, attribute: TagAttribute, bound: BindName) -> None:
        """For `@bind` and its modifiers, where no parameter gives the type."""
        getter = self._element.attribute(attribute.name.text.replace(":set", ":get"))
        has_setter = bound.modifier == "get" and self._element.attribute(attribute.name.text.replace(":get", ":set"))
        if bound.modifier == "set" and getter is not None:
            self.value(f"{HELPERS}.CreateInferredEventCallback(this, ", attribute, ", ")
            self.value("", getter)
        elif bound.modifier == "set":
            self.value(f"{UNKNOWN}(", attribute)
        elif bound.modifier not in _BIND_MODIFIERS:
            self._translator.add_text_value(self._out, attribute, self._around)
        elif not has_setter:
            self.value(_BIND_MODIFIERS[bound.modifier], attribute)

    def _event(self, attribute: TagAttribute) -> bool:
        """Writes a handler, or one of its options, and returns whether the attribute is one.

        An event that is not in scope is an ordinary attribute, whose value is text.
        """
        name, _, option = attribute.name.text[1:].partition(":")
        events = self._translator.ask(events_in_scope, self._namespaces)
        if not (name.startswith("on") if events is None else name in events):
            if name.startswith("on") and attribute.is_literal:
                self._out.leave_unbound(attribute.value)  # A missing package may declare the event.
            return False
        if option:
            self.value(f"{HELPERS}.TypeCheck<bool>(", attribute)
        else:
            self.value(f"{UNKNOWN}(" if events is None else f"{CREATE_CALLBACK}<{events[name]}>(this, ", attribute)
        return True
