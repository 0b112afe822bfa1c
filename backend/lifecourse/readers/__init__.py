"""People's files, read one way everywhere."""
