"""The commands, one module each. Only the one that runs is imported."""

COMMANDS = ("parse", "check", "reparse", "watch", "symbols", "find", "fuzz", "bench", "cache", "lsp")
