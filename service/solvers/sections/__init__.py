"""Cross-sections, materials, and the stresses that they bear."""
