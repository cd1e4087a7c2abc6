"""Analyses of the flow of control in a body. They read syntax, and take the values of constants from the binder."""
