"""Batches, sweeps and listings."""
