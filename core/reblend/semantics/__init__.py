"""What the names in C# trees declare and mean."""
