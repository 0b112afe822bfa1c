"""Numerics only: the engine sees arrays and knows no country."""
