"""Economics with no country: a model receives its tax and benefit rules as an argument."""
