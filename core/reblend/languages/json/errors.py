"""Every diagnostic that the JSON parser gives."""

from typing import Final

from reblend.green.elements import Message

TOKEN_EXPECTED: Final = Message("JSON001", "expected '{}'")
VALUE_EXPECTED: Final = Message("JSON002", "expected a value")
NAME_EXPECTED: Final = Message("JSON003", "expected a name in double quotes")
TEXT_AFTER_VALUE: Final = Message("JSON004", "a document holds one value, and this text follows it")
UNKNOWN_WORD: Final = Message("JSON005", "'{}' is not JSON: text goes in double quotes")
MALFORMED_NUMBER: Final = Message("JSON006", "this number is malformed")
UNCLOSED_STRING: Final = Message("JSON007", "the line ends before the closing quote")
UNKNOWN_ESCAPE: Final = Message("JSON008", "this is not a valid escape sequence")
CONTROL_CHARACTER: Final = Message("JSON009", "a control character in a string must be escaped")
UNCLOSED_COMMENT: Final = Message("JSON010", "this comment has no closing '*/'")
COMMENT_NOT_ALLOWED: Final = Message("JSON011", "strict JSON has no comments")
TRAILING_COMMA: Final = Message("JSON012", "strict JSON allows no comma before the closing bracket")
TOO_DEEP: Final = Message("JSON013", "the values nest too deeply to be parsed")
