"""A lambda with no `return` converts to `Func<int>` only if its end point is unreachable."""

import pytest

from reblend import Compilation, parse

REACHABLE = [
    "",
    "while (b) { }",
    "while (true) { if (b) break; }",
    "for (;;) { try { break; } finally { } }",
    "while (false) { throw null; }",
    "foreach (var x in new int[0]) throw null;",
    "do { if (b) continue; throw null; } while (b);",
    "if (b) throw null;",
    "if (false) throw null;",
    "if (b) throw null; else if (b) throw null;",
    "goto end; throw null; end: ;",
    "goto last; first: goto end; last: goto first; end: ;",
    "while (true) { goto end; } end: ;",
    "switch (n) { case 1: throw null; }",
    "switch (n) { case 1: break; default: throw null; }",
    "switch (n) { case var x when b: throw null; }",
    "switch (1) { case 1: goto case 2; case 2: break; }",
    "switch (1) { case 1: goto default; default: break; }",
    "switch (3) { case 1: throw null; }",
    "try { throw null; } catch { }",
    "void Local() { throw null; }",
]
UNREACHABLE = [
    "throw null;",
    "while (true) { }",
    "while (Yes && !false) { }",
    "const int two = 2; while (1 < two) { }",
    "for (;;) { while (b) break; }",
    "while (true) { switch (n) { default: break; } }",
    "while (true) { if (false) break; }",
    "while (true) { continue; break; }",
    "while (true) { try { break; } finally { throw null; } }",
    "do { } while (true);",
    "do { throw null; } while (b);",
    "if (true) throw null;",
    "if (b) throw null; else if (b) throw null; else throw null;",
    "again: goto again;",
    "throw null; never: ;",
    "switch (n) { case 1: default: throw null; }",
    "switch (n) { case var x: throw null; }",
    "switch (b) { case true: throw null; case false: throw null; }",
    "switch (1) { case 1: throw null; case 2: break; }",
    "switch (1) { case 1: goto case 3; case 2: break; case 3: throw null; }",
    "try { throw null; } catch { throw; }",
    "try { } finally { throw null; }",
    "lock (this) checked { using (null) throw null; }",
]


def program(body):
    members = "const bool Yes = true; void Run(System.Action a) { } void Run(System.Func<int> f) { }"
    return f"class C {{ {members} void F(bool b, int n) => Run(() => {{ {body} }}); }}"


@pytest.mark.parametrize("body", REACHABLE + UNREACHABLE)
def test_the_end_point_chooses_the_overload(body):
    tree = parse(program(body))
    called = Compilation([tree]).get_semantic_model(tree).get_symbol_at(tree.text.rindex("Run"))
    assert called.parameters[0].type.name == ("Action" if body in REACHABLE else "Func")
