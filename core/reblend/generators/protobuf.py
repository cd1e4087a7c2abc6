"""An outline of the C# that Grpc.Tools makes of a .proto file, for a project that has not been built.

A .proto file (Protocol Buffers) declares *messages*, which become classes, and *services*, whose `rpc` lines are remote
calls. Grpc.Tools is the NuGet package that makes C# of them in a build.

The outline has the types, a message's fields and a service's calls. Without it, the name of a message would bind to any
other class that has that name.

A `scope` is the full .proto name of the package or message around a statement, such as `.shop.Cart`.
"""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from typing import NamedTuple

from reblend.generators.code import Code
from reblend.generators.context import GeneratorContext
from reblend.generators.located_xml import LocatedText
from reblend.generators.spelling import as_identifier
from reblend.syntax.tree import SyntaxTree

_TOKEN = re.compile(r"""//[^\n]*|/\*.*?(?:\*/|\Z)|("(?:[^"\\\n]|\\.)*+"?|'[^'\n]*+'?|[\w.]++|[{};<>=\[])""", re.DOTALL)
_DEEPEST = 30  # Statements that are nested this deep are dropped.
_GRPC, _PROTOBUF = "global::Grpc.Core.", "global::Google.Protobuf."
_TASK, _COLLECTIONS = "global::System.Threading.Tasks.Task", f"{_PROTOBUF}Collections."
# A message's class has members of these names, so a field's property cannot.
_TAKEN = (
    *("Types", "Descriptor", "Parser", "Equals", "ToString", "GetHashCode"),
    *("Clone", "WriteTo", "MergeFrom", "CalculateSize", "OnConstruction"),
)
_SCALARS = {
    **{name: name for name in ("double", "float", "bool", "string")},
    **{name + bits: type_ for bits, type_ in (("32", "int"), ("64", "long")) for name in ("int", "sint", "sfixed")},
    **{name + bits: type_ for bits, type_ in (("32", "uint"), ("64", "ulong")) for name in ("uint", "fixed")},
    "bytes": f"{_PROTOBUF}ByteString",
}
_WRAPPED = {"Double": "double?", "Float": "float?", "Int64": "long?", "UInt64": "ulong?", "Int32": "int?"}
_WRAPPED |= {"UInt32": "uint?", "Bool": "bool?", "String": "string", "Bytes": _SCALARS["bytes"]}
_CALL_SETTINGS = (
    f"{_GRPC}Metadata headers = null, global::System.DateTime? deadline = null, "
    "global::System.Threading.CancellationToken cancellationToken = default",
    f"{_GRPC}CallOptions options",
)


class _Statement(NamedTuple):
    """Such as `message Item { ... }` or `repeated Item items = 1;`. `inner` has the statements between its braces."""

    words: list[LocatedText]
    inner: list[_Statement]

    @property
    def values(self) -> list[str]:
        return [word.value for word in self.words]


def _statements(text: str) -> list[_Statement]:
    blocks: list[list[_Statement]] = [[]]
    words: list[LocatedText] = []
    for found in (each for each in _TOKEN.finditer(text) if each[1]):
        if found[1] not in "{};":
            words.append(LocatedText(found[1], found.start()))
            continue
        statement, words = _Statement(words, []), []
        if len(statement.words) > 1 and len(blocks) < _DEEPEST:
            blocks[-1].append(statement)
        if found[1] == "{":
            blocks.append(statement.inner)
        elif found[1] == "}" and len(blocks) > 1:
            blocks.pop()
    return blocks[0]


def _pascal(name: str) -> str:
    return as_identifier(re.sub(r"(?:^|_+|(?<=\d))([a-z]?)", lambda found: found[1].upper(), name))


def _package_and_namespace(statements: list[_Statement]) -> tuple[str, str]:
    package = next((each.values[1] for each in statements if each.values[0] == "package"), "")
    chosen = (each.values[-1].strip("\"'") for each in statements if each.values[:2] == ["option", "csharp_namespace"])
    namespace = next(chosen, ".".join(map(_pascal, filter(None, package.split(".")))))
    return package, ".".join(map(as_identifier, filter(None, namespace.split("."))))


