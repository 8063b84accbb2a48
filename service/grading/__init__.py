"""Marking answers, and setting exercises."""
