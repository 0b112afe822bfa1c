"""From a baseline's and a reform's outcomes to the rows of their tables."""
