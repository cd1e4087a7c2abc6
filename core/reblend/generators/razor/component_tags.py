"""The C# of the tags in a component's file.

`<Grid Items="rows" @bind-Page="n"><Row>@context</Row></Grid>` gives, in short:

    Grid<__T0> __Infer<__T0>(IEnumerable<__T0> __a0) => default;
    var __c = __Infer(rows);
    __c.Items = default;
    __c.Page = n;
    __c.PageChanged = default;
    __c.Row = context => __builder => { __builder.AddContent(0, context); };

A tag that spells all its type arguments, or has none, declares `__c` with its type.
"""

from __future__ import annotations

import re
import zlib

from reblend.generators.context import GeneratorContext
from reblend.generators.razor import components
from reblend.generators.razor.components import Component, ComponentParameter, ParameterKind
from reblend.generators.razor.element_tags import CREATE_CALLBACK, HELPERS, AttributeWriter, BindName, bind_name
from reblend.generators.razor.markup import (
    Element,
    TagAttribute,
    Word,
    child_in,
    items_of_list,
    read_element,
    tag_name,
    text_of,
    word_in,
)
from reblend.generators.razor.pieces import PieceWriter
from reblend.generators.razor.translator import Cascade, MarkupTranslator, PieceCache, Surroundings
from reblend.generators.razor.type_names import (
    COMPONENTS,
    UNKNOWN,
    placeholder,
    placeholders_in,
    with_type_arguments,
)
from reblend.generators.span_map import CASCADE
from reblend.generators.spelling import escaped
from reblend.green.positioned import PositionedNode
from reblend.languages.razor.generated import kinds as k

_COMPONENT_NAME = re.compile(r"(?:[^\W\d]\w*\.)*[^\W\d]\w*")
_MAY_DECLARE = re.compile(r"\b(?:out|is)\b")
_CONTEXT = re.compile(r"\bcontext\b")
_FRAGMENTS = (ParameterKind.CONTENT, ParameterKind.TEMPLATE)
_FUNCTIONS = (ParameterKind.CALLBACK, ParameterKind.DELEGATE, *_FRAGMENTS)


class ComponentTranslator(MarkupTranslator):
    """`own_name` is the full name of the file's class, and `namespaces` are those that it finds components in."""

    def __init__(
        self, text: str, context: GeneratorContext, cache: PieceCache, own_name: str, namespaces: tuple[str, ...]
    ) -> None:
        super().__init__(text, context, cache)
        self.own_name = own_name
        self.namespaces = namespaces

    def output(self) -> str:
        return "__builder.AddContent(0, "

    def template(self, out: PieceWriter, node: PositionedNode, around: Surroundings) -> None:
        self.add_content(out.write("__builder => "), child_in(node, "markup"), around)

    def element(self, out: PieceWriter, node: PositionedNode, around: Surroundings) -> None:
        name, start_tag = tag_name(node), child_in(node, "start_tag") or node
        is_name = _COMPONENT_NAME.fullmatch(name) is not None
        candidates = self.ask(components.components_named, name, self.namespaces) if is_name else ()
        is_html = not candidates and not (is_name and name.rpartition(".")[2][0].isupper())
        if is_html and self.text.find("@", start_tag.position, start_tag.full_end) < 0:
            self.add(out, child_in(node, "content"), around)
            return
        element = read_element(node, self.text)
        attributes = AttributeWriter(self, self.namespaces, out, element, around)
        for other in element.others:
            self.add(out, other, around)
        if is_html:
            for attribute in element.attributes:
                attributes.write(attribute, f"default({COMPONENTS}.ElementReference)")
            self.add(out, element.content, around)
        elif component := _chosen(candidates, element):
            _ComponentTag(self, out, element, component, attributes, around).write()
        else:
            self._unknown_tag(out, element, attributes, around)

    def _unknown_tag(self, out: PieceWriter, element: Element, writer: AttributeWriter, around: Surroundings) -> None:
        """For what looks like a component, or like the tag of its content, and may come from a missing package."""
        out.leave_unbound(element.name, element.closing_name)
        for attribute in element.attributes:
            write_unknown_attribute(out, writer, attribute)
        self.unknown_content(out, element, around)

    def unknown_content(self, out: PieceWriter, element: Element, around: Surroundings) -> None:
        """Writes content that may be a template, and so may have a parameter."""
        content, named = element.content, element.attribute("Context")
        if content is None:
            return
        if named is not None and named.value.text.isidentifier():
            out.write(f"{UNKNOWN} = ").copy(named.value).write(" => ")
        elif around.has_context or not _CONTEXT.search(self.text, content.position, content.full_end):
            out.write(f"{UNKNOWN} = () => ")  # A template may not hide the parameter of one around it.
        elif self.ask(components.has_member, self.own_name, "context"):
            out.leave_unbound(text_of(content, self.text))
            return
        else:
            out.write(f"{UNKNOWN} = ").tie("context", Word("<", element.name.start - 1), "context").write(" => ")
            around = around._replace(has_context=True)
        self.add_content(out, content, around)
        out.write(";\n")


