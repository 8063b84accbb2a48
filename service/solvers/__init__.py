"""Mechanics only: frozen dataclasses in and out, in SI units."""
