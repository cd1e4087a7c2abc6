"""The C# compiler's syntax tree in Python, kept current at a cost set by the edit."""

from reblend.text.decoding import InputError
from reblend.tree import Diagnostic, ParseStats, SyntaxTree, parse, parse_file
from reblend_diffing import TextChange, TextSpan

__version__ = "0.1.0"
__all__ = ["Diagnostic", "InputError", "ParseStats", "SyntaxTree", "TextChange", "TextSpan", "parse", "parse_file"]
