"""Saved scenarios that run by the clock."""
