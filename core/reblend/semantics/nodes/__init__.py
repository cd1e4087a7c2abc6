"""How the binder reads green trees: nodes with positions, and the outline of what a file declares."""
