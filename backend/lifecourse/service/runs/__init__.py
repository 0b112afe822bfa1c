"""Runs: their inputs, their progress and their results."""
