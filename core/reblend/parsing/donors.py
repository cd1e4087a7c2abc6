from reblend.parsing.old_trees import unchanged_ranges

stretches_between = unchanged_ranges  # ALIAS
