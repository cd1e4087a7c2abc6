from reblend.semantics.symbols.display import display_name

spelling = display_name  # ALIAS
