"""The figure of each calculation, as SVG."""
