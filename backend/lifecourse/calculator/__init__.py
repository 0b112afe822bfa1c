"""Taxes and benefits of example families, from a baseline's rules alone. Nothing is solved."""
