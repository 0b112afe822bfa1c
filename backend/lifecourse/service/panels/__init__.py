"""Exports of a cell's simulated panel."""
