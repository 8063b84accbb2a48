"""Marks students' answers, and sets exercises."""
