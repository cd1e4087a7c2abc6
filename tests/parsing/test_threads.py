import pickle
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import reblend
from reblend import TextChange

MEMBER = "int M%d(int n) {\n" + "#if !OFF\nif (n > 0) { return F(n, n + 1) }\n#endif\n" * 8 + "}\n"
TEXT = "class C {\n" + "".join(MEMBER % number for number in range(12)) + "}"


@pytest.fixture
def pool():
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    with ThreadPoolExecutor(4) as threads:
        yield threads
    sys.setswitchinterval(interval)


def read(tree):
    """Touches all that a tree works out on first use."""
    nodes = sum(1 for _ in tree.root.descendant_nodes())
    edited = tree.with_changes([TextChange(20, 20, " ")])
    return nodes, id(tree.root), tree.diagnostics, tree.text, tree.line_and_column(900), edited.diagnostics


def test_threads_may_read_a_tree_for_the_first_time_at_once(pool):
    data = pickle.dumps(reblend.parse(TEXT))
    for _ in range(3):
        for tree in (pickle.loads(data), pickle.loads(data).with_changes([TextChange(9, 9, " ")])):
            assert len(set(pool.map(read, [tree] * 4))) == 1
