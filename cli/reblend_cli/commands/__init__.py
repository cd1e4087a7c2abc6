"""The commands, one module each. Only the one that runs is imported."""

COMMANDS = (
    "parse",
    "check",
    "reparse",
    "watch",
    "projects",
    "restore",
    "symbols",
    "names",
    "refs",
    "rename",
    "find",
    "grep",
    "rewrite",
    "fuzz",
    "bench",
    "cache",
    "lsp",
)
