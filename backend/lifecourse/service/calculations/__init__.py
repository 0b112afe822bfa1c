"""Example families, answered at once and never stored."""
