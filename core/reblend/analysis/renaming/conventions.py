"""Finds what may look a symbol up by its name without any code spelling it, so that a rename would break it unseen.

That is a missing interface or base class, a source generator, or a convention of a framework. Each function gives the
reason, or an empty string. Frameworks are known by the names of their types, since their packages may be missing.
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from reblend.analysis import hierarchy
from reblend.analysis.references.mentions import called_name, mentions_in
from reblend.analysis.renaming.attributes import attribute_nodes, attributes_on, base_names, has_argument
from reblend.generators.places import GeneratedTree
from reblend.semantics.compilation import Compilation
from reblend.semantics.files import file_of
from reblend.semantics.symbol import Symbol
from reblend.syntax.red import SyntaxNode

# Well-known types that find no member of a derived class by its name, beyond the conventions below.
_PLAIN_BASES = re.compile(
    r"Window|Page|(User|Content|Items|Templated)?Control|Application|\w*Element|(Dependency|Avalonia|Bindable)Object|Form"
    r"|Content(Page|View)|Observable(Object|Recipient|Validator)|ReactiveObject|(Identity)?DbContext|Identity(User|Role)"
    r"|Migration|ModelSnapshot|AbstractValidator|Profile|MonoBehaviour|ScriptableObject|IRequest|INotification"
)
# The members of well-known interfaces, so that any other member is free.
_INTERFACES = {
    **dict.fromkeys(("IValueConverter", "IMultiValueConverter"), "Convert ConvertBack"),
    **dict.fromkeys(("IRequestHandler", "INotificationHandler", "IPipelineBehavior"), "Handle"),
    **{"IEntityTypeConfiguration": "Configure", "IAsyncLifetime": "InitializeAsync DisposeAsync", "IClassFixture": ""},
}
_PLAIN_ATTRIBUTES = re.compile(r"Json\w+|Xml\w+|Fact|Theory|InlineData|MemberData|Test\w*|SerializeField|Content\w*")
_GENERATOR_ATTRIBUTES = ("ObservableProperty", "RelayCommand", "Reactive", "ReactiveCommand", "ObservableAsProperty")
_UNITY_MESSAGES = re.compile(
    r"Awake|Start|(Late|Fixed)?Update|Reset|On(Enable|Disable|Destroy|GUI|Validate|Animator\w+|Application\w+|Became\w+"
    r"|Collision\w+|Trigger\w+|Mouse\w+|DrawGizmos\w*|Render\w+|Pre(Cull|Render)|PostRender|Particle\w+|Transform\w+)"
)
_HTTP_METHODS = re.compile(r"Route|Http(Get|Post|Put|Delete|Patch|Head|Options)")
_MAPS_ENDPOINT = re.compile(r"Map(Get|Post|Put|Delete|Patch|Methods)?")
_PAGE_HANDLER = re.compile(r"On(Get|Post|Put|Delete|Patch|Head|Options)([A-Z]\w*)?")
_BOUND_BY_NAME = ("FromQuery", "FromRoute", "FromForm", "FromHeader", "SupplyParameterFromQuery")
_SIMPLE_CLASSES = ("String", "Uri", "Version", "IFormFile")


def reasons_to_keep(symbol: Symbol, compilations: list[Compilation]) -> Iterator[str]:
    """Each reason says what may find the symbol by its name, and what would settle that, if anything can."""
    owner = symbol.container
    if symbol.kind == "parameter":
        found = [_request_parameter(symbol, compilations)]
    elif symbol._symbol.is_named_type():
        found = [_conventional_type(symbol)]
    elif owner is not None and owner.is_type and symbol.kind in ("method", "property", "field", "event"):
        found = [
            _conventional_member(symbol, owner),
            _generator(symbol, owner),
            _missing_base(symbol, owner, compilations),
        ]
    else:
        found = []
    return filter(None, found)


def _is_public_instance(member: Symbol) -> bool:
    return member.accessibility == "public" and "static" not in member.modifiers


def _missing_base(member: Symbol, owner: Symbol, compilations: list[Compilation]) -> str:
    if member.kind == "field" or member.accessibility != "public" or _is_controller(owner):
        return ""
    # A derived class may use the member to implement an interface of its own.
    for type_ in (owner, *hierarchy.find_implementations(owner, compilations)):
        for missing in (each.name for each in type_.supertypes if each.kind == "missing type"):
            is_interface = bool(re.match(r"I[A-Z]", missing))
            if _PLAIN_BASES.fullmatch(missing) or member.name not in _INTERFACES.get(missing, member.name).split():
                continue
            if is_interface or _is_public_instance(member):
                relation = "implement a member of" if is_interface else "be found by its name by"
                return f"{member.name} may {relation} {missing}, which is missing"
    return ""


def _generator(member: Symbol, owner: Symbol) -> str:
    """A generator can only add to a partial type. Where one of ours has read the member, its companions are known."""
    if "partial" not in owner.modifiers:
        return ""
    compilation, files = member._compilation, {file_of(tree) for tree, _ in member._places()}
    trees = (tree for each in compilation._with_references() for tree in each.syntax_trees)
    if any(isinstance(tree, GeneratedTree) and file_of(tree.source) in files for tree in trees):
        return ""
    if "partial" in member.modifiers and len(member.declarations) == 1 and not attribute_nodes(member):
        if any(getattr(member.declarations[0], part, None) for part in ("body", "expression_body")):
            return f"{member.name} completes a partial member that a generator declares"
    for attribute in attribute_nodes(member):
        assert attribute.syntax_tree is not None
        type_, name = (
            compilation._model_anywhere(attribute.syntax_tree).get_type_info(attribute).type,
            called_name(attribute),
        )
        is_missing = type_ is None or type_.kind == "missing type"
        if name in _GENERATOR_ATTRIBUTES or (is_missing and not _PLAIN_ATTRIBUTES.fullmatch(name)):
            return f"a generator may declare members that are named after {member.name}, for [{name}]"
    return ""


def _is_controller(type_: Symbol) -> bool:
    return not base_names(type_).isdisjoint(("Controller", "ControllerBase", "ApiController"))


def _routes(symbol: Symbol) -> list[str]:
    attributes = attribute_nodes(symbol)
    return [each.text for each in attributes if _HTTP_METHODS.fullmatch(called_name(each)) and has_argument(each)]


def _controller_routes(type_: Symbol) -> list[str]:
    """Its own, or else those of the nearest base that has some."""
    return next(filter(None, map(_routes, (type_, *type_.supertypes))), [])


def _is_action(method: Symbol) -> bool:
    owner = method.container
    if (
        owner is None
        or method.kind != "method"
        or not _is_public_instance(method)
        or "NonAction" in attributes_on(method)
    ):
        return False
    return _is_controller(owner) or ("PageModel" in base_names(owner) and bool(_PAGE_HANDLER.fullmatch(method.name)))


def _finds_its_view(declaration: SyntaxNode) -> bool:
    """Whether it has a `View(...)` whose first argument is no string, and so looks for a file by its own name."""
    calls = (each for each in declaration.descendant_nodes("InvocationExpression"))
    return any(
        called_name(each) in ("View", "PartialView") and not each.child_nodes()[-1].text.startswith('("')
        for each in calls
    )


def _conventional_member(member: Symbol, owner: Symbol) -> str:
    bases, attributes, name = base_names(owner), attributes_on(member), member.name
    if member.kind == "method" and name == "Main" and "static" in member.modifiers:
        return "unless this is a library, the program starts at the method named Main"
    if _is_action(member):
        routes = [*_routes(member), *_controller_routes(owner)]
        is_routed = bool(routes) and not any("[action]" in each.lower() for each in routes)
        if "ActionName" not in attributes and (not is_routed or any(map(_finds_its_view, member.declarations))):
            return f"{name} is an action, and its URL or its view goes by its name"
    if not bases.isdisjoint(("MonoBehaviour", "ScriptableObject")) or "SerializeField" in attributes:
        if member.kind == "method" and _UNITY_MESSAGES.fullmatch(name):
            return f"{name} is a message that Unity sends by name"
        is_saved = _is_public_instance(member) and "NonSerialized" not in attributes
        is_saved = (member.kind == "field" and is_saved) or not attributes.keys().isdisjoint(
            ("SerializeField", "SerializeReference")
        )
        if is_saved and f'"{name}"' not in getattr(attributes.get("FormerlySerializedAs"), "text", ""):
            return f'Unity saves {name} in scenes and prefabs by its name: add [FormerlySerializedAs("{name}")]'
    if _is_public_instance(member) and member.kind == "method":
        takes_context = [each.type.name for each in member.parameters[:1] if each.type] == ["HttpContext"]
        if name in ("Invoke", "InvokeAsync") and (takes_context or "ViewComponent" in bases):
            return f"ASP.NET Core calls {name} by its name"
        if owner.name.startswith("Startup") and re.fullmatch(r"Configure\w*", name):
            return f"ASP.NET Core calls {name} by its name"
        if "Hub" in bases and "HubMethodName" not in attributes and not member.overridden:
            return f"clients of the hub call {name} by its name"
    if "JSInvokable" in attributes and not has_argument(attributes["JSInvokable"]):
        return f"JavaScript calls {name} by its name"
    return _bound_from_request(member) or _paired_by_name(member, owner)


def _bound_from_request(symbol: Symbol) -> str:
    attributes = attributes_on(symbol)
    for source in (
        each for each in _BOUND_BY_NAME if each in attributes and not has_argument(attributes[each], "Name")
    ):
        if symbol.kind != "parameter" or _is_simple(symbol.type):
            return f'requests give {symbol.name} by its name: add Name = "{symbol.name}" to [{source}]'
    return ""


def _paired_by_name(member: Symbol, owner: Symbol) -> str:
    """Serializers and designers look for `ShouldSerializeX` and `XSpecified` beside `X`."""
    for form in ("ShouldSerialize{}", "{}Specified"):
        stem = re.fullmatch(form.format(r"(\w+)"), member.name)
        for other in owner.get_members(stem[1] if stem else form.format(member.name)):
            return f"serializers pair {member.name} with {other.name} by their names"
    return ""


def _conventional_type(type_: Symbol) -> str:
    bases, attributes = base_names(type_), attributes_on(type_)
    if "abstract" in type_.modifiers:
        return ""
    if _is_controller(type_):
        routes = _controller_routes(type_)
        actions = [each for each in type_.members if _is_action(each)]
        is_routed = all(routes or _routes(each) for each in actions)
        is_spelt = any(
            "[controller]" in route.lower() for route in (*routes, *(r for each in actions for r in _routes(each)))
        )
        if is_spelt or not is_routed or any(map(_finds_its_view, type_.declarations)):
            return f"{type_.name} is a controller, and its URLs or its views go by its name"
    if ("TagHelper" in bases and "HtmlTargetElement" not in attributes) or "ViewComponent" in bases:
        return f"views use {type_.name} by a name that is made of its own"
    return ""


def _is_simple(type_: Symbol | None) -> bool:
    """Whether a request gives such a value by one name. An object's properties go by their own."""
    if type_ is None:
        return False
    inner = type_.element_type or next(iter(type_.type_arguments), None)
    if inner is not None:
        return bool(type_.element_type or re.search("Nullable|Enumerable|List|Collection", type_.name)) and _is_simple(
            inner
        )
    return type_.name in _SIMPLE_CLASSES or (type_.kind in ("enum", "struct") and type_.name != "CancellationToken")


