"""Who did what, and how far a run has been checked."""
