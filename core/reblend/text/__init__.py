"""Source text: decoding, and an immutable text with a line index."""
