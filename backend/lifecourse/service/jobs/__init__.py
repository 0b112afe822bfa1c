"""The queue. The database row is the truth, and a message only wakes a worker."""
