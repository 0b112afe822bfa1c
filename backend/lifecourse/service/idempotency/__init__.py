"""Requests that can be sent again without making a second of anything."""
