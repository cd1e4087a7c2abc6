from reblend.semantics.symbols.constants import *  # noqa: F403  # ALIAS
