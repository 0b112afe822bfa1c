"""Excel files: one table, or a whole run."""
