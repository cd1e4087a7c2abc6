"""Finds the strings that may name a symbol.

Most strings are prose or data, whatever words they hold. One names code by where it stands: as the argument of an
attribute, as in `[MemberData("Cases")]` or `[HttpGet("items/{id}")]`, or of a call that looks a name up, as in
`GetMethod("Run")`. And any string does that spells a type's qualified name.
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from reblend.analysis.references.implied import is_only_builder
from reblend.analysis.references.mentions import called_name, word_spans
from reblend.analysis.references.plausibility import Plausibility
from reblend.analysis.references.reference import Reference
from reblend.generators.partials import last_name
from reblend.semantics.model import SemanticModel
from reblend.semantics.symbol import Symbol
from reblend.syntax.elements import SyntaxToken
from reblend.syntax.red import SyntaxNode
from reblend_diffing import TextSpan

# The compiler looks these attributes' strings up among the neighbouring parameters and members.
_READ_BY_THE_COMPILER = (
    *("CallerArgumentExpression", "InterpolatedStringHandlerArgument"),
    *("NotNullIfNotNull", "MemberNotNull", "MemberNotNullWhen"),
)
# These give a name for the world outside, a text for people, or a test's data.
_NAME_NO_CODE = re.compile(
    r"Json(Property(Name)?|StringEnumMemberName|DerivedType)|Xml\w+|Data(Member|Contract|Row)|EnumMember|Column|Table"
    r"|Display(Name)?|Description|Category|Obsolete|InlineData|TestCase|Trait|Fact|Theory|Test(Method|Category)?"
    r"|From(Query|Route|Form|Header)|(Bind|Bson)(Property|Element)|YamlMember|ActionName|EndpointName|Tags|Area"
    r"|Authorize|DefaultValue|(Dll|Library)Import|Assembly\w+|InternalsVisibleTo|Conditional|Header|Tooltip|Option"
    r"|FormerlySerializedAs|HtmlAttributeName|HtmlTargetElement|(Generated)?Regex|RegularExpression|IndexerName"
)
_ROUTES = re.compile(
    r"Route|Http(Get|Post|Put|Delete|Patch|Head|Options)|Map(Get|Post|Put|Delete|Patch|Methods|Group)?"
)
# These name a member of a type that the attribute does not spell.
_NAME_MEMBERS_ELSEWHERE = ("ForeignKey", "InverseProperty", "Bind", "UnsafeAccessor", "HarmonyPatch")
_LOOK_UP_MEMBERS = re.compile(
    r"Get(Declared|Runtime)?(Method|Property|Field|Event|Member|NestedType)|InvokeMember|PropertyOrField|Binding"
    r"|(Then)?Include|(Send|Broadcast)Message(Upwards)?|(Start|Stop)Coroutine|(Cancel)?Invoke(Repeating)?|FindProperty"
    r"|(RedirectTo|CreatedAt|AcceptedAt)?Action|PropertyPath|SortDescription|PropertyGroupDescription"
)
_LOOK_UP_OWN_MEMBERS = re.compile(r"\w*Propert(y|ies)Chang\w+|NotifyOfPropertyChange|SetProperty|Register(Attached)?")
_LOOK_UP_TYPES = re.compile(r"Get(Nested)?Type|CreateInstance|(Add|Get)Component")


class StringSearch:
    """Finds the strings that may name some symbols, which all have one name."""

    def __init__(self, symbols: list[Symbol], plausibility: Plausibility) -> None:
        self._symbol = symbols[0]
        self._parameters = [each for each in symbols if each.kind == "parameter"]
        self._is_member = any(each.kind in ("method", "property", "field", "event") for each in symbols)
        self._plausibility = plausibility

    def references_in(self, model: SemanticModel) -> Iterator[Reference]:
        tree, name = model.syntax_tree, self._symbol.name
        if not (self._parameters or self._is_member or self._symbol._symbol.is_named_type() or self._is_namespace):
            return
        text = tree.text
        # A route's parameter matches whatever its case.
        spellings = dict.fromkeys([name, *[name[:1].swapcase() + name[1:]] * bool(self._parameters)])
        for start, end in (span for each in spellings for span in word_spans(text, each)):
            if '"' not in text[text.rfind("\n", 0, start) + 1 : start]:
                continue
            token = tree.root.find_token(start)
            if "String" in token.kind and token.span.start <= start and token.parent is not None:
                call = _call_around(token.parent)
                if self._is_named_by(model, token, text[token.span.start : start], text[end : token.span.end], call):
                    reference = Reference(model, TextSpan(start, end), "string")
                    is_exact = token.value_text == name and call is not None and call.kind == "Attribute"
                    reference._is_only_choice = is_exact and call is not None and self._compiler_reads(model, call)
                    yield reference

    def _compiler_reads(self, model: SemanticModel, attribute: SyntaxNode) -> bool:
        """Whether the compiler itself takes an attribute's string for the symbol."""
        if called_name(attribute) != "CollectionBuilder":
            return called_name(attribute) in _READ_BY_THE_COMPILER
        builders = (each.child_nodes()[0] for each in attribute.descendant_nodes("TypeOfExpression"))
        is_own = self._symbol.container in (model.get_symbol_info(each).symbol for each in builders)
        return is_own and is_only_builder(self._symbol._symbol)

    @property
    def _is_namespace(self) -> bool:
        return self._symbol.kind == "namespace"

    def _is_named_by(
        self, model: SemanticModel, token: SyntaxToken, before: str, after: str, call: SyntaxNode | None
    ) -> bool:
        """`before` and `after` are the parts of the string's token on each side of the word."""
        callee = "" if call is None else called_name(call)
        is_attribute = call is not None and call.kind == "Attribute"
        is_hole = bool(re.search(r"\{[*@$]*$", before) and re.match(r"[}:,=?.(]", after))
        is_path = bool(re.fullmatch(r'@?"([\w.]+[.,] ?)?', before) and re.fullmatch(r'([.,][\w., ]+)?"', after))
        if call is not None and self._parameters and self._is_on_the_function(model, call):
            if is_hole if _ROUTES.fullmatch(callee) or callee == "LoggerMessage" else is_attribute and is_path:
                return not _NAME_NO_CODE.fullmatch(callee) and (is_hole or token.value_text == self._symbol.name)
        if token.text[len(before) :][: len(self._symbol.name)] != self._symbol.name or _ROUTES.fullmatch(callee):
            return False
        if is_attribute and (
            _NAME_NO_CODE.fullmatch(callee) or re.search(r"(Message|Justification)\s*=", _label(token))
        ):
            return False
        if not self._is_member:
            return not self._parameters and self._names_the_type(before, after, is_path, is_attribute, callee)
        owners = self._plausibility.owner_names
        if is_attribute and (qualifier := re.search(r"(\w+)(`\d+)?\.$", before)) and qualifier[1] in owners:
            return True
        if not (is_path or (is_hole and is_attribute)):
            return False
        if call is None:
            return _is_compared_to_property_name(token)
        typed = {last_name(each.child_nodes()[0]) for each in call.descendant_nodes("TypeOfExpression")}
        if is_attribute or _LOOK_UP_OWN_MEMBERS.fullmatch(callee):
            is_own = not owners.isdisjoint(typed | _types_around(model, call))
            return is_own or callee in _NAME_MEMBERS_ELSEWHERE or (is_attribute and bool(before.strip('@"{')))
        return bool(_LOOK_UP_MEMBERS.fullmatch(callee)) and (not typed or not owners.isdisjoint(typed))

    def _names_the_type(self, before: str, after: str, is_path: bool, is_attribute: bool, callee: str) -> bool:
        qualified = self._symbol.qualified_name
        outer = re.escape(qualified.removesuffix(self._symbol.name)).replace(r"\.", "[.+]")
        if "." in qualified and re.search(rf'["\[:(]{outer}$', before) and re.match(r'["`,.+(\]]', after):
            return not self._is_namespace or is_attribute or bool(_LOOK_UP_TYPES.fullmatch(callee))
        is_id = is_attribute and bool(re.search(rf"~[NTMPFE]:{outer}$", before))
        return is_id or (is_path and before.endswith('"') and bool(_LOOK_UP_TYPES.fullmatch(callee)))

    def _is_on_the_function(self, model: SemanticModel, call: SyntaxNode) -> bool:
        """Whether an attribute or a call is on, around or about a function that has one of the parameters."""
        for parameter in self._parameters:
            function = parameter.container
            for node in parameter.declarations:
                holder = (
                    node.parent
                    if node.parent and node.parent.kind != "ParameterList"
                    else node.parent and node.parent.parent
                )
                if holder is None or node.syntax_tree is not model.syntax_tree:
                    continue
                is_on_its_type = call.parent is not None and call.parent.parent is holder.parent
                if call.kind == "Attribute" and (is_on_its_type or holder in call.ancestors()):
                    return True
                if call in holder.ancestors():
                    return True
            if function is not None and call.kind == "InvocationExpression" and word_spans(call.text, function.name):
                return True
        return False


