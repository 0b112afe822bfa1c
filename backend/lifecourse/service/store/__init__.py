"""The database: SQLite on one machine, or PostgreSQL."""
