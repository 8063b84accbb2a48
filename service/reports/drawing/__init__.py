"""The drawing kit: an SVG sheet, charts, and the symbols of structural drawing."""
