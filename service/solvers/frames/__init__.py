"""The analyses of a plane frame."""