def _call_around(literal: SyntaxNode) -> SyntaxNode | None:
    """The attribute, call or `new` that a literal is an argument of, maybe within an array or a sum."""
    for node in literal.ancestors():
        if node.kind in ("ArgumentList", "AttributeArgumentList"):
            return node.parent
        if not node.kind.endswith(("Argument", "ArrayCreationExpression", "ArrayInitializerExpression", "Element")):
            if node.kind not in ("CollectionExpression", "AddExpression", "InterpolatedStringExpression"):
                return None
    return None


def _label(token: SyntaxToken) -> str:
    """The text of the `Name =` before an attribute's argument."""
    argument = token.parent and token.parent.first_ancestor_or_self("AttributeArgument")
    return "".join(each.text for each in argument.child_nodes() if each.kind == "NameEquals") if argument else ""


def _types_around(model: SemanticModel, node: SyntaxNode) -> set[str]:
    declarations = (each for each in node.ancestors() if each.kind.endswith("Declaration"))
    return {symbol.name for each in declarations if (symbol := model.get_declared_symbol(each)) and symbol.is_type}


def _is_compared_to_property_name(token: SyntaxToken) -> bool:
    """As in `e.PropertyName == "Total"`, or in a `switch` on it."""
    for node in token.parent.ancestors() if token.parent else ():
        if node.kind in ("EqualsExpression", "NotEqualsExpression", "IsPatternExpression", "SwitchExpression"):
            return any(last_name(each) == "PropertyName" for each in node.child_nodes())
        if node.kind.endswith("Statement"):
            return node.kind == "SwitchStatement" and last_name(node.child_nodes()[0]) == "PropertyName"
    return False
