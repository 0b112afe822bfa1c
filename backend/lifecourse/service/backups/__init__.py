"""The whole store as one file, which either database takes back."""
