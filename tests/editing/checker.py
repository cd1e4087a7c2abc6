"""Makes seeded edits by every route, and judges each by the text alone. `python checker.py COUNT PATH...` runs it."""

import difflib
import random
import re
import sys
from collections import Counter
from typing import NamedTuple

import reblend
from reblend import csharp
from reblend.csharp import factory
from reblend.green.comparison import first_difference
from reblend.green.edges import tokens_between, tokens_of
from reblend_diffing import diff_prefix_suffix

LISTS = (reblend.SyntaxList, reblend.SeparatedSyntaxList)


class Edit(NamedTuple):
    name: str
    root: object
    gone: list = ()  # Elements that the edit named to go.
    brought: list = ()  # Elements whose comments may appear once more.
    keeps_all: bool = False


def fields(node):
    return [(name, getattr(node, name)) for name in node.__match_args__]


def lists_in(root):
    found = ((node, name, value) for node in root.descendant_nodes_and_self() for name, value in fields(node))
    return [entry for entry in found if isinstance(entry[2], LISTS)]


def by_any_route(random, root, old, news):
    """Puts `news` in the place of `old`."""
    owner, routes = old.parent, ["method", "changes", "rewriter", "many"]
    route = random.choice(routes)
    is_token = isinstance(old, reblend.SyntaxToken)
    if route == "changes":
        for name, value in fields(owner):
            if value is old:
                return root.replace_node(owner, owner.with_changes(**{name: news[0] if news else None}))
            if isinstance(value, LISTS) and any(item is old for item in value):
                items = [new for item in value for new in (news if item is old else [item])]
                return root.replace_node(owner, owner.with_changes(**{name: items}))
    if route == "rewriter":
        path = set(owner.ancestors_and_self())

        class Rewriter(reblend.SyntaxRewriter):
            def visit_node(self, node):
                return node in path

            def leave_node(self, original, updated):
                return (news or None) if original is old else updated

            leave_token = leave_node

        return Rewriter().visit(root)
    if not news:
        return root.remove_token(old) if is_token else root.remove_node(old)
    if len(news) > 1 and route == "method" and not is_token:
        if news[0] is old:
            return root.insert_nodes_after(old, news[1:])
        if news[-1] is old:
            return root.insert_nodes_before(old, news[:-1])
    return (root.replace_tokens if is_token else root.replace_nodes)([old], lambda *_: news)


def fresh_like(random, items):
    """New text that fits where these items do."""
    item = random.choice(items)
    if isinstance(item, reblend.SyntaxToken):
        return factory.token(item.text)
    plain = [each for each in (item, *items[:20]) if not re.search("//|/\\*|#", each.full_text) and each.text]
    if not plain or plain[0].contains_diagnostics or plain[0].parent.kind == "InterpolatedStringExpression":
        return None
    new = plain[0].normalize_whitespace(eol="\n")
    if random.random() < 0.15:
        new = new.with_leading_trivia(random.choice(["// new", "// new\n", "/* new */ "]))
    return new.with_trailing_trivia(" // newer") if random.random() < 0.1 else new


def list_edit(random, root, owner, name, value):
    items = list(value)
    old, other = random.choice(items), random.choice(items)
    kind = random.choice(["remove"] * 3 + ["insert"] * 3 + ["replace", "copy", "move", "shuffle", "thin", "refill"])
    new = fresh_like(random, items)

    def with_items(new_items):
        return root.replace_node(owner, owner.with_changes(**{name: new_items}))

    if kind == "remove":
        if isinstance(old, reblend.SyntaxNode) and random.random() < 0.1:
            return Edit("remove, keeping trivia", root.remove_node(old, keep_trivia=True), [old])
        return Edit(kind, by_any_route(random, root, old, []), [old])
    if kind == "insert" and new is not None:
        return Edit(kind, by_any_route(random, root, old, random.choice([[new, old], [old, new]])), [], [new])
    if kind == "replace" and new is not None:
        return Edit(kind, by_any_route(random, root, old, [new]), [old], [new])
    if kind == "copy":
        return Edit(kind, by_any_route(random, root, old, random.choice([[other, old], [old, other]])), [], [other])
    if kind == "move":
        items.remove(old)
        items.insert(random.randint(0, len(items)), old)
        return Edit(kind, with_items(items), keeps_all=True)
    if kind == "shuffle":
        return Edit(kind, with_items(random.sample(items, len(items))), keeps_all=True)
    if kind == "refill" and new is not None:
        emptied = owner.with_changes(**{name: []})
        return Edit(kind, root.replace_node(owner, emptied.with_changes(**{name: [new]})), items, [new])
    gone = [item for item in items if item is old or random.random() < 0.4]
    if isinstance(old, reblend.SyntaxNode) and random.random() < 0.5:
        return Edit("thin", root.remove_nodes(gone), gone)
    return Edit("thin", with_items([item for item in items if item not in gone]), gone)