def _types_in(statements: list[_Statement], scope: str, prefix: str) -> Iterator[tuple[str, str]]:
    for each in (each for each in statements if each.values[0] in ("message", "enum")):
        name = each.values[1]
        yield f"{scope}.{name}", prefix + name
        yield from _types_in(each.inner, f"{scope}.{name}", f"{prefix}{name}.Types.")


def _project_types(context: GeneratorContext) -> dict[str, str]:
    """The C# of each message and enum, by its full name with a first dot."""
    types: dict[str, str] = {}
    for source in filter(None, map(context.source_at, context.source_paths(".proto"))):
        statements = _statements(source.text)
        package, namespace = _package_and_namespace(statements)
        types.update(
            _types_in(statements, f".{package}" * bool(package), f"global::{namespace}" + "." * bool(namespace))
        )
    return types


class _OutlineWriter:
    def __init__(self, types: dict[str, str], services: str) -> None:
        self.code = Code()
        self._types = types
        self._services = services  # The project's GrpcServices: "client", "server" or "none". Any other gives both.

    def _type(self, name: str, scope: str) -> str:
        if name.lstrip(".").startswith("google.protobuf."):
            known = name.rpartition(".")[2]
            return _WRAPPED.get(known.removesuffix("Value"), f"{_PROTOBUF}WellKnownTypes.{known}")
        scopes = scope.split(".")
        candidates = [name, *(".".join([*scopes[:count], name]) for count in range(len(scopes), 0, -1))]
        missing = f"global::Protobuf.{as_identifier(name.rpartition('.')[2])}"
        return _SCALARS.get(name) or next(filter(None, map(self._types.get, candidates)), missing)

    def _declare(self, before: str, name: str, source: LocatedText, after: str) -> None:
        """Writes a line of C#. `name`, and any name in `after`, counts as declared or used at the word `source`."""
        self.code.write(before).tie(f"{name}{after}", source.start, source.end).write("\n")

    def declarations(self, statements: list[_Statement], scope: str) -> None:
        for each in statements:
            keyword, name = each.values[0], as_identifier(each.values[1])
            if keyword == "message":
                self._message(each, name, f"{scope}.{name}")
            elif keyword == "enum":
                self._enum(each, name)
            elif keyword == "service" and self._services != "none":
                self._service(each, name, scope)

    def _message(self, message: _Statement, name: str, scope: str) -> None:
        at = message.words[1]
        self._declare("public sealed partial class ", name, at, f" : {_PROTOBUF}IMessage<{name}> {{")
        self._declare("public ", name, at, f"() {{ }} public {name}({name} other) {{ }} public {name} Clone() => null;")
        self._declare(f"public static {_PROTOBUF}MessageParser<{name}> ", "Parser", at, " { get; }")
        self._declare(f"public static {_PROTOBUF}Reflection.MessageDescriptor ", "Descriptor", at, " { get; }")
        self._declare("public int ", "CalculateSize", at, f"() => 0; public void MergeFrom({name} other) {{ }}")
        for each in message.inner:
            if each.values[0] != "oneof":
                self._field(each, name, scope)
                continue
            group, at = _pascal(each.values[1]), each.words[1]
            cases = "".join(
                f"{self._field(field, name, scope)}, " for field in each.inner if field.values[0] != "option"
            )
            self._declare("public enum ", f"{group}OneofCase", at, f" {{ None, {cases}}}")
            self._declare(
                f"public {group}OneofCase ", f"{group}Case", at, f" {{ get; }} public void Clear{group}() {{ }}"
            )
        if any(each.values[0] in ("message", "enum") for each in message.inner):
            self._declare("public static partial class ", "Types", message.words[1], " {")
            self.declarations(message.inner, scope)
            self.code.write("}\n")
        self.code.write("}\n")

    def _field(self, field: _Statement, owner: str, scope: str) -> str:
        """Returns the name of its property."""
        values = field.values
        end = values.index("=") if "=" in values else 0
        if end < 2 or values[0] == "option":
            return "_"
        at, name = field.words[end - 1], _pascal(values[end - 1])
        name += "_" * (name == owner or name in _TAKEN)
        if values[0] == "map" and end == 6:
            type_ = f"{_COLLECTIONS}MapField<{self._type(values[2], scope)}, {self._type(values[3], scope)}>"
        else:
            type_ = self._type(values[end - 2], scope)
            type_ = f"{_COLLECTIONS}RepeatedField<{type_}>" if values[0] == "repeated" else type_
        self._declare(f"public {type_} ", name, at, " { get; set; }")
        if values[0] == "optional":
            self._declare("public bool ", f"Has{name}", at, f" {{ get; }} public void Clear{name}() {{ }}")
        return name

    def _enum(self, enum: _Statement, name: str) -> None:
        """`COLOR_DARK_RED` in `Color` is `DarkRed`."""
        self._declare("public enum ", name, enum.words[1], " {")
        prefix = re.compile("_*".join(name.lower()) + "_+(?=.)")
        for each in (each for each in enum.inner if each.values[1] == "="):
            value = each.values[0].lower()
            self._declare(
                "", _pascal(value[found.end() :] if (found := prefix.match(value)) else value), each.words[0], ","
            )
        self.code.write("}\n")

    def _service(self, service: _Statement, name: str, scope: str) -> None:
        at = service.words[1]
        calls = [each for each in service.inner if each.values[0] == "rpc" and "returns" in each.values[3:-1]]
        self._declare("public static partial class ", name, at, " {")
        if self._services != "client":
            self._declare("public abstract partial class ", f"{name}Base", at, " {")
            for call in calls:
                self._server_method(call, scope)
            self.code.write("}\n")
        if self._services != "server":
            self._declare("public partial class ", f"{name}Client", at, f" : {_GRPC}ClientBase<{name}Client> {{")
            for parameter in ("ChannelBase channel", "CallInvoker callInvoker"):
                self._declare("public ", f"{name}Client", at, f"({_GRPC}{parameter}) {{ }}")
            for call in calls:
                self._client_methods(call, scope)
            self.code.write("}\n")
        self.code.write("}\n")

    def _signature(self, call: _Statement, scope: str) -> tuple[str, bool, str, bool]:
        """The request and whether it is a stream, and the same of the response."""
        values = call.values
        at = values.index("returns", 3)
        return self._type(values[at - 1], scope), at > 3, self._type(values[-1], scope), len(values) > at + 2

    def _server_method(self, call: _Statement, scope: str) -> None:
        request, reads, response, writes = self._signature(call, scope)
        parameters = [f"{_GRPC}IAsyncStreamReader<{request}> requestStream" if reads else f"{request} request"]
        parameters += [f"{_GRPC}IServerStreamWriter<{response}> responseStream"] * writes
        head = f"public virtual {_TASK} " if writes else f"public virtual {_TASK}<{response}> "
        tail = f"({', '.join(parameters)}, {_GRPC}ServerCallContext context) => null;"
        self._declare(head, as_identifier(call.values[1]), call.words[1], tail)

    def _client_methods(self, call: _Statement, scope: str) -> None:
        request, writes, response, reads = self._signature(call, scope)
        name = as_identifier(call.values[1])
        if writes:
            results = {name: f"{_GRPC}Async{'Duplex' if reads else 'Client'}StreamingCall<{request}, {response}>"}
        elif reads:
            results = {name: f"{_GRPC}AsyncServerStreamingCall<{response}>"}
        else:
            results = {name: response, f"{name}Async": f"{_GRPC}AsyncUnaryCall<{response}>"}
        for method, result in results.items():
            for settings in _CALL_SETTINGS:
                first = "" if writes else f"{request} request, "
                self._declare(f"public virtual {result} ", method, call.words[1], f"({first}{settings}) => null;")


def declare(source: SyntaxTree, context: GeneratorContext) -> Code | None:
    """The generator's entry point: the outline of one .proto file."""
    statements = _statements(source.text)
    package, namespace = _package_and_namespace(statements)
    services = context.item_metadata(os.path.abspath(source.path or ""), "GrpcServices").lower()
    writer = _OutlineWriter(context.ask(_project_types), services)
    writer.declarations(statements, f".{package}" * bool(package))
    if not namespace:
        return writer.code
    return Code("namespace ").tie(namespace, 0, 0).write(" {\n").include(writer.code).write("}\n")
