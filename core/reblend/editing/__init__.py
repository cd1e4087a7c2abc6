"""Edits of trees.

An edit returns a new node, shares all that it did not change, and lays new code out as its neighbours are.

Terms:
- An *element* is a node, a token or a trivia. An *item* is a node in a list, such as a statement or an argument.
- A *gap* is all the trivia between two tokens, and a *piece* is one trivia in it.
- An item *owns* the comments directly above it and on its line, and they go where it goes. All other trivia belongs to
  the *place*, and stays when the item goes.
- A *fragment* is the new elements of an edit, with the comments that they bring.
- A *run* is neighbouring children of one node.

An edit passes through these modules:
1. `replacement` takes the call, and rebuilds each node on the path to the change, from the deepest up.
2. `planning` compares a node's old children with the new, and lists the changes.
3. `changes` builds the `fragments`, drops the comments that go, and calls `insertion`, `removal` or `substitution`.
4. Those work on an `editable_node`, which is then turned back into a green node.

`trivia`, `lines`, `indentation`, `directives` and `file_style` need no red nodes. Pattern rewrites use them too.
`writing` saves the result.
"""
