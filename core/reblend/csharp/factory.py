"""Makes C# nodes and tokens.

There is a function for each node class, named after it. It takes the required fields in order and the others by
name, and supplies the fixed tokens. A token may be given as its text. Wherever two tokens would run together, here
or in a later edit, the least white space that keeps them apart is added.
"""

from reblend.languages.csharp.fragments import parse_type as parse_type
from reblend.languages.csharp.generated.constructors import *  # noqa: F403
from reblend.languages.csharp.tokens import identifier as identifier
from reblend.languages.csharp.tokens import literal as literal
from reblend.languages.csharp.tokens import token as token
from reblend.languages.csharp.tokens import trivia as trivia
