"""Irish taxes and benefits: each rule beside its parameters."""
