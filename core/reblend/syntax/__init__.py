"""Trees as users see them: red elements, navigation, visitors and JSON."""
