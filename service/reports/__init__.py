"""Worked steps, pictures and tables. Each text stands in English and German, side by side."""
