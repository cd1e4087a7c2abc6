# compiled
"""Lists what a rewrite writes for one match, in order, with no layout yet.

That is the template's leaves, less the commas and brackets around an empty `$$$`. To those are added the attributes and
modifiers that the old code had and the pattern did not mention, which are called *kept* items.
"""

from __future__ import annotations

from itertools import pairwise
from typing import Final, final

from reblend.editing.directives import are_conditionals_whole
from reblend.editing.trivia import DISABLED, has_preprocessor_text
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.syntax_facts import ACCESSIBILITIES
from reblend.patterns.compiler import DeclarationHeader, PatternLeaf
from reblend.patterns.errors import CannotRewrite
from reblend.patterns.hits import item_count
from reblend.patterns.match_layout import MatchedLeaf, MatchLayout
from reblend.patterns.steps import UNSET
from reblend.patterns.template import RewritePlan

# Their attributes stay on the line of what follows.
_INLINE: Final = (k.PARAMETER, k.TYPE_PARAMETER, k.SIMPLE_LAMBDA_EXPRESSION, k.PARENTHESIZED_LAMBDA_EXPRESSION)


@final
class OutputLeaf:
    """One token, capture or kept item to write.

    `counterpart` is the matched leaf whose place it takes, and whose gaps it may keep. `content` is the matched leaf
    whose text it has, or None for a token of the template. `is_copy` marks a capture that another leaf writes too, with
    its comments.
    """

    def __init__(
        self, number: int, leaf: PatternLeaf, counterpart: MatchedLeaf | None, content: MatchedLeaf | None
    ) -> None:
        self.number = number  # The index of the template's leaf, or for a kept item where its header starts.
        self.leaf = leaf
        self.gap = leaf.gap
        self.starts_line = leaf.starts_line
        self.counterpart = counterpart
        self.content = content
        self.is_copy = False
        self.header: DeclarationHeader | None = None  # For a kept item, the header that it joins.
        self.follows_attribute = False

    @property
    def is_unchanged(self) -> bool:
        """Whether it has the same text as its counterpart."""
        if self.counterpart is None or self.content is not None:
            return self.counterpart is not None and self.counterpart is self.content
        return self.counterpart.leaf is not None and self.counterpart.leaf.text == self.leaf.text


def output_leaves(plan: RewritePlan, match: MatchLayout) -> list[OutputLeaf]:
    """The leaves to write for a match. Raises CannotRewrite."""
    outputs = _leaves(plan, match)
    for number, target in enumerate(plan.header_targets):
        kept = [matched for matched in match.matched_leaves if matched.leaf is None and matched.number == number]
        if kept and target is None:
            raise CannotRewrite("the template has no place for its attributes or modifiers")
        if target is not None and (kept or target.rest > target.start):
            _merge_header(outputs, target, kept, match)
    if plan.template is not None:
        for header in plan.template.headers:
            _mark_attribute_ends(outputs, header)
    if match.pieces:
        _check_directives(outputs, match)
        for output in outputs:
            if output.content and output.content.is_capture and not output.is_copy and not _stays(output, outputs):
                match.take_line_comment(output.content)
    return outputs


def _leaves(plan: RewritePlan, match: MatchLayout) -> list[OutputLeaf]:
    """The template's leaves that are written, each with its capture if it is a variable."""
    captures = match.hit.captures
    outputs: list[OutputLeaf] = []
    dropped: list[PatternLeaf] = []
    for number, leaf in enumerate(plan.leaves):
        counterpart = match.by_leaf.get(plan.counterparts.get(number, UNSET))
        output = OutputLeaf(number, leaf, counterpart, None)
        if leaf.variable is not None:
            uses = [
                matched
                for matched in match.matched_leaves
                if matched.leaf is not None and matched.leaf.text == leaf.text
            ]
            output.content = counterpart if counterpart in uses else uses[0] if uses else None
            is_written = output.content is not None
        elif leaf.is_separator:
            is_written = all(
                any(item_count(captures[name]) for name in side) for side in plan.separators[number] if side
            )
        else:
            variable = None if leaf.group == UNSET else plan.leaves[leaf.group].variable
            is_written = variable is None or item_count(captures[variable.name]) > 0
        if not is_written:
            dropped.append(leaf)
            continue
        if dropped and dropped[-1].is_separator:
            output.gap = dropped[0].gap
        outputs.append(output)
        dropped = []
    _share_out_uses(outputs, match)
    return outputs


