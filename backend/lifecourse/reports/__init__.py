"""From tables to files and screens."""
