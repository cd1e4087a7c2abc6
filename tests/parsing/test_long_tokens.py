"""Keys that open a comment, string or disabled region, and keys inside one, read little of what it swallows."""

import pickle
import random

import pytest

import reblend
from reblend import TextChange
from reblend.fuzzing.edits import is_exact
from reblend.fuzzing.keys import erased, typed
from reblend.fuzzing.vocabulary import CSHARP_FRAGMENTS
from reblend_diffing import apply_changes

HEAD = "class A {\nvoid M() =>\n"
MEMBER = "[B] int F{0}(int a) // A remark.\n{{\n    return G(a ? {0} : 1, new[] {{ a }});\n}}\n"
OPENERS = ["/* ", "a(); /* ", "/** ", "#if B\n\n\n", 'F(@"a', 'F("""\n', 'F($"{a', 'F($"{G(a', 'F($"\\q {a']


def members(count, line_end="\n"):
    return ("".join(MEMBER.format(number) for number in range(count)) + "}\n").replace("\n", line_end)


def characters_read(tree):
    """Of the tree's tokens and trivia, those that have been copied out of the text."""
    total, pending = 0, [tree._green]
    while pending:
        green = pending.pop()
        pending += [child for slot in range(green.slot_count()) if (child := green.slot(slot)) is not None]
        if hasattr(green, "spelling"):
            own = green.lazy_text()
            total += sum(
                len(part.spelling) for part in ([green] if own is None else [*green.leading(), own, *green.trailing()])
            )
    return total


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
@pytest.mark.parametrize("opener", OPENERS)
def test_the_key_that_opens_a_token_reads_little_of_it(opener, line_end):
    text = HEAD + "\n" + members(400, line_end)
    tree = reblend.parse(text).with_changes([TextChange(len(HEAD), len(HEAD), opener)])
    assert characters_read(tree) < len(text) // 5
    assert tree.root.full_text == tree.text
    assert is_exact(tree) and is_exact(pickle.loads(pickle.dumps(tree)))


@pytest.mark.parametrize("opener", OPENERS)
def test_keys_inside_a_token_that_was_open_from_the_start_read_little_of_it(opener):
    text = HEAD + opener + "\n" + members(400)
    tree, place = reblend.parse(text), len(HEAD + opener)
    for key in [*typed("some\nwords", place, False), *erased(place + 2, place + 6, True)]:
        tree, text = tree.with_changes([key]), apply_changes(text, [key])
        assert characters_read(tree) < len(text) // 3
    assert is_exact(tree)
    assert tree.to_json() == reblend.parse(text).to_json()


@pytest.mark.parametrize("opener", ["#if B\n", 'F(@"'])
def test_a_key_keeps_the_other_parts_of_a_token_that_has_many(opener):
    between = "#region\n" if "#" in opener else '""\n'
    text = HEAD + opener + ("some more text\n" * 3 + between) * 100
    tree = reblend.parse(text).with_changes([TextChange(len(HEAD) + 22, len(HEAD) + 22, "x")])
    assert tree.stats.tokens_lexed <= 3 and tree.stats.reuse_ratio < 0.1
    assert any(
        part.excerpt is not None
        for token in tree.root.descendant_tokens()
        if token._green.lazy_text()
        for part in (*token._green.leading(), token._green.lazy_text())
    )
    assert is_exact(tree)


@pytest.mark.parametrize("ending", ['"""', 'a"""', '""""', '    """'])
def test_a_raw_string_is_read_only_where_indentation_counts(ending):
    old = reblend.parse('a = """\n    first\n' + "line\n" * 4000 + ending + ";\n")
    new = old.with_changes([TextChange(12, 12, "x")])
    assert characters_read(new) < 100
    assert is_exact(new)
    indented = reblend.parse(old.text.replace("line", "    line", 3000))
    assert is_exact(indented.with_changes([TextChange(12, 12, "x")]))