def node_edit(random, root, node):
    """An edit that is not about one list."""
    kind = random.choice(["wrap", "wrap", "unwrap", "clear", "comment", "normalize", "modifier", "rebuild"])
    inner = node.child_nodes()
    if kind == "wrap" and isinstance(node, csharp.BlockSyntax) and node.statements:
        new = node.with_changes(statements=[factory.block(statements=node.statements)])
        return Edit("wrap all", root.replace_node(node, new), keeps_all=True)
    if kind == "wrap" and isinstance(node, csharp.StatementSyntax):
        return Edit(kind, by_any_route(random, root, node, [factory.block(statements=[node])]), keeps_all=True)
    if kind == "wrap" and isinstance(node, csharp.ExpressionSyntax):
        return Edit(kind, by_any_route(random, root, node, [factory.parenthesized_expression(node)]), keeps_all=True)
    if kind == "unwrap" and isinstance(node, csharp.BlockSyntax) and node.parent.kind == "Block" and node.statements:
        return Edit("unwrap all", by_any_route(random, root, node, list(node.statements)), keeps_all=True)
    if kind == "unwrap" and inner:
        return Edit(kind, by_any_route(random, root, node, [random.choice(inner)]), [node])
    if kind == "clear":
        return Edit(kind, by_any_route(random, root, node, []), [node])
    if (
        kind == "comment"
        and node.text
        and not any(node.ancestors("InterpolatedStringExpression" if is_csharp(node) else "Document"))
    ):
        new = node.with_leading_trivia([*node.leading_trivia, *factory.trivia("// new")])
        return Edit(
            kind, by_any_route(random, root, node, [new]), [], [factory.token(";").with_leading_trivia("// new\n")]
        )
    if kind == "normalize" and not node.contains_diagnostics:
        return Edit(kind, by_any_route(random, root, node, [node.normalize_whitespace()]), keeps_all=True)
    if kind == "modifier" and hasattr(node, "modifiers"):
        new = node.with_changes(modifiers=["unsafe", *node.modifiers])
        return Edit(kind, root.replace_node(node, new), keeps_all=True)
    if kind == "rebuild" and isinstance(node, csharp.NamespaceDeclarationSyntax):
        new = factory.namespace_declaration(node.name, externs=node.externs, usings=node.usings, members=node.members)
        return Edit(kind, root.replace_node(node, new), keeps_all=True)
    return None


def is_csharp(node):
    return isinstance(node, csharp.CSharpSyntaxNode)


def random_edit(random, root, lists, nodes):
    while True:
        try:
            if lists and random.random() < 0.7:
                edit = list_edit(random, root, *random.choice(lists))
            else:
                edit = node_edit(random, root, random.choice(nodes))
        except (TypeError, ValueError) as error:
            if not re.search(
                r"\.\w+ (takes|is required|holds one)|leaves no token|not a modifier|not one token", str(error)
            ):
                raise
        else:
            if edit is not None:
                return edit


def marks(root, start=0, end=sys.maxsize):
    """The comments, directives, disabled and skipped text in a range, a line at a time, each with its offset."""
    language, found = root._base_class._language, []
    for token, position, _ in tokens_between(root._green, start, min(end, root._green.width)):
        if token.detail is not None or "/" in token.full_text:
            for side, offset in ((token.leading(), position), (token.trailing(), position + token.width - token.trail)):
                for trivia in language.split_trivia(side):
                    kind = language.schema.names[trivia.kind]
                    lines = [line.strip() for line in trivia.text.splitlines() if line.strip()]
                    found += [(line, "Comment" in kind, offset) for line in lines]
                    offset += len(trivia.text)
    return found


def own_marks(element):
    """What an edit names with an element: all that is inside it, and the comments on its lines and above it."""
    top = element
    while top.parent is not None:
        top = top.parent
    if top.syntax_tree is None:
        return Counter(re.findall(r"// newer|// new|/\* new \*/", element.full_text))
    text, (start, end) = top.syntax_tree.text, element.span
    first = min(text.rfind("\n", 0, start) + 1, element.full_span.start)
    previous = element if isinstance(element, reblend.SyntaxToken) else element.get_first_token(include_zero_width=True)
    previous = previous and previous.get_previous_token()
    if previous is not None and previous.text == "," and previous.span.start >= first:
        first = previous.full_span.start
    last = (text + "\n").find("\n", end)
    is_node = isinstance(element, reblend.SyntaxNode)
    near = marks(top, first, last + 1)
    return Counter(
        line for line, is_comment, at in near if start <= at < end or (is_comment and is_node and first <= at < last)
    )


