"""What differs between the frameworks that use XAML, and the XML namespaces that have a fixed meaning."""

from __future__ import annotations

from typing import NamedTuple

from reblend.generators.context import GeneratorContext
from reblend.generators.located_xml import LocatedElement

PRESENTATION = "http://schemas.microsoft.com/winfx/2006/xaml/presentation"
# That of the prefix `x`.
LANGUAGE = ("http://schemas.microsoft.com/winfx/2006/xaml", "http://schemas.microsoft.com/winfx/2009/xaml")
# Those of the prefixes `d` and `mc`, which only tools read.
TOOLING = (
    "http://schemas.microsoft.com/expression/blend/2008",
    "http://schemas.openxmlformats.org/markup-compatibility/2006",
    "http://schemas.microsoft.com/dotnet/2021/maui/design",
    "http://xamarin.com/schemas/2014/forms/design",
)
_WINUI_PARTS = (
    *("", ".Controls", ".Controls.Primitives", ".Data", ".Documents", ".Input", ".Shapes", ".Automation"),
    *(".Media", ".Media.Animation", ".Media.Imaging", ".Media.Media3D"),
)


class Dialect(NamedTuple):
    """`initializer` is the head of the generated method, and `field_access` is that of a named element's field."""

    initializer: str
    field_access: str
    has_name_property: bool = True  # `Name` does what `x:Name` does.
    declares_base: bool = True
    has_fields_in_resources: bool = True
    inherits_data_type: bool = False  # Styles and resources take the `x:DataType` of what they are written in.
    namespaces: tuple[str, ...] = ()  # The C# namespaces of PRESENTATION, where no attribute gives them.


WPF = Dialect("public void InitializeComponent()", "internal", has_fields_in_resources=False)
MAUI = Dialect("private void InitializeComponent()", "private", has_name_property=False, inherits_data_type=True)
AVALONIA = Dialect(
    "public void InitializeComponent(bool loadXaml = true)", "internal", declares_base=False, inherits_data_type=True
)
WINUI = Dialect(
    "public void InitializeComponent()",
    "private",
    namespaces=tuple(f"{root}.UI.Xaml{part}" for root in ("Microsoft", "Windows") for part in _WINUI_PARTS),
)
_BY_NAMESPACE = {
    "https://github.com/avaloniaui": AVALONIA,
    "http://schemas.microsoft.com/dotnet/2021/maui": MAUI,
    "http://schemas.microsoft.com/dotnet/maui/global": MAUI,
    "http://xamarin.com/schemas/2014/forms": MAUI,
}


def dialect_of(root: LocatedElement, context: GeneratorContext) -> Dialect:
    """WPF and WinUI share their namespace, but only WinUI has `using:`."""
    declared = [value.value for name, value in root.attributes if name.value.startswith("xmlns")]
    for uri in declared:
        if uri in _BY_NAMESPACE:
            return _BY_NAMESPACE[uri]
    if context.property_value("UseMaui").lower() == "true":
        return MAUI
    is_winui = any(context.property_value(name).lower() == "true" for name in ("UseWinUI", "UseUwp"))
    return WINUI if is_winui or any(uri.startswith("using:") for uri in declared) else WPF
