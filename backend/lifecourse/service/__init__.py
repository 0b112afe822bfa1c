"""The REST API, the store and the job queue."""
