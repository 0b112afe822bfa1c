"""Saved scenarios, which their owners edit, and run as often as they like."""
