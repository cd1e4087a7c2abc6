"""The C# lexer: tokens, literals, trivia and directives."""
