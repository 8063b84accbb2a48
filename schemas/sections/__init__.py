"""Cross-sections, materials, their catalogues, and the bars made of them."""
