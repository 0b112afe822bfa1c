"""The registry: what each parameter means, and which values it takes."""