def _request_parameter(parameter: Symbol, compilations: list[Compilation]) -> str:
    attributes, function = attributes_on(parameter), parameter.container
    if any(each.startswith("From") or each == "AsParameters" for each in attributes):
        return _bound_from_request(parameter)
    if function is None or not _is_simple(parameter.type):
        return ""
    owner = function.container
    if function.name.startswith("Invoke") and owner is not None and "ViewComponent" in base_names(owner):
        return f"views give {parameter.name} by its name"
    if _is_action(function) or _is_endpoint(parameter, function, compilations):
        return f"requests give {parameter.name} by its name, in the route or the query"
    return ""


def _is_endpoint(parameter: Symbol, function: Symbol, compilations: list[Compilation]) -> bool:
    """Whether the parameter's lambda or method is handed to a call such as `MapGet`."""
    holders = [node.parent.parent for node in parameter.declarations if node.parent is not None]
    if not any(each is not None and each.kind.endswith("LambdaExpression") for each in holders):
        trees = (tree for each in compilations for tree in each.syntax_trees if ".Map" in tree.text)
        holders = [token.parent for tree in trees for _, token, _ in mentions_in(tree, function.name) if token]
    for node in filter(None, holders):
        argument = (
            node.parent.parent if node.parent and node.parent.kind == "SimpleMemberAccessExpression" else node.parent
        )
        call = argument.parent.parent if argument and argument.kind == "Argument" and argument.parent else None
        if call is not None and _MAPS_ENDPOINT.fullmatch(called_name(call)):
            return True
    return False
