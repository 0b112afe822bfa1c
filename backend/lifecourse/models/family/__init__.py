"""The family model of PENMOD and LINDA, one file per feature."""
