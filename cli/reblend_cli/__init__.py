"""The command line and the language server: options in, and rendering out.

All that they answer is worked out in `reblend.analysis`, so that they agree with each other and with the library.
"""