def fault(tree, edit):
    """What is wrong with the result of an edit, if anything."""
    text = edit.root.full_text
    if text == tree.text:
        return None
    again = tree.with_text(text, diff="prefix-suffix")
    (change,) = diff_prefix_suffix(tree.text, text)
    growth, language = len(text) - len(tree.text), tree.root._language
    start, end = (tree.root.find_token(at).full_span for at in (max(change.start - 1, 0), change.end))
    margin = start.start, end.end
    is_sound = not tree.diagnostics
    old = [mark for mark in marks(tree.root, *margin) if margin[0] <= mark[2] < margin[1]]
    new = marks(again.root if is_sound and not again.diagnostics else edit.root, margin[0], margin[1] + growth)
    new = [mark for mark in new if margin[0] <= mark[2] < margin[1] + growth]
    before, after = (Counter(mark[0] for mark in side) for side in (old, new))
    if lost := before - after - sum(map(own_marks, edit.gone), Counter()):
        return f"lost {list(lost)}"
    if copied := after - before - sum(map(own_marks, edit.brought), Counter()):
        return f"copied {list(copied)}"
    if not edit.brought and edit.name not in ("move", "shuffle"):
        remaining = iter(mark[0] for mark in old)
        if not all(mark[0] in remaining for mark in new if not mark[1]):
            return "directives out of order"
    if "\r\n" in tree.text and not re.search(r"(?<!\r)\n", tree.text) and re.search(r"(?<!\r)\n", text):
        if not any(re.search(r"(?<!\r)\n", token.text()) for token in tokens_of(edit.root._green)):
            return "mixed line ends"
    if not is_sound:
        return None
    if any(error.code in ("CS1027", "CS1028", "CS1038", "CS1040") for error in again.diagnostics):
        return "unbalanced directives"
    if first_difference(language, again.root._green, edit.root._green) < 0:
        return None
    if again.root.is_equivalent_to(edit.root):
        return "trivia on other tokens than the parser gives it to"
    # The tokens may spell another tree, as when a list's only item goes. Then any layout of them does.
    spelt = reblend.parse(" ".join(words(edit.root)), tree.language)
    return "the text spells another tree" if not spelt.diagnostics and spelt.root.is_equivalent_to(edit.root) else None


def words(root):
    end = 0
    for element in root.descendant_nodes_and_tokens():
        if element.span.start >= end and (
            isinstance(element, reblend.SyntaxToken) or element.kind == "InterpolatedStringExpression"
        ):
            end = element.span.end
            yield element.text


def diff(tree, edit):
    lines = difflib.unified_diff(tree.text.splitlines(), edit.root.full_text.splitlines(), n=3, lineterm="")
    return "\n".join(list(lines)[2:60])


def checked_edits(tree, count, seed):
    """Yields each edit with its fault. Half of them are near a comment or a directive."""
    generator, root = random.Random(seed), tree.root
    lists, nodes = [entry for entry in lists_in(root) if entry[2]], list(root.descendant_nodes())
    offsets = [at for _, _, at in marks(root)]
    for _ in range(count if nodes else 0):
        near_lists, near_nodes = lists, nodes
        if offsets and generator.random() < 0.5:
            token = root.find_token(generator.choice(offsets))
            near_nodes = [node for node in token.parent.ancestors_and_self() if node is not root][:4] + nodes[:1]
            owners = [node.parent for node in near_nodes] + near_nodes
            near_lists = [
                (n, name, value) for n in owners for name, value in fields(n) if isinstance(value, LISTS) and value
            ]
        edit = random_edit(generator, root, near_lists or lists, near_nodes)
        yield edit, fault(tree, edit)


if __name__ == "__main__":
    totals = Counter()
    for tree in reblend.parse_files(sys.argv[2:]):
        for owner, name, items in lists_in(tree.root):
            totals["lists"] += bool(items)
            totals["lists changed by their own items"] += (
                bool(items) and owner.with_changes(**{name: list(items)}) is not owner
            )
        for edit, problem in checked_edits(tree, int(sys.argv[1]), tree.path):
            totals["edits"] += 1
            if problem:
                totals[edit.name, problem.split(" [")[0]] += 1
                print(f"=== {tree.path}: {edit.name}: {problem}\n{diff(tree, edit)}")
    print(totals)
