"""Thin-walled members that bend about both axes, twist and warp. A straight beam is their simplest structure."""
