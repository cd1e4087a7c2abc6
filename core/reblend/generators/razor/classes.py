"""The class that a Razor file declares: all its code but the render method's statements and the members of `@code`."""

from __future__ import annotations

import re

from reblend.generators.code import Code
from reblend.generators.razor.directives import Directive, RazorFile
from reblend.generators.razor.type_names import COMPONENTS, COMPONENTS_NAMESPACE, MVC, TASK
from reblend.generators.span_map import FILE_NAME, FOLDER_NAME

_USINGS = ("System", "System.Collections.Generic", "System.Linq", "System.Threading.Tasks")
_COMPONENT_USINGS = (*_USINGS, COMPONENTS_NAMESPACE)
_VIEW_USINGS = (*_USINGS, *[f"Microsoft.AspNetCore.Mvc{each}" for each in ("", ".Rendering", ".ViewFeatures")])
_VIEW_SERVICES = {
    "Html": f"{MVC}.Rendering.IHtmlHelper<TModel>",
    "Json": f"{MVC}.Rendering.IJsonHelper",
    "Component": f"{MVC}.IViewComponentHelper",
    "Url": f"{MVC}.IUrlHelper",
    "ModelExpressionProvider": f"{MVC}.ViewFeatures.IModelExpressionProvider",
}
_BUILDER = f"{COMPONENTS}.Rendering.RenderTreeBuilder __builder"


def class_code(file: RazorFile, bodies: list[Code], members: Code) -> Code:
    """`bodies` are those of the render method, and of the methods that it is divided among."""
    return _ClassWriter(file).write(bodies, members)


def model_type(file: RazorFile) -> str:
    """What `TModel` stands for in a view. A page without `@model` is its own model."""
    directive = file.last("model")
    return directive.argument(0).text if directive else file.class_name if file.is_page else "dynamic"


class _ClassWriter:
    def __init__(self, file: RazorFile) -> None:
        self._file = file
        self._code = Code()

    def write(self, bodies: list[Code], members: Code) -> Code:
        file, code = self._file, self._code
        self._namespace()
        self._usings()
        self._header()
        self._injections()
        if file.is_page and not file.is_component:
            view_data, model = f"{MVC}.ViewFeatures.ViewDataDictionary<{model_type(file)}>", model_type(file)
            code.write(f"public new {view_data} ViewData => default;\npublic {model} Model => default;\n")
        self._methods(bodies)
        # The user's members come last, so that a brace that they lack hides nothing else.
        return code.include(members).write("\n}\n}\n" if file.namespace else "\n}\n")

    def _argument(self, directive: Directive, index: int = 0) -> Code:
        """Writes it. An imported one is mapped in the code of its own file, and so is not mapped here."""
        word = directive.argument(index)
        for part in re.finditer(r"\bTModel\b|(?:(?!\bTModel\b).)+", word.text, re.DOTALL):
            if part[0] == "TModel" and not self._file.is_component:
                self._code.write(model_type(self._file))
            elif directive.folder:
                self._code.write(part[0])
            else:
                self._code.copy(part[0], word.start + part.start())
        return self._code

    def _namespace(self) -> None:
        file, code, directive = self._file, self._code, self._file.last("namespace")
        if not file.namespace:
            return
        code.write("namespace ")
        if directive and not directive.folder:
            self._argument(directive)
        else:
            code.tie(file.namespace, 0, 0, FOLDER_NAME)
        code.write(" {\n")

    def _usings(self) -> None:
        written = {each.argument(0).text: each for each in self._file.all("using")}
        defaults = _COMPONENT_USINGS if self._file.is_component else _VIEW_USINGS
        self._code.write("".join(f"using global::{each};\n" for each in defaults if each not in written))
        for directive in self._file.all("using"):
            if written[directive.argument(0).text] is directive or not directive.folder:
                self._code.write("using ")
                self._argument(directive).write(";\n")

    def _header(self) -> None:
        file, code = self._file, self._code
        for directive in file.all("attribute"):
            self._argument(directive).write("\n")
        if layout := file.last("layout"):
            code.write(f"[{COMPONENTS}.LayoutAttribute(typeof(")
            self._argument(layout).write("))]\n")
        modifiers = "public" if file.is_component else "internal"
        code.write(f"{modifiers} abstract partial class " if file.is_imports else f"{modifiers} partial class ")
        code.tie(file.class_name, 0, 0, FILE_NAME)
        type_parameters = file.all("typeparam")
        for index, directive in enumerate(type_parameters):
            code.write(", " if index else "<")
            self._argument(directive)
        code.write("> : " if type_parameters else " : ")
        self._base()
        for directive in {each.argument(0).text: each for each in file.all("implements")}.values():
            code.write(", ")
            self._argument(directive)
        for directive in type_parameters:
            if directive.argument(1).text.startswith("where"):
                code.write("\n")
                self._argument(directive, 1)
        code.write("\n{\n")

    def _base(self) -> None:
        file = self._file
        if inherits := file.last("inherits"):
            self._argument(inherits)
        elif file.is_component:
            self._code.write(f"{COMPONENTS}.ComponentBase")
        else:
            self._code.write(f"{MVC}.RazorPages.Page" if file.is_page else f"{MVC}.Razor.RazorPage<{model_type(file)}>")

    def _injections(self) -> None:
        """A later `@inject` replaces an earlier one of its name."""
        file, code = self._file, self._code
        injections = {each.argument(1).text: each for each in file.all("inject") if each.argument(1).text}
        for name, type_ in () if file.is_component else _VIEW_SERVICES.items():
            if name not in injections:
                code.write(f"public {type_.replace('TModel', model_type(file))} {name} {{ get; }}\n")
        for directive in injections.values():
            code.write(f"[{COMPONENTS}.InjectAttribute] private " if file.is_component else "public ")
            self._argument(directive).write(" ")
            code.include(Code().copy(*directive.argument(1)), source=directive.source)
            code.write(" { get; set; }\n")

    def _methods(self, bodies: list[Code]) -> None:
        file, code = self._file, self._code
        if file.is_component:
            code.write(f"protected override void BuildRenderTree({_BUILDER})\n{{\n")
        else:
            code.write(f"public override async {TASK} ExecuteAsync()\n{{\n")
        if model := file.last("model"):
            code.copy(*model.argument(0)).write(" __model = default;\n")
        if mode := file.last("rendermode"):
            value = mode.argument(0)
            code.write(f"{COMPONENTS}.IComponentRenderMode __mode = ")
            code.copy(*value.part(1 if value.text.startswith("@") else 0)).write(";\n")
        for number, body in enumerate(bodies):
            if number:
                code.write(
                    f"void __Render{number}({_BUILDER})\n{{\n"
                    if file.is_component
                    else f"async {TASK} __Execute{number}()\n{{\n"
                )
            code.include(body).write("\n}\n")