def _share_out_uses(outputs: list[OutputLeaf], match: MatchLayout) -> None:
    """Gives each use of a variable in the template a use in the pattern, whose comments it takes.

    The rest are copies.
    """
    taken = {output.content for output in outputs if output.is_unchanged}
    for output in outputs:
        if output.content is not None and not output.is_unchanged:
            free = [
                matched for matched in match.matched_leaves if matched.leaf and matched.leaf.text == output.leaf.text
            ]
            free = [matched for matched in free if matched not in taken]
            output.content, output.is_copy = (free[0], False) if free else (output.content, True)
            taken.add(output.content)


def _merge_header(
    outputs: list[OutputLeaf], target: DeclarationHeader, kept: list[MatchedLeaf], match: MatchLayout
) -> None:
    """Inserts the kept items among the template's attributes and modifiers, in the order that they had."""
    first = next((index for index, output in enumerate(outputs) if output.number >= target.start), None)
    own = [output for output in outputs if target.start <= output.number < target.rest and output.header is None]
    if first is None or first + len(own) == len(outputs):
        return
    head, rest = outputs[first], outputs[first + len(own)]
    attributes = [output for output in own if output.number < target.modifiers]
    modifiers = own[len(attributes) :]
    unchanged = iter(sorted((output for output in modifiers if output.is_unchanged), key=_counterpart_index))
    modifiers = [next(unchanged) if output.is_unchanged else output for output in modifiers]
    new_access = [output for output in modifiers if ACCESSIBILITIES.has(output.leaf.kind) and not output.is_unchanged]
    for matched in kept:
        kind = matched.code.kind
        if any(output.leaf.kind == kind for output in modifiers if output.header is None):
            continue
        if new_access and ACCESSIBILITIES.has(kind):
            raise CannotRewrite(
                f"it is {match.slice(matched.start, matched.end)}, and the template says {new_access[0].leaf.text}"
            )
        output = OutputLeaf(target.start, rest.leaf, matched, matched)
        output.header = target
        items = attributes if kind == k.ATTRIBUTE_LIST else modifiers
        earlier = [
            index + 1
            for index, other in enumerate(items)
            if (0 <= _counterpart_index(other) < matched.index and (items is modifiers or _ends_list(other)))
            or other in new_access
        ]
        items.insert(max(earlier, default=0), output)
    merged = [*attributes, *modifiers, rest]
    gap, starts_line = head.gap, head.starts_line
    for output in merged:
        if output is merged[0]:
            output.gap, output.starts_line = gap, starts_line
        elif output is head or output.header is not None:
            output.gap, output.starts_line = " ", False
    outputs[first : first + len(own) + 1] = merged


def _counterpart_index(output: OutputLeaf) -> int:
    return -1 if output.counterpart is None else output.counterpart.index


def _ends_list(output: OutputLeaf) -> bool:
    """Whether the leaf is, or ends, an attribute list."""
    if output.header is None or output.content is None:
        return output.leaf.text == "]"
    return output.content.code.kind == k.ATTRIBUTE_LIST


def _mark_attribute_ends(outputs: list[OutputLeaf], header: DeclarationHeader) -> None:
    """Marks each leaf that follows an attribute list of a declaration, since it may start a line."""
    for output, following in pairwise(outputs):
        is_in_header = output.header == header or (
            header.start <= output.number < header.modifiers and not output.header
        )
        is_last = following.header or following.number >= header.modifiers or following.leaf.text == "["
        if is_in_header and is_last and header.kind not in _INLINE and _ends_list(output):
            following.follows_attribute = True


def _stays(output: OutputLeaf, outputs: list[OutputLeaf]) -> bool:
    """Whether a capture is still followed by the leaf that followed it in the old code."""
    index = outputs.index(output) + 1
    return (
        output.is_unchanged
        and index < len(outputs)
        and _counterpart_index(outputs[index]) == _counterpart_index(output) + 1
    )


def _check_directives(outputs: list[OutputLeaf], match: MatchLayout) -> None:
    """Raises CannotRewrite if the result could be wrong under other preprocessor symbols."""
    in_captures = [match.pieces_between(matched.start, matched.end) for matched in match.matched_leaves]
    unmoved = [_counterpart_index(output) if output.content in (None, output.counterpart) else -1 for output in outputs]
    if not all(map(are_conditionals_whole, [*in_captures, *(gap.pieces for gap in match.gaps)])):
        if unmoved != list(range(len(match.matched_leaves))):
            raise CannotRewrite("an #if cuts across it")
    for index, gap in enumerate(match.gaps):
        if any(piece.role == DISABLED for piece in gap.pieces):
            if (index, index + 1) not in pairwise(unmoved):
                raise CannotRewrite("it has disabled code at a place that the template changes")
    for output in outputs:
        if output.is_copy and output.content and has_preprocessor_text(in_captures[output.content.index]):
            raise CannotRewrite(f"the template repeats {output.leaf.text}, which holds a directive")
