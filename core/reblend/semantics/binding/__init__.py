"""Works out what names and expressions mean, a file for each clause of the standard."""
