"""Exports exercises as question banks, which a platform marks without Knick."""