def test_directives_side_by_side_do_not_spoil_the_cuts():
    pragma = "#pragma warning disable " + "CS0001, " * 12 + "CS0002\r\n"
    text = HEAD + (pragma * 3 + "// A remark.\n" * 80) * 40
    tree = reblend.parse(text).with_changes([TextChange(len(HEAD), len(HEAD), "#if B\n")])
    assert characters_read(tree) < len(text) // 3
    assert is_exact(tree)


def test_a_key_in_the_suffix_of_a_long_string_is_not_inside_it():
    text = 'a = @"' + "line\n" * 300 + '"u8;\n'
    assert is_exact(reblend.parse(text).with_changes([TextChange(len(text) - 3, len(text) - 3, " ")]))


def test_a_key_in_the_condition_of_an_open_if_keeps_the_text_that_it_disables():
    tree = reblend.parse("class A {\n#if\n" + "int field;\n#endregion\n" * 200 + "}")
    disabled = tree.root.end_of_file_token._green.leading()[1]
    for key in [*typed(" A && (B", 13, False), *erased(13, 21, True)]:
        tree = tree.with_changes([key])
        assert tree.root.end_of_file_token._green.leading()[1] is disabled
        assert is_exact(tree)


@pytest.mark.parametrize("opener", ['$@"a', '$"""\na', '$@"{b} }} } a'])
def test_keys_in_a_string_that_has_made_a_hole_of_each_body_reuse_the_holes(opener):
    def costs(count):
        text = HEAD + opener + "\n" + members(count)
        tree, found = reblend.parse(text), []
        for key in typed("b {c} d", len(HEAD + opener), True):
            tree = tree.with_changes([key])
            found.append(tree.stats.nodes_created)
        assert is_exact(tree)
        return found

    assert max(costs(600)) < 1.5 * max(costs(150))


def test_a_hole_that_swallows_known_holes_reads_little_of_them():
    tree = reblend.parse(HEAD + "\n" + members(400))
    for key in typed('$@"a {b', len(HEAD), False):
        tree = tree.with_changes([key])
    assert characters_read(tree) < len(tree.text) // 3
    assert is_exact(tree)


def test_holes_are_parsed_again_in_another_context():
    text = 'class A { void M() => F($@"' + "{await (a)} and some more text\n" * 400 + '"); }'
    assert is_exact(reblend.parse(text).with_changes([TextChange(10, 10, "async ")]))


def test_errors_in_what_an_interpolation_swallowed_keep_their_places():
    body = "".join(f"int F{number}() {{ return {number}; }} // A remark.\n" for number in range(500)) + "`\n"
    old = reblend.parse('class A { string s = $"{a\n' + body)
    new = old.with_changes([TextChange(25, 25, "b")])
    assert [d.line for d in new.diagnostics if d.code == "CS1056"] == [502]
    skipped = [trivia.text for trivia in new.root.descendant_trivia() if trivia.kind == "SkippedTokensTrivia"]
    assert (skipped[-10:], len(skipped)) == (["int", "F499", "(", ")", "{", "return", "499", ";", "}", "`"], 4501)
    assert is_exact(new) and is_exact(pickle.loads(pickle.dumps(new)))


@pytest.mark.parametrize("opener", [*OPENERS, 'F($@"', 'F($"{$"{a'])
def test_whatever_lies_in_the_swallowed_text_still_counts(opener):
    chance = random.Random(opener)
    text = HEAD + "\n" + members(130)
    for delimiter in ("*/", '"', "\n#endif\n", '\n"""', ": ", "}", "`", *chance.sample(CSHARP_FRAGMENTS, 2)):
        place = text.index("\n", chance.randrange(len(text) // 2, len(text))) + 1
        changes = [TextChange(len(HEAD), len(HEAD), opener), TextChange(place, place, delimiter)]
        assert is_exact(reblend.parse(apply_changes(text, changes[1:])).with_changes(changes[:1])), delimiter
