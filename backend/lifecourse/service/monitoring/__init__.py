"""What an operator sees of the service: its logs, its metrics and whether it is ready."""