def write_unknown_attribute(out: PieceWriter, writer: AttributeWriter, attribute: TagAttribute) -> None:
    """For what may be a parameter of any type. Only what follows an `@` is surely C#."""
    bound = bind_name(attribute.name)
    if attribute.name.text.startswith("@"):
        out.leave_unbound(bound and bound.target)
        writer.write(attribute, UNKNOWN)
        return
    out.leave_unbound(attribute.name)
    if attribute.name.text.lower() != "context":
        out.leave_unbound(*attribute.literal_parts)
    writer.text(attribute, f"{UNKNOWN}(")


def _chosen(candidates: tuple[Component, ...], element: Element) -> Component | None:
    """Of several, the one whose type parameters the tag spells."""
    if len(candidates) > 1:
        spelt = {name for each in candidates for name in each.type_parameters if element.attribute(name)}
        candidates = tuple([each for each in candidates if set(each.type_parameters) == spelt])
    return candidates[0] if len(candidates) == 1 else None


class _ComponentTag:
    def __init__(
        self,
        translator: ComponentTranslator,
        out: PieceWriter,
        element: Element,
        component: Component,
        attributes: AttributeWriter,
        around: Surroundings,
    ) -> None:
        self._translator = translator
        self._out = out
        self._element = element
        self._component = component
        self._attributes = attributes
        self._around = around
        self._type_arguments = [element.attribute(name) for name in component.type_parameters]
        self._inferred_from: list[TagAttribute] = []  # Their values are arguments of the inference.
        # A variable that an attribute declares is in scope after the tag. Then the statements can have no braces, and
        # their locals need names of their own.
        declaring = "".join(each.value.text for each in element.attributes if _MAY_DECLARE.search(each.value.text))
        self._suffix = f"{zlib.crc32((element.name.text + declaring).encode(errors='replace')):x}" if declaring else ""
        self._local = f"__c{self._suffix}"

    def write(self) -> None:
        out, element = self._out, self._element
        out.write("" if self._suffix else "{\n")
        if all(self._type_arguments):
            self._declare()
        else:
            self._infer()
        for attribute in element.attributes:
            self._attribute(attribute)
        self._content(self._around._replace(cascades=self._cascades()))
        if element.closing_name is not None:
            self._mention(element.closing_name)
        out.write("" if self._suffix else "}\n")

    def _parameter(self, name: str) -> ComponentParameter | None:
        component = self._component
        return self._translator.ask(
            components.parameter_named, component.full_name, len(self._type_arguments), name.lower()
        )

    def _type_name(self, tag: Word) -> PieceWriter:
        is_dotted = "." in tag.text
        return self._out.write("global::" if is_dotted else self._component.qualifier).derive(
            self._element.name.text, tag
        )

    def _open_type(self, arguments: list[str]) -> str:
        name = self._component.qualifier + self._element.name.text.rpartition(".")[2]
        return f"{name}<{', '.join(arguments)}>" if arguments else name

    def _mention(self, tag: Word) -> None:
        self._out.write("_ = typeof(")
        commas = "," * (len(self._type_arguments) - 1)
        self._type_name(tag).write(f"<{commas}>);\n" if self._type_arguments else ");\n")

    def _member(self, parameter: ComponentParameter, spelt: Word, role: str = "") -> PieceWriter:
        """Starts an assignment."""
        return self._out.write(f"{self._local}.").derive(escaped(parameter.name), spelt, role).write(" = ")

    # Type arguments

    def _declare(self) -> None:
        self._type_name(self._element.name)
        for index, argument in enumerate(filter(None, self._type_arguments)):
            self._out.write(", " if index else "<").copy(_type_in(argument))
        self._out.write(f"{'>' if self._type_arguments else ''} {self._local} = default;\n")

    def _infer(self) -> None:
        """Calls a generic function with each value that says something of the type arguments."""
        out, names = self._out, self._component.type_parameters
        self._mention(self._element.name)
        out.write(f"var {self._local} = __Infer{self._suffix}(")
        types: list[str] = []
        settled: set[int] = set()
        spelt = {index for index, each in enumerate(self._type_arguments) if each is not None}
        for attribute in self._element.attributes:
            parameter = self._inferring_parameter(attribute)
            if parameter is not None and placeholders_in(parameter.type) - spelt:
                self._inferred_from.append(attribute)
                out.write(", " if types else "")
                self._parameter_value(parameter, attribute, "")
                types.append(parameter.type)
                settled |= set() if parameter.kind in _FUNCTIONS else placeholders_in(parameter.type)
        cascades = {each.name: each for each in self._around.cascades}
        mentioned, received = placeholders_in(" ".join(types)), []
        for index, (name, argument) in enumerate(zip(names, self._type_arguments, strict=True)):
            if argument is not None:
                out.write(", default(" if types else "default(").copy(_type_in(argument)).write(")")
            elif index not in settled and (name in cascades or index not in mentioned):
                out.write((", " if types else "") + (cascades[name].local if name in cascades else UNKNOWN))
                received += [cascades[name]] if name in cascades else []
            else:
                continue
            types.append(placeholder(index))
        listed = ", ".join(f"{type_} __a{index}" for index, type_ in enumerate(types))
        out.write(f");\n{self._generic_function(self._own_type(), f'__Infer{self._suffix}', listed)}")
        for cascade in received:
            for owner in (self._type_parameter_scope(), cascade.scope):
                out.write(f"_ = typeof({owner}.").tie(cascade.name, self._element.name, CASCADE).write(");\n")

    def _type_parameter_scope(self) -> str:
        """What the binder lets generated code write before the name of one of the component's type parameters."""
        return f"__TypeParametersOf<{self._open_type(['object'] * len(self._type_arguments))}>"

    def _own_type(self) -> str:
        return self._open_type([placeholder(index) for index in range(len(self._type_arguments))])

    def _generic_function(self, result: str, name: str, parameters: str) -> str:
        placeholders = ", ".join(map(placeholder, range(len(self._type_arguments))))
        return f"{result} {name}<{placeholders}>({parameters}) => default;\n"

    def _inferring_parameter(self, attribute: TagAttribute) -> ComponentParameter | None:
        bound = bind_name(attribute.name)
        if (
            not attribute.value.text
            or attribute in self._type_arguments
            or (bound and bound.modifier not in ("", "get"))
        ):
            return None
        return self._parameter((bound.target if bound else attribute.name).text)

    def _cascades(self) -> tuple[Cascade, ...]:
        """Declares a local of each type that it passes down, and returns all that its content receives."""
        cascades = self._around.cascades
        for index, name in enumerate(self._component.type_parameters if self._element.content else ()):
            if name in self._component.cascading:
                local = f"__cascade{len(cascades)}{self._suffix}"
                self._out.write(self._generic_function(placeholder(index), f"__Get{local}", f"{self._own_type()} __a"))
                self._out.write(f"var {local} = __Get{local}({self._local});\n")
                cascades = (*cascades, Cascade(name, local, self._type_parameter_scope()))
        return cascades

    # Attributes

    def _attribute(self, attribute: TagAttribute) -> None:
        name, bound = attribute.name, bind_name(attribute.name)
        if attribute in self._type_arguments:
            type_parameter = self._component.type_parameters[self._type_arguments.index(attribute)]
            self._out.write(f"_ = typeof({self._type_parameter_scope()}.").derive(type_parameter, name).write(");\n")
        elif parameter := self._parameter((bound.target if bound else name).text):
            if bound:
                self._bind(attribute, bound, parameter)
            else:
                self._assign(parameter, name, attribute)
        elif self._component.is_complete or (name.text.startswith("@") and not bound):
            self._attributes.write(attribute, self._local)
        else:
            write_unknown_attribute(self._out, self._attributes, attribute)

    def _assign(self, parameter: ComponentParameter, spelt: Word, attribute: TagAttribute) -> None:
        self._member(parameter, spelt)
        if attribute in self._inferred_from or not attribute.value.text:
            self._out.write("default;\n")
        elif parameter.kind is ParameterKind.STRING and spelt is attribute.name:
            self._out.write("default;\n")
            self._attributes.text(attribute, f"{HELPERS}.TypeCheck<string>(")
        else:
            arguments = [_type_in(each).text if each else UNKNOWN for each in self._type_arguments]
            self._parameter_value(parameter, attribute, with_type_arguments(parameter.type_argument, arguments))
            self._out.write(";\n")

    def _parameter_value(self, parameter: ComponentParameter, attribute: TagAttribute, type_argument: str) -> None:
        if parameter.kind is ParameterKind.CALLBACK:
            self._attributes.value(f"{CREATE_CALLBACK}{type_argument and f'<{type_argument}>'}(this, ", attribute, ")")
        else:
            self._attributes.value("", attribute, "")

    def _bind(self, attribute: TagAttribute, bound: BindName, parameter: ComponentParameter) -> None:
        """`@bind-X` also sets `XChanged` and `XExpression`, unless `@bind-X:event` names another callback."""
        value = f"{self._local}.{escaped(parameter.name)}"
        event = self._element.attribute(f"@bind-{bound.target.text}:event")
        changed = self._parameter(event.value.text if event else f"{parameter.name}Changed")
        if bound.modifier in ("", "get"):
            self._assign(parameter, bound.target, attribute)
            for companion in (None if event else changed, self._parameter(f"{parameter.name}Expression")):
                if companion is not None:
                    self._member(companion, bound.target, "bind").write("default;\n")
            return
        self._member(parameter, bound.target).write("default;\n")
        if bound.modifier == "event" and changed is not None:
            self._member(changed, attribute.value).write("default;\n")
        elif bound.modifier != "set":
            self._attributes.bind(attribute, bound)
        elif changed is not None and changed.kind is ParameterKind.DELEGATE:
            self._attributes.value(f"{self._local}.{changed.name} = ", attribute, ";\n")
        else:
            self._attributes.value(f"{HELPERS}.CreateInferredEventCallback(this, ", attribute, f", {value});\n")

    # Content

    def _content(self, around: Surroundings) -> None:
        """Content is either tags that are named after parameters, or else the value of `ChildContent`."""
        out, element, translator = self._out, self._element, self._translator
        content, first = element.content, self._first_significant()
        if content is None or first is None:
            return
        if self._fragment_of(first) is not None:
            for child in items_of_list(content):
                self._child(child, around)
        elif parameter := self._parameter("ChildContent"):
            out.write(f"{self._local}.").tie(parameter.name, element.name, "child content").write(" = ")
            self._fragment(parameter, element, around)
        else:
            translator.unknown_content(out, element, around)

    def _first_significant(self) -> PositionedNode | None:
        """The first child that is neither white space nor a comment."""
        for child in items_of_list(self._element.content):
            is_blank = child.kind == k.MARKUP_TEXT and not word_in(child, "token").text.strip()
            if not is_blank and child.kind != k.RAZOR_COMMENT and child.kind != k.MARKUP_COMMENT:
                return child
        return None

    def _fragment_of(self, child: PositionedNode) -> ComponentParameter | None:
        name = tag_name(child) if child.kind == k.MARKUP_ELEMENT else ""
        parameter = self._parameter(name) if name else None
        return parameter if parameter and parameter.name == name and parameter.kind in _FRAGMENTS else None

    def _child(self, child: PositionedNode, around: Surroundings) -> None:
        parameter = self._fragment_of(child)
        if parameter is None:
            self._translator.add(self._out, child, around)
            return
        element = read_element(child, self._translator.text)
        self._member(parameter, element.name)
        self._fragment(parameter, element, around)
        if element.closing_name is not None:
            self._member(parameter, element.closing_name).write("default;\n")

    def _fragment(self, parameter: ComponentParameter, element: Element, around: Surroundings) -> None:
        """Writes the lambda for an element's content. `Context`, on it or on the component, names the parameter."""
        if parameter.kind is ParameterKind.TEMPLATE:
            named = element.attribute("Context") or self._element.attribute("Context")
            if named is not None and named.value.text.isidentifier():
                self._out.copy(named.value)
            else:
                self._out.tie("context", element.name, "context")
                around = around._replace(has_context=True)
            self._out.write(" => ")
        self._translator.add_content(self._out.write("__builder => "), element.content, around)
        self._out.write(";\n")


def _type_in(attribute: TagAttribute) -> Word:
    """The type that `T="int"`, `T="@Item"` or `T="@(List<int>)"` spells."""
    value = attribute.value
    if value.text.startswith("@(") and value.text.endswith(")"):
        return value.part(2, len(value.text) - 1)
    return value.part(1) if value.text.startswith("@") else value
