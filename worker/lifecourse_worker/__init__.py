"""The processes that run queued jobs."""
