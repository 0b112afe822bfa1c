"""A run as a few pages to read or print."""
